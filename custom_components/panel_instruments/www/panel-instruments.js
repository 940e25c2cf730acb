var eH=Object.defineProperty;var MH=Object.getOwnPropertyDescriptor;var W=(H,V,C,L)=>{for(var e=L>1?void 0:L?MH(V,C):V,M=H.length-1,t;M>=0;M--)(t=H[M])&&(e=(L?t(V,C,e):t(e))||e);return L&&e&&eH(V,C,e),e};var S1="panel_instruments";function L2(H,V){let C=H.devices[V];return C?.name_by_user??C?.name??""}function rH(H){history.pushState(null,"",H),window.dispatchEvent(new CustomEvent("location-changed",{detail:{replace:!1}}))}function Z3(H){H.ctrlKey||H.metaKey||H.shiftKey||(H.preventDefault(),rH(H.currentTarget.href))}function X3(H){return H.connected&&H.config.components.includes(S1)}function K7(H){return H.startsWith("ja")?"ja":"en"}function X1(H,V,C={}){return V[K7(H)].replace(/\{(\w+)\}/g,(e,M)=>String(C[M]??e))}function u5(H){return X1(document.documentElement.lang,H)}var $1={cancel:{en:"Cancel",ja:"キャンセル"},loading:{en:"Loading…",ja:"読み込み中…"},disconnected:{en:"No connection to Home Assistant. What is shown may be out of date.",ja:"Home Assistant に接続できません。表示は最新でない可能性があります。"},notRunning:{en:"Panel Instruments is not running.",ja:"Panel Instruments が動作していません。"},unauthorized:{en:"You don't have permission to do that.",ja:"この操作を行う権限がありません。"},seconds:{en:"{s} s",ja:"{s}秒"},minutes:{en:"{m} min",ja:"{m}分"},hours:{en:"{h} h {m} min",ja:"{h}時間{m}分"},days:{en:"{d} d {h} h",ja:"{d}日{h}時間"}};var tH=3e3,T9=3;function P9(H){return{...H,type:`${S1}/${H.type}`}}function C2(H,V){return H.connection.sendMessagePromise(P9(V))}async function e5(H,V,C,L=!1){let[e,M]=V.split(".");return(await H.connection.sendMessagePromise({type:"call_service",domain:e,service:M,service_data:C,return_response:L})).response}async function D5(H,V){let C=V?.error??V??{};if(!H.connected||V===T9||C.code===T9)return X1(H.language,$1.disconnected);let{translation_domain:L,translation_key:e}=C;if(L&&e){let M=await H.loadBackendTranslation("exceptions",L).catch(()=>{}),t=`component.${L}.exceptions.${e}.message`,o=M?.(t,C.translation_placeholders);if(o)return o}return C.code==="unknown_command"?X1(H.language,$1.notRunning):C.code==="unauthorized"||C.message==="Unauthorized"?X1(H.language,$1.unauthorized):C.message??String(V)}async function B9(H,V){let C=await H.connection.sendMessagePromise({type:"auth/sign_path",path:`/api/${S1}/${V}`,expires:60});return H.hassUrl(C.path)}async function R9(H,V){let C=window.open();try{let L=await B9(H,V);C?C.location.href=L:location.href=L}catch(L){throw C?.close(),L}}async function S3(H,V,C=""){let L=document.createElement("a");L.href=await B9(H,V),L.download=C,L.click()}var c3=class{constructor(V,C,L=e=>e){this.host=V;this.command=C;this.merge=L;this.current=!1;this.attached=!1;V.addController(this)}hostConnected(){this.attached=!0,this.host.requestUpdate()}hostDisconnected(){this.attached=!1,this.close()}hostUpdate(){let{hass:V}=this.host,C=this.command(),L=JSON.stringify(C);L!==this.wanted&&(this.close(),this.wanted=L,this.value=this.error=void 0),this.attached&&V?.connected&&C&&!this.stop&&this.open(V,C)}open(V,C){let L=V.connection,e=!0,M,t,o=()=>{this.close(),this.host.requestUpdate()},A=()=>{M=void 0,this.current=!1,this.host.requestUpdate()},d=v=>{e&&(this.value=this.merge(v,this.current?this.value:void 0),this.current=!0,this.error=void 0,this.host.requestUpdate())};L.addEventListener("disconnected",A),L.addEventListener("ready",o),this.stop=()=>{e=!1,clearTimeout(t),queueMicrotask(()=>{L.removeEventListener("disconnected",A),L.removeEventListener("ready",o)}),M?.().catch(()=>{})},L.subscribeMessage(d,P9(C),{resubscribe:!1}).then(v=>{e?M=v:v().catch(()=>{})},async v=>{let l=await D5(V,v);e&&(this.error=l,t=window.setTimeout(o,tH),this.host.requestUpdate())})}close(){this.stop?.(),this.stop=void 0,this.current=!1}};var iH=document.querySelector("home-assistant")?customElements.whenDefined("home-assistant"):Promise.resolve();function x1(H,V){iH.then(()=>{customElements.get(H)||customElements.define(H,V)})}function q7(H,V,{name:C,description:L,...e}){let M=window[H]??[];if(window[H]=M,M.some(o=>o.type===V))return;let t={...e,type:V,get name(){return u5(C)},get description(){return u5(L)}};M.push(t)}function b0(H,V,C){x1(H,V),q7("customCards",H,{...C,preview:!0})}var F9="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z";var E9="M13,13H11V7H13M13,17H11V15H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var D9="M13 13H11V7H13M11 15H13V17H11M15.73 3H8.27L3 8.27V15.73L8.27 21H15.73L21 15.73V8.27L15.73 3Z";var $9="M17.75 21.16L15 18.16L16.16 17L17.75 18.59L21.34 15L22.5 16.41L17.75 21.16M3 20V19L5 17V11C5 7.9 7.03 5.18 10 4.29V4C10 2.9 10.9 2 12 2C13.11 2 14 2.9 14 4V4.29C16.97 5.18 19 7.9 19 11V12.08L18 12C14.69 12 12 14.69 12 18C12 18.7 12.12 19.37 12.34 20H3M12 23C10.9 23 10 22.11 10 21H12.8C13.04 21.41 13.33 21.79 13.65 22.13C13.29 22.66 12.69 23 12 23Z";var _9="M10,21H14A2,2 0 0,1 12,23A2,2 0 0,1 10,21M21,19V20H3V19L5,17V11C5,7.9 7.03,5.17 10,4.29C10,4.19 10,4.1 10,4A2,2 0 0,1 12,2A2,2 0 0,1 14,4C14,4.1 14,4.19 14,4.29C16.97,5.17 19,7.9 19,11V17L21,19M15,9H9V11H12.24L9,13.7V16H15V14H11.76L15,11.3V9Z";var N9="M9 3V18H12V3H9M12 5L16 18L19 17L15 4L12 5M5 5V18H8V5H5M3 19V21H21V19H3Z";var T0="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M10 17L5 12L6.41 10.59L10 14.17L17.59 6.58L19 8L10 17Z";var I9="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z";var W9="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z";var U9="M19,20H5V4H7V7H17V4H19M12,2A1,1 0 0,1 13,3A1,1 0 0,1 12,4A1,1 0 0,1 11,3A1,1 0 0,1 12,2M19,2H14.82C14.4,0.84 13.3,0 12,0C10.7,0 9.6,0.84 9.18,2H5A2,2 0 0,0 3,4V20A2,2 0 0,0 5,22H19A2,2 0 0,0 21,20V4A2,2 0 0,0 19,2Z";var j9="M19,4H15.5L14.5,3H9.5L8.5,4H5V6H19M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19Z";var h3="M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z";var G9="M6,2A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2H6M6,4H13V9H18V20H6V4M8,12V14H16V12H8M8,16V18H13V16H8Z";var z9="M14,2H6A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2M13.5,16V19H10.5V16H8L12,12L16,16H13.5M13,9V3.5L18.5,9H13Z";var Q9="M15.07,11.25L14.17,12.17C13.45,12.89 13,13.5 13,15H11V14.5C11,13.39 11.45,12.39 12.17,11.67L13.41,10.41C13.78,10.05 14,9.55 14,9C14,7.89 13.1,7 12,7A2,2 0 0,0 10,9H8A4,4 0 0,1 12,5A4,4 0 0,1 16,9C16,9.88 15.64,10.67 15.07,11.25M13,19H11V17H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12C22,6.47 17.5,2 12,2Z";var K9="M13.5,8H12V13L16.28,15.54L17,14.33L13.5,12.25V8M13,3A9,9 0 0,0 4,12H1L4.96,16.03L9,12H6A7,7 0 0,1 13,5A7,7 0 0,1 20,12A7,7 0 0,1 13,19C11.07,19 9.32,18.21 8.06,16.94L6.64,18.36C8.27,20 10.5,21 13,21A9,9 0 0,0 22,12A9,9 0 0,0 13,3";var q9="M13,9H11V7H13M13,17H11V11H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var P0="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z";var Y9="M17,17H7V7H17M21,11V9H19V7C19,5.89 18.1,5 17,5H15V3H13V5H11V3H9V5H7C5.89,5 5,5.89 5,7V9H3V11H5V13H3V15H5V17A2,2 0 0,0 7,19H9V21H11V19H13V21H15V19H17A2,2 0 0,0 19,17V15H21V13H19V11M13,13H11V11H13M15,9H9V15H15V9Z";var J9="M14,19H18V5H14M6,19H10V5H6V19Z";var Y7="M8,5.14V19.14L19,12.14L8,5.14Z";var J7="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z";var X9="M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z";var C6="M16,18H18V6H16M6,18L14.5,12L6,6V18Z";var H6="M18,18H6V6H18V18Z";var $5={unacknowledged:D9,acknowledged:$9,returned:K9,shelved:_9};function B0(H){return new c3(H,()=>({type:"alarms/subscribe"}),V=>({...V,skew:V.now-Date.now()/1e3}))}function X7(H,V){let{parent_device_id:C,via_device_id:L}=H.devices[V]??{};return C?[V,...X7(H,C)]:L?[V,L]:[V]}function R0(H,V,C){return X7(H,C).includes(V)||X7(H,V).includes(C)}var V6=new WeakMap;function L6(H){let V=V6.get(H.entities)??Object.values(H.entities).filter(C=>C.platform===S1&&C.translation_key==="connected");return V6.set(H.entities,V),V.filter(C=>(H.states[C.entity_id]?.state??"on")!=="on").flatMap(C=>C.device_id??[])}var h1={name:{en:"Panel Instruments",ja:"Panel Instruments"},description:{en:"Alarms, readings, firings and records of all your instruments.",ja:"すべての機器の警報、測定値、焼成、記録を表示します。"},overview:{en:"Overview",ja:"概要"},records:{en:"Records",ja:"記録"},instruments:{en:"Instruments",ja:"機器"},noArea:{en:"Other instruments",ja:"その他の機器"},readings:{en:"Readings and setpoints",ja:"測定値と設定値"},worstFirst:{en:"All instruments, worst first",ja:"すべての機器（状態の悪い順）"},noInstruments:{en:"There is no instrument to show.",ja:"表示できる機器がありません。"},addInstrument:{en:"Add an instrument",ja:"機器を追加"},program:{en:"Program",ja:"プログラム"},details:{en:"Details",ja:"詳細"},alarm:{en:"Alarm",ja:"警報"},silent:{en:"Not answering",ja:"応答なし"},acknowledged:{en:"Acknowledged",ja:"確認済み"},unknown:{en:"Unknown",ja:"不明"},shelved:{en:"Shelved",ja:"保留中"},returned:{en:"Cleared",ja:"復帰"},sound:{en:"OK",ja:"正常"},outOfDate:{en:"Out of date",ja:"更新停止"}};var _5={alarm:{icon:$5.unacknowledged,tone:"bad",text:h1.alarm},silent:{icon:P0,tone:"bad",text:h1.silent},acknowledged:{icon:$5.acknowledged,tone:"doubtful",text:h1.acknowledged},unknown:{icon:Q9,tone:"doubtful",text:h1.unknown},shelved:{icon:$5.shelved,tone:"doubtful",text:h1.shelved},returned:{icon:$5.returned,tone:"doubtful",text:h1.returned},sound:{icon:T0,tone:"good",text:h1.sound}};function Z5(H,V){return H.states[V??""]?.state}function C4(H,V){return!["unknown","unavailable",void 0].includes(Z5(H,V))}function F0(H,V){return H.states[V??""]?.attributes.device_class==="current"}function e6(H,V,C){if(!H.connected)return"unknown";if(Z5(H,V.connected)==="off")return"silent";let e=new Set(C?.map(t=>t.state));if(e.has("unacknowledged"))return"alarm";if(e.has("acknowledged"))return"acknowledged";if(Z5(H,V.any_alarm)==="on"&&!e.has("shelved"))return"alarm";let M=[V.connected,V.any_alarm,V.reading].filter(Boolean);return!C||!M.length||!M.every(t=>C4(H,t))?"unknown":e.has("shelved")?"shelved":e.has("returned")?"returned":"sound"}function E0(H,V){let{compare:C}=new Intl.Collator(H.locale.language,{numeric:!0}),L=e=>L2(H,e.device_id);return[...V].sort((e,M)=>C(L(e),L(M)))}var oH=12,aH=64,AH={type:"trend-graph",hours_to_show:2},nH=864e5;async function M6(H,V){let C=V.flatMap(e=>e.reading??[]);if(!C.length||C.length>aH)return new Map;if(C.length>oH)return new Map(C.map(e=>[e,{feature:AH}]));let L=await dH(H,C);return new Map(C.map(e=>[e,{card:lH(H,e,L.includes(e))}]))}async function dH(H,V){return H.config.components.includes("recorder")?H.connection.sendMessagePromise({type:"recorder/statistics_during_period",statistic_ids:V,start_time:new Date(Date.now()-nH).toISOString(),period:"hour",types:["mean"]}).then(Object.keys,()=>[]):[]}function lH(H,V,C){return{...C?{type:"statistics-graph",period:"5minute",days_to_show:1,stat_types:["min","mean","max"],hide_legend:!0}:{type:"history-graph",hours_to_show:1,show_names:!1},entities:[{entity:V,name:{type:"entity"}}],...F0(H,V)&&{min_y_axis:0},grid_options:{rows:3}}}var D0=globalThis,$0=D0.ShadowRoot&&(D0.ShadyCSS===void 0||D0.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,H4=Symbol(),r6=new WeakMap,C0=class{constructor(V,C,L){if(this._$cssResult$=!0,L!==H4)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=V,this.t=C}get styleSheet(){let V=this.o,C=this.t;if($0&&V===void 0){let L=C!==void 0&&C.length===1;L&&(V=r6.get(C)),V===void 0&&((this.o=V=new CSSStyleSheet).replaceSync(this.cssText),L&&r6.set(C,V))}return V}toString(){return this.cssText}},_0=H=>new C0(typeof H=="string"?H:H+"",void 0,H4),A1=(H,...V)=>{let C=H.length===1?H[0]:V.reduce((L,e,M)=>L+(t=>{if(t._$cssResult$===!0)return t.cssText;if(typeof t=="number")return t;throw Error("Value passed to 'css' function must be a 'css' function result: "+t+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(e)+H[M+1],H[0]);return new C0(C,H,H4)},t6=(H,V)=>{if($0)H.adoptedStyleSheets=V.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of V){let L=document.createElement("style"),e=D0.litNonce;e!==void 0&&L.setAttribute("nonce",e),L.textContent=C.cssText,H.appendChild(L)}},V4=$0?H=>H:H=>H instanceof CSSStyleSheet?(V=>{let C="";for(let L of V.cssRules)C+=L.cssText;return _0(C)})(H):H;var{is:pH,defineProperty:mH,getOwnPropertyDescriptor:sH,getOwnPropertyNames:vH,getOwnPropertySymbols:xH,getPrototypeOf:uH}=Object,N0=globalThis,i6=N0.trustedTypes,ZH=i6?i6.emptyScript:"",cH=N0.reactiveElementPolyfillSupport,H0=(H,V)=>H,V0={toAttribute(H,V){switch(V){case Boolean:H=H?ZH:null;break;case Object:case Array:H=H==null?H:JSON.stringify(H)}return H},fromAttribute(H,V){let C=H;switch(V){case Boolean:C=H!==null;break;case Number:C=H===null?null:Number(H);break;case Object:case Array:try{C=JSON.parse(H)}catch{C=null}}return C}},I0=(H,V)=>!pH(H,V),o6={attribute:!0,type:String,converter:V0,reflect:!1,useDefault:!1,hasChanged:I0};Symbol.metadata??=Symbol("metadata"),N0.litPropertyMetadata??=new WeakMap;var M5=class extends HTMLElement{static addInitializer(V){this._$Ei(),(this.l??=[]).push(V)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(V,C=o6){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(V)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(V,C),!C.noAccessor){let L=Symbol(),e=this.getPropertyDescriptor(V,L,C);e!==void 0&&mH(this.prototype,V,e)}}static getPropertyDescriptor(V,C,L){let{get:e,set:M}=sH(this.prototype,V)??{get(){return this[C]},set(t){this[C]=t}};return{get:e,set(t){let o=e?.call(this);M?.call(this,t),this.requestUpdate(V,o,L)},configurable:!0,enumerable:!0}}static getPropertyOptions(V){return this.elementProperties.get(V)??o6}static _$Ei(){if(this.hasOwnProperty(H0("elementProperties")))return;let V=uH(this);V.finalize(),V.l!==void 0&&(this.l=[...V.l]),this.elementProperties=new Map(V.elementProperties)}static finalize(){if(this.hasOwnProperty(H0("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(H0("properties"))){let C=this.properties,L=[...vH(C),...xH(C)];for(let e of L)this.createProperty(e,C[e])}let V=this[Symbol.metadata];if(V!==null){let C=litPropertyMetadata.get(V);if(C!==void 0)for(let[L,e]of C)this.elementProperties.set(L,e)}this._$Eh=new Map;for(let[C,L]of this.elementProperties){let e=this._$Eu(C,L);e!==void 0&&this._$Eh.set(e,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(V){let C=[];if(Array.isArray(V)){let L=new Set(V.flat(1/0).reverse());for(let e of L)C.unshift(V4(e))}else V!==void 0&&C.push(V4(V));return C}static _$Eu(V,C){let L=C.attribute;return L===!1?void 0:typeof L=="string"?L:typeof V=="string"?V.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(V=>this.enableUpdating=V),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(V=>V(this))}addController(V){(this._$EO??=new Set).add(V),this.renderRoot!==void 0&&this.isConnected&&V.hostConnected?.()}removeController(V){this._$EO?.delete(V)}_$E_(){let V=new Map,C=this.constructor.elementProperties;for(let L of C.keys())this.hasOwnProperty(L)&&(V.set(L,this[L]),delete this[L]);V.size>0&&(this._$Ep=V)}createRenderRoot(){let V=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return t6(V,this.constructor.elementStyles),V}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(V=>V.hostConnected?.())}enableUpdating(V){}disconnectedCallback(){this._$EO?.forEach(V=>V.hostDisconnected?.())}attributeChangedCallback(V,C,L){this._$AK(V,L)}_$ET(V,C){let L=this.constructor.elementProperties.get(V),e=this.constructor._$Eu(V,L);if(e!==void 0&&L.reflect===!0){let M=(L.converter?.toAttribute!==void 0?L.converter:V0).toAttribute(C,L.type);this._$Em=V,M==null?this.removeAttribute(e):this.setAttribute(e,M),this._$Em=null}}_$AK(V,C){let L=this.constructor,e=L._$Eh.get(V);if(e!==void 0&&this._$Em!==e){let M=L.getPropertyOptions(e),t=typeof M.converter=="function"?{fromAttribute:M.converter}:M.converter?.fromAttribute!==void 0?M.converter:V0;this._$Em=e;let o=t.fromAttribute(C,M.type);this[e]=o??this._$Ej?.get(e)??o,this._$Em=null}}requestUpdate(V,C,L,e=!1,M){if(V!==void 0){let t=this.constructor;if(e===!1&&(M=this[V]),L??=t.getPropertyOptions(V),!((L.hasChanged??I0)(M,C)||L.useDefault&&L.reflect&&M===this._$Ej?.get(V)&&!this.hasAttribute(t._$Eu(V,L))))return;this.C(V,C,L)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(V,C,{useDefault:L,reflect:e,wrapped:M},t){L&&!(this._$Ej??=new Map).has(V)&&(this._$Ej.set(V,t??C??this[V]),M!==!0||t!==void 0)||(this._$AL.has(V)||(this.hasUpdated||L||(C=void 0),this._$AL.set(V,C)),e===!0&&this._$Em!==V&&(this._$Eq??=new Set).add(V))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let V=this.scheduleUpdate();return V!=null&&await V,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[e,M]of this._$Ep)this[e]=M;this._$Ep=void 0}let L=this.constructor.elementProperties;if(L.size>0)for(let[e,M]of L){let{wrapped:t}=M,o=this[e];t!==!0||this._$AL.has(e)||o===void 0||this.C(e,void 0,M,o)}}let V=!1,C=this._$AL;try{V=this.shouldUpdate(C),V?(this.willUpdate(C),this._$EO?.forEach(L=>L.hostUpdate?.()),this.update(C)):this._$EM()}catch(L){throw V=!1,this._$EM(),L}V&&this._$AE(C)}willUpdate(V){}_$AE(V){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(V)),this.updated(V)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(V){return!0}update(V){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(V){}firstUpdated(V){}};M5.elementStyles=[],M5.shadowRootOptions={mode:"open"},M5[H0("elementProperties")]=new Map,M5[H0("finalized")]=new Map,cH?.({ReactiveElement:M5}),(N0.reactiveElementVersions??=[]).push("2.1.2");var e4=globalThis,a6=H=>H,W0=e4.trustedTypes,A6=W0?W0.createPolicy("lit-html",{createHTML:H=>H}):void 0,M4="$lit$",r5=`lit$${Math.random().toFixed(9).slice(2)}$`,r4="?"+r5,SH=`<${r4}>`,W5=document,e0=()=>W5.createComment(""),M0=H=>H===null||typeof H!="object"&&typeof H!="function",t4=Array.isArray,s6=H=>t4(H)||typeof H?.[Symbol.iterator]=="function",L4=`[ 	
\f\r]`,L0=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,n6=/-->/g,d6=/>/g,N5=RegExp(`>|${L4}(?:([^\\s"'>=/]+)(${L4}*=${L4}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),l6=/'/g,p6=/"/g,v6=/^(?:script|style|textarea|title)$/i,i4=H=>(V,...C)=>({_$litType$:H,strings:V,values:C}),u=i4(1),be=i4(2),Te=i4(3),e2=Symbol.for("lit-noChange"),g=Symbol.for("lit-nothing"),m6=new WeakMap,I5=W5.createTreeWalker(W5,129);function x6(H,V){if(!t4(H)||!H.hasOwnProperty("raw"))throw Error("invalid template strings array");return A6!==void 0?A6.createHTML(V):V}var u6=(H,V)=>{let C=H.length-1,L=[],e,M=V===2?"<svg>":V===3?"<math>":"",t=L0;for(let o=0;o<C;o++){let A=H[o],d,v,l=-1,m=0;for(;m<A.length&&(t.lastIndex=m,v=t.exec(A),v!==null);)m=t.lastIndex,t===L0?v[1]==="!--"?t=n6:v[1]!==void 0?t=d6:v[2]!==void 0?(v6.test(v[2])&&(e=RegExp("</"+v[2],"g")),t=N5):v[3]!==void 0&&(t=N5):t===N5?v[0]===">"?(t=e??L0,l=-1):v[1]===void 0?l=-2:(l=t.lastIndex-v[2].length,d=v[1],t=v[3]===void 0?N5:v[3]==='"'?p6:l6):t===p6||t===l6?t=N5:t===n6||t===d6?t=L0:(t=N5,e=void 0);let c=t===N5&&H[o+1].startsWith("/>")?" ":"";M+=t===L0?A+SH:l>=0?(L.push(d),A.slice(0,l)+M4+A.slice(l)+r5+c):A+r5+(l===-2?o:c)}return[x6(H,M+(H[C]||"<?>")+(V===2?"</svg>":V===3?"</math>":"")),L]},r0=class H{constructor({strings:V,_$litType$:C},L){let e;this.parts=[];let M=0,t=0,o=V.length-1,A=this.parts,[d,v]=u6(V,C);if(this.el=H.createElement(d,L),I5.currentNode=this.el.content,C===2||C===3){let l=this.el.content.firstChild;l.replaceWith(...l.childNodes)}for(;(e=I5.nextNode())!==null&&A.length<o;){if(e.nodeType===1){if(e.hasAttributes())for(let l of e.getAttributeNames())if(l.endsWith(M4)){let m=v[t++],c=e.getAttribute(l).split(r5),h=/([.?@])?(.*)/.exec(m);A.push({type:1,index:M,name:h[2],strings:c,ctor:h[1]==="."?j0:h[1]==="?"?G0:h[1]==="@"?z0:j5}),e.removeAttribute(l)}else l.startsWith(r5)&&(A.push({type:6,index:M}),e.removeAttribute(l));if(v6.test(e.tagName)){let l=e.textContent.split(r5),m=l.length-1;if(m>0){e.textContent=W0?W0.emptyScript:"";for(let c=0;c<m;c++)e.append(l[c],e0()),I5.nextNode(),A.push({type:2,index:++M});e.append(l[m],e0())}}}else if(e.nodeType===8)if(e.data===r4)A.push({type:2,index:M});else{let l=-1;for(;(l=e.data.indexOf(r5,l+1))!==-1;)A.push({type:7,index:M}),l+=r5.length-1}M++}}static createElement(V,C){let L=W5.createElement("template");return L.innerHTML=V,L}};function U5(H,V,C=H,L){if(V===e2)return V;let e=L!==void 0?C._$Co?.[L]:C._$Cl,M=M0(V)?void 0:V._$litDirective$;return e?.constructor!==M&&(e?._$AO?.(!1),M===void 0?e=void 0:(e=new M(H),e._$AT(H,C,L)),L!==void 0?(C._$Co??=[])[L]=e:C._$Cl=e),e!==void 0&&(V=U5(H,e._$AS(H,V.values),e,L)),V}var U0=class{constructor(V,C){this._$AV=[],this._$AN=void 0,this._$AD=V,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(V){let{el:{content:C},parts:L}=this._$AD,e=(V?.creationScope??W5).importNode(C,!0);I5.currentNode=e;let M=I5.nextNode(),t=0,o=0,A=L[0];for(;A!==void 0;){if(t===A.index){let d;A.type===2?d=new f3(M,M.nextSibling,this,V):A.type===1?d=new A.ctor(M,A.name,A.strings,this,V):A.type===6&&(d=new Q0(M,this,V)),this._$AV.push(d),A=L[++o]}t!==A?.index&&(M=I5.nextNode(),t++)}return I5.currentNode=W5,e}p(V){let C=0;for(let L of this._$AV)L!==void 0&&(L.strings!==void 0?(L._$AI(V,L,C),C+=L.strings.length-2):L._$AI(V[C])),C++}},f3=class H{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(V,C,L,e){this.type=2,this._$AH=g,this._$AN=void 0,this._$AA=V,this._$AB=C,this._$AM=L,this.options=e,this._$Cv=e?.isConnected??!0}get parentNode(){let V=this._$AA.parentNode,C=this._$AM;return C!==void 0&&V?.nodeType===11&&(V=C.parentNode),V}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(V,C=this){V=U5(this,V,C),M0(V)?V===g||V==null||V===""?(this._$AH!==g&&this._$AR(),this._$AH=g):V!==this._$AH&&V!==e2&&this._(V):V._$litType$!==void 0?this.$(V):V.nodeType!==void 0?this.T(V):s6(V)?this.k(V):this._(V)}O(V){return this._$AA.parentNode.insertBefore(V,this._$AB)}T(V){this._$AH!==V&&(this._$AR(),this._$AH=this.O(V))}_(V){this._$AH!==g&&M0(this._$AH)?this._$AA.nextSibling.data=V:this.T(W5.createTextNode(V)),this._$AH=V}$(V){let{values:C,_$litType$:L}=V,e=typeof L=="number"?this._$AC(V):(L.el===void 0&&(L.el=r0.createElement(x6(L.h,L.h[0]),this.options)),L);if(this._$AH?._$AD===e)this._$AH.p(C);else{let M=new U0(e,this),t=M.u(this.options);M.p(C),this.T(t),this._$AH=M}}_$AC(V){let C=m6.get(V.strings);return C===void 0&&m6.set(V.strings,C=new r0(V)),C}k(V){t4(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,L,e=0;for(let M of V)e===C.length?C.push(L=new H(this.O(e0()),this.O(e0()),this,this.options)):L=C[e],L._$AI(M),e++;e<C.length&&(this._$AR(L&&L._$AB.nextSibling,e),C.length=e)}_$AR(V=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);V!==this._$AB;){let L=a6(V).nextSibling;a6(V).remove(),V=L}}setConnected(V){this._$AM===void 0&&(this._$Cv=V,this._$AP?.(V))}},j5=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(V,C,L,e,M){this.type=1,this._$AH=g,this._$AN=void 0,this.element=V,this.name=C,this._$AM=e,this.options=M,L.length>2||L[0]!==""||L[1]!==""?(this._$AH=Array(L.length-1).fill(new String),this.strings=L):this._$AH=g}_$AI(V,C=this,L,e){let M=this.strings,t=!1;if(M===void 0)V=U5(this,V,C,0),t=!M0(V)||V!==this._$AH&&V!==e2,t&&(this._$AH=V);else{let o=V,A,d;for(V=M[0],A=0;A<M.length-1;A++)d=U5(this,o[L+A],C,A),d===e2&&(d=this._$AH[A]),t||=!M0(d)||d!==this._$AH[A],d===g?V=g:V!==g&&(V+=(d??"")+M[A+1]),this._$AH[A]=d}t&&!e&&this.j(V)}j(V){V===g?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,V??"")}},j0=class extends j5{constructor(){super(...arguments),this.type=3}j(V){this.element[this.name]=V===g?void 0:V}},G0=class extends j5{constructor(){super(...arguments),this.type=4}j(V){this.element.toggleAttribute(this.name,!!V&&V!==g)}},z0=class extends j5{constructor(V,C,L,e,M){super(V,C,L,e,M),this.type=5}_$AI(V,C=this){if((V=U5(this,V,C,0)??g)===e2)return;let L=this._$AH,e=V===g&&L!==g||V.capture!==L.capture||V.once!==L.once||V.passive!==L.passive,M=V!==g&&(L===g||e);e&&this.element.removeEventListener(this.name,this,L),M&&this.element.addEventListener(this.name,this,V),this._$AH=V}handleEvent(V){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,V):this._$AH.handleEvent(V)}},Q0=class{constructor(V,C,L){this.element=V,this.type=6,this._$AN=void 0,this._$AM=C,this.options=L}get _$AU(){return this._$AM._$AU}_$AI(V){U5(this,V)}},Z6={M:M4,P:r5,A:r4,C:1,L:u6,R:U0,D:s6,V:U5,I:f3,H:j5,N:G0,U:z0,B:j0,F:Q0},hH=e4.litHtmlPolyfillSupport;hH?.(r0,f3),(e4.litHtmlVersions??=[]).push("3.3.3");var c6=(H,V,C)=>{let L=C?.renderBefore??V,e=L._$litPart$;if(e===void 0){let M=C?.renderBefore??null;L._$litPart$=e=new f3(V.insertBefore(e0(),M),M,void 0,C??{})}return e._$AI(H),e};var o4=globalThis,q2=class extends M5{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let V=super.createRenderRoot();return this.renderOptions.renderBefore??=V.firstChild,V}update(V){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(V),this._$Do=c6(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return e2}};q2._$litElement$=!0,q2.finalized=!0,o4.litElementHydrateSupport?.({LitElement:q2});var fH=o4.litElementPolyfillSupport;fH?.({LitElement:q2});(o4.litElementVersions??=[]).push("4.2.2");var gH={attribute:!0,type:String,converter:V0,reflect:!1,hasChanged:I0},OH=(H=gH,V,C)=>{let{kind:L,metadata:e}=C,M=globalThis.litPropertyMetadata.get(e);if(M===void 0&&globalThis.litPropertyMetadata.set(e,M=new Map),L==="setter"&&((H=Object.create(H)).wrapped=!0),M.set(C.name,H),L==="accessor"){let{name:t}=C;return{set(o){let A=V.get.call(this);V.set.call(this,o),this.requestUpdate(t,A,H,!0,o)},init(o){return o!==void 0&&this.C(t,void 0,H,o),o}}}if(L==="setter"){let{name:t}=C;return function(o){let A=this[t];V.call(this,o),this.requestUpdate(t,A,H,!0,o)}}throw Error("Unsupported decorator location: "+L)};function f1(H){return(V,C)=>typeof C=="object"?OH(H,V,C):((L,e,M)=>{let t=e.hasOwnProperty(M);return e.constructor.createProperty(M,L),t?Object.getOwnPropertyDescriptor(e,M):void 0})(H,V,C)}function i1(H){return f1({...H,state:!0,attribute:!1})}var G5=(H,V,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof V!="object"&&Object.defineProperty(H,V,C),C);function K0(H,V){return(C,L,e)=>{let M=t=>t.renderRoot?.querySelector(H)??null;if(V){let{get:t,set:o}=typeof L=="object"?C:e??(()=>{let A=Symbol();return{get(){return this[A]},set(d){this[A]=d}}})();return G5(C,L,{get(){let A=t.call(this);return A===void 0&&(A=M(this),(A!==null||this.hasUpdated)&&o.call(this,A)),A}})}return G5(C,L,{get(){return M(this)}})}}var t5={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},c5=H=>(...V)=>({_$litDirective$:H,values:V}),Y2=class{constructor(V){}get _$AU(){return this._$AM._$AU}_$AT(V,C,L){this._$Ct=V,this._$AM=C,this._$Ci=L}_$AS(V,C){return this.update(V,C)}update(V,C){return this.render(...C)}};var{I:yH}=Z6,S6=H=>H;var f6=H=>H.strings===void 0,h6=()=>document.createComment(""),g3=(H,V,C)=>{let L=H._$AA.parentNode,e=V===void 0?H._$AB:V._$AA;if(C===void 0){let M=L.insertBefore(h6(),e),t=L.insertBefore(h6(),e);C=new yH(M,t,H,H.options)}else{let M=C._$AB.nextSibling,t=C._$AM,o=t!==H;if(o){let A;C._$AQ?.(H),C._$AM=H,C._$AP!==void 0&&(A=H._$AU)!==t._$AU&&C._$AP(A)}if(M!==e||o){let A=C._$AA;for(;A!==M;){let d=S6(A).nextSibling;S6(L).insertBefore(A,e),A=d}}}return C},S5=(H,V,C=H)=>(H._$AI(V,C),H),wH={},O3=(H,V=wH)=>H._$AH=V,g6=H=>H._$AH,q0=H=>{H._$AR(),H._$AA.remove()};var O6=(H,V,C)=>{let L=new Map;for(let e=V;e<=C;e++)L.set(H[e],e);return L},y3=c5(class extends Y2{constructor(H){if(super(H),H.type!==t5.CHILD)throw Error("repeat() can only be used in text expressions")}dt(H,V,C){let L;C===void 0?C=V:V!==void 0&&(L=V);let e=[],M=[],t=0;for(let o of H)e[t]=L?L(o,t):t,M[t]=C(o,t),t++;return{values:M,keys:e}}render(H,V,C){return this.dt(H,V,C).values}update(H,[V,C,L]){let e=g6(H),{values:M,keys:t}=this.dt(V,C,L);if(!Array.isArray(e))return this.ut=t,M;let o=this.ut??=[],A=[],d,v,l=0,m=e.length-1,c=0,h=M.length-1;for(;l<=m&&c<=h;)if(e[l]===null)l++;else if(e[m]===null)m--;else if(o[l]===t[c])A[c]=S5(e[l],M[c]),l++,c++;else if(o[m]===t[h])A[h]=S5(e[m],M[h]),m--,h--;else if(o[l]===t[h])A[h]=S5(e[l],M[h]),g3(H,A[h+1],e[l]),l++,h--;else if(o[m]===t[c])A[c]=S5(e[m],M[c]),g3(H,e[l],e[m]),m--,c++;else if(d===void 0&&(d=O6(t,c,h),v=O6(o,l,m)),d.has(o[l]))if(d.has(o[m])){let b=v.get(t[c]),F=b!==void 0?e[b]:null;if(F===null){let U=g3(H,e[l]);S5(U,M[c]),A[c]=U}else A[c]=S5(F,M[c]),g3(H,e[l],F),e[b]=null;c++}else q0(e[m]),m--;else q0(e[l]),l++;for(;c<=h;){let b=g3(H,A[h+1]);S5(b,M[c]),A[c++]=b}for(;l<=m;){let b=e[l++];b!==null&&q0(b)}return this.ut=t,O3(H,A),e2}});var v1=A1`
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
`;var Y0=class extends q2{disconnectedCallback(){super.disconnectedCallback(),this.answer(void 0)}firstUpdated(){this.dialog?.showModal()}render(){let{title:V,body:C,action:L,danger:e}=this.question;return u`<dialog aria-labelledby="title" aria-describedby="body" @close=${()=>this.remove()}>
      <form method="dialog" @submit=${this.submit}>
        <h2 id="title">${V}</h2>
        <div id="body">${C}</div>
        <div class="row">
          <button type="button" @click=${()=>this.dialog?.close()}>${this.cancel}</button>
          <button class=${e?"danger":"primary"}>${L}</button>
        </div>
      </form>
    </dialog>`}get dialog(){return this.renderRoot.querySelector("dialog")}submit(V){this.answer(new FormData(V.target))}};Y0.styles=[v1,A1`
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
    `];x1("panel-instruments-dialog",Y0);function t2(H,V){let C=X1(H.hass.language,$1.cancel);return new Promise(L=>{let e=document.createElement("panel-instruments-dialog");H.renderRoot.append(Object.assign(e,{question:V,cancel:C,answer:L}))})}var kH={info:q9,warning:F9,problem:E9};function g1(H){return u`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${H} /></svg>`}function F1(H,V){return u`<div class="notice ${H}" role=${H==="problem"?"alert":"status"}>
    ${g1(kH[H])}<div class="grow">${V}</div>
  </div>`}var p1=class extends q2{shouldUpdate(){return this.hass!==void 0}say(V,C){return X1(this.hass.language,V,C)}async attempt(V){this.failure=void 0;try{return await V(),!0}catch(C){return this.failure=await D5(this.hass,C),!1}}renderProblem(V){let C=this.hass.connected?V?.error??this.failure:this.say($1.disconnected);return C?F1("problem",C):g}};p1.styles=v1,W([f1({attribute:!1})],p1.prototype,"hass",2),W([i1()],p1.prototype,"failure",2);function a4(H){return H.locale.time_zone==="server"?H.config.time_zone:void 0}function J2(H,V,C){let L={12:"h12",24:"h23"}[H.locale.time_format],e={timeZone:a4(H),hourCycle:L,...C};return new Date(V*1e3).toLocaleString(H.locale.language,e)}function z5(H,V){return J2(H,V,{dateStyle:"medium",timeStyle:"short"})}function $2(H,V){let C=Math.max(0,Math.floor(V)),[L,e,M]=[Math.floor(C/86400),Math.floor(C/3600)%24,Math.floor(C/60)%60],t=L?$1.days:e?$1.hours:M?$1.minutes:$1.seconds;return X1(H.language,t,{d:L,h:e,m:M,s:C})}function h5(H,V,C=1){return V.toLocaleString(H.locale.language,{maximumFractionDigits:C})}function w3(H){return Date.parse(H)/1e3}var k3=class{constructor(V,C){this.host=V;this.seconds=C;this.ticks=0;V.addController(this)}hostConnected(){this.timer=window.setInterval(()=>{this.ticks+=1,this.host.requestUpdate()},this.seconds*1e3)}hostDisconnected(){clearInterval(this.timer)}};var y6=A1`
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
`;var V1={cardName:{en:"Panel Instruments alarms",ja:"Panel Instruments 警報"},cardDescription:{en:"The live alarm list. Acknowledge with a note, or shelve.",ja:"現在の警報の一覧です。メモを付けて確認したり、保留したりできます。"},titleField:{en:"Title",ja:"タイトル"},devicesField:{en:"Instruments (all if empty)",ja:"機器（空欄ならすべて）"},badDevices:{en:"device_id must be a device ID or a list of them.",ja:"device_id にはデバイス ID かそのリストを指定してください。"},title:{en:"Alarms",ja:"警報"},none:{en:"No alarms",ja:"警報はありません"},silent:{en:"Not answering: {names}",ja:"応答なし: {names}"},silentMany:{en:"{count} instruments are not answering",ja:"{count}台の機器が応答していません"},listed:{en:"Alarms listed: {count}",ja:"警報 {count}件"},nobodyTold:{en:"Nobody is being told: no automation passes these alarms on.",ja:"誰にも通知されていません。警報を知らせるオートメーションがありません。"},openBlueprint:{en:"Send alarms to a phone",ja:"スマートフォンへの通知を設定"},askAdministrator:{en:"Ask an administrator.",ja:"管理者に連絡してください。"},showAll:{en:"Show all {count}",ja:"{count}件すべてを表示"},showFewer:{en:"Show fewer",ja:"折りたたむ"},unacknowledged:{en:"Unacknowledged",ja:"未確認"},acknowledged:{en:"Acknowledged, still on",ja:"確認済み・継続中"},returned:{en:"Cleared, unacknowledged",ja:"復帰・未確認"},shelved:{en:"Shelved until {time}",ja:"{time} まで保留"},age:{en:"{age} ago",ja:"{age}前"},peak:{en:"peak {value}",ja:"ピーク {value}"},count:{en:"{count} times",ja:"{count}回"},acknowledge:{en:"Acknowledge",ja:"確認"},acknowledgeAll:{en:"Acknowledge all",ja:"すべて確認"},acknowledgeOne:{en:"Acknowledge this alarm?",ja:"この警報を確認済みにしますか？"},acknowledgeMany:{en:"Acknowledge {count} alarms?",ja:"{count}件の警報を確認済みにしますか？"},acknowledgeEffect:{en:"Reminders stop. Nothing is sent to the instrument.",ja:"再通知が止まります。機器には何も書き込みません。"},shelve:{en:"Shelve",ja:"保留"},shelveOne:{en:"Shelve this alarm?",ja:"この警報を保留しますか？"},shelveEffect:{en:"Nobody is told of it until the time is up. Then it comes back by itself.",ja:"期間中は通知されません。期間が過ぎると自動で戻ります。"},note:{en:"Note (optional)",ja:"メモ（任意）"},duration:{en:"Shelve for",ja:"保留する期間"},oneHour:{en:"1 hour",ja:"1時間"},eightHours:{en:"8 hours",ja:"8時間"},oneDay:{en:"1 day",ja:"1日"},threeDays:{en:"3 days",ja:"3日"},oneWeek:{en:"1 week",ja:"1週間"}};var t0="panel-instruments-alarms",bH="/config/blueprint/dashboard",w6=3,TH=3,PH=500,BH=[[1,V1.oneHour],[8,V1.eightHours],[24,V1.oneDay],[72,V1.threeDays],[168,V1.oneWeek]],A4=new Map,k6=H=>H.map(V=>V.id).join(),RH=H=>["unacknowledged","returned"].includes(H.state),Q5=class extends p1{constructor(){super();this.deviceIds=[];this.unfolded=!1;this.list=B0(this);new k3(this,1)}static getConfigForm(){return{schema:[{name:"title",selector:{text:{}}},{name:"device_id",selector:{device:{multiple:!0,filter:{integration:S1}}}}],computeLabel:({name:L})=>u5(L==="title"?V1.titleField:V1.devicesField)}}static getStubConfig(){return{}}setConfig(C){let L=[C.device_id??[]].flat();if(L.some(e=>typeof e!="string"))throw new Error(u5(V1.badDevices));this.heading=C.title,this.deviceIds=L}getCardSize(){return 3}getGridOptions(){return{columns:"full",min_columns:9}}render(){let{value:C,current:L}=this.list,e=(C?.alarms??[]).filter(t=>this.isChosen(t.device_id)),M=e.filter(t=>t.may_control&&RH(t));return u`<section class="card ${L?"":"stale"}" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow" tabindex="-1">${this.heading||this.say(V1.title)}</h2>
        <span role="status">${this.renderSummary(e)}</span>
        ${L&&M.length>1?u`<button @click=${()=>this.acknowledge(M)}>
                ${this.say(V1.acknowledgeAll)}
              </button>`:g}
      </div>
      ${this.renderProblem(this.list)}
      ${C&&e.length?this.renderRows(e,C):g}
      ${L&&!C?.is_anybody_told?this.renderNobodyTold():g}
    </section>`}isChosen(C){return!this.deviceIds.length||this.deviceIds.some(L=>R0(this.hass,C,L))}renderSummary(C){if(!this.list.current)return this.hass.connected&&!this.list.error?this.say($1.loading):g;if(C.length)return u`<span class="unseen">${this.say(V1.listed,{count:C.length})}</span>`;let L=L6(this.hass).filter(t=>this.isChosen(t)).map(t=>L2(this.hass,t));if(!L.length)return u`<span class="row calm">${g1(T0)}${this.say(V1.none)}</span>`;let e=L.length>TH?V1.silentMany:V1.silent,M={names:L.join(", "),count:L.length};return u`<span class="row doubt">${g1(P0)}${this.say(e,M)}</span>`}renderNobodyTold(){let C=this.hass.user?.is_admin?u`<a href=${bH} @click=${Z3}>${this.say(V1.openBlueprint)}</a>`:this.say(V1.askAdministrator);return F1("warning",u`${this.say(V1.nobodyTold)} ${C}`)}renderRows(C,L){let e=Date.now()/1e3+(L.skew??0),M=this.unfolded?C:C.slice(0,w6),t=()=>{this.unfolded=!this.unfolded};return u`<ul>
        ${y3(M,o=>o.id,o=>this.renderRow(o,e))}
      </ul>
      <button class="plain more" ?hidden=${C.length<=w6}
        aria-expanded=${this.unfolded} @click=${t}>
        ${this.say(this.unfolded?V1.showFewer:V1.showAll,{count:C.length})}
      </button>`}renderRow(C,L){let{hass:e}=this,M=w3(C.raised_at),t=C.shelved_until?z5(e,w3(C.shelved_until)):"",o=C.peak===null?"":`${h5(e,C.peak,4)} ${C.unit??""}`.trim(),A=[C.user,C.note].filter(Boolean).join(": ");return u`<li class=${C.state}>
      ${g1($5[C.state])}
      <div>
        <div class="what" id="alarm-${C.id}">${this.describe(C)}</div>
        <div class="facts">
          <span class="state">${this.say(V1[C.state],{time:t})}</span>
          ${C.reading?u`<span>${C.reading}</span>`:g}
          ${o&&o!==C.reading?u`<span>${this.say(V1.peak,{value:o})}</span>`:g}
          <time class="muted" datetime=${C.raised_at} title=${z5(e,M)}>
            ${this.say(V1.age,{age:$2(e,L-M)})}
          </time>
          ${C.count>1?u`<span class="muted">${this.say(V1.count,{count:C.count})}</span>`:g}
        </div>
        ${A?u`<div class="muted">${A}</div>`:g}
      </div>
      ${C.may_control&&this.list.current?this.renderButtons(C):g}
    </li>`}renderButtons(C){return u`<div class="row">
      <button class=${C.state==="unacknowledged"?"primary":""}
        ?hidden=${C.state==="acknowledged"} aria-describedby="alarm-${C.id}"
        @click=${()=>this.acknowledge([C])}>${this.say(V1.acknowledge)}</button>
      <button aria-describedby="alarm-${C.id}" @click=${()=>this.shelve(C)}>
        ${this.say(V1.shelve)}
      </button>
    </div>`}describe(C){return`${L2(this.hass,C.device_id)||C.instrument}: ${C.alarm_name}`}renderNoteField(C){let L=k6(C),e=M=>A4.set(L,M.target.value);return u`<label>${this.say(V1.note)}
      <input name="note" maxlength=${PH} autocomplete="off"
        .value=${A4.get(L)??""} @input=${e}>
    </label>`}async acknowledge(C){let L=C.length,e=await t2(this,{title:this.say(L>1?V1.acknowledgeMany:V1.acknowledgeOne,{count:L}),body:u`<div>${C.map(M=>u`<p><b>${this.describe(M)}</b></p>`)}</div>
        <p>${this.say(V1.acknowledgeEffect)}</p>
        ${this.renderNoteField(C)}`,action:this.say(V1.acknowledge)});e&&await this.answer("acknowledge",C,e)}async shelve(C){let L=await t2(this,{title:this.say(V1.shelveOne),body:u`<p><b>${this.describe(C)}</b></p>
        <p>${this.say(V1.shelveEffect)}</p>
        <label>${this.say(V1.duration)}
          <select name="hours">
            ${BH.map(([e,M])=>u`<option value=${e}>${this.say(M)}</option>`)}
          </select>
        </label>
        ${this.renderNoteField([C])}`,action:this.say(V1.shelve)});L&&await this.answer("shelve",[C],L,{hours:Number(L.get("hours"))})}async answer(C,L,e,M){let t=String(e.get("note")).trim(),o={alarm_ids:L.map(d=>d.id),note:t||void 0,duration:M};await this.attempt(()=>e5(this.hass,`${S1}.${C}`,o))&&(A4.delete(k6(L)),this.renderRoot.querySelector("#title")?.focus({preventScroll:!0}))}};Q5.styles=[v1,y6],W([i1()],Q5.prototype,"heading",2),W([i1()],Q5.prototype,"deviceIds",2),W([i1()],Q5.prototype,"unfolded",2);b0(t0,Q5,{name:V1.cardName,description:V1.cardDescription,getEntitySuggestion(H,V){let{platform:C,translation_key:L,device_id:e}=H.entities[V]??{};if(C!==S1||!L?.includes("alarm")||!e)return null;let M=L==="unacknowledged_alarms"?{}:{device_id:[e]};return{config:{type:`custom:${t0}`,...M}}}});var FH={},J0=c5(class extends Y2{constructor(){super(...arguments),this.ot=FH}render(H,V){return V()}update(H,[V,C]){if(Array.isArray(V)){if(Array.isArray(this.ot)&&this.ot.length===V.length&&V.every((L,e)=>L===this.ot[e]))return e2}else if(this.ot===V)return e2;return this.ot=Array.isArray(V)?Array.from(V):V,this.render(V,C)}});var b6=A1`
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
`;var k1={report:{en:"Monthly report",ja:"月報"},reportContents:{en:"Daily readings, alarms and their answers, and the hours not monitored. It prints on A4.",ja:"日ごとの測定値、警報とその対応、未監視の時間をまとめます。A4 で印刷できます。"},month:{en:"Month",ja:"対象月"},openReport:{en:"Open report",ja:"月報を開く"},downloadReport:{en:"Download report",ja:"月報をダウンロード"},journal:{en:"Journal",ja:"記録一覧"},from:{en:"From",ja:"開始日"},to:{en:"To",ja:"終了日"},allInstruments:{en:"All instruments",ja:"すべての機器"},allKinds:{en:"All kinds",ja:"すべての種別"},refresh:{en:"Refresh",ja:"更新"},downloadCsv:{en:"Download CSV",ja:"CSV をダウンロード"},none:{en:"No record matches.",ja:"該当する記録はありません。"},older:{en:"Show older records",ja:"さらに古い記録を表示"},time:{en:"Time",ja:"日時"},instrument:{en:"Instrument",ja:"機器"},kind:{en:"Kind",ja:"種別"},what:{en:"What",ja:"内容"},who:{en:"Who",ja:"対応者"},note:{en:"Note",ja:"メモ"},peak:{en:"peak {value}",ja:"ピーク {value}"},until:{en:"until {time}",ja:"{time} まで"},lasting:{en:"not over yet",ja:"継続中"},failed:{en:"Failed: {error}",ja:"失敗: {error}"}};function X0(H,V){return new Date(V*1e3).toLocaleDateString("sv",{timeZone:H.config.time_zone})}var i5=class extends p1{constructor(){super(...arguments);this.filters={};this.instruments=[];this.wasRunning=!1}setConfig(){}getGridOptions(){return{columns:"full"}}willUpdate(){let C=X3(this.hass);(!this.hasUpdated||C&&!this.wasRunning)&&this.start(),this.wasRunning=C}start(){this.attempt(async()=>{this.instruments=await C2(this.hass,{type:"instruments"})})}query(){let C=Object.entries(this.filters).filter(([,L])=>L);return{...Object.fromEntries(C),language:K7(this.hass.language)}}address(C){return`${C}?${new URLSearchParams(this.query())}`}choose(C){let L=C.target;L.checkValidity()&&(this.filters={...this.filters,[L.name]:L.value})}renderChoice(C,L,e){let M=this.filters[C]??"";return u`<label>${this.say(L)}
      <select name=${C} @change=${this.choose}>
        ${e.map(([t,o])=>u`<option value=${t} .selected=${t===M}>${o}</option>`)}
      </select>
    </label>`}renderInstrumentChoice(){let C=E0(this.hass,this.instruments).map(({device_id:e})=>[e,L2(this.hass,e)]),L=this.say(k1.allInstruments);return this.renderChoice("device_id",k1.instrument,[["",L],...C])}};i5.styles=[v1,b6],W([i1()],i5.prototype,"filters",2),W([i1()],i5.prototype,"instruments",2);var n4="panel-instruments-journal",EH=50,DH=31,T6="1971-01-01",P6=["time","instrument","kind","what","who","note"],$H=["raised","cleared","acknowledged","shelved","unshelved","withdrawn","setting","command","not_monitored"],b3=class extends i5{constructor(){super(...arguments);this.busy=!1;this.queries=0}start(){super.start();let C=X0(this.hass,Date.now()/1e3-DH*86400);this.filters={start:C,...this.filters},this.attempt(async()=>{this.localize=await this.hass.loadBackendTranslation("selector",S1)})}updated(C){C.has("filters")&&this.load()}async load(C){let L=++this.queries,e={limit:EH,newest_first:!0,after:C?.next??void 0},M={start:T6,...this.query(),...e},t;if(this.busy=!0,await this.attempt(async()=>{t=await e5(this.hass,`${S1}.read_journal`,M,!0)}),L!==this.queries)return;this.busy=!1;let o=[...C?.records??[],...t?.records??[]];this.page=t?{records:o,next:t.next}:C}render(){let C=$H.map(e=>[e,this.kindName(e)]),L=()=>this.attempt(()=>S3(this.hass,this.address("journal.csv")));return u`<section class="card" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow">${this.say(k1.journal)}</h2>
        <button class="plain" title=${this.say(k1.refresh)} aria-label=${this.say(k1.refresh)}
          @click=${()=>this.load()}>${g1(X9)}</button>
        <button @click=${L}>${g1(h3)}${this.say(k1.downloadCsv)}</button>
      </div>
      <div class="row fields">
        ${this.renderDate("start",k1.from)} ${this.renderDate("end",k1.to)}
        ${this.renderInstrumentChoice()}
        ${this.renderChoice("kind",k1.kind,[["",this.say(k1.allKinds)],...C])}
      </div>
      ${this.renderProblem()}
      ${J0([this.page,this.busy,this.localize,this.hass.locale],()=>this.renderPage())}
    </section>`}renderDate(C,L){return u`<label>${this.say(L)}
      <input type="date" name=${C} min=${T6} max="2999-12-31"
        .value=${this.filters[C]??""} @change=${this.choose}>
    </label>`}renderPage(){let{page:C,busy:L}=this;return C?C.records.length?u`<table aria-labelledby="title" aria-busy=${L}>
        <thead>
          <tr>${P6.map(e=>u`<th scope="col">${this.say(k1[e])}</th>`)}</tr>
        </thead>
        <tbody>${C.records.map(e=>this.renderRecord(e))}</tbody>
      </table>
      <button class="more" ?hidden=${!C.next} @click=${()=>L||this.load(C)}>
        ${this.say(k1.older)}
      </button>`:u`<p role="status">${this.say(k1.none)}</p>`:L?u`<p role="status">${this.say($1.loading)}</p>`:g}renderRecord(C){let L={time:J2(this.hass,w3(C.time),{dateStyle:"medium",timeStyle:"medium"}),instrument:C.instrument,kind:this.kindName(C.kind),what:this.facts(C).map(e=>u`<span>${e}</span> `),who:C.user??C.automation,note:C.note};return u`<tr class=${C.kind}>
      ${P6.map(e=>u`<td class=${L[e]?e:"blank"}>${L[e]}</td>`)}
    </tr>`}facts(C){let{hass:L}=this,{until:e,error:M}=C,t=C.kind==="raised"?null:C.peak,o=d=>`${d} ${C.unit??""}`.trim(),A=[C.old,C.new].filter(d=>d!==null).join(" → ");return[C.name,C.reading,t!==null&&this.say(k1.peak,{value:o(h5(L,t,4))}),A&&o(A),e&&this.say(k1.until,{time:z5(L,w3(e))}),!e&&C.kind==="not_monitored"&&this.say(k1.lasting),M&&this.say(k1.failed,{error:M})].filter(Boolean)}kindName(C){return this.localize?.(`component.${S1}.selector.record_kind.options.${C}`)||C}};W([i1()],b3.prototype,"page",2),W([i1()],b3.prototype,"busy",2),W([i1()],b3.prototype,"localize",2);x1(n4,b3);var l4="panel-instruments-report",_H=61,d4=class extends i5{get thisMonth(){return X0(this.hass,Date.now()/1e3).slice(0,7)}start(){super.start(),this.filters={month:this.thisMonth,...this.filters}}render(){let{hass:V}=this,C=`panel-instruments-${this.filters.month}.html`,L=()=>this.attempt(()=>R9(V,this.address("report"))),e=()=>this.attempt(()=>S3(V,this.address("report"),C));return u`<section class="card" aria-labelledby="title">
      <div>
        <h2 id="title">${this.say(k1.report)}</h2>
        <p class="muted">${this.say(k1.reportContents)}</p>
      </div>
      <div class="row fields">
        ${J0([V.locale],()=>this.renderChoice("month",k1.month,this.months()))}
        ${this.renderInstrumentChoice()}
        <button class="primary" @click=${L}>
          ${g1(G9)}${this.say(k1.openReport)}
        </button>
        <button @click=${e}>${g1(h3)}${this.say(k1.downloadReport)}</button>
      </div>
      ${this.renderProblem()}
    </section>`}months(){let V={year:"numeric",month:"long",timeZone:"UTC"},C=new Intl.DateTimeFormat(this.hass.locale.language,V),L=this.thisMonth;return Array.from({length:_H},(e,M)=>{let t=new Date(L);return t.setUTCMonth(t.getUTCMonth()-M),[t.toISOString().slice(0,7),C.format(t)]})}};x1(l4,d4);var p4="panel-instruments-board",NH="/config/integrations/integration/panel_instruments",IH=3,WH=8,B6=Object.keys(_5),UH=30,jH=A1`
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
`;function GH(H){let V=[...H],C=V.splice(-IH);return u`<span>${V.join("")}</span><span>${C.join("")}</span>`}var i0=class extends p1{constructor(){super(...arguments);this.instruments=[];this.alarms=B0(this);this.ticker=new k3(this,UH);this.leaks=new Map}setConfig(C){this.instruments=C.instruments??[],this.leaksTick=void 0}getGridOptions(){return{columns:"full"}}render(){if(!this.instruments.length)return this.renderEmpty();let C=this.instruments.length>WH;return u`<ul class=${C?"crowded":""} aria-label=${this.say(h1.worstFirst)}>
      ${y3(this.sortedCells(),L=>L.vitals.device_id,L=>this.renderCell(L))}
    </ul>`}renderEmpty(){let C=u`<a href=${NH} @click=${Z3}
      ?hidden=${!this.hass.user?.is_admin}>${this.say(h1.addInstrument)}</a>`;return F1("info",u`${this.say(h1.noInstruments)} ${C}`)}sortedCells(){let{hass:C}=this;this.leaksTick!==this.ticker.ticks&&(this.leaksTick=this.ticker.ticks,this.leaks=new Map(this.instruments.map(M=>[M.device_id,this.leakOf(M)])));let L=this.alarms.current?this.alarms.value?.alarms:void 0,e=M=>this.leaks.get(M.vitals.device_id)??0;return this.instruments.map(M=>{let t=L?.filter(A=>R0(C,A.device_id,M.device_id)),o=L2(C,M.device_id);return{vitals:M,name:o,condition:e6(C,M,t)}}).sort((M,t)=>B6.indexOf(M.condition)-B6.indexOf(t.condition)||e(t)-e(M))}leakOf({reading:C}){return F0(this.hass,C)&&Number(Z5(this.hass,C))||0}renderCell({vitals:C,name:L,condition:e}){let{hass:M}=this,{icon:t,tone:o,text:A}=_5[e],d=M.states[C.reading??""],l=d&&M.connected&&C4(M,C.reading)?M.formatEntityState(d):"",m=`${L} ${l} ${this.say(A)}`;return u`<li>
      <button class=${o} title=${L} aria-label=${m} @click=${()=>this.showHistory(C)}>
        <span class="name">${GH(L)}</span>
        <span class="line">
          ${g1(t)}
          <span class="value" ?hidden=${!l}>${l}</span>
          <span class="condition">${this.say(A)}</span>
        </span>
      </button>
    </li>`}showHistory(C){let L={entityId:C.reading??C.connected};this.dispatchEvent(new CustomEvent("hass-more-info",{detail:L,bubbles:!0,composed:!0}))}};i0.styles=[v1,jH],W([i1()],i0.prototype,"instruments",2);x1(p4,i0);var m4="panel-instruments-group",zH=A1`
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
`,T3=class extends p1{constructor(){super(...arguments);this.cards=[]}setConfig(C){this.config=C,this.cards=[],this.createCards(C)}getGridOptions(){return{columns:12}}async createCards(C){let L=await window.loadCardHelpers(),e=M=>{let t=L.createCardElement(M);return t.addEventListener("ll-rebuild",o=>{o.stopPropagation(),this.cards=this.cards.map(A=>A===t?e(M):A)}),t};C===this.config&&(this.cards=C.cards.map(({card:M})=>e(M)))}willUpdate(C){super.willUpdate(C);for(let L of this.cards)L.hass=this.hass}render(){let{instrument:C,title:L,cards:e}=this.config,M=!this.hass.connected;return u`<header>
        <h3 id="name">${L??L2(this.hass,C.device_id)}</h3>
        ${this.renderFlag()} ${this.renderLink()}
      </header>
      <div class="cards ${M?"stale":""}" ?inert=${M} role="group" aria-labelledby="name">
        ${this.cards.map((t,o)=>u`<div class=${e[o]?.size??""}>${t}</div>`)}
      </div>`}renderFlag(){let C=this.trouble();return C?u`<span class="flag ${C.tone}">${g1(C.icon)}${this.say(C.text)}</span>`:g}trouble(){let{connected:C,any_alarm:L}=this.config.instrument;return this.hass.connected?Z5(this.hass,C)==="off"?_5.silent:Z5(this.hass,L)==="on"?_5.alarm:void 0:{..._5.unknown,text:h1.outOfDate}}renderLink(){let{view:C,instrument:L}=this.config;if(!C&&!this.hass.user?.is_admin)return g;let e=location.pathname.split("/")[1],M=C?`/${e}/${C}`:`/config/devices/device/${L.device_id}`;return u`<a href=${M} aria-describedby="name" @click=${Z3}>
      ${this.say(C?h1.program:h1.details)}${g1(I9)}
    </a>`}};T3.styles=[v1,zH],W([i1()],T3.prototype,"config",2),W([i1()],T3.prototype,"cards",2);x1(m4,T3);var QH="panel-instruments-program",C7=3;function a0(H,V=C7){return{type:"grid",column_span:V,cards:H}}function s4(H,V,C){return{...{type:"sections",max_columns:C7,dense_section_placement:!0},path:H,title:V,sections:C}}function R6({device_id:H,connected:V,any_alarm:C,reading:L}){return{device_id:H,connected:V,any_alarm:C,reading:L}}function F6(H){return`controller-${H.device_id}`}function o0(H,V,C,L){let e=H.entities[C]?.device_id!==V.device_id,M={type:"tile",entity:C,name:{type:"entity"},...e&&{state_content:["state","device_name"]},...L&&{features:[L],features_position:"inline"}};return{size:L||e?"full":"half",card:M}}function E6(H,V,C){if(!C.startsWith("number."))return o0(H,V,C);if(V.may_control)return o0(H,V,C,{type:"numeric-input",style:"buttons"});let L={tap_action:{action:"none"},icon_tap_action:{action:"none"}},{size:e,card:M}=o0(H,V,C);return{size:e,card:{...M,...L}}}function KH(H){let V=!0;return H.map((C,L)=>{let e=C.size==="half"&&V&&H[L+1]?.size!=="half";return V=C.size!=="half"||e||!V,e?{...C,size:"full"}:C})}function D6(H,V,C){let L=KH(V);return{type:`custom:${m4}`,instrument:R6(H),cards:L,...C}}function qH(H,V,C){let{reading:L,readings:e,setpoints:M,program:t}=V,o=C.get(L??"")?.card,d=[...(t?.state?[...e,t.state]:e).map(v=>o0(H,V,v,C.get(v)?.feature)),...o?[{size:"tall",card:o}]:[],...M.map(v=>E6(H,V,v))];return D6(V,d,t?{view:F6(V)}:{})}function YH(H,V,C){let L=({device_id:t})=>H.areas[H.devices[t]?.area_id??""],e=[...Object.values(H.areas),void 0].map(t=>({area:t,members:V.filter(o=>L(o)===t)})).filter(({members:t})=>t.length),M=e.length===1;return e.map(({area:t,members:o})=>{let A={type:"heading",heading:t?.name??X1(H.language,M?h1.instruments:h1.noArea),...t?.icon&&{icon:t.icon}},d=o.map(l=>qH(H,l,C)),v=M?C7:Math.min(C7,Math.ceil(o.length/3));return a0([A,...d],v)})}function $6(H,V,C){let L={type:`custom:${p4}`,instruments:V.map(R6)};return s4("overview",X1(H.language,h1.overview),[a0([{type:`custom:${t0}`},L]),...YH(H,V,C)])}function _6(H,V){let{device_id:C,readings:L,setpoints:e,program:M}=V,t=M?.step_setpoint?[M.step_setpoint,...e]:e,o=[...L.map(d=>o0(H,V,d)),...t.map(d=>E6(H,V,d))],A=[{type:`custom:${t0}`,device_id:C},{type:`custom:${QH}`,device_id:C},D6(V,o,{title:X1(H.language,h1.readings)})];return s4(F6(V),L2(H,C),[a0(A.map(d=>({...d,grid_options:{columns:"full"}})))])}function N6(H){return s4("records",X1(H.language,h1.records),[a0([{type:`custom:${l4}`},{type:`custom:${n4}`}])])}function I6(H,V){return V?{...H,sections:[a0([{type:"heading",heading_style:"subtitle",heading:V,icon:"mdi:information-outline"}]),...H.sections]}:H}var U6="panel-instruments",v4=[];function W6(H){let V=Object.values(H.entities).filter(L=>L.platform===S1),C=new Set(V.map(L=>L.device_id??""));return JSON.stringify([H.language,V.map(L=>[L.entity_id,L.hidden]),[...C].map(L=>[L2(H,L),H.devices[L]?.area_id]),Object.values(H.areas).map(L=>[L.area_id,L.name,L.icon])])}var H7=class extends HTMLElement{static getCreateSuggestions(){return{title:h1.name.en,icon:"mdi:gauge"}}static shouldRegenerate(V,C,L){let e=["entities","devices","areas","language"];return X3(L)&&!X3(C)?!0:e.some(t=>C[t]!==L[t])&&W6(C)!==W6(L)}static async generate(V,C){v4=await C2(C,{type:"instruments"}).catch(()=>v4);let L=E0(C,v4),e=L.filter(t=>t.program);return{views:[$6(C,L,await M6(C,L)),...e.map(t=>_6(C,t)),N6(C)].map(t=>I6(t,V.note))}}};H7.noEditor=!0;x1(`ll-strategy-dashboard-${U6}`,H7);q7("customStrategies",U6,{name:h1.name,description:h1.description,strategyType:"dashboard"});var j6=c5(class extends Y2{constructor(){super(...arguments),this.key=g}render(H,V){return this.key=H,V}update(H,[V,C]){return V!==this.key&&(O3(H),this.key=V),C}});var JH="uplot",XH="u-hz",CV="u-vt",HV="u-title",VV="u-wrap",LV="u-under",eV="u-over",MV="u-axis",Y5="u-off",rV="u-select",tV="u-cursor-x",iV="u-cursor-y",oV="u-cursor-pt",aV="u-legend",AV="u-live",nV="u-inline",dV="u-series",lV="u-marker",G6="u-label",pV="u-value",n0="width",d0="height";var z6="bottom",P3="left",x4="right",F4="#000",Q6=F4+"0",u4="mousemove",K6="mousedown",Z4="mouseup",q6="mouseenter",Y6="mouseleave",J6="dblclick",mV="resize",sV="scroll",X6="change",r7="dppxchange",E4="--",_3=typeof window<"u",g4=_3?document:null,R3=_3?window:null,vV=_3?navigator:null,n1,V7;function O4(){let H=devicePixelRatio;n1!=H&&(n1=H,V7&&w4(X6,V7,O4),V7=matchMedia(`(min-resolution: ${n1-.001}dppx) and (max-resolution: ${n1+.001}dppx)`),J5(X6,V7,O4),R3.dispatchEvent(new CustomEvent(r7)))}function S2(H,V){if(V!=null){let C=H.classList;!C.contains(V)&&C.add(V)}}function y4(H,V){let C=H.classList;C.contains(V)&&C.remove(V)}function b1(H,V,C){H.style[V]=C+"px"}function _2(H,V,C,L){let e=g4.createElement(H);return V!=null&&S2(e,V),C?.insertBefore(e,L),e}function T2(H,V){return _2("div",H,V)}var C8=new WeakMap;function X2(H,V,C,L,e){let M="translate("+V+"px,"+C+"px)",t=C8.get(H);M!=t&&(H.style.transform=M,C8.set(H,M),V<0||C<0||V>L||C>e?S2(H,Y5):y4(H,Y5))}var H8=new WeakMap;function V8(H,V,C){let L=V+C,e=H8.get(H);L!=e&&(H8.set(H,L),H.style.background=V,H.style.borderColor=C)}var L8=new WeakMap;function e8(H,V,C,L){let e=V+""+C,M=L8.get(H);e!=M&&(L8.set(H,e),H.style.height=C+"px",H.style.width=V+"px",H.style.marginLeft=L?-V/2+"px":0,H.style.marginTop=L?-C/2+"px":0)}var D4={passive:!0},xV={...D4,capture:!0};function J5(H,V,C,L){V.addEventListener(H,C,L?xV:D4)}function w4(H,V,C,L){V.removeEventListener(H,C,D4)}_3&&O4();function N2(H,V,C,L){let e;C=C||0,L=L||V.length-1;let M=L<=2147483647;for(;L-C>1;)e=M?C+L>>1:h2((C+L)/2),V[e]<H?C=e:L=e;return H-V[C]<=V[L]-H?C:L}function T8(H){return(C,L,e)=>{let M=-1,t=-1;for(let o=L;o<=e;o++)if(H(C[o])){M=o;break}for(let o=e;o>=L;o--)if(H(C[o])){t=o;break}return[M,t]}}var P8=H=>H!=null,B8=H=>H!=null&&H>0,o7=T8(P8),uV=T8(B8);function ZV(H,V,C,L=0,e=!1){let M=e?uV:o7,t=e?B8:P8;[V,C]=M(H,V,C);let o=H[V],A=H[V];if(V>-1)if(L==1)o=H[V],A=H[C];else if(L==-1)o=H[C],A=H[V];else for(let d=V;d<=C;d++){let v=H[d];t(v)&&(v<o?o=v:v>A&&(A=v))}return[o??u1,A??-u1]}function a7(H,V,C,L){let e=t8(H),M=t8(V);H==V&&(e==-1?(H*=C,V/=C):(H/=C,V*=C));let t=C==10?o5:R8,o=e==1?h2:P2,A=M==1?P2:h2,d=o(t(j1(H))),v=A(t(j1(V))),l=F3(C,d),m=F3(C,v);return C==10&&(d<0&&(l=Z1(l,-d)),v<0&&(m=Z1(m,-v))),L||C==2?(H=l*e,V=m*M):(H=$8(H,l),V=A7(V,m)),[H,V]}function $4(H,V,C,L){let e=a7(H,V,C,L);return H==0&&(e[0]=0),V==0&&(e[1]=0),e}var _4=.1,M8={mode:3,pad:_4},p0={pad:0,soft:null,mode:0},cV={min:p0,max:p0};function t7(H,V,C,L){return n7(C)?r8(H,V,C):(p0.pad=C,p0.soft=L?0:null,p0.mode=L?3:0,r8(H,V,cV))}function o1(H,V){return H??V}function SV(H,V,C){for(V=o1(V,0),C=o1(C,H.length-1);V<=C;){if(H[V]!=null)return!0;V++}return!1}function r8(H,V,C){let L=C.min,e=C.max,M=o1(L.pad,0),t=o1(e.pad,0),o=o1(L.hard,-u1),A=o1(e.hard,u1),d=o1(L.soft,u1),v=o1(e.soft,-u1),l=o1(L.mode,0),m=o1(e.mode,0),c=V-H,h=o5(c),b=d2(j1(H),j1(V)),F=o5(b),U=j1(F-h);(c<1e-24||U>10)&&(c=0,(H==0||V==0)&&(c=1e-24,l==2&&d!=u1&&(M=0),m==2&&v!=-u1&&(t=0)));let O=c||b||1e3,I=o5(O),y=F3(10,h2(I)),J=O*(c==0?H==0?.1:1:M),R=Z1($8(H-J,y/10),24),X=H>=d&&(l==1||l==3&&R<=d||l==2&&R>=d)?d:u1,K=d2(o,R<X&&H>=X?X:I2(X,R)),L1=O*(c==0?V==0?.1:1:t),Q=Z1(A7(V+L1,y/10),24),w=V<=v&&(m==1||m==3&&Q>=v||m==2&&Q<=v)?v:-u1,Y=I2(A,Q>w&&V<=w?w:d2(w,Q));return K==Y&&K==0&&(Y=100),[K,Y]}var hV=new Intl.NumberFormat(_3?vV.language:"en-US"),N4=H=>hV.format(H),f2=Math,M7=f2.PI,j1=f2.abs,h2=f2.floor,U1=f2.round,P2=f2.ceil,I2=f2.min,d2=f2.max,F3=f2.pow,t8=f2.sign,o5=f2.log10,R8=f2.log2,fV=(H,V=1)=>f2.sinh(H)*V,c4=(H,V=1)=>f2.asinh(H/V),u1=1/0;function i8(H){return(o5((H^H>>31)-(H>>31))|0)+1}function k4(H,V,C){return I2(d2(H,V),C)}function F8(H){return typeof H=="function"}function e1(H){return F8(H)?H:()=>H}var gV=()=>{},E8=H=>H,D8=(H,V)=>V,OV=H=>null,o8=H=>!0,a8=(H,V)=>H==V,yV=/\.\d*?(?=9{6,}|0{6,})/gm,X5=H=>{if(N8(H)||g5.has(H))return H;let V=`${H}`,C=V.match(yV);if(C==null)return H;let L=C[0].length-1;if(V.indexOf("e-")!=-1){let[e,M]=V.split("e");return+`${X5(e)}e${M}`}return Z1(H,L)};function K5(H,V){return X5(Z1(X5(H/V))*V)}function A7(H,V){return X5(P2(X5(H/V))*V)}function $8(H,V){return X5(h2(X5(H/V))*V)}function Z1(H,V=0){if(N8(H))return H;let C=10**V,L=H*C*(1+Number.EPSILON);return U1(L)/C}var g5=new Map;function _8(H){return((""+H).split(".")[1]||"").length}function s0(H,V,C,L){let e=[],M=L.map(_8);for(let t=V;t<C;t++){let o=j1(t),A=Z1(F3(H,t),o);for(let d=0;d<L.length;d++){let v=H==10?+`${L[d]}e${t}`:L[d]*A,l=(t>=0?0:o)+(t>=M[d]?0:M[d]),m=H==10?v:Z1(v,l);e.push(m),g5.set(m,l)}}return e}var m0={},I4=[],E3=[null,null],f5=Array.isArray,N8=Number.isInteger,wV=H=>H===void 0;function A8(H){return typeof H=="string"}function n7(H){let V=!1;if(H!=null){let C=H.constructor;V=C==null||C==Object}return V}function kV(H){return H!=null&&typeof H=="object"}var bV=Object.getPrototypeOf(Uint8Array),I8="__proto__";function D3(H,V=n7){let C;if(f5(H)){let L=H.find(e=>e!=null);if(f5(L)||V(L)){C=Array(H.length);for(let e=0;e<H.length;e++)C[e]=D3(H[e],V)}else C=H.slice()}else if(H instanceof bV)C=H.slice();else if(V(H)){C={};for(let L in H)L!=I8&&(C[L]=D3(H[L],V))}else C=H;return C}function N1(H){let V=arguments;for(let C=1;C<V.length;C++){let L=V[C];for(let e in L)e!=I8&&(n7(H[e])?N1(H[e],D3(L[e])):H[e]=D3(L[e]))}return H}var TV=0,PV=1,BV=2;function RV(H,V,C){for(let L=0,e,M=-1;L<V.length;L++){let t=V[L];if(t>M){for(e=t-1;e>=0&&H[e]==null;)H[e--]=null;for(e=t+1;e<C&&H[e]==null;)H[M=e++]=null}}}function FV(H,V){if($V(H)){let t=H[0].slice();for(let o=1;o<H.length;o++)t.push(...H[o].slice(1));return _V(t[0])||(t=DV(t)),t}let C=new Set;for(let t=0;t<H.length;t++){let A=H[t][0],d=A.length;for(let v=0;v<d;v++)C.add(A[v])}let L=[Array.from(C).sort((t,o)=>t-o)],e=L[0].length,M=new Map;for(let t=0;t<e;t++)M.set(L[0][t],t);for(let t=0;t<H.length;t++){let o=H[t],A=o[0];for(let d=1;d<o.length;d++){let v=o[d],l=Array(e).fill(void 0),m=V?V[t][d]:PV,c=[];for(let h=0;h<v.length;h++){let b=v[h],F=M.get(A[h]);b===null?m!=TV&&(l[F]=b,m==BV&&c.push(F)):l[F]=b}RV(l,c,e),L.push(l)}}return L}var EV=typeof queueMicrotask>"u"?H=>Promise.resolve().then(H):queueMicrotask;function DV(H){let V=H[0],C=V.length,L=Array(C);for(let M=0;M<L.length;M++)L[M]=M;L.sort((M,t)=>V[M]-V[t]);let e=[];for(let M=0;M<H.length;M++){let t=H[M],o=Array(C);for(let A=0;A<C;A++)o[A]=t[L[A]];e.push(o)}return e}function $V(H){let V=H[0][0],C=V.length;for(let L=1;L<H.length;L++){let e=H[L][0];if(e.length!=C)return!1;if(e!=V){for(let M=0;M<C;M++)if(e[M]!=V[M])return!1}}return!0}function _V(H,V=100){let C=H.length;if(C<=1)return!0;let L=0,e=C-1;for(;L<=e&&H[L]==null;)L++;for(;e>=L&&H[e]==null;)e--;if(e<=L)return!0;let M=d2(1,h2((e-L+1)/V));for(let t=H[L],o=L+M;o<=e;o+=M){let A=H[o];if(A!=null){if(A<=t)return!1;t=A}}return!0}var W8=["January","February","March","April","May","June","July","August","September","October","November","December"],U8=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];function j8(H){return H.slice(0,3)}var NV=U8.map(j8),IV=W8.map(j8),WV={MMMM:W8,MMM:IV,WWWW:U8,WWW:NV};function A0(H){return(H<10?"0":"")+H}function UV(H){return(H<10?"00":H<100?"0":"")+H}var jV={YYYY:H=>H.getFullYear(),YY:H=>(H.getFullYear()+"").slice(2),MMMM:(H,V)=>V.MMMM[H.getMonth()],MMM:(H,V)=>V.MMM[H.getMonth()],MM:H=>A0(H.getMonth()+1),M:H=>H.getMonth()+1,DD:H=>A0(H.getDate()),D:H=>H.getDate(),WWWW:(H,V)=>V.WWWW[H.getDay()],WWW:(H,V)=>V.WWW[H.getDay()],HH:H=>A0(H.getHours()),H:H=>H.getHours(),h:H=>{let V=H.getHours();return V==0?12:V>12?V-12:V},AA:H=>H.getHours()>=12?"PM":"AM",aa:H=>H.getHours()>=12?"pm":"am",a:H=>H.getHours()>=12?"p":"a",mm:H=>A0(H.getMinutes()),m:H=>H.getMinutes(),ss:H=>A0(H.getSeconds()),s:H=>H.getSeconds(),fff:H=>UV(H.getMilliseconds())};function W4(H,V){V=V||WV;let C=[],L=/\{([a-z]+)\}|[^{]+/gi,e;for(;e=L.exec(H);)C.push(e[0][0]=="{"?jV[e[1]]:e[0]);return M=>{let t="";for(let o=0;o<C.length;o++)t+=typeof C[o]=="string"?C[o]:C[o](M,V);return t}}var GV=new Intl.DateTimeFormat().resolvedOptions().timeZone;function zV(H,V){let C;return V=="UTC"||V=="Etc/UTC"?C=new Date(+H+H.getTimezoneOffset()*6e4):V==GV?C=H:(C=new Date(H.toLocaleString("en-US",{timeZone:V})),C.setMilliseconds(H.getMilliseconds())),C}var G8=H=>H%1==0,i7=[1,2,2.5,5],QV=s0(10,-32,0,i7),z8=s0(10,0,32,i7),KV=z8.filter(G8),q5=QV.concat(z8),U4=`
`,Q8="{YYYY}",n8=U4+Q8,K8="{M}/{D}",l0=U4+K8,L7=l0+"/{YY}",q8="{aa}",qV="{h}:{mm}",B3=qV+q8,d8=U4+B3,l8=":{ss}",l1=null;function Y8(H){let V=H*1e3,C=V*60,L=C*60,e=L*24,M=e*30,t=e*365,A=(H==1?s0(10,0,3,i7).filter(G8):s0(10,-3,0,i7)).concat([V,V*5,V*10,V*15,V*30,C,C*5,C*10,C*15,C*30,L,L*2,L*3,L*4,L*6,L*8,L*12,e,e*2,e*3,e*4,e*5,e*6,e*7,e*8,e*9,e*10,e*15,M,M*2,M*3,M*4,M*6,t,t*2,t*5,t*10,t*25,t*50,t*100]),d=[[t,Q8,l1,l1,l1,l1,l1,l1,1],[e*28,"{MMM}",n8,l1,l1,l1,l1,l1,1],[e,K8,n8,l1,l1,l1,l1,l1,1],[L,"{h}"+q8,L7,l1,l0,l1,l1,l1,1],[C,B3,L7,l1,l0,l1,l1,l1,1],[V,l8,L7+" "+B3,l1,l0+" "+B3,l1,d8,l1,1],[H,l8+".{fff}",L7+" "+B3,l1,l0+" "+B3,l1,d8,l1,1]];function v(l){return(m,c,h,b,F,U)=>{let O=[],I=F>=t,y=F>=M&&F<t,J=l(h),R=Z1(J*H,3),X=S4(J.getFullYear(),I?0:J.getMonth(),y||I?1:J.getDate()),K=Z1(X*H,3);if(y||I){let L1=y?F/M:0,Q=I?F/t:0,w=R==K?R:Z1(S4(X.getFullYear()+Q,X.getMonth()+L1,1)*H,3),Y=new Date(U1(w/H)),E=Y.getFullYear(),G=Y.getMonth();for(let N=0;w<=b;N++){let M1=S4(E+Q*N,G+L1*N,1),_=M1-l(Z1(M1*H,3));w=Z1((+M1+_)*H,3),w<=b&&O.push(w)}}else{let L1=F>=e?e:F,Q=h2(h)-h2(R),w=K+Q+A7(R-K,L1);O.push(w);let Y=l(w),E=Y.getHours()+Y.getMinutes()/C+Y.getSeconds()/L,G=F/L,N=m.axes[c]._space,M1=U/N;for(;w=Z1(w+F,H==1?0:3),!(w>b);)if(G>1){let _=h2(Z1(E+G,6))%24,r1=l(w).getHours()-_;r1>1&&(r1=-1),w-=r1*L,E=(E+G)%24;let m1=O[O.length-1];Z1((w-m1)/F,3)*M1>=.7&&O.push(w)}else O.push(w)}return O}}return[A,d,v]}var[YV,JV,XV]=Y8(1),[CL,HL,VL]=Y8(.001);s0(2,-53,53,[1]);function p8(H,V){return H.map(C=>C.map((L,e)=>e==0||e==8||L==null?L:V(e==1||C[8]==0?L:C[1]+L)))}function m8(H,V){return(C,L,e,M,t)=>{let o=V.find(h=>t>=h[0])||V[V.length-1],A,d,v,l,m,c;return L.map(h=>{let b=H(h),F=b.getFullYear(),U=b.getMonth(),O=b.getDate(),I=b.getHours(),y=b.getMinutes(),J=b.getSeconds(),R=F!=A&&o[2]||U!=d&&o[3]||O!=v&&o[4]||I!=l&&o[5]||y!=m&&o[6]||J!=c&&o[7]||o[1];return A=F,d=U,v=O,l=I,m=y,c=J,R(b)})}}function LL(H,V){let C=W4(V);return(L,e,M,t,o)=>e.map(A=>C(H(A)))}function S4(H,V,C){return new Date(H,V,C)}function s8(H,V){return V(H)}var eL="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";function v8(H,V){return(C,L,e,M)=>M==null?E4:V(H(L))}function ML(H,V){let C=H.series[V];return C.width?C.stroke(H,V):C.points.width?C.points.stroke(H,V):null}function rL(H,V){return H.series[V].fill(H,V)}var tL={show:!0,live:!0,isolate:!1,mount:gV,markers:{show:!0,width:2,stroke:ML,fill:rL,dash:"solid"},idx:null,idxs:null,values:[]};function iL(H,V){let C=H.cursor.points,L=T2(),e=C.size(H,V);b1(L,n0,e),b1(L,d0,e);let M=e/-2;b1(L,"marginLeft",M),b1(L,"marginTop",M);let t=C.width(H,V,e);return t&&b1(L,"borderWidth",t),L}function oL(H,V){let C=H.series[V].points;return C._fill||C._stroke}function aL(H,V){let C=H.series[V].points;return C._stroke||C._fill}function AL(H,V){return H.series[V].points.size}var h4=[0,0];function nL(H,V,C){return h4[0]=V,h4[1]=C,h4}function e7(H,V,C,L=!0){return e=>{e.button==0&&(!L||e.target==V)&&C(e)}}function f4(H,V,C,L=!0){return e=>{(!L||e.target==V)&&C(e)}}var dL={show:!0,x:!0,y:!0,lock:!1,move:nL,points:{one:!1,show:iL,size:AL,width:0,stroke:aL,fill:oL},bind:{mousedown:e7,mouseup:e7,click:e7,dblclick:e7,mousemove:f4,mouseleave:f4,mouseenter:f4},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(H,V)=>{V.stopPropagation(),V.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(H,V,C,L,e)=>L-e,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},J8={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},j4=N1({},J8,{filter:D8}),X8=N1({},j4,{size:10}),CC=N1({},J8,{show:!1}),G4='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',HC="bold "+G4,VC=1.5,x8={show:!0,scale:"x",stroke:F4,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:HC,side:2,grid:j4,ticks:X8,border:CC,font:G4,lineGap:VC,rotate:0},lL="Value",pL="Time",u8={show:!0,scale:"x",auto:!1,sorted:1,min:u1,max:-u1,idxs:[]};function mL(H,V,C,L,e){return V.map(M=>M==null?"":N4(M))}function sL(H,V,C,L,e,M,t){let o=[],A=g5.get(e)||0;C=t?C:Z1(A7(C,e),A);for(let d=C;d<=L;d=Z1(d+e,A))o.push(Object.is(d,-0)?0:d);return o}function b4(H,V,C,L,e,M,t){let o=[],A=H.scales[H.axes[V].scale].log,d=A==10?o5:R8,v=h2(d(C));e=F3(A,v),A==10&&(e=q5[N2(e,q5)]);let l=C,m=e*A;A==10&&(m=q5[N2(m,q5)]);do o.push(l),l=l+e,A==10&&!g5.has(l)&&(l=Z1(l,g5.get(e))),l>=m&&(e=l,m=e*A,A==10&&(m=q5[N2(m,q5)]));while(l<=L);return o}function vL(H,V,C,L,e,M,t){let A=H.scales[H.axes[V].scale].asinh,d=L>A?b4(H,V,d2(A,C),L,e):[A],v=L>=0&&C<=0?[0]:[];return(C<-A?b4(H,V,d2(A,-L),-C,e):[A]).reverse().map(m=>-m).concat(v,d)}var LC=/./,xL=/[12357]/,uL=/[125]/,Z8=/1/,T4=(H,V,C,L)=>H.map((e,M)=>V==4&&e==0||M%L==0&&C.test(e.toExponential()[e<0?1:0])?e:null);function ZL(H,V,C,L,e){let M=H.axes[C],t=M.scale,o=H.scales[t],A=H.valToPos,d=M._space,v=A(10,t),l=A(9,t)-v>=d?LC:A(7,t)-v>=d?xL:A(5,t)-v>=d?uL:Z8;if(l==Z8){let m=j1(A(1,t)-v);if(m<d)return T4(V.slice().reverse(),o.distr,l,P2(d/m)).reverse()}return T4(V,o.distr,l,1)}function cL(H,V,C,L,e){let M=H.axes[C],t=M.scale,o=M._space,A=H.valToPos,d=j1(A(1,t)-A(2,t));return d<o?T4(V.slice().reverse(),3,LC,P2(o/d)).reverse():V}function SL(H,V,C,L){return L==null?E4:V==null?"":N4(V)}var c8={show:!0,scale:"y",stroke:F4,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:HC,side:3,grid:j4,ticks:X8,border:CC,font:G4,lineGap:VC,rotate:0};function hL(H,V){let C=3+(H||1)*2;return Z1(C*V,3)}function fL(H,V){let{scale:C,idxs:L}=H.series[0],e=H._data[0],M=H.valToPos(e[L[0]],C,!0),t=H.valToPos(e[L[1]],C,!0),o=j1(t-M),A=H.series[V],d=o/(A.points.space*n1);return L[1]-L[0]<=d}var S8={scale:null,auto:!0,sorted:0,min:u1,max:-u1},eC=(H,V,C,L,e)=>e,h8={show:!0,auto:!0,sorted:0,gaps:eC,alpha:1,facets:[N1({},S8,{scale:"x"}),N1({},S8,{scale:"y"})]},f8={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:eC,alpha:1,points:{show:fL,filter:null},values:null,min:u1,max:-u1,idxs:[],path:null,clip:null};function gL(H,V,C,L,e){return C/10}var MC={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},OL=N1({},MC,{time:!1,ori:1}),g8={};function rC(H,V){let C=g8[H];return C||(C={key:H,plots:[],sub(L){C.plots.push(L)},unsub(L){C.plots=C.plots.filter(e=>e!=L)},pub(L,e,M,t,o,A,d){for(let v=0;v<C.plots.length;v++)C.plots[v]!=e&&C.plots[v].pub(L,e,M,t,o,A,d)}},H!=null&&(g8[H]=C)),C}var $3=1,P4=2;function C3(H,V,C){let L=H.mode,e=H.series[V],M=L==2?H._data[V]:H._data,t=H.scales,o=H.bbox,A=M[0],d=L==2?M[1]:M[V],v=L==2?t[e.facets[0].scale]:t[H.series[0].scale],l=L==2?t[e.facets[1].scale]:t[e.scale],m=o.left,c=o.top,h=o.width,b=o.height,F=H.valToPosH,U=H.valToPosV;return v.ori==0?C(e,A,d,v,l,F,U,m,c,h,b,l7,N3,m7,iC,aC):C(e,A,d,v,l,U,F,c,m,b,h,p7,I3,K4,oC,AC)}function z4(H,V){let C=0,L=0,e=o1(H.bands,I4);for(let M=0;M<e.length;M++){let t=e[M];t.series[0]==V?C=t.dir:t.series[1]==V&&(t.dir==1?L|=1:L|=2)}return[C,L==1?-1:L==2?1:L==3?2:0]}function yL(H,V,C,L,e){let M=H.mode,t=H.series[V],o=M==2?t.facets[1].scale:t.scale,A=H.scales[o];return e==-1?A.min:e==1?A.max:A.distr==3?A.dir==1?A.min:A.max:0}function a5(H,V,C,L,e,M){return C3(H,V,(t,o,A,d,v,l,m,c,h,b,F)=>{let U=t.pxRound,O=d.dir*(d.ori==0?1:-1),I=d.ori==0?N3:I3,y,J;O==1?(y=C,J=L):(y=L,J=C);let R=U(l(o[y],d,b,c)),X=U(m(A[y],v,F,h)),K=U(l(o[J],d,b,c)),L1=U(m(M==1?v.max:v.min,v,F,h)),Q=new Path2D(e);return I(Q,K,L1),I(Q,R,L1),I(Q,R,X),Q})}function d7(H,V,C,L,e,M){let t=null;if(H.length>0){t=new Path2D;let o=V==0?m7:K4,A=C;for(let l=0;l<H.length;l++){let m=H[l];if(m[1]>m[0]){let c=m[0]-A;c>0&&o(t,A,L,c,L+M),A=m[1]}}let d=C+e-A,v=10;d>0&&o(t,A,L-v/2,d,L+M+v)}return t}function wL(H,V,C){let L=H[H.length-1];L&&L[0]==V?L[1]=C:H.push([V,C])}function Q4(H,V,C,L,e,M,t){let o=[],A=H.length;for(let d=e==1?C:L;d>=C&&d<=L;d+=e)if(V[d]===null){let l=d,m=d;if(e==1)for(;++d<=L&&V[d]===null;)m=d;else for(;--d>=C&&V[d]===null;)m=d;let c=M(H[l]),h=m==l?c:M(H[m]),b=l-e;c=t<=0&&b>=0&&b<A?M(H[b]):c;let U=m+e;h=t>=0&&U>=0&&U<A?M(H[U]):h,h>=c&&o.push([c,h])}return o}function O8(H){return H==0?E8:H==1?U1:V=>K5(V,H)}function tC(H){let V=H==0?l7:p7,C=H==0?(e,M,t,o,A,d)=>{e.arcTo(M,t,o,A,d)}:(e,M,t,o,A,d)=>{e.arcTo(t,M,A,o,d)},L=H==0?(e,M,t,o,A)=>{e.rect(M,t,o,A)}:(e,M,t,o,A)=>{e.rect(t,M,A,o)};return(e,M,t,o,A,d=0,v=0)=>{d==0&&v==0?L(e,M,t,o,A):(d=I2(d,o/2,A/2),v=I2(v,o/2,A/2),V(e,M+d,t),C(e,M+o,t,M+o,t+A,d),C(e,M+o,t+A,M,t+A,v),C(e,M,t+A,M,t,v),C(e,M,t,M+o,t,d),e.closePath())}}var l7=(H,V,C)=>{H.moveTo(V,C)},p7=(H,V,C)=>{H.moveTo(C,V)},N3=(H,V,C)=>{H.lineTo(V,C)},I3=(H,V,C)=>{H.lineTo(C,V)},m7=tC(0),K4=tC(1),iC=(H,V,C,L,e,M)=>{H.arc(V,C,L,e,M)},oC=(H,V,C,L,e,M)=>{H.arc(C,V,L,e,M)},aC=(H,V,C,L,e,M,t)=>{H.bezierCurveTo(V,C,L,e,M,t)},AC=(H,V,C,L,e,M,t)=>{H.bezierCurveTo(C,V,e,L,t,M)};function nC(H){return(V,C,L,e,M)=>C3(V,C,(t,o,A,d,v,l,m,c,h,b,F)=>{let{pxRound:U,points:O}=t,I,y;d.ori==0?(I=l7,y=iC):(I=p7,y=oC);let J=Z1(O.width*n1,3),R=(O.size-O.width)/2*n1,X=Z1(R*2,3),K=new Path2D,L1=new Path2D,{left:Q,top:w,width:Y,height:E}=V.bbox;m7(L1,Q-X,w-X,Y+X*2,E+X*2);let G=N=>{if(A[N]!=null){let M1=U(l(o[N],d,b,c)),_=U(m(A[N],v,F,h));I(K,M1+R,_),y(K,M1,_,R,0,M7*2)}};if(M)M.forEach(G);else for(let N=L;N<=e;N++)G(N);return{stroke:J>0?K:null,fill:K,clip:L1,flags:$3|P4}})}function dC(H){return(V,C,L,e,M,t)=>{L!=e&&(M!=L&&t!=L&&H(V,C,L),M!=e&&t!=e&&H(V,C,e),H(V,C,t))}}var kL=dC(N3),bL=dC(I3);function lC(H){let V=o1(H?.alignGaps,0);return(C,L,e,M)=>C3(C,L,(t,o,A,d,v,l,m,c,h,b,F)=>{[e,M]=o7(A,e,M);let U=t.pxRound,O=E=>U(l(E,d,b,c)),I=E=>U(m(E,v,F,h)),y,J;d.ori==0?(y=N3,J=kL):(y=I3,J=bL);let R=d.dir*(d.ori==0?1:-1),X={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:$3},K=X.stroke,L1=!1;if(M-e>=b*4){let E=D=>C.posToVal(D,d.key,!0),G=null,N=null,M1,_,l2,T1=O(o[R==1?e:M]),r1=O(o[e]),m1=O(o[M]),C1=E(R==1?r1+1:m1-1);for(let D=R==1?e:M;D>=e&&D<=M;D+=R){let I1=o[D],P1=(R==1?I1<C1:I1>C1)?T1:O(I1),d1=A[D];P1==T1?d1!=null?(_=d1,G==null?(y(K,P1,I(_)),M1=G=N=_):_<G?G=_:_>N&&(N=_)):d1===null&&(L1=!0):(G!=null&&J(K,T1,I(G),I(N),I(M1),I(_)),d1!=null?(_=d1,y(K,P1,I(_)),G=N=M1=_):(G=N=null,d1===null&&(L1=!0)),T1=P1,C1=E(T1+R))}G!=null&&G!=N&&l2!=T1&&J(K,T1,I(G),I(N),I(M1),I(_))}else for(let E=R==1?e:M;E>=e&&E<=M;E+=R){let G=A[E];G===null?L1=!0:G!=null&&y(K,O(o[E]),I(G))}let[w,Y]=z4(C,L);if(t.fill!=null||w!=0){let E=X.fill=new Path2D(K),G=t.fillTo(C,L,t.min,t.max,w),N=I(G),M1=O(o[e]),_=O(o[M]);R==-1&&([_,M1]=[M1,_]),y(E,_,N),y(E,M1,N)}if(!t.spanGaps){let E=[];L1&&E.push(...Q4(o,A,e,M,R,O,V)),X.gaps=E=t.gaps(C,L,e,M,E),X.clip=d7(E,d.ori,c,h,b,F)}return Y!=0&&(X.band=Y==2?[a5(C,L,e,M,K,-1),a5(C,L,e,M,K,1)]:a5(C,L,e,M,K,Y)),X})}function TL(H){let V=o1(H.align,1),C=o1(H.ascDesc,!1),L=o1(H.alignGaps,0),e=o1(H.extend,!1);return(M,t,o,A)=>C3(M,t,(d,v,l,m,c,h,b,F,U,O,I)=>{[o,A]=o7(l,o,A);let y=d.pxRound,{left:J,width:R}=M.bbox,X=r1=>y(h(r1,m,O,F)),K=r1=>y(b(r1,c,I,U)),L1=m.ori==0?N3:I3,Q={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:$3},w=Q.stroke,Y=m.dir*(m.ori==0?1:-1),E=K(l[Y==1?o:A]),G=X(v[Y==1?o:A]),N=G,M1=G;e&&V==-1&&(M1=J,L1(w,M1,E)),L1(w,G,E);for(let r1=Y==1?o:A;r1>=o&&r1<=A;r1+=Y){let m1=l[r1];if(m1==null)continue;let C1=X(v[r1]),D=K(m1);V==1?L1(w,C1,E):L1(w,N,D),L1(w,C1,D),E=D,N=C1}let _=N;e&&V==1&&(_=J+R,L1(w,_,E));let[l2,T1]=z4(M,t);if(d.fill!=null||l2!=0){let r1=Q.fill=new Path2D(w),m1=d.fillTo(M,t,d.min,d.max,l2),C1=K(m1);L1(r1,_,C1),L1(r1,M1,C1)}if(!d.spanGaps){let r1=[];r1.push(...Q4(v,l,o,A,Y,X,L));let m1=d.width*n1/2,C1=C||V==1?m1:-m1,D=C||V==-1?-m1:m1;r1.forEach(I1=>{I1[0]+=C1,I1[1]+=D}),Q.gaps=r1=d.gaps(M,t,o,A,r1),Q.clip=d7(r1,m.ori,F,U,O,I)}return T1!=0&&(Q.band=T1==2?[a5(M,t,o,A,w,-1),a5(M,t,o,A,w,1)]:a5(M,t,o,A,w,T1)),Q})}function y8(H,V,C,L,e,M,t=u1){if(H.length>1){let o=null;for(let A=0,d=1/0;A<H.length;A++)if(V[A]!==void 0){if(o!=null){let v=j1(H[A]-H[o]);v<d&&(d=v,t=j1(C(H[A],L,e,M)-C(H[o],L,e,M)))}o=A}}return t}function PL(H){H=H||m0;let V=o1(H.size,[.6,u1,1]),C=H.align||0,L=H.gap||0,e=H.radius;e=e==null?[0,0]:typeof e=="number"?[e,0]:e;let M=e1(e),t=1-V[0],o=o1(V[1],u1),A=o1(V[2],1),d=o1(H.disp,m0),v=o1(H.each,c=>{}),{fill:l,stroke:m}=d;return(c,h,b,F)=>C3(c,h,(U,O,I,y,J,R,X,K,L1,Q,w)=>{let Y=U.pxRound,E=C,G=L*n1,N=o*n1,M1=A*n1,_,l2;y.ori==0?[_,l2]=M(c,h):[l2,_]=M(c,h);let T1=y.dir*(y.ori==0?1:-1),r1=y.ori==0?m7:K4,m1=y.ori==0?v:(P,c1,W1,M3,k5,U2,b5)=>{v(P,c1,W1,k5,M3,b5,U2)},C1=o1(c.bands,I4).find(P=>P.series[0]==h),D=C1!=null?C1.dir:0,I1=U.fillTo(c,h,U.min,U.max,D),i2=Y(X(I1,J,w,L1)),P1,d1,B2,v2=Q,R1=Y(U.width*n1),W2=!1,H5=null,g2=null,l5=null,V3=null;l!=null&&(R1==0||m!=null)&&(W2=!0,H5=l.values(c,h,b,F),g2=new Map,new Set(H5).forEach(P=>{P!=null&&g2.set(P,new Path2D)}),R1>0&&(l5=m.values(c,h,b,F),V3=new Map,new Set(l5).forEach(P=>{P!=null&&V3.set(P,new Path2D)})));let{x0:L3,size:j3}=d;if(L3!=null&&j3!=null){E=1,O=L3.values(c,h,b,F),L3.unit==2&&(O=O.map(W1=>c.posToVal(K+W1*Q,y.key,!0)));let P=j3.values(c,h,b,F);j3.unit==2?d1=P[0]*Q:d1=R(P[0],y,Q,K)-R(0,y,Q,K),v2=y8(O,I,R,y,Q,K,v2),B2=v2-d1+G}else v2=y8(O,I,R,y,Q,K,v2),B2=v2*t+G,d1=v2-B2;B2<1&&(B2=0),R1>=d1/2&&(R1=0),B2<5&&(Y=E8);let Z0=B2>0,y5=v2-B2-(Z0?R1:0);d1=Y(k4(y5,M1,N)),P1=(E==0?d1/2:E==T1?0:d1)-E*T1*((E==0?G/2:0)+(Z0?R1/2:0));let o2={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},e3=W2?null:new Path2D,V5=null;if(C1!=null)V5=c.data[C1.series[1]];else{let{y0:P,y1:c1}=d;P!=null&&c1!=null&&(I=c1.values(c,h,b,F),V5=P.values(c,h,b,F))}let w5=_*d1,q=l2*d1;for(let P=T1==1?b:F;P>=b&&P<=F;P+=T1){let c1=I[P];if(c1==null)continue;if(V5!=null){let p2=V5[P]??0;if(c1-p2==0)continue;i2=X(p2,J,w,L1)}let W1=y.distr!=2||d!=null?O[P]:P,M3=R(W1,y,Q,K),k5=X(o1(c1,I1),J,w,L1),U2=Y(M3-P1),b5=Y(d2(k5,i2)),x2=Y(I2(k5,i2)),O2=b5-x2;if(c1!=null){let p2=c1<0?q:w5,R2=c1<0?w5:q;W2?(R1>0&&l5[P]!=null&&r1(V3.get(l5[P]),U2,x2+h2(R1/2),d1,d2(0,O2-R1),p2,R2),H5[P]!=null&&r1(g2.get(H5[P]),U2,x2+h2(R1/2),d1,d2(0,O2-R1),p2,R2)):r1(e3,U2,x2+h2(R1/2),d1,d2(0,O2-R1),p2,R2),m1(c,h,P,U2-R1/2,x2,d1+R1,O2)}}return R1>0?o2.stroke=W2?V3:e3:W2||(o2._fill=U.width==0?U._fill:U._stroke??U._fill,o2.width=0),o2.fill=W2?g2:e3,o2})}function BL(H,V){let C=o1(V?.alignGaps,0);return(L,e,M,t)=>C3(L,e,(o,A,d,v,l,m,c,h,b,F,U)=>{[M,t]=o7(d,M,t);let O=o.pxRound,I=_=>O(m(_,v,F,h)),y=_=>O(c(_,l,U,b)),J,R,X;v.ori==0?(J=l7,X=N3,R=aC):(J=p7,X=I3,R=AC);let K=v.dir*(v.ori==0?1:-1),L1=I(A[K==1?M:t]),Q=L1,w=[],Y=[];for(let _=K==1?M:t;_>=M&&_<=t;_+=K)if(d[_]!=null){let T1=A[_],r1=I(T1);w.push(Q=r1),Y.push(y(d[_]))}let E={stroke:H(w,Y,J,X,R,O),fill:null,clip:null,band:null,gaps:null,flags:$3},G=E.stroke,[N,M1]=z4(L,e);if(o.fill!=null||N!=0){let _=E.fill=new Path2D(G),l2=o.fillTo(L,e,o.min,o.max,N),T1=y(l2);X(_,Q,T1),X(_,L1,T1)}if(!o.spanGaps){let _=[];_.push(...Q4(A,d,M,t,K,I,C)),E.gaps=_=o.gaps(L,e,M,t,_),E.clip=d7(_,v.ori,h,b,F,U)}return M1!=0&&(E.band=M1==2?[a5(L,e,M,t,G,-1),a5(L,e,M,t,G,1)]:a5(L,e,M,t,G,M1)),E})}function RL(H){return BL(FL,H)}function FL(H,V,C,L,e,M){let t=H.length;if(t<2)return null;let o=new Path2D;if(C(o,H[0],V[0]),t==2)L(o,H[1],V[1]);else{let A=Array(t),d=Array(t-1),v=Array(t-1),l=Array(t-1);for(let m=0;m<t-1;m++)v[m]=V[m+1]-V[m],l[m]=H[m+1]-H[m],d[m]=v[m]/l[m];A[0]=d[0];for(let m=1;m<t-1;m++)d[m]===0||d[m-1]===0||d[m-1]>0!=d[m]>0?A[m]=0:(A[m]=3*(l[m-1]+l[m])/((2*l[m]+l[m-1])/d[m-1]+(l[m]+2*l[m-1])/d[m]),isFinite(A[m])||(A[m]=0));A[t-1]=d[t-2];for(let m=0;m<t-1;m++)e(o,H[m]+l[m]/3,V[m]+A[m]*l[m]/3,H[m+1]-l[m]/3,V[m+1]-A[m+1]*l[m]/3,H[m+1],V[m+1])}return o}var B4=new Set;function w8(){for(let H of B4)H.syncRect(!0)}_3&&(J5(mV,R3,w8),J5(sV,R3,w8,!0),J5(r7,R3,()=>{G1.pxRatio=n1}));var EL=lC(),DL=nC();function k8(H,V,C,L){return(L?[H[0],H[1]].concat(H.slice(2)):[H[0]].concat(H.slice(1))).map((M,t)=>R4(M,t,V,C))}function $L(H,V){return H.map((C,L)=>L==0?{}:N1({},V,C))}function R4(H,V,C,L){return N1({},V==0?C:L,H)}function pC(H,V,C){return V==null?E3:[V,C]}var _L=pC;function NL(H,V,C){return V==null?E3:t7(V,C,_4,!0)}function mC(H,V,C,L){return V==null?E3:a7(V,C,H.scales[L].log,!1)}var IL=mC;function sC(H,V,C,L){return V==null?E3:$4(V,C,H.scales[L].log,!1)}var WL=sC;function UL(H,V,C,L,e){let M=d2(i8(H),i8(V)),t=V-H,o=N2(e/L*t,C);do{let A=C[o],d=L*A/t;if(d>=e&&M+(A<5?g5.get(A):0)<=17)return[A,d]}while(++o<C.length);return[0,0]}function b8(H){let V,C;return H=H.replace(/(\d+)px/,(L,e)=>(V=U1((C=+e)*n1))+"px"),[H,V,C]}function jL(H){H.show&&[H.font,H.labelFont].forEach(V=>{let C=Z1(V[2]*n1,1);V[0]=V[0].replace(/[0-9.]+px/,C+"px"),V[1]=C})}function G1(H,V,C){let L={mode:o1(H.mode,1)},e=L.mode;function M(r,i,a,n){let p=i.valToPct(r);return n+a*(i.dir==-1?1-p:p)}function t(r,i,a,n){let p=i.valToPct(r);return n+a*(i.dir==-1?p:1-p)}function o(r,i,a,n){return i.ori==0?M(r,i,a,n):t(r,i,a,n)}L.valToPosH=M,L.valToPosV=t;let A=!1;L.status=0;let d=L.root=T2(JH);if(H.id!=null&&(d.id=H.id),S2(d,H.class),H.title){let r=T2(HV,d);r.textContent=H.title}let v=_2("canvas"),l=L.ctx=v.getContext("2d"),m=T2(VV,d);J5("click",m,r=>{r.target===h&&(O1!=m3||B1!=s3)&&V2.click(L,r)},!0);let c=L.under=T2(LV,m);m.appendChild(v);let h=L.over=T2(eV,m);H=D3(H);let b=+o1(H.pxAlign,1),F=O8(b);(H.plugins||[]).forEach(r=>{r.opts&&(H=r.opts(L,H)||H)});let U=H.ms||.001,O=L.series=e==1?k8(H.series||[],u8,f8,!1):$L(H.series||[null],h8),I=L.axes=k8(H.axes||[],x8,c8,!0),y=L.scales={},J=L.bands=H.bands||[];J.forEach(r=>{r.fill=e1(r.fill||null),r.dir=o1(r.dir,-1)});let R=e==2?O[1].facets[0].scale:O[0].scale,X={axes:WC,series:DC},K=(H.drawOrder||["axes","series"]).map(r=>X[r]);function L1(r){let i=r.distr==3?a=>o5(a>0?a:r.clamp(L,a,r.min,r.max,r.key)):r.distr==4?a=>c4(a,r.asinh):r.distr==100?a=>r.fwd(a):a=>a;return a=>{let n=i(a),{_min:p,_max:s}=r,Z=s-p;return(n-p)/Z}}function Q(r){let i=y[r];if(i==null){let a=(H.scales||m0)[r]||m0;if(a.from!=null){Q(a.from);let n=N1({},y[a.from],a,{key:r});n.valToPct=L1(n),y[r]=n}else{i=y[r]=N1({},r==R?MC:OL,a),i.key=r;let n=i.time,p=i.range,s=f5(p);if((r!=R||e==2&&!n)&&(s&&(p[0]==null||p[1]==null)&&(p={min:p[0]==null?M8:{mode:1,hard:p[0],soft:p[0]},max:p[1]==null?M8:{mode:1,hard:p[1],soft:p[1]}},s=!1),!s&&n7(p))){let Z=p;p=(S,f,k)=>f==null?E3:t7(f,k,Z)}i.range=e1(p||(n?_L:r==R?i.distr==3?IL:i.distr==4?WL:pC:i.distr==3?mC:i.distr==4?sC:NL)),i.auto=e1(s?!1:i.auto),i.clamp=e1(i.clamp||gL),i._min=i._max=null,i.valToPct=L1(i)}}}Q("x"),Q("y"),e==1&&O.forEach(r=>{Q(r.scale)}),I.forEach(r=>{Q(r.scale)});for(let r in H.scales)Q(r);let w=y[R],Y=w.distr,E,G;w.ori==0?(S2(d,XH),E=M,G=t):(S2(d,CV),E=t,G=M);let N={};for(let r in y){let i=y[r];(i.min!=null||i.max!=null)&&(N[r]={min:i.min,max:i.max},i.min=i.max=null)}let M1=H.tzDate||(r=>new Date(U1(r/U))),_=H.fmtDate||W4,l2=U==1?XV(M1):VL(M1),T1=m8(M1,p8(U==1?JV:HL,_)),r1=v8(M1,s8(eL,_)),m1=[],C1=L.legend=N1({},tL,H.legend),D=L.cursor=N1({},dL,{drag:{y:e==2}},H.cursor),I1=C1.show,i2=D.show,P1=C1.markers;C1.idxs=m1,P1.width=e1(P1.width),P1.dash=e1(P1.dash),P1.stroke=e1(P1.stroke),P1.fill=e1(P1.fill);let d1,B2,v2,R1=[],W2=[],H5,g2=!1,l5={};if(C1.live){let r=O[1]?O[1].values:null;g2=r!=null,H5=g2?r(L,1,0):{_:0};for(let i in H5)l5[i]=E4}if(I1)if(d1=_2("table",aV,d),v2=_2("tbody",null,d1),C1.mount(L,d1),g2){B2=_2("thead",null,d1,v2);let r=_2("tr",null,B2);_2("th",null,r);for(var V3 in H5)_2("th",G6,r).textContent=V3}else S2(d1,nV),C1.live&&S2(d1,AV);let L3={show:!0},j3={show:!1};function Z0(r,i){if(i==0&&(g2||!C1.live||e==2))return E3;let a=[],n=_2("tr",dV,v2,v2.childNodes[i]);S2(n,r.class),r.show||S2(n,Y5);let p=_2("th",null,n);if(P1.show){let S=T2(lV,p);if(i>0){let f=P1.width(L,i);f&&(S.style.border=f+"px "+P1.dash(L,i)+" "+P1.stroke(L,i)),S.style.background=P1.fill(L,i)}}let s=T2(G6,p);r.label instanceof HTMLElement?s.appendChild(r.label):s.textContent=r.label,i>0&&(P1.show||(s.style.color=r.width>0?P1.stroke(L,i):P1.fill(L,i)),o2("click",p,S=>{if(D._lock)return;P5(S);let f=O.indexOf(r);if((S.ctrlKey||S.metaKey)!=C1.isolate){let k=O.some((T,B)=>B>0&&B!=f&&T.show);O.forEach((T,B)=>{B>0&&G2(B,k?B==f?L3:j3:L3,!0,_1.setSeries)})}else G2(f,{show:!r.show},!0,_1.setSeries)},!1),t3&&o2(q6,p,S=>{D._lock||(P5(S),G2(O.indexOf(r),x3,!0,_1.setSeries))},!1));for(var Z in H5){let S=_2("td",pV,n);S.textContent="--",a.push(S)}return[n,a]}let y5=new Map;function o2(r,i,a,n=!0){let p=y5.get(i)||{},s=D.bind[r](L,i,a,n);s&&(J5(r,i,p[r]=s),y5.set(i,p))}function e3(r,i,a){let n=y5.get(i)||{};for(let p in n)(r==null||p==r)&&(w4(p,i,n[p]),delete n[p]);r==null&&y5.delete(i)}let V5=0,w5=0,q=0,P=0,c1=0,W1=0,M3=c1,k5=W1,U2=q,b5=P,x2=0,O2=0,p2=0,R2=0;L.bbox={};let g7=!1,c0=!1,r3=!1,T5=!1,S0=!1,y2=!1;function O7(r,i,a){(a||r!=L.width||i!=L.height)&&V9(r,i),n3(!1),r3=!0,c0=!0,d3()}function V9(r,i){L.width=V5=q=r,L.height=w5=P=i,c1=W1=0,bC(),TC();let a=L.bbox;x2=a.left=K5(c1*n1,.5),O2=a.top=K5(W1*n1,.5),p2=a.width=K5(q*n1,.5),R2=a.height=K5(P*n1,.5)}let yC=3;function wC(){let r=!1,i=0;for(;!r;){i++;let a=NC(i),n=IC(i);r=i==yC||a&&n,r||(V9(L.width,L.height),c0=!0)}}function kC({width:r,height:i}){O7(r,i)}L.setSize=kC;function bC(){let r=!1,i=!1,a=!1,n=!1;I.forEach((p,s)=>{if(p.show&&p._show){let{side:Z,_size:S}=p,f=Z%2,k=p.label!=null?p.labelSize:0,T=S+k;T>0&&(f?(q-=T,Z==3?(c1+=T,n=!0):a=!0):(P-=T,Z==0?(W1+=T,r=!0):i=!0))}}),B5[0]=r,B5[1]=a,B5[2]=i,B5[3]=n,q-=p5[1]+p5[3],c1+=p5[3],P-=p5[2]+p5[0],W1+=p5[0]}function TC(){let r=c1+q,i=W1+P,a=c1,n=W1;function p(s,Z){switch(s){case 1:return r+=Z,r-Z;case 2:return i+=Z,i-Z;case 3:return a-=Z,a+Z;case 0:return n-=Z,n+Z}}I.forEach((s,Z)=>{if(s.show&&s._show){let S=s.side;s._pos=p(S,s._size),s.label!=null&&(s._lpos=p(S,s.labelSize))}})}if(D.dataIdx==null){let r=D.hover,i=r.skip=new Set(r.skip??[]);i.add(void 0);let a=r.prox=e1(r.prox),n=r.bias??=0;D.dataIdx=(p,s,Z,S)=>{if(s==0)return Z;let f=Z,k=a(p,s,Z,S)??u1,T=k>=0&&k<u1,B=w.ori==0?q:P,z=D.left,a1=V[0],t1=V[s];if(i.has(t1[Z])){f=null;let H1=null,j=null,$;if(n==0||n==-1)for($=Z;H1==null&&$-- >0;)i.has(t1[$])||(H1=$);if(n==0||n==1)for($=Z;j==null&&$++<t1.length;)i.has(t1[$])||(j=$);if(H1!=null||j!=null)if(T){let w1=H1==null?-1/0:E(a1[H1],w,B,0),E1=j==null?1/0:E(a1[j],w,B,0),J1=z-w1,s1=E1-z;J1<=s1?J1<=k&&(f=H1):s1<=k&&(f=j)}else f=j==null?H1:H1==null?j:Z-H1<=j-Z?H1:j}else T&&j1(z-E(a1[Z],w,B,0))>k&&(f=null);return f}}let P5=r=>{D.event=r};D.idxs=m1,D._lock=!1;let r2=D.points;r2.show=e1(r2.show),r2.size=e1(r2.size),r2.stroke=e1(r2.stroke),r2.width=e1(r2.width),r2.fill=e1(r2.fill);let j2=L.focus=N1({},H.focus||{alpha:.3},D.focus),t3=j2.prox>=0,i3=t3&&r2.one,w2=[],o3=[],a3=[];function L9(r,i){let a=r2.show(L,i);if(a instanceof HTMLElement)return S2(a,oV),S2(a,r.class),X2(a,-10,-10,q,P),h.insertBefore(a,w2[i]),a}function e9(r,i){if(e==1||i>0){let a=e==1&&y[r.scale].time,n=r.value;r.value=a?A8(n)?v8(M1,s8(n,_)):n||r1:n||SL,r.label=r.label||(a?pL:lL)}if(i3||i>0){r.width=r.width==null?1:r.width,r.paths=r.paths||EL||OV,r.fillTo=e1(r.fillTo||yL),r.pxAlign=+o1(r.pxAlign,b),r.pxRound=O8(r.pxAlign),r.stroke=e1(r.stroke||null),r.fill=e1(r.fill||null),r._stroke=r._fill=r._paths=r._focus=null;let a=hL(d2(1,r.width),1),n=r.points=N1({},{size:a,width:d2(1,a*.2),stroke:r.stroke,space:a*2,paths:DL,_stroke:null,_fill:null},r.points);n.show=e1(n.show),n.filter=e1(n.filter),n.fill=e1(n.fill),n.stroke=e1(n.stroke),n.paths=e1(n.paths),n.pxAlign=r.pxAlign}if(I1){let a=Z0(r,i);R1.splice(i,0,a[0]),W2.splice(i,0,a[1]),C1.values.push(null)}if(i2){m1.splice(i,0,null);let a=null;i3?i==0&&(a=L9(r,i)):i>0&&(a=L9(r,i)),w2.splice(i,0,a),o3.splice(i,0,0),a3.splice(i,0,0)}Y1("addSeries",i)}function PC(r,i){i=i??O.length,r=e==1?R4(r,i,u8,f8):R4(r,i,{},h8),O.splice(i,0,r),e9(O[i],i)}L.addSeries=PC;function BC(r){if(O.splice(r,1),I1){C1.values.splice(r,1),W2.splice(r,1);let i=R1.splice(r,1)[0];e3(null,i.firstChild),i.remove()}i2&&(m1.splice(r,1),w2.splice(r,1)[0].remove(),o3.splice(r,1),a3.splice(r,1)),Y1("delSeries",r)}L.delSeries=BC;let B5=[!1,!1,!1,!1];function RC(r,i){if(r._show=r.show,r.show){let a=r.side%2,n=y[r.scale];n==null&&(r.scale=a?O[1].scale:R,n=y[r.scale]);let p=n.time;r.size=e1(r.size),r.space=e1(r.space),r.rotate=e1(r.rotate),f5(r.incrs)&&r.incrs.forEach(Z=>{!g5.has(Z)&&g5.set(Z,_8(Z))}),r.incrs=e1(r.incrs||(n.distr==2?KV:p?U==1?YV:CL:q5)),r.splits=e1(r.splits||(p&&n.distr==1?l2:n.distr==3?b4:n.distr==4?vL:sL)),r.stroke=e1(r.stroke),r.grid.stroke=e1(r.grid.stroke),r.ticks.stroke=e1(r.ticks.stroke),r.border.stroke=e1(r.border.stroke);let s=r.values;r.values=f5(s)&&!f5(s[0])?e1(s):p?f5(s)?m8(M1,p8(s,_)):A8(s)?LL(M1,s):s||T1:s||mL,r.filter=e1(r.filter||(n.distr>=3&&n.log==10?ZL:n.distr==3&&n.log==2?cL:D8)),r.font=b8(r.font),r.labelFont=b8(r.labelFont),r._size=r.size(L,null,i,0),r._space=r._rotate=r._incrs=r._found=r._splits=r._values=null,r._size>0&&(B5[i]=!0,r._el=T2(MV,m))}}function G3(r,i,a,n){let[p,s,Z,S]=a,f=i%2,k=0;return f==0&&(S||s)&&(k=i==0&&!p||i==2&&!Z?U1(x8.size/3):0),f==1&&(p||Z)&&(k=i==1&&!s||i==3&&!S?U1(c8.size/2):0),k}let M9=L.padding=(H.padding||[G3,G3,G3,G3]).map(r=>e1(o1(r,G3))),p5=L._padding=M9.map((r,i)=>r(L,i,B5,0)),H2,z1=null,Q1=null,h0=e==1?O[0].idxs:null,F2=null,z3=!1;function r9(r,i){if(V=r??[],L.data=L._data=V,e==2){H2=0;for(let a=1;a<O.length;a++)H2+=V[a][0].length}else{V.length==0&&(L.data=L._data=V=[[]]),F2=V[0],H2=F2.length;let a=V;if(Y==2){a=V.slice();let n=a[0]=Array(H2);for(let p=0;p<H2;p++)n[p]=p}L._data=V=a}if(n3(!0),Y1("setData"),Y==2&&(r3=!0),i!==!1){let a=w;a.auto(L,z3)?y7():s5(R,a.min,a.max),T5=T5||D.left>=0,y2=!0,d3()}}L.setData=r9;function y7(){z3=!0;let r,i;e==1&&(H2>0?(z1=h0[0]=0,Q1=h0[1]=H2-1,r=V[0][z1],i=V[0][Q1],Y==2?(r=z1,i=Q1):r==i&&(Y==3?[r,i]=a7(r,r,w.log,!1):Y==4?[r,i]=$4(r,r,w.log,!1):w.time?i=r+U1(86400/U):[r,i]=t7(r,i,_4,!0))):(z1=h0[0]=r=null,Q1=h0[1]=i=null)),s5(R,r,i)}let f0,A3,w7,k7,b7,T7,P7,B7,R7,m2;function t9(r,i,a,n,p,s){r??=Q6,a??=I4,n??="butt",p??=Q6,s??="round",r!=f0&&(l.strokeStyle=f0=r),p!=A3&&(l.fillStyle=A3=p),i!=w7&&(l.lineWidth=w7=i),s!=b7&&(l.lineJoin=b7=s),n!=T7&&(l.lineCap=T7=n),a!=k7&&l.setLineDash(k7=a)}function i9(r,i,a,n){i!=A3&&(l.fillStyle=A3=i),r!=P7&&(l.font=P7=r),a!=B7&&(l.textAlign=B7=a),n!=R7&&(l.textBaseline=R7=n)}function F7(r,i,a,n,p=0){if(n.length>0&&r.auto(L,z3)&&(i==null||i.min==null)){let s=o1(z1,0),Z=o1(Q1,n.length-1),S=a.min==null?ZV(n,s,Z,p,r.distr==3):[a.min,a.max];r.min=I2(r.min,a.min=S[0]),r.max=d2(r.max,a.max=S[1])}}let o9={min:null,max:null};function FC(){for(let n in y){let p=y[n];N[n]==null&&(p.min==null||N[R]!=null&&p.auto(L,z3))&&(N[n]=o9)}for(let n in y){let p=y[n];N[n]==null&&p.from!=null&&N[p.from]!=null&&(N[n]=o9)}N[R]!=null&&n3(!0);let r={};for(let n in N){let p=N[n];if(p!=null){let s=r[n]=D3(y[n],kV);if(p.min!=null)N1(s,p);else if(n!=R||e==2)if(H2==0&&s.from==null){let Z=s.range(L,null,null,n);s.min=Z[0],s.max=Z[1]}else s.min=u1,s.max=-u1}}if(H2>0){O.forEach((n,p)=>{if(e==1){let s=n.scale,Z=N[s];if(Z==null)return;let S=r[s];if(p==0){let f=S.range(L,S.min,S.max,s);S.min=f[0],S.max=f[1],z1=N2(S.min,V[0]),Q1=N2(S.max,V[0]),Q1-z1>1&&(V[0][z1]<S.min&&z1++,V[0][Q1]>S.max&&Q1--),n.min=F2[z1],n.max=F2[Q1]}else n.show&&n.auto&&F7(S,Z,n,V[p],n.sorted);n.idxs[0]=z1,n.idxs[1]=Q1}else if(p>0&&n.show&&n.auto){let[s,Z]=n.facets,S=s.scale,f=Z.scale,[k,T]=V[p],B=r[S],z=r[f];B!=null&&F7(B,N[S],s,k,s.sorted),z!=null&&F7(z,N[f],Z,T,Z.sorted),n.min=Z.min,n.max=Z.max}});for(let n in r){let p=r[n],s=N[n];if(p.from==null&&(s==null||s.min==null)){let Z=p.range(L,p.min==u1?null:p.min,p.max==-u1?null:p.max,n);p.min=Z[0],p.max=Z[1]}}}for(let n in r){let p=r[n];if(p.from!=null){let s=r[p.from];if(s.min==null)p.min=p.max=null;else{let Z=p.range(L,s.min,s.max,n);p.min=Z[0],p.max=Z[1]}}}let i={},a=!1;for(let n in r){let p=r[n],s=y[n];if(s.min!=p.min||s.max!=p.max){s.min=p.min,s.max=p.max;let Z=s.distr;s._min=Z==3?o5(s.min):Z==4?c4(s.min,s.asinh):Z==100?s.fwd(s.min):s.min,s._max=Z==3?o5(s.max):Z==4?c4(s.max,s.asinh):Z==100?s.fwd(s.max):s.max,i[n]=a=!0}}if(a){O.forEach((n,p)=>{e==2?p>0&&i.y&&(n._paths=null):i[n.scale]&&(n._paths=null)});for(let n in i)r3=!0,Y1("setScale",n);i2&&D.left>=0&&(T5=y2=!0)}for(let n in N)N[n]=null}function EC(r){let i=k4(z1-1,0,H2-1),a=k4(Q1+1,0,H2-1);for(;r[i]==null&&i>0;)i--;for(;r[a]==null&&a<H2-1;)a++;return[i,a]}function DC(){if(H2>0){let r=O.some(i=>i._focus)&&m2!=j2.alpha;r&&(l.globalAlpha=m2=j2.alpha),O.forEach((i,a)=>{if(a>0&&i.show&&(a9(a,!1),a9(a,!0),i._paths==null)){let n=m2;m2!=i.alpha&&(l.globalAlpha=m2=i.alpha);let p=e==2?[0,V[a][0].length-1]:EC(V[a]);i._paths=i.paths(L,a,p[0],p[1]),m2!=n&&(l.globalAlpha=m2=n)}}),O.forEach((i,a)=>{if(a>0&&i.show){let n=m2;m2!=i.alpha&&(l.globalAlpha=m2=i.alpha),i._paths!=null&&A9(a,!1);{let p=i._paths!=null?i._paths.gaps:null,s=i.points.show(L,a,z1,Q1,p),Z=i.points.filter(L,a,s,p);(s||Z)&&(i.points._paths=i.points.paths(L,a,z1,Q1,Z),A9(a,!0))}m2!=n&&(l.globalAlpha=m2=n),Y1("drawSeries",a)}}),r&&(l.globalAlpha=m2=1)}}function a9(r,i){let a=i?O[r].points:O[r];a._stroke=a.stroke(L,r),a._fill=a.fill(L,r)}function A9(r,i){let a=i?O[r].points:O[r],{stroke:n,fill:p,clip:s,flags:Z,_stroke:S=a._stroke,_fill:f=a._fill,_width:k=a.width}=a._paths;k=Z1(k*n1,3);let T=null,B=k%2/2;i&&f==null&&(f=k>0?"#fff":S);let z=a.pxAlign==1&&B>0;if(z&&l.translate(B,B),!i){let a1=x2-k/2,t1=O2-k/2,H1=p2+k,j=R2+k;T=new Path2D,T.rect(a1,t1,H1,j)}i?E7(S,k,a.dash,a.cap,f,n,p,Z,s):$C(r,S,k,a.dash,a.cap,f,n,p,Z,T,s),z&&l.translate(-B,-B)}function $C(r,i,a,n,p,s,Z,S,f,k,T){let B=!1;f!=0&&J.forEach((z,a1)=>{if(z.series[0]==r){let t1=O[z.series[1]],H1=V[z.series[1]],j=(t1._paths||m0).band;f5(j)&&(j=z.dir==1?j[0]:j[1]);let $,w1=null;t1.show&&j&&SV(H1,z1,Q1)?(w1=z.fill(L,a1)||s,$=t1._paths.clip):j=null,E7(i,a,n,p,w1,Z,S,f,k,T,$,j),B=!0}}),B||E7(i,a,n,p,s,Z,S,f,k,T)}let n9=$3|P4;function E7(r,i,a,n,p,s,Z,S,f,k,T,B){t9(r,i,a,n,p),(f||k||B)&&(l.save(),f&&l.clip(f),k&&l.clip(k)),B?(S&n9)==n9?(l.clip(B),T&&l.clip(T),O0(p,Z),g0(r,s,i)):S&P4?(O0(p,Z),l.clip(B),g0(r,s,i)):S&$3&&(l.save(),l.clip(B),T&&l.clip(T),O0(p,Z),l.restore(),g0(r,s,i)):(O0(p,Z),g0(r,s,i)),(f||k||B)&&l.restore()}function g0(r,i,a){a>0&&(i instanceof Map?i.forEach((n,p)=>{l.strokeStyle=f0=p,l.stroke(n)}):i!=null&&r&&l.stroke(i))}function O0(r,i){i instanceof Map?i.forEach((a,n)=>{l.fillStyle=A3=n,l.fill(a)}):i!=null&&r&&l.fill(i)}function _C(r,i,a,n){let p=I[r],s;if(n<=0)s=[0,0];else{let Z=p._space=p.space(L,r,i,a,n),S=p._incrs=p.incrs(L,r,i,a,n,Z);s=UL(i,a,S,n,Z)}return p._found=s}function D7(r,i,a,n,p,s,Z,S,f,k){let T=Z%2/2;b==1&&l.translate(T,T),t9(S,Z,f,k,S),l.beginPath();let B,z,a1,t1,H1=p+(n==0||n==3?-s:s);a==0?(z=p,t1=H1):(B=p,a1=H1);for(let j=0;j<r.length;j++)i[j]!=null&&(a==0?B=a1=r[j]:z=t1=r[j],l.moveTo(B,z),l.lineTo(a1,t1));l.stroke(),b==1&&l.translate(-T,-T)}function NC(r){let i=!0;return I.forEach((a,n)=>{if(!a.show)return;let p=y[a.scale];if(p.min==null){a._show&&(i=!1,a._show=!1,n3(!1));return}else a._show||(i=!1,a._show=!0,n3(!1));let s=a.side,Z=s%2,{min:S,max:f}=p,[k,T]=_C(n,S,f,Z==0?q:P);if(T==0)return;let B=p.distr==2,z=a._splits=a.splits(L,n,S,f,k,T,B),a1=p.distr==2?z.map($=>F2[$]):z,t1=p.distr==2?F2[z[1]]-F2[z[0]]:k,H1=a._values=a.values(L,a.filter(L,a1,n,T,t1),n,T,t1);a._rotate=s==2?a.rotate(L,H1,n,T):0;let j=a._size;a._size=P2(a.size(L,H1,n,r)),j!=null&&a._size!=j&&(i=!1)}),i}function IC(r){let i=!0;return M9.forEach((a,n)=>{let p=a(L,n,B5,r);p!=p5[n]&&(i=!1),p5[n]=p}),i}function WC(){for(let r=0;r<I.length;r++){let i=I[r];if(!i.show||!i._show)continue;let a=i.side,n=a%2,p,s,Z=i.stroke(L,r),S=a==0||a==3?-1:1,[f,k]=i._found;if(i.label!=null){let A2=i.labelGap*S,c2=U1((i._lpos+A2)*n1);i9(i.labelFont[0],Z,"center",a==2?"top":z6),l.save(),n==1?(p=s=0,l.translate(c2,U1(O2+R2/2)),l.rotate((a==3?-M7:M7)/2)):(p=U1(x2+p2/2),s=c2);let E5=F8(i.label)?i.label(L,r,f,k):i.label;l.fillText(E5,p,s),l.restore()}if(k==0)continue;let T=y[i.scale],B=n==0?p2:R2,z=n==0?x2:O2,a1=i._splits,t1=T.distr==2?a1.map(A2=>F2[A2]):a1,H1=T.distr==2?F2[a1[1]]-F2[a1[0]]:f,j=i.ticks,$=i.border,w1=j.show?j.size:0,E1=U1(w1*n1),J1=U1((i.alignTo==2?i._size-w1-i.gap:i.gap)*n1),s1=i._rotate*-M7/180,D1=F(i._pos*n1),u2=(E1+J1)*S,a2=D1+u2;s=n==0?a2:0,p=n==1?a2:0;let k2=i.font[0],E2=i.align==1?P3:i.align==2?x4:s1>0?P3:s1<0?x4:n==0?"center":a==3?x4:P3,Q2=s1||n==1?"middle":a==2?"top":z6;i9(k2,Z,E2,Q2);let Z2=i.font[1]*i.lineGap,b2=a1.map(A2=>F(o(A2,T,B,z))),D2=i._values;for(let A2=0;A2<D2.length;A2++){let c2=D2[A2];if(c2!=null){n==0?p=b2[A2]:s=b2[A2],c2=""+c2;let E5=c2.indexOf(`
`)==-1?[c2]:c2.split(/\n/gm);for(let n2=0;n2<E5.length;n2++){let b9=E5[n2];s1?(l.save(),l.translate(p,s+n2*Z2),l.rotate(s1),l.fillText(b9,0,0),l.restore()):l.fillText(b9,p,s+n2*Z2)}}}j.show&&D7(b2,j.filter(L,t1,r,k,H1),n,a,D1,E1,Z1(j.width*n1,3),j.stroke(L,r),j.dash,j.cap);let K2=i.grid;K2.show&&D7(b2,K2.filter(L,t1,r,k,H1),n,n==0?2:1,n==0?O2:x2,n==0?R2:p2,Z1(K2.width*n1,3),K2.stroke(L,r),K2.dash,K2.cap),$.show&&D7([D1],[1],n==0?1:0,n==0?1:2,n==1?O2:x2,n==1?R2:p2,Z1($.width*n1,3),$.stroke(L,r),$.dash,$.cap)}Y1("drawAxes")}function n3(r){O.forEach((i,a)=>{a>0&&(i._paths=null,r&&(e==1?(i.min=null,i.max=null):i.facets.forEach(n=>{n.min=null,n.max=null})))})}let y0=!1,$7=!1,Q3=[];function UC(){$7=!1;for(let r=0;r<Q3.length;r++)Y1(...Q3[r]);Q3.length=0}function d3(){y0||(EV(d9),y0=!0)}function jC(r,i=!1){y0=!0,$7=i,r(L),d9(),i&&Q3.length>0&&queueMicrotask(UC)}L.batch=jC;function d9(){if(g7&&(FC(),g7=!1),r3&&(wC(),r3=!1),c0){if(b1(c,P3,c1),b1(c,"top",W1),b1(c,n0,q),b1(c,d0,P),b1(h,P3,c1),b1(h,"top",W1),b1(h,n0,q),b1(h,d0,P),b1(m,n0,V5),b1(m,d0,w5),v.width=U1(V5*n1),v.height=U1(w5*n1),I.forEach(({_el:r,_show:i,_size:a,_pos:n,side:p})=>{if(r!=null)if(i){let s=p===3||p===0?a:0,Z=p%2==1;b1(r,Z?"left":"top",n-s),b1(r,Z?"width":"height",a),b1(r,Z?"top":"left",Z?W1:c1),b1(r,Z?"height":"width",Z?P:q),y4(r,Y5)}else S2(r,Y5)}),f0=A3=w7=b7=T7=P7=B7=R7=k7=null,m2=1,Y3(!0),c1!=M3||W1!=k5||q!=U2||P!=b5){n3(!1);let r=q/U2,i=P/b5;if(i2&&!T5&&D.left>=0){D.left*=r,D.top*=i,l3&&X2(l3,U1(D.left),0,q,P),p3&&X2(p3,0,U1(D.top),q,P);for(let a=0;a<w2.length;a++){let n=w2[a];n!=null&&(o3[a]*=r,a3[a]*=i,X2(n,P2(o3[a]),P2(a3[a]),q,P))}}if(y1.show&&!S0&&y1.left>=0&&y1.width>0){y1.left*=r,y1.width*=r,y1.top*=i,y1.height*=i;for(let a in j7)b1(v3,a,y1[a])}M3=c1,k5=W1,U2=q,b5=P}Y1("setSize"),c0=!1}V5>0&&w5>0&&(l.clearRect(0,0,v.width,v.height),Y1("drawClear"),K.forEach(r=>r()),Y1("draw")),y1.show&&S0&&(w0(y1),S0=!1),i2&&T5&&(F5(null,!0,!1),T5=!1),C1.show&&C1.live&&y2&&(W7(),y2=!1),A||(A=!0,L.status=1,Y1("ready")),z3=!1,y0=!1}L.redraw=(r,i)=>{r3=i||!1,r!==!1?s5(R,w.min,w.max):d3()};function _7(r,i){let a=y[r];if(a.from==null){if(H2==0){let n=a.range(L,i.min,i.max,r);i.min=n[0],i.max=n[1]}if(i.min>i.max){let n=i.min;i.min=i.max,i.max=n}if(H2>1&&i.min!=null&&i.max!=null&&i.max-i.min<1e-16)return;r==R&&a.distr==2&&H2>0&&(i.min=N2(i.min,V[0]),i.max=N2(i.max,V[0]),i.min==i.max&&i.max++),N[r]=i,g7=!0,d3()}}L.setScale=_7;let N7,I7,l3,p3,l9,p9,m3,s3,m9,s9,O1,B1,m5=!1,V2=D.drag,K1=V2.x,q1=V2.y;i2&&(D.x&&(N7=T2(tV,h)),D.y&&(I7=T2(iV,h)),w.ori==0?(l3=N7,p3=I7):(l3=I7,p3=N7),O1=D.left,B1=D.top);let y1=L.select=N1({show:!0,over:!0,left:0,width:0,top:0,height:0},H.select),v3=y1.show?T2(rV,y1.over?h:c):null;function w0(r,i){if(y1.show){for(let a in r)y1[a]=r[a],a in j7&&b1(v3,a,r[a]);i!==!1&&Y1("setSelect")}}L.setSelect=w0;function GC(r){if(O[r].show)I1&&y4(R1[r],Y5);else if(I1&&S2(R1[r],Y5),i2){let a=i3?w2[0]:w2[r];a!=null&&X2(a,-10,-10,q,P)}}function s5(r,i,a){_7(r,{min:i,max:a})}function G2(r,i,a,n){i.focus!=null&&YC(r),i.show!=null&&O.forEach((p,s)=>{s>0&&(r==s||r==null)&&(p.show=i.show,GC(s),e==2?(s5(p.facets[0].scale,null,null),s5(p.facets[1].scale,null,null)):s5(p.scale,null,null),d3())}),a!==!1&&Y1("setSeries",r,i),n&&J3("setSeries",L,r,i)}L.setSeries=G2;function zC(r,i){N1(J[r],i)}function QC(r,i){r.fill=e1(r.fill||null),r.dir=o1(r.dir,-1),i=i??J.length,J.splice(i,0,r)}function KC(r){r==null?J.length=0:J.splice(r,1)}L.addBand=QC,L.setBand=zC,L.delBand=KC;function qC(r,i){O[r].alpha=i,i2&&w2[r]!=null&&(w2[r].style.opacity=i),I1&&R1[r]&&(R1[r].style.opacity=i)}let L5,v5,R5,x3={focus:!0};function YC(r){if(r!=R5){let i=r==null,a=j2.alpha!=1;O.forEach((n,p)=>{if(e==1||p>0){let s=i||p==0||p==r;n._focus=i?null:s,a&&qC(p,s?1:j2.alpha)}}),R5=r,a&&d3()}}I1&&t3&&o2(Y6,d1,r=>{D._lock||(P5(r),R5!=null&&G2(null,x3,!0,_1.setSeries))});function z2(r,i,a){let n=y[i];a&&(r=r/n1-(n.ori==1?W1:c1));let p=q;n.ori==1&&(p=P,r=p-r),n.dir==-1&&(r=p-r);let s=n._min,Z=n._max,S=r/p,f=s+(Z-s)*S,k=n.distr;return k==3?F3(10,f):k==4?fV(f,n.asinh):k==100?n.bwd(f):f}function JC(r,i){let a=z2(r,R,i);return N2(a,V[0],z1,Q1)}L.valToIdx=r=>N2(r,V[0]),L.posToIdx=JC,L.posToVal=z2,L.valToPos=(r,i,a)=>y[i].ori==0?M(r,y[i],a?p2:q,a?x2:0):t(r,y[i],a?R2:P,a?O2:0),L.setCursor=(r,i,a)=>{O1=r.left,B1=r.top,F5(null,i,a)};function v9(r,i){b1(v3,P3,y1.left=r),b1(v3,n0,y1.width=i)}function x9(r,i){b1(v3,"top",y1.top=r),b1(v3,d0,y1.height=i)}let K3=w.ori==0?v9:x9,q3=w.ori==1?v9:x9;function XC(){if(I1&&C1.live)for(let r=e==2?1:0;r<O.length;r++){if(r==0&&g2)continue;let i=C1.values[r],a=0;for(let n in i)W2[r][a++].firstChild.nodeValue=i[n]}}function W7(r,i){if(r!=null&&(r.idxs?r.idxs.forEach((a,n)=>{m1[n]=a}):wV(r.idx)||m1.fill(r.idx),C1.idx=m1[0]),I1&&C1.live){for(let a=0;a<O.length;a++)(a>0||e==1&&!g2)&&CH(a,m1[a]);XC()}y2=!1,i!==!1&&Y1("setLegend")}L.setLegend=W7;function CH(r,i){let a=O[r],n=r==0&&Y==2?F2:V[r],p;g2?p=a.values(L,r,i)??l5:(p=a.value(L,i==null?null:n[i],r,i),p=p==null?l5:{_:p}),C1.values[r]=p}function F5(r,i,a){m9=O1,s9=B1,[O1,B1]=D.move(L,O1,B1),D.left=O1,D.top=B1,i2&&(l3&&X2(l3,U1(O1),0,q,P),p3&&X2(p3,0,U1(B1),q,P));let n,p=z1>Q1;L5=u1,v5=null;let s=w.ori==0?q:P,Z=w.ori==1?q:P;if(O1<0||H2==0||p){n=D.idx=null;for(let S=0;S<O.length;S++){let f=w2[S];f!=null&&X2(f,-10,-10,q,P)}t3&&G2(null,x3,!0,r==null&&_1.setSeries),C1.live&&(m1.fill(n),y2=!0)}else{let S,f,k;e==1&&(S=w.ori==0?O1:B1,f=z2(S,R),n=D.idx=N2(f,V[0],z1,Q1),k=E(V[0][n],w,s,0));let T=-10,B=-10,z=0,a1=0,t1=!0,H1="",j="";for(let $=e==2?1:0;$<O.length;$++){let w1=O[$],E1=m1[$],J1=E1==null?null:e==1?V[$][E1]:V[$][1][E1],s1=D.dataIdx(L,$,n,f),D1=s1==null?null:e==1?V[$][s1]:V[$][1][s1];if(y2=y2||D1!=J1||s1!=E1,m1[$]=s1,$>0&&w1.show){let u2=s1==null?-10:s1==n?k:E(e==1?V[0][s1]:V[$][0][s1],w,s,0),a2=D1==null?-10:G(D1,e==1?y[w1.scale]:y[w1.facets[1].scale],Z,0);if(t3&&D1!=null){let k2=w.ori==1?O1:B1,E2=j1(j2.dist(L,$,s1,a2,k2));if(E2<L5){let Q2=j2.bias;if(Q2!=0){let Z2=z2(k2,w1.scale),b2=D1>=0?1:-1,D2=Z2>=0?1:-1;D2==b2&&(D2==1?Q2==1?D1>=Z2:D1<=Z2:Q2==1?D1<=Z2:D1>=Z2)&&(L5=E2,v5=$)}else L5=E2,v5=$}}if(y2||i3){let k2,E2;w.ori==0?(k2=u2,E2=a2):(k2=a2,E2=u2);let Q2,Z2,b2,D2,K2,A2,c2=!0,E5=r2.bbox;if(E5!=null){c2=!1;let n2=E5(L,$);b2=n2.left,D2=n2.top,Q2=n2.width,Z2=n2.height}else b2=k2,D2=E2,Q2=Z2=r2.size(L,$);if(A2=r2.fill(L,$),K2=r2.stroke(L,$),i3)$==v5&&L5<=j2.prox&&(T=b2,B=D2,z=Q2,a1=Z2,t1=c2,H1=A2,j=K2);else{let n2=w2[$];n2!=null&&(o3[$]=b2,a3[$]=D2,e8(n2,Q2,Z2,c2),V8(n2,A2,K2),X2(n2,P2(b2),P2(D2),q,P))}}}}if(i3){let $=j2.prox,w1=R5==null?L5<=$:L5>$||v5!=R5;if(y2||w1){let E1=w2[0];E1!=null&&(o3[0]=T,a3[0]=B,e8(E1,z,a1,t1),V8(E1,H1,j),X2(E1,P2(T),P2(B),q,P))}}}if(y1.show&&m5)if(r!=null){let[S,f]=_1.scales,[k,T]=_1.match,[B,z]=r.cursor.sync.scales,a1=r.cursor.drag;if(K1=a1._x,q1=a1._y,K1||q1){let{left:t1,top:H1,width:j,height:$}=r.select,w1=r.scales[B].ori,E1=r.posToVal,J1,s1,D1,u2,a2,k2=S!=null&&k(S,B),E2=f!=null&&T(f,z);k2&&K1?(w1==0?(J1=t1,s1=j):(J1=H1,s1=$),D1=y[S],u2=E(E1(J1,B),D1,s,0),a2=E(E1(J1+s1,B),D1,s,0),K3(I2(u2,a2),j1(a2-u2))):K3(0,s),E2&&q1?(w1==1?(J1=t1,s1=j):(J1=H1,s1=$),D1=y[f],u2=G(E1(J1,z),D1,Z,0),a2=G(E1(J1+s1,z),D1,Z,0),q3(I2(u2,a2),j1(a2-u2))):q3(0,Z)}else G7()}else{let S=j1(m9-l9),f=j1(s9-p9);if(w.ori==1){let z=S;S=f,f=z}K1=V2.x&&S>=V2.dist,q1=V2.y&&f>=V2.dist;let k=V2.uni;k!=null?K1&&q1&&(K1=S>=k,q1=f>=k,!K1&&!q1&&(f>S?q1=!0:K1=!0)):V2.x&&V2.y&&(K1||q1)&&(K1=q1=!0);let T,B;K1&&(w.ori==0?(T=m3,B=O1):(T=s3,B=B1),K3(I2(T,B),j1(B-T)),q1||q3(0,Z)),q1&&(w.ori==1?(T=m3,B=O1):(T=s3,B=B1),q3(I2(T,B),j1(B-T)),K1||K3(0,s)),!K1&&!q1&&(K3(0,0),q3(0,0))}if(V2._x=K1,V2._y=q1,r==null){if(a){if(k9!=null){let[S,f]=_1.scales;_1.values[0]=S!=null?z2(w.ori==0?O1:B1,S):null,_1.values[1]=f!=null?z2(w.ori==1?O1:B1,f):null}J3(u4,L,O1,B1,q,P,n)}if(t3){let S=a&&_1.setSeries,f=j2.prox;R5==null?L5<=f&&G2(v5,x3,!0,S):L5>f?G2(null,x3,!0,S):v5!=R5&&G2(v5,x3,!0,S)}}y2&&(C1.idx=n,W7()),i!==!1&&Y1("setCursor")}let x5=null;Object.defineProperty(L,"rect",{get(){return x5==null&&Y3(!1),x5}});function Y3(r=!1){r?x5=null:(x5=h.getBoundingClientRect(),Y1("syncRect",x5))}function u9(r,i,a,n,p,s,Z){D._lock||m5&&r!=null&&r.movementX==0&&r.movementY==0||(U7(r,i,a,n,p,s,Z,!1,r!=null),r!=null?F5(null,!0,!0):F5(i,!0,!1))}function U7(r,i,a,n,p,s,Z,S,f){if(x5==null&&Y3(!1),P5(r),r!=null)a=r.clientX-x5.left,n=r.clientY-x5.top;else{if(a<0||n<0){O1=-10,B1=-10;return}let[k,T]=_1.scales,B=i.cursor.sync,[z,a1]=B.values,[t1,H1]=B.scales,[j,$]=_1.match,w1=i.axes[0].side%2==1,E1=w.ori==0?q:P,J1=w.ori==1?q:P,s1=w1?s:p,D1=w1?p:s,u2=w1?n:a,a2=w1?a:n;if(t1!=null?a=j(k,t1)?o(z,y[k],E1,0):-10:a=E1*(u2/s1),H1!=null?n=$(T,H1)?o(a1,y[T],J1,0):-10:n=J1*(a2/D1),w.ori==1){let k2=a;a=n,n=k2}}f&&(i==null||i.cursor.event.type==u4)&&((a<=1||a>=q-1)&&(a=K5(a,q)),(n<=1||n>=P-1)&&(n=K5(n,P))),S?(l9=a,p9=n,[m3,s3]=D.move(L,a,n)):(O1=a,B1=n)}let j7={width:0,height:0,left:0,top:0};function G7(){w0(j7,!1)}let Z9,c9,S9,h9;function f9(r,i,a,n,p,s,Z){m5=!0,K1=q1=V2._x=V2._y=!1,U7(r,i,a,n,p,s,Z,!0,!1),r!=null&&(o2(Z4,g4,g9,!1),J3(K6,L,m3,s3,q,P,null));let{left:S,top:f,width:k,height:T}=y1;Z9=S,c9=f,S9=k,h9=T}function g9(r,i,a,n,p,s,Z){m5=V2._x=V2._y=!1,U7(r,i,a,n,p,s,Z,!1,!0);let{left:S,top:f,width:k,height:T}=y1,B=k>0||T>0,z=Z9!=S||c9!=f||S9!=k||h9!=T;if(B&&z&&w0(y1),V2.setScale&&B&&z){let a1=S,t1=k,H1=f,j=T;if(w.ori==1&&(a1=f,t1=T,H1=S,j=k),K1&&s5(R,z2(a1,R),z2(a1+t1,R)),q1)for(let $ in y){let w1=y[$];$!=R&&w1.from==null&&w1.min!=u1&&s5($,z2(H1+j,$),z2(H1,$))}G7()}else D.lock&&(D._lock=!D._lock,F5(i,!0,r!=null));r!=null&&(e3(Z4,g4),J3(Z4,L,O1,B1,q,P,null))}function HH(r,i,a,n,p,s,Z){if(D._lock)return;P5(r);let S=m5;if(m5){let f=!0,k=!0,T=10,B,z;w.ori==0?(B=K1,z=q1):(B=q1,z=K1),B&&z&&(f=O1<=T||O1>=q-T,k=B1<=T||B1>=P-T),B&&f&&(O1=O1<m3?0:q),z&&k&&(B1=B1<s3?0:P),F5(null,!0,!0),m5=!1}O1=-10,B1=-10,m1.fill(null),F5(null,!0,!0),S&&(m5=S)}function O9(r,i,a,n,p,s,Z){D._lock||(P5(r),y7(),G7(),r!=null&&J3(J6,L,O1,B1,q,P,null))}function y9(){I.forEach(jL),O7(L.width,L.height,!0)}J5(r7,R3,y9);let u3={};u3.mousedown=f9,u3.mousemove=u9,u3.mouseup=g9,u3.dblclick=O9,u3.setSeries=(r,i,a,n)=>{let p=_1.match[2];a=p(L,i,a),a!=-1&&G2(a,n,!0,!1)},i2&&(o2(K6,h,f9),o2(u4,h,u9),o2(q6,h,r=>{P5(r),Y3(!1)}),o2(Y6,h,HH),o2(J6,h,O9),B4.add(L),L.syncRect=Y3);let k0=L.hooks=H.hooks||{};function Y1(r,i,a){$7?Q3.push([r,i,a]):r in k0&&k0[r].forEach(n=>{n.call(null,L,i,a)})}(H.plugins||[]).forEach(r=>{for(let i in r.hooks)k0[i]=(k0[i]||[]).concat(r.hooks[i])});let w9=(r,i,a)=>a,_1=N1({key:null,setSeries:!1,filters:{pub:o8,sub:o8},scales:[R,O[1]?O[1].scale:null],match:[a8,a8,w9],values:[null,null]},D.sync);_1.match.length==2&&_1.match.push(w9),D.sync=_1;let k9=_1.key,z7=rC(k9);function J3(r,i,a,n,p,s,Z){_1.filters.pub(r,i,a,n,p,s,Z)&&z7.pub(r,i,a,n,p,s,Z)}z7.sub(L);function VH(r,i,a,n,p,s,Z){_1.filters.sub(r,i,a,n,p,s,Z)&&u3[r](null,i,a,n,p,s,Z)}L.pub=VH;function LH(){z7.unsub(L),B4.delete(L),y5.clear(),w4(r7,R3,y9),d.remove(),d1?.remove(),Y1("destroy")}L.destroy=LH;function Q7(){Y1("init",H,V),r9(V||H.data,!1),N[R]?_7(R,N[R]):y7(),S0=y1.show&&(y1.width>0||y1.height>0),T5=y2=!0,O7(H.width,H.height)}return O.forEach(e9),I.forEach(RC),C?C instanceof HTMLElement?(C.appendChild(d),Q7()):C(L,Q7):Q7(),L}G1.assign=N1;G1.fmtNum=N4;G1.rangeNum=t7;G1.rangeLog=a7;G1.rangeAsinh=$4;G1.orient=C3;G1.pxRatio=n1;G1.join=FV;G1.fmtDate=W4,G1.tzDate=zV;G1.sync=rC;{G1.addGap=wL,G1.clipGaps=d7;let H=G1.paths={points:nC};H.linear=lC,H.stepped=TL,H.bars=PL,H.spline=RL}var vC='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}';var x={cardName:{en:"Panel Instruments program",ja:"Panel Instruments プログラム"},cardDescription:{en:"Follow, run and edit a controller's firings.",ja:"コントローラの焼成を監視・運転・編集します。"},controller:{en:"Controller",ja:"コントローラ"},title:{en:"Title",ja:"タイトル"},hideEditor:{en:"Hide the editor",ja:"エディターを表示しない"},hideFirings:{en:"Hide past firings",ja:"焼成履歴を表示しない"},chooseController:{en:"Choose a program controller in this card's settings.",ja:"カードの設定でプログラムコントローラを選んでください。"},silent:{en:"Not answering",ja:"応答なし"},unknown:{en:"Unknown",ja:"不明"},temperature:{en:"Temperature",ja:"現在温度"},setpoint:{en:"Setpoint",ja:"設定温度"},rate:{en:"Rate",ja:"速度"},step:{en:"Step",ja:"ステップ"},left:{en:"{time} left",ja:"残り{time}"},finish:{en:"Finishes",ja:"終了予定"},pattern:{en:"Pattern",ja:"パターン"},patternNumber:{en:"Pattern {number}",ja:"パターン {number}"},name:{en:"Name",ja:"名前"},unnamed:{en:"Not in the library",ja:"ライブラリに未登録"},peak:{en:"Peak",ja:"最高温度"},length:{en:"Length",ja:"所要時間"},endless:{en:"Until it is stopped",ja:"停止するまで"},emptyPattern:{en:"This pattern has no steps.",ja:"このパターンにはステップがありません。"},askRun:{en:"Run pattern {number}?",ja:"パターン {number} を運転しますか？"},askAdvance:{en:"Skip the rest of step {step}?",ja:"ステップ {step} の残りを飛ばしますか？"},advanceBody:{en:"The program goes on with the next step at once. This can't be undone.",ja:"すぐに次のステップへ進みます。元には戻せません。"},askStop:{en:"Stop the firing?",ja:"焼成を停止しますか？"},stopBody:{en:"The controller goes to standby. The firing can't be resumed from here.",ja:"コントローラは待機状態になります。この位置から再開することはできません。"},planned:{en:"Planned",ja:"計画"},actual:{en:"Actual",ja:"実測"},original:{en:"Plan at the start",ja:"開始時の計画"},chart:{en:"Temperature over time, from {low} to {high}",ja:"温度の推移（{low}～{high}）"},editor:{en:"Schedule editor",ja:"スケジュールの編集"},loadFrom:{en:"Load from",ja:"読み込み元"},library:{en:"Library",ja:"ライブラリ"},file:{en:"File",ja:"ファイル"},clipboard:{en:"Clipboard",ja:"クリップボード"},load:{en:"Load",ja:"読み込む"},delete:{en:"Delete",ja:"削除"},deleteNamed:{en:"Delete {name}",ja:"{name} を削除"},askDelete:{en:"Delete from the library?",ja:"ライブラリから削除しますか？"},emptyLibrary:{en:"The library is empty. Save a schedule to see it here.",ja:"ライブラリは空です。スケジュールを保存すると、ここに表示されます。"},stepCount:{en:"Steps: {count}",ja:"{count} ステップ"},pasteTitle:{en:"Paste a schedule",ja:"スケジュールを貼り付け"},pasteHere:{en:"Rows from a spreadsheet with their headings, or a file's text",ja:"表計算ソフトの見出し付きの行、またはファイルの内容"},askUnit:{en:"Which unit is it in?",ja:"温度の単位はどちらですか？"},unitBody:{en:"This schedule doesn't say.",ja:"このスケジュールには単位が書かれていません。"},askDiscard:{en:"Replace your edit?",ja:"編集中の内容を置き換えますか？"},discardBody:{en:"It has not been saved or written.",ja:"編集中の内容は、保存も書き込みもされていません。"},replace:{en:"Replace",ja:"置き換える"},unit:{en:"Unit",ja:"単位"},target:{en:"Target",ja:"目標"},by:{en:"By",ja:"指定"},time:{en:"Time",ja:"時間"},forEver:{en:"For ever",ja:"無期限"},timeOrRate:{en:"Time or rate",ja:"時間・速度"},timeExample:{en:"h:mm",ja:"時:分"},wait:{en:"Wait",ja:"待ち"},waitHelp:{en:"Wait: the next step begins only when the temperature has caught up.",ja:"待ち：温度が追いつくまで、次のステップへ進みません。"},worksOutAs:{en:"Equals",ja:"換算"},ofStep:{en:"{what}, step {step}",ja:"ステップ {step} の{what}"},addStep:{en:"Add a step",ja:"ステップを追加"},insertStep:{en:"Insert a step before step {step}",ja:"ステップ {step} の前に挿入"},removeStep:{en:"Remove step {step}",ja:"ステップ {step} を削除"},arrange:{en:"Insert or remove",ja:"挿入・削除"},more:{en:"More settings",ja:"その他の設定"},start:{en:"Starts from",ja:"開始温度"},waitBand:{en:"Wait band",ja:"ウエイト値"},repeat:{en:"Repeats",ja:"繰り返し回数"},link:{en:"Go on with the next pattern",ja:"次のパターンへ続ける"},pidBlock:{en:"PID block",ja:"PIDブロック"},save:{en:"Save to library",ja:"ライブラリに保存"},saved:{en:"Saved as “{name}”.",ja:"「{name}」として保存しました。"},askOverwrite:{en:"Replace the schedule of this name?",ja:"同じ名前のスケジュールを置き換えますか？"},export:{en:"Export",ja:"エクスポート"},writeTo:{en:"Write to",ja:"書き込み先"},spill:{en:"Use the following patterns too",ja:"後続のパターンも使う"},review:{en:"Review and write",ja:"確認して書き込む"},comparing:{en:"Reading the controller…",ja:"コントローラを読み取っています…"},askWrite:{en:"Write to pattern {number}?",ja:"パターン {number} に書き込みますか？"},write:{en:"Write",ja:"書き込む"},writing:{en:"Writing to the controller…",ja:"コントローラに書き込んでいます…"},written:{en:"Written to pattern {number}.",ja:"パターン {number} に書き込みました。"},noDifferences:{en:"Pattern {number} already holds this schedule.",ja:"パターン {number} は、すでにこのスケジュールと同じです。"},differences:{en:"Differences",ja:"変更点"},rounded:{en:"Rounded to fit the controller",ja:"コントローラに合わせて丸めた値"},on:{en:"On",ja:"オン"},off:{en:"Off",ja:"オフ"},changeRunning:{en:"Change the firing that is running",ja:"運転中の焼成を変更する"},pastFirings:{en:"Past firings",ja:"焼成履歴"},noFirings:{en:"No firing has been logged yet.",ja:"焼成の記録はまだありません。"},showMore:{en:"Show more",ja:"さらに表示"},downloadCsv:{en:"Download CSV",ja:"CSVをダウンロード"}},v0={standby:{en:"Standby",ja:"待機中"},running:{en:"Running",ja:"運転中"},hold:{en:"On hold",ja:"ホールド中"},wait:{en:"Waiting",ja:"ウエイト中"},ended:{en:"Ended",ja:"終了"}},q4={run:{en:"Run",ja:"運転"},hold:{en:"Hold",ja:"ホールド"},resume:{en:"Resume",ja:"再開"},advance:{en:"Advance",ja:"アドバンス"},stop:{en:"Stop",ja:"停止"}},xC={running:v0.running,finished:{en:"Finished",ja:"完了"},stopped:{en:"Stopped",ja:"停止"},interrupted:{en:"Interrupted",ja:"中断"},unknown:{en:"End not seen",ja:"終了未確認"}},s7={hold:v0.hold,wait:v0.wait,gap:{en:"Not monitored",ja:"監視なし"},alarm:{en:"Alarm",ja:"警報"},edit:{en:"Pattern changed",ja:"パターン変更"}},uC={setpoint:x.target,time:x.time,wait:x.wait,pid_block:x.pidBlock,wait_band:x.waitBand,repeat:x.repeat,link:x.link};var v7="—";function M2(H,V,C,L=1){return V===null?v7:`${h5(H,V,L)} ${C??""}`}function x7(H,V){return V===null?X1(H.language,x.endless):$2(H,V)}function W3(H,V,C){return u`<div>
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
`;var zL=["original","planned","actual"],QL={original:[2,4],planned:[7,5],actual:[]},ZC=86400,KL=[1,5,15,30,60,300,600,900,1800].concat([1,2,3,4,6,12].map(H=>H*3600)).concat([1,2,5,10,20,50,100,1e3].map(H=>H*ZC));function cC(H,V){let C=Number.NEGATIVE_INFINITY;return[H.map(e=>(C=Math.max(e,C+.001),C)),V]}function Y4(H,[V,C]=[[],[]]){return cC([...V,...H.map(([L])=>L)],[...C,...H.map(([,L])=>L)])}function qL(H,V){let C=Math.round(H),L=[Math.floor(C/60)%60,...V?[C%60]:[]];return[Math.floor(C/3600),...L.map(e=>String(e).padStart(2,"0"))].join(":")}var A5=class extends p1{constructor(){super(...arguments);this.curve=[];this.unit=null;this.pointed=null;this.look="";this.data=[[]];this.lines=[];this.resizing=new ResizeObserver(()=>this.plot?.setSize(this.size))}connectedCallback(){super.connectedCallback(),this.resizing.observe(this),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect(),this.plot?.destroy(),this.plot=void 0}willUpdate(C){if(this.hasUpdated&&!C.has("firing")&&!C.has("curve"))return;let L=this.tables();this.lines=zL.filter(e=>L[e]),this.data=G1.join(this.lines.map(e=>L[e]))}updated(){let{themes:C,locale:L}=this.hass,e=JSON.stringify([C.darkMode,L,this.lines,this.unit]);this.isConnected&&(!this.plot||e!==this.look?(this.look=e,this.plot?.destroy(),this.plot=new G1(this.options(),this.data,this.box)):this.plot.data!==this.data&&this.plot.setData(this.data))}render(){let[C,...L]=this.data,e=L.flat().filter(d=>typeof d=="number"),[M,t]=[Math.min,Math.max].map(d=>M2(this.hass,e.length?d(...e):null,this.unit)),o=C[this.pointed??-1],A=new Set(this.firing?.spans.map(d=>d.kind));return u`
      <div id="plot" role="img" aria-label=${this.say(x.chart,{low:M,high:t})}></div>
      <div class="row legend ${this.firing?"":"lone"}">
        ${this.lines.map((d,v)=>{let l=L[v]?.[this.pointed??-1];return u`<span>
            <i class=${d}></i>${this.say(x[d])}
            ${typeof l=="number"?u`<b>${M2(this.hass,l,this.unit)}</b>`:g}
          </span>`})}
        ${[...A].map(d=>u`<span><i class="span ${d}"></i>${this.say(s7[d])}</span>`)}
        ${o===void 0?g:u`<span class="muted">${this.timeLabel(o,1)}</span>`}
      </div>
    `}get size(){return{width:Math.max(this.box.clientWidth,100),height:this.box.clientHeight||200}}tables(){let{firing:C}=this;if(!C)return{planned:Y4(this.curve)};let{time:L,planned:e,actual:M}=C.samples,t="ahead"in C;return{original:t?void 0:Y4(C.plan),planned:Y4(t?C.ahead:[],[L,e]),actual:cC(L,M)}}colour(C){return getComputedStyle(this.renderRoot.querySelector(C)??this).color}timeLabel(C,L){return this.firing?L>=ZC?J2(this.hass,C,{month:"numeric",day:"numeric"}):J2(this.hass,C,{timeStyle:L<60?"medium":"short"}):qL(C,L<60)}options(){let C=a4(this.hass),L={stroke:"rgb(128 128 128 / 20%)",width:1},e={stroke:()=>this.colour("#plot"),font:`12px ${getComputedStyle(this).fontFamily}`,grid:L,ticks:{show:!1}};return{...this.size,padding:[10,24,0,0],legend:{show:!1},cursor:{y:!1,drag:{x:!1,y:!1},points:{show:!1}},scales:{x:{time:!!this.firing}},...C&&{tzDate:M=>G1.tzDate(new Date(M*1e3),C)},axes:[{...e,size:28,space:this.firing?76:56,...!this.firing&&{incrs:KL},values:(M,t,o,A,d)=>t.map(v=>this.timeLabel(v,d))},{...e,size:62,values:(M,t)=>t.map(o=>`${h5(this.hass,o,2)} ${this.unit??""}`)}],series:[{},...this.lines.map(M=>({stroke:()=>this.colour(`i.${M}`),width:M==="original"?1.5:2,dash:this.firing?QL[M].map(t=>t*devicePixelRatio):[],points:{show:!1}}))],hooks:{drawAxes:[M=>this.shadeSpans(M)],setCursor:[M=>{this.pointed=M.cursor.idx??null}]}}}shadeSpans(C){let{ctx:L,bbox:e}=C,M=t=>Math.min(Math.max(C.valToPos(t,"x",!0),e.left),e.left+e.width);L.save(),L.globalAlpha=.2;for(let{kind:t,start:o,end:A}of this.firing?.spans??[]){let d=A??this.firing?.samples.time.at(-1)??o;L.fillStyle=this.colour(`i.${t}`),L.fillRect(M(o),e.top,Math.max(M(d)-M(o),3),e.height)}L.restore()}};A5.styles=[v1,_0(vC),A1`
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
    `],W([f1({attribute:!1})],A5.prototype,"curve",2),W([f1({attribute:!1})],A5.prototype,"firing",2),W([f1({attribute:!1})],A5.prototype,"unit",2),W([i1()],A5.prototype,"pointed",2),W([K0("#plot")],A5.prototype,"box",2);x1("panel-instruments-chart",A5);var C5=c5(class extends Y2{constructor(H){if(super(H),H.type!==t5.PROPERTY&&H.type!==t5.ATTRIBUTE&&H.type!==t5.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!f6(H))throw Error("`live` bindings can only contain a single expression")}render(H){return H}update(H,[V]){if(V===e2||V===g)return V;let C=H.element,L=H.name;if(H.type===t5.PROPERTY){if(V===C[L])return e2}else if(H.type===t5.BOOLEAN_ATTRIBUTE){if(!!V===C.hasAttribute(L))return e2}else if(H.type===t5.ATTRIBUTE&&C.getAttribute(L)===V+"")return e2;return O3(H),V}});var YL={run:Y7,hold:J9,resume:Y7,advance:C6,stop:H6},JL={run:"primary",resume:"primary",stop:"danger"},O5=class extends p1{constructor(){super(...arguments);this.busy=0}render(){let{commands:C,selectable:L,pattern:e}=this.status,M=this.choosing??e;return u`<div class="stack">
      <div class="row" aria-busy=${this.busy>0}>
        ${C.includes("run")?u`<select aria-label=${this.say(x.pattern)} @change=${this.choose}>
                ${L.map(t=>u`<option value=${t} .selected=${C5(t===M)}>
                    ${this.say(x.patternNumber,{number:t})}
                  </option>`)}
              </select>`:g}
        ${C.map(t=>u`<button class=${JL[t]??""} @click=${()=>this.press(t)}>
            ${g1(YL[t])}${this.say(q4[t])}
          </button>`)}
      </div>
      ${this.failure?F1("problem",this.failure):g}
    </div>`}async choose(C){let L=Number(C.target.value);this.choosing=L,await this.work(()=>this.call("program/select",{pattern:L})),this.choosing===L&&(this.choosing=void 0)}async press(C){this.busy&&C!=="stop"||await this.work(async()=>{let L=await this.confirm(C);L&&await this.call("program/command",{command:C,...L})})}async confirm(C){let{pattern:L,step:e}=this.status,M=this.say(q4[C]);if(C==="run"){let t=await this.call("program/preview",{pattern:L}),o=this.say(x.askRun,{number:t.patterns.join(" → ")});return await t2(this,{title:o,body:this.renderPreview(t),action:M})&&{pattern:L,fingerprint:t.fingerprint}}if(C==="advance"){let t=this.say(x.askAdvance,{step:e??""});return await t2(this,{title:t,body:this.say(x.advanceBody),action:M})&&{pattern:L,step:e}}if(C==="stop"){let[t,o]=[this.say(x.askStop),this.say(x.stopBody)];return await t2(this,{title:t,body:o,action:M,danger:!0})&&{}}return{}}renderPreview({name:C,peak:L,unit:e,seconds:M}){if(L===null)return this.say(x.emptyPattern);let t=[[x.name,C??this.say(x.unnamed)],[x.peak,M2(this.hass,L,e)],[x.length,x7(this.hass,M)]];return u`<table>
      ${t.map(([o,A])=>u`<tr><th scope="row">${this.say(o)}</th><td>${A}</td></tr>`)}
    </table>`}async work(C){this.busy+=1,await this.attempt(C),this.busy-=1}call(C,L){return C2(this.hass,{type:C,device_id:this.deviceId,...L})}};O5.styles=[v1,s2,A1`
      @container (max-width: 480px) {
        :host { width: 100%; }
        .row > * { flex: 1 1 auto; }
        button { gap: 4px; padding: 0 8px; }
      }
    `],W([f1()],O5.prototype,"deviceId",2),W([f1({attribute:!1})],O5.prototype,"status",2),W([i1()],O5.prototype,"busy",2),W([i1()],O5.prototype,"choosing",2);x1("panel-instruments-controls",O5);var XL=150,Z7=class{constructor(V,C,L){this.host=V;this.command=C;this.occasion=L;V.addController(this)}hostUpdated(){let V=this.command(),C=JSON.stringify([V,this.occasion()]);C!==this.asked&&(this.asked=C,clearTimeout(this.timer),this.timer=window.setTimeout(()=>this.check(V,C),XL))}async check(V,C){let{hass:L}=this.host,e=await C2(L,V).catch(M=>D5(L,M));C===this.asked&&(typeof e=="string"?this.error=e:(this.error=void 0,this.value=e,e.curve.length&&(this.drawable=e)),this.host.requestUpdate())}};function c7(H={}){return{setpoint:String(H.setpoint??""),pace:H.hold?"hold":H.rate===void 0?"time":"rate",time:H.time?.replace(/^(\d+:\d\d):00$/,"$1")??"",rate:String(H.rate??""),wait:H.wait??!1,pid_block:H.pid_block}}function H9(H,V){return{name:H.name??"",unit:H.unit,rows:H.steps.length?H.steps.map(C=>c7(C)):[c7()],start:String(H.start??""),wait_band:String(H.wait_band??""),repeat:String(H.repeat??""),link:H.link??!1,pattern:V,spill:!1,unsaved:!1}}function h7({name:H,unit:V,rows:C,start:L,wait_band:e,repeat:M,link:t}){let o=C.map(({setpoint:A,pace:d,wait:v,pid_block:l,...m})=>({setpoint:A,[d]:d==="hold"||m[d],wait:v,pid_block:l}));return{name:H,unit:V,steps:o,start:L,wait_band:e,repeat:M,link:t}}var J4=new Map,X4=new Set,C9=H=>`${S1}.draft.1.${H}`;function Ce(H){try{let V=JSON.parse(sessionStorage.getItem(C9(H))??"");return h7(V),{draft:V}}catch{return{}}}function He(H,V){try{V.unsaved?sessionStorage.setItem(C9(H),JSON.stringify(V)):sessionStorage.removeItem(C9(H))}catch{}}var S7=class{constructor(V){this.host=V;V.addController(this)}hostConnected(){X4.add(this.host),this.host.requestUpdate()}hostDisconnected(){X4.delete(this.host)}get value(){let{deviceId:V}=this.host,C=J4.get(V)??Ce(V);return J4.set(V,C),C}update(V){J4.set(this.host.deviceId,{...this.value,...V}),V.draft&&He(this.host.deviceId,V.draft);for(let C of X4)C.requestUpdate()}};var x0=class extends p1{render(){let{notes:V,patterns:C,differences:L,rounded:e}=this.review,M=e.map(({exact:t,written:o,...A})=>({...A,old:t,new:o}));return u`<div class="stack" tabindex="0" role="group" aria-label=${this.say(x.differences)}>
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
    </section>`}renderChange({field:V,old:C,new:L}){let e=uC[V];return u`<span class="muted">${e?this.say(e):V}</span>
      <span><span class="muted">${this.shown(V,C)} →</span> <b>${this.shown(V,L)}</b></span>`}shown(V,C){return typeof C=="boolean"?this.say(C?x.on:x.off):typeof C=="string"?C==="hold"?this.say(x.forEver):C:V==="setpoint"||V==="wait_band"?M2(this.hass,C,this.review.unit,3):String(C)}};x0.styles=[v1,s2,A1`
      .stack { max-height: calc(100dvh - 300px); min-height: 80px; overflow-y: auto; }
      th { width: 1%; white-space: nowrap; vertical-align: baseline; }
      th, td { padding: 6px 12px 6px 0; }
      td div { display: grid; grid-template-columns: minmax(4em, auto) 1fr; gap: 0 12px; }
      b { font-weight: 500; }
      p + p { margin-top: 6px; }
    `],W([f1({attribute:!1})],x0.prototype,"review",2);x1("panel-instruments-differences",x0);var Ve=2e6;function Le(H){return new Promise((V,C)=>{let L=new FileReader;L.onload=()=>V(String(L.result).split(",")[1]??""),L.onerror=()=>C(L.error),L.readAsDataURL(H.slice(0,Ve))})}var n5=class extends p1{constructor(){super(...arguments);this.reading=!1}render(){let C=(L,e,M,t)=>u`<button aria-expanded=${t??g} @click=${()=>this.attempt(async()=>M())}>
        ${g1(e)}${this.say(L)}
      </button>`;return u`<div class="stack">
      <div class="row sources" role="group" aria-labelledby="label">
        <span id="label" class="muted">${this.say(x.loadFrom)}</span>
        ${C(x.library,N9,()=>this.toggleLibrary(),!!this.library)}
        ${C(x.file,z9,()=>this.picker.click())}
        ${C(x.clipboard,U9,()=>this.fromClipboard())}
        ${C(x.controller,Y9,()=>this.fromController())}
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
                  @click=${()=>this.attempt(()=>this.deleteSchedule(L))}>${g1(j9)}</button>`:g}
        </li>`})}
    </ul>`:F1("info",this.say(x.emptyLibrary)):g}async toggleLibrary(){this.library=this.library?void 0:await this.listSchedules()}async listSchedules(){let C=`${S1}.list_schedules`;return(await e5(this.hass,C,{},!0)).schedules}async deleteSchedule(C){let[L,e]=[this.say(x.askDelete),this.say(x.delete)];await t2(this,{title:L,body:C,action:e,danger:!0})&&(await e5(this.hass,`${S1}.delete_schedule`,{name:C}),this.library=await this.listSchedules())}async fromFile(){let C=this.picker.files?.[0];this.picker.value="",C&&await this.read(C,C.name.replace(/\.\w+$/,""))}async fromClipboard(){let C=await t2(this,{title:this.say(x.pasteTitle),body:u`<label>${this.say(x.pasteHere)}<textarea name="text" rows="8" wrap="off" required></textarea></label>`,action:this.say(x.load)});C&&await this.read(new Blob([String(C.get("text"))]))}async read(C,L){let e={type:"program/import",language:this.hass.language,file:await Le(C)},M=await C2(this.hass,e).catch(async t=>{if(!u7(t,"schedule_needs_unit"))throw t;let o=await this.askUnit();return o?C2(this.hass,{...e,unit:o}):void 0});M&&(M.schedule.name??=L,this.deliver(M))}async askUnit(){return(await t2(this,{title:this.say(x.askUnit),body:u`<p>${this.say(x.unitBody)}</p>
        <div class="row" role="radiogroup" aria-label=${this.say(x.unit)}>
          ${["°C","°F"].map(L=>u`<label class="grow" style="flex-direction: row; font-size: 16px"><input type="radio" name="unit" value=${L} required />${L}</label>`)}
        </div>`,action:this.say(x.load)}))?.get("unit")}async fromController(){let C=await t2(this,{title:`${this.say(x.loadFrom)}: ${this.say(x.controller)}`,body:u`<label>${this.say(x.pattern)}<select name="pattern">
        ${this.status.patterns.map(e=>u`<option ?selected=${e===this.status.pattern}>${e}</option>`)}
      </select></label>`,action:this.say(x.load)});if(!C)return;let L=Number(C.get("pattern"));this.reading=!0;try{let e={type:"program/load",device_id:this.deviceId,pattern:L};this.deliver({...await C2(this.hass,e),pattern:L})}finally{this.reading=!1}}deliver(C){this.library&&this.renderRoot.querySelector("button")?.focus(),this.library=void 0,this.dispatchEvent(new CustomEvent("loaded",{detail:C}))}};n5.styles=[v1,s2,A1`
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
    `],W([f1()],n5.prototype,"deviceId",2),W([f1({attribute:!1})],n5.prototype,"status",2),W([i1()],n5.prototype,"library",2),W([i1()],n5.prototype,"reading",2),W([K0("input[type=file]")],n5.prototype,"picker",2);x1("panel-instruments-sources",n5);var SC={time:x.time,rate:x.rate,hold:x.forEver},H3=class extends p1{constructor(){super(...arguments);this.rows=[];this.unit=null}render(){return u`<div class="stack">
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
          ${g1(J7)}${this.say(x.addStep)}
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
            ${Object.entries(SC).map(([m,c])=>u`<option value=${m} .selected=${C5(m===C.pace)}>${m==="rate"?d:this.say(c)}</option>`)}
          </select>
        </td>
        <td>${C.pace==="hold"?g:A(C.pace,SC[C.pace],v)}</td>
        <td class="result">${this.otherPace(C,L)}</td>
        <td class="wait">
          <input
            type="checkbox"
            aria-label=${M(x.wait)}
            .checked=${C5(C.wait)}
            @change=${()=>o({wait:!C.wait})}
          />
        </td>
        <td class="arrange">${l(x.insertStep,J7,()=>this.insert(L))}${l(x.removeStep,W9,()=>this.removeRow(L))}</td>
      </tr>
      ${t?u`<tr><td></td><td class="error" colspan="5" id="problem-${e}">${t.message}</td></tr>`:g}
    `}problemOf(C,L){if(C.setpoint||C.time||C.rate)return this.checked?.problems.find(e=>e.step===L)}otherPace(C,L){let{seconds:e=null,rate:M=null}=this.checked?.paces[L]??{};return C.pace==="rate"?e===null?"":$2(this.hass,e):M?M2(this.hass,M,`${this.unit}/h`,0):""}async insert(C){let L=this.rows[C-1]?.pace==="rate"?"rate":"time";this.change(this.rows.toSpliced(C,0,{...c7(),pace:L})),await this.updateComplete,this.renderRoot.querySelectorAll("tr.step")[C]?.querySelector("input")?.focus()}removeRow(C){this.change(this.rows.toSpliced(C,1)),C===this.rows.length&&this.renderRoot.querySelector("#add")?.focus()}change(C){this.rows=C,this.dispatchEvent(new CustomEvent("rows-changed",{detail:C}))}};H3.styles=[v1,s2,A1`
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
    `],W([f1({attribute:!1})],H3.prototype,"rows",2),W([f1({attribute:!1})],H3.prototype,"unit",2),W([f1({attribute:!1})],H3.prototype,"checked",2);x1("panel-instruments-steps",H3);var ee={start:x.start,wait_band:x.waitBand,repeat:x.repeat},U3=class extends p1{constructor(){super(...arguments);this.kept=new S7(this);this.checker=new Z7(this,()=>this.command("program/check"),()=>[this.hass.connected,this.status.online,this.status.unit])}get draft(){let{unit:C,pattern:L}=this.status;return this.kept.value.draft??H9({unit:C??"°C",steps:[]},L??1)}render(){let{draft:C,hass:L,status:e}=this,M=this.checker.value,t=M?.problems.filter(({step:o,field:A})=>!o&&!A)??[];return u`<div class="stack">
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
        ${W3(this.say(x.peak),M2(this.hass,C.peak,C.unit))}
        ${W3(this.say(x.length),x7(this.hass,C.seconds))}
      </dl>
      <panel-instruments-chart .hass=${this.hass} .curve=${C.curve} .unit=${C.unit}></panel-instruments-chart>
    </div>`:g}renderMore(){let C=this.checker.value?.problems.find(({step:L,field:e})=>!L&&e);return u`<details ?open=${!!C||this.draft.link||this.isMoreOpen}>
      <summary class="muted">${this.say(x.more)}</summary>
      <div class="row fields more">
        ${Object.entries(ee).map(([L,e])=>this.renderField(L,e,C?.field===L))}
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
    </select></label>`}get isBusy(){return this.kept.value.activity?.tone==="busy"}edit(C){let L=this.isBusy?this.kept.value.activity:void 0;this.kept.update({draft:{...this.draft,...C,unsaved:!0},activity:L})}async load({schedule:C,notes:L,pattern:e}){let[M,t]=[this.say(x.askDiscard),this.say(x.discardBody)],o=this.say(x.replace);this.draft.unsaved&&!await t2(this,{title:M,body:t,action:o,danger:!0})||(this.checker.drawable=void 0,this.kept.update({draft:H9(C,e??this.draft.pattern)}),this.isBusy||this.report("info",L.join(" ")))}report(C,L){this.kept.update({activity:L?{tone:C,text:L}:void 0})}async run(C){if(!this.isBusy)try{this.report("info",await C())}catch(L){this.report("problem",await D5(this.hass,L))}}markSafe(C){C===this.draft&&this.kept.update({draft:{...C,unsaved:!1}})}async save(){let{draft:C}=this,L=e=>e5(this.hass,`${S1}.save_schedule`,{name:C.name,schedule:h7(C),overwrite:e});try{await L(!1)}catch(e){if(!u7(e,"schedule_exists"))throw e;let[M,t]=[this.say(x.askOverwrite),this.say(x.replace)];if(!await t2(this,{title:M,body:C.name,action:t,danger:!0}))return;await L(!0)}return this.markSafe(C),this.say(x.saved,{name:C.name})}async write(){let{draft:C,hass:L}=this,e=this.command("program/review");this.report("busy",this.say(x.comparing));let M=await C2(L,e),t=M.patterns.join(", "),o=d=>C2(L,{...e,type:"program/write",fingerprint:M.fingerprint,overwrite_running:d});if(!M.differences.length)return await o(!1),this.say(x.noDifferences,{number:t});this.report("info");let A=await t2(this,{title:this.say(x.askWrite,{number:t}),body:this.renderReview(M),action:this.say(x.write),danger:M.running});if(A)return this.report("busy",this.say(x.writing)),await o(A.has("overwrite_running")),this.markSafe(C),this.say(x.written,{number:t})}exportFile(){let C=JSON.stringify(this.checker.value?.schedule,null,2),L=document.createElement("a");L.href=`data:application/json;charset=utf-8,${encodeURIComponent(C)}`,L.download=`${this.draft.name||"schedule"}.json`,L.click()}command(C){let{pattern:L,spill:e}=this.draft,{language:M}=this.hass;return{type:C,device_id:this.deviceId,schedule:h7(this.draft),pattern:L,spill:e,language:M}}};U3.styles=[v1,s2,A1`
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
    `],W([f1()],U3.prototype,"deviceId",2),W([f1({attribute:!1})],U3.prototype,"status",2);x1("panel-instruments-editor",U3);var Me=10,d5=class extends p1{constructor(){super(...arguments);this.limit=Me;this.opened={}}willUpdate(C){(["deviceId","running","limit"].some(e=>C.has(e))||!this.hasUpdated)&&this.attempt(()=>this.readList())}render(){let{firings:C}=this,L=this.failure?g:u`<p class="muted">${this.say($1.loading)}</p>`;return u`<div class="stack">
      ${this.failure?F1("problem",this.failure):g}
      ${C?u`<div>${y3(C,({id:e})=>e,this.renderFiring.bind(this))}</div>`:L}
      ${C?.length===0?u`<p class="muted">${this.say(x.noFirings)}</p>`:g}
      ${C?.length===this.limit?u`<div><button @click=${this.showMore}>${this.say(x.showMore)}</button></div>`:g}
    </div>`}renderFiring({id:C,name:L,pattern:e,started:M,duration:t,peak:o,unit:A,outcome:d}){let{hass:v}=this,l=this.opened[C],m=[z5(v,M),$2(v,t),M2(v,o,A)];return u`<details @toggle=${c=>c.newState==="open"&&this.attempt(()=>this.readOne(C))}>
      <summary><span>
        <b>${L??this.say(x.patternNumber,{number:e})}</b>
        <span class=${d==="interrupted"?"error":""}>${this.say(xC[d])}</span>
        <span class="muted">${m.join(" · ")}</span>
      </span></summary>
      ${l?u`<div class="stack">
              <panel-instruments-chart .hass=${v} .firing=${l} .unit=${A}></panel-instruments-chart>
              ${l.spans.length?u`<ul class="plain">${l.spans.map(c=>this.renderSpan(c))}</ul>`:g}
              <div>
                <button @click=${()=>this.attempt(()=>S3(v,`firings/${C}.csv`))}>
                  ${g1(h3)}${this.say(x.downloadCsv)}
                </button>
              </div>
            </div>`:g}
    </details>`}renderSpan({kind:C,start:L,end:e,text:M}){let t=e&&e>L?` (${$2(this.hass,e-L)})`:"";return u`<li>
      <span class="muted">${J2(this.hass,L,{timeStyle:"short"})}</span>
      ${this.say(s7[C])}${M?`: ${M}`:""}${t}
    </li>`}showMore(){this.limit*=2}async readList(){let C={type:"program/firings",device_id:this.deviceId,limit:this.limit};this.firings=await C2(this.hass,C)}async readOne(C){let L={type:"program/firing",device_id:this.deviceId,firing_id:C},e=await C2(this.hass,L);this.opened={...this.opened,[C]:e}}};d5.styles=[v1,s2,A1`
      :host { padding-inline-start: 12px; }
      details + details { border-top: 1px solid var(--divider-color); }
      summary { font-weight: 400; }
      summary > span { display: inline-flex; flex-wrap: wrap; gap: 0 16px; width: calc(100% - 24px); vertical-align: top; }
      summary b { flex: 1 1 160px; font-weight: 500; overflow-wrap: anywhere; }
      details > .stack { padding-bottom: 12px; }
      li { font-size: 13px; overflow-wrap: anywhere; }
    `],W([f1()],d5.prototype,"deviceId",2),W([f1()],d5.prototype,"running",2),W([i1()],d5.prototype,"limit",2),W([i1()],d5.prototype,"firings",2),W([i1()],d5.prototype,"opened",2);x1("panel-instruments-past-firings",d5);var hC="panel-instruments-program",gC=["PCB1","PCD-33A"],fC={device_id:x.controller,title:x.title,hide_editor:x.hideEditor,hide_firings:x.hideFirings},f7=new Set;function OC(H,V){let{platform:C,device_id:L=""}=H.entities[V]??{};return C===S1&&gC.includes(H.devices[L]?.model??"")?L:void 0}var u0=class extends p1{constructor(){super(...arguments);this.config={};this.status=new c3(this,()=>{let{device_id:C}=this.config;return C?{type:"program/subscribe",device_id:C}:void 0},(C,L)=>({...L,...C}))}static getConfigForm(){return{schema:[{name:"device_id",required:!0,selector:{device:{filter:gC.map(L=>({integration:S1,model:L}))}}},{name:"title",selector:{text:{}}},{name:"hide_editor",selector:{boolean:{}}},{name:"hide_firings",selector:{boolean:{}}}],computeLabel:({name:L})=>fC[L]&&u5(fC[L])}}static getStubConfig(C){return{device_id:Object.keys(C.entities).map(e=>OC(C,e)).find(Boolean)}}setConfig(C){this.config=C}getCardSize(){return 10}getGridOptions(){return{columns:"full",min_columns:12}}render(){let{device_id:C,title:L}=this.config;if(!C)return u`<div class="card">${F1("info",this.say(x.chooseController))}</div>`;let e=this.status.value,M=!!(this.hass.connected&&this.status.current&&e?.online);return u`<div class="card">
      <header>
        <div class="grow">
          <h2>${L||L2(this.hass,C)}</h2>
          ${e?.pattern?u`<p class="muted">${this.patternTitle(e.pattern,e.name)}</p>`:g}
        </div>
        ${e?this.renderState(e,M):g}
      </header>
      ${this.renderProblem(this.status)}
      ${e?j6(C,this.renderBody(C,e,M)):g}
      ${e||this.status.error?g:u`<p class="muted">${this.say($1.loading)}</p>`}
    </div>`}patternTitle(C,L){return[this.say(x.patternNumber,{number:C}),L].filter(Boolean).join(" · ")}renderState({state:C,online:L},e){let M=e?C:null,t=M?v0[M]:L?x.unknown:x.silent;return u`<span class="state ${M??"silent"}" role="status">${this.say(t)}</span>`}renderBody(C,L,e){let{hass:M,config:t}=this,{firing:o,curve:A,may_control:d}=L,v=u`<panel-instruments-controls .hass=${M} .deviceId=${C} .status=${L}></panel-instruments-controls>`,l=u`<panel-instruments-chart .hass=${M} .firing=${o} .curve=${A}
      .unit=${o?o.unit:L.unit}></panel-instruments-chart>`,m=u`<panel-instruments-editor .hass=${M} .deviceId=${C} .status=${L}></panel-instruments-editor>`,c=u`<panel-instruments-past-firings .hass=${M} .deviceId=${C} .running=${o&&`${o.id} ${o.name}`}></panel-instruments-past-firings>`;return u`
      <div class="now">${this.renderFacts(L,e)}${d&&e?v:g}</div>
      ${o||A.length?l:g}
      ${d&&!t.hide_editor?this.renderSection(C,x.editor,m):g}
      ${t.hide_firings?g:this.renderSection(C,x.pastFirings,c)}
    `}renderFacts(C,L){let{hass:e}=this,{unit:M,decimals:t,step:o,step_remaining:A,firing:d}=C,v=(h,b,F)=>L?W3(this.say(h),b,F):W3(this.say(h),v7),l=h=>h===null?void 0:this.say(x.left,{time:$2(e,h)}),m=d?.end??null,c=m&&J2(e,m,{weekday:"short",hour:"numeric",minute:"2-digit"});return u`<dl class="facts">
      ${v(x.temperature,M2(e,C.pv,M,t))}
      ${o||d?[v(x.setpoint,M2(e,C.setpoint,M,t)),v(x.rate,M2(e,d?.rate??null,`${M??""}/h`,0)),v(x.step,String(o??v7),l(A)),v(x.finish,c||this.say(x.unknown),l(m&&m-Date.now()/1e3))]:g}
    </dl>`}renderSection(C,L,e){let M=`${C} ${L.en}`,t=o=>{o.newState==="open"?f7.add(M):f7.delete(M),this.requestUpdate()};return u`<details ?open=${f7.has(M)} @toggle=${t}>
      <summary>${this.say(L)}</summary>
      ${f7.has(M)?e:g}
    </details>`}};u0.styles=[v1,s2,A1`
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
    `],W([i1()],u0.prototype,"config",2);b0(hC,u0,{name:x.cardName,description:x.cardDescription,getEntitySuggestion(H,V){let C=OC(H,V);return C?{config:{type:`custom:${hC}`,device_id:C}}:null}});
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
