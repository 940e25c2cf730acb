var c5=Object.defineProperty;var h5=Object.getOwnPropertyDescriptor;var Z=(L,H,C,V)=>{for(var M=V>1?void 0:V?h5(H,C):H,r=L.length-1,e;r>=0;r--)(e=L[r])&&(M=(V?e(H,C,M):e(M))||M);return V&&M&&c5(H,C,M),M};var O="panel_instruments";function g(L,H){let C=L.devices[H];return C?.name_by_user??C?.name??""}function O5(L){history.pushState(null,"",L),window.dispatchEvent(new CustomEvent("location-changed",{detail:{replace:!1}}))}function z(L){L.ctrlKey||L.metaKey||L.shiftKey||(L.preventDefault(),O5(L.currentTarget.href))}function L1(L){return L.connected&&L.config.components.includes(O)}function j1(L){return L.startsWith("ja")?"ja":"en"}function c(L,H,C={}){return H[j1(L)].replace(/\{(\w+)\}/g,(M,r)=>String(C[r]??M))}function j(L){return c(document.documentElement.lang,L)}var S={cancel:{en:"Cancel",ja:"キャンセル"},loading:{en:"Loading…",ja:"読み込み中…"},disconnected:{en:"No connection to Home Assistant. What is shown may be out of date.",ja:"Home Assistant に接続できません。表示は最新でない可能性があります。"},notRunning:{en:"Panel Instruments is not running.",ja:"Panel Instruments が動作していません。"},unauthorized:{en:"You don't have permission to do that.",ja:"この操作を行う権限がありません。"},seconds:{en:"{s} s",ja:"{s}秒"},minutes:{en:"{m} min",ja:"{m}分"},hours:{en:"{h} h {m} min",ja:"{h}時間{m}分"},days:{en:"{d} d {h} h",ja:"{d}日{h}時間"}};var g5=3e3,x2=3;function Z2(L){return{...L,type:`${O}/${L.type}`}}function x1(L,H){return L.connection.sendMessagePromise(Z2(H))}async function Z1(L,H,C,V=!1){let[M,r]=H.split(".");return(await L.connection.sendMessagePromise({type:"call_service",domain:M,service:r,service_data:C,return_response:V})).response}async function K1(L,H){let C=H?.error??H??{};if(!L.connected||H===x2||C.code===x2)return c(L.language,S.disconnected);let{translation_domain:V,translation_key:M}=C;if(V&&M){let r=await L.loadBackendTranslation("exceptions",V).catch(()=>{}),e=`component.${V}.exceptions.${M}.message`,t=r?.(e,C.translation_placeholders);if(t)return t}return C.code==="unknown_command"?c(L.language,S.notRunning):C.code==="unauthorized"||C.message==="Unauthorized"?c(L.language,S.unauthorized):C.message??String(H)}async function s2(L,H){let C=await L.connection.sendMessagePromise({type:"auth/sign_path",path:`/api/${O}/${H}`,expires:60});return L.hassUrl(C.path)}async function u2(L,H){let C=window.open();try{let V=await s2(L,H);C?C.location.href=V:location.href=V}catch(V){throw C?.close(),V}}async function s1(L,H,C=""){let V=document.createElement("a");V.href=await s2(L,H),V.download=C,V.click()}var l1=class{constructor(H,C,V=M=>M){this.host=H;this.command=C;this.merge=V;this.current=!1;this.attached=!1;H.addController(this)}hostConnected(){this.attached=!0,this.host.requestUpdate()}hostDisconnected(){this.attached=!1,this.close()}hostUpdate(){let{hass:H}=this.host,C=this.command(),V=JSON.stringify(C);V!==this.wanted&&(this.close(),this.wanted=V,this.value=this.error=void 0),this.attached&&H?.connected&&C&&!this.stop&&this.open(H,C)}open(H,C){let V=H.connection,M=!0,r,e,t=()=>{this.close(),this.host.requestUpdate()},i=()=>{r=void 0,this.current=!1,this.host.requestUpdate()},a=m=>{M&&(this.value=this.merge(m,this.current?this.value:void 0),this.current=!0,this.error=void 0,this.host.requestUpdate())};V.addEventListener("disconnected",i),V.addEventListener("ready",t),this.stop=()=>{M=!1,clearTimeout(e),queueMicrotask(()=>{V.removeEventListener("disconnected",i),V.removeEventListener("ready",t)}),r?.().catch(()=>{})},V.subscribeMessage(a,Z2(C),{resubscribe:!1}).then(m=>{M?r=m:m().catch(()=>{})},async m=>{let o=await K1(H,m);M&&(this.error=o,e=window.setTimeout(t,g5),this.host.requestUpdate())})}close(){this.stop?.(),this.stop=void 0,this.current=!1}};var f5=document.querySelector("home-assistant")?customElements.whenDefined("home-assistant"):Promise.resolve();function f(L,H){f5.then(()=>{customElements.get(L)||customElements.define(L,H)})}function q1(L,H,{name:C,description:V,...M}){let r=window[L]??[];if(window[L]=r,r.some(t=>t.type===H))return;let e={...M,type:H,get name(){return j(C)},get description(){return j(V)}};r.push(e)}function S2(L,H,C){f(L,H),q1("customCards",L,{...C,preview:!0})}var c2="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z";var h2="M13,13H11V7H13M13,17H11V15H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var O2="M13 13H11V7H13M11 15H13V17H11M15.73 3H8.27L3 8.27V15.73L8.27 21H15.73L21 15.73V8.27L15.73 3Z";var g2="M17.75 21.16L15 18.16L16.16 17L17.75 18.59L21.34 15L22.5 16.41L17.75 21.16M3 20V19L5 17V11C5 7.9 7.03 5.18 10 4.29V4C10 2.9 10.9 2 12 2C13.11 2 14 2.9 14 4V4.29C16.97 5.18 19 7.9 19 11V12.08L18 12C14.69 12 12 14.69 12 18C12 18.7 12.12 19.37 12.34 20H3M12 23C10.9 23 10 22.11 10 21H12.8C13.04 21.41 13.33 21.79 13.65 22.13C13.29 22.66 12.69 23 12 23Z";var f2="M10,21H14A2,2 0 0,1 12,23A2,2 0 0,1 10,21M21,19V20H3V19L5,17V11C5,7.9 7.03,5.17 10,4.29C10,4.19 10,4.1 10,4A2,2 0 0,1 12,2A2,2 0 0,1 14,4C14,4.1 14,4.19 14,4.29C16.97,5.17 19,7.9 19,11V17L21,19M15,9H9V11H12.24L9,13.7V16H15V14H11.76L15,11.3V9Z";var u1="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M10 17L5 12L6.41 10.59L10 14.17L17.59 6.58L19 8L10 17Z";var k2="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z";var S1="M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z";var y2="M6,2A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2H6M6,4H13V9H18V20H6V4M8,12V14H16V12H8M8,16V18H13V16H8Z";var w2="M15.07,11.25L14.17,12.17C13.45,12.89 13,13.5 13,15H11V14.5C11,13.39 11.45,12.39 12.17,11.67L13.41,10.41C13.78,10.05 14,9.55 14,9C14,7.89 13.1,7 12,7A2,2 0 0,0 10,9H8A4,4 0 0,1 12,5A4,4 0 0,1 16,9C16,9.88 15.64,10.67 15.07,11.25M13,19H11V17H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12C22,6.47 17.5,2 12,2Z";var B2="M13.5,8H12V13L16.28,15.54L17,14.33L13.5,12.25V8M13,3A9,9 0 0,0 4,12H1L4.96,16.03L9,12H6A7,7 0 0,1 13,5A7,7 0 0,1 20,12A7,7 0 0,1 13,19C11.07,19 9.32,18.21 8.06,16.94L6.64,18.36C8.27,20 10.5,21 13,21A9,9 0 0,0 22,12A9,9 0 0,0 13,3";var P2="M13,9H11V7H13M13,17H11V11H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var b2="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z";var T2="M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z";var N={unacknowledged:O2,acknowledged:g2,returned:B2,shelved:f2};function c1(L){return new l1(L,()=>({type:"alarms/subscribe"}),H=>({...H,skew:H.now-Date.now()/1e3}))}function h1(L,H,C){return[C,L.devices[C]?.via_device_id].includes(H.device_id)}var v={name:{en:"Panel Instruments",ja:"Panel Instruments"},description:{en:"Alarms, readings, firings and records of all your instruments.",ja:"すべての機器の警報、測定値、焼成、記録を表示します。"},overview:{en:"Overview",ja:"概要"},records:{en:"Records",ja:"記録"},instruments:{en:"Instruments",ja:"機器"},noArea:{en:"Other instruments",ja:"その他の機器"},readings:{en:"Readings and setpoints",ja:"測定値と設定値"},worstFirst:{en:"All instruments, worst first",ja:"すべての機器（状態の悪い順）"},noInstruments:{en:"There is no instrument to show.",ja:"表示できる機器がありません。"},addInstrument:{en:"Add an instrument",ja:"機器を追加"},program:{en:"Program",ja:"プログラム"},details:{en:"Details",ja:"詳細"},alarm:{en:"Alarm",ja:"警報"},silent:{en:"Not answering",ja:"応答なし"},acknowledged:{en:"Acknowledged",ja:"確認済み"},unknown:{en:"Unknown",ja:"不明"},shelved:{en:"Shelved",ja:"保留中"},returned:{en:"Cleared",ja:"復帰"},sound:{en:"OK",ja:"正常"},outOfDate:{en:"Out of date",ja:"更新停止"}};var $={alarm:{icon:N.unacknowledged,tone:"bad",text:v.alarm},silent:{icon:b2,tone:"bad",text:v.silent},acknowledged:{icon:N.acknowledged,tone:"doubtful",text:v.acknowledged},unknown:{icon:w2,tone:"doubtful",text:v.unknown},shelved:{icon:N.shelved,tone:"doubtful",text:v.shelved},returned:{icon:N.returned,tone:"doubtful",text:v.returned},sound:{icon:u1,tone:"good",text:v.sound}};function D(L,H){return L.states[H??""]?.state}function X1(L,H){return!["unknown","unavailable",void 0].includes(D(L,H))}function O1(L,H){return L.states[H??""]?.attributes.device_class==="current"}function R2(L,H,C){if(!L.connected)return"unknown";if(D(L,H.connected)==="off")return"silent";let M=new Set(C?.map(e=>e.state));if(M.has("unacknowledged"))return"alarm";if(M.has("acknowledged"))return"acknowledged";if(D(L,H.any_alarm)==="on"&&!M.has("shelved"))return"alarm";let r=[H.connected,H.any_alarm,H.reading].filter(Boolean);return!C||!r.length||!r.every(e=>X1(L,e))?"unknown":M.has("shelved")?"shelved":M.has("returned")?"returned":"sound"}function g1(L,H){let{compare:C}=new Intl.Collator(L.locale.language,{numeric:!0}),V=M=>g(L,M.device_id);return[...H].sort((M,r)=>C(V(M),V(r)))}var f1=globalThis,k1=f1.ShadowRoot&&(f1.ShadyCSS===void 0||f1.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,J1=Symbol(),F2=new WeakMap,M1=class{constructor(H,C,V){if(this._$cssResult$=!0,V!==J1)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=H,this.t=C}get styleSheet(){let H=this.o,C=this.t;if(k1&&H===void 0){let V=C!==void 0&&C.length===1;V&&(H=F2.get(C)),H===void 0&&((this.o=H=new CSSStyleSheet).replaceSync(this.cssText),V&&F2.set(C,H))}return H}toString(){return this.cssText}},D2=L=>new M1(typeof L=="string"?L:L+"",void 0,J1),k=(L,...H)=>{let C=L.length===1?L[0]:H.reduce((V,M,r)=>V+(e=>{if(e._$cssResult$===!0)return e.cssText;if(typeof e=="number")return e;throw Error("Value passed to 'css' function must be a 'css' function result: "+e+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(M)+L[r+1],L[0]);return new M1(C,L,J1)},E2=(L,H)=>{if(k1)L.adoptedStyleSheets=H.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of H){let V=document.createElement("style"),M=f1.litNonce;M!==void 0&&V.setAttribute("nonce",M),V.textContent=C.cssText,L.appendChild(V)}},Y1=k1?L=>L:L=>L instanceof CSSStyleSheet?(H=>{let C="";for(let V of H.cssRules)C+=V.cssText;return D2(C)})(L):L;var{is:k5,defineProperty:y5,getOwnPropertyDescriptor:w5,getOwnPropertyNames:B5,getOwnPropertySymbols:P5,getPrototypeOf:b5}=Object,y1=globalThis,N2=y1.trustedTypes,T5=N2?N2.emptyScript:"",R5=y1.reactiveElementPolyfillSupport,r1=(L,H)=>L,e1={toAttribute(L,H){switch(H){case Boolean:L=L?T5:null;break;case Object:case Array:L=L==null?L:JSON.stringify(L)}return L},fromAttribute(L,H){let C=L;switch(H){case Boolean:C=L!==null;break;case Number:C=L===null?null:Number(L);break;case Object:case Array:try{C=JSON.parse(L)}catch{C=null}}return C}},w1=(L,H)=>!k5(L,H),$2={attribute:!0,type:String,converter:e1,reflect:!1,useDefault:!1,hasChanged:w1};Symbol.metadata??=Symbol("metadata"),y1.litPropertyMetadata??=new WeakMap;var T=class extends HTMLElement{static addInitializer(H){this._$Ei(),(this.l??=[]).push(H)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(H,C=$2){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(H)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(H,C),!C.noAccessor){let V=Symbol(),M=this.getPropertyDescriptor(H,V,C);M!==void 0&&y5(this.prototype,H,M)}}static getPropertyDescriptor(H,C,V){let{get:M,set:r}=w5(this.prototype,H)??{get(){return this[C]},set(e){this[C]=e}};return{get:M,set(e){let t=M?.call(this);r?.call(this,e),this.requestUpdate(H,t,V)},configurable:!0,enumerable:!0}}static getPropertyOptions(H){return this.elementProperties.get(H)??$2}static _$Ei(){if(this.hasOwnProperty(r1("elementProperties")))return;let H=b5(this);H.finalize(),H.l!==void 0&&(this.l=[...H.l]),this.elementProperties=new Map(H.elementProperties)}static finalize(){if(this.hasOwnProperty(r1("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(r1("properties"))){let C=this.properties,V=[...B5(C),...P5(C)];for(let M of V)this.createProperty(M,C[M])}let H=this[Symbol.metadata];if(H!==null){let C=litPropertyMetadata.get(H);if(C!==void 0)for(let[V,M]of C)this.elementProperties.set(V,M)}this._$Eh=new Map;for(let[C,V]of this.elementProperties){let M=this._$Eu(C,V);M!==void 0&&this._$Eh.set(M,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(H){let C=[];if(Array.isArray(H)){let V=new Set(H.flat(1/0).reverse());for(let M of V)C.unshift(Y1(M))}else H!==void 0&&C.push(Y1(H));return C}static _$Eu(H,C){let V=C.attribute;return V===!1?void 0:typeof V=="string"?V:typeof H=="string"?H.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(H=>this.enableUpdating=H),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(H=>H(this))}addController(H){(this._$EO??=new Set).add(H),this.renderRoot!==void 0&&this.isConnected&&H.hostConnected?.()}removeController(H){this._$EO?.delete(H)}_$E_(){let H=new Map,C=this.constructor.elementProperties;for(let V of C.keys())this.hasOwnProperty(V)&&(H.set(V,this[V]),delete this[V]);H.size>0&&(this._$Ep=H)}createRenderRoot(){let H=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return E2(H,this.constructor.elementStyles),H}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(H=>H.hostConnected?.())}enableUpdating(H){}disconnectedCallback(){this._$EO?.forEach(H=>H.hostDisconnected?.())}attributeChangedCallback(H,C,V){this._$AK(H,V)}_$ET(H,C){let V=this.constructor.elementProperties.get(H),M=this.constructor._$Eu(H,V);if(M!==void 0&&V.reflect===!0){let r=(V.converter?.toAttribute!==void 0?V.converter:e1).toAttribute(C,V.type);this._$Em=H,r==null?this.removeAttribute(M):this.setAttribute(M,r),this._$Em=null}}_$AK(H,C){let V=this.constructor,M=V._$Eh.get(H);if(M!==void 0&&this._$Em!==M){let r=V.getPropertyOptions(M),e=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:e1;this._$Em=M;let t=e.fromAttribute(C,r.type);this[M]=t??this._$Ej?.get(M)??t,this._$Em=null}}requestUpdate(H,C,V,M=!1,r){if(H!==void 0){let e=this.constructor;if(M===!1&&(r=this[H]),V??=e.getPropertyOptions(H),!((V.hasChanged??w1)(r,C)||V.useDefault&&V.reflect&&r===this._$Ej?.get(H)&&!this.hasAttribute(e._$Eu(H,V))))return;this.C(H,C,V)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(H,C,{useDefault:V,reflect:M,wrapped:r},e){V&&!(this._$Ej??=new Map).has(H)&&(this._$Ej.set(H,e??C??this[H]),r!==!0||e!==void 0)||(this._$AL.has(H)||(this.hasUpdated||V||(C=void 0),this._$AL.set(H,C)),M===!0&&this._$Em!==H&&(this._$Eq??=new Set).add(H))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let H=this.scheduleUpdate();return H!=null&&await H,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[M,r]of this._$Ep)this[M]=r;this._$Ep=void 0}let V=this.constructor.elementProperties;if(V.size>0)for(let[M,r]of V){let{wrapped:e}=r,t=this[M];e!==!0||this._$AL.has(M)||t===void 0||this.C(M,void 0,r,t)}}let H=!1,C=this._$AL;try{H=this.shouldUpdate(C),H?(this.willUpdate(C),this._$EO?.forEach(V=>V.hostUpdate?.()),this.update(C)):this._$EM()}catch(V){throw H=!1,this._$EM(),V}H&&this._$AE(C)}willUpdate(H){}_$AE(H){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(H)),this.updated(H)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(H){return!0}update(H){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(H){}firstUpdated(H){}};T.elementStyles=[],T.shadowRootOptions={mode:"open"},T[r1("elementProperties")]=new Map,T[r1("finalized")]=new Map,R5?.({ReactiveElement:T}),(y1.reactiveElementVersions??=[]).push("2.1.2");var H2=globalThis,I2=L=>L,B1=H2.trustedTypes,W2=B1?B1.createPolicy("lit-html",{createHTML:L=>L}):void 0,V2="$lit$",R=`lit$${Math.random().toFixed(9).slice(2)}$`,L2="?"+R,F5=`<${L2}>`,_=document,i1=()=>_.createComment(""),o1=L=>L===null||typeof L!="object"&&typeof L!="function",M2=Array.isArray,j2=L=>M2(L)||typeof L?.[Symbol.iterator]=="function",C2=`[ 	
\f\r]`,t1=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,_2=/-->/g,U2=/>/g,I=RegExp(`>|${C2}(?:([^\\s"'>=/]+)(${C2}*=${C2}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),G2=/'/g,Q2=/"/g,K2=/^(?:script|style|textarea|title)$/i,r2=L=>(H,...C)=>({_$litType$:L,strings:H,values:C}),A=r2(1),T3=r2(2),R3=r2(3),w=Symbol.for("lit-noChange"),d=Symbol.for("lit-nothing"),z2=new WeakMap,W=_.createTreeWalker(_,129);function q2(L,H){if(!M2(L)||!L.hasOwnProperty("raw"))throw Error("invalid template strings array");return W2!==void 0?W2.createHTML(H):H}var X2=(L,H)=>{let C=L.length-1,V=[],M,r=H===2?"<svg>":H===3?"<math>":"",e=t1;for(let t=0;t<C;t++){let i=L[t],a,m,o=-1,l=0;for(;l<i.length&&(e.lastIndex=l,m=e.exec(i),m!==null);)l=e.lastIndex,e===t1?m[1]==="!--"?e=_2:m[1]!==void 0?e=U2:m[2]!==void 0?(K2.test(m[2])&&(M=RegExp("</"+m[2],"g")),e=I):m[3]!==void 0&&(e=I):e===I?m[0]===">"?(e=M??t1,o=-1):m[1]===void 0?o=-2:(o=e.lastIndex-m[2].length,a=m[1],e=m[3]===void 0?I:m[3]==='"'?Q2:G2):e===Q2||e===G2?e=I:e===_2||e===U2?e=t1:(e=I,M=void 0);let n=e===I&&L[t+1].startsWith("/>")?" ":"";r+=e===t1?i+F5:o>=0?(V.push(a),i.slice(0,o)+V2+i.slice(o)+R+n):i+R+(o===-2?t:n)}return[q2(L,r+(L[C]||"<?>")+(H===2?"</svg>":H===3?"</math>":"")),V]},A1=class L{constructor({strings:H,_$litType$:C},V){let M;this.parts=[];let r=0,e=0,t=H.length-1,i=this.parts,[a,m]=X2(H,C);if(this.el=L.createElement(a,V),W.currentNode=this.el.content,C===2||C===3){let o=this.el.content.firstChild;o.replaceWith(...o.childNodes)}for(;(M=W.nextNode())!==null&&i.length<t;){if(M.nodeType===1){if(M.hasAttributes())for(let o of M.getAttributeNames())if(o.endsWith(V2)){let l=m[e++],n=M.getAttribute(o).split(R),s=/([.?@])?(.*)/.exec(l);i.push({type:1,index:r,name:s[2],strings:n,ctor:s[1]==="."?b1:s[1]==="?"?T1:s[1]==="@"?R1:G}),M.removeAttribute(o)}else o.startsWith(R)&&(i.push({type:6,index:r}),M.removeAttribute(o));if(K2.test(M.tagName)){let o=M.textContent.split(R),l=o.length-1;if(l>0){M.textContent=B1?B1.emptyScript:"";for(let n=0;n<l;n++)M.append(o[n],i1()),W.nextNode(),i.push({type:2,index:++r});M.append(o[l],i1())}}}else if(M.nodeType===8)if(M.data===L2)i.push({type:2,index:r});else{let o=-1;for(;(o=M.data.indexOf(R,o+1))!==-1;)i.push({type:7,index:r}),o+=R.length-1}r++}}static createElement(H,C){let V=_.createElement("template");return V.innerHTML=H,V}};function U(L,H,C=L,V){if(H===w)return H;let M=V!==void 0?C._$Co?.[V]:C._$Cl,r=o1(H)?void 0:H._$litDirective$;return M?.constructor!==r&&(M?._$AO?.(!1),r===void 0?M=void 0:(M=new r(L),M._$AT(L,C,V)),V!==void 0?(C._$Co??=[])[V]=M:C._$Cl=M),M!==void 0&&(H=U(L,M._$AS(L,H.values),M,V)),H}var P1=class{constructor(H,C){this._$AV=[],this._$AN=void 0,this._$AD=H,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(H){let{el:{content:C},parts:V}=this._$AD,M=(H?.creationScope??_).importNode(C,!0);W.currentNode=M;let r=W.nextNode(),e=0,t=0,i=V[0];for(;i!==void 0;){if(e===i.index){let a;i.type===2?a=new K(r,r.nextSibling,this,H):i.type===1?a=new i.ctor(r,i.name,i.strings,this,H):i.type===6&&(a=new F1(r,this,H)),this._$AV.push(a),i=V[++t]}e!==i?.index&&(r=W.nextNode(),e++)}return W.currentNode=_,M}p(H){let C=0;for(let V of this._$AV)V!==void 0&&(V.strings!==void 0?(V._$AI(H,V,C),C+=V.strings.length-2):V._$AI(H[C])),C++}},K=class L{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(H,C,V,M){this.type=2,this._$AH=d,this._$AN=void 0,this._$AA=H,this._$AB=C,this._$AM=V,this.options=M,this._$Cv=M?.isConnected??!0}get parentNode(){let H=this._$AA.parentNode,C=this._$AM;return C!==void 0&&H?.nodeType===11&&(H=C.parentNode),H}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(H,C=this){H=U(this,H,C),o1(H)?H===d||H==null||H===""?(this._$AH!==d&&this._$AR(),this._$AH=d):H!==this._$AH&&H!==w&&this._(H):H._$litType$!==void 0?this.$(H):H.nodeType!==void 0?this.T(H):j2(H)?this.k(H):this._(H)}O(H){return this._$AA.parentNode.insertBefore(H,this._$AB)}T(H){this._$AH!==H&&(this._$AR(),this._$AH=this.O(H))}_(H){this._$AH!==d&&o1(this._$AH)?this._$AA.nextSibling.data=H:this.T(_.createTextNode(H)),this._$AH=H}$(H){let{values:C,_$litType$:V}=H,M=typeof V=="number"?this._$AC(H):(V.el===void 0&&(V.el=A1.createElement(q2(V.h,V.h[0]),this.options)),V);if(this._$AH?._$AD===M)this._$AH.p(C);else{let r=new P1(M,this),e=r.u(this.options);r.p(C),this.T(e),this._$AH=r}}_$AC(H){let C=z2.get(H.strings);return C===void 0&&z2.set(H.strings,C=new A1(H)),C}k(H){M2(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,V,M=0;for(let r of H)M===C.length?C.push(V=new L(this.O(i1()),this.O(i1()),this,this.options)):V=C[M],V._$AI(r),M++;M<C.length&&(this._$AR(V&&V._$AB.nextSibling,M),C.length=M)}_$AR(H=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);H!==this._$AB;){let V=I2(H).nextSibling;I2(H).remove(),H=V}}setConnected(H){this._$AM===void 0&&(this._$Cv=H,this._$AP?.(H))}},G=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(H,C,V,M,r){this.type=1,this._$AH=d,this._$AN=void 0,this.element=H,this.name=C,this._$AM=M,this.options=r,V.length>2||V[0]!==""||V[1]!==""?(this._$AH=Array(V.length-1).fill(new String),this.strings=V):this._$AH=d}_$AI(H,C=this,V,M){let r=this.strings,e=!1;if(r===void 0)H=U(this,H,C,0),e=!o1(H)||H!==this._$AH&&H!==w,e&&(this._$AH=H);else{let t=H,i,a;for(H=r[0],i=0;i<r.length-1;i++)a=U(this,t[V+i],C,i),a===w&&(a=this._$AH[i]),e||=!o1(a)||a!==this._$AH[i],a===d?H=d:H!==d&&(H+=(a??"")+r[i+1]),this._$AH[i]=a}e&&!M&&this.j(H)}j(H){H===d?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,H??"")}},b1=class extends G{constructor(){super(...arguments),this.type=3}j(H){this.element[this.name]=H===d?void 0:H}},T1=class extends G{constructor(){super(...arguments),this.type=4}j(H){this.element.toggleAttribute(this.name,!!H&&H!==d)}},R1=class extends G{constructor(H,C,V,M,r){super(H,C,V,M,r),this.type=5}_$AI(H,C=this){if((H=U(this,H,C,0)??d)===w)return;let V=this._$AH,M=H===d&&V!==d||H.capture!==V.capture||H.once!==V.once||H.passive!==V.passive,r=H!==d&&(V===d||M);M&&this.element.removeEventListener(this.name,this,V),r&&this.element.addEventListener(this.name,this,H),this._$AH=H}handleEvent(H){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,H):this._$AH.handleEvent(H)}},F1=class{constructor(H,C,V){this.element=H,this.type=6,this._$AN=void 0,this._$AM=C,this.options=V}get _$AU(){return this._$AM._$AU}_$AI(H){U(this,H)}},J2={M:V2,P:R,A:L2,C:1,L:X2,R:P1,D:j2,V:U,I:K,H:G,N:T1,U:R1,B:b1,F:F1},D5=H2.litHtmlPolyfillSupport;D5?.(A1,K),(H2.litHtmlVersions??=[]).push("3.3.3");var Y2=(L,H,C)=>{let V=C?.renderBefore??H,M=V._$litPart$;if(M===void 0){let r=C?.renderBefore??null;V._$litPart$=M=new K(H.insertBefore(i1(),r),r,void 0,C??{})}return M._$AI(L),M};var e2=globalThis,P=class extends T{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let H=super.createRenderRoot();return this.renderOptions.renderBefore??=H.firstChild,H}update(H){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(H),this._$Do=Y2(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return w}};P._$litElement$=!0,P.finalized=!0,e2.litElementHydrateSupport?.({LitElement:P});var E5=e2.litElementPolyfillSupport;E5?.({LitElement:P});(e2.litElementVersions??=[]).push("4.2.2");var N5={attribute:!0,type:String,converter:e1,reflect:!1,hasChanged:w1},$5=(L=N5,H,C)=>{let{kind:V,metadata:M}=C,r=globalThis.litPropertyMetadata.get(M);if(r===void 0&&globalThis.litPropertyMetadata.set(M,r=new Map),V==="setter"&&((L=Object.create(L)).wrapped=!0),r.set(C.name,L),V==="accessor"){let{name:e}=C;return{set(t){let i=H.get.call(this);H.set.call(this,t),this.requestUpdate(e,i,L,!0,t)},init(t){return t!==void 0&&this.C(e,void 0,L,t),t}}}if(V==="setter"){let{name:e}=C;return function(t){let i=this[e];H.call(this,t),this.requestUpdate(e,i,L,!0,t)}}throw Error("Unsupported decorator location: "+V)};function D1(L){return(H,C)=>typeof C=="object"?$5(L,H,C):((V,M,r)=>{let e=M.hasOwnProperty(r);return M.constructor.createProperty(r,V),e?Object.getOwnPropertyDescriptor(M,r):void 0})(L,H,C)}function u(L){return D1({...L,state:!0,attribute:!1})}var C5={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},N1=L=>(...H)=>({_$litDirective$:L,values:H}),q=class{constructor(H){}get _$AU(){return this._$AM._$AU}_$AT(H,C,V){this._$Ct=H,this._$AM=C,this._$Ci=V}_$AS(H,C){return this.update(H,C)}update(H,C){return this.render(...C)}};var{I:I5}=J2,H5=L=>L;var V5=()=>document.createComment(""),X=(L,H,C)=>{let V=L._$AA.parentNode,M=H===void 0?L._$AB:H._$AA;if(C===void 0){let r=V.insertBefore(V5(),M),e=V.insertBefore(V5(),M);C=new I5(r,e,L,L.options)}else{let r=C._$AB.nextSibling,e=C._$AM,t=e!==L;if(t){let i;C._$AQ?.(L),C._$AM=L,C._$AP!==void 0&&(i=L._$AU)!==e._$AU&&C._$AP(i)}if(r!==M||t){let i=C._$AA;for(;i!==r;){let a=H5(i).nextSibling;H5(V).insertBefore(i,M),i=a}}}return C},E=(L,H,C=L)=>(L._$AI(H,C),L),W5={},L5=(L,H=W5)=>L._$AH=H,M5=L=>L._$AH,$1=L=>{L._$AR(),L._$AA.remove()};var r5=(L,H,C)=>{let V=new Map;for(let M=H;M<=C;M++)V.set(L[M],M);return V},I1=N1(class extends q{constructor(L){if(super(L),L.type!==C5.CHILD)throw Error("repeat() can only be used in text expressions")}dt(L,H,C){let V;C===void 0?C=H:H!==void 0&&(V=H);let M=[],r=[],e=0;for(let t of L)M[e]=V?V(t,e):e,r[e]=C(t,e),e++;return{values:r,keys:M}}render(L,H,C){return this.dt(L,H,C).values}update(L,[H,C,V]){let M=M5(L),{values:r,keys:e}=this.dt(H,C,V);if(!Array.isArray(M))return this.ut=e,r;let t=this.ut??=[],i=[],a,m,o=0,l=M.length-1,n=0,s=r.length-1;for(;o<=l&&n<=s;)if(M[o]===null)o++;else if(M[l]===null)l--;else if(t[o]===e[n])i[n]=E(M[o],r[n]),o++,n++;else if(t[l]===e[s])i[s]=E(M[l],r[s]),l--,s--;else if(t[o]===e[s])i[s]=E(M[o],r[s]),X(L,i[s+1],M[o]),o++,s--;else if(t[l]===e[n])i[n]=E(M[l],r[n]),X(L,M[o],M[l]),l--,n++;else if(a===void 0&&(a=r5(e,n,s),m=r5(t,o,l)),a.has(t[o]))if(a.has(t[l])){let b=m.get(e[n]),z1=b!==void 0?M[b]:null;if(z1===null){let l2=X(L,M[o]);E(l2,r[n]),i[n]=l2}else i[n]=E(z1,r[n]),X(L,M[o],z1),M[b]=null;n++}else $1(M[l]),l--;else $1(M[o]),o++;for(;n<=s;){let b=X(L,i[s+1]);E(b,r[n]),i[n++]=b}for(;o<=l;){let b=M[o++];b!==null&&$1(b)}return this.ut=e,L5(L,i),w}});var B=k`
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
`;var W1=class extends P{disconnectedCallback(){super.disconnectedCallback(),this.answer(void 0)}firstUpdated(){this.dialog?.showModal()}render(){let{title:H,body:C,action:V,danger:M}=this.question;return A`<dialog aria-labelledby="title" aria-describedby="body" @close=${()=>this.remove()}>
      <form method="dialog" @submit=${this.submit}>
        <h2 id="title">${H}</h2>
        <div id="body">${C}</div>
        <div class="row">
          <button type="button" @click=${()=>this.dialog?.close()}>${this.cancel}</button>
          <button class=${M?"danger":"primary"}>${V}</button>
        </div>
      </form>
    </dialog>`}get dialog(){return this.renderRoot.querySelector("dialog")}submit(H){this.answer(new FormData(H.target))}};W1.styles=[B,k`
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
    `];f("panel-instruments-dialog",W1);function t2(L,H){let C=c(L.hass.language,S.cancel);return new Promise(V=>{let M=document.createElement("panel-instruments-dialog");L.renderRoot.append(Object.assign(M,{question:H,cancel:C,answer:V}))})}var _5={info:P2,warning:c2,problem:h2};function h(L){return A`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${L} /></svg>`}function a1(L,H){return A`<div class="notice ${L}" role=${L==="problem"?"alert":"status"}>
    ${h(_5[L])}<div class="grow">${H}</div>
  </div>`}var y=class extends P{shouldUpdate(){return this.hass!==void 0}say(H,C){return c(this.hass.language,H,C)}async attempt(H){this.failure=void 0;try{return await H(),!0}catch(C){return this.failure=await K1(this.hass,C),!1}}renderProblem(H){let C=this.hass.connected?H?.error??this.failure:this.say(S.disconnected);return C?a1("problem",C):d}};y.styles=B,Z([D1({attribute:!1})],y.prototype,"hass",2),Z([u()],y.prototype,"failure",2);function U5(L){return L.locale.time_zone==="server"?L.config.time_zone:void 0}function i2(L,H,C){let V={12:"h12",24:"h23"}[L.locale.time_format],M={timeZone:U5(L),hourCycle:V,...C};return new Date(H*1e3).toLocaleString(L.locale.language,M)}function d1(L,H){return i2(L,H,{dateStyle:"medium",timeStyle:"short"})}function e5(L,H){let C=Math.max(0,Math.floor(H)),[V,M,r]=[Math.floor(C/86400),Math.floor(C/3600)%24,Math.floor(C/60)%60],e=V?S.days:M?S.hours:r?S.minutes:S.seconds;return c(L.language,e,{d:V,h:M,m:r,s:C})}function _1(L,H,C=1){return H.toLocaleString(L.locale.language,{maximumFractionDigits:C})}function J(L){return Date.parse(L)/1e3}var Y=class{constructor(H,C){this.host=H;this.seconds=C;this.ticks=0;H.addController(this)}hostConnected(){this.timer=window.setInterval(()=>{this.ticks+=1,this.host.requestUpdate()},this.seconds*1e3)}hostDisconnected(){clearInterval(this.timer)}};var t5=k`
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
`;var p={cardName:{en:"Panel Instruments alarms",ja:"Panel Instruments 警報"},cardDescription:{en:"The live alarm list. Acknowledge with a note, or shelve.",ja:"現在の警報の一覧です。メモを付けて確認したり、保留したりできます。"},titleField:{en:"Title",ja:"タイトル"},devicesField:{en:"Instruments (all if empty)",ja:"機器（空欄ならすべて）"},badDevices:{en:"device_id must be a device ID or a list of them.",ja:"device_id にはデバイス ID かそのリストを指定してください。"},title:{en:"Alarms",ja:"警報"},none:{en:"No alarms",ja:"警報はありません"},listed:{en:"Alarms listed: {count}",ja:"警報 {count}件"},nobodyTold:{en:"Nobody is being told: no automation passes these alarms on.",ja:"誰にも通知されていません。警報を知らせるオートメーションがありません。"},openBlueprint:{en:"Send alarms to a phone",ja:"スマートフォンへの通知を設定"},askAdministrator:{en:"Ask an administrator.",ja:"管理者に連絡してください。"},showAll:{en:"Show all {count}",ja:"{count}件すべてを表示"},showFewer:{en:"Show fewer",ja:"折りたたむ"},unacknowledged:{en:"Unacknowledged",ja:"未確認"},acknowledged:{en:"Acknowledged, still on",ja:"確認済み・継続中"},returned:{en:"Cleared, unacknowledged",ja:"復帰・未確認"},shelved:{en:"Shelved until {time}",ja:"{time} まで保留"},age:{en:"{age} ago",ja:"{age}前"},peak:{en:"peak {value}",ja:"ピーク {value}"},count:{en:"{count} times",ja:"{count}回"},acknowledge:{en:"Acknowledge",ja:"確認"},acknowledgeAll:{en:"Acknowledge all",ja:"すべて確認"},acknowledgeOne:{en:"Acknowledge this alarm?",ja:"この警報を確認済みにしますか？"},acknowledgeMany:{en:"Acknowledge {count} alarms?",ja:"{count}件の警報を確認済みにしますか？"},acknowledgeEffect:{en:"Reminders stop. Nothing is sent to the instrument.",ja:"再通知が止まります。機器には何も書き込みません。"},shelve:{en:"Shelve",ja:"保留"},shelveOne:{en:"Shelve this alarm?",ja:"この警報を保留しますか？"},shelveEffect:{en:"Nobody is told of it until the time is up. Then it comes back by itself.",ja:"期間中は通知されません。期間が過ぎると自動で戻ります。"},note:{en:"Note (optional)",ja:"メモ（任意）"},duration:{en:"Shelve for",ja:"保留する期間"},oneHour:{en:"1 hour",ja:"1時間"},eightHours:{en:"8 hours",ja:"8時間"},oneDay:{en:"1 day",ja:"1日"},threeDays:{en:"3 days",ja:"3日"},oneWeek:{en:"1 week",ja:"1週間"}};var p1="panel-instruments-alarms",G5="/config/blueprint/dashboard",i5=4,Q5=500,z5=[[1,p.oneHour],[8,p.eightHours],[24,p.oneDay],[72,p.threeDays],[168,p.oneWeek]],o2=new Map,o5=L=>L.map(H=>H.id).join(),j5=L=>["unacknowledged","returned"].includes(L.state),Q=class extends y{constructor(){super();this.deviceIds=[];this.unfolded=!1;this.list=c1(this);new Y(this,1)}static getConfigForm(){return{schema:[{name:"title",selector:{text:{}}},{name:"device_id",selector:{device:{multiple:!0,filter:{integration:O}}}}],computeLabel:({name:V})=>j(V==="title"?p.titleField:p.devicesField)}}static getStubConfig(){return{}}setConfig(C){let V=[C.device_id??[]].flat();if(V.some(M=>typeof M!="string"))throw new Error(j(p.badDevices));this.heading=C.title,this.deviceIds=V}getCardSize(){return 3}getGridOptions(){return{columns:"full",min_columns:9}}render(){let{value:C,current:V}=this.list,M=(C?.alarms??[]).filter(e=>this.isChosen(e)),r=M.filter(e=>e.may_control&&j5(e));return A`<section class="card ${V?"":"stale"}" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow" tabindex="-1">${this.heading||this.say(p.title)}</h2>
        <span role="status">${this.renderSummary(M)}</span>
        ${V&&r.length>1?A`<button @click=${()=>this.acknowledge(r)}>
                ${this.say(p.acknowledgeAll)}
              </button>`:d}
      </div>
      ${this.renderProblem(this.list)}
      ${C&&M.length?this.renderRows(M,C):d}
      ${V&&!C?.is_anybody_told?this.renderNobodyTold():d}
    </section>`}isChosen(C){return!this.deviceIds.length||this.deviceIds.some(V=>h1(this.hass,C,V))}renderSummary(C){return this.list.current?C.length?A`<span class="unseen">${this.say(p.listed,{count:C.length})}</span>`:A`<span class="row calm">${h(u1)}${this.say(p.none)}</span>`:this.hass.connected&&!this.list.error?this.say(S.loading):d}renderNobodyTold(){let C=this.hass.user?.is_admin?A`<a href=${G5} @click=${z}>${this.say(p.openBlueprint)}</a>`:this.say(p.askAdministrator);return a1("warning",A`${this.say(p.nobodyTold)} ${C}`)}renderRows(C,V){let M=Date.now()/1e3+(V.skew??0),r=this.unfolded?C:C.slice(0,i5),e=()=>{this.unfolded=!this.unfolded};return A`<ul>
        ${I1(r,t=>t.id,t=>this.renderRow(t,M))}
      </ul>
      <button class="plain more" ?hidden=${C.length<=i5}
        aria-expanded=${this.unfolded} @click=${e}>
        ${this.say(this.unfolded?p.showFewer:p.showAll,{count:C.length})}
      </button>`}renderRow(C,V){let{hass:M}=this,r=J(C.raised_at),e=C.shelved_until?d1(M,J(C.shelved_until)):"",t=C.peak===null?"":`${_1(M,C.peak,4)} ${C.unit??""}`.trim(),i=[C.user,C.note].filter(Boolean).join(": ");return A`<li class=${C.state}>
      ${h(N[C.state])}
      <div>
        <div class="what" id="alarm-${C.id}">${this.describe(C)}</div>
        <div class="facts">
          <span class="state">${this.say(p[C.state],{time:e})}</span>
          ${C.reading?A`<span>${C.reading}</span>`:d}
          ${t&&t!==C.reading?A`<span>${this.say(p.peak,{value:t})}</span>`:d}
          <time class="muted" datetime=${C.raised_at} title=${d1(M,r)}>
            ${this.say(p.age,{age:e5(M,V-r)})}
          </time>
          ${C.count>1?A`<span class="muted">${this.say(p.count,{count:C.count})}</span>`:d}
        </div>
        ${i?A`<div class="muted">${i}</div>`:d}
      </div>
      ${C.may_control&&this.list.current?this.renderButtons(C):d}
    </li>`}renderButtons(C){return A`<div class="row">
      <button class=${C.state==="unacknowledged"?"primary":""}
        ?hidden=${C.state==="acknowledged"} aria-describedby="alarm-${C.id}"
        @click=${()=>this.acknowledge([C])}>${this.say(p.acknowledge)}</button>
      <button aria-describedby="alarm-${C.id}" @click=${()=>this.shelve(C)}>
        ${this.say(p.shelve)}
      </button>
    </div>`}describe(C){return`${g(this.hass,C.device_id)||C.instrument}: ${C.alarm_name}`}renderNoteField(C){let V=o5(C),M=r=>o2.set(V,r.target.value);return A`<label>${this.say(p.note)}
      <input name="note" maxlength=${Q5} autocomplete="off"
        .value=${o2.get(V)??""} @input=${M}>
    </label>`}async acknowledge(C){let V=C.length,M=await t2(this,{title:this.say(V>1?p.acknowledgeMany:p.acknowledgeOne,{count:V}),body:A`<div>${C.map(r=>A`<p><b>${this.describe(r)}</b></p>`)}</div>
        <p>${this.say(p.acknowledgeEffect)}</p>
        ${this.renderNoteField(C)}`,action:this.say(p.acknowledge)});M&&await this.answer("acknowledge",C,M)}async shelve(C){let V=await t2(this,{title:this.say(p.shelveOne),body:A`<p><b>${this.describe(C)}</b></p>
        <p>${this.say(p.shelveEffect)}</p>
        <label>${this.say(p.duration)}
          <select name="hours">
            ${z5.map(([M,r])=>A`<option value=${M}>${this.say(r)}</option>`)}
          </select>
        </label>
        ${this.renderNoteField([C])}`,action:this.say(p.shelve)});V&&await this.answer("shelve",[C],V,{hours:Number(V.get("hours"))})}async answer(C,V,M,r){let e=String(M.get("note")).trim(),t={alarm_ids:V.map(a=>a.id),note:e||void 0,duration:r};await this.attempt(()=>Z1(this.hass,`${O}.${C}`,t))&&(o2.delete(o5(V)),this.renderRoot.querySelector("#title")?.focus({preventScroll:!0}))}};Q.styles=[B,t5],Z([u()],Q.prototype,"heading",2),Z([u()],Q.prototype,"deviceIds",2),Z([u()],Q.prototype,"unfolded",2);S2(p1,Q,{name:p.cardName,description:p.cardDescription,getEntitySuggestion(L,H){let{platform:C,translation_key:V,device_id:M}=L.entities[H]??{};if(C!==O||!V?.includes("alarm")||!M)return null;let r=V==="unacknowledged_alarms"?{}:{device_id:[M]};return{config:{type:`custom:${p1}`,...r}}}});var K5={},U1=N1(class extends q{constructor(){super(...arguments),this.ot=K5}render(L,H){return H()}update(L,[H,C]){if(Array.isArray(H)){if(Array.isArray(this.ot)&&this.ot.length===H.length&&H.every((V,M)=>V===this.ot[M]))return w}else if(this.ot===H)return w;return this.ot=Array.isArray(H)?Array.from(H):H,this.render(H,C)}});var A5=k`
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
`;var x={report:{en:"Monthly report",ja:"月報"},reportContents:{en:"Daily readings, alarms and their answers, and the hours not monitored. It prints on A4.",ja:"日ごとの測定値、警報とその対応、未監視の時間をまとめます。A4 で印刷できます。"},month:{en:"Month",ja:"対象月"},openReport:{en:"Open report",ja:"月報を開く"},downloadReport:{en:"Download report",ja:"月報をダウンロード"},journal:{en:"Journal",ja:"履歴"},from:{en:"From",ja:"開始日"},to:{en:"To",ja:"終了日"},allInstruments:{en:"All instruments",ja:"すべての機器"},allKinds:{en:"All kinds",ja:"すべての種別"},refresh:{en:"Refresh",ja:"更新"},downloadCsv:{en:"Download CSV",ja:"CSV をダウンロード"},none:{en:"No record matches.",ja:"該当する記録はありません。"},older:{en:"Show older records",ja:"さらに古い記録を表示"},time:{en:"Time",ja:"日時"},instrument:{en:"Instrument",ja:"機器"},kind:{en:"Kind",ja:"種別"},what:{en:"What",ja:"内容"},who:{en:"Who",ja:"対応者"},note:{en:"Note",ja:"メモ"},peak:{en:"peak {value}",ja:"ピーク {value}"},until:{en:"until {time}",ja:"{time} まで"},lasting:{en:"not over yet",ja:"継続中"},failed:{en:"Failed: {error}",ja:"失敗: {error}"}};function G1(L,H){return new Date(H*1e3).toLocaleDateString("sv",{timeZone:L.config.time_zone})}var F=class extends y{constructor(){super(...arguments);this.filters={};this.instruments=[];this.wasRunning=!1}setConfig(){}getGridOptions(){return{columns:"full"}}willUpdate(){let C=L1(this.hass);(!this.hasUpdated||C&&!this.wasRunning)&&this.start(),this.wasRunning=C}start(){this.attempt(async()=>{this.instruments=await x1(this.hass,{type:"instruments"})})}query(){let C=Object.entries(this.filters).filter(([,V])=>V);return{...Object.fromEntries(C),language:j1(this.hass.language)}}address(C){return`${C}?${new URLSearchParams(this.query())}`}choose(C){let V=C.target;V.checkValidity()&&(this.filters={...this.filters,[V.name]:V.value})}renderChoice(C,V,M){let r=this.filters[C]??"";return A`<label>${this.say(V)}
      <select name=${C} @change=${this.choose}>
        ${M.map(([e,t])=>A`<option value=${e} .selected=${e===r}>${t}</option>`)}
      </select>
    </label>`}renderInstrumentChoice(){let C=g1(this.hass,this.instruments).map(({device_id:M})=>[M,g(this.hass,M)]),V=this.say(x.allInstruments);return this.renderChoice("device_id",x.instrument,[["",V],...C])}};F.styles=[B,A5],Z([u()],F.prototype,"filters",2),Z([u()],F.prototype,"instruments",2);var A2="panel-instruments-journal",q5=50,X5=31,a5=["time","instrument","kind","what","who","note"],J5=["raised","cleared","acknowledged","shelved","unshelved","withdrawn","setting","command","not_monitored"],C1=class extends F{constructor(){super(...arguments);this.busy=!1;this.queries=0}start(){super.start();let C=G1(this.hass,Date.now()/1e3-X5*86400);this.filters={start:C,...this.filters},this.attempt(async()=>{this.localize=await this.hass.loadBackendTranslation("selector",O)})}updated(C){C.has("filters")&&this.load()}async load(C){let V=++this.queries,M={limit:q5,newest_first:!0,after:C?.next??void 0},r={start:"1970-01-02",...this.query(),...M},e;if(this.busy=!0,await this.attempt(async()=>{e=await Z1(this.hass,`${O}.read_journal`,r,!0)}),V!==this.queries)return;this.busy=!1;let t=[...C?.records??[],...e?.records??[]];this.page=e?{records:t,next:e.next}:C}render(){let C=J5.map(M=>[M,this.kindName(M)]),V=()=>this.attempt(()=>s1(this.hass,this.address("journal.csv")));return A`<section class="card" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow">${this.say(x.journal)}</h2>
        <button class="plain" title=${this.say(x.refresh)} aria-label=${this.say(x.refresh)}
          @click=${()=>this.load()}>${h(T2)}</button>
        <button @click=${V}>${h(S1)}${this.say(x.downloadCsv)}</button>
      </div>
      <div class="row fields">
        ${this.renderDate("start",x.from)} ${this.renderDate("end",x.to)}
        ${this.renderInstrumentChoice()}
        ${this.renderChoice("kind",x.kind,[["",this.say(x.allKinds)],...C])}
      </div>
      ${this.renderProblem()}
      ${U1([this.page,this.busy,this.localize,this.hass.locale],()=>this.renderPage())}
    </section>`}renderDate(C,V){return A`<label>${this.say(V)}
      <input type="date" name=${C} min="1971-01-01" max="2999-12-31"
        .value=${this.filters[C]??""} @change=${this.choose}>
    </label>`}renderPage(){let{page:C,busy:V}=this;return C?C.records.length?A`<table aria-labelledby="title" aria-busy=${V}>
        <thead>
          <tr>${a5.map(M=>A`<th scope="col">${this.say(x[M])}</th>`)}</tr>
        </thead>
        <tbody>${C.records.map(M=>this.renderRecord(M))}</tbody>
      </table>
      <button class="more" ?hidden=${!C.next} @click=${()=>V||this.load(C)}>
        ${this.say(x.older)}
      </button>`:A`<p role="status">${this.say(x.none)}</p>`:V?A`<p role="status">${this.say(S.loading)}</p>`:d}renderRecord(C){let V={time:i2(this.hass,J(C.time),{dateStyle:"medium",timeStyle:"medium"}),instrument:C.instrument,kind:this.kindName(C.kind),what:this.facts(C).map(M=>A`<span>${M}</span> `),who:C.user??C.automation,note:C.note};return A`<tr class=${C.kind}>
      ${a5.map(M=>A`<td class=${V[M]?M:"blank"}>${V[M]}</td>`)}
    </tr>`}facts(C){let{hass:V}=this,{until:M,error:r}=C,e=C.kind==="raised"?null:C.peak,t=a=>`${a} ${C.unit??""}`.trim(),i=[C.old,C.new].filter(a=>a!==null).join(" → ");return[C.name,C.reading,e!==null&&this.say(x.peak,{value:t(_1(V,e,4))}),i&&t(i),M&&this.say(x.until,{time:d1(V,J(M))}),!M&&C.kind==="not_monitored"&&this.say(x.lasting),r&&this.say(x.failed,{error:r})].filter(Boolean)}kindName(C){return this.localize?.(`component.${O}.selector.record_kind.options.${C}`)||C}};Z([u()],C1.prototype,"page",2),Z([u()],C1.prototype,"busy",2),Z([u()],C1.prototype,"localize",2);f(A2,C1);var d2="panel-instruments-report",Y5=61,a2=class extends F{get thisMonth(){return G1(this.hass,Date.now()/1e3).slice(0,7)}start(){super.start(),this.filters={month:this.thisMonth,...this.filters}}render(){let{hass:H}=this,C=`panel-instruments-${this.filters.month}.html`,V=()=>this.attempt(()=>u2(H,this.address("report"))),M=()=>this.attempt(()=>s1(H,this.address("report"),C));return A`<section class="card" aria-labelledby="title">
      <div>
        <h2 id="title">${this.say(x.report)}</h2>
        <p class="muted">${this.say(x.reportContents)}</p>
      </div>
      <div class="row fields">
        ${U1([H.locale],()=>this.renderChoice("month",x.month,this.months()))}
        ${this.renderInstrumentChoice()}
        <button class="primary" @click=${V}>
          ${h(y2)}${this.say(x.openReport)}
        </button>
        <button @click=${M}>${h(S1)}${this.say(x.downloadReport)}</button>
      </div>
      ${this.renderProblem()}
    </section>`}months(){let H={year:"numeric",month:"long",timeZone:"UTC"},C=new Intl.DateTimeFormat(this.hass.locale.language,H),V=this.thisMonth;return Array.from({length:Y5},(M,r)=>{let e=new Date(V);return e.setUTCMonth(e.getUTCMonth()-r),[e.toISOString().slice(0,7),C.format(e)]})}};f(d2,a2);var p2="panel-instruments-board",C3="/config/integrations/integration/panel_instruments",d5=Object.keys($),H3=30,V3=k`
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
`,m1=class extends y{constructor(){super(...arguments);this.instruments=[];this.alarms=c1(this);this.ticker=new Y(this,H3);this.leaks=new Map}setConfig(C){this.instruments=C.instruments??[],this.leaksTick=void 0}getGridOptions(){return{columns:"full"}}render(){if(!this.instruments.length)return this.renderEmpty();let C=this.instruments.length>8;return A`<ul class=${C?"crowded":""} aria-label=${this.say(v.worstFirst)}>
      ${I1(this.sortedCells(),V=>V.vitals.device_id,V=>this.renderCell(V))}
    </ul>`}renderEmpty(){let C=A`<a href=${C3} @click=${z}
      ?hidden=${!this.hass.user?.is_admin}>${this.say(v.addInstrument)}</a>`;return a1("info",A`${this.say(v.noInstruments)} ${C}`)}sortedCells(){let{hass:C}=this;this.leaksTick!==this.ticker.ticks&&(this.leaksTick=this.ticker.ticks,this.leaks=new Map(this.instruments.map(r=>[r.device_id,this.leakOf(r)])));let V=this.alarms.current?this.alarms.value?.alarms:void 0,M=r=>this.leaks.get(r.vitals.device_id)??0;return this.instruments.map(r=>{let e=V?.filter(i=>h1(C,i,r.device_id)),t=g(C,r.device_id);return{vitals:r,name:t,condition:R2(C,r,e)}}).sort((r,e)=>d5.indexOf(r.condition)-d5.indexOf(e.condition)||M(e)-M(r))}leakOf({reading:C}){return O1(this.hass,C)&&Number(D(this.hass,C))||0}renderCell({vitals:C,name:V,condition:M}){let{hass:r}=this,{icon:e,tone:t,text:i}=$[M],a=r.states[C.reading??""],m=a&&r.connected&&X1(r,C.reading);return A`<li>
      <button class=${t} title=${V} @click=${()=>this.showHistory(C)}>
        <span class="name">${V}</span>
        <span class="line">
          ${h(e)}
          <span class="value" ?hidden=${!m}>${m?r.formatEntityState(a):""}</span>
          <span class="condition">${this.say(i)}</span>
        </span>
      </button>
    </li>`}showHistory(C){let V={entityId:C.reading??C.connected};this.dispatchEvent(new CustomEvent("hass-more-info",{detail:V,bubbles:!0,composed:!0}))}};m1.styles=[B,V3],Z([u()],m1.prototype,"instruments",2);f(p2,m1);var m2="panel-instruments-group",L3=k`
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
`,H1=class extends y{constructor(){super(...arguments);this.cards=[]}setConfig(C){this.config=C,this.cards=[],this.createCards(C)}getGridOptions(){return{columns:12}}async createCards(C){let V=await window.loadCardHelpers(),M=r=>{let e=V.createCardElement(r);return e.addEventListener("ll-rebuild",t=>{t.stopPropagation(),this.cards=this.cards.map(i=>i===e?M(r):i)}),e};C===this.config&&(this.cards=C.cards.map(({card:r})=>M(r)))}willUpdate(C){super.willUpdate(C);for(let V of this.cards)V.hass=this.hass}render(){let{instrument:C,title:V,cards:M}=this.config,r=!this.hass.connected;return A`<header>
        <h3 id="name">${V??g(this.hass,C.device_id)}</h3>
        ${this.renderFlag()} ${this.renderLink()}
      </header>
      <div class="cards ${r?"stale":""}" ?inert=${r} role="group" aria-labelledby="name">
        ${this.cards.map((e,t)=>A`<div class=${M[t]?.size??""}>${e}</div>`)}
      </div>`}renderFlag(){let C=this.trouble();return C?A`<span class="flag ${C.tone}">${h(C.icon)}${this.say(C.text)}</span>`:d}trouble(){let{connected:C,any_alarm:V}=this.config.instrument;return this.hass.connected?D(this.hass,C)==="off"?$.silent:D(this.hass,V)==="on"?$.alarm:void 0:{...$.unknown,text:v.outOfDate}}renderLink(){let{view:C,instrument:V}=this.config;if(!C&&!this.hass.user?.is_admin)return d;let M=location.pathname.split("/")[1],r=C?`/${M}/${C}`:`/config/devices/device/${V.device_id}`;return A`<a href=${r} aria-describedby="name" @click=${z}>
      ${this.say(C?v.program:v.details)}${h(k2)}
    </a>`}};H1.styles=[B,L3],Z([u()],H1.prototype,"config",2),Z([u()],H1.prototype,"cards",2);f(m2,H1);var M3="panel-instruments-program",v1=3,r3=12,e3=64,t3={type:"trend-graph",hours_to_show:2};function V1(L,H=v1){return{type:"grid",column_span:H,cards:L}}function n2(L,H,C){return{...{type:"sections",max_columns:v1,dense_section_placement:!0},path:L,title:H,sections:C}}function p5({device_id:L,connected:H,any_alarm:C,reading:V}){return{device_id:L,connected:H,any_alarm:C,reading:V}}function m5(L){return`controller-${L.device_id}`}function n1(L,H,C,V){let M=L.entities[C]?.device_id!==H.device_id,r={type:"tile",entity:C,name:{type:"entity"},...M&&{state_content:["state","device_name"]},...V&&{features:[V],features_position:"inline"}};return{size:V?"full":"half",card:r}}function i3(L,H){return{size:"tall",card:{type:"statistics-graph",entities:[{entity:H,name:{type:"entity"}}],period:"5minute",days_to_show:1,stat_types:["min","mean","max"],hide_legend:!0,...O1(L,H)&&{min_y_axis:0},grid_options:{rows:3}}}}function n5(L,H,C){if(!C.startsWith("number."))return n1(L,H,C);if(H.may_control)return n1(L,H,C,{type:"numeric-input",style:"buttons"});let V={tap_action:{action:"none"},icon_tap_action:{action:"none"}},{size:M,card:r}=n1(L,H,C);return{size:M,card:{...r,...V}}}function o3(L){let H=!0;return L.map((C,V)=>{let M=C.size==="half"&&H&&L[V+1]?.size!=="half";return H=C.size!=="half"||M||!H,M?{...C,size:"full"}:C})}function v5(L,H,C){let V=o3(H);return{type:`custom:${m2}`,instrument:p5(L),cards:V,...C}}function A3(L,H,C){let{reading:V,readings:M,setpoints:r,program:e}=H,t=C<=r3,i=!t&&C<=e3?t3:void 0,m=[...(e?.state?[...M,e.state]:M).map(o=>n1(L,H,o,o===V?i:void 0)),...V&&t?[i3(L,V)]:[],...r.map(o=>n5(L,H,o))];return v5(H,m,e?{view:m5(H)}:{})}function a3(L,H){let C=({device_id:r})=>L.areas[L.devices[r]?.area_id??""],V=[...Object.values(L.areas),void 0].map(r=>({area:r,members:H.filter(e=>C(e)===r)})).filter(({members:r})=>r.length),M=V.length===1;return V.map(({area:r,members:e})=>{let t={type:"heading",heading:r?.name??c(L.language,M?v.instruments:v.noArea),...r?.icon&&{icon:r.icon}},i=e.map(m=>A3(L,m,H.length)),a=M?v1:Math.min(v1,Math.ceil(e.length/3));return V1([t,...i],a)})}function l5(L,H){let C={type:`custom:${p2}`,instruments:H.map(p5)};return n2("overview",c(L.language,v.overview),[V1([{type:`custom:${p1}`},C]),...a3(L,H)])}function x5(L,H){let{device_id:C,readings:V,setpoints:M,program:r}=H,e=r?.step_setpoint?[r.step_setpoint,...M]:M,t=[...V.map(a=>n1(L,H,a)),...e.map(a=>n5(L,H,a))],i={type:`custom:${M3}`,device_id:C,grid_options:{columns:"full"}};return n2(m5(H),g(L,C),[V1([i],v1-1),V1([{type:`custom:${p1}`,device_id:C},v5(H,t,{title:c(L.language,v.readings)})],1)])}function Z5(L){return n2("records",c(L.language,v.records),[V1([{type:`custom:${d2}`},{type:`custom:${A2}`}])])}function s5(L,H){return H?{...L,sections:[V1([{type:"heading",heading_style:"subtitle",heading:H,icon:"mdi:information-outline"}]),...L.sections]}:L}var S5="panel-instruments",v2=[];function u5(L){let H=Object.values(L.entities).filter(V=>V.platform===O),C=new Set(H.map(V=>V.device_id??""));return JSON.stringify([L.language,H.map(V=>[V.entity_id,V.hidden]),[...C].map(V=>[g(L,V),L.devices[V]?.area_id]),Object.values(L.areas).map(V=>[V.area_id,V.name,V.icon])])}var Q1=class extends HTMLElement{static getCreateSuggestions(){return{title:v.name.en,icon:"mdi:gauge"}}static shouldRegenerate(H,C,V){let M=["entities","devices","areas","language"];return L1(V)&&!L1(C)?!0:M.some(e=>C[e]!==V[e])&&u5(C)!==u5(V)}static async generate(H,C){v2=await x1(C,{type:"instruments"}).catch(()=>v2);let V=g1(C,v2),M=V.filter(e=>e.program);return{views:[l5(C,V),...M.map(e=>x5(C,e)),Z5(C)].map(e=>s5(e,H.note))}}};Q1.noEditor=!0;f(`ll-strategy-dashboard-${S5}`,Q1);q1("customStrategies",S5,{name:v.name,description:v.description,strategyType:"dashboard"});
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
