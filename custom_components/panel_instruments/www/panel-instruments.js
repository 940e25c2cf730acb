var XC=Object.defineProperty;var CH=Object.getOwnPropertyDescriptor;var W=(H,L,C,V)=>{for(var M=V>1?void 0:V?CH(L,C):L,e=H.length-1,t;e>=0;e--)(t=H[e])&&(M=(V?t(L,C,M):t(M))||M);return V&&M&&XC(L,C,M),M};var E1="panel_instruments";function r2(H,L){let C=H.devices[L];return C?.name_by_user??C?.name??""}function HH(H){history.pushState(null,"",H),window.dispatchEvent(new CustomEvent("location-changed",{detail:{replace:!1}}))}function Z3(H){H.ctrlKey||H.metaKey||H.shiftKey||(H.preventDefault(),HH(H.currentTarget.href))}function C0(H){return H.connected&&H.config.components.includes(E1)}function G7(H){return H.startsWith("ja")?"ja":"en"}function $1(H,L,C={}){return L[G7(H)].replace(/\{(\w+)\}/g,(M,e)=>String(C[e]??M))}function u5(H){return $1(document.documentElement.lang,H)}var _1={cancel:{en:"Cancel",ja:"キャンセル"},loading:{en:"Loading…",ja:"読み込み中…"},disconnected:{en:"No connection to Home Assistant. What is shown may be out of date.",ja:"Home Assistant に接続できません。表示は最新でない可能性があります。"},notRunning:{en:"Panel Instruments is not running.",ja:"Panel Instruments が動作していません。"},unauthorized:{en:"You don't have permission to do that.",ja:"この操作を行う権限がありません。"},seconds:{en:"{s} s",ja:"{s}秒"},minutes:{en:"{m} min",ja:"{m}分"},hours:{en:"{h} h {m} min",ja:"{h}時間{m}分"},days:{en:"{d} d {h} h",ja:"{d}日{h}時間"}};var VH=3e3,O9=3;function y9(H){return{...H,type:`${E1}/${H.type}`}}function C2(H,L){return H.connection.sendMessagePromise(y9(L))}async function M5(H,L,C,V=!1){let[M,e]=L.split(".");return(await H.connection.sendMessagePromise({type:"call_service",domain:M,service:e,service_data:C,return_response:V})).response}async function E5(H,L){let C=L?.error??L??{};if(!H.connected||L===O9||C.code===O9)return $1(H.language,_1.disconnected);let{translation_domain:V,translation_key:M}=C;if(V&&M){let e=await H.loadBackendTranslation("exceptions",V).catch(()=>{}),t=`component.${V}.exceptions.${M}.message`,o=e?.(t,C.translation_placeholders);if(o)return o}return C.code==="unknown_command"?$1(H.language,_1.notRunning):C.code==="unauthorized"||C.message==="Unauthorized"?$1(H.language,_1.unauthorized):C.message??String(L)}async function k9(H,L){let C=await H.connection.sendMessagePromise({type:"auth/sign_path",path:`/api/${E1}/${L}`,expires:60});return H.hassUrl(C.path)}async function w9(H,L){let C=window.open();try{let V=await k9(H,L);C?C.location.href=V:location.href=V}catch(V){throw C?.close(),V}}async function S3(H,L,C=""){let V=document.createElement("a");V.href=await k9(H,L),V.download=C,V.click()}var c3=class{constructor(L,C,V=M=>M){this.host=L;this.command=C;this.merge=V;this.current=!1;this.attached=!1;L.addController(this)}hostConnected(){this.attached=!0,this.host.requestUpdate()}hostDisconnected(){this.attached=!1,this.close()}hostUpdate(){let{hass:L}=this.host,C=this.command(),V=JSON.stringify(C);V!==this.wanted&&(this.close(),this.wanted=V,this.value=this.error=void 0),this.attached&&L?.connected&&C&&!this.stop&&this.open(L,C)}open(L,C){let V=L.connection,M=!0,e,t,o=()=>{this.close(),this.host.requestUpdate()},a=()=>{e=void 0,this.current=!1,this.host.requestUpdate()},d=v=>{M&&(this.value=this.merge(v,this.current?this.value:void 0),this.current=!0,this.error=void 0,this.host.requestUpdate())};V.addEventListener("disconnected",a),V.addEventListener("ready",o),this.stop=()=>{M=!1,clearTimeout(t),queueMicrotask(()=>{V.removeEventListener("disconnected",a),V.removeEventListener("ready",o)}),e?.().catch(()=>{})},V.subscribeMessage(d,y9(C),{resubscribe:!1}).then(v=>{M?e=v:v().catch(()=>{})},async v=>{let l=await E5(L,v);M&&(this.error=l,t=window.setTimeout(o,VH),this.host.requestUpdate())})}close(){this.stop?.(),this.stop=void 0,this.current=!1}};var LH=document.querySelector("home-assistant")?customElements.whenDefined("home-assistant"):Promise.resolve();function g1(H,L){LH.then(()=>{customElements.get(H)||customElements.define(H,L)})}function z7(H,L,{name:C,description:V,...M}){let e=window[H]??[];if(window[H]=e,e.some(o=>o.type===L))return;let t={...M,type:L,get name(){return u5(C)},get description(){return u5(V)}};e.push(t)}function b0(H,L,C){g1(H,L),z7("customCards",H,{...C,preview:!0})}var b9="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z";var T9="M13,13H11V7H13M13,17H11V15H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var P9="M13 13H11V7H13M11 15H13V17H11M15.73 3H8.27L3 8.27V15.73L8.27 21H15.73L21 15.73V8.27L15.73 3Z";var B9="M17.75 21.16L15 18.16L16.16 17L17.75 18.59L21.34 15L22.5 16.41L17.75 21.16M3 20V19L5 17V11C5 7.9 7.03 5.18 10 4.29V4C10 2.9 10.9 2 12 2C13.11 2 14 2.9 14 4V4.29C16.97 5.18 19 7.9 19 11V12.08L18 12C14.69 12 12 14.69 12 18C12 18.7 12.12 19.37 12.34 20H3M12 23C10.9 23 10 22.11 10 21H12.8C13.04 21.41 13.33 21.79 13.65 22.13C13.29 22.66 12.69 23 12 23Z";var R9="M10,21H14A2,2 0 0,1 12,23A2,2 0 0,1 10,21M21,19V20H3V19L5,17V11C5,7.9 7.03,5.17 10,4.29C10,4.19 10,4.1 10,4A2,2 0 0,1 12,2A2,2 0 0,1 14,4C14,4.1 14,4.19 14,4.29C16.97,5.17 19,7.9 19,11V17L21,19M15,9H9V11H12.24L9,13.7V16H15V14H11.76L15,11.3V9Z";var F9="M9 3V18H12V3H9M12 5L16 18L19 17L15 4L12 5M5 5V18H8V5H5M3 19V21H21V19H3Z";var T0="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M10 17L5 12L6.41 10.59L10 14.17L17.59 6.58L19 8L10 17Z";var D9="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z";var E9="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z";var $9="M19,20H5V4H7V7H17V4H19M12,2A1,1 0 0,1 13,3A1,1 0 0,1 12,4A1,1 0 0,1 11,3A1,1 0 0,1 12,2M19,2H14.82C14.4,0.84 13.3,0 12,0C10.7,0 9.6,0.84 9.18,2H5A2,2 0 0,0 3,4V20A2,2 0 0,0 5,22H19A2,2 0 0,0 21,20V4A2,2 0 0,0 19,2Z";var _9="M19,4H15.5L14.5,3H9.5L8.5,4H5V6H19M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19Z";var h3="M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z";var N9="M6,2A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2H6M6,4H13V9H18V20H6V4M8,12V14H16V12H8M8,16V18H13V16H8Z";var I9="M14,2H6A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2M13.5,16V19H10.5V16H8L12,12L16,16H13.5M13,9V3.5L18.5,9H13Z";var W9="M15.07,11.25L14.17,12.17C13.45,12.89 13,13.5 13,15H11V14.5C11,13.39 11.45,12.39 12.17,11.67L13.41,10.41C13.78,10.05 14,9.55 14,9C14,7.89 13.1,7 12,7A2,2 0 0,0 10,9H8A4,4 0 0,1 12,5A4,4 0 0,1 16,9C16,9.88 15.64,10.67 15.07,11.25M13,19H11V17H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12C22,6.47 17.5,2 12,2Z";var U9="M13.5,8H12V13L16.28,15.54L17,14.33L13.5,12.25V8M13,3A9,9 0 0,0 4,12H1L4.96,16.03L9,12H6A7,7 0 0,1 13,5A7,7 0 0,1 20,12A7,7 0 0,1 13,19C11.07,19 9.32,18.21 8.06,16.94L6.64,18.36C8.27,20 10.5,21 13,21A9,9 0 0,0 22,12A9,9 0 0,0 13,3";var j9="M13,9H11V7H13M13,17H11V11H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var G9="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z";var z9="M17,17H7V7H17M21,11V9H19V7C19,5.89 18.1,5 17,5H15V3H13V5H11V3H9V5H7C5.89,5 5,5.89 5,7V9H3V11H5V13H3V15H5V17A2,2 0 0,0 7,19H9V21H11V19H13V21H15V19H17A2,2 0 0,0 19,17V15H21V13H19V11M13,13H11V11H13M15,9H9V15H15V9Z";var Q9="M14,19H18V5H14M6,19H10V5H6V19Z";var Q7="M8,5.14V19.14L19,12.14L8,5.14Z";var K9="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z";var q9="M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z";var Y9="M16,18H18V6H16M6,18L14.5,12L6,6V18Z";var J9="M18,18H6V6H18V18Z";var X9="M22,14A2,2 0 0,0 20,12H4A2,2 0 0,0 2,14V21H4V19H8V21H10V19H14V21H16V19H20V21H22V14M4,14H8V17H4V14M10,14H14V17H10V14M20,14V17H16V14H20M11,10H13V7H16V5H13V2H11V5H8V7H11V10Z";var $5={unacknowledged:P9,acknowledged:B9,returned:U9,shelved:R9};function P0(H){return new c3(H,()=>({type:"alarms/subscribe"}),L=>({...L,skew:L.now-Date.now()/1e3}))}function B0(H,L,C){return[C,H.devices[C]?.via_device_id].includes(L.device_id)}var Z1={name:{en:"Panel Instruments",ja:"Panel Instruments"},description:{en:"Alarms, readings, firings and records of all your instruments.",ja:"すべての機器の警報、測定値、焼成、記録を表示します。"},overview:{en:"Overview",ja:"概要"},records:{en:"Records",ja:"記録"},instruments:{en:"Instruments",ja:"機器"},noArea:{en:"Other instruments",ja:"その他の機器"},readings:{en:"Readings and setpoints",ja:"測定値と設定値"},worstFirst:{en:"All instruments, worst first",ja:"すべての機器（状態の悪い順）"},noInstruments:{en:"There is no instrument to show.",ja:"表示できる機器がありません。"},addInstrument:{en:"Add an instrument",ja:"機器を追加"},program:{en:"Program",ja:"プログラム"},details:{en:"Details",ja:"詳細"},alarm:{en:"Alarm",ja:"警報"},silent:{en:"Not answering",ja:"応答なし"},acknowledged:{en:"Acknowledged",ja:"確認済み"},unknown:{en:"Unknown",ja:"不明"},shelved:{en:"Shelved",ja:"保留中"},returned:{en:"Cleared",ja:"復帰"},sound:{en:"OK",ja:"正常"},outOfDate:{en:"Out of date",ja:"更新停止"}};var _5={alarm:{icon:$5.unacknowledged,tone:"bad",text:Z1.alarm},silent:{icon:G9,tone:"bad",text:Z1.silent},acknowledged:{icon:$5.acknowledged,tone:"doubtful",text:Z1.acknowledged},unknown:{icon:W9,tone:"doubtful",text:Z1.unknown},shelved:{icon:$5.shelved,tone:"doubtful",text:Z1.shelved},returned:{icon:$5.returned,tone:"doubtful",text:Z1.returned},sound:{icon:T0,tone:"good",text:Z1.sound}};function Z5(H,L){return H.states[L??""]?.state}function K7(H,L){return!["unknown","unavailable",void 0].includes(Z5(H,L))}function R0(H,L){return H.states[L??""]?.attributes.device_class==="current"}function C6(H,L,C){if(!H.connected)return"unknown";if(Z5(H,L.connected)==="off")return"silent";let M=new Set(C?.map(t=>t.state));if(M.has("unacknowledged"))return"alarm";if(M.has("acknowledged"))return"acknowledged";if(Z5(H,L.any_alarm)==="on"&&!M.has("shelved"))return"alarm";let e=[L.connected,L.any_alarm,L.reading].filter(Boolean);return!C||!e.length||!e.every(t=>K7(H,t))?"unknown":M.has("shelved")?"shelved":M.has("returned")?"returned":"sound"}function F0(H,L){let{compare:C}=new Intl.Collator(H.locale.language,{numeric:!0}),V=M=>r2(H,M.device_id);return[...L].sort((M,e)=>C(V(M),V(e)))}var D0=globalThis,E0=D0.ShadowRoot&&(D0.ShadyCSS===void 0||D0.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,q7=Symbol(),H6=new WeakMap,H0=class{constructor(L,C,V){if(this._$cssResult$=!0,V!==q7)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=L,this.t=C}get styleSheet(){let L=this.o,C=this.t;if(E0&&L===void 0){let V=C!==void 0&&C.length===1;V&&(L=H6.get(C)),L===void 0&&((this.o=L=new CSSStyleSheet).replaceSync(this.cssText),V&&H6.set(C,L))}return L}toString(){return this.cssText}},$0=H=>new H0(typeof H=="string"?H:H+"",void 0,q7),m1=(H,...L)=>{let C=H.length===1?H[0]:L.reduce((V,M,e)=>V+(t=>{if(t._$cssResult$===!0)return t.cssText;if(typeof t=="number")return t;throw Error("Value passed to 'css' function must be a 'css' function result: "+t+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(M)+H[e+1],H[0]);return new H0(C,H,q7)},V6=(H,L)=>{if(E0)H.adoptedStyleSheets=L.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of L){let V=document.createElement("style"),M=D0.litNonce;M!==void 0&&V.setAttribute("nonce",M),V.textContent=C.cssText,H.appendChild(V)}},Y7=E0?H=>H:H=>H instanceof CSSStyleSheet?(L=>{let C="";for(let V of L.cssRules)C+=V.cssText;return $0(C)})(H):H;var{is:MH,defineProperty:eH,getOwnPropertyDescriptor:rH,getOwnPropertyNames:tH,getOwnPropertySymbols:iH,getPrototypeOf:oH}=Object,_0=globalThis,L6=_0.trustedTypes,aH=L6?L6.emptyScript:"",AH=_0.reactiveElementPolyfillSupport,V0=(H,L)=>H,L0={toAttribute(H,L){switch(L){case Boolean:H=H?aH:null;break;case Object:case Array:H=H==null?H:JSON.stringify(H)}return H},fromAttribute(H,L){let C=H;switch(L){case Boolean:C=H!==null;break;case Number:C=H===null?null:Number(H);break;case Object:case Array:try{C=JSON.parse(H)}catch{C=null}}return C}},N0=(H,L)=>!MH(H,L),M6={attribute:!0,type:String,converter:L0,reflect:!1,useDefault:!1,hasChanged:N0};Symbol.metadata??=Symbol("metadata"),_0.litPropertyMetadata??=new WeakMap;var e5=class extends HTMLElement{static addInitializer(L){this._$Ei(),(this.l??=[]).push(L)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(L,C=M6){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(L)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(L,C),!C.noAccessor){let V=Symbol(),M=this.getPropertyDescriptor(L,V,C);M!==void 0&&eH(this.prototype,L,M)}}static getPropertyDescriptor(L,C,V){let{get:M,set:e}=rH(this.prototype,L)??{get(){return this[C]},set(t){this[C]=t}};return{get:M,set(t){let o=M?.call(this);e?.call(this,t),this.requestUpdate(L,o,V)},configurable:!0,enumerable:!0}}static getPropertyOptions(L){return this.elementProperties.get(L)??M6}static _$Ei(){if(this.hasOwnProperty(V0("elementProperties")))return;let L=oH(this);L.finalize(),L.l!==void 0&&(this.l=[...L.l]),this.elementProperties=new Map(L.elementProperties)}static finalize(){if(this.hasOwnProperty(V0("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(V0("properties"))){let C=this.properties,V=[...tH(C),...iH(C)];for(let M of V)this.createProperty(M,C[M])}let L=this[Symbol.metadata];if(L!==null){let C=litPropertyMetadata.get(L);if(C!==void 0)for(let[V,M]of C)this.elementProperties.set(V,M)}this._$Eh=new Map;for(let[C,V]of this.elementProperties){let M=this._$Eu(C,V);M!==void 0&&this._$Eh.set(M,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(L){let C=[];if(Array.isArray(L)){let V=new Set(L.flat(1/0).reverse());for(let M of V)C.unshift(Y7(M))}else L!==void 0&&C.push(Y7(L));return C}static _$Eu(L,C){let V=C.attribute;return V===!1?void 0:typeof V=="string"?V:typeof L=="string"?L.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(L=>this.enableUpdating=L),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(L=>L(this))}addController(L){(this._$EO??=new Set).add(L),this.renderRoot!==void 0&&this.isConnected&&L.hostConnected?.()}removeController(L){this._$EO?.delete(L)}_$E_(){let L=new Map,C=this.constructor.elementProperties;for(let V of C.keys())this.hasOwnProperty(V)&&(L.set(V,this[V]),delete this[V]);L.size>0&&(this._$Ep=L)}createRenderRoot(){let L=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return V6(L,this.constructor.elementStyles),L}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(L=>L.hostConnected?.())}enableUpdating(L){}disconnectedCallback(){this._$EO?.forEach(L=>L.hostDisconnected?.())}attributeChangedCallback(L,C,V){this._$AK(L,V)}_$ET(L,C){let V=this.constructor.elementProperties.get(L),M=this.constructor._$Eu(L,V);if(M!==void 0&&V.reflect===!0){let e=(V.converter?.toAttribute!==void 0?V.converter:L0).toAttribute(C,V.type);this._$Em=L,e==null?this.removeAttribute(M):this.setAttribute(M,e),this._$Em=null}}_$AK(L,C){let V=this.constructor,M=V._$Eh.get(L);if(M!==void 0&&this._$Em!==M){let e=V.getPropertyOptions(M),t=typeof e.converter=="function"?{fromAttribute:e.converter}:e.converter?.fromAttribute!==void 0?e.converter:L0;this._$Em=M;let o=t.fromAttribute(C,e.type);this[M]=o??this._$Ej?.get(M)??o,this._$Em=null}}requestUpdate(L,C,V,M=!1,e){if(L!==void 0){let t=this.constructor;if(M===!1&&(e=this[L]),V??=t.getPropertyOptions(L),!((V.hasChanged??N0)(e,C)||V.useDefault&&V.reflect&&e===this._$Ej?.get(L)&&!this.hasAttribute(t._$Eu(L,V))))return;this.C(L,C,V)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(L,C,{useDefault:V,reflect:M,wrapped:e},t){V&&!(this._$Ej??=new Map).has(L)&&(this._$Ej.set(L,t??C??this[L]),e!==!0||t!==void 0)||(this._$AL.has(L)||(this.hasUpdated||V||(C=void 0),this._$AL.set(L,C)),M===!0&&this._$Em!==L&&(this._$Eq??=new Set).add(L))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let L=this.scheduleUpdate();return L!=null&&await L,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[M,e]of this._$Ep)this[M]=e;this._$Ep=void 0}let V=this.constructor.elementProperties;if(V.size>0)for(let[M,e]of V){let{wrapped:t}=e,o=this[M];t!==!0||this._$AL.has(M)||o===void 0||this.C(M,void 0,e,o)}}let L=!1,C=this._$AL;try{L=this.shouldUpdate(C),L?(this.willUpdate(C),this._$EO?.forEach(V=>V.hostUpdate?.()),this.update(C)):this._$EM()}catch(V){throw L=!1,this._$EM(),V}L&&this._$AE(C)}willUpdate(L){}_$AE(L){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(L)),this.updated(L)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(L){return!0}update(L){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(L){}firstUpdated(L){}};e5.elementStyles=[],e5.shadowRootOptions={mode:"open"},e5[V0("elementProperties")]=new Map,e5[V0("finalized")]=new Map,AH?.({ReactiveElement:e5}),(_0.reactiveElementVersions??=[]).push("2.1.2");var X7=globalThis,e6=H=>H,I0=X7.trustedTypes,r6=I0?I0.createPolicy("lit-html",{createHTML:H=>H}):void 0,C4="$lit$",r5=`lit$${Math.random().toFixed(9).slice(2)}$`,H4="?"+r5,nH=`<${H4}>`,W5=document,e0=()=>W5.createComment(""),r0=H=>H===null||typeof H!="object"&&typeof H!="function",V4=Array.isArray,n6=H=>V4(H)||typeof H?.[Symbol.iterator]=="function",J7=`[ 	
\f\r]`,M0=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,t6=/-->/g,i6=/>/g,N5=RegExp(`>|${J7}(?:([^\\s"'>=/]+)(${J7}*=${J7}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),o6=/'/g,a6=/"/g,d6=/^(?:script|style|textarea|title)$/i,L4=H=>(L,...C)=>({_$litType$:H,strings:L,values:C}),u=L4(1),pM=L4(2),mM=L4(3),L2=Symbol.for("lit-noChange"),O=Symbol.for("lit-nothing"),A6=new WeakMap,I5=W5.createTreeWalker(W5,129);function l6(H,L){if(!V4(H)||!H.hasOwnProperty("raw"))throw Error("invalid template strings array");return r6!==void 0?r6.createHTML(L):L}var p6=(H,L)=>{let C=H.length-1,V=[],M,e=L===2?"<svg>":L===3?"<math>":"",t=M0;for(let o=0;o<C;o++){let a=H[o],d,v,l=-1,m=0;for(;m<a.length&&(t.lastIndex=m,v=t.exec(a),v!==null);)m=t.lastIndex,t===M0?v[1]==="!--"?t=t6:v[1]!==void 0?t=i6:v[2]!==void 0?(d6.test(v[2])&&(M=RegExp("</"+v[2],"g")),t=N5):v[3]!==void 0&&(t=N5):t===N5?v[0]===">"?(t=M??M0,l=-1):v[1]===void 0?l=-2:(l=t.lastIndex-v[2].length,d=v[1],t=v[3]===void 0?N5:v[3]==='"'?a6:o6):t===a6||t===o6?t=N5:t===t6||t===i6?t=M0:(t=N5,M=void 0);let c=t===N5&&H[o+1].startsWith("/>")?" ":"";e+=t===M0?a+nH:l>=0?(V.push(d),a.slice(0,l)+C4+a.slice(l)+r5+c):a+r5+(l===-2?o:c)}return[l6(H,e+(H[C]||"<?>")+(L===2?"</svg>":L===3?"</math>":"")),V]},t0=class H{constructor({strings:L,_$litType$:C},V){let M;this.parts=[];let e=0,t=0,o=L.length-1,a=this.parts,[d,v]=p6(L,C);if(this.el=H.createElement(d,V),I5.currentNode=this.el.content,C===2||C===3){let l=this.el.content.firstChild;l.replaceWith(...l.childNodes)}for(;(M=I5.nextNode())!==null&&a.length<o;){if(M.nodeType===1){if(M.hasAttributes())for(let l of M.getAttributeNames())if(l.endsWith(C4)){let m=v[t++],c=M.getAttribute(l).split(r5),h=/([.?@])?(.*)/.exec(m);a.push({type:1,index:e,name:h[2],strings:c,ctor:h[1]==="."?U0:h[1]==="?"?j0:h[1]==="@"?G0:j5}),M.removeAttribute(l)}else l.startsWith(r5)&&(a.push({type:6,index:e}),M.removeAttribute(l));if(d6.test(M.tagName)){let l=M.textContent.split(r5),m=l.length-1;if(m>0){M.textContent=I0?I0.emptyScript:"";for(let c=0;c<m;c++)M.append(l[c],e0()),I5.nextNode(),a.push({type:2,index:++e});M.append(l[m],e0())}}}else if(M.nodeType===8)if(M.data===H4)a.push({type:2,index:e});else{let l=-1;for(;(l=M.data.indexOf(r5,l+1))!==-1;)a.push({type:7,index:e}),l+=r5.length-1}e++}}static createElement(L,C){let V=W5.createElement("template");return V.innerHTML=L,V}};function U5(H,L,C=H,V){if(L===L2)return L;let M=V!==void 0?C._$Co?.[V]:C._$Cl,e=r0(L)?void 0:L._$litDirective$;return M?.constructor!==e&&(M?._$AO?.(!1),e===void 0?M=void 0:(M=new e(H),M._$AT(H,C,V)),V!==void 0?(C._$Co??=[])[V]=M:C._$Cl=M),M!==void 0&&(L=U5(H,M._$AS(H,L.values),M,V)),L}var W0=class{constructor(L,C){this._$AV=[],this._$AN=void 0,this._$AD=L,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(L){let{el:{content:C},parts:V}=this._$AD,M=(L?.creationScope??W5).importNode(C,!0);I5.currentNode=M;let e=I5.nextNode(),t=0,o=0,a=V[0];for(;a!==void 0;){if(t===a.index){let d;a.type===2?d=new f3(e,e.nextSibling,this,L):a.type===1?d=new a.ctor(e,a.name,a.strings,this,L):a.type===6&&(d=new z0(e,this,L)),this._$AV.push(d),a=V[++o]}t!==a?.index&&(e=I5.nextNode(),t++)}return I5.currentNode=W5,M}p(L){let C=0;for(let V of this._$AV)V!==void 0&&(V.strings!==void 0?(V._$AI(L,V,C),C+=V.strings.length-2):V._$AI(L[C])),C++}},f3=class H{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(L,C,V,M){this.type=2,this._$AH=O,this._$AN=void 0,this._$AA=L,this._$AB=C,this._$AM=V,this.options=M,this._$Cv=M?.isConnected??!0}get parentNode(){let L=this._$AA.parentNode,C=this._$AM;return C!==void 0&&L?.nodeType===11&&(L=C.parentNode),L}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(L,C=this){L=U5(this,L,C),r0(L)?L===O||L==null||L===""?(this._$AH!==O&&this._$AR(),this._$AH=O):L!==this._$AH&&L!==L2&&this._(L):L._$litType$!==void 0?this.$(L):L.nodeType!==void 0?this.T(L):n6(L)?this.k(L):this._(L)}O(L){return this._$AA.parentNode.insertBefore(L,this._$AB)}T(L){this._$AH!==L&&(this._$AR(),this._$AH=this.O(L))}_(L){this._$AH!==O&&r0(this._$AH)?this._$AA.nextSibling.data=L:this.T(W5.createTextNode(L)),this._$AH=L}$(L){let{values:C,_$litType$:V}=L,M=typeof V=="number"?this._$AC(L):(V.el===void 0&&(V.el=t0.createElement(l6(V.h,V.h[0]),this.options)),V);if(this._$AH?._$AD===M)this._$AH.p(C);else{let e=new W0(M,this),t=e.u(this.options);e.p(C),this.T(t),this._$AH=e}}_$AC(L){let C=A6.get(L.strings);return C===void 0&&A6.set(L.strings,C=new t0(L)),C}k(L){V4(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,V,M=0;for(let e of L)M===C.length?C.push(V=new H(this.O(e0()),this.O(e0()),this,this.options)):V=C[M],V._$AI(e),M++;M<C.length&&(this._$AR(V&&V._$AB.nextSibling,M),C.length=M)}_$AR(L=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);L!==this._$AB;){let V=e6(L).nextSibling;e6(L).remove(),L=V}}setConnected(L){this._$AM===void 0&&(this._$Cv=L,this._$AP?.(L))}},j5=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(L,C,V,M,e){this.type=1,this._$AH=O,this._$AN=void 0,this.element=L,this.name=C,this._$AM=M,this.options=e,V.length>2||V[0]!==""||V[1]!==""?(this._$AH=Array(V.length-1).fill(new String),this.strings=V):this._$AH=O}_$AI(L,C=this,V,M){let e=this.strings,t=!1;if(e===void 0)L=U5(this,L,C,0),t=!r0(L)||L!==this._$AH&&L!==L2,t&&(this._$AH=L);else{let o=L,a,d;for(L=e[0],a=0;a<e.length-1;a++)d=U5(this,o[V+a],C,a),d===L2&&(d=this._$AH[a]),t||=!r0(d)||d!==this._$AH[a],d===O?L=O:L!==O&&(L+=(d??"")+e[a+1]),this._$AH[a]=d}t&&!M&&this.j(L)}j(L){L===O?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,L??"")}},U0=class extends j5{constructor(){super(...arguments),this.type=3}j(L){this.element[this.name]=L===O?void 0:L}},j0=class extends j5{constructor(){super(...arguments),this.type=4}j(L){this.element.toggleAttribute(this.name,!!L&&L!==O)}},G0=class extends j5{constructor(L,C,V,M,e){super(L,C,V,M,e),this.type=5}_$AI(L,C=this){if((L=U5(this,L,C,0)??O)===L2)return;let V=this._$AH,M=L===O&&V!==O||L.capture!==V.capture||L.once!==V.once||L.passive!==V.passive,e=L!==O&&(V===O||M);M&&this.element.removeEventListener(this.name,this,V),e&&this.element.addEventListener(this.name,this,L),this._$AH=L}handleEvent(L){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,L):this._$AH.handleEvent(L)}},z0=class{constructor(L,C,V){this.element=L,this.type=6,this._$AN=void 0,this._$AM=C,this.options=V}get _$AU(){return this._$AM._$AU}_$AI(L){U5(this,L)}},m6={M:C4,P:r5,A:H4,C:1,L:p6,R:W0,D:n6,V:U5,I:f3,H:j5,N:j0,U:G0,B:U0,F:z0},dH=X7.litHtmlPolyfillSupport;dH?.(t0,f3),(X7.litHtmlVersions??=[]).push("3.3.3");var s6=(H,L,C)=>{let V=C?.renderBefore??L,M=V._$litPart$;if(M===void 0){let e=C?.renderBefore??null;V._$litPart$=M=new f3(L.insertBefore(e0(),e),e,void 0,C??{})}return M._$AI(H),M};var M4=globalThis,q2=class extends e5{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let L=super.createRenderRoot();return this.renderOptions.renderBefore??=L.firstChild,L}update(L){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(L),this._$Do=s6(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return L2}};q2._$litElement$=!0,q2.finalized=!0,M4.litElementHydrateSupport?.({LitElement:q2});var lH=M4.litElementPolyfillSupport;lH?.({LitElement:q2});(M4.litElementVersions??=[]).push("4.2.2");var pH={attribute:!0,type:String,converter:L0,reflect:!1,hasChanged:N0},mH=(H=pH,L,C)=>{let{kind:V,metadata:M}=C,e=globalThis.litPropertyMetadata.get(M);if(e===void 0&&globalThis.litPropertyMetadata.set(M,e=new Map),V==="setter"&&((H=Object.create(H)).wrapped=!0),e.set(C.name,H),V==="accessor"){let{name:t}=C;return{set(o){let a=L.get.call(this);L.set.call(this,o),this.requestUpdate(t,a,H,!0,o)},init(o){return o!==void 0&&this.C(t,void 0,H,o),o}}}if(V==="setter"){let{name:t}=C;return function(o){let a=this[t];L.call(this,o),this.requestUpdate(t,a,H,!0,o)}}throw Error("Unsupported decorator location: "+V)};function P1(H){return(L,C)=>typeof C=="object"?mH(H,L,C):((V,M,e)=>{let t=M.hasOwnProperty(e);return M.constructor.createProperty(e,V),t?Object.getOwnPropertyDescriptor(M,e):void 0})(H,L,C)}function i1(H){return P1({...H,state:!0,attribute:!1})}var G5=(H,L,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof L!="object"&&Object.defineProperty(H,L,C),C);function Q0(H,L){return(C,V,M)=>{let e=t=>t.renderRoot?.querySelector(H)??null;if(L){let{get:t,set:o}=typeof V=="object"?C:M??(()=>{let a=Symbol();return{get(){return this[a]},set(d){this[a]=d}}})();return G5(C,V,{get(){let a=t.call(this);return a===void 0&&(a=e(this),(a!==null||this.hasUpdated)&&o.call(this,a)),a}})}return G5(C,V,{get(){return e(this)}})}}var t5={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},c5=H=>(...L)=>({_$litDirective$:H,values:L}),Y2=class{constructor(L){}get _$AU(){return this._$AM._$AU}_$AT(L,C,V){this._$Ct=L,this._$AM=C,this._$Ci=V}_$AS(L,C){return this.update(L,C)}update(L,C){return this.render(...C)}};var{I:sH}=m6,v6=H=>H;var u6=H=>H.strings===void 0,x6=()=>document.createComment(""),g3=(H,L,C)=>{let V=H._$AA.parentNode,M=L===void 0?H._$AB:L._$AA;if(C===void 0){let e=V.insertBefore(x6(),M),t=V.insertBefore(x6(),M);C=new sH(e,t,H,H.options)}else{let e=C._$AB.nextSibling,t=C._$AM,o=t!==H;if(o){let a;C._$AQ?.(H),C._$AM=H,C._$AP!==void 0&&(a=H._$AU)!==t._$AU&&C._$AP(a)}if(e!==M||o){let a=C._$AA;for(;a!==e;){let d=v6(a).nextSibling;v6(V).insertBefore(a,M),a=d}}}return C},S5=(H,L,C=H)=>(H._$AI(L,C),H),vH={},O3=(H,L=vH)=>H._$AH=L,Z6=H=>H._$AH,K0=H=>{H._$AR(),H._$AA.remove()};var c6=(H,L,C)=>{let V=new Map;for(let M=L;M<=C;M++)V.set(H[M],M);return V},y3=c5(class extends Y2{constructor(H){if(super(H),H.type!==t5.CHILD)throw Error("repeat() can only be used in text expressions")}dt(H,L,C){let V;C===void 0?C=L:L!==void 0&&(V=L);let M=[],e=[],t=0;for(let o of H)M[t]=V?V(o,t):t,e[t]=C(o,t),t++;return{values:e,keys:M}}render(H,L,C){return this.dt(H,L,C).values}update(H,[L,C,V]){let M=Z6(H),{values:e,keys:t}=this.dt(L,C,V);if(!Array.isArray(M))return this.ut=t,e;let o=this.ut??=[],a=[],d,v,l=0,m=M.length-1,c=0,h=e.length-1;for(;l<=m&&c<=h;)if(M[l]===null)l++;else if(M[m]===null)m--;else if(o[l]===t[c])a[c]=S5(M[l],e[c]),l++,c++;else if(o[m]===t[h])a[h]=S5(M[m],e[h]),m--,h--;else if(o[l]===t[h])a[h]=S5(M[l],e[h]),g3(H,a[h+1],M[l]),l++,h--;else if(o[m]===t[c])a[c]=S5(M[m],e[c]),g3(H,M[l],M[m]),m--,c++;else if(d===void 0&&(d=c6(t,c,h),v=c6(o,l,m)),d.has(o[l]))if(d.has(o[m])){let P=v.get(t[c]),$=P!==void 0?M[P]:null;if($===null){let U=g3(H,M[l]);S5(U,e[c]),a[c]=U}else a[c]=S5($,e[c]),g3(H,M[l],$),M[P]=null;c++}else K0(M[m]),m--;else K0(M[l]),l++;for(;c<=h;){let P=g3(H,a[h+1]);S5(P,e[c]),a[c++]=P}for(;l<=m;){let P=M[l++];P!==null&&K0(P)}return this.ut=t,O3(H,a),L2}});var c1=m1`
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
`;var q0=class extends q2{disconnectedCallback(){super.disconnectedCallback(),this.answer(void 0)}firstUpdated(){this.dialog?.showModal()}render(){let{title:L,body:C,action:V,danger:M}=this.question;return u`<dialog aria-labelledby="title" aria-describedby="body" @close=${()=>this.remove()}>
      <form method="dialog" @submit=${this.submit}>
        <h2 id="title">${L}</h2>
        <div id="body">${C}</div>
        <div class="row">
          <button type="button" @click=${()=>this.dialog?.close()}>${this.cancel}</button>
          <button class=${M?"danger":"primary"}>${V}</button>
        </div>
      </form>
    </dialog>`}get dialog(){return this.renderRoot.querySelector("dialog")}submit(L){this.answer(new FormData(L.target))}};q0.styles=[c1,m1`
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
    `];g1("panel-instruments-dialog",q0);function t2(H,L){let C=$1(H.hass.language,_1.cancel);return new Promise(V=>{let M=document.createElement("panel-instruments-dialog");H.renderRoot.append(Object.assign(M,{question:L,cancel:C,answer:V}))})}var xH={info:j9,warning:b9,problem:T9};function O1(H){return u`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${H} /></svg>`}function R1(H,L){return u`<div class="notice ${H}" role=${H==="problem"?"alert":"status"}>
    ${O1(xH[H])}<div class="grow">${L}</div>
  </div>`}var s1=class extends q2{shouldUpdate(){return this.hass!==void 0}say(L,C){return $1(this.hass.language,L,C)}async attempt(L){this.failure=void 0;try{return await L(),!0}catch(C){return this.failure=await E5(this.hass,C),!1}}renderProblem(L){let C=this.hass.connected?L?.error??this.failure:this.say(_1.disconnected);return C?R1("problem",C):O}};s1.styles=c1,W([P1({attribute:!1})],s1.prototype,"hass",2),W([i1()],s1.prototype,"failure",2);function e4(H){return H.locale.time_zone==="server"?H.config.time_zone:void 0}function J2(H,L,C){let V={12:"h12",24:"h23"}[H.locale.time_format],M={timeZone:e4(H),hourCycle:V,...C};return new Date(L*1e3).toLocaleString(H.locale.language,M)}function z5(H,L){return J2(H,L,{dateStyle:"medium",timeStyle:"short"})}function $2(H,L){let C=Math.max(0,Math.floor(L)),[V,M,e]=[Math.floor(C/86400),Math.floor(C/3600)%24,Math.floor(C/60)%60],t=V?_1.days:M?_1.hours:e?_1.minutes:_1.seconds;return $1(H.language,t,{d:V,h:M,m:e,s:C})}function h5(H,L,C=1){return L.toLocaleString(H.locale.language,{maximumFractionDigits:C})}function k3(H){return Date.parse(H)/1e3}var w3=class{constructor(L,C){this.host=L;this.seconds=C;this.ticks=0;L.addController(this)}hostConnected(){this.timer=window.setInterval(()=>{this.ticks+=1,this.host.requestUpdate()},this.seconds*1e3)}hostDisconnected(){clearInterval(this.timer)}};var S6=m1`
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
  .what { font-size: 15px; font-weight: 500; }
  .facts { display: flex; flex-wrap: wrap; gap: 0 12px; }
  .state { color: var(--tone); font-weight: 500; }
  .calm { color: var(--good); font-weight: 500; }
  .stale li { border-style: dashed; filter: grayscale(1); }
  .more { align-self: start; }
  @container (max-width: 560px) {
    li > .row { grid-column: 2 / -1; }
  }
`;var e1={cardName:{en:"Panel Instruments alarms",ja:"Panel Instruments 警報"},cardDescription:{en:"The live alarm list. Acknowledge with a note, or shelve.",ja:"現在の警報の一覧です。メモを付けて確認したり、保留したりできます。"},titleField:{en:"Title",ja:"タイトル"},devicesField:{en:"Instruments (all if empty)",ja:"機器（空欄ならすべて）"},badDevices:{en:"device_id must be a device ID or a list of them.",ja:"device_id にはデバイス ID かそのリストを指定してください。"},title:{en:"Alarms",ja:"警報"},none:{en:"No alarms",ja:"警報はありません"},listed:{en:"Alarms listed: {count}",ja:"警報 {count}件"},nobodyTold:{en:"Nobody is being told: no automation passes these alarms on.",ja:"誰にも通知されていません。警報を知らせるオートメーションがありません。"},openBlueprint:{en:"Send alarms to a phone",ja:"スマートフォンへの通知を設定"},askAdministrator:{en:"Ask an administrator.",ja:"管理者に連絡してください。"},showAll:{en:"Show all {count}",ja:"{count}件すべてを表示"},showFewer:{en:"Show fewer",ja:"折りたたむ"},unacknowledged:{en:"Unacknowledged",ja:"未確認"},acknowledged:{en:"Acknowledged, still on",ja:"確認済み・継続中"},returned:{en:"Cleared, unacknowledged",ja:"復帰・未確認"},shelved:{en:"Shelved until {time}",ja:"{time} まで保留"},age:{en:"{age} ago",ja:"{age}前"},peak:{en:"peak {value}",ja:"ピーク {value}"},count:{en:"{count} times",ja:"{count}回"},acknowledge:{en:"Acknowledge",ja:"確認"},acknowledgeAll:{en:"Acknowledge all",ja:"すべて確認"},acknowledgeOne:{en:"Acknowledge this alarm?",ja:"この警報を確認済みにしますか？"},acknowledgeMany:{en:"Acknowledge {count} alarms?",ja:"{count}件の警報を確認済みにしますか？"},acknowledgeEffect:{en:"Reminders stop. Nothing is sent to the instrument.",ja:"再通知が止まります。機器には何も書き込みません。"},shelve:{en:"Shelve",ja:"保留"},shelveOne:{en:"Shelve this alarm?",ja:"この警報を保留しますか？"},shelveEffect:{en:"Nobody is told of it until the time is up. Then it comes back by itself.",ja:"期間中は通知されません。期間が過ぎると自動で戻ります。"},note:{en:"Note (optional)",ja:"メモ（任意）"},duration:{en:"Shelve for",ja:"保留する期間"},oneHour:{en:"1 hour",ja:"1時間"},eightHours:{en:"8 hours",ja:"8時間"},oneDay:{en:"1 day",ja:"1日"},threeDays:{en:"3 days",ja:"3日"},oneWeek:{en:"1 week",ja:"1週間"}};var i0="panel-instruments-alarms",uH="/config/blueprint/dashboard",h6=4,ZH=500,cH=[[1,e1.oneHour],[8,e1.eightHours],[24,e1.oneDay],[72,e1.threeDays],[168,e1.oneWeek]],r4=new Map,f6=H=>H.map(L=>L.id).join(),SH=H=>["unacknowledged","returned"].includes(H.state),Q5=class extends s1{constructor(){super();this.deviceIds=[];this.unfolded=!1;this.list=P0(this);new w3(this,1)}static getConfigForm(){return{schema:[{name:"title",selector:{text:{}}},{name:"device_id",selector:{device:{multiple:!0,filter:{integration:E1}}}}],computeLabel:({name:V})=>u5(V==="title"?e1.titleField:e1.devicesField)}}static getStubConfig(){return{}}setConfig(C){let V=[C.device_id??[]].flat();if(V.some(M=>typeof M!="string"))throw new Error(u5(e1.badDevices));this.heading=C.title,this.deviceIds=V}getCardSize(){return 3}getGridOptions(){return{columns:"full",min_columns:9}}render(){let{value:C,current:V}=this.list,M=(C?.alarms??[]).filter(t=>this.isChosen(t)),e=M.filter(t=>t.may_control&&SH(t));return u`<section class="card ${V?"":"stale"}" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow" tabindex="-1">${this.heading||this.say(e1.title)}</h2>
        <span role="status">${this.renderSummary(M)}</span>
        ${V&&e.length>1?u`<button @click=${()=>this.acknowledge(e)}>
                ${this.say(e1.acknowledgeAll)}
              </button>`:O}
      </div>
      ${this.renderProblem(this.list)}
      ${C&&M.length?this.renderRows(M,C):O}
      ${V&&!C?.is_anybody_told?this.renderNobodyTold():O}
    </section>`}isChosen(C){return!this.deviceIds.length||this.deviceIds.some(V=>B0(this.hass,C,V))}renderSummary(C){return this.list.current?C.length?u`<span class="unseen">${this.say(e1.listed,{count:C.length})}</span>`:u`<span class="row calm">${O1(T0)}${this.say(e1.none)}</span>`:this.hass.connected&&!this.list.error?this.say(_1.loading):O}renderNobodyTold(){let C=this.hass.user?.is_admin?u`<a href=${uH} @click=${Z3}>${this.say(e1.openBlueprint)}</a>`:this.say(e1.askAdministrator);return R1("warning",u`${this.say(e1.nobodyTold)} ${C}`)}renderRows(C,V){let M=Date.now()/1e3+(V.skew??0),e=this.unfolded?C:C.slice(0,h6),t=()=>{this.unfolded=!this.unfolded};return u`<ul>
        ${y3(e,o=>o.id,o=>this.renderRow(o,M))}
      </ul>
      <button class="plain more" ?hidden=${C.length<=h6}
        aria-expanded=${this.unfolded} @click=${t}>
        ${this.say(this.unfolded?e1.showFewer:e1.showAll,{count:C.length})}
      </button>`}renderRow(C,V){let{hass:M}=this,e=k3(C.raised_at),t=C.shelved_until?z5(M,k3(C.shelved_until)):"",o=C.peak===null?"":`${h5(M,C.peak,4)} ${C.unit??""}`.trim(),a=[C.user,C.note].filter(Boolean).join(": ");return u`<li class=${C.state}>
      ${O1($5[C.state])}
      <div>
        <div class="what" id="alarm-${C.id}">${this.describe(C)}</div>
        <div class="facts">
          <span class="state">${this.say(e1[C.state],{time:t})}</span>
          ${C.reading?u`<span>${C.reading}</span>`:O}
          ${o&&o!==C.reading?u`<span>${this.say(e1.peak,{value:o})}</span>`:O}
          <time class="muted" datetime=${C.raised_at} title=${z5(M,e)}>
            ${this.say(e1.age,{age:$2(M,V-e)})}
          </time>
          ${C.count>1?u`<span class="muted">${this.say(e1.count,{count:C.count})}</span>`:O}
        </div>
        ${a?u`<div class="muted">${a}</div>`:O}
      </div>
      ${C.may_control&&this.list.current?this.renderButtons(C):O}
    </li>`}renderButtons(C){return u`<div class="row">
      <button class=${C.state==="unacknowledged"?"primary":""}
        ?hidden=${C.state==="acknowledged"} aria-describedby="alarm-${C.id}"
        @click=${()=>this.acknowledge([C])}>${this.say(e1.acknowledge)}</button>
      <button aria-describedby="alarm-${C.id}" @click=${()=>this.shelve(C)}>
        ${this.say(e1.shelve)}
      </button>
    </div>`}describe(C){return`${r2(this.hass,C.device_id)||C.instrument}: ${C.alarm_name}`}renderNoteField(C){let V=f6(C),M=e=>r4.set(V,e.target.value);return u`<label>${this.say(e1.note)}
      <input name="note" maxlength=${ZH} autocomplete="off"
        .value=${r4.get(V)??""} @input=${M}>
    </label>`}async acknowledge(C){let V=C.length,M=await t2(this,{title:this.say(V>1?e1.acknowledgeMany:e1.acknowledgeOne,{count:V}),body:u`<div>${C.map(e=>u`<p><b>${this.describe(e)}</b></p>`)}</div>
        <p>${this.say(e1.acknowledgeEffect)}</p>
        ${this.renderNoteField(C)}`,action:this.say(e1.acknowledge)});M&&await this.answer("acknowledge",C,M)}async shelve(C){let V=await t2(this,{title:this.say(e1.shelveOne),body:u`<p><b>${this.describe(C)}</b></p>
        <p>${this.say(e1.shelveEffect)}</p>
        <label>${this.say(e1.duration)}
          <select name="hours">
            ${cH.map(([M,e])=>u`<option value=${M}>${this.say(e)}</option>`)}
          </select>
        </label>
        ${this.renderNoteField([C])}`,action:this.say(e1.shelve)});V&&await this.answer("shelve",[C],V,{hours:Number(V.get("hours"))})}async answer(C,V,M,e){let t=String(M.get("note")).trim(),o={alarm_ids:V.map(d=>d.id),note:t||void 0,duration:e};await this.attempt(()=>M5(this.hass,`${E1}.${C}`,o))&&(r4.delete(f6(V)),this.renderRoot.querySelector("#title")?.focus({preventScroll:!0}))}};Q5.styles=[c1,S6],W([i1()],Q5.prototype,"heading",2),W([i1()],Q5.prototype,"deviceIds",2),W([i1()],Q5.prototype,"unfolded",2);b0(i0,Q5,{name:e1.cardName,description:e1.cardDescription,getEntitySuggestion(H,L){let{platform:C,translation_key:V,device_id:M}=H.entities[L]??{};if(C!==E1||!V?.includes("alarm")||!M)return null;let e=V==="unacknowledged_alarms"?{}:{device_id:[M]};return{config:{type:`custom:${i0}`,...e}}}});var hH={},Y0=c5(class extends Y2{constructor(){super(...arguments),this.ot=hH}render(H,L){return L()}update(H,[L,C]){if(Array.isArray(L)){if(Array.isArray(this.ot)&&this.ot.length===L.length&&L.every((V,M)=>V===this.ot[M]))return L2}else if(this.ot===L)return L2;return this.ot=Array.isArray(L)?Array.from(L):L,this.render(L,C)}});var g6=m1`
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
`;var y1={report:{en:"Monthly report",ja:"月報"},reportContents:{en:"Daily readings, alarms and their answers, and the hours not monitored. It prints on A4.",ja:"日ごとの測定値、警報とその対応、未監視の時間をまとめます。A4 で印刷できます。"},month:{en:"Month",ja:"対象月"},openReport:{en:"Open report",ja:"月報を開く"},downloadReport:{en:"Download report",ja:"月報をダウンロード"},journal:{en:"Journal",ja:"履歴"},from:{en:"From",ja:"開始日"},to:{en:"To",ja:"終了日"},allInstruments:{en:"All instruments",ja:"すべての機器"},allKinds:{en:"All kinds",ja:"すべての種別"},refresh:{en:"Refresh",ja:"更新"},downloadCsv:{en:"Download CSV",ja:"CSV をダウンロード"},none:{en:"No record matches.",ja:"該当する記録はありません。"},older:{en:"Show older records",ja:"さらに古い記録を表示"},time:{en:"Time",ja:"日時"},instrument:{en:"Instrument",ja:"機器"},kind:{en:"Kind",ja:"種別"},what:{en:"What",ja:"内容"},who:{en:"Who",ja:"対応者"},note:{en:"Note",ja:"メモ"},peak:{en:"peak {value}",ja:"ピーク {value}"},until:{en:"until {time}",ja:"{time} まで"},lasting:{en:"not over yet",ja:"継続中"},failed:{en:"Failed: {error}",ja:"失敗: {error}"}};function J0(H,L){return new Date(L*1e3).toLocaleDateString("sv",{timeZone:H.config.time_zone})}var i5=class extends s1{constructor(){super(...arguments);this.filters={};this.instruments=[];this.wasRunning=!1}setConfig(){}getGridOptions(){return{columns:"full"}}willUpdate(){let C=C0(this.hass);(!this.hasUpdated||C&&!this.wasRunning)&&this.start(),this.wasRunning=C}start(){this.attempt(async()=>{this.instruments=await C2(this.hass,{type:"instruments"})})}query(){let C=Object.entries(this.filters).filter(([,V])=>V);return{...Object.fromEntries(C),language:G7(this.hass.language)}}address(C){return`${C}?${new URLSearchParams(this.query())}`}choose(C){let V=C.target;V.checkValidity()&&(this.filters={...this.filters,[V.name]:V.value})}renderChoice(C,V,M){let e=this.filters[C]??"";return u`<label>${this.say(V)}
      <select name=${C} @change=${this.choose}>
        ${M.map(([t,o])=>u`<option value=${t} .selected=${t===e}>${o}</option>`)}
      </select>
    </label>`}renderInstrumentChoice(){let C=F0(this.hass,this.instruments).map(({device_id:M})=>[M,r2(this.hass,M)]),V=this.say(y1.allInstruments);return this.renderChoice("device_id",y1.instrument,[["",V],...C])}};i5.styles=[c1,g6],W([i1()],i5.prototype,"filters",2),W([i1()],i5.prototype,"instruments",2);var t4="panel-instruments-journal",fH=50,gH=31,O6=["time","instrument","kind","what","who","note"],OH=["raised","cleared","acknowledged","shelved","unshelved","withdrawn","setting","command","not_monitored"],b3=class extends i5{constructor(){super(...arguments);this.busy=!1;this.queries=0}start(){super.start();let C=J0(this.hass,Date.now()/1e3-gH*86400);this.filters={start:C,...this.filters},this.attempt(async()=>{this.localize=await this.hass.loadBackendTranslation("selector",E1)})}updated(C){C.has("filters")&&this.load()}async load(C){let V=++this.queries,M={limit:fH,newest_first:!0,after:C?.next??void 0},e={start:"1970-01-02",...this.query(),...M},t;if(this.busy=!0,await this.attempt(async()=>{t=await M5(this.hass,`${E1}.read_journal`,e,!0)}),V!==this.queries)return;this.busy=!1;let o=[...C?.records??[],...t?.records??[]];this.page=t?{records:o,next:t.next}:C}render(){let C=OH.map(M=>[M,this.kindName(M)]),V=()=>this.attempt(()=>S3(this.hass,this.address("journal.csv")));return u`<section class="card" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow">${this.say(y1.journal)}</h2>
        <button class="plain" title=${this.say(y1.refresh)} aria-label=${this.say(y1.refresh)}
          @click=${()=>this.load()}>${O1(q9)}</button>
        <button @click=${V}>${O1(h3)}${this.say(y1.downloadCsv)}</button>
      </div>
      <div class="row fields">
        ${this.renderDate("start",y1.from)} ${this.renderDate("end",y1.to)}
        ${this.renderInstrumentChoice()}
        ${this.renderChoice("kind",y1.kind,[["",this.say(y1.allKinds)],...C])}
      </div>
      ${this.renderProblem()}
      ${Y0([this.page,this.busy,this.localize,this.hass.locale],()=>this.renderPage())}
    </section>`}renderDate(C,V){return u`<label>${this.say(V)}
      <input type="date" name=${C} min="1971-01-01" max="2999-12-31"
        .value=${this.filters[C]??""} @change=${this.choose}>
    </label>`}renderPage(){let{page:C,busy:V}=this;return C?C.records.length?u`<table aria-labelledby="title" aria-busy=${V}>
        <thead>
          <tr>${O6.map(M=>u`<th scope="col">${this.say(y1[M])}</th>`)}</tr>
        </thead>
        <tbody>${C.records.map(M=>this.renderRecord(M))}</tbody>
      </table>
      <button class="more" ?hidden=${!C.next} @click=${()=>V||this.load(C)}>
        ${this.say(y1.older)}
      </button>`:u`<p role="status">${this.say(y1.none)}</p>`:V?u`<p role="status">${this.say(_1.loading)}</p>`:O}renderRecord(C){let V={time:J2(this.hass,k3(C.time),{dateStyle:"medium",timeStyle:"medium"}),instrument:C.instrument,kind:this.kindName(C.kind),what:this.facts(C).map(M=>u`<span>${M}</span> `),who:C.user??C.automation,note:C.note};return u`<tr class=${C.kind}>
      ${O6.map(M=>u`<td class=${V[M]?M:"blank"}>${V[M]}</td>`)}
    </tr>`}facts(C){let{hass:V}=this,{until:M,error:e}=C,t=C.kind==="raised"?null:C.peak,o=d=>`${d} ${C.unit??""}`.trim(),a=[C.old,C.new].filter(d=>d!==null).join(" → ");return[C.name,C.reading,t!==null&&this.say(y1.peak,{value:o(h5(V,t,4))}),a&&o(a),M&&this.say(y1.until,{time:z5(V,k3(M))}),!M&&C.kind==="not_monitored"&&this.say(y1.lasting),e&&this.say(y1.failed,{error:e})].filter(Boolean)}kindName(C){return this.localize?.(`component.${E1}.selector.record_kind.options.${C}`)||C}};W([i1()],b3.prototype,"page",2),W([i1()],b3.prototype,"busy",2),W([i1()],b3.prototype,"localize",2);g1(t4,b3);var o4="panel-instruments-report",yH=61,i4=class extends i5{get thisMonth(){return J0(this.hass,Date.now()/1e3).slice(0,7)}start(){super.start(),this.filters={month:this.thisMonth,...this.filters}}render(){let{hass:L}=this,C=`panel-instruments-${this.filters.month}.html`,V=()=>this.attempt(()=>w9(L,this.address("report"))),M=()=>this.attempt(()=>S3(L,this.address("report"),C));return u`<section class="card" aria-labelledby="title">
      <div>
        <h2 id="title">${this.say(y1.report)}</h2>
        <p class="muted">${this.say(y1.reportContents)}</p>
      </div>
      <div class="row fields">
        ${Y0([L.locale],()=>this.renderChoice("month",y1.month,this.months()))}
        ${this.renderInstrumentChoice()}
        <button class="primary" @click=${V}>
          ${O1(N9)}${this.say(y1.openReport)}
        </button>
        <button @click=${M}>${O1(h3)}${this.say(y1.downloadReport)}</button>
      </div>
      ${this.renderProblem()}
    </section>`}months(){let L={year:"numeric",month:"long",timeZone:"UTC"},C=new Intl.DateTimeFormat(this.hass.locale.language,L),V=this.thisMonth;return Array.from({length:yH},(M,e)=>{let t=new Date(V);return t.setUTCMonth(t.getUTCMonth()-e),[t.toISOString().slice(0,7),C.format(t)]})}};g1(o4,i4);var a4="panel-instruments-board",kH="/config/integrations/integration/panel_instruments",y6=Object.keys(_5),wH=30,bH=m1`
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
  .name, .condition { display: block; overflow: hidden; text-overflow: ellipsis; }
  .line { display: flex; align-items: center; gap: 6px; }
  .line > svg.icon { width: 18px; height: 18px; color: var(--tone); }
  .value { font-variant-numeric: tabular-nums; }
  .condition { color: var(--tone); font-size: 13px; }
  @container (max-width: 600px) {
    ul.crowded { grid-template-columns: repeat(auto-fit, minmax(104px, 1fr)); gap: 4px; }
    .crowded button { padding: 3px 8px; border-radius: 8px; font-size: 13px; line-height: 18px; }
    .crowded .line { gap: 4px; }
    .crowded .condition { font-size: 12px; }
  }
`,o0=class extends s1{constructor(){super(...arguments);this.instruments=[];this.alarms=P0(this);this.ticker=new w3(this,wH);this.leaks=new Map}setConfig(C){this.instruments=C.instruments??[],this.leaksTick=void 0}getGridOptions(){return{columns:"full"}}render(){if(!this.instruments.length)return this.renderEmpty();let C=this.instruments.length>8;return u`<ul class=${C?"crowded":""} aria-label=${this.say(Z1.worstFirst)}>
      ${y3(this.sortedCells(),V=>V.vitals.device_id,V=>this.renderCell(V))}
    </ul>`}renderEmpty(){let C=u`<a href=${kH} @click=${Z3}
      ?hidden=${!this.hass.user?.is_admin}>${this.say(Z1.addInstrument)}</a>`;return R1("info",u`${this.say(Z1.noInstruments)} ${C}`)}sortedCells(){let{hass:C}=this;this.leaksTick!==this.ticker.ticks&&(this.leaksTick=this.ticker.ticks,this.leaks=new Map(this.instruments.map(e=>[e.device_id,this.leakOf(e)])));let V=this.alarms.current?this.alarms.value?.alarms:void 0,M=e=>this.leaks.get(e.vitals.device_id)??0;return this.instruments.map(e=>{let t=V?.filter(a=>B0(C,a,e.device_id)),o=r2(C,e.device_id);return{vitals:e,name:o,condition:C6(C,e,t)}}).sort((e,t)=>y6.indexOf(e.condition)-y6.indexOf(t.condition)||M(t)-M(e))}leakOf({reading:C}){return R0(this.hass,C)&&Number(Z5(this.hass,C))||0}renderCell({vitals:C,name:V,condition:M}){let{hass:e}=this,{icon:t,tone:o,text:a}=_5[M],d=e.states[C.reading??""],v=d&&e.connected&&K7(e,C.reading);return u`<li>
      <button class=${o} title=${V} @click=${()=>this.showHistory(C)}>
        <span class="name">${V}</span>
        <span class="line">
          ${O1(t)}
          <span class="value" ?hidden=${!v}>${v?e.formatEntityState(d):""}</span>
          <span class="condition">${this.say(a)}</span>
        </span>
      </button>
    </li>`}showHistory(C){let V={entityId:C.reading??C.connected};this.dispatchEvent(new CustomEvent("hass-more-info",{detail:V,bubbles:!0,composed:!0}))}};o0.styles=[c1,bH],W([i1()],o0.prototype,"instruments",2);g1(a4,o0);var A4="panel-instruments-group",TH=m1`
  header { display: flex; align-items: center; gap: 8px; min-height: 32px; padding: 0 4px 4px; }
  h3 { overflow-wrap: anywhere; }
  a, .flag { display: flex; flex: none; align-items: center; gap: 4px; font-weight: 500; }
  a { margin-inline-start: auto; min-height: 28px; gap: 0; text-decoration: none; }
  .flag.bad { color: var(--danger); }
  .flag.doubtful { color: var(--caution); }
  .cards { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 8px; }
  .cards > div { display: grid; grid-template-columns: minmax(0, 1fr); min-height: 56px; }
  .full, .tall { grid-column: 1 / -1; }
  .tall { grid-template-rows: 168px; }
  .stale { opacity: 0.35; filter: grayscale(1); }
`,T3=class extends s1{constructor(){super(...arguments);this.cards=[]}setConfig(C){this.config=C,this.cards=[],this.createCards(C)}getGridOptions(){return{columns:12}}async createCards(C){let V=await window.loadCardHelpers(),M=e=>{let t=V.createCardElement(e);return t.addEventListener("ll-rebuild",o=>{o.stopPropagation(),this.cards=this.cards.map(a=>a===t?M(e):a)}),t};C===this.config&&(this.cards=C.cards.map(({card:e})=>M(e)))}willUpdate(C){super.willUpdate(C);for(let V of this.cards)V.hass=this.hass}render(){let{instrument:C,title:V,cards:M}=this.config,e=!this.hass.connected;return u`<header>
        <h3 id="name">${V??r2(this.hass,C.device_id)}</h3>
        ${this.renderFlag()} ${this.renderLink()}
      </header>
      <div class="cards ${e?"stale":""}" ?inert=${e} role="group" aria-labelledby="name">
        ${this.cards.map((t,o)=>u`<div class=${M[o]?.size??""}>${t}</div>`)}
      </div>`}renderFlag(){let C=this.trouble();return C?u`<span class="flag ${C.tone}">${O1(C.icon)}${this.say(C.text)}</span>`:O}trouble(){let{connected:C,any_alarm:V}=this.config.instrument;return this.hass.connected?Z5(this.hass,C)==="off"?_5.silent:Z5(this.hass,V)==="on"?_5.alarm:void 0:{..._5.unknown,text:Z1.outOfDate}}renderLink(){let{view:C,instrument:V}=this.config;if(!C&&!this.hass.user?.is_admin)return O;let M=location.pathname.split("/")[1],e=C?`/${M}/${C}`:`/config/devices/device/${V.device_id}`;return u`<a href=${e} aria-describedby="name" @click=${Z3}>
      ${this.say(C?Z1.program:Z1.details)}${O1(D9)}
    </a>`}};T3.styles=[c1,TH],W([i1()],T3.prototype,"config",2),W([i1()],T3.prototype,"cards",2);g1(A4,T3);var PH="panel-instruments-program",A0=3,BH=12,RH=64,FH={type:"trend-graph",hours_to_show:2};function P3(H,L=A0){return{type:"grid",column_span:L,cards:H}}function n4(H,L,C){return{...{type:"sections",max_columns:A0,dense_section_placement:!0},path:H,title:L,sections:C}}function k6({device_id:H,connected:L,any_alarm:C,reading:V}){return{device_id:H,connected:L,any_alarm:C,reading:V}}function w6(H){return`controller-${H.device_id}`}function a0(H,L,C,V){let M=H.entities[C]?.device_id!==L.device_id,e={type:"tile",entity:C,name:{type:"entity"},...M&&{state_content:["state","device_name"]},...V&&{features:[V],features_position:"inline"}};return{size:V?"full":"half",card:e}}function DH(H,L){return{size:"tall",card:{type:"statistics-graph",entities:[{entity:L,name:{type:"entity"}}],period:"5minute",days_to_show:1,stat_types:["min","mean","max"],hide_legend:!0,...R0(H,L)&&{min_y_axis:0},grid_options:{rows:3}}}}function b6(H,L,C){if(!C.startsWith("number."))return a0(H,L,C);if(L.may_control)return a0(H,L,C,{type:"numeric-input",style:"buttons"});let V={tap_action:{action:"none"},icon_tap_action:{action:"none"}},{size:M,card:e}=a0(H,L,C);return{size:M,card:{...e,...V}}}function EH(H){let L=!0;return H.map((C,V)=>{let M=C.size==="half"&&L&&H[V+1]?.size!=="half";return L=C.size!=="half"||M||!L,M?{...C,size:"full"}:C})}function T6(H,L,C){let V=EH(L);return{type:`custom:${A4}`,instrument:k6(H),cards:V,...C}}function $H(H,L,C){let{reading:V,readings:M,setpoints:e,program:t}=L,o=C<=BH,a=!o&&C<=RH?FH:void 0,v=[...(t?.state?[...M,t.state]:M).map(l=>a0(H,L,l,l===V?a:void 0)),...V&&o?[DH(H,V)]:[],...e.map(l=>b6(H,L,l))];return T6(L,v,t?{view:w6(L)}:{})}function _H(H,L){let C=({device_id:e})=>H.areas[H.devices[e]?.area_id??""],V=[...Object.values(H.areas),void 0].map(e=>({area:e,members:L.filter(t=>C(t)===e)})).filter(({members:e})=>e.length),M=V.length===1;return V.map(({area:e,members:t})=>{let o={type:"heading",heading:e?.name??$1(H.language,M?Z1.instruments:Z1.noArea),...e?.icon&&{icon:e.icon}},a=t.map(v=>$H(H,v,L.length)),d=M?A0:Math.min(A0,Math.ceil(t.length/3));return P3([o,...a],d)})}function P6(H,L){let C={type:`custom:${a4}`,instruments:L.map(k6)};return n4("overview",$1(H.language,Z1.overview),[P3([{type:`custom:${i0}`},C]),..._H(H,L)])}function B6(H,L){let{device_id:C,readings:V,setpoints:M,program:e}=L,t=e?.step_setpoint?[e.step_setpoint,...M]:M,o=[...V.map(d=>a0(H,L,d)),...t.map(d=>b6(H,L,d))],a={type:`custom:${PH}`,device_id:C,grid_options:{columns:"full"}};return n4(w6(L),r2(H,C),[P3([a],A0-1),P3([{type:`custom:${i0}`,device_id:C},T6(L,o,{title:$1(H.language,Z1.readings)})],1)])}function R6(H){return n4("records",$1(H.language,Z1.records),[P3([{type:`custom:${o4}`},{type:`custom:${t4}`}])])}function F6(H,L){return L?{...H,sections:[P3([{type:"heading",heading_style:"subtitle",heading:L,icon:"mdi:information-outline"}]),...H.sections]}:H}var E6="panel-instruments",d4=[];function D6(H){let L=Object.values(H.entities).filter(V=>V.platform===E1),C=new Set(L.map(V=>V.device_id??""));return JSON.stringify([H.language,L.map(V=>[V.entity_id,V.hidden]),[...C].map(V=>[r2(H,V),H.devices[V]?.area_id]),Object.values(H.areas).map(V=>[V.area_id,V.name,V.icon])])}var X0=class extends HTMLElement{static getCreateSuggestions(){return{title:Z1.name.en,icon:"mdi:gauge"}}static shouldRegenerate(L,C,V){let M=["entities","devices","areas","language"];return C0(V)&&!C0(C)?!0:M.some(t=>C[t]!==V[t])&&D6(C)!==D6(V)}static async generate(L,C){d4=await C2(C,{type:"instruments"}).catch(()=>d4);let V=F0(C,d4),M=V.filter(t=>t.program);return{views:[P6(C,V),...M.map(t=>B6(C,t)),R6(C)].map(t=>F6(t,L.note))}}};X0.noEditor=!0;g1(`ll-strategy-dashboard-${E6}`,X0);z7("customStrategies",E6,{name:Z1.name,description:Z1.description,strategyType:"dashboard"});var $6=c5(class extends Y2{constructor(){super(...arguments),this.key=O}render(H,L){return this.key=H,L}update(H,[L,C]){return L!==this.key&&(O3(H),this.key=L),C}});var NH="uplot",IH="u-hz",WH="u-vt",UH="u-title",jH="u-wrap",GH="u-under",zH="u-over",QH="u-axis",Y5="u-off",KH="u-select",qH="u-cursor-x",YH="u-cursor-y",JH="u-cursor-pt",XH="u-legend",CV="u-live",HV="u-inline",VV="u-series",LV="u-marker",_6="u-label",MV="u-value",d0="width",l0="height";var N6="bottom",B3="left",l4="right",b4="#000",I6=b4+"0",p4="mousemove",W6="mousedown",m4="mouseup",U6="mouseenter",j6="mouseleave",G6="dblclick",eV="resize",rV="scroll",z6="change",M7="dppxchange",T4="--",N3=typeof window<"u",Z4=N3?document:null,F3=N3?window:null,tV=N3?navigator:null,A1,C7;function c4(){let H=devicePixelRatio;A1!=H&&(A1=H,C7&&h4(z6,C7,c4),C7=matchMedia(`(min-resolution: ${A1-.001}dppx) and (max-resolution: ${A1+.001}dppx)`),J5(z6,C7,c4),F3.dispatchEvent(new CustomEvent(M7)))}function c2(H,L){if(L!=null){let C=H.classList;!C.contains(L)&&C.add(L)}}function S4(H,L){let C=H.classList;C.contains(L)&&C.remove(L)}function k1(H,L,C){H.style[L]=C+"px"}function _2(H,L,C,V){let M=Z4.createElement(H);return L!=null&&c2(M,L),C?.insertBefore(M,V),M}function b2(H,L){return _2("div",H,L)}var Q6=new WeakMap;function X2(H,L,C,V,M){let e="translate("+L+"px,"+C+"px)",t=Q6.get(H);e!=t&&(H.style.transform=e,Q6.set(H,e),L<0||C<0||L>V||C>M?c2(H,Y5):S4(H,Y5))}var K6=new WeakMap;function q6(H,L,C){let V=L+C,M=K6.get(H);V!=M&&(K6.set(H,V),H.style.background=L,H.style.borderColor=C)}var Y6=new WeakMap;function J6(H,L,C,V){let M=L+""+C,e=Y6.get(H);M!=e&&(Y6.set(H,M),H.style.height=C+"px",H.style.width=L+"px",H.style.marginLeft=V?-L/2+"px":0,H.style.marginTop=V?-C/2+"px":0)}var P4={passive:!0},iV={...P4,capture:!0};function J5(H,L,C,V){L.addEventListener(H,C,V?iV:P4)}function h4(H,L,C,V){L.removeEventListener(H,C,P4)}N3&&c4();function N2(H,L,C,V){let M;C=C||0,V=V||L.length-1;let e=V<=2147483647;for(;V-C>1;)M=e?C+V>>1:S2((C+V)/2),L[M]<H?C=M:V=M;return H-L[C]<=L[V]-H?C:V}function g8(H){return(C,V,M)=>{let e=-1,t=-1;for(let o=V;o<=M;o++)if(H(C[o])){e=o;break}for(let o=M;o>=V;o--)if(H(C[o])){t=o;break}return[e,t]}}var O8=H=>H!=null,y8=H=>H!=null&&H>0,t7=g8(O8),oV=g8(y8);function aV(H,L,C,V=0,M=!1){let e=M?oV:t7,t=M?y8:O8;[L,C]=e(H,L,C);let o=H[L],a=H[L];if(L>-1)if(V==1)o=H[L],a=H[C];else if(V==-1)o=H[C],a=H[L];else for(let d=L;d<=C;d++){let v=H[d];t(v)&&(v<o?o=v:v>a&&(a=v))}return[o??v1,a??-v1]}function i7(H,L,C,V){let M=H8(H),e=H8(L);H==L&&(M==-1?(H*=C,L/=C):(H/=C,L*=C));let t=C==10?o5:k8,o=M==1?S2:T2,a=e==1?T2:S2,d=o(t(G1(H))),v=a(t(G1(L))),l=D3(C,d),m=D3(C,v);return C==10&&(d<0&&(l=x1(l,-d)),v<0&&(m=x1(m,-v))),V||C==2?(H=l*M,L=m*e):(H=P8(H,l),L=o7(L,m)),[H,L]}function B4(H,L,C,V){let M=i7(H,L,C,V);return H==0&&(M[0]=0),L==0&&(M[1]=0),M}var R4=.1,X6={mode:3,pad:R4},m0={pad:0,soft:null,mode:0},AV={min:m0,max:m0};function e7(H,L,C,V){return a7(C)?C8(H,L,C):(m0.pad=C,m0.soft=V?0:null,m0.mode=V?3:0,C8(H,L,AV))}function o1(H,L){return H??L}function nV(H,L,C){for(L=o1(L,0),C=o1(C,H.length-1);L<=C;){if(H[L]!=null)return!0;L++}return!1}function C8(H,L,C){let V=C.min,M=C.max,e=o1(V.pad,0),t=o1(M.pad,0),o=o1(V.hard,-v1),a=o1(M.hard,v1),d=o1(V.soft,v1),v=o1(M.soft,-v1),l=o1(V.mode,0),m=o1(M.mode,0),c=L-H,h=o5(c),P=d2(G1(H),G1(L)),$=o5(P),U=G1($-h);(c<1e-24||U>10)&&(c=0,(H==0||L==0)&&(c=1e-24,l==2&&d!=v1&&(e=0),m==2&&v!=-v1&&(t=0)));let g=c||P||1e3,I=o5(g),y=D3(10,S2(I)),J=g*(c==0?H==0?.1:1:e),R=x1(P8(H-J,y/10),24),X=H>=d&&(l==1||l==3&&R<=d||l==2&&R>=d)?d:v1,K=d2(o,R<X&&H>=X?X:I2(X,R)),V1=g*(c==0?L==0?.1:1:t),Q=x1(o7(L+V1,y/10),24),k=L<=v&&(m==1||m==3&&Q>=v||m==2&&Q<=v)?v:-v1,Y=I2(a,Q>k&&L<=k?k:d2(k,Q));return K==Y&&K==0&&(Y=100),[K,Y]}var dV=new Intl.NumberFormat(N3?tV.language:"en-US"),F4=H=>dV.format(H),h2=Math,L7=h2.PI,G1=h2.abs,S2=h2.floor,j1=h2.round,T2=h2.ceil,I2=h2.min,d2=h2.max,D3=h2.pow,H8=h2.sign,o5=h2.log10,k8=h2.log2,lV=(H,L=1)=>h2.sinh(H)*L,s4=(H,L=1)=>h2.asinh(H/L),v1=1/0;function V8(H){return(o5((H^H>>31)-(H>>31))|0)+1}function f4(H,L,C){return I2(d2(H,L),C)}function w8(H){return typeof H=="function"}function L1(H){return w8(H)?H:()=>H}var pV=()=>{},b8=H=>H,T8=(H,L)=>L,mV=H=>null,L8=H=>!0,M8=(H,L)=>H==L,sV=/\.\d*?(?=9{6,}|0{6,})/gm,X5=H=>{if(R8(H)||g5.has(H))return H;let L=`${H}`,C=L.match(sV);if(C==null)return H;let V=C[0].length-1;if(L.indexOf("e-")!=-1){let[M,e]=L.split("e");return+`${X5(M)}e${e}`}return x1(H,V)};function K5(H,L){return X5(x1(X5(H/L))*L)}function o7(H,L){return X5(T2(X5(H/L))*L)}function P8(H,L){return X5(S2(X5(H/L))*L)}function x1(H,L=0){if(R8(H))return H;let C=10**L,V=H*C*(1+Number.EPSILON);return j1(V)/C}var g5=new Map;function B8(H){return((""+H).split(".")[1]||"").length}function v0(H,L,C,V){let M=[],e=V.map(B8);for(let t=L;t<C;t++){let o=G1(t),a=x1(D3(H,t),o);for(let d=0;d<V.length;d++){let v=H==10?+`${V[d]}e${t}`:V[d]*a,l=(t>=0?0:o)+(t>=e[d]?0:e[d]),m=H==10?v:x1(v,l);M.push(m),g5.set(m,l)}}return M}var s0={},D4=[],E3=[null,null],f5=Array.isArray,R8=Number.isInteger,vV=H=>H===void 0;function e8(H){return typeof H=="string"}function a7(H){let L=!1;if(H!=null){let C=H.constructor;L=C==null||C==Object}return L}function xV(H){return H!=null&&typeof H=="object"}var uV=Object.getPrototypeOf(Uint8Array),F8="__proto__";function $3(H,L=a7){let C;if(f5(H)){let V=H.find(M=>M!=null);if(f5(V)||L(V)){C=Array(H.length);for(let M=0;M<H.length;M++)C[M]=$3(H[M],L)}else C=H.slice()}else if(H instanceof uV)C=H.slice();else if(L(H)){C={};for(let V in H)V!=F8&&(C[V]=$3(H[V],L))}else C=H;return C}function I1(H){let L=arguments;for(let C=1;C<L.length;C++){let V=L[C];for(let M in V)M!=F8&&(a7(H[M])?I1(H[M],$3(V[M])):H[M]=$3(V[M]))}return H}var ZV=0,cV=1,SV=2;function hV(H,L,C){for(let V=0,M,e=-1;V<L.length;V++){let t=L[V];if(t>e){for(M=t-1;M>=0&&H[M]==null;)H[M--]=null;for(M=t+1;M<C&&H[M]==null;)H[e=M++]=null}}}function fV(H,L){if(yV(H)){let t=H[0].slice();for(let o=1;o<H.length;o++)t.push(...H[o].slice(1));return kV(t[0])||(t=OV(t)),t}let C=new Set;for(let t=0;t<H.length;t++){let a=H[t][0],d=a.length;for(let v=0;v<d;v++)C.add(a[v])}let V=[Array.from(C).sort((t,o)=>t-o)],M=V[0].length,e=new Map;for(let t=0;t<M;t++)e.set(V[0][t],t);for(let t=0;t<H.length;t++){let o=H[t],a=o[0];for(let d=1;d<o.length;d++){let v=o[d],l=Array(M).fill(void 0),m=L?L[t][d]:cV,c=[];for(let h=0;h<v.length;h++){let P=v[h],$=e.get(a[h]);P===null?m!=ZV&&(l[$]=P,m==SV&&c.push($)):l[$]=P}hV(l,c,M),V.push(l)}}return V}var gV=typeof queueMicrotask>"u"?H=>Promise.resolve().then(H):queueMicrotask;function OV(H){let L=H[0],C=L.length,V=Array(C);for(let e=0;e<V.length;e++)V[e]=e;V.sort((e,t)=>L[e]-L[t]);let M=[];for(let e=0;e<H.length;e++){let t=H[e],o=Array(C);for(let a=0;a<C;a++)o[a]=t[V[a]];M.push(o)}return M}function yV(H){let L=H[0][0],C=L.length;for(let V=1;V<H.length;V++){let M=H[V][0];if(M.length!=C)return!1;if(M!=L){for(let e=0;e<C;e++)if(M[e]!=L[e])return!1}}return!0}function kV(H,L=100){let C=H.length;if(C<=1)return!0;let V=0,M=C-1;for(;V<=M&&H[V]==null;)V++;for(;M>=V&&H[M]==null;)M--;if(M<=V)return!0;let e=d2(1,S2((M-V+1)/L));for(let t=H[V],o=V+e;o<=M;o+=e){let a=H[o];if(a!=null){if(a<=t)return!1;t=a}}return!0}var D8=["January","February","March","April","May","June","July","August","September","October","November","December"],E8=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];function $8(H){return H.slice(0,3)}var wV=E8.map($8),bV=D8.map($8),TV={MMMM:D8,MMM:bV,WWWW:E8,WWW:wV};function n0(H){return(H<10?"0":"")+H}function PV(H){return(H<10?"00":H<100?"0":"")+H}var BV={YYYY:H=>H.getFullYear(),YY:H=>(H.getFullYear()+"").slice(2),MMMM:(H,L)=>L.MMMM[H.getMonth()],MMM:(H,L)=>L.MMM[H.getMonth()],MM:H=>n0(H.getMonth()+1),M:H=>H.getMonth()+1,DD:H=>n0(H.getDate()),D:H=>H.getDate(),WWWW:(H,L)=>L.WWWW[H.getDay()],WWW:(H,L)=>L.WWW[H.getDay()],HH:H=>n0(H.getHours()),H:H=>H.getHours(),h:H=>{let L=H.getHours();return L==0?12:L>12?L-12:L},AA:H=>H.getHours()>=12?"PM":"AM",aa:H=>H.getHours()>=12?"pm":"am",a:H=>H.getHours()>=12?"p":"a",mm:H=>n0(H.getMinutes()),m:H=>H.getMinutes(),ss:H=>n0(H.getSeconds()),s:H=>H.getSeconds(),fff:H=>PV(H.getMilliseconds())};function E4(H,L){L=L||TV;let C=[],V=/\{([a-z]+)\}|[^{]+/gi,M;for(;M=V.exec(H);)C.push(M[0][0]=="{"?BV[M[1]]:M[0]);return e=>{let t="";for(let o=0;o<C.length;o++)t+=typeof C[o]=="string"?C[o]:C[o](e,L);return t}}var RV=new Intl.DateTimeFormat().resolvedOptions().timeZone;function FV(H,L){let C;return L=="UTC"||L=="Etc/UTC"?C=new Date(+H+H.getTimezoneOffset()*6e4):L==RV?C=H:(C=new Date(H.toLocaleString("en-US",{timeZone:L})),C.setMilliseconds(H.getMilliseconds())),C}var _8=H=>H%1==0,r7=[1,2,2.5,5],DV=v0(10,-32,0,r7),N8=v0(10,0,32,r7),EV=N8.filter(_8),q5=DV.concat(N8),$4=`
`,I8="{YYYY}",r8=$4+I8,W8="{M}/{D}",p0=$4+W8,H7=p0+"/{YY}",U8="{aa}",$V="{h}:{mm}",R3=$V+U8,t8=$4+R3,i8=":{ss}",d1=null;function j8(H){let L=H*1e3,C=L*60,V=C*60,M=V*24,e=M*30,t=M*365,a=(H==1?v0(10,0,3,r7).filter(_8):v0(10,-3,0,r7)).concat([L,L*5,L*10,L*15,L*30,C,C*5,C*10,C*15,C*30,V,V*2,V*3,V*4,V*6,V*8,V*12,M,M*2,M*3,M*4,M*5,M*6,M*7,M*8,M*9,M*10,M*15,e,e*2,e*3,e*4,e*6,t,t*2,t*5,t*10,t*25,t*50,t*100]),d=[[t,I8,d1,d1,d1,d1,d1,d1,1],[M*28,"{MMM}",r8,d1,d1,d1,d1,d1,1],[M,W8,r8,d1,d1,d1,d1,d1,1],[V,"{h}"+U8,H7,d1,p0,d1,d1,d1,1],[C,R3,H7,d1,p0,d1,d1,d1,1],[L,i8,H7+" "+R3,d1,p0+" "+R3,d1,t8,d1,1],[H,i8+".{fff}",H7+" "+R3,d1,p0+" "+R3,d1,t8,d1,1]];function v(l){return(m,c,h,P,$,U)=>{let g=[],I=$>=t,y=$>=e&&$<t,J=l(h),R=x1(J*H,3),X=v4(J.getFullYear(),I?0:J.getMonth(),y||I?1:J.getDate()),K=x1(X*H,3);if(y||I){let V1=y?$/e:0,Q=I?$/t:0,k=R==K?R:x1(v4(X.getFullYear()+Q,X.getMonth()+V1,1)*H,3),Y=new Date(j1(k/H)),F=Y.getFullYear(),G=Y.getMonth();for(let N=0;k<=P;N++){let M1=v4(F+Q*N,G+V1*N,1),_=M1-l(x1(M1*H,3));k=x1((+M1+_)*H,3),k<=P&&g.push(k)}}else{let V1=$>=M?M:$,Q=S2(h)-S2(R),k=K+Q+o7(R-K,V1);g.push(k);let Y=l(k),F=Y.getHours()+Y.getMinutes()/C+Y.getSeconds()/V,G=$/V,N=m.axes[c]._space,M1=U/N;for(;k=x1(k+$,H==1?0:3),!(k>P);)if(G>1){let _=S2(x1(F+G,6))%24,r1=l(k).getHours()-_;r1>1&&(r1=-1),k-=r1*V,F=(F+G)%24;let l1=g[g.length-1];x1((k-l1)/$,3)*M1>=.7&&g.push(k)}else g.push(k)}return g}}return[a,d,v]}var[_V,NV,IV]=j8(1),[WV,UV,jV]=j8(.001);v0(2,-53,53,[1]);function o8(H,L){return H.map(C=>C.map((V,M)=>M==0||M==8||V==null?V:L(M==1||C[8]==0?V:C[1]+V)))}function a8(H,L){return(C,V,M,e,t)=>{let o=L.find(h=>t>=h[0])||L[L.length-1],a,d,v,l,m,c;return V.map(h=>{let P=H(h),$=P.getFullYear(),U=P.getMonth(),g=P.getDate(),I=P.getHours(),y=P.getMinutes(),J=P.getSeconds(),R=$!=a&&o[2]||U!=d&&o[3]||g!=v&&o[4]||I!=l&&o[5]||y!=m&&o[6]||J!=c&&o[7]||o[1];return a=$,d=U,v=g,l=I,m=y,c=J,R(P)})}}function GV(H,L){let C=E4(L);return(V,M,e,t,o)=>M.map(a=>C(H(a)))}function v4(H,L,C){return new Date(H,L,C)}function A8(H,L){return L(H)}var zV="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";function n8(H,L){return(C,V,M,e)=>e==null?T4:L(H(V))}function QV(H,L){let C=H.series[L];return C.width?C.stroke(H,L):C.points.width?C.points.stroke(H,L):null}function KV(H,L){return H.series[L].fill(H,L)}var qV={show:!0,live:!0,isolate:!1,mount:pV,markers:{show:!0,width:2,stroke:QV,fill:KV,dash:"solid"},idx:null,idxs:null,values:[]};function YV(H,L){let C=H.cursor.points,V=b2(),M=C.size(H,L);k1(V,d0,M),k1(V,l0,M);let e=M/-2;k1(V,"marginLeft",e),k1(V,"marginTop",e);let t=C.width(H,L,M);return t&&k1(V,"borderWidth",t),V}function JV(H,L){let C=H.series[L].points;return C._fill||C._stroke}function XV(H,L){let C=H.series[L].points;return C._stroke||C._fill}function CL(H,L){return H.series[L].points.size}var x4=[0,0];function HL(H,L,C){return x4[0]=L,x4[1]=C,x4}function V7(H,L,C,V=!0){return M=>{M.button==0&&(!V||M.target==L)&&C(M)}}function u4(H,L,C,V=!0){return M=>{(!V||M.target==L)&&C(M)}}var VL={show:!0,x:!0,y:!0,lock:!1,move:HL,points:{one:!1,show:YV,size:CL,width:0,stroke:XV,fill:JV},bind:{mousedown:V7,mouseup:V7,click:V7,dblclick:V7,mousemove:u4,mouseleave:u4,mouseenter:u4},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(H,L)=>{L.stopPropagation(),L.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(H,L,C,V,M)=>V-M,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},G8={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},_4=I1({},G8,{filter:T8}),z8=I1({},_4,{size:10}),Q8=I1({},G8,{show:!1}),N4='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',K8="bold "+N4,q8=1.5,d8={show:!0,scale:"x",stroke:b4,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:K8,side:2,grid:_4,ticks:z8,border:Q8,font:N4,lineGap:q8,rotate:0},LL="Value",ML="Time",l8={show:!0,scale:"x",auto:!1,sorted:1,min:v1,max:-v1,idxs:[]};function eL(H,L,C,V,M){return L.map(e=>e==null?"":F4(e))}function rL(H,L,C,V,M,e,t){let o=[],a=g5.get(M)||0;C=t?C:x1(o7(C,M),a);for(let d=C;d<=V;d=x1(d+M,a))o.push(Object.is(d,-0)?0:d);return o}function g4(H,L,C,V,M,e,t){let o=[],a=H.scales[H.axes[L].scale].log,d=a==10?o5:k8,v=S2(d(C));M=D3(a,v),a==10&&(M=q5[N2(M,q5)]);let l=C,m=M*a;a==10&&(m=q5[N2(m,q5)]);do o.push(l),l=l+M,a==10&&!g5.has(l)&&(l=x1(l,g5.get(M))),l>=m&&(M=l,m=M*a,a==10&&(m=q5[N2(m,q5)]));while(l<=V);return o}function tL(H,L,C,V,M,e,t){let a=H.scales[H.axes[L].scale].asinh,d=V>a?g4(H,L,d2(a,C),V,M):[a],v=V>=0&&C<=0?[0]:[];return(C<-a?g4(H,L,d2(a,-V),-C,M):[a]).reverse().map(m=>-m).concat(v,d)}var Y8=/./,iL=/[12357]/,oL=/[125]/,p8=/1/,O4=(H,L,C,V)=>H.map((M,e)=>L==4&&M==0||e%V==0&&C.test(M.toExponential()[M<0?1:0])?M:null);function aL(H,L,C,V,M){let e=H.axes[C],t=e.scale,o=H.scales[t],a=H.valToPos,d=e._space,v=a(10,t),l=a(9,t)-v>=d?Y8:a(7,t)-v>=d?iL:a(5,t)-v>=d?oL:p8;if(l==p8){let m=G1(a(1,t)-v);if(m<d)return O4(L.slice().reverse(),o.distr,l,T2(d/m)).reverse()}return O4(L,o.distr,l,1)}function AL(H,L,C,V,M){let e=H.axes[C],t=e.scale,o=e._space,a=H.valToPos,d=G1(a(1,t)-a(2,t));return d<o?O4(L.slice().reverse(),3,Y8,T2(o/d)).reverse():L}function nL(H,L,C,V){return V==null?T4:L==null?"":F4(L)}var m8={show:!0,scale:"y",stroke:b4,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:K8,side:3,grid:_4,ticks:z8,border:Q8,font:N4,lineGap:q8,rotate:0};function dL(H,L){let C=3+(H||1)*2;return x1(C*L,3)}function lL(H,L){let{scale:C,idxs:V}=H.series[0],M=H._data[0],e=H.valToPos(M[V[0]],C,!0),t=H.valToPos(M[V[1]],C,!0),o=G1(t-e),a=H.series[L],d=o/(a.points.space*A1);return V[1]-V[0]<=d}var s8={scale:null,auto:!0,sorted:0,min:v1,max:-v1},J8=(H,L,C,V,M)=>M,v8={show:!0,auto:!0,sorted:0,gaps:J8,alpha:1,facets:[I1({},s8,{scale:"x"}),I1({},s8,{scale:"y"})]},x8={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:J8,alpha:1,points:{show:lL,filter:null},values:null,min:v1,max:-v1,idxs:[],path:null,clip:null};function pL(H,L,C,V,M){return C/10}var X8={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},mL=I1({},X8,{time:!1,ori:1}),u8={};function CC(H,L){let C=u8[H];return C||(C={key:H,plots:[],sub(V){C.plots.push(V)},unsub(V){C.plots=C.plots.filter(M=>M!=V)},pub(V,M,e,t,o,a,d){for(let v=0;v<C.plots.length;v++)C.plots[v]!=M&&C.plots[v].pub(V,M,e,t,o,a,d)}},H!=null&&(u8[H]=C)),C}var _3=1,y4=2;function C3(H,L,C){let V=H.mode,M=H.series[L],e=V==2?H._data[L]:H._data,t=H.scales,o=H.bbox,a=e[0],d=V==2?e[1]:e[L],v=V==2?t[M.facets[0].scale]:t[H.series[0].scale],l=V==2?t[M.facets[1].scale]:t[M.scale],m=o.left,c=o.top,h=o.width,P=o.height,$=H.valToPosH,U=H.valToPosV;return v.ori==0?C(M,a,d,v,l,$,U,m,c,h,P,n7,I3,l7,VC,MC):C(M,a,d,v,l,U,$,c,m,P,h,d7,W3,U4,LC,eC)}function I4(H,L){let C=0,V=0,M=o1(H.bands,D4);for(let e=0;e<M.length;e++){let t=M[e];t.series[0]==L?C=t.dir:t.series[1]==L&&(t.dir==1?V|=1:V|=2)}return[C,V==1?-1:V==2?1:V==3?2:0]}function sL(H,L,C,V,M){let e=H.mode,t=H.series[L],o=e==2?t.facets[1].scale:t.scale,a=H.scales[o];return M==-1?a.min:M==1?a.max:a.distr==3?a.dir==1?a.min:a.max:0}function a5(H,L,C,V,M,e){return C3(H,L,(t,o,a,d,v,l,m,c,h,P,$)=>{let U=t.pxRound,g=d.dir*(d.ori==0?1:-1),I=d.ori==0?I3:W3,y,J;g==1?(y=C,J=V):(y=V,J=C);let R=U(l(o[y],d,P,c)),X=U(m(a[y],v,$,h)),K=U(l(o[J],d,P,c)),V1=U(m(e==1?v.max:v.min,v,$,h)),Q=new Path2D(M);return I(Q,K,V1),I(Q,R,V1),I(Q,R,X),Q})}function A7(H,L,C,V,M,e){let t=null;if(H.length>0){t=new Path2D;let o=L==0?l7:U4,a=C;for(let l=0;l<H.length;l++){let m=H[l];if(m[1]>m[0]){let c=m[0]-a;c>0&&o(t,a,V,c,V+e),a=m[1]}}let d=C+M-a,v=10;d>0&&o(t,a,V-v/2,d,V+e+v)}return t}function vL(H,L,C){let V=H[H.length-1];V&&V[0]==L?V[1]=C:H.push([L,C])}function W4(H,L,C,V,M,e,t){let o=[],a=H.length;for(let d=M==1?C:V;d>=C&&d<=V;d+=M)if(L[d]===null){let l=d,m=d;if(M==1)for(;++d<=V&&L[d]===null;)m=d;else for(;--d>=C&&L[d]===null;)m=d;let c=e(H[l]),h=m==l?c:e(H[m]),P=l-M;c=t<=0&&P>=0&&P<a?e(H[P]):c;let U=m+M;h=t>=0&&U>=0&&U<a?e(H[U]):h,h>=c&&o.push([c,h])}return o}function Z8(H){return H==0?b8:H==1?j1:L=>K5(L,H)}function HC(H){let L=H==0?n7:d7,C=H==0?(M,e,t,o,a,d)=>{M.arcTo(e,t,o,a,d)}:(M,e,t,o,a,d)=>{M.arcTo(t,e,a,o,d)},V=H==0?(M,e,t,o,a)=>{M.rect(e,t,o,a)}:(M,e,t,o,a)=>{M.rect(t,e,a,o)};return(M,e,t,o,a,d=0,v=0)=>{d==0&&v==0?V(M,e,t,o,a):(d=I2(d,o/2,a/2),v=I2(v,o/2,a/2),L(M,e+d,t),C(M,e+o,t,e+o,t+a,d),C(M,e+o,t+a,e,t+a,v),C(M,e,t+a,e,t,v),C(M,e,t,e+o,t,d),M.closePath())}}var n7=(H,L,C)=>{H.moveTo(L,C)},d7=(H,L,C)=>{H.moveTo(C,L)},I3=(H,L,C)=>{H.lineTo(L,C)},W3=(H,L,C)=>{H.lineTo(C,L)},l7=HC(0),U4=HC(1),VC=(H,L,C,V,M,e)=>{H.arc(L,C,V,M,e)},LC=(H,L,C,V,M,e)=>{H.arc(C,L,V,M,e)},MC=(H,L,C,V,M,e,t)=>{H.bezierCurveTo(L,C,V,M,e,t)},eC=(H,L,C,V,M,e,t)=>{H.bezierCurveTo(C,L,M,V,t,e)};function rC(H){return(L,C,V,M,e)=>C3(L,C,(t,o,a,d,v,l,m,c,h,P,$)=>{let{pxRound:U,points:g}=t,I,y;d.ori==0?(I=n7,y=VC):(I=d7,y=LC);let J=x1(g.width*A1,3),R=(g.size-g.width)/2*A1,X=x1(R*2,3),K=new Path2D,V1=new Path2D,{left:Q,top:k,width:Y,height:F}=L.bbox;l7(V1,Q-X,k-X,Y+X*2,F+X*2);let G=N=>{if(a[N]!=null){let M1=U(l(o[N],d,P,c)),_=U(m(a[N],v,$,h));I(K,M1+R,_),y(K,M1,_,R,0,L7*2)}};if(e)e.forEach(G);else for(let N=V;N<=M;N++)G(N);return{stroke:J>0?K:null,fill:K,clip:V1,flags:_3|y4}})}function tC(H){return(L,C,V,M,e,t)=>{V!=M&&(e!=V&&t!=V&&H(L,C,V),e!=M&&t!=M&&H(L,C,M),H(L,C,t))}}var xL=tC(I3),uL=tC(W3);function iC(H){let L=o1(H?.alignGaps,0);return(C,V,M,e)=>C3(C,V,(t,o,a,d,v,l,m,c,h,P,$)=>{[M,e]=t7(a,M,e);let U=t.pxRound,g=F=>U(l(F,d,P,c)),I=F=>U(m(F,v,$,h)),y,J;d.ori==0?(y=I3,J=xL):(y=W3,J=uL);let R=d.dir*(d.ori==0?1:-1),X={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:_3},K=X.stroke,V1=!1;if(e-M>=P*4){let F=D=>C.posToVal(D,d.key,!0),G=null,N=null,M1,_,l2,w1=g(o[R==1?M:e]),r1=g(o[M]),l1=g(o[e]),C1=F(R==1?r1+1:l1-1);for(let D=R==1?M:e;D>=M&&D<=e;D+=R){let W1=o[D],b1=(R==1?W1<C1:W1>C1)?w1:g(W1),n1=a[D];b1==w1?n1!=null?(_=n1,G==null?(y(K,b1,I(_)),M1=G=N=_):_<G?G=_:_>N&&(N=_)):n1===null&&(V1=!0):(G!=null&&J(K,w1,I(G),I(N),I(M1),I(_)),n1!=null?(_=n1,y(K,b1,I(_)),G=N=M1=_):(G=N=null,n1===null&&(V1=!0)),w1=b1,C1=F(w1+R))}G!=null&&G!=N&&l2!=w1&&J(K,w1,I(G),I(N),I(M1),I(_))}else for(let F=R==1?M:e;F>=M&&F<=e;F+=R){let G=a[F];G===null?V1=!0:G!=null&&y(K,g(o[F]),I(G))}let[k,Y]=I4(C,V);if(t.fill!=null||k!=0){let F=X.fill=new Path2D(K),G=t.fillTo(C,V,t.min,t.max,k),N=I(G),M1=g(o[M]),_=g(o[e]);R==-1&&([_,M1]=[M1,_]),y(F,_,N),y(F,M1,N)}if(!t.spanGaps){let F=[];V1&&F.push(...W4(o,a,M,e,R,g,L)),X.gaps=F=t.gaps(C,V,M,e,F),X.clip=A7(F,d.ori,c,h,P,$)}return Y!=0&&(X.band=Y==2?[a5(C,V,M,e,K,-1),a5(C,V,M,e,K,1)]:a5(C,V,M,e,K,Y)),X})}function ZL(H){let L=o1(H.align,1),C=o1(H.ascDesc,!1),V=o1(H.alignGaps,0),M=o1(H.extend,!1);return(e,t,o,a)=>C3(e,t,(d,v,l,m,c,h,P,$,U,g,I)=>{[o,a]=t7(l,o,a);let y=d.pxRound,{left:J,width:R}=e.bbox,X=r1=>y(h(r1,m,g,$)),K=r1=>y(P(r1,c,I,U)),V1=m.ori==0?I3:W3,Q={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:_3},k=Q.stroke,Y=m.dir*(m.ori==0?1:-1),F=K(l[Y==1?o:a]),G=X(v[Y==1?o:a]),N=G,M1=G;M&&L==-1&&(M1=J,V1(k,M1,F)),V1(k,G,F);for(let r1=Y==1?o:a;r1>=o&&r1<=a;r1+=Y){let l1=l[r1];if(l1==null)continue;let C1=X(v[r1]),D=K(l1);L==1?V1(k,C1,F):V1(k,N,D),V1(k,C1,D),F=D,N=C1}let _=N;M&&L==1&&(_=J+R,V1(k,_,F));let[l2,w1]=I4(e,t);if(d.fill!=null||l2!=0){let r1=Q.fill=new Path2D(k),l1=d.fillTo(e,t,d.min,d.max,l2),C1=K(l1);V1(r1,_,C1),V1(r1,M1,C1)}if(!d.spanGaps){let r1=[];r1.push(...W4(v,l,o,a,Y,X,V));let l1=d.width*A1/2,C1=C||L==1?l1:-l1,D=C||L==-1?-l1:l1;r1.forEach(W1=>{W1[0]+=C1,W1[1]+=D}),Q.gaps=r1=d.gaps(e,t,o,a,r1),Q.clip=A7(r1,m.ori,$,U,g,I)}return w1!=0&&(Q.band=w1==2?[a5(e,t,o,a,k,-1),a5(e,t,o,a,k,1)]:a5(e,t,o,a,k,w1)),Q})}function c8(H,L,C,V,M,e,t=v1){if(H.length>1){let o=null;for(let a=0,d=1/0;a<H.length;a++)if(L[a]!==void 0){if(o!=null){let v=G1(H[a]-H[o]);v<d&&(d=v,t=G1(C(H[a],V,M,e)-C(H[o],V,M,e)))}o=a}}return t}function cL(H){H=H||s0;let L=o1(H.size,[.6,v1,1]),C=H.align||0,V=H.gap||0,M=H.radius;M=M==null?[0,0]:typeof M=="number"?[M,0]:M;let e=L1(M),t=1-L[0],o=o1(L[1],v1),a=o1(L[2],1),d=o1(H.disp,s0),v=o1(H.each,c=>{}),{fill:l,stroke:m}=d;return(c,h,P,$)=>C3(c,h,(U,g,I,y,J,R,X,K,V1,Q,k)=>{let Y=U.pxRound,F=C,G=V*A1,N=o*A1,M1=a*A1,_,l2;y.ori==0?[_,l2]=e(c,h):[l2,_]=e(c,h);let w1=y.dir*(y.ori==0?1:-1),r1=y.ori==0?l7:U4,l1=y.ori==0?v:(T,u1,U1,e3,w5,U2,b5)=>{v(T,u1,U1,w5,e3,b5,U2)},C1=o1(c.bands,D4).find(T=>T.series[0]==h),D=C1!=null?C1.dir:0,W1=U.fillTo(c,h,U.min,U.max,D),i2=Y(X(W1,J,k,V1)),b1,n1,B2,s2=Q,B1=Y(U.width*A1),W2=!1,H5=null,f2=null,l5=null,V3=null;l!=null&&(B1==0||m!=null)&&(W2=!0,H5=l.values(c,h,P,$),f2=new Map,new Set(H5).forEach(T=>{T!=null&&f2.set(T,new Path2D)}),B1>0&&(l5=m.values(c,h,P,$),V3=new Map,new Set(l5).forEach(T=>{T!=null&&V3.set(T,new Path2D)})));let{x0:L3,size:G3}=d;if(L3!=null&&G3!=null){F=1,g=L3.values(c,h,P,$),L3.unit==2&&(g=g.map(U1=>c.posToVal(K+U1*Q,y.key,!0)));let T=G3.values(c,h,P,$);G3.unit==2?n1=T[0]*Q:n1=R(T[0],y,Q,K)-R(0,y,Q,K),s2=c8(g,I,R,y,Q,K,s2),B2=s2-n1+G}else s2=c8(g,I,R,y,Q,K,s2),B2=s2*t+G,n1=s2-B2;B2<1&&(B2=0),B1>=n1/2&&(B1=0),B2<5&&(Y=b8);let Z0=B2>0,y5=s2-B2-(Z0?B1:0);n1=Y(f4(y5,M1,N)),b1=(F==0?n1/2:F==w1?0:n1)-F*w1*((F==0?G/2:0)+(Z0?B1/2:0));let o2={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},M3=W2?null:new Path2D,V5=null;if(C1!=null)V5=c.data[C1.series[1]];else{let{y0:T,y1:u1}=d;T!=null&&u1!=null&&(I=u1.values(c,h,P,$),V5=T.values(c,h,P,$))}let k5=_*n1,q=l2*n1;for(let T=w1==1?P:$;T>=P&&T<=$;T+=w1){let u1=I[T];if(u1==null)continue;if(V5!=null){let p2=V5[T]??0;if(u1-p2==0)continue;i2=X(p2,J,k,V1)}let U1=y.distr!=2||d!=null?g[T]:T,e3=R(U1,y,Q,K),w5=X(o1(u1,W1),J,k,V1),U2=Y(e3-b1),b5=Y(d2(w5,i2)),v2=Y(I2(w5,i2)),g2=b5-v2;if(u1!=null){let p2=u1<0?q:k5,R2=u1<0?k5:q;W2?(B1>0&&l5[T]!=null&&r1(V3.get(l5[T]),U2,v2+S2(B1/2),n1,d2(0,g2-B1),p2,R2),H5[T]!=null&&r1(f2.get(H5[T]),U2,v2+S2(B1/2),n1,d2(0,g2-B1),p2,R2)):r1(M3,U2,v2+S2(B1/2),n1,d2(0,g2-B1),p2,R2),l1(c,h,T,U2-B1/2,v2,n1+B1,g2)}}return B1>0?o2.stroke=W2?V3:M3:W2||(o2._fill=U.width==0?U._fill:U._stroke??U._fill,o2.width=0),o2.fill=W2?f2:M3,o2})}function SL(H,L){let C=o1(L?.alignGaps,0);return(V,M,e,t)=>C3(V,M,(o,a,d,v,l,m,c,h,P,$,U)=>{[e,t]=t7(d,e,t);let g=o.pxRound,I=_=>g(m(_,v,$,h)),y=_=>g(c(_,l,U,P)),J,R,X;v.ori==0?(J=n7,X=I3,R=MC):(J=d7,X=W3,R=eC);let K=v.dir*(v.ori==0?1:-1),V1=I(a[K==1?e:t]),Q=V1,k=[],Y=[];for(let _=K==1?e:t;_>=e&&_<=t;_+=K)if(d[_]!=null){let w1=a[_],r1=I(w1);k.push(Q=r1),Y.push(y(d[_]))}let F={stroke:H(k,Y,J,X,R,g),fill:null,clip:null,band:null,gaps:null,flags:_3},G=F.stroke,[N,M1]=I4(V,M);if(o.fill!=null||N!=0){let _=F.fill=new Path2D(G),l2=o.fillTo(V,M,o.min,o.max,N),w1=y(l2);X(_,Q,w1),X(_,V1,w1)}if(!o.spanGaps){let _=[];_.push(...W4(a,d,e,t,K,I,C)),F.gaps=_=o.gaps(V,M,e,t,_),F.clip=A7(_,v.ori,h,P,$,U)}return M1!=0&&(F.band=M1==2?[a5(V,M,e,t,G,-1),a5(V,M,e,t,G,1)]:a5(V,M,e,t,G,M1)),F})}function hL(H){return SL(fL,H)}function fL(H,L,C,V,M,e){let t=H.length;if(t<2)return null;let o=new Path2D;if(C(o,H[0],L[0]),t==2)V(o,H[1],L[1]);else{let a=Array(t),d=Array(t-1),v=Array(t-1),l=Array(t-1);for(let m=0;m<t-1;m++)v[m]=L[m+1]-L[m],l[m]=H[m+1]-H[m],d[m]=v[m]/l[m];a[0]=d[0];for(let m=1;m<t-1;m++)d[m]===0||d[m-1]===0||d[m-1]>0!=d[m]>0?a[m]=0:(a[m]=3*(l[m-1]+l[m])/((2*l[m]+l[m-1])/d[m-1]+(l[m]+2*l[m-1])/d[m]),isFinite(a[m])||(a[m]=0));a[t-1]=d[t-2];for(let m=0;m<t-1;m++)M(o,H[m]+l[m]/3,L[m]+a[m]*l[m]/3,H[m+1]-l[m]/3,L[m+1]-a[m+1]*l[m]/3,H[m+1],L[m+1])}return o}var k4=new Set;function S8(){for(let H of k4)H.syncRect(!0)}N3&&(J5(eV,F3,S8),J5(rV,F3,S8,!0),J5(M7,F3,()=>{z1.pxRatio=A1}));var gL=iC(),OL=rC();function h8(H,L,C,V){return(V?[H[0],H[1]].concat(H.slice(2)):[H[0]].concat(H.slice(1))).map((e,t)=>w4(e,t,L,C))}function yL(H,L){return H.map((C,V)=>V==0?{}:I1({},L,C))}function w4(H,L,C,V){return I1({},L==0?C:V,H)}function oC(H,L,C){return L==null?E3:[L,C]}var kL=oC;function wL(H,L,C){return L==null?E3:e7(L,C,R4,!0)}function aC(H,L,C,V){return L==null?E3:i7(L,C,H.scales[V].log,!1)}var bL=aC;function AC(H,L,C,V){return L==null?E3:B4(L,C,H.scales[V].log,!1)}var TL=AC;function PL(H,L,C,V,M){let e=d2(V8(H),V8(L)),t=L-H,o=N2(M/V*t,C);do{let a=C[o],d=V*a/t;if(d>=M&&e+(a<5?g5.get(a):0)<=17)return[a,d]}while(++o<C.length);return[0,0]}function f8(H){let L,C;return H=H.replace(/(\d+)px/,(V,M)=>(L=j1((C=+M)*A1))+"px"),[H,L,C]}function BL(H){H.show&&[H.font,H.labelFont].forEach(L=>{let C=x1(L[2]*A1,1);L[0]=L[0].replace(/[0-9.]+px/,C+"px"),L[1]=C})}function z1(H,L,C){let V={mode:o1(H.mode,1)},M=V.mode;function e(r,i,A,n){let p=i.valToPct(r);return n+A*(i.dir==-1?1-p:p)}function t(r,i,A,n){let p=i.valToPct(r);return n+A*(i.dir==-1?p:1-p)}function o(r,i,A,n){return i.ori==0?e(r,i,A,n):t(r,i,A,n)}V.valToPosH=e,V.valToPosV=t;let a=!1;V.status=0;let d=V.root=b2(NH);if(H.id!=null&&(d.id=H.id),c2(d,H.class),H.title){let r=b2(UH,d);r.textContent=H.title}let v=_2("canvas"),l=V.ctx=v.getContext("2d"),m=b2(jH,d);J5("click",m,r=>{r.target===h&&(S1!=m3||T1!=s3)&&V2.click(V,r)},!0);let c=V.under=b2(GH,m);m.appendChild(v);let h=V.over=b2(zH,m);H=$3(H);let P=+o1(H.pxAlign,1),$=Z8(P);(H.plugins||[]).forEach(r=>{r.opts&&(H=r.opts(V,H)||H)});let U=H.ms||.001,g=V.series=M==1?h8(H.series||[],l8,x8,!1):yL(H.series||[null],v8),I=V.axes=h8(H.axes||[],d8,m8,!0),y=V.scales={},J=V.bands=H.bands||[];J.forEach(r=>{r.fill=L1(r.fill||null),r.dir=o1(r.dir,-1)});let R=M==2?g[1].facets[0].scale:g[0].scale,X={axes:EC,series:PC},K=(H.drawOrder||["axes","series"]).map(r=>X[r]);function V1(r){let i=r.distr==3?A=>o5(A>0?A:r.clamp(V,A,r.min,r.max,r.key)):r.distr==4?A=>s4(A,r.asinh):r.distr==100?A=>r.fwd(A):A=>A;return A=>{let n=i(A),{_min:p,_max:s}=r,Z=s-p;return(n-p)/Z}}function Q(r){let i=y[r];if(i==null){let A=(H.scales||s0)[r]||s0;if(A.from!=null){Q(A.from);let n=I1({},y[A.from],A,{key:r});n.valToPct=V1(n),y[r]=n}else{i=y[r]=I1({},r==R?X8:mL,A),i.key=r;let n=i.time,p=i.range,s=f5(p);if((r!=R||M==2&&!n)&&(s&&(p[0]==null||p[1]==null)&&(p={min:p[0]==null?X6:{mode:1,hard:p[0],soft:p[0]},max:p[1]==null?X6:{mode:1,hard:p[1],soft:p[1]}},s=!1),!s&&a7(p))){let Z=p;p=(S,f,w)=>f==null?E3:e7(f,w,Z)}i.range=L1(p||(n?kL:r==R?i.distr==3?bL:i.distr==4?TL:oC:i.distr==3?aC:i.distr==4?AC:wL)),i.auto=L1(s?!1:i.auto),i.clamp=L1(i.clamp||pL),i._min=i._max=null,i.valToPct=V1(i)}}}Q("x"),Q("y"),M==1&&g.forEach(r=>{Q(r.scale)}),I.forEach(r=>{Q(r.scale)});for(let r in H.scales)Q(r);let k=y[R],Y=k.distr,F,G;k.ori==0?(c2(d,IH),F=e,G=t):(c2(d,WH),F=t,G=e);let N={};for(let r in y){let i=y[r];(i.min!=null||i.max!=null)&&(N[r]={min:i.min,max:i.max},i.min=i.max=null)}let M1=H.tzDate||(r=>new Date(j1(r/U))),_=H.fmtDate||E4,l2=U==1?IV(M1):jV(M1),w1=a8(M1,o8(U==1?NV:UV,_)),r1=n8(M1,A8(zV,_)),l1=[],C1=V.legend=I1({},qV,H.legend),D=V.cursor=I1({},VL,{drag:{y:M==2}},H.cursor),W1=C1.show,i2=D.show,b1=C1.markers;C1.idxs=l1,b1.width=L1(b1.width),b1.dash=L1(b1.dash),b1.stroke=L1(b1.stroke),b1.fill=L1(b1.fill);let n1,B2,s2,B1=[],W2=[],H5,f2=!1,l5={};if(C1.live){let r=g[1]?g[1].values:null;f2=r!=null,H5=f2?r(V,1,0):{_:0};for(let i in H5)l5[i]=T4}if(W1)if(n1=_2("table",XH,d),s2=_2("tbody",null,n1),C1.mount(V,n1),f2){B2=_2("thead",null,n1,s2);let r=_2("tr",null,B2);_2("th",null,r);for(var V3 in H5)_2("th",_6,r).textContent=V3}else c2(n1,HV),C1.live&&c2(n1,CV);let L3={show:!0},G3={show:!1};function Z0(r,i){if(i==0&&(f2||!C1.live||M==2))return E3;let A=[],n=_2("tr",VV,s2,s2.childNodes[i]);c2(n,r.class),r.show||c2(n,Y5);let p=_2("th",null,n);if(b1.show){let S=b2(LV,p);if(i>0){let f=b1.width(V,i);f&&(S.style.border=f+"px "+b1.dash(V,i)+" "+b1.stroke(V,i)),S.style.background=b1.fill(V,i)}}let s=b2(_6,p);r.label instanceof HTMLElement?s.appendChild(r.label):s.textContent=r.label,i>0&&(b1.show||(s.style.color=r.width>0?b1.stroke(V,i):b1.fill(V,i)),o2("click",p,S=>{if(D._lock)return;P5(S);let f=g.indexOf(r);if((S.ctrlKey||S.metaKey)!=C1.isolate){let w=g.some((b,B)=>B>0&&B!=f&&b.show);g.forEach((b,B)=>{B>0&&G2(B,w?B==f?L3:G3:L3,!0,N1.setSeries)})}else G2(f,{show:!r.show},!0,N1.setSeries)},!1),t3&&o2(U6,p,S=>{D._lock||(P5(S),G2(g.indexOf(r),x3,!0,N1.setSeries))},!1));for(var Z in H5){let S=_2("td",MV,n);S.textContent="--",A.push(S)}return[n,A]}let y5=new Map;function o2(r,i,A,n=!0){let p=y5.get(i)||{},s=D.bind[r](V,i,A,n);s&&(J5(r,i,p[r]=s),y5.set(i,p))}function M3(r,i,A){let n=y5.get(i)||{};for(let p in n)(r==null||p==r)&&(h4(p,i,n[p]),delete n[p]);r==null&&y5.delete(i)}let V5=0,k5=0,q=0,T=0,u1=0,U1=0,e3=u1,w5=U1,U2=q,b5=T,v2=0,g2=0,p2=0,R2=0;V.bbox={};let S7=!1,c0=!1,r3=!1,T5=!1,S0=!1,O2=!1;function h7(r,i,A){(A||r!=V.width||i!=V.height)&&Y4(r,i),n3(!1),r3=!0,c0=!0,d3()}function Y4(r,i){V.width=V5=q=r,V.height=k5=T=i,u1=U1=0,gC(),OC();let A=V.bbox;v2=A.left=K5(u1*A1,.5),g2=A.top=K5(U1*A1,.5),p2=A.width=K5(q*A1,.5),R2=A.height=K5(T*A1,.5)}let SC=3;function hC(){let r=!1,i=0;for(;!r;){i++;let A=FC(i),n=DC(i);r=i==SC||A&&n,r||(Y4(V.width,V.height),c0=!0)}}function fC({width:r,height:i}){h7(r,i)}V.setSize=fC;function gC(){let r=!1,i=!1,A=!1,n=!1;I.forEach((p,s)=>{if(p.show&&p._show){let{side:Z,_size:S}=p,f=Z%2,w=p.label!=null?p.labelSize:0,b=S+w;b>0&&(f?(q-=b,Z==3?(u1+=b,n=!0):A=!0):(T-=b,Z==0?(U1+=b,r=!0):i=!0))}}),B5[0]=r,B5[1]=A,B5[2]=i,B5[3]=n,q-=p5[1]+p5[3],u1+=p5[3],T-=p5[2]+p5[0],U1+=p5[0]}function OC(){let r=u1+q,i=U1+T,A=u1,n=U1;function p(s,Z){switch(s){case 1:return r+=Z,r-Z;case 2:return i+=Z,i-Z;case 3:return A-=Z,A+Z;case 0:return n-=Z,n+Z}}I.forEach((s,Z)=>{if(s.show&&s._show){let S=s.side;s._pos=p(S,s._size),s.label!=null&&(s._lpos=p(S,s.labelSize))}})}if(D.dataIdx==null){let r=D.hover,i=r.skip=new Set(r.skip??[]);i.add(void 0);let A=r.prox=L1(r.prox),n=r.bias??=0;D.dataIdx=(p,s,Z,S)=>{if(s==0)return Z;let f=Z,w=A(p,s,Z,S)??v1,b=w>=0&&w<v1,B=k.ori==0?q:T,z=D.left,a1=L[0],t1=L[s];if(i.has(t1[Z])){f=null;let H1=null,j=null,E;if(n==0||n==-1)for(E=Z;H1==null&&E-- >0;)i.has(t1[E])||(H1=E);if(n==0||n==1)for(E=Z;j==null&&E++<t1.length;)i.has(t1[E])||(j=E);if(H1!=null||j!=null)if(b){let f1=H1==null?-1/0:F(a1[H1],k,B,0),F1=j==null?1/0:F(a1[j],k,B,0),X1=z-f1,p1=F1-z;X1<=p1?X1<=w&&(f=H1):p1<=w&&(f=j)}else f=j==null?H1:H1==null?j:Z-H1<=j-Z?H1:j}else b&&G1(z-F(a1[Z],k,B,0))>w&&(f=null);return f}}let P5=r=>{D.event=r};D.idxs=l1,D._lock=!1;let e2=D.points;e2.show=L1(e2.show),e2.size=L1(e2.size),e2.stroke=L1(e2.stroke),e2.width=L1(e2.width),e2.fill=L1(e2.fill);let j2=V.focus=I1({},H.focus||{alpha:.3},D.focus),t3=j2.prox>=0,i3=t3&&e2.one,y2=[],o3=[],a3=[];function J4(r,i){let A=e2.show(V,i);if(A instanceof HTMLElement)return c2(A,JH),c2(A,r.class),X2(A,-10,-10,q,T),h.insertBefore(A,y2[i]),A}function X4(r,i){if(M==1||i>0){let A=M==1&&y[r.scale].time,n=r.value;r.value=A?e8(n)?n8(M1,A8(n,_)):n||r1:n||nL,r.label=r.label||(A?ML:LL)}if(i3||i>0){r.width=r.width==null?1:r.width,r.paths=r.paths||gL||mV,r.fillTo=L1(r.fillTo||sL),r.pxAlign=+o1(r.pxAlign,P),r.pxRound=Z8(r.pxAlign),r.stroke=L1(r.stroke||null),r.fill=L1(r.fill||null),r._stroke=r._fill=r._paths=r._focus=null;let A=dL(d2(1,r.width),1),n=r.points=I1({},{size:A,width:d2(1,A*.2),stroke:r.stroke,space:A*2,paths:OL,_stroke:null,_fill:null},r.points);n.show=L1(n.show),n.filter=L1(n.filter),n.fill=L1(n.fill),n.stroke=L1(n.stroke),n.paths=L1(n.paths),n.pxAlign=r.pxAlign}if(W1){let A=Z0(r,i);B1.splice(i,0,A[0]),W2.splice(i,0,A[1]),C1.values.push(null)}if(i2){l1.splice(i,0,null);let A=null;i3?i==0&&(A=J4(r,i)):i>0&&(A=J4(r,i)),y2.splice(i,0,A),o3.splice(i,0,0),a3.splice(i,0,0)}J1("addSeries",i)}function yC(r,i){i=i??g.length,r=M==1?w4(r,i,l8,x8):w4(r,i,{},v8),g.splice(i,0,r),X4(g[i],i)}V.addSeries=yC;function kC(r){if(g.splice(r,1),W1){C1.values.splice(r,1),W2.splice(r,1);let i=B1.splice(r,1)[0];M3(null,i.firstChild),i.remove()}i2&&(l1.splice(r,1),y2.splice(r,1)[0].remove(),o3.splice(r,1),a3.splice(r,1)),J1("delSeries",r)}V.delSeries=kC;let B5=[!1,!1,!1,!1];function wC(r,i){if(r._show=r.show,r.show){let A=r.side%2,n=y[r.scale];n==null&&(r.scale=A?g[1].scale:R,n=y[r.scale]);let p=n.time;r.size=L1(r.size),r.space=L1(r.space),r.rotate=L1(r.rotate),f5(r.incrs)&&r.incrs.forEach(Z=>{!g5.has(Z)&&g5.set(Z,B8(Z))}),r.incrs=L1(r.incrs||(n.distr==2?EV:p?U==1?_V:WV:q5)),r.splits=L1(r.splits||(p&&n.distr==1?l2:n.distr==3?g4:n.distr==4?tL:rL)),r.stroke=L1(r.stroke),r.grid.stroke=L1(r.grid.stroke),r.ticks.stroke=L1(r.ticks.stroke),r.border.stroke=L1(r.border.stroke);let s=r.values;r.values=f5(s)&&!f5(s[0])?L1(s):p?f5(s)?a8(M1,o8(s,_)):e8(s)?GV(M1,s):s||w1:s||eL,r.filter=L1(r.filter||(n.distr>=3&&n.log==10?aL:n.distr==3&&n.log==2?AL:T8)),r.font=f8(r.font),r.labelFont=f8(r.labelFont),r._size=r.size(V,null,i,0),r._space=r._rotate=r._incrs=r._found=r._splits=r._values=null,r._size>0&&(B5[i]=!0,r._el=b2(QH,m))}}function z3(r,i,A,n){let[p,s,Z,S]=A,f=i%2,w=0;return f==0&&(S||s)&&(w=i==0&&!p||i==2&&!Z?j1(d8.size/3):0),f==1&&(p||Z)&&(w=i==1&&!s||i==3&&!S?j1(m8.size/2):0),w}let C9=V.padding=(H.padding||[z3,z3,z3,z3]).map(r=>L1(o1(r,z3))),p5=V._padding=C9.map((r,i)=>r(V,i,B5,0)),H2,Q1=null,K1=null,h0=M==1?g[0].idxs:null,F2=null,Q3=!1;function H9(r,i){if(L=r??[],V.data=V._data=L,M==2){H2=0;for(let A=1;A<g.length;A++)H2+=L[A][0].length}else{L.length==0&&(V.data=V._data=L=[[]]),F2=L[0],H2=F2.length;let A=L;if(Y==2){A=L.slice();let n=A[0]=Array(H2);for(let p=0;p<H2;p++)n[p]=p}V._data=L=A}if(n3(!0),J1("setData"),Y==2&&(r3=!0),i!==!1){let A=k;A.auto(V,Q3)?f7():s5(R,A.min,A.max),T5=T5||D.left>=0,O2=!0,d3()}}V.setData=H9;function f7(){Q3=!0;let r,i;M==1&&(H2>0?(Q1=h0[0]=0,K1=h0[1]=H2-1,r=L[0][Q1],i=L[0][K1],Y==2?(r=Q1,i=K1):r==i&&(Y==3?[r,i]=i7(r,r,k.log,!1):Y==4?[r,i]=B4(r,r,k.log,!1):k.time?i=r+j1(86400/U):[r,i]=e7(r,i,R4,!0))):(Q1=h0[0]=r=null,K1=h0[1]=i=null)),s5(R,r,i)}let f0,A3,g7,O7,y7,k7,w7,b7,T7,m2;function V9(r,i,A,n,p,s){r??=I6,A??=D4,n??="butt",p??=I6,s??="round",r!=f0&&(l.strokeStyle=f0=r),p!=A3&&(l.fillStyle=A3=p),i!=g7&&(l.lineWidth=g7=i),s!=y7&&(l.lineJoin=y7=s),n!=k7&&(l.lineCap=k7=n),A!=O7&&l.setLineDash(O7=A)}function L9(r,i,A,n){i!=A3&&(l.fillStyle=A3=i),r!=w7&&(l.font=w7=r),A!=b7&&(l.textAlign=b7=A),n!=T7&&(l.textBaseline=T7=n)}function P7(r,i,A,n,p=0){if(n.length>0&&r.auto(V,Q3)&&(i==null||i.min==null)){let s=o1(Q1,0),Z=o1(K1,n.length-1),S=A.min==null?aV(n,s,Z,p,r.distr==3):[A.min,A.max];r.min=I2(r.min,A.min=S[0]),r.max=d2(r.max,A.max=S[1])}}let M9={min:null,max:null};function bC(){for(let n in y){let p=y[n];N[n]==null&&(p.min==null||N[R]!=null&&p.auto(V,Q3))&&(N[n]=M9)}for(let n in y){let p=y[n];N[n]==null&&p.from!=null&&N[p.from]!=null&&(N[n]=M9)}N[R]!=null&&n3(!0);let r={};for(let n in N){let p=N[n];if(p!=null){let s=r[n]=$3(y[n],xV);if(p.min!=null)I1(s,p);else if(n!=R||M==2)if(H2==0&&s.from==null){let Z=s.range(V,null,null,n);s.min=Z[0],s.max=Z[1]}else s.min=v1,s.max=-v1}}if(H2>0){g.forEach((n,p)=>{if(M==1){let s=n.scale,Z=N[s];if(Z==null)return;let S=r[s];if(p==0){let f=S.range(V,S.min,S.max,s);S.min=f[0],S.max=f[1],Q1=N2(S.min,L[0]),K1=N2(S.max,L[0]),K1-Q1>1&&(L[0][Q1]<S.min&&Q1++,L[0][K1]>S.max&&K1--),n.min=F2[Q1],n.max=F2[K1]}else n.show&&n.auto&&P7(S,Z,n,L[p],n.sorted);n.idxs[0]=Q1,n.idxs[1]=K1}else if(p>0&&n.show&&n.auto){let[s,Z]=n.facets,S=s.scale,f=Z.scale,[w,b]=L[p],B=r[S],z=r[f];B!=null&&P7(B,N[S],s,w,s.sorted),z!=null&&P7(z,N[f],Z,b,Z.sorted),n.min=Z.min,n.max=Z.max}});for(let n in r){let p=r[n],s=N[n];if(p.from==null&&(s==null||s.min==null)){let Z=p.range(V,p.min==v1?null:p.min,p.max==-v1?null:p.max,n);p.min=Z[0],p.max=Z[1]}}}for(let n in r){let p=r[n];if(p.from!=null){let s=r[p.from];if(s.min==null)p.min=p.max=null;else{let Z=p.range(V,s.min,s.max,n);p.min=Z[0],p.max=Z[1]}}}let i={},A=!1;for(let n in r){let p=r[n],s=y[n];if(s.min!=p.min||s.max!=p.max){s.min=p.min,s.max=p.max;let Z=s.distr;s._min=Z==3?o5(s.min):Z==4?s4(s.min,s.asinh):Z==100?s.fwd(s.min):s.min,s._max=Z==3?o5(s.max):Z==4?s4(s.max,s.asinh):Z==100?s.fwd(s.max):s.max,i[n]=A=!0}}if(A){g.forEach((n,p)=>{M==2?p>0&&i.y&&(n._paths=null):i[n.scale]&&(n._paths=null)});for(let n in i)r3=!0,J1("setScale",n);i2&&D.left>=0&&(T5=O2=!0)}for(let n in N)N[n]=null}function TC(r){let i=f4(Q1-1,0,H2-1),A=f4(K1+1,0,H2-1);for(;r[i]==null&&i>0;)i--;for(;r[A]==null&&A<H2-1;)A++;return[i,A]}function PC(){if(H2>0){let r=g.some(i=>i._focus)&&m2!=j2.alpha;r&&(l.globalAlpha=m2=j2.alpha),g.forEach((i,A)=>{if(A>0&&i.show&&(e9(A,!1),e9(A,!0),i._paths==null)){let n=m2;m2!=i.alpha&&(l.globalAlpha=m2=i.alpha);let p=M==2?[0,L[A][0].length-1]:TC(L[A]);i._paths=i.paths(V,A,p[0],p[1]),m2!=n&&(l.globalAlpha=m2=n)}}),g.forEach((i,A)=>{if(A>0&&i.show){let n=m2;m2!=i.alpha&&(l.globalAlpha=m2=i.alpha),i._paths!=null&&r9(A,!1);{let p=i._paths!=null?i._paths.gaps:null,s=i.points.show(V,A,Q1,K1,p),Z=i.points.filter(V,A,s,p);(s||Z)&&(i.points._paths=i.points.paths(V,A,Q1,K1,Z),r9(A,!0))}m2!=n&&(l.globalAlpha=m2=n),J1("drawSeries",A)}}),r&&(l.globalAlpha=m2=1)}}function e9(r,i){let A=i?g[r].points:g[r];A._stroke=A.stroke(V,r),A._fill=A.fill(V,r)}function r9(r,i){let A=i?g[r].points:g[r],{stroke:n,fill:p,clip:s,flags:Z,_stroke:S=A._stroke,_fill:f=A._fill,_width:w=A.width}=A._paths;w=x1(w*A1,3);let b=null,B=w%2/2;i&&f==null&&(f=w>0?"#fff":S);let z=A.pxAlign==1&&B>0;if(z&&l.translate(B,B),!i){let a1=v2-w/2,t1=g2-w/2,H1=p2+w,j=R2+w;b=new Path2D,b.rect(a1,t1,H1,j)}i?B7(S,w,A.dash,A.cap,f,n,p,Z,s):BC(r,S,w,A.dash,A.cap,f,n,p,Z,b,s),z&&l.translate(-B,-B)}function BC(r,i,A,n,p,s,Z,S,f,w,b){let B=!1;f!=0&&J.forEach((z,a1)=>{if(z.series[0]==r){let t1=g[z.series[1]],H1=L[z.series[1]],j=(t1._paths||s0).band;f5(j)&&(j=z.dir==1?j[0]:j[1]);let E,f1=null;t1.show&&j&&nV(H1,Q1,K1)?(f1=z.fill(V,a1)||s,E=t1._paths.clip):j=null,B7(i,A,n,p,f1,Z,S,f,w,b,E,j),B=!0}}),B||B7(i,A,n,p,s,Z,S,f,w,b)}let t9=_3|y4;function B7(r,i,A,n,p,s,Z,S,f,w,b,B){V9(r,i,A,n,p),(f||w||B)&&(l.save(),f&&l.clip(f),w&&l.clip(w)),B?(S&t9)==t9?(l.clip(B),b&&l.clip(b),O0(p,Z),g0(r,s,i)):S&y4?(O0(p,Z),l.clip(B),g0(r,s,i)):S&_3&&(l.save(),l.clip(B),b&&l.clip(b),O0(p,Z),l.restore(),g0(r,s,i)):(O0(p,Z),g0(r,s,i)),(f||w||B)&&l.restore()}function g0(r,i,A){A>0&&(i instanceof Map?i.forEach((n,p)=>{l.strokeStyle=f0=p,l.stroke(n)}):i!=null&&r&&l.stroke(i))}function O0(r,i){i instanceof Map?i.forEach((A,n)=>{l.fillStyle=A3=n,l.fill(A)}):i!=null&&r&&l.fill(i)}function RC(r,i,A,n){let p=I[r],s;if(n<=0)s=[0,0];else{let Z=p._space=p.space(V,r,i,A,n),S=p._incrs=p.incrs(V,r,i,A,n,Z);s=PL(i,A,S,n,Z)}return p._found=s}function R7(r,i,A,n,p,s,Z,S,f,w){let b=Z%2/2;P==1&&l.translate(b,b),V9(S,Z,f,w,S),l.beginPath();let B,z,a1,t1,H1=p+(n==0||n==3?-s:s);A==0?(z=p,t1=H1):(B=p,a1=H1);for(let j=0;j<r.length;j++)i[j]!=null&&(A==0?B=a1=r[j]:z=t1=r[j],l.moveTo(B,z),l.lineTo(a1,t1));l.stroke(),P==1&&l.translate(-b,-b)}function FC(r){let i=!0;return I.forEach((A,n)=>{if(!A.show)return;let p=y[A.scale];if(p.min==null){A._show&&(i=!1,A._show=!1,n3(!1));return}else A._show||(i=!1,A._show=!0,n3(!1));let s=A.side,Z=s%2,{min:S,max:f}=p,[w,b]=RC(n,S,f,Z==0?q:T);if(b==0)return;let B=p.distr==2,z=A._splits=A.splits(V,n,S,f,w,b,B),a1=p.distr==2?z.map(E=>F2[E]):z,t1=p.distr==2?F2[z[1]]-F2[z[0]]:w,H1=A._values=A.values(V,A.filter(V,a1,n,b,t1),n,b,t1);A._rotate=s==2?A.rotate(V,H1,n,b):0;let j=A._size;A._size=T2(A.size(V,H1,n,r)),j!=null&&A._size!=j&&(i=!1)}),i}function DC(r){let i=!0;return C9.forEach((A,n)=>{let p=A(V,n,B5,r);p!=p5[n]&&(i=!1),p5[n]=p}),i}function EC(){for(let r=0;r<I.length;r++){let i=I[r];if(!i.show||!i._show)continue;let A=i.side,n=A%2,p,s,Z=i.stroke(V,r),S=A==0||A==3?-1:1,[f,w]=i._found;if(i.label!=null){let A2=i.labelGap*S,Z2=j1((i._lpos+A2)*A1);L9(i.labelFont[0],Z,"center",A==2?"top":N6),l.save(),n==1?(p=s=0,l.translate(Z2,j1(g2+R2/2)),l.rotate((A==3?-L7:L7)/2)):(p=j1(v2+p2/2),s=Z2);let D5=w8(i.label)?i.label(V,r,f,w):i.label;l.fillText(D5,p,s),l.restore()}if(w==0)continue;let b=y[i.scale],B=n==0?p2:R2,z=n==0?v2:g2,a1=i._splits,t1=b.distr==2?a1.map(A2=>F2[A2]):a1,H1=b.distr==2?F2[a1[1]]-F2[a1[0]]:f,j=i.ticks,E=i.border,f1=j.show?j.size:0,F1=j1(f1*A1),X1=j1((i.alignTo==2?i._size-f1-i.gap:i.gap)*A1),p1=i._rotate*-L7/180,D1=$(i._pos*A1),x2=(F1+X1)*S,a2=D1+x2;s=n==0?a2:0,p=n==1?a2:0;let k2=i.font[0],D2=i.align==1?B3:i.align==2?l4:p1>0?B3:p1<0?l4:n==0?"center":A==3?l4:B3,Q2=p1||n==1?"middle":A==2?"top":N6;L9(k2,Z,D2,Q2);let u2=i.font[1]*i.lineGap,w2=a1.map(A2=>$(o(A2,b,B,z))),E2=i._values;for(let A2=0;A2<E2.length;A2++){let Z2=E2[A2];if(Z2!=null){n==0?p=w2[A2]:s=w2[A2],Z2=""+Z2;let D5=Z2.indexOf(`
`)==-1?[Z2]:Z2.split(/\n/gm);for(let n2=0;n2<D5.length;n2++){let g9=D5[n2];p1?(l.save(),l.translate(p,s+n2*u2),l.rotate(p1),l.fillText(g9,0,0),l.restore()):l.fillText(g9,p,s+n2*u2)}}}j.show&&R7(w2,j.filter(V,t1,r,w,H1),n,A,D1,F1,x1(j.width*A1,3),j.stroke(V,r),j.dash,j.cap);let K2=i.grid;K2.show&&R7(w2,K2.filter(V,t1,r,w,H1),n,n==0?2:1,n==0?g2:v2,n==0?R2:p2,x1(K2.width*A1,3),K2.stroke(V,r),K2.dash,K2.cap),E.show&&R7([D1],[1],n==0?1:0,n==0?1:2,n==1?g2:v2,n==1?R2:p2,x1(E.width*A1,3),E.stroke(V,r),E.dash,E.cap)}J1("drawAxes")}function n3(r){g.forEach((i,A)=>{A>0&&(i._paths=null,r&&(M==1?(i.min=null,i.max=null):i.facets.forEach(n=>{n.min=null,n.max=null})))})}let y0=!1,F7=!1,K3=[];function $C(){F7=!1;for(let r=0;r<K3.length;r++)J1(...K3[r]);K3.length=0}function d3(){y0||(gV(i9),y0=!0)}function _C(r,i=!1){y0=!0,F7=i,r(V),i9(),i&&K3.length>0&&queueMicrotask($C)}V.batch=_C;function i9(){if(S7&&(bC(),S7=!1),r3&&(hC(),r3=!1),c0){if(k1(c,B3,u1),k1(c,"top",U1),k1(c,d0,q),k1(c,l0,T),k1(h,B3,u1),k1(h,"top",U1),k1(h,d0,q),k1(h,l0,T),k1(m,d0,V5),k1(m,l0,k5),v.width=j1(V5*A1),v.height=j1(k5*A1),I.forEach(({_el:r,_show:i,_size:A,_pos:n,side:p})=>{if(r!=null)if(i){let s=p===3||p===0?A:0,Z=p%2==1;k1(r,Z?"left":"top",n-s),k1(r,Z?"width":"height",A),k1(r,Z?"top":"left",Z?U1:u1),k1(r,Z?"height":"width",Z?T:q),S4(r,Y5)}else c2(r,Y5)}),f0=A3=g7=y7=k7=w7=b7=T7=O7=null,m2=1,J3(!0),u1!=e3||U1!=w5||q!=U2||T!=b5){n3(!1);let r=q/U2,i=T/b5;if(i2&&!T5&&D.left>=0){D.left*=r,D.top*=i,l3&&X2(l3,j1(D.left),0,q,T),p3&&X2(p3,0,j1(D.top),q,T);for(let A=0;A<y2.length;A++){let n=y2[A];n!=null&&(o3[A]*=r,a3[A]*=i,X2(n,T2(o3[A]),T2(a3[A]),q,T))}}if(h1.show&&!S0&&h1.left>=0&&h1.width>0){h1.left*=r,h1.width*=r,h1.top*=i,h1.height*=i;for(let A in I7)k1(v3,A,h1[A])}e3=u1,w5=U1,U2=q,b5=T}J1("setSize"),c0=!1}V5>0&&k5>0&&(l.clearRect(0,0,v.width,v.height),J1("drawClear"),K.forEach(r=>r()),J1("draw")),h1.show&&S0&&(k0(h1),S0=!1),i2&&T5&&(F5(null,!0,!1),T5=!1),C1.show&&C1.live&&O2&&(_7(),O2=!1),a||(a=!0,V.status=1,J1("ready")),Q3=!1,y0=!1}V.redraw=(r,i)=>{r3=i||!1,r!==!1?s5(R,k.min,k.max):d3()};function D7(r,i){let A=y[r];if(A.from==null){if(H2==0){let n=A.range(V,i.min,i.max,r);i.min=n[0],i.max=n[1]}if(i.min>i.max){let n=i.min;i.min=i.max,i.max=n}if(H2>1&&i.min!=null&&i.max!=null&&i.max-i.min<1e-16)return;r==R&&A.distr==2&&H2>0&&(i.min=N2(i.min,L[0]),i.max=N2(i.max,L[0]),i.min==i.max&&i.max++),N[r]=i,S7=!0,d3()}}V.setScale=D7;let E7,$7,l3,p3,o9,a9,m3,s3,A9,n9,S1,T1,m5=!1,V2=D.drag,q1=V2.x,Y1=V2.y;i2&&(D.x&&(E7=b2(qH,h)),D.y&&($7=b2(YH,h)),k.ori==0?(l3=E7,p3=$7):(l3=$7,p3=E7),S1=D.left,T1=D.top);let h1=V.select=I1({show:!0,over:!0,left:0,width:0,top:0,height:0},H.select),v3=h1.show?b2(KH,h1.over?h:c):null;function k0(r,i){if(h1.show){for(let A in r)h1[A]=r[A],A in I7&&k1(v3,A,r[A]);i!==!1&&J1("setSelect")}}V.setSelect=k0;function NC(r){if(g[r].show)W1&&S4(B1[r],Y5);else if(W1&&c2(B1[r],Y5),i2){let A=i3?y2[0]:y2[r];A!=null&&X2(A,-10,-10,q,T)}}function s5(r,i,A){D7(r,{min:i,max:A})}function G2(r,i,A,n){i.focus!=null&&GC(r),i.show!=null&&g.forEach((p,s)=>{s>0&&(r==s||r==null)&&(p.show=i.show,NC(s),M==2?(s5(p.facets[0].scale,null,null),s5(p.facets[1].scale,null,null)):s5(p.scale,null,null),d3())}),A!==!1&&J1("setSeries",r,i),n&&X3("setSeries",V,r,i)}V.setSeries=G2;function IC(r,i){I1(J[r],i)}function WC(r,i){r.fill=L1(r.fill||null),r.dir=o1(r.dir,-1),i=i??J.length,J.splice(i,0,r)}function UC(r){r==null?J.length=0:J.splice(r,1)}V.addBand=WC,V.setBand=IC,V.delBand=UC;function jC(r,i){g[r].alpha=i,i2&&y2[r]!=null&&(y2[r].style.opacity=i),W1&&B1[r]&&(B1[r].style.opacity=i)}let L5,v5,R5,x3={focus:!0};function GC(r){if(r!=R5){let i=r==null,A=j2.alpha!=1;g.forEach((n,p)=>{if(M==1||p>0){let s=i||p==0||p==r;n._focus=i?null:s,A&&jC(p,s?1:j2.alpha)}}),R5=r,A&&d3()}}W1&&t3&&o2(j6,n1,r=>{D._lock||(P5(r),R5!=null&&G2(null,x3,!0,N1.setSeries))});function z2(r,i,A){let n=y[i];A&&(r=r/A1-(n.ori==1?U1:u1));let p=q;n.ori==1&&(p=T,r=p-r),n.dir==-1&&(r=p-r);let s=n._min,Z=n._max,S=r/p,f=s+(Z-s)*S,w=n.distr;return w==3?D3(10,f):w==4?lV(f,n.asinh):w==100?n.bwd(f):f}function zC(r,i){let A=z2(r,R,i);return N2(A,L[0],Q1,K1)}V.valToIdx=r=>N2(r,L[0]),V.posToIdx=zC,V.posToVal=z2,V.valToPos=(r,i,A)=>y[i].ori==0?e(r,y[i],A?p2:q,A?v2:0):t(r,y[i],A?R2:T,A?g2:0),V.setCursor=(r,i,A)=>{S1=r.left,T1=r.top,F5(null,i,A)};function d9(r,i){k1(v3,B3,h1.left=r),k1(v3,d0,h1.width=i)}function l9(r,i){k1(v3,"top",h1.top=r),k1(v3,l0,h1.height=i)}let q3=k.ori==0?d9:l9,Y3=k.ori==1?d9:l9;function QC(){if(W1&&C1.live)for(let r=M==2?1:0;r<g.length;r++){if(r==0&&f2)continue;let i=C1.values[r],A=0;for(let n in i)W2[r][A++].firstChild.nodeValue=i[n]}}function _7(r,i){if(r!=null&&(r.idxs?r.idxs.forEach((A,n)=>{l1[n]=A}):vV(r.idx)||l1.fill(r.idx),C1.idx=l1[0]),W1&&C1.live){for(let A=0;A<g.length;A++)(A>0||M==1&&!f2)&&KC(A,l1[A]);QC()}O2=!1,i!==!1&&J1("setLegend")}V.setLegend=_7;function KC(r,i){let A=g[r],n=r==0&&Y==2?F2:L[r],p;f2?p=A.values(V,r,i)??l5:(p=A.value(V,i==null?null:n[i],r,i),p=p==null?l5:{_:p}),C1.values[r]=p}function F5(r,i,A){A9=S1,n9=T1,[S1,T1]=D.move(V,S1,T1),D.left=S1,D.top=T1,i2&&(l3&&X2(l3,j1(S1),0,q,T),p3&&X2(p3,0,j1(T1),q,T));let n,p=Q1>K1;L5=v1,v5=null;let s=k.ori==0?q:T,Z=k.ori==1?q:T;if(S1<0||H2==0||p){n=D.idx=null;for(let S=0;S<g.length;S++){let f=y2[S];f!=null&&X2(f,-10,-10,q,T)}t3&&G2(null,x3,!0,r==null&&N1.setSeries),C1.live&&(l1.fill(n),O2=!0)}else{let S,f,w;M==1&&(S=k.ori==0?S1:T1,f=z2(S,R),n=D.idx=N2(f,L[0],Q1,K1),w=F(L[0][n],k,s,0));let b=-10,B=-10,z=0,a1=0,t1=!0,H1="",j="";for(let E=M==2?1:0;E<g.length;E++){let f1=g[E],F1=l1[E],X1=F1==null?null:M==1?L[E][F1]:L[E][1][F1],p1=D.dataIdx(V,E,n,f),D1=p1==null?null:M==1?L[E][p1]:L[E][1][p1];if(O2=O2||D1!=X1||p1!=F1,l1[E]=p1,E>0&&f1.show){let x2=p1==null?-10:p1==n?w:F(M==1?L[0][p1]:L[E][0][p1],k,s,0),a2=D1==null?-10:G(D1,M==1?y[f1.scale]:y[f1.facets[1].scale],Z,0);if(t3&&D1!=null){let k2=k.ori==1?S1:T1,D2=G1(j2.dist(V,E,p1,a2,k2));if(D2<L5){let Q2=j2.bias;if(Q2!=0){let u2=z2(k2,f1.scale),w2=D1>=0?1:-1,E2=u2>=0?1:-1;E2==w2&&(E2==1?Q2==1?D1>=u2:D1<=u2:Q2==1?D1<=u2:D1>=u2)&&(L5=D2,v5=E)}else L5=D2,v5=E}}if(O2||i3){let k2,D2;k.ori==0?(k2=x2,D2=a2):(k2=a2,D2=x2);let Q2,u2,w2,E2,K2,A2,Z2=!0,D5=e2.bbox;if(D5!=null){Z2=!1;let n2=D5(V,E);w2=n2.left,E2=n2.top,Q2=n2.width,u2=n2.height}else w2=k2,E2=D2,Q2=u2=e2.size(V,E);if(A2=e2.fill(V,E),K2=e2.stroke(V,E),i3)E==v5&&L5<=j2.prox&&(b=w2,B=E2,z=Q2,a1=u2,t1=Z2,H1=A2,j=K2);else{let n2=y2[E];n2!=null&&(o3[E]=w2,a3[E]=E2,J6(n2,Q2,u2,Z2),q6(n2,A2,K2),X2(n2,T2(w2),T2(E2),q,T))}}}}if(i3){let E=j2.prox,f1=R5==null?L5<=E:L5>E||v5!=R5;if(O2||f1){let F1=y2[0];F1!=null&&(o3[0]=b,a3[0]=B,J6(F1,z,a1,t1),q6(F1,H1,j),X2(F1,T2(b),T2(B),q,T))}}}if(h1.show&&m5)if(r!=null){let[S,f]=N1.scales,[w,b]=N1.match,[B,z]=r.cursor.sync.scales,a1=r.cursor.drag;if(q1=a1._x,Y1=a1._y,q1||Y1){let{left:t1,top:H1,width:j,height:E}=r.select,f1=r.scales[B].ori,F1=r.posToVal,X1,p1,D1,x2,a2,k2=S!=null&&w(S,B),D2=f!=null&&b(f,z);k2&&q1?(f1==0?(X1=t1,p1=j):(X1=H1,p1=E),D1=y[S],x2=F(F1(X1,B),D1,s,0),a2=F(F1(X1+p1,B),D1,s,0),q3(I2(x2,a2),G1(a2-x2))):q3(0,s),D2&&Y1?(f1==1?(X1=t1,p1=j):(X1=H1,p1=E),D1=y[f],x2=G(F1(X1,z),D1,Z,0),a2=G(F1(X1+p1,z),D1,Z,0),Y3(I2(x2,a2),G1(a2-x2))):Y3(0,Z)}else W7()}else{let S=G1(A9-o9),f=G1(n9-a9);if(k.ori==1){let z=S;S=f,f=z}q1=V2.x&&S>=V2.dist,Y1=V2.y&&f>=V2.dist;let w=V2.uni;w!=null?q1&&Y1&&(q1=S>=w,Y1=f>=w,!q1&&!Y1&&(f>S?Y1=!0:q1=!0)):V2.x&&V2.y&&(q1||Y1)&&(q1=Y1=!0);let b,B;q1&&(k.ori==0?(b=m3,B=S1):(b=s3,B=T1),q3(I2(b,B),G1(B-b)),Y1||Y3(0,Z)),Y1&&(k.ori==1?(b=m3,B=S1):(b=s3,B=T1),Y3(I2(b,B),G1(B-b)),q1||q3(0,s)),!q1&&!Y1&&(q3(0,0),Y3(0,0))}if(V2._x=q1,V2._y=Y1,r==null){if(A){if(f9!=null){let[S,f]=N1.scales;N1.values[0]=S!=null?z2(k.ori==0?S1:T1,S):null,N1.values[1]=f!=null?z2(k.ori==1?S1:T1,f):null}X3(p4,V,S1,T1,q,T,n)}if(t3){let S=A&&N1.setSeries,f=j2.prox;R5==null?L5<=f&&G2(v5,x3,!0,S):L5>f?G2(null,x3,!0,S):v5!=R5&&G2(v5,x3,!0,S)}}O2&&(C1.idx=n,_7()),i!==!1&&J1("setCursor")}let x5=null;Object.defineProperty(V,"rect",{get(){return x5==null&&J3(!1),x5}});function J3(r=!1){r?x5=null:(x5=h.getBoundingClientRect(),J1("syncRect",x5))}function p9(r,i,A,n,p,s,Z){D._lock||m5&&r!=null&&r.movementX==0&&r.movementY==0||(N7(r,i,A,n,p,s,Z,!1,r!=null),r!=null?F5(null,!0,!0):F5(i,!0,!1))}function N7(r,i,A,n,p,s,Z,S,f){if(x5==null&&J3(!1),P5(r),r!=null)A=r.clientX-x5.left,n=r.clientY-x5.top;else{if(A<0||n<0){S1=-10,T1=-10;return}let[w,b]=N1.scales,B=i.cursor.sync,[z,a1]=B.values,[t1,H1]=B.scales,[j,E]=N1.match,f1=i.axes[0].side%2==1,F1=k.ori==0?q:T,X1=k.ori==1?q:T,p1=f1?s:p,D1=f1?p:s,x2=f1?n:A,a2=f1?A:n;if(t1!=null?A=j(w,t1)?o(z,y[w],F1,0):-10:A=F1*(x2/p1),H1!=null?n=E(b,H1)?o(a1,y[b],X1,0):-10:n=X1*(a2/D1),k.ori==1){let k2=A;A=n,n=k2}}f&&(i==null||i.cursor.event.type==p4)&&((A<=1||A>=q-1)&&(A=K5(A,q)),(n<=1||n>=T-1)&&(n=K5(n,T))),S?(o9=A,a9=n,[m3,s3]=D.move(V,A,n)):(S1=A,T1=n)}let I7={width:0,height:0,left:0,top:0};function W7(){k0(I7,!1)}let m9,s9,v9,x9;function u9(r,i,A,n,p,s,Z){m5=!0,q1=Y1=V2._x=V2._y=!1,N7(r,i,A,n,p,s,Z,!0,!1),r!=null&&(o2(m4,Z4,Z9,!1),X3(W6,V,m3,s3,q,T,null));let{left:S,top:f,width:w,height:b}=h1;m9=S,s9=f,v9=w,x9=b}function Z9(r,i,A,n,p,s,Z){m5=V2._x=V2._y=!1,N7(r,i,A,n,p,s,Z,!1,!0);let{left:S,top:f,width:w,height:b}=h1,B=w>0||b>0,z=m9!=S||s9!=f||v9!=w||x9!=b;if(B&&z&&k0(h1),V2.setScale&&B&&z){let a1=S,t1=w,H1=f,j=b;if(k.ori==1&&(a1=f,t1=b,H1=S,j=w),q1&&s5(R,z2(a1,R),z2(a1+t1,R)),Y1)for(let E in y){let f1=y[E];E!=R&&f1.from==null&&f1.min!=v1&&s5(E,z2(H1+j,E),z2(H1,E))}W7()}else D.lock&&(D._lock=!D._lock,F5(i,!0,r!=null));r!=null&&(M3(m4,Z4),X3(m4,V,S1,T1,q,T,null))}function qC(r,i,A,n,p,s,Z){if(D._lock)return;P5(r);let S=m5;if(m5){let f=!0,w=!0,b=10,B,z;k.ori==0?(B=q1,z=Y1):(B=Y1,z=q1),B&&z&&(f=S1<=b||S1>=q-b,w=T1<=b||T1>=T-b),B&&f&&(S1=S1<m3?0:q),z&&w&&(T1=T1<s3?0:T),F5(null,!0,!0),m5=!1}S1=-10,T1=-10,l1.fill(null),F5(null,!0,!0),S&&(m5=S)}function c9(r,i,A,n,p,s,Z){D._lock||(P5(r),f7(),W7(),r!=null&&X3(G6,V,S1,T1,q,T,null))}function S9(){I.forEach(BL),h7(V.width,V.height,!0)}J5(M7,F3,S9);let u3={};u3.mousedown=u9,u3.mousemove=p9,u3.mouseup=Z9,u3.dblclick=c9,u3.setSeries=(r,i,A,n)=>{let p=N1.match[2];A=p(V,i,A),A!=-1&&G2(A,n,!0,!1)},i2&&(o2(W6,h,u9),o2(p4,h,p9),o2(U6,h,r=>{P5(r),J3(!1)}),o2(j6,h,qC),o2(G6,h,c9),k4.add(V),V.syncRect=J3);let w0=V.hooks=H.hooks||{};function J1(r,i,A){F7?K3.push([r,i,A]):r in w0&&w0[r].forEach(n=>{n.call(null,V,i,A)})}(H.plugins||[]).forEach(r=>{for(let i in r.hooks)w0[i]=(w0[i]||[]).concat(r.hooks[i])});let h9=(r,i,A)=>A,N1=I1({key:null,setSeries:!1,filters:{pub:L8,sub:L8},scales:[R,g[1]?g[1].scale:null],match:[M8,M8,h9],values:[null,null]},D.sync);N1.match.length==2&&N1.match.push(h9),D.sync=N1;let f9=N1.key,U7=CC(f9);function X3(r,i,A,n,p,s,Z){N1.filters.pub(r,i,A,n,p,s,Z)&&U7.pub(r,i,A,n,p,s,Z)}U7.sub(V);function YC(r,i,A,n,p,s,Z){N1.filters.sub(r,i,A,n,p,s,Z)&&u3[r](null,i,A,n,p,s,Z)}V.pub=YC;function JC(){U7.unsub(V),k4.delete(V),y5.clear(),h4(M7,F3,S9),d.remove(),n1?.remove(),J1("destroy")}V.destroy=JC;function j7(){J1("init",H,L),H9(L||H.data,!1),N[R]?D7(R,N[R]):f7(),S0=h1.show&&(h1.width>0||h1.height>0),T5=O2=!0,h7(H.width,H.height)}return g.forEach(X4),I.forEach(wC),C?C instanceof HTMLElement?(C.appendChild(d),j7()):C(V,j7):j7(),V}z1.assign=I1;z1.fmtNum=F4;z1.rangeNum=e7;z1.rangeLog=i7;z1.rangeAsinh=B4;z1.orient=C3;z1.pxRatio=A1;z1.join=fV;z1.fmtDate=E4,z1.tzDate=FV;z1.sync=CC;{z1.addGap=vL,z1.clipGaps=A7;let H=z1.paths={points:rC};H.linear=iC,H.stepped=ZL,H.bars=cL,H.spline=hL}var nC='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}';var x={cardName:{en:"Panel Instruments program",ja:"Panel Instruments プログラム"},cardDescription:{en:"Follow, run and edit a controller's firings.",ja:"コントローラの焼成を監視・運転・編集します。"},controller:{en:"Controller",ja:"コントローラ"},title:{en:"Title",ja:"タイトル"},hideEditor:{en:"Hide the editor",ja:"エディターを表示しない"},hideFirings:{en:"Hide past firings",ja:"焼成履歴を表示しない"},chooseController:{en:"Choose a program controller in this card's settings.",ja:"カードの設定でプログラムコントローラを選んでください。"},silent:{en:"Not answering",ja:"応答なし"},unknown:{en:"Unknown",ja:"不明"},temperature:{en:"Temperature",ja:"現在温度"},setpoint:{en:"Setpoint",ja:"設定温度"},rate:{en:"Rate",ja:"速度"},step:{en:"Step",ja:"ステップ"},left:{en:"{time} left",ja:"残り{time}"},finish:{en:"Finishes",ja:"終了予定"},pattern:{en:"Pattern",ja:"パターン"},patternNumber:{en:"Pattern {number}",ja:"パターン {number}"},name:{en:"Name",ja:"名前"},unnamed:{en:"Not in the library",ja:"ライブラリに未登録"},peak:{en:"Peak",ja:"最高温度"},length:{en:"Length",ja:"所要時間"},endless:{en:"Until it is stopped",ja:"停止するまで"},emptyPattern:{en:"This pattern has no steps.",ja:"このパターンにはステップがありません。"},askRun:{en:"Run pattern {number}?",ja:"パターン {number} を運転しますか？"},askAdvance:{en:"Skip the rest of step {step}?",ja:"ステップ {step} の残りを飛ばしますか？"},advanceBody:{en:"The program goes on with the next step at once. This can't be undone.",ja:"すぐに次のステップへ進みます。元には戻せません。"},askStop:{en:"Stop the firing?",ja:"焼成を停止しますか？"},stopBody:{en:"The controller goes to standby. The firing can't be resumed from here.",ja:"コントローラは待機状態になります。この位置から再開することはできません。"},planned:{en:"Planned",ja:"計画"},actual:{en:"Actual",ja:"実測"},original:{en:"Plan at the start",ja:"開始時の計画"},chart:{en:"Temperature over time, from {low} to {high}",ja:"温度の推移（{low}～{high}）"},editor:{en:"Schedule editor",ja:"スケジュールの編集"},loadFrom:{en:"Load from",ja:"読み込み元"},library:{en:"Library",ja:"ライブラリ"},file:{en:"File",ja:"ファイル"},clipboard:{en:"Clipboard",ja:"クリップボード"},load:{en:"Load",ja:"読み込む"},delete:{en:"Delete",ja:"削除"},deleteNamed:{en:"Delete {name}",ja:"{name} を削除"},askDelete:{en:"Delete from the library?",ja:"ライブラリから削除しますか？"},emptyLibrary:{en:"The library is empty. Save a schedule to see it here.",ja:"ライブラリは空です。スケジュールを保存すると、ここに表示されます。"},stepCount:{en:"Steps: {count}",ja:"{count} ステップ"},pasteTitle:{en:"Paste a schedule",ja:"スケジュールを貼り付け"},pasteHere:{en:"Rows from a spreadsheet with their headings, or a file's text",ja:"表計算ソフトの見出し付きの行、またはファイルの内容"},askUnit:{en:"Which unit is it in?",ja:"温度の単位はどちらですか？"},unitBody:{en:"This schedule doesn't say.",ja:"このスケジュールには単位が書かれていません。"},askDiscard:{en:"Replace your edit?",ja:"編集中の内容を置き換えますか？"},discardBody:{en:"It has not been saved or written.",ja:"編集中の内容は、保存も書き込みもされていません。"},replace:{en:"Replace",ja:"置き換える"},unit:{en:"Unit",ja:"単位"},target:{en:"Target",ja:"目標"},by:{en:"By",ja:"指定"},time:{en:"Time",ja:"時間"},forEver:{en:"For ever",ja:"無期限"},timeOrRate:{en:"Time or rate",ja:"時間・速度"},timeExample:{en:"h:mm",ja:"時:分"},wait:{en:"Wait",ja:"待ち"},waitHelp:{en:"Wait: the next step begins only when the temperature has caught up.",ja:"待ち：温度が追いつくまで、次のステップへ進みません。"},worksOutAs:{en:"Works out as",ja:"換算"},ofStep:{en:"{what}, step {step}",ja:"ステップ {step} の{what}"},addStep:{en:"Add a step",ja:"ステップを追加"},insertStep:{en:"Insert a step before step {step}",ja:"ステップ {step} の前に挿入"},removeStep:{en:"Remove step {step}",ja:"ステップ {step} を削除"},arrange:{en:"Insert or remove",ja:"挿入・削除"},more:{en:"More settings",ja:"その他の設定"},start:{en:"Starts from",ja:"開始温度"},waitBand:{en:"Wait band",ja:"ウエイト値"},repeat:{en:"Repeats",ja:"繰り返し回数"},link:{en:"Go on with the next pattern",ja:"次のパターンへ続ける"},pidBlock:{en:"PID block",ja:"PIDブロック"},save:{en:"Save to library",ja:"ライブラリに保存"},saved:{en:"Saved as “{name}”.",ja:"「{name}」として保存しました。"},askOverwrite:{en:"Replace the schedule of this name?",ja:"同じ名前のスケジュールを置き換えますか？"},export:{en:"Export",ja:"エクスポート"},writeTo:{en:"Write to",ja:"書き込み先"},spill:{en:"Use the following patterns too",ja:"後続のパターンも使う"},review:{en:"Review and write",ja:"確認して書き込む"},comparing:{en:"Reading the controller…",ja:"コントローラを読み取っています…"},askWrite:{en:"Write to pattern {number}?",ja:"パターン {number} に書き込みますか？"},write:{en:"Write",ja:"書き込む"},writing:{en:"Writing to the controller…",ja:"コントローラに書き込んでいます…"},written:{en:"Written to pattern {number}.",ja:"パターン {number} に書き込みました。"},noDifferences:{en:"Pattern {number} already holds this schedule.",ja:"パターン {number} は、すでにこのスケジュールと同じです。"},differences:{en:"Differences",ja:"変更点"},setting:{en:"Setting",ja:"項目"},before:{en:"Now",ja:"現在"},after:{en:"New",ja:"変更後"},rounded:{en:"Rounded to fit the controller",ja:"コントローラに合わせて丸めた値"},exact:{en:"Exact",ja:"元の値"},on:{en:"On",ja:"オン"},off:{en:"Off",ja:"オフ"},changeRunning:{en:"Change the firing that is running",ja:"運転中の焼成を変更する"},pastFirings:{en:"Past firings",ja:"焼成履歴"},noFirings:{en:"No firing has been logged yet.",ja:"焼成の記録はまだありません。"},showMore:{en:"Show more",ja:"さらに表示"},downloadCsv:{en:"Download CSV",ja:"CSVをダウンロード"}},x0={standby:{en:"Standby",ja:"待機中"},running:{en:"Running",ja:"運転中"},hold:{en:"On hold",ja:"ホールド中"},wait:{en:"Waiting",ja:"ウエイト中"},ended:{en:"Ended",ja:"終了"}},j4={run:{en:"Run",ja:"運転"},hold:{en:"Hold",ja:"ホールド"},resume:{en:"Resume",ja:"再開"},advance:{en:"Advance",ja:"アドバンス"},stop:{en:"Stop",ja:"停止"}},dC={running:x0.running,finished:{en:"Finished",ja:"完了"},stopped:{en:"Stopped",ja:"停止"},interrupted:{en:"Interrupted",ja:"中断"},unknown:{en:"End not seen",ja:"終了未確認"}},p7={hold:x0.hold,wait:x0.wait,gap:{en:"Not monitored",ja:"監視なし"},alarm:{en:"Alarm",ja:"警報"},edit:{en:"Pattern changed",ja:"パターン変更"}},G4={setpoint:x.target,time:x.time,wait:x.wait,pid_block:x.pidBlock,wait_band:x.waitBand,repeat:x.repeat,link:x.link};var m7="—";function M2(H,L,C,V=1){return L===null?m7:`${h5(H,L,V)} ${C??""}`}function s7(H,L){return L===null?$1(H.language,x.endless):$2(H,L)}function U3(H,L,C){return u`<div>
    <dt>${H}</dt>
    <dd>${L}${C?u`<small>${C}</small>`:""}</dd>
  </div>`}function v7(H,L){return H?.translation_key===L}var P2=m1`
  .stack { display: flex; flex-direction: column; gap: 12px; }
  .facts { display: flex; flex-wrap: wrap; gap: 12px 32px; margin: 0; }
  .facts dt, .facts small { display: block; color: var(--muted); font-size: 13px; }
  .facts dd { margin: 0; font-size: 20px; line-height: 28px; font-variant-numeric: tabular-nums; }
  .facts small { line-height: 18px; }
  label.check { flex-direction: row; align-items: center; gap: 6px; min-height: 36px; font-size: 14px; }
  input[type="checkbox"] { width: 18px; height: 18px; }
  summary { padding: 8px 0; font-weight: 500; cursor: pointer; }
  ul.plain { padding: 0; list-style: none; }
`;var FL=["original","planned","actual"],DL={original:[2,4],planned:[7,5],actual:[]},lC=86400,EL=[1,5,15,30,60,300,600,900,1800].concat([1,2,3,4,6,12].map(H=>H*3600)).concat([1,2,5,10,20,50,100,1e3].map(H=>H*lC));function pC(H,L){let C=Number.NEGATIVE_INFINITY;return[H.map(M=>(C=Math.max(M,C+.001),C)),L]}function z4(H,[L,C]=[[],[]]){return pC([...L,...H.map(([V])=>V)],[...C,...H.map(([,V])=>V)])}function $L(H,L){let C=Math.round(H),V=[Math.floor(C/60)%60,...L?[C%60]:[]];return[Math.floor(C/3600),...V.map(M=>String(M).padStart(2,"0"))].join(":")}var A5=class extends s1{constructor(){super(...arguments);this.curve=[];this.unit=null;this.pointed=null;this.look="";this.data=[[]];this.lines=[];this.resizing=new ResizeObserver(()=>this.plot?.setSize(this.size))}connectedCallback(){super.connectedCallback(),this.resizing.observe(this),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect(),this.plot?.destroy(),this.plot=void 0}willUpdate(C){if(this.hasUpdated&&!C.has("firing")&&!C.has("curve"))return;let V=this.tables();this.lines=FL.filter(M=>V[M]),this.data=z1.join(this.lines.map(M=>V[M]))}updated(){let{themes:C,locale:V}=this.hass,M=JSON.stringify([C.darkMode,V,this.lines,this.unit]);this.isConnected&&(!this.plot||M!==this.look?(this.look=M,this.plot?.destroy(),this.plot=new z1(this.options(),this.data,this.box)):this.plot.data!==this.data&&this.plot.setData(this.data))}render(){let[C,...V]=this.data,M=V.flat().filter(d=>typeof d=="number"),[e,t]=[Math.min,Math.max].map(d=>M2(this.hass,M.length?d(...M):null,this.unit)),o=C[this.pointed??-1],a=new Set(this.firing?.spans.map(d=>d.kind));return u`
      <div id="plot" role="img" aria-label=${this.say(x.chart,{low:e,high:t})}></div>
      <div class="row legend">
        ${this.lines.map((d,v)=>{let l=V[v]?.[this.pointed??-1];return u`<span>
            <i class=${d}></i>${this.say(x[d])}
            ${typeof l=="number"?u`<b>${M2(this.hass,l,this.unit)}</b>`:O}
          </span>`})}
        ${[...a].map(d=>u`<span><i class="span ${d}"></i>${this.say(p7[d])}</span>`)}
        ${o===void 0?O:u`<span class="muted">${this.timeLabel(o,1)}</span>`}
      </div>
    `}get size(){return{width:Math.max(this.box.clientWidth,100),height:this.box.clientHeight||200}}tables(){let{firing:C}=this;if(!C)return{planned:z4(this.curve)};let{time:V,planned:M,actual:e}=C.samples,t="ahead"in C;return{original:t?void 0:z4(C.plan),planned:z4(t?C.ahead:[],[V,M]),actual:pC(V,e)}}colour(C){return getComputedStyle(this.renderRoot.querySelector(C)??this).color}timeLabel(C,V){return this.firing?V>=lC?J2(this.hass,C,{month:"numeric",day:"numeric"}):J2(this.hass,C,{timeStyle:V<60?"medium":"short"}):$L(C,V<60)}options(){let C=e4(this.hass),V={stroke:"rgb(128 128 128 / 20%)",width:1},M={stroke:()=>this.colour("#plot"),font:`12px ${getComputedStyle(this).fontFamily}`,grid:V,ticks:{show:!1}};return{...this.size,padding:[10,24,0,0],legend:{show:!1},cursor:{y:!1,drag:{x:!1,y:!1},points:{show:!1}},scales:{x:{time:!!this.firing}},...C&&{tzDate:e=>z1.tzDate(new Date(e*1e3),C)},axes:[{...M,size:28,space:this.firing?76:56,...!this.firing&&{incrs:EL},values:(e,t,o,a,d)=>t.map(v=>this.timeLabel(v,d))},{...M,size:62,values:(e,t)=>t.map(o=>`${h5(this.hass,o,2)} ${this.unit??""}`)}],series:[{},...this.lines.map(e=>({stroke:()=>this.colour(`i.${e}`),width:e==="original"?1.5:2,dash:DL[e].map(t=>t*devicePixelRatio),points:{show:!1}}))],hooks:{drawAxes:[e=>this.shadeSpans(e)],setCursor:[e=>{this.pointed=e.cursor.idx??null}]}}}shadeSpans(C){let{ctx:V,bbox:M}=C,e=t=>Math.min(Math.max(C.valToPos(t,"x",!0),M.left),M.left+M.width);V.save(),V.globalAlpha=.2;for(let{kind:t,start:o,end:a}of this.firing?.spans??[]){let d=a??this.firing?.samples.time.at(-1)??o;V.fillStyle=this.colour(`i.${t}`),V.fillRect(e(o),M.top,Math.max(e(d)-e(o),3),M.height)}V.restore()}};A5.styles=[c1,$0(nC),m1`
      #plot { position: relative; height: var(--chart-height, 260px); color: var(--muted); }
      /* Out of the flow, so that the canvas never keeps the card from getting narrower. */
      .uplot { position: absolute; font-family: inherit; }
      .legend { gap: 2px 16px; min-height: 20px; font-size: 13px; font-variant-numeric: tabular-nums; }
      .legend span { display: inline-flex; align-items: center; gap: 6px; }
      i { width: 18px; border-top: 2px solid; }
      i.original { color: var(--muted); border-top-style: dotted; }
      i.planned { color: var(--accent); border-top-style: dashed; }
      i.actual { color: color-mix(in srgb, #f4511e 85%, var(--primary-text-color)); }
      i.span { width: 12px; height: 12px; border: 0; background: currentColor; opacity: 0.4; }
      i.hold { color: var(--warning-color); }
      i.wait { color: var(--primary-color); }
      i.gap { color: var(--muted); }
      i.alarm { color: var(--error-color); }
      i.edit { color: var(--success-color); }
    `],W([P1({attribute:!1})],A5.prototype,"curve",2),W([P1({attribute:!1})],A5.prototype,"firing",2),W([P1({attribute:!1})],A5.prototype,"unit",2),W([i1()],A5.prototype,"pointed",2),W([Q0("#plot")],A5.prototype,"box",2);g1("panel-instruments-chart",A5);var C5=c5(class extends Y2{constructor(H){if(super(H),H.type!==t5.PROPERTY&&H.type!==t5.ATTRIBUTE&&H.type!==t5.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!u6(H))throw Error("`live` bindings can only contain a single expression")}render(H){return H}update(H,[L]){if(L===L2||L===O)return L;let C=H.element,V=H.name;if(H.type===t5.PROPERTY){if(L===C[V])return L2}else if(H.type===t5.BOOLEAN_ATTRIBUTE){if(!!L===C.hasAttribute(V))return L2}else if(H.type===t5.ATTRIBUTE&&C.getAttribute(V)===L+"")return L2;return O3(H),L}});var _L={run:Q7,hold:Q9,resume:Q7,advance:Y9,stop:J9},NL={run:"primary",resume:"primary",stop:"danger"},O5=class extends s1{constructor(){super(...arguments);this.busy=0}render(){let{commands:C,selectable:V,pattern:M}=this.status,e=this.choosing??M;return u`<div class="stack">
      <div class="row" aria-busy=${this.busy>0}>
        ${C.includes("run")?u`<select aria-label=${this.say(x.pattern)} @change=${this.choose}>
                ${V.map(t=>u`<option value=${t} .selected=${C5(t===e)}>
                    ${this.say(x.patternNumber,{number:t})}
                  </option>`)}
              </select>`:O}
        ${C.map(t=>u`<button class=${NL[t]??""} @click=${()=>this.press(t)}>
            ${O1(_L[t])}${this.say(j4[t])}
          </button>`)}
      </div>
      ${this.failure?R1("problem",this.failure):O}
    </div>`}async choose(C){let V=Number(C.target.value);this.choosing=V,await this.work(()=>this.call("program/select",{pattern:V})),this.choosing===V&&(this.choosing=void 0)}async press(C){this.busy&&C!=="stop"||await this.work(async()=>{let V=await this.confirm(C);V&&await this.call("program/command",{command:C,...V})})}async confirm(C){let{pattern:V,step:M}=this.status,e=this.say(j4[C]);if(C==="run"){let t=await this.call("program/preview",{pattern:V}),o=this.say(x.askRun,{number:t.patterns.join(" → ")});return await t2(this,{title:o,body:this.renderPreview(t),action:e})&&{pattern:V,fingerprint:t.fingerprint}}if(C==="advance"){let t=this.say(x.askAdvance,{step:M??""});return await t2(this,{title:t,body:this.say(x.advanceBody),action:e})&&{pattern:V,step:M}}if(C==="stop"){let[t,o]=[this.say(x.askStop),this.say(x.stopBody)];return await t2(this,{title:t,body:o,action:e,danger:!0})&&{}}return{}}renderPreview({name:C,peak:V,unit:M,seconds:e}){if(V===null)return this.say(x.emptyPattern);let t=[[x.name,C??this.say(x.unnamed)],[x.peak,M2(this.hass,V,M)],[x.length,s7(this.hass,e)]];return u`<table>
      ${t.map(([o,a])=>u`<tr><th scope="row">${this.say(o)}</th><td>${a}</td></tr>`)}
    </table>`}async work(C){this.busy+=1,await this.attempt(C),this.busy-=1}call(C,V){return C2(this.hass,{type:C,device_id:this.deviceId,...V})}};O5.styles=[c1,P2],W([P1()],O5.prototype,"deviceId",2),W([P1({attribute:!1})],O5.prototype,"status",2),W([i1()],O5.prototype,"busy",2),W([i1()],O5.prototype,"choosing",2);g1("panel-instruments-controls",O5);var IL=150,x7=class{constructor(L,C,V){this.host=L;this.command=C;this.occasion=V;L.addController(this)}hostUpdated(){let L=this.command(),C=JSON.stringify([L,this.occasion()]);C!==this.asked&&(this.asked=C,clearTimeout(this.timer),this.timer=window.setTimeout(()=>this.check(L,C),IL))}async check(L,C){let{hass:V}=this.host,M=await C2(V,L).catch(e=>E5(V,e));C===this.asked&&(typeof M=="string"?this.error=M:(this.error=void 0,this.value=M,M.curve.length&&(this.drawable=M)),this.host.requestUpdate())}};function u7(H={}){return{setpoint:String(H.setpoint??""),pace:H.hold?"hold":H.rate===void 0?"time":"rate",time:H.time?.replace(/^(\d+:\d\d):00$/,"$1")??"",rate:String(H.rate??""),wait:H.wait??!1,pid_block:H.pid_block}}function K4(H,L){return{name:H.name??"",unit:H.unit,rows:H.steps.length?H.steps.map(C=>u7(C)):[u7()],start:String(H.start??""),wait_band:String(H.wait_band??""),repeat:String(H.repeat??""),link:H.link??!1,pattern:L,spill:!1,unsaved:!1}}function q4({name:H,unit:L,rows:C,start:V,wait_band:M,repeat:e,link:t}){let o=C.map(({setpoint:a,pace:d,wait:v,pid_block:l,...m})=>({setpoint:a,[d]:d==="hold"||m[d],wait:v,pid_block:l}));return{name:H,unit:L,steps:o,start:V,wait_band:M,repeat:e,link:t}}var mC=new Map,Q4=new Set,Z7=class{constructor(L){this.host=L;L.addController(this)}hostConnected(){Q4.add(this.host),this.host.requestUpdate()}hostDisconnected(){Q4.delete(this.host)}get value(){return mC.get(this.host.deviceId)??{}}update(L){mC.set(this.host.deviceId,{...this.value,...L});for(let C of Q4)C.requestUpdate()}};function sC(H,L){let C=a=>$1(H.language,a),V=(a,d)=>typeof d=="boolean"?C(d?x.on:x.off):typeof d=="string"?d==="hold"?C(x.forEver):d:a==="setpoint"||a==="wait_band"?M2(H,d,L.unit,3):String(d),M=(a,d,v,l)=>u`<tr>
      <td>${a}</td>
      <td>${G4[d]?C(G4[d]):d}</td>
      <td class="muted">${V(d,v)}</td>
      <td><b>${V(d,l)}</b></td>
    </tr>`,e=(a,d,v)=>v.length?u`<h3>${a}</h3>
          <table style="margin-bottom: 16px; white-space: nowrap">
            <tr>${[x.step,x.setting,d,x.after].map(l=>u`<th>${C(l)}</th>`)}</tr>
            ${v}
          </table>`:O,t=L.patterns.map(a=>e($1(H.language,x.patternNumber,{number:a}),x.before,L.differences.filter(({pattern:d})=>d===a).map(d=>M(d.step,d.field,d.old,d.new)))),o=L.rounded.map(a=>M(a.step,a.field,a.exact,a.written));return u`
    ${L.notes.map(a=>R1("info",a))}
    <div class="scroll" style="max-height: 45vh" tabindex="0" role="group" aria-label=${C(x.differences)}>
      ${t}${e(C(x.rounded),x.exact,o)}
    </div>
    ${L.running?R1("warning",u`<label style="flex-direction: row; color: inherit; font: inherit">
              <input type="checkbox" name="overwrite_running" required />${C(x.changeRunning)}
            </label>`):O}
  `}var WL=2e6;function UL(H){return new Promise((L,C)=>{let V=new FileReader;V.onload=()=>L(String(V.result).split(",")[1]??""),V.onerror=()=>C(V.error),V.readAsDataURL(H.slice(0,WL))})}var n5=class extends s1{constructor(){super(...arguments);this.reading=!1}render(){let C=(V,M,e,t)=>u`<button aria-expanded=${t??O} @click=${()=>this.attempt(async()=>e())}>
        ${O1(M)}${this.say(V)}
      </button>`;return u`<div class="stack">
      <div class="row sources" role="group" aria-labelledby="label">
        <span id="label" class="muted">${this.say(x.loadFrom)}</span>
        ${C(x.library,F9,()=>this.toggleLibrary(),!!this.library)}
        ${C(x.file,I9,()=>this.picker.click())}
        ${C(x.clipboard,$9,()=>this.fromClipboard())}
        ${C(x.controller,z9,()=>this.fromController())}
        <input type="file" hidden @change=${()=>this.attempt(()=>this.fromFile())} />
      </div>
      ${this.renderLibrary()}
      ${this.reading?R1("info",this.say(x.comparing)):O}
      ${this.failure?R1("problem",this.failure):O}
    </div>`}renderLibrary(){return this.library?this.library.length?u`<ul class="plain">
      ${this.library.map(C=>{let V=C.name??"",M=this.say(x.deleteNamed,{name:V});return u`<li>
          <button class="plain grow" @click=${()=>this.deliver({schedule:C,notes:[]})}>
            ${V}<small class="muted">${this.say(x.stepCount,{count:C.steps.length})}</small>
          </button>
          ${this.status.may_save?u`<button class="plain" aria-label=${M} title=${M}
                  @click=${()=>this.attempt(()=>this.deleteSchedule(V))}>${O1(_9)}</button>`:O}
        </li>`})}
    </ul>`:R1("info",this.say(x.emptyLibrary)):O}async toggleLibrary(){this.library=this.library?void 0:await this.listSchedules()}async listSchedules(){let C=`${E1}.list_schedules`;return(await M5(this.hass,C,{},!0)).schedules}async deleteSchedule(C){let[V,M]=[this.say(x.askDelete),this.say(x.delete)];await t2(this,{title:V,body:C,action:M,danger:!0})&&(await M5(this.hass,`${E1}.delete_schedule`,{name:C}),this.library=await this.listSchedules())}async fromFile(){let C=this.picker.files?.[0];this.picker.value="",C&&await this.read(C,C.name.replace(/\.\w+$/,""))}async fromClipboard(){let C=await t2(this,{title:this.say(x.pasteTitle),body:u`<label>${this.say(x.pasteHere)}<textarea name="text" rows="8" wrap="off" required></textarea></label>`,action:this.say(x.load)});C&&await this.read(new Blob([String(C.get("text"))]))}async read(C,V){let M={type:"program/import",language:this.hass.language,file:await UL(C)},e=await C2(this.hass,M).catch(async t=>{if(!v7(t,"schedule_needs_unit"))throw t;let o=await this.askUnit();return o?C2(this.hass,{...M,unit:o}):void 0});e&&(e.schedule.name??=V,this.deliver(e))}async askUnit(){return(await t2(this,{title:this.say(x.askUnit),body:u`<p>${this.say(x.unitBody)}</p>
        <div class="row" role="radiogroup" aria-label=${this.say(x.unit)}>
          ${["°C","°F"].map(V=>u`<label class="grow" style="flex-direction: row; font-size: 16px"><input type="radio" name="unit" value=${V} required />${V}</label>`)}
        </div>`,action:this.say(x.load)}))?.get("unit")}async fromController(){let C=await t2(this,{title:`${this.say(x.loadFrom)}: ${this.say(x.controller)}`,body:u`<label>${this.say(x.pattern)}<select name="pattern">
        ${this.status.patterns.map(M=>u`<option ?selected=${M===this.status.pattern}>${M}</option>`)}
      </select></label>`,action:this.say(x.load)});if(!C)return;let V=Number(C.get("pattern"));this.reading=!0;try{let M={type:"program/load",device_id:this.deviceId,pattern:V};this.deliver({...await C2(this.hass,M),pattern:V})}finally{this.reading=!1}}deliver(C){this.library&&this.renderRoot.querySelector("button")?.focus(),this.library=void 0,this.dispatchEvent(new CustomEvent("loaded",{detail:C}))}};n5.styles=[c1,P2,m1`
      .sources button { padding: 0 12px; }
      ul { max-height: 260px; overflow-y: auto; border: 1px solid var(--divider-color); border-radius: 8px; }
      li { display: flex; align-items: center; padding: 4px; }
      li + li { border-top: 1px solid var(--divider-color); }
      li button.grow { justify-content: space-between; gap: 12px; white-space: normal; text-align: start; overflow-wrap: anywhere; }
      li small { flex: none; font-weight: 400; }
    `],W([P1()],n5.prototype,"deviceId",2),W([P1({attribute:!1})],n5.prototype,"status",2),W([i1()],n5.prototype,"library",2),W([i1()],n5.prototype,"reading",2),W([Q0("input[type=file]")],n5.prototype,"picker",2);g1("panel-instruments-sources",n5);var vC={time:x.time,rate:x.rate,hold:x.forEver},H3=class extends s1{constructor(){super(...arguments);this.rows=[];this.unit=null}render(){return u`<div class="stack">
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
          ${O1(K9)}${this.say(x.addStep)}
        </button>
        <p class="muted">${this.say(x.waitHelp)}</p>
      </div>
    </div>`}renderRow(C,V){let M=V+1,e=l=>this.say(x.ofStep,{what:this.say(l),step:M}),t=this.problemOf(C,M),o=l=>this.change(this.rows.with(V,{...C,...l})),a=(l,m,c)=>{let h=t&&t.field==="setpoint"==(l==="setpoint");return u`<input
        type="text"
        autocomplete="off"
        aria-label=${e(m)}
        aria-invalid=${h?"true":"false"}
        aria-describedby=${h?`problem-${M}`:O}
        placeholder=${c}
        .value=${C5(C[l])}
        @input=${P=>o({[l]:P.target.value})}
      />`},d=C.pace==="time"?this.say(x.timeExample):`${this.unit??""}/h`,v=(l,m,c)=>{let h=this.say(l,{step:M});return u`<button class="plain" aria-label=${h} title=${h} @click=${c}>${O1(m)}</button>`};return u`
      <tr class="step">
        <th scope="row">${M}</th>
        <td>${a("setpoint",x.target,this.unit??"")}</td>
        <td>
          <select
            aria-label=${e(x.by)}
            @change=${l=>o({pace:l.target.value})}
          >
            ${Object.entries(vC).map(([l,m])=>u`<option value=${l} .selected=${C5(l===C.pace)}>${this.say(m)}</option>`)}
          </select>
        </td>
        <td>${C.pace==="hold"?O:a(C.pace,vC[C.pace],d)}</td>
        <td class="result">${this.otherPace(C,V)}</td>
        <td class="wait">
          <input
            type="checkbox"
            aria-label=${e(x.wait)}
            .checked=${C5(C.wait)}
            @change=${()=>o({wait:!C.wait})}
          />
        </td>
        <td class="arrange">${v(x.insertStep,X9,()=>this.insert(V))}${v(x.removeStep,E9,()=>this.removeRow(V))}</td>
      </tr>
      ${t?u`<tr><td></td><td class="error" colspan="5" id="problem-${M}">${t.message}</td></tr>`:O}
    `}problemOf(C,V){if(C.setpoint||C.time||C.rate)return this.checked?.problems.find(M=>M.step===V)}otherPace(C,V){let{seconds:M=null,rate:e=null}=this.checked?.paces[V]??{};return C.pace==="rate"?M===null?"":$2(this.hass,M):e?M2(this.hass,e,`${this.unit}/h`,0):""}async insert(C){let V=this.rows[C-1]?.pace==="rate"?"rate":"time";this.change(this.rows.toSpliced(C,0,{...u7(),pace:V})),await this.updateComplete,this.renderRoot.querySelectorAll("tr.step")[C]?.querySelector("input")?.focus()}removeRow(C){this.change(this.rows.toSpliced(C,1)),C===this.rows.length&&this.renderRoot.querySelector("#add")?.focus()}change(C){this.rows=C,this.dispatchEvent(new CustomEvent("rows-changed",{detail:C}))}};H3.styles=[c1,P2,m1`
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
    `],W([P1({attribute:!1})],H3.prototype,"rows",2),W([P1({attribute:!1})],H3.prototype,"unit",2),W([P1({attribute:!1})],H3.prototype,"checked",2);g1("panel-instruments-steps",H3);var jL={start:x.start,wait_band:x.waitBand,repeat:x.repeat},j3=class extends s1{constructor(){super(...arguments);this.kept=new Z7(this);this.checker=new x7(this,()=>this.command("program/check"),()=>[this.hass.connected,this.status.online,this.status.unit])}get draft(){let{unit:C,pattern:V}=this.status;return this.kept.value.draft??K4({unit:C??"°C",steps:[]},V??1)}render(){let{draft:C,hass:V,status:M}=this,e=this.checker.value,t=e?.problems.filter(({step:o,field:a})=>!o&&!a)??[];return u`<div class="stack">
      <panel-instruments-sources .hass=${V} .deviceId=${this.deviceId} .status=${M}
        @loaded=${o=>this.load(o.detail)}></panel-instruments-sources>
      <div class="panes">
        <div class="stack">
          <div class="row fields">
            ${this.renderField("name",x.name)}
            ${this.renderChoice(x.unit,new Set(["°C","°F",C.unit,M.unit]),C.unit,o=>this.edit({unit:o}))}
          </div>
          <panel-instruments-steps .hass=${V} .rows=${C.rows} .unit=${C.unit} .checked=${e}
            @rows-changed=${o=>this.edit({rows:o.detail})}></panel-instruments-steps>
          ${this.renderMore()}
        </div>
        ${this.renderPreview()}
      </div>
      ${t.map(({message:o})=>R1("warning",o))}
      ${this.checker.error&&V.connected?R1("problem",this.checker.error):O}
      ${this.renderActions()} ${this.renderActivity()}
    </div>`}renderPreview(){let C=this.checker.drawable;return C?u`<div class="stack preview">
      <dl class="facts">
        ${U3(this.say(x.peak),M2(this.hass,C.peak,C.unit))}
        ${U3(this.say(x.length),s7(this.hass,C.seconds))}
      </dl>
      <panel-instruments-chart .hass=${this.hass} .curve=${C.curve} .unit=${C.unit}></panel-instruments-chart>
    </div>`:O}renderMore(){let C=this.checker.value?.problems.find(({step:V,field:M})=>!V&&M);return u`<details ?open=${!!C||this.draft.link||this.isMoreOpen}>
      <summary class="muted">${this.say(x.more)}</summary>
      <div class="row fields more">
        ${Object.entries(jL).map(([V,M])=>this.renderField(V,M,C?.field===V))}
        ${this.renderSwitch("link",x.link)}
      </div>
      <p id="problem" class="error">${C?.message}</p>
    </details>`}get isMoreOpen(){return this.renderRoot.querySelector("details")?.open??!1}renderActions(){let{draft:C,status:V}=this,M=this.checker.value,e=C.spill||(M?.patterns??1)>1;return u`<div class="row fields">
      ${V.may_save?u`<button @click=${()=>this.run(()=>this.save())}>${this.say(x.save)}</button>`:O}
      <button ?disabled=${!M?.schedule} @click=${this.exportFile}>${this.say(x.export)}</button>
      <div class="row fields write">
        ${e?this.renderSwitch("spill",x.spill):O}
        ${this.renderChoice(x.writeTo,V.patterns,C.pattern,t=>this.kept.update({draft:{...C,pattern:Number(t)}}),t=>this.say(x.patternNumber,{number:t}))}
        <button class="primary" @click=${()=>this.run(()=>this.write())}>${this.say(x.review)}</button>
      </div>
    </div>`}renderActivity(){let{activity:C}=this.kept.value;if(!C)return O;let{tone:V,text:M}=C;if(V!=="busy")return R1(V,M);let[e,t]=this.status.progress??[],o=u`<progress aria-label=${M} value=${e??O} max=${t||1}></progress>`;return R1("info",u`${M}${o}`)}renderField(C,V,M=!1){return u`<label class=${C==="name"?"grow":""}>${this.say(V)}<input
      type="text"
      autocomplete="off"
      aria-invalid=${M}
      aria-describedby=${M?"problem":O}
      .value=${C5(this.draft[C])}
      @input=${e=>this.edit({[C]:e.target.value})}
    /></label>`}renderSwitch(C,V){let M=this.draft[C];return u`<label class="check">
      <input type="checkbox" .checked=${C5(M)} @change=${()=>this.edit({[C]:!M})} />${this.say(V)}
    </label>`}renderChoice(C,V,M,e,t=String){return u`<label>${this.say(C)}<select
      aria-label=${this.say(C)}
      @change=${o=>e(o.target.value)}
    >
      ${[...V].map(o=>o===null?O:u`<option value=${o} .selected=${C5(o===M)}>${t(o)}</option>`)}
    </select></label>`}get isBusy(){return this.kept.value.activity?.tone==="busy"}edit(C){let V=this.isBusy?this.kept.value.activity:void 0;this.kept.update({draft:{...this.draft,...C,unsaved:!0},activity:V})}async load({schedule:C,notes:V,pattern:M}){let[e,t]=[this.say(x.askDiscard),this.say(x.discardBody)],o=this.say(x.replace);this.draft.unsaved&&!await t2(this,{title:e,body:t,action:o,danger:!0})||(this.checker.drawable=void 0,this.kept.update({draft:K4(C,M??this.draft.pattern)}),this.isBusy||this.report("info",V.join(" ")))}report(C,V){this.kept.update({activity:V?{tone:C,text:V}:void 0})}async run(C){if(!this.isBusy)try{this.report("info",await C())}catch(V){this.report("problem",await E5(this.hass,V))}}markSafe(C){C===this.draft&&this.kept.update({draft:{...C,unsaved:!1}})}async save(){let{draft:C}=this,V=M=>M5(this.hass,`${E1}.save_schedule`,{name:C.name,schedule:q4(C),overwrite:M});try{await V(!1)}catch(M){if(!v7(M,"schedule_exists"))throw M;let[e,t]=[this.say(x.askOverwrite),this.say(x.replace)];if(!await t2(this,{title:e,body:C.name,action:t,danger:!0}))return;await V(!0)}return this.markSafe(C),this.say(x.saved,{name:C.name})}async write(){let{draft:C,hass:V}=this,M=this.command("program/review");this.report("busy",this.say(x.comparing));let e=await C2(V,M),t=e.patterns.join(", "),o=d=>C2(V,{...M,type:"program/write",fingerprint:e.fingerprint,overwrite_running:d});if(!e.differences.length)return await o(!1),this.say(x.noDifferences,{number:t});this.report("info");let a=await t2(this,{title:this.say(x.askWrite,{number:t}),body:sC(V,e),action:this.say(x.write),danger:e.running});if(a)return this.report("busy",this.say(x.writing)),await o(a.has("overwrite_running")),this.markSafe(C),this.say(x.written,{number:t})}exportFile(){let C=JSON.stringify(this.checker.value?.schedule,null,2),V=document.createElement("a");V.href=`data:application/json;charset=utf-8,${encodeURIComponent(C)}`,V.download=`${this.draft.name||"schedule"}.json`,V.click()}command(C){let{pattern:V,spill:M}=this.draft,{language:e}=this.hass;return{type:C,device_id:this.deviceId,schedule:q4(this.draft),pattern:V,spill:M,language:e}}};j3.styles=[c1,P2,m1`
      :host { container-type: inline-size; }
      .panes { display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px 32px; align-items: start; }
      .more label:not(.check) { width: 104px; }
      .write { margin-inline-start: auto; }
      panel-instruments-chart { --chart-height: 200px; }
      progress { display: block; width: 100%; margin-top: 4px; accent-color: var(--accent); }
      @container (min-width: 860px) {
        .panes { grid-template-columns: minmax(0, 6fr) minmax(0, 5fr); }
        .preview { position: sticky; top: 72px; }
        panel-instruments-chart { --chart-height: 260px; }
      }
    `],W([P1()],j3.prototype,"deviceId",2),W([P1({attribute:!1})],j3.prototype,"status",2);g1("panel-instruments-editor",j3);var GL=10,d5=class extends s1{constructor(){super(...arguments);this.limit=GL;this.opened={}}willUpdate(C){(["deviceId","running","limit"].some(M=>C.has(M))||!this.hasUpdated)&&this.attempt(()=>this.readList())}render(){let{firings:C}=this,V=this.failure?O:u`<p class="muted">${this.say(_1.loading)}</p>`;return u`<div class="stack">
      ${this.failure?R1("problem",this.failure):O}
      ${C?u`<div>${y3(C,({id:M})=>M,this.renderFiring.bind(this))}</div>`:V}
      ${C?.length===0?u`<p class="muted">${this.say(x.noFirings)}</p>`:O}
      ${C?.length===this.limit?u`<div><button @click=${this.showMore}>${this.say(x.showMore)}</button></div>`:O}
    </div>`}renderFiring({id:C,name:V,pattern:M,started:e,duration:t,peak:o,unit:a,outcome:d}){let{hass:v}=this,l=this.opened[C],m=[z5(v,e),$2(v,t),M2(v,o,a)];return u`<details @toggle=${c=>c.newState==="open"&&this.attempt(()=>this.readOne(C))}>
      <summary><span>
        <b>${V??this.say(x.patternNumber,{number:M})}</b>
        <span class=${d==="interrupted"?"error":""}>${this.say(dC[d])}</span>
        <span class="muted">${m.join(" · ")}</span>
      </span></summary>
      ${l?u`<div class="stack">
              <panel-instruments-chart .hass=${v} .firing=${l} .unit=${a}></panel-instruments-chart>
              ${l.spans.length?u`<ul class="plain">${l.spans.map(c=>this.renderSpan(c))}</ul>`:O}
              <div>
                <button @click=${()=>this.attempt(()=>S3(v,`firings/${C}.csv`))}>
                  ${O1(h3)}${this.say(x.downloadCsv)}
                </button>
              </div>
            </div>`:O}
    </details>`}renderSpan({kind:C,start:V,end:M,text:e}){let t=M&&M>V?` (${$2(this.hass,M-V)})`:"";return u`<li>
      <span class="muted">${J2(this.hass,V,{timeStyle:"short"})}</span>
      ${this.say(p7[C])}${e?`: ${e}`:""}${t}
    </li>`}showMore(){this.limit*=2}async readList(){let C={type:"program/firings",device_id:this.deviceId,limit:this.limit};this.firings=await C2(this.hass,C)}async readOne(C){let V={type:"program/firing",device_id:this.deviceId,firing_id:C},M=await C2(this.hass,V);this.opened={...this.opened,[C]:M}}};d5.styles=[c1,P2,m1`
      details + details { border-top: 1px solid var(--divider-color); }
      summary { font-weight: 400; }
      summary > span { display: inline-flex; flex-wrap: wrap; gap: 0 16px; width: calc(100% - 24px); vertical-align: top; }
      summary b { flex: 1 1 160px; font-weight: 500; overflow-wrap: anywhere; }
      details > .stack { padding-bottom: 12px; }
      li { font-size: 13px; overflow-wrap: anywhere; }
    `],W([P1()],d5.prototype,"deviceId",2),W([P1()],d5.prototype,"running",2),W([i1()],d5.prototype,"limit",2),W([i1()],d5.prototype,"firings",2),W([i1()],d5.prototype,"opened",2);g1("panel-instruments-past-firings",d5);var xC="panel-instruments-program",ZC=["PCB1","PCD-33A"],uC={device_id:x.controller,title:x.title,hide_editor:x.hideEditor,hide_firings:x.hideFirings},c7=new Set;function cC(H,L){let{platform:C,device_id:V=""}=H.entities[L]??{};return C===E1&&ZC.includes(H.devices[V]?.model??"")?V:void 0}var u0=class extends s1{constructor(){super(...arguments);this.config={};this.status=new c3(this,()=>{let{device_id:C}=this.config;return C?{type:"program/subscribe",device_id:C}:void 0},(C,V)=>({...V,...C}))}static getConfigForm(){return{schema:[{name:"device_id",required:!0,selector:{device:{filter:ZC.map(V=>({integration:E1,model:V}))}}},{name:"title",selector:{text:{}}},{name:"hide_editor",selector:{boolean:{}}},{name:"hide_firings",selector:{boolean:{}}}],computeLabel:({name:V})=>uC[V]&&u5(uC[V])}}static getStubConfig(C){return{device_id:Object.keys(C.entities).map(M=>cC(C,M)).find(Boolean)}}setConfig(C){this.config=C}getCardSize(){return 10}getGridOptions(){return{columns:"full",min_columns:12}}render(){let{device_id:C,title:V}=this.config;if(!C)return u`<div class="card">${R1("info",this.say(x.chooseController))}</div>`;let M=this.status.value,e=!!(this.hass.connected&&this.status.current&&M?.online);return u`<div class="card">
      <header>
        <div class="grow">
          <h2>${V||r2(this.hass,C)}</h2>
          ${M?.pattern?u`<p class="muted">${this.patternTitle(M.pattern,M.name)}</p>`:O}
        </div>
        ${M?this.renderState(M,e):O}
      </header>
      ${this.renderProblem(this.status)}
      ${M?$6(C,this.renderBody(C,M,e)):O}
      ${M||this.status.error?O:u`<p class="muted">${this.say(_1.loading)}</p>`}
    </div>`}patternTitle(C,V){return[this.say(x.patternNumber,{number:C}),V].filter(Boolean).join(" · ")}renderState({state:C,online:V},M){let e=M?C:null,t=e?x0[e]:V?x.unknown:x.silent;return u`<span class="state ${e??"silent"}" role="status">${this.say(t)}</span>`}renderBody(C,V,M){let{hass:e,config:t}=this,{firing:o,curve:a,may_control:d}=V,v=u`<panel-instruments-controls .hass=${e} .deviceId=${C} .status=${V}></panel-instruments-controls>`,l=u`<panel-instruments-chart .hass=${e} .firing=${o} .curve=${a}
      .unit=${o?o.unit:V.unit}></panel-instruments-chart>`,m=u`<panel-instruments-editor .hass=${e} .deviceId=${C} .status=${V}></panel-instruments-editor>`,c=u`<panel-instruments-past-firings .hass=${e} .deviceId=${C} .running=${o?.id}></panel-instruments-past-firings>`;return u`
      <div class="now">${this.renderFacts(V,M)}${d&&M?v:O}</div>
      ${o||a.length?l:O}
      ${d&&!t.hide_editor?this.renderSection(C,x.editor,m):O}
      ${t.hide_firings?O:this.renderSection(C,x.pastFirings,c)}
    `}renderFacts(C,V){let{hass:M}=this,{unit:e,decimals:t,step:o,step_remaining:a,firing:d}=C,v=(h,P,$)=>V?U3(this.say(h),P,$):U3(this.say(h),m7),l=h=>h===null?void 0:this.say(x.left,{time:$2(M,h)}),m=d?.end??null,c=m&&J2(M,m,{weekday:"short",hour:"numeric",minute:"2-digit"});return u`<dl class="facts">
      ${v(x.temperature,M2(M,C.pv,e,t))}
      ${o||d?[v(x.setpoint,M2(M,C.setpoint,e,t)),v(x.rate,M2(M,d?.rate??null,`${e??""}/h`,0)),v(x.step,String(o??m7),l(a)),v(x.finish,c||this.say(x.unknown),l(m&&m-Date.now()/1e3))]:O}
    </dl>`}renderSection(C,V,M){let e=`${C} ${V.en}`,t=o=>{o.newState==="open"?c7.add(e):c7.delete(e),this.requestUpdate()};return u`<details ?open=${c7.has(e)} @toggle=${t}>
      <summary>${this.say(V)}</summary>
      ${c7.has(e)?M:O}
    </details>`}};u0.styles=[c1,P2,m1`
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
    `],W([i1()],u0.prototype,"config",2);b0(xC,u0,{name:x.cardName,description:x.cardDescription,getEntitySuggestion(H,L){let C=cC(H,L);return C?{config:{type:`custom:${xC}`,device_id:C}}:null}});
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
