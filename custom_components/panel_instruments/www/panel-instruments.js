var LH=Object.defineProperty;var eH=Object.getOwnPropertyDescriptor;var W=(H,L,C,V)=>{for(var e=V>1?void 0:V?eH(L,C):L,M=H.length-1,t;M>=0;M--)(t=H[M])&&(e=(V?t(L,C,e):t(e))||e);return V&&e&&LH(L,C,e),e};var B1="panel_instruments";function L2(H,L){let C=H.devices[L];return C?.name_by_user??C?.name??""}function MH(H){history.pushState(null,"",H),window.dispatchEvent(new CustomEvent("location-changed",{detail:{replace:!1}}))}function Z3(H){H.ctrlKey||H.metaKey||H.shiftKey||(H.preventDefault(),MH(H.currentTarget.href))}function X3(H){return H.connected&&H.config.components.includes(B1)}function Q7(H){return H.startsWith("ja")?"ja":"en"}function X1(H,L,C={}){return L[Q7(H)].replace(/\{(\w+)\}/g,(e,M)=>String(C[M]??e))}function u5(H){return X1(document.documentElement.lang,H)}var $1={cancel:{en:"Cancel",ja:"キャンセル"},loading:{en:"Loading…",ja:"読み込み中…"},disconnected:{en:"No connection to Home Assistant. What is shown may be out of date.",ja:"Home Assistant に接続できません。表示は最新でない可能性があります。"},notRunning:{en:"Panel Instruments is not running.",ja:"Panel Instruments が動作していません。"},unauthorized:{en:"You don't have permission to do that.",ja:"この操作を行う権限がありません。"},seconds:{en:"{s} s",ja:"{s}秒"},minutes:{en:"{m} min",ja:"{m}分"},hours:{en:"{h} h {m} min",ja:"{h}時間{m}分"},days:{en:"{d} d {h} h",ja:"{d}日{h}時間"}};var rH=3e3,k9=3;function b9(H){return{...H,type:`${B1}/${H.type}`}}function C2(H,L){return H.connection.sendMessagePromise(b9(L))}async function e5(H,L,C,V=!1){let[e,M]=L.split(".");return(await H.connection.sendMessagePromise({type:"call_service",domain:e,service:M,service_data:C,return_response:V})).response}async function D5(H,L){let C=L?.error??L??{};if(!H.connected||L===k9||C.code===k9)return X1(H.language,$1.disconnected);let{translation_domain:V,translation_key:e}=C;if(V&&e){let M=await H.loadBackendTranslation("exceptions",V).catch(()=>{}),t=`component.${V}.exceptions.${e}.message`,o=M?.(t,C.translation_placeholders);if(o)return o}return C.code==="unknown_command"?X1(H.language,$1.notRunning):C.code==="unauthorized"||C.message==="Unauthorized"?X1(H.language,$1.unauthorized):C.message??String(L)}async function T9(H,L){let C=await H.connection.sendMessagePromise({type:"auth/sign_path",path:`/api/${B1}/${L}`,expires:60});return H.hassUrl(C.path)}async function P9(H,L){let C=window.open();try{let V=await T9(H,L);C?C.location.href=V:location.href=V}catch(V){throw C?.close(),V}}async function S3(H,L,C=""){let V=document.createElement("a");V.href=await T9(H,L),V.download=C,V.click()}var c3=class{constructor(L,C,V=e=>e){this.host=L;this.command=C;this.merge=V;this.current=!1;this.attached=!1;L.addController(this)}hostConnected(){this.attached=!0,this.host.requestUpdate()}hostDisconnected(){this.attached=!1,this.close()}hostUpdate(){let{hass:L}=this.host,C=this.command(),V=JSON.stringify(C);V!==this.wanted&&(this.close(),this.wanted=V,this.value=this.error=void 0),this.attached&&L?.connected&&C&&!this.stop&&this.open(L,C)}open(L,C){let V=L.connection,e=!0,M,t,o=()=>{this.close(),this.host.requestUpdate()},A=()=>{M=void 0,this.current=!1,this.host.requestUpdate()},d=v=>{e&&(this.value=this.merge(v,this.current?this.value:void 0),this.current=!0,this.error=void 0,this.host.requestUpdate())};V.addEventListener("disconnected",A),V.addEventListener("ready",o),this.stop=()=>{e=!1,clearTimeout(t),queueMicrotask(()=>{V.removeEventListener("disconnected",A),V.removeEventListener("ready",o)}),M?.().catch(()=>{})},V.subscribeMessage(d,b9(C),{resubscribe:!1}).then(v=>{e?M=v:v().catch(()=>{})},async v=>{let l=await D5(L,v);e&&(this.error=l,t=window.setTimeout(o,rH),this.host.requestUpdate())})}close(){this.stop?.(),this.stop=void 0,this.current=!1}};var tH=document.querySelector("home-assistant")?customElements.whenDefined("home-assistant"):Promise.resolve();function x1(H,L){tH.then(()=>{customElements.get(H)||customElements.define(H,L)})}function K7(H,L,{name:C,description:V,...e}){let M=window[H]??[];if(window[H]=M,M.some(o=>o.type===L))return;let t={...e,type:L,get name(){return u5(C)},get description(){return u5(V)}};M.push(t)}function b0(H,L,C){x1(H,L),K7("customCards",H,{...C,preview:!0})}var B9="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z";var R9="M13,13H11V7H13M13,17H11V15H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var F9="M13 13H11V7H13M11 15H13V17H11M15.73 3H8.27L3 8.27V15.73L8.27 21H15.73L21 15.73V8.27L15.73 3Z";var E9="M17.75 21.16L15 18.16L16.16 17L17.75 18.59L21.34 15L22.5 16.41L17.75 21.16M3 20V19L5 17V11C5 7.9 7.03 5.18 10 4.29V4C10 2.9 10.9 2 12 2C13.11 2 14 2.9 14 4V4.29C16.97 5.18 19 7.9 19 11V12.08L18 12C14.69 12 12 14.69 12 18C12 18.7 12.12 19.37 12.34 20H3M12 23C10.9 23 10 22.11 10 21H12.8C13.04 21.41 13.33 21.79 13.65 22.13C13.29 22.66 12.69 23 12 23Z";var D9="M10,21H14A2,2 0 0,1 12,23A2,2 0 0,1 10,21M21,19V20H3V19L5,17V11C5,7.9 7.03,5.17 10,4.29C10,4.19 10,4.1 10,4A2,2 0 0,1 12,2A2,2 0 0,1 14,4C14,4.1 14,4.19 14,4.29C16.97,5.17 19,7.9 19,11V17L21,19M15,9H9V11H12.24L9,13.7V16H15V14H11.76L15,11.3V9Z";var $9="M9 3V18H12V3H9M12 5L16 18L19 17L15 4L12 5M5 5V18H8V5H5M3 19V21H21V19H3Z";var T0="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M10 17L5 12L6.41 10.59L10 14.17L17.59 6.58L19 8L10 17Z";var _9="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z";var N9="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z";var I9="M19,20H5V4H7V7H17V4H19M12,2A1,1 0 0,1 13,3A1,1 0 0,1 12,4A1,1 0 0,1 11,3A1,1 0 0,1 12,2M19,2H14.82C14.4,0.84 13.3,0 12,0C10.7,0 9.6,0.84 9.18,2H5A2,2 0 0,0 3,4V20A2,2 0 0,0 5,22H19A2,2 0 0,0 21,20V4A2,2 0 0,0 19,2Z";var W9="M19,4H15.5L14.5,3H9.5L8.5,4H5V6H19M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19Z";var h3="M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z";var U9="M6,2A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2H6M6,4H13V9H18V20H6V4M8,12V14H16V12H8M8,16V18H13V16H8Z";var j9="M14,2H6A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2M13.5,16V19H10.5V16H8L12,12L16,16H13.5M13,9V3.5L18.5,9H13Z";var G9="M15.07,11.25L14.17,12.17C13.45,12.89 13,13.5 13,15H11V14.5C11,13.39 11.45,12.39 12.17,11.67L13.41,10.41C13.78,10.05 14,9.55 14,9C14,7.89 13.1,7 12,7A2,2 0 0,0 10,9H8A4,4 0 0,1 12,5A4,4 0 0,1 16,9C16,9.88 15.64,10.67 15.07,11.25M13,19H11V17H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12C22,6.47 17.5,2 12,2Z";var z9="M13.5,8H12V13L16.28,15.54L17,14.33L13.5,12.25V8M13,3A9,9 0 0,0 4,12H1L4.96,16.03L9,12H6A7,7 0 0,1 13,5A7,7 0 0,1 20,12A7,7 0 0,1 13,19C11.07,19 9.32,18.21 8.06,16.94L6.64,18.36C8.27,20 10.5,21 13,21A9,9 0 0,0 22,12A9,9 0 0,0 13,3";var Q9="M13,9H11V7H13M13,17H11V11H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var P0="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z";var K9="M17,17H7V7H17M21,11V9H19V7C19,5.89 18.1,5 17,5H15V3H13V5H11V3H9V5H7C5.89,5 5,5.89 5,7V9H3V11H5V13H3V15H5V17A2,2 0 0,0 7,19H9V21H11V19H13V21H15V19H17A2,2 0 0,0 19,17V15H21V13H19V11M13,13H11V11H13M15,9H9V15H15V9Z";var q9="M14,19H18V5H14M6,19H10V5H6V19Z";var q7="M8,5.14V19.14L19,12.14L8,5.14Z";var Y7="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z";var Y9="M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z";var J9="M16,18H18V6H16M6,18L14.5,12L6,6V18Z";var X9="M18,18H6V6H18V18Z";var $5={unacknowledged:F9,acknowledged:E9,returned:z9,shelved:D9};function B0(H){return new c3(H,()=>({type:"alarms/subscribe"}),L=>({...L,skew:L.now-Date.now()/1e3}))}function J7(H,L){let{parent_device_id:C,via_device_id:V}=H.devices[L]??{};return C?[L,...J7(H,C)]:V?[L,V]:[L]}function R0(H,L,C){return J7(H,C).includes(L)||J7(H,L).includes(C)}var C6=new WeakMap;function H6(H){let L=C6.get(H.entities)??Object.values(H.entities).filter(C=>C.platform===B1&&C.translation_key==="connected");return C6.set(H.entities,L),L.filter(C=>(H.states[C.entity_id]?.state??"on")!=="on").flatMap(C=>C.device_id??[])}var S1={name:{en:"Panel Instruments",ja:"Panel Instruments"},description:{en:"Alarms, readings, firings and records of all your instruments.",ja:"すべての機器の警報、測定値、焼成、記録を表示します。"},overview:{en:"Overview",ja:"概要"},records:{en:"Records",ja:"記録"},instruments:{en:"Instruments",ja:"機器"},noArea:{en:"Other instruments",ja:"その他の機器"},readings:{en:"Readings and setpoints",ja:"測定値と設定値"},worstFirst:{en:"All instruments, worst first",ja:"すべての機器（状態の悪い順）"},noInstruments:{en:"There is no instrument to show.",ja:"表示できる機器がありません。"},addInstrument:{en:"Add an instrument",ja:"機器を追加"},program:{en:"Program",ja:"プログラム"},details:{en:"Details",ja:"詳細"},alarm:{en:"Alarm",ja:"警報"},silent:{en:"Not answering",ja:"応答なし"},acknowledged:{en:"Acknowledged",ja:"確認済み"},unknown:{en:"Unknown",ja:"不明"},shelved:{en:"Shelved",ja:"保留中"},returned:{en:"Cleared",ja:"復帰"},sound:{en:"OK",ja:"正常"},outOfDate:{en:"Out of date",ja:"更新停止"}};var _5={alarm:{icon:$5.unacknowledged,tone:"bad",text:S1.alarm},silent:{icon:P0,tone:"bad",text:S1.silent},acknowledged:{icon:$5.acknowledged,tone:"doubtful",text:S1.acknowledged},unknown:{icon:G9,tone:"doubtful",text:S1.unknown},shelved:{icon:$5.shelved,tone:"doubtful",text:S1.shelved},returned:{icon:$5.returned,tone:"doubtful",text:S1.returned},sound:{icon:T0,tone:"good",text:S1.sound}};function Z5(H,L){return H.states[L??""]?.state}function X7(H,L){return!["unknown","unavailable",void 0].includes(Z5(H,L))}function F0(H,L){return H.states[L??""]?.attributes.device_class==="current"}function V6(H,L,C){if(!H.connected)return"unknown";if(Z5(H,L.connected)==="off")return"silent";let e=new Set(C?.map(t=>t.state));if(e.has("unacknowledged"))return"alarm";if(e.has("acknowledged"))return"acknowledged";if(Z5(H,L.any_alarm)==="on"&&!e.has("shelved"))return"alarm";let M=[L.connected,L.any_alarm,L.reading].filter(Boolean);return!C||!M.length||!M.every(t=>X7(H,t))?"unknown":e.has("shelved")?"shelved":e.has("returned")?"returned":"sound"}function E0(H,L){let{compare:C}=new Intl.Collator(H.locale.language,{numeric:!0}),V=e=>L2(H,e.device_id);return[...L].sort((e,M)=>C(V(e),V(M)))}var iH=12,oH=64,aH={type:"trend-graph",hours_to_show:2},AH=864e5;async function L6(H,L){let C=L.flatMap(e=>e.reading??[]);if(!C.length||C.length>oH)return new Map;if(C.length>iH)return new Map(C.map(e=>[e,{feature:aH}]));let V=await nH(H,C);return new Map(C.map(e=>[e,{card:dH(H,e,V.includes(e))}]))}async function nH(H,L){return H.config.components.includes("recorder")?H.connection.sendMessagePromise({type:"recorder/statistics_during_period",statistic_ids:L,start_time:new Date(Date.now()-AH).toISOString(),period:"hour",types:["mean"]}).then(Object.keys,()=>[]):[]}function dH(H,L,C){return{...C?{type:"statistics-graph",period:"5minute",days_to_show:1,stat_types:["min","mean","max"],hide_legend:!0}:{type:"history-graph",hours_to_show:1,show_names:!1},entities:[{entity:L,name:{type:"entity"}}],...F0(H,L)&&{min_y_axis:0},grid_options:{rows:3}}}var D0=globalThis,$0=D0.ShadowRoot&&(D0.ShadyCSS===void 0||D0.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,C4=Symbol(),e6=new WeakMap,C0=class{constructor(L,C,V){if(this._$cssResult$=!0,V!==C4)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=L,this.t=C}get styleSheet(){let L=this.o,C=this.t;if($0&&L===void 0){let V=C!==void 0&&C.length===1;V&&(L=e6.get(C)),L===void 0&&((this.o=L=new CSSStyleSheet).replaceSync(this.cssText),V&&e6.set(C,L))}return L}toString(){return this.cssText}},_0=H=>new C0(typeof H=="string"?H:H+"",void 0,C4),A1=(H,...L)=>{let C=H.length===1?H[0]:L.reduce((V,e,M)=>V+(t=>{if(t._$cssResult$===!0)return t.cssText;if(typeof t=="number")return t;throw Error("Value passed to 'css' function must be a 'css' function result: "+t+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(e)+H[M+1],H[0]);return new C0(C,H,C4)},M6=(H,L)=>{if($0)H.adoptedStyleSheets=L.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of L){let V=document.createElement("style"),e=D0.litNonce;e!==void 0&&V.setAttribute("nonce",e),V.textContent=C.cssText,H.appendChild(V)}},H4=$0?H=>H:H=>H instanceof CSSStyleSheet?(L=>{let C="";for(let V of L.cssRules)C+=V.cssText;return _0(C)})(H):H;var{is:lH,defineProperty:pH,getOwnPropertyDescriptor:mH,getOwnPropertyNames:sH,getOwnPropertySymbols:vH,getPrototypeOf:xH}=Object,N0=globalThis,r6=N0.trustedTypes,uH=r6?r6.emptyScript:"",ZH=N0.reactiveElementPolyfillSupport,H0=(H,L)=>H,V0={toAttribute(H,L){switch(L){case Boolean:H=H?uH:null;break;case Object:case Array:H=H==null?H:JSON.stringify(H)}return H},fromAttribute(H,L){let C=H;switch(L){case Boolean:C=H!==null;break;case Number:C=H===null?null:Number(H);break;case Object:case Array:try{C=JSON.parse(H)}catch{C=null}}return C}},I0=(H,L)=>!lH(H,L),t6={attribute:!0,type:String,converter:V0,reflect:!1,useDefault:!1,hasChanged:I0};Symbol.metadata??=Symbol("metadata"),N0.litPropertyMetadata??=new WeakMap;var M5=class extends HTMLElement{static addInitializer(L){this._$Ei(),(this.l??=[]).push(L)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(L,C=t6){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(L)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(L,C),!C.noAccessor){let V=Symbol(),e=this.getPropertyDescriptor(L,V,C);e!==void 0&&pH(this.prototype,L,e)}}static getPropertyDescriptor(L,C,V){let{get:e,set:M}=mH(this.prototype,L)??{get(){return this[C]},set(t){this[C]=t}};return{get:e,set(t){let o=e?.call(this);M?.call(this,t),this.requestUpdate(L,o,V)},configurable:!0,enumerable:!0}}static getPropertyOptions(L){return this.elementProperties.get(L)??t6}static _$Ei(){if(this.hasOwnProperty(H0("elementProperties")))return;let L=xH(this);L.finalize(),L.l!==void 0&&(this.l=[...L.l]),this.elementProperties=new Map(L.elementProperties)}static finalize(){if(this.hasOwnProperty(H0("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(H0("properties"))){let C=this.properties,V=[...sH(C),...vH(C)];for(let e of V)this.createProperty(e,C[e])}let L=this[Symbol.metadata];if(L!==null){let C=litPropertyMetadata.get(L);if(C!==void 0)for(let[V,e]of C)this.elementProperties.set(V,e)}this._$Eh=new Map;for(let[C,V]of this.elementProperties){let e=this._$Eu(C,V);e!==void 0&&this._$Eh.set(e,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(L){let C=[];if(Array.isArray(L)){let V=new Set(L.flat(1/0).reverse());for(let e of V)C.unshift(H4(e))}else L!==void 0&&C.push(H4(L));return C}static _$Eu(L,C){let V=C.attribute;return V===!1?void 0:typeof V=="string"?V:typeof L=="string"?L.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(L=>this.enableUpdating=L),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(L=>L(this))}addController(L){(this._$EO??=new Set).add(L),this.renderRoot!==void 0&&this.isConnected&&L.hostConnected?.()}removeController(L){this._$EO?.delete(L)}_$E_(){let L=new Map,C=this.constructor.elementProperties;for(let V of C.keys())this.hasOwnProperty(V)&&(L.set(V,this[V]),delete this[V]);L.size>0&&(this._$Ep=L)}createRenderRoot(){let L=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return M6(L,this.constructor.elementStyles),L}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(L=>L.hostConnected?.())}enableUpdating(L){}disconnectedCallback(){this._$EO?.forEach(L=>L.hostDisconnected?.())}attributeChangedCallback(L,C,V){this._$AK(L,V)}_$ET(L,C){let V=this.constructor.elementProperties.get(L),e=this.constructor._$Eu(L,V);if(e!==void 0&&V.reflect===!0){let M=(V.converter?.toAttribute!==void 0?V.converter:V0).toAttribute(C,V.type);this._$Em=L,M==null?this.removeAttribute(e):this.setAttribute(e,M),this._$Em=null}}_$AK(L,C){let V=this.constructor,e=V._$Eh.get(L);if(e!==void 0&&this._$Em!==e){let M=V.getPropertyOptions(e),t=typeof M.converter=="function"?{fromAttribute:M.converter}:M.converter?.fromAttribute!==void 0?M.converter:V0;this._$Em=e;let o=t.fromAttribute(C,M.type);this[e]=o??this._$Ej?.get(e)??o,this._$Em=null}}requestUpdate(L,C,V,e=!1,M){if(L!==void 0){let t=this.constructor;if(e===!1&&(M=this[L]),V??=t.getPropertyOptions(L),!((V.hasChanged??I0)(M,C)||V.useDefault&&V.reflect&&M===this._$Ej?.get(L)&&!this.hasAttribute(t._$Eu(L,V))))return;this.C(L,C,V)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(L,C,{useDefault:V,reflect:e,wrapped:M},t){V&&!(this._$Ej??=new Map).has(L)&&(this._$Ej.set(L,t??C??this[L]),M!==!0||t!==void 0)||(this._$AL.has(L)||(this.hasUpdated||V||(C=void 0),this._$AL.set(L,C)),e===!0&&this._$Em!==L&&(this._$Eq??=new Set).add(L))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let L=this.scheduleUpdate();return L!=null&&await L,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[e,M]of this._$Ep)this[e]=M;this._$Ep=void 0}let V=this.constructor.elementProperties;if(V.size>0)for(let[e,M]of V){let{wrapped:t}=M,o=this[e];t!==!0||this._$AL.has(e)||o===void 0||this.C(e,void 0,M,o)}}let L=!1,C=this._$AL;try{L=this.shouldUpdate(C),L?(this.willUpdate(C),this._$EO?.forEach(V=>V.hostUpdate?.()),this.update(C)):this._$EM()}catch(V){throw L=!1,this._$EM(),V}L&&this._$AE(C)}willUpdate(L){}_$AE(L){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(L)),this.updated(L)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(L){return!0}update(L){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(L){}firstUpdated(L){}};M5.elementStyles=[],M5.shadowRootOptions={mode:"open"},M5[H0("elementProperties")]=new Map,M5[H0("finalized")]=new Map,ZH?.({ReactiveElement:M5}),(N0.reactiveElementVersions??=[]).push("2.1.2");var L4=globalThis,i6=H=>H,W0=L4.trustedTypes,o6=W0?W0.createPolicy("lit-html",{createHTML:H=>H}):void 0,e4="$lit$",r5=`lit$${Math.random().toFixed(9).slice(2)}$`,M4="?"+r5,cH=`<${M4}>`,W5=document,e0=()=>W5.createComment(""),M0=H=>H===null||typeof H!="object"&&typeof H!="function",r4=Array.isArray,p6=H=>r4(H)||typeof H?.[Symbol.iterator]=="function",V4=`[ 	
\f\r]`,L0=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,a6=/-->/g,A6=/>/g,N5=RegExp(`>|${V4}(?:([^\\s"'>=/]+)(${V4}*=${V4}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),n6=/'/g,d6=/"/g,m6=/^(?:script|style|textarea|title)$/i,t4=H=>(L,...C)=>({_$litType$:H,strings:L,values:C}),u=t4(1),ye=t4(2),we=t4(3),e2=Symbol.for("lit-noChange"),g=Symbol.for("lit-nothing"),l6=new WeakMap,I5=W5.createTreeWalker(W5,129);function s6(H,L){if(!r4(H)||!H.hasOwnProperty("raw"))throw Error("invalid template strings array");return o6!==void 0?o6.createHTML(L):L}var v6=(H,L)=>{let C=H.length-1,V=[],e,M=L===2?"<svg>":L===3?"<math>":"",t=L0;for(let o=0;o<C;o++){let A=H[o],d,v,l=-1,m=0;for(;m<A.length&&(t.lastIndex=m,v=t.exec(A),v!==null);)m=t.lastIndex,t===L0?v[1]==="!--"?t=a6:v[1]!==void 0?t=A6:v[2]!==void 0?(m6.test(v[2])&&(e=RegExp("</"+v[2],"g")),t=N5):v[3]!==void 0&&(t=N5):t===N5?v[0]===">"?(t=e??L0,l=-1):v[1]===void 0?l=-2:(l=t.lastIndex-v[2].length,d=v[1],t=v[3]===void 0?N5:v[3]==='"'?d6:n6):t===d6||t===n6?t=N5:t===a6||t===A6?t=L0:(t=N5,e=void 0);let c=t===N5&&H[o+1].startsWith("/>")?" ":"";M+=t===L0?A+cH:l>=0?(V.push(d),A.slice(0,l)+e4+A.slice(l)+r5+c):A+r5+(l===-2?o:c)}return[s6(H,M+(H[C]||"<?>")+(L===2?"</svg>":L===3?"</math>":"")),V]},r0=class H{constructor({strings:L,_$litType$:C},V){let e;this.parts=[];let M=0,t=0,o=L.length-1,A=this.parts,[d,v]=v6(L,C);if(this.el=H.createElement(d,V),I5.currentNode=this.el.content,C===2||C===3){let l=this.el.content.firstChild;l.replaceWith(...l.childNodes)}for(;(e=I5.nextNode())!==null&&A.length<o;){if(e.nodeType===1){if(e.hasAttributes())for(let l of e.getAttributeNames())if(l.endsWith(e4)){let m=v[t++],c=e.getAttribute(l).split(r5),h=/([.?@])?(.*)/.exec(m);A.push({type:1,index:M,name:h[2],strings:c,ctor:h[1]==="."?j0:h[1]==="?"?G0:h[1]==="@"?z0:j5}),e.removeAttribute(l)}else l.startsWith(r5)&&(A.push({type:6,index:M}),e.removeAttribute(l));if(m6.test(e.tagName)){let l=e.textContent.split(r5),m=l.length-1;if(m>0){e.textContent=W0?W0.emptyScript:"";for(let c=0;c<m;c++)e.append(l[c],e0()),I5.nextNode(),A.push({type:2,index:++M});e.append(l[m],e0())}}}else if(e.nodeType===8)if(e.data===M4)A.push({type:2,index:M});else{let l=-1;for(;(l=e.data.indexOf(r5,l+1))!==-1;)A.push({type:7,index:M}),l+=r5.length-1}M++}}static createElement(L,C){let V=W5.createElement("template");return V.innerHTML=L,V}};function U5(H,L,C=H,V){if(L===e2)return L;let e=V!==void 0?C._$Co?.[V]:C._$Cl,M=M0(L)?void 0:L._$litDirective$;return e?.constructor!==M&&(e?._$AO?.(!1),M===void 0?e=void 0:(e=new M(H),e._$AT(H,C,V)),V!==void 0?(C._$Co??=[])[V]=e:C._$Cl=e),e!==void 0&&(L=U5(H,e._$AS(H,L.values),e,V)),L}var U0=class{constructor(L,C){this._$AV=[],this._$AN=void 0,this._$AD=L,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(L){let{el:{content:C},parts:V}=this._$AD,e=(L?.creationScope??W5).importNode(C,!0);I5.currentNode=e;let M=I5.nextNode(),t=0,o=0,A=V[0];for(;A!==void 0;){if(t===A.index){let d;A.type===2?d=new f3(M,M.nextSibling,this,L):A.type===1?d=new A.ctor(M,A.name,A.strings,this,L):A.type===6&&(d=new Q0(M,this,L)),this._$AV.push(d),A=V[++o]}t!==A?.index&&(M=I5.nextNode(),t++)}return I5.currentNode=W5,e}p(L){let C=0;for(let V of this._$AV)V!==void 0&&(V.strings!==void 0?(V._$AI(L,V,C),C+=V.strings.length-2):V._$AI(L[C])),C++}},f3=class H{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(L,C,V,e){this.type=2,this._$AH=g,this._$AN=void 0,this._$AA=L,this._$AB=C,this._$AM=V,this.options=e,this._$Cv=e?.isConnected??!0}get parentNode(){let L=this._$AA.parentNode,C=this._$AM;return C!==void 0&&L?.nodeType===11&&(L=C.parentNode),L}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(L,C=this){L=U5(this,L,C),M0(L)?L===g||L==null||L===""?(this._$AH!==g&&this._$AR(),this._$AH=g):L!==this._$AH&&L!==e2&&this._(L):L._$litType$!==void 0?this.$(L):L.nodeType!==void 0?this.T(L):p6(L)?this.k(L):this._(L)}O(L){return this._$AA.parentNode.insertBefore(L,this._$AB)}T(L){this._$AH!==L&&(this._$AR(),this._$AH=this.O(L))}_(L){this._$AH!==g&&M0(this._$AH)?this._$AA.nextSibling.data=L:this.T(W5.createTextNode(L)),this._$AH=L}$(L){let{values:C,_$litType$:V}=L,e=typeof V=="number"?this._$AC(L):(V.el===void 0&&(V.el=r0.createElement(s6(V.h,V.h[0]),this.options)),V);if(this._$AH?._$AD===e)this._$AH.p(C);else{let M=new U0(e,this),t=M.u(this.options);M.p(C),this.T(t),this._$AH=M}}_$AC(L){let C=l6.get(L.strings);return C===void 0&&l6.set(L.strings,C=new r0(L)),C}k(L){r4(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,V,e=0;for(let M of L)e===C.length?C.push(V=new H(this.O(e0()),this.O(e0()),this,this.options)):V=C[e],V._$AI(M),e++;e<C.length&&(this._$AR(V&&V._$AB.nextSibling,e),C.length=e)}_$AR(L=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);L!==this._$AB;){let V=i6(L).nextSibling;i6(L).remove(),L=V}}setConnected(L){this._$AM===void 0&&(this._$Cv=L,this._$AP?.(L))}},j5=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(L,C,V,e,M){this.type=1,this._$AH=g,this._$AN=void 0,this.element=L,this.name=C,this._$AM=e,this.options=M,V.length>2||V[0]!==""||V[1]!==""?(this._$AH=Array(V.length-1).fill(new String),this.strings=V):this._$AH=g}_$AI(L,C=this,V,e){let M=this.strings,t=!1;if(M===void 0)L=U5(this,L,C,0),t=!M0(L)||L!==this._$AH&&L!==e2,t&&(this._$AH=L);else{let o=L,A,d;for(L=M[0],A=0;A<M.length-1;A++)d=U5(this,o[V+A],C,A),d===e2&&(d=this._$AH[A]),t||=!M0(d)||d!==this._$AH[A],d===g?L=g:L!==g&&(L+=(d??"")+M[A+1]),this._$AH[A]=d}t&&!e&&this.j(L)}j(L){L===g?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,L??"")}},j0=class extends j5{constructor(){super(...arguments),this.type=3}j(L){this.element[this.name]=L===g?void 0:L}},G0=class extends j5{constructor(){super(...arguments),this.type=4}j(L){this.element.toggleAttribute(this.name,!!L&&L!==g)}},z0=class extends j5{constructor(L,C,V,e,M){super(L,C,V,e,M),this.type=5}_$AI(L,C=this){if((L=U5(this,L,C,0)??g)===e2)return;let V=this._$AH,e=L===g&&V!==g||L.capture!==V.capture||L.once!==V.once||L.passive!==V.passive,M=L!==g&&(V===g||e);e&&this.element.removeEventListener(this.name,this,V),M&&this.element.addEventListener(this.name,this,L),this._$AH=L}handleEvent(L){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,L):this._$AH.handleEvent(L)}},Q0=class{constructor(L,C,V){this.element=L,this.type=6,this._$AN=void 0,this._$AM=C,this.options=V}get _$AU(){return this._$AM._$AU}_$AI(L){U5(this,L)}},x6={M:e4,P:r5,A:M4,C:1,L:v6,R:U0,D:p6,V:U5,I:f3,H:j5,N:G0,U:z0,B:j0,F:Q0},SH=L4.litHtmlPolyfillSupport;SH?.(r0,f3),(L4.litHtmlVersions??=[]).push("3.3.3");var u6=(H,L,C)=>{let V=C?.renderBefore??L,e=V._$litPart$;if(e===void 0){let M=C?.renderBefore??null;V._$litPart$=e=new f3(L.insertBefore(e0(),M),M,void 0,C??{})}return e._$AI(H),e};var i4=globalThis,q2=class extends M5{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let L=super.createRenderRoot();return this.renderOptions.renderBefore??=L.firstChild,L}update(L){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(L),this._$Do=u6(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return e2}};q2._$litElement$=!0,q2.finalized=!0,i4.litElementHydrateSupport?.({LitElement:q2});var hH=i4.litElementPolyfillSupport;hH?.({LitElement:q2});(i4.litElementVersions??=[]).push("4.2.2");var fH={attribute:!0,type:String,converter:V0,reflect:!1,hasChanged:I0},gH=(H=fH,L,C)=>{let{kind:V,metadata:e}=C,M=globalThis.litPropertyMetadata.get(e);if(M===void 0&&globalThis.litPropertyMetadata.set(e,M=new Map),V==="setter"&&((H=Object.create(H)).wrapped=!0),M.set(C.name,H),V==="accessor"){let{name:t}=C;return{set(o){let A=L.get.call(this);L.set.call(this,o),this.requestUpdate(t,A,H,!0,o)},init(o){return o!==void 0&&this.C(t,void 0,H,o),o}}}if(V==="setter"){let{name:t}=C;return function(o){let A=this[t];L.call(this,o),this.requestUpdate(t,A,H,!0,o)}}throw Error("Unsupported decorator location: "+V)};function h1(H){return(L,C)=>typeof C=="object"?gH(H,L,C):((V,e,M)=>{let t=e.hasOwnProperty(M);return e.constructor.createProperty(M,V),t?Object.getOwnPropertyDescriptor(e,M):void 0})(H,L,C)}function i1(H){return h1({...H,state:!0,attribute:!1})}var G5=(H,L,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof L!="object"&&Object.defineProperty(H,L,C),C);function K0(H,L){return(C,V,e)=>{let M=t=>t.renderRoot?.querySelector(H)??null;if(L){let{get:t,set:o}=typeof V=="object"?C:e??(()=>{let A=Symbol();return{get(){return this[A]},set(d){this[A]=d}}})();return G5(C,V,{get(){let A=t.call(this);return A===void 0&&(A=M(this),(A!==null||this.hasUpdated)&&o.call(this,A)),A}})}return G5(C,V,{get(){return M(this)}})}}var t5={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},c5=H=>(...L)=>({_$litDirective$:H,values:L}),Y2=class{constructor(L){}get _$AU(){return this._$AM._$AU}_$AT(L,C,V){this._$Ct=L,this._$AM=C,this._$Ci=V}_$AS(L,C){return this.update(L,C)}update(L,C){return this.render(...C)}};var{I:OH}=x6,Z6=H=>H;var S6=H=>H.strings===void 0,c6=()=>document.createComment(""),g3=(H,L,C)=>{let V=H._$AA.parentNode,e=L===void 0?H._$AB:L._$AA;if(C===void 0){let M=V.insertBefore(c6(),e),t=V.insertBefore(c6(),e);C=new OH(M,t,H,H.options)}else{let M=C._$AB.nextSibling,t=C._$AM,o=t!==H;if(o){let A;C._$AQ?.(H),C._$AM=H,C._$AP!==void 0&&(A=H._$AU)!==t._$AU&&C._$AP(A)}if(M!==e||o){let A=C._$AA;for(;A!==M;){let d=Z6(A).nextSibling;Z6(V).insertBefore(A,e),A=d}}}return C},S5=(H,L,C=H)=>(H._$AI(L,C),H),yH={},O3=(H,L=yH)=>H._$AH=L,h6=H=>H._$AH,q0=H=>{H._$AR(),H._$AA.remove()};var f6=(H,L,C)=>{let V=new Map;for(let e=L;e<=C;e++)V.set(H[e],e);return V},y3=c5(class extends Y2{constructor(H){if(super(H),H.type!==t5.CHILD)throw Error("repeat() can only be used in text expressions")}dt(H,L,C){let V;C===void 0?C=L:L!==void 0&&(V=L);let e=[],M=[],t=0;for(let o of H)e[t]=V?V(o,t):t,M[t]=C(o,t),t++;return{values:M,keys:e}}render(H,L,C){return this.dt(H,L,C).values}update(H,[L,C,V]){let e=h6(H),{values:M,keys:t}=this.dt(L,C,V);if(!Array.isArray(e))return this.ut=t,M;let o=this.ut??=[],A=[],d,v,l=0,m=e.length-1,c=0,h=M.length-1;for(;l<=m&&c<=h;)if(e[l]===null)l++;else if(e[m]===null)m--;else if(o[l]===t[c])A[c]=S5(e[l],M[c]),l++,c++;else if(o[m]===t[h])A[h]=S5(e[m],M[h]),m--,h--;else if(o[l]===t[h])A[h]=S5(e[l],M[h]),g3(H,A[h+1],e[l]),l++,h--;else if(o[m]===t[c])A[c]=S5(e[m],M[c]),g3(H,e[l],e[m]),m--,c++;else if(d===void 0&&(d=f6(t,c,h),v=f6(o,l,m)),d.has(o[l]))if(d.has(o[m])){let b=v.get(t[c]),F=b!==void 0?e[b]:null;if(F===null){let U=g3(H,e[l]);S5(U,M[c]),A[c]=U}else A[c]=S5(F,M[c]),g3(H,e[l],F),e[b]=null;c++}else q0(e[m]),m--;else q0(e[l]),l++;for(;c<=h;){let b=g3(H,A[h+1]);S5(b,M[c]),A[c++]=b}for(;l<=m;){let b=e[l++];b!==null&&q0(b)}return this.ut=t,O3(H,A),e2}});var v1=A1`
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
`;var Y0=class extends q2{disconnectedCallback(){super.disconnectedCallback(),this.answer(void 0)}firstUpdated(){this.dialog?.showModal()}render(){let{title:L,body:C,action:V,danger:e}=this.question;return u`<dialog aria-labelledby="title" aria-describedby="body" @close=${()=>this.remove()}>
      <form method="dialog" @submit=${this.submit}>
        <h2 id="title">${L}</h2>
        <div id="body">${C}</div>
        <div class="row">
          <button type="button" @click=${()=>this.dialog?.close()}>${this.cancel}</button>
          <button class=${e?"danger":"primary"}>${V}</button>
        </div>
      </form>
    </dialog>`}get dialog(){return this.renderRoot.querySelector("dialog")}submit(L){this.answer(new FormData(L.target))}};Y0.styles=[v1,A1`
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
    `];x1("panel-instruments-dialog",Y0);function t2(H,L){let C=X1(H.hass.language,$1.cancel);return new Promise(V=>{let e=document.createElement("panel-instruments-dialog");H.renderRoot.append(Object.assign(e,{question:L,cancel:C,answer:V}))})}var wH={info:Q9,warning:B9,problem:R9};function f1(H){return u`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${H} /></svg>`}function F1(H,L){return u`<div class="notice ${H}" role=${H==="problem"?"alert":"status"}>
    ${f1(wH[H])}<div class="grow">${L}</div>
  </div>`}var p1=class extends q2{shouldUpdate(){return this.hass!==void 0}say(L,C){return X1(this.hass.language,L,C)}async attempt(L){this.failure=void 0;try{return await L(),!0}catch(C){return this.failure=await D5(this.hass,C),!1}}renderProblem(L){let C=this.hass.connected?L?.error??this.failure:this.say($1.disconnected);return C?F1("problem",C):g}};p1.styles=v1,W([h1({attribute:!1})],p1.prototype,"hass",2),W([i1()],p1.prototype,"failure",2);function o4(H){return H.locale.time_zone==="server"?H.config.time_zone:void 0}function J2(H,L,C){let V={12:"h12",24:"h23"}[H.locale.time_format],e={timeZone:o4(H),hourCycle:V,...C};return new Date(L*1e3).toLocaleString(H.locale.language,e)}function z5(H,L){return J2(H,L,{dateStyle:"medium",timeStyle:"short"})}function $2(H,L){let C=Math.max(0,Math.floor(L)),[V,e,M]=[Math.floor(C/86400),Math.floor(C/3600)%24,Math.floor(C/60)%60],t=V?$1.days:e?$1.hours:M?$1.minutes:$1.seconds;return X1(H.language,t,{d:V,h:e,m:M,s:C})}function h5(H,L,C=1){return L.toLocaleString(H.locale.language,{maximumFractionDigits:C})}function w3(H){return Date.parse(H)/1e3}var k3=class{constructor(L,C){this.host=L;this.seconds=C;this.ticks=0;L.addController(this)}hostConnected(){this.timer=window.setInterval(()=>{this.ticks+=1,this.host.requestUpdate()},this.seconds*1e3)}hostDisconnected(){clearInterval(this.timer)}};var g6=A1`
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
`;var V1={cardName:{en:"Panel Instruments alarms",ja:"Panel Instruments 警報"},cardDescription:{en:"The live alarm list. Acknowledge with a note, or shelve.",ja:"現在の警報の一覧です。メモを付けて確認したり、保留したりできます。"},titleField:{en:"Title",ja:"タイトル"},devicesField:{en:"Instruments (all if empty)",ja:"機器（空欄ならすべて）"},badDevices:{en:"device_id must be a device ID or a list of them.",ja:"device_id にはデバイス ID かそのリストを指定してください。"},title:{en:"Alarms",ja:"警報"},none:{en:"No alarms",ja:"警報はありません"},silent:{en:"Not answering: {names}",ja:"応答なし: {names}"},silentMany:{en:"{count} instruments are not answering",ja:"{count}台の機器が応答していません"},listed:{en:"Alarms listed: {count}",ja:"警報 {count}件"},nobodyTold:{en:"Nobody is being told: no automation passes these alarms on.",ja:"誰にも通知されていません。警報を知らせるオートメーションがありません。"},openBlueprint:{en:"Send alarms to a phone",ja:"スマートフォンへの通知を設定"},askAdministrator:{en:"Ask an administrator.",ja:"管理者に連絡してください。"},showAll:{en:"Show all {count}",ja:"{count}件すべてを表示"},showFewer:{en:"Show fewer",ja:"折りたたむ"},unacknowledged:{en:"Unacknowledged",ja:"未確認"},acknowledged:{en:"Acknowledged, still on",ja:"確認済み・継続中"},returned:{en:"Cleared, unacknowledged",ja:"復帰・未確認"},shelved:{en:"Shelved until {time}",ja:"{time} まで保留"},age:{en:"{age} ago",ja:"{age}前"},peak:{en:"peak {value}",ja:"ピーク {value}"},count:{en:"{count} times",ja:"{count}回"},acknowledge:{en:"Acknowledge",ja:"確認"},acknowledgeAll:{en:"Acknowledge all",ja:"すべて確認"},acknowledgeOne:{en:"Acknowledge this alarm?",ja:"この警報を確認済みにしますか？"},acknowledgeMany:{en:"Acknowledge {count} alarms?",ja:"{count}件の警報を確認済みにしますか？"},acknowledgeEffect:{en:"Reminders stop. Nothing is sent to the instrument.",ja:"再通知が止まります。機器には何も書き込みません。"},shelve:{en:"Shelve",ja:"保留"},shelveOne:{en:"Shelve this alarm?",ja:"この警報を保留しますか？"},shelveEffect:{en:"Nobody is told of it until the time is up. Then it comes back by itself.",ja:"期間中は通知されません。期間が過ぎると自動で戻ります。"},note:{en:"Note (optional)",ja:"メモ（任意）"},duration:{en:"Shelve for",ja:"保留する期間"},oneHour:{en:"1 hour",ja:"1時間"},eightHours:{en:"8 hours",ja:"8時間"},oneDay:{en:"1 day",ja:"1日"},threeDays:{en:"3 days",ja:"3日"},oneWeek:{en:"1 week",ja:"1週間"}};var t0="panel-instruments-alarms",kH="/config/blueprint/dashboard",O6=3,bH=3,TH=500,PH=[[1,V1.oneHour],[8,V1.eightHours],[24,V1.oneDay],[72,V1.threeDays],[168,V1.oneWeek]],a4=new Map,y6=H=>H.map(L=>L.id).join(),BH=H=>["unacknowledged","returned"].includes(H.state),Q5=class extends p1{constructor(){super();this.deviceIds=[];this.unfolded=!1;this.list=B0(this);new k3(this,1)}static getConfigForm(){return{schema:[{name:"title",selector:{text:{}}},{name:"device_id",selector:{device:{multiple:!0,filter:{integration:B1}}}}],computeLabel:({name:V})=>u5(V==="title"?V1.titleField:V1.devicesField)}}static getStubConfig(){return{}}setConfig(C){let V=[C.device_id??[]].flat();if(V.some(e=>typeof e!="string"))throw new Error(u5(V1.badDevices));this.heading=C.title,this.deviceIds=V}getCardSize(){return 3}getGridOptions(){return{columns:"full",min_columns:9}}render(){let{value:C,current:V}=this.list,e=(C?.alarms??[]).filter(t=>this.isChosen(t.device_id)),M=e.filter(t=>t.may_control&&BH(t));return u`<section class="card ${V?"":"stale"}" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow" tabindex="-1">${this.heading||this.say(V1.title)}</h2>
        <span role="status">${this.renderSummary(e)}</span>
        ${V&&M.length>1?u`<button @click=${()=>this.acknowledge(M)}>
                ${this.say(V1.acknowledgeAll)}
              </button>`:g}
      </div>
      ${this.renderProblem(this.list)}
      ${C&&e.length?this.renderRows(e,C):g}
      ${V&&!C?.is_anybody_told?this.renderNobodyTold():g}
    </section>`}isChosen(C){return!this.deviceIds.length||this.deviceIds.some(V=>R0(this.hass,C,V))}renderSummary(C){if(!this.list.current)return this.hass.connected&&!this.list.error?this.say($1.loading):g;if(C.length)return u`<span class="unseen">${this.say(V1.listed,{count:C.length})}</span>`;let V=H6(this.hass).filter(t=>this.isChosen(t)).map(t=>L2(this.hass,t));if(!V.length)return u`<span class="row calm">${f1(T0)}${this.say(V1.none)}</span>`;let e=V.length>bH?V1.silentMany:V1.silent,M={names:V.join(", "),count:V.length};return u`<span class="row doubt">${f1(P0)}${this.say(e,M)}</span>`}renderNobodyTold(){let C=this.hass.user?.is_admin?u`<a href=${kH} @click=${Z3}>${this.say(V1.openBlueprint)}</a>`:this.say(V1.askAdministrator);return F1("warning",u`${this.say(V1.nobodyTold)} ${C}`)}renderRows(C,V){let e=Date.now()/1e3+(V.skew??0),M=this.unfolded?C:C.slice(0,O6),t=()=>{this.unfolded=!this.unfolded};return u`<ul>
        ${y3(M,o=>o.id,o=>this.renderRow(o,e))}
      </ul>
      <button class="plain more" ?hidden=${C.length<=O6}
        aria-expanded=${this.unfolded} @click=${t}>
        ${this.say(this.unfolded?V1.showFewer:V1.showAll,{count:C.length})}
      </button>`}renderRow(C,V){let{hass:e}=this,M=w3(C.raised_at),t=C.shelved_until?z5(e,w3(C.shelved_until)):"",o=C.peak===null?"":`${h5(e,C.peak,4)} ${C.unit??""}`.trim(),A=[C.user,C.note].filter(Boolean).join(": ");return u`<li class=${C.state}>
      ${f1($5[C.state])}
      <div>
        <div class="what" id="alarm-${C.id}">${this.describe(C)}</div>
        <div class="facts">
          <span class="state">${this.say(V1[C.state],{time:t})}</span>
          ${C.reading?u`<span>${C.reading}</span>`:g}
          ${o&&o!==C.reading?u`<span>${this.say(V1.peak,{value:o})}</span>`:g}
          <time class="muted" datetime=${C.raised_at} title=${z5(e,M)}>
            ${this.say(V1.age,{age:$2(e,V-M)})}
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
    </div>`}describe(C){return`${L2(this.hass,C.device_id)||C.instrument}: ${C.alarm_name}`}renderNoteField(C){let V=y6(C),e=M=>a4.set(V,M.target.value);return u`<label>${this.say(V1.note)}
      <input name="note" maxlength=${TH} autocomplete="off"
        .value=${a4.get(V)??""} @input=${e}>
    </label>`}async acknowledge(C){let V=C.length,e=await t2(this,{title:this.say(V>1?V1.acknowledgeMany:V1.acknowledgeOne,{count:V}),body:u`<div>${C.map(M=>u`<p><b>${this.describe(M)}</b></p>`)}</div>
        <p>${this.say(V1.acknowledgeEffect)}</p>
        ${this.renderNoteField(C)}`,action:this.say(V1.acknowledge)});e&&await this.answer("acknowledge",C,e)}async shelve(C){let V=await t2(this,{title:this.say(V1.shelveOne),body:u`<p><b>${this.describe(C)}</b></p>
        <p>${this.say(V1.shelveEffect)}</p>
        <label>${this.say(V1.duration)}
          <select name="hours">
            ${PH.map(([e,M])=>u`<option value=${e}>${this.say(M)}</option>`)}
          </select>
        </label>
        ${this.renderNoteField([C])}`,action:this.say(V1.shelve)});V&&await this.answer("shelve",[C],V,{hours:Number(V.get("hours"))})}async answer(C,V,e,M){let t=String(e.get("note")).trim(),o={alarm_ids:V.map(d=>d.id),note:t||void 0,duration:M};await this.attempt(()=>e5(this.hass,`${B1}.${C}`,o))&&(a4.delete(y6(V)),this.renderRoot.querySelector("#title")?.focus({preventScroll:!0}))}};Q5.styles=[v1,g6],W([i1()],Q5.prototype,"heading",2),W([i1()],Q5.prototype,"deviceIds",2),W([i1()],Q5.prototype,"unfolded",2);b0(t0,Q5,{name:V1.cardName,description:V1.cardDescription,getEntitySuggestion(H,L){let{platform:C,translation_key:V,device_id:e}=H.entities[L]??{};if(C!==B1||!V?.includes("alarm")||!e)return null;let M=V==="unacknowledged_alarms"?{}:{device_id:[e]};return{config:{type:`custom:${t0}`,...M}}}});var RH={},J0=c5(class extends Y2{constructor(){super(...arguments),this.ot=RH}render(H,L){return L()}update(H,[L,C]){if(Array.isArray(L)){if(Array.isArray(this.ot)&&this.ot.length===L.length&&L.every((V,e)=>V===this.ot[e]))return e2}else if(this.ot===L)return e2;return this.ot=Array.isArray(L)?Array.from(L):L,this.render(L,C)}});var w6=A1`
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
`;var w1={report:{en:"Monthly report",ja:"月報"},reportContents:{en:"Daily readings, alarms and their answers, and the hours not monitored. It prints on A4.",ja:"日ごとの測定値、警報とその対応、未監視の時間をまとめます。A4 で印刷できます。"},month:{en:"Month",ja:"対象月"},openReport:{en:"Open report",ja:"月報を開く"},downloadReport:{en:"Download report",ja:"月報をダウンロード"},journal:{en:"Journal",ja:"記録一覧"},from:{en:"From",ja:"開始日"},to:{en:"To",ja:"終了日"},allInstruments:{en:"All instruments",ja:"すべての機器"},allKinds:{en:"All kinds",ja:"すべての種別"},refresh:{en:"Refresh",ja:"更新"},downloadCsv:{en:"Download CSV",ja:"CSV をダウンロード"},none:{en:"No record matches.",ja:"該当する記録はありません。"},older:{en:"Show older records",ja:"さらに古い記録を表示"},time:{en:"Time",ja:"日時"},instrument:{en:"Instrument",ja:"機器"},kind:{en:"Kind",ja:"種別"},what:{en:"What",ja:"内容"},who:{en:"Who",ja:"対応者"},note:{en:"Note",ja:"メモ"},peak:{en:"peak {value}",ja:"ピーク {value}"},until:{en:"until {time}",ja:"{time} まで"},lasting:{en:"not over yet",ja:"継続中"},failed:{en:"Failed: {error}",ja:"失敗: {error}"}};function X0(H,L){return new Date(L*1e3).toLocaleDateString("sv",{timeZone:H.config.time_zone})}var i5=class extends p1{constructor(){super(...arguments);this.filters={};this.instruments=[];this.wasRunning=!1}setConfig(){}getGridOptions(){return{columns:"full"}}willUpdate(){let C=X3(this.hass);(!this.hasUpdated||C&&!this.wasRunning)&&this.start(),this.wasRunning=C}start(){this.attempt(async()=>{this.instruments=await C2(this.hass,{type:"instruments"})})}query(){let C=Object.entries(this.filters).filter(([,V])=>V);return{...Object.fromEntries(C),language:Q7(this.hass.language)}}address(C){return`${C}?${new URLSearchParams(this.query())}`}choose(C){let V=C.target;V.checkValidity()&&(this.filters={...this.filters,[V.name]:V.value})}renderChoice(C,V,e){let M=this.filters[C]??"";return u`<label>${this.say(V)}
      <select name=${C} @change=${this.choose}>
        ${e.map(([t,o])=>u`<option value=${t} .selected=${t===M}>${o}</option>`)}
      </select>
    </label>`}renderInstrumentChoice(){let C=E0(this.hass,this.instruments).map(({device_id:e})=>[e,L2(this.hass,e)]),V=this.say(w1.allInstruments);return this.renderChoice("device_id",w1.instrument,[["",V],...C])}};i5.styles=[v1,w6],W([i1()],i5.prototype,"filters",2),W([i1()],i5.prototype,"instruments",2);var A4="panel-instruments-journal",FH=50,EH=31,k6="1971-01-01",b6=["time","instrument","kind","what","who","note"],DH=["raised","cleared","acknowledged","shelved","unshelved","withdrawn","setting","command","not_monitored"],b3=class extends i5{constructor(){super(...arguments);this.busy=!1;this.queries=0}start(){super.start();let C=X0(this.hass,Date.now()/1e3-EH*86400);this.filters={start:C,...this.filters},this.attempt(async()=>{this.localize=await this.hass.loadBackendTranslation("selector",B1)})}updated(C){C.has("filters")&&this.load()}async load(C){let V=++this.queries,e={limit:FH,newest_first:!0,after:C?.next??void 0},M={start:k6,...this.query(),...e},t;if(this.busy=!0,await this.attempt(async()=>{t=await e5(this.hass,`${B1}.read_journal`,M,!0)}),V!==this.queries)return;this.busy=!1;let o=[...C?.records??[],...t?.records??[]];this.page=t?{records:o,next:t.next}:C}render(){let C=DH.map(e=>[e,this.kindName(e)]),V=()=>this.attempt(()=>S3(this.hass,this.address("journal.csv")));return u`<section class="card" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow">${this.say(w1.journal)}</h2>
        <button class="plain" title=${this.say(w1.refresh)} aria-label=${this.say(w1.refresh)}
          @click=${()=>this.load()}>${f1(Y9)}</button>
        <button @click=${V}>${f1(h3)}${this.say(w1.downloadCsv)}</button>
      </div>
      <div class="row fields">
        ${this.renderDate("start",w1.from)} ${this.renderDate("end",w1.to)}
        ${this.renderInstrumentChoice()}
        ${this.renderChoice("kind",w1.kind,[["",this.say(w1.allKinds)],...C])}
      </div>
      ${this.renderProblem()}
      ${J0([this.page,this.busy,this.localize,this.hass.locale],()=>this.renderPage())}
    </section>`}renderDate(C,V){return u`<label>${this.say(V)}
      <input type="date" name=${C} min=${k6} max="2999-12-31"
        .value=${this.filters[C]??""} @change=${this.choose}>
    </label>`}renderPage(){let{page:C,busy:V}=this;return C?C.records.length?u`<table aria-labelledby="title" aria-busy=${V}>
        <thead>
          <tr>${b6.map(e=>u`<th scope="col">${this.say(w1[e])}</th>`)}</tr>
        </thead>
        <tbody>${C.records.map(e=>this.renderRecord(e))}</tbody>
      </table>
      <button class="more" ?hidden=${!C.next} @click=${()=>V||this.load(C)}>
        ${this.say(w1.older)}
      </button>`:u`<p role="status">${this.say(w1.none)}</p>`:V?u`<p role="status">${this.say($1.loading)}</p>`:g}renderRecord(C){let V={time:J2(this.hass,w3(C.time),{dateStyle:"medium",timeStyle:"medium"}),instrument:C.instrument,kind:this.kindName(C.kind),what:this.facts(C).map(e=>u`<span>${e}</span> `),who:C.user??C.automation,note:C.note};return u`<tr class=${C.kind}>
      ${b6.map(e=>u`<td class=${V[e]?e:"blank"}>${V[e]}</td>`)}
    </tr>`}facts(C){let{hass:V}=this,{until:e,error:M}=C,t=C.kind==="raised"?null:C.peak,o=d=>`${d} ${C.unit??""}`.trim(),A=[C.old,C.new].filter(d=>d!==null).join(" → ");return[C.name,C.reading,t!==null&&this.say(w1.peak,{value:o(h5(V,t,4))}),A&&o(A),e&&this.say(w1.until,{time:z5(V,w3(e))}),!e&&C.kind==="not_monitored"&&this.say(w1.lasting),M&&this.say(w1.failed,{error:M})].filter(Boolean)}kindName(C){return this.localize?.(`component.${B1}.selector.record_kind.options.${C}`)||C}};W([i1()],b3.prototype,"page",2),W([i1()],b3.prototype,"busy",2),W([i1()],b3.prototype,"localize",2);x1(A4,b3);var d4="panel-instruments-report",$H=61,n4=class extends i5{get thisMonth(){return X0(this.hass,Date.now()/1e3).slice(0,7)}start(){super.start(),this.filters={month:this.thisMonth,...this.filters}}render(){let{hass:L}=this,C=`panel-instruments-${this.filters.month}.html`,V=()=>this.attempt(()=>P9(L,this.address("report"))),e=()=>this.attempt(()=>S3(L,this.address("report"),C));return u`<section class="card" aria-labelledby="title">
      <div>
        <h2 id="title">${this.say(w1.report)}</h2>
        <p class="muted">${this.say(w1.reportContents)}</p>
      </div>
      <div class="row fields">
        ${J0([L.locale],()=>this.renderChoice("month",w1.month,this.months()))}
        ${this.renderInstrumentChoice()}
        <button class="primary" @click=${V}>
          ${f1(U9)}${this.say(w1.openReport)}
        </button>
        <button @click=${e}>${f1(h3)}${this.say(w1.downloadReport)}</button>
      </div>
      ${this.renderProblem()}
    </section>`}months(){let L={year:"numeric",month:"long",timeZone:"UTC"},C=new Intl.DateTimeFormat(this.hass.locale.language,L),V=this.thisMonth;return Array.from({length:$H},(e,M)=>{let t=new Date(V);return t.setUTCMonth(t.getUTCMonth()-M),[t.toISOString().slice(0,7),C.format(t)]})}};x1(d4,n4);var l4="panel-instruments-board",_H="/config/integrations/integration/panel_instruments",NH=3,IH=8,T6=Object.keys(_5),WH=30,UH=A1`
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
`;function jH(H){let L=[...H],C=L.splice(-NH);return u`<span>${L.join("")}</span><span>${C.join("")}</span>`}var i0=class extends p1{constructor(){super(...arguments);this.instruments=[];this.alarms=B0(this);this.ticker=new k3(this,WH);this.leaks=new Map}setConfig(C){this.instruments=C.instruments??[],this.leaksTick=void 0}getGridOptions(){return{columns:"full"}}render(){if(!this.instruments.length)return this.renderEmpty();let C=this.instruments.length>IH;return u`<ul class=${C?"crowded":""} aria-label=${this.say(S1.worstFirst)}>
      ${y3(this.sortedCells(),V=>V.vitals.device_id,V=>this.renderCell(V))}
    </ul>`}renderEmpty(){let C=u`<a href=${_H} @click=${Z3}
      ?hidden=${!this.hass.user?.is_admin}>${this.say(S1.addInstrument)}</a>`;return F1("info",u`${this.say(S1.noInstruments)} ${C}`)}sortedCells(){let{hass:C}=this;this.leaksTick!==this.ticker.ticks&&(this.leaksTick=this.ticker.ticks,this.leaks=new Map(this.instruments.map(M=>[M.device_id,this.leakOf(M)])));let V=this.alarms.current?this.alarms.value?.alarms:void 0,e=M=>this.leaks.get(M.vitals.device_id)??0;return this.instruments.map(M=>{let t=V?.filter(A=>R0(C,A.device_id,M.device_id)),o=L2(C,M.device_id);return{vitals:M,name:o,condition:V6(C,M,t)}}).sort((M,t)=>T6.indexOf(M.condition)-T6.indexOf(t.condition)||e(t)-e(M))}leakOf({reading:C}){return F0(this.hass,C)&&Number(Z5(this.hass,C))||0}renderCell({vitals:C,name:V,condition:e}){let{hass:M}=this,{icon:t,tone:o,text:A}=_5[e],d=M.states[C.reading??""],l=d&&M.connected&&X7(M,C.reading)?M.formatEntityState(d):"",m=`${V} ${l} ${this.say(A)}`;return u`<li>
      <button class=${o} title=${V} aria-label=${m} @click=${()=>this.showHistory(C)}>
        <span class="name">${jH(V)}</span>
        <span class="line">
          ${f1(t)}
          <span class="value" ?hidden=${!l}>${l}</span>
          <span class="condition">${this.say(A)}</span>
        </span>
      </button>
    </li>`}showHistory(C){let V={entityId:C.reading??C.connected};this.dispatchEvent(new CustomEvent("hass-more-info",{detail:V,bubbles:!0,composed:!0}))}};i0.styles=[v1,UH],W([i1()],i0.prototype,"instruments",2);x1(l4,i0);var p4="panel-instruments-group",GH=A1`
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
`,T3=class extends p1{constructor(){super(...arguments);this.cards=[]}setConfig(C){this.config=C,this.cards=[],this.createCards(C)}getGridOptions(){return{columns:12}}async createCards(C){let V=await window.loadCardHelpers(),e=M=>{let t=V.createCardElement(M);return t.addEventListener("ll-rebuild",o=>{o.stopPropagation(),this.cards=this.cards.map(A=>A===t?e(M):A)}),t};C===this.config&&(this.cards=C.cards.map(({card:M})=>e(M)))}willUpdate(C){super.willUpdate(C);for(let V of this.cards)V.hass=this.hass}render(){let{instrument:C,title:V,cards:e}=this.config,M=!this.hass.connected;return u`<header>
        <h3 id="name">${V??L2(this.hass,C.device_id)}</h3>
        ${this.renderFlag()} ${this.renderLink()}
      </header>
      <div class="cards ${M?"stale":""}" ?inert=${M} role="group" aria-labelledby="name">
        ${this.cards.map((t,o)=>u`<div class=${e[o]?.size??""}>${t}</div>`)}
      </div>`}renderFlag(){let C=this.trouble();return C?u`<span class="flag ${C.tone}">${f1(C.icon)}${this.say(C.text)}</span>`:g}trouble(){let{connected:C,any_alarm:V}=this.config.instrument;return this.hass.connected?Z5(this.hass,C)==="off"?_5.silent:Z5(this.hass,V)==="on"?_5.alarm:void 0:{..._5.unknown,text:S1.outOfDate}}renderLink(){let{view:C,instrument:V}=this.config;if(!C&&!this.hass.user?.is_admin)return g;let e=location.pathname.split("/")[1],M=C?`/${e}/${C}`:`/config/devices/device/${V.device_id}`;return u`<a href=${M} aria-describedby="name" @click=${Z3}>
      ${this.say(C?S1.program:S1.details)}${f1(_9)}
    </a>`}};T3.styles=[v1,GH],W([i1()],T3.prototype,"config",2),W([i1()],T3.prototype,"cards",2);x1(p4,T3);var zH="panel-instruments-program",C7=3;function a0(H,L=C7){return{type:"grid",column_span:L,cards:H}}function m4(H,L,C){return{...{type:"sections",max_columns:C7,dense_section_placement:!0},path:H,title:L,sections:C}}function P6({device_id:H,connected:L,any_alarm:C,reading:V}){return{device_id:H,connected:L,any_alarm:C,reading:V}}function B6(H){return`controller-${H.device_id}`}function o0(H,L,C,V){let e=H.entities[C]?.device_id!==L.device_id,M={type:"tile",entity:C,name:{type:"entity"},...e&&{state_content:["state","device_name"]},...V&&{features:[V],features_position:"inline"}};return{size:V||e?"full":"half",card:M}}function R6(H,L,C){if(!C.startsWith("number."))return o0(H,L,C);if(L.may_control)return o0(H,L,C,{type:"numeric-input",style:"buttons"});let V={tap_action:{action:"none"},icon_tap_action:{action:"none"}},{size:e,card:M}=o0(H,L,C);return{size:e,card:{...M,...V}}}function QH(H){let L=!0;return H.map((C,V)=>{let e=C.size==="half"&&L&&H[V+1]?.size!=="half";return L=C.size!=="half"||e||!L,e?{...C,size:"full"}:C})}function F6(H,L,C){let V=QH(L);return{type:`custom:${p4}`,instrument:P6(H),cards:V,...C}}function KH(H,L,C){let{reading:V,readings:e,setpoints:M,program:t}=L,o=C.get(V??"")?.card,d=[...(t?.state?[...e,t.state]:e).map(v=>o0(H,L,v,C.get(v)?.feature)),...o?[{size:"tall",card:o}]:[],...M.map(v=>R6(H,L,v))];return F6(L,d,t?{view:B6(L)}:{})}function qH(H,L,C){let V=({device_id:t})=>H.areas[H.devices[t]?.area_id??""],e=[...Object.values(H.areas),void 0].map(t=>({area:t,members:L.filter(o=>V(o)===t)})).filter(({members:t})=>t.length),M=e.length===1;return e.map(({area:t,members:o})=>{let A={type:"heading",heading:t?.name??X1(H.language,M?S1.instruments:S1.noArea),...t?.icon&&{icon:t.icon}},d=o.map(l=>KH(H,l,C)),v=M?C7:Math.min(C7,Math.ceil(o.length/3));return a0([A,...d],v)})}function E6(H,L,C){let V={type:`custom:${l4}`,instruments:L.map(P6)};return m4("overview",X1(H.language,S1.overview),[a0([{type:`custom:${t0}`},V]),...qH(H,L,C)])}function D6(H,L){let{device_id:C,readings:V,setpoints:e,program:M}=L,t=M?.step_setpoint?[M.step_setpoint,...e]:e,o=[...V.map(d=>o0(H,L,d)),...t.map(d=>R6(H,L,d))],A=[{type:`custom:${t0}`,device_id:C},{type:`custom:${zH}`,device_id:C},F6(L,o,{title:X1(H.language,S1.readings)})];return m4(B6(L),L2(H,C),[a0(A.map(d=>({...d,grid_options:{columns:"full"}})))])}function $6(H){return m4("records",X1(H.language,S1.records),[a0([{type:`custom:${d4}`},{type:`custom:${A4}`}])])}function _6(H,L){return L?{...H,sections:[a0([{type:"heading",heading_style:"subtitle",heading:L,icon:"mdi:information-outline"}]),...H.sections]}:H}var I6="panel-instruments",s4=[];function N6(H){let L=Object.values(H.entities).filter(V=>V.platform===B1),C=new Set(L.map(V=>V.device_id??""));return JSON.stringify([H.language,L.map(V=>[V.entity_id,V.hidden]),[...C].map(V=>[L2(H,V),H.devices[V]?.area_id]),Object.values(H.areas).map(V=>[V.area_id,V.name,V.icon])])}var H7=class extends HTMLElement{static getCreateSuggestions(){return{title:S1.name.en,icon:"mdi:gauge"}}static shouldRegenerate(L,C,V){let e=["entities","devices","areas","language"];return X3(V)&&!X3(C)?!0:e.some(t=>C[t]!==V[t])&&N6(C)!==N6(V)}static async generate(L,C){s4=await C2(C,{type:"instruments"}).catch(()=>s4);let V=E0(C,s4),e=V.filter(t=>t.program);return{views:[E6(C,V,await L6(C,V)),...e.map(t=>D6(C,t)),$6(C)].map(t=>_6(t,L.note))}}};H7.noEditor=!0;x1(`ll-strategy-dashboard-${I6}`,H7);K7("customStrategies",I6,{name:S1.name,description:S1.description,strategyType:"dashboard"});var W6=c5(class extends Y2{constructor(){super(...arguments),this.key=g}render(H,L){return this.key=H,L}update(H,[L,C]){return L!==this.key&&(O3(H),this.key=L),C}});var YH="uplot",JH="u-hz",XH="u-vt",CV="u-title",HV="u-wrap",VV="u-under",LV="u-over",eV="u-axis",Y5="u-off",MV="u-select",rV="u-cursor-x",tV="u-cursor-y",iV="u-cursor-pt",oV="u-legend",aV="u-live",AV="u-inline",nV="u-series",dV="u-marker",U6="u-label",lV="u-value",n0="width",d0="height";var j6="bottom",P3="left",v4="right",R4="#000",G6=R4+"0",x4="mousemove",z6="mousedown",u4="mouseup",Q6="mouseenter",K6="mouseleave",q6="dblclick",pV="resize",mV="scroll",Y6="change",r7="dppxchange",F4="--",_3=typeof window<"u",f4=_3?document:null,R3=_3?window:null,sV=_3?navigator:null,n1,V7;function g4(){let H=devicePixelRatio;n1!=H&&(n1=H,V7&&y4(Y6,V7,g4),V7=matchMedia(`(min-resolution: ${n1-.001}dppx) and (max-resolution: ${n1+.001}dppx)`),J5(Y6,V7,g4),R3.dispatchEvent(new CustomEvent(r7)))}function S2(H,L){if(L!=null){let C=H.classList;!C.contains(L)&&C.add(L)}}function O4(H,L){let C=H.classList;C.contains(L)&&C.remove(L)}function k1(H,L,C){H.style[L]=C+"px"}function _2(H,L,C,V){let e=f4.createElement(H);return L!=null&&S2(e,L),C?.insertBefore(e,V),e}function T2(H,L){return _2("div",H,L)}var J6=new WeakMap;function X2(H,L,C,V,e){let M="translate("+L+"px,"+C+"px)",t=J6.get(H);M!=t&&(H.style.transform=M,J6.set(H,M),L<0||C<0||L>V||C>e?S2(H,Y5):O4(H,Y5))}var X6=new WeakMap;function C8(H,L,C){let V=L+C,e=X6.get(H);V!=e&&(X6.set(H,V),H.style.background=L,H.style.borderColor=C)}var H8=new WeakMap;function V8(H,L,C,V){let e=L+""+C,M=H8.get(H);e!=M&&(H8.set(H,e),H.style.height=C+"px",H.style.width=L+"px",H.style.marginLeft=V?-L/2+"px":0,H.style.marginTop=V?-C/2+"px":0)}var E4={passive:!0},vV={...E4,capture:!0};function J5(H,L,C,V){L.addEventListener(H,C,V?vV:E4)}function y4(H,L,C,V){L.removeEventListener(H,C,E4)}_3&&g4();function N2(H,L,C,V){let e;C=C||0,V=V||L.length-1;let M=V<=2147483647;for(;V-C>1;)e=M?C+V>>1:h2((C+V)/2),L[e]<H?C=e:V=e;return H-L[C]<=L[V]-H?C:V}function k8(H){return(C,V,e)=>{let M=-1,t=-1;for(let o=V;o<=e;o++)if(H(C[o])){M=o;break}for(let o=e;o>=V;o--)if(H(C[o])){t=o;break}return[M,t]}}var b8=H=>H!=null,T8=H=>H!=null&&H>0,o7=k8(b8),xV=k8(T8);function uV(H,L,C,V=0,e=!1){let M=e?xV:o7,t=e?T8:b8;[L,C]=M(H,L,C);let o=H[L],A=H[L];if(L>-1)if(V==1)o=H[L],A=H[C];else if(V==-1)o=H[C],A=H[L];else for(let d=L;d<=C;d++){let v=H[d];t(v)&&(v<o?o=v:v>A&&(A=v))}return[o??u1,A??-u1]}function a7(H,L,C,V){let e=M8(H),M=M8(L);H==L&&(e==-1?(H*=C,L/=C):(H/=C,L*=C));let t=C==10?o5:P8,o=e==1?h2:P2,A=M==1?P2:h2,d=o(t(j1(H))),v=A(t(j1(L))),l=F3(C,d),m=F3(C,v);return C==10&&(d<0&&(l=Z1(l,-d)),v<0&&(m=Z1(m,-v))),V||C==2?(H=l*e,L=m*M):(H=E8(H,l),L=A7(L,m)),[H,L]}function D4(H,L,C,V){let e=a7(H,L,C,V);return H==0&&(e[0]=0),L==0&&(e[1]=0),e}var $4=.1,L8={mode:3,pad:$4},p0={pad:0,soft:null,mode:0},ZV={min:p0,max:p0};function t7(H,L,C,V){return n7(C)?e8(H,L,C):(p0.pad=C,p0.soft=V?0:null,p0.mode=V?3:0,e8(H,L,ZV))}function o1(H,L){return H??L}function cV(H,L,C){for(L=o1(L,0),C=o1(C,H.length-1);L<=C;){if(H[L]!=null)return!0;L++}return!1}function e8(H,L,C){let V=C.min,e=C.max,M=o1(V.pad,0),t=o1(e.pad,0),o=o1(V.hard,-u1),A=o1(e.hard,u1),d=o1(V.soft,u1),v=o1(e.soft,-u1),l=o1(V.mode,0),m=o1(e.mode,0),c=L-H,h=o5(c),b=d2(j1(H),j1(L)),F=o5(b),U=j1(F-h);(c<1e-24||U>10)&&(c=0,(H==0||L==0)&&(c=1e-24,l==2&&d!=u1&&(M=0),m==2&&v!=-u1&&(t=0)));let O=c||b||1e3,I=o5(O),y=F3(10,h2(I)),J=O*(c==0?H==0?.1:1:M),R=Z1(E8(H-J,y/10),24),X=H>=d&&(l==1||l==3&&R<=d||l==2&&R>=d)?d:u1,K=d2(o,R<X&&H>=X?X:I2(X,R)),L1=O*(c==0?L==0?.1:1:t),Q=Z1(A7(L+L1,y/10),24),w=L<=v&&(m==1||m==3&&Q>=v||m==2&&Q<=v)?v:-u1,Y=I2(A,Q>w&&L<=w?w:d2(w,Q));return K==Y&&K==0&&(Y=100),[K,Y]}var SV=new Intl.NumberFormat(_3?sV.language:"en-US"),_4=H=>SV.format(H),f2=Math,M7=f2.PI,j1=f2.abs,h2=f2.floor,U1=f2.round,P2=f2.ceil,I2=f2.min,d2=f2.max,F3=f2.pow,M8=f2.sign,o5=f2.log10,P8=f2.log2,hV=(H,L=1)=>f2.sinh(H)*L,Z4=(H,L=1)=>f2.asinh(H/L),u1=1/0;function r8(H){return(o5((H^H>>31)-(H>>31))|0)+1}function w4(H,L,C){return I2(d2(H,L),C)}function B8(H){return typeof H=="function"}function e1(H){return B8(H)?H:()=>H}var fV=()=>{},R8=H=>H,F8=(H,L)=>L,gV=H=>null,t8=H=>!0,i8=(H,L)=>H==L,OV=/\.\d*?(?=9{6,}|0{6,})/gm,X5=H=>{if($8(H)||g5.has(H))return H;let L=`${H}`,C=L.match(OV);if(C==null)return H;let V=C[0].length-1;if(L.indexOf("e-")!=-1){let[e,M]=L.split("e");return+`${X5(e)}e${M}`}return Z1(H,V)};function K5(H,L){return X5(Z1(X5(H/L))*L)}function A7(H,L){return X5(P2(X5(H/L))*L)}function E8(H,L){return X5(h2(X5(H/L))*L)}function Z1(H,L=0){if($8(H))return H;let C=10**L,V=H*C*(1+Number.EPSILON);return U1(V)/C}var g5=new Map;function D8(H){return((""+H).split(".")[1]||"").length}function s0(H,L,C,V){let e=[],M=V.map(D8);for(let t=L;t<C;t++){let o=j1(t),A=Z1(F3(H,t),o);for(let d=0;d<V.length;d++){let v=H==10?+`${V[d]}e${t}`:V[d]*A,l=(t>=0?0:o)+(t>=M[d]?0:M[d]),m=H==10?v:Z1(v,l);e.push(m),g5.set(m,l)}}return e}var m0={},N4=[],E3=[null,null],f5=Array.isArray,$8=Number.isInteger,yV=H=>H===void 0;function o8(H){return typeof H=="string"}function n7(H){let L=!1;if(H!=null){let C=H.constructor;L=C==null||C==Object}return L}function wV(H){return H!=null&&typeof H=="object"}var kV=Object.getPrototypeOf(Uint8Array),_8="__proto__";function D3(H,L=n7){let C;if(f5(H)){let V=H.find(e=>e!=null);if(f5(V)||L(V)){C=Array(H.length);for(let e=0;e<H.length;e++)C[e]=D3(H[e],L)}else C=H.slice()}else if(H instanceof kV)C=H.slice();else if(L(H)){C={};for(let V in H)V!=_8&&(C[V]=D3(H[V],L))}else C=H;return C}function N1(H){let L=arguments;for(let C=1;C<L.length;C++){let V=L[C];for(let e in V)e!=_8&&(n7(H[e])?N1(H[e],D3(V[e])):H[e]=D3(V[e]))}return H}var bV=0,TV=1,PV=2;function BV(H,L,C){for(let V=0,e,M=-1;V<L.length;V++){let t=L[V];if(t>M){for(e=t-1;e>=0&&H[e]==null;)H[e--]=null;for(e=t+1;e<C&&H[e]==null;)H[M=e++]=null}}}function RV(H,L){if(DV(H)){let t=H[0].slice();for(let o=1;o<H.length;o++)t.push(...H[o].slice(1));return $V(t[0])||(t=EV(t)),t}let C=new Set;for(let t=0;t<H.length;t++){let A=H[t][0],d=A.length;for(let v=0;v<d;v++)C.add(A[v])}let V=[Array.from(C).sort((t,o)=>t-o)],e=V[0].length,M=new Map;for(let t=0;t<e;t++)M.set(V[0][t],t);for(let t=0;t<H.length;t++){let o=H[t],A=o[0];for(let d=1;d<o.length;d++){let v=o[d],l=Array(e).fill(void 0),m=L?L[t][d]:TV,c=[];for(let h=0;h<v.length;h++){let b=v[h],F=M.get(A[h]);b===null?m!=bV&&(l[F]=b,m==PV&&c.push(F)):l[F]=b}BV(l,c,e),V.push(l)}}return V}var FV=typeof queueMicrotask>"u"?H=>Promise.resolve().then(H):queueMicrotask;function EV(H){let L=H[0],C=L.length,V=Array(C);for(let M=0;M<V.length;M++)V[M]=M;V.sort((M,t)=>L[M]-L[t]);let e=[];for(let M=0;M<H.length;M++){let t=H[M],o=Array(C);for(let A=0;A<C;A++)o[A]=t[V[A]];e.push(o)}return e}function DV(H){let L=H[0][0],C=L.length;for(let V=1;V<H.length;V++){let e=H[V][0];if(e.length!=C)return!1;if(e!=L){for(let M=0;M<C;M++)if(e[M]!=L[M])return!1}}return!0}function $V(H,L=100){let C=H.length;if(C<=1)return!0;let V=0,e=C-1;for(;V<=e&&H[V]==null;)V++;for(;e>=V&&H[e]==null;)e--;if(e<=V)return!0;let M=d2(1,h2((e-V+1)/L));for(let t=H[V],o=V+M;o<=e;o+=M){let A=H[o];if(A!=null){if(A<=t)return!1;t=A}}return!0}var N8=["January","February","March","April","May","June","July","August","September","October","November","December"],I8=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];function W8(H){return H.slice(0,3)}var _V=I8.map(W8),NV=N8.map(W8),IV={MMMM:N8,MMM:NV,WWWW:I8,WWW:_V};function A0(H){return(H<10?"0":"")+H}function WV(H){return(H<10?"00":H<100?"0":"")+H}var UV={YYYY:H=>H.getFullYear(),YY:H=>(H.getFullYear()+"").slice(2),MMMM:(H,L)=>L.MMMM[H.getMonth()],MMM:(H,L)=>L.MMM[H.getMonth()],MM:H=>A0(H.getMonth()+1),M:H=>H.getMonth()+1,DD:H=>A0(H.getDate()),D:H=>H.getDate(),WWWW:(H,L)=>L.WWWW[H.getDay()],WWW:(H,L)=>L.WWW[H.getDay()],HH:H=>A0(H.getHours()),H:H=>H.getHours(),h:H=>{let L=H.getHours();return L==0?12:L>12?L-12:L},AA:H=>H.getHours()>=12?"PM":"AM",aa:H=>H.getHours()>=12?"pm":"am",a:H=>H.getHours()>=12?"p":"a",mm:H=>A0(H.getMinutes()),m:H=>H.getMinutes(),ss:H=>A0(H.getSeconds()),s:H=>H.getSeconds(),fff:H=>WV(H.getMilliseconds())};function I4(H,L){L=L||IV;let C=[],V=/\{([a-z]+)\}|[^{]+/gi,e;for(;e=V.exec(H);)C.push(e[0][0]=="{"?UV[e[1]]:e[0]);return M=>{let t="";for(let o=0;o<C.length;o++)t+=typeof C[o]=="string"?C[o]:C[o](M,L);return t}}var jV=new Intl.DateTimeFormat().resolvedOptions().timeZone;function GV(H,L){let C;return L=="UTC"||L=="Etc/UTC"?C=new Date(+H+H.getTimezoneOffset()*6e4):L==jV?C=H:(C=new Date(H.toLocaleString("en-US",{timeZone:L})),C.setMilliseconds(H.getMilliseconds())),C}var U8=H=>H%1==0,i7=[1,2,2.5,5],zV=s0(10,-32,0,i7),j8=s0(10,0,32,i7),QV=j8.filter(U8),q5=zV.concat(j8),W4=`
`,G8="{YYYY}",a8=W4+G8,z8="{M}/{D}",l0=W4+z8,L7=l0+"/{YY}",Q8="{aa}",KV="{h}:{mm}",B3=KV+Q8,A8=W4+B3,n8=":{ss}",l1=null;function K8(H){let L=H*1e3,C=L*60,V=C*60,e=V*24,M=e*30,t=e*365,A=(H==1?s0(10,0,3,i7).filter(U8):s0(10,-3,0,i7)).concat([L,L*5,L*10,L*15,L*30,C,C*5,C*10,C*15,C*30,V,V*2,V*3,V*4,V*6,V*8,V*12,e,e*2,e*3,e*4,e*5,e*6,e*7,e*8,e*9,e*10,e*15,M,M*2,M*3,M*4,M*6,t,t*2,t*5,t*10,t*25,t*50,t*100]),d=[[t,G8,l1,l1,l1,l1,l1,l1,1],[e*28,"{MMM}",a8,l1,l1,l1,l1,l1,1],[e,z8,a8,l1,l1,l1,l1,l1,1],[V,"{h}"+Q8,L7,l1,l0,l1,l1,l1,1],[C,B3,L7,l1,l0,l1,l1,l1,1],[L,n8,L7+" "+B3,l1,l0+" "+B3,l1,A8,l1,1],[H,n8+".{fff}",L7+" "+B3,l1,l0+" "+B3,l1,A8,l1,1]];function v(l){return(m,c,h,b,F,U)=>{let O=[],I=F>=t,y=F>=M&&F<t,J=l(h),R=Z1(J*H,3),X=c4(J.getFullYear(),I?0:J.getMonth(),y||I?1:J.getDate()),K=Z1(X*H,3);if(y||I){let L1=y?F/M:0,Q=I?F/t:0,w=R==K?R:Z1(c4(X.getFullYear()+Q,X.getMonth()+L1,1)*H,3),Y=new Date(U1(w/H)),E=Y.getFullYear(),G=Y.getMonth();for(let N=0;w<=b;N++){let M1=c4(E+Q*N,G+L1*N,1),_=M1-l(Z1(M1*H,3));w=Z1((+M1+_)*H,3),w<=b&&O.push(w)}}else{let L1=F>=e?e:F,Q=h2(h)-h2(R),w=K+Q+A7(R-K,L1);O.push(w);let Y=l(w),E=Y.getHours()+Y.getMinutes()/C+Y.getSeconds()/V,G=F/V,N=m.axes[c]._space,M1=U/N;for(;w=Z1(w+F,H==1?0:3),!(w>b);)if(G>1){let _=h2(Z1(E+G,6))%24,r1=l(w).getHours()-_;r1>1&&(r1=-1),w-=r1*V,E=(E+G)%24;let m1=O[O.length-1];Z1((w-m1)/F,3)*M1>=.7&&O.push(w)}else O.push(w)}return O}}return[A,d,v]}var[qV,YV,JV]=K8(1),[XV,CL,HL]=K8(.001);s0(2,-53,53,[1]);function d8(H,L){return H.map(C=>C.map((V,e)=>e==0||e==8||V==null?V:L(e==1||C[8]==0?V:C[1]+V)))}function l8(H,L){return(C,V,e,M,t)=>{let o=L.find(h=>t>=h[0])||L[L.length-1],A,d,v,l,m,c;return V.map(h=>{let b=H(h),F=b.getFullYear(),U=b.getMonth(),O=b.getDate(),I=b.getHours(),y=b.getMinutes(),J=b.getSeconds(),R=F!=A&&o[2]||U!=d&&o[3]||O!=v&&o[4]||I!=l&&o[5]||y!=m&&o[6]||J!=c&&o[7]||o[1];return A=F,d=U,v=O,l=I,m=y,c=J,R(b)})}}function VL(H,L){let C=I4(L);return(V,e,M,t,o)=>e.map(A=>C(H(A)))}function c4(H,L,C){return new Date(H,L,C)}function p8(H,L){return L(H)}var LL="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";function m8(H,L){return(C,V,e,M)=>M==null?F4:L(H(V))}function eL(H,L){let C=H.series[L];return C.width?C.stroke(H,L):C.points.width?C.points.stroke(H,L):null}function ML(H,L){return H.series[L].fill(H,L)}var rL={show:!0,live:!0,isolate:!1,mount:fV,markers:{show:!0,width:2,stroke:eL,fill:ML,dash:"solid"},idx:null,idxs:null,values:[]};function tL(H,L){let C=H.cursor.points,V=T2(),e=C.size(H,L);k1(V,n0,e),k1(V,d0,e);let M=e/-2;k1(V,"marginLeft",M),k1(V,"marginTop",M);let t=C.width(H,L,e);return t&&k1(V,"borderWidth",t),V}function iL(H,L){let C=H.series[L].points;return C._fill||C._stroke}function oL(H,L){let C=H.series[L].points;return C._stroke||C._fill}function aL(H,L){return H.series[L].points.size}var S4=[0,0];function AL(H,L,C){return S4[0]=L,S4[1]=C,S4}function e7(H,L,C,V=!0){return e=>{e.button==0&&(!V||e.target==L)&&C(e)}}function h4(H,L,C,V=!0){return e=>{(!V||e.target==L)&&C(e)}}var nL={show:!0,x:!0,y:!0,lock:!1,move:AL,points:{one:!1,show:tL,size:aL,width:0,stroke:oL,fill:iL},bind:{mousedown:e7,mouseup:e7,click:e7,dblclick:e7,mousemove:h4,mouseleave:h4,mouseenter:h4},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(H,L)=>{L.stopPropagation(),L.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(H,L,C,V,e)=>V-e,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},q8={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},U4=N1({},q8,{filter:F8}),Y8=N1({},U4,{size:10}),J8=N1({},q8,{show:!1}),j4='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',X8="bold "+j4,CC=1.5,s8={show:!0,scale:"x",stroke:R4,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:X8,side:2,grid:U4,ticks:Y8,border:J8,font:j4,lineGap:CC,rotate:0},dL="Value",lL="Time",v8={show:!0,scale:"x",auto:!1,sorted:1,min:u1,max:-u1,idxs:[]};function pL(H,L,C,V,e){return L.map(M=>M==null?"":_4(M))}function mL(H,L,C,V,e,M,t){let o=[],A=g5.get(e)||0;C=t?C:Z1(A7(C,e),A);for(let d=C;d<=V;d=Z1(d+e,A))o.push(Object.is(d,-0)?0:d);return o}function k4(H,L,C,V,e,M,t){let o=[],A=H.scales[H.axes[L].scale].log,d=A==10?o5:P8,v=h2(d(C));e=F3(A,v),A==10&&(e=q5[N2(e,q5)]);let l=C,m=e*A;A==10&&(m=q5[N2(m,q5)]);do o.push(l),l=l+e,A==10&&!g5.has(l)&&(l=Z1(l,g5.get(e))),l>=m&&(e=l,m=e*A,A==10&&(m=q5[N2(m,q5)]));while(l<=V);return o}function sL(H,L,C,V,e,M,t){let A=H.scales[H.axes[L].scale].asinh,d=V>A?k4(H,L,d2(A,C),V,e):[A],v=V>=0&&C<=0?[0]:[];return(C<-A?k4(H,L,d2(A,-V),-C,e):[A]).reverse().map(m=>-m).concat(v,d)}var HC=/./,vL=/[12357]/,xL=/[125]/,x8=/1/,b4=(H,L,C,V)=>H.map((e,M)=>L==4&&e==0||M%V==0&&C.test(e.toExponential()[e<0?1:0])?e:null);function uL(H,L,C,V,e){let M=H.axes[C],t=M.scale,o=H.scales[t],A=H.valToPos,d=M._space,v=A(10,t),l=A(9,t)-v>=d?HC:A(7,t)-v>=d?vL:A(5,t)-v>=d?xL:x8;if(l==x8){let m=j1(A(1,t)-v);if(m<d)return b4(L.slice().reverse(),o.distr,l,P2(d/m)).reverse()}return b4(L,o.distr,l,1)}function ZL(H,L,C,V,e){let M=H.axes[C],t=M.scale,o=M._space,A=H.valToPos,d=j1(A(1,t)-A(2,t));return d<o?b4(L.slice().reverse(),3,HC,P2(o/d)).reverse():L}function cL(H,L,C,V){return V==null?F4:L==null?"":_4(L)}var u8={show:!0,scale:"y",stroke:R4,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:X8,side:3,grid:U4,ticks:Y8,border:J8,font:j4,lineGap:CC,rotate:0};function SL(H,L){let C=3+(H||1)*2;return Z1(C*L,3)}function hL(H,L){let{scale:C,idxs:V}=H.series[0],e=H._data[0],M=H.valToPos(e[V[0]],C,!0),t=H.valToPos(e[V[1]],C,!0),o=j1(t-M),A=H.series[L],d=o/(A.points.space*n1);return V[1]-V[0]<=d}var Z8={scale:null,auto:!0,sorted:0,min:u1,max:-u1},VC=(H,L,C,V,e)=>e,c8={show:!0,auto:!0,sorted:0,gaps:VC,alpha:1,facets:[N1({},Z8,{scale:"x"}),N1({},Z8,{scale:"y"})]},S8={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:VC,alpha:1,points:{show:hL,filter:null},values:null,min:u1,max:-u1,idxs:[],path:null,clip:null};function fL(H,L,C,V,e){return C/10}var LC={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},gL=N1({},LC,{time:!1,ori:1}),h8={};function eC(H,L){let C=h8[H];return C||(C={key:H,plots:[],sub(V){C.plots.push(V)},unsub(V){C.plots=C.plots.filter(e=>e!=V)},pub(V,e,M,t,o,A,d){for(let v=0;v<C.plots.length;v++)C.plots[v]!=e&&C.plots[v].pub(V,e,M,t,o,A,d)}},H!=null&&(h8[H]=C)),C}var $3=1,T4=2;function C3(H,L,C){let V=H.mode,e=H.series[L],M=V==2?H._data[L]:H._data,t=H.scales,o=H.bbox,A=M[0],d=V==2?M[1]:M[L],v=V==2?t[e.facets[0].scale]:t[H.series[0].scale],l=V==2?t[e.facets[1].scale]:t[e.scale],m=o.left,c=o.top,h=o.width,b=o.height,F=H.valToPosH,U=H.valToPosV;return v.ori==0?C(e,A,d,v,l,F,U,m,c,h,b,l7,N3,m7,rC,iC):C(e,A,d,v,l,U,F,c,m,b,h,p7,I3,Q4,tC,oC)}function G4(H,L){let C=0,V=0,e=o1(H.bands,N4);for(let M=0;M<e.length;M++){let t=e[M];t.series[0]==L?C=t.dir:t.series[1]==L&&(t.dir==1?V|=1:V|=2)}return[C,V==1?-1:V==2?1:V==3?2:0]}function OL(H,L,C,V,e){let M=H.mode,t=H.series[L],o=M==2?t.facets[1].scale:t.scale,A=H.scales[o];return e==-1?A.min:e==1?A.max:A.distr==3?A.dir==1?A.min:A.max:0}function a5(H,L,C,V,e,M){return C3(H,L,(t,o,A,d,v,l,m,c,h,b,F)=>{let U=t.pxRound,O=d.dir*(d.ori==0?1:-1),I=d.ori==0?N3:I3,y,J;O==1?(y=C,J=V):(y=V,J=C);let R=U(l(o[y],d,b,c)),X=U(m(A[y],v,F,h)),K=U(l(o[J],d,b,c)),L1=U(m(M==1?v.max:v.min,v,F,h)),Q=new Path2D(e);return I(Q,K,L1),I(Q,R,L1),I(Q,R,X),Q})}function d7(H,L,C,V,e,M){let t=null;if(H.length>0){t=new Path2D;let o=L==0?m7:Q4,A=C;for(let l=0;l<H.length;l++){let m=H[l];if(m[1]>m[0]){let c=m[0]-A;c>0&&o(t,A,V,c,V+M),A=m[1]}}let d=C+e-A,v=10;d>0&&o(t,A,V-v/2,d,V+M+v)}return t}function yL(H,L,C){let V=H[H.length-1];V&&V[0]==L?V[1]=C:H.push([L,C])}function z4(H,L,C,V,e,M,t){let o=[],A=H.length;for(let d=e==1?C:V;d>=C&&d<=V;d+=e)if(L[d]===null){let l=d,m=d;if(e==1)for(;++d<=V&&L[d]===null;)m=d;else for(;--d>=C&&L[d]===null;)m=d;let c=M(H[l]),h=m==l?c:M(H[m]),b=l-e;c=t<=0&&b>=0&&b<A?M(H[b]):c;let U=m+e;h=t>=0&&U>=0&&U<A?M(H[U]):h,h>=c&&o.push([c,h])}return o}function f8(H){return H==0?R8:H==1?U1:L=>K5(L,H)}function MC(H){let L=H==0?l7:p7,C=H==0?(e,M,t,o,A,d)=>{e.arcTo(M,t,o,A,d)}:(e,M,t,o,A,d)=>{e.arcTo(t,M,A,o,d)},V=H==0?(e,M,t,o,A)=>{e.rect(M,t,o,A)}:(e,M,t,o,A)=>{e.rect(t,M,A,o)};return(e,M,t,o,A,d=0,v=0)=>{d==0&&v==0?V(e,M,t,o,A):(d=I2(d,o/2,A/2),v=I2(v,o/2,A/2),L(e,M+d,t),C(e,M+o,t,M+o,t+A,d),C(e,M+o,t+A,M,t+A,v),C(e,M,t+A,M,t,v),C(e,M,t,M+o,t,d),e.closePath())}}var l7=(H,L,C)=>{H.moveTo(L,C)},p7=(H,L,C)=>{H.moveTo(C,L)},N3=(H,L,C)=>{H.lineTo(L,C)},I3=(H,L,C)=>{H.lineTo(C,L)},m7=MC(0),Q4=MC(1),rC=(H,L,C,V,e,M)=>{H.arc(L,C,V,e,M)},tC=(H,L,C,V,e,M)=>{H.arc(C,L,V,e,M)},iC=(H,L,C,V,e,M,t)=>{H.bezierCurveTo(L,C,V,e,M,t)},oC=(H,L,C,V,e,M,t)=>{H.bezierCurveTo(C,L,e,V,t,M)};function aC(H){return(L,C,V,e,M)=>C3(L,C,(t,o,A,d,v,l,m,c,h,b,F)=>{let{pxRound:U,points:O}=t,I,y;d.ori==0?(I=l7,y=rC):(I=p7,y=tC);let J=Z1(O.width*n1,3),R=(O.size-O.width)/2*n1,X=Z1(R*2,3),K=new Path2D,L1=new Path2D,{left:Q,top:w,width:Y,height:E}=L.bbox;m7(L1,Q-X,w-X,Y+X*2,E+X*2);let G=N=>{if(A[N]!=null){let M1=U(l(o[N],d,b,c)),_=U(m(A[N],v,F,h));I(K,M1+R,_),y(K,M1,_,R,0,M7*2)}};if(M)M.forEach(G);else for(let N=V;N<=e;N++)G(N);return{stroke:J>0?K:null,fill:K,clip:L1,flags:$3|T4}})}function AC(H){return(L,C,V,e,M,t)=>{V!=e&&(M!=V&&t!=V&&H(L,C,V),M!=e&&t!=e&&H(L,C,e),H(L,C,t))}}var wL=AC(N3),kL=AC(I3);function nC(H){let L=o1(H?.alignGaps,0);return(C,V,e,M)=>C3(C,V,(t,o,A,d,v,l,m,c,h,b,F)=>{[e,M]=o7(A,e,M);let U=t.pxRound,O=E=>U(l(E,d,b,c)),I=E=>U(m(E,v,F,h)),y,J;d.ori==0?(y=N3,J=wL):(y=I3,J=kL);let R=d.dir*(d.ori==0?1:-1),X={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:$3},K=X.stroke,L1=!1;if(M-e>=b*4){let E=D=>C.posToVal(D,d.key,!0),G=null,N=null,M1,_,l2,b1=O(o[R==1?e:M]),r1=O(o[e]),m1=O(o[M]),C1=E(R==1?r1+1:m1-1);for(let D=R==1?e:M;D>=e&&D<=M;D+=R){let I1=o[D],T1=(R==1?I1<C1:I1>C1)?b1:O(I1),d1=A[D];T1==b1?d1!=null?(_=d1,G==null?(y(K,T1,I(_)),M1=G=N=_):_<G?G=_:_>N&&(N=_)):d1===null&&(L1=!0):(G!=null&&J(K,b1,I(G),I(N),I(M1),I(_)),d1!=null?(_=d1,y(K,T1,I(_)),G=N=M1=_):(G=N=null,d1===null&&(L1=!0)),b1=T1,C1=E(b1+R))}G!=null&&G!=N&&l2!=b1&&J(K,b1,I(G),I(N),I(M1),I(_))}else for(let E=R==1?e:M;E>=e&&E<=M;E+=R){let G=A[E];G===null?L1=!0:G!=null&&y(K,O(o[E]),I(G))}let[w,Y]=G4(C,V);if(t.fill!=null||w!=0){let E=X.fill=new Path2D(K),G=t.fillTo(C,V,t.min,t.max,w),N=I(G),M1=O(o[e]),_=O(o[M]);R==-1&&([_,M1]=[M1,_]),y(E,_,N),y(E,M1,N)}if(!t.spanGaps){let E=[];L1&&E.push(...z4(o,A,e,M,R,O,L)),X.gaps=E=t.gaps(C,V,e,M,E),X.clip=d7(E,d.ori,c,h,b,F)}return Y!=0&&(X.band=Y==2?[a5(C,V,e,M,K,-1),a5(C,V,e,M,K,1)]:a5(C,V,e,M,K,Y)),X})}function bL(H){let L=o1(H.align,1),C=o1(H.ascDesc,!1),V=o1(H.alignGaps,0),e=o1(H.extend,!1);return(M,t,o,A)=>C3(M,t,(d,v,l,m,c,h,b,F,U,O,I)=>{[o,A]=o7(l,o,A);let y=d.pxRound,{left:J,width:R}=M.bbox,X=r1=>y(h(r1,m,O,F)),K=r1=>y(b(r1,c,I,U)),L1=m.ori==0?N3:I3,Q={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:$3},w=Q.stroke,Y=m.dir*(m.ori==0?1:-1),E=K(l[Y==1?o:A]),G=X(v[Y==1?o:A]),N=G,M1=G;e&&L==-1&&(M1=J,L1(w,M1,E)),L1(w,G,E);for(let r1=Y==1?o:A;r1>=o&&r1<=A;r1+=Y){let m1=l[r1];if(m1==null)continue;let C1=X(v[r1]),D=K(m1);L==1?L1(w,C1,E):L1(w,N,D),L1(w,C1,D),E=D,N=C1}let _=N;e&&L==1&&(_=J+R,L1(w,_,E));let[l2,b1]=G4(M,t);if(d.fill!=null||l2!=0){let r1=Q.fill=new Path2D(w),m1=d.fillTo(M,t,d.min,d.max,l2),C1=K(m1);L1(r1,_,C1),L1(r1,M1,C1)}if(!d.spanGaps){let r1=[];r1.push(...z4(v,l,o,A,Y,X,V));let m1=d.width*n1/2,C1=C||L==1?m1:-m1,D=C||L==-1?-m1:m1;r1.forEach(I1=>{I1[0]+=C1,I1[1]+=D}),Q.gaps=r1=d.gaps(M,t,o,A,r1),Q.clip=d7(r1,m.ori,F,U,O,I)}return b1!=0&&(Q.band=b1==2?[a5(M,t,o,A,w,-1),a5(M,t,o,A,w,1)]:a5(M,t,o,A,w,b1)),Q})}function g8(H,L,C,V,e,M,t=u1){if(H.length>1){let o=null;for(let A=0,d=1/0;A<H.length;A++)if(L[A]!==void 0){if(o!=null){let v=j1(H[A]-H[o]);v<d&&(d=v,t=j1(C(H[A],V,e,M)-C(H[o],V,e,M)))}o=A}}return t}function TL(H){H=H||m0;let L=o1(H.size,[.6,u1,1]),C=H.align||0,V=H.gap||0,e=H.radius;e=e==null?[0,0]:typeof e=="number"?[e,0]:e;let M=e1(e),t=1-L[0],o=o1(L[1],u1),A=o1(L[2],1),d=o1(H.disp,m0),v=o1(H.each,c=>{}),{fill:l,stroke:m}=d;return(c,h,b,F)=>C3(c,h,(U,O,I,y,J,R,X,K,L1,Q,w)=>{let Y=U.pxRound,E=C,G=V*n1,N=o*n1,M1=A*n1,_,l2;y.ori==0?[_,l2]=M(c,h):[l2,_]=M(c,h);let b1=y.dir*(y.ori==0?1:-1),r1=y.ori==0?m7:Q4,m1=y.ori==0?v:(P,c1,W1,M3,k5,U2,b5)=>{v(P,c1,W1,k5,M3,b5,U2)},C1=o1(c.bands,N4).find(P=>P.series[0]==h),D=C1!=null?C1.dir:0,I1=U.fillTo(c,h,U.min,U.max,D),i2=Y(X(I1,J,w,L1)),T1,d1,B2,v2=Q,R1=Y(U.width*n1),W2=!1,H5=null,g2=null,l5=null,V3=null;l!=null&&(R1==0||m!=null)&&(W2=!0,H5=l.values(c,h,b,F),g2=new Map,new Set(H5).forEach(P=>{P!=null&&g2.set(P,new Path2D)}),R1>0&&(l5=m.values(c,h,b,F),V3=new Map,new Set(l5).forEach(P=>{P!=null&&V3.set(P,new Path2D)})));let{x0:L3,size:j3}=d;if(L3!=null&&j3!=null){E=1,O=L3.values(c,h,b,F),L3.unit==2&&(O=O.map(W1=>c.posToVal(K+W1*Q,y.key,!0)));let P=j3.values(c,h,b,F);j3.unit==2?d1=P[0]*Q:d1=R(P[0],y,Q,K)-R(0,y,Q,K),v2=g8(O,I,R,y,Q,K,v2),B2=v2-d1+G}else v2=g8(O,I,R,y,Q,K,v2),B2=v2*t+G,d1=v2-B2;B2<1&&(B2=0),R1>=d1/2&&(R1=0),B2<5&&(Y=R8);let Z0=B2>0,y5=v2-B2-(Z0?R1:0);d1=Y(w4(y5,M1,N)),T1=(E==0?d1/2:E==b1?0:d1)-E*b1*((E==0?G/2:0)+(Z0?R1/2:0));let o2={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},e3=W2?null:new Path2D,V5=null;if(C1!=null)V5=c.data[C1.series[1]];else{let{y0:P,y1:c1}=d;P!=null&&c1!=null&&(I=c1.values(c,h,b,F),V5=P.values(c,h,b,F))}let w5=_*d1,q=l2*d1;for(let P=b1==1?b:F;P>=b&&P<=F;P+=b1){let c1=I[P];if(c1==null)continue;if(V5!=null){let p2=V5[P]??0;if(c1-p2==0)continue;i2=X(p2,J,w,L1)}let W1=y.distr!=2||d!=null?O[P]:P,M3=R(W1,y,Q,K),k5=X(o1(c1,I1),J,w,L1),U2=Y(M3-T1),b5=Y(d2(k5,i2)),x2=Y(I2(k5,i2)),O2=b5-x2;if(c1!=null){let p2=c1<0?q:w5,R2=c1<0?w5:q;W2?(R1>0&&l5[P]!=null&&r1(V3.get(l5[P]),U2,x2+h2(R1/2),d1,d2(0,O2-R1),p2,R2),H5[P]!=null&&r1(g2.get(H5[P]),U2,x2+h2(R1/2),d1,d2(0,O2-R1),p2,R2)):r1(e3,U2,x2+h2(R1/2),d1,d2(0,O2-R1),p2,R2),m1(c,h,P,U2-R1/2,x2,d1+R1,O2)}}return R1>0?o2.stroke=W2?V3:e3:W2||(o2._fill=U.width==0?U._fill:U._stroke??U._fill,o2.width=0),o2.fill=W2?g2:e3,o2})}function PL(H,L){let C=o1(L?.alignGaps,0);return(V,e,M,t)=>C3(V,e,(o,A,d,v,l,m,c,h,b,F,U)=>{[M,t]=o7(d,M,t);let O=o.pxRound,I=_=>O(m(_,v,F,h)),y=_=>O(c(_,l,U,b)),J,R,X;v.ori==0?(J=l7,X=N3,R=iC):(J=p7,X=I3,R=oC);let K=v.dir*(v.ori==0?1:-1),L1=I(A[K==1?M:t]),Q=L1,w=[],Y=[];for(let _=K==1?M:t;_>=M&&_<=t;_+=K)if(d[_]!=null){let b1=A[_],r1=I(b1);w.push(Q=r1),Y.push(y(d[_]))}let E={stroke:H(w,Y,J,X,R,O),fill:null,clip:null,band:null,gaps:null,flags:$3},G=E.stroke,[N,M1]=G4(V,e);if(o.fill!=null||N!=0){let _=E.fill=new Path2D(G),l2=o.fillTo(V,e,o.min,o.max,N),b1=y(l2);X(_,Q,b1),X(_,L1,b1)}if(!o.spanGaps){let _=[];_.push(...z4(A,d,M,t,K,I,C)),E.gaps=_=o.gaps(V,e,M,t,_),E.clip=d7(_,v.ori,h,b,F,U)}return M1!=0&&(E.band=M1==2?[a5(V,e,M,t,G,-1),a5(V,e,M,t,G,1)]:a5(V,e,M,t,G,M1)),E})}function BL(H){return PL(RL,H)}function RL(H,L,C,V,e,M){let t=H.length;if(t<2)return null;let o=new Path2D;if(C(o,H[0],L[0]),t==2)V(o,H[1],L[1]);else{let A=Array(t),d=Array(t-1),v=Array(t-1),l=Array(t-1);for(let m=0;m<t-1;m++)v[m]=L[m+1]-L[m],l[m]=H[m+1]-H[m],d[m]=v[m]/l[m];A[0]=d[0];for(let m=1;m<t-1;m++)d[m]===0||d[m-1]===0||d[m-1]>0!=d[m]>0?A[m]=0:(A[m]=3*(l[m-1]+l[m])/((2*l[m]+l[m-1])/d[m-1]+(l[m]+2*l[m-1])/d[m]),isFinite(A[m])||(A[m]=0));A[t-1]=d[t-2];for(let m=0;m<t-1;m++)e(o,H[m]+l[m]/3,L[m]+A[m]*l[m]/3,H[m+1]-l[m]/3,L[m+1]-A[m+1]*l[m]/3,H[m+1],L[m+1])}return o}var P4=new Set;function O8(){for(let H of P4)H.syncRect(!0)}_3&&(J5(pV,R3,O8),J5(mV,R3,O8,!0),J5(r7,R3,()=>{G1.pxRatio=n1}));var FL=nC(),EL=aC();function y8(H,L,C,V){return(V?[H[0],H[1]].concat(H.slice(2)):[H[0]].concat(H.slice(1))).map((M,t)=>B4(M,t,L,C))}function DL(H,L){return H.map((C,V)=>V==0?{}:N1({},L,C))}function B4(H,L,C,V){return N1({},L==0?C:V,H)}function dC(H,L,C){return L==null?E3:[L,C]}var $L=dC;function _L(H,L,C){return L==null?E3:t7(L,C,$4,!0)}function lC(H,L,C,V){return L==null?E3:a7(L,C,H.scales[V].log,!1)}var NL=lC;function pC(H,L,C,V){return L==null?E3:D4(L,C,H.scales[V].log,!1)}var IL=pC;function WL(H,L,C,V,e){let M=d2(r8(H),r8(L)),t=L-H,o=N2(e/V*t,C);do{let A=C[o],d=V*A/t;if(d>=e&&M+(A<5?g5.get(A):0)<=17)return[A,d]}while(++o<C.length);return[0,0]}function w8(H){let L,C;return H=H.replace(/(\d+)px/,(V,e)=>(L=U1((C=+e)*n1))+"px"),[H,L,C]}function UL(H){H.show&&[H.font,H.labelFont].forEach(L=>{let C=Z1(L[2]*n1,1);L[0]=L[0].replace(/[0-9.]+px/,C+"px"),L[1]=C})}function G1(H,L,C){let V={mode:o1(H.mode,1)},e=V.mode;function M(r,i,a,n){let p=i.valToPct(r);return n+a*(i.dir==-1?1-p:p)}function t(r,i,a,n){let p=i.valToPct(r);return n+a*(i.dir==-1?p:1-p)}function o(r,i,a,n){return i.ori==0?M(r,i,a,n):t(r,i,a,n)}V.valToPosH=M,V.valToPosV=t;let A=!1;V.status=0;let d=V.root=T2(YH);if(H.id!=null&&(d.id=H.id),S2(d,H.class),H.title){let r=T2(CV,d);r.textContent=H.title}let v=_2("canvas"),l=V.ctx=v.getContext("2d"),m=T2(HV,d);J5("click",m,r=>{r.target===h&&(g1!=m3||P1!=s3)&&V2.click(V,r)},!0);let c=V.under=T2(VV,m);m.appendChild(v);let h=V.over=T2(LV,m);H=D3(H);let b=+o1(H.pxAlign,1),F=f8(b);(H.plugins||[]).forEach(r=>{r.opts&&(H=r.opts(V,H)||H)});let U=H.ms||.001,O=V.series=e==1?y8(H.series||[],v8,S8,!1):DL(H.series||[null],c8),I=V.axes=y8(H.axes||[],s8,u8,!0),y=V.scales={},J=V.bands=H.bands||[];J.forEach(r=>{r.fill=e1(r.fill||null),r.dir=o1(r.dir,-1)});let R=e==2?O[1].facets[0].scale:O[0].scale,X={axes:IC,series:EC},K=(H.drawOrder||["axes","series"]).map(r=>X[r]);function L1(r){let i=r.distr==3?a=>o5(a>0?a:r.clamp(V,a,r.min,r.max,r.key)):r.distr==4?a=>Z4(a,r.asinh):r.distr==100?a=>r.fwd(a):a=>a;return a=>{let n=i(a),{_min:p,_max:s}=r,Z=s-p;return(n-p)/Z}}function Q(r){let i=y[r];if(i==null){let a=(H.scales||m0)[r]||m0;if(a.from!=null){Q(a.from);let n=N1({},y[a.from],a,{key:r});n.valToPct=L1(n),y[r]=n}else{i=y[r]=N1({},r==R?LC:gL,a),i.key=r;let n=i.time,p=i.range,s=f5(p);if((r!=R||e==2&&!n)&&(s&&(p[0]==null||p[1]==null)&&(p={min:p[0]==null?L8:{mode:1,hard:p[0],soft:p[0]},max:p[1]==null?L8:{mode:1,hard:p[1],soft:p[1]}},s=!1),!s&&n7(p))){let Z=p;p=(S,f,k)=>f==null?E3:t7(f,k,Z)}i.range=e1(p||(n?$L:r==R?i.distr==3?NL:i.distr==4?IL:dC:i.distr==3?lC:i.distr==4?pC:_L)),i.auto=e1(s?!1:i.auto),i.clamp=e1(i.clamp||fL),i._min=i._max=null,i.valToPct=L1(i)}}}Q("x"),Q("y"),e==1&&O.forEach(r=>{Q(r.scale)}),I.forEach(r=>{Q(r.scale)});for(let r in H.scales)Q(r);let w=y[R],Y=w.distr,E,G;w.ori==0?(S2(d,JH),E=M,G=t):(S2(d,XH),E=t,G=M);let N={};for(let r in y){let i=y[r];(i.min!=null||i.max!=null)&&(N[r]={min:i.min,max:i.max},i.min=i.max=null)}let M1=H.tzDate||(r=>new Date(U1(r/U))),_=H.fmtDate||I4,l2=U==1?JV(M1):HL(M1),b1=l8(M1,d8(U==1?YV:CL,_)),r1=m8(M1,p8(LL,_)),m1=[],C1=V.legend=N1({},rL,H.legend),D=V.cursor=N1({},nL,{drag:{y:e==2}},H.cursor),I1=C1.show,i2=D.show,T1=C1.markers;C1.idxs=m1,T1.width=e1(T1.width),T1.dash=e1(T1.dash),T1.stroke=e1(T1.stroke),T1.fill=e1(T1.fill);let d1,B2,v2,R1=[],W2=[],H5,g2=!1,l5={};if(C1.live){let r=O[1]?O[1].values:null;g2=r!=null,H5=g2?r(V,1,0):{_:0};for(let i in H5)l5[i]=F4}if(I1)if(d1=_2("table",oV,d),v2=_2("tbody",null,d1),C1.mount(V,d1),g2){B2=_2("thead",null,d1,v2);let r=_2("tr",null,B2);_2("th",null,r);for(var V3 in H5)_2("th",U6,r).textContent=V3}else S2(d1,AV),C1.live&&S2(d1,aV);let L3={show:!0},j3={show:!1};function Z0(r,i){if(i==0&&(g2||!C1.live||e==2))return E3;let a=[],n=_2("tr",nV,v2,v2.childNodes[i]);S2(n,r.class),r.show||S2(n,Y5);let p=_2("th",null,n);if(T1.show){let S=T2(dV,p);if(i>0){let f=T1.width(V,i);f&&(S.style.border=f+"px "+T1.dash(V,i)+" "+T1.stroke(V,i)),S.style.background=T1.fill(V,i)}}let s=T2(U6,p);r.label instanceof HTMLElement?s.appendChild(r.label):s.textContent=r.label,i>0&&(T1.show||(s.style.color=r.width>0?T1.stroke(V,i):T1.fill(V,i)),o2("click",p,S=>{if(D._lock)return;P5(S);let f=O.indexOf(r);if((S.ctrlKey||S.metaKey)!=C1.isolate){let k=O.some((T,B)=>B>0&&B!=f&&T.show);O.forEach((T,B)=>{B>0&&G2(B,k?B==f?L3:j3:L3,!0,_1.setSeries)})}else G2(f,{show:!r.show},!0,_1.setSeries)},!1),t3&&o2(Q6,p,S=>{D._lock||(P5(S),G2(O.indexOf(r),x3,!0,_1.setSeries))},!1));for(var Z in H5){let S=_2("td",lV,n);S.textContent="--",a.push(S)}return[n,a]}let y5=new Map;function o2(r,i,a,n=!0){let p=y5.get(i)||{},s=D.bind[r](V,i,a,n);s&&(J5(r,i,p[r]=s),y5.set(i,p))}function e3(r,i,a){let n=y5.get(i)||{};for(let p in n)(r==null||p==r)&&(y4(p,i,n[p]),delete n[p]);r==null&&y5.delete(i)}let V5=0,w5=0,q=0,P=0,c1=0,W1=0,M3=c1,k5=W1,U2=q,b5=P,x2=0,O2=0,p2=0,R2=0;V.bbox={};let f7=!1,c0=!1,r3=!1,T5=!1,S0=!1,y2=!1;function g7(r,i,a){(a||r!=V.width||i!=V.height)&&C9(r,i),n3(!1),r3=!0,c0=!0,d3()}function C9(r,i){V.width=V5=q=r,V.height=w5=P=i,c1=W1=0,kC(),bC();let a=V.bbox;x2=a.left=K5(c1*n1,.5),O2=a.top=K5(W1*n1,.5),p2=a.width=K5(q*n1,.5),R2=a.height=K5(P*n1,.5)}let OC=3;function yC(){let r=!1,i=0;for(;!r;){i++;let a=_C(i),n=NC(i);r=i==OC||a&&n,r||(C9(V.width,V.height),c0=!0)}}function wC({width:r,height:i}){g7(r,i)}V.setSize=wC;function kC(){let r=!1,i=!1,a=!1,n=!1;I.forEach((p,s)=>{if(p.show&&p._show){let{side:Z,_size:S}=p,f=Z%2,k=p.label!=null?p.labelSize:0,T=S+k;T>0&&(f?(q-=T,Z==3?(c1+=T,n=!0):a=!0):(P-=T,Z==0?(W1+=T,r=!0):i=!0))}}),B5[0]=r,B5[1]=a,B5[2]=i,B5[3]=n,q-=p5[1]+p5[3],c1+=p5[3],P-=p5[2]+p5[0],W1+=p5[0]}function bC(){let r=c1+q,i=W1+P,a=c1,n=W1;function p(s,Z){switch(s){case 1:return r+=Z,r-Z;case 2:return i+=Z,i-Z;case 3:return a-=Z,a+Z;case 0:return n-=Z,n+Z}}I.forEach((s,Z)=>{if(s.show&&s._show){let S=s.side;s._pos=p(S,s._size),s.label!=null&&(s._lpos=p(S,s.labelSize))}})}if(D.dataIdx==null){let r=D.hover,i=r.skip=new Set(r.skip??[]);i.add(void 0);let a=r.prox=e1(r.prox),n=r.bias??=0;D.dataIdx=(p,s,Z,S)=>{if(s==0)return Z;let f=Z,k=a(p,s,Z,S)??u1,T=k>=0&&k<u1,B=w.ori==0?q:P,z=D.left,a1=L[0],t1=L[s];if(i.has(t1[Z])){f=null;let H1=null,j=null,$;if(n==0||n==-1)for($=Z;H1==null&&$-- >0;)i.has(t1[$])||(H1=$);if(n==0||n==1)for($=Z;j==null&&$++<t1.length;)i.has(t1[$])||(j=$);if(H1!=null||j!=null)if(T){let y1=H1==null?-1/0:E(a1[H1],w,B,0),E1=j==null?1/0:E(a1[j],w,B,0),J1=z-y1,s1=E1-z;J1<=s1?J1<=k&&(f=H1):s1<=k&&(f=j)}else f=j==null?H1:H1==null?j:Z-H1<=j-Z?H1:j}else T&&j1(z-E(a1[Z],w,B,0))>k&&(f=null);return f}}let P5=r=>{D.event=r};D.idxs=m1,D._lock=!1;let r2=D.points;r2.show=e1(r2.show),r2.size=e1(r2.size),r2.stroke=e1(r2.stroke),r2.width=e1(r2.width),r2.fill=e1(r2.fill);let j2=V.focus=N1({},H.focus||{alpha:.3},D.focus),t3=j2.prox>=0,i3=t3&&r2.one,w2=[],o3=[],a3=[];function H9(r,i){let a=r2.show(V,i);if(a instanceof HTMLElement)return S2(a,iV),S2(a,r.class),X2(a,-10,-10,q,P),h.insertBefore(a,w2[i]),a}function V9(r,i){if(e==1||i>0){let a=e==1&&y[r.scale].time,n=r.value;r.value=a?o8(n)?m8(M1,p8(n,_)):n||r1:n||cL,r.label=r.label||(a?lL:dL)}if(i3||i>0){r.width=r.width==null?1:r.width,r.paths=r.paths||FL||gV,r.fillTo=e1(r.fillTo||OL),r.pxAlign=+o1(r.pxAlign,b),r.pxRound=f8(r.pxAlign),r.stroke=e1(r.stroke||null),r.fill=e1(r.fill||null),r._stroke=r._fill=r._paths=r._focus=null;let a=SL(d2(1,r.width),1),n=r.points=N1({},{size:a,width:d2(1,a*.2),stroke:r.stroke,space:a*2,paths:EL,_stroke:null,_fill:null},r.points);n.show=e1(n.show),n.filter=e1(n.filter),n.fill=e1(n.fill),n.stroke=e1(n.stroke),n.paths=e1(n.paths),n.pxAlign=r.pxAlign}if(I1){let a=Z0(r,i);R1.splice(i,0,a[0]),W2.splice(i,0,a[1]),C1.values.push(null)}if(i2){m1.splice(i,0,null);let a=null;i3?i==0&&(a=H9(r,i)):i>0&&(a=H9(r,i)),w2.splice(i,0,a),o3.splice(i,0,0),a3.splice(i,0,0)}Y1("addSeries",i)}function TC(r,i){i=i??O.length,r=e==1?B4(r,i,v8,S8):B4(r,i,{},c8),O.splice(i,0,r),V9(O[i],i)}V.addSeries=TC;function PC(r){if(O.splice(r,1),I1){C1.values.splice(r,1),W2.splice(r,1);let i=R1.splice(r,1)[0];e3(null,i.firstChild),i.remove()}i2&&(m1.splice(r,1),w2.splice(r,1)[0].remove(),o3.splice(r,1),a3.splice(r,1)),Y1("delSeries",r)}V.delSeries=PC;let B5=[!1,!1,!1,!1];function BC(r,i){if(r._show=r.show,r.show){let a=r.side%2,n=y[r.scale];n==null&&(r.scale=a?O[1].scale:R,n=y[r.scale]);let p=n.time;r.size=e1(r.size),r.space=e1(r.space),r.rotate=e1(r.rotate),f5(r.incrs)&&r.incrs.forEach(Z=>{!g5.has(Z)&&g5.set(Z,D8(Z))}),r.incrs=e1(r.incrs||(n.distr==2?QV:p?U==1?qV:XV:q5)),r.splits=e1(r.splits||(p&&n.distr==1?l2:n.distr==3?k4:n.distr==4?sL:mL)),r.stroke=e1(r.stroke),r.grid.stroke=e1(r.grid.stroke),r.ticks.stroke=e1(r.ticks.stroke),r.border.stroke=e1(r.border.stroke);let s=r.values;r.values=f5(s)&&!f5(s[0])?e1(s):p?f5(s)?l8(M1,d8(s,_)):o8(s)?VL(M1,s):s||b1:s||pL,r.filter=e1(r.filter||(n.distr>=3&&n.log==10?uL:n.distr==3&&n.log==2?ZL:F8)),r.font=w8(r.font),r.labelFont=w8(r.labelFont),r._size=r.size(V,null,i,0),r._space=r._rotate=r._incrs=r._found=r._splits=r._values=null,r._size>0&&(B5[i]=!0,r._el=T2(eV,m))}}function G3(r,i,a,n){let[p,s,Z,S]=a,f=i%2,k=0;return f==0&&(S||s)&&(k=i==0&&!p||i==2&&!Z?U1(s8.size/3):0),f==1&&(p||Z)&&(k=i==1&&!s||i==3&&!S?U1(u8.size/2):0),k}let L9=V.padding=(H.padding||[G3,G3,G3,G3]).map(r=>e1(o1(r,G3))),p5=V._padding=L9.map((r,i)=>r(V,i,B5,0)),H2,z1=null,Q1=null,h0=e==1?O[0].idxs:null,F2=null,z3=!1;function e9(r,i){if(L=r??[],V.data=V._data=L,e==2){H2=0;for(let a=1;a<O.length;a++)H2+=L[a][0].length}else{L.length==0&&(V.data=V._data=L=[[]]),F2=L[0],H2=F2.length;let a=L;if(Y==2){a=L.slice();let n=a[0]=Array(H2);for(let p=0;p<H2;p++)n[p]=p}V._data=L=a}if(n3(!0),Y1("setData"),Y==2&&(r3=!0),i!==!1){let a=w;a.auto(V,z3)?O7():s5(R,a.min,a.max),T5=T5||D.left>=0,y2=!0,d3()}}V.setData=e9;function O7(){z3=!0;let r,i;e==1&&(H2>0?(z1=h0[0]=0,Q1=h0[1]=H2-1,r=L[0][z1],i=L[0][Q1],Y==2?(r=z1,i=Q1):r==i&&(Y==3?[r,i]=a7(r,r,w.log,!1):Y==4?[r,i]=D4(r,r,w.log,!1):w.time?i=r+U1(86400/U):[r,i]=t7(r,i,$4,!0))):(z1=h0[0]=r=null,Q1=h0[1]=i=null)),s5(R,r,i)}let f0,A3,y7,w7,k7,b7,T7,P7,B7,m2;function M9(r,i,a,n,p,s){r??=G6,a??=N4,n??="butt",p??=G6,s??="round",r!=f0&&(l.strokeStyle=f0=r),p!=A3&&(l.fillStyle=A3=p),i!=y7&&(l.lineWidth=y7=i),s!=k7&&(l.lineJoin=k7=s),n!=b7&&(l.lineCap=b7=n),a!=w7&&l.setLineDash(w7=a)}function r9(r,i,a,n){i!=A3&&(l.fillStyle=A3=i),r!=T7&&(l.font=T7=r),a!=P7&&(l.textAlign=P7=a),n!=B7&&(l.textBaseline=B7=n)}function R7(r,i,a,n,p=0){if(n.length>0&&r.auto(V,z3)&&(i==null||i.min==null)){let s=o1(z1,0),Z=o1(Q1,n.length-1),S=a.min==null?uV(n,s,Z,p,r.distr==3):[a.min,a.max];r.min=I2(r.min,a.min=S[0]),r.max=d2(r.max,a.max=S[1])}}let t9={min:null,max:null};function RC(){for(let n in y){let p=y[n];N[n]==null&&(p.min==null||N[R]!=null&&p.auto(V,z3))&&(N[n]=t9)}for(let n in y){let p=y[n];N[n]==null&&p.from!=null&&N[p.from]!=null&&(N[n]=t9)}N[R]!=null&&n3(!0);let r={};for(let n in N){let p=N[n];if(p!=null){let s=r[n]=D3(y[n],wV);if(p.min!=null)N1(s,p);else if(n!=R||e==2)if(H2==0&&s.from==null){let Z=s.range(V,null,null,n);s.min=Z[0],s.max=Z[1]}else s.min=u1,s.max=-u1}}if(H2>0){O.forEach((n,p)=>{if(e==1){let s=n.scale,Z=N[s];if(Z==null)return;let S=r[s];if(p==0){let f=S.range(V,S.min,S.max,s);S.min=f[0],S.max=f[1],z1=N2(S.min,L[0]),Q1=N2(S.max,L[0]),Q1-z1>1&&(L[0][z1]<S.min&&z1++,L[0][Q1]>S.max&&Q1--),n.min=F2[z1],n.max=F2[Q1]}else n.show&&n.auto&&R7(S,Z,n,L[p],n.sorted);n.idxs[0]=z1,n.idxs[1]=Q1}else if(p>0&&n.show&&n.auto){let[s,Z]=n.facets,S=s.scale,f=Z.scale,[k,T]=L[p],B=r[S],z=r[f];B!=null&&R7(B,N[S],s,k,s.sorted),z!=null&&R7(z,N[f],Z,T,Z.sorted),n.min=Z.min,n.max=Z.max}});for(let n in r){let p=r[n],s=N[n];if(p.from==null&&(s==null||s.min==null)){let Z=p.range(V,p.min==u1?null:p.min,p.max==-u1?null:p.max,n);p.min=Z[0],p.max=Z[1]}}}for(let n in r){let p=r[n];if(p.from!=null){let s=r[p.from];if(s.min==null)p.min=p.max=null;else{let Z=p.range(V,s.min,s.max,n);p.min=Z[0],p.max=Z[1]}}}let i={},a=!1;for(let n in r){let p=r[n],s=y[n];if(s.min!=p.min||s.max!=p.max){s.min=p.min,s.max=p.max;let Z=s.distr;s._min=Z==3?o5(s.min):Z==4?Z4(s.min,s.asinh):Z==100?s.fwd(s.min):s.min,s._max=Z==3?o5(s.max):Z==4?Z4(s.max,s.asinh):Z==100?s.fwd(s.max):s.max,i[n]=a=!0}}if(a){O.forEach((n,p)=>{e==2?p>0&&i.y&&(n._paths=null):i[n.scale]&&(n._paths=null)});for(let n in i)r3=!0,Y1("setScale",n);i2&&D.left>=0&&(T5=y2=!0)}for(let n in N)N[n]=null}function FC(r){let i=w4(z1-1,0,H2-1),a=w4(Q1+1,0,H2-1);for(;r[i]==null&&i>0;)i--;for(;r[a]==null&&a<H2-1;)a++;return[i,a]}function EC(){if(H2>0){let r=O.some(i=>i._focus)&&m2!=j2.alpha;r&&(l.globalAlpha=m2=j2.alpha),O.forEach((i,a)=>{if(a>0&&i.show&&(i9(a,!1),i9(a,!0),i._paths==null)){let n=m2;m2!=i.alpha&&(l.globalAlpha=m2=i.alpha);let p=e==2?[0,L[a][0].length-1]:FC(L[a]);i._paths=i.paths(V,a,p[0],p[1]),m2!=n&&(l.globalAlpha=m2=n)}}),O.forEach((i,a)=>{if(a>0&&i.show){let n=m2;m2!=i.alpha&&(l.globalAlpha=m2=i.alpha),i._paths!=null&&o9(a,!1);{let p=i._paths!=null?i._paths.gaps:null,s=i.points.show(V,a,z1,Q1,p),Z=i.points.filter(V,a,s,p);(s||Z)&&(i.points._paths=i.points.paths(V,a,z1,Q1,Z),o9(a,!0))}m2!=n&&(l.globalAlpha=m2=n),Y1("drawSeries",a)}}),r&&(l.globalAlpha=m2=1)}}function i9(r,i){let a=i?O[r].points:O[r];a._stroke=a.stroke(V,r),a._fill=a.fill(V,r)}function o9(r,i){let a=i?O[r].points:O[r],{stroke:n,fill:p,clip:s,flags:Z,_stroke:S=a._stroke,_fill:f=a._fill,_width:k=a.width}=a._paths;k=Z1(k*n1,3);let T=null,B=k%2/2;i&&f==null&&(f=k>0?"#fff":S);let z=a.pxAlign==1&&B>0;if(z&&l.translate(B,B),!i){let a1=x2-k/2,t1=O2-k/2,H1=p2+k,j=R2+k;T=new Path2D,T.rect(a1,t1,H1,j)}i?F7(S,k,a.dash,a.cap,f,n,p,Z,s):DC(r,S,k,a.dash,a.cap,f,n,p,Z,T,s),z&&l.translate(-B,-B)}function DC(r,i,a,n,p,s,Z,S,f,k,T){let B=!1;f!=0&&J.forEach((z,a1)=>{if(z.series[0]==r){let t1=O[z.series[1]],H1=L[z.series[1]],j=(t1._paths||m0).band;f5(j)&&(j=z.dir==1?j[0]:j[1]);let $,y1=null;t1.show&&j&&cV(H1,z1,Q1)?(y1=z.fill(V,a1)||s,$=t1._paths.clip):j=null,F7(i,a,n,p,y1,Z,S,f,k,T,$,j),B=!0}}),B||F7(i,a,n,p,s,Z,S,f,k,T)}let a9=$3|T4;function F7(r,i,a,n,p,s,Z,S,f,k,T,B){M9(r,i,a,n,p),(f||k||B)&&(l.save(),f&&l.clip(f),k&&l.clip(k)),B?(S&a9)==a9?(l.clip(B),T&&l.clip(T),O0(p,Z),g0(r,s,i)):S&T4?(O0(p,Z),l.clip(B),g0(r,s,i)):S&$3&&(l.save(),l.clip(B),T&&l.clip(T),O0(p,Z),l.restore(),g0(r,s,i)):(O0(p,Z),g0(r,s,i)),(f||k||B)&&l.restore()}function g0(r,i,a){a>0&&(i instanceof Map?i.forEach((n,p)=>{l.strokeStyle=f0=p,l.stroke(n)}):i!=null&&r&&l.stroke(i))}function O0(r,i){i instanceof Map?i.forEach((a,n)=>{l.fillStyle=A3=n,l.fill(a)}):i!=null&&r&&l.fill(i)}function $C(r,i,a,n){let p=I[r],s;if(n<=0)s=[0,0];else{let Z=p._space=p.space(V,r,i,a,n),S=p._incrs=p.incrs(V,r,i,a,n,Z);s=WL(i,a,S,n,Z)}return p._found=s}function E7(r,i,a,n,p,s,Z,S,f,k){let T=Z%2/2;b==1&&l.translate(T,T),M9(S,Z,f,k,S),l.beginPath();let B,z,a1,t1,H1=p+(n==0||n==3?-s:s);a==0?(z=p,t1=H1):(B=p,a1=H1);for(let j=0;j<r.length;j++)i[j]!=null&&(a==0?B=a1=r[j]:z=t1=r[j],l.moveTo(B,z),l.lineTo(a1,t1));l.stroke(),b==1&&l.translate(-T,-T)}function _C(r){let i=!0;return I.forEach((a,n)=>{if(!a.show)return;let p=y[a.scale];if(p.min==null){a._show&&(i=!1,a._show=!1,n3(!1));return}else a._show||(i=!1,a._show=!0,n3(!1));let s=a.side,Z=s%2,{min:S,max:f}=p,[k,T]=$C(n,S,f,Z==0?q:P);if(T==0)return;let B=p.distr==2,z=a._splits=a.splits(V,n,S,f,k,T,B),a1=p.distr==2?z.map($=>F2[$]):z,t1=p.distr==2?F2[z[1]]-F2[z[0]]:k,H1=a._values=a.values(V,a.filter(V,a1,n,T,t1),n,T,t1);a._rotate=s==2?a.rotate(V,H1,n,T):0;let j=a._size;a._size=P2(a.size(V,H1,n,r)),j!=null&&a._size!=j&&(i=!1)}),i}function NC(r){let i=!0;return L9.forEach((a,n)=>{let p=a(V,n,B5,r);p!=p5[n]&&(i=!1),p5[n]=p}),i}function IC(){for(let r=0;r<I.length;r++){let i=I[r];if(!i.show||!i._show)continue;let a=i.side,n=a%2,p,s,Z=i.stroke(V,r),S=a==0||a==3?-1:1,[f,k]=i._found;if(i.label!=null){let A2=i.labelGap*S,c2=U1((i._lpos+A2)*n1);r9(i.labelFont[0],Z,"center",a==2?"top":j6),l.save(),n==1?(p=s=0,l.translate(c2,U1(O2+R2/2)),l.rotate((a==3?-M7:M7)/2)):(p=U1(x2+p2/2),s=c2);let E5=B8(i.label)?i.label(V,r,f,k):i.label;l.fillText(E5,p,s),l.restore()}if(k==0)continue;let T=y[i.scale],B=n==0?p2:R2,z=n==0?x2:O2,a1=i._splits,t1=T.distr==2?a1.map(A2=>F2[A2]):a1,H1=T.distr==2?F2[a1[1]]-F2[a1[0]]:f,j=i.ticks,$=i.border,y1=j.show?j.size:0,E1=U1(y1*n1),J1=U1((i.alignTo==2?i._size-y1-i.gap:i.gap)*n1),s1=i._rotate*-M7/180,D1=F(i._pos*n1),u2=(E1+J1)*S,a2=D1+u2;s=n==0?a2:0,p=n==1?a2:0;let k2=i.font[0],E2=i.align==1?P3:i.align==2?v4:s1>0?P3:s1<0?v4:n==0?"center":a==3?v4:P3,Q2=s1||n==1?"middle":a==2?"top":j6;r9(k2,Z,E2,Q2);let Z2=i.font[1]*i.lineGap,b2=a1.map(A2=>F(o(A2,T,B,z))),D2=i._values;for(let A2=0;A2<D2.length;A2++){let c2=D2[A2];if(c2!=null){n==0?p=b2[A2]:s=b2[A2],c2=""+c2;let E5=c2.indexOf(`
`)==-1?[c2]:c2.split(/\n/gm);for(let n2=0;n2<E5.length;n2++){let w9=E5[n2];s1?(l.save(),l.translate(p,s+n2*Z2),l.rotate(s1),l.fillText(w9,0,0),l.restore()):l.fillText(w9,p,s+n2*Z2)}}}j.show&&E7(b2,j.filter(V,t1,r,k,H1),n,a,D1,E1,Z1(j.width*n1,3),j.stroke(V,r),j.dash,j.cap);let K2=i.grid;K2.show&&E7(b2,K2.filter(V,t1,r,k,H1),n,n==0?2:1,n==0?O2:x2,n==0?R2:p2,Z1(K2.width*n1,3),K2.stroke(V,r),K2.dash,K2.cap),$.show&&E7([D1],[1],n==0?1:0,n==0?1:2,n==1?O2:x2,n==1?R2:p2,Z1($.width*n1,3),$.stroke(V,r),$.dash,$.cap)}Y1("drawAxes")}function n3(r){O.forEach((i,a)=>{a>0&&(i._paths=null,r&&(e==1?(i.min=null,i.max=null):i.facets.forEach(n=>{n.min=null,n.max=null})))})}let y0=!1,D7=!1,Q3=[];function WC(){D7=!1;for(let r=0;r<Q3.length;r++)Y1(...Q3[r]);Q3.length=0}function d3(){y0||(FV(A9),y0=!0)}function UC(r,i=!1){y0=!0,D7=i,r(V),A9(),i&&Q3.length>0&&queueMicrotask(WC)}V.batch=UC;function A9(){if(f7&&(RC(),f7=!1),r3&&(yC(),r3=!1),c0){if(k1(c,P3,c1),k1(c,"top",W1),k1(c,n0,q),k1(c,d0,P),k1(h,P3,c1),k1(h,"top",W1),k1(h,n0,q),k1(h,d0,P),k1(m,n0,V5),k1(m,d0,w5),v.width=U1(V5*n1),v.height=U1(w5*n1),I.forEach(({_el:r,_show:i,_size:a,_pos:n,side:p})=>{if(r!=null)if(i){let s=p===3||p===0?a:0,Z=p%2==1;k1(r,Z?"left":"top",n-s),k1(r,Z?"width":"height",a),k1(r,Z?"top":"left",Z?W1:c1),k1(r,Z?"height":"width",Z?P:q),O4(r,Y5)}else S2(r,Y5)}),f0=A3=y7=k7=b7=T7=P7=B7=w7=null,m2=1,Y3(!0),c1!=M3||W1!=k5||q!=U2||P!=b5){n3(!1);let r=q/U2,i=P/b5;if(i2&&!T5&&D.left>=0){D.left*=r,D.top*=i,l3&&X2(l3,U1(D.left),0,q,P),p3&&X2(p3,0,U1(D.top),q,P);for(let a=0;a<w2.length;a++){let n=w2[a];n!=null&&(o3[a]*=r,a3[a]*=i,X2(n,P2(o3[a]),P2(a3[a]),q,P))}}if(O1.show&&!S0&&O1.left>=0&&O1.width>0){O1.left*=r,O1.width*=r,O1.top*=i,O1.height*=i;for(let a in U7)k1(v3,a,O1[a])}M3=c1,k5=W1,U2=q,b5=P}Y1("setSize"),c0=!1}V5>0&&w5>0&&(l.clearRect(0,0,v.width,v.height),Y1("drawClear"),K.forEach(r=>r()),Y1("draw")),O1.show&&S0&&(w0(O1),S0=!1),i2&&T5&&(F5(null,!0,!1),T5=!1),C1.show&&C1.live&&y2&&(I7(),y2=!1),A||(A=!0,V.status=1,Y1("ready")),z3=!1,y0=!1}V.redraw=(r,i)=>{r3=i||!1,r!==!1?s5(R,w.min,w.max):d3()};function $7(r,i){let a=y[r];if(a.from==null){if(H2==0){let n=a.range(V,i.min,i.max,r);i.min=n[0],i.max=n[1]}if(i.min>i.max){let n=i.min;i.min=i.max,i.max=n}if(H2>1&&i.min!=null&&i.max!=null&&i.max-i.min<1e-16)return;r==R&&a.distr==2&&H2>0&&(i.min=N2(i.min,L[0]),i.max=N2(i.max,L[0]),i.min==i.max&&i.max++),N[r]=i,f7=!0,d3()}}V.setScale=$7;let _7,N7,l3,p3,n9,d9,m3,s3,l9,p9,g1,P1,m5=!1,V2=D.drag,K1=V2.x,q1=V2.y;i2&&(D.x&&(_7=T2(rV,h)),D.y&&(N7=T2(tV,h)),w.ori==0?(l3=_7,p3=N7):(l3=N7,p3=_7),g1=D.left,P1=D.top);let O1=V.select=N1({show:!0,over:!0,left:0,width:0,top:0,height:0},H.select),v3=O1.show?T2(MV,O1.over?h:c):null;function w0(r,i){if(O1.show){for(let a in r)O1[a]=r[a],a in U7&&k1(v3,a,r[a]);i!==!1&&Y1("setSelect")}}V.setSelect=w0;function jC(r){if(O[r].show)I1&&O4(R1[r],Y5);else if(I1&&S2(R1[r],Y5),i2){let a=i3?w2[0]:w2[r];a!=null&&X2(a,-10,-10,q,P)}}function s5(r,i,a){$7(r,{min:i,max:a})}function G2(r,i,a,n){i.focus!=null&&qC(r),i.show!=null&&O.forEach((p,s)=>{s>0&&(r==s||r==null)&&(p.show=i.show,jC(s),e==2?(s5(p.facets[0].scale,null,null),s5(p.facets[1].scale,null,null)):s5(p.scale,null,null),d3())}),a!==!1&&Y1("setSeries",r,i),n&&J3("setSeries",V,r,i)}V.setSeries=G2;function GC(r,i){N1(J[r],i)}function zC(r,i){r.fill=e1(r.fill||null),r.dir=o1(r.dir,-1),i=i??J.length,J.splice(i,0,r)}function QC(r){r==null?J.length=0:J.splice(r,1)}V.addBand=zC,V.setBand=GC,V.delBand=QC;function KC(r,i){O[r].alpha=i,i2&&w2[r]!=null&&(w2[r].style.opacity=i),I1&&R1[r]&&(R1[r].style.opacity=i)}let L5,v5,R5,x3={focus:!0};function qC(r){if(r!=R5){let i=r==null,a=j2.alpha!=1;O.forEach((n,p)=>{if(e==1||p>0){let s=i||p==0||p==r;n._focus=i?null:s,a&&KC(p,s?1:j2.alpha)}}),R5=r,a&&d3()}}I1&&t3&&o2(K6,d1,r=>{D._lock||(P5(r),R5!=null&&G2(null,x3,!0,_1.setSeries))});function z2(r,i,a){let n=y[i];a&&(r=r/n1-(n.ori==1?W1:c1));let p=q;n.ori==1&&(p=P,r=p-r),n.dir==-1&&(r=p-r);let s=n._min,Z=n._max,S=r/p,f=s+(Z-s)*S,k=n.distr;return k==3?F3(10,f):k==4?hV(f,n.asinh):k==100?n.bwd(f):f}function YC(r,i){let a=z2(r,R,i);return N2(a,L[0],z1,Q1)}V.valToIdx=r=>N2(r,L[0]),V.posToIdx=YC,V.posToVal=z2,V.valToPos=(r,i,a)=>y[i].ori==0?M(r,y[i],a?p2:q,a?x2:0):t(r,y[i],a?R2:P,a?O2:0),V.setCursor=(r,i,a)=>{g1=r.left,P1=r.top,F5(null,i,a)};function m9(r,i){k1(v3,P3,O1.left=r),k1(v3,n0,O1.width=i)}function s9(r,i){k1(v3,"top",O1.top=r),k1(v3,d0,O1.height=i)}let K3=w.ori==0?m9:s9,q3=w.ori==1?m9:s9;function JC(){if(I1&&C1.live)for(let r=e==2?1:0;r<O.length;r++){if(r==0&&g2)continue;let i=C1.values[r],a=0;for(let n in i)W2[r][a++].firstChild.nodeValue=i[n]}}function I7(r,i){if(r!=null&&(r.idxs?r.idxs.forEach((a,n)=>{m1[n]=a}):yV(r.idx)||m1.fill(r.idx),C1.idx=m1[0]),I1&&C1.live){for(let a=0;a<O.length;a++)(a>0||e==1&&!g2)&&XC(a,m1[a]);JC()}y2=!1,i!==!1&&Y1("setLegend")}V.setLegend=I7;function XC(r,i){let a=O[r],n=r==0&&Y==2?F2:L[r],p;g2?p=a.values(V,r,i)??l5:(p=a.value(V,i==null?null:n[i],r,i),p=p==null?l5:{_:p}),C1.values[r]=p}function F5(r,i,a){l9=g1,p9=P1,[g1,P1]=D.move(V,g1,P1),D.left=g1,D.top=P1,i2&&(l3&&X2(l3,U1(g1),0,q,P),p3&&X2(p3,0,U1(P1),q,P));let n,p=z1>Q1;L5=u1,v5=null;let s=w.ori==0?q:P,Z=w.ori==1?q:P;if(g1<0||H2==0||p){n=D.idx=null;for(let S=0;S<O.length;S++){let f=w2[S];f!=null&&X2(f,-10,-10,q,P)}t3&&G2(null,x3,!0,r==null&&_1.setSeries),C1.live&&(m1.fill(n),y2=!0)}else{let S,f,k;e==1&&(S=w.ori==0?g1:P1,f=z2(S,R),n=D.idx=N2(f,L[0],z1,Q1),k=E(L[0][n],w,s,0));let T=-10,B=-10,z=0,a1=0,t1=!0,H1="",j="";for(let $=e==2?1:0;$<O.length;$++){let y1=O[$],E1=m1[$],J1=E1==null?null:e==1?L[$][E1]:L[$][1][E1],s1=D.dataIdx(V,$,n,f),D1=s1==null?null:e==1?L[$][s1]:L[$][1][s1];if(y2=y2||D1!=J1||s1!=E1,m1[$]=s1,$>0&&y1.show){let u2=s1==null?-10:s1==n?k:E(e==1?L[0][s1]:L[$][0][s1],w,s,0),a2=D1==null?-10:G(D1,e==1?y[y1.scale]:y[y1.facets[1].scale],Z,0);if(t3&&D1!=null){let k2=w.ori==1?g1:P1,E2=j1(j2.dist(V,$,s1,a2,k2));if(E2<L5){let Q2=j2.bias;if(Q2!=0){let Z2=z2(k2,y1.scale),b2=D1>=0?1:-1,D2=Z2>=0?1:-1;D2==b2&&(D2==1?Q2==1?D1>=Z2:D1<=Z2:Q2==1?D1<=Z2:D1>=Z2)&&(L5=E2,v5=$)}else L5=E2,v5=$}}if(y2||i3){let k2,E2;w.ori==0?(k2=u2,E2=a2):(k2=a2,E2=u2);let Q2,Z2,b2,D2,K2,A2,c2=!0,E5=r2.bbox;if(E5!=null){c2=!1;let n2=E5(V,$);b2=n2.left,D2=n2.top,Q2=n2.width,Z2=n2.height}else b2=k2,D2=E2,Q2=Z2=r2.size(V,$);if(A2=r2.fill(V,$),K2=r2.stroke(V,$),i3)$==v5&&L5<=j2.prox&&(T=b2,B=D2,z=Q2,a1=Z2,t1=c2,H1=A2,j=K2);else{let n2=w2[$];n2!=null&&(o3[$]=b2,a3[$]=D2,V8(n2,Q2,Z2,c2),C8(n2,A2,K2),X2(n2,P2(b2),P2(D2),q,P))}}}}if(i3){let $=j2.prox,y1=R5==null?L5<=$:L5>$||v5!=R5;if(y2||y1){let E1=w2[0];E1!=null&&(o3[0]=T,a3[0]=B,V8(E1,z,a1,t1),C8(E1,H1,j),X2(E1,P2(T),P2(B),q,P))}}}if(O1.show&&m5)if(r!=null){let[S,f]=_1.scales,[k,T]=_1.match,[B,z]=r.cursor.sync.scales,a1=r.cursor.drag;if(K1=a1._x,q1=a1._y,K1||q1){let{left:t1,top:H1,width:j,height:$}=r.select,y1=r.scales[B].ori,E1=r.posToVal,J1,s1,D1,u2,a2,k2=S!=null&&k(S,B),E2=f!=null&&T(f,z);k2&&K1?(y1==0?(J1=t1,s1=j):(J1=H1,s1=$),D1=y[S],u2=E(E1(J1,B),D1,s,0),a2=E(E1(J1+s1,B),D1,s,0),K3(I2(u2,a2),j1(a2-u2))):K3(0,s),E2&&q1?(y1==1?(J1=t1,s1=j):(J1=H1,s1=$),D1=y[f],u2=G(E1(J1,z),D1,Z,0),a2=G(E1(J1+s1,z),D1,Z,0),q3(I2(u2,a2),j1(a2-u2))):q3(0,Z)}else j7()}else{let S=j1(l9-n9),f=j1(p9-d9);if(w.ori==1){let z=S;S=f,f=z}K1=V2.x&&S>=V2.dist,q1=V2.y&&f>=V2.dist;let k=V2.uni;k!=null?K1&&q1&&(K1=S>=k,q1=f>=k,!K1&&!q1&&(f>S?q1=!0:K1=!0)):V2.x&&V2.y&&(K1||q1)&&(K1=q1=!0);let T,B;K1&&(w.ori==0?(T=m3,B=g1):(T=s3,B=P1),K3(I2(T,B),j1(B-T)),q1||q3(0,Z)),q1&&(w.ori==1?(T=m3,B=g1):(T=s3,B=P1),q3(I2(T,B),j1(B-T)),K1||K3(0,s)),!K1&&!q1&&(K3(0,0),q3(0,0))}if(V2._x=K1,V2._y=q1,r==null){if(a){if(y9!=null){let[S,f]=_1.scales;_1.values[0]=S!=null?z2(w.ori==0?g1:P1,S):null,_1.values[1]=f!=null?z2(w.ori==1?g1:P1,f):null}J3(x4,V,g1,P1,q,P,n)}if(t3){let S=a&&_1.setSeries,f=j2.prox;R5==null?L5<=f&&G2(v5,x3,!0,S):L5>f?G2(null,x3,!0,S):v5!=R5&&G2(v5,x3,!0,S)}}y2&&(C1.idx=n,I7()),i!==!1&&Y1("setCursor")}let x5=null;Object.defineProperty(V,"rect",{get(){return x5==null&&Y3(!1),x5}});function Y3(r=!1){r?x5=null:(x5=h.getBoundingClientRect(),Y1("syncRect",x5))}function v9(r,i,a,n,p,s,Z){D._lock||m5&&r!=null&&r.movementX==0&&r.movementY==0||(W7(r,i,a,n,p,s,Z,!1,r!=null),r!=null?F5(null,!0,!0):F5(i,!0,!1))}function W7(r,i,a,n,p,s,Z,S,f){if(x5==null&&Y3(!1),P5(r),r!=null)a=r.clientX-x5.left,n=r.clientY-x5.top;else{if(a<0||n<0){g1=-10,P1=-10;return}let[k,T]=_1.scales,B=i.cursor.sync,[z,a1]=B.values,[t1,H1]=B.scales,[j,$]=_1.match,y1=i.axes[0].side%2==1,E1=w.ori==0?q:P,J1=w.ori==1?q:P,s1=y1?s:p,D1=y1?p:s,u2=y1?n:a,a2=y1?a:n;if(t1!=null?a=j(k,t1)?o(z,y[k],E1,0):-10:a=E1*(u2/s1),H1!=null?n=$(T,H1)?o(a1,y[T],J1,0):-10:n=J1*(a2/D1),w.ori==1){let k2=a;a=n,n=k2}}f&&(i==null||i.cursor.event.type==x4)&&((a<=1||a>=q-1)&&(a=K5(a,q)),(n<=1||n>=P-1)&&(n=K5(n,P))),S?(n9=a,d9=n,[m3,s3]=D.move(V,a,n)):(g1=a,P1=n)}let U7={width:0,height:0,left:0,top:0};function j7(){w0(U7,!1)}let x9,u9,Z9,c9;function S9(r,i,a,n,p,s,Z){m5=!0,K1=q1=V2._x=V2._y=!1,W7(r,i,a,n,p,s,Z,!0,!1),r!=null&&(o2(u4,f4,h9,!1),J3(z6,V,m3,s3,q,P,null));let{left:S,top:f,width:k,height:T}=O1;x9=S,u9=f,Z9=k,c9=T}function h9(r,i,a,n,p,s,Z){m5=V2._x=V2._y=!1,W7(r,i,a,n,p,s,Z,!1,!0);let{left:S,top:f,width:k,height:T}=O1,B=k>0||T>0,z=x9!=S||u9!=f||Z9!=k||c9!=T;if(B&&z&&w0(O1),V2.setScale&&B&&z){let a1=S,t1=k,H1=f,j=T;if(w.ori==1&&(a1=f,t1=T,H1=S,j=k),K1&&s5(R,z2(a1,R),z2(a1+t1,R)),q1)for(let $ in y){let y1=y[$];$!=R&&y1.from==null&&y1.min!=u1&&s5($,z2(H1+j,$),z2(H1,$))}j7()}else D.lock&&(D._lock=!D._lock,F5(i,!0,r!=null));r!=null&&(e3(u4,f4),J3(u4,V,g1,P1,q,P,null))}function CH(r,i,a,n,p,s,Z){if(D._lock)return;P5(r);let S=m5;if(m5){let f=!0,k=!0,T=10,B,z;w.ori==0?(B=K1,z=q1):(B=q1,z=K1),B&&z&&(f=g1<=T||g1>=q-T,k=P1<=T||P1>=P-T),B&&f&&(g1=g1<m3?0:q),z&&k&&(P1=P1<s3?0:P),F5(null,!0,!0),m5=!1}g1=-10,P1=-10,m1.fill(null),F5(null,!0,!0),S&&(m5=S)}function f9(r,i,a,n,p,s,Z){D._lock||(P5(r),O7(),j7(),r!=null&&J3(q6,V,g1,P1,q,P,null))}function g9(){I.forEach(UL),g7(V.width,V.height,!0)}J5(r7,R3,g9);let u3={};u3.mousedown=S9,u3.mousemove=v9,u3.mouseup=h9,u3.dblclick=f9,u3.setSeries=(r,i,a,n)=>{let p=_1.match[2];a=p(V,i,a),a!=-1&&G2(a,n,!0,!1)},i2&&(o2(z6,h,S9),o2(x4,h,v9),o2(Q6,h,r=>{P5(r),Y3(!1)}),o2(K6,h,CH),o2(q6,h,f9),P4.add(V),V.syncRect=Y3);let k0=V.hooks=H.hooks||{};function Y1(r,i,a){D7?Q3.push([r,i,a]):r in k0&&k0[r].forEach(n=>{n.call(null,V,i,a)})}(H.plugins||[]).forEach(r=>{for(let i in r.hooks)k0[i]=(k0[i]||[]).concat(r.hooks[i])});let O9=(r,i,a)=>a,_1=N1({key:null,setSeries:!1,filters:{pub:t8,sub:t8},scales:[R,O[1]?O[1].scale:null],match:[i8,i8,O9],values:[null,null]},D.sync);_1.match.length==2&&_1.match.push(O9),D.sync=_1;let y9=_1.key,G7=eC(y9);function J3(r,i,a,n,p,s,Z){_1.filters.pub(r,i,a,n,p,s,Z)&&G7.pub(r,i,a,n,p,s,Z)}G7.sub(V);function HH(r,i,a,n,p,s,Z){_1.filters.sub(r,i,a,n,p,s,Z)&&u3[r](null,i,a,n,p,s,Z)}V.pub=HH;function VH(){G7.unsub(V),P4.delete(V),y5.clear(),y4(r7,R3,g9),d.remove(),d1?.remove(),Y1("destroy")}V.destroy=VH;function z7(){Y1("init",H,L),e9(L||H.data,!1),N[R]?$7(R,N[R]):O7(),S0=O1.show&&(O1.width>0||O1.height>0),T5=y2=!0,g7(H.width,H.height)}return O.forEach(V9),I.forEach(BC),C?C instanceof HTMLElement?(C.appendChild(d),z7()):C(V,z7):z7(),V}G1.assign=N1;G1.fmtNum=_4;G1.rangeNum=t7;G1.rangeLog=a7;G1.rangeAsinh=D4;G1.orient=C3;G1.pxRatio=n1;G1.join=RV;G1.fmtDate=I4,G1.tzDate=GV;G1.sync=eC;{G1.addGap=yL,G1.clipGaps=d7;let H=G1.paths={points:aC};H.linear=nC,H.stepped=bL,H.bars=TL,H.spline=BL}var mC='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}';var x={cardName:{en:"Panel Instruments program",ja:"Panel Instruments プログラム"},cardDescription:{en:"Follow, run and edit a controller's firings.",ja:"コントローラの焼成を監視・運転・編集します。"},controller:{en:"Controller",ja:"コントローラ"},title:{en:"Title",ja:"タイトル"},hideEditor:{en:"Hide the editor",ja:"エディターを表示しない"},hideFirings:{en:"Hide past firings",ja:"焼成履歴を表示しない"},chooseController:{en:"Choose a program controller in this card's settings.",ja:"カードの設定でプログラムコントローラを選んでください。"},silent:{en:"Not answering",ja:"応答なし"},unknown:{en:"Unknown",ja:"不明"},temperature:{en:"Temperature",ja:"現在温度"},setpoint:{en:"Setpoint",ja:"設定温度"},rate:{en:"Rate",ja:"速度"},step:{en:"Step",ja:"ステップ"},left:{en:"{time} left",ja:"残り{time}"},finish:{en:"Finishes",ja:"終了予定"},pattern:{en:"Pattern",ja:"パターン"},patternNumber:{en:"Pattern {number}",ja:"パターン {number}"},name:{en:"Name",ja:"名前"},unnamed:{en:"Not in the library",ja:"ライブラリに未登録"},peak:{en:"Peak",ja:"最高温度"},length:{en:"Length",ja:"所要時間"},endless:{en:"Until it is stopped",ja:"停止するまで"},emptyPattern:{en:"This pattern has no steps.",ja:"このパターンにはステップがありません。"},askRun:{en:"Run pattern {number}?",ja:"パターン {number} を運転しますか？"},askAdvance:{en:"Skip the rest of step {step}?",ja:"ステップ {step} の残りを飛ばしますか？"},advanceBody:{en:"The program goes on with the next step at once. This can't be undone.",ja:"すぐに次のステップへ進みます。元には戻せません。"},askStop:{en:"Stop the firing?",ja:"焼成を停止しますか？"},stopBody:{en:"The controller goes to standby. The firing can't be resumed from here.",ja:"コントローラは待機状態になります。この位置から再開することはできません。"},planned:{en:"Planned",ja:"計画"},actual:{en:"Actual",ja:"実測"},original:{en:"Plan at the start",ja:"開始時の計画"},chart:{en:"Temperature over time, from {low} to {high}",ja:"温度の推移（{low}～{high}）"},editor:{en:"Schedule editor",ja:"スケジュールの編集"},loadFrom:{en:"Load from",ja:"読み込み元"},library:{en:"Library",ja:"ライブラリ"},file:{en:"File",ja:"ファイル"},clipboard:{en:"Clipboard",ja:"クリップボード"},load:{en:"Load",ja:"読み込む"},delete:{en:"Delete",ja:"削除"},deleteNamed:{en:"Delete {name}",ja:"{name} を削除"},askDelete:{en:"Delete from the library?",ja:"ライブラリから削除しますか？"},emptyLibrary:{en:"The library is empty. Save a schedule to see it here.",ja:"ライブラリは空です。スケジュールを保存すると、ここに表示されます。"},stepCount:{en:"Steps: {count}",ja:"{count} ステップ"},pasteTitle:{en:"Paste a schedule",ja:"スケジュールを貼り付け"},pasteHere:{en:"Rows from a spreadsheet with their headings, or a file's text",ja:"表計算ソフトの見出し付きの行、またはファイルの内容"},askUnit:{en:"Which unit is it in?",ja:"温度の単位はどちらですか？"},unitBody:{en:"This schedule doesn't say.",ja:"このスケジュールには単位が書かれていません。"},askDiscard:{en:"Replace your edit?",ja:"編集中の内容を置き換えますか？"},discardBody:{en:"It has not been saved or written.",ja:"編集中の内容は、保存も書き込みもされていません。"},replace:{en:"Replace",ja:"置き換える"},unit:{en:"Unit",ja:"単位"},target:{en:"Target",ja:"目標"},by:{en:"By",ja:"指定"},time:{en:"Time",ja:"時間"},forEver:{en:"For ever",ja:"無期限"},timeOrRate:{en:"Time or rate",ja:"時間・速度"},timeExample:{en:"h:mm",ja:"時:分"},wait:{en:"Wait",ja:"待ち"},waitHelp:{en:"Wait: the next step begins only when the temperature has caught up.",ja:"待ち：温度が追いつくまで、次のステップへ進みません。"},worksOutAs:{en:"Equals",ja:"換算"},ofStep:{en:"{what}, step {step}",ja:"ステップ {step} の{what}"},addStep:{en:"Add a step",ja:"ステップを追加"},insertStep:{en:"Insert a step before step {step}",ja:"ステップ {step} の前に挿入"},removeStep:{en:"Remove step {step}",ja:"ステップ {step} を削除"},arrange:{en:"Insert or remove",ja:"挿入・削除"},more:{en:"More settings",ja:"その他の設定"},start:{en:"Starts from",ja:"開始温度"},waitBand:{en:"Wait band",ja:"ウエイト値"},repeat:{en:"Repeats",ja:"繰り返し回数"},link:{en:"Go on with the next pattern",ja:"次のパターンへ続ける"},pidBlock:{en:"PID block",ja:"PIDブロック"},save:{en:"Save to library",ja:"ライブラリに保存"},saved:{en:"Saved as “{name}”.",ja:"「{name}」として保存しました。"},askOverwrite:{en:"Replace the schedule of this name?",ja:"同じ名前のスケジュールを置き換えますか？"},export:{en:"Export",ja:"エクスポート"},writeTo:{en:"Write to",ja:"書き込み先"},spill:{en:"Use the following patterns too",ja:"後続のパターンも使う"},review:{en:"Review and write",ja:"確認して書き込む"},comparing:{en:"Reading the controller…",ja:"コントローラを読み取っています…"},askWrite:{en:"Write to pattern {number}?",ja:"パターン {number} に書き込みますか？"},write:{en:"Write",ja:"書き込む"},writing:{en:"Writing to the controller…",ja:"コントローラに書き込んでいます…"},written:{en:"Written to pattern {number}.",ja:"パターン {number} に書き込みました。"},noDifferences:{en:"Pattern {number} already holds this schedule.",ja:"パターン {number} は、すでにこのスケジュールと同じです。"},differences:{en:"Differences",ja:"変更点"},rounded:{en:"Rounded to fit the controller",ja:"コントローラに合わせて丸めた値"},on:{en:"On",ja:"オン"},off:{en:"Off",ja:"オフ"},changeRunning:{en:"Change the firing that is running",ja:"運転中の焼成を変更する"},pastFirings:{en:"Past firings",ja:"焼成履歴"},noFirings:{en:"No firing has been logged yet.",ja:"焼成の記録はまだありません。"},showMore:{en:"Show more",ja:"さらに表示"},downloadCsv:{en:"Download CSV",ja:"CSVをダウンロード"}},v0={standby:{en:"Standby",ja:"待機中"},running:{en:"Running",ja:"運転中"},hold:{en:"On hold",ja:"ホールド中"},wait:{en:"Waiting",ja:"ウエイト中"},ended:{en:"Ended",ja:"終了"}},K4={run:{en:"Run",ja:"運転"},hold:{en:"Hold",ja:"ホールド"},resume:{en:"Resume",ja:"再開"},advance:{en:"Advance",ja:"アドバンス"},stop:{en:"Stop",ja:"停止"}},sC={running:v0.running,finished:{en:"Finished",ja:"完了"},stopped:{en:"Stopped",ja:"停止"},interrupted:{en:"Interrupted",ja:"中断"},unknown:{en:"End not seen",ja:"終了未確認"}},s7={hold:v0.hold,wait:v0.wait,gap:{en:"Not monitored",ja:"監視なし"},alarm:{en:"Alarm",ja:"警報"},edit:{en:"Pattern changed",ja:"パターン変更"}},vC={setpoint:x.target,time:x.time,wait:x.wait,pid_block:x.pidBlock,wait_band:x.waitBand,repeat:x.repeat,link:x.link};var v7="—";function M2(H,L,C,V=1){return L===null?v7:`${h5(H,L,V)} ${C??""}`}function x7(H,L){return L===null?X1(H.language,x.endless):$2(H,L)}function W3(H,L,C){return u`<div>
    <dt>${H}</dt>
    <dd>${L}${C?u`<small>${C}</small>`:""}</dd>
  </div>`}function u7(H,L){return H?.translation_key===L}var s2=A1`
  .stack { display: flex; flex-direction: column; gap: 12px; }
  .facts { display: flex; flex-wrap: wrap; gap: 12px 32px; margin: 0; }
  .facts dt, .facts small { display: block; color: var(--muted); font-size: 13px; }
  .facts dd { margin: 0; font-size: 20px; line-height: 28px; font-variant-numeric: tabular-nums; }
  .facts small { line-height: 18px; }
  label.check { flex-direction: row; align-items: center; gap: 6px; min-height: 36px; font-size: 14px; }
  input[type="checkbox"] { width: 18px; height: 18px; }
  summary { padding: 8px 0; font-weight: 500; cursor: pointer; }
  ul.plain { padding: 0; list-style: none; }
`;var GL=["original","planned","actual"],zL={original:[2,4],planned:[7,5],actual:[]},xC=86400,QL=[1,5,15,30,60,300,600,900,1800].concat([1,2,3,4,6,12].map(H=>H*3600)).concat([1,2,5,10,20,50,100,1e3].map(H=>H*xC));function uC(H,L){let C=Number.NEGATIVE_INFINITY;return[H.map(e=>(C=Math.max(e,C+.001),C)),L]}function q4(H,[L,C]=[[],[]]){return uC([...L,...H.map(([V])=>V)],[...C,...H.map(([,V])=>V)])}function KL(H,L){let C=Math.round(H),V=[Math.floor(C/60)%60,...L?[C%60]:[]];return[Math.floor(C/3600),...V.map(e=>String(e).padStart(2,"0"))].join(":")}var A5=class extends p1{constructor(){super(...arguments);this.curve=[];this.unit=null;this.pointed=null;this.look="";this.data=[[]];this.lines=[];this.resizing=new ResizeObserver(()=>this.plot?.setSize(this.size))}connectedCallback(){super.connectedCallback(),this.resizing.observe(this),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect(),this.plot?.destroy(),this.plot=void 0}willUpdate(C){if(this.hasUpdated&&!C.has("firing")&&!C.has("curve"))return;let V=this.tables();this.lines=GL.filter(e=>V[e]),this.data=G1.join(this.lines.map(e=>V[e]))}updated(){let{themes:C,locale:V}=this.hass,e=JSON.stringify([C.darkMode,V,this.lines,this.unit]);this.isConnected&&(!this.plot||e!==this.look?(this.look=e,this.plot?.destroy(),this.plot=new G1(this.options(),this.data,this.box)):this.plot.data!==this.data&&this.plot.setData(this.data))}render(){let[C,...V]=this.data,e=V.flat().filter(d=>typeof d=="number"),[M,t]=[Math.min,Math.max].map(d=>M2(this.hass,e.length?d(...e):null,this.unit)),o=C[this.pointed??-1],A=new Set(this.firing?.spans.map(d=>d.kind));return u`
      <div id="plot" role="img" aria-label=${this.say(x.chart,{low:M,high:t})}></div>
      <div class="row legend ${this.firing?"":"lone"}">
        ${this.lines.map((d,v)=>{let l=V[v]?.[this.pointed??-1];return u`<span>
            <i class=${d}></i>${this.say(x[d])}
            ${typeof l=="number"?u`<b>${M2(this.hass,l,this.unit)}</b>`:g}
          </span>`})}
        ${[...A].map(d=>u`<span><i class="span ${d}"></i>${this.say(s7[d])}</span>`)}
        ${o===void 0?g:u`<span class="muted">${this.timeLabel(o,1)}</span>`}
      </div>
    `}get size(){return{width:Math.max(this.box.clientWidth,100),height:this.box.clientHeight||200}}tables(){let{firing:C}=this;if(!C)return{planned:q4(this.curve)};let{time:V,planned:e,actual:M}=C.samples,t="ahead"in C;return{original:t?void 0:q4(C.plan),planned:q4(t?C.ahead:[],[V,e]),actual:uC(V,M)}}colour(C){return getComputedStyle(this.renderRoot.querySelector(C)??this).color}timeLabel(C,V){return this.firing?V>=xC?J2(this.hass,C,{month:"numeric",day:"numeric"}):J2(this.hass,C,{timeStyle:V<60?"medium":"short"}):KL(C,V<60)}options(){let C=o4(this.hass),V={stroke:"rgb(128 128 128 / 20%)",width:1},e={stroke:()=>this.colour("#plot"),font:`12px ${getComputedStyle(this).fontFamily}`,grid:V,ticks:{show:!1}};return{...this.size,padding:[10,24,0,0],legend:{show:!1},cursor:{y:!1,drag:{x:!1,y:!1},points:{show:!1}},scales:{x:{time:!!this.firing}},...C&&{tzDate:M=>G1.tzDate(new Date(M*1e3),C)},axes:[{...e,size:28,space:this.firing?76:56,...!this.firing&&{incrs:QL},values:(M,t,o,A,d)=>t.map(v=>this.timeLabel(v,d))},{...e,size:62,values:(M,t)=>t.map(o=>`${h5(this.hass,o,2)} ${this.unit??""}`)}],series:[{},...this.lines.map(M=>({stroke:()=>this.colour(`i.${M}`),width:M==="original"?1.5:2,dash:this.firing?zL[M].map(t=>t*devicePixelRatio):[],points:{show:!1}}))],hooks:{drawAxes:[M=>this.shadeSpans(M)],setCursor:[M=>{this.pointed=M.cursor.idx??null}]}}}shadeSpans(C){let{ctx:V,bbox:e}=C,M=t=>Math.min(Math.max(C.valToPos(t,"x",!0),e.left),e.left+e.width);V.save(),V.globalAlpha=.2;for(let{kind:t,start:o,end:A}of this.firing?.spans??[]){let d=A??this.firing?.samples.time.at(-1)??o;V.fillStyle=this.colour(`i.${t}`),V.fillRect(M(o),e.top,Math.max(M(d)-M(o),3),e.height)}V.restore()}};A5.styles=[v1,_0(mC),A1`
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
    `],W([h1({attribute:!1})],A5.prototype,"curve",2),W([h1({attribute:!1})],A5.prototype,"firing",2),W([h1({attribute:!1})],A5.prototype,"unit",2),W([i1()],A5.prototype,"pointed",2),W([K0("#plot")],A5.prototype,"box",2);x1("panel-instruments-chart",A5);var C5=c5(class extends Y2{constructor(H){if(super(H),H.type!==t5.PROPERTY&&H.type!==t5.ATTRIBUTE&&H.type!==t5.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!S6(H))throw Error("`live` bindings can only contain a single expression")}render(H){return H}update(H,[L]){if(L===e2||L===g)return L;let C=H.element,V=H.name;if(H.type===t5.PROPERTY){if(L===C[V])return e2}else if(H.type===t5.BOOLEAN_ATTRIBUTE){if(!!L===C.hasAttribute(V))return e2}else if(H.type===t5.ATTRIBUTE&&C.getAttribute(V)===L+"")return e2;return O3(H),L}});var qL={run:q7,hold:q9,resume:q7,advance:J9,stop:X9},YL={run:"primary",resume:"primary",stop:"danger"},O5=class extends p1{constructor(){super(...arguments);this.busy=0}render(){let{commands:C,selectable:V,pattern:e}=this.status,M=this.choosing??e;return u`<div class="stack">
      <div class="row" aria-busy=${this.busy>0}>
        ${C.includes("run")?u`<select aria-label=${this.say(x.pattern)} @change=${this.choose}>
                ${V.map(t=>u`<option value=${t} .selected=${C5(t===M)}>
                    ${this.say(x.patternNumber,{number:t})}
                  </option>`)}
              </select>`:g}
        ${C.map(t=>u`<button class=${YL[t]??""} @click=${()=>this.press(t)}>
            ${f1(qL[t])}${this.say(K4[t])}
          </button>`)}
      </div>
      ${this.failure?F1("problem",this.failure):g}
    </div>`}async choose(C){let V=Number(C.target.value);this.choosing=V,await this.work(()=>this.call("program/select",{pattern:V})),this.choosing===V&&(this.choosing=void 0)}async press(C){this.busy&&C!=="stop"||await this.work(async()=>{let V=await this.confirm(C);V&&await this.call("program/command",{command:C,...V})})}async confirm(C){let{pattern:V,step:e}=this.status,M=this.say(K4[C]);if(C==="run"){let t=await this.call("program/preview",{pattern:V}),o=this.say(x.askRun,{number:t.patterns.join(" → ")});return await t2(this,{title:o,body:this.renderPreview(t),action:M})&&{pattern:V,fingerprint:t.fingerprint}}if(C==="advance"){let t=this.say(x.askAdvance,{step:e??""});return await t2(this,{title:t,body:this.say(x.advanceBody),action:M})&&{pattern:V,step:e}}if(C==="stop"){let[t,o]=[this.say(x.askStop),this.say(x.stopBody)];return await t2(this,{title:t,body:o,action:M,danger:!0})&&{}}return{}}renderPreview({name:C,peak:V,unit:e,seconds:M}){if(V===null)return this.say(x.emptyPattern);let t=[[x.name,C??this.say(x.unnamed)],[x.peak,M2(this.hass,V,e)],[x.length,x7(this.hass,M)]];return u`<table>
      ${t.map(([o,A])=>u`<tr><th scope="row">${this.say(o)}</th><td>${A}</td></tr>`)}
    </table>`}async work(C){this.busy+=1,await this.attempt(C),this.busy-=1}call(C,V){return C2(this.hass,{type:C,device_id:this.deviceId,...V})}};O5.styles=[v1,s2,A1`
      @container (max-width: 480px) {
        :host { width: 100%; }
        .row > * { flex: 1 1 auto; }
        button { gap: 4px; padding: 0 8px; }
      }
    `],W([h1()],O5.prototype,"deviceId",2),W([h1({attribute:!1})],O5.prototype,"status",2),W([i1()],O5.prototype,"busy",2),W([i1()],O5.prototype,"choosing",2);x1("panel-instruments-controls",O5);var JL=150,Z7=class{constructor(L,C,V){this.host=L;this.command=C;this.occasion=V;L.addController(this)}hostUpdated(){let L=this.command(),C=JSON.stringify([L,this.occasion()]);C!==this.asked&&(this.asked=C,clearTimeout(this.timer),this.timer=window.setTimeout(()=>this.check(L,C),JL))}async check(L,C){let{hass:V}=this.host,e=await C2(V,L).catch(M=>D5(V,M));C===this.asked&&(typeof e=="string"?this.error=e:(this.error=void 0,this.value=e,e.curve.length&&(this.drawable=e)),this.host.requestUpdate())}};function c7(H={}){return{setpoint:String(H.setpoint??""),pace:H.hold?"hold":H.rate===void 0?"time":"rate",time:H.time?.replace(/^(\d+:\d\d):00$/,"$1")??"",rate:String(H.rate??""),wait:H.wait??!1,pid_block:H.pid_block}}function J4(H,L){return{name:H.name??"",unit:H.unit,rows:H.steps.length?H.steps.map(C=>c7(C)):[c7()],start:String(H.start??""),wait_band:String(H.wait_band??""),repeat:String(H.repeat??""),link:H.link??!1,pattern:L,spill:!1,unsaved:!1}}function X4({name:H,unit:L,rows:C,start:V,wait_band:e,repeat:M,link:t}){let o=C.map(({setpoint:A,pace:d,wait:v,pid_block:l,...m})=>({setpoint:A,[d]:d==="hold"||m[d],wait:v,pid_block:l}));return{name:H,unit:L,steps:o,start:V,wait_band:e,repeat:M,link:t}}var ZC=new Map,Y4=new Set,S7=class{constructor(L){this.host=L;L.addController(this)}hostConnected(){Y4.add(this.host),this.host.requestUpdate()}hostDisconnected(){Y4.delete(this.host)}get value(){return ZC.get(this.host.deviceId)??{}}update(L){ZC.set(this.host.deviceId,{...this.value,...L});for(let C of Y4)C.requestUpdate()}};var x0=class extends p1{render(){let{notes:L,patterns:C,differences:V,rounded:e}=this.review,M=e.map(({exact:t,written:o,...A})=>({...A,old:t,new:o}));return u`<div class="stack" tabindex="0" role="group" aria-label=${this.say(x.differences)}>
      ${L.length?F1("info",L.map(t=>u`<p>${t}</p>`)):g}
      ${C.map(t=>this.renderTable(this.say(x.patternNumber,{number:t}),V.filter(({pattern:o})=>o===t)))}
      ${this.renderTable(this.say(x.rounded),M)}
    </div>`}renderTable(L,C){if(!C.length)return g;let V=new Set(C.map(({step:e})=>e));return u`<section>
      <h3>${L}</h3>
      <table>
        ${[...V].map(e=>u`<tr>
            <th scope="row">${e?`${this.say(x.step)} ${e}`:this.say(x.pattern)}</th>
            <td><div>${C.filter(M=>M.step===e).map(M=>this.renderChange(M))}</div></td>
          </tr>`)}
      </table>
    </section>`}renderChange({field:L,old:C,new:V}){let e=vC[L];return u`<span class="muted">${e?this.say(e):L}</span>
      <span><span class="muted">${this.shown(L,C)} →</span> <b>${this.shown(L,V)}</b></span>`}shown(L,C){return typeof C=="boolean"?this.say(C?x.on:x.off):typeof C=="string"?C==="hold"?this.say(x.forEver):C:L==="setpoint"||L==="wait_band"?M2(this.hass,C,this.review.unit,3):String(C)}};x0.styles=[v1,s2,A1`
      .stack { max-height: calc(100dvh - 300px); min-height: 80px; overflow-y: auto; }
      th { width: 1%; white-space: nowrap; vertical-align: baseline; }
      th, td { padding: 6px 12px 6px 0; }
      td div { display: grid; grid-template-columns: minmax(4em, auto) 1fr; gap: 0 12px; }
      b { font-weight: 500; }
      p + p { margin-top: 6px; }
    `],W([h1({attribute:!1})],x0.prototype,"review",2);x1("panel-instruments-differences",x0);var XL=2e6;function Ce(H){return new Promise((L,C)=>{let V=new FileReader;V.onload=()=>L(String(V.result).split(",")[1]??""),V.onerror=()=>C(V.error),V.readAsDataURL(H.slice(0,XL))})}var n5=class extends p1{constructor(){super(...arguments);this.reading=!1}render(){let C=(V,e,M,t)=>u`<button aria-expanded=${t??g} @click=${()=>this.attempt(async()=>M())}>
        ${f1(e)}${this.say(V)}
      </button>`;return u`<div class="stack">
      <div class="row sources" role="group" aria-labelledby="label">
        <span id="label" class="muted">${this.say(x.loadFrom)}</span>
        ${C(x.library,$9,()=>this.toggleLibrary(),!!this.library)}
        ${C(x.file,j9,()=>this.picker.click())}
        ${C(x.clipboard,I9,()=>this.fromClipboard())}
        ${C(x.controller,K9,()=>this.fromController())}
        <input type="file" hidden @change=${()=>this.attempt(()=>this.fromFile())} />
      </div>
      ${this.renderLibrary()}
      ${this.reading?F1("info",this.say(x.comparing)):g}
      ${this.failure?F1("problem",this.failure):g}
    </div>`}renderLibrary(){return this.library?this.library.length?u`<ul class="plain">
      ${this.library.map(C=>{let V=C.name??"",e=this.say(x.deleteNamed,{name:V});return u`<li>
          <button class="plain grow" @click=${()=>this.deliver({schedule:C,notes:[]})}>
            ${V}<small class="muted">${this.say(x.stepCount,{count:C.steps.length})}</small>
          </button>
          ${this.status.may_save?u`<button class="plain" aria-label=${e} title=${e}
                  @click=${()=>this.attempt(()=>this.deleteSchedule(V))}>${f1(W9)}</button>`:g}
        </li>`})}
    </ul>`:F1("info",this.say(x.emptyLibrary)):g}async toggleLibrary(){this.library=this.library?void 0:await this.listSchedules()}async listSchedules(){let C=`${B1}.list_schedules`;return(await e5(this.hass,C,{},!0)).schedules}async deleteSchedule(C){let[V,e]=[this.say(x.askDelete),this.say(x.delete)];await t2(this,{title:V,body:C,action:e,danger:!0})&&(await e5(this.hass,`${B1}.delete_schedule`,{name:C}),this.library=await this.listSchedules())}async fromFile(){let C=this.picker.files?.[0];this.picker.value="",C&&await this.read(C,C.name.replace(/\.\w+$/,""))}async fromClipboard(){let C=await t2(this,{title:this.say(x.pasteTitle),body:u`<label>${this.say(x.pasteHere)}<textarea name="text" rows="8" wrap="off" required></textarea></label>`,action:this.say(x.load)});C&&await this.read(new Blob([String(C.get("text"))]))}async read(C,V){let e={type:"program/import",language:this.hass.language,file:await Ce(C)},M=await C2(this.hass,e).catch(async t=>{if(!u7(t,"schedule_needs_unit"))throw t;let o=await this.askUnit();return o?C2(this.hass,{...e,unit:o}):void 0});M&&(M.schedule.name??=V,this.deliver(M))}async askUnit(){return(await t2(this,{title:this.say(x.askUnit),body:u`<p>${this.say(x.unitBody)}</p>
        <div class="row" role="radiogroup" aria-label=${this.say(x.unit)}>
          ${["°C","°F"].map(V=>u`<label class="grow" style="flex-direction: row; font-size: 16px"><input type="radio" name="unit" value=${V} required />${V}</label>`)}
        </div>`,action:this.say(x.load)}))?.get("unit")}async fromController(){let C=await t2(this,{title:`${this.say(x.loadFrom)}: ${this.say(x.controller)}`,body:u`<label>${this.say(x.pattern)}<select name="pattern">
        ${this.status.patterns.map(e=>u`<option ?selected=${e===this.status.pattern}>${e}</option>`)}
      </select></label>`,action:this.say(x.load)});if(!C)return;let V=Number(C.get("pattern"));this.reading=!0;try{let e={type:"program/load",device_id:this.deviceId,pattern:V};this.deliver({...await C2(this.hass,e),pattern:V})}finally{this.reading=!1}}deliver(C){this.library&&this.renderRoot.querySelector("button")?.focus(),this.library=void 0,this.dispatchEvent(new CustomEvent("loaded",{detail:C}))}};n5.styles=[v1,s2,A1`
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
    `],W([h1()],n5.prototype,"deviceId",2),W([h1({attribute:!1})],n5.prototype,"status",2),W([i1()],n5.prototype,"library",2),W([i1()],n5.prototype,"reading",2),W([K0("input[type=file]")],n5.prototype,"picker",2);x1("panel-instruments-sources",n5);var cC={time:x.time,rate:x.rate,hold:x.forEver},H3=class extends p1{constructor(){super(...arguments);this.rows=[];this.unit=null}render(){return u`<div class="stack">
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
        <tbody>${this.rows.map((C,V)=>this.renderRow(C,V))}</tbody>
      </table>
      <div class="row">
        <button id="add" @click=${()=>this.insert(this.rows.length)}>
          ${f1(Y7)}${this.say(x.addStep)}
        </button>
        <p class="muted">${this.say(x.waitHelp)}</p>
      </div>
    </div>`}renderRow(C,V){let e=V+1,M=m=>this.say(x.ofStep,{what:this.say(m),step:e}),t=this.problemOf(C,e),o=m=>this.change(this.rows.with(V,{...C,...m})),A=(m,c,h)=>{let b=t&&t.field==="setpoint"==(m==="setpoint");return u`<input
        type="text"
        autocomplete="off"
        aria-label=${M(c)}
        aria-invalid=${b?"true":"false"}
        aria-describedby=${b?`problem-${e}`:g}
        placeholder=${h}
        .value=${C5(C[m])}
        @input=${F=>o({[m]:F.target.value})}
      />`},d=`${this.unit??""}/h`,v=C.pace==="time"?this.say(x.timeExample):d,l=(m,c,h)=>{let b=this.say(m,{step:e});return u`<button class="plain" aria-label=${b} title=${b} @click=${h}>${f1(c)}</button>`};return u`
      <tr class="step">
        <th scope="row">${e}</th>
        <td>${A("setpoint",x.target,this.unit??"")}</td>
        <td>
          <select
            aria-label=${M(x.by)}
            @change=${m=>o({pace:m.target.value})}
          >
            ${Object.entries(cC).map(([m,c])=>u`<option value=${m} .selected=${C5(m===C.pace)}>${m==="rate"?d:this.say(c)}</option>`)}
          </select>
        </td>
        <td>${C.pace==="hold"?g:A(C.pace,cC[C.pace],v)}</td>
        <td class="result">${this.otherPace(C,V)}</td>
        <td class="wait">
          <input
            type="checkbox"
            aria-label=${M(x.wait)}
            .checked=${C5(C.wait)}
            @change=${()=>o({wait:!C.wait})}
          />
        </td>
        <td class="arrange">${l(x.insertStep,Y7,()=>this.insert(V))}${l(x.removeStep,N9,()=>this.removeRow(V))}</td>
      </tr>
      ${t?u`<tr><td></td><td class="error" colspan="5" id="problem-${e}">${t.message}</td></tr>`:g}
    `}problemOf(C,V){if(C.setpoint||C.time||C.rate)return this.checked?.problems.find(e=>e.step===V)}otherPace(C,V){let{seconds:e=null,rate:M=null}=this.checked?.paces[V]??{};return C.pace==="rate"?e===null?"":$2(this.hass,e):M?M2(this.hass,M,`${this.unit}/h`,0):""}async insert(C){let V=this.rows[C-1]?.pace==="rate"?"rate":"time";this.change(this.rows.toSpliced(C,0,{...c7(),pace:V})),await this.updateComplete,this.renderRoot.querySelectorAll("tr.step")[C]?.querySelector("input")?.focus()}removeRow(C){this.change(this.rows.toSpliced(C,1)),C===this.rows.length&&this.renderRoot.querySelector("#add")?.focus()}change(C){this.rows=C,this.dispatchEvent(new CustomEvent("rows-changed",{detail:C}))}};H3.styles=[v1,s2,A1`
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
    `],W([h1({attribute:!1})],H3.prototype,"rows",2),W([h1({attribute:!1})],H3.prototype,"unit",2),W([h1({attribute:!1})],H3.prototype,"checked",2);x1("panel-instruments-steps",H3);var He={start:x.start,wait_band:x.waitBand,repeat:x.repeat},U3=class extends p1{constructor(){super(...arguments);this.kept=new S7(this);this.checker=new Z7(this,()=>this.command("program/check"),()=>[this.hass.connected,this.status.online,this.status.unit])}get draft(){let{unit:C,pattern:V}=this.status;return this.kept.value.draft??J4({unit:C??"°C",steps:[]},V??1)}render(){let{draft:C,hass:V,status:e}=this,M=this.checker.value,t=M?.problems.filter(({step:o,field:A})=>!o&&!A)??[];return u`<div class="stack">
      <panel-instruments-sources .hass=${V} .deviceId=${this.deviceId} .status=${e}
        @loaded=${o=>this.load(o.detail)}></panel-instruments-sources>
      <div class="panes">
        <div class="stack">
          <div class="row fields">
            ${this.renderField("name",x.name)}
            ${this.renderChoice(x.unit,new Set(["°C","°F",C.unit,e.unit]),C.unit,o=>this.edit({unit:o}))}
          </div>
          <panel-instruments-steps .hass=${V} .rows=${C.rows} .unit=${C.unit} .checked=${M}
            @rows-changed=${o=>this.edit({rows:o.detail})}></panel-instruments-steps>
          ${this.renderMore()}
        </div>
        ${this.renderPreview()}
      </div>
      ${t.map(({message:o})=>F1("warning",o))}
      ${this.checker.error&&V.connected?F1("problem",this.checker.error):g}
      ${this.renderActions()} ${this.renderActivity()}
    </div>`}renderPreview(){let C=this.checker.drawable;return C?u`<div class="stack preview">
      <dl class="facts">
        ${W3(this.say(x.peak),M2(this.hass,C.peak,C.unit))}
        ${W3(this.say(x.length),x7(this.hass,C.seconds))}
      </dl>
      <panel-instruments-chart .hass=${this.hass} .curve=${C.curve} .unit=${C.unit}></panel-instruments-chart>
    </div>`:g}renderMore(){let C=this.checker.value?.problems.find(({step:V,field:e})=>!V&&e);return u`<details ?open=${!!C||this.draft.link||this.isMoreOpen}>
      <summary class="muted">${this.say(x.more)}</summary>
      <div class="row fields more">
        ${Object.entries(He).map(([V,e])=>this.renderField(V,e,C?.field===V))}
        ${this.renderSwitch("link",x.link)}
      </div>
      <p id="problem" class="error">${C?.message}</p>
    </details>`}get isMoreOpen(){return this.renderRoot.querySelector("details")?.open??!1}renderActions(){let{draft:C,status:V}=this,e=this.checker.value,M=C.spill||(e?.patterns??1)>1;return u`<div class="row fields">
      ${V.may_save?u`<button @click=${()=>this.run(()=>this.save())}>${this.say(x.save)}</button>`:g}
      <button ?disabled=${!e?.schedule} @click=${this.exportFile}>${this.say(x.export)}</button>
      <div class="row fields write">
        ${M?this.renderSwitch("spill",x.spill):g}
        ${this.renderChoice(x.writeTo,V.patterns,C.pattern,t=>this.kept.update({draft:{...C,pattern:Number(t)}}),t=>this.say(x.patternNumber,{number:t}))}
        <button class="primary" @click=${()=>this.run(()=>this.write())}>${this.say(x.review)}</button>
      </div>
    </div>`}renderReview(C){let V=u`<label style="flex-direction: row; color: inherit; font: inherit">
      <input type="checkbox" name="overwrite_running" required />${this.say(x.changeRunning)}
    </label>`;return u`<panel-instruments-differences .hass=${this.hass} .review=${C}></panel-instruments-differences>
      ${C.running?F1("warning",V):g}`}renderActivity(){let{activity:C}=this.kept.value;if(!C)return g;let{tone:V,text:e}=C;if(V!=="busy")return F1(V,e);let[M,t]=this.status.progress??[],o=u`<progress aria-label=${e} value=${M??g} max=${t||1}></progress>`;return F1("info",u`${e}${o}`)}renderField(C,V,e=!1){return u`<label class=${C==="name"?"grow":""}>${this.say(V)}<input
      type="text"
      autocomplete="off"
      aria-invalid=${e}
      aria-describedby=${e?"problem":g}
      .value=${C5(this.draft[C])}
      @input=${M=>this.edit({[C]:M.target.value})}
    /></label>`}renderSwitch(C,V){let e=this.draft[C];return u`<label class="check">
      <input type="checkbox" .checked=${C5(e)} @change=${()=>this.edit({[C]:!e})} />${this.say(V)}
    </label>`}renderChoice(C,V,e,M,t=String){return u`<label>${this.say(C)}<select
      aria-label=${this.say(C)}
      @change=${o=>M(o.target.value)}
    >
      ${[...V].map(o=>o===null?g:u`<option value=${o} .selected=${C5(o===e)}>${t(o)}</option>`)}
    </select></label>`}get isBusy(){return this.kept.value.activity?.tone==="busy"}edit(C){let V=this.isBusy?this.kept.value.activity:void 0;this.kept.update({draft:{...this.draft,...C,unsaved:!0},activity:V})}async load({schedule:C,notes:V,pattern:e}){let[M,t]=[this.say(x.askDiscard),this.say(x.discardBody)],o=this.say(x.replace);this.draft.unsaved&&!await t2(this,{title:M,body:t,action:o,danger:!0})||(this.checker.drawable=void 0,this.kept.update({draft:J4(C,e??this.draft.pattern)}),this.isBusy||this.report("info",V.join(" ")))}report(C,V){this.kept.update({activity:V?{tone:C,text:V}:void 0})}async run(C){if(!this.isBusy)try{this.report("info",await C())}catch(V){this.report("problem",await D5(this.hass,V))}}markSafe(C){C===this.draft&&this.kept.update({draft:{...C,unsaved:!1}})}async save(){let{draft:C}=this,V=e=>e5(this.hass,`${B1}.save_schedule`,{name:C.name,schedule:X4(C),overwrite:e});try{await V(!1)}catch(e){if(!u7(e,"schedule_exists"))throw e;let[M,t]=[this.say(x.askOverwrite),this.say(x.replace)];if(!await t2(this,{title:M,body:C.name,action:t,danger:!0}))return;await V(!0)}return this.markSafe(C),this.say(x.saved,{name:C.name})}async write(){let{draft:C,hass:V}=this,e=this.command("program/review");this.report("busy",this.say(x.comparing));let M=await C2(V,e),t=M.patterns.join(", "),o=d=>C2(V,{...e,type:"program/write",fingerprint:M.fingerprint,overwrite_running:d});if(!M.differences.length)return await o(!1),this.say(x.noDifferences,{number:t});this.report("info");let A=await t2(this,{title:this.say(x.askWrite,{number:t}),body:this.renderReview(M),action:this.say(x.write),danger:M.running});if(A)return this.report("busy",this.say(x.writing)),await o(A.has("overwrite_running")),this.markSafe(C),this.say(x.written,{number:t})}exportFile(){let C=JSON.stringify(this.checker.value?.schedule,null,2),V=document.createElement("a");V.href=`data:application/json;charset=utf-8,${encodeURIComponent(C)}`,V.download=`${this.draft.name||"schedule"}.json`,V.click()}command(C){let{pattern:V,spill:e}=this.draft,{language:M}=this.hass;return{type:C,device_id:this.deviceId,schedule:X4(this.draft),pattern:V,spill:e,language:M}}};U3.styles=[v1,s2,A1`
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
    `],W([h1()],U3.prototype,"deviceId",2),W([h1({attribute:!1})],U3.prototype,"status",2);x1("panel-instruments-editor",U3);var Ve=10,d5=class extends p1{constructor(){super(...arguments);this.limit=Ve;this.opened={}}willUpdate(C){(["deviceId","running","limit"].some(e=>C.has(e))||!this.hasUpdated)&&this.attempt(()=>this.readList())}render(){let{firings:C}=this,V=this.failure?g:u`<p class="muted">${this.say($1.loading)}</p>`;return u`<div class="stack">
      ${this.failure?F1("problem",this.failure):g}
      ${C?u`<div>${y3(C,({id:e})=>e,this.renderFiring.bind(this))}</div>`:V}
      ${C?.length===0?u`<p class="muted">${this.say(x.noFirings)}</p>`:g}
      ${C?.length===this.limit?u`<div><button @click=${this.showMore}>${this.say(x.showMore)}</button></div>`:g}
    </div>`}renderFiring({id:C,name:V,pattern:e,started:M,duration:t,peak:o,unit:A,outcome:d}){let{hass:v}=this,l=this.opened[C],m=[z5(v,M),$2(v,t),M2(v,o,A)];return u`<details @toggle=${c=>c.newState==="open"&&this.attempt(()=>this.readOne(C))}>
      <summary><span>
        <b>${V??this.say(x.patternNumber,{number:e})}</b>
        <span class=${d==="interrupted"?"error":""}>${this.say(sC[d])}</span>
        <span class="muted">${m.join(" · ")}</span>
      </span></summary>
      ${l?u`<div class="stack">
              <panel-instruments-chart .hass=${v} .firing=${l} .unit=${A}></panel-instruments-chart>
              ${l.spans.length?u`<ul class="plain">${l.spans.map(c=>this.renderSpan(c))}</ul>`:g}
              <div>
                <button @click=${()=>this.attempt(()=>S3(v,`firings/${C}.csv`))}>
                  ${f1(h3)}${this.say(x.downloadCsv)}
                </button>
              </div>
            </div>`:g}
    </details>`}renderSpan({kind:C,start:V,end:e,text:M}){let t=e&&e>V?` (${$2(this.hass,e-V)})`:"";return u`<li>
      <span class="muted">${J2(this.hass,V,{timeStyle:"short"})}</span>
      ${this.say(s7[C])}${M?`: ${M}`:""}${t}
    </li>`}showMore(){this.limit*=2}async readList(){let C={type:"program/firings",device_id:this.deviceId,limit:this.limit};this.firings=await C2(this.hass,C)}async readOne(C){let V={type:"program/firing",device_id:this.deviceId,firing_id:C},e=await C2(this.hass,V);this.opened={...this.opened,[C]:e}}};d5.styles=[v1,s2,A1`
      :host { padding-inline-start: 12px; }
      details + details { border-top: 1px solid var(--divider-color); }
      summary { font-weight: 400; }
      summary > span { display: inline-flex; flex-wrap: wrap; gap: 0 16px; width: calc(100% - 24px); vertical-align: top; }
      summary b { flex: 1 1 160px; font-weight: 500; overflow-wrap: anywhere; }
      details > .stack { padding-bottom: 12px; }
      li { font-size: 13px; overflow-wrap: anywhere; }
    `],W([h1()],d5.prototype,"deviceId",2),W([h1()],d5.prototype,"running",2),W([i1()],d5.prototype,"limit",2),W([i1()],d5.prototype,"firings",2),W([i1()],d5.prototype,"opened",2);x1("panel-instruments-past-firings",d5);var SC="panel-instruments-program",fC=["PCB1","PCD-33A"],hC={device_id:x.controller,title:x.title,hide_editor:x.hideEditor,hide_firings:x.hideFirings},h7=new Set;function gC(H,L){let{platform:C,device_id:V=""}=H.entities[L]??{};return C===B1&&fC.includes(H.devices[V]?.model??"")?V:void 0}var u0=class extends p1{constructor(){super(...arguments);this.config={};this.status=new c3(this,()=>{let{device_id:C}=this.config;return C?{type:"program/subscribe",device_id:C}:void 0},(C,V)=>({...V,...C}))}static getConfigForm(){return{schema:[{name:"device_id",required:!0,selector:{device:{filter:fC.map(V=>({integration:B1,model:V}))}}},{name:"title",selector:{text:{}}},{name:"hide_editor",selector:{boolean:{}}},{name:"hide_firings",selector:{boolean:{}}}],computeLabel:({name:V})=>hC[V]&&u5(hC[V])}}static getStubConfig(C){return{device_id:Object.keys(C.entities).map(e=>gC(C,e)).find(Boolean)}}setConfig(C){this.config=C}getCardSize(){return 10}getGridOptions(){return{columns:"full",min_columns:12}}render(){let{device_id:C,title:V}=this.config;if(!C)return u`<div class="card">${F1("info",this.say(x.chooseController))}</div>`;let e=this.status.value,M=!!(this.hass.connected&&this.status.current&&e?.online);return u`<div class="card">
      <header>
        <div class="grow">
          <h2>${V||L2(this.hass,C)}</h2>
          ${e?.pattern?u`<p class="muted">${this.patternTitle(e.pattern,e.name)}</p>`:g}
        </div>
        ${e?this.renderState(e,M):g}
      </header>
      ${this.renderProblem(this.status)}
      ${e?W6(C,this.renderBody(C,e,M)):g}
      ${e||this.status.error?g:u`<p class="muted">${this.say($1.loading)}</p>`}
    </div>`}patternTitle(C,V){return[this.say(x.patternNumber,{number:C}),V].filter(Boolean).join(" · ")}renderState({state:C,online:V},e){let M=e?C:null,t=M?v0[M]:V?x.unknown:x.silent;return u`<span class="state ${M??"silent"}" role="status">${this.say(t)}</span>`}renderBody(C,V,e){let{hass:M,config:t}=this,{firing:o,curve:A,may_control:d}=V,v=u`<panel-instruments-controls .hass=${M} .deviceId=${C} .status=${V}></panel-instruments-controls>`,l=u`<panel-instruments-chart .hass=${M} .firing=${o} .curve=${A}
      .unit=${o?o.unit:V.unit}></panel-instruments-chart>`,m=u`<panel-instruments-editor .hass=${M} .deviceId=${C} .status=${V}></panel-instruments-editor>`,c=u`<panel-instruments-past-firings .hass=${M} .deviceId=${C} .running=${o&&`${o.id} ${o.name}`}></panel-instruments-past-firings>`;return u`
      <div class="now">${this.renderFacts(V,e)}${d&&e?v:g}</div>
      ${o||A.length?l:g}
      ${d&&!t.hide_editor?this.renderSection(C,x.editor,m):g}
      ${t.hide_firings?g:this.renderSection(C,x.pastFirings,c)}
    `}renderFacts(C,V){let{hass:e}=this,{unit:M,decimals:t,step:o,step_remaining:A,firing:d}=C,v=(h,b,F)=>V?W3(this.say(h),b,F):W3(this.say(h),v7),l=h=>h===null?void 0:this.say(x.left,{time:$2(e,h)}),m=d?.end??null,c=m&&J2(e,m,{weekday:"short",hour:"numeric",minute:"2-digit"});return u`<dl class="facts">
      ${v(x.temperature,M2(e,C.pv,M,t))}
      ${o||d?[v(x.setpoint,M2(e,C.setpoint,M,t)),v(x.rate,M2(e,d?.rate??null,`${M??""}/h`,0)),v(x.step,String(o??v7),l(A)),v(x.finish,c||this.say(x.unknown),l(m&&m-Date.now()/1e3))]:g}
    </dl>`}renderSection(C,V,e){let M=`${C} ${V.en}`,t=o=>{o.newState==="open"?h7.add(M):h7.delete(M),this.requestUpdate()};return u`<details ?open=${h7.has(M)} @toggle=${t}>
      <summary>${this.say(V)}</summary>
      ${h7.has(M)?e:g}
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
    `],W([i1()],u0.prototype,"config",2);b0(SC,u0,{name:x.cardName,description:x.cardDescription,getEntitySuggestion(H,L){let C=gC(H,L);return C?{config:{type:`custom:${SC}`,device_id:C}}:null}});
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
