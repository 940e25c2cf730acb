var tH=Object.defineProperty;var iH=Object.getOwnPropertyDescriptor;var W=(H,V,C,L)=>{for(var e=L>1?void 0:L?iH(V,C):V,M=H.length-1,t;M>=0;M--)(t=H[M])&&(e=(L?t(V,C,e):t(e))||e);return L&&e&&tH(V,C,e),e};var S1="panel_instruments";function L2(H,V){let C=H.devices[V];return C?.name_by_user??C?.name??""}function oH(H){history.pushState(null,"",H),window.dispatchEvent(new CustomEvent("location-changed",{detail:{replace:!1}}))}function v3(H){H.ctrlKey||H.metaKey||H.shiftKey||(H.preventDefault(),oH(H.currentTarget.href))}function q3(H){return H.connected&&H.config.components.includes(S1)}function Y3(H){return H.startsWith("ja")?"ja":"en"}function X1(H,V,C={}){return V[Y3(H)].replace(/\{(\w+)\}/g,(e,M)=>String(C[M]??e))}function u5(H){return X1(document.documentElement.lang,H)}var $1={cancel:{en:"Cancel",ja:"キャンセル"},loading:{en:"Loading…",ja:"読み込み中…"},disconnected:{en:"No connection to Home Assistant. What is shown may be out of date.",ja:"Home Assistant に接続できません。表示は最新でない可能性があります。"},notRunning:{en:"Panel Instruments is not running.",ja:"Panel Instruments が動作していません。"},unauthorized:{en:"You don't have permission to do that.",ja:"この操作を行う権限がありません。"},seconds:{en:"{s} s",ja:"{s}秒"},minutes:{en:"{m} min",ja:"{m}分"},hours:{en:"{h} h {m} min",ja:"{h}時間{m}分"},days:{en:"{d} d {h} h",ja:"{d}日{h}時間"}};var aH=3e3,F9=3;function E9(H){return{...H,type:`${S1}/${H.type}`}}function C2(H,V){return H.connection.sendMessagePromise(E9(V))}async function e5(H,V,C,L=!1){let[e,M]=V.split(".");return(await H.connection.sendMessagePromise({type:"call_service",domain:e,service:M,service_data:C,return_response:L})).response}async function E5(H,V){let C=V?.error??V??{};if(!H.connected||V===F9||C.code===F9)return X1(H.language,$1.disconnected);let{translation_domain:L,translation_key:e}=C;if(L&&e){let M=await H.loadBackendTranslation("exceptions",L).catch(()=>{}),t=`component.${L}.exceptions.${e}.message`,o=M?.(t,C.translation_placeholders);if(o)return o}return C.code==="unknown_command"?X1(H.language,$1.notRunning):C.code==="unauthorized"||C.message==="Unauthorized"?X1(H.language,$1.unauthorized):C.message??String(V)}async function D9(H,V){let C=await H.connection.sendMessagePromise({type:"auth/sign_path",path:`/api/${S1}/${V}`,expires:60});return H.hassUrl(C.path)}async function $9(H,V){let C=window.open();try{let L=await D9(H,V);C?C.location.href=L:location.href=L}catch(L){throw C?.close(),L}}async function u3(H,V,C=""){let L=document.createElement("a");L.href=await D9(H,V),L.download=C,L.click()}var x3=class{constructor(V,C,L=e=>e){this.host=V;this.command=C;this.merge=L;this.current=!1;this.attached=!1;V.addController(this)}hostConnected(){this.attached=!0,this.host.requestUpdate()}hostDisconnected(){this.attached=!1,this.close()}hostUpdate(){let{hass:V}=this.host,C=this.command(),L=JSON.stringify(C);L!==this.wanted&&(this.close(),this.wanted=L,this.value=this.error=void 0),this.attached&&V?.connected&&C&&!this.stop&&this.open(V,C)}open(V,C){let L=V.connection,e=!0,M,t,o=()=>{this.close(),this.host.requestUpdate()},A=()=>{M=void 0,this.current=!1,this.host.requestUpdate()},d=v=>{e&&(this.value=this.merge(v,this.current?this.value:void 0),this.current=!0,this.error=void 0,this.host.requestUpdate())};L.addEventListener("disconnected",A),L.addEventListener("ready",o),this.stop=()=>{e=!1,clearTimeout(t),queueMicrotask(()=>{L.removeEventListener("disconnected",A),L.removeEventListener("ready",o)}),M?.().catch(()=>{})},L.subscribeMessage(d,E9(C),{resubscribe:!1}).then(v=>{e?M=v:v().catch(()=>{})},async v=>{let l=await E5(V,v);e&&(this.error=l,t=window.setTimeout(o,aH),this.host.requestUpdate())})}close(){this.stop?.(),this.stop=void 0,this.current=!1}};var AH=document.querySelector("home-assistant")?customElements.whenDefined("home-assistant"):Promise.resolve();function x1(H,V){AH.then(()=>{customElements.get(H)||customElements.define(H,V)})}function C4(H,V,{name:C,description:L,...e}){let M=window[H]??[];if(window[H]=M,M.some(o=>o.type===V))return;let t={...e,type:V,get name(){return u5(C)},get description(){return u5(L)}};M.push(t)}function R0(H,V,C){x1(H,V),C4("customCards",H,{...C,preview:!0})}var _9="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z";var N9="M13,13H11V7H13M13,17H11V15H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var I9="M13 13H11V7H13M11 15H13V17H11M15.73 3H8.27L3 8.27V15.73L8.27 21H15.73L21 15.73V8.27L15.73 3Z";var W9="M17.75 21.16L15 18.16L16.16 17L17.75 18.59L21.34 15L22.5 16.41L17.75 21.16M3 20V19L5 17V11C5 7.9 7.03 5.18 10 4.29V4C10 2.9 10.9 2 12 2C13.11 2 14 2.9 14 4V4.29C16.97 5.18 19 7.9 19 11V12.08L18 12C14.69 12 12 14.69 12 18C12 18.7 12.12 19.37 12.34 20H3M12 23C10.9 23 10 22.11 10 21H12.8C13.04 21.41 13.33 21.79 13.65 22.13C13.29 22.66 12.69 23 12 23Z";var U9="M10,21H14A2,2 0 0,1 12,23A2,2 0 0,1 10,21M21,19V20H3V19L5,17V11C5,7.9 7.03,5.17 10,4.29C10,4.19 10,4.1 10,4A2,2 0 0,1 12,2A2,2 0 0,1 14,4C14,4.1 14,4.19 14,4.29C16.97,5.17 19,7.9 19,11V17L21,19M15,9H9V11H12.24L9,13.7V16H15V14H11.76L15,11.3V9Z";var j9="M9 3V18H12V3H9M12 5L16 18L19 17L15 4L12 5M5 5V18H8V5H5M3 19V21H21V19H3Z";var F0="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M10 17L5 12L6.41 10.59L10 14.17L17.59 6.58L19 8L10 17Z";var G9="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z";var z9="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z";var Q9="M19,20H5V4H7V7H17V4H19M12,2A1,1 0 0,1 13,3A1,1 0 0,1 12,4A1,1 0 0,1 11,3A1,1 0 0,1 12,2M19,2H14.82C14.4,0.84 13.3,0 12,0C10.7,0 9.6,0.84 9.18,2H5A2,2 0 0,0 3,4V20A2,2 0 0,0 5,22H19A2,2 0 0,0 21,20V4A2,2 0 0,0 19,2Z";var K9="M19,4H15.5L14.5,3H9.5L8.5,4H5V6H19M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19Z";var Z3="M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z";var q9="M6,2A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2H6M6,4H13V9H18V20H6V4M8,12V14H16V12H8M8,16V18H13V16H8Z";var Y9="M14,2H6A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2M13.5,16V19H10.5V16H8L12,12L16,16H13.5M13,9V3.5L18.5,9H13Z";var J9="M15.07,11.25L14.17,12.17C13.45,12.89 13,13.5 13,15H11V14.5C11,13.39 11.45,12.39 12.17,11.67L13.41,10.41C13.78,10.05 14,9.55 14,9C14,7.89 13.1,7 12,7A2,2 0 0,0 10,9H8A4,4 0 0,1 12,5A4,4 0 0,1 16,9C16,9.88 15.64,10.67 15.07,11.25M13,19H11V17H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12C22,6.47 17.5,2 12,2Z";var X9="M13.5,8H12V13L16.28,15.54L17,14.33L13.5,12.25V8M13,3A9,9 0 0,0 4,12H1L4.96,16.03L9,12H6A7,7 0 0,1 13,5A7,7 0 0,1 20,12A7,7 0 0,1 13,19C11.07,19 9.32,18.21 8.06,16.94L6.64,18.36C8.27,20 10.5,21 13,21A9,9 0 0,0 22,12A9,9 0 0,0 13,3";var C6="M13,9H11V7H13M13,17H11V11H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var E0="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z";var H6="M17,17H7V7H17M21,11V9H19V7C19,5.89 18.1,5 17,5H15V3H13V5H11V3H9V5H7C5.89,5 5,5.89 5,7V9H3V11H5V13H3V15H5V17A2,2 0 0,0 7,19H9V21H11V19H13V21H15V19H17A2,2 0 0,0 19,17V15H21V13H19V11M13,13H11V11H13M15,9H9V15H15V9Z";var V6="M14,19H18V5H14M6,19H10V5H6V19Z";var H4="M8,5.14V19.14L19,12.14L8,5.14Z";var V4="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z";var L6="M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z";var e6="M16,18H18V6H16M6,18L14.5,12L6,6V18Z";var M6="M18,18H6V6H18V18Z";var D5={unacknowledged:I9,acknowledged:W9,returned:X9,shelved:U9},J3=new Set,t6={addController(){},requestUpdate(){for(let H of J3)H.requestUpdate()}},D0=new x3(t6,()=>({type:"alarms/subscribe"}),H=>({...H,skew:H.now-Date.now()/1e3}));function c3(H){return H.addController({hostConnected(){J3.add(H),J3.size===1?D0.hostConnected():H.requestUpdate()},hostUpdate(){t6.hass=H.hass,D0.hostUpdate()},hostDisconnected(){J3.delete(H),J3.size||D0.hostDisconnected()}}),D0}function L4(H,V){let{parent_device_id:C,via_device_id:L}=H.devices[V]??{};return C?[V,...L4(H,C)]:L?[V,L]:[V]}function X3(H,V,C){return L4(H,C).includes(V)||L4(H,V).includes(C)}var nH={connected:["on"],any_alarm:["on","off"]},r6=new WeakMap;function i6(H){let V=e=>nH[e.translation_key??""],C=r6.get(H.entities)??Object.values(H.entities).filter(e=>e.platform===S1&&V(e));r6.set(H.entities,C);let L=C.filter(e=>{let M=H.states[e.entity_id]?.state;return M&&!V(e)?.includes(M)});return[...new Set(L.flatMap(e=>e.device_id??[]))]}var h1={name:{en:"Panel Instruments",ja:"Panel Instruments"},description:{en:"Alarms, readings, firings and records of all your instruments.",ja:"すべての機器の警報、測定値、焼成、記録を表示します。"},overview:{en:"Overview",ja:"概要"},records:{en:"Records",ja:"記録"},instruments:{en:"Instruments",ja:"機器"},noArea:{en:"Other instruments",ja:"その他の機器"},readings:{en:"Readings and setpoints",ja:"測定値と設定値"},worstFirst:{en:"All instruments, worst first",ja:"すべての機器（状態の悪い順）"},noInstruments:{en:"There is no instrument to show.",ja:"表示できる機器がありません。"},addInstrument:{en:"Add an instrument",ja:"機器を追加"},program:{en:"Program",ja:"プログラム"},details:{en:"Details",ja:"詳細"},alarm:{en:"Alarm",ja:"警報"},silent:{en:"Not answering",ja:"応答なし"},acknowledged:{en:"Acknowledged",ja:"確認済み"},unknown:{en:"Unknown",ja:"不明"},shelved:{en:"Shelved",ja:"保留中"},returned:{en:"Cleared",ja:"復帰"},sound:{en:"OK",ja:"正常"},outOfDate:{en:"Out of date",ja:"更新停止"}};var H0={alarm:{icon:D5.unacknowledged,tone:"bad",text:h1.alarm},silent:{icon:E0,tone:"bad",text:h1.silent},acknowledged:{icon:D5.acknowledged,tone:"doubtful",text:h1.acknowledged},unknown:{icon:J9,tone:"doubtful",text:h1.unknown},shelved:{icon:D5.shelved,tone:"doubtful",text:h1.shelved},returned:{icon:D5.returned,tone:"doubtful",text:h1.returned},sound:{icon:F0,tone:"good",text:h1.sound}};function C0(H,V){return H.states[V??""]?.state}function e4(H,V){return!["unknown","unavailable",void 0].includes(C0(H,V))}function $0(H,V){return H.states[V??""]?.attributes.device_class==="current"}function _0(H,V,C){if(!H.connected)return"unknown";if(C0(H,V.connected)==="off")return"silent";let e=C.current?C.value?.alarms:void 0,M=e?.filter(A=>X3(H,A.device_id,V.device_id)),t=new Set(M?.map(A=>A.state));if(t.has("unacknowledged"))return"alarm";if(t.has("acknowledged"))return"acknowledged";if(C0(H,V.any_alarm)==="on"&&!t.has("shelved"))return"alarm";let o=[V.connected,V.any_alarm,V.reading].filter(Boolean);return!e||!o.length||!o.every(A=>e4(H,A))?"unknown":t.has("shelved")?"shelved":t.has("returned")?"returned":"sound"}function N0(H,V){let{compare:C}=new Intl.Collator(H.locale.language,{numeric:!0}),L=e=>L2(H,e.device_id);return[...V].sort((e,M)=>C(L(e),L(M)))}var dH=12,lH=64,pH={type:"trend-graph",hours_to_show:2},mH=864e5;async function o6(H,V){let C=V.flatMap(e=>e.reading??[]);if(!C.length||C.length>lH)return new Map;if(C.length>dH)return new Map(C.map(e=>[e,{feature:pH}]));let L=await sH(H,C);return new Map(C.map(e=>[e,{card:vH(H,e,L.includes(e))}]))}async function sH(H,V){return H.config.components.includes("recorder")?H.connection.sendMessagePromise({type:"recorder/statistics_during_period",statistic_ids:V,start_time:new Date(Date.now()-mH).toISOString(),period:"hour",types:["mean"]}).then(Object.keys,()=>[]):[]}function vH(H,V,C){return{...C?{type:"statistics-graph",period:"5minute",days_to_show:1,stat_types:["min","mean","max"],hide_legend:!0}:{type:"history-graph",hours_to_show:1,show_names:!1},entities:[{entity:V,name:{type:"entity"}}],...$0(H,V)&&{min_y_axis:0},grid_options:{rows:3}}}var I0=globalThis,W0=I0.ShadowRoot&&(I0.ShadyCSS===void 0||I0.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,M4=Symbol(),a6=new WeakMap,V0=class{constructor(V,C,L){if(this._$cssResult$=!0,L!==M4)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=V,this.t=C}get styleSheet(){let V=this.o,C=this.t;if(W0&&V===void 0){let L=C!==void 0&&C.length===1;L&&(V=a6.get(C)),V===void 0&&((this.o=V=new CSSStyleSheet).replaceSync(this.cssText),L&&a6.set(C,V))}return V}toString(){return this.cssText}},U0=H=>new V0(typeof H=="string"?H:H+"",void 0,M4),A1=(H,...V)=>{let C=H.length===1?H[0]:V.reduce((L,e,M)=>L+(t=>{if(t._$cssResult$===!0)return t.cssText;if(typeof t=="number")return t;throw Error("Value passed to 'css' function must be a 'css' function result: "+t+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(e)+H[M+1],H[0]);return new V0(C,H,M4)},A6=(H,V)=>{if(W0)H.adoptedStyleSheets=V.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of V){let L=document.createElement("style"),e=I0.litNonce;e!==void 0&&L.setAttribute("nonce",e),L.textContent=C.cssText,H.appendChild(L)}},r4=W0?H=>H:H=>H instanceof CSSStyleSheet?(V=>{let C="";for(let L of V.cssRules)C+=L.cssText;return U0(C)})(H):H;var{is:xH,defineProperty:uH,getOwnPropertyDescriptor:ZH,getOwnPropertyNames:cH,getOwnPropertySymbols:SH,getPrototypeOf:hH}=Object,j0=globalThis,n6=j0.trustedTypes,fH=n6?n6.emptyScript:"",gH=j0.reactiveElementPolyfillSupport,L0=(H,V)=>H,e0={toAttribute(H,V){switch(V){case Boolean:H=H?fH:null;break;case Object:case Array:H=H==null?H:JSON.stringify(H)}return H},fromAttribute(H,V){let C=H;switch(V){case Boolean:C=H!==null;break;case Number:C=H===null?null:Number(H);break;case Object:case Array:try{C=JSON.parse(H)}catch{C=null}}return C}},G0=(H,V)=>!xH(H,V),d6={attribute:!0,type:String,converter:e0,reflect:!1,useDefault:!1,hasChanged:G0};Symbol.metadata??=Symbol("metadata"),j0.litPropertyMetadata??=new WeakMap;var M5=class extends HTMLElement{static addInitializer(V){this._$Ei(),(this.l??=[]).push(V)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(V,C=d6){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(V)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(V,C),!C.noAccessor){let L=Symbol(),e=this.getPropertyDescriptor(V,L,C);e!==void 0&&uH(this.prototype,V,e)}}static getPropertyDescriptor(V,C,L){let{get:e,set:M}=ZH(this.prototype,V)??{get(){return this[C]},set(t){this[C]=t}};return{get:e,set(t){let o=e?.call(this);M?.call(this,t),this.requestUpdate(V,o,L)},configurable:!0,enumerable:!0}}static getPropertyOptions(V){return this.elementProperties.get(V)??d6}static _$Ei(){if(this.hasOwnProperty(L0("elementProperties")))return;let V=hH(this);V.finalize(),V.l!==void 0&&(this.l=[...V.l]),this.elementProperties=new Map(V.elementProperties)}static finalize(){if(this.hasOwnProperty(L0("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(L0("properties"))){let C=this.properties,L=[...cH(C),...SH(C)];for(let e of L)this.createProperty(e,C[e])}let V=this[Symbol.metadata];if(V!==null){let C=litPropertyMetadata.get(V);if(C!==void 0)for(let[L,e]of C)this.elementProperties.set(L,e)}this._$Eh=new Map;for(let[C,L]of this.elementProperties){let e=this._$Eu(C,L);e!==void 0&&this._$Eh.set(e,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(V){let C=[];if(Array.isArray(V)){let L=new Set(V.flat(1/0).reverse());for(let e of L)C.unshift(r4(e))}else V!==void 0&&C.push(r4(V));return C}static _$Eu(V,C){let L=C.attribute;return L===!1?void 0:typeof L=="string"?L:typeof V=="string"?V.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(V=>this.enableUpdating=V),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(V=>V(this))}addController(V){(this._$EO??=new Set).add(V),this.renderRoot!==void 0&&this.isConnected&&V.hostConnected?.()}removeController(V){this._$EO?.delete(V)}_$E_(){let V=new Map,C=this.constructor.elementProperties;for(let L of C.keys())this.hasOwnProperty(L)&&(V.set(L,this[L]),delete this[L]);V.size>0&&(this._$Ep=V)}createRenderRoot(){let V=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return A6(V,this.constructor.elementStyles),V}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(V=>V.hostConnected?.())}enableUpdating(V){}disconnectedCallback(){this._$EO?.forEach(V=>V.hostDisconnected?.())}attributeChangedCallback(V,C,L){this._$AK(V,L)}_$ET(V,C){let L=this.constructor.elementProperties.get(V),e=this.constructor._$Eu(V,L);if(e!==void 0&&L.reflect===!0){let M=(L.converter?.toAttribute!==void 0?L.converter:e0).toAttribute(C,L.type);this._$Em=V,M==null?this.removeAttribute(e):this.setAttribute(e,M),this._$Em=null}}_$AK(V,C){let L=this.constructor,e=L._$Eh.get(V);if(e!==void 0&&this._$Em!==e){let M=L.getPropertyOptions(e),t=typeof M.converter=="function"?{fromAttribute:M.converter}:M.converter?.fromAttribute!==void 0?M.converter:e0;this._$Em=e;let o=t.fromAttribute(C,M.type);this[e]=o??this._$Ej?.get(e)??o,this._$Em=null}}requestUpdate(V,C,L,e=!1,M){if(V!==void 0){let t=this.constructor;if(e===!1&&(M=this[V]),L??=t.getPropertyOptions(V),!((L.hasChanged??G0)(M,C)||L.useDefault&&L.reflect&&M===this._$Ej?.get(V)&&!this.hasAttribute(t._$Eu(V,L))))return;this.C(V,C,L)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(V,C,{useDefault:L,reflect:e,wrapped:M},t){L&&!(this._$Ej??=new Map).has(V)&&(this._$Ej.set(V,t??C??this[V]),M!==!0||t!==void 0)||(this._$AL.has(V)||(this.hasUpdated||L||(C=void 0),this._$AL.set(V,C)),e===!0&&this._$Em!==V&&(this._$Eq??=new Set).add(V))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let V=this.scheduleUpdate();return V!=null&&await V,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[e,M]of this._$Ep)this[e]=M;this._$Ep=void 0}let L=this.constructor.elementProperties;if(L.size>0)for(let[e,M]of L){let{wrapped:t}=M,o=this[e];t!==!0||this._$AL.has(e)||o===void 0||this.C(e,void 0,M,o)}}let V=!1,C=this._$AL;try{V=this.shouldUpdate(C),V?(this.willUpdate(C),this._$EO?.forEach(L=>L.hostUpdate?.()),this.update(C)):this._$EM()}catch(L){throw V=!1,this._$EM(),L}V&&this._$AE(C)}willUpdate(V){}_$AE(V){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(V)),this.updated(V)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(V){return!0}update(V){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(V){}firstUpdated(V){}};M5.elementStyles=[],M5.shadowRootOptions={mode:"open"},M5[L0("elementProperties")]=new Map,M5[L0("finalized")]=new Map,gH?.({ReactiveElement:M5}),(j0.reactiveElementVersions??=[]).push("2.1.2");var i4=globalThis,l6=H=>H,z0=i4.trustedTypes,p6=z0?z0.createPolicy("lit-html",{createHTML:H=>H}):void 0,o4="$lit$",r5=`lit$${Math.random().toFixed(9).slice(2)}$`,a4="?"+r5,OH=`<${a4}>`,N5=document,r0=()=>N5.createComment(""),t0=H=>H===null||typeof H!="object"&&typeof H!="function",A4=Array.isArray,Z6=H=>A4(H)||typeof H?.[Symbol.iterator]=="function",t4=`[ 	
\f\r]`,M0=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,m6=/-->/g,s6=/>/g,$5=RegExp(`>|${t4}(?:([^\\s"'>=/]+)(${t4}*=${t4}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),v6=/'/g,x6=/"/g,c6=/^(?:script|style|textarea|title)$/i,n4=H=>(V,...C)=>({_$litType$:H,strings:V,values:C}),u=n4(1),Re=n4(2),Fe=n4(3),e2=Symbol.for("lit-noChange"),g=Symbol.for("lit-nothing"),u6=new WeakMap,_5=N5.createTreeWalker(N5,129);function S6(H,V){if(!A4(H)||!H.hasOwnProperty("raw"))throw Error("invalid template strings array");return p6!==void 0?p6.createHTML(V):V}var h6=(H,V)=>{let C=H.length-1,L=[],e,M=V===2?"<svg>":V===3?"<math>":"",t=M0;for(let o=0;o<C;o++){let A=H[o],d,v,l=-1,m=0;for(;m<A.length&&(t.lastIndex=m,v=t.exec(A),v!==null);)m=t.lastIndex,t===M0?v[1]==="!--"?t=m6:v[1]!==void 0?t=s6:v[2]!==void 0?(c6.test(v[2])&&(e=RegExp("</"+v[2],"g")),t=$5):v[3]!==void 0&&(t=$5):t===$5?v[0]===">"?(t=e??M0,l=-1):v[1]===void 0?l=-2:(l=t.lastIndex-v[2].length,d=v[1],t=v[3]===void 0?$5:v[3]==='"'?x6:v6):t===x6||t===v6?t=$5:t===m6||t===s6?t=M0:(t=$5,e=void 0);let c=t===$5&&H[o+1].startsWith("/>")?" ":"";M+=t===M0?A+OH:l>=0?(L.push(d),A.slice(0,l)+o4+A.slice(l)+r5+c):A+r5+(l===-2?o:c)}return[S6(H,M+(H[C]||"<?>")+(V===2?"</svg>":V===3?"</math>":"")),L]},i0=class H{constructor({strings:V,_$litType$:C},L){let e;this.parts=[];let M=0,t=0,o=V.length-1,A=this.parts,[d,v]=h6(V,C);if(this.el=H.createElement(d,L),_5.currentNode=this.el.content,C===2||C===3){let l=this.el.content.firstChild;l.replaceWith(...l.childNodes)}for(;(e=_5.nextNode())!==null&&A.length<o;){if(e.nodeType===1){if(e.hasAttributes())for(let l of e.getAttributeNames())if(l.endsWith(o4)){let m=v[t++],c=e.getAttribute(l).split(r5),h=/([.?@])?(.*)/.exec(m);A.push({type:1,index:M,name:h[2],strings:c,ctor:h[1]==="."?K0:h[1]==="?"?q0:h[1]==="@"?Y0:W5}),e.removeAttribute(l)}else l.startsWith(r5)&&(A.push({type:6,index:M}),e.removeAttribute(l));if(c6.test(e.tagName)){let l=e.textContent.split(r5),m=l.length-1;if(m>0){e.textContent=z0?z0.emptyScript:"";for(let c=0;c<m;c++)e.append(l[c],r0()),_5.nextNode(),A.push({type:2,index:++M});e.append(l[m],r0())}}}else if(e.nodeType===8)if(e.data===a4)A.push({type:2,index:M});else{let l=-1;for(;(l=e.data.indexOf(r5,l+1))!==-1;)A.push({type:7,index:M}),l+=r5.length-1}M++}}static createElement(V,C){let L=N5.createElement("template");return L.innerHTML=V,L}};function I5(H,V,C=H,L){if(V===e2)return V;let e=L!==void 0?C._$Co?.[L]:C._$Cl,M=t0(V)?void 0:V._$litDirective$;return e?.constructor!==M&&(e?._$AO?.(!1),M===void 0?e=void 0:(e=new M(H),e._$AT(H,C,L)),L!==void 0?(C._$Co??=[])[L]=e:C._$Cl=e),e!==void 0&&(V=I5(H,e._$AS(H,V.values),e,L)),V}var Q0=class{constructor(V,C){this._$AV=[],this._$AN=void 0,this._$AD=V,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(V){let{el:{content:C},parts:L}=this._$AD,e=(V?.creationScope??N5).importNode(C,!0);_5.currentNode=e;let M=_5.nextNode(),t=0,o=0,A=L[0];for(;A!==void 0;){if(t===A.index){let d;A.type===2?d=new S3(M,M.nextSibling,this,V):A.type===1?d=new A.ctor(M,A.name,A.strings,this,V):A.type===6&&(d=new J0(M,this,V)),this._$AV.push(d),A=L[++o]}t!==A?.index&&(M=_5.nextNode(),t++)}return _5.currentNode=N5,e}p(V){let C=0;for(let L of this._$AV)L!==void 0&&(L.strings!==void 0?(L._$AI(V,L,C),C+=L.strings.length-2):L._$AI(V[C])),C++}},S3=class H{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(V,C,L,e){this.type=2,this._$AH=g,this._$AN=void 0,this._$AA=V,this._$AB=C,this._$AM=L,this.options=e,this._$Cv=e?.isConnected??!0}get parentNode(){let V=this._$AA.parentNode,C=this._$AM;return C!==void 0&&V?.nodeType===11&&(V=C.parentNode),V}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(V,C=this){V=I5(this,V,C),t0(V)?V===g||V==null||V===""?(this._$AH!==g&&this._$AR(),this._$AH=g):V!==this._$AH&&V!==e2&&this._(V):V._$litType$!==void 0?this.$(V):V.nodeType!==void 0?this.T(V):Z6(V)?this.k(V):this._(V)}O(V){return this._$AA.parentNode.insertBefore(V,this._$AB)}T(V){this._$AH!==V&&(this._$AR(),this._$AH=this.O(V))}_(V){this._$AH!==g&&t0(this._$AH)?this._$AA.nextSibling.data=V:this.T(N5.createTextNode(V)),this._$AH=V}$(V){let{values:C,_$litType$:L}=V,e=typeof L=="number"?this._$AC(V):(L.el===void 0&&(L.el=i0.createElement(S6(L.h,L.h[0]),this.options)),L);if(this._$AH?._$AD===e)this._$AH.p(C);else{let M=new Q0(e,this),t=M.u(this.options);M.p(C),this.T(t),this._$AH=M}}_$AC(V){let C=u6.get(V.strings);return C===void 0&&u6.set(V.strings,C=new i0(V)),C}k(V){A4(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,L,e=0;for(let M of V)e===C.length?C.push(L=new H(this.O(r0()),this.O(r0()),this,this.options)):L=C[e],L._$AI(M),e++;e<C.length&&(this._$AR(L&&L._$AB.nextSibling,e),C.length=e)}_$AR(V=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);V!==this._$AB;){let L=l6(V).nextSibling;l6(V).remove(),V=L}}setConnected(V){this._$AM===void 0&&(this._$Cv=V,this._$AP?.(V))}},W5=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(V,C,L,e,M){this.type=1,this._$AH=g,this._$AN=void 0,this.element=V,this.name=C,this._$AM=e,this.options=M,L.length>2||L[0]!==""||L[1]!==""?(this._$AH=Array(L.length-1).fill(new String),this.strings=L):this._$AH=g}_$AI(V,C=this,L,e){let M=this.strings,t=!1;if(M===void 0)V=I5(this,V,C,0),t=!t0(V)||V!==this._$AH&&V!==e2,t&&(this._$AH=V);else{let o=V,A,d;for(V=M[0],A=0;A<M.length-1;A++)d=I5(this,o[L+A],C,A),d===e2&&(d=this._$AH[A]),t||=!t0(d)||d!==this._$AH[A],d===g?V=g:V!==g&&(V+=(d??"")+M[A+1]),this._$AH[A]=d}t&&!e&&this.j(V)}j(V){V===g?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,V??"")}},K0=class extends W5{constructor(){super(...arguments),this.type=3}j(V){this.element[this.name]=V===g?void 0:V}},q0=class extends W5{constructor(){super(...arguments),this.type=4}j(V){this.element.toggleAttribute(this.name,!!V&&V!==g)}},Y0=class extends W5{constructor(V,C,L,e,M){super(V,C,L,e,M),this.type=5}_$AI(V,C=this){if((V=I5(this,V,C,0)??g)===e2)return;let L=this._$AH,e=V===g&&L!==g||V.capture!==L.capture||V.once!==L.once||V.passive!==L.passive,M=V!==g&&(L===g||e);e&&this.element.removeEventListener(this.name,this,L),M&&this.element.addEventListener(this.name,this,V),this._$AH=V}handleEvent(V){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,V):this._$AH.handleEvent(V)}},J0=class{constructor(V,C,L){this.element=V,this.type=6,this._$AN=void 0,this._$AM=C,this.options=L}get _$AU(){return this._$AM._$AU}_$AI(V){I5(this,V)}},f6={M:o4,P:r5,A:a4,C:1,L:h6,R:Q0,D:Z6,V:I5,I:S3,H:W5,N:q0,U:Y0,B:K0,F:J0},yH=i4.litHtmlPolyfillSupport;yH?.(i0,S3),(i4.litHtmlVersions??=[]).push("3.3.3");var g6=(H,V,C)=>{let L=C?.renderBefore??V,e=L._$litPart$;if(e===void 0){let M=C?.renderBefore??null;L._$litPart$=e=new S3(V.insertBefore(r0(),M),M,void 0,C??{})}return e._$AI(H),e};var d4=globalThis,q2=class extends M5{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let V=super.createRenderRoot();return this.renderOptions.renderBefore??=V.firstChild,V}update(V){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(V),this._$Do=g6(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return e2}};q2._$litElement$=!0,q2.finalized=!0,d4.litElementHydrateSupport?.({LitElement:q2});var wH=d4.litElementPolyfillSupport;wH?.({LitElement:q2});(d4.litElementVersions??=[]).push("4.2.2");var kH={attribute:!0,type:String,converter:e0,reflect:!1,hasChanged:G0},bH=(H=kH,V,C)=>{let{kind:L,metadata:e}=C,M=globalThis.litPropertyMetadata.get(e);if(M===void 0&&globalThis.litPropertyMetadata.set(e,M=new Map),L==="setter"&&((H=Object.create(H)).wrapped=!0),M.set(C.name,H),L==="accessor"){let{name:t}=C;return{set(o){let A=V.get.call(this);V.set.call(this,o),this.requestUpdate(t,A,H,!0,o)},init(o){return o!==void 0&&this.C(t,void 0,H,o),o}}}if(L==="setter"){let{name:t}=C;return function(o){let A=this[t];V.call(this,o),this.requestUpdate(t,A,H,!0,o)}}throw Error("Unsupported decorator location: "+L)};function f1(H){return(V,C)=>typeof C=="object"?bH(H,V,C):((L,e,M)=>{let t=e.hasOwnProperty(M);return e.constructor.createProperty(M,L),t?Object.getOwnPropertyDescriptor(e,M):void 0})(H,V,C)}function i1(H){return f1({...H,state:!0,attribute:!1})}var U5=(H,V,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof V!="object"&&Object.defineProperty(H,V,C),C);function X0(H,V){return(C,L,e)=>{let M=t=>t.renderRoot?.querySelector(H)??null;if(V){let{get:t,set:o}=typeof L=="object"?C:e??(()=>{let A=Symbol();return{get(){return this[A]},set(d){this[A]=d}}})();return U5(C,L,{get(){let A=t.call(this);return A===void 0&&(A=M(this),(A!==null||this.hasUpdated)&&o.call(this,A)),A}})}return U5(C,L,{get(){return M(this)}})}}var t5={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},Z5=H=>(...V)=>({_$litDirective$:H,values:V}),Y2=class{constructor(V){}get _$AU(){return this._$AM._$AU}_$AT(V,C,L){this._$Ct=V,this._$AM=C,this._$Ci=L}_$AS(V,C){return this.update(V,C)}update(V,C){return this.render(...C)}};var{I:TH}=f6,O6=H=>H;var w6=H=>H.strings===void 0,y6=()=>document.createComment(""),h3=(H,V,C)=>{let L=H._$AA.parentNode,e=V===void 0?H._$AB:V._$AA;if(C===void 0){let M=L.insertBefore(y6(),e),t=L.insertBefore(y6(),e);C=new TH(M,t,H,H.options)}else{let M=C._$AB.nextSibling,t=C._$AM,o=t!==H;if(o){let A;C._$AQ?.(H),C._$AM=H,C._$AP!==void 0&&(A=H._$AU)!==t._$AU&&C._$AP(A)}if(M!==e||o){let A=C._$AA;for(;A!==M;){let d=O6(A).nextSibling;O6(L).insertBefore(A,e),A=d}}}return C},c5=(H,V,C=H)=>(H._$AI(V,C),H),PH={},f3=(H,V=PH)=>H._$AH=V,k6=H=>H._$AH,C7=H=>{H._$AR(),H._$AA.remove()};var b6=(H,V,C)=>{let L=new Map;for(let e=V;e<=C;e++)L.set(H[e],e);return L},g3=Z5(class extends Y2{constructor(H){if(super(H),H.type!==t5.CHILD)throw Error("repeat() can only be used in text expressions")}dt(H,V,C){let L;C===void 0?C=V:V!==void 0&&(L=V);let e=[],M=[],t=0;for(let o of H)e[t]=L?L(o,t):t,M[t]=C(o,t),t++;return{values:M,keys:e}}render(H,V,C){return this.dt(H,V,C).values}update(H,[V,C,L]){let e=k6(H),{values:M,keys:t}=this.dt(V,C,L);if(!Array.isArray(e))return this.ut=t,M;let o=this.ut??=[],A=[],d,v,l=0,m=e.length-1,c=0,h=M.length-1;for(;l<=m&&c<=h;)if(e[l]===null)l++;else if(e[m]===null)m--;else if(o[l]===t[c])A[c]=c5(e[l],M[c]),l++,c++;else if(o[m]===t[h])A[h]=c5(e[m],M[h]),m--,h--;else if(o[l]===t[h])A[h]=c5(e[l],M[h]),h3(H,A[h+1],e[l]),l++,h--;else if(o[m]===t[c])A[c]=c5(e[m],M[c]),h3(H,e[l],e[m]),m--,c++;else if(d===void 0&&(d=b6(t,c,h),v=b6(o,l,m)),d.has(o[l]))if(d.has(o[m])){let b=v.get(t[c]),F=b!==void 0?e[b]:null;if(F===null){let U=h3(H,e[l]);c5(U,M[c]),A[c]=U}else A[c]=c5(F,M[c]),h3(H,e[l],F),e[b]=null;c++}else C7(e[m]),m--;else C7(e[l]),l++;for(;c<=h;){let b=h3(H,A[h+1]);c5(b,M[c]),A[c++]=b}for(;l<=m;){let b=e[l++];b!==null&&C7(b)}return this.ut=t,f3(H,A),e2}});var v1=A1`
  :host {
    display: block;
    color: var(--primary-text-color);
    /* The theme's colours are too light for text, so they are mixed with its text colour. */
    --accent: color-mix(in srgb, var(--primary-color) 62%, var(--primary-text-color));
    --danger: color-mix(in srgb, var(--error-color) 70%, var(--primary-text-color));
    --caution: color-mix(in srgb, var(--warning-color) 45%, var(--primary-text-color));
    --good: color-mix(in srgb, var(--success-color) 62%, var(--primary-text-color));
    --muted: color-mix(in srgb, var(--secondary-text-color) 80%, var(--primary-text-color));
    --surface: var(--ha-card-background, var(--card-background-color));
    --outline: color-mix(in srgb, var(--primary-text-color) 40%, transparent);
  }
  * { box-sizing: border-box; }
  [hidden] { display: none !important; }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
  [tabindex="-1"]:focus-visible { outline: none; }

  .card {
    container-type: inline-size;
    display: flex;
    flex-direction: column;
    gap: 12px;
    height: 100%;
    padding: 16px;
    background: var(--surface);
    border: var(--ha-card-border-width, 1px) solid var(--ha-card-border-color, var(--divider-color));
    border-radius: var(--ha-card-border-radius, 12px);
    box-shadow: var(--ha-card-box-shadow, none);
  }
  h2, h3, p, ul { margin: 0; }
  h2 { font-size: 18px; font-weight: 500; line-height: 24px; overflow-wrap: anywhere; }
  h3 { font-size: 15px; font-weight: 500; }
  a { color: var(--accent); }
  svg.icon { flex: none; width: 20px; height: 20px; fill: currentColor; }
  .row { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; }
  .row.fields { align-items: end; gap: 12px; }
  .grow { flex: 1; min-width: 0; }
  .muted { color: var(--muted); }
  .error { color: var(--danger); }
  .scroll { position: relative; overflow-x: auto; }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  .notice {
    --tone: var(--primary-color);
    display: flex;
    gap: 10px;
    padding: 10px 12px;
    border-radius: 8px;
    background: color-mix(in srgb, var(--tone) 12%, var(--surface));
    overflow-wrap: anywhere;
  }
  .notice > .icon { color: var(--tone); }
  .notice.warning { --tone: var(--warning-color); }
  .notice.problem { --tone: var(--error-color); }

  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-height: 36px;
    padding: 0 16px;
    border: 1px solid var(--outline);
    border-radius: 18px;
    background: none;
    color: var(--accent);
    font: inherit;
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover { background: color-mix(in srgb, currentColor 8%, transparent); }
  button.primary, button.danger { border-color: transparent; color: var(--surface); }
  button.primary { background: var(--accent); }
  button.danger { background: var(--danger); }
  button.plain { padding: 0 8px; border-color: transparent; }
  button:disabled { opacity: 0.45; cursor: default; }
  @media (pointer: coarse) { button { min-height: 44px; border-radius: 22px; } }

  label { display: flex; flex-direction: column; gap: 4px; color: var(--muted); font-size: 13px; }
  input, select, textarea {
    min-width: 0;
    max-width: 100%;
    min-height: 36px;
    padding: 6px 10px;
    border: 1px solid var(--outline);
    border-radius: 8px;
    background: var(--surface);
    color: var(--primary-text-color);
    font: inherit;
    font-size: 14px;
  }
  input[type="checkbox"], input[type="radio"] { min-height: 0; accent-color: var(--accent); }
  [aria-invalid="true"] { border-color: var(--danger); box-shadow: 0 0 0 1px var(--danger); }

  table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
  th, td { padding: 8px; border-bottom: 1px solid var(--divider-color); text-align: start; }
  th { color: var(--muted); font-size: 13px; font-weight: 500; }
`;var H7=class extends q2{disconnectedCallback(){super.disconnectedCallback(),this.answer(void 0)}firstUpdated(){this.dialog?.showModal()}render(){let{title:V,body:C,action:L,danger:e}=this.question;return u`<dialog aria-labelledby="title" aria-describedby="body" @close=${()=>this.remove()}>
      <form method="dialog" @submit=${this.submit}>
        <h2 id="title">${V}</h2>
        <div id="body">${C}</div>
        <div class="row">
          <button type="button" @click=${()=>this.dialog?.close()}>${this.cancel}</button>
          <button class=${e?"danger":"primary"}>${L}</button>
        </div>
      </form>
    </dialog>`}get dialog(){return this.renderRoot.querySelector("dialog")}submit(V){this.answer(new FormData(V.target))}};H7.styles=[v1,A1`
      :host { display: contents; }
      dialog {
        width: min(440px, 100vw - 32px);
        padding: 24px;
        border: 1px solid var(--divider-color);
        border-radius: 24px;
        background: var(--card-background-color);
        color: inherit;
        overflow-wrap: anywhere;
      }
      dialog::backdrop { background: rgb(0 0 0 / 50%); }
      form, #body { display: flex; flex-direction: column; gap: 16px; }
      .row { justify-content: end; }
    `];x1("panel-instruments-dialog",H7);function t2(H,V){let C=X1(H.hass.language,$1.cancel);return new Promise(L=>{let e=document.createElement("panel-instruments-dialog");H.renderRoot.append(Object.assign(e,{question:V,cancel:C,answer:L}))})}var BH={info:C6,warning:_9,problem:N9};function g1(H){return u`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${H} /></svg>`}function F1(H,V){return u`<div class="notice ${H}" role=${H==="problem"?"alert":"status"}>
    ${g1(BH[H])}<div class="grow">${V}</div>
  </div>`}var p1=class extends q2{shouldUpdate(){return this.hass!==void 0}say(V,C){return X1(this.hass.language,V,C)}async attempt(V){this.failure=void 0;try{return await V(),!0}catch(C){return this.failure=await E5(this.hass,C),!1}}renderProblem(V){let C=this.hass.connected?V?.error??this.failure:this.say($1.disconnected);return C?F1("problem",C):g}};p1.styles=v1,W([f1({attribute:!1})],p1.prototype,"hass",2),W([i1()],p1.prototype,"failure",2);function l4(H){return H.locale.time_zone==="server"?H.config.time_zone:void 0}function J2(H,V,C){let L={12:"h12",24:"h23"}[H.locale.time_format],e={timeZone:l4(H),hourCycle:L,...C};return new Date(V*1e3).toLocaleString(H.locale.language,e)}function o0(H,V){return J2(H,V,{dateStyle:"medium",timeStyle:"short"})}function $2(H,V){let C=Math.max(0,Math.floor(V)),[L,e,M]=[Math.floor(C/86400),Math.floor(C/3600)%24,Math.floor(C/60)%60],t=L?$1.days:e?$1.hours:M?$1.minutes:$1.seconds;return X1(H.language,t,{d:L,h:e,m:M,s:C})}function S5(H,V,C=1){return V.toLocaleString(H.locale.language,{maximumFractionDigits:C})}function a0(H){return Date.parse(H)/1e3}var O3=class{constructor(V,C){this.host=V;this.seconds=C;this.ticks=0;V.addController(this)}hostConnected(){this.timer=window.setInterval(()=>{this.ticks+=1,this.host.requestUpdate()},this.seconds*1e3)}hostDisconnected(){clearInterval(this.timer)}};var T6=A1`
  ul { display: flex; flex-direction: column; gap: 8px; padding: 0; list-style: none; }
  li {
    --tone: var(--muted);
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: 8px 12px;
    padding: 8px 12px;
    border: 1px solid var(--divider-color);
    border-radius: 8px;
    overflow-wrap: anywhere;
  }
  li.unacknowledged {
    --tone: var(--danger);
    border-color: var(--error-color);
    background: color-mix(in srgb, var(--error-color) 8%, var(--surface));
  }
  li.acknowledged, li.returned { --tone: var(--caution); }
  li > svg.icon { width: 24px; height: 24px; color: var(--tone); }
  h2.grow { min-width: auto; overflow-wrap: break-word; }
  .what { font-size: 15px; font-weight: 500; }
  .facts { display: flex; flex-wrap: wrap; gap: 0 12px; }
  .state { color: var(--tone); font-weight: 500; }
  .calm { color: var(--good); font-weight: 500; }
  .doubt { flex-wrap: nowrap; color: var(--danger); font-weight: 500; overflow-wrap: anywhere; }
  .stale li { border-style: dashed; filter: grayscale(1); }
  .more { align-self: start; }
  @container (max-width: 560px) {
    li > .row { grid-column: 2 / -1; }
  }
`;var X={cardName:{en:"Panel Instruments alarms",ja:"Panel Instruments 警報"},cardDescription:{en:"The live alarm list. Acknowledge with a note, or shelve.",ja:"現在の警報の一覧です。メモを付けて確認したり、保留したりできます。"},titleField:{en:"Title",ja:"タイトル"},devicesField:{en:"Instruments (all if empty)",ja:"機器（空欄ならすべて）"},badDevices:{en:"device_id must be a device ID or a list of them.",ja:"device_id にはデバイス ID かそのリストを指定してください。"},title:{en:"Alarms",ja:"警報"},none:{en:"No alarms",ja:"警報はありません"},silent:{en:"Not answering: {names}",ja:"応答なし: {names}"},silentMany:{en:"{count} instruments are not answering",ja:"{count}台の機器が応答していません"},gone:{en:"An instrument chosen for this card is deleted or disabled",ja:"このカードで選択した機器が、削除されたか無効になっています"},listed:{en:"Alarms listed: {count}",ja:"警報 {count}件"},nobodyTold:{en:"Nobody is being told: no automation passes these alarms on.",ja:"誰にも通知されていません。警報を知らせるオートメーションがありません。"},openBlueprint:{en:"Send alarms to a phone",ja:"スマートフォンへの通知を設定"},askAdministrator:{en:"Ask an administrator.",ja:"管理者に連絡してください。"},showAll:{en:"Show all {count}",ja:"{count}件すべてを表示"},showFewer:{en:"Show fewer",ja:"折りたたむ"},unacknowledged:{en:"Unacknowledged",ja:"未確認"},acknowledged:{en:"Acknowledged, still on",ja:"確認済み・継続中"},returned:{en:"Cleared, unacknowledged",ja:"復帰・未確認"},shelved:{en:"Shelved until {time}",ja:"{time} まで保留"},age:{en:"{age} ago",ja:"{age}前"},reading:{en:"raised at {value}",ja:"発生時 {value}"},peak:{en:"peak {value}",ja:"ピーク {value}"},count:{en:"{count} times",ja:"{count}回"},acknowledge:{en:"Acknowledge",ja:"確認"},acknowledgeAll:{en:"Acknowledge all",ja:"すべて確認"},acknowledgeOne:{en:"Acknowledge this alarm?",ja:"この警報を確認済みにしますか？"},acknowledgeMany:{en:"Acknowledge {count} alarms?",ja:"{count}件の警報を確認済みにしますか？"},acknowledgeEffect:{en:"Reminders stop. Nothing is sent to the instrument.",ja:"再通知が止まります。機器には何も書き込みません。"},shelve:{en:"Shelve",ja:"保留"},shelveOne:{en:"Shelve this alarm?",ja:"この警報を保留しますか？"},shelveEffect:{en:"Nobody is told of it until the time is up. Then it comes back by itself.",ja:"期間中は通知されません。期間が過ぎると自動で戻ります。"},note:{en:"Note (optional)",ja:"メモ（任意）"},duration:{en:"Shelve for",ja:"保留する期間"},oneHour:{en:"1 hour",ja:"1時間"},eightHours:{en:"8 hours",ja:"8時間"},oneDay:{en:"1 day",ja:"1日"},threeDays:{en:"3 days",ja:"3日"},oneWeek:{en:"1 week",ja:"1週間"}};var A0="panel-instruments-alarms",RH="/config/blueprint/dashboard",P6=3,FH=3,EH=["silent","line_down"],DH=500,$H=[[1,X.oneHour],[8,X.eightHours],[24,X.oneDay],[72,X.threeDays],[168,X.oneWeek]],p4=new Map,B6=H=>H.map(V=>V.id).join(),_H=H=>["unacknowledged","returned"].includes(H.state),j5=class extends p1{constructor(){super();this.deviceIds=[];this.unfolded=!1;this.list=c3(this);new O3(this,1)}static getConfigForm(){return{schema:[{name:"title",selector:{text:{}}},{name:"device_id",selector:{device:{multiple:!0,filter:{integration:S1}}}}],computeLabel:({name:L})=>u5(L==="title"?X.titleField:X.devicesField)}}static getStubConfig(){return{}}setConfig(C){let L=[C.device_id??[]].flat();if(L.some(e=>typeof e!="string"))throw new Error(u5(X.badDevices));this.heading=C.title,this.deviceIds=L}getCardSize(){return 3}getGridOptions(){return{columns:"full",min_columns:9}}render(){let{value:C,current:L}=this.list,e=(C?.alarms??[]).filter(t=>this.isChosen(t.device_id)),M=e.filter(t=>t.may_control&&_H(t));return u`<section class="card ${L?"":"stale"}" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow" tabindex="-1">${this.heading||this.say(X.title)}</h2>
        <span role="status">${this.renderSummary(e)}</span>
        ${L&&M.length>1?u`<button @click=${()=>this.acknowledge(M)}>
                ${this.say(X.acknowledgeAll)}
              </button>`:g}
      </div>
      ${this.renderProblem(this.list)}
      ${C&&e.length?this.renderRows(e,C):g}
      ${L&&!C?.is_anybody_told?this.renderNobodyTold():g}
    </section>`}isChosen(C){return!this.deviceIds.length||this.deviceIds.some(L=>X3(this.hass,C,L))}renderSummary(C){if(!this.list.current)return this.hass.connected&&!this.list.error?this.say($1.loading):g;let L=this.doubt(C);return L?u`<span class="row doubt">${g1(E0)}${L}</span>`:C.length?u`<span class="unseen">${this.say(X.listed,{count:C.length})}</span>`:u`<span class="row calm">${g1(F0)}${this.say(X.none)}</span>`}doubt(C){let{hass:L}=this;if(this.deviceIds.some(o=>!L.devices[o]||L.devices[o].disabled_by))return this.say(X.gone);let e=C.filter(o=>o.active&&EH.includes(o.alarm)),M=i6(L).filter(o=>this.isChosen(o)).filter(o=>!e.some(A=>X3(L,A.device_id,o))).map(o=>L2(L,o));if(!M.length)return;let t=M.length>FH?X.silentMany:X.silent;return this.say(t,{names:M.join(", "),count:M.length})}renderNobodyTold(){let C=this.hass.user?.is_admin?u`<a href=${RH} @click=${v3}>${this.say(X.openBlueprint)}</a>`:this.say(X.askAdministrator);return F1("warning",u`${this.say(X.nobodyTold)} ${C}`)}renderRows(C,L){let e=Date.now()/1e3+(L.skew??0),M=this.unfolded?C:C.slice(0,P6),t=()=>{this.unfolded=!this.unfolded};return u`<ul>
        ${g3(M,o=>o.id,o=>this.renderRow(o,e))}
      </ul>
      <button class="plain more" ?hidden=${C.length<=P6}
        aria-expanded=${this.unfolded} @click=${t}>
        ${this.say(this.unfolded?X.showFewer:X.showAll,{count:C.length})}
      </button>`}renderRow(C,L){let{hass:e}=this,M=a0(C.raised_at),t=C.shelved_until?o0(e,a0(C.shelved_until)):"",o=C.peak===null?"":`${S5(e,C.peak,4)} ${C.unit??""}`.trim(),A=[C.user,C.note].filter(Boolean).join(": ");return u`<li class=${C.state}>
      ${g1(D5[C.state])}
      <div>
        <div class="what" id="alarm-${C.id}">${this.describe(C)}</div>
        <div class="facts">
          <span class="state">${this.say(X[C.state],{time:t})}</span>
          ${C.reading?u`<span>${this.say(X.reading,{value:C.reading})}</span>`:g}
          ${o&&o!==C.reading?u`<span>${this.say(X.peak,{value:o})}</span>`:g}
          <time class="muted" datetime=${C.raised_at} title=${o0(e,M)}>
            ${this.say(X.age,{age:$2(e,L-M)})}
          </time>
          ${C.count>1?u`<span class="muted">${this.say(X.count,{count:C.count})}</span>`:g}
        </div>
        ${A?u`<div class="muted">${A}</div>`:g}
      </div>
      ${C.may_control&&this.list.current?this.renderButtons(C):g}
    </li>`}renderButtons(C){return u`<div class="row">
      <button class=${C.state==="unacknowledged"?"primary":""}
        ?hidden=${C.state==="acknowledged"} aria-describedby="alarm-${C.id}"
        @click=${()=>this.acknowledge([C])}>${this.say(X.acknowledge)}</button>
      <button aria-describedby="alarm-${C.id}" @click=${()=>this.shelve(C)}>
        ${this.say(X.shelve)}
      </button>
    </div>`}describe(C){return`${L2(this.hass,C.device_id)||C.instrument}: ${C.alarm_name}`}renderNoteField(C){let L=B6(C),e=M=>p4.set(L,M.target.value);return u`<label>${this.say(X.note)}
      <input name="note" maxlength=${DH} autocomplete="off"
        .value=${p4.get(L)??""} @input=${e}>
    </label>`}async acknowledge(C){let L=C.length,e=await t2(this,{title:this.say(L>1?X.acknowledgeMany:X.acknowledgeOne,{count:L}),body:u`<div>${C.map(M=>u`<p><b>${this.describe(M)}</b></p>`)}</div>
        <p>${this.say(X.acknowledgeEffect)}</p>
        ${this.renderNoteField(C)}`,action:this.say(X.acknowledge)});e&&await this.answer("acknowledge",C,e)}async shelve(C){let L=await t2(this,{title:this.say(X.shelveOne),body:u`<p><b>${this.describe(C)}</b></p>
        <p>${this.say(X.shelveEffect)}</p>
        <label>${this.say(X.duration)}
          <select name="hours">
            ${$H.map(([e,M])=>u`<option value=${e}>${this.say(M)}</option>`)}
          </select>
        </label>
        ${this.renderNoteField([C])}`,action:this.say(X.shelve)});L&&await this.answer("shelve",[C],L,{hours:Number(L.get("hours"))})}async answer(C,L,e,M){let t=String(e.get("note")).trim(),o={alarm_ids:L.map(d=>d.id),note:t||void 0,duration:M};await this.attempt(()=>e5(this.hass,`${S1}.${C}`,o))&&(p4.delete(B6(L)),this.renderRoot.querySelector("#title")?.focus({preventScroll:!0}))}};j5.styles=[v1,T6],W([i1()],j5.prototype,"heading",2),W([i1()],j5.prototype,"deviceIds",2),W([i1()],j5.prototype,"unfolded",2);R0(A0,j5,{name:X.cardName,description:X.cardDescription,getEntitySuggestion(H,V){let{platform:C,translation_key:L,device_id:e}=H.entities[V]??{};if(C!==S1||!L?.includes("alarm")||!e)return null;let M=L==="unacknowledged_alarms"?{}:{device_id:[e]};return{config:{type:`custom:${A0}`,...M}}}});var R6=Z5(class extends Y2{constructor(){super(...arguments),this.key=g}render(H,V){return this.key=H,V}update(H,[V,C]){return V!==this.key&&(f3(H),this.key=V),C}});var NH="uplot",IH="u-hz",WH="u-vt",UH="u-title",jH="u-wrap",GH="u-under",zH="u-over",QH="u-axis",Q5="u-off",KH="u-select",qH="u-cursor-x",YH="u-cursor-y",JH="u-cursor-pt",XH="u-legend",CV="u-live",HV="u-inline",VV="u-series",LV="u-marker",F6="u-label",eV="u-value",d0="width",l0="height";var E6="bottom",y3="left",m4="right",P4="#000",D6=P4+"0",s4="mousemove",$6="mousedown",v4="mouseup",_6="mouseenter",N6="mouseleave",I6="dblclick",MV="resize",rV="scroll",W6="change",r7="dppxchange",B4="--",R3=typeof window<"u",S4=R3?document:null,k3=R3?window:null,tV=R3?navigator:null,n1,V7;function h4(){let H=devicePixelRatio;n1!=H&&(n1=H,V7&&g4(W6,V7,h4),V7=matchMedia(`(min-resolution: ${n1-.001}dppx) and (max-resolution: ${n1+.001}dppx)`),K5(W6,V7,h4),k3.dispatchEvent(new CustomEvent(r7)))}function S2(H,V){if(V!=null){let C=H.classList;!C.contains(V)&&C.add(V)}}function f4(H,V){let C=H.classList;C.contains(V)&&C.remove(V)}function k1(H,V,C){H.style[V]=C+"px"}function _2(H,V,C,L){let e=S4.createElement(H);return V!=null&&S2(e,V),C?.insertBefore(e,L),e}function T2(H,V){return _2("div",H,V)}var U6=new WeakMap;function X2(H,V,C,L,e){let M="translate("+V+"px,"+C+"px)",t=U6.get(H);M!=t&&(H.style.transform=M,U6.set(H,M),V<0||C<0||V>L||C>e?S2(H,Q5):f4(H,Q5))}var j6=new WeakMap;function G6(H,V,C){let L=V+C,e=j6.get(H);L!=e&&(j6.set(H,L),H.style.background=V,H.style.borderColor=C)}var z6=new WeakMap;function Q6(H,V,C,L){let e=V+""+C,M=z6.get(H);e!=M&&(z6.set(H,e),H.style.height=C+"px",H.style.width=V+"px",H.style.marginLeft=L?-V/2+"px":0,H.style.marginTop=L?-C/2+"px":0)}var R4={passive:!0},iV={...R4,capture:!0};function K5(H,V,C,L){V.addEventListener(H,C,L?iV:R4)}function g4(H,V,C,L){V.removeEventListener(H,C,R4)}R3&&h4();function N2(H,V,C,L){let e;C=C||0,L=L||V.length-1;let M=L<=2147483647;for(;L-C>1;)e=M?C+L>>1:h2((C+L)/2),V[e]<H?C=e:L=e;return H-V[C]<=V[L]-H?C:L}function c8(H){return(C,L,e)=>{let M=-1,t=-1;for(let o=L;o<=e;o++)if(H(C[o])){M=o;break}for(let o=e;o>=L;o--)if(H(C[o])){t=o;break}return[M,t]}}var S8=H=>H!=null,h8=H=>H!=null&&H>0,o7=c8(S8),oV=c8(h8);function aV(H,V,C,L=0,e=!1){let M=e?oV:o7,t=e?h8:S8;[V,C]=M(H,V,C);let o=H[V],A=H[V];if(V>-1)if(L==1)o=H[V],A=H[C];else if(L==-1)o=H[C],A=H[V];else for(let d=V;d<=C;d++){let v=H[d];t(v)&&(v<o?o=v:v>A&&(A=v))}return[o??u1,A??-u1]}function a7(H,V,C,L){let e=Y6(H),M=Y6(V);H==V&&(e==-1?(H*=C,V/=C):(H/=C,V*=C));let t=C==10?i5:f8,o=e==1?h2:P2,A=M==1?P2:h2,d=o(t(j1(H))),v=A(t(j1(V))),l=b3(C,d),m=b3(C,v);return C==10&&(d<0&&(l=Z1(l,-d)),v<0&&(m=Z1(m,-v))),L||C==2?(H=l*e,V=m*M):(H=w8(H,l),V=A7(V,m)),[H,V]}function F4(H,V,C,L){let e=a7(H,V,C,L);return H==0&&(e[0]=0),V==0&&(e[1]=0),e}var E4=.1,K6={mode:3,pad:E4},m0={pad:0,soft:null,mode:0},AV={min:m0,max:m0};function t7(H,V,C,L){return n7(C)?q6(H,V,C):(m0.pad=C,m0.soft=L?0:null,m0.mode=L?3:0,q6(H,V,AV))}function o1(H,V){return H??V}function nV(H,V,C){for(V=o1(V,0),C=o1(C,H.length-1);V<=C;){if(H[V]!=null)return!0;V++}return!1}function q6(H,V,C){let L=C.min,e=C.max,M=o1(L.pad,0),t=o1(e.pad,0),o=o1(L.hard,-u1),A=o1(e.hard,u1),d=o1(L.soft,u1),v=o1(e.soft,-u1),l=o1(L.mode,0),m=o1(e.mode,0),c=V-H,h=i5(c),b=d2(j1(H),j1(V)),F=i5(b),U=j1(F-h);(c<1e-24||U>10)&&(c=0,(H==0||V==0)&&(c=1e-24,l==2&&d!=u1&&(M=0),m==2&&v!=-u1&&(t=0)));let O=c||b||1e3,I=i5(O),y=b3(10,h2(I)),J=O*(c==0?H==0?.1:1:M),R=Z1(w8(H-J,y/10),24),C1=H>=d&&(l==1||l==3&&R<=d||l==2&&R>=d)?d:u1,K=d2(o,R<C1&&H>=C1?C1:I2(C1,R)),L1=O*(c==0?V==0?.1:1:t),Q=Z1(A7(V+L1,y/10),24),w=V<=v&&(m==1||m==3&&Q>=v||m==2&&Q<=v)?v:-u1,Y=I2(A,Q>w&&V<=w?w:d2(w,Q));return K==Y&&K==0&&(Y=100),[K,Y]}var dV=new Intl.NumberFormat(R3?tV.language:"en-US"),D4=H=>dV.format(H),f2=Math,M7=f2.PI,j1=f2.abs,h2=f2.floor,U1=f2.round,P2=f2.ceil,I2=f2.min,d2=f2.max,b3=f2.pow,Y6=f2.sign,i5=f2.log10,f8=f2.log2,lV=(H,V=1)=>f2.sinh(H)*V,x4=(H,V=1)=>f2.asinh(H/V),u1=1/0;function J6(H){return(i5((H^H>>31)-(H>>31))|0)+1}function O4(H,V,C){return I2(d2(H,V),C)}function g8(H){return typeof H=="function"}function e1(H){return g8(H)?H:()=>H}var pV=()=>{},O8=H=>H,y8=(H,V)=>V,mV=H=>null,X6=H=>!0,C8=(H,V)=>H==V,sV=/\.\d*?(?=9{6,}|0{6,})/gm,q5=H=>{if(b8(H)||f5.has(H))return H;let V=`${H}`,C=V.match(sV);if(C==null)return H;let L=C[0].length-1;if(V.indexOf("e-")!=-1){let[e,M]=V.split("e");return+`${q5(e)}e${M}`}return Z1(H,L)};function G5(H,V){return q5(Z1(q5(H/V))*V)}function A7(H,V){return q5(P2(q5(H/V))*V)}function w8(H,V){return q5(h2(q5(H/V))*V)}function Z1(H,V=0){if(b8(H))return H;let C=10**V,L=H*C*(1+Number.EPSILON);return U1(L)/C}var f5=new Map;function k8(H){return((""+H).split(".")[1]||"").length}function v0(H,V,C,L){let e=[],M=L.map(k8);for(let t=V;t<C;t++){let o=j1(t),A=Z1(b3(H,t),o);for(let d=0;d<L.length;d++){let v=H==10?+`${L[d]}e${t}`:L[d]*A,l=(t>=0?0:o)+(t>=M[d]?0:M[d]),m=H==10?v:Z1(v,l);e.push(m),f5.set(m,l)}}return e}var s0={},$4=[],T3=[null,null],h5=Array.isArray,b8=Number.isInteger,vV=H=>H===void 0;function H8(H){return typeof H=="string"}function n7(H){let V=!1;if(H!=null){let C=H.constructor;V=C==null||C==Object}return V}function xV(H){return H!=null&&typeof H=="object"}var uV=Object.getPrototypeOf(Uint8Array),T8="__proto__";function P3(H,V=n7){let C;if(h5(H)){let L=H.find(e=>e!=null);if(h5(L)||V(L)){C=Array(H.length);for(let e=0;e<H.length;e++)C[e]=P3(H[e],V)}else C=H.slice()}else if(H instanceof uV)C=H.slice();else if(V(H)){C={};for(let L in H)L!=T8&&(C[L]=P3(H[L],V))}else C=H;return C}function N1(H){let V=arguments;for(let C=1;C<V.length;C++){let L=V[C];for(let e in L)e!=T8&&(n7(H[e])?N1(H[e],P3(L[e])):H[e]=P3(L[e]))}return H}var ZV=0,cV=1,SV=2;function hV(H,V,C){for(let L=0,e,M=-1;L<V.length;L++){let t=V[L];if(t>M){for(e=t-1;e>=0&&H[e]==null;)H[e--]=null;for(e=t+1;e<C&&H[e]==null;)H[M=e++]=null}}}function fV(H,V){if(yV(H)){let t=H[0].slice();for(let o=1;o<H.length;o++)t.push(...H[o].slice(1));return wV(t[0])||(t=OV(t)),t}let C=new Set;for(let t=0;t<H.length;t++){let A=H[t][0],d=A.length;for(let v=0;v<d;v++)C.add(A[v])}let L=[Array.from(C).sort((t,o)=>t-o)],e=L[0].length,M=new Map;for(let t=0;t<e;t++)M.set(L[0][t],t);for(let t=0;t<H.length;t++){let o=H[t],A=o[0];for(let d=1;d<o.length;d++){let v=o[d],l=Array(e).fill(void 0),m=V?V[t][d]:cV,c=[];for(let h=0;h<v.length;h++){let b=v[h],F=M.get(A[h]);b===null?m!=ZV&&(l[F]=b,m==SV&&c.push(F)):l[F]=b}hV(l,c,e),L.push(l)}}return L}var gV=typeof queueMicrotask>"u"?H=>Promise.resolve().then(H):queueMicrotask;function OV(H){let V=H[0],C=V.length,L=Array(C);for(let M=0;M<L.length;M++)L[M]=M;L.sort((M,t)=>V[M]-V[t]);let e=[];for(let M=0;M<H.length;M++){let t=H[M],o=Array(C);for(let A=0;A<C;A++)o[A]=t[L[A]];e.push(o)}return e}function yV(H){let V=H[0][0],C=V.length;for(let L=1;L<H.length;L++){let e=H[L][0];if(e.length!=C)return!1;if(e!=V){for(let M=0;M<C;M++)if(e[M]!=V[M])return!1}}return!0}function wV(H,V=100){let C=H.length;if(C<=1)return!0;let L=0,e=C-1;for(;L<=e&&H[L]==null;)L++;for(;e>=L&&H[e]==null;)e--;if(e<=L)return!0;let M=d2(1,h2((e-L+1)/V));for(let t=H[L],o=L+M;o<=e;o+=M){let A=H[o];if(A!=null){if(A<=t)return!1;t=A}}return!0}var P8=["January","February","March","April","May","June","July","August","September","October","November","December"],B8=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];function R8(H){return H.slice(0,3)}var kV=B8.map(R8),bV=P8.map(R8),TV={MMMM:P8,MMM:bV,WWWW:B8,WWW:kV};function n0(H){return(H<10?"0":"")+H}function PV(H){return(H<10?"00":H<100?"0":"")+H}var BV={YYYY:H=>H.getFullYear(),YY:H=>(H.getFullYear()+"").slice(2),MMMM:(H,V)=>V.MMMM[H.getMonth()],MMM:(H,V)=>V.MMM[H.getMonth()],MM:H=>n0(H.getMonth()+1),M:H=>H.getMonth()+1,DD:H=>n0(H.getDate()),D:H=>H.getDate(),WWWW:(H,V)=>V.WWWW[H.getDay()],WWW:(H,V)=>V.WWW[H.getDay()],HH:H=>n0(H.getHours()),H:H=>H.getHours(),h:H=>{let V=H.getHours();return V==0?12:V>12?V-12:V},AA:H=>H.getHours()>=12?"PM":"AM",aa:H=>H.getHours()>=12?"pm":"am",a:H=>H.getHours()>=12?"p":"a",mm:H=>n0(H.getMinutes()),m:H=>H.getMinutes(),ss:H=>n0(H.getSeconds()),s:H=>H.getSeconds(),fff:H=>PV(H.getMilliseconds())};function _4(H,V){V=V||TV;let C=[],L=/\{([a-z]+)\}|[^{]+/gi,e;for(;e=L.exec(H);)C.push(e[0][0]=="{"?BV[e[1]]:e[0]);return M=>{let t="";for(let o=0;o<C.length;o++)t+=typeof C[o]=="string"?C[o]:C[o](M,V);return t}}var RV=new Intl.DateTimeFormat().resolvedOptions().timeZone;function FV(H,V){let C;return V=="UTC"||V=="Etc/UTC"?C=new Date(+H+H.getTimezoneOffset()*6e4):V==RV?C=H:(C=new Date(H.toLocaleString("en-US",{timeZone:V})),C.setMilliseconds(H.getMilliseconds())),C}var F8=H=>H%1==0,i7=[1,2,2.5,5],EV=v0(10,-32,0,i7),E8=v0(10,0,32,i7),DV=E8.filter(F8),z5=EV.concat(E8),N4=`
`,D8="{YYYY}",V8=N4+D8,$8="{M}/{D}",p0=N4+$8,L7=p0+"/{YY}",_8="{aa}",$V="{h}:{mm}",w3=$V+_8,L8=N4+w3,e8=":{ss}",l1=null;function N8(H){let V=H*1e3,C=V*60,L=C*60,e=L*24,M=e*30,t=e*365,A=(H==1?v0(10,0,3,i7).filter(F8):v0(10,-3,0,i7)).concat([V,V*5,V*10,V*15,V*30,C,C*5,C*10,C*15,C*30,L,L*2,L*3,L*4,L*6,L*8,L*12,e,e*2,e*3,e*4,e*5,e*6,e*7,e*8,e*9,e*10,e*15,M,M*2,M*3,M*4,M*6,t,t*2,t*5,t*10,t*25,t*50,t*100]),d=[[t,D8,l1,l1,l1,l1,l1,l1,1],[e*28,"{MMM}",V8,l1,l1,l1,l1,l1,1],[e,$8,V8,l1,l1,l1,l1,l1,1],[L,"{h}"+_8,L7,l1,p0,l1,l1,l1,1],[C,w3,L7,l1,p0,l1,l1,l1,1],[V,e8,L7+" "+w3,l1,p0+" "+w3,l1,L8,l1,1],[H,e8+".{fff}",L7+" "+w3,l1,p0+" "+w3,l1,L8,l1,1]];function v(l){return(m,c,h,b,F,U)=>{let O=[],I=F>=t,y=F>=M&&F<t,J=l(h),R=Z1(J*H,3),C1=u4(J.getFullYear(),I?0:J.getMonth(),y||I?1:J.getDate()),K=Z1(C1*H,3);if(y||I){let L1=y?F/M:0,Q=I?F/t:0,w=R==K?R:Z1(u4(C1.getFullYear()+Q,C1.getMonth()+L1,1)*H,3),Y=new Date(U1(w/H)),E=Y.getFullYear(),G=Y.getMonth();for(let N=0;w<=b;N++){let M1=u4(E+Q*N,G+L1*N,1),_=M1-l(Z1(M1*H,3));w=Z1((+M1+_)*H,3),w<=b&&O.push(w)}}else{let L1=F>=e?e:F,Q=h2(h)-h2(R),w=K+Q+A7(R-K,L1);O.push(w);let Y=l(w),E=Y.getHours()+Y.getMinutes()/C+Y.getSeconds()/L,G=F/L,N=m.axes[c]._space,M1=U/N;for(;w=Z1(w+F,H==1?0:3),!(w>b);)if(G>1){let _=h2(Z1(E+G,6))%24,r1=l(w).getHours()-_;r1>1&&(r1=-1),w-=r1*L,E=(E+G)%24;let m1=O[O.length-1];Z1((w-m1)/F,3)*M1>=.7&&O.push(w)}else O.push(w)}return O}}return[A,d,v]}var[_V,NV,IV]=N8(1),[WV,UV,jV]=N8(.001);v0(2,-53,53,[1]);function M8(H,V){return H.map(C=>C.map((L,e)=>e==0||e==8||L==null?L:V(e==1||C[8]==0?L:C[1]+L)))}function r8(H,V){return(C,L,e,M,t)=>{let o=V.find(h=>t>=h[0])||V[V.length-1],A,d,v,l,m,c;return L.map(h=>{let b=H(h),F=b.getFullYear(),U=b.getMonth(),O=b.getDate(),I=b.getHours(),y=b.getMinutes(),J=b.getSeconds(),R=F!=A&&o[2]||U!=d&&o[3]||O!=v&&o[4]||I!=l&&o[5]||y!=m&&o[6]||J!=c&&o[7]||o[1];return A=F,d=U,v=O,l=I,m=y,c=J,R(b)})}}function GV(H,V){let C=_4(V);return(L,e,M,t,o)=>e.map(A=>C(H(A)))}function u4(H,V,C){return new Date(H,V,C)}function t8(H,V){return V(H)}var zV="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";function i8(H,V){return(C,L,e,M)=>M==null?B4:V(H(L))}function QV(H,V){let C=H.series[V];return C.width?C.stroke(H,V):C.points.width?C.points.stroke(H,V):null}function KV(H,V){return H.series[V].fill(H,V)}var qV={show:!0,live:!0,isolate:!1,mount:pV,markers:{show:!0,width:2,stroke:QV,fill:KV,dash:"solid"},idx:null,idxs:null,values:[]};function YV(H,V){let C=H.cursor.points,L=T2(),e=C.size(H,V);k1(L,d0,e),k1(L,l0,e);let M=e/-2;k1(L,"marginLeft",M),k1(L,"marginTop",M);let t=C.width(H,V,e);return t&&k1(L,"borderWidth",t),L}function JV(H,V){let C=H.series[V].points;return C._fill||C._stroke}function XV(H,V){let C=H.series[V].points;return C._stroke||C._fill}function CL(H,V){return H.series[V].points.size}var Z4=[0,0];function HL(H,V,C){return Z4[0]=V,Z4[1]=C,Z4}function e7(H,V,C,L=!0){return e=>{e.button==0&&(!L||e.target==V)&&C(e)}}function c4(H,V,C,L=!0){return e=>{(!L||e.target==V)&&C(e)}}var VL={show:!0,x:!0,y:!0,lock:!1,move:HL,points:{one:!1,show:YV,size:CL,width:0,stroke:XV,fill:JV},bind:{mousedown:e7,mouseup:e7,click:e7,dblclick:e7,mousemove:c4,mouseleave:c4,mouseenter:c4},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(H,V)=>{V.stopPropagation(),V.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(H,V,C,L,e)=>L-e,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},I8={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},I4=N1({},I8,{filter:y8}),W8=N1({},I4,{size:10}),U8=N1({},I8,{show:!1}),W4='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',j8="bold "+W4,G8=1.5,o8={show:!0,scale:"x",stroke:P4,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:j8,side:2,grid:I4,ticks:W8,border:U8,font:W4,lineGap:G8,rotate:0},LL="Value",eL="Time",a8={show:!0,scale:"x",auto:!1,sorted:1,min:u1,max:-u1,idxs:[]};function ML(H,V,C,L,e){return V.map(M=>M==null?"":D4(M))}function rL(H,V,C,L,e,M,t){let o=[],A=f5.get(e)||0;C=t?C:Z1(A7(C,e),A);for(let d=C;d<=L;d=Z1(d+e,A))o.push(Object.is(d,-0)?0:d);return o}function y4(H,V,C,L,e,M,t){let o=[],A=H.scales[H.axes[V].scale].log,d=A==10?i5:f8,v=h2(d(C));e=b3(A,v),A==10&&(e=z5[N2(e,z5)]);let l=C,m=e*A;A==10&&(m=z5[N2(m,z5)]);do o.push(l),l=l+e,A==10&&!f5.has(l)&&(l=Z1(l,f5.get(e))),l>=m&&(e=l,m=e*A,A==10&&(m=z5[N2(m,z5)]));while(l<=L);return o}function tL(H,V,C,L,e,M,t){let A=H.scales[H.axes[V].scale].asinh,d=L>A?y4(H,V,d2(A,C),L,e):[A],v=L>=0&&C<=0?[0]:[];return(C<-A?y4(H,V,d2(A,-L),-C,e):[A]).reverse().map(m=>-m).concat(v,d)}var z8=/./,iL=/[12357]/,oL=/[125]/,A8=/1/,w4=(H,V,C,L)=>H.map((e,M)=>V==4&&e==0||M%L==0&&C.test(e.toExponential()[e<0?1:0])?e:null);function aL(H,V,C,L,e){let M=H.axes[C],t=M.scale,o=H.scales[t],A=H.valToPos,d=M._space,v=A(10,t),l=A(9,t)-v>=d?z8:A(7,t)-v>=d?iL:A(5,t)-v>=d?oL:A8;if(l==A8){let m=j1(A(1,t)-v);if(m<d)return w4(V.slice().reverse(),o.distr,l,P2(d/m)).reverse()}return w4(V,o.distr,l,1)}function AL(H,V,C,L,e){let M=H.axes[C],t=M.scale,o=M._space,A=H.valToPos,d=j1(A(1,t)-A(2,t));return d<o?w4(V.slice().reverse(),3,z8,P2(o/d)).reverse():V}function nL(H,V,C,L){return L==null?B4:V==null?"":D4(V)}var n8={show:!0,scale:"y",stroke:P4,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:j8,side:3,grid:I4,ticks:W8,border:U8,font:W4,lineGap:G8,rotate:0};function dL(H,V){let C=3+(H||1)*2;return Z1(C*V,3)}function lL(H,V){let{scale:C,idxs:L}=H.series[0],e=H._data[0],M=H.valToPos(e[L[0]],C,!0),t=H.valToPos(e[L[1]],C,!0),o=j1(t-M),A=H.series[V],d=o/(A.points.space*n1);return L[1]-L[0]<=d}var d8={scale:null,auto:!0,sorted:0,min:u1,max:-u1},Q8=(H,V,C,L,e)=>e,l8={show:!0,auto:!0,sorted:0,gaps:Q8,alpha:1,facets:[N1({},d8,{scale:"x"}),N1({},d8,{scale:"y"})]},p8={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:Q8,alpha:1,points:{show:lL,filter:null},values:null,min:u1,max:-u1,idxs:[],path:null,clip:null};function pL(H,V,C,L,e){return C/10}var K8={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},mL=N1({},K8,{time:!1,ori:1}),m8={};function q8(H,V){let C=m8[H];return C||(C={key:H,plots:[],sub(L){C.plots.push(L)},unsub(L){C.plots=C.plots.filter(e=>e!=L)},pub(L,e,M,t,o,A,d){for(let v=0;v<C.plots.length;v++)C.plots[v]!=e&&C.plots[v].pub(L,e,M,t,o,A,d)}},H!=null&&(m8[H]=C)),C}var B3=1,k4=2;function Y5(H,V,C){let L=H.mode,e=H.series[V],M=L==2?H._data[V]:H._data,t=H.scales,o=H.bbox,A=M[0],d=L==2?M[1]:M[V],v=L==2?t[e.facets[0].scale]:t[H.series[0].scale],l=L==2?t[e.facets[1].scale]:t[e.scale],m=o.left,c=o.top,h=o.width,b=o.height,F=H.valToPosH,U=H.valToPosV;return v.ori==0?C(e,A,d,v,l,F,U,m,c,h,b,l7,F3,m7,J8,CC):C(e,A,d,v,l,U,F,c,m,b,h,p7,E3,G4,X8,HC)}function U4(H,V){let C=0,L=0,e=o1(H.bands,$4);for(let M=0;M<e.length;M++){let t=e[M];t.series[0]==V?C=t.dir:t.series[1]==V&&(t.dir==1?L|=1:L|=2)}return[C,L==1?-1:L==2?1:L==3?2:0]}function sL(H,V,C,L,e){let M=H.mode,t=H.series[V],o=M==2?t.facets[1].scale:t.scale,A=H.scales[o];return e==-1?A.min:e==1?A.max:A.distr==3?A.dir==1?A.min:A.max:0}function o5(H,V,C,L,e,M){return Y5(H,V,(t,o,A,d,v,l,m,c,h,b,F)=>{let U=t.pxRound,O=d.dir*(d.ori==0?1:-1),I=d.ori==0?F3:E3,y,J;O==1?(y=C,J=L):(y=L,J=C);let R=U(l(o[y],d,b,c)),C1=U(m(A[y],v,F,h)),K=U(l(o[J],d,b,c)),L1=U(m(M==1?v.max:v.min,v,F,h)),Q=new Path2D(e);return I(Q,K,L1),I(Q,R,L1),I(Q,R,C1),Q})}function d7(H,V,C,L,e,M){let t=null;if(H.length>0){t=new Path2D;let o=V==0?m7:G4,A=C;for(let l=0;l<H.length;l++){let m=H[l];if(m[1]>m[0]){let c=m[0]-A;c>0&&o(t,A,L,c,L+M),A=m[1]}}let d=C+e-A,v=10;d>0&&o(t,A,L-v/2,d,L+M+v)}return t}function vL(H,V,C){let L=H[H.length-1];L&&L[0]==V?L[1]=C:H.push([V,C])}function j4(H,V,C,L,e,M,t){let o=[],A=H.length;for(let d=e==1?C:L;d>=C&&d<=L;d+=e)if(V[d]===null){let l=d,m=d;if(e==1)for(;++d<=L&&V[d]===null;)m=d;else for(;--d>=C&&V[d]===null;)m=d;let c=M(H[l]),h=m==l?c:M(H[m]),b=l-e;c=t<=0&&b>=0&&b<A?M(H[b]):c;let U=m+e;h=t>=0&&U>=0&&U<A?M(H[U]):h,h>=c&&o.push([c,h])}return o}function s8(H){return H==0?O8:H==1?U1:V=>G5(V,H)}function Y8(H){let V=H==0?l7:p7,C=H==0?(e,M,t,o,A,d)=>{e.arcTo(M,t,o,A,d)}:(e,M,t,o,A,d)=>{e.arcTo(t,M,A,o,d)},L=H==0?(e,M,t,o,A)=>{e.rect(M,t,o,A)}:(e,M,t,o,A)=>{e.rect(t,M,A,o)};return(e,M,t,o,A,d=0,v=0)=>{d==0&&v==0?L(e,M,t,o,A):(d=I2(d,o/2,A/2),v=I2(v,o/2,A/2),V(e,M+d,t),C(e,M+o,t,M+o,t+A,d),C(e,M+o,t+A,M,t+A,v),C(e,M,t+A,M,t,v),C(e,M,t,M+o,t,d),e.closePath())}}var l7=(H,V,C)=>{H.moveTo(V,C)},p7=(H,V,C)=>{H.moveTo(C,V)},F3=(H,V,C)=>{H.lineTo(V,C)},E3=(H,V,C)=>{H.lineTo(C,V)},m7=Y8(0),G4=Y8(1),J8=(H,V,C,L,e,M)=>{H.arc(V,C,L,e,M)},X8=(H,V,C,L,e,M)=>{H.arc(C,V,L,e,M)},CC=(H,V,C,L,e,M,t)=>{H.bezierCurveTo(V,C,L,e,M,t)},HC=(H,V,C,L,e,M,t)=>{H.bezierCurveTo(C,V,e,L,t,M)};function VC(H){return(V,C,L,e,M)=>Y5(V,C,(t,o,A,d,v,l,m,c,h,b,F)=>{let{pxRound:U,points:O}=t,I,y;d.ori==0?(I=l7,y=J8):(I=p7,y=X8);let J=Z1(O.width*n1,3),R=(O.size-O.width)/2*n1,C1=Z1(R*2,3),K=new Path2D,L1=new Path2D,{left:Q,top:w,width:Y,height:E}=V.bbox;m7(L1,Q-C1,w-C1,Y+C1*2,E+C1*2);let G=N=>{if(A[N]!=null){let M1=U(l(o[N],d,b,c)),_=U(m(A[N],v,F,h));I(K,M1+R,_),y(K,M1,_,R,0,M7*2)}};if(M)M.forEach(G);else for(let N=L;N<=e;N++)G(N);return{stroke:J>0?K:null,fill:K,clip:L1,flags:B3|k4}})}function LC(H){return(V,C,L,e,M,t)=>{L!=e&&(M!=L&&t!=L&&H(V,C,L),M!=e&&t!=e&&H(V,C,e),H(V,C,t))}}var xL=LC(F3),uL=LC(E3);function eC(H){let V=o1(H?.alignGaps,0);return(C,L,e,M)=>Y5(C,L,(t,o,A,d,v,l,m,c,h,b,F)=>{[e,M]=o7(A,e,M);let U=t.pxRound,O=E=>U(l(E,d,b,c)),I=E=>U(m(E,v,F,h)),y,J;d.ori==0?(y=F3,J=xL):(y=E3,J=uL);let R=d.dir*(d.ori==0?1:-1),C1={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:B3},K=C1.stroke,L1=!1;if(M-e>=b*4){let E=D=>C.posToVal(D,d.key,!0),G=null,N=null,M1,_,l2,T1=O(o[R==1?e:M]),r1=O(o[e]),m1=O(o[M]),H1=E(R==1?r1+1:m1-1);for(let D=R==1?e:M;D>=e&&D<=M;D+=R){let I1=o[D],P1=(R==1?I1<H1:I1>H1)?T1:O(I1),d1=A[D];P1==T1?d1!=null?(_=d1,G==null?(y(K,P1,I(_)),M1=G=N=_):_<G?G=_:_>N&&(N=_)):d1===null&&(L1=!0):(G!=null&&J(K,T1,I(G),I(N),I(M1),I(_)),d1!=null?(_=d1,y(K,P1,I(_)),G=N=M1=_):(G=N=null,d1===null&&(L1=!0)),T1=P1,H1=E(T1+R))}G!=null&&G!=N&&l2!=T1&&J(K,T1,I(G),I(N),I(M1),I(_))}else for(let E=R==1?e:M;E>=e&&E<=M;E+=R){let G=A[E];G===null?L1=!0:G!=null&&y(K,O(o[E]),I(G))}let[w,Y]=U4(C,L);if(t.fill!=null||w!=0){let E=C1.fill=new Path2D(K),G=t.fillTo(C,L,t.min,t.max,w),N=I(G),M1=O(o[e]),_=O(o[M]);R==-1&&([_,M1]=[M1,_]),y(E,_,N),y(E,M1,N)}if(!t.spanGaps){let E=[];L1&&E.push(...j4(o,A,e,M,R,O,V)),C1.gaps=E=t.gaps(C,L,e,M,E),C1.clip=d7(E,d.ori,c,h,b,F)}return Y!=0&&(C1.band=Y==2?[o5(C,L,e,M,K,-1),o5(C,L,e,M,K,1)]:o5(C,L,e,M,K,Y)),C1})}function ZL(H){let V=o1(H.align,1),C=o1(H.ascDesc,!1),L=o1(H.alignGaps,0),e=o1(H.extend,!1);return(M,t,o,A)=>Y5(M,t,(d,v,l,m,c,h,b,F,U,O,I)=>{[o,A]=o7(l,o,A);let y=d.pxRound,{left:J,width:R}=M.bbox,C1=r1=>y(h(r1,m,O,F)),K=r1=>y(b(r1,c,I,U)),L1=m.ori==0?F3:E3,Q={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:B3},w=Q.stroke,Y=m.dir*(m.ori==0?1:-1),E=K(l[Y==1?o:A]),G=C1(v[Y==1?o:A]),N=G,M1=G;e&&V==-1&&(M1=J,L1(w,M1,E)),L1(w,G,E);for(let r1=Y==1?o:A;r1>=o&&r1<=A;r1+=Y){let m1=l[r1];if(m1==null)continue;let H1=C1(v[r1]),D=K(m1);V==1?L1(w,H1,E):L1(w,N,D),L1(w,H1,D),E=D,N=H1}let _=N;e&&V==1&&(_=J+R,L1(w,_,E));let[l2,T1]=U4(M,t);if(d.fill!=null||l2!=0){let r1=Q.fill=new Path2D(w),m1=d.fillTo(M,t,d.min,d.max,l2),H1=K(m1);L1(r1,_,H1),L1(r1,M1,H1)}if(!d.spanGaps){let r1=[];r1.push(...j4(v,l,o,A,Y,C1,L));let m1=d.width*n1/2,H1=C||V==1?m1:-m1,D=C||V==-1?-m1:m1;r1.forEach(I1=>{I1[0]+=H1,I1[1]+=D}),Q.gaps=r1=d.gaps(M,t,o,A,r1),Q.clip=d7(r1,m.ori,F,U,O,I)}return T1!=0&&(Q.band=T1==2?[o5(M,t,o,A,w,-1),o5(M,t,o,A,w,1)]:o5(M,t,o,A,w,T1)),Q})}function v8(H,V,C,L,e,M,t=u1){if(H.length>1){let o=null;for(let A=0,d=1/0;A<H.length;A++)if(V[A]!==void 0){if(o!=null){let v=j1(H[A]-H[o]);v<d&&(d=v,t=j1(C(H[A],L,e,M)-C(H[o],L,e,M)))}o=A}}return t}function cL(H){H=H||s0;let V=o1(H.size,[.6,u1,1]),C=H.align||0,L=H.gap||0,e=H.radius;e=e==null?[0,0]:typeof e=="number"?[e,0]:e;let M=e1(e),t=1-V[0],o=o1(V[1],u1),A=o1(V[2],1),d=o1(H.disp,s0),v=o1(H.each,c=>{}),{fill:l,stroke:m}=d;return(c,h,b,F)=>Y5(c,h,(U,O,I,y,J,R,C1,K,L1,Q,w)=>{let Y=U.pxRound,E=C,G=L*n1,N=o*n1,M1=A*n1,_,l2;y.ori==0?[_,l2]=M(c,h):[l2,_]=M(c,h);let T1=y.dir*(y.ori==0?1:-1),r1=y.ori==0?m7:G4,m1=y.ori==0?v:(P,c1,W1,V3,w5,U2,k5)=>{v(P,c1,W1,w5,V3,k5,U2)},H1=o1(c.bands,$4).find(P=>P.series[0]==h),D=H1!=null?H1.dir:0,I1=U.fillTo(c,h,U.min,U.max,D),i2=Y(C1(I1,J,w,L1)),P1,d1,B2,v2=Q,R1=Y(U.width*n1),W2=!1,H5=null,g2=null,l5=null,X5=null;l!=null&&(R1==0||m!=null)&&(W2=!0,H5=l.values(c,h,b,F),g2=new Map,new Set(H5).forEach(P=>{P!=null&&g2.set(P,new Path2D)}),R1>0&&(l5=m.values(c,h,b,F),X5=new Map,new Set(l5).forEach(P=>{P!=null&&X5.set(P,new Path2D)})));let{x0:C3,size:I3}=d;if(C3!=null&&I3!=null){E=1,O=C3.values(c,h,b,F),C3.unit==2&&(O=O.map(W1=>c.posToVal(K+W1*Q,y.key,!0)));let P=I3.values(c,h,b,F);I3.unit==2?d1=P[0]*Q:d1=R(P[0],y,Q,K)-R(0,y,Q,K),v2=v8(O,I,R,y,Q,K,v2),B2=v2-d1+G}else v2=v8(O,I,R,y,Q,K,v2),B2=v2*t+G,d1=v2-B2;B2<1&&(B2=0),R1>=d1/2&&(R1=0),B2<5&&(Y=O8);let f0=B2>0,O5=v2-B2-(f0?R1:0);d1=Y(O4(O5,M1,N)),P1=(E==0?d1/2:E==T1?0:d1)-E*T1*((E==0?G/2:0)+(f0?R1/2:0));let o2={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},H3=W2?null:new Path2D,V5=null;if(H1!=null)V5=c.data[H1.series[1]];else{let{y0:P,y1:c1}=d;P!=null&&c1!=null&&(I=c1.values(c,h,b,F),V5=P.values(c,h,b,F))}let y5=_*d1,q=l2*d1;for(let P=T1==1?b:F;P>=b&&P<=F;P+=T1){let c1=I[P];if(c1==null)continue;if(V5!=null){let p2=V5[P]??0;if(c1-p2==0)continue;i2=C1(p2,J,w,L1)}let W1=y.distr!=2||d!=null?O[P]:P,V3=R(W1,y,Q,K),w5=C1(o1(c1,I1),J,w,L1),U2=Y(V3-P1),k5=Y(d2(w5,i2)),x2=Y(I2(w5,i2)),O2=k5-x2;if(c1!=null){let p2=c1<0?q:y5,R2=c1<0?y5:q;W2?(R1>0&&l5[P]!=null&&r1(X5.get(l5[P]),U2,x2+h2(R1/2),d1,d2(0,O2-R1),p2,R2),H5[P]!=null&&r1(g2.get(H5[P]),U2,x2+h2(R1/2),d1,d2(0,O2-R1),p2,R2)):r1(H3,U2,x2+h2(R1/2),d1,d2(0,O2-R1),p2,R2),m1(c,h,P,U2-R1/2,x2,d1+R1,O2)}}return R1>0?o2.stroke=W2?X5:H3:W2||(o2._fill=U.width==0?U._fill:U._stroke??U._fill,o2.width=0),o2.fill=W2?g2:H3,o2})}function SL(H,V){let C=o1(V?.alignGaps,0);return(L,e,M,t)=>Y5(L,e,(o,A,d,v,l,m,c,h,b,F,U)=>{[M,t]=o7(d,M,t);let O=o.pxRound,I=_=>O(m(_,v,F,h)),y=_=>O(c(_,l,U,b)),J,R,C1;v.ori==0?(J=l7,C1=F3,R=CC):(J=p7,C1=E3,R=HC);let K=v.dir*(v.ori==0?1:-1),L1=I(A[K==1?M:t]),Q=L1,w=[],Y=[];for(let _=K==1?M:t;_>=M&&_<=t;_+=K)if(d[_]!=null){let T1=A[_],r1=I(T1);w.push(Q=r1),Y.push(y(d[_]))}let E={stroke:H(w,Y,J,C1,R,O),fill:null,clip:null,band:null,gaps:null,flags:B3},G=E.stroke,[N,M1]=U4(L,e);if(o.fill!=null||N!=0){let _=E.fill=new Path2D(G),l2=o.fillTo(L,e,o.min,o.max,N),T1=y(l2);C1(_,Q,T1),C1(_,L1,T1)}if(!o.spanGaps){let _=[];_.push(...j4(A,d,M,t,K,I,C)),E.gaps=_=o.gaps(L,e,M,t,_),E.clip=d7(_,v.ori,h,b,F,U)}return M1!=0&&(E.band=M1==2?[o5(L,e,M,t,G,-1),o5(L,e,M,t,G,1)]:o5(L,e,M,t,G,M1)),E})}function hL(H){return SL(fL,H)}function fL(H,V,C,L,e,M){let t=H.length;if(t<2)return null;let o=new Path2D;if(C(o,H[0],V[0]),t==2)L(o,H[1],V[1]);else{let A=Array(t),d=Array(t-1),v=Array(t-1),l=Array(t-1);for(let m=0;m<t-1;m++)v[m]=V[m+1]-V[m],l[m]=H[m+1]-H[m],d[m]=v[m]/l[m];A[0]=d[0];for(let m=1;m<t-1;m++)d[m]===0||d[m-1]===0||d[m-1]>0!=d[m]>0?A[m]=0:(A[m]=3*(l[m-1]+l[m])/((2*l[m]+l[m-1])/d[m-1]+(l[m]+2*l[m-1])/d[m]),isFinite(A[m])||(A[m]=0));A[t-1]=d[t-2];for(let m=0;m<t-1;m++)e(o,H[m]+l[m]/3,V[m]+A[m]*l[m]/3,H[m+1]-l[m]/3,V[m+1]-A[m+1]*l[m]/3,H[m+1],V[m+1])}return o}var b4=new Set;function x8(){for(let H of b4)H.syncRect(!0)}R3&&(K5(MV,k3,x8),K5(rV,k3,x8,!0),K5(r7,k3,()=>{G1.pxRatio=n1}));var gL=eC(),OL=VC();function u8(H,V,C,L){return(L?[H[0],H[1]].concat(H.slice(2)):[H[0]].concat(H.slice(1))).map((M,t)=>T4(M,t,V,C))}function yL(H,V){return H.map((C,L)=>L==0?{}:N1({},V,C))}function T4(H,V,C,L){return N1({},V==0?C:L,H)}function MC(H,V,C){return V==null?T3:[V,C]}var wL=MC;function kL(H,V,C){return V==null?T3:t7(V,C,E4,!0)}function rC(H,V,C,L){return V==null?T3:a7(V,C,H.scales[L].log,!1)}var bL=rC;function tC(H,V,C,L){return V==null?T3:F4(V,C,H.scales[L].log,!1)}var TL=tC;function PL(H,V,C,L,e){let M=d2(J6(H),J6(V)),t=V-H,o=N2(e/L*t,C);do{let A=C[o],d=L*A/t;if(d>=e&&M+(A<5?f5.get(A):0)<=17)return[A,d]}while(++o<C.length);return[0,0]}function Z8(H){let V,C;return H=H.replace(/(\d+)px/,(L,e)=>(V=U1((C=+e)*n1))+"px"),[H,V,C]}function BL(H){H.show&&[H.font,H.labelFont].forEach(V=>{let C=Z1(V[2]*n1,1);V[0]=V[0].replace(/[0-9.]+px/,C+"px"),V[1]=C})}function G1(H,V,C){let L={mode:o1(H.mode,1)},e=L.mode;function M(r,i,a,n){let p=i.valToPct(r);return n+a*(i.dir==-1?1-p:p)}function t(r,i,a,n){let p=i.valToPct(r);return n+a*(i.dir==-1?p:1-p)}function o(r,i,a,n){return i.ori==0?M(r,i,a,n):t(r,i,a,n)}L.valToPosH=M,L.valToPosV=t;let A=!1;L.status=0;let d=L.root=T2(NH);if(H.id!=null&&(d.id=H.id),S2(d,H.class),H.title){let r=T2(UH,d);r.textContent=H.title}let v=_2("canvas"),l=L.ctx=v.getContext("2d"),m=T2(jH,d);K5("click",m,r=>{r.target===h&&(O1!=d3||B1!=l3)&&V2.click(L,r)},!0);let c=L.under=T2(GH,m);m.appendChild(v);let h=L.over=T2(zH,m);H=P3(H);let b=+o1(H.pxAlign,1),F=s8(b);(H.plugins||[]).forEach(r=>{r.opts&&(H=r.opts(L,H)||H)});let U=H.ms||.001,O=L.series=e==1?u8(H.series||[],a8,p8,!1):yL(H.series||[null],l8),I=L.axes=u8(H.axes||[],o8,n8,!0),y=L.scales={},J=L.bands=H.bands||[];J.forEach(r=>{r.fill=e1(r.fill||null),r.dir=o1(r.dir,-1)});let R=e==2?O[1].facets[0].scale:O[0].scale,C1={axes:GC,series:NC},K=(H.drawOrder||["axes","series"]).map(r=>C1[r]);function L1(r){let i=r.distr==3?a=>i5(a>0?a:r.clamp(L,a,r.min,r.max,r.key)):r.distr==4?a=>x4(a,r.asinh):r.distr==100?a=>r.fwd(a):a=>a;return a=>{let n=i(a),{_min:p,_max:s}=r,Z=s-p;return(n-p)/Z}}function Q(r){let i=y[r];if(i==null){let a=(H.scales||s0)[r]||s0;if(a.from!=null){Q(a.from);let n=N1({},y[a.from],a,{key:r});n.valToPct=L1(n),y[r]=n}else{i=y[r]=N1({},r==R?K8:mL,a),i.key=r;let n=i.time,p=i.range,s=h5(p);if((r!=R||e==2&&!n)&&(s&&(p[0]==null||p[1]==null)&&(p={min:p[0]==null?K6:{mode:1,hard:p[0],soft:p[0]},max:p[1]==null?K6:{mode:1,hard:p[1],soft:p[1]}},s=!1),!s&&n7(p))){let Z=p;p=(S,f,k)=>f==null?T3:t7(f,k,Z)}i.range=e1(p||(n?wL:r==R?i.distr==3?bL:i.distr==4?TL:MC:i.distr==3?rC:i.distr==4?tC:kL)),i.auto=e1(s?!1:i.auto),i.clamp=e1(i.clamp||pL),i._min=i._max=null,i.valToPct=L1(i)}}}Q("x"),Q("y"),e==1&&O.forEach(r=>{Q(r.scale)}),I.forEach(r=>{Q(r.scale)});for(let r in H.scales)Q(r);let w=y[R],Y=w.distr,E,G;w.ori==0?(S2(d,IH),E=M,G=t):(S2(d,WH),E=t,G=M);let N={};for(let r in y){let i=y[r];(i.min!=null||i.max!=null)&&(N[r]={min:i.min,max:i.max},i.min=i.max=null)}let M1=H.tzDate||(r=>new Date(U1(r/U))),_=H.fmtDate||_4,l2=U==1?IV(M1):jV(M1),T1=r8(M1,M8(U==1?NV:UV,_)),r1=i8(M1,t8(zV,_)),m1=[],H1=L.legend=N1({},qV,H.legend),D=L.cursor=N1({},VL,{drag:{y:e==2}},H.cursor),I1=H1.show,i2=D.show,P1=H1.markers;H1.idxs=m1,P1.width=e1(P1.width),P1.dash=e1(P1.dash),P1.stroke=e1(P1.stroke),P1.fill=e1(P1.fill);let d1,B2,v2,R1=[],W2=[],H5,g2=!1,l5={};if(H1.live){let r=O[1]?O[1].values:null;g2=r!=null,H5=g2?r(L,1,0):{_:0};for(let i in H5)l5[i]=B4}if(I1)if(d1=_2("table",XH,d),v2=_2("tbody",null,d1),H1.mount(L,d1),g2){B2=_2("thead",null,d1,v2);let r=_2("tr",null,B2);_2("th",null,r);for(var X5 in H5)_2("th",F6,r).textContent=X5}else S2(d1,HV),H1.live&&S2(d1,CV);let C3={show:!0},I3={show:!1};function f0(r,i){if(i==0&&(g2||!H1.live||e==2))return T3;let a=[],n=_2("tr",VV,v2,v2.childNodes[i]);S2(n,r.class),r.show||S2(n,Q5);let p=_2("th",null,n);if(P1.show){let S=T2(LV,p);if(i>0){let f=P1.width(L,i);f&&(S.style.border=f+"px "+P1.dash(L,i)+" "+P1.stroke(L,i)),S.style.background=P1.fill(L,i)}}let s=T2(F6,p);r.label instanceof HTMLElement?s.appendChild(r.label):s.textContent=r.label,i>0&&(P1.show||(s.style.color=r.width>0?P1.stroke(L,i):P1.fill(L,i)),o2("click",p,S=>{if(D._lock)return;T5(S);let f=O.indexOf(r);if((S.ctrlKey||S.metaKey)!=H1.isolate){let k=O.some((T,B)=>B>0&&B!=f&&T.show);O.forEach((T,B)=>{B>0&&G2(B,k?B==f?C3:I3:C3,!0,_1.setSeries)})}else G2(f,{show:!r.show},!0,_1.setSeries)},!1),e3&&o2(_6,p,S=>{D._lock||(T5(S),G2(O.indexOf(r),m3,!0,_1.setSeries))},!1));for(var Z in H5){let S=_2("td",eV,n);S.textContent="--",a.push(S)}return[n,a]}let O5=new Map;function o2(r,i,a,n=!0){let p=O5.get(i)||{},s=D.bind[r](L,i,a,n);s&&(K5(r,i,p[r]=s),O5.set(i,p))}function H3(r,i,a){let n=O5.get(i)||{};for(let p in n)(r==null||p==r)&&(g4(p,i,n[p]),delete n[p]);r==null&&O5.delete(i)}let V5=0,y5=0,q=0,P=0,c1=0,W1=0,V3=c1,w5=W1,U2=q,k5=P,x2=0,O2=0,p2=0,R2=0;L.bbox={};let b7=!1,g0=!1,L3=!1,b5=!1,O0=!1,y2=!1;function T7(r,i,a){(a||r!=L.width||i!=L.height)&&r9(r,i),o3(!1),L3=!0,g0=!0,a3()}function r9(r,i){L.width=V5=q=r,L.height=y5=P=i,c1=W1=0,BC(),RC();let a=L.bbox;x2=a.left=G5(c1*n1,.5),O2=a.top=G5(W1*n1,.5),p2=a.width=G5(q*n1,.5),R2=a.height=G5(P*n1,.5)}let bC=3;function TC(){let r=!1,i=0;for(;!r;){i++;let a=UC(i),n=jC(i);r=i==bC||a&&n,r||(r9(L.width,L.height),g0=!0)}}function PC({width:r,height:i}){T7(r,i)}L.setSize=PC;function BC(){let r=!1,i=!1,a=!1,n=!1;I.forEach((p,s)=>{if(p.show&&p._show){let{side:Z,_size:S}=p,f=Z%2,k=p.label!=null?p.labelSize:0,T=S+k;T>0&&(f?(q-=T,Z==3?(c1+=T,n=!0):a=!0):(P-=T,Z==0?(W1+=T,r=!0):i=!0))}}),P5[0]=r,P5[1]=a,P5[2]=i,P5[3]=n,q-=p5[1]+p5[3],c1+=p5[3],P-=p5[2]+p5[0],W1+=p5[0]}function RC(){let r=c1+q,i=W1+P,a=c1,n=W1;function p(s,Z){switch(s){case 1:return r+=Z,r-Z;case 2:return i+=Z,i-Z;case 3:return a-=Z,a+Z;case 0:return n-=Z,n+Z}}I.forEach((s,Z)=>{if(s.show&&s._show){let S=s.side;s._pos=p(S,s._size),s.label!=null&&(s._lpos=p(S,s.labelSize))}})}if(D.dataIdx==null){let r=D.hover,i=r.skip=new Set(r.skip??[]);i.add(void 0);let a=r.prox=e1(r.prox),n=r.bias??=0;D.dataIdx=(p,s,Z,S)=>{if(s==0)return Z;let f=Z,k=a(p,s,Z,S)??u1,T=k>=0&&k<u1,B=w.ori==0?q:P,z=D.left,a1=V[0],t1=V[s];if(i.has(t1[Z])){f=null;let V1=null,j=null,$;if(n==0||n==-1)for($=Z;V1==null&&$-- >0;)i.has(t1[$])||(V1=$);if(n==0||n==1)for($=Z;j==null&&$++<t1.length;)i.has(t1[$])||(j=$);if(V1!=null||j!=null)if(T){let w1=V1==null?-1/0:E(a1[V1],w,B,0),E1=j==null?1/0:E(a1[j],w,B,0),J1=z-w1,s1=E1-z;J1<=s1?J1<=k&&(f=V1):s1<=k&&(f=j)}else f=j==null?V1:V1==null?j:Z-V1<=j-Z?V1:j}else T&&j1(z-E(a1[Z],w,B,0))>k&&(f=null);return f}}let T5=r=>{D.event=r};D.idxs=m1,D._lock=!1;let r2=D.points;r2.show=e1(r2.show),r2.size=e1(r2.size),r2.stroke=e1(r2.stroke),r2.width=e1(r2.width),r2.fill=e1(r2.fill);let j2=L.focus=N1({},H.focus||{alpha:.3},D.focus),e3=j2.prox>=0,M3=e3&&r2.one,w2=[],r3=[],t3=[];function t9(r,i){let a=r2.show(L,i);if(a instanceof HTMLElement)return S2(a,JH),S2(a,r.class),X2(a,-10,-10,q,P),h.insertBefore(a,w2[i]),a}function i9(r,i){if(e==1||i>0){let a=e==1&&y[r.scale].time,n=r.value;r.value=a?H8(n)?i8(M1,t8(n,_)):n||r1:n||nL,r.label=r.label||(a?eL:LL)}if(M3||i>0){r.width=r.width==null?1:r.width,r.paths=r.paths||gL||mV,r.fillTo=e1(r.fillTo||sL),r.pxAlign=+o1(r.pxAlign,b),r.pxRound=s8(r.pxAlign),r.stroke=e1(r.stroke||null),r.fill=e1(r.fill||null),r._stroke=r._fill=r._paths=r._focus=null;let a=dL(d2(1,r.width),1),n=r.points=N1({},{size:a,width:d2(1,a*.2),stroke:r.stroke,space:a*2,paths:OL,_stroke:null,_fill:null},r.points);n.show=e1(n.show),n.filter=e1(n.filter),n.fill=e1(n.fill),n.stroke=e1(n.stroke),n.paths=e1(n.paths),n.pxAlign=r.pxAlign}if(I1){let a=f0(r,i);R1.splice(i,0,a[0]),W2.splice(i,0,a[1]),H1.values.push(null)}if(i2){m1.splice(i,0,null);let a=null;M3?i==0&&(a=t9(r,i)):i>0&&(a=t9(r,i)),w2.splice(i,0,a),r3.splice(i,0,0),t3.splice(i,0,0)}Y1("addSeries",i)}function FC(r,i){i=i??O.length,r=e==1?T4(r,i,a8,p8):T4(r,i,{},l8),O.splice(i,0,r),i9(O[i],i)}L.addSeries=FC;function EC(r){if(O.splice(r,1),I1){H1.values.splice(r,1),W2.splice(r,1);let i=R1.splice(r,1)[0];H3(null,i.firstChild),i.remove()}i2&&(m1.splice(r,1),w2.splice(r,1)[0].remove(),r3.splice(r,1),t3.splice(r,1)),Y1("delSeries",r)}L.delSeries=EC;let P5=[!1,!1,!1,!1];function DC(r,i){if(r._show=r.show,r.show){let a=r.side%2,n=y[r.scale];n==null&&(r.scale=a?O[1].scale:R,n=y[r.scale]);let p=n.time;r.size=e1(r.size),r.space=e1(r.space),r.rotate=e1(r.rotate),h5(r.incrs)&&r.incrs.forEach(Z=>{!f5.has(Z)&&f5.set(Z,k8(Z))}),r.incrs=e1(r.incrs||(n.distr==2?DV:p?U==1?_V:WV:z5)),r.splits=e1(r.splits||(p&&n.distr==1?l2:n.distr==3?y4:n.distr==4?tL:rL)),r.stroke=e1(r.stroke),r.grid.stroke=e1(r.grid.stroke),r.ticks.stroke=e1(r.ticks.stroke),r.border.stroke=e1(r.border.stroke);let s=r.values;r.values=h5(s)&&!h5(s[0])?e1(s):p?h5(s)?r8(M1,M8(s,_)):H8(s)?GV(M1,s):s||T1:s||ML,r.filter=e1(r.filter||(n.distr>=3&&n.log==10?aL:n.distr==3&&n.log==2?AL:y8)),r.font=Z8(r.font),r.labelFont=Z8(r.labelFont),r._size=r.size(L,null,i,0),r._space=r._rotate=r._incrs=r._found=r._splits=r._values=null,r._size>0&&(P5[i]=!0,r._el=T2(QH,m))}}function W3(r,i,a,n){let[p,s,Z,S]=a,f=i%2,k=0;return f==0&&(S||s)&&(k=i==0&&!p||i==2&&!Z?U1(o8.size/3):0),f==1&&(p||Z)&&(k=i==1&&!s||i==3&&!S?U1(n8.size/2):0),k}let o9=L.padding=(H.padding||[W3,W3,W3,W3]).map(r=>e1(o1(r,W3))),p5=L._padding=o9.map((r,i)=>r(L,i,P5,0)),H2,z1=null,Q1=null,y0=e==1?O[0].idxs:null,F2=null,U3=!1;function a9(r,i){if(V=r??[],L.data=L._data=V,e==2){H2=0;for(let a=1;a<O.length;a++)H2+=V[a][0].length}else{V.length==0&&(L.data=L._data=V=[[]]),F2=V[0],H2=F2.length;let a=V;if(Y==2){a=V.slice();let n=a[0]=Array(H2);for(let p=0;p<H2;p++)n[p]=p}L._data=V=a}if(o3(!0),Y1("setData"),Y==2&&(L3=!0),i!==!1){let a=w;a.auto(L,U3)?P7():s5(R,a.min,a.max),b5=b5||D.left>=0,y2=!0,a3()}}L.setData=a9;function P7(){U3=!0;let r,i;e==1&&(H2>0?(z1=y0[0]=0,Q1=y0[1]=H2-1,r=V[0][z1],i=V[0][Q1],Y==2?(r=z1,i=Q1):r==i&&(Y==3?[r,i]=a7(r,r,w.log,!1):Y==4?[r,i]=F4(r,r,w.log,!1):w.time?i=r+U1(86400/U):[r,i]=t7(r,i,E4,!0))):(z1=y0[0]=r=null,Q1=y0[1]=i=null)),s5(R,r,i)}let w0,i3,B7,R7,F7,E7,D7,$7,_7,m2;function A9(r,i,a,n,p,s){r??=D6,a??=$4,n??="butt",p??=D6,s??="round",r!=w0&&(l.strokeStyle=w0=r),p!=i3&&(l.fillStyle=i3=p),i!=B7&&(l.lineWidth=B7=i),s!=F7&&(l.lineJoin=F7=s),n!=E7&&(l.lineCap=E7=n),a!=R7&&l.setLineDash(R7=a)}function n9(r,i,a,n){i!=i3&&(l.fillStyle=i3=i),r!=D7&&(l.font=D7=r),a!=$7&&(l.textAlign=$7=a),n!=_7&&(l.textBaseline=_7=n)}function N7(r,i,a,n,p=0){if(n.length>0&&r.auto(L,U3)&&(i==null||i.min==null)){let s=o1(z1,0),Z=o1(Q1,n.length-1),S=a.min==null?aV(n,s,Z,p,r.distr==3):[a.min,a.max];r.min=I2(r.min,a.min=S[0]),r.max=d2(r.max,a.max=S[1])}}let d9={min:null,max:null};function $C(){for(let n in y){let p=y[n];N[n]==null&&(p.min==null||N[R]!=null&&p.auto(L,U3))&&(N[n]=d9)}for(let n in y){let p=y[n];N[n]==null&&p.from!=null&&N[p.from]!=null&&(N[n]=d9)}N[R]!=null&&o3(!0);let r={};for(let n in N){let p=N[n];if(p!=null){let s=r[n]=P3(y[n],xV);if(p.min!=null)N1(s,p);else if(n!=R||e==2)if(H2==0&&s.from==null){let Z=s.range(L,null,null,n);s.min=Z[0],s.max=Z[1]}else s.min=u1,s.max=-u1}}if(H2>0){O.forEach((n,p)=>{if(e==1){let s=n.scale,Z=N[s];if(Z==null)return;let S=r[s];if(p==0){let f=S.range(L,S.min,S.max,s);S.min=f[0],S.max=f[1],z1=N2(S.min,V[0]),Q1=N2(S.max,V[0]),Q1-z1>1&&(V[0][z1]<S.min&&z1++,V[0][Q1]>S.max&&Q1--),n.min=F2[z1],n.max=F2[Q1]}else n.show&&n.auto&&N7(S,Z,n,V[p],n.sorted);n.idxs[0]=z1,n.idxs[1]=Q1}else if(p>0&&n.show&&n.auto){let[s,Z]=n.facets,S=s.scale,f=Z.scale,[k,T]=V[p],B=r[S],z=r[f];B!=null&&N7(B,N[S],s,k,s.sorted),z!=null&&N7(z,N[f],Z,T,Z.sorted),n.min=Z.min,n.max=Z.max}});for(let n in r){let p=r[n],s=N[n];if(p.from==null&&(s==null||s.min==null)){let Z=p.range(L,p.min==u1?null:p.min,p.max==-u1?null:p.max,n);p.min=Z[0],p.max=Z[1]}}}for(let n in r){let p=r[n];if(p.from!=null){let s=r[p.from];if(s.min==null)p.min=p.max=null;else{let Z=p.range(L,s.min,s.max,n);p.min=Z[0],p.max=Z[1]}}}let i={},a=!1;for(let n in r){let p=r[n],s=y[n];if(s.min!=p.min||s.max!=p.max){s.min=p.min,s.max=p.max;let Z=s.distr;s._min=Z==3?i5(s.min):Z==4?x4(s.min,s.asinh):Z==100?s.fwd(s.min):s.min,s._max=Z==3?i5(s.max):Z==4?x4(s.max,s.asinh):Z==100?s.fwd(s.max):s.max,i[n]=a=!0}}if(a){O.forEach((n,p)=>{e==2?p>0&&i.y&&(n._paths=null):i[n.scale]&&(n._paths=null)});for(let n in i)L3=!0,Y1("setScale",n);i2&&D.left>=0&&(b5=y2=!0)}for(let n in N)N[n]=null}function _C(r){let i=O4(z1-1,0,H2-1),a=O4(Q1+1,0,H2-1);for(;r[i]==null&&i>0;)i--;for(;r[a]==null&&a<H2-1;)a++;return[i,a]}function NC(){if(H2>0){let r=O.some(i=>i._focus)&&m2!=j2.alpha;r&&(l.globalAlpha=m2=j2.alpha),O.forEach((i,a)=>{if(a>0&&i.show&&(l9(a,!1),l9(a,!0),i._paths==null)){let n=m2;m2!=i.alpha&&(l.globalAlpha=m2=i.alpha);let p=e==2?[0,V[a][0].length-1]:_C(V[a]);i._paths=i.paths(L,a,p[0],p[1]),m2!=n&&(l.globalAlpha=m2=n)}}),O.forEach((i,a)=>{if(a>0&&i.show){let n=m2;m2!=i.alpha&&(l.globalAlpha=m2=i.alpha),i._paths!=null&&p9(a,!1);{let p=i._paths!=null?i._paths.gaps:null,s=i.points.show(L,a,z1,Q1,p),Z=i.points.filter(L,a,s,p);(s||Z)&&(i.points._paths=i.points.paths(L,a,z1,Q1,Z),p9(a,!0))}m2!=n&&(l.globalAlpha=m2=n),Y1("drawSeries",a)}}),r&&(l.globalAlpha=m2=1)}}function l9(r,i){let a=i?O[r].points:O[r];a._stroke=a.stroke(L,r),a._fill=a.fill(L,r)}function p9(r,i){let a=i?O[r].points:O[r],{stroke:n,fill:p,clip:s,flags:Z,_stroke:S=a._stroke,_fill:f=a._fill,_width:k=a.width}=a._paths;k=Z1(k*n1,3);let T=null,B=k%2/2;i&&f==null&&(f=k>0?"#fff":S);let z=a.pxAlign==1&&B>0;if(z&&l.translate(B,B),!i){let a1=x2-k/2,t1=O2-k/2,V1=p2+k,j=R2+k;T=new Path2D,T.rect(a1,t1,V1,j)}i?I7(S,k,a.dash,a.cap,f,n,p,Z,s):IC(r,S,k,a.dash,a.cap,f,n,p,Z,T,s),z&&l.translate(-B,-B)}function IC(r,i,a,n,p,s,Z,S,f,k,T){let B=!1;f!=0&&J.forEach((z,a1)=>{if(z.series[0]==r){let t1=O[z.series[1]],V1=V[z.series[1]],j=(t1._paths||s0).band;h5(j)&&(j=z.dir==1?j[0]:j[1]);let $,w1=null;t1.show&&j&&nV(V1,z1,Q1)?(w1=z.fill(L,a1)||s,$=t1._paths.clip):j=null,I7(i,a,n,p,w1,Z,S,f,k,T,$,j),B=!0}}),B||I7(i,a,n,p,s,Z,S,f,k,T)}let m9=B3|k4;function I7(r,i,a,n,p,s,Z,S,f,k,T,B){A9(r,i,a,n,p),(f||k||B)&&(l.save(),f&&l.clip(f),k&&l.clip(k)),B?(S&m9)==m9?(l.clip(B),T&&l.clip(T),b0(p,Z),k0(r,s,i)):S&k4?(b0(p,Z),l.clip(B),k0(r,s,i)):S&B3&&(l.save(),l.clip(B),T&&l.clip(T),b0(p,Z),l.restore(),k0(r,s,i)):(b0(p,Z),k0(r,s,i)),(f||k||B)&&l.restore()}function k0(r,i,a){a>0&&(i instanceof Map?i.forEach((n,p)=>{l.strokeStyle=w0=p,l.stroke(n)}):i!=null&&r&&l.stroke(i))}function b0(r,i){i instanceof Map?i.forEach((a,n)=>{l.fillStyle=i3=n,l.fill(a)}):i!=null&&r&&l.fill(i)}function WC(r,i,a,n){let p=I[r],s;if(n<=0)s=[0,0];else{let Z=p._space=p.space(L,r,i,a,n),S=p._incrs=p.incrs(L,r,i,a,n,Z);s=PL(i,a,S,n,Z)}return p._found=s}function W7(r,i,a,n,p,s,Z,S,f,k){let T=Z%2/2;b==1&&l.translate(T,T),A9(S,Z,f,k,S),l.beginPath();let B,z,a1,t1,V1=p+(n==0||n==3?-s:s);a==0?(z=p,t1=V1):(B=p,a1=V1);for(let j=0;j<r.length;j++)i[j]!=null&&(a==0?B=a1=r[j]:z=t1=r[j],l.moveTo(B,z),l.lineTo(a1,t1));l.stroke(),b==1&&l.translate(-T,-T)}function UC(r){let i=!0;return I.forEach((a,n)=>{if(!a.show)return;let p=y[a.scale];if(p.min==null){a._show&&(i=!1,a._show=!1,o3(!1));return}else a._show||(i=!1,a._show=!0,o3(!1));let s=a.side,Z=s%2,{min:S,max:f}=p,[k,T]=WC(n,S,f,Z==0?q:P);if(T==0)return;let B=p.distr==2,z=a._splits=a.splits(L,n,S,f,k,T,B),a1=p.distr==2?z.map($=>F2[$]):z,t1=p.distr==2?F2[z[1]]-F2[z[0]]:k,V1=a._values=a.values(L,a.filter(L,a1,n,T,t1),n,T,t1);a._rotate=s==2?a.rotate(L,V1,n,T):0;let j=a._size;a._size=P2(a.size(L,V1,n,r)),j!=null&&a._size!=j&&(i=!1)}),i}function jC(r){let i=!0;return o9.forEach((a,n)=>{let p=a(L,n,P5,r);p!=p5[n]&&(i=!1),p5[n]=p}),i}function GC(){for(let r=0;r<I.length;r++){let i=I[r];if(!i.show||!i._show)continue;let a=i.side,n=a%2,p,s,Z=i.stroke(L,r),S=a==0||a==3?-1:1,[f,k]=i._found;if(i.label!=null){let A2=i.labelGap*S,c2=U1((i._lpos+A2)*n1);n9(i.labelFont[0],Z,"center",a==2?"top":E6),l.save(),n==1?(p=s=0,l.translate(c2,U1(O2+R2/2)),l.rotate((a==3?-M7:M7)/2)):(p=U1(x2+p2/2),s=c2);let F5=g8(i.label)?i.label(L,r,f,k):i.label;l.fillText(F5,p,s),l.restore()}if(k==0)continue;let T=y[i.scale],B=n==0?p2:R2,z=n==0?x2:O2,a1=i._splits,t1=T.distr==2?a1.map(A2=>F2[A2]):a1,V1=T.distr==2?F2[a1[1]]-F2[a1[0]]:f,j=i.ticks,$=i.border,w1=j.show?j.size:0,E1=U1(w1*n1),J1=U1((i.alignTo==2?i._size-w1-i.gap:i.gap)*n1),s1=i._rotate*-M7/180,D1=F(i._pos*n1),u2=(E1+J1)*S,a2=D1+u2;s=n==0?a2:0,p=n==1?a2:0;let k2=i.font[0],E2=i.align==1?y3:i.align==2?m4:s1>0?y3:s1<0?m4:n==0?"center":a==3?m4:y3,Q2=s1||n==1?"middle":a==2?"top":E6;n9(k2,Z,E2,Q2);let Z2=i.font[1]*i.lineGap,b2=a1.map(A2=>F(o(A2,T,B,z))),D2=i._values;for(let A2=0;A2<D2.length;A2++){let c2=D2[A2];if(c2!=null){n==0?p=b2[A2]:s=b2[A2],c2=""+c2;let F5=c2.indexOf(`
`)==-1?[c2]:c2.split(/\n/gm);for(let n2=0;n2<F5.length;n2++){let R9=F5[n2];s1?(l.save(),l.translate(p,s+n2*Z2),l.rotate(s1),l.fillText(R9,0,0),l.restore()):l.fillText(R9,p,s+n2*Z2)}}}j.show&&W7(b2,j.filter(L,t1,r,k,V1),n,a,D1,E1,Z1(j.width*n1,3),j.stroke(L,r),j.dash,j.cap);let K2=i.grid;K2.show&&W7(b2,K2.filter(L,t1,r,k,V1),n,n==0?2:1,n==0?O2:x2,n==0?R2:p2,Z1(K2.width*n1,3),K2.stroke(L,r),K2.dash,K2.cap),$.show&&W7([D1],[1],n==0?1:0,n==0?1:2,n==1?O2:x2,n==1?R2:p2,Z1($.width*n1,3),$.stroke(L,r),$.dash,$.cap)}Y1("drawAxes")}function o3(r){O.forEach((i,a)=>{a>0&&(i._paths=null,r&&(e==1?(i.min=null,i.max=null):i.facets.forEach(n=>{n.min=null,n.max=null})))})}let T0=!1,U7=!1,j3=[];function zC(){U7=!1;for(let r=0;r<j3.length;r++)Y1(...j3[r]);j3.length=0}function a3(){T0||(gV(s9),T0=!0)}function QC(r,i=!1){T0=!0,U7=i,r(L),s9(),i&&j3.length>0&&queueMicrotask(zC)}L.batch=QC;function s9(){if(b7&&($C(),b7=!1),L3&&(TC(),L3=!1),g0){if(k1(c,y3,c1),k1(c,"top",W1),k1(c,d0,q),k1(c,l0,P),k1(h,y3,c1),k1(h,"top",W1),k1(h,d0,q),k1(h,l0,P),k1(m,d0,V5),k1(m,l0,y5),v.width=U1(V5*n1),v.height=U1(y5*n1),I.forEach(({_el:r,_show:i,_size:a,_pos:n,side:p})=>{if(r!=null)if(i){let s=p===3||p===0?a:0,Z=p%2==1;k1(r,Z?"left":"top",n-s),k1(r,Z?"width":"height",a),k1(r,Z?"top":"left",Z?W1:c1),k1(r,Z?"height":"width",Z?P:q),f4(r,Q5)}else S2(r,Q5)}),w0=i3=B7=F7=E7=D7=$7=_7=R7=null,m2=1,Q3(!0),c1!=V3||W1!=w5||q!=U2||P!=k5){o3(!1);let r=q/U2,i=P/k5;if(i2&&!b5&&D.left>=0){D.left*=r,D.top*=i,A3&&X2(A3,U1(D.left),0,q,P),n3&&X2(n3,0,U1(D.top),q,P);for(let a=0;a<w2.length;a++){let n=w2[a];n!=null&&(r3[a]*=r,t3[a]*=i,X2(n,P2(r3[a]),P2(t3[a]),q,P))}}if(y1.show&&!O0&&y1.left>=0&&y1.width>0){y1.left*=r,y1.width*=r,y1.top*=i,y1.height*=i;for(let a in q7)k1(p3,a,y1[a])}V3=c1,w5=W1,U2=q,k5=P}Y1("setSize"),g0=!1}V5>0&&y5>0&&(l.clearRect(0,0,v.width,v.height),Y1("drawClear"),K.forEach(r=>r()),Y1("draw")),y1.show&&O0&&(P0(y1),O0=!1),i2&&b5&&(R5(null,!0,!1),b5=!1),H1.show&&H1.live&&y2&&(Q7(),y2=!1),A||(A=!0,L.status=1,Y1("ready")),U3=!1,T0=!1}L.redraw=(r,i)=>{L3=i||!1,r!==!1?s5(R,w.min,w.max):a3()};function j7(r,i){let a=y[r];if(a.from==null){if(H2==0){let n=a.range(L,i.min,i.max,r);i.min=n[0],i.max=n[1]}if(i.min>i.max){let n=i.min;i.min=i.max,i.max=n}if(H2>1&&i.min!=null&&i.max!=null&&i.max-i.min<1e-16)return;r==R&&a.distr==2&&H2>0&&(i.min=N2(i.min,V[0]),i.max=N2(i.max,V[0]),i.min==i.max&&i.max++),N[r]=i,b7=!0,a3()}}L.setScale=j7;let G7,z7,A3,n3,v9,x9,d3,l3,u9,Z9,O1,B1,m5=!1,V2=D.drag,K1=V2.x,q1=V2.y;i2&&(D.x&&(G7=T2(qH,h)),D.y&&(z7=T2(YH,h)),w.ori==0?(A3=G7,n3=z7):(A3=z7,n3=G7),O1=D.left,B1=D.top);let y1=L.select=N1({show:!0,over:!0,left:0,width:0,top:0,height:0},H.select),p3=y1.show?T2(KH,y1.over?h:c):null;function P0(r,i){if(y1.show){for(let a in r)y1[a]=r[a],a in q7&&k1(p3,a,r[a]);i!==!1&&Y1("setSelect")}}L.setSelect=P0;function KC(r){if(O[r].show)I1&&f4(R1[r],Q5);else if(I1&&S2(R1[r],Q5),i2){let a=M3?w2[0]:w2[r];a!=null&&X2(a,-10,-10,q,P)}}function s5(r,i,a){j7(r,{min:i,max:a})}function G2(r,i,a,n){i.focus!=null&&CH(r),i.show!=null&&O.forEach((p,s)=>{s>0&&(r==s||r==null)&&(p.show=i.show,KC(s),e==2?(s5(p.facets[0].scale,null,null),s5(p.facets[1].scale,null,null)):s5(p.scale,null,null),a3())}),a!==!1&&Y1("setSeries",r,i),n&&K3("setSeries",L,r,i)}L.setSeries=G2;function qC(r,i){N1(J[r],i)}function YC(r,i){r.fill=e1(r.fill||null),r.dir=o1(r.dir,-1),i=i??J.length,J.splice(i,0,r)}function JC(r){r==null?J.length=0:J.splice(r,1)}L.addBand=YC,L.setBand=qC,L.delBand=JC;function XC(r,i){O[r].alpha=i,i2&&w2[r]!=null&&(w2[r].style.opacity=i),I1&&R1[r]&&(R1[r].style.opacity=i)}let L5,v5,B5,m3={focus:!0};function CH(r){if(r!=B5){let i=r==null,a=j2.alpha!=1;O.forEach((n,p)=>{if(e==1||p>0){let s=i||p==0||p==r;n._focus=i?null:s,a&&XC(p,s?1:j2.alpha)}}),B5=r,a&&a3()}}I1&&e3&&o2(N6,d1,r=>{D._lock||(T5(r),B5!=null&&G2(null,m3,!0,_1.setSeries))});function z2(r,i,a){let n=y[i];a&&(r=r/n1-(n.ori==1?W1:c1));let p=q;n.ori==1&&(p=P,r=p-r),n.dir==-1&&(r=p-r);let s=n._min,Z=n._max,S=r/p,f=s+(Z-s)*S,k=n.distr;return k==3?b3(10,f):k==4?lV(f,n.asinh):k==100?n.bwd(f):f}function HH(r,i){let a=z2(r,R,i);return N2(a,V[0],z1,Q1)}L.valToIdx=r=>N2(r,V[0]),L.posToIdx=HH,L.posToVal=z2,L.valToPos=(r,i,a)=>y[i].ori==0?M(r,y[i],a?p2:q,a?x2:0):t(r,y[i],a?R2:P,a?O2:0),L.setCursor=(r,i,a)=>{O1=r.left,B1=r.top,R5(null,i,a)};function c9(r,i){k1(p3,y3,y1.left=r),k1(p3,d0,y1.width=i)}function S9(r,i){k1(p3,"top",y1.top=r),k1(p3,l0,y1.height=i)}let G3=w.ori==0?c9:S9,z3=w.ori==1?c9:S9;function VH(){if(I1&&H1.live)for(let r=e==2?1:0;r<O.length;r++){if(r==0&&g2)continue;let i=H1.values[r],a=0;for(let n in i)W2[r][a++].firstChild.nodeValue=i[n]}}function Q7(r,i){if(r!=null&&(r.idxs?r.idxs.forEach((a,n)=>{m1[n]=a}):vV(r.idx)||m1.fill(r.idx),H1.idx=m1[0]),I1&&H1.live){for(let a=0;a<O.length;a++)(a>0||e==1&&!g2)&&LH(a,m1[a]);VH()}y2=!1,i!==!1&&Y1("setLegend")}L.setLegend=Q7;function LH(r,i){let a=O[r],n=r==0&&Y==2?F2:V[r],p;g2?p=a.values(L,r,i)??l5:(p=a.value(L,i==null?null:n[i],r,i),p=p==null?l5:{_:p}),H1.values[r]=p}function R5(r,i,a){u9=O1,Z9=B1,[O1,B1]=D.move(L,O1,B1),D.left=O1,D.top=B1,i2&&(A3&&X2(A3,U1(O1),0,q,P),n3&&X2(n3,0,U1(B1),q,P));let n,p=z1>Q1;L5=u1,v5=null;let s=w.ori==0?q:P,Z=w.ori==1?q:P;if(O1<0||H2==0||p){n=D.idx=null;for(let S=0;S<O.length;S++){let f=w2[S];f!=null&&X2(f,-10,-10,q,P)}e3&&G2(null,m3,!0,r==null&&_1.setSeries),H1.live&&(m1.fill(n),y2=!0)}else{let S,f,k;e==1&&(S=w.ori==0?O1:B1,f=z2(S,R),n=D.idx=N2(f,V[0],z1,Q1),k=E(V[0][n],w,s,0));let T=-10,B=-10,z=0,a1=0,t1=!0,V1="",j="";for(let $=e==2?1:0;$<O.length;$++){let w1=O[$],E1=m1[$],J1=E1==null?null:e==1?V[$][E1]:V[$][1][E1],s1=D.dataIdx(L,$,n,f),D1=s1==null?null:e==1?V[$][s1]:V[$][1][s1];if(y2=y2||D1!=J1||s1!=E1,m1[$]=s1,$>0&&w1.show){let u2=s1==null?-10:s1==n?k:E(e==1?V[0][s1]:V[$][0][s1],w,s,0),a2=D1==null?-10:G(D1,e==1?y[w1.scale]:y[w1.facets[1].scale],Z,0);if(e3&&D1!=null){let k2=w.ori==1?O1:B1,E2=j1(j2.dist(L,$,s1,a2,k2));if(E2<L5){let Q2=j2.bias;if(Q2!=0){let Z2=z2(k2,w1.scale),b2=D1>=0?1:-1,D2=Z2>=0?1:-1;D2==b2&&(D2==1?Q2==1?D1>=Z2:D1<=Z2:Q2==1?D1<=Z2:D1>=Z2)&&(L5=E2,v5=$)}else L5=E2,v5=$}}if(y2||M3){let k2,E2;w.ori==0?(k2=u2,E2=a2):(k2=a2,E2=u2);let Q2,Z2,b2,D2,K2,A2,c2=!0,F5=r2.bbox;if(F5!=null){c2=!1;let n2=F5(L,$);b2=n2.left,D2=n2.top,Q2=n2.width,Z2=n2.height}else b2=k2,D2=E2,Q2=Z2=r2.size(L,$);if(A2=r2.fill(L,$),K2=r2.stroke(L,$),M3)$==v5&&L5<=j2.prox&&(T=b2,B=D2,z=Q2,a1=Z2,t1=c2,V1=A2,j=K2);else{let n2=w2[$];n2!=null&&(r3[$]=b2,t3[$]=D2,Q6(n2,Q2,Z2,c2),G6(n2,A2,K2),X2(n2,P2(b2),P2(D2),q,P))}}}}if(M3){let $=j2.prox,w1=B5==null?L5<=$:L5>$||v5!=B5;if(y2||w1){let E1=w2[0];E1!=null&&(r3[0]=T,t3[0]=B,Q6(E1,z,a1,t1),G6(E1,V1,j),X2(E1,P2(T),P2(B),q,P))}}}if(y1.show&&m5)if(r!=null){let[S,f]=_1.scales,[k,T]=_1.match,[B,z]=r.cursor.sync.scales,a1=r.cursor.drag;if(K1=a1._x,q1=a1._y,K1||q1){let{left:t1,top:V1,width:j,height:$}=r.select,w1=r.scales[B].ori,E1=r.posToVal,J1,s1,D1,u2,a2,k2=S!=null&&k(S,B),E2=f!=null&&T(f,z);k2&&K1?(w1==0?(J1=t1,s1=j):(J1=V1,s1=$),D1=y[S],u2=E(E1(J1,B),D1,s,0),a2=E(E1(J1+s1,B),D1,s,0),G3(I2(u2,a2),j1(a2-u2))):G3(0,s),E2&&q1?(w1==1?(J1=t1,s1=j):(J1=V1,s1=$),D1=y[f],u2=G(E1(J1,z),D1,Z,0),a2=G(E1(J1+s1,z),D1,Z,0),z3(I2(u2,a2),j1(a2-u2))):z3(0,Z)}else Y7()}else{let S=j1(u9-v9),f=j1(Z9-x9);if(w.ori==1){let z=S;S=f,f=z}K1=V2.x&&S>=V2.dist,q1=V2.y&&f>=V2.dist;let k=V2.uni;k!=null?K1&&q1&&(K1=S>=k,q1=f>=k,!K1&&!q1&&(f>S?q1=!0:K1=!0)):V2.x&&V2.y&&(K1||q1)&&(K1=q1=!0);let T,B;K1&&(w.ori==0?(T=d3,B=O1):(T=l3,B=B1),G3(I2(T,B),j1(B-T)),q1||z3(0,Z)),q1&&(w.ori==1?(T=d3,B=O1):(T=l3,B=B1),z3(I2(T,B),j1(B-T)),K1||G3(0,s)),!K1&&!q1&&(G3(0,0),z3(0,0))}if(V2._x=K1,V2._y=q1,r==null){if(a){if(B9!=null){let[S,f]=_1.scales;_1.values[0]=S!=null?z2(w.ori==0?O1:B1,S):null,_1.values[1]=f!=null?z2(w.ori==1?O1:B1,f):null}K3(s4,L,O1,B1,q,P,n)}if(e3){let S=a&&_1.setSeries,f=j2.prox;B5==null?L5<=f&&G2(v5,m3,!0,S):L5>f?G2(null,m3,!0,S):v5!=B5&&G2(v5,m3,!0,S)}}y2&&(H1.idx=n,Q7()),i!==!1&&Y1("setCursor")}let x5=null;Object.defineProperty(L,"rect",{get(){return x5==null&&Q3(!1),x5}});function Q3(r=!1){r?x5=null:(x5=h.getBoundingClientRect(),Y1("syncRect",x5))}function h9(r,i,a,n,p,s,Z){D._lock||m5&&r!=null&&r.movementX==0&&r.movementY==0||(K7(r,i,a,n,p,s,Z,!1,r!=null),r!=null?R5(null,!0,!0):R5(i,!0,!1))}function K7(r,i,a,n,p,s,Z,S,f){if(x5==null&&Q3(!1),T5(r),r!=null)a=r.clientX-x5.left,n=r.clientY-x5.top;else{if(a<0||n<0){O1=-10,B1=-10;return}let[k,T]=_1.scales,B=i.cursor.sync,[z,a1]=B.values,[t1,V1]=B.scales,[j,$]=_1.match,w1=i.axes[0].side%2==1,E1=w.ori==0?q:P,J1=w.ori==1?q:P,s1=w1?s:p,D1=w1?p:s,u2=w1?n:a,a2=w1?a:n;if(t1!=null?a=j(k,t1)?o(z,y[k],E1,0):-10:a=E1*(u2/s1),V1!=null?n=$(T,V1)?o(a1,y[T],J1,0):-10:n=J1*(a2/D1),w.ori==1){let k2=a;a=n,n=k2}}f&&(i==null||i.cursor.event.type==s4)&&((a<=1||a>=q-1)&&(a=G5(a,q)),(n<=1||n>=P-1)&&(n=G5(n,P))),S?(v9=a,x9=n,[d3,l3]=D.move(L,a,n)):(O1=a,B1=n)}let q7={width:0,height:0,left:0,top:0};function Y7(){P0(q7,!1)}let f9,g9,O9,y9;function w9(r,i,a,n,p,s,Z){m5=!0,K1=q1=V2._x=V2._y=!1,K7(r,i,a,n,p,s,Z,!0,!1),r!=null&&(o2(v4,S4,k9,!1),K3($6,L,d3,l3,q,P,null));let{left:S,top:f,width:k,height:T}=y1;f9=S,g9=f,O9=k,y9=T}function k9(r,i,a,n,p,s,Z){m5=V2._x=V2._y=!1,K7(r,i,a,n,p,s,Z,!1,!0);let{left:S,top:f,width:k,height:T}=y1,B=k>0||T>0,z=f9!=S||g9!=f||O9!=k||y9!=T;if(B&&z&&P0(y1),V2.setScale&&B&&z){let a1=S,t1=k,V1=f,j=T;if(w.ori==1&&(a1=f,t1=T,V1=S,j=k),K1&&s5(R,z2(a1,R),z2(a1+t1,R)),q1)for(let $ in y){let w1=y[$];$!=R&&w1.from==null&&w1.min!=u1&&s5($,z2(V1+j,$),z2(V1,$))}Y7()}else D.lock&&(D._lock=!D._lock,R5(i,!0,r!=null));r!=null&&(H3(v4,S4),K3(v4,L,O1,B1,q,P,null))}function eH(r,i,a,n,p,s,Z){if(D._lock)return;T5(r);let S=m5;if(m5){let f=!0,k=!0,T=10,B,z;w.ori==0?(B=K1,z=q1):(B=q1,z=K1),B&&z&&(f=O1<=T||O1>=q-T,k=B1<=T||B1>=P-T),B&&f&&(O1=O1<d3?0:q),z&&k&&(B1=B1<l3?0:P),R5(null,!0,!0),m5=!1}O1=-10,B1=-10,m1.fill(null),R5(null,!0,!0),S&&(m5=S)}function b9(r,i,a,n,p,s,Z){D._lock||(T5(r),P7(),Y7(),r!=null&&K3(I6,L,O1,B1,q,P,null))}function T9(){I.forEach(BL),T7(L.width,L.height,!0)}K5(r7,k3,T9);let s3={};s3.mousedown=w9,s3.mousemove=h9,s3.mouseup=k9,s3.dblclick=b9,s3.setSeries=(r,i,a,n)=>{let p=_1.match[2];a=p(L,i,a),a!=-1&&G2(a,n,!0,!1)},i2&&(o2($6,h,w9),o2(s4,h,h9),o2(_6,h,r=>{T5(r),Q3(!1)}),o2(N6,h,eH),o2(I6,h,b9),b4.add(L),L.syncRect=Q3);let B0=L.hooks=H.hooks||{};function Y1(r,i,a){U7?j3.push([r,i,a]):r in B0&&B0[r].forEach(n=>{n.call(null,L,i,a)})}(H.plugins||[]).forEach(r=>{for(let i in r.hooks)B0[i]=(B0[i]||[]).concat(r.hooks[i])});let P9=(r,i,a)=>a,_1=N1({key:null,setSeries:!1,filters:{pub:X6,sub:X6},scales:[R,O[1]?O[1].scale:null],match:[C8,C8,P9],values:[null,null]},D.sync);_1.match.length==2&&_1.match.push(P9),D.sync=_1;let B9=_1.key,J7=q8(B9);function K3(r,i,a,n,p,s,Z){_1.filters.pub(r,i,a,n,p,s,Z)&&J7.pub(r,i,a,n,p,s,Z)}J7.sub(L);function MH(r,i,a,n,p,s,Z){_1.filters.sub(r,i,a,n,p,s,Z)&&s3[r](null,i,a,n,p,s,Z)}L.pub=MH;function rH(){J7.unsub(L),b4.delete(L),O5.clear(),g4(r7,k3,T9),d.remove(),d1?.remove(),Y1("destroy")}L.destroy=rH;function X7(){Y1("init",H,V),a9(V||H.data,!1),N[R]?j7(R,N[R]):P7(),O0=y1.show&&(y1.width>0||y1.height>0),b5=y2=!0,T7(H.width,H.height)}return O.forEach(i9),I.forEach(DC),C?C instanceof HTMLElement?(C.appendChild(d),X7()):C(L,X7):X7(),L}G1.assign=N1;G1.fmtNum=D4;G1.rangeNum=t7;G1.rangeLog=a7;G1.rangeAsinh=F4;G1.orient=Y5;G1.pxRatio=n1;G1.join=fV;G1.fmtDate=_4,G1.tzDate=FV;G1.sync=q8;{G1.addGap=vL,G1.clipGaps=d7;let H=G1.paths={points:VC};H.linear=eC,H.stepped=ZL,H.bars=cL,H.spline=hL}var iC='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}';var x={cardName:{en:"Panel Instruments program",ja:"Panel Instruments プログラム"},cardDescription:{en:"Follow, run and edit a controller's firings.",ja:"コントローラの焼成を監視・運転・編集します。"},controller:{en:"Controller",ja:"コントローラ"},title:{en:"Title",ja:"タイトル"},hideEditor:{en:"Hide the editor",ja:"エディターを表示しない"},hideFirings:{en:"Hide past firings",ja:"焼成履歴を表示しない"},chooseController:{en:"Choose a program controller in this card's settings.",ja:"カードの設定でプログラムコントローラを選んでください。"},silent:{en:"Not answering",ja:"応答なし"},unknown:{en:"Unknown",ja:"不明"},temperature:{en:"Temperature",ja:"現在温度"},setpoint:{en:"Setpoint",ja:"設定温度"},rate:{en:"Rate",ja:"速度"},step:{en:"Step",ja:"ステップ"},left:{en:"{time} left",ja:"残り{time}"},finish:{en:"Finishes",ja:"終了予定"},pattern:{en:"Pattern",ja:"パターン"},patternNumber:{en:"Pattern {number}",ja:"パターン {number}"},name:{en:"Name",ja:"名前"},unnamed:{en:"Not in the library",ja:"ライブラリに未登録"},peak:{en:"Peak",ja:"最高温度"},length:{en:"Length",ja:"所要時間"},endless:{en:"Until it is stopped",ja:"停止するまで"},emptyPattern:{en:"This pattern has no steps.",ja:"このパターンにはステップがありません。"},askRun:{en:"Run pattern {number}?",ja:"パターン {number} を運転しますか？"},askAdvance:{en:"Skip the rest of step {step}?",ja:"ステップ {step} の残りを飛ばしますか？"},advanceBody:{en:"The program goes on with the next step at once. This can't be undone.",ja:"すぐに次のステップへ進みます。元には戻せません。"},askStop:{en:"Stop the firing?",ja:"焼成を停止しますか？"},stopBody:{en:"The controller goes to standby. The firing can't be resumed from here.",ja:"コントローラは待機状態になります。この位置から再開することはできません。"},planned:{en:"Planned",ja:"計画"},actual:{en:"Actual",ja:"実測"},original:{en:"Plan at the start",ja:"開始時の計画"},chart:{en:"Temperature over time, from {low} to {high}",ja:"温度の推移（{low}～{high}）"},editor:{en:"Schedule editor",ja:"スケジュールの編集"},loadFrom:{en:"Load from",ja:"読み込み元"},library:{en:"Library",ja:"ライブラリ"},file:{en:"File",ja:"ファイル"},clipboard:{en:"Clipboard",ja:"クリップボード"},load:{en:"Load",ja:"読み込む"},delete:{en:"Delete",ja:"削除"},deleteNamed:{en:"Delete {name}",ja:"{name} を削除"},askDelete:{en:"Delete from the library?",ja:"ライブラリから削除しますか？"},emptyLibrary:{en:"The library is empty. Save a schedule to see it here.",ja:"ライブラリは空です。スケジュールを保存すると、ここに表示されます。"},stepCount:{en:"Steps: {count}",ja:"{count} ステップ"},pasteTitle:{en:"Paste a schedule",ja:"スケジュールを貼り付け"},pasteHere:{en:"Rows from a spreadsheet with their headings, or a file's text",ja:"表計算ソフトの見出し付きの行、またはファイルの内容"},askUnit:{en:"Which unit is it in?",ja:"温度の単位はどちらですか？"},unitBody:{en:"This schedule doesn't say.",ja:"このスケジュールには単位が書かれていません。"},askDiscard:{en:"Replace your edit?",ja:"編集中の内容を置き換えますか？"},discardBody:{en:"It has not been saved or written.",ja:"編集中の内容は、保存も書き込みもされていません。"},replace:{en:"Replace",ja:"置き換える"},unit:{en:"Unit",ja:"単位"},target:{en:"Target",ja:"目標"},by:{en:"By",ja:"指定"},time:{en:"Time",ja:"時間"},forEver:{en:"For ever",ja:"無期限"},timeOrRate:{en:"Time or rate",ja:"時間・速度"},timeExample:{en:"h:mm",ja:"時:分"},wait:{en:"Wait",ja:"待ち"},waitHelp:{en:"Wait: the next step begins only when the temperature has caught up.",ja:"待ち：温度が追いつくまで、次のステップへ進みません。"},worksOutAs:{en:"Equals",ja:"換算"},ofStep:{en:"{what}, step {step}",ja:"ステップ {step} の{what}"},addStep:{en:"Add a step",ja:"ステップを追加"},insertStep:{en:"Insert a step before step {step}",ja:"ステップ {step} の前に挿入"},removeStep:{en:"Remove step {step}",ja:"ステップ {step} を削除"},arrange:{en:"Insert or remove",ja:"挿入・削除"},more:{en:"More settings",ja:"その他の設定"},start:{en:"Starts from",ja:"開始温度"},waitBand:{en:"Wait band",ja:"ウエイト値"},repeat:{en:"Repeats",ja:"繰り返し回数"},link:{en:"Go on with the next pattern",ja:"次のパターンへ続ける"},pidBlock:{en:"PID block",ja:"PIDブロック"},save:{en:"Save to library",ja:"ライブラリに保存"},saved:{en:"Saved as “{name}”.",ja:"「{name}」として保存しました。"},askOverwrite:{en:"Replace the schedule of this name?",ja:"同じ名前のスケジュールを置き換えますか？"},export:{en:"Export",ja:"エクスポート"},writeTo:{en:"Write to",ja:"書き込み先"},spill:{en:"Use the following patterns too",ja:"後続のパターンも使う"},review:{en:"Review and write",ja:"確認して書き込む"},comparing:{en:"Reading the controller…",ja:"コントローラを読み取っています…"},askWrite:{en:"Write to pattern {number}?",ja:"パターン {number} に書き込みますか？"},write:{en:"Write",ja:"書き込む"},writing:{en:"Writing to the controller…",ja:"コントローラに書き込んでいます…"},written:{en:"Written to pattern {number}.",ja:"パターン {number} に書き込みました。"},noDifferences:{en:"Pattern {number} already holds this schedule.",ja:"パターン {number} は、すでにこのスケジュールと同じです。"},differences:{en:"Differences",ja:"変更点"},rounded:{en:"Rounded to fit the controller",ja:"コントローラに合わせて丸めた値"},on:{en:"On",ja:"オン"},off:{en:"Off",ja:"オフ"},changeRunning:{en:"Change the firing that is running",ja:"運転中の焼成を変更する"},pastFirings:{en:"Past firings",ja:"焼成履歴"},noFirings:{en:"No firing has been logged yet.",ja:"焼成の記録はまだありません。"},showMore:{en:"Show more",ja:"さらに表示"},downloadCsv:{en:"Download CSV",ja:"CSVをダウンロード"}},x0={standby:{en:"Standby",ja:"待機中"},running:{en:"Running",ja:"運転中"},hold:{en:"On hold",ja:"ホールド中"},wait:{en:"Waiting",ja:"ウエイト中"},ended:{en:"Ended",ja:"終了"}},z4={run:{en:"Run",ja:"運転"},hold:{en:"Hold",ja:"ホールド"},resume:{en:"Resume",ja:"再開"},advance:{en:"Advance",ja:"アドバンス"},stop:{en:"Stop",ja:"停止"}},oC={running:x0.running,finished:{en:"Finished",ja:"完了"},stopped:{en:"Stopped",ja:"停止"},interrupted:{en:"Interrupted",ja:"中断"},unknown:{en:"End not seen",ja:"終了未確認"}},s7={hold:x0.hold,wait:x0.wait,gap:{en:"Not monitored",ja:"監視なし"},alarm:{en:"Alarm",ja:"警報"},edit:{en:"Pattern changed",ja:"パターン変更"}},aC={setpoint:x.target,time:x.time,wait:x.wait,pid_block:x.pidBlock,wait_band:x.waitBand,repeat:x.repeat,link:x.link};var v7="—";function M2(H,V,C,L=1){return V===null?v7:`${S5(H,V,L)} ${C??""}`}function x7(H,V){return V===null?X1(H.language,x.endless):$2(H,V)}function D3(H,V,C){return u`<div>
    <dt>${H}</dt>
    <dd>${V}${C?u`<small>${C}</small>`:""}</dd>
  </div>`}function u7(H,V){return H?.translation_key===V}var s2=A1`
  .stack { display: flex; flex-direction: column; gap: 12px; }
  .facts { display: flex; flex-wrap: wrap; gap: 12px 32px; margin: 0; }
  .facts dt, .facts small { display: block; color: var(--muted); font-size: 13px; }
  .facts dd { margin: 0; font-size: 20px; line-height: 28px; font-variant-numeric: tabular-nums; }
  .facts small { line-height: 18px; }
  label.check { flex-direction: row; align-items: center; gap: 6px; min-height: 36px; font-size: 14px; }
  input[type="checkbox"] { width: 18px; height: 18px; }
  summary { padding: 8px 0; font-weight: 500; cursor: pointer; }
  ul.plain { padding: 0; list-style: none; }
`;var FL=["original","planned","actual"],EL={original:[2,4],planned:[7,5],actual:[]},AC=86400,DL=[1,5,15,30,60,300,600,900,1800].concat([1,2,3,4,6,12].map(H=>H*3600)).concat([1,2,5,10,20,50,100,1e3].map(H=>H*AC));function nC(H,V){let C=Number.NEGATIVE_INFINITY;return[H.map(e=>(C=Math.max(e,C+.001),C)),V]}function Q4(H,[V,C]=[[],[]]){return nC([...V,...H.map(([L])=>L)],[...C,...H.map(([,L])=>L)])}function $L(H,V){let C=Math.round(H),L=[Math.floor(C/60)%60,...V?[C%60]:[]];return[Math.floor(C/3600),...L.map(e=>String(e).padStart(2,"0"))].join(":")}var a5=class extends p1{constructor(){super(...arguments);this.curve=[];this.unit=null;this.pointed=null;this.look="";this.data=[[]];this.lines=[];this.resizing=new ResizeObserver(()=>this.plot?.setSize(this.size))}connectedCallback(){super.connectedCallback(),this.resizing.observe(this),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect(),this.plot?.destroy(),this.plot=void 0}willUpdate(C){if(this.hasUpdated&&!C.has("firing")&&!C.has("curve"))return;let L=this.tables();this.lines=FL.filter(e=>L[e]),this.data=G1.join(this.lines.map(e=>L[e]))}updated(){let{themes:C,locale:L}=this.hass,e=JSON.stringify([C.darkMode,L,this.lines,this.unit]);this.isConnected&&(!this.plot||e!==this.look?(this.look=e,this.plot?.destroy(),this.plot=new G1(this.options(),this.data,this.box)):this.plot.data!==this.data&&this.plot.setData(this.data))}render(){let[C,...L]=this.data,e=L.flat().filter(d=>typeof d=="number"),[M,t]=[Math.min,Math.max].map(d=>M2(this.hass,e.length?d(...e):null,this.unit)),o=C[this.pointed??-1],A=new Set(this.firing?.spans.map(d=>d.kind));return u`
      <div id="plot" role="img" aria-label=${this.say(x.chart,{low:M,high:t})}></div>
      <div class="row legend ${this.firing?"":"lone"}">
        ${this.lines.map((d,v)=>{let l=L[v]?.[this.pointed??-1];return u`<span>
            <i class=${d}></i>${this.say(x[d])}
            ${typeof l=="number"?u`<b>${M2(this.hass,l,this.unit)}</b>`:g}
          </span>`})}
        ${[...A].map(d=>u`<span><i class="span ${d}"></i>${this.say(s7[d])}</span>`)}
        ${o===void 0?g:u`<span class="muted">${this.timeLabel(o,1)}</span>`}
      </div>
    `}get size(){return{width:Math.max(this.box.clientWidth,100),height:this.box.clientHeight||200}}tables(){let{firing:C}=this;if(!C)return{planned:Q4(this.curve)};let{time:L,planned:e,actual:M}=C.samples,t="ahead"in C;return{original:t?void 0:Q4(C.plan),planned:Q4(t?C.ahead:[],[L,e]),actual:nC(L,M)}}colour(C){return getComputedStyle(this.renderRoot.querySelector(C)??this).color}timeLabel(C,L){return this.firing?L>=AC?J2(this.hass,C,{month:"numeric",day:"numeric"}):J2(this.hass,C,{timeStyle:L<60?"medium":"short"}):$L(C,L<60)}options(){let C=l4(this.hass),L={stroke:"rgb(128 128 128 / 20%)",width:1},e={stroke:()=>this.colour("#plot"),font:`12px ${getComputedStyle(this).fontFamily}`,grid:L,ticks:{show:!1}};return{...this.size,padding:[10,24,0,0],legend:{show:!1},cursor:{y:!1,drag:{x:!1,y:!1},points:{show:!1}},scales:{x:{time:!!this.firing}},...C&&{tzDate:M=>G1.tzDate(new Date(M*1e3),C)},axes:[{...e,size:28,space:this.firing?76:56,...!this.firing&&{incrs:DL},values:(M,t,o,A,d)=>t.map(v=>this.timeLabel(v,d))},{...e,size:62,values:(M,t)=>t.map(o=>`${S5(this.hass,o,2)} ${this.unit??""}`)}],series:[{},...this.lines.map(M=>({stroke:()=>this.colour(`i.${M}`),width:M==="original"?1.5:2,dash:this.firing?EL[M].map(t=>t*devicePixelRatio):[],points:{show:!1}}))],hooks:{drawAxes:[M=>this.shadeSpans(M)],setCursor:[M=>{this.pointed=M.cursor.idx??null}]}}}shadeSpans(C){let{ctx:L,bbox:e}=C,M=t=>Math.min(Math.max(C.valToPos(t,"x",!0),e.left),e.left+e.width);L.save(),L.globalAlpha=.2;for(let{kind:t,start:o,end:A}of this.firing?.spans??[]){let d=A??this.firing?.samples.time.at(-1)??o;L.fillStyle=this.colour(`i.${t}`),L.fillRect(M(o),e.top,Math.max(M(d)-M(o),3),e.height)}L.restore()}};a5.styles=[v1,U0(iC),A1`
      #plot { position: relative; height: var(--chart-height, 260px); color: var(--muted); }
      /* Out of the flow, so that the canvas never keeps the card from getting narrower. */
      .uplot { position: absolute; font-family: inherit; }
      .legend { gap: 2px 16px; min-height: 20px; font-size: 13px; font-variant-numeric: tabular-nums; }
      .legend span { display: inline-flex; align-items: center; gap: 6px; }
      i { width: 18px; border-top: 2px solid; }
      i.original { color: var(--muted); border-top-style: dotted; }
      i.planned { color: var(--accent); border-top-style: dashed; }
      .lone i { border-top-style: solid; }
      i.actual { color: color-mix(in srgb, #f4511e 85%, var(--primary-text-color)); }
      i.span { width: 12px; height: 12px; border: 0; background: currentColor; opacity: 0.4; }
      i.hold { color: var(--warning-color); }
      i.wait { color: var(--primary-color); }
      i.gap { color: var(--muted); }
      i.alarm { color: var(--error-color); }
      i.edit { color: var(--success-color); }
    `],W([f1({attribute:!1})],a5.prototype,"curve",2),W([f1({attribute:!1})],a5.prototype,"firing",2),W([f1({attribute:!1})],a5.prototype,"unit",2),W([i1()],a5.prototype,"pointed",2),W([X0("#plot")],a5.prototype,"box",2);x1("panel-instruments-chart",a5);var C5=Z5(class extends Y2{constructor(H){if(super(H),H.type!==t5.PROPERTY&&H.type!==t5.ATTRIBUTE&&H.type!==t5.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!w6(H))throw Error("`live` bindings can only contain a single expression")}render(H){return H}update(H,[V]){if(V===e2||V===g)return V;let C=H.element,L=H.name;if(H.type===t5.PROPERTY){if(V===C[L])return e2}else if(H.type===t5.BOOLEAN_ATTRIBUTE){if(!!V===C.hasAttribute(L))return e2}else if(H.type===t5.ATTRIBUTE&&C.getAttribute(L)===V+"")return e2;return f3(H),V}});var _L={run:H4,hold:V6,resume:H4,advance:e6,stop:M6},NL={run:"primary",resume:"primary",stop:"danger"},g5=class extends p1{constructor(){super(...arguments);this.busy=0}render(){let{commands:C,selectable:L,pattern:e}=this.status,M=this.choosing??e;return u`<div class="stack">
      <div class="row" aria-busy=${this.busy>0}>
        ${C.includes("run")?u`<select aria-label=${this.say(x.pattern)} @change=${this.choose}>
                ${L.map(t=>u`<option value=${t} .selected=${C5(t===M)}>
                    ${this.say(x.patternNumber,{number:t})}
                  </option>`)}
              </select>`:g}
        ${C.map(t=>u`<button class=${NL[t]??""} @click=${()=>this.press(t)}>
            ${g1(_L[t])}${this.say(z4[t])}
          </button>`)}
      </div>
      ${this.failure?F1("problem",this.failure):g}
    </div>`}async choose(C){let L=Number(C.target.value);this.choosing=L,await this.work(()=>this.call("program/select",{pattern:L})),this.choosing===L&&(this.choosing=void 0)}async press(C){this.busy&&C!=="stop"||await this.work(async()=>{let L=await this.confirm(C);L&&await this.call("program/command",{command:C,...L})})}async confirm(C){let{pattern:L,step:e}=this.status,M=this.say(z4[C]);if(C==="run"){let t=await this.call("program/preview",{pattern:L}),o=this.say(x.askRun,{number:t.patterns.join(" → ")});return await t2(this,{title:o,body:this.renderPreview(t),action:M})&&{pattern:L,fingerprint:t.fingerprint}}if(C==="advance"){let t=this.say(x.askAdvance,{step:e??""});return await t2(this,{title:t,body:this.say(x.advanceBody),action:M})&&{pattern:L,step:e}}if(C==="stop"){let[t,o]=[this.say(x.askStop),this.say(x.stopBody)];return await t2(this,{title:t,body:o,action:M,danger:!0})&&{}}return{}}renderPreview({name:C,peak:L,unit:e,seconds:M}){if(L===null)return this.say(x.emptyPattern);let t=[[x.name,C??this.say(x.unnamed)],[x.peak,M2(this.hass,L,e)],[x.length,x7(this.hass,M)]];return u`<table>
      ${t.map(([o,A])=>u`<tr><th scope="row">${this.say(o)}</th><td>${A}</td></tr>`)}
    </table>`}async work(C){this.busy+=1,await this.attempt(C),this.busy-=1}call(C,L){return C2(this.hass,{type:C,device_id:this.deviceId,...L})}};g5.styles=[v1,s2,A1`
      @container (max-width: 480px) {
        :host { width: 100%; }
        .row > * { flex: 1 1 auto; }
        button { gap: 4px; padding: 0 8px; }
      }
    `],W([f1()],g5.prototype,"deviceId",2),W([f1({attribute:!1})],g5.prototype,"status",2),W([i1()],g5.prototype,"busy",2),W([i1()],g5.prototype,"choosing",2);x1("panel-instruments-controls",g5);var IL=150,Z7=class{constructor(V,C,L){this.host=V;this.command=C;this.occasion=L;V.addController(this)}hostUpdated(){let V=this.command(),C=JSON.stringify([V,this.occasion()]);C!==this.asked&&(this.asked=C,clearTimeout(this.timer),this.timer=window.setTimeout(()=>this.check(V,C),IL))}async check(V,C){let{hass:L}=this.host,e=await C2(L,V).catch(M=>E5(L,M));C===this.asked&&(typeof e=="string"?this.error=e:(this.error=void 0,this.value=e,e.curve.length&&(this.drawable=e)),this.host.requestUpdate())}};function c7(H={}){return{setpoint:String(H.setpoint??""),pace:H.hold?"hold":H.rate===void 0?"time":"rate",time:H.time?.replace(/^(\d+:\d\d):00$/,"$1")??"",rate:String(H.rate??""),wait:H.wait??!1,pid_block:H.pid_block}}function J4(H,V){return{name:H.name??"",unit:H.unit,rows:H.steps.length?H.steps.map(C=>c7(C)):[c7()],start:String(H.start??""),wait_band:String(H.wait_band??""),repeat:String(H.repeat??""),link:H.link??!1,pattern:V,spill:!1,unsaved:!1}}function h7({name:H,unit:V,rows:C,start:L,wait_band:e,repeat:M,link:t}){let o=C.map(({setpoint:A,pace:d,wait:v,pid_block:l,...m})=>({setpoint:A,[d]:d==="hold"||m[d],wait:v,pid_block:l}));return{name:H,unit:V,steps:o,start:L,wait_band:e,repeat:M,link:t}}var K4=new Map,q4=new Set,Y4=H=>`${S1}.draft.1.${H}`;function WL(H){try{let V=JSON.parse(sessionStorage.getItem(Y4(H))??"");return h7(V),{draft:V}}catch{return{}}}function UL(H,V){try{V.unsaved?sessionStorage.setItem(Y4(H),JSON.stringify(V)):sessionStorage.removeItem(Y4(H))}catch{}}var S7=class{constructor(V){this.host=V;V.addController(this)}hostConnected(){q4.add(this.host),this.host.requestUpdate()}hostDisconnected(){q4.delete(this.host)}get value(){let{deviceId:V}=this.host,C=K4.get(V)??WL(V);return K4.set(V,C),C}update(V){K4.set(this.host.deviceId,{...this.value,...V}),V.draft&&UL(this.host.deviceId,V.draft);for(let C of q4)C.requestUpdate()}};var u0=class extends p1{render(){let{notes:V,patterns:C,differences:L,rounded:e}=this.review,M=e.map(({exact:t,written:o,...A})=>({...A,old:t,new:o}));return u`<div class="stack" tabindex="0" role="group" aria-label=${this.say(x.differences)}>
      ${V.length?F1("info",V.map(t=>u`<p>${t}</p>`)):g}
      ${C.map(t=>this.renderTable(this.say(x.patternNumber,{number:t}),L.filter(({pattern:o})=>o===t)))}
      ${this.renderTable(this.say(x.rounded),M)}
    </div>`}renderTable(V,C){if(!C.length)return g;let L=new Set(C.map(({step:e})=>e));return u`<section>
      <h3>${V}</h3>
      <table>
        ${[...L].map(e=>u`<tr>
            <th scope="row">${e?`${this.say(x.step)} ${e}`:this.say(x.pattern)}</th>
            <td><div>${C.filter(M=>M.step===e).map(M=>this.renderChange(M))}</div></td>
          </tr>`)}
      </table>
    </section>`}renderChange({field:V,old:C,new:L}){let e=aC[V];return u`<span class="muted">${e?this.say(e):V}</span>
      <span><span class="muted">${this.shown(V,C)} →</span> <b>${this.shown(V,L)}</b></span>`}shown(V,C){return typeof C=="boolean"?this.say(C?x.on:x.off):typeof C=="string"?C==="hold"?this.say(x.forEver):C:V==="setpoint"||V==="wait_band"?M2(this.hass,C,this.review.unit,3):String(C)}};u0.styles=[v1,s2,A1`
      .stack { max-height: calc(100dvh - 300px); min-height: 80px; overflow-y: auto; }
      th { width: 1%; white-space: nowrap; vertical-align: baseline; }
      th, td { padding: 6px 12px 6px 0; }
      td div { display: grid; grid-template-columns: minmax(4em, auto) 1fr; gap: 0 12px; }
      b { font-weight: 500; }
      p + p { margin-top: 6px; }
    `],W([f1({attribute:!1})],u0.prototype,"review",2);x1("panel-instruments-differences",u0);var jL=2e6;function GL(H){return new Promise((V,C)=>{let L=new FileReader;L.onload=()=>V(String(L.result).split(",")[1]??""),L.onerror=()=>C(L.error),L.readAsDataURL(H.slice(0,jL))})}var A5=class extends p1{constructor(){super(...arguments);this.reading=!1}render(){let C=(L,e,M,t)=>u`<button aria-expanded=${t??g} @click=${()=>this.attempt(async()=>M())}>
        ${g1(e)}${this.say(L)}
      </button>`;return u`<div class="stack">
      <div class="row sources" role="group" aria-labelledby="label">
        <span id="label" class="muted">${this.say(x.loadFrom)}</span>
        ${C(x.library,j9,()=>this.toggleLibrary(),!!this.library)}
        ${C(x.file,Y9,()=>this.picker.click())}
        ${C(x.clipboard,Q9,()=>this.fromClipboard())}
        ${C(x.controller,H6,()=>this.fromController())}
        <input type="file" hidden @change=${()=>this.attempt(()=>this.fromFile())} />
      </div>
      ${this.renderLibrary()}
      ${this.reading?F1("info",this.say(x.comparing)):g}
      ${this.failure?F1("problem",this.failure):g}
    </div>`}renderLibrary(){return this.library?this.library.length?u`<ul class="plain">
      ${this.library.map(C=>{let L=C.name??"",e=this.say(x.deleteNamed,{name:L});return u`<li>
          <button class="plain grow" @click=${()=>this.deliver({schedule:C,notes:[]})}>
            ${L}<small class="muted">${this.say(x.stepCount,{count:C.steps.length})}</small>
          </button>
          ${this.status.may_save?u`<button class="plain" aria-label=${e} title=${e}
                  @click=${()=>this.attempt(()=>this.deleteSchedule(L))}>${g1(K9)}</button>`:g}
        </li>`})}
    </ul>`:F1("info",this.say(x.emptyLibrary)):g}async toggleLibrary(){this.library=this.library?void 0:await this.listSchedules()}async listSchedules(){let C=`${S1}.list_schedules`;return(await e5(this.hass,C,{},!0)).schedules}async deleteSchedule(C){let[L,e]=[this.say(x.askDelete),this.say(x.delete)];await t2(this,{title:L,body:C,action:e,danger:!0})&&(await e5(this.hass,`${S1}.delete_schedule`,{name:C}),this.library=await this.listSchedules())}async fromFile(){let C=this.picker.files?.[0];this.picker.value="",C&&await this.read(C,C.name.replace(/\.\w+$/,""))}async fromClipboard(){let C=await t2(this,{title:this.say(x.pasteTitle),body:u`<label>${this.say(x.pasteHere)}<textarea name="text" rows="8" wrap="off" required></textarea></label>`,action:this.say(x.load)});C&&await this.read(new Blob([String(C.get("text"))]))}async read(C,L){let e={type:"program/import",language:this.hass.language,file:await GL(C)},M=await C2(this.hass,e).catch(async t=>{if(!u7(t,"schedule_needs_unit"))throw t;let o=await this.askUnit();return o?C2(this.hass,{...e,unit:o}):void 0});M&&(M.schedule.name??=L,this.deliver(M))}async askUnit(){return(await t2(this,{title:this.say(x.askUnit),body:u`<p>${this.say(x.unitBody)}</p>
        <div class="row" role="radiogroup" aria-label=${this.say(x.unit)}>
          ${["°C","°F"].map(L=>u`<label class="grow" style="flex-direction: row; font-size: 16px"><input type="radio" name="unit" value=${L} required />${L}</label>`)}
        </div>`,action:this.say(x.load)}))?.get("unit")}async fromController(){let C=await t2(this,{title:`${this.say(x.loadFrom)}: ${this.say(x.controller)}`,body:u`<label>${this.say(x.pattern)}<select name="pattern">
        ${this.status.patterns.map(e=>u`<option ?selected=${e===this.status.pattern}>${e}</option>`)}
      </select></label>`,action:this.say(x.load)});if(!C)return;let L=Number(C.get("pattern"));this.reading=!0;try{let e={type:"program/load",device_id:this.deviceId,pattern:L};this.deliver({...await C2(this.hass,e),pattern:L})}finally{this.reading=!1}}deliver(C){this.library&&this.renderRoot.querySelector("button")?.focus(),this.library=void 0,this.dispatchEvent(new CustomEvent("loaded",{detail:C}))}};A5.styles=[v1,s2,A1`
      .sources button { padding: 0 12px; }
      @container (max-width: 480px) {
        .sources { display: grid; grid-template-columns: 1fr 1fr; }
        #label { grid-column: span 2; font-size: 13px; }
      }
      ul { max-height: 260px; overflow-y: auto; border: 1px solid var(--divider-color); border-radius: 8px; }
      li { display: flex; align-items: center; padding: 4px; }
      li + li { border-top: 1px solid var(--divider-color); }
      li button.grow { justify-content: space-between; gap: 12px; white-space: normal; text-align: start; overflow-wrap: anywhere; }
      li small { flex: none; font-weight: 400; }
    `],W([f1()],A5.prototype,"deviceId",2),W([f1({attribute:!1})],A5.prototype,"status",2),W([i1()],A5.prototype,"library",2),W([i1()],A5.prototype,"reading",2),W([X0("input[type=file]")],A5.prototype,"picker",2);x1("panel-instruments-sources",A5);var dC={time:x.time,rate:x.rate,hold:x.forEver},J5=class extends p1{constructor(){super(...arguments);this.rows=[];this.unit=null}render(){return u`<div class="stack">
      <table>
        <thead>
          <tr>
            <th class="number"><span class="unseen">${this.say(x.step)}</span></th>
            <th>${this.say(x.target)} ${this.unit}</th>
            <th class="pace">${this.say(x.by)}</th>
            <th>${this.say(x.timeOrRate)}</th>
            <th class="result">${this.say(x.worksOutAs)}</th>
            <th class="wait">${this.say(x.wait)}</th>
            <th class="arrange"><span class="unseen">${this.say(x.arrange)}</span></th>
          </tr>
        </thead>
        <tbody>${this.rows.map((C,L)=>this.renderRow(C,L))}</tbody>
      </table>
      <div class="row">
        <button id="add" @click=${()=>this.insert(this.rows.length)}>
          ${g1(V4)}${this.say(x.addStep)}
        </button>
        <p class="muted">${this.say(x.waitHelp)}</p>
      </div>
    </div>`}renderRow(C,L){let e=L+1,M=m=>this.say(x.ofStep,{what:this.say(m),step:e}),t=this.problemOf(C,e),o=m=>this.change(this.rows.with(L,{...C,...m})),A=(m,c,h)=>{let b=t&&t.field==="setpoint"==(m==="setpoint");return u`<input
        type="text"
        autocomplete="off"
        aria-label=${M(c)}
        aria-invalid=${b?"true":"false"}
        aria-describedby=${b?`problem-${e}`:g}
        placeholder=${h}
        .value=${C5(C[m])}
        @input=${F=>o({[m]:F.target.value})}
      />`},d=`${this.unit??""}/h`,v=C.pace==="time"?this.say(x.timeExample):d,l=(m,c,h)=>{let b=this.say(m,{step:e});return u`<button class="plain" aria-label=${b} title=${b} @click=${h}>${g1(c)}</button>`};return u`
      <tr class="step">
        <th scope="row">${e}</th>
        <td>${A("setpoint",x.target,this.unit??"")}</td>
        <td>
          <select
            aria-label=${M(x.by)}
            @change=${m=>o({pace:m.target.value})}
          >
            ${Object.entries(dC).map(([m,c])=>u`<option value=${m} .selected=${C5(m===C.pace)}>${m==="rate"?d:this.say(c)}</option>`)}
          </select>
        </td>
        <td>${C.pace==="hold"?g:A(C.pace,dC[C.pace],v)}</td>
        <td class="result">${this.otherPace(C,L)}</td>
        <td class="wait">
          <input
            type="checkbox"
            aria-label=${M(x.wait)}
            .checked=${C5(C.wait)}
            @change=${()=>o({wait:!C.wait})}
          />
        </td>
        <td class="arrange">${l(x.insertStep,V4,()=>this.insert(L))}${l(x.removeStep,z9,()=>this.removeRow(L))}</td>
      </tr>
      ${t?u`<tr><td></td><td class="error" colspan="5" id="problem-${e}">${t.message}</td></tr>`:g}
    `}problemOf(C,L){if(C.setpoint||C.time||C.rate)return this.checked?.problems.find(e=>e.step===L)}otherPace(C,L){let{seconds:e=null,rate:M=null}=this.checked?.paces[L]??{};return C.pace==="rate"?e===null?"":$2(this.hass,e):M?M2(this.hass,M,`${this.unit}/h`,0):""}async insert(C){let L=this.rows[C-1]?.pace==="rate"?"rate":"time";this.change(this.rows.toSpliced(C,0,{...c7(),pace:L})),await this.updateComplete,this.renderRoot.querySelectorAll("tr.step")[C]?.querySelector("input")?.focus()}removeRow(C){this.change(this.rows.toSpliced(C,1)),C===this.rows.length&&this.renderRoot.querySelector("#add")?.focus()}change(C){this.rows=C,this.dispatchEvent(new CustomEvent("rows-changed",{detail:C}))}};J5.styles=[v1,s2,A1`
      :host { container-type: inline-size; }
      table { table-layout: fixed; }
      th, td { padding: 3px 2px; border: 0; }
      thead th { vertical-align: bottom; }
      input[type="text"], select { width: 100%; padding: 6px; }
      select { padding-inline: 2px; }
      .number { width: 22px; }
      .pace { width: 74px; }
      .wait { width: 34px; text-align: center; }
      .arrange { width: 60px; white-space: nowrap; }
      .arrange button { width: 28px; padding: 0; color: var(--muted); vertical-align: middle; }
      .wait input { margin: 0; vertical-align: middle; }
      .result { display: none; color: var(--muted); font-size: 13px; }
      td.error { padding-top: 0; font-size: 13px; }
      p { font-size: 13px; }
      @container (min-width: 480px) {
        th, td { padding: 3px 4px; }
        .pace { width: 100px; }
        .wait { width: 44px; }
        .arrange { width: 80px; }
        .arrange button { width: 36px; }
        .result { display: table-cell; }
      }
    `],W([f1({attribute:!1})],J5.prototype,"rows",2),W([f1({attribute:!1})],J5.prototype,"unit",2),W([f1({attribute:!1})],J5.prototype,"checked",2);x1("panel-instruments-steps",J5);var zL={start:x.start,wait_band:x.waitBand,repeat:x.repeat},$3=class extends p1{constructor(){super(...arguments);this.kept=new S7(this);this.checker=new Z7(this,()=>this.command("program/check"),()=>[this.hass.connected,this.status.online,this.status.unit])}get draft(){let{unit:C,pattern:L}=this.status;return this.kept.value.draft??J4({unit:C??"°C",steps:[]},L??1)}render(){let{draft:C,hass:L,status:e}=this,M=this.checker.value,t=M?.problems.filter(({step:o,field:A})=>!o&&!A)??[];return u`<div class="stack">
      <panel-instruments-sources .hass=${L} .deviceId=${this.deviceId} .status=${e}
        @loaded=${o=>this.load(o.detail)}></panel-instruments-sources>
      <div class="panes">
        <div class="stack">
          <div class="row fields">
            ${this.renderField("name",x.name)}
            ${this.renderChoice(x.unit,new Set(["°C","°F",C.unit,e.unit]),C.unit,o=>this.edit({unit:o}))}
          </div>
          <panel-instruments-steps .hass=${L} .rows=${C.rows} .unit=${C.unit} .checked=${M}
            @rows-changed=${o=>this.edit({rows:o.detail})}></panel-instruments-steps>
          ${this.renderMore()}
        </div>
        ${this.renderPreview()}
      </div>
      ${t.map(({message:o})=>F1("warning",o))}
      ${this.checker.error&&L.connected?F1("problem",this.checker.error):g}
      ${this.renderActions()} ${this.renderActivity()}
    </div>`}renderPreview(){let C=this.checker.drawable;return C?u`<div class="stack preview">
      <dl class="facts">
        ${D3(this.say(x.peak),M2(this.hass,C.peak,C.unit))}
        ${D3(this.say(x.length),x7(this.hass,C.seconds))}
      </dl>
      <panel-instruments-chart .hass=${this.hass} .curve=${C.curve} .unit=${C.unit}></panel-instruments-chart>
    </div>`:g}renderMore(){let C=this.checker.value?.problems.find(({step:L,field:e})=>!L&&e);return u`<details ?open=${!!C||this.draft.link||this.isMoreOpen}>
      <summary class="muted">${this.say(x.more)}</summary>
      <div class="row fields more">
        ${Object.entries(zL).map(([L,e])=>this.renderField(L,e,C?.field===L))}
        ${this.renderSwitch("link",x.link)}
      </div>
      <p id="problem" class="error">${C?.message}</p>
    </details>`}get isMoreOpen(){return this.renderRoot.querySelector("details")?.open??!1}renderActions(){let{draft:C,status:L}=this,e=this.checker.value,M=C.spill||(e?.patterns??1)>1;return u`<div class="row fields">
      ${L.may_save?u`<button @click=${()=>this.run(()=>this.save())}>${this.say(x.save)}</button>`:g}
      <button ?disabled=${!e?.schedule} @click=${this.exportFile}>${this.say(x.export)}</button>
      <div class="row fields write">
        ${M?this.renderSwitch("spill",x.spill):g}
        ${this.renderChoice(x.writeTo,L.patterns,C.pattern,t=>this.kept.update({draft:{...C,pattern:Number(t)}}),t=>this.say(x.patternNumber,{number:t}))}
        <button class="primary" @click=${()=>this.run(()=>this.write())}>${this.say(x.review)}</button>
      </div>
    </div>`}renderReview(C){let L=u`<label style="flex-direction: row; color: inherit; font: inherit">
      <input type="checkbox" name="overwrite_running" required />${this.say(x.changeRunning)}
    </label>`;return u`<panel-instruments-differences .hass=${this.hass} .review=${C}></panel-instruments-differences>
      ${C.running?F1("warning",L):g}`}renderActivity(){let{activity:C}=this.kept.value;if(!C)return g;let{tone:L,text:e}=C;if(L!=="busy")return F1(L,e);let[M,t]=this.status.progress??[],o=u`<progress aria-label=${e} value=${M??g} max=${t||1}></progress>`;return F1("info",u`${e}${o}`)}renderField(C,L,e=!1){return u`<label class=${C==="name"?"grow":""}>${this.say(L)}<input
      type="text"
      autocomplete="off"
      aria-invalid=${e}
      aria-describedby=${e?"problem":g}
      .value=${C5(this.draft[C])}
      @input=${M=>this.edit({[C]:M.target.value})}
    /></label>`}renderSwitch(C,L){let e=this.draft[C];return u`<label class="check">
      <input type="checkbox" .checked=${C5(e)} @change=${()=>this.edit({[C]:!e})} />${this.say(L)}
    </label>`}renderChoice(C,L,e,M,t=String){return u`<label>${this.say(C)}<select
      aria-label=${this.say(C)}
      @change=${o=>M(o.target.value)}
    >
      ${[...L].map(o=>o===null?g:u`<option value=${o} .selected=${C5(o===e)}>${t(o)}</option>`)}
    </select></label>`}get isBusy(){return this.kept.value.activity?.tone==="busy"}edit(C){let L=this.isBusy?this.kept.value.activity:void 0;this.kept.update({draft:{...this.draft,...C,unsaved:!0},activity:L})}async load({schedule:C,notes:L,pattern:e}){let[M,t]=[this.say(x.askDiscard),this.say(x.discardBody)],o=this.say(x.replace);this.draft.unsaved&&!await t2(this,{title:M,body:t,action:o,danger:!0})||(this.checker.drawable=void 0,this.kept.update({draft:J4(C,e??this.draft.pattern)}),this.isBusy||this.report("info",L.join(" ")))}report(C,L){this.kept.update({activity:L?{tone:C,text:L}:void 0})}async run(C){if(!this.isBusy)try{this.report("info",await C())}catch(L){this.report("problem",await E5(this.hass,L))}}markSafe(C){C===this.draft&&this.kept.update({draft:{...C,unsaved:!1}})}async save(){let{draft:C}=this,L=e=>e5(this.hass,`${S1}.save_schedule`,{name:C.name,schedule:h7(C),overwrite:e});try{await L(!1)}catch(e){if(!u7(e,"schedule_exists"))throw e;let[M,t]=[this.say(x.askOverwrite),this.say(x.replace)];if(!await t2(this,{title:M,body:C.name,action:t,danger:!0}))return;await L(!0)}return this.markSafe(C),this.say(x.saved,{name:C.name})}async write(){let{draft:C,hass:L}=this,e=this.command("program/review");this.report("busy",this.say(x.comparing));let M=await C2(L,e),t=M.patterns.join(", "),o=d=>C2(L,{...e,type:"program/write",fingerprint:M.fingerprint,overwrite_running:d});if(!M.differences.length)return await o(!1),this.say(x.noDifferences,{number:t});this.report("info");let A=await t2(this,{title:this.say(x.askWrite,{number:t}),body:this.renderReview(M),action:this.say(x.write),danger:M.running});if(A)return this.report("busy",this.say(x.writing)),await o(A.has("overwrite_running")),this.markSafe(C),this.say(x.written,{number:t})}exportFile(){let C=JSON.stringify(this.checker.value?.schedule,null,2),L=document.createElement("a");L.href=`data:application/json;charset=utf-8,${encodeURIComponent(C)}`,L.download=`${this.draft.name||"schedule"}.json`,L.click()}command(C){let{pattern:L,spill:e}=this.draft,{language:M}=this.hass;return{type:C,device_id:this.deviceId,schedule:h7(this.draft),pattern:L,spill:e,language:M}}};$3.styles=[v1,s2,A1`
      :host { container-type: inline-size; }
      .panes { display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px 32px; align-items: start; }
      .more label:not(.check) { width: 104px; }
      .write { margin-inline-start: auto; }
      panel-instruments-chart { --chart-height: 200px; }
      progress { display: block; width: 100%; margin-top: 4px; accent-color: var(--accent); }
      @container (max-width: 480px) {
        .write, .write .check { width: 100%; }
        button { flex: 1; }
      }
      @container (min-width: 860px) {
        .panes { grid-template-columns: minmax(0, 6fr) minmax(0, 5fr); }
        .preview { position: sticky; top: 72px; }
        panel-instruments-chart { --chart-height: 260px; }
      }
    `],W([f1()],$3.prototype,"deviceId",2),W([f1({attribute:!1})],$3.prototype,"status",2);x1("panel-instruments-editor",$3);var QL=10,n5=class extends p1{constructor(){super(...arguments);this.limit=QL;this.opened={}}willUpdate(C){(["deviceId","running","limit"].some(e=>C.has(e))||!this.hasUpdated)&&this.attempt(()=>this.readList())}render(){let{firings:C}=this,L=this.failure?g:u`<p class="muted">${this.say($1.loading)}</p>`;return u`<div class="stack">
      ${this.failure?F1("problem",this.failure):g}
      ${C?u`<div>${g3(C,({id:e})=>e,this.renderFiring.bind(this))}</div>`:L}
      ${C?.length===0?u`<p class="muted">${this.say(x.noFirings)}</p>`:g}
      ${C?.length===this.limit?u`<div><button @click=${this.showMore}>${this.say(x.showMore)}</button></div>`:g}
    </div>`}renderFiring({id:C,name:L,pattern:e,started:M,duration:t,peak:o,unit:A,outcome:d}){let{hass:v}=this,l=this.opened[C],m=`firings/${C}.csv?language=${Y3(v.language)}`,c=[o0(v,M),$2(v,t),M2(v,o,A)];return u`<details @toggle=${h=>h.newState==="open"&&this.attempt(()=>this.readOne(C))}>
      <summary><span>
        <b>${L??this.say(x.patternNumber,{number:e})}</b>
        <span class=${d==="interrupted"?"error":""}>${this.say(oC[d])}</span>
        <span class="muted">${c.join(" · ")}</span>
      </span></summary>
      ${l?u`<div class="stack">
              <panel-instruments-chart .hass=${v} .firing=${l} .unit=${A}></panel-instruments-chart>
              ${l.spans.length?u`<ul class="plain">${l.spans.map(h=>this.renderSpan(h))}</ul>`:g}
              <div>
                <button @click=${()=>this.attempt(()=>u3(v,m))}>
                  ${g1(Z3)}${this.say(x.downloadCsv)}
                </button>
              </div>
            </div>`:g}
    </details>`}renderSpan({kind:C,start:L,end:e,text:M}){let t=e&&e>L?` (${$2(this.hass,e-L)})`:"";return u`<li>
      <span class="muted">${J2(this.hass,L,{timeStyle:"short"})}</span>
      ${this.say(s7[C])}${M?`: ${M}`:""}${t}
    </li>`}showMore(){this.limit*=2}async readList(){let C={type:"program/firings",device_id:this.deviceId,limit:this.limit};this.firings=await C2(this.hass,C)}async readOne(C){let L={type:"program/firing",device_id:this.deviceId,firing_id:C},e=await C2(this.hass,L);this.opened={...this.opened,[C]:e}}};n5.styles=[v1,s2,A1`
      :host { padding-inline-start: 12px; }
      details + details { border-top: 1px solid var(--divider-color); }
      summary { font-weight: 400; }
      summary > span { display: inline-flex; flex-wrap: wrap; gap: 0 16px; width: calc(100% - 24px); vertical-align: top; }
      summary b { flex: 1 1 160px; font-weight: 500; overflow-wrap: anywhere; }
      @container (min-width: 640px) { summary .muted { flex: 0 0 340px; } }
      details > .stack { padding-bottom: 12px; }
      li { font-size: 13px; overflow-wrap: anywhere; }
    `],W([f1()],n5.prototype,"deviceId",2),W([f1()],n5.prototype,"running",2),W([i1()],n5.prototype,"limit",2),W([i1()],n5.prototype,"firings",2),W([i1()],n5.prototype,"opened",2);x1("panel-instruments-past-firings",n5);var g7="panel-instruments-program",pC=["PCB1","PCD-33A"],lC={device_id:x.controller,title:x.title,hide_editor:x.hideEditor,hide_firings:x.hideFirings},f7=new Set;function mC(H,V){let{platform:C,device_id:L=""}=H.entities[V]??{};return C===S1&&pC.includes(H.devices[L]?.model??"")?L:void 0}var Z0=class extends p1{constructor(){super(...arguments);this.config={};this.status=new x3(this,()=>{let{device_id:C}=this.config;return C?{type:"program/subscribe",device_id:C}:void 0},(C,L)=>({...L,...C}))}static getConfigForm(){return{schema:[{name:"device_id",required:!0,selector:{device:{filter:pC.map(L=>({integration:S1,model:L}))}}},{name:"title",selector:{text:{}}},{name:"hide_editor",selector:{boolean:{}}},{name:"hide_firings",selector:{boolean:{}}}],computeLabel:({name:L})=>lC[L]&&u5(lC[L])}}static getStubConfig(C){return{device_id:Object.keys(C.entities).map(e=>mC(C,e)).find(Boolean)}}setConfig(C){this.config=C}getCardSize(){return 10}getGridOptions(){return{columns:"full",min_columns:12}}render(){let{device_id:C,title:L}=this.config;if(!C)return u`<div class="card">${F1("info",this.say(x.chooseController))}</div>`;let e=this.status.value,M=!!(this.hass.connected&&this.status.current&&e?.online);return u`<div class="card">
      <header>
        <div class="grow">
          <h2>${L||L2(this.hass,C)}</h2>
          ${e?.pattern?u`<p class="muted">${this.patternTitle(e.pattern,e.name)}</p>`:g}
        </div>
        ${e?this.renderState(e,M):g}
      </header>
      ${this.renderProblem(this.status)}
      ${e?R6(C,this.renderBody(C,e,M)):g}
      ${e||this.status.error?g:u`<p class="muted">${this.say($1.loading)}</p>`}
    </div>`}patternTitle(C,L){return[this.say(x.patternNumber,{number:C}),L].filter(Boolean).join(" · ")}renderState({state:C,online:L},e){let M=e?C:null,t=M?x0[M]:L?x.unknown:x.silent;return u`<span class="state ${M??"silent"}" role="status">${this.say(t)}</span>`}renderBody(C,L,e){let{hass:M,config:t}=this,{firing:o,curve:A,may_control:d}=L,v=u`<panel-instruments-controls .hass=${M} .deviceId=${C} .status=${L}></panel-instruments-controls>`,l=u`<panel-instruments-chart .hass=${M} .firing=${o} .curve=${A}
      .unit=${o?o.unit:L.unit}></panel-instruments-chart>`,m=u`<panel-instruments-editor .hass=${M} .deviceId=${C} .status=${L}></panel-instruments-editor>`,c=u`<panel-instruments-past-firings .hass=${M} .deviceId=${C} .running=${o&&`${o.id} ${o.name}`}></panel-instruments-past-firings>`;return u`
      <div class="now">${this.renderFacts(L,e)}${d&&e?v:g}</div>
      ${o||A.length?l:g}
      ${d&&!t.hide_editor?this.renderSection(C,x.editor,m):g}
      ${t.hide_firings?g:this.renderSection(C,x.pastFirings,c)}
    `}renderFacts(C,L){let{hass:e}=this,{unit:M,decimals:t,step:o,step_remaining:A,firing:d}=C,v=(h,b,F)=>L?D3(this.say(h),b,F):D3(this.say(h),v7),l=h=>h===null?void 0:this.say(x.left,{time:$2(e,h)}),m=d?.end??null,c=m&&J2(e,m,{weekday:"short",hour:"numeric",minute:"2-digit"});return u`<dl class="facts">
      ${v(x.temperature,M2(e,C.pv,M,t))}
      ${o||d?[v(x.setpoint,M2(e,C.setpoint,M,t)),v(x.rate,M2(e,d?.rate??null,`${M??""}/h`,0)),v(x.step,String(o??v7),l(A)),v(x.finish,c||this.say(x.unknown),l(m&&m-Date.now()/1e3))]:g}
    </dl>`}renderSection(C,L,e){let M=`${C} ${L.en}`,t=o=>{o.newState==="open"?f7.add(M):f7.delete(M),this.requestUpdate()};return u`<details ?open=${f7.has(M)} @toggle=${t}>
      <summary>${this.say(L)}</summary>
      ${f7.has(M)?e:g}
    </details>`}};Z0.styles=[v1,s2,A1`
      header { display: flex; align-items: start; gap: 12px; }
      header p { overflow-wrap: anywhere; }
      .state {
        --tone: var(--muted);
        padding: 3px 12px;
        border-radius: 14px;
        background: color-mix(in srgb, var(--tone) 10%, transparent);
        color: var(--tone);
        font-weight: 500;
        white-space: nowrap;
      }
      .state.running { --tone: var(--good); }
      .state.hold, .state.wait { --tone: var(--caution); }
      .state.silent { --tone: var(--danger); }
      .now { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 12px 24px; }
      details { border-top: 1px solid var(--divider-color); }
      details + details { margin-top: -8px; }
      summary { padding: 12px 0 8px; font-size: 15px; }
      details[open] { padding-bottom: 12px; }
      @container (max-width: 480px) {
        .facts { display: grid; grid-template-columns: repeat(3, auto); gap: 12px 16px; width: 100%; }
        .facts > :nth-child(5) { grid-column: span 2; }
      }
    `],W([i1()],Z0.prototype,"config",2);R0(g7,Z0,{name:x.cardName,description:x.cardDescription,getEntitySuggestion(H,V){let C=mC(H,V);return C?{config:{type:`custom:${g7}`,device_id:C}}:null}});var KL={},O7=Z5(class extends Y2{constructor(){super(...arguments),this.ot=KL}render(H,V){return V()}update(H,[V,C]){if(Array.isArray(V)){if(Array.isArray(this.ot)&&this.ot.length===V.length&&V.every((L,e)=>L===this.ot[e]))return e2}else if(this.ot===V)return e2;return this.ot=Array.isArray(V)?Array.from(V):V,this.render(V,C)}});var sC=A1`
  .card { height: auto; }
  label { flex: 0 1 190px; min-width: 0; }
  input, select { height: 36px; }
  td { vertical-align: top; overflow-wrap: anywhere; }
  th, td.time, td.kind { white-space: nowrap; }
  td.kind { font-weight: 500; }
  td.instrument { min-width: 9.5em; }
  td.who { min-width: 7em; }
  td.what span { display: inline-block; margin-inline-end: 8px; }
  td.what span + span { color: var(--muted); }
  .raised .kind, .not_monitored .kind { color: var(--danger); }
  .more { align-self: center; }
  [aria-busy="true"] { opacity: 0.6; }

  /* On a phone, each record is a few lines of text. */
  @container (max-width: 700px) {
    label { flex: 1 1 40%; }
    thead { display: none; }
    tr { display: flex; flex-wrap: wrap; gap: 2px 12px; padding: 8px 0; }
    tr { border-top: 1px solid var(--divider-color); }
    td, td.instrument, td.who { min-width: 0; padding: 0; border: 0; }
    td.blank { display: none; }
    td.time, td.what { flex-basis: 100%; }
    td.time, td.who, td.note { color: var(--muted); }
    td.instrument { font-weight: 500; }
  }
`;var b1={report:{en:"Monthly report",ja:"月報"},reportContents:{en:"Daily readings, alarms and their answers, and the hours not monitored. It prints on A4.",ja:"日ごとの測定値、警報とその対応、未監視の時間をまとめます。A4 で印刷できます。"},month:{en:"Month",ja:"対象月"},openReport:{en:"Open report",ja:"月報を開く"},downloadReport:{en:"Download report",ja:"月報をダウンロード"},journal:{en:"Journal",ja:"記録一覧"},from:{en:"From",ja:"開始日"},to:{en:"To",ja:"終了日"},allInstruments:{en:"All instruments",ja:"すべての機器"},allKinds:{en:"All kinds",ja:"すべての種別"},refresh:{en:"Refresh",ja:"更新"},downloadCsv:{en:"Download CSV",ja:"CSV をダウンロード"},none:{en:"No record matches.",ja:"該当する記録はありません。"},older:{en:"Show older records",ja:"さらに古い記録を表示"},time:{en:"Time",ja:"日時"},instrument:{en:"Instrument",ja:"機器"},kind:{en:"Kind",ja:"種別"},what:{en:"What",ja:"内容"},who:{en:"Who",ja:"対応者"},note:{en:"Note",ja:"メモ"},peak:{en:"peak {value}",ja:"ピーク {value}"},until:{en:"until {time}",ja:"{time} まで"},lasting:{en:"not over yet",ja:"継続中"},failed:{en:"Failed: {error}",ja:"失敗: {error}"}};function y7(H,V){return new Date(V*1e3).toLocaleDateString("sv",{timeZone:H.config.time_zone})}var d5=class extends p1{constructor(){super(...arguments);this.filters={};this.instruments=[];this.wasRunning=!1}setConfig(){}getGridOptions(){return{columns:"full"}}willUpdate(){let C=q3(this.hass);(!this.hasUpdated||C&&!this.wasRunning)&&this.start(),this.wasRunning=C}start(){this.attempt(async()=>{this.instruments=await C2(this.hass,{type:"instruments"})})}query(){let C=Object.entries(this.filters).filter(([,L])=>L);return{...Object.fromEntries(C),language:Y3(this.hass.language)}}address(C){return`${C}?${new URLSearchParams(this.query())}`}choose(C){let L=C.target;L.checkValidity()&&(this.filters={...this.filters,[L.name]:L.value})}renderChoice(C,L,e){let M=this.filters[C]??"";return u`<label>${this.say(L)}
      <select name=${C} @change=${this.choose}>
        ${e.map(([t,o])=>u`<option value=${t} .selected=${t===M}>${o}</option>`)}
      </select>
    </label>`}renderInstrumentChoice(){let C=N0(this.hass,this.instruments).map(({device_id:e})=>[e,L2(this.hass,e)]),L=this.say(b1.allInstruments);return this.renderChoice("device_id",b1.instrument,[["",L],...C])}};d5.styles=[v1,sC],W([i1()],d5.prototype,"filters",2),W([i1()],d5.prototype,"instruments",2);var X4="panel-instruments-journal",qL=50,YL=31,vC="1971-01-01",xC=["time","instrument","kind","what","who","note"],JL=["raised","cleared","acknowledged","shelved","unshelved","withdrawn","setting","command","not_monitored"],_3=class extends d5{constructor(){super(...arguments);this.busy=!1;this.queries=0}start(){super.start();let C=y7(this.hass,Date.now()/1e3-YL*86400);this.filters={start:C,...this.filters},this.attempt(async()=>{this.localize=await this.hass.loadBackendTranslation("selector",S1)})}updated(C){C.has("filters")&&this.load()}async load(C){let L=++this.queries,e={limit:qL,newest_first:!0,after:C?.next??void 0},M={start:vC,...this.query(),...e},t;if(this.busy=!0,await this.attempt(async()=>{t=await e5(this.hass,`${S1}.read_journal`,M,!0)}),L!==this.queries)return;this.busy=!1;let o=[...C?.records??[],...t?.records??[]];this.page=t?{records:o,next:t.next}:C}render(){let C=JL.map(e=>[e,this.kindName(e)]),L=()=>this.attempt(()=>u3(this.hass,this.address("journal.csv")));return u`<section class="card" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow">${this.say(b1.journal)}</h2>
        <button class="plain" title=${this.say(b1.refresh)} aria-label=${this.say(b1.refresh)}
          @click=${()=>this.load()}>${g1(L6)}</button>
        <button @click=${L}>${g1(Z3)}${this.say(b1.downloadCsv)}</button>
      </div>
      <div class="row fields">
        ${this.renderDate("start",b1.from)} ${this.renderDate("end",b1.to)}
        ${this.renderInstrumentChoice()}
        ${this.renderChoice("kind",b1.kind,[["",this.say(b1.allKinds)],...C])}
      </div>
      ${this.renderProblem()}
      ${O7([this.page,this.busy,this.localize,this.hass.locale],()=>this.renderPage())}
    </section>`}renderDate(C,L){return u`<label>${this.say(L)}
      <input type="date" name=${C} min=${vC} max="2999-12-31"
        .value=${this.filters[C]??""} @change=${this.choose}>
    </label>`}renderPage(){let{page:C,busy:L}=this;return C?C.records.length?u`<table aria-labelledby="title" aria-busy=${L}>
        <thead>
          <tr>${xC.map(e=>u`<th scope="col">${this.say(b1[e])}</th>`)}</tr>
        </thead>
        <tbody>${C.records.map(e=>this.renderRecord(e))}</tbody>
      </table>
      <button class="more" ?hidden=${!C.next} @click=${()=>L||this.load(C)}>
        ${this.say(b1.older)}
      </button>`:u`<p role="status">${this.say(b1.none)}</p>`:L?u`<p role="status">${this.say($1.loading)}</p>`:g}renderRecord(C){let L={time:this.exactTime(C.time),instrument:C.instrument,kind:this.kindName(C.kind),what:this.facts(C).map(e=>u`<span>${e}</span> `),who:C.user??C.automation,note:C.note};return u`<tr class=${C.kind}>
      ${xC.map(e=>u`<td class=${L[e]?e:"blank"}>${L[e]}</td>`)}
    </tr>`}facts(C){let{hass:L}=this,{until:e,error:M}=C,t=C.kind==="raised"?null:C.peak,o=d=>`${d} ${C.unit??""}`.trim(),A=[C.old,C.new].filter(d=>d!==null).join(" → ");return[C.name,C.reading,t!==null&&this.say(b1.peak,{value:o(S5(L,t,4))}),A&&o(A),e&&this.say(b1.until,{time:this.exactTime(e)}),!e&&C.kind==="not_monitored"&&this.say(b1.lasting),M&&this.say(b1.failed,{error:M})].filter(Boolean)}exactTime(C){return J2(this.hass,a0(C),{dateStyle:"medium",timeStyle:"medium"})}kindName(C){return this.localize?.(`component.${S1}.selector.record_kind.options.${C}`)||C}};W([i1()],_3.prototype,"page",2),W([i1()],_3.prototype,"busy",2),W([i1()],_3.prototype,"localize",2);x1(X4,_3);var H9="panel-instruments-report",XL=61,C9=class extends d5{get thisMonth(){return y7(this.hass,Date.now()/1e3).slice(0,7)}start(){super.start(),this.filters={month:this.thisMonth,...this.filters}}render(){let{hass:V}=this,C=`panel-instruments-${this.filters.month}.html`,L=()=>this.attempt(()=>$9(V,this.address("report"))),e=()=>this.attempt(()=>u3(V,this.address("report"),C));return u`<section class="card" aria-labelledby="title">
      <div>
        <h2 id="title">${this.say(b1.report)}</h2>
        <p class="muted">${this.say(b1.reportContents)}</p>
      </div>
      <div class="row fields">
        ${O7([V.locale],()=>this.renderChoice("month",b1.month,this.months()))}
        ${this.renderInstrumentChoice()}
        <button class="primary" @click=${L}>
          ${g1(q9)}${this.say(b1.openReport)}
        </button>
        <button @click=${e}>${g1(Z3)}${this.say(b1.downloadReport)}</button>
      </div>
      ${this.renderProblem()}
    </section>`}months(){let V={year:"numeric",month:"long",timeZone:"UTC"},C=new Intl.DateTimeFormat(this.hass.locale.language,V),L=this.thisMonth;return Array.from({length:XL},(e,M)=>{let t=new Date(L);return t.setUTCMonth(t.getUTCMonth()-M),[t.toISOString().slice(0,7),C.format(t)]})}};x1(H9,C9);var V9="panel-instruments-board",Ce="/config/integrations/integration/panel_instruments",He=3,Ve=8,uC=Object.keys(H0),Le=30,ee=A1`
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
    gap: 8px;
    padding: 0;
    list-style: none;
  }
  :host { container-type: inline-size; }
  li { min-width: 0; }
  button {
    --tone: var(--good);
    display: block;
    width: 100%;
    padding: 8px 12px;
    border: 1px solid var(--divider-color);
    border-radius: var(--ha-card-border-radius, 12px);
    background: var(--surface);
    color: inherit;
    text-align: start;
  }
  button.bad {
    --tone: var(--danger);
    border-color: var(--error-color);
    background: color-mix(in srgb, var(--error-color) 12%, var(--surface));
  }
  button.doubtful {
    --tone: var(--caution);
    border-color: var(--warning-color);
    background: color-mix(in srgb, var(--warning-color) 12%, var(--surface));
  }
  .name { display: flex; white-space: pre; }
  .name > :first-child, .condition { overflow: hidden; text-overflow: ellipsis; }
  .line { display: flex; align-items: center; gap: 6px; }
  .line > svg.icon { width: 18px; height: 18px; color: var(--tone); }
  .value { font-variant-numeric: tabular-nums; }
  .condition { color: var(--tone); font-size: 13px; }
  /* "OK" is left out where it doesn't fit. */
  .good .line { flex-wrap: wrap; height: 1lh; overflow: hidden; }

  ul.crowded { grid-template-columns: repeat(auto-fit, minmax(132px, 1fr)); gap: 4px; }
  .crowded button { padding: 3px 8px; border-radius: 8px; font-size: 13px; line-height: 18px; }
  .crowded .line { gap: 4px; }
  .crowded .condition { font-size: 12px; }
  @container (max-width: 600px) {
    ul.crowded { grid-template-columns: repeat(auto-fit, minmax(104px, 1fr)); }
  }
`;function Me(H){let V=[...H],C=V.splice(-He);return u`<span>${V.join("")}</span><span>${C.join("")}</span>`}var c0=class extends p1{constructor(){super(...arguments);this.instruments=[];this.alarms=c3(this);this.ticker=new O3(this,Le);this.leaks=new Map}setConfig(C){this.instruments=C.instruments??[],this.leaksTick=void 0}getGridOptions(){return{columns:"full"}}render(){if(!this.instruments.length)return this.renderEmpty();let C=this.instruments.length>Ve;return u`<ul class=${C?"crowded":""} aria-label=${this.say(h1.worstFirst)}>
      ${g3(this.sortedCells(),L=>L.vitals.device_id,L=>this.renderCell(L))}
    </ul>`}renderEmpty(){let C=u`<a href=${Ce} @click=${v3}
      ?hidden=${!this.hass.user?.is_admin}>${this.say(h1.addInstrument)}</a>`;return F1("info",u`${this.say(h1.noInstruments)} ${C}`)}sortedCells(){let{hass:C}=this;this.leaksTick!==this.ticker.ticks&&(this.leaksTick=this.ticker.ticks,this.leaks=new Map(this.instruments.map(e=>[e.device_id,this.leakOf(e)])));let L=e=>this.leaks.get(e.vitals.device_id)??0;return this.instruments.map(e=>{let M=L2(C,e.device_id);return{vitals:e,name:M,condition:_0(C,e,this.alarms)}}).sort((e,M)=>uC.indexOf(e.condition)-uC.indexOf(M.condition)||L(M)-L(e))}leakOf({reading:C}){return $0(this.hass,C)&&Number(C0(this.hass,C))||0}renderCell({vitals:C,name:L,condition:e}){let{hass:M}=this,{icon:t,tone:o,text:A}=H0[e],d=M.states[C.reading??""],l=d&&M.connected&&e4(M,C.reading)?M.formatEntityState(d):"",m=`${L} ${l} ${this.say(A)}`;return u`<li>
      <button class=${o} title=${L} aria-label=${m} @click=${()=>this.showHistory(C)}>
        <span class="name">${Me(L)}</span>
        <span class="line">
          ${g1(t)}
          <span class="value" ?hidden=${!l}>${l}</span>
          <span class="condition">${this.say(A)}</span>
        </span>
      </button>
    </li>`}showHistory(C){let L={entityId:C.reading??C.connected};this.dispatchEvent(new CustomEvent("hass-more-info",{detail:L,bubbles:!0,composed:!0}))}};c0.styles=[v1,ee],W([i1()],c0.prototype,"instruments",2);x1(V9,c0);var L9="panel-instruments-group",re=A1`
  :host { container-type: inline-size; }
  header { display: flex; align-items: center; gap: 8px; min-height: 32px; padding: 0 4px 4px; }
  h3 { overflow-wrap: anywhere; }
  a, .flag { display: flex; flex: none; align-items: center; gap: 4px; font-weight: 500; }
  a { margin-inline-start: auto; min-height: 28px; gap: 0; text-decoration: none; }
  .flag.bad { color: var(--danger); }
  .flag.doubtful { color: var(--caution); }
  .cards { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 8px; }
  .cards > div { display: grid; grid-template-columns: minmax(0, 1fr); min-height: 56px; }
  .full, .tall { grid-column: span 2; }
  .tall { grid-template-rows: 168px; }
  .stale { opacity: 0.35; filter: grayscale(1); }
  @container (min-width: 700px) {
    .cards { grid-template-columns: repeat(4, minmax(0, 1fr)); }
  }
`,N3=class extends p1{constructor(){super(...arguments);this.cards=[];this.alarms=c3(this)}setConfig(C){this.config=C,this.cards=[],this.createCards(C)}getGridOptions(){return{columns:12}}async createCards(C){let L=await window.loadCardHelpers(),e=M=>{let t=L.createCardElement(M);return t.addEventListener("ll-rebuild",o=>{o.stopPropagation(),this.cards=this.cards.map(A=>A===t?e(M):A)}),t};C===this.config&&(this.cards=C.cards.map(({card:M})=>e(M)))}willUpdate(C){super.willUpdate(C);for(let L of this.cards)L.hass=this.hass}render(){let{instrument:C,title:L,cards:e}=this.config,M=!this.hass.connected;return u`<header>
        <h3 id="name">${L??L2(this.hass,C.device_id)}</h3>
        ${this.renderFlag()} ${this.renderLink()}
      </header>
      <div class="cards ${M?"stale":""}" ?inert=${M} role="group" aria-labelledby="name">
        ${this.cards.map((t,o)=>u`<div class=${e[o]?.size??""}>${t}</div>`)}
      </div>`}renderFlag(){let C=_0(this.hass,this.config.instrument,this.alarms);if(C==="sound")return g;let{icon:L,tone:e,text:M}=H0[C],t=this.say(this.hass.connected?M:h1.outOfDate);return u`<span class="flag ${e}">${g1(L)}${t}</span>`}renderLink(){let{view:C,instrument:L}=this.config;if(!C&&!this.hass.user?.is_admin)return g;let e=location.pathname.split("/")[1],M=C?`/${e}/${C}`:`/config/devices/device/${L.device_id}`;return u`<a href=${M} aria-describedby="name" @click=${v3}>
      ${this.say(C?h1.program:h1.details)}${g1(G9)}
    </a>`}};N3.styles=[v1,re],W([i1()],N3.prototype,"config",2),W([i1()],N3.prototype,"cards",2);x1(L9,N3);var w7=3;function h0(H,V=w7){return{type:"grid",column_span:V,cards:H}}function e9(H,V,C){return{...{type:"sections",max_columns:w7,dense_section_placement:!0},path:H,title:V,sections:C}}function ZC({device_id:H,connected:V,any_alarm:C,reading:L}){return{device_id:H,connected:V,any_alarm:C,reading:L}}function cC(H){return`controller-${H.device_id}`}function S0(H,V,C,L){let e=H.entities[C]?.device_id!==V.device_id,M={type:"tile",entity:C,name:{type:"entity"},...e&&{state_content:["state","device_name"]},...L&&{features:[L],features_position:"inline"}};return{size:L||e?"full":"half",card:M}}function SC(H,V,C){if(!C.startsWith("number."))return S0(H,V,C);if(V.may_control)return S0(H,V,C,{type:"numeric-input",style:"buttons"});let L={tap_action:{action:"none"},icon_tap_action:{action:"none"}},{size:e,card:M}=S0(H,V,C);return{size:e,card:{...M,...L}}}function te(H){let V=!0;return H.map((C,L)=>{let e=C.size==="half"&&V&&H[L+1]?.size!=="half";return V=C.size!=="half"||e||!V,e?{...C,size:"full"}:C})}function hC(H,V,C){let L=te(V);return{type:`custom:${L9}`,instrument:ZC(H),cards:L,...C}}function ie(H,V,C){let{reading:L,readings:e,setpoints:M,program:t}=V,o=C.get(L??"")?.card,d=[...(t?.state?[...e,t.state]:e).map(v=>S0(H,V,v,C.get(v)?.feature)),...o?[{size:"tall",card:o}]:[],...M.map(v=>SC(H,V,v))];return hC(V,d,t?{view:cC(V)}:{})}function oe(H,V,C){let L=({device_id:t})=>H.areas[H.devices[t]?.area_id??""],e=[...Object.values(H.areas),void 0].map(t=>({area:t,members:V.filter(o=>L(o)===t)})).filter(({members:t})=>t.length),M=e.length===1;return e.map(({area:t,members:o})=>{let A={type:"heading",heading:t?.name??X1(H.language,M?h1.instruments:h1.noArea),...t?.icon&&{icon:t.icon}},d=o.map(l=>ie(H,l,C)),v=M?w7:Math.min(w7,Math.ceil(o.length/3));return h0([A,...d],v)})}function fC(H,V,C){let L={type:`custom:${V9}`,instruments:V.map(ZC)};return e9("overview",X1(H.language,h1.overview),[h0([{type:`custom:${A0}`},L]),...oe(H,V,C)])}function gC(H,V){let{device_id:C,readings:L,setpoints:e,program:M}=V,t=M?.step_setpoint?[M.step_setpoint,...e]:e,o=[...L.map(d=>S0(H,V,d)),...t.map(d=>SC(H,V,d))],A=[{type:`custom:${A0}`,device_id:C},{type:`custom:${g7}`,device_id:C},hC(V,o,{title:X1(H.language,h1.readings)})];return e9(cC(V),L2(H,C),[h0(A.map(d=>({...d,grid_options:{columns:"full"}})))])}function OC(H){return e9("records",X1(H.language,h1.records),[h0([{type:`custom:${H9}`},{type:`custom:${X4}`}])])}function yC(H,V){return V?{...H,sections:[h0([{type:"heading",heading_style:"subtitle",heading:V,icon:"mdi:information-outline"}]),...H.sections]}:H}var kC="panel-instruments",M9=[];function wC(H){let V=Object.values(H.entities).filter(L=>L.platform===S1),C=new Set(V.map(L=>L.device_id??""));return JSON.stringify([H.language,V.map(L=>[L.entity_id,L.hidden]),[...C].map(L=>[L2(H,L),H.devices[L]?.area_id]),Object.values(H.areas).map(L=>[L.area_id,L.name,L.icon])])}var k7=class extends HTMLElement{static getCreateSuggestions(){return{title:h1.name.en,icon:"mdi:gauge"}}static shouldRegenerate(V,C,L){let e=["entities","devices","areas","language"];return q3(L)&&!q3(C)?!0:e.some(t=>C[t]!==L[t])&&wC(C)!==wC(L)}static async generate(V,C){M9=await C2(C,{type:"instruments"}).catch(()=>M9);let L=N0(C,M9),e=L.filter(t=>t.program);return{views:[fC(C,L,await o6(C,L)),...e.map(t=>gC(C,t)),OC(C)].map(t=>yC(t,V.note))}}};k7.noEditor=!0;x1(`ll-strategy-dashboard-${kC}`,k7);C4("customStrategies",kC,{name:h1.name,description:h1.description,strategyType:"dashboard"});
/*! Bundled libraries

@lit/reactive-element 2.1.2, lit 3.3.3, lit-element 4.2.2, lit-html 3.3.3

BSD 3-Clause License

Copyright (c) 2017 Google LLC. All rights reserved.

Redistribution and use in source and binary forms, with or without
modification, are permitted provided that the following conditions are met:

1. Redistributions of source code must retain the above copyright notice, this
   list of conditions and the following disclaimer.

2. Redistributions in binary form must reproduce the above copyright notice,
   this list of conditions and the following disclaimer in the documentation
   and/or other materials provided with the distribution.

3. Neither the name of the copyright holder nor the names of its
   contributors may be used to endorse or promote products derived from
   this software without specific prior written permission.

THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS"
AND ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.

---

@mdi/js 7.4.47

Pictogrammers Free License
--------------------------

This icon collection is released as free, open source, and GPL friendly by
the [Pictogrammers](http://pictogrammers.com/) icon group. You may use it
for commercial projects, open source projects, or anything really.

# Icons: Apache 2.0 (https://www.apache.org/licenses/LICENSE-2.0)
Some of the icons are redistributed under the Apache 2.0 license. All other
icons are either redistributed under their respective licenses or are
distributed under the Apache 2.0 license.

# Fonts: Apache 2.0 (https://www.apache.org/licenses/LICENSE-2.0)
All web and desktop fonts are distributed under the Apache 2.0 license. Web
and desktop fonts contain some icons that are redistributed under the Apache
2.0 license. All other icons are either redistributed under their respective
licenses or are distributed under the Apache 2.0 license.

# Code: MIT (https://opensource.org/licenses/MIT)
The MIT license applies to all non-font and non-icon files.

---

uplot 1.6.32

The MIT License (MIT)

Copyright (c) 2022 Leon Sorokin

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in
all copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN
THE SOFTWARE.

---

Apache License
                           Version 2.0, January 2004
                        http://www.apache.org/licenses/

   TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION

   1. Definitions.

      "License" shall mean the terms and conditions for use, reproduction,
      and distribution as defined by Sections 1 through 9 of this document.

      "Licensor" shall mean the copyright owner or entity authorized by
      the copyright owner that is granting the License.

      "Legal Entity" shall mean the union of the acting entity and all
      other entities that control, are controlled by, or are under common
      control with that entity. For the purposes of this definition,
      "control" means (i) the power, direct or indirect, to cause the
      direction or management of such entity, whether by contract or
      otherwise, or (ii) ownership of fifty percent (50%) or more of the
      outstanding shares, or (iii) beneficial ownership of such entity.

      "You" (or "Your") shall mean an individual or Legal Entity
      exercising permissions granted by this License.

      "Source" form shall mean the preferred form for making modifications,
      including but not limited to software source code, documentation
      source, and configuration files.

      "Object" form shall mean any form resulting from mechanical
      transformation or translation of a Source form, including but
      not limited to compiled object code, generated documentation,
      and conversions to other media types.

      "Work" shall mean the work of authorship, whether in Source or
      Object form, made available under the License, as indicated by a
      copyright notice that is included in or attached to the work
      (an example is provided in the Appendix below).

      "Derivative Works" shall mean any work, whether in Source or Object
      form, that is based on (or derived from) the Work and for which the
      editorial revisions, annotations, elaborations, or other modifications
      represent, as a whole, an original work of authorship. For the purposes
      of this License, Derivative Works shall not include works that remain
      separable from, or merely link (or bind by name) to the interfaces of,
      the Work and Derivative Works thereof.

      "Contribution" shall mean any work of authorship, including
      the original version of the Work and any modifications or additions
      to that Work or Derivative Works thereof, that is intentionally
      submitted to Licensor for inclusion in the Work by the copyright owner
      or by an individual or Legal Entity authorized to submit on behalf of
      the copyright owner. For the purposes of this definition, "submitted"
      means any form of electronic, verbal, or written communication sent
      to the Licensor or its representatives, including but not limited to
      communication on electronic mailing lists, source code control systems,
      and issue tracking systems that are managed by, or on behalf of, the
      Licensor for the purpose of discussing and improving the Work, but
      excluding communication that is conspicuously marked or otherwise
      designated in writing by the copyright owner as "Not a Contribution."

      "Contributor" shall mean Licensor and any individual or Legal Entity
      on behalf of whom a Contribution has been received by Licensor and
      subsequently incorporated within the Work.

   2. Grant of Copyright License. Subject to the terms and conditions of
      this License, each Contributor hereby grants to You a perpetual,
      worldwide, non-exclusive, no-charge, royalty-free, irrevocable
      copyright license to reproduce, prepare Derivative Works of,
      publicly display, publicly perform, sublicense, and distribute the
      Work and such Derivative Works in Source or Object form.

   3. Grant of Patent License. Subject to the terms and conditions of
      this License, each Contributor hereby grants to You a perpetual,
      worldwide, non-exclusive, no-charge, royalty-free, irrevocable
      (except as stated in this section) patent license to make, have made,
      use, offer to sell, sell, import, and otherwise transfer the Work,
      where such license applies only to those patent claims licensable
      by such Contributor that are necessarily infringed by their
      Contribution(s) alone or by combination of their Contribution(s)
      with the Work to which such Contribution(s) was submitted. If You
      institute patent litigation against any entity (including a
      cross-claim or counterclaim in a lawsuit) alleging that the Work
      or a Contribution incorporated within the Work constitutes direct
      or contributory patent infringement, then any patent licenses
      granted to You under this License for that Work shall terminate
      as of the date such litigation is filed.

   4. Redistribution. You may reproduce and distribute copies of the
      Work or Derivative Works thereof in any medium, with or without
      modifications, and in Source or Object form, provided that You
      meet the following conditions:

      (a) You must give any other recipients of the Work or
          Derivative Works a copy of this License; and

      (b) You must cause any modified files to carry prominent notices
          stating that You changed the files; and

      (c) You must retain, in the Source form of any Derivative Works
          that You distribute, all copyright, patent, trademark, and
          attribution notices from the Source form of the Work,
          excluding those notices that do not pertain to any part of
          the Derivative Works; and

      (d) If the Work includes a "NOTICE" text file as part of its
          distribution, then any Derivative Works that You distribute must
          include a readable copy of the attribution notices contained
          within such NOTICE file, excluding those notices that do not
          pertain to any part of the Derivative Works, in at least one
          of the following places: within a NOTICE text file distributed
          as part of the Derivative Works; within the Source form or
          documentation, if provided along with the Derivative Works; or,
          within a display generated by the Derivative Works, if and
          wherever such third-party notices normally appear. The contents
          of the NOTICE file are for informational purposes only and
          do not modify the License. You may add Your own attribution
          notices within Derivative Works that You distribute, alongside
          or as an addendum to the NOTICE text from the Work, provided
          that such additional attribution notices cannot be construed
          as modifying the License.

      You may add Your own copyright statement to Your modifications and
      may provide additional or different license terms and conditions
      for use, reproduction, or distribution of Your modifications, or
      for any such Derivative Works as a whole, provided Your use,
      reproduction, and distribution of the Work otherwise complies with
      the conditions stated in this License.

   5. Submission of Contributions. Unless You explicitly state otherwise,
      any Contribution intentionally submitted for inclusion in the Work
      by You to the Licensor shall be under the terms and conditions of
      this License, without any additional terms or conditions.
      Notwithstanding the above, nothing herein shall supersede or modify
      the terms of any separate license agreement you may have executed
      with Licensor regarding such Contributions.

   6. Trademarks. This License does not grant permission to use the trade
      names, trademarks, service marks, or product names of the Licensor,
      except as required for reasonable and customary use in describing the
      origin of the Work and reproducing the content of the NOTICE file.

   7. Disclaimer of Warranty. Unless required by applicable law or
      agreed to in writing, Licensor provides the Work (and each
      Contributor provides its Contributions) on an "AS IS" BASIS,
      WITHOUT WARRANTIES OR CONDITIONS OF ANY KIND, either express or
      implied, including, without limitation, any warranties or conditions
      of TITLE, NON-INFRINGEMENT, MERCHANTABILITY, or FITNESS FOR A
      PARTICULAR PURPOSE. You are solely responsible for determining the
      appropriateness of using or redistributing the Work and assume any
      risks associated with Your exercise of permissions under this License.

   8. Limitation of Liability. In no event and under no legal theory,
      whether in tort (including negligence), contract, or otherwise,
      unless required by applicable law (such as deliberate and grossly
      negligent acts) or agreed to in writing, shall any Contributor be
      liable to You for damages, including any direct, indirect, special,
      incidental, or consequential damages of any character arising as a
      result of this License or out of the use or inability to use the
      Work (including but not limited to damages for loss of goodwill,
      work stoppage, computer failure or malfunction, or any and all
      other commercial damages or losses), even if such Contributor
      has been advised of the possibility of such damages.

   9. Accepting Warranty or Additional Liability. While redistributing
      the Work or Derivative Works thereof, You may choose to offer,
      and charge a fee for, acceptance of support, warranty, indemnity,
      or other liability obligations and/or rights consistent with this
      License. However, in accepting such obligations, You may act only
      on Your own behalf and on Your sole responsibility, not on behalf
      of any other Contributor, and only if You agree to indemnify,
      defend, and hold each Contributor harmless for any liability
      incurred by, or claims asserted against, such Contributor by reason
      of your accepting any such warranty or additional liability.

   END OF TERMS AND CONDITIONS

   APPENDIX: How to apply the Apache License to your work.

      To apply the Apache License to your work, attach the following
      boilerplate notice, with the fields enclosed by brackets "[]"
      replaced with your own identifying information. (Don't include
      the brackets!)  The text should be enclosed in the appropriate
      comment syntax for the file format. We also recommend that a
      file or class name and description of purpose be included on the
      same "printed page" as the copyright notice for easier
      identification within third-party archives.

   Copyright [yyyy] [name of copyright owner]

   Licensed under the Apache License, Version 2.0 (the "License");
   you may not use this file except in compliance with the License.
   You may obtain a copy of the License at

       http://www.apache.org/licenses/LICENSE-2.0

   Unless required by applicable law or agreed to in writing, software
   distributed under the License is distributed on an "AS IS" BASIS,
   WITHOUT WARRANTIES OR CONDITIONS OF ANY KIND, either express or implied.
   See the License for the specific language governing permissions and
   limitations under the License.
*/
