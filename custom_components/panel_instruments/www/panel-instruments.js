var KV=Object.defineProperty;var YV=Object.getOwnPropertyDescriptor;var h=(V,L,C,H)=>{for(var e=H>1?void 0:H?YV(L,C):L,r=V.length-1,t;r>=0;r--)(t=V[r])&&(e=(H?t(L,C,e):t(e))||e);return H&&e&&KV(L,C,e),e};var a1="panel_instruments";function E1(V,L){let C=V.devices[L];return C?.name_by_user??C?.name??""}function x5(V,L){return V.states[L]?.attributes.friendly_name??L}function U3(V,L){let C=V.states[L];return C&&V.formatEntityName(C,{type:"entity"})||x5(V,L)}function J5(V,L){return V.states[L]?.attributes.unit_of_measurement??null}function z3(V,L){let C=V.states[L??""];return C&&V.connected&&!["unknown","unavailable"].includes(C.state)?V.formatEntityState(C):""}function XV(V){history.pushState(null,"",V),window.dispatchEvent(new CustomEvent("location-changed",{detail:{replace:!1}}))}function G3(V){V.ctrlKey||V.metaKey||V.shiftKey||(V.preventDefault(),XV(V.currentTarget.href))}function b0(V){return V.connected&&V.config.components.includes(a1)}function l2(V){return V.startsWith("ja")?"ja":"en"}function s1(V,L,C={}){return L[l2(V)].replace(/\{(\w+)\}/g,(e,r)=>String(C[r]??e))}function B5(V){return s1(document.documentElement.lang,V)}var g1={cancel:{en:"Cancel",ja:"キャンセル"},loading:{en:"Loading…",ja:"読み込み中…"},disconnected:{en:"No connection to Home Assistant. What is shown may be out of date.",ja:"Home Assistant に接続できません。表示は最新でない可能性があります。"},notRunning:{en:"Panel Instruments is not running.",ja:"Panel Instruments が動作していません。"},unauthorized:{en:"You don't have permission to do that.",ja:"この操作を行う権限がありません。"},seconds:{en:"{s} s",ja:"{s}秒"},minutes:{en:"{m} min",ja:"{m}分"},hours:{en:"{h} h {m} min",ja:"{h}時間{m}分"},wholeHours:{en:"{h} h",ja:"{h}時間"},days:{en:"{d} d {h} h",ja:"{d}日{h}時間"}};var JV=3e3,q6=3;function K6(V){return{...V,type:`${a1}/${V.type}`}}function v1(V,L){return V.connection.sendMessagePromise(K6(L))}async function X1(V,L,C,H=!1){let[e,r]=L.split(".");return(await V.connection.sendMessagePromise({type:"call_service",domain:e,service:r,service_data:C,return_response:H})).response}function Y6(V){return V?.error??V??{}}function p7(V){return Y6(V).translation_placeholders?.field}async function f2(V,L){let C=Y6(L);if(!V.connected||L===q6||C.code===q6)return s1(V.language,g1.disconnected);let{translation_domain:H,translation_key:e}=C;if(H&&e){let r=await V.loadBackendTranslation("exceptions",H).catch(()=>{}),t=`component.${H}.exceptions.${e}.message`,M=r?.(t,C.translation_placeholders);if(M)return M}return C.code==="unknown_command"?s1(V.language,g1.notRunning):C.code==="unauthorized"||C.message==="Unauthorized"?s1(V.language,g1.unauthorized):C.message??String(L)}async function X6(V,L){let C=await V.connection.sendMessagePromise({type:"auth/sign_path",path:L.startsWith("/")?L:`/api/${a1}/${L}`,expires:60});return V.hassUrl(C.path)}async function m7(V,L){let C=window.open();try{let H=new URLSearchParams({back:location.pathname}),e=await X6(V,`${L}${L.includes("?")?"&":"?"}${H}`);C?C.location.href=e:location.href=e}catch(H){throw C?.close(),H}}async function u5(V,L,C=""){let H=document.createElement("a");H.href=await X6(V,L),H.download=C,H.click()}var a5=class{constructor(L,C,H=e=>e){this.host=L;this.command=C;this.merge=H;this.current=!1;this.attached=!1;L.addController(this)}hostConnected(){this.attached=!0,this.host.requestUpdate()}hostDisconnected(){this.attached=!1,this.close()}hostUpdate(){let{hass:L}=this.host,C=this.command(),H=JSON.stringify(C);H!==this.wanted&&(this.close(),this.wanted=H,this.value=this.error=void 0),this.attached&&L?.connected&&C&&!this.stop&&this.open(L,C)}open(L,C){let H=L.connection,e=!0,r,t,M=()=>{this.close(),this.host.requestUpdate()},o=()=>{r=void 0,this.current=!1,this.host.requestUpdate()},n=m=>{e&&(this.value=this.merge(m,this.current?this.value:void 0),this.current=!0,this.error=void 0,this.host.requestUpdate())};H.addEventListener("disconnected",o),H.addEventListener("ready",M),this.stop=()=>{e=!1,clearTimeout(t),queueMicrotask(()=>{H.removeEventListener("disconnected",o),H.removeEventListener("ready",M)}),r?.().catch(()=>{})},H.subscribeMessage(n,K6(C),{resubscribe:!1}).then(m=>{e?r=m:m().catch(()=>{})},async m=>{let l=await f2(L,m);e&&(this.error=l,t=window.setTimeout(M,JV),this.host.requestUpdate())})}close(){this.stop?.(),this.stop=void 0,this.current=!1}};var CL=document.querySelector("home-assistant")?customElements.whenDefined("home-assistant"):Promise.resolve();function X(V,L){CL.then(()=>{customElements.get(V)||customElements.define(V,L)})}function X4(V,L,{name:C,description:H,...e}){let r=window[V]??[];if(window[V]=r,r.some(M=>M.type===L))return;let t={...e,type:L,get name(){return B5(C)},get description(){return B5(H)}};r.push(t)}function v7(V,L,C){X(V,L),X4("customCards",V,{...C,preview:!0})}var x7=globalThis,u7=x7.ShadowRoot&&(x7.ShadyCSS===void 0||x7.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,J4=Symbol(),J6=new WeakMap,k0=class{constructor(L,C,H){if(this._$cssResult$=!0,H!==J4)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=L,this.t=C}get styleSheet(){let L=this.o,C=this.t;if(u7&&L===void 0){let H=C!==void 0&&C.length===1;H&&(L=J6.get(C)),L===void 0&&((this.o=L=new CSSStyleSheet).replaceSync(this.cssText),H&&J6.set(C,L))}return L}toString(){return this.cssText}},c7=V=>new k0(typeof V=="string"?V:V+"",void 0,J4),Q=(V,...L)=>{let C=V.length===1?V[0]:L.reduce((H,e,r)=>H+(t=>{if(t._$cssResult$===!0)return t.cssText;if(typeof t=="number")return t;throw Error("Value passed to 'css' function must be a 'css' function result: "+t+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(e)+V[r+1],V[0]);return new k0(C,V,J4)},C8=(V,L)=>{if(u7)V.adoptedStyleSheets=L.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of L){let H=document.createElement("style"),e=x7.litNonce;e!==void 0&&H.setAttribute("nonce",e),H.textContent=C.cssText,V.appendChild(H)}},C9=u7?V=>V:V=>V instanceof CSSStyleSheet?(L=>{let C="";for(let H of L.cssRules)C+=H.cssText;return c7(C)})(V):V;var{is:HL,defineProperty:VL,getOwnPropertyDescriptor:LL,getOwnPropertyNames:eL,getOwnPropertySymbols:rL,getPrototypeOf:tL}=Object,Z7=globalThis,H8=Z7.trustedTypes,ML=H8?H8.emptyScript:"",iL=Z7.reactiveElementPolyfillSupport,T0=(V,L)=>V,P0={toAttribute(V,L){switch(L){case Boolean:V=V?ML:null;break;case Object:case Array:V=V==null?V:JSON.stringify(V)}return V},fromAttribute(V,L){let C=V;switch(L){case Boolean:C=V!==null;break;case Number:C=V===null?null:Number(V);break;case Object:case Array:try{C=JSON.parse(V)}catch{C=null}}return C}},S7=(V,L)=>!HL(V,L),V8={attribute:!0,type:String,converter:P0,reflect:!1,useDefault:!1,hasChanged:S7};Symbol.metadata??=Symbol("metadata"),Z7.litPropertyMetadata??=new WeakMap;var c5=class extends HTMLElement{static addInitializer(L){this._$Ei(),(this.l??=[]).push(L)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(L,C=V8){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(L)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(L,C),!C.noAccessor){let H=Symbol(),e=this.getPropertyDescriptor(L,H,C);e!==void 0&&VL(this.prototype,L,e)}}static getPropertyDescriptor(L,C,H){let{get:e,set:r}=LL(this.prototype,L)??{get(){return this[C]},set(t){this[C]=t}};return{get:e,set(t){let M=e?.call(this);r?.call(this,t),this.requestUpdate(L,M,H)},configurable:!0,enumerable:!0}}static getPropertyOptions(L){return this.elementProperties.get(L)??V8}static _$Ei(){if(this.hasOwnProperty(T0("elementProperties")))return;let L=tL(this);L.finalize(),L.l!==void 0&&(this.l=[...L.l]),this.elementProperties=new Map(L.elementProperties)}static finalize(){if(this.hasOwnProperty(T0("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(T0("properties"))){let C=this.properties,H=[...eL(C),...rL(C)];for(let e of H)this.createProperty(e,C[e])}let L=this[Symbol.metadata];if(L!==null){let C=litPropertyMetadata.get(L);if(C!==void 0)for(let[H,e]of C)this.elementProperties.set(H,e)}this._$Eh=new Map;for(let[C,H]of this.elementProperties){let e=this._$Eu(C,H);e!==void 0&&this._$Eh.set(e,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(L){let C=[];if(Array.isArray(L)){let H=new Set(L.flat(1/0).reverse());for(let e of H)C.unshift(C9(e))}else L!==void 0&&C.push(C9(L));return C}static _$Eu(L,C){let H=C.attribute;return H===!1?void 0:typeof H=="string"?H:typeof L=="string"?L.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(L=>this.enableUpdating=L),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(L=>L(this))}addController(L){(this._$EO??=new Set).add(L),this.renderRoot!==void 0&&this.isConnected&&L.hostConnected?.()}removeController(L){this._$EO?.delete(L)}_$E_(){let L=new Map,C=this.constructor.elementProperties;for(let H of C.keys())this.hasOwnProperty(H)&&(L.set(H,this[H]),delete this[H]);L.size>0&&(this._$Ep=L)}createRenderRoot(){let L=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return C8(L,this.constructor.elementStyles),L}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(L=>L.hostConnected?.())}enableUpdating(L){}disconnectedCallback(){this._$EO?.forEach(L=>L.hostDisconnected?.())}attributeChangedCallback(L,C,H){this._$AK(L,H)}_$ET(L,C){let H=this.constructor.elementProperties.get(L),e=this.constructor._$Eu(L,H);if(e!==void 0&&H.reflect===!0){let r=(H.converter?.toAttribute!==void 0?H.converter:P0).toAttribute(C,H.type);this._$Em=L,r==null?this.removeAttribute(e):this.setAttribute(e,r),this._$Em=null}}_$AK(L,C){let H=this.constructor,e=H._$Eh.get(L);if(e!==void 0&&this._$Em!==e){let r=H.getPropertyOptions(e),t=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:P0;this._$Em=e;let M=t.fromAttribute(C,r.type);this[e]=M??this._$Ej?.get(e)??M,this._$Em=null}}requestUpdate(L,C,H,e=!1,r){if(L!==void 0){let t=this.constructor;if(e===!1&&(r=this[L]),H??=t.getPropertyOptions(L),!((H.hasChanged??S7)(r,C)||H.useDefault&&H.reflect&&r===this._$Ej?.get(L)&&!this.hasAttribute(t._$Eu(L,H))))return;this.C(L,C,H)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(L,C,{useDefault:H,reflect:e,wrapped:r},t){H&&!(this._$Ej??=new Map).has(L)&&(this._$Ej.set(L,t??C??this[L]),r!==!0||t!==void 0)||(this._$AL.has(L)||(this.hasUpdated||H||(C=void 0),this._$AL.set(L,C)),e===!0&&this._$Em!==L&&(this._$Eq??=new Set).add(L))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let L=this.scheduleUpdate();return L!=null&&await L,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[e,r]of this._$Ep)this[e]=r;this._$Ep=void 0}let H=this.constructor.elementProperties;if(H.size>0)for(let[e,r]of H){let{wrapped:t}=r,M=this[e];t!==!0||this._$AL.has(e)||M===void 0||this.C(e,void 0,r,M)}}let L=!1,C=this._$AL;try{L=this.shouldUpdate(C),L?(this.willUpdate(C),this._$EO?.forEach(H=>H.hostUpdate?.()),this.update(C)):this._$EM()}catch(H){throw L=!1,this._$EM(),H}L&&this._$AE(C)}willUpdate(L){}_$AE(L){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(L)),this.updated(L)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(L){return!0}update(L){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(L){}firstUpdated(L){}};c5.elementStyles=[],c5.shadowRootOptions={mode:"open"},c5[T0("elementProperties")]=new Map,c5[T0("finalized")]=new Map,iL?.({ReactiveElement:c5}),(Z7.reactiveElementVersions??=[]).push("2.1.2");var V9=globalThis,L8=V=>V,h7=V9.trustedTypes,e8=h7?h7.createPolicy("lit-html",{createHTML:V=>V}):void 0,L9="$lit$",Z5=`lit$${Math.random().toFixed(9).slice(2)}$`,e9="?"+Z5,oL=`<${e9}>`,V3=document,R0=()=>V3.createComment(""),$0=V=>V===null||typeof V!="object"&&typeof V!="function",r9=Array.isArray,a8=V=>r9(V)||typeof V?.[Symbol.iterator]=="function",H9=`[ 	
\f\r]`,B0=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,r8=/-->/g,t8=/>/g,C3=RegExp(`>|${H9}(?:([^\\s"'>=/]+)(${H9}*=${H9}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),M8=/'/g,i8=/"/g,n8=/^(?:script|style|textarea|title)$/i,t9=V=>(L,...C)=>({_$litType$:V,strings:L,values:C}),s=t9(1),Wt=t9(2),Ut=t9(3),A2=Symbol.for("lit-noChange"),c=Symbol.for("lit-nothing"),o8=new WeakMap,H3=V3.createTreeWalker(V3,129);function A8(V,L){if(!r9(V)||!V.hasOwnProperty("raw"))throw Error("invalid template strings array");return e8!==void 0?e8.createHTML(L):L}var d8=(V,L)=>{let C=V.length-1,H=[],e,r=L===2?"<svg>":L===3?"<math>":"",t=B0;for(let M=0;M<C;M++){let o=V[M],n,m,l=-1,p=0;for(;p<o.length&&(t.lastIndex=p,m=t.exec(o),m!==null);)p=t.lastIndex,t===B0?m[1]==="!--"?t=r8:m[1]!==void 0?t=t8:m[2]!==void 0?(n8.test(m[2])&&(e=RegExp("</"+m[2],"g")),t=C3):m[3]!==void 0&&(t=C3):t===C3?m[0]===">"?(t=e??B0,l=-1):m[1]===void 0?l=-2:(l=t.lastIndex-m[2].length,n=m[1],t=m[3]===void 0?C3:m[3]==='"'?i8:M8):t===i8||t===M8?t=C3:t===r8||t===t8?t=B0:(t=C3,e=void 0);let Z=t===C3&&V[M+1].startsWith("/>")?" ":"";r+=t===B0?o+oL:l>=0?(H.push(n),o.slice(0,l)+L9+o.slice(l)+Z5+Z):o+Z5+(l===-2?M:Z)}return[A8(V,r+(V[C]||"<?>")+(L===2?"</svg>":L===3?"</math>":"")),H]},F0=class V{constructor({strings:L,_$litType$:C},H){let e;this.parts=[];let r=0,t=0,M=L.length-1,o=this.parts,[n,m]=d8(L,C);if(this.el=V.createElement(n,H),H3.currentNode=this.el.content,C===2||C===3){let l=this.el.content.firstChild;l.replaceWith(...l.childNodes)}for(;(e=H3.nextNode())!==null&&o.length<M;){if(e.nodeType===1){if(e.hasAttributes())for(let l of e.getAttributeNames())if(l.endsWith(L9)){let p=m[t++],Z=e.getAttribute(l).split(Z5),f=/([.?@])?(.*)/.exec(p);o.push({type:1,index:r,name:f[2],strings:Z,ctor:f[1]==="."?g7:f[1]==="?"?O7:f[1]==="@"?y7:e3}),e.removeAttribute(l)}else l.startsWith(Z5)&&(o.push({type:6,index:r}),e.removeAttribute(l));if(n8.test(e.tagName)){let l=e.textContent.split(Z5),p=l.length-1;if(p>0){e.textContent=h7?h7.emptyScript:"";for(let Z=0;Z<p;Z++)e.append(l[Z],R0()),H3.nextNode(),o.push({type:2,index:++r});e.append(l[p],R0())}}}else if(e.nodeType===8)if(e.data===e9)o.push({type:2,index:r});else{let l=-1;for(;(l=e.data.indexOf(Z5,l+1))!==-1;)o.push({type:7,index:r}),l+=Z5.length-1}r++}}static createElement(L,C){let H=V3.createElement("template");return H.innerHTML=L,H}};function L3(V,L,C=V,H){if(L===A2)return L;let e=H!==void 0?C._$Co?.[H]:C._$Cl,r=$0(L)?void 0:L._$litDirective$;return e?.constructor!==r&&(e?._$AO?.(!1),r===void 0?e=void 0:(e=new r(V),e._$AT(V,C,H)),H!==void 0?(C._$Co??=[])[H]=e:C._$Cl=e),e!==void 0&&(L=L3(V,e._$AS(V,L.values),e,H)),L}var f7=class{constructor(L,C){this._$AV=[],this._$AN=void 0,this._$AD=L,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(L){let{el:{content:C},parts:H}=this._$AD,e=(L?.creationScope??V3).importNode(C,!0);H3.currentNode=e;let r=H3.nextNode(),t=0,M=0,o=H[0];for(;o!==void 0;){if(t===o.index){let n;o.type===2?n=new Q3(r,r.nextSibling,this,L):o.type===1?n=new o.ctor(r,o.name,o.strings,this,L):o.type===6&&(n=new w7(r,this,L)),this._$AV.push(n),o=H[++M]}t!==o?.index&&(r=H3.nextNode(),t++)}return H3.currentNode=V3,e}p(L){let C=0;for(let H of this._$AV)H!==void 0&&(H.strings!==void 0?(H._$AI(L,H,C),C+=H.strings.length-2):H._$AI(L[C])),C++}},Q3=class V{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(L,C,H,e){this.type=2,this._$AH=c,this._$AN=void 0,this._$AA=L,this._$AB=C,this._$AM=H,this.options=e,this._$Cv=e?.isConnected??!0}get parentNode(){let L=this._$AA.parentNode,C=this._$AM;return C!==void 0&&L?.nodeType===11&&(L=C.parentNode),L}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(L,C=this){L=L3(this,L,C),$0(L)?L===c||L==null||L===""?(this._$AH!==c&&this._$AR(),this._$AH=c):L!==this._$AH&&L!==A2&&this._(L):L._$litType$!==void 0?this.$(L):L.nodeType!==void 0?this.T(L):a8(L)?this.k(L):this._(L)}O(L){return this._$AA.parentNode.insertBefore(L,this._$AB)}T(L){this._$AH!==L&&(this._$AR(),this._$AH=this.O(L))}_(L){this._$AH!==c&&$0(this._$AH)?this._$AA.nextSibling.data=L:this.T(V3.createTextNode(L)),this._$AH=L}$(L){let{values:C,_$litType$:H}=L,e=typeof H=="number"?this._$AC(L):(H.el===void 0&&(H.el=F0.createElement(A8(H.h,H.h[0]),this.options)),H);if(this._$AH?._$AD===e)this._$AH.p(C);else{let r=new f7(e,this),t=r.u(this.options);r.p(C),this.T(t),this._$AH=r}}_$AC(L){let C=o8.get(L.strings);return C===void 0&&o8.set(L.strings,C=new F0(L)),C}k(L){r9(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,H,e=0;for(let r of L)e===C.length?C.push(H=new V(this.O(R0()),this.O(R0()),this,this.options)):H=C[e],H._$AI(r),e++;e<C.length&&(this._$AR(H&&H._$AB.nextSibling,e),C.length=e)}_$AR(L=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);L!==this._$AB;){let H=L8(L).nextSibling;L8(L).remove(),L=H}}setConnected(L){this._$AM===void 0&&(this._$Cv=L,this._$AP?.(L))}},e3=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(L,C,H,e,r){this.type=1,this._$AH=c,this._$AN=void 0,this.element=L,this.name=C,this._$AM=e,this.options=r,H.length>2||H[0]!==""||H[1]!==""?(this._$AH=Array(H.length-1).fill(new String),this.strings=H):this._$AH=c}_$AI(L,C=this,H,e){let r=this.strings,t=!1;if(r===void 0)L=L3(this,L,C,0),t=!$0(L)||L!==this._$AH&&L!==A2,t&&(this._$AH=L);else{let M=L,o,n;for(L=r[0],o=0;o<r.length-1;o++)n=L3(this,M[H+o],C,o),n===A2&&(n=this._$AH[o]),t||=!$0(n)||n!==this._$AH[o],n===c?L=c:L!==c&&(L+=(n??"")+r[o+1]),this._$AH[o]=n}t&&!e&&this.j(L)}j(L){L===c?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,L??"")}},g7=class extends e3{constructor(){super(...arguments),this.type=3}j(L){this.element[this.name]=L===c?void 0:L}},O7=class extends e3{constructor(){super(...arguments),this.type=4}j(L){this.element.toggleAttribute(this.name,!!L&&L!==c)}},y7=class extends e3{constructor(L,C,H,e,r){super(L,C,H,e,r),this.type=5}_$AI(L,C=this){if((L=L3(this,L,C,0)??c)===A2)return;let H=this._$AH,e=L===c&&H!==c||L.capture!==H.capture||L.once!==H.once||L.passive!==H.passive,r=L!==c&&(H===c||e);e&&this.element.removeEventListener(this.name,this,H),r&&this.element.addEventListener(this.name,this,L),this._$AH=L}handleEvent(L){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,L):this._$AH.handleEvent(L)}},w7=class{constructor(L,C,H){this.element=L,this.type=6,this._$AN=void 0,this._$AM=C,this.options=H}get _$AU(){return this._$AM._$AU}_$AI(L){L3(this,L)}},l8={M:L9,P:Z5,A:e9,C:1,L:d8,R:f7,D:a8,V:L3,I:Q3,H:e3,N:O7,U:y7,B:g7,F:w7},aL=V9.litHtmlPolyfillSupport;aL?.(F0,Q3),(V9.litHtmlVersions??=[]).push("3.3.3");var s8=(V,L,C)=>{let H=C?.renderBefore??L,e=H._$litPart$;if(e===void 0){let r=C?.renderBefore??null;H._$litPart$=e=new Q3(L.insertBefore(R0(),r),r,void 0,C??{})}return e._$AI(V),e};var M9=globalThis,n5=class extends c5{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let L=super.createRenderRoot();return this.renderOptions.renderBefore??=L.firstChild,L}update(L){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(L),this._$Do=s8(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return A2}};n5._$litElement$=!0,n5.finalized=!0,M9.litElementHydrateSupport?.({LitElement:n5});var nL=M9.litElementPolyfillSupport;nL?.({LitElement:n5});(M9.litElementVersions??=[]).push("4.2.2");var i1=Q`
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
`;var E0=Q`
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
`,i9=new Set,p8=()=>i9.size>0,b7=class extends n5{disconnectedCallback(){super.disconnectedCallback(),i9.delete(this),this.answer(void 0)}firstUpdated(){i9.add(this),this.dialog?.showModal()}render(){let{title:L,body:C,action:H,danger:e,focusCancel:r}=this.question;return s`<dialog aria-labelledby="title" aria-describedby="body" @close=${()=>this.remove()}>
      <form method="dialog" @submit=${this.submit}>
        <h2 id="title">${L}</h2>
        <div id="body">${C}</div>
        <div class="row">
          <button type="button" ?autofocus=${r} @click=${()=>this.dialog?.close()}>${this.cancel}</button>
          <button class=${e?"danger":"primary"}>${H}</button>
        </div>
      </form>
    </dialog>`}get dialog(){return this.renderRoot.querySelector("dialog")}submit(L){this.answer(new FormData(L.target))}};b7.styles=[i1,E0,Q`
      form, #body { display: flex; flex-direction: column; gap: 16px; }
      .row { justify-content: end; }
    `];X("panel-instruments-dialog",b7);function w1(V,L){let C=s1(V.hass.language,g1.cancel);return new Promise(H=>{let e=document.createElement("panel-instruments-dialog");V.renderRoot.append(Object.assign(e,{question:L,cancel:C,answer:H}))})}var q3="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z";var m8="M13,13H11V7H13M13,17H11V15H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var v8="M13 13H11V7H13M11 15H13V17H11M15.73 3H8.27L3 8.27V15.73L8.27 21H15.73L21 15.73V8.27L15.73 3Z";var x8="M17.75 21.16L15 18.16L16.16 17L17.75 18.59L21.34 15L22.5 16.41L17.75 21.16M3 20V19L5 17V11C5 7.9 7.03 5.18 10 4.29V4C10 2.9 10.9 2 12 2C13.11 2 14 2.9 14 4V4.29C16.97 5.18 19 7.9 19 11V12.08L18 12C14.69 12 12 14.69 12 18C12 18.7 12.12 19.37 12.34 20H3M12 23C10.9 23 10 22.11 10 21H12.8C13.04 21.41 13.33 21.79 13.65 22.13C13.29 22.66 12.69 23 12 23Z";var k7="M20.84,22.73L18.11,20H3V19L5,17V11C5,9.86 5.29,8.73 5.83,7.72L1.11,3L2.39,1.73L22.11,21.46L20.84,22.73M19,15.8V11C19,7.9 16.97,5.17 14,4.29C14,4.19 14,4.1 14,4A2,2 0 0,0 12,2A2,2 0 0,0 10,4C10,4.1 10,4.19 10,4.29C9.39,4.47 8.8,4.74 8.26,5.09L19,15.8M12,23A2,2 0 0,0 14,21H10A2,2 0 0,0 12,23Z";var u8="M10,21H14A2,2 0 0,1 12,23A2,2 0 0,1 10,21M21,19V20H3V19L5,17V11C5,7.9 7.03,5.17 10,4.29C10,4.19 10,4.1 10,4A2,2 0 0,1 12,2A2,2 0 0,1 14,4C14,4.1 14,4.19 14,4.29C16.97,5.17 19,7.9 19,11V17L21,19M15,9H9V11H12.24L9,13.7V16H15V14H11.76L15,11.3V9Z";var c8="M9 3V18H12V3H9M12 5L16 18L19 17L15 4L12 5M5 5V18H8V5H5M3 19V21H21V19H3Z";var K3="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M10 17L5 12L6.41 10.59L10 14.17L17.59 6.58L19 8L10 17Z";var Z8="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z";var S8="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z";var h8="M19,20H5V4H7V7H17V4H19M12,2A1,1 0 0,1 13,3A1,1 0 0,1 12,4A1,1 0 0,1 11,3A1,1 0 0,1 12,2M19,2H14.82C14.4,0.84 13.3,0 12,0C10.7,0 9.6,0.84 9.18,2H5A2,2 0 0,0 3,4V20A2,2 0 0,0 5,22H19A2,2 0 0,0 21,20V4A2,2 0 0,0 19,2Z";var f8="M19,4H15.5L14.5,3H9.5L8.5,4H5V6H19M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19Z";var r3="M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z";var o9="M11.83,9L15,12.16C15,12.11 15,12.05 15,12A3,3 0 0,0 12,9C11.94,9 11.89,9 11.83,9M7.53,9.8L9.08,11.35C9.03,11.56 9,11.77 9,12A3,3 0 0,0 12,15C12.22,15 12.44,14.97 12.65,14.92L14.2,16.47C13.53,16.8 12.79,17 12,17A5,5 0 0,1 7,12C7,11.21 7.2,10.47 7.53,9.8M2,4.27L4.28,6.55L4.73,7C3.08,8.3 1.78,10 1,12C2.73,16.39 7,19.5 12,19.5C13.55,19.5 15.03,19.2 16.38,18.66L16.81,19.08L19.73,22L21,20.73L3.27,3M12,7A5,5 0 0,1 17,12C17,12.64 16.87,13.26 16.64,13.82L19.57,16.75C21.07,15.5 22.27,13.86 23,12C21.27,7.61 17,4.5 12,4.5C10.6,4.5 9.26,4.75 8,5.2L10.17,7.35C10.74,7.13 11.35,7 12,7Z";var g8="M6,2A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2H6M6,4H13V9H18V20H6V4M8,12V14H16V12H8M8,16V18H13V16H8Z";var O8="M14,2H6A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2M13.5,16V19H10.5V16H8L12,12L16,16H13.5M13,9V3.5L18.5,9H13Z";var T7="M15.07,11.25L14.17,12.17C13.45,12.89 13,13.5 13,15H11V14.5C11,13.39 11.45,12.39 12.17,11.67L13.41,10.41C13.78,10.05 14,9.55 14,9C14,7.89 13.1,7 12,7A2,2 0 0,0 10,9H8A4,4 0 0,1 12,5A4,4 0 0,1 16,9C16,9.88 15.64,10.67 15.07,11.25M13,19H11V17H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12C22,6.47 17.5,2 12,2Z";var y8="M13.5,8H12V13L16.28,15.54L17,14.33L13.5,12.25V8M13,3A9,9 0 0,0 4,12H1L4.96,16.03L9,12H6A7,7 0 0,1 13,5A7,7 0 0,1 20,12A7,7 0 0,1 13,19C11.07,19 9.32,18.21 8.06,16.94L6.64,18.36C8.27,20 10.5,21 13,21A9,9 0 0,0 22,12A9,9 0 0,0 13,3";var w8="M13,9H11V7H13M13,17H11V11H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var _0="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z";var b8="M17,17H7V7H17M21,11V9H19V7C19,5.89 18.1,5 17,5H15V3H13V5H11V3H9V5H7C5.89,5 5,5.89 5,7V9H3V11H5V13H3V15H5V17A2,2 0 0,0 7,19H9V21H11V19H13V21H15V19H17A2,2 0 0,0 19,17V15H21V13H19V11M13,13H11V11H13M15,9H9V15H15V9Z";var k8="M14,19H18V5H14M6,19H10V5H6V19Z";var Y3="M20.71,7.04C21.1,6.65 21.1,6 20.71,5.63L18.37,3.29C18,2.9 17.35,2.9 16.96,3.29L15.12,5.12L18.87,8.87M3,17.25V21H6.75L17.81,9.93L14.06,6.18L3,17.25Z";var a9="M8,5.14V19.14L19,12.14L8,5.14Z";var n9="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z";var T8="M18,3H6V7H18M19,12A1,1 0 0,1 18,11A1,1 0 0,1 19,10A1,1 0 0,1 20,11A1,1 0 0,1 19,12M16,19H8V14H16M19,8H5A3,3 0 0,0 2,11V17H6V21H18V17H22V11A3,3 0 0,0 19,8Z";var P8="M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z";var B8="M16,18H18V6H16M6,18L14.5,12L6,6V18Z";var R8="M18,18H6V6H18V18Z";var $8="M6,2H18V8H18V8L14,12L18,16V16H18V22H6V16H6V16L10,12L6,8V8H6V2M16,16.5L12,12.5L8,16.5V20H16V16.5M12,11.5L16,7.5V4H8V7.5L12,11.5M10,6H14V6.75L12,8.75L10,6.75V6Z";var t3={unacknowledged:v8,acknowledged:x8,returned:y8,shelved:u8},D0=new Set,F8={addController(){},requestUpdate(){for(let V of D0)V.requestUpdate()}},P7=new a5(F8,()=>({type:"alarms/subscribe"}),V=>({...V,skew:V.now-Date.now()/1e3}));function X3(V){return V.addController({hostConnected(){D0.add(V),D0.size===1?P7.hostConnected():V.requestUpdate()},hostUpdate(){F8.hass=V.hass,P7.hostUpdate()},hostDisconnected(){D0.delete(V),D0.size||P7.hostDisconnected()}}),P7}function B7(V,L){let{parent_device_id:C,via_device_id:H}=V.devices[L]??{};return C?[L,...B7(V,C)]:H?[L,H]:[L]}function E8(V,L,C){return B7(V,C).includes(L)||B7(V,L).includes(C)}var A9=new WeakMap;function R7(V,L,C){let H=A9.get(L)??new Map;if(!A9.has(L)){for(let e of L)H.has(e.device_id)||H.set(e.device_id,[]),H.get(e.device_id)?.push(e);A9.set(L,H)}return B7(V,C).flatMap(e=>H.get(e)??[])}var O1={name:{en:"Panel Instruments",ja:"Panel Instruments"},description:{en:"Alarms, readings, firings and records of all your instruments.",ja:"すべての機器の警報、測定値、焼成、記録を表示します。"},overview:{en:"Overview",ja:"概要"},records:{en:"Records",ja:"記録"},instruments:{en:"Instruments",ja:"機器"},noArea:{en:"Other instruments",ja:"その他の機器"},readings:{en:"Other readings",ja:"その他の測定値"},worstFirst:{en:"All instruments, worst first",ja:"すべての機器（状態の悪い順）"},noInstruments:{en:"There is no instrument to show.",ja:"表示できる機器がありません。"},addInstrument:{en:"Add an instrument",ja:"機器を追加"},program:{en:"Program",ja:"プログラム"},limits:{en:"Limits",ja:"しきい値"},details:{en:"Details",ja:"詳細"},alarm:{en:"Alarm",ja:"警報"},silent:{en:"Not answering",ja:"応答なし"},caution:{en:"Caution",ja:"注意"},acknowledged:{en:"Acknowledged",ja:"確認済み"},unknown:{en:"Unknown",ja:"不明"},shelved:{en:"Shelved",ja:"保留中"},returned:{en:"Cleared",ja:"復帰"},heldOff:{en:"Held off",ja:"警報抑制中"},unguarded:{en:"No limit set",ja:"しきい値未設定"},sound:{en:"OK",ja:"正常"},outOfDate:{en:"Out of date",ja:"更新停止"}};var I0={alarm:{icon:t3.unacknowledged,tone:"bad",text:O1.alarm},silent:{icon:_0,tone:"bad",text:O1.silent},caution:{icon:q3,tone:"doubtful",text:O1.caution},acknowledged:{icon:t3.acknowledged,tone:"doubtful",text:O1.acknowledged},unknown:{icon:T7,tone:"doubtful",text:O1.unknown},shelved:{icon:t3.shelved,tone:"doubtful",text:O1.shelved},returned:{icon:t3.returned,tone:"doubtful",text:O1.returned},heldOff:{icon:$8,tone:"doubtful",text:O1.heldOff},unguarded:{icon:k7,tone:"neutral",text:O1.unguarded},sound:{icon:K3,tone:"good",text:O1.sound}};function N0(V,L){return V.states[L??""]?.state}function AL(V,L){return!["unknown","unavailable",void 0].includes(N0(V,L))}function $7(V,L){return V.states[L??""]?.attributes.device_class==="current"}function _8(V,L,C){return C.current&&C.value?R7(V,C.value.alarms,L.device_id):void 0}function D8(V,L,C){let H=_8(V,L,C)?.filter(e=>e.active&&e.entity_id)??[];return(H.find(e=>e.priority!=="low")??H[0])?.entity_id??L.reading}function F7(V,L,C){if(!V.connected)return"unknown";if(N0(V,L.connected)==="off")return"silent";let e=_8(V,L,C),r=new Set(e?.map(n=>n.state)),t=e?.filter(n=>n.state==="unacknowledged")??[];if(t.length)return t.every(n=>n.priority==="low")?"caution":"alarm";if(r.has("acknowledged"))return"acknowledged";let M=N0(V,L.any_alarm)==="on";if(M&&!e)return"alarm";let o=[L.connected,L.any_alarm,L.reading].filter(Boolean);return!e||!o.length||!o.every(n=>AL(V,n))?"unknown":r.has("shelved")?"shelved":r.has("returned")?"returned":M?"heldOff":C.value?.unguarded?.includes(L.device_id)?"unguarded":"sound"}function E7(V,L){let{compare:C}=new Intl.Collator(V.locale.language,{numeric:!0}),H=e=>E1(V,e.device_id);return[...L].sort((e,r)=>C(H(e),H(r)))}var dL=12,lL=64,sL={type:"trend-graph",hours_to_show:2},pL=864e5;async function N8(V,L){let C=L.flatMap(e=>e.reading??[]);if(!C.length||C.length>lL)return new Map;if(C.length>dL)return new Map(C.map(e=>[e,{feature:sL}]));let H=await mL(V,C);return new Map(C.map(e=>[e,{card:vL(V,e,H.includes(e))}]))}async function mL(V,L){return V.config.components.includes("recorder")?V.connection.sendMessagePromise({type:"recorder/statistics_during_period",statistic_ids:L,start_time:new Date(Date.now()-pL).toISOString(),period:"hour",types:["mean"]}).then(Object.keys,()=>[]):[]}function vL(V,L,C){return{...C?{type:"statistics-graph",period:"5minute",days_to_show:1,stat_types:["min","mean","max"],hide_legend:!0}:{type:"history-graph",hours_to_show:1,show_names:!1},entities:[{entity:L,name:{type:"entity"}}],...$7(V,L)&&{min_y_axis:0},grid_options:{rows:3}}}var xL={attribute:!0,type:String,converter:P0,reflect:!1,hasChanged:S7},uL=(V=xL,L,C)=>{let{kind:H,metadata:e}=C,r=globalThis.litPropertyMetadata.get(e);if(r===void 0&&globalThis.litPropertyMetadata.set(e,r=new Map),H==="setter"&&((V=Object.create(V)).wrapped=!0),r.set(C.name,V),H==="accessor"){let{name:t}=C;return{set(M){let o=L.get.call(this);L.set.call(this,M),this.requestUpdate(t,o,V,!0,M)},init(M){return M!==void 0&&this.C(t,void 0,V,M),M}}}if(H==="setter"){let{name:t}=C;return function(M){let o=this[t];L.call(this,M),this.requestUpdate(t,o,V,!0,M)}}throw Error("Unsupported decorator location: "+H)};function J(V){return(L,C)=>typeof C=="object"?uL(V,L,C):((H,e,r)=>{let t=e.hasOwnProperty(r);return e.constructor.createProperty(r,H),t?Object.getOwnPropertyDescriptor(e,r):void 0})(V,L,C)}function E(V){return J({...V,state:!0,attribute:!1})}var M3=(V,L,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof L!="object"&&Object.defineProperty(V,L,C),C);function A5(V,L){return(C,H,e)=>{let r=t=>t.renderRoot?.querySelector(V)??null;if(L){let{get:t,set:M}=typeof H=="object"?C:e??(()=>{let o=Symbol();return{get(){return this[o]},set(n){this[o]=n}}})();return M3(C,H,{get(){let o=t.call(this);return o===void 0&&(o=r(this),(o!==null||this.hasUpdated)&&M.call(this,o)),o}})}return M3(C,H,{get(){return r(this)}})}}var X2={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},J2=V=>(...L)=>({_$litDirective$:V,values:L}),N2=class{constructor(L){}get _$AU(){return this._$AM._$AU}_$AT(L,C,H){this._$Ct=L,this._$AM=C,this._$Ci=H}_$AS(L,C){return this.update(L,C)}update(L,C){return this.render(...C)}};var{I:cL}=l8,I8=V=>V;var _7=V=>V.strings===void 0,j8=()=>document.createComment(""),J3=(V,L,C)=>{let H=V._$AA.parentNode,e=L===void 0?V._$AB:L._$AA;if(C===void 0){let r=H.insertBefore(j8(),e),t=H.insertBefore(j8(),e);C=new cL(r,t,V,V.options)}else{let r=C._$AB.nextSibling,t=C._$AM,M=t!==V;if(M){let o;C._$AQ?.(V),C._$AM=V,C._$AP!==void 0&&(o=V._$AU)!==t._$AU&&C._$AP(o)}if(r!==e||M){let o=C._$AA;for(;o!==r;){let n=I8(o).nextSibling;I8(H).insertBefore(o,e),o=n}}}return C},R5=(V,L,C=V)=>(V._$AI(L,C),V),ZL={},C0=(V,L=ZL)=>V._$AH=L,W8=V=>V._$AH,D7=V=>{V._$AR(),V._$AA.remove()};var U8=(V,L,C)=>{let H=new Map;for(let e=L;e<=C;e++)H.set(V[e],e);return H},i3=J2(class extends N2{constructor(V){if(super(V),V.type!==X2.CHILD)throw Error("repeat() can only be used in text expressions")}dt(V,L,C){let H;C===void 0?C=L:L!==void 0&&(H=L);let e=[],r=[],t=0;for(let M of V)e[t]=H?H(M,t):t,r[t]=C(M,t),t++;return{values:r,keys:e}}render(V,L,C){return this.dt(V,L,C).values}update(V,[L,C,H]){let e=W8(V),{values:r,keys:t}=this.dt(L,C,H);if(!Array.isArray(e))return this.ut=t,r;let M=this.ut??=[],o=[],n,m,l=0,p=e.length-1,Z=0,f=r.length-1;for(;l<=p&&Z<=f;)if(e[l]===null)l++;else if(e[p]===null)p--;else if(M[l]===t[Z])o[Z]=R5(e[l],r[Z]),l++,Z++;else if(M[p]===t[f])o[f]=R5(e[p],r[f]),p--,f--;else if(M[l]===t[f])o[f]=R5(e[l],r[f]),J3(V,o[f+1],e[l]),l++,f--;else if(M[p]===t[Z])o[Z]=R5(e[p],r[Z]),J3(V,e[l],e[p]),p--,Z++;else if(n===void 0&&(n=U8(t,Z,f),m=U8(M,l,p)),n.has(M[l]))if(n.has(M[p])){let w=m.get(t[Z]),_=w!==void 0?e[w]:null;if(_===null){let K=J3(V,e[l]);R5(K,r[Z]),o[Z]=K}else o[Z]=R5(_,r[Z]),J3(V,e[l],_),e[w]=null;Z++}else D7(e[p]),p--;else D7(e[l]),l++;for(;Z<=f;){let w=J3(V,o[f+1]);R5(w,r[Z]),o[Z++]=w}for(;l<=p;){let w=e[l++];w!==null&&D7(w)}return this.ut=t,C0(V,o),A2}});var SL={info:w8,warning:q3,problem:m8};function c1(V){return s`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${V} /></svg>`}function C1(V,L){return s`<div class="notice ${V}" role=${V==="problem"?"alert":"status"}>
    ${c1(SL[V])}<div class="grow">${L}</div>
  </div>`}var t1=class extends n5{shouldUpdate(){return this.hass!==void 0}say(L,C){return s1(this.hass.language,L,C)}async attempt(L){this.failure=void 0;try{return await L(),!0}catch(C){return this.failure=await f2(this.hass,C),!1}}renderProblem(L){let C=this.hass.connected?L?.error??this.failure:this.say(g1.disconnected);return C?C1("problem",C):c}};t1.styles=i1,h([J({attribute:!1})],t1.prototype,"hass",2),h([E()],t1.prototype,"failure",2);var d9=new Map;function z8(V,L,C){let H=JSON.stringify([V.name,L.locale.language,C]);return d9.has(H)||d9.set(H,new V(L.locale.language,C)),d9.get(H)}function l9(V){return V.locale.time_zone==="server"?V.config.time_zone:void 0}function g2(V,L,C){let H={12:"h12",24:"h23"}[V.locale.time_format],e={timeZone:l9(V),hourCycle:H,...C};return z8(Intl.DateTimeFormat,V,e).format(L*1e3)}function d5(V,L){return g2(V,L,{dateStyle:"medium",timeStyle:"short"})}function i2(V,L){let C=Math.max(0,Math.floor(L)),[H,e,r]=[Math.floor(C/86400),Math.floor(C/3600)%24,Math.floor(C/60)%60],t=r?g1.hours:g1.wholeHours,M=H?g1.days:e?t:r?g1.minutes:g1.seconds;return s1(V.language,M,{d:H,h:e,m:r,s:C})}function I2(V,L,C=1){return z8(Intl.NumberFormat,V,{maximumFractionDigits:C}).format(L)}function H0(V){return(V??"").split(":").reduce((L,C)=>L*60+Number(C),0)}function $5(V){return Date.parse(V)/1e3}var D={report:{en:"Report",ja:"報告書"},reportContents:{en:"Readings, limits, alarms and notes, for a day to a year. It prints on A4.",ja:"1日から1年までの測定値、限界値、警報、メモをまとめます。A4 で印刷できます。"},month:{en:"Month",ja:"対象月"},period:{en:"Period",ja:"期間"},calendarMonth:{en:"One month",ja:"月ごと"},today:{en:"Today",ja:"今日"},yesterday:{en:"Yesterday",ja:"昨日"},week:{en:"The last 7 days",ja:"過去7日間"},thisYear:{en:"This year",ja:"今年"},lastYear:{en:"Last year",ja:"昨年"},otherDates:{en:"Other dates",ja:"日付を指定"},openMonthly:{en:"Open report",ja:"月報を開く"},downloadMonthly:{en:"Download report",ja:"月報をダウンロード"},openReport:{en:"Open report",ja:"報告書を開く"},downloadReport:{en:"Download report",ja:"報告書をダウンロード"},downloadFigures:{en:"Figures as CSV",ja:"数値を CSV で保存"},badPeriod:{en:"A report covers one day to a year, and can't end before it starts.",ja:"期間は1日から1年までで、終了日は開始日以降にしてください。"},journal:{en:"Journal",ja:"記録一覧"},from:{en:"From",ja:"開始日"},to:{en:"To",ja:"終了日"},allInstruments:{en:"All instruments",ja:"すべての機器"},allKinds:{en:"All kinds",ja:"すべての種別"},deleted:{en:"{name} (deleted {date})",ja:"{name}（{date} に削除）"},withoutNote:{en:"Alarms without a note",ja:"メモのない警報"},refresh:{en:"Refresh",ja:"更新"},downloadCsv:{en:"Download CSV",ja:"CSV をダウンロード"},none:{en:"No record matches.",ja:"該当する記録はありません。"},older:{en:"Show older records",ja:"さらに古い記録を表示"},time:{en:"Time ({zone})",ja:"日時 ({zone})"},instrument:{en:"Instrument",ja:"機器"},kind:{en:"Kind",ja:"種別"},what:{en:"What",ja:"内容"},who:{en:"Who",ja:"対応者"},note:{en:"Note",ja:"メモ"},peak:{en:"peak {value}",ja:"ピーク {value}"},until:{en:"until {time}",ja:"{time} まで"},lasted:{en:"for {time}",ja:"継続 {time}"},lastedInAll:{en:"{count} times, for {time} in all",ja:"{count} 回、合計 {time}"},lasting:{en:"not over yet",ja:"継続中"},failed:{en:"Failed: {error}",ja:"失敗: {error}"},keypad:{en:"At the instrument",ja:"機器側で変更"},keypad_unseen:{en:"At the instrument, while not monitored",ja:"機器側で変更（未監視の間）"},heldOff:{en:"held off, as in a defrost",ja:"抑止中（除霜など）"},addNote:{en:"Add note",ja:"メモを追加"},addDayNote:{en:"Note on an instrument",ja:"機器にメモを追加"},correct:{en:"Correct",ja:"訂正"},correctNote:{en:"Correct a note",ja:"メモを訂正"},correction:{en:"correction",ja:"訂正"},written:{en:"written {time}",ja:"{time} 記入"},day:{en:"Day",ja:"対象日"},topic:{en:"Topic",ja:"区分"},text:{en:"Text",ja:"本文"},noteStays:{en:"It is kept with your name and the time. It can be corrected, but not changed or deleted.",ja:"記入者と日時とともに保存されます。訂正はできますが、変更や削除はできません。"},save:{en:"Save",ja:"保存"},noteSaved:{en:"The note is on record.",ja:"メモを記録しました。"}},o3={corrective_action:{en:"Corrective action",ja:"是正措置"},inspection:{en:"Inspection",ja:"点検"},calibration:{en:"Calibration",ja:"校正"},sign_off:{en:"Sign-off",ja:"承認"},other:{en:"Other",ja:"その他"}};var hL=2e3,s9=new Map;async function a3(V,L){let{target:C,about:H,topic:e=C.alarm_id?"corrective_action":"other"}=L,r=n=>s1(V.hass.language,n),t=JSON.stringify(C),M=n=>s9.set(t,n.target.value),o=await w1(V,{title:r(C.corrects?D.correctNote:D.addNote),body:s`${H}
      ${C.alarm_id?s`<panel-instruments-notes .hass=${V.hass} .alarmId=${C.alarm_id}
              read-only></panel-instruments-notes>`:c}
      <label>${r(D.topic)}
        <select name="topic">
          ${Object.entries(o3).map(([n,m])=>s`<option value=${n} ?selected=${n===e}>${r(m)}</option>`)}
        </select>
      </label>
      <label>${r(D.text)}
        <textarea name="text" rows="4" required maxlength=${hL}
          .value=${s9.get(t)??""} @input=${M}></textarea>
      </label>
      <p class="muted">${r(D.noteStays)}</p>`,action:r(D.save)});return o?(await X1(V.hass,`${a1}.add_note`,{...C,...Object.fromEntries(o)}),s9.delete(t),!0):!1}function p9(V,L){let C=s`<p>${L.note}</p>`;return a3(V,{target:{corrects:L.note_id},about:C,topic:L.topic})}var F5=class extends t1{constructor(){super(...arguments);this.readOnly=!1;this.notes=[]}get target(){return{alarm_id:this.alarmId,firing_id:this.firingId}}willUpdate(C){this.hasUpdated&&!C.has("alarmId")&&!C.has("firingId")||(this.notes=[],this.attempt(()=>this.load()))}async load(){let{target:C,hass:H}=this,e={type:"notes",...C,language:l2(H.language)},r=await v1(H,e);JSON.stringify(C)===JSON.stringify(this.target)&&(this.notes=r)}write(C){this.attempt(async()=>await C()&&this.load())}render(){let C=()=>this.write(()=>a3(this,{target:this.target}));return s`${this.notes.map(H=>this.renderNote(H))} ${this.renderProblem()}
      ${this.readOnly?c:s`<button @click=${C}>${this.say(D.addNote)}</button>`}`}renderNote(C){let H=this.notes.some(t=>t.corrects===C.note_id),e=[d5(this.hass,$5(C.written)),C.user??C.automation,this.say(o3[C.topic]??o3.other),C.corrects&&this.say(D.correction)],r=()=>this.write(()=>p9(this,C));return s`<div>
      <div class="row muted">
        ${e.filter(Boolean).join(" · ")}
        ${this.readOnly||H?c:s`<button class="plain" @click=${r}>${this.say(D.correct)}</button>`}
      </div>
      <p class="text ${H?"corrected":""}">${C.note}</p>
    </div>`}};F5.styles=[i1,Q`
      :host { display: flex; flex-direction: column; align-items: start; gap: 8px; }
      .text { white-space: pre-line; overflow-wrap: anywhere; }
      .corrected { text-decoration: line-through; }
    `],h([J({attribute:!1})],F5.prototype,"alarmId",2),h([J({attribute:!1})],F5.prototype,"firingId",2),h([J({type:Boolean,attribute:"read-only"})],F5.prototype,"readOnly",2),h([E()],F5.prototype,"notes",2);X("panel-instruments-notes",F5);var E5=class{constructor(L,C){this.host=L;this.seconds=C;this.ticks=0;L.addController(this)}hostConnected(){this.timer=window.setInterval(()=>{this.ticks+=1,this.host.requestUpdate()},this.seconds*1e3)}hostDisconnected(){clearInterval(this.timer)}};var N={cardName:{en:"Panel Instruments alarms",ja:"Panel Instruments 警報"},cardDescription:{en:"The live alarm list. Acknowledge with a note, or shelve.",ja:"現在の警報の一覧です。メモを付けて確認したり、保留したりできます。"},titleField:{en:"Title",ja:"タイトル"},devicesField:{en:"Instruments (all if empty)",ja:"機器（空欄ならすべて）"},badDevices:{en:"device_id must be a device ID or a list of them.",ja:"device_id にはデバイス ID かそのリストを指定してください。"},title:{en:"Alarms",ja:"警報"},none:{en:"No alarms",ja:"警報はありません"},silent:{en:"Not answering: {names}",ja:"応答なし: {names}"},disabled:{en:"Not monitored (disabled): {names}",ja:"未監視（無効）: {names}"},notRunning:{en:"Not monitored (not running): {names}",ja:"未監視（停止中）: {names}"},unguarded:{en:"No limit set: {names}",ja:"しきい値未設定: {names}"},others:{en:"and {count} more",ja:"ほか{count}件"},gone:{en:"An instrument chosen for this card is deleted or disabled",ja:"このカードで選択した機器が、削除されたか無効になっています"},listed:{en:"Alarms listed: {count}",ja:"警報 {count}件"},nobodyTold:{en:"Nobody is being told: ",ja:"誰にも通知されていません。"},notAllTold:{en:"Not everyone is being told: ",ja:"通知が届いていない人がいます。"},no_automation:{en:"no automation passes these alarms on.",ja:"警報を知らせるオートメーションがありません。"},no_phone:{en:"a chosen phone is deleted or disabled.",ja:"通知先のスマートフォンが削除されたか、無効になっています。"},failing:{en:"messages to a phone are failing. They are sent again by themselves.",ja:"スマートフォンへの送信に失敗しています。自動で再送します。"},choosePhone:{en:"Choose the phones again",ja:"通知先を選び直す"},openBlueprint:{en:"Send alarms to a phone",ja:"スマートフォンへの通知を設定"},askAdministrator:{en:"Ask an administrator.",ja:"管理者に連絡してください。"},sendTest:{en:"Send a test",ja:"テスト送信"},sendTestOne:{en:"Send a test alarm?",ja:"テスト警報を送信しますか？"},sendTestEffect:{en:"It goes out like a real alarm, to phones and sirens alike, until someone acknowledges it. The journal keeps who did.",ja:"誰かが確認するまで、本物の警報と同じようにスマートフォンやサイレンへ通知します。確認した人は記録に残ります。"},send:{en:"Send",ja:"送信"},showAll:{en:"Show all {count}",ja:"{count}件すべてを表示"},showMore:{en:"Show {page} more of {count}",ja:"さらに{page}件を表示（全{count}件）"},moreOn:{en:"Also on: {count} more",ja:"ほかに{count}件が継続中"},showFewer:{en:"Show fewer",ja:"折りたたむ"},unacknowledged:{en:"Unacknowledged",ja:"未確認"},acknowledged:{en:"Acknowledged, still on",ja:"確認済み・継続中"},returned:{en:"Cleared, unacknowledged",ja:"復帰・未確認"},shelvedOn:{en:"Shelved until {time}, still on",ja:"{time} まで保留・継続中"},shelvedOff:{en:"Shelved until {time}, cleared",ja:"{time} まで保留・復帰済み"},low:{en:"Low priority",ja:"優先度 低"},now:{en:"now {value}",ja:"現在 {value}"},age:{en:"{age} ago",ja:"{age}前"},reading:{en:"raised at {value}",ja:"発生時 {value}"},peak:{en:"peak {value}",ja:"ピーク {value}"},first:{en:"{count} times, first {age} ago",ja:"{count}回・初回は{age}前"},last:{en:"last {age} ago",ja:"直近は{age}前"},acknowledge:{en:"Acknowledge",ja:"確認"},acknowledgeAll:{en:"Acknowledge all",ja:"すべて確認"},acknowledgeOne:{en:"Acknowledge this alarm?",ja:"この警報を確認済みにしますか？"},acknowledgeMany:{en:"Acknowledge {count} alarms?",ja:"{count}件の警報を確認済みにしますか？"},acknowledgeEffect:{en:"Reminders stop. Nothing is sent to the instrument.",ja:"再通知が止まります。機器には何も書き込みません。"},endsShelf:{en:"The shelf ends: people are told the next time that this alarm is raised.",ja:"保留は終了します。次にこの警報が発生したときは通知されます。"},toldAgain:{en:"If it is still on after {time}, people are told again.",ja:"{time}後も継続している場合は、もう一度通知されます。"},shelve:{en:"Shelve",ja:"保留"},shelveOne:{en:"Shelve this alarm?",ja:"この警報を保留しますか？"},shelveEffect:{en:"Nobody is told of it until the time is up. Then it comes back by itself.",ja:"期間中は通知されません。期間が過ぎると自動で戻ります。"},note:{en:"Note (optional)",ja:"メモ（任意）"},duration:{en:"Shelve for",ja:"保留する期間"},oneHour:{en:"1 hour",ja:"1時間"},eightHours:{en:"8 hours",ja:"8時間"},oneDay:{en:"1 day",ja:"1日"},threeDays:{en:"3 days",ja:"3日"},oneWeek:{en:"1 week",ja:"1週間"}};function G8(V,L,C){let H=(p,Z)=>s1(V.language,p,Z),e=(p,Z)=>Z?s`<span>${H(p,{value:Z})}</span>`:c,r=(p,Z)=>s`<time class="muted" datetime=${Z} title=${d5(V,$5(Z))}>
      ${H(p,{age:i2(V,C-$5(Z)),count:L.count})}
    </time>`,t=L.active?N.shelvedOn:N.shelvedOff,M=H(L.state==="shelved"?t:N[L.state],{time:L.shelved_until?d5(V,$5(L.shelved_until)):""}),o=L.peak===null?"":`${I2(V,L.peak,4)} ${L.unit??""}`.trim(),n=L.count>1,m=n&&o?null:L.reading,l=p=>Number.parseFloat(p??"")===L.peak;return s`<div class="facts">
    <span class="state">${M}</span>
    ${L.priority==="low"?s`<span>${H(N.low)}</span>`:c}
    ${e(N.now,L.active?z3(V,L.entity_id):null)}
    ${e(N.reading,m)} ${e(N.peak,l(m)?null:o)}
    ${r(n?N.first:N.age,L.raised_at)}
    ${n?r(N.last,L.last_raised_at):c}
  </div>`}var fL={connected:["on"],any_alarm:["on","off"]},Q8=new WeakMap;function q8(V){let L=e=>fL[e.translation_key??""],C=Q8.get(V.entities)??Object.values(V.entities).filter(e=>e.platform===a1&&L(e));Q8.set(V.entities,C);let H=C.filter(e=>{let r=V.states[e.entity_id]?.state;return r&&!L(e)?.includes(r)});return[...new Set(H.flatMap(e=>e.device_id??[]))]}var K8=Q`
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
  li.unacknowledged.low {
    --tone: var(--caution);
    border-color: var(--warning-color);
    background: color-mix(in srgb, var(--warning-color) 8%, var(--surface));
  }
  li.acknowledged, li.returned { --tone: var(--caution); }
  li > svg.icon { width: 24px; height: 24px; color: var(--tone); }
  h2.grow { min-width: auto; overflow-wrap: break-word; }
  .what { font-size: 15px; font-weight: 500; }
  .facts { display: flex; flex-wrap: wrap; gap: 0 12px; }
  .state { color: var(--tone); font-weight: 500; }
  .calm { color: var(--good); font-weight: 500; }
  .doubts { display: grid; gap: 4px; font-weight: 500; overflow-wrap: anywhere; }
  .doubts .row { flex-wrap: nowrap; }
  .bad { color: var(--danger); }
  .doubtful { color: var(--caution); }
  .stale li { border-style: dashed; filter: grayscale(1); }
  @container (max-width: 560px) {
    li > .row { grid-column: 2 / -1; }
  }
`;var j0="panel-instruments-alarms",gL="/config/blueprint/dashboard",OL="/config/automation/dashboard",yL=3,N7=50,Y8=5,wL=["silent","line_down"],X8=1e3,bL=500,kL=[[1,N.oneHour],[8,N.eightHours],[24,N.oneDay],[72,N.threeDays],[168,N.oneWeek]],m9=new Map,J8=V=>V.map(L=>L.id).join(),TL=V=>["unacknowledged","returned"].includes(V.state),_5=class extends t1{constructor(){super();this.deviceIds=[];this.moreRows=0;this.list=X3(this);new E5(this,1)}static getConfigForm(){return{schema:[{name:"title",selector:{text:{}}},{name:"device_id",selector:{device:{multiple:!0,filter:{integration:a1}}}}],computeLabel:({name:H})=>B5(H==="title"?N.titleField:N.devicesField)}}static getStubConfig(){return{}}setConfig(C){let H=[C.device_id??[]].flat();if(H.some(e=>typeof e!="string"))throw new Error(B5(N.badDevices));this.heading=C.title,this.deviceIds=H}getCardSize(){return 3}getGridOptions(){return{columns:"full",min_columns:9}}render(){let{value:C,current:H}=this.list,e=(C?.alarms??[]).filter(M=>M.alarm==="test"||this.isChosen(M.device_id)),r=e.filter(M=>M.may_control&&TL(M)),t=H&&C?this.renderDoubts(C):[];return s`<section class="card ${H?"":"stale"}" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow" tabindex="-1">${this.heading||this.say(N.title)}</h2>
        <span role="status">${this.renderSummary(e,t.length>0)}</span>
        ${H&&r.length>1?s`<button @click=${()=>this.acknowledge(r)}>
                ${this.say(N.acknowledgeAll)}
              </button>`:c}
        ${H&&C?.may_test?s`<button class="plain" @click=${this.sendTest}>${this.say(N.sendTest)}</button>`:c}
      </div>
      ${this.renderProblem(this.list)}
      ${H&&C?this.renderUntold(C):c}
      <div class="doubts" role="status" ?hidden=${!t.length}>${t}</div>
      ${C&&e.length?this.renderRows(e,C):c}
    </section>`}isChosen(C){return!this.deviceIds.length||this.deviceIds.some(H=>E8(this.hass,C,H))}renderSummary(C,H){return this.list.current?C.length?s`<span class="unseen">${this.say(N.listed,{count:C.length})}</span>`:H?c:s`<span class="row calm">${c1(K3)}${this.say(N.none)}</span>`:this.hass.connected&&!this.list.error?this.say(g1.loading):c}renderDoubts({alarms:C,unmonitored:H=[],unguarded:e=[]}){let{hass:r}=this,t=(l,p,Z)=>s`<p class="row ${l}">${c1(p)}${Z}</p>`,M=(l,p,Z,f)=>{let w=f.filter(_=>this.isChosen(_)).map(_=>E1(r,_));return w.length?t(l,p,this.say(Z,{names:this.firstFew(w).join(", ")})):[]},o=l=>H.flatMap(p=>p.cause===l?p.device_id:[]),n=this.deviceIds.some(l=>!r.devices[l]||r.devices[l].disabled_by),m=q8(r).filter(l=>!R7(r,C,l).some(p=>p.active&&wL.includes(p.alarm)));return[n?t("bad",_0,this.say(N.gone)):[],M("bad",_0,N.silent,m),M("bad",o9,N.notRunning,o("not_running")),M("doubtful",o9,N.disabled,o("disabled")),M("muted",k7,N.unguarded,e)].flat()}firstFew(C){let H=C.length-Y8;return H>1?[...C.slice(0,Y8),this.say(N.others,{count:H})]:C}renderUntold({is_anybody_told:C,untold_reason:H}){if(C&&!H)return c;let e=H??"no_automation",[r,t]=e==="no_phone"?[OL,N.choosePhone]:[gL,N.openBlueprint],M=this.hass.user?.is_admin?s`<a href=${r} @click=${G3}>${this.say(t)}</a>`:this.say(N.askAdministrator),o=this.say(C?N.notAllTold:N.nobodyTold);return C1("warning",s`${o}${this.say(N[e])} ${e==="failing"?c:M}`)}renderRows(C,H){let e=Date.now()/1e3+(H.skew??0),r=C.filter(p=>p.active),t=Math.min(Math.max(r.length,yL),N7),M=[...r,...C.filter(p=>!p.active)].slice(0,t+this.moreRows),[o,n]=[C.length-M.length,r.length-M.length],m=o>N7?N.showMore:N.showAll,l=()=>{this.moreRows=o?this.moreRows+N7:0};return s`<ul>
        ${i3(M,p=>p.id,p=>this.renderRow(p,e))}
      </ul>
      <div class="row" ?hidden=${C.length<=t}>
        ${n>0?s`<b class="error">${this.say(N.moreOn,{count:n})}</b>`:c}
        <button class="plain" aria-expanded=${!o} @click=${l}>
          ${this.say(o?m:N.showFewer,{count:C.length,page:N7})}
        </button>
      </div>`}renderRow(C,H){let e=[C.user,C.note].filter(Boolean).join(": ");return s`<li class="${C.state} ${C.priority}">
      ${c1(t3[C.state])}
      <div>
        <div class="what" id="alarm-${C.id}">${this.describe(C)}</div>
        ${G8(this.hass,C,H)}
        ${e?s`<div class="muted">${e}</div>`:c}
        ${this.noted===C.id?s`<div class="muted" role="status">${this.say(D.noteSaved)}</div>`:c}
      </div>
      ${C.may_control&&this.list.current?this.renderButtons(C):c}
    </li>`}renderButtons(C){return s`<div class="row">
      <button class=${C.state==="unacknowledged"?"primary":""}
        ?hidden=${C.state==="acknowledged"} aria-describedby="alarm-${C.id}"
        @click=${()=>this.acknowledge([C])}>${this.say(N.acknowledge)}</button>
      <button aria-describedby="alarm-${C.id}" @click=${()=>this.shelve(C)}>
        ${this.say(N.shelve)}
      </button>
      <button class="plain" aria-describedby="alarm-${C.id}" @click=${()=>this.note(C)}>
        ${this.say(D.addNote)}
      </button>
    </div>`}note(C){let H=s`<p><b>${this.describe(C)}</b></p>`;this.noted=void 0,this.attempt(async()=>{await a3(this,{target:{alarm_id:C.id},about:H})&&(this.noted=C.id)})}describe(C){return`${E1(this.hass,C.device_id)||C.instrument}: ${C.alarm_name}`}renderNoteField(C){let H=J8(C),e=r=>m9.set(H,r.target.value);return s`<label>${this.say(N.note)}
      <input name="note" maxlength=${bL} autocomplete="off"
        .value=${m9.get(H)??""} @input=${e}>
    </label>`}async acknowledge(C){let H=C.length,e=this.firstFew(C.map(t=>this.describe(t))),r=await w1(this,{title:this.say(H>1?N.acknowledgeMany:N.acknowledgeOne,{count:H}),body:s`<div>${e.map(t=>s`<p><b>${t}</b></p>`)}</div>
        ${this.effects(C).map(t=>s`<p>${t}</p>`)}
        ${this.renderNoteField(C)}`,action:this.say(N.acknowledge)});r&&await this.answer("acknowledge",C,r)}effects(C){let H=C.some(t=>t.state==="shelved"),e=C.flatMap(t=>t.active&&t.repeat_after||[]),r=i2(this.hass,Math.min(...e));return[this.say(H?N.endsShelf:N.acknowledgeEffect),...e.length?[this.say(N.toldAgain,{time:r})]:[]]}async shelve(C){let H=await w1(this,{title:this.say(N.shelveOne),body:s`<p><b>${this.describe(C)}</b></p>
        <p>${this.say(N.shelveEffect)}</p>
        <label>${this.say(N.duration)}
          <select name="hours">
            ${kL.map(([e,r])=>s`<option value=${e}>${this.say(r)}</option>`)}
          </select>
        </label>
        ${this.renderNoteField([C])}`,action:this.say(N.shelve)});H&&await this.answer("shelve",[C],H,{hours:Number(H.get("hours"))})}async sendTest(){let C={title:this.say(N.sendTestOne),body:this.say(N.sendTestEffect),action:this.say(N.send)};await w1(this,C)&&await this.attempt(()=>X1(this.hass,`${a1}.test_alarm`,{}))}async answer(C,H,e,r){let t=String(e.get("note")).trim();await this.attempt(async()=>{for(let o=0;o<H.length;o+=X8){let n=H.slice(o,o+X8).map(m=>m.id);await X1(this.hass,`${a1}.${C}`,{alarm_ids:n,note:t||void 0,duration:r})}})&&(m9.delete(J8(H)),this.renderRoot.querySelector("#title")?.focus({preventScroll:!0}))}};_5.styles=[i1,K8],h([E()],_5.prototype,"heading",2),h([E()],_5.prototype,"deviceIds",2),h([E()],_5.prototype,"moreRows",2),h([E()],_5.prototype,"noted",2);v7(j0,_5,{name:N.cardName,description:N.cardDescription,getEntitySuggestion(V,L){let{platform:C,translation_key:H,device_id:e}=V.entities[L]??{};if(C!==a1||!H?.includes("alarm")||!e)return null;let r=H==="unacknowledged_alarms"?{}:{device_id:[e]};return{config:{type:`custom:${j0}`,...r}}}});var CC=J2(class extends N2{constructor(){super(...arguments),this.key=c}render(V,L){return this.key=V,L}update(V,[L,C]){return L!==this.key&&(C0(V),this.key=L),C}});var o2=J2(class extends N2{constructor(V){if(super(V),V.type!==X2.PROPERTY&&V.type!==X2.ATTRIBUTE&&V.type!==X2.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!_7(V))throw Error("`live` bindings can only contain a single expression")}render(V){return V}update(V,[L]){if(L===A2||L===c)return L;let C=V.element,H=V.name;if(V.type===X2.PROPERTY){if(L===C[H])return A2}else if(V.type===X2.BOOLEAN_ATTRIBUTE){if(!!L===C.hasAttribute(H))return A2}else if(V.type===X2.ATTRIBUTE&&C.getAttribute(H)===L+"")return A2;return C0(V),L}});var z={title:{en:"Settings and backups",ja:"設定とバックアップ"},hide:{en:"Hide settings and backups",ja:"設定とバックアップを隠す"},settings:{en:"Settings",ja:"設定"},pid:{en:"PID block {number}",ja:"PIDブロック{number}"},pattern:{en:"Pattern {number}",ja:"パターン{number}"},pids:{en:"PID blocks",ja:"PIDブロック"},patterns:{en:"Patterns",ja:"パターン"},assumed:{en:"scale assumed",ja:"単位は推定"},assumedHelp:{en:"Where the scale is assumed, compare the value with the controller's display before you first change it.",ja:"「単位は推定」の設定は、初めて変更する前に本体の表示と見比べてください。"},missing:{en:"Not given by this controller",ja:"このコントローラからは読めません"},was:{en:"Now: {value}",ja:"現在値: {value}"},readAgain:{en:"Read again",ja:"再読み込み"},discard:{en:"Discard",ja:"破棄"},review:{en:"Review changes ({count})",ja:"変更を確認 ({count})"},writeTitle:{en:"Change the settings of {name}",ja:"{name}の設定を変更"},write:{en:"Write",ja:"書き込む"},written:{en:"Written, and read back from the controller.",ja:"書き込み、コントローラから読み戻して確認しました。"},comparing:{en:"Reading the controller…",ja:"コントローラを読み取り中…"},writing:{en:"Writing… It goes on if you close this.",ja:"書き込み中… 閉じても書き込みは続きます。"},same:{en:"The controller already holds these values.",ja:"コントローラはすでにこの値になっています。"},changes:{en:"Changes ({count})",ja:"変更 ({count})"},resets:{en:"These go back to their factory values",ja:"次の設定は工場出荷時の値に戻ります"},rescales:{en:"Stored patterns are not converted: their temperatures or times will mean something else. Check them before the next firing.",ja:"保存済みのパターンは換算されず、温度や時間の意味が変わります。次の焼成の前に確認してください。"},backsUp:{en:"The present settings are backed up first.",ja:"先に現在の設定をバックアップします。"},needsStandby:{en:"A program is under way. This can only be written in standby.",ja:"プログラムを運転中です。この書き込みは待機中にのみ行えます。"},mayStart:{en:"A digital input that is set to Run starts the program at once if its contact is closed.",ja:"「運転」に設定したイベント入力の接点が閉じていると、すぐに運転が始まります。"},isRunning:{en:"A program is running now.",ja:"現在、プログラムを運転中です。"},leftAlone:{en:"Left as they are, since the controller or the backup lacks them: {names}",ja:"コントローラまたはバックアップにないため、変更しません: {names}"},compareAgain:{en:"Compare again",ja:"もう一度比較"},close:{en:"Close",ja:"閉じる"},backups:{en:"Backups",ja:"バックアップ"},backup:{en:"Backup",ja:"バックアップ"},noBackups:{en:"There is no backup yet.",ja:"バックアップはまだありません。"},backUp:{en:"Back up now",ja:"今すぐバックアップ"},upload:{en:"Upload",ja:"アップロード"},download:{en:"Download",ja:"ダウンロード"},compare:{en:"Compare or restore",ja:"比較・復元"},undo:{en:"Undo the restore",ja:"復元を元に戻す"},replace:{en:"Replace the controller",ja:"コントローラを交換"},restoreTitle:{en:"Restore {name}",ja:"{name}を復元"},restore:{en:"Restore",ja:"復元する"},restored:{en:"Restored, and read back from the controller.",ja:"復元し、コントローラから読み戻して確認しました。"},replaceHelp:{en:"Wire the new controller in the old one's place. At its keypad, set {protocol}, instrument number {address}, and the line's speed and framing. Its entities and history carry on.",ja:"新しいコントローラを元の位置に配線し、本体のキーで{protocol}、機器番号{address}、回線の通信速度とデータ形式を設定してください。エンティティと履歴は引き継がれます。"},otherController:{en:"This backup is of another controller, “{name}”. Its sensor and tuning may not suit this one.",ja:"これは別のコントローラ「{name}」のバックアップです。センサや制御の設定が合わない可能性があります。"},unnamed:{en:"This backup doesn't say which controller it is of.",ja:"このバックアップには、どのコントローラのものかの記録がありません。"},notSaved:{en:"Not on the disk yet, so a restart would lose it. Download it.",ja:"まだディスクに保存できていないため、再起動すると失われます。ダウンロードしてください。"},lacks:{en:"Settings that it lacks: {count}",ja:"含まれない設定: {count}件"},undated:{en:"No date",ja:"日付なし"},tooLarge:{en:"That file is too large to be a backup.",ja:"ファイルが大きすぎます。バックアップではありません。"}},HC={first:{en:"First backup",ja:"最初のバックアップ"},requested:{en:"On request",ja:"手動"},uploaded:{en:"Uploaded",ja:"アップロード"},before_restore:{en:"Before a restore",ja:"復元の前"},before_change:{en:"Before a change",ja:"変更の前"}};var I7=[{title:{en:"Programs",ja:"プログラム"},settings:{after_power_cut:["After a power cut","停電復帰後の動作","What a program that was running does when the power returns.","運転中に停電したプログラムの、復電後の動作です。"],start_method:["Start from","スタート方式","Whether a program begins at the measured temperature or at the start setpoint.","プログラムを現在の温度から始めるか、スタート時の目標値から始めるかを選びます。"],start_setpoint:["Start setpoint","スタート時の目標値","Where the first ramp begins, if programs start from it.","SVスタートのとき、最初の昇温を始める値です。"],time_unit:["Step time unit","ステップ時間単位","Whether step times count minutes or seconds. Stored times are not converted.","ステップ時間を分で数えるか秒で数えるかを選びます。保存済みの時間は換算されません。"],selected_pattern:["Selected pattern","選択中のパターン","The pattern that Run starts.","運転で開始するパターンです。"],pattern_end_time:["End signal time","パターンエンド出力時間","How long the end signal stays on after a program.","プログラム終了後に終了信号を出し続ける時間です。"]}},{title:{en:"Sensor",ja:"入力"},settings:{input_type:["Input type","入力種類","The sensor that is wired, with its unit and decimals. A change resets other settings.","接続したセンサと、その単位・小数点です。変更すると他の設定が初期化されます。"],scale_high:["Scale high","スケーリング上限","The highest setpoint, or the reading at the top of a DC input.","目標値の上限です。直流入力では入力上限での指示値です。"],scale_low:["Scale low","スケーリング下限","The lowest setpoint, or the reading at the bottom of a DC input.","目標値の下限です。直流入力では入力下限での指示値です。"],decimals:["Decimals","小数点位置","The digits after the point, for a DC input.","直流入力の小数点以下の桁数です。"],sensor_correction:["Sensor correction","センサ補正","Added to the reading.","測定値に加える値です。"],sensor_gain:["Sensor gain","センサ補正係数","The reading is multiplied by this.","測定値に掛ける係数です。"],pv_filter:["Filter time","PVフィルタ時定数","Steadies a noisy reading, and slows it.","測定値のふらつきを抑えます。応答は遅くなります。"]}},{title:{en:"Control outputs",ja:"制御出力"},settings:{control_action:["Control action","正/逆動作","Whether output 1 heats or cools.","OUT1で加熱するか冷却するかを選びます。"],cycle_N:["Output {0} cycle","OUT{0}比例周期","The time of one on and off. A short one wears a relay out sooner.","オン・オフ1回の時間です。短いほどリレーの消耗が早まります。"],hysteresis_N:["Output {0} hysteresis","OUT{0}動作すきま","The gap between switching on and off, in on/off control.","ON/OFF制御での、オンとオフの差です。"],output_high_N:["Output {0} high limit","OUT{0}上限","The most that the output gives.","出力の最大値です。"],output_low_N:["Output {0} low limit","OUT{0}下限","The least that the output gives.","出力の最小値です。"],output_rate_limit_N:["Output {0} rate limit","OUT{0}変化率","The most that the output changes in a second.","1秒あたりの出力変化の上限です。"],cooling:["Cooling method","冷却方式","The kind of cooling on output 2.","OUT2の冷却の種類です。"],dead_band:["Overlap or dead band","オーバラップ/デッドバンド","The overlap or the gap between heating and cooling.","加熱と冷却の重なり、または間隔です。"],output_on_input_fault:["Output on a sensor fault","入力異常時の出力","Whether the output may stay on while the input is faulty.","入力異常の間も出力を許すかを選びます。"],auto_tune_bias:["Auto-tuning bias","ATバイアス","How far short of the setpoint auto-tuning works.","オートチューニングを目標値のどれだけ手前で行うかです。"]}},{title:{en:"Alarms and events",ja:"警報とイベント"},settings:{event_N_function:["Event {0} function","EV{0}の機能","What switches this output. A change resets the event's other settings.","この出力が働く条件です。変更すると、このイベントの他の設定が初期化されます。"],event_N_allow_zero:["Event {0} alarm point of 0","EV{0}警報動作点0の有効化","Whether 0 counts as an alarm point. If not, it turns the alarm off.","0を警報動作点として扱うかを選びます。扱わない場合、0で警報は働きません。"],event_N_hysteresis:["Event {0} hysteresis","EV{0}動作すきま","How far the reading must come back for the alarm to clear.","警報が解除されるまでに測定値が戻る幅です。"],event_N_delay:["Event {0} delay","EV{0}動作遅延","How long the condition must last before the output acts.","条件が続いてから出力が働くまでの時間です。"],event_N_relay:["Event {0} relay","EV{0}励磁/非励磁","The relay's state during an alarm.","警報中のリレーの状態です。"],heater_alarm_N:["Heater {0} burnout current","ヒータ断線警報{0}","A heater current below this is a burnout.","ヒータ電流がこの値を下回ると断線と判断します。"],loop_alarm_time:["Loop break time","ループ異常警報時間","The time that full output has to move the reading.","最大出力で測定値が動くべき時間です。"],loop_alarm_band:["Loop break band","ループ異常警報動作幅","How far the reading must move in that time.","その時間内に測定値が動くべき幅です。"]}},{title:{en:"Digital inputs and retransmission",ja:"イベント入力と伝送出力"},settings:{digital_input_N:["Digital input {0}","イベント入力DI{0}","What its contact does. Set to Run, a closed contact starts the program at once.","接点の働きです。「運転」にすると、接点が閉じていればすぐに運転が始まります。"],retransmission:["Retransmitted value","伝送出力","What the analog output carries. A change resets its limits.","アナログ出力に出す値です。変更すると上下限が初期化されます。"],retransmission_high:["Retransmission high","伝送出力上限","The value at the top of the analog output.","アナログ出力の上限に対応する値です。"],retransmission_low:["Retransmission low","伝送出力下限","The value at the bottom of the analog output.","アナログ出力の下限に対応する値です。"]}},{title:{en:"Keypad, display and communication",ja:"キー・表示・通信"},settings:{key_lock:["Key lock","設定値ロック","Limits what the keypad can change. The controller's manual lists the levels.","キーで変更できる設定を制限します。各レベルは取扱説明書を参照してください。"],key_lock_allows:["Allowed while locked","ロック時の変更可能項目","What the keypad can still change under a lock.","ロック中でもキーで変更できる項目です。"],keypad_pid_block:["PID block at the keypad","キー設定のPIDブロック","The block that the keypad's PID settings show.","キー操作のPID設定で表示するブロックです。"],display_time:["Display time","表示時間","How long the display stays lit after a key is pressed.","キー操作の後に表示が点灯している時間です。"],show_errors:["Show errors","エラー表示","Whether the display shows an input's error codes.","入力異常のエラーコードを表示するかを選びます。"],svtc_bias:["Received setpoint bias","SVTCバイアス","Added to a setpoint that another controller sends.","他のコントローラから受け取る目標値に加える値です。"],reply_delay:["Reply delay","応答遅延時間","The wait before each reply. It can only be changed at the keypad.","応答までの待ち時間です。本体のキーでのみ変更できます。"]}}],VC={proportional_band:["Proportional band","比例帯","A wider band reacts more gently. 0 is on/off control.","広いほど穏やかに反応します。0はON/OFF制御です。"],proportional_band_N:["Output {0} proportional band","OUT{0}比例帯","The proportional band for cooling.","冷却側の比例帯です。"],integral_time:["Integral time","積分時間","A shorter time removes a lasting error sooner.","短いほど定常偏差を早くなくします。"],derivative_time:["Derivative time","微分時間","A longer time brakes a fast change harder.","長いほど急な変化を強く抑えます。"],arw:["ARW","ARW","Limits the integral action, against overshoot.","積分動作を制限し、オーバシュートを抑えます。"],step_N_setpoint:["Step {0} setpoint","ステップ{0}の目標値","Where the step ends.","ステップの到達値です。"],step_N_time:["Step {0} time","ステップ{0}の時間","Its length, as H:MM:SS, or “hold” for no end.","長さをH:MM:SSで指定します。「hold」は無期限です。"],step_N_pid_block:["Step {0} PID block","ステップ{0}のPIDブロック","The PID settings that it uses.","このステップで使うPID設定です。"],step_N_wait:["Step {0} wait","ステップ{0}のウエイト","Whether the next step waits for the temperature.","温度が追いつくまで次のステップを待たせるかを選びます。"],wait_band:["Wait band","ウエイト値","How near the setpoint a wait ends.","ウエイトを終える、目標値との差です。"],repeat:["Repeats","繰り返し回数","How often the pattern runs again.","パターンを繰り返す回数です。"],link:["Link","パターンリンク","Whether the next pattern follows.","次のパターンへ続けるかを選びます。"],alarm_setpoint_N:["Event {0} alarm point","EV{0}警報動作点","Where the alarm acts in this pattern.","このパターンで警報が働く値です。"],alarm_setpoint_high_N:["Event {0} upper alarm point","EV{0}上限警報動作点","The upper one, for an alarm with separate limits.","上下限独立の警報の上限側です。"],time_signal_off_N:["Time signal {0} off time","タイムシグナル{0}のOFF時間","How long after the start the signal turns on.","開始から信号がオンになるまでの時間です。"],time_signal_on_N:["Time signal {0} on time","タイムシグナル{0}のON時間","How long it then stays on.","その後オンを続ける時間です。"]},LC={true:["Yes","はい"],false:["No","いいえ"],none:["None","なし"],stop:["Stop","停止"],continue:["Continue","続行"],hold:["Hold","ホールド"],run:["Run","運転"],advance:["Advance","アドバンス"],select_pattern:["Select a pattern","パターン選択"],direct_action:["Direct action","正動作"],pv:["Measured value (PV)","測定値 (PV)"],pvr:["Measured value (PVR)","測定値 (PVR)"],setpoint:["Setpoint (SV)","目標値 (SV)"],output:["Output (MV)","操作量 (MV)"],minutes:["Hours and minutes","時:分"],seconds:["Minutes and seconds","分:秒"],reverse:["Heating (reverse)","加熱 (逆動作)"],direct:["Cooling (direct)","冷却 (正動作)"],air:["Air","空冷"],oil:["Oil","油冷"],water:["Water","水冷"],energized:["Energized","励磁"],de_energized:["De-energized","非励磁"],unlocked:["Unlocked","ロックなし"],lock_N:["Lock {0}","ロック{0}"],steps:["Steps","ステップ"],steps_and_alarms:["Steps and alarm points","ステップと警報動作点"],high:["Above the setpoint","上限警報"],low:["Below the setpoint","下限警報"],high_low:["Off the setpoint","上下限警報"],high_low_separate:["Off the setpoint, separate limits","上下限独立警報"],in_band:["Near the setpoint","上下限範囲警報"],in_band_separate:["Near the setpoint, separate limits","上下限範囲独立警報"],absolute_high:["Above a fixed value","絶対値上限警報"],absolute_low:["Below a fixed value","絶対値下限警報"],high_standby:["Above the setpoint, with standby","待機付き上限警報"],low_standby:["Below the setpoint, with standby","待機付き下限警報"],high_low_standby:["Off the setpoint, with standby","待機付き上下限警報"],high_low_separate_standby:["Off the setpoint, separate limits, with standby","待機付き上下限独立警報"],heater_burnout:["Heater burnout","ヒータ断線警報"],loop_break:["Loop break","ループ異常警報"],time_signal:["Time signal","タイムシグナル"],auto_tuning:["During auto-tuning","AT中出力"],pattern_end:["Pattern end","パターンエンド"],communication:["Switched from Home Assistant","通信による出力"],running:["While running","RUN出力"],heat_cool:["Cooling output","加熱冷却制御出力"]};var PL=Object.assign({},VC,...I7.map(V=>V.settings)),eC=/^(pid|pattern)_(\d+)_(.+)/,BL=/^(\w+?)_(celsius|fahrenheit)(_tenths)?$/,RL=/^dc_(\d+)_(\d+)_(ma|v)$/,$L={pl2:"PL-II",pt100:"Pt100",jpt100:"JPt100"};function v9(V){return V.replace(/\d+/,"N")}function rC(V,L,C){let[H=C,e=C,r="",t=""]=L[v9(C)]??[],M={0:/\d+/.exec(C)?.[0]??""};return{label:s1(V.language,{en:H,ja:e},M),help:s1(V.language,{en:r,ja:t})}}function x9(V,L){return rC(V,PL,eC.exec(L)?.[3]??L)}function j7(V,L){let[,C,H=""]=eC.exec(L)??[];return[C&&s1(V.language,C==="pid"?z.pid:z.pattern,{number:H}),x9(V,L).label].filter(Boolean).join(" · ")}function n3(V,L,C=null){let H=String(L??"?"),[,e,r,t]=BL.exec(H)??[];if(e){let m=`${t?"0.1 ":""}${r==="celsius"?"°C":"°F"}`;return`${$L[e]??e.toUpperCase()}, ${m}`}let[,M,o,n]=RL.exec(H)??[];return n?`DC ${M}–${o} ${n==="ma"?"mA":"V"}`:typeof L=="number"?C?`${H} ${C}`:H:rC(V,LC,H).label}function W7(V,L){let C=Date.parse(L.created)/1e3,H=C?g2(V,C,{dateStyle:"medium",timeStyle:"short"}):s1(V.language,z.undated),e=s1(V.language,HC[L.reason]);return[L.other_controller,H,e].filter(Boolean).join(" · ")}var tC="panel-instruments-settings-review",U7="panel-instruments-settings-written",A3=class extends t1{constructor(){super(...arguments);this.stage="comparing";this.close=()=>this.dialog.close()}connectedCallback(){super.connectedCallback(),window.addEventListener("popstate",this.close),this.hasUpdated||this.compare()}disconnectedCallback(){super.disconnectedCallback(),window.removeEventListener("popstate",this.close)}willUpdate(){this.hass=document.querySelector("home-assistant")?.hass??this.hass}firstUpdated(){this.dialog.showModal()}render(){let{hass:C,review:H,stage:e,task:r}=this,t=e==="comparing"||e==="writing",M=H?.needs_standby&&H.running,o=e==="compared"&&H?.differences.length&&!M,n=E1(C,this.deviceId);return s`<dialog aria-labelledby="title" @close=${()=>this.remove()}>
      <h2 id="title" tabindex="-1" autofocus>
        ${this.say(r.edits?z.writeTitle:z.restoreTitle,{name:n})}
      </h2>
      <div class="body" tabindex="0" role="group" aria-labelledby="title">
        ${r.intro?s`<p>${r.intro}</p>`:c}
        ${r.backups?this.renderChoice(r.backups,t):c}
        ${H?this.renderReview(H):c}
      </div>
      <footer>
        ${t?s`<p id="stage" role="status">${this.say(z[e])}</p><progress aria-labelledby="stage"></progress>`:c}
        ${this.renderProblem()}
        ${e==="written"?C1("info",this.say(r.edits?z.written:z.restored)):c}
        ${M?C1("warning",this.say(e==="written"?z.isRunning:z.needsStandby)):c}
        <div class="row">
          <button ?hidden=${e!=="compared"||!!o} @click=${this.compare}>${this.say(z.compareAgain)}</button>
          <button @click=${this.close}>${this.say(o?g1.cancel:z.close)}</button>
          <button class="danger" ?hidden=${!o||!r.mayWrite} @click=${this.write}>
            ${this.say(r.edits?z.write:z.restore)}
          </button>
        </div>
      </footer>
    </dialog>`}renderChoice(C,H){let e=C.find(M=>M.backup_id===this.task.backupId),r=M=>{this.task.backupId=M.target.value,this.compare()},t=e?.other_controller;return s`<label>${this.say(z.backup)}
        <select ?disabled=${H} @change=${r}>
          ${C.map(M=>s`<option value=${M.backup_id} ?selected=${M===e}>${W7(this.hass,M)}</option>`)}
        </select>
      </label>
      ${t?C1("warning",this.say(z.otherController,{name:t})):c}
      ${e?.controller?c:C1("warning",this.say(z.unnamed))}`}renderReview({differences:C,resets:H=[],missing:e=[],rescales_patterns:r}){let t=e.map(n=>j7(this.hass,n)).join(", "),M=C.some(n=>n.new==="run"),o=C.length&&(!this.task.edits||H.length||r);return s`
      ${C.length?c:C1("info",this.say(z.same))}
      ${r?C1("warning",this.say(z.rescales)):c}
      ${M?C1("warning",this.say(z.mayStart)):c}
      ${t?C1("warning",this.say(z.leftAlone,{names:t})):c}
      ${this.renderTable(z.changes,C)}
      ${this.renderTable(z.resets,H)}
      <p class="muted" ?hidden=${!o||this.stage==="written"}>${this.say(z.backsUp)}</p>`}renderTable(C,H){let{hass:e}=this,r=this.say(C,{count:H.length}),t=M=>s`<tr>
      <th scope="row">${j7(e,M.name)}</th>
      <td>${n3(e,M.old,M.unit)}
        ${M.new===void 0?c:s`→ <b>${n3(e,M.new,M.unit)}</b>`}</td>
    </tr>`;return s`<section ?hidden=${!H.length}>
      <h3>${r}</h3>
      <table aria-label=${r}>${H.map(t)}</table>
    </section>`}get command(){let{edits:C,backupId:H}=this.task,e={device_id:this.deviceId,language:l2(this.hass.language)};return C?{type:"settings/write",settings:Object.fromEntries(C),...e}:{type:"settings/restore",backup_id:H,...e}}async compare(){this.stage="comparing",this.review=void 0;try{this.failure=void 0,this.review=await v1(this.hass,this.command)}catch(C){let H=p7(C)??"",e=this.task.edits?.has(H)?j7(this.hass,H):H;this.failure=(await f2(this.hass,C)).replace(H,()=>e)}this.stage="compared"}async write(){let C={...this.command,fingerprint:this.review?.fingerprint};this.stage="writing",this.renderRoot.querySelector("#title")?.focus();let H=await this.attempt(async()=>{this.review=await v1(this.hass,C)});H?this.task.edits?.clear():this.review=void 0,this.stage=H?"written":"compared",window.dispatchEvent(new CustomEvent(U7,{detail:this.deviceId})),!H&&!this.isConnected&&this.reopen()}reopen(){document.body.append(this),this.dialog.showModal()}};A3.styles=[i1,E0,Q`
      dialog { width: min(560px, 100vw - 16px); max-width: none; max-height: calc(100dvh - 16px); padding: 0; font-size: 14px; }
      dialog[open], .body, footer { display: flex; flex-direction: column; }
      h2 { padding: 20px 20px 8px; }
      .body { gap: 12px; padding: 4px 20px 16px; overflow-y: auto; }
      footer { gap: 8px; padding: 12px 20px; border-top: 1px solid var(--divider-color); }
      footer .row { justify-content: end; }
      progress { width: 100%; accent-color: var(--accent); }
      th, td { padding: 6px 0; overflow-wrap: normal; }
      th { color: inherit; font: inherit; }
      td { padding-inline-start: 12px; text-align: end; }
    `],h([E()],A3.prototype,"stage",2),h([E()],A3.prototype,"review",2),h([A5("dialog")],A3.prototype,"dialog",2);X(tC,A3);function z7(V,L,C){document.body.append(Object.assign(document.createElement(tC),{hass:V,deviceId:L,task:C}))}var d3=class extends t1{constructor(){super(...arguments);this.reload=C=>{C.detail===this.deviceId&&this.load()}}connectedCallback(){super.connectedCallback(),window.addEventListener(U7,this.reload)}disconnectedCallback(){super.disconnectedCallback(),window.removeEventListener(U7,this.reload)}firstUpdated(){this.load()}request(C,H={}){let e={device_id:this.deviceId,language:l2(this.hass.language)};return v1(this.hass,{type:`settings/${C}`,...e,...H})}};h([J({attribute:!1})],d3.prototype,"deviceId",2);var FL=[1,2,3,4,5,6,7,8,9,10],MC=new Map,l3=class extends d3{constructor(){super(...arguments);this.mayWrite=!1;this.read={};this.shown={}}get edits(){let C=MC.get(this.deviceId)??new Map;return MC.set(this.deviceId,C),C}load(){this.read={};for(let C of["general",...Object.values(this.shown)])this.readGroup(C)}readGroup(C){this.attempt(async()=>{let H=await this.request("read",{group:C});this.read={...this.read,[C]:H}})}render(){let{edits:C}=this,H=()=>z7(this.hass,this.deviceId,{edits:C,mayWrite:this.mayWrite}),e=()=>{C.clear(),this.requestUpdate()};return s`<div class="row">
        <h3 class="grow">${this.say(z.settings)}</h3>
        <button class="plain" @click=${this.load}>${this.say(z.readAgain)}</button>
      </div>
      <p class="muted">${this.say(z.assumedHelp)}</p>
      ${this.renderProblem()}
      ${I7.map(({title:r,settings:t})=>this.renderGroup(r,t))}
      ${this.renderNumbered("pid",z.pids)}
      ${this.renderNumbered("pattern",z.patterns)}
      <div class="row pending" ?hidden=${!C.size}>
        <button @click=${e}>${this.say(z.discard)}</button>
        <button class="primary" @click=${H}>${this.say(z.review,{count:C.size})}</button>
      </div>`}renderGroup(C,H){let e=Object.keys(H),r=({name:o})=>e.indexOf(v9(o)),t=({name:o})=>Number(/\d/.exec(o)?.[0]??9),M=this.read.general?.filter(o=>r(o)>=0).sort((o,n)=>t(o)-t(n)||r(o)-r(n));return s`<details ?hidden=${M?.length===0}>
      <summary>${this.say(C)}</summary>${this.renderSettings(M)}
    </details>`}renderNumbered(C,H){let e=this.shown[C],r=t=>{this.shown={...this.shown,[C]:t},this.readGroup(t)};return s`<details @toggle=${()=>e??r(`${C}_1`)}>
      <summary>${this.say(H)}</summary>
      <select aria-label=${this.say(H)} @change=${t=>r(t.target.value)}>
        ${FL.map(t=>s`<option value="${C}_${t}">${this.say(z[C],{number:t})}</option>`)}
      </select>
      ${this.renderSettings(this.read[e??""])}
    </details>`}renderSettings(C){return C?C.map(H=>this.renderSetting(H)):this.failure?c:s`<p class="muted">${this.say(g1.loading)}</p>`}renderSetting(C){let{name:H,value:e,unit:r}=C,{label:t,help:M}=x9(this.hass,H),o=this.edits.has(H);return s`<div class="setting ${o?"edited":""}">
      <div class="about">
        <label for=${H}>${t}</label>
        ${C.assumed?s`<span class="assumed">${this.say(z.assumed)}</span>`:c}
        <p class="muted" id="${H}-help">${M}</p>
        <p ?hidden=${!o}>${this.say(z.was,{value:n3(this.hass,e,r)})}</p>
      </div>
      <div class="value">${e===null?this.say(z.missing):this.renderField(C,e)}</div>
    </div>`}renderField({name:C,unit:H,choices:e,fixed:r},t){if(r||!this.mayWrite)return s`<output id=${C}>${n3(this.hass,t,H)}</output>`;let M=String(this.edits.get(C)??t),o=l=>{let{value:p}=l.target;p===String(t)?this.edits.delete(C):this.edits.set(C,p),this.requestUpdate()},n=typeof t=="boolean"?["false","true"]:e;if(!n)return s`<input id=${C} aria-describedby="${C}-help" autocomplete="off" .value=${o2(M)} @input=${o} />${H}`;let m=[...new Set([...n,String(t)])];return s`<select id=${C} aria-describedby="${C}-help" @change=${o}>
      ${m.map(l=>s`<option value=${l} .selected=${o2(l===M)}>${n3(this.hass,l)}</option>`)}
    </select>`}};l3.styles=[i1,Q`
      :host { display: flex; flex-direction: column; gap: 8px; }
      details { border-bottom: 1px solid var(--divider-color); }
      summary { padding: 8px 0 14px; cursor: pointer; }
      .setting { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 16px; padding: 8px; border-radius: 8px; }
      .setting.edited { background: color-mix(in srgb, var(--primary-color) 10%, transparent); }
      .about { flex: 1 1 220px; }
      .about label { display: inline; color: inherit; font-size: 14px; font-weight: 500; }
      .about p, .assumed { font-size: 13px; }
      .assumed { margin-inline-start: 6px; color: var(--caution); white-space: nowrap; }
      .value { display: flex; flex: 0 1 240px; align-items: center; gap: 6px; min-width: 0; }
      .value input { width: 120px; }
      .value select { width: 100%; }
      .pending { position: sticky; bottom: 0; justify-content: end; padding: 8px 0; background: var(--surface); }
    `],h([J({attribute:!1})],l3.prototype,"mayWrite",2),h([E()],l3.prototype,"read",2),h([E()],l3.prototype,"shown",2);X("panel-instruments-settings-form",l3);var EL=4e5,_L={shinko:"Shinko",modbus_ascii:"Modbus ASCII",modbus_rtu:"Modbus RTU"},s3=class extends d3{constructor(){super(...arguments);this.isBusy=!1}load(){return this.attempt(async()=>{this.list=await this.request("backups")})}render(){let{hass:C,list:H,isBusy:e}=this,r=H?.backups.filter(M=>M.own)??[],t=!!H?.may_write;return s`
      <panel-instruments-settings-form .hass=${C} .deviceId=${this.deviceId} .mayWrite=${t}></panel-instruments-settings-form>
      <h3>${this.say(z.backups)}</h3>
      <div class="row">
        <button ?disabled=${e} @click=${()=>this.add("back_up")}>${this.say(z.backUp)}</button>
        <button ?hidden=${!C.user?.is_admin} ?disabled=${e} @click=${()=>this.picker.click()}>${this.say(z.upload)}</button>
        <button ?hidden=${!t||!H?.backups.length} @click=${this.replaceController}>${this.say(z.replace)}</button>
        <input type="file" hidden @change=${this.upload} />
      </div>
      <progress ?hidden=${!e} aria-label=${this.say(z.comparing)}></progress>
      ${this.renderProblem()}
      <p class="muted" ?hidden=${!H||r.length>0}>${this.say(z.noBackups)}</p>
      <ul>${r.map((M,o)=>this.renderBackup(M,o===0))}</ul>`}renderBackup(C,H){let e=H&&C.reason==="before_restore",r=C.missing.length;return s`<li class="row">
      <div class="grow">
        <p>${W7(this.hass,C)}</p>
        ${r?s`<p class="muted">${this.say(z.lacks,{count:r})}</p>`:c}
        ${C.saved?c:s`<p class="error">${this.say(z.notSaved)}</p>`}
      </div>
      <div class="row">
        <button class="plain" @click=${()=>this.download(C)}>${this.say(z.download)}</button>
        <button class="plain" ?hidden=${!this.hass.user?.is_admin} @click=${()=>this.compare(C.backup_id)}>
          ${this.say(e?z.undo:z.compare)}
        </button>
      </div>
    </li>`}compare(C,H){let{backups:e,may_write:r=!1}=this.list??{};z7(this.hass,this.deviceId,{backups:e,backupId:C,intro:H,mayWrite:r})}replaceController(){if(!this.list)return;let{backups:C,protocol:H,address:e}=this.list,r=C.find(M=>!M.other_controller&&M.own&&M.reason!=="before_restore"),t=this.say(z.replaceHelp,{protocol:_L[H]??H,address:e});this.compare((r??C.find(M=>M.own)??C[0])?.backup_id,t)}async add(C,H){let e;return this.isBusy=!0,await this.attempt(async()=>{e=await this.request(C,H)})&&await this.load(),this.isBusy=!1,e?.backup_id}async upload(){let C=this.picker.files?.[0];if(C){if(C.size>EL)this.failure=this.say(z.tooLarge);else{let H=new Uint8Array(await C.arrayBuffer()),e=new TextDecoder(H[0]===255?"utf-16le":"utf-8").decode(H),r=await this.add("upload",{file:e});r&&this.compare(r)}this.picker.value=""}}download({backup_id:C,controller:H,created:e}){this.attempt(async()=>{let r=await v1(this.hass,{type:"settings/download",backup_id:C}),t=new Blob([JSON.stringify(r,null,2)],{type:"application/json"}),M=H??E1(this.hass,this.deviceId),o=document.createElement("a");o.href=URL.createObjectURL(t),o.download=`${`${M} ${e.slice(0,10)}`.trim()}.json`,o.click(),setTimeout(()=>URL.revokeObjectURL(o.href),6e4)})}};s3.styles=[i1,Q`
      :host { display: flex; flex-direction: column; gap: 12px; }
      ul { padding: 0; list-style: none; }
      li { padding: 6px 0; border-top: 1px solid var(--divider-color); }
      li .grow { flex-basis: 240px; overflow-wrap: anywhere; }
      progress { width: 100%; accent-color: var(--accent); }
    `],h([E()],s3.prototype,"list",2),h([E()],s3.prototype,"isBusy",2),h([A5("input")],s3.prototype,"picker",2);X("panel-instruments-settings",s3);var DL="uplot",NL="u-hz",IL="u-vt",jL="u-title",WL="u-wrap",UL="u-under",zL="u-over",GL="u-axis",v3="u-off",QL="u-select",qL="u-cursor-x",KL="u-cursor-y",YL="u-cursor-pt",XL="u-legend",JL="u-live",Ce="u-inline",He="u-series",Ve="u-marker",iC="u-label",Le="u-value",U0="width",z0="height";var oC="bottom",V0="left",u9="right",F9="#000",aC=F9+"0",c9="mousemove",nC="mousedown",Z9="mouseup",AC="mouseenter",dC="mouseleave",lC="dblclick",ee="resize",re="scroll",sC="change",Y7="dppxchange",E9="--",o0=typeof window<"u",O9=o0?document:null,e0=o0?window:null,te=o0?navigator:null,h1,G7;function y9(){let V=devicePixelRatio;h1!=V&&(h1=V,G7&&b9(sC,G7,y9),G7=matchMedia(`(min-resolution: ${h1-.001}dppx) and (max-resolution: ${h1+.001}dppx)`),x3(sC,G7,y9),e0.dispatchEvent(new CustomEvent(Y7)))}function T2(V,L){if(L!=null){let C=V.classList;!C.contains(L)&&C.add(L)}}function w9(V,L){let C=V.classList;C.contains(L)&&C.remove(L)}function _1(V,L,C){V.style[L]=C+"px"}function C5(V,L,C,H){let e=O9.createElement(V);return L!=null&&T2(e,L),C?.insertBefore(e,H),e}function j2(V,L){return C5("div",V,L)}var pC=new WeakMap;function l5(V,L,C,H,e){let r="translate("+L+"px,"+C+"px)",t=pC.get(V);r!=t&&(V.style.transform=r,pC.set(V,r),L<0||C<0||L>H||C>e?T2(V,v3):w9(V,v3))}var mC=new WeakMap;function vC(V,L,C){let H=L+C,e=mC.get(V);H!=e&&(mC.set(V,H),V.style.background=L,V.style.borderColor=C)}var xC=new WeakMap;function uC(V,L,C,H){let e=L+""+C,r=xC.get(V);e!=r&&(xC.set(V,e),V.style.height=C+"px",V.style.width=L+"px",V.style.marginLeft=H?-L/2+"px":0,V.style.marginTop=H?-C/2+"px":0)}var _9={passive:!0},Me={..._9,capture:!0};function x3(V,L,C,H){L.addEventListener(V,C,H?Me:_9)}function b9(V,L,C,H){L.removeEventListener(V,C,_9)}o0&&y9();function H5(V,L,C,H){let e;C=C||0,H=H||L.length-1;let r=H<=2147483647;for(;H-C>1;)e=r?C+H>>1:P2((C+H)/2),L[e]<V?C=e:H=e;return V-L[C]<=L[H]-V?C:H}function QC(V){return(C,H,e)=>{let r=-1,t=-1;for(let M=H;M<=e;M++)if(V(C[M])){r=M;break}for(let M=e;M>=H;M--)if(V(C[M])){t=M;break}return[r,t]}}var qC=V=>V!=null,KC=V=>V!=null&&V>0,C4=QC(qC),ie=QC(KC);function oe(V,L,C,H=0,e=!1){let r=e?ie:C4,t=e?KC:qC;[L,C]=r(V,L,C);let M=V[L],o=V[L];if(L>-1)if(H==1)M=V[L],o=V[C];else if(H==-1)M=V[C],o=V[L];else for(let n=L;n<=C;n++){let m=V[n];t(m)&&(m<M?M=m:m>o&&(o=m))}return[M??T1,o??-T1]}function H4(V,L,C,H){let e=SC(V),r=SC(L);V==L&&(e==-1?(V*=C,L/=C):(V/=C,L*=C));let t=C==10?S5:YC,M=e==1?P2:W2,o=r==1?W2:P2,n=M(t(C2(V))),m=o(t(C2(L))),l=r0(C,n),p=r0(C,m);return C==10&&(n<0&&(l=P1(l,-n)),m<0&&(p=P1(p,-m))),H||C==2?(V=l*e,L=p*r):(V=HH(V,l),L=V4(L,p)),[V,L]}function D9(V,L,C,H){let e=H4(V,L,C,H);return V==0&&(e[0]=0),L==0&&(e[1]=0),e}var N9=.1,cC={mode:3,pad:N9},Q0={pad:0,soft:null,mode:0},ae={min:Q0,max:Q0};function X7(V,L,C,H){return L4(C)?ZC(V,L,C):(Q0.pad=C,Q0.soft=H?0:null,Q0.mode=H?3:0,ZC(V,L,ae))}function Z1(V,L){return V??L}function ne(V,L,C){for(L=Z1(L,0),C=Z1(C,V.length-1);L<=C;){if(V[L]!=null)return!0;L++}return!1}function ZC(V,L,C){let H=C.min,e=C.max,r=Z1(H.pad,0),t=Z1(e.pad,0),M=Z1(H.hard,-T1),o=Z1(e.hard,T1),n=Z1(H.soft,T1),m=Z1(e.soft,-T1),l=Z1(H.mode,0),p=Z1(e.mode,0),Z=L-V,f=S5(Z),w=c2(C2(V),C2(L)),_=S5(w),K=C2(_-f);(Z<1e-24||K>10)&&(Z=0,(V==0||L==0)&&(Z=1e-24,l==2&&n!=T1&&(r=0),p==2&&m!=-T1&&(t=0)));let y=Z||w||1e3,q=S5(y),b=r0(10,P2(q)),o1=y*(Z==0?V==0?.1:1:r),$=P1(HH(V-o1,b/10),24),n1=V>=n&&(l==1||l==3&&$<=n||l==2&&$>=n)?n:T1,e1=c2(M,$<n1&&V>=n1?n1:V5(n1,$)),l1=y*(Z==0?L==0?.1:1:t),L1=P1(V4(L+l1,b/10),24),k=L<=m&&(p==1||p==3&&L1>=m||p==2&&L1<=m)?m:-T1,M1=V5(o,L1>k&&L<=k?k:c2(k,L1));return e1==M1&&e1==0&&(M1=100),[e1,M1]}var Ae=new Intl.NumberFormat(o0?te.language:"en-US"),I9=V=>Ae.format(V),B2=Math,K7=B2.PI,C2=B2.abs,P2=B2.floor,J1=B2.round,W2=B2.ceil,V5=B2.min,c2=B2.max,r0=B2.pow,SC=B2.sign,S5=B2.log10,YC=B2.log2,de=(V,L=1)=>B2.sinh(V)*L,S9=(V,L=1)=>B2.asinh(V/L),T1=1/0;function hC(V){return(S5((V^V>>31)-(V>>31))|0)+1}function k9(V,L,C){return V5(c2(V,L),C)}function XC(V){return typeof V=="function"}function p1(V){return XC(V)?V:()=>V}var le=()=>{},JC=V=>V,CH=(V,L)=>L,se=V=>null,fC=V=>!0,gC=(V,L)=>V==L,pe=/\.\d*?(?=9{6,}|0{6,})/gm,u3=V=>{if(LH(V)||N5.has(V))return V;let L=`${V}`,C=L.match(pe);if(C==null)return V;let H=C[0].length-1;if(L.indexOf("e-")!=-1){let[e,r]=L.split("e");return+`${u3(e)}e${r}`}return P1(V,H)};function p3(V,L){return u3(P1(u3(V/L))*L)}function V4(V,L){return u3(W2(u3(V/L))*L)}function HH(V,L){return u3(P2(u3(V/L))*L)}function P1(V,L=0){if(LH(V))return V;let C=10**L,H=V*C*(1+Number.EPSILON);return J1(H)/C}var N5=new Map;function VH(V){return((""+V).split(".")[1]||"").length}function K0(V,L,C,H){let e=[],r=H.map(VH);for(let t=L;t<C;t++){let M=C2(t),o=P1(r0(V,t),M);for(let n=0;n<H.length;n++){let m=V==10?+`${H[n]}e${t}`:H[n]*o,l=(t>=0?0:M)+(t>=r[n]?0:r[n]),p=V==10?m:P1(m,l);e.push(p),N5.set(p,l)}}return e}var q0={},j9=[],t0=[null,null],D5=Array.isArray,LH=Number.isInteger,me=V=>V===void 0;function OC(V){return typeof V=="string"}function L4(V){let L=!1;if(V!=null){let C=V.constructor;L=C==null||C==Object}return L}function ve(V){return V!=null&&typeof V=="object"}var xe=Object.getPrototypeOf(Uint8Array),eH="__proto__";function M0(V,L=L4){let C;if(D5(V)){let H=V.find(e=>e!=null);if(D5(H)||L(H)){C=Array(V.length);for(let e=0;e<V.length;e++)C[e]=M0(V[e],L)}else C=V.slice()}else if(V instanceof xe)C=V.slice();else if(L(V)){C={};for(let H in V)H!=eH&&(C[H]=M0(V[H],L))}else C=V;return C}function q1(V){let L=arguments;for(let C=1;C<L.length;C++){let H=L[C];for(let e in H)e!=eH&&(L4(V[e])?q1(V[e],M0(H[e])):V[e]=M0(H[e]))}return V}var ue=0,ce=1,Ze=2;function Se(V,L,C){for(let H=0,e,r=-1;H<L.length;H++){let t=L[H];if(t>r){for(e=t-1;e>=0&&V[e]==null;)V[e--]=null;for(e=t+1;e<C&&V[e]==null;)V[r=e++]=null}}}function he(V,L){if(Oe(V)){let t=V[0].slice();for(let M=1;M<V.length;M++)t.push(...V[M].slice(1));return ye(t[0])||(t=ge(t)),t}let C=new Set;for(let t=0;t<V.length;t++){let o=V[t][0],n=o.length;for(let m=0;m<n;m++)C.add(o[m])}let H=[Array.from(C).sort((t,M)=>t-M)],e=H[0].length,r=new Map;for(let t=0;t<e;t++)r.set(H[0][t],t);for(let t=0;t<V.length;t++){let M=V[t],o=M[0];for(let n=1;n<M.length;n++){let m=M[n],l=Array(e).fill(void 0),p=L?L[t][n]:ce,Z=[];for(let f=0;f<m.length;f++){let w=m[f],_=r.get(o[f]);w===null?p!=ue&&(l[_]=w,p==Ze&&Z.push(_)):l[_]=w}Se(l,Z,e),H.push(l)}}return H}var fe=typeof queueMicrotask>"u"?V=>Promise.resolve().then(V):queueMicrotask;function ge(V){let L=V[0],C=L.length,H=Array(C);for(let r=0;r<H.length;r++)H[r]=r;H.sort((r,t)=>L[r]-L[t]);let e=[];for(let r=0;r<V.length;r++){let t=V[r],M=Array(C);for(let o=0;o<C;o++)M[o]=t[H[o]];e.push(M)}return e}function Oe(V){let L=V[0][0],C=L.length;for(let H=1;H<V.length;H++){let e=V[H][0];if(e.length!=C)return!1;if(e!=L){for(let r=0;r<C;r++)if(e[r]!=L[r])return!1}}return!0}function ye(V,L=100){let C=V.length;if(C<=1)return!0;let H=0,e=C-1;for(;H<=e&&V[H]==null;)H++;for(;e>=H&&V[e]==null;)e--;if(e<=H)return!0;let r=c2(1,P2((e-H+1)/L));for(let t=V[H],M=H+r;M<=e;M+=r){let o=V[M];if(o!=null){if(o<=t)return!1;t=o}}return!0}var rH=["January","February","March","April","May","June","July","August","September","October","November","December"],tH=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];function MH(V){return V.slice(0,3)}var we=tH.map(MH),be=rH.map(MH),ke={MMMM:rH,MMM:be,WWWW:tH,WWW:we};function W0(V){return(V<10?"0":"")+V}function Te(V){return(V<10?"00":V<100?"0":"")+V}var Pe={YYYY:V=>V.getFullYear(),YY:V=>(V.getFullYear()+"").slice(2),MMMM:(V,L)=>L.MMMM[V.getMonth()],MMM:(V,L)=>L.MMM[V.getMonth()],MM:V=>W0(V.getMonth()+1),M:V=>V.getMonth()+1,DD:V=>W0(V.getDate()),D:V=>V.getDate(),WWWW:(V,L)=>L.WWWW[V.getDay()],WWW:(V,L)=>L.WWW[V.getDay()],HH:V=>W0(V.getHours()),H:V=>V.getHours(),h:V=>{let L=V.getHours();return L==0?12:L>12?L-12:L},AA:V=>V.getHours()>=12?"PM":"AM",aa:V=>V.getHours()>=12?"pm":"am",a:V=>V.getHours()>=12?"p":"a",mm:V=>W0(V.getMinutes()),m:V=>V.getMinutes(),ss:V=>W0(V.getSeconds()),s:V=>V.getSeconds(),fff:V=>Te(V.getMilliseconds())};function W9(V,L){L=L||ke;let C=[],H=/\{([a-z]+)\}|[^{]+/gi,e;for(;e=H.exec(V);)C.push(e[0][0]=="{"?Pe[e[1]]:e[0]);return r=>{let t="";for(let M=0;M<C.length;M++)t+=typeof C[M]=="string"?C[M]:C[M](r,L);return t}}var Be=new Intl.DateTimeFormat().resolvedOptions().timeZone;function Re(V,L){let C;return L=="UTC"||L=="Etc/UTC"?C=new Date(+V+V.getTimezoneOffset()*6e4):L==Be?C=V:(C=new Date(V.toLocaleString("en-US",{timeZone:L})),C.setMilliseconds(V.getMilliseconds())),C}var iH=V=>V%1==0,J7=[1,2,2.5,5],$e=K0(10,-32,0,J7),oH=K0(10,0,32,J7),Fe=oH.filter(iH),m3=$e.concat(oH),U9=`
`,aH="{YYYY}",yC=U9+aH,nH="{M}/{D}",G0=U9+nH,Q7=G0+"/{YY}",AH="{aa}",Ee="{h}:{mm}",L0=Ee+AH,wC=U9+L0,bC=":{ss}",y1=null;function dH(V){let L=V*1e3,C=L*60,H=C*60,e=H*24,r=e*30,t=e*365,o=(V==1?K0(10,0,3,J7).filter(iH):K0(10,-3,0,J7)).concat([L,L*5,L*10,L*15,L*30,C,C*5,C*10,C*15,C*30,H,H*2,H*3,H*4,H*6,H*8,H*12,e,e*2,e*3,e*4,e*5,e*6,e*7,e*8,e*9,e*10,e*15,r,r*2,r*3,r*4,r*6,t,t*2,t*5,t*10,t*25,t*50,t*100]),n=[[t,aH,y1,y1,y1,y1,y1,y1,1],[e*28,"{MMM}",yC,y1,y1,y1,y1,y1,1],[e,nH,yC,y1,y1,y1,y1,y1,1],[H,"{h}"+AH,Q7,y1,G0,y1,y1,y1,1],[C,L0,Q7,y1,G0,y1,y1,y1,1],[L,bC,Q7+" "+L0,y1,G0+" "+L0,y1,wC,y1,1],[V,bC+".{fff}",Q7+" "+L0,y1,G0+" "+L0,y1,wC,y1,1]];function m(l){return(p,Z,f,w,_,K)=>{let y=[],q=_>=t,b=_>=r&&_<t,o1=l(f),$=P1(o1*V,3),n1=h9(o1.getFullYear(),q?0:o1.getMonth(),b||q?1:o1.getDate()),e1=P1(n1*V,3);if(b||q){let l1=b?_/r:0,L1=q?_/t:0,k=$==e1?$:P1(h9(n1.getFullYear()+L1,n1.getMonth()+l1,1)*V,3),M1=new Date(J1(k/V)),I=M1.getFullYear(),H1=M1.getMonth();for(let G=0;k<=w;G++){let m1=h9(I+L1*G,H1+l1*G,1),U=m1-l(P1(m1*V,3));k=P1((+m1+U)*V,3),k<=w&&y.push(k)}}else{let l1=_>=e?e:_,L1=P2(f)-P2($),k=e1+L1+V4($-e1,l1);y.push(k);let M1=l(k),I=M1.getHours()+M1.getMinutes()/C+M1.getSeconds()/H,H1=_/H,G=p.axes[Z]._space,m1=K/G;for(;k=P1(k+_,V==1?0:3),!(k>w);)if(H1>1){let U=P2(P1(I+H1,6))%24,x1=l(k).getHours()-U;x1>1&&(x1=-1),k-=x1*H,I=(I+H1)%24;let b1=y[y.length-1];P1((k-b1)/_,3)*m1>=.7&&y.push(k)}else y.push(k)}return y}}return[o,n,m]}var[_e,De,Ne]=dH(1),[Ie,je,We]=dH(.001);K0(2,-53,53,[1]);function kC(V,L){return V.map(C=>C.map((H,e)=>e==0||e==8||H==null?H:L(e==1||C[8]==0?H:C[1]+H)))}function TC(V,L){return(C,H,e,r,t)=>{let M=L.find(f=>t>=f[0])||L[L.length-1],o,n,m,l,p,Z;return H.map(f=>{let w=V(f),_=w.getFullYear(),K=w.getMonth(),y=w.getDate(),q=w.getHours(),b=w.getMinutes(),o1=w.getSeconds(),$=_!=o&&M[2]||K!=n&&M[3]||y!=m&&M[4]||q!=l&&M[5]||b!=p&&M[6]||o1!=Z&&M[7]||M[1];return o=_,n=K,m=y,l=q,p=b,Z=o1,$(w)})}}function Ue(V,L){let C=W9(L);return(H,e,r,t,M)=>e.map(o=>C(V(o)))}function h9(V,L,C){return new Date(V,L,C)}function PC(V,L){return L(V)}var ze="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";function BC(V,L){return(C,H,e,r)=>r==null?E9:L(V(H))}function Ge(V,L){let C=V.series[L];return C.width?C.stroke(V,L):C.points.width?C.points.stroke(V,L):null}function Qe(V,L){return V.series[L].fill(V,L)}var qe={show:!0,live:!0,isolate:!1,mount:le,markers:{show:!0,width:2,stroke:Ge,fill:Qe,dash:"solid"},idx:null,idxs:null,values:[]};function Ke(V,L){let C=V.cursor.points,H=j2(),e=C.size(V,L);_1(H,U0,e),_1(H,z0,e);let r=e/-2;_1(H,"marginLeft",r),_1(H,"marginTop",r);let t=C.width(V,L,e);return t&&_1(H,"borderWidth",t),H}function Ye(V,L){let C=V.series[L].points;return C._fill||C._stroke}function Xe(V,L){let C=V.series[L].points;return C._stroke||C._fill}function Je(V,L){return V.series[L].points.size}var f9=[0,0];function Cr(V,L,C){return f9[0]=L,f9[1]=C,f9}function q7(V,L,C,H=!0){return e=>{e.button==0&&(!H||e.target==L)&&C(e)}}function g9(V,L,C,H=!0){return e=>{(!H||e.target==L)&&C(e)}}var Hr={show:!0,x:!0,y:!0,lock:!1,move:Cr,points:{one:!1,show:Ke,size:Je,width:0,stroke:Xe,fill:Ye},bind:{mousedown:q7,mouseup:q7,click:q7,dblclick:q7,mousemove:g9,mouseleave:g9,mouseenter:g9},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(V,L)=>{L.stopPropagation(),L.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(V,L,C,H,e)=>H-e,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},lH={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},z9=q1({},lH,{filter:CH}),sH=q1({},z9,{size:10}),pH=q1({},lH,{show:!1}),G9='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',mH="bold "+G9,vH=1.5,RC={show:!0,scale:"x",stroke:F9,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:mH,side:2,grid:z9,ticks:sH,border:pH,font:G9,lineGap:vH,rotate:0},Vr="Value",Lr="Time",$C={show:!0,scale:"x",auto:!1,sorted:1,min:T1,max:-T1,idxs:[]};function er(V,L,C,H,e){return L.map(r=>r==null?"":I9(r))}function rr(V,L,C,H,e,r,t){let M=[],o=N5.get(e)||0;C=t?C:P1(V4(C,e),o);for(let n=C;n<=H;n=P1(n+e,o))M.push(Object.is(n,-0)?0:n);return M}function T9(V,L,C,H,e,r,t){let M=[],o=V.scales[V.axes[L].scale].log,n=o==10?S5:YC,m=P2(n(C));e=r0(o,m),o==10&&(e=m3[H5(e,m3)]);let l=C,p=e*o;o==10&&(p=m3[H5(p,m3)]);do M.push(l),l=l+e,o==10&&!N5.has(l)&&(l=P1(l,N5.get(e))),l>=p&&(e=l,p=e*o,o==10&&(p=m3[H5(p,m3)]));while(l<=H);return M}function tr(V,L,C,H,e,r,t){let o=V.scales[V.axes[L].scale].asinh,n=H>o?T9(V,L,c2(o,C),H,e):[o],m=H>=0&&C<=0?[0]:[];return(C<-o?T9(V,L,c2(o,-H),-C,e):[o]).reverse().map(p=>-p).concat(m,n)}var xH=/./,Mr=/[12357]/,ir=/[125]/,FC=/1/,P9=(V,L,C,H)=>V.map((e,r)=>L==4&&e==0||r%H==0&&C.test(e.toExponential()[e<0?1:0])?e:null);function or(V,L,C,H,e){let r=V.axes[C],t=r.scale,M=V.scales[t],o=V.valToPos,n=r._space,m=o(10,t),l=o(9,t)-m>=n?xH:o(7,t)-m>=n?Mr:o(5,t)-m>=n?ir:FC;if(l==FC){let p=C2(o(1,t)-m);if(p<n)return P9(L.slice().reverse(),M.distr,l,W2(n/p)).reverse()}return P9(L,M.distr,l,1)}function ar(V,L,C,H,e){let r=V.axes[C],t=r.scale,M=r._space,o=V.valToPos,n=C2(o(1,t)-o(2,t));return n<M?P9(L.slice().reverse(),3,xH,W2(M/n)).reverse():L}function nr(V,L,C,H){return H==null?E9:L==null?"":I9(L)}var EC={show:!0,scale:"y",stroke:F9,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:mH,side:3,grid:z9,ticks:sH,border:pH,font:G9,lineGap:vH,rotate:0};function Ar(V,L){let C=3+(V||1)*2;return P1(C*L,3)}function dr(V,L){let{scale:C,idxs:H}=V.series[0],e=V._data[0],r=V.valToPos(e[H[0]],C,!0),t=V.valToPos(e[H[1]],C,!0),M=C2(t-r),o=V.series[L],n=M/(o.points.space*h1);return H[1]-H[0]<=n}var _C={scale:null,auto:!0,sorted:0,min:T1,max:-T1},uH=(V,L,C,H,e)=>e,DC={show:!0,auto:!0,sorted:0,gaps:uH,alpha:1,facets:[q1({},_C,{scale:"x"}),q1({},_C,{scale:"y"})]},NC={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:uH,alpha:1,points:{show:dr,filter:null},values:null,min:T1,max:-T1,idxs:[],path:null,clip:null};function lr(V,L,C,H,e){return C/10}var cH={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},sr=q1({},cH,{time:!1,ori:1}),IC={};function ZH(V,L){let C=IC[V];return C||(C={key:V,plots:[],sub(H){C.plots.push(H)},unsub(H){C.plots=C.plots.filter(e=>e!=H)},pub(H,e,r,t,M,o,n){for(let m=0;m<C.plots.length;m++)C.plots[m]!=e&&C.plots[m].pub(H,e,r,t,M,o,n)}},V!=null&&(IC[V]=C)),C}var i0=1,B9=2;function c3(V,L,C){let H=V.mode,e=V.series[L],r=H==2?V._data[L]:V._data,t=V.scales,M=V.bbox,o=r[0],n=H==2?r[1]:r[L],m=H==2?t[e.facets[0].scale]:t[V.series[0].scale],l=H==2?t[e.facets[1].scale]:t[e.scale],p=M.left,Z=M.top,f=M.width,w=M.height,_=V.valToPosH,K=V.valToPosV;return m.ori==0?C(e,o,n,m,l,_,K,p,Z,f,w,r4,a0,M4,hH,gH):C(e,o,n,m,l,K,_,Z,p,w,f,t4,n0,K9,fH,OH)}function Q9(V,L){let C=0,H=0,e=Z1(V.bands,j9);for(let r=0;r<e.length;r++){let t=e[r];t.series[0]==L?C=t.dir:t.series[1]==L&&(t.dir==1?H|=1:H|=2)}return[C,H==1?-1:H==2?1:H==3?2:0]}function pr(V,L,C,H,e){let r=V.mode,t=V.series[L],M=r==2?t.facets[1].scale:t.scale,o=V.scales[M];return e==-1?o.min:e==1?o.max:o.distr==3?o.dir==1?o.min:o.max:0}function h5(V,L,C,H,e,r){return c3(V,L,(t,M,o,n,m,l,p,Z,f,w,_)=>{let K=t.pxRound,y=n.dir*(n.ori==0?1:-1),q=n.ori==0?a0:n0,b,o1;y==1?(b=C,o1=H):(b=H,o1=C);let $=K(l(M[b],n,w,Z)),n1=K(p(o[b],m,_,f)),e1=K(l(M[o1],n,w,Z)),l1=K(p(r==1?m.max:m.min,m,_,f)),L1=new Path2D(e);return q(L1,e1,l1),q(L1,$,l1),q(L1,$,n1),L1})}function e4(V,L,C,H,e,r){let t=null;if(V.length>0){t=new Path2D;let M=L==0?M4:K9,o=C;for(let l=0;l<V.length;l++){let p=V[l];if(p[1]>p[0]){let Z=p[0]-o;Z>0&&M(t,o,H,Z,H+r),o=p[1]}}let n=C+e-o,m=10;n>0&&M(t,o,H-m/2,n,H+r+m)}return t}function mr(V,L,C){let H=V[V.length-1];H&&H[0]==L?H[1]=C:V.push([L,C])}function q9(V,L,C,H,e,r,t){let M=[],o=V.length;for(let n=e==1?C:H;n>=C&&n<=H;n+=e)if(L[n]===null){let l=n,p=n;if(e==1)for(;++n<=H&&L[n]===null;)p=n;else for(;--n>=C&&L[n]===null;)p=n;let Z=r(V[l]),f=p==l?Z:r(V[p]),w=l-e;Z=t<=0&&w>=0&&w<o?r(V[w]):Z;let K=p+e;f=t>=0&&K>=0&&K<o?r(V[K]):f,f>=Z&&M.push([Z,f])}return M}function jC(V){return V==0?JC:V==1?J1:L=>p3(L,V)}function SH(V){let L=V==0?r4:t4,C=V==0?(e,r,t,M,o,n)=>{e.arcTo(r,t,M,o,n)}:(e,r,t,M,o,n)=>{e.arcTo(t,r,o,M,n)},H=V==0?(e,r,t,M,o)=>{e.rect(r,t,M,o)}:(e,r,t,M,o)=>{e.rect(t,r,o,M)};return(e,r,t,M,o,n=0,m=0)=>{n==0&&m==0?H(e,r,t,M,o):(n=V5(n,M/2,o/2),m=V5(m,M/2,o/2),L(e,r+n,t),C(e,r+M,t,r+M,t+o,n),C(e,r+M,t+o,r,t+o,m),C(e,r,t+o,r,t,m),C(e,r,t,r+M,t,n),e.closePath())}}var r4=(V,L,C)=>{V.moveTo(L,C)},t4=(V,L,C)=>{V.moveTo(C,L)},a0=(V,L,C)=>{V.lineTo(L,C)},n0=(V,L,C)=>{V.lineTo(C,L)},M4=SH(0),K9=SH(1),hH=(V,L,C,H,e,r)=>{V.arc(L,C,H,e,r)},fH=(V,L,C,H,e,r)=>{V.arc(C,L,H,e,r)},gH=(V,L,C,H,e,r,t)=>{V.bezierCurveTo(L,C,H,e,r,t)},OH=(V,L,C,H,e,r,t)=>{V.bezierCurveTo(C,L,e,H,t,r)};function yH(V){return(L,C,H,e,r)=>c3(L,C,(t,M,o,n,m,l,p,Z,f,w,_)=>{let{pxRound:K,points:y}=t,q,b;n.ori==0?(q=r4,b=hH):(q=t4,b=fH);let o1=P1(y.width*h1,3),$=(y.size-y.width)/2*h1,n1=P1($*2,3),e1=new Path2D,l1=new Path2D,{left:L1,top:k,width:M1,height:I}=L.bbox;M4(l1,L1-n1,k-n1,M1+n1*2,I+n1*2);let H1=G=>{if(o[G]!=null){let m1=K(l(M[G],n,w,Z)),U=K(p(o[G],m,_,f));q(e1,m1+$,U),b(e1,m1,U,$,0,K7*2)}};if(r)r.forEach(H1);else for(let G=H;G<=e;G++)H1(G);return{stroke:o1>0?e1:null,fill:e1,clip:l1,flags:i0|B9}})}function wH(V){return(L,C,H,e,r,t)=>{H!=e&&(r!=H&&t!=H&&V(L,C,H),r!=e&&t!=e&&V(L,C,e),V(L,C,t))}}var vr=wH(a0),xr=wH(n0);function bH(V){let L=Z1(V?.alignGaps,0);return(C,H,e,r)=>c3(C,H,(t,M,o,n,m,l,p,Z,f,w,_)=>{[e,r]=C4(o,e,r);let K=t.pxRound,y=I=>K(l(I,n,w,Z)),q=I=>K(p(I,m,_,f)),b,o1;n.ori==0?(b=a0,o1=vr):(b=n0,o1=xr);let $=n.dir*(n.ori==0?1:-1),n1={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:i0},e1=n1.stroke,l1=!1;if(r-e>=w*4){let I=j=>C.posToVal(j,n.key,!0),H1=null,G=null,m1,U,Z2,D1=y(M[$==1?e:r]),x1=y(M[e]),b1=y(M[r]),A1=I($==1?x1+1:b1-1);for(let j=$==1?e:r;j>=e&&j<=r;j+=$){let K1=M[j],N1=($==1?K1<A1:K1>A1)?D1:y(K1),f1=o[j];N1==D1?f1!=null?(U=f1,H1==null?(b(e1,N1,q(U)),m1=H1=G=U):U<H1?H1=U:U>G&&(G=U)):f1===null&&(l1=!0):(H1!=null&&o1(e1,D1,q(H1),q(G),q(m1),q(U)),f1!=null?(U=f1,b(e1,N1,q(U)),H1=G=m1=U):(H1=G=null,f1===null&&(l1=!0)),D1=N1,A1=I(D1+$))}H1!=null&&H1!=G&&Z2!=D1&&o1(e1,D1,q(H1),q(G),q(m1),q(U))}else for(let I=$==1?e:r;I>=e&&I<=r;I+=$){let H1=o[I];H1===null?l1=!0:H1!=null&&b(e1,y(M[I]),q(H1))}let[k,M1]=Q9(C,H);if(t.fill!=null||k!=0){let I=n1.fill=new Path2D(e1),H1=t.fillTo(C,H,t.min,t.max,k),G=q(H1),m1=y(M[e]),U=y(M[r]);$==-1&&([U,m1]=[m1,U]),b(I,U,G),b(I,m1,G)}if(!t.spanGaps){let I=[];l1&&I.push(...q9(M,o,e,r,$,y,L)),n1.gaps=I=t.gaps(C,H,e,r,I),n1.clip=e4(I,n.ori,Z,f,w,_)}return M1!=0&&(n1.band=M1==2?[h5(C,H,e,r,e1,-1),h5(C,H,e,r,e1,1)]:h5(C,H,e,r,e1,M1)),n1})}function ur(V){let L=Z1(V.align,1),C=Z1(V.ascDesc,!1),H=Z1(V.alignGaps,0),e=Z1(V.extend,!1);return(r,t,M,o)=>c3(r,t,(n,m,l,p,Z,f,w,_,K,y,q)=>{[M,o]=C4(l,M,o);let b=n.pxRound,{left:o1,width:$}=r.bbox,n1=x1=>b(f(x1,p,y,_)),e1=x1=>b(w(x1,Z,q,K)),l1=p.ori==0?a0:n0,L1={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:i0},k=L1.stroke,M1=p.dir*(p.ori==0?1:-1),I=e1(l[M1==1?M:o]),H1=n1(m[M1==1?M:o]),G=H1,m1=H1;e&&L==-1&&(m1=o1,l1(k,m1,I)),l1(k,H1,I);for(let x1=M1==1?M:o;x1>=M&&x1<=o;x1+=M1){let b1=l[x1];if(b1==null)continue;let A1=n1(m[x1]),j=e1(b1);L==1?l1(k,A1,I):l1(k,G,j),l1(k,A1,j),I=j,G=A1}let U=G;e&&L==1&&(U=o1+$,l1(k,U,I));let[Z2,D1]=Q9(r,t);if(n.fill!=null||Z2!=0){let x1=L1.fill=new Path2D(k),b1=n.fillTo(r,t,n.min,n.max,Z2),A1=e1(b1);l1(x1,U,A1),l1(x1,m1,A1)}if(!n.spanGaps){let x1=[];x1.push(...q9(m,l,M,o,M1,n1,H));let b1=n.width*h1/2,A1=C||L==1?b1:-b1,j=C||L==-1?-b1:b1;x1.forEach(K1=>{K1[0]+=A1,K1[1]+=j}),L1.gaps=x1=n.gaps(r,t,M,o,x1),L1.clip=e4(x1,p.ori,_,K,y,q)}return D1!=0&&(L1.band=D1==2?[h5(r,t,M,o,k,-1),h5(r,t,M,o,k,1)]:h5(r,t,M,o,k,D1)),L1})}function WC(V,L,C,H,e,r,t=T1){if(V.length>1){let M=null;for(let o=0,n=1/0;o<V.length;o++)if(L[o]!==void 0){if(M!=null){let m=C2(V[o]-V[M]);m<n&&(n=m,t=C2(C(V[o],H,e,r)-C(V[M],H,e,r)))}M=o}}return t}function cr(V){V=V||q0;let L=Z1(V.size,[.6,T1,1]),C=V.align||0,H=V.gap||0,e=V.radius;e=e==null?[0,0]:typeof e=="number"?[e,0]:e;let r=p1(e),t=1-L[0],M=Z1(L[1],T1),o=Z1(L[2],1),n=Z1(V.disp,q0),m=Z1(V.each,Z=>{}),{fill:l,stroke:p}=n;return(Z,f,w,_)=>c3(Z,f,(K,y,q,b,o1,$,n1,e1,l1,L1,k)=>{let M1=K.pxRound,I=C,H1=H*h1,G=M*h1,m1=o*h1,U,Z2;b.ori==0?[U,Z2]=r(Z,f):[Z2,U]=r(Z,f);let D1=b.dir*(b.ori==0?1:-1),x1=b.ori==0?M4:K9,b1=b.ori==0?m:(B,B1,Y1,w3,U5,e5,z5)=>{m(B,B1,Y1,U5,w3,z5,e5)},A1=Z1(Z.bands,j9).find(B=>B.series[0]==f),j=A1!=null?A1.dir:0,K1=K.fillTo(Z,f,K.min,K.max,j),p2=M1(n1(K1,o1,k,l1)),N1,f1,G2,O2=L1,W1=M1(K.width*h1),L5=!1,p5=null,R2=null,y5=null,g3=null;l!=null&&(W1==0||p!=null)&&(L5=!0,p5=l.values(Z,f,w,_),R2=new Map,new Set(p5).forEach(B=>{B!=null&&R2.set(B,new Path2D)}),W1>0&&(y5=p.values(Z,f,w,_),g3=new Map,new Set(y5).forEach(B=>{B!=null&&g3.set(B,new Path2D)})));let{x0:O3,size:Z0}=n;if(O3!=null&&Z0!=null){I=1,y=O3.values(Z,f,w,_),O3.unit==2&&(y=y.map(Y1=>Z.posToVal(e1+Y1*L1,b.key,!0)));let B=Z0.values(Z,f,w,_);Z0.unit==2?f1=B[0]*L1:f1=$(B[0],b,L1,e1)-$(0,b,L1,e1),O2=WC(y,q,$,b,L1,e1,O2),G2=O2-f1+H1}else O2=WC(y,q,$,b,L1,e1,O2),G2=O2*t+H1,f1=O2-G2;G2<1&&(G2=0),W1>=f1/2&&(W1=0),G2<5&&(M1=JC);let t7=G2>0,j5=O2-G2-(t7?W1:0);f1=M1(k9(j5,m1,G)),N1=(I==0?f1/2:I==D1?0:f1)-I*D1*((I==0?H1/2:0)+(t7?W1/2:0));let m2={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},y3=L5?null:new Path2D,m5=null;if(A1!=null)m5=Z.data[A1.series[1]];else{let{y0:B,y1:B1}=n;B!=null&&B1!=null&&(q=B1.values(Z,f,w,_),m5=B.values(Z,f,w,_))}let W5=U*f1,r1=Z2*f1;for(let B=D1==1?w:_;B>=w&&B<=_;B+=D1){let B1=q[B];if(B1==null)continue;if(m5!=null){let S2=m5[B]??0;if(B1-S2==0)continue;p2=n1(S2,o1,k,l1)}let Y1=b.distr!=2||n!=null?y[B]:B,w3=$(Y1,b,L1,e1),U5=n1(Z1(B1,K1),o1,k,l1),e5=M1(w3-N1),z5=M1(c2(U5,p2)),y2=M1(V5(U5,p2)),$2=z5-y2;if(B1!=null){let S2=B1<0?r1:W5,Q2=B1<0?W5:r1;L5?(W1>0&&y5[B]!=null&&x1(g3.get(y5[B]),e5,y2+P2(W1/2),f1,c2(0,$2-W1),S2,Q2),p5[B]!=null&&x1(R2.get(p5[B]),e5,y2+P2(W1/2),f1,c2(0,$2-W1),S2,Q2)):x1(y3,e5,y2+P2(W1/2),f1,c2(0,$2-W1),S2,Q2),b1(Z,f,B,e5-W1/2,y2,f1+W1,$2)}}return W1>0?m2.stroke=L5?g3:y3:L5||(m2._fill=K.width==0?K._fill:K._stroke??K._fill,m2.width=0),m2.fill=L5?R2:y3,m2})}function Zr(V,L){let C=Z1(L?.alignGaps,0);return(H,e,r,t)=>c3(H,e,(M,o,n,m,l,p,Z,f,w,_,K)=>{[r,t]=C4(n,r,t);let y=M.pxRound,q=U=>y(p(U,m,_,f)),b=U=>y(Z(U,l,K,w)),o1,$,n1;m.ori==0?(o1=r4,n1=a0,$=gH):(o1=t4,n1=n0,$=OH);let e1=m.dir*(m.ori==0?1:-1),l1=q(o[e1==1?r:t]),L1=l1,k=[],M1=[];for(let U=e1==1?r:t;U>=r&&U<=t;U+=e1)if(n[U]!=null){let D1=o[U],x1=q(D1);k.push(L1=x1),M1.push(b(n[U]))}let I={stroke:V(k,M1,o1,n1,$,y),fill:null,clip:null,band:null,gaps:null,flags:i0},H1=I.stroke,[G,m1]=Q9(H,e);if(M.fill!=null||G!=0){let U=I.fill=new Path2D(H1),Z2=M.fillTo(H,e,M.min,M.max,G),D1=b(Z2);n1(U,L1,D1),n1(U,l1,D1)}if(!M.spanGaps){let U=[];U.push(...q9(o,n,r,t,e1,q,C)),I.gaps=U=M.gaps(H,e,r,t,U),I.clip=e4(U,m.ori,f,w,_,K)}return m1!=0&&(I.band=m1==2?[h5(H,e,r,t,H1,-1),h5(H,e,r,t,H1,1)]:h5(H,e,r,t,H1,m1)),I})}function Sr(V){return Zr(hr,V)}function hr(V,L,C,H,e,r){let t=V.length;if(t<2)return null;let M=new Path2D;if(C(M,V[0],L[0]),t==2)H(M,V[1],L[1]);else{let o=Array(t),n=Array(t-1),m=Array(t-1),l=Array(t-1);for(let p=0;p<t-1;p++)m[p]=L[p+1]-L[p],l[p]=V[p+1]-V[p],n[p]=m[p]/l[p];o[0]=n[0];for(let p=1;p<t-1;p++)n[p]===0||n[p-1]===0||n[p-1]>0!=n[p]>0?o[p]=0:(o[p]=3*(l[p-1]+l[p])/((2*l[p]+l[p-1])/n[p-1]+(l[p]+2*l[p-1])/n[p]),isFinite(o[p])||(o[p]=0));o[t-1]=n[t-2];for(let p=0;p<t-1;p++)e(M,V[p]+l[p]/3,L[p]+o[p]*l[p]/3,V[p+1]-l[p]/3,L[p+1]-o[p+1]*l[p]/3,V[p+1],L[p+1])}return M}var R9=new Set;function UC(){for(let V of R9)V.syncRect(!0)}o0&&(x3(ee,e0,UC),x3(re,e0,UC,!0),x3(Y7,e0,()=>{j1.pxRatio=h1}));var fr=bH(),gr=yH();function zC(V,L,C,H){return(H?[V[0],V[1]].concat(V.slice(2)):[V[0]].concat(V.slice(1))).map((r,t)=>$9(r,t,L,C))}function Or(V,L){return V.map((C,H)=>H==0?{}:q1({},L,C))}function $9(V,L,C,H){return q1({},L==0?C:H,V)}function kH(V,L,C){return L==null?t0:[L,C]}var yr=kH;function wr(V,L,C){return L==null?t0:X7(L,C,N9,!0)}function TH(V,L,C,H){return L==null?t0:H4(L,C,V.scales[H].log,!1)}var br=TH;function PH(V,L,C,H){return L==null?t0:D9(L,C,V.scales[H].log,!1)}var kr=PH;function Tr(V,L,C,H,e){let r=c2(hC(V),hC(L)),t=L-V,M=H5(e/H*t,C);do{let o=C[M],n=H*o/t;if(n>=e&&r+(o<5?N5.get(o):0)<=17)return[o,n]}while(++M<C.length);return[0,0]}function GC(V){let L,C;return V=V.replace(/(\d+)px/,(H,e)=>(L=J1((C=+e)*h1))+"px"),[V,L,C]}function Pr(V){V.show&&[V.font,V.labelFont].forEach(L=>{let C=P1(L[2]*h1,1);L[0]=L[0].replace(/[0-9.]+px/,C+"px"),L[1]=C})}function j1(V,L,C){let H={mode:Z1(V.mode,1)},e=H.mode;function r(i,a,A,d){let v=a.valToPct(i);return d+A*(a.dir==-1?1-v:v)}function t(i,a,A,d){let v=a.valToPct(i);return d+A*(a.dir==-1?v:1-v)}function M(i,a,A,d){return a.ori==0?r(i,a,A,d):t(i,a,A,d)}H.valToPosH=r,H.valToPosV=t;let o=!1;H.status=0;let n=H.root=j2(DL);if(V.id!=null&&(n.id=V.id),T2(n,V.class),V.title){let i=j2(jL,n);i.textContent=V.title}let m=C5("canvas"),l=H.ctx=m.getContext("2d"),p=j2(WL,n);x3("click",p,i=>{i.target===f&&(R1!=D3||I1!=N3)&&n2.click(H,i)},!0);let Z=H.under=j2(UL,p);p.appendChild(m);let f=H.over=j2(zL,p);V=M0(V);let w=+Z1(V.pxAlign,1),_=jC(w);(V.plugins||[]).forEach(i=>{i.opts&&(V=i.opts(H,V)||V)});let K=V.ms||.001,y=H.series=e==1?zC(V.series||[],$C,NC,!1):Or(V.series||[null],DC),q=H.axes=zC(V.axes||[],RC,EC,!0),b=H.scales={},o1=H.bands=V.bands||[];o1.forEach(i=>{i.fill=p1(i.fill||null),i.dir=Z1(i.dir,-1)});let $=e==2?y[1].facets[0].scale:y[0].scale,n1={axes:RV,series:bV},e1=(V.drawOrder||["axes","series"]).map(i=>n1[i]);function l1(i){let a=i.distr==3?A=>S5(A>0?A:i.clamp(H,A,i.min,i.max,i.key)):i.distr==4?A=>S9(A,i.asinh):i.distr==100?A=>i.fwd(A):A=>A;return A=>{let d=a(A),{_min:v,_max:u}=i,S=u-v;return(d-v)/S}}function L1(i){let a=b[i];if(a==null){let A=(V.scales||q0)[i]||q0;if(A.from!=null){L1(A.from);let d=q1({},b[A.from],A,{key:i});d.valToPct=l1(d),b[i]=d}else{a=b[i]=q1({},i==$?cH:sr,A),a.key=i;let d=a.time,v=a.range,u=D5(v);if((i!=$||e==2&&!d)&&(u&&(v[0]==null||v[1]==null)&&(v={min:v[0]==null?cC:{mode:1,hard:v[0],soft:v[0]},max:v[1]==null?cC:{mode:1,hard:v[1],soft:v[1]}},u=!1),!u&&L4(v))){let S=v;v=(g,O,T)=>O==null?t0:X7(O,T,S)}a.range=p1(v||(d?yr:i==$?a.distr==3?br:a.distr==4?kr:kH:a.distr==3?TH:a.distr==4?PH:wr)),a.auto=p1(u?!1:a.auto),a.clamp=p1(a.clamp||lr),a._min=a._max=null,a.valToPct=l1(a)}}}L1("x"),L1("y"),e==1&&y.forEach(i=>{L1(i.scale)}),q.forEach(i=>{L1(i.scale)});for(let i in V.scales)L1(i);let k=b[$],M1=k.distr,I,H1;k.ori==0?(T2(n,NL),I=r,H1=t):(T2(n,IL),I=t,H1=r);let G={};for(let i in b){let a=b[i];(a.min!=null||a.max!=null)&&(G[i]={min:a.min,max:a.max},a.min=a.max=null)}let m1=V.tzDate||(i=>new Date(J1(i/K))),U=V.fmtDate||W9,Z2=K==1?Ne(m1):We(m1),D1=TC(m1,kC(K==1?De:je,U)),x1=BC(m1,PC(ze,U)),b1=[],A1=H.legend=q1({},qe,V.legend),j=H.cursor=q1({},Hr,{drag:{y:e==2}},V.cursor),K1=A1.show,p2=j.show,N1=A1.markers;A1.idxs=b1,N1.width=p1(N1.width),N1.dash=p1(N1.dash),N1.stroke=p1(N1.stroke),N1.fill=p1(N1.fill);let f1,G2,O2,W1=[],L5=[],p5,R2=!1,y5={};if(A1.live){let i=y[1]?y[1].values:null;R2=i!=null,p5=R2?i(H,1,0):{_:0};for(let a in p5)y5[a]=E9}if(K1)if(f1=C5("table",XL,n),O2=C5("tbody",null,f1),A1.mount(H,f1),R2){G2=C5("thead",null,f1,O2);let i=C5("tr",null,G2);C5("th",null,i);for(var g3 in p5)C5("th",iC,i).textContent=g3}else T2(f1,Ce),A1.live&&T2(f1,JL);let O3={show:!0},Z0={show:!1};function t7(i,a){if(a==0&&(R2||!A1.live||e==2))return t0;let A=[],d=C5("tr",He,O2,O2.childNodes[a]);T2(d,i.class),i.show||T2(d,v3);let v=C5("th",null,d);if(N1.show){let g=j2(Ve,v);if(a>0){let O=N1.width(H,a);O&&(g.style.border=O+"px "+N1.dash(H,a)+" "+N1.stroke(H,a)),g.style.background=N1.fill(H,a)}}let u=j2(iC,v);i.label instanceof HTMLElement?u.appendChild(i.label):u.textContent=i.label,a>0&&(N1.show||(u.style.color=i.width>0?N1.stroke(H,a):N1.fill(H,a)),m2("click",v,g=>{if(j._lock)return;Q5(g);let O=y.indexOf(i);if((g.ctrlKey||g.metaKey)!=A1.isolate){let T=y.some((P,R)=>R>0&&R!=O&&P.show);y.forEach((P,R)=>{R>0&&t5(R,T?R==O?O3:Z0:O3,!0,Q1.setSeries)})}else t5(O,{show:!i.show},!0,Q1.setSeries)},!1),k3&&m2(AC,v,g=>{j._lock||(Q5(g),t5(y.indexOf(i),j3,!0,Q1.setSeries))},!1));for(var S in p5){let g=C5("td",Le,d);g.textContent="--",A.push(g)}return[d,A]}let j5=new Map;function m2(i,a,A,d=!0){let v=j5.get(a)||{},u=j.bind[i](H,a,A,d);u&&(x3(i,a,v[i]=u),j5.set(a,v))}function y3(i,a,A){let d=j5.get(a)||{};for(let v in d)(i==null||v==i)&&(b9(v,a,d[v]),delete d[v]);i==null&&j5.delete(a)}let m5=0,W5=0,r1=0,B=0,B1=0,Y1=0,w3=B1,U5=Y1,e5=r1,z5=B,y2=0,$2=0,S2=0,Q2=0;H.bbox={};let w4=!1,M7=!1,b3=!1,G5=!1,i7=!1,F2=!1;function b4(i,a,A){(A||i!=H.width||a!=H.height)&&x6(i,a),$3(!1),b3=!0,M7=!0,F3()}function x6(i,a){H.width=m5=r1=i,H.height=W5=B=a,B1=Y1=0,SV(),hV();let A=H.bbox;y2=A.left=p3(B1*h1,.5),$2=A.top=p3(Y1*h1,.5),S2=A.width=p3(r1*h1,.5),Q2=A.height=p3(B*h1,.5)}let uV=3;function cV(){let i=!1,a=0;for(;!i;){a++;let A=PV(a),d=BV(a);i=a==uV||A&&d,i||(x6(H.width,H.height),M7=!0)}}function ZV({width:i,height:a}){b4(i,a)}H.setSize=ZV;function SV(){let i=!1,a=!1,A=!1,d=!1;q.forEach((v,u)=>{if(v.show&&v._show){let{side:S,_size:g}=v,O=S%2,T=v.label!=null?v.labelSize:0,P=g+T;P>0&&(O?(r1-=P,S==3?(B1+=P,d=!0):A=!0):(B-=P,S==0?(Y1+=P,i=!0):a=!0))}}),q5[0]=i,q5[1]=A,q5[2]=a,q5[3]=d,r1-=w5[1]+w5[3],B1+=w5[3],B-=w5[2]+w5[0],Y1+=w5[0]}function hV(){let i=B1+r1,a=Y1+B,A=B1,d=Y1;function v(u,S){switch(u){case 1:return i+=S,i-S;case 2:return a+=S,a-S;case 3:return A-=S,A+S;case 0:return d-=S,d+S}}q.forEach((u,S)=>{if(u.show&&u._show){let g=u.side;u._pos=v(g,u._size),u.label!=null&&(u._lpos=v(g,u.labelSize))}})}if(j.dataIdx==null){let i=j.hover,a=i.skip=new Set(i.skip??[]);a.add(void 0);let A=i.prox=p1(i.prox),d=i.bias??=0;j.dataIdx=(v,u,S,g)=>{if(u==0)return S;let O=S,T=A(v,u,S,g)??T1,P=T>=0&&T<T1,R=k.ori==0?r1:B,V1=j.left,S1=L[0],u1=L[u];if(a.has(u1[S])){O=null;let d1=null,Y=null,W;if(d==0||d==-1)for(W=S;d1==null&&W-- >0;)a.has(u1[W])||(d1=W);if(d==0||d==1)for(W=S;Y==null&&W++<u1.length;)a.has(u1[W])||(Y=W);if(d1!=null||Y!=null)if(P){let F1=d1==null?-1/0:I(S1[d1],k,R,0),U1=Y==null?1/0:I(S1[Y],k,R,0),M2=V1-F1,k1=U1-V1;M2<=k1?M2<=T&&(O=d1):k1<=T&&(O=Y)}else O=Y==null?d1:d1==null?Y:S-d1<=Y-S?d1:Y}else P&&C2(V1-I(S1[S],k,R,0))>T&&(O=null);return O}}let Q5=i=>{j.event=i};j.idxs=b1,j._lock=!1;let d2=j.points;d2.show=p1(d2.show),d2.size=p1(d2.size),d2.stroke=p1(d2.stroke),d2.width=p1(d2.width),d2.fill=p1(d2.fill);let r5=H.focus=q1({},V.focus||{alpha:.3},j.focus),k3=r5.prox>=0,T3=k3&&d2.one,E2=[],P3=[],B3=[];function u6(i,a){let A=d2.show(H,a);if(A instanceof HTMLElement)return T2(A,YL),T2(A,i.class),l5(A,-10,-10,r1,B),f.insertBefore(A,E2[a]),A}function c6(i,a){if(e==1||a>0){let A=e==1&&b[i.scale].time,d=i.value;i.value=A?OC(d)?BC(m1,PC(d,U)):d||x1:d||nr,i.label=i.label||(A?Lr:Vr)}if(T3||a>0){i.width=i.width==null?1:i.width,i.paths=i.paths||fr||se,i.fillTo=p1(i.fillTo||pr),i.pxAlign=+Z1(i.pxAlign,w),i.pxRound=jC(i.pxAlign),i.stroke=p1(i.stroke||null),i.fill=p1(i.fill||null),i._stroke=i._fill=i._paths=i._focus=null;let A=Ar(c2(1,i.width),1),d=i.points=q1({},{size:A,width:c2(1,A*.2),stroke:i.stroke,space:A*2,paths:gr,_stroke:null,_fill:null},i.points);d.show=p1(d.show),d.filter=p1(d.filter),d.fill=p1(d.fill),d.stroke=p1(d.stroke),d.paths=p1(d.paths),d.pxAlign=i.pxAlign}if(K1){let A=t7(i,a);W1.splice(a,0,A[0]),L5.splice(a,0,A[1]),A1.values.push(null)}if(p2){b1.splice(a,0,null);let A=null;T3?a==0&&(A=u6(i,a)):a>0&&(A=u6(i,a)),E2.splice(a,0,A),P3.splice(a,0,0),B3.splice(a,0,0)}t2("addSeries",a)}function fV(i,a){a=a??y.length,i=e==1?$9(i,a,$C,NC):$9(i,a,{},DC),y.splice(a,0,i),c6(y[a],a)}H.addSeries=fV;function gV(i){if(y.splice(i,1),K1){A1.values.splice(i,1),L5.splice(i,1);let a=W1.splice(i,1)[0];y3(null,a.firstChild),a.remove()}p2&&(b1.splice(i,1),E2.splice(i,1)[0].remove(),P3.splice(i,1),B3.splice(i,1)),t2("delSeries",i)}H.delSeries=gV;let q5=[!1,!1,!1,!1];function OV(i,a){if(i._show=i.show,i.show){let A=i.side%2,d=b[i.scale];d==null&&(i.scale=A?y[1].scale:$,d=b[i.scale]);let v=d.time;i.size=p1(i.size),i.space=p1(i.space),i.rotate=p1(i.rotate),D5(i.incrs)&&i.incrs.forEach(S=>{!N5.has(S)&&N5.set(S,VH(S))}),i.incrs=p1(i.incrs||(d.distr==2?Fe:v?K==1?_e:Ie:m3)),i.splits=p1(i.splits||(v&&d.distr==1?Z2:d.distr==3?T9:d.distr==4?tr:rr)),i.stroke=p1(i.stroke),i.grid.stroke=p1(i.grid.stroke),i.ticks.stroke=p1(i.ticks.stroke),i.border.stroke=p1(i.border.stroke);let u=i.values;i.values=D5(u)&&!D5(u[0])?p1(u):v?D5(u)?TC(m1,kC(u,U)):OC(u)?Ue(m1,u):u||D1:u||er,i.filter=p1(i.filter||(d.distr>=3&&d.log==10?or:d.distr==3&&d.log==2?ar:CH)),i.font=GC(i.font),i.labelFont=GC(i.labelFont),i._size=i.size(H,null,a,0),i._space=i._rotate=i._incrs=i._found=i._splits=i._values=null,i._size>0&&(q5[a]=!0,i._el=j2(GL,p))}}function S0(i,a,A,d){let[v,u,S,g]=A,O=a%2,T=0;return O==0&&(g||u)&&(T=a==0&&!v||a==2&&!S?J1(RC.size/3):0),O==1&&(v||S)&&(T=a==1&&!u||a==3&&!g?J1(EC.size/2):0),T}let Z6=H.padding=(V.padding||[S0,S0,S0,S0]).map(i=>p1(Z1(i,S0))),w5=H._padding=Z6.map((i,a)=>i(H,a,q5,0)),a2,V2=null,L2=null,o7=e==1?y[0].idxs:null,q2=null,h0=!1;function S6(i,a){if(L=i??[],H.data=H._data=L,e==2){a2=0;for(let A=1;A<y.length;A++)a2+=L[A][0].length}else{L.length==0&&(H.data=H._data=L=[[]]),q2=L[0],a2=q2.length;let A=L;if(M1==2){A=L.slice();let d=A[0]=Array(a2);for(let v=0;v<a2;v++)d[v]=v}H._data=L=A}if($3(!0),t2("setData"),M1==2&&(b3=!0),a!==!1){let A=k;A.auto(H,h0)?k4():k5($,A.min,A.max),G5=G5||j.left>=0,F2=!0,F3()}}H.setData=S6;function k4(){h0=!0;let i,a;e==1&&(a2>0?(V2=o7[0]=0,L2=o7[1]=a2-1,i=L[0][V2],a=L[0][L2],M1==2?(i=V2,a=L2):i==a&&(M1==3?[i,a]=H4(i,i,k.log,!1):M1==4?[i,a]=D9(i,i,k.log,!1):k.time?a=i+J1(86400/K):[i,a]=X7(i,a,N9,!0))):(V2=o7[0]=i=null,L2=o7[1]=a=null)),k5($,i,a)}let a7,R3,T4,P4,B4,R4,$4,F4,E4,h2;function h6(i,a,A,d,v,u){i??=aC,A??=j9,d??="butt",v??=aC,u??="round",i!=a7&&(l.strokeStyle=a7=i),v!=R3&&(l.fillStyle=R3=v),a!=T4&&(l.lineWidth=T4=a),u!=B4&&(l.lineJoin=B4=u),d!=R4&&(l.lineCap=R4=d),A!=P4&&l.setLineDash(P4=A)}function f6(i,a,A,d){a!=R3&&(l.fillStyle=R3=a),i!=$4&&(l.font=$4=i),A!=F4&&(l.textAlign=F4=A),d!=E4&&(l.textBaseline=E4=d)}function _4(i,a,A,d,v=0){if(d.length>0&&i.auto(H,h0)&&(a==null||a.min==null)){let u=Z1(V2,0),S=Z1(L2,d.length-1),g=A.min==null?oe(d,u,S,v,i.distr==3):[A.min,A.max];i.min=V5(i.min,A.min=g[0]),i.max=c2(i.max,A.max=g[1])}}let g6={min:null,max:null};function yV(){for(let d in b){let v=b[d];G[d]==null&&(v.min==null||G[$]!=null&&v.auto(H,h0))&&(G[d]=g6)}for(let d in b){let v=b[d];G[d]==null&&v.from!=null&&G[v.from]!=null&&(G[d]=g6)}G[$]!=null&&$3(!0);let i={};for(let d in G){let v=G[d];if(v!=null){let u=i[d]=M0(b[d],ve);if(v.min!=null)q1(u,v);else if(d!=$||e==2)if(a2==0&&u.from==null){let S=u.range(H,null,null,d);u.min=S[0],u.max=S[1]}else u.min=T1,u.max=-T1}}if(a2>0){y.forEach((d,v)=>{if(e==1){let u=d.scale,S=G[u];if(S==null)return;let g=i[u];if(v==0){let O=g.range(H,g.min,g.max,u);g.min=O[0],g.max=O[1],V2=H5(g.min,L[0]),L2=H5(g.max,L[0]),L2-V2>1&&(L[0][V2]<g.min&&V2++,L[0][L2]>g.max&&L2--),d.min=q2[V2],d.max=q2[L2]}else d.show&&d.auto&&_4(g,S,d,L[v],d.sorted);d.idxs[0]=V2,d.idxs[1]=L2}else if(v>0&&d.show&&d.auto){let[u,S]=d.facets,g=u.scale,O=S.scale,[T,P]=L[v],R=i[g],V1=i[O];R!=null&&_4(R,G[g],u,T,u.sorted),V1!=null&&_4(V1,G[O],S,P,S.sorted),d.min=S.min,d.max=S.max}});for(let d in i){let v=i[d],u=G[d];if(v.from==null&&(u==null||u.min==null)){let S=v.range(H,v.min==T1?null:v.min,v.max==-T1?null:v.max,d);v.min=S[0],v.max=S[1]}}}for(let d in i){let v=i[d];if(v.from!=null){let u=i[v.from];if(u.min==null)v.min=v.max=null;else{let S=v.range(H,u.min,u.max,d);v.min=S[0],v.max=S[1]}}}let a={},A=!1;for(let d in i){let v=i[d],u=b[d];if(u.min!=v.min||u.max!=v.max){u.min=v.min,u.max=v.max;let S=u.distr;u._min=S==3?S5(u.min):S==4?S9(u.min,u.asinh):S==100?u.fwd(u.min):u.min,u._max=S==3?S5(u.max):S==4?S9(u.max,u.asinh):S==100?u.fwd(u.max):u.max,a[d]=A=!0}}if(A){y.forEach((d,v)=>{e==2?v>0&&a.y&&(d._paths=null):a[d.scale]&&(d._paths=null)});for(let d in a)b3=!0,t2("setScale",d);p2&&j.left>=0&&(G5=F2=!0)}for(let d in G)G[d]=null}function wV(i){let a=k9(V2-1,0,a2-1),A=k9(L2+1,0,a2-1);for(;i[a]==null&&a>0;)a--;for(;i[A]==null&&A<a2-1;)A++;return[a,A]}function bV(){if(a2>0){let i=y.some(a=>a._focus)&&h2!=r5.alpha;i&&(l.globalAlpha=h2=r5.alpha),y.forEach((a,A)=>{if(A>0&&a.show&&(O6(A,!1),O6(A,!0),a._paths==null)){let d=h2;h2!=a.alpha&&(l.globalAlpha=h2=a.alpha);let v=e==2?[0,L[A][0].length-1]:wV(L[A]);a._paths=a.paths(H,A,v[0],v[1]),h2!=d&&(l.globalAlpha=h2=d)}}),y.forEach((a,A)=>{if(A>0&&a.show){let d=h2;h2!=a.alpha&&(l.globalAlpha=h2=a.alpha),a._paths!=null&&y6(A,!1);{let v=a._paths!=null?a._paths.gaps:null,u=a.points.show(H,A,V2,L2,v),S=a.points.filter(H,A,u,v);(u||S)&&(a.points._paths=a.points.paths(H,A,V2,L2,S),y6(A,!0))}h2!=d&&(l.globalAlpha=h2=d),t2("drawSeries",A)}}),i&&(l.globalAlpha=h2=1)}}function O6(i,a){let A=a?y[i].points:y[i];A._stroke=A.stroke(H,i),A._fill=A.fill(H,i)}function y6(i,a){let A=a?y[i].points:y[i],{stroke:d,fill:v,clip:u,flags:S,_stroke:g=A._stroke,_fill:O=A._fill,_width:T=A.width}=A._paths;T=P1(T*h1,3);let P=null,R=T%2/2;a&&O==null&&(O=T>0?"#fff":g);let V1=A.pxAlign==1&&R>0;if(V1&&l.translate(R,R),!a){let S1=y2-T/2,u1=$2-T/2,d1=S2+T,Y=Q2+T;P=new Path2D,P.rect(S1,u1,d1,Y)}a?D4(g,T,A.dash,A.cap,O,d,v,S,u):kV(i,g,T,A.dash,A.cap,O,d,v,S,P,u),V1&&l.translate(-R,-R)}function kV(i,a,A,d,v,u,S,g,O,T,P){let R=!1;O!=0&&o1.forEach((V1,S1)=>{if(V1.series[0]==i){let u1=y[V1.series[1]],d1=L[V1.series[1]],Y=(u1._paths||q0).band;D5(Y)&&(Y=V1.dir==1?Y[0]:Y[1]);let W,F1=null;u1.show&&Y&&ne(d1,V2,L2)?(F1=V1.fill(H,S1)||u,W=u1._paths.clip):Y=null,D4(a,A,d,v,F1,S,g,O,T,P,W,Y),R=!0}}),R||D4(a,A,d,v,u,S,g,O,T,P)}let w6=i0|B9;function D4(i,a,A,d,v,u,S,g,O,T,P,R){h6(i,a,A,d,v),(O||T||R)&&(l.save(),O&&l.clip(O),T&&l.clip(T)),R?(g&w6)==w6?(l.clip(R),P&&l.clip(P),A7(v,S),n7(i,u,a)):g&B9?(A7(v,S),l.clip(R),n7(i,u,a)):g&i0&&(l.save(),l.clip(R),P&&l.clip(P),A7(v,S),l.restore(),n7(i,u,a)):(A7(v,S),n7(i,u,a)),(O||T||R)&&l.restore()}function n7(i,a,A){A>0&&(a instanceof Map?a.forEach((d,v)=>{l.strokeStyle=a7=v,l.stroke(d)}):a!=null&&i&&l.stroke(a))}function A7(i,a){a instanceof Map?a.forEach((A,d)=>{l.fillStyle=R3=d,l.fill(A)}):a!=null&&i&&l.fill(a)}function TV(i,a,A,d){let v=q[i],u;if(d<=0)u=[0,0];else{let S=v._space=v.space(H,i,a,A,d),g=v._incrs=v.incrs(H,i,a,A,d,S);u=Tr(a,A,g,d,S)}return v._found=u}function N4(i,a,A,d,v,u,S,g,O,T){let P=S%2/2;w==1&&l.translate(P,P),h6(g,S,O,T,g),l.beginPath();let R,V1,S1,u1,d1=v+(d==0||d==3?-u:u);A==0?(V1=v,u1=d1):(R=v,S1=d1);for(let Y=0;Y<i.length;Y++)a[Y]!=null&&(A==0?R=S1=i[Y]:V1=u1=i[Y],l.moveTo(R,V1),l.lineTo(S1,u1));l.stroke(),w==1&&l.translate(-P,-P)}function PV(i){let a=!0;return q.forEach((A,d)=>{if(!A.show)return;let v=b[A.scale];if(v.min==null){A._show&&(a=!1,A._show=!1,$3(!1));return}else A._show||(a=!1,A._show=!0,$3(!1));let u=A.side,S=u%2,{min:g,max:O}=v,[T,P]=TV(d,g,O,S==0?r1:B);if(P==0)return;let R=v.distr==2,V1=A._splits=A.splits(H,d,g,O,T,P,R),S1=v.distr==2?V1.map(W=>q2[W]):V1,u1=v.distr==2?q2[V1[1]]-q2[V1[0]]:T,d1=A._values=A.values(H,A.filter(H,S1,d,P,u1),d,P,u1);A._rotate=u==2?A.rotate(H,d1,d,P):0;let Y=A._size;A._size=W2(A.size(H,d1,d,i)),Y!=null&&A._size!=Y&&(a=!1)}),a}function BV(i){let a=!0;return Z6.forEach((A,d)=>{let v=A(H,d,q5,i);v!=w5[d]&&(a=!1),w5[d]=v}),a}function RV(){for(let i=0;i<q.length;i++){let a=q[i];if(!a.show||!a._show)continue;let A=a.side,d=A%2,v,u,S=a.stroke(H,i),g=A==0||A==3?-1:1,[O,T]=a._found;if(a.label!=null){let x2=a.labelGap*g,k2=J1((a._lpos+x2)*h1);f6(a.labelFont[0],S,"center",A==2?"top":oC),l.save(),d==1?(v=u=0,l.translate(k2,J1($2+Q2/2)),l.rotate((A==3?-K7:K7)/2)):(v=J1(y2+S2/2),u=k2);let X5=XC(a.label)?a.label(H,i,O,T):a.label;l.fillText(X5,v,u),l.restore()}if(T==0)continue;let P=b[a.scale],R=d==0?S2:Q2,V1=d==0?y2:$2,S1=a._splits,u1=P.distr==2?S1.map(x2=>q2[x2]):S1,d1=P.distr==2?q2[S1[1]]-q2[S1[0]]:O,Y=a.ticks,W=a.border,F1=Y.show?Y.size:0,U1=J1(F1*h1),M2=J1((a.alignTo==2?a._size-F1-a.gap:a.gap)*h1),k1=a._rotate*-K7/180,z1=_(a._pos*h1),w2=(U1+M2)*g,v2=z1+w2;u=d==0?v2:0,v=d==1?v2:0;let _2=a.font[0],K2=a.align==1?V0:a.align==2?u9:k1>0?V0:k1<0?u9:d==0?"center":A==3?u9:V0,i5=k1||d==1?"middle":A==2?"top":oC;f6(_2,S,K2,i5);let b2=a.font[1]*a.lineGap,D2=S1.map(x2=>_(M(x2,P,R,V1))),Y2=a._values;for(let x2=0;x2<Y2.length;x2++){let k2=Y2[x2];if(k2!=null){d==0?v=D2[x2]:u=D2[x2],k2=""+k2;let X5=k2.indexOf(`
`)==-1?[k2]:k2.split(/\n/gm);for(let u2=0;u2<X5.length;u2++){let Q6=X5[u2];k1?(l.save(),l.translate(v,u+u2*b2),l.rotate(k1),l.fillText(Q6,0,0),l.restore()):l.fillText(Q6,v,u+u2*b2)}}}Y.show&&N4(D2,Y.filter(H,u1,i,T,d1),d,A,z1,U1,P1(Y.width*h1,3),Y.stroke(H,i),Y.dash,Y.cap);let o5=a.grid;o5.show&&N4(D2,o5.filter(H,u1,i,T,d1),d,d==0?2:1,d==0?$2:y2,d==0?Q2:S2,P1(o5.width*h1,3),o5.stroke(H,i),o5.dash,o5.cap),W.show&&N4([z1],[1],d==0?1:0,d==0?1:2,d==1?$2:y2,d==1?Q2:S2,P1(W.width*h1,3),W.stroke(H,i),W.dash,W.cap)}t2("drawAxes")}function $3(i){y.forEach((a,A)=>{A>0&&(a._paths=null,i&&(e==1?(a.min=null,a.max=null):a.facets.forEach(d=>{d.min=null,d.max=null})))})}let d7=!1,I4=!1,f0=[];function $V(){I4=!1;for(let i=0;i<f0.length;i++)t2(...f0[i]);f0.length=0}function F3(){d7||(fe(b6),d7=!0)}function FV(i,a=!1){d7=!0,I4=a,i(H),b6(),a&&f0.length>0&&queueMicrotask($V)}H.batch=FV;function b6(){if(w4&&(yV(),w4=!1),b3&&(cV(),b3=!1),M7){if(_1(Z,V0,B1),_1(Z,"top",Y1),_1(Z,U0,r1),_1(Z,z0,B),_1(f,V0,B1),_1(f,"top",Y1),_1(f,U0,r1),_1(f,z0,B),_1(p,U0,m5),_1(p,z0,W5),m.width=J1(m5*h1),m.height=J1(W5*h1),q.forEach(({_el:i,_show:a,_size:A,_pos:d,side:v})=>{if(i!=null)if(a){let u=v===3||v===0?A:0,S=v%2==1;_1(i,S?"left":"top",d-u),_1(i,S?"width":"height",A),_1(i,S?"top":"left",S?Y1:B1),_1(i,S?"height":"width",S?B:r1),w9(i,v3)}else T2(i,v3)}),a7=R3=T4=B4=R4=$4=F4=E4=P4=null,h2=1,y0(!0),B1!=w3||Y1!=U5||r1!=e5||B!=z5){$3(!1);let i=r1/e5,a=B/z5;if(p2&&!G5&&j.left>=0){j.left*=i,j.top*=a,E3&&l5(E3,J1(j.left),0,r1,B),_3&&l5(_3,0,J1(j.top),r1,B);for(let A=0;A<E2.length;A++){let d=E2[A];d!=null&&(P3[A]*=i,B3[A]*=a,l5(d,W2(P3[A]),W2(B3[A]),r1,B))}}if($1.show&&!i7&&$1.left>=0&&$1.width>0){$1.left*=i,$1.width*=i,$1.top*=a,$1.height*=a;for(let A in Q4)_1(I3,A,$1[A])}w3=B1,U5=Y1,e5=r1,z5=B}t2("setSize"),M7=!1}m5>0&&W5>0&&(l.clearRect(0,0,m.width,m.height),t2("drawClear"),e1.forEach(i=>i()),t2("draw")),$1.show&&i7&&(l7($1),i7=!1),p2&&G5&&(Y5(null,!0,!1),G5=!1),A1.show&&A1.live&&F2&&(z4(),F2=!1),o||(o=!0,H.status=1,t2("ready")),h0=!1,d7=!1}H.redraw=(i,a)=>{b3=a||!1,i!==!1?k5($,k.min,k.max):F3()};function j4(i,a){let A=b[i];if(A.from==null){if(a2==0){let d=A.range(H,a.min,a.max,i);a.min=d[0],a.max=d[1]}if(a.min>a.max){let d=a.min;a.min=a.max,a.max=d}if(a2>1&&a.min!=null&&a.max!=null&&a.max-a.min<1e-16)return;i==$&&A.distr==2&&a2>0&&(a.min=H5(a.min,L[0]),a.max=H5(a.max,L[0]),a.min==a.max&&a.max++),G[i]=a,w4=!0,F3()}}H.setScale=j4;let W4,U4,E3,_3,k6,T6,D3,N3,P6,B6,R1,I1,b5=!1,n2=j.drag,e2=n2.x,r2=n2.y;p2&&(j.x&&(W4=j2(qL,f)),j.y&&(U4=j2(KL,f)),k.ori==0?(E3=W4,_3=U4):(E3=U4,_3=W4),R1=j.left,I1=j.top);let $1=H.select=q1({show:!0,over:!0,left:0,width:0,top:0,height:0},V.select),I3=$1.show?j2(QL,$1.over?f:Z):null;function l7(i,a){if($1.show){for(let A in i)$1[A]=i[A],A in Q4&&_1(I3,A,i[A]);a!==!1&&t2("setSelect")}}H.setSelect=l7;function EV(i){if(y[i].show)K1&&w9(W1[i],v3);else if(K1&&T2(W1[i],v3),p2){let A=T3?E2[0]:E2[i];A!=null&&l5(A,-10,-10,r1,B)}}function k5(i,a,A){j4(i,{min:a,max:A})}function t5(i,a,A,d){a.focus!=null&&jV(i),a.show!=null&&y.forEach((v,u)=>{u>0&&(i==u||i==null)&&(v.show=a.show,EV(u),e==2?(k5(v.facets[0].scale,null,null),k5(v.facets[1].scale,null,null)):k5(v.scale,null,null),F3())}),A!==!1&&t2("setSeries",i,a),d&&w0("setSeries",H,i,a)}H.setSeries=t5;function _V(i,a){q1(o1[i],a)}function DV(i,a){i.fill=p1(i.fill||null),i.dir=Z1(i.dir,-1),a=a??o1.length,o1.splice(a,0,i)}function NV(i){i==null?o1.length=0:o1.splice(i,1)}H.addBand=DV,H.setBand=_V,H.delBand=NV;function IV(i,a){y[i].alpha=a,p2&&E2[i]!=null&&(E2[i].style.opacity=a),K1&&W1[i]&&(W1[i].style.opacity=a)}let v5,T5,K5,j3={focus:!0};function jV(i){if(i!=K5){let a=i==null,A=r5.alpha!=1;y.forEach((d,v)=>{if(e==1||v>0){let u=a||v==0||v==i;d._focus=a?null:u,A&&IV(v,u?1:r5.alpha)}}),K5=i,A&&F3()}}K1&&k3&&m2(dC,f1,i=>{j._lock||(Q5(i),K5!=null&&t5(null,j3,!0,Q1.setSeries))});function M5(i,a,A){let d=b[a];A&&(i=i/h1-(d.ori==1?Y1:B1));let v=r1;d.ori==1&&(v=B,i=v-i),d.dir==-1&&(i=v-i);let u=d._min,S=d._max,g=i/v,O=u+(S-u)*g,T=d.distr;return T==3?r0(10,O):T==4?de(O,d.asinh):T==100?d.bwd(O):O}function WV(i,a){let A=M5(i,$,a);return H5(A,L[0],V2,L2)}H.valToIdx=i=>H5(i,L[0]),H.posToIdx=WV,H.posToVal=M5,H.valToPos=(i,a,A)=>b[a].ori==0?r(i,b[a],A?S2:r1,A?y2:0):t(i,b[a],A?Q2:B,A?$2:0),H.setCursor=(i,a,A)=>{R1=i.left,I1=i.top,Y5(null,a,A)};function R6(i,a){_1(I3,V0,$1.left=i),_1(I3,U0,$1.width=a)}function $6(i,a){_1(I3,"top",$1.top=i),_1(I3,z0,$1.height=a)}let g0=k.ori==0?R6:$6,O0=k.ori==1?R6:$6;function UV(){if(K1&&A1.live)for(let i=e==2?1:0;i<y.length;i++){if(i==0&&R2)continue;let a=A1.values[i],A=0;for(let d in a)L5[i][A++].firstChild.nodeValue=a[d]}}function z4(i,a){if(i!=null&&(i.idxs?i.idxs.forEach((A,d)=>{b1[d]=A}):me(i.idx)||b1.fill(i.idx),A1.idx=b1[0]),K1&&A1.live){for(let A=0;A<y.length;A++)(A>0||e==1&&!R2)&&zV(A,b1[A]);UV()}F2=!1,a!==!1&&t2("setLegend")}H.setLegend=z4;function zV(i,a){let A=y[i],d=i==0&&M1==2?q2:L[i],v;R2?v=A.values(H,i,a)??y5:(v=A.value(H,a==null?null:d[a],i,a),v=v==null?y5:{_:v}),A1.values[i]=v}function Y5(i,a,A){P6=R1,B6=I1,[R1,I1]=j.move(H,R1,I1),j.left=R1,j.top=I1,p2&&(E3&&l5(E3,J1(R1),0,r1,B),_3&&l5(_3,0,J1(I1),r1,B));let d,v=V2>L2;v5=T1,T5=null;let u=k.ori==0?r1:B,S=k.ori==1?r1:B;if(R1<0||a2==0||v){d=j.idx=null;for(let g=0;g<y.length;g++){let O=E2[g];O!=null&&l5(O,-10,-10,r1,B)}k3&&t5(null,j3,!0,i==null&&Q1.setSeries),A1.live&&(b1.fill(d),F2=!0)}else{let g,O,T;e==1&&(g=k.ori==0?R1:I1,O=M5(g,$),d=j.idx=H5(O,L[0],V2,L2),T=I(L[0][d],k,u,0));let P=-10,R=-10,V1=0,S1=0,u1=!0,d1="",Y="";for(let W=e==2?1:0;W<y.length;W++){let F1=y[W],U1=b1[W],M2=U1==null?null:e==1?L[W][U1]:L[W][1][U1],k1=j.dataIdx(H,W,d,O),z1=k1==null?null:e==1?L[W][k1]:L[W][1][k1];if(F2=F2||z1!=M2||k1!=U1,b1[W]=k1,W>0&&F1.show){let w2=k1==null?-10:k1==d?T:I(e==1?L[0][k1]:L[W][0][k1],k,u,0),v2=z1==null?-10:H1(z1,e==1?b[F1.scale]:b[F1.facets[1].scale],S,0);if(k3&&z1!=null){let _2=k.ori==1?R1:I1,K2=C2(r5.dist(H,W,k1,v2,_2));if(K2<v5){let i5=r5.bias;if(i5!=0){let b2=M5(_2,F1.scale),D2=z1>=0?1:-1,Y2=b2>=0?1:-1;Y2==D2&&(Y2==1?i5==1?z1>=b2:z1<=b2:i5==1?z1<=b2:z1>=b2)&&(v5=K2,T5=W)}else v5=K2,T5=W}}if(F2||T3){let _2,K2;k.ori==0?(_2=w2,K2=v2):(_2=v2,K2=w2);let i5,b2,D2,Y2,o5,x2,k2=!0,X5=d2.bbox;if(X5!=null){k2=!1;let u2=X5(H,W);D2=u2.left,Y2=u2.top,i5=u2.width,b2=u2.height}else D2=_2,Y2=K2,i5=b2=d2.size(H,W);if(x2=d2.fill(H,W),o5=d2.stroke(H,W),T3)W==T5&&v5<=r5.prox&&(P=D2,R=Y2,V1=i5,S1=b2,u1=k2,d1=x2,Y=o5);else{let u2=E2[W];u2!=null&&(P3[W]=D2,B3[W]=Y2,uC(u2,i5,b2,k2),vC(u2,x2,o5),l5(u2,W2(D2),W2(Y2),r1,B))}}}}if(T3){let W=r5.prox,F1=K5==null?v5<=W:v5>W||T5!=K5;if(F2||F1){let U1=E2[0];U1!=null&&(P3[0]=P,B3[0]=R,uC(U1,V1,S1,u1),vC(U1,d1,Y),l5(U1,W2(P),W2(R),r1,B))}}}if($1.show&&b5)if(i!=null){let[g,O]=Q1.scales,[T,P]=Q1.match,[R,V1]=i.cursor.sync.scales,S1=i.cursor.drag;if(e2=S1._x,r2=S1._y,e2||r2){let{left:u1,top:d1,width:Y,height:W}=i.select,F1=i.scales[R].ori,U1=i.posToVal,M2,k1,z1,w2,v2,_2=g!=null&&T(g,R),K2=O!=null&&P(O,V1);_2&&e2?(F1==0?(M2=u1,k1=Y):(M2=d1,k1=W),z1=b[g],w2=I(U1(M2,R),z1,u,0),v2=I(U1(M2+k1,R),z1,u,0),g0(V5(w2,v2),C2(v2-w2))):g0(0,u),K2&&r2?(F1==1?(M2=u1,k1=Y):(M2=d1,k1=W),z1=b[O],w2=H1(U1(M2,V1),z1,S,0),v2=H1(U1(M2+k1,V1),z1,S,0),O0(V5(w2,v2),C2(v2-w2))):O0(0,S)}else q4()}else{let g=C2(P6-k6),O=C2(B6-T6);if(k.ori==1){let V1=g;g=O,O=V1}e2=n2.x&&g>=n2.dist,r2=n2.y&&O>=n2.dist;let T=n2.uni;T!=null?e2&&r2&&(e2=g>=T,r2=O>=T,!e2&&!r2&&(O>g?r2=!0:e2=!0)):n2.x&&n2.y&&(e2||r2)&&(e2=r2=!0);let P,R;e2&&(k.ori==0?(P=D3,R=R1):(P=N3,R=I1),g0(V5(P,R),C2(R-P)),r2||O0(0,S)),r2&&(k.ori==1?(P=D3,R=R1):(P=N3,R=I1),O0(V5(P,R),C2(R-P)),e2||g0(0,u)),!e2&&!r2&&(g0(0,0),O0(0,0))}if(n2._x=e2,n2._y=r2,i==null){if(A){if(G6!=null){let[g,O]=Q1.scales;Q1.values[0]=g!=null?M5(k.ori==0?R1:I1,g):null,Q1.values[1]=O!=null?M5(k.ori==1?R1:I1,O):null}w0(c9,H,R1,I1,r1,B,d)}if(k3){let g=A&&Q1.setSeries,O=r5.prox;K5==null?v5<=O&&t5(T5,j3,!0,g):v5>O?t5(null,j3,!0,g):T5!=K5&&t5(T5,j3,!0,g)}}F2&&(A1.idx=d,z4()),a!==!1&&t2("setCursor")}let P5=null;Object.defineProperty(H,"rect",{get(){return P5==null&&y0(!1),P5}});function y0(i=!1){i?P5=null:(P5=f.getBoundingClientRect(),t2("syncRect",P5))}function F6(i,a,A,d,v,u,S){j._lock||b5&&i!=null&&i.movementX==0&&i.movementY==0||(G4(i,a,A,d,v,u,S,!1,i!=null),i!=null?Y5(null,!0,!0):Y5(a,!0,!1))}function G4(i,a,A,d,v,u,S,g,O){if(P5==null&&y0(!1),Q5(i),i!=null)A=i.clientX-P5.left,d=i.clientY-P5.top;else{if(A<0||d<0){R1=-10,I1=-10;return}let[T,P]=Q1.scales,R=a.cursor.sync,[V1,S1]=R.values,[u1,d1]=R.scales,[Y,W]=Q1.match,F1=a.axes[0].side%2==1,U1=k.ori==0?r1:B,M2=k.ori==1?r1:B,k1=F1?u:v,z1=F1?v:u,w2=F1?d:A,v2=F1?A:d;if(u1!=null?A=Y(T,u1)?M(V1,b[T],U1,0):-10:A=U1*(w2/k1),d1!=null?d=W(P,d1)?M(S1,b[P],M2,0):-10:d=M2*(v2/z1),k.ori==1){let _2=A;A=d,d=_2}}O&&(a==null||a.cursor.event.type==c9)&&((A<=1||A>=r1-1)&&(A=p3(A,r1)),(d<=1||d>=B-1)&&(d=p3(d,B))),g?(k6=A,T6=d,[D3,N3]=j.move(H,A,d)):(R1=A,I1=d)}let Q4={width:0,height:0,left:0,top:0};function q4(){l7(Q4,!1)}let E6,_6,D6,N6;function I6(i,a,A,d,v,u,S){b5=!0,e2=r2=n2._x=n2._y=!1,G4(i,a,A,d,v,u,S,!0,!1),i!=null&&(m2(Z9,O9,j6,!1),w0(nC,H,D3,N3,r1,B,null));let{left:g,top:O,width:T,height:P}=$1;E6=g,_6=O,D6=T,N6=P}function j6(i,a,A,d,v,u,S){b5=n2._x=n2._y=!1,G4(i,a,A,d,v,u,S,!1,!0);let{left:g,top:O,width:T,height:P}=$1,R=T>0||P>0,V1=E6!=g||_6!=O||D6!=T||N6!=P;if(R&&V1&&l7($1),n2.setScale&&R&&V1){let S1=g,u1=T,d1=O,Y=P;if(k.ori==1&&(S1=O,u1=P,d1=g,Y=T),e2&&k5($,M5(S1,$),M5(S1+u1,$)),r2)for(let W in b){let F1=b[W];W!=$&&F1.from==null&&F1.min!=T1&&k5(W,M5(d1+Y,W),M5(d1,W))}q4()}else j.lock&&(j._lock=!j._lock,Y5(a,!0,i!=null));i!=null&&(y3(Z9,O9),w0(Z9,H,R1,I1,r1,B,null))}function GV(i,a,A,d,v,u,S){if(j._lock)return;Q5(i);let g=b5;if(b5){let O=!0,T=!0,P=10,R,V1;k.ori==0?(R=e2,V1=r2):(R=r2,V1=e2),R&&V1&&(O=R1<=P||R1>=r1-P,T=I1<=P||I1>=B-P),R&&O&&(R1=R1<D3?0:r1),V1&&T&&(I1=I1<N3?0:B),Y5(null,!0,!0),b5=!1}R1=-10,I1=-10,b1.fill(null),Y5(null,!0,!0),g&&(b5=g)}function W6(i,a,A,d,v,u,S){j._lock||(Q5(i),k4(),q4(),i!=null&&w0(lC,H,R1,I1,r1,B,null))}function U6(){q.forEach(Pr),b4(H.width,H.height,!0)}x3(Y7,e0,U6);let W3={};W3.mousedown=I6,W3.mousemove=F6,W3.mouseup=j6,W3.dblclick=W6,W3.setSeries=(i,a,A,d)=>{let v=Q1.match[2];A=v(H,a,A),A!=-1&&t5(A,d,!0,!1)},p2&&(m2(nC,f,I6),m2(c9,f,F6),m2(AC,f,i=>{Q5(i),y0(!1)}),m2(dC,f,GV),m2(lC,f,W6),R9.add(H),H.syncRect=y0);let s7=H.hooks=V.hooks||{};function t2(i,a,A){I4?f0.push([i,a,A]):i in s7&&s7[i].forEach(d=>{d.call(null,H,a,A)})}(V.plugins||[]).forEach(i=>{for(let a in i.hooks)s7[a]=(s7[a]||[]).concat(i.hooks[a])});let z6=(i,a,A)=>A,Q1=q1({key:null,setSeries:!1,filters:{pub:fC,sub:fC},scales:[$,y[1]?y[1].scale:null],match:[gC,gC,z6],values:[null,null]},j.sync);Q1.match.length==2&&Q1.match.push(z6),j.sync=Q1;let G6=Q1.key,K4=ZH(G6);function w0(i,a,A,d,v,u,S){Q1.filters.pub(i,a,A,d,v,u,S)&&K4.pub(i,a,A,d,v,u,S)}K4.sub(H);function QV(i,a,A,d,v,u,S){Q1.filters.sub(i,a,A,d,v,u,S)&&W3[i](null,a,A,d,v,u,S)}H.pub=QV;function qV(){K4.unsub(H),R9.delete(H),j5.clear(),b9(Y7,e0,U6),n.remove(),f1?.remove(),t2("destroy")}H.destroy=qV;function Y4(){t2("init",V,L),S6(L||V.data,!1),G[$]?j4($,G[$]):k4(),i7=$1.show&&($1.width>0||$1.height>0),G5=F2=!0,b4(V.width,V.height)}return y.forEach(c6),q.forEach(OV),C?C instanceof HTMLElement?(C.appendChild(n),Y4()):C(H,Y4):Y4(),H}j1.assign=q1;j1.fmtNum=I9;j1.rangeNum=X7;j1.rangeLog=H4;j1.rangeAsinh=D9;j1.orient=c3;j1.pxRatio=h1;j1.join=he;j1.fmtDate=W9,j1.tzDate=Re;j1.sync=ZH;{j1.addGap=mr,j1.clipGaps=e4;let V=j1.paths={points:yH};V.linear=bH,V.stepped=ur,V.bars=cr,V.spline=Sr}var BH='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}';var A0=[i1,c7(BH),Q`
    #plot { position: relative; height: var(--chart-height, 260px); color: var(--muted); }
    /* Out of the flow, so that the canvas never keeps the card from getting narrower. */
    .uplot { position: absolute; font-family: inherit; }
    .legend { gap: 2px 16px; min-height: 20px; font-size: 13px; font-variant-numeric: tabular-nums; }
    .legend span { display: inline-flex; align-items: center; gap: 6px; }
    i { width: 18px; border-top: 2px solid; }
  `],f5=class extends t1{constructor(){super(...arguments);this.data=[[]];this.look="";this.resizing=new ResizeObserver(()=>this.plot?.setSize(this.size))}connectedCallback(){super.connectedCallback(),this.resizing.observe(this),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect(),this.plot?.destroy(),this.plot=void 0}updated(){let{themes:C,locale:H}=this.hass,e=JSON.stringify([C.darkMode,H,this.optionInputs()]);if(this.isConnected)if(!this.plot||e!==this.look){let r=l9(this.hass),t={...this.size,padding:[10,24,0,0],legend:{show:!1},...r&&{tzDate:M=>j1.tzDate(new Date(M*1e3),r)},...this.options()};this.look=e,this.plot?.destroy(),this.plot=new j1(t,this.data,this.box)}else this.plot.data!==this.data&&this.plot.setData(this.data)}colour(C){return getComputedStyle(this.renderRoot.querySelector(C)??this).color}axes(C,H){let e={stroke:()=>this.colour("#plot"),font:`12px ${getComputedStyle(this).fontFamily}`,grid:{stroke:"rgb(128 128 128 / 20%)",width:1},ticks:{show:!1}},r=M=>`${I2(this.hass,M,3)} ${H??""}`,t=62+6*Math.max(0,(H?.length??0)-2);return[{...e,size:28,...C},{...e,size:t,values:(M,o)=>o.map(r)}]}get size(){return{width:Math.max(this.box.clientWidth,100),height:this.box.clientHeight||200}}};h([A5("#plot")],f5.prototype,"box",2);var x={cardName:{en:"Panel Instruments program",ja:"Panel Instruments プログラム"},cardDescription:{en:"Follow, run and edit a controller's firings.",ja:"コントローラの焼成を監視・運転・編集します。"},controller:{en:"Controller",ja:"コントローラ"},title:{en:"Title",ja:"タイトル"},hideEditor:{en:"Hide the editor",ja:"エディターを表示しない"},hideFirings:{en:"Hide past firings",ja:"焼成履歴を表示しない"},chooseController:{en:"Choose a program controller in this card's settings.",ja:"カードの設定でプログラムコントローラを選んでください。"},silent:{en:"Not answering",ja:"応答なし"},unknown:{en:"Unknown",ja:"不明"},temperature:{en:"Temperature",ja:"現在温度"},setpoint:{en:"Setpoint",ja:"設定温度"},rate:{en:"Rate",ja:"速度"},step:{en:"Step",ja:"ステップ"},left:{en:"{time} left",ja:"残り{time}"},finish:{en:"Finishes",ja:"終了予定"},pattern:{en:"Pattern",ja:"パターン"},patternNumber:{en:"Pattern {number}",ja:"パターン {number}"},name:{en:"Name",ja:"名前"},unnamed:{en:"Not in the library",ja:"ライブラリに未登録"},peak:{en:"Peak",ja:"最高温度"},length:{en:"Length",ja:"所要時間"},endless:{en:"Until it is stopped",ja:"停止するまで"},emptyPattern:{en:"This pattern has no steps.",ja:"このパターンにはステップがありません。"},askRun:{en:"Run pattern {number}?",ja:"パターン {number} を運転しますか？"},askAdvance:{en:"Skip the rest of step {step}?",ja:"ステップ {step} の残りを飛ばしますか？"},advanceBody:{en:"The program goes on with the next step at once. This can't be undone.",ja:"すぐに次のステップへ進みます。元には戻せません。"},advanceEnds:{en:"This is the last step, so the firing ends at once. This can't be undone.",ja:"最後のステップのため、すぐに焼成が終了します。元には戻せません。"},atTheEarliest:{en:"at the earliest",ja:"最短の場合"},lot:{en:"Lot",ja:"ロット"},operator:{en:"Operator",ja:"作業者"},note:{en:"Note",ja:"メモ"},labels:{en:"Lot and operator",ja:"ロットと作業者"},saveLabels:{en:"Save",ja:"保存"},search:{en:"Search by lot, operator, name or note",ja:"ロット・作業者・名前・メモで検索"},nothingFound:{en:"No firing matches.",ja:"該当する焼成はありません。"},sheet:{en:"Print sheet",ja:"焼成記録票"},askBand:{en:"A soak counts as in band within ± ({unit})",ja:"保持中の許容幅 ±（{unit}）"},open:{en:"Open",ja:"開く"},compare:{en:"Compare with",ja:"比較する焼成"},output:{en:"Output",ja:"出力"},comparison:{en:"Two firings' temperatures and outputs",ja:"2つの焼成の温度と出力"},zoomHint:{en:"Double-tap or drag to zoom",ja:"ダブルタップかドラッグで拡大"},ofPattern:{en:"{name} of pattern {number}",ja:"パターン {number} の{name}"},change:{en:"Change",ja:"変更"},changesRunning:{en:"This changes the firing now, and the stored pattern for later firings too.",ja:"運転中の焼成にすぐ反映され、保存されたパターンも変わります。"},changesStored:{en:"This changes the stored pattern.",ja:"保存されたパターンが変わります。"},rename:{en:"Rename",ja:"名前を変更"},renameNamed:{en:"Rename {name}",ja:"「{name}」の名前を変更"},saving:{en:"Saving…",ja:"保存しています…"},askColumns:{en:"What is in each column?",ja:"それぞれの列は何ですか？"},column:{en:"Column {number}",ja:"{number} 列目"},unused:{en:"Not used",ja:"使わない"},zoomOut:{en:"Show all",ja:"全体を表示"},askStop:{en:"Stop the firing?",ja:"焼成を停止しますか？"},stopBody:{en:"The controller goes to standby. The firing can't be resumed from here.",ja:"コントローラは待機状態になります。この位置から再開することはできません。"},planned:{en:"Planned",ja:"計画"},actual:{en:"Actual",ja:"実測"},original:{en:"Plan at the start",ja:"開始時の計画"},chart:{en:"Temperature over time, from {low} to {high}",ja:"温度の推移（{low}～{high}）"},editor:{en:"Schedule editor",ja:"スケジュールの編集"},loadFrom:{en:"Load from",ja:"読み込み元"},library:{en:"Library",ja:"ライブラリ"},file:{en:"File",ja:"ファイル"},clipboard:{en:"Clipboard",ja:"クリップボード"},load:{en:"Load",ja:"読み込む"},delete:{en:"Delete",ja:"削除"},deleteNamed:{en:"Delete {name}",ja:"{name} を削除"},askDelete:{en:"Delete from the library?",ja:"ライブラリから削除しますか？"},emptyLibrary:{en:"The library is empty. Save a schedule to see it here.",ja:"ライブラリは空です。スケジュールを保存すると、ここに表示されます。"},stepCount:{en:"Steps: {count}",ja:"{count} ステップ"},pasteTitle:{en:"Paste a schedule",ja:"スケジュールを貼り付け"},pasteHere:{en:"Rows from a spreadsheet with their headings, or a file's text",ja:"表計算ソフトの見出し付きの行、またはファイルの内容"},askUnit:{en:"Which unit is it in?",ja:"温度の単位はどちらですか？"},unitBody:{en:"This schedule doesn't say.",ja:"このスケジュールには単位が書かれていません。"},askDiscard:{en:"Replace your edit?",ja:"編集中の内容を置き換えますか？"},discardBody:{en:"It has not been saved or written.",ja:"編集中の内容は、保存も書き込みもされていません。"},replace:{en:"Replace",ja:"置き換える"},unit:{en:"Unit",ja:"単位"},target:{en:"Target",ja:"目標"},by:{en:"By",ja:"指定"},time:{en:"Time",ja:"時間"},forEver:{en:"For ever",ja:"無期限"},timeOrRate:{en:"Time or rate",ja:"時間・速度"},timeExample:{en:"h:mm",ja:"時:分"},wait:{en:"Wait",ja:"待ち"},waitHelp:{en:"Wait: the next step begins only when the temperature has caught up.",ja:"待ち：温度が追いつくまで、次のステップへ進みません。"},worksOutAs:{en:"Equals",ja:"換算"},ofStep:{en:"{what}, step {step}",ja:"ステップ {step} の{what}"},addStep:{en:"Add a step",ja:"ステップを追加"},insertStep:{en:"Insert a step before step {step}",ja:"ステップ {step} の前に挿入"},removeStep:{en:"Remove step {step}",ja:"ステップ {step} を削除"},arrange:{en:"Insert or remove",ja:"挿入・削除"},more:{en:"More settings",ja:"その他の設定"},start:{en:"Starts from",ja:"開始温度"},waitBand:{en:"Wait band",ja:"ウエイト値"},repeat:{en:"Repeats",ja:"繰り返し回数"},link:{en:"Go on with the next pattern",ja:"次のパターンへ続ける"},pidBlock:{en:"PID block",ja:"PIDブロック"},save:{en:"Save to library",ja:"ライブラリに保存"},saved:{en:"Saved as “{name}”.",ja:"「{name}」として保存しました。"},askOverwrite:{en:"Replace the schedule of this name?",ja:"同じ名前のスケジュールを置き換えますか？"},export:{en:"Export",ja:"エクスポート"},writeTo:{en:"Write to",ja:"書き込み先"},spill:{en:"Use the following patterns too",ja:"後続のパターンも使う"},review:{en:"Review and write",ja:"確認して書き込む"},comparing:{en:"Reading the controller…",ja:"コントローラを読み取っています…"},askWrite:{en:"Write to pattern {number}?",ja:"パターン {number} に書き込みますか？"},write:{en:"Write",ja:"書き込む"},writing:{en:"Writing to the controller…",ja:"コントローラに書き込んでいます…"},written:{en:"Written to pattern {number}.",ja:"パターン {number} に書き込みました。"},noDifferences:{en:"Pattern {number} already holds this schedule.",ja:"パターン {number} は、すでにこのスケジュールと同じです。"},differences:{en:"Differences",ja:"変更点"},rounded:{en:"Rounded to fit the controller",ja:"コントローラに合わせて丸めた値"},on:{en:"On",ja:"オン"},off:{en:"Off",ja:"オフ"},changeRunning:{en:"Change the firing that is running",ja:"運転中の焼成を変更する"},pastFirings:{en:"Past firings",ja:"焼成履歴"},noFirings:{en:"No firing has been logged yet.",ja:"焼成の記録はまだありません。"},showMore:{en:"Show more",ja:"さらに表示"},downloadCsv:{en:"Download CSV",ja:"CSVをダウンロード"}},Y0={standby:{en:"Standby",ja:"待機中"},running:{en:"Running",ja:"運転中"},hold:{en:"On hold",ja:"ホールド中"},wait:{en:"Waiting",ja:"ウエイト中"},ended:{en:"Ended",ja:"終了"}},Y9={run:{en:"Run",ja:"運転"},hold:{en:"Hold",ja:"ホールド"},resume:{en:"Resume",ja:"再開"},advance:{en:"Advance",ja:"アドバンス"},stop:{en:"Stop",ja:"停止"}},X9={running:Y0.running,finished:{en:"Finished",ja:"完了"},stopped:{en:"Stopped",ja:"停止"},interrupted:{en:"Interrupted",ja:"中断"},unknown:{en:"End not seen",ja:"終了未確認"}},i4={hold:Y0.hold,wait:Y0.wait,gap:{en:"Not monitored",ja:"監視なし"},alarm:{en:"Alarm",ja:"警報"},edit:{en:"Pattern changed",ja:"パターン変更"},advance:{en:"Advanced",ja:"アドバンス"},interruption:X9.interrupted},RH={setpoint:x.target,time:x.time,wait:x.wait,pid_block:x.pidBlock,wait_band:x.waitBand,repeat:x.repeat,link:x.link};var o4="—";function H2(V,L,C,H=1){return L===null?o4:`${I2(V,L,H)} ${C??""}`}function a4(V,L,C=!1){if(L===null)return s1(V.language,x.endless);let H=i2(V,L);return C?`${H} (${s1(V.language,x.atTheEarliest)})`:H}function n4(V,L){return["lot","operator"].map(C=>s`<label>${s1(V.language,x[C])}<input
      type="text" name=${C} maxlength="64" value=${L?.[C]??""} /></label>`)}function d0(V,L,C){return s`<div>
    <dt>${V}</dt>
    <dd>${L}${C?s`<small>${C}</small>`:""}</dd>
  </div>`}function l0(V,...L){return L.includes(V?.translation_key??"")}var s2=Q`
  .stack { display: flex; flex-direction: column; gap: 12px; }
  .facts { display: flex; flex-wrap: wrap; gap: 12px 32px; margin: 0; }
  .facts dt, .facts small { display: block; color: var(--muted); font-size: 13px; }
  .facts dd { margin: 0; font-size: 20px; line-height: 28px; font-variant-numeric: tabular-nums; }
  .facts small { line-height: 18px; }
  label.check { flex-direction: row; align-items: center; gap: 6px; min-height: 36px; font-size: 14px; }
  input[type="checkbox"] { width: 18px; height: 18px; }
  summary { padding: 8px 0; font-weight: 500; cursor: pointer; }
  ul.plain { padding: 0; list-style: none; }
`;var Rr=["original","planned","actual"],$r={original:[2,4],planned:[7,5],actual:[]},$H=86400,Fr=30,Er=120,C6=[1,5,15,30,60,300,600,900,1800].concat([1,2,3,4,6,12].map(V=>V*3600)).concat([1,2,5,10,20,50,100,1e3].map(V=>V*$H));function A4(V,L){let C=Number.NEGATIVE_INFINITY;return[V.map(e=>(C=Math.max(e,C+.001),C)),L]}function J9(V,[L,C]=[[],[]]){return A4([...L,...V.map(([H])=>H)],[...C,...V.map(([,H])=>H)])}function H6(V,L){let C=Math.round(V),H=[Math.floor(C/60)%60,...L?[C%60]:[]];return[Math.floor(C/3600),...H.map(e=>String(e).padStart(2,"0"))].join(":")}var g5=class extends f5{constructor(){super(...arguments);this.curve=[];this.unit=null;this.pointed=null;this.lines=[]}willUpdate(C){if(this.hasUpdated&&!C.has("firing")&&!C.has("curve"))return;C.has("firing")&&C.get("firing")?.id!==this.firing?.id&&(this.zoom=void 0);let H=this.tables();this.lines=Rr.filter(e=>H[e]),this.data=j1.join(this.lines.map(e=>H[e]))}render(){let[C,...H]=this.data,e=H.flat().filter(n=>typeof n=="number"),[r,t]=[Math.min,Math.max].map(n=>H2(this.hass,e.length?n(...e):null,this.unit)),M=C[this.pointed??-1],o=new Set(this.firing?.spans.map(n=>n.kind));return s`
      <div id="plot" role="img" aria-label=${this.say(x.chart,{low:r,high:t})}></div>
      <div class="row legend ${this.firing?"":"lone"}">
        ${this.lines.map((n,m)=>{let l=H[m]?.[this.pointed??-1];return s`<span>
            <i class=${n}></i>${this.say(x[n])}
            ${typeof l=="number"?s`<b>${H2(this.hass,l,this.unit)}</b>`:c}
          </span>`})}
        ${[...o].map(n=>s`<span><i class="span ${n}"></i>${this.say(i4[n])}</span>`)}
        ${M===void 0?c:s`<span class="muted">${this.timeLabel(M,1)}</span>`}
        ${this.firing?this.renderZoom():c}
      </div>
    `}get wholeTime(){let C=this.data[0],H=C[0]??this.firing?.started??0;return[H,Math.max(C[C.length-1]??H,H+Er)]}renderZoom(){return this.zoom?s`<button class="plain zoom" @click=${()=>{this.zoom=void 0}}>${this.say(x.zoomOut)}</button>`:s`<span class="muted zoom">${this.say(x.zoomHint)}</span>`}zoomTo(C,H,e){let r=[Math.max(H,0),Math.min(e,C.over.clientWidth)],[t,M]=r.map(o=>C.posToVal(o,"x"));this.firing&&M-t>=Fr&&(this.zoom=[t,M])}tables(){let{firing:C}=this;if(!C)return{planned:J9(this.curve)};let{time:H,planned:e,actual:r}=C.samples,t="ahead"in C;return{original:t?void 0:J9(C.plan),planned:J9(t?C.ahead:[],[H,e]),actual:A4(H,r)}}timeLabel(C,H){return this.firing?H>=$H?g2(this.hass,C,{month:"numeric",day:"numeric"}):g2(this.hass,C,{timeStyle:H<60?"medium":"short"}):H6(C,H<60)}optionInputs(){return[this.lines,this.unit,this.zoom]}options(){let C={space:this.firing?76:56,...!this.firing&&{incrs:C6},values:(H,e,r,t,M)=>e.map(o=>this.timeLabel(o,M))};return{cursor:{y:!1,drag:{x:!!this.firing,y:!1,setScale:!1,dist:8},points:{show:!1}},scales:{x:{time:!!this.firing,...this.firing&&{range:()=>this.zoom??this.wholeTime}}},axes:this.axes(C,this.unit),series:[{},...this.lines.map(H=>({stroke:()=>this.colour(`i.${H}`),width:H==="original"?1.5:2,dash:this.firing?$r[H].map(e=>e*devicePixelRatio):[],points:{show:!1}}))],hooks:{drawAxes:[H=>this.shadeSpans(H)],setSelect:[H=>this.zoomTo(H,H.select.left,H.select.left+H.select.width)],ready:[H=>H.over.addEventListener("dblclick",({offsetX:e})=>{let r=H.over.clientWidth/6;this.zoomTo(H,e-r,e+r)})],setCursor:[H=>{this.pointed=H.cursor.idx??null}]}}}shadeSpans(C){let{ctx:H,bbox:e}=C,r=t=>Math.min(Math.max(C.valToPos(t,"x",!0),e.left),e.left+e.width);H.save(),H.globalAlpha=.2;for(let{kind:t,start:M,end:o}of this.firing?.spans??[]){let n=o??this.firing?.samples.time.at(-1)??M;H.fillStyle=this.colour(`i.${t}`),H.fillRect(r(M),e.top,Math.max(r(n)-r(M),3),e.height)}H.restore()}};g5.styles=[A0,Q`
      #plot { touch-action: manipulation; }
      .zoom { min-height: 24px; margin-inline-start: auto; }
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
    `],h([J({attribute:!1})],g5.prototype,"curve",2),h([J({attribute:!1})],g5.prototype,"firing",2),h([J({attribute:!1})],g5.prototype,"unit",2),h([E()],g5.prototype,"pointed",2),h([E()],g5.prototype,"zoom",2);X("panel-instruments-chart",g5);var _r={run:a9,hold:k8,resume:a9,advance:B8,stop:R8},Dr={run:"primary",resume:"primary",stop:"danger"},I5=class extends t1{constructor(){super(...arguments);this.busy=0}render(){let{commands:C,selectable:H,pattern:e}=this.status,r=this.choosing??e;return s`<div class="stack">
      <div class="row" aria-busy=${this.busy>0}>
        ${C.includes("run")?s`<select aria-label=${this.say(x.pattern)} @change=${this.choose}>
                ${H.map(t=>s`<option value=${t} .selected=${o2(t===r)}>
                    ${this.say(x.patternNumber,{number:t})}
                  </option>`)}
              </select>`:c}
        ${C.map(t=>s`<button class=${Dr[t]??""} @click=${()=>this.press(t)}>
            ${c1(_r[t])}${this.say(Y9[t])}
          </button>`)}
      </div>
      ${this.failure?C1("problem",this.failure):c}
    </div>`}async choose(C){let H=Number(C.target.value);this.choosing=H;let e=this.work(()=>this.call("program/select",{pattern:H}));this.choice=e.then(r=>r?H:void 0),await e,this.choosing===H&&(this.choosing=this.choice=void 0)}async press(C){let H=C==="run"&&this.choice?await this.choice:this.status.pattern;H===void 0||this.busy&&C!=="stop"||await this.work(async()=>{let e=await this.confirm(C,H);e&&await this.call("program/command",{command:C,...e})})}async confirm(C,H){let{step:e}=this.status,r=this.say(Y9[C]);if(C==="run"){let t=await this.call("program/preview",{pattern:H}),M=this.say(x.askRun,{number:t.patterns.join(" → ")}),o=s`${this.renderPreview(t)}${n4(this.hass)}
        <label>${this.say(x.note)}<input type="text" name="note" maxlength="500" /></label>`,n=await w1(this,{title:M,body:o,action:r,focusCancel:!0});return n&&{...Object.fromEntries(n),pattern:H,fingerprint:t.fingerprint}}if(C==="advance"){let t=this.say(x.askAdvance,{step:e??""}),M=this.status.firing?.is_last_step,o=this.say(M?x.advanceEnds:x.advanceBody);return await w1(this,{title:t,body:o,action:r,danger:M})&&{pattern:H,step:e}}if(C==="stop"){let[t,M]=[this.say(x.askStop),this.say(x.stopBody)];return await w1(this,{title:t,body:M,action:r,danger:!0})&&{}}return{}}renderPreview({name:C,peak:H,unit:e,seconds:r,waits:t}){if(H===null)return this.say(x.emptyPattern);let M=[[x.name,C??this.say(x.unnamed)],[x.peak,H2(this.hass,H,e)],[x.length,a4(this.hass,r,t)]];return s`<table>
      ${M.map(([o,n])=>s`<tr><th scope="row">${this.say(o)}</th><td>${n}</td></tr>`)}
    </table>`}async work(C){this.busy+=1;let H=await this.attempt(C);return this.busy-=1,H}call(C,H){return v1(this.hass,{type:C,device_id:this.deviceId,...H})}};I5.styles=[i1,s2,Q`
      @container (max-width: 480px) {
        :host { width: 100%; }
        .row > * { flex: 1 1 auto; }
        button { gap: 4px; padding: 0 8px; }
      }
    `],h([J()],I5.prototype,"deviceId",2),h([J({attribute:!1})],I5.prototype,"status",2),h([E()],I5.prototype,"busy",2),h([E()],I5.prototype,"choosing",2);X("panel-instruments-controls",I5);var Nr=150,d4=class{constructor(L,C,H){this.host=L;this.command=C;this.occasion=H;L.addController(this)}hostUpdated(){let L=this.command(),C=JSON.stringify([L,this.occasion()]);C!==this.asked&&(this.asked=C,clearTimeout(this.timer),this.timer=window.setTimeout(()=>this.check(L,C),Nr))}async check(L,C){let{hass:H}=this.host,e=await v1(H,L).catch(r=>f2(H,r));C===this.asked&&(typeof e=="string"?this.error=e:(this.error=void 0,this.value=e,e.curve.length&&(this.drawable=e)),this.host.requestUpdate())}};function l4(V={}){return{setpoint:String(V.setpoint??""),pace:V.hold?"hold":V.rate===void 0?"time":"rate",time:V.time?.replace(/^(\d+:\d\d):00$/,"$1")??"",rate:String(V.rate??""),wait:V.wait??!1,pid_block:V.pid_block}}function p4(V,L){return{name:V.name??"",unit:V.unit,rows:V.steps.length?V.steps.map(C=>l4(C)):[l4()],start:String(V.start??""),wait_band:String(V.wait_band??""),repeat:String(V.repeat??""),link:V.link??!1,pattern:L,spill:!1,unsaved:!1}}function X0({name:V,unit:L,rows:C,start:H,wait_band:e,repeat:r,link:t}){let M=C.map(({setpoint:o,pace:n,wait:m,pid_block:l,...p})=>({setpoint:o,[n]:n==="hold"||p[n],wait:m,pid_block:l}));return{name:V,unit:L,steps:M,start:H,wait_band:e,repeat:r,link:t}}var V6=new Map,L6=new Set,FH=V=>`${a1}.draft.1.${V}`;function Ir(V){try{let L=JSON.parse(sessionStorage.getItem(FH(V))??"");return X0(L),{draft:L}}catch{return{}}}function jr(V,L){try{sessionStorage.setItem(FH(V),JSON.stringify(L))}catch{}}var s4=class{constructor(L){this.host=L;L.addController(this)}hostConnected(){L6.add(this.host),this.host.requestUpdate()}hostDisconnected(){L6.delete(this.host)}get value(){let{deviceId:L}=this.host,C=V6.get(L)??Ir(L);return V6.set(L,C),C}update(L){V6.set(this.host.deviceId,{...this.value,...L}),L.draft&&jr(this.host.deviceId,L.draft);for(let C of L6)C.requestUpdate()}};var J0=class extends t1{render(){let{notes:L,patterns:C,differences:H,rounded:e}=this.review,r=e.map(({exact:t,written:M,...o})=>({...o,old:t,new:M}));return s`<div class="stack" tabindex="0" role="group" aria-label=${this.say(x.differences)}>
      ${L.length?C1("info",L.map(t=>s`<p>${t}</p>`)):c}
      ${C.map(t=>this.renderTable(this.say(x.patternNumber,{number:t}),H.filter(({pattern:M})=>M===t)))}
      ${this.renderTable(this.say(x.rounded),r)}
    </div>`}renderTable(L,C){if(!C.length)return c;let H=new Set(C.map(({step:e})=>e));return s`<section>
      <h3>${L}</h3>
      <table>
        ${[...H].map(e=>s`<tr>
            <th scope="row">${e?`${this.say(x.step)} ${e}`:this.say(x.pattern)}</th>
            <td><div>${C.filter(r=>r.step===e).map(r=>this.renderChange(r))}</div></td>
          </tr>`)}
      </table>
    </section>`}renderChange({field:L,old:C,new:H}){let e=RH[L];return s`<span class="muted">${e?this.say(e):L}</span>
      <span><span class="muted">${this.shown(L,C)} →</span> <b>${this.shown(L,H)}</b></span>`}shown(L,C){return typeof C=="boolean"?this.say(C?x.on:x.off):typeof C=="string"?C==="hold"?this.say(x.forEver):C:L==="setpoint"||L==="wait_band"?H2(this.hass,C,this.review.unit,3):String(C)}};J0.styles=[i1,s2,Q`
      .stack { max-height: calc(100dvh - 300px); min-height: 80px; overflow-y: auto; }
      /* A shadow shows at the foot while there is more below. The first layer covers it at the end. */
      .stack {
        background:
          linear-gradient(transparent, var(--card-background-color) 30%) bottom / 100% 48px no-repeat local,
          linear-gradient(transparent, rgb(128 128 128 / 60%)) bottom / 100% 24px no-repeat;
      }
      th { width: 1%; white-space: nowrap; vertical-align: baseline; }
      th, td { padding: 6px 12px 6px 0; }
      td div { display: grid; grid-template-columns: minmax(4em, auto) 1fr; gap: 0 12px; }
      b { font-weight: 500; }
      p + p { margin-top: 6px; }
    `],h([J({attribute:!1})],J0.prototype,"review",2);X("panel-instruments-differences",J0);var C7=(V,L)=>{let C=V._$AN;if(C===void 0)return!1;for(let H of C)H._$AO?.(L,!1),C7(H,L);return!0},m4=V=>{let L,C;do{if((L=V._$AM)===void 0)break;C=L._$AN,C.delete(V),V=L}while(C?.size===0)},EH=V=>{for(let L;L=V._$AM;V=L){let C=L._$AN;if(C===void 0)L._$AN=C=new Set;else if(C.has(V))break;C.add(V),zr(L)}};function Wr(V){this._$AN!==void 0?(m4(this),this._$AM=V,EH(this)):this._$AM=V}function Ur(V,L=!1,C=0){let H=this._$AH,e=this._$AN;if(e!==void 0&&e.size!==0)if(L)if(Array.isArray(H))for(let r=C;r<H.length;r++)C7(H[r],!1),m4(H[r]);else H!=null&&(C7(H,!1),m4(H));else C7(this,V)}var zr=V=>{V.type==X2.CHILD&&(V._$AP??=Ur,V._$AQ??=Wr)},v4=class extends N2{constructor(){super(...arguments),this._$AN=void 0}_$AT(L,C,H){super._$AT(L,C,H),EH(this),this.isConnected=L._$AU}_$AO(L,C=!0){L!==this.isConnected&&(this.isConnected=L,L?this.reconnected?.():this.disconnected?.()),C&&(C7(this,L),m4(this))}setValue(L){if(_7(this._$Ct))this._$Ct._$AI(L,this);else{let C=[...this._$Ct._$AH];C[this._$Ci]=L,this._$Ct._$AI(C,this,0)}}disconnected(){}reconnected(){}};var e6=new WeakMap,_H=J2(class extends v4{render(V){return c}update(V,[L]){let C=L!==this.G;return C&&this.rt(void 0),(C||this.lt!==this.ct)&&(this.G=L,this.ht=V.options?.host,this.rt(this.ct=V.element)),c}rt(V){if(this.G!==void 0)if(this.isConnected||(V=void 0),typeof this.G=="function"){let L=this.ht??globalThis,C=e6.get(L);C===void 0&&(C=new WeakMap,e6.set(L,C)),C.get(this.G)!==void 0&&this.G.call(this.ht,void 0),C.set(this.G,V),V!==void 0&&this.G.call(this.ht,V)}else this.G.value=V}get lt(){return typeof this.G=="function"?e6.get(this.ht??globalThis)?.get(this.G):this.G?.value}disconnected(){this.lt===this.ct&&this.rt(void 0)}reconnected(){this.rt(this.ct)}});var Gr=[{en:"Rate (per hour)",ja:"速度（毎時）"},{en:"Rate (per minute)",ja:"速度（毎分）"},{en:"Target",ja:"目標温度"},{en:"Start temperature",ja:"開始温度"},...[{en:"Ramp time",ja:"昇温時間"},{en:"Hold",ja:"保持時間"},{en:"Total time",ja:"累計時間"}].flatMap(({en:V,ja:L})=>[{en:`${V} (min)`,ja:`${L}（分）`},{en:`${V} (hours)`,ja:`${L}（時間）`},{en:`${V} (hh.mm)`,ja:`${L}（時.分）`}])],Qr=6,qr=V=>V.map(L=>`"${L.replaceAll('"','""')}"`).join("	");async function DH(V,L,C){let H=(p,Z)=>s1(V.hass.language,p,Z),e=[...Array(Math.max(...L.map(p=>p.length))).keys()],r=Math.max(0,L.findIndex(p=>p.filter(Z=>/^\W?\p{N}/u.test(Z)).length>1)),t=L[r-1]?.length===e.length?L[r-1]:void 0,M=L.slice(r),o=await w1(V,{title:H(x.askColumns),body:s`<p>${C}</p>
      <table>${e.map(p=>s`<tr>
          <td><div>${t?.[p]}</div><span class="muted">${M.slice(0,Qr).map(Z=>Z[p]||"–").join(" | ")}</span></td>
          <td><select name="heading" aria-label=${H(x.column,{number:p+1})}>
            <option value="">${H(x.unused)}</option>
            ${Gr.map(Z=>s`<option>${H(Z)}</option>`)}
          </select></td>
        </tr>`)}</table>`,action:H(x.load)});if(!o)return;let m=o.getAll("heading").map(String).map((p,Z)=>{let f=/°\s?[CF]|[℃℉]/i.exec(t?.[Z]??"")?.[0];return p&&f?`${p} ${f}`:p});return[...L.slice(0,t?r-1:r),m,...M].map(qr).join(`
`)}var Kr=2e6,Yr=["unreadable","two_columns","unclear_column","running_total"].map(V=>`schedule_${V}`);function Xr(V,L){let C=Number(L.translation_placeholders?.line);if(!C)return;let H=V.value.split(`
`).slice(0,C).join(`
`).length;V.focus(),V.setSelectionRange(V.value.lastIndexOf(`
`,H-1)+1,H)}function Jr(V){return new Promise((L,C)=>{let H=new FileReader;H.onload=()=>L(String(H.result).split(",")[1]??""),H.onerror=()=>C(H.error),H.readAsDataURL(V.slice(0,Kr))})}var O5=class extends t1{constructor(){super(...arguments);this.reading=!1}willUpdate(C){let H=C.get("status");this.library&&H&&H.library_changed!==this.status.library_changed&&this.attempt(async()=>{let e=await this.listSchedules();this.library&&=e})}render(){let C=(H,e,r,t)=>s`<button aria-expanded=${t??c} @click=${()=>this.attempt(async()=>r())}>
        ${c1(e)}${this.say(H)}
      </button>`;return s`<div class="stack">
      <div class="row sources" role="group" aria-labelledby="label">
        <span id="label" class="muted">${this.say(x.loadFrom)}</span>
        ${C(x.library,c8,()=>this.toggleLibrary(),!!this.library)}
        ${C(x.file,O8,()=>this.picker.click())}
        ${C(x.clipboard,h8,()=>this.fromClipboard())}
        ${C(x.controller,b8,()=>this.fromController())}
        <input type="file" hidden @change=${()=>this.attempt(()=>this.fromFile())} />
      </div>
      ${this.renderLibrary()}
      ${this.reading?C1("info",this.say(x.comparing)):c}
      ${this.failure?C1("problem",this.failure):c}
    </div>`}renderLibrary(){return this.library?this.library.length?s`<ul class="plain">
      ${this.library.map(C=>{let H=C.name??"",e=this.say(x.deleteNamed,{name:H}),r=this.say(x.renameNamed,{name:H});return s`<li>
          <button class="plain grow" @click=${()=>this.deliver({schedule:C,notes:[]})}>
            ${H}<small class="muted">${this.say(x.stepCount,{count:C.steps.length})}</small>
          </button>
          ${this.status.may_save?s`<button class="plain" aria-label=${r} title=${r}
                  @click=${()=>this.attempt(()=>this.renameSchedule(H))}>${c1(Y3)}</button>
                <button class="plain" aria-label=${e} title=${e}
                  @click=${()=>this.attempt(()=>this.deleteSchedule(H))}>${c1(f8)}</button>`:c}
        </li>`})}
    </ul>`:C1("info",this.say(x.emptyLibrary)):c}async toggleLibrary(){this.library=this.library?void 0:await this.listSchedules()}async listSchedules(){let C=`${a1}.list_schedules`;return(await X1(this.hass,C,{},!0)).schedules}async deleteSchedule(C){let[H,e]=[this.say(x.askDelete),this.say(x.delete)];await w1(this,{title:H,body:C,action:e,danger:!0})&&await X1(this.hass,`${a1}.delete_schedule`,{name:C})}async renameSchedule(C){let H=await w1(this,{title:this.say(x.renameNamed,{name:C}),body:s`<label>${this.say(x.name)}<input type="text" name="name" maxlength="64" value=${C} required /></label>`,action:this.say(x.rename)});H&&await X1(this.hass,`${a1}.rename_schedule`,{name:C,new_name:H.get("name")})}async fromFile(){let C=this.picker.files?.[0];this.picker.value="",C&&await this.read(C,C.name.replace(/\.\w+$/,""))}async fromClipboard(C="",H){let e=H?C1("problem",await f2(this.hass,H)):c,r=o=>o&&H&&setTimeout(Xr,0,o,H),t=await w1(this,{title:this.say(x.pasteTitle),body:s`${e}<label>${this.say(x.pasteHere)}<textarea
        name="text" rows="8" wrap="off" required .value=${C} ${_H(r)}></textarea></label>`,action:this.say(x.load)});if(!t)return;let M=String(t.get("text"));await this.read(new Blob([M])).catch(o=>this.fromClipboard(M,o))}async read(C,H,e){let r={language:this.hass.language,file:await Jr(C)};try{let t=await v1(this.hass,{type:"program/import",...r,unit:e});t.schedule.name??=H,this.deliver(t)}catch(t){if(l0(t,"schedule_needs_unit")){let M=await this.askUnit();M&&await this.read(C,H,M)}else if(l0(t,...Yr)){let M=await v1(this.hass,{type:"program/cells",...r}),o=l0(t,"schedule_unreadable")?"":await f2(this.hass,t),n=await DH(this,M,o);if(!n)throw t;await this.read(new Blob([n]),H,e)}else throw t}}async askUnit(){return(await w1(this,{title:this.say(x.askUnit),body:s`<p>${this.say(x.unitBody)}</p>
        <div class="row" role="radiogroup" aria-label=${this.say(x.unit)}>
          ${["°C","°F"].map(H=>s`<label class="grow" style="flex-direction: row; font-size: 16px"><input type="radio" name="unit" value=${H} required />${H}</label>`)}
        </div>`,action:this.say(x.load)}))?.get("unit")}async fromController(){let C=await w1(this,{title:`${this.say(x.loadFrom)}: ${this.say(x.controller)}`,body:s`<label>${this.say(x.pattern)}<select name="pattern">
        ${this.status.patterns.map(e=>s`<option ?selected=${e===this.status.pattern}>${e}</option>`)}
      </select></label>`,action:this.say(x.load)});if(!C)return;let H=Number(C.get("pattern"));this.reading=!0;try{let e={type:"program/load",device_id:this.deviceId,pattern:H,language:this.hass.language};this.deliver({...await v1(this.hass,e),pattern:H})}finally{this.reading=!1}}deliver(C){this.library&&this.renderRoot.querySelector("button")?.focus(),this.library=void 0,this.dispatchEvent(new CustomEvent("loaded",{detail:C}))}};O5.styles=[i1,s2,Q`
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
    `],h([J()],O5.prototype,"deviceId",2),h([J({attribute:!1})],O5.prototype,"status",2),h([E()],O5.prototype,"library",2),h([E()],O5.prototype,"reading",2),h([A5("input[type=file]")],O5.prototype,"picker",2);X("panel-instruments-sources",O5);var NH={time:x.time,rate:x.rate,hold:x.forEver},Z3=class extends t1{constructor(){super(...arguments);this.rows=[];this.unit=null}render(){return s`<div class="stack">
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
        <tbody>${this.rows.map((C,H)=>this.renderRow(C,H))}</tbody>
      </table>
      <div class="row">
        <button id="add" @click=${()=>this.insert(this.rows.length)}>
          ${c1(n9)}${this.say(x.addStep)}
        </button>
        <p class="muted">${this.say(x.waitHelp)}</p>
      </div>
    </div>`}renderRow(C,H){let e=H+1,r=p=>this.say(x.ofStep,{what:this.say(p),step:e}),t=this.problemOf(C,e),M=p=>this.change(this.rows.with(H,{...C,...p})),o=(p,Z,f)=>{let w=t&&t.field==="setpoint"==(p==="setpoint");return s`<input
        type="text"
        autocomplete="off"
        aria-label=${r(Z)}
        aria-invalid=${w?"true":"false"}
        aria-describedby=${w?`problem-${e}`:c}
        placeholder=${f}
        .value=${o2(C[p])}
        @input=${_=>M({[p]:_.target.value})}
      />`},n=`${this.unit??""}/h`,m=C.pace==="time"?this.say(x.timeExample):n,l=(p,Z,f)=>{let w=this.say(p,{step:e});return s`<button class="plain" aria-label=${w} title=${w} @click=${f}>${c1(Z)}</button>`};return s`
      <tr class="step">
        <th scope="row">${e}</th>
        <td>${o("setpoint",x.target,this.unit??"")}</td>
        <td>
          <select
            aria-label=${r(x.by)}
            @change=${p=>M({pace:p.target.value})}
          >
            ${Object.entries(NH).map(([p,Z])=>s`<option value=${p} .selected=${o2(p===C.pace)}>${p==="rate"?n:this.say(Z)}</option>`)}
          </select>
        </td>
        <td>${C.pace==="hold"?c:o(C.pace,NH[C.pace],m)}</td>
        <td class="result">${this.otherPace(C,H)}</td>
        <td class="wait">
          <input
            type="checkbox"
            aria-label=${r(x.wait)}
            .checked=${o2(C.wait)}
            @change=${()=>M({wait:!C.wait})}
          />
        </td>
        <td class="arrange">${l(x.insertStep,n9,()=>this.insert(H))}${l(x.removeStep,S8,()=>this.removeRow(H))}</td>
      </tr>
      ${t?s`<tr><td></td><td class="error" colspan="5" id="problem-${e}">${t.message}</td></tr>`:c}
    `}problemOf(C,H){if(C.setpoint||C.time||C.rate)return this.checked?.problems.find(e=>e.step===H)}otherPace(C,H){let{seconds:e=null,rate:r=null}=this.checked?.paces[H]??{};return C.pace==="rate"?e===null?"":i2(this.hass,e):r?H2(this.hass,r,`${this.unit}/h`,0):""}async insert(C){let H=this.rows[C-1]?.pace==="rate"?"rate":"time";this.change(this.rows.toSpliced(C,0,{...l4(),pace:H})),await this.updateComplete,this.renderRoot.querySelectorAll("tr.step")[C]?.querySelector("input")?.focus()}removeRow(C){this.change(this.rows.toSpliced(C,1)),C===this.rows.length&&this.renderRoot.querySelector("#add")?.focus()}change(C){this.rows=C,this.dispatchEvent(new CustomEvent("rows-changed",{detail:C}))}};Z3.styles=[i1,s2,Q`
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
    `],h([J({attribute:!1})],Z3.prototype,"rows",2),h([J({attribute:!1})],Z3.prototype,"unit",2),h([J({attribute:!1})],Z3.prototype,"checked",2);X("panel-instruments-steps",Z3);var Ct=1e3,Ht={start:x.start,wait_band:x.waitBand,repeat:x.repeat},s0=class extends t1{constructor(){super(...arguments);this.kept=new s4(this);this.checker=new d4(this,()=>this.command("program/check"),()=>[this.hass.connected,this.status.online,this.status.unit])}get draft(){let{unit:C,pattern:H}=this.status;return this.kept.value.draft??p4({unit:C??"°C",steps:[]},H??1)}render(){let{draft:C,hass:H,status:e}=this,r=this.checker.value,t=r?.problems.filter(({step:M,field:o})=>!M&&!o)??[];return s`<div class="stack">
      <panel-instruments-sources .hass=${H} .deviceId=${this.deviceId} .status=${e}
        @loaded=${M=>this.load(M.detail)}></panel-instruments-sources>
      <div class="panes">
        <div class="stack">
          <div class="row fields">
            ${this.renderField("name",x.name)}
            ${this.renderChoice(x.unit,new Set(["°C","°F",C.unit,e.unit]),C.unit,M=>this.run(()=>this.convert(M)))}
          </div>
          <panel-instruments-steps .hass=${H} .rows=${C.rows} .unit=${C.unit} .checked=${r}
            @rows-changed=${M=>this.edit({rows:M.detail})}></panel-instruments-steps>
          ${this.renderMore()}
        </div>
        ${this.renderPreview()}
      </div>
      ${t.map(({message:M})=>C1("warning",M))}
      ${this.checker.error&&H.connected?C1("problem",this.checker.error):c}
      ${this.renderActions()} ${this.renderActivity()}
    </div>`}renderPreview(){let C=this.checker.drawable;return C?s`<div class="stack preview">
      <dl class="facts">
        ${d0(this.say(x.peak),H2(this.hass,C.peak,C.unit))}
        ${d0(this.say(x.length),a4(this.hass,C.seconds,C.schedule?.steps.some(H=>H.wait)))}
      </dl>
      <panel-instruments-chart .hass=${this.hass} .curve=${C.curve} .unit=${C.unit}></panel-instruments-chart>
    </div>`:c}renderMore(){let C=this.checker.value?.problems.find(({step:H,field:e})=>!H&&e);return s`<details ?open=${!!C||this.draft.link||this.isMoreOpen}>
      <summary class="muted">${this.say(x.more)}</summary>
      <div class="row fields more">
        ${Object.entries(Ht).map(([H,e])=>this.renderField(H,e,C?.field===H))}
        ${this.renderSwitch("link",x.link)}
      </div>
      <p id="problem" class="error">${C?.message}</p>
    </details>`}get isMoreOpen(){return this.renderRoot.querySelector("details")?.open??!1}renderActions(){let{draft:C,status:H}=this,e=this.checker.value,r=C.spill||(e?.patterns??1)>1;return s`<div class="row fields">
      ${H.may_save?s`<button @click=${()=>this.run(()=>this.save())}>${this.say(x.save)}</button>`:c}
      <button ?disabled=${!e?.schedule} @click=${this.exportFile}>${this.say(x.export)}</button>
      <div class="row fields write">
        ${r?this.renderSwitch("spill",x.spill):c}
        ${this.renderChoice(x.writeTo,H.patterns,C.pattern,t=>this.kept.update({draft:{...C,pattern:Number(t)}}),t=>this.say(x.patternNumber,{number:t}))}
        <button class="primary" @click=${()=>this.run(()=>this.write())}>${this.say(x.review)}</button>
      </div>
    </div>`}renderReview(C){let H=s`<label style="flex-direction: row; color: inherit; font: inherit">
      <input type="checkbox" name="overwrite_running" required />${this.say(x.changeRunning)}
    </label>`;return s`<panel-instruments-differences .hass=${this.hass} .review=${C}></panel-instruments-differences>
      ${C.running?C1("warning",H):c}`}renderActivity(){let{activity:C}=this.kept.value;if(!C)return c;let{tone:H,text:e}=C;if(H!=="busy")return C1(H,e);let[r,t]=this.status.progress??[],M=s`<progress aria-label=${e} value=${r??c} max=${t||1}></progress>`;return C1("info",s`${e}${M}`)}renderField(C,H,e=!1){return s`<label class=${C==="name"?"grow":""}>${this.say(H)}<input
      type="text"
      autocomplete="off"
      aria-invalid=${e}
      aria-describedby=${e?"problem":c}
      .value=${o2(this.draft[C])}
      @input=${r=>this.edit({[C]:r.target.value})}
    /></label>`}renderSwitch(C,H){let e=this.draft[C];return s`<label class="check">
      <input type="checkbox" .checked=${o2(e)} @change=${()=>this.edit({[C]:!e})} />${this.say(H)}
    </label>`}renderChoice(C,H,e,r,t=String){return s`<label>${this.say(C)}<select
      aria-label=${this.say(C)}
      @change=${M=>r(M.target.value)}
    >
      ${[...H].map(M=>M===null?c:s`<option value=${M} .selected=${o2(M===e)}>${t(M)}</option>`)}
    </select></label>`}get isBusy(){return this.kept.value.activity?.tone==="busy"}edit(C){let H=this.isBusy?this.kept.value.activity:void 0;this.kept.update({draft:{...this.draft,...C,unsaved:!0},activity:H})}async load({schedule:C,notes:H,pattern:e}){let[r,t]=[this.say(x.askDiscard),this.say(x.discardBody)],M=this.say(x.replace);this.draft.unsaved&&!await w1(this,{title:r,body:t,action:M,danger:!0})||(this.checker.drawable=void 0,this.kept.update({draft:p4(C,e??this.draft.pattern)}),this.isBusy||this.report("info",H.join(" ")))}async convert(C){let{draft:H}=this;if(![C,H.unit].every(o=>o==="°C"||o==="°F")){this.edit({unit:C});return}let e={type:"program/convert",schedule:X0(H),unit:C,language:this.hass.language},{rows:r,start:t,wait_band:M}=p4(await v1(this.hass,e),0);H===this.draft&&this.edit({unit:C,rows:r,start:t,wait_band:M})}report(C,H){this.kept.update({activity:H?{tone:C,text:H}:void 0})}async run(C){if(!this.isBusy)try{this.report("info",await C())}catch(H){this.report("problem",await f2(this.hass,H))}}markSafe(C){C===this.draft&&this.kept.update({draft:{...C,unsaved:!1}})}async save(){let{draft:C}=this;if(C===this.saved)return this.say(x.saved,{name:C.name});let H=r=>X1(this.hass,`${a1}.save_schedule`,{name:C.name,schedule:X0(C),overwrite:r});this.report("busy",this.say(x.saving));try{await H(!1)}catch(r){if(!l0(r,"schedule_exists"))throw r;let[t,M]=[this.say(x.askOverwrite),this.say(x.replace)];if(!await w1(this,{title:t,body:C.name,action:M,danger:!0}))return;await H(!0)}let e=C===this.draft;return this.markSafe(C),this.saved=e?this.draft:void 0,setTimeout(()=>{this.saved=void 0},Ct),this.say(x.saved,{name:C.name})}async write(){let{draft:C,hass:H}=this,e=this.command("program/review");this.report("busy",this.say(x.comparing));let r=await v1(H,e),t=r.patterns.join(", "),M=n=>v1(H,{...e,type:"program/write",fingerprint:r.fingerprint,overwrite_running:n});if(!r.differences.length)return await M(!1),this.say(x.noDifferences,{number:t});this.report("info");let o=await w1(this,{title:this.say(x.askWrite,{number:t}),body:this.renderReview(r),action:this.say(x.write),danger:r.running});if(o)return this.report("busy",this.say(x.writing)),await M(o.has("overwrite_running")),this.markSafe(C),this.say(x.written,{number:t})}exportFile(){let C=JSON.stringify(this.checker.value?.schedule,null,2),H=document.createElement("a");H.href=`data:application/json;charset=utf-8,${encodeURIComponent(C)}`,H.download=`${this.draft.name||"schedule"}.json`,H.click()}command(C){let{pattern:H,spill:e}=this.draft,{language:r}=this.hass;return{type:C,device_id:this.deviceId,schedule:X0(this.draft),pattern:H,spill:e,language:r}}};s0.styles=[i1,s2,Q`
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
    `],h([J()],s0.prototype,"deviceId",2),h([J({attribute:!1})],s0.prototype,"status",2);X("panel-instruments-editor",s0);var r6=["first","second"].flatMap(V=>["actual","output"].map(L=>({which:V,column:L}))),p0=class extends f5{willUpdate(L){if(this.hasUpdated&&!L.has("first")&&!L.has("second"))return;let C=r6.map(({which:H,column:e})=>{let{samples:r,started:t}=this[H],M=r.time.map(o=>Math.max(o-t,0));return A4(M,r[e])});this.data=j1.join(C)}render(){return s`<div id="plot" role="img" aria-label=${this.say(x.comparison)}></div>
      <div class="row legend">
        ${r6.map(({which:L,column:C})=>s`<span><i class="${L} ${C}"></i>
            ${this.say(x[C])} ${d5(this.hass,this[L].started)}</span>`)}
      </div>`}optionInputs(){return this.first.unit}options(){let L={space:56,incrs:C6,values:(H,e,r,t,M)=>e.map(o=>H6(o,M<60))},[,C]=this.axes(L,"%");return{padding:[10,0,0,0],cursor:{y:!1,points:{show:!1}},scales:{x:{time:!1},output:{range:[0,100]}},axes:[...this.axes(L,this.first.unit),{...C,scale:"output",side:1,size:48,grid:{show:!1}}],series:[{},...r6.map(({which:H,column:e})=>({stroke:()=>this.colour(`i.${H}`),points:{show:!1},...e==="output"?{scale:"output",width:1,dash:[2,3]}:{width:2}}))]}}};p0.styles=[A0,Q`
      i.first { color: color-mix(in srgb, #f4511e 85%, var(--primary-text-color)); }
      i.second { color: var(--accent); }
      i.output { border-top-style: dotted; }
    `],h([J({attribute:!1})],p0.prototype,"first",2),h([J({attribute:!1})],p0.prototype,"second",2);X("panel-instruments-comparison",p0);var Vt=10,U2=class extends t1{constructor(){super(...arguments);this.mayLabel=!1;this.search="";this.compared={};this.limit=Vt;this.opened={}}willUpdate(C){let H=C.has("live")?C.get("live"):this.live,e=H?.id!==this.live?.id||H?.name!==this.live?.name;(e||["deviceId","search","limit"].some(t=>C.has(t))||!this.hasUpdated)&&this.attempt(()=>this.readList()),e&&H&&this.opened[H.id]&&this.attempt(()=>this.readOne(H.id))}render(){let{firings:C}=this,H=this.failure?c:s`<p class="muted">${this.say(g1.loading)}</p>`;return s`<div class="stack">
      <input type="search" maxlength="64" aria-label=${this.say(x.search)} placeholder=${this.say(x.search)}
        @input=${e=>{this.search=e.target.value}} />
      ${this.failure?C1("problem",this.failure):c}
      ${C?s`<div>${i3(C,({id:e})=>e,this.renderFiring.bind(this))}</div>`:H}
      ${C?.length===0?s`<p class="muted">${this.say(this.search?x.nothingFound:x.noFirings)}</p>`:c}
      ${C?.length===this.limit?s`<div><button @click=${this.showMore}>${this.say(x.showMore)}</button></div>`:c}
    </div>`}renderFiring(C){let{hass:H,live:e}=this,{id:r,started:t,unit:M,outcome:o,lot:n,operator:m}=C,{duration:l,peak:p}=e?.id===r?e:C,Z=this.opened[r]&&(e?.id===r?e:this.opened[r]),f=[d5(H,t),i2(H,l),H2(H,p,M)];return s`<details @toggle=${w=>w.newState==="open"&&this.attempt(()=>this.readOne(r))}>
      <summary><span>
        <b>${[this.nameOf(C),n,m].filter(Boolean).join(" · ")}</b>
        <span class=${o==="interrupted"?"error":""}>${this.say(X9[o])}</span>
        <span class="muted">${f.join(" · ")}</span>
      </span></summary>
      ${Z?this.renderDetail(C,Z):c}
    </details>`}nameOf({name:C,pattern:H}){return C??this.say(x.patternNumber,{number:H})}renderDetail(C,H){let{hass:e}=this,{id:r,unit:t}=H,M=this.opened[this.compared[r]??""],o=[...H.spans,...H.events].sort((l,p)=>l.start-p.start),n=`firings/${r}.csv?language=${l2(e.language)}`,m=(l,p,Z)=>s`<button @click=${()=>this.attempt(Z)}>${c1(l)}${p}</button>`;return s`<div class="stack">
      ${M?s`<panel-instruments-comparison .hass=${e} .first=${H} .second=${M}></panel-instruments-comparison>`:s`<panel-instruments-chart .hass=${e} .firing=${H} .unit=${t}></panel-instruments-chart>`}
      ${o.length?s`<ul class="plain">${o.map(l=>this.renderSpan(l))}</ul>`:c}
      <div class="row fields">
        ${m(T8,this.say(x.sheet),()=>this.openSheet(H))}
        ${m(r3,this.say(x.downloadCsv),()=>u5(e,n))}
        ${this.mayLabel?m(Y3,this.say(x.labels),()=>this.label(C)):c}
        ${this.renderOthers(H)}
      </div>
      <panel-instruments-notes .hass=${e} .firingId=${r}></panel-instruments-notes>
    </div>`}renderOthers({id:C,unit:H}){let e=this.firings?.filter(t=>t.id!==C&&t.unit===H)??[];if(!e.length)return c;let r=t=>{let M=t.target.value;this.compared={...this.compared,[C]:M},M&&this.attempt(()=>this.readOne(M))};return s`<label>${this.say(x.compare)}<select @change=${r}>
      <option value="">—</option>
      ${i3(e,t=>t.id,t=>s`<option value=${t.id}>${d5(this.hass,t.started)} ${this.nameOf(t)}</option>`)}
    </select></label>`}async label(C){let[H,e]=[this.say(x.labels),this.say(x.saveLabels)],r=await w1(this,{title:H,body:n4(this.hass,C),action:e});if(!r)return;let t={firing_id:C.id,...Object.fromEntries(r)};await X1(this.hass,`${a1}.label_firing`,t),await this.readList()}async openSheet({id:C,unit:H}){let e=await w1(this,{title:this.say(x.sheet),body:s`<label>${this.say(x.askBand,{unit:H??""})}<input
        type="number" name="band" min="0" max="1000" step="0.1" value=${H==="°F"?9:5} required /></label>`,action:this.say(x.open)}),r=`band=${e?.get("band")}&language=${l2(this.hass.language)}`;e&&await m7(this.hass,`firings/${C}.html?${r}`)}renderSpan({kind:C,start:H,end:e,text:r}){let t=e&&e>H?` (${i2(this.hass,e-H)})`:"";return s`<li>
      <span class="muted">${g2(this.hass,H,{timeStyle:"short"})}</span>
      ${this.say(i4[C])}${r?`: ${r}`:""}${t}
    </li>`}showMore(){this.limit*=2}async readList(){let{search:C,limit:H}=this,e={type:"program/firings",device_id:this.deviceId,limit:H,search:C},r=await v1(this.hass,e);C===this.search&&(this.firings=r)}async readOne(C){let H={type:"program/firing",device_id:this.deviceId,firing_id:C},e=await v1(this.hass,H);this.opened={...this.opened,[C]:e}}};U2.styles=[i1,s2,Q`
      :host { padding-inline-start: 12px; }
      details + details { border-top: 1px solid var(--divider-color); }
      summary { font-weight: 400; }
      summary > span { display: inline-flex; flex-wrap: wrap; gap: 0 16px; width: calc(100% - 24px); vertical-align: top; }
      summary b { flex: 1 1 160px; font-weight: 500; overflow-wrap: anywhere; }
      @container (min-width: 640px) { summary .muted { flex: 0 0 340px; } }
      details > .stack { padding-bottom: 12px; }
      select { max-width: 240px; }
      li { font-size: 13px; overflow-wrap: anywhere; }
    `],h([J()],U2.prototype,"deviceId",2),h([J({attribute:!1})],U2.prototype,"live",2),h([J({attribute:!1})],U2.prototype,"mayLabel",2),h([E()],U2.prototype,"search",2),h([E()],U2.prototype,"compared",2),h([E()],U2.prototype,"limit",2),h([E()],U2.prototype,"firings",2),h([E()],U2.prototype,"opened",2);X("panel-instruments-past-firings",U2);var m0=class extends t1{render(){let{setpoints:L,unit:C,may_control:H}=this.status;return s`<ul class="plain">
        ${L.map(e=>{let r=this.nameOf(e),t=`${this.say(x.change)}: ${r}`,M=()=>this.attempt(()=>this.change(e));return s`<li>
            <span class="muted">${r}</span>${H2(this.hass,e.value,C,3)}
            ${H?s`<button class="plain" aria-label=${t} title=${t} @click=${M}>${c1(Y3)}</button>`:c}
          </li>`})}
      </ul>
      ${this.failure?C1("problem",this.failure):c}`}nameOf({name:L}){return this.say(x.ofPattern,{name:L,number:this.status.pattern??""})}async change(L){let{pattern:C,step:H,unit:e}=this.status,r=await w1(this,{title:this.nameOf(L),body:s`<label>${H?`${this.say(x.step)} ${H}, `:""}${e}<input
          type="text" name="value" inputmode="decimal" value=${L.value} required /></label>
        <p>${this.say(H?x.changesRunning:x.changesStored)}</p>`,action:this.say(x.change),danger:!!H});if(!r)return;let t={key:L.key,value:r.get("value"),pattern:C,step:H};await v1(this.hass,{type:"program/set",device_id:this.deviceId,...t})}};m0.styles=[i1,s2,Q`
      ul { display: flex; flex-wrap: wrap; gap: 0 24px; font-size: 14px; }
      li { display: flex; align-items: center; gap: 8px; min-height: 36px; }
    `],h([J()],m0.prototype,"deviceId",2),h([J({attribute:!1})],m0.prototype,"status",2);X("panel-instruments-setpoints",m0);var u4="panel-instruments-program",jH=["PCB1","PCD-33A"],IH={device_id:x.controller,title:x.title,hide_editor:x.hideEditor,hide_firings:x.hideFirings,hide_settings:z.hide},x4=new Set;function WH(V,L){let{platform:C,device_id:H=""}=V.entities[L]??{};return C===a1&&jH.includes(V.devices[H]?.model??"")?H:void 0}var H7=class extends t1{constructor(){super(...arguments);this.config={};this.status=new a5(this,()=>{let{device_id:C}=this.config;return C?{type:"program/subscribe",device_id:C}:void 0},(C,H)=>({...H,...C}))}static getConfigForm(){return{schema:[{name:"device_id",required:!0,selector:{device:{filter:jH.map(H=>({integration:a1,model:H}))}}},{name:"title",selector:{text:{}}},{name:"hide_editor",selector:{boolean:{}}},{name:"hide_firings",selector:{boolean:{}}},{name:"hide_settings",selector:{boolean:{}}}],computeLabel:({name:H})=>IH[H]&&B5(IH[H])}}static getStubConfig(C){return{device_id:Object.keys(C.entities).map(e=>WH(C,e)).find(Boolean)}}setConfig(C){this.config=C}getCardSize(){return 10}getGridOptions(){return{columns:"full",min_columns:12}}render(){let{device_id:C,title:H}=this.config;if(!C)return s`<div class="card">${C1("info",this.say(x.chooseController))}</div>`;let e=this.status.value,r=!!(this.hass.connected&&this.status.current&&e?.online);return s`<div class="card">
      <header>
        <div class="grow">
          <h2>${H||E1(this.hass,C)}</h2>
          ${e?.pattern?s`<p class="muted">${this.patternTitle(e.pattern,e.name)}</p>`:c}
        </div>
        ${e?this.renderState(e,r):c}
      </header>
      ${this.renderProblem(this.status)}
      ${e?CC(C,this.renderBody(C,e,r)):c}
      ${e||this.status.error?c:s`<p class="muted">${this.say(g1.loading)}</p>`}
    </div>`}patternTitle(C,H){return[this.say(x.patternNumber,{number:C}),H].filter(Boolean).join(" · ")}renderState({state:C,online:H},e){let r=e?C:null,t=r?Y0[r]:H?x.unknown:x.silent;return s`<span class="state ${r??"silent"}" role="status">${this.say(t)}</span>`}renderBody(C,H,e){let{hass:r,config:t}=this,{firing:M,curve:o,may_control:n}=H,m=s`<panel-instruments-controls .hass=${r} .deviceId=${C} .status=${H}></panel-instruments-controls>`,l=s`<panel-instruments-chart .hass=${r} .firing=${M} .curve=${o}
      .unit=${M?M.unit:H.unit}></panel-instruments-chart>`,p=s`<panel-instruments-editor .hass=${r} .deviceId=${C} .status=${H}></panel-instruments-editor>`,Z=s`<panel-instruments-past-firings .hass=${r} .deviceId=${C} .live=${M} .mayLabel=${n}></panel-instruments-past-firings>`,f=s`<panel-instruments-settings .hass=${r} .deviceId=${C}></panel-instruments-settings>`,w=(n||r.user?.is_admin)&&!t.hide_settings;return s`
      <div class="now">${this.renderFacts(H,e)}${n&&e?m:c}</div>
      ${M||o.length?l:c}
      ${e&&H.setpoints.length?s`<panel-instruments-setpoints .hass=${r} .deviceId=${C} .status=${H}></panel-instruments-setpoints>`:c}
      ${n&&!t.hide_editor?this.renderSection(C,x.editor,p):c}
      ${t.hide_firings?c:this.renderSection(C,x.pastFirings,Z)}
      ${w?this.renderSection(C,z.title,f):c}
    `}renderFacts(C,H){let{hass:e}=this,{unit:r,decimals:t,step:M,step_remaining:o,firing:n}=C,m=(f,w,_)=>H?d0(this.say(f),w,_):d0(this.say(f),o4),l=f=>f===null?void 0:this.say(x.left,{time:i2(e,f)}),p=n?.end??null,Z=p&&g2(e,p,{weekday:"short",hour:"numeric",minute:"2-digit"});return s`<dl class="facts">
      ${m(x.temperature,H2(e,C.pv,r,t))}
      ${M||n?[m(x.setpoint,H2(e,C.setpoint,r,t)),m(x.rate,H2(e,n?.rate??null,`${r??""}/h`,0)),m(x.step,String(M??o4),l(o)),m(x.finish,Z||this.say(x.unknown),n?.waits&&p?this.say(x.atTheEarliest):l(p&&p-Date.now()/1e3))]:c}
    </dl>`}renderSection(C,H,e){let r=`${C} ${H.en}`,t=M=>{M.newState==="open"?x4.add(r):x4.delete(r),this.requestUpdate()};return s`<details ?open=${x4.has(r)} @toggle=${t}>
      <summary>${this.say(H)}</summary>
      ${x4.has(r)?e:c}
    </details>`}};H7.styles=[i1,s2,Q`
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
    `],h([E()],H7.prototype,"config",2);v7(u4,H7,{name:x.cardName,description:x.cardDescription,getEntitySuggestion(V,L){let C=WH(V,L);return C?{config:{type:`custom:${u4}`,device_id:C}}:null}});var Lt={},v0=J2(class extends N2{constructor(){super(...arguments),this.ot=Lt}render(V,L){return L()}update(V,[L,C]){if(Array.isArray(L)){if(Array.isArray(this.ot)&&this.ot.length===L.length&&L.every((H,e)=>H===this.ot[e]))return A2}else if(this.ot===L)return A2;return this.ot=Array.isArray(L)?Array.from(L):L,this.render(L,C)}});var UH=Q`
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
  td.note span { white-space: pre-line; }
  td.note button { min-height: 24px; padding-block: 0; white-space: nowrap; }
  .zone { display: none; }
  .is-raised .kind, .is-not_monitored .kind { color: var(--danger); }
  .more { align-self: center; }
  [aria-busy="true"] { opacity: 0.6; }

  /* On a phone, each record is a few lines of text. */
  @container (max-width: 700px) {
    label { flex: 1 1 40%; }
    thead { display: none; }
    .zone { display: block; }
    tr { display: flex; flex-wrap: wrap; gap: 2px 12px; padding: 8px 0; }
    tr { border-top: 1px solid var(--divider-color); }
    td, td.instrument, td.who { min-width: 0; padding: 0; border: 0; }
    td.blank { display: none; }
    td.time, td.what { flex-basis: 100%; }
    td.time, td.who, td.note { color: var(--muted); }
    td.instrument { font-weight: 500; }
  }
`;function x0(V,L){return new Date(L*1e3).toLocaleDateString("sv",{timeZone:V.config.time_zone})}var t6="1971-01-01",s5=class extends t1{constructor(){super(...arguments);this.filters={};this.instruments=[];this.deleted=[];this.wasRunning=!1}setConfig(){}connectedCallback(){super.connectedCallback(),this.hasUpdated&&this.start()}getGridOptions(){return{columns:"full"}}willUpdate(){let C=b0(this.hass);(!this.hasUpdated||C&&!this.wasRunning)&&this.start(),this.wasRunning=C}start(){this.attempt(async()=>{this.instruments=await v1(this.hass,{type:"instruments"}),this.deleted=await v1(this.hass,{type:"journal/deleted"})})}query(){let C=Object.entries(this.filters).filter(([,H])=>H);return{...Object.fromEntries(C),language:l2(this.hass.language)}}address(C){return`${C}?${new URLSearchParams(this.query())}`}choose(C){let H=C.target;H.checkValidity()&&(this.filters={...this.filters,[H.name]:H.value})}renderChoice(C,H,e){let r=this.filters[C]??"";return s`<label>${this.say(H)}
      <select name=${C} @change=${this.choose}>
        ${e.map(([t,M])=>s`<option value=${t} .selected=${t===r}>${M}</option>`)}
      </select>
    </label>`}renderDate(C,H){return s`<label>${this.say(H)}
      <input type="date" name=${C} min=${t6} max="2999-12-31"
        .value=${this.filters[C]??""} @change=${this.choose}>
    </label>`}instrumentOptions(){let{hass:C}=this;return[...E7(C,this.instruments).map(({device_id:H})=>[H,E1(C,H)]),...this.deleted.map(({device_id:H,name:e,removed:r})=>[H,this.say(D.deleted,{name:e,date:x0(C,r)})])]}renderInstrumentChoice(){let C=this.instrumentOptions(),H=this.say(D.allInstruments);return this.renderChoice("device_id",D.instrument,[["",H],...C])}};s5.styles=[i1,UH],h([E()],s5.prototype,"filters",2),h([E()],s5.prototype,"instruments",2),h([E()],s5.prototype,"deleted",2);var M6="panel-instruments-journal",zH=50,et=31,rt=1e3,tt=3e3,GH="without_note",QH=["time","instrument","kind","what","who","note"],Mt=["raised","cleared","acknowledged","shelved","unshelved","withdrawn","excursion","setting","command","not_monitored","note"],qH=V=>V.kind==="note",S3=class extends s5{constructor(){super(...arguments);this.busy=!1;this.queries=0;this.isSaved=!1;this.isFollowing=!1}connectedCallback(){super.connectedCallback(),this.timer=window.setInterval(()=>document.hidden||this.follow(),tt)}disconnectedCallback(){super.disconnectedCallback(),clearInterval(this.timer),this.isSaved=!1}start(){super.start();let C=x0(this.hass,Date.now()/1e3-et*86400);this.filters={start:C,...this.filters},this.attempt(async()=>{this.localize=await this.hass.loadBackendTranslation("selector",a1)})}updated(C){C.has("filters")&&this.load()}query(){let{kind:C,...H}=super.query();return C===GH?{...H,without_note:"true"}:C?{...H,kind:C}:H}read(C,H){let e={start:t6,...this.query(),limit:C,newest_first:!0,after:H};return X1(this.hass,`${a1}.read_journal`,e,!0)}async load(C){let H=++this.queries,e;if(this.busy=!0,await this.attempt(async()=>{e=await this.read(zH,C?.next)}),H!==this.queries)return;this.busy=!1;let r=[...C?.records??[],...e?.records??[]];this.page=e?{records:r,next:e.next}:C}async follow(){let{page:C,queries:H}=this;if(!C||this.busy||this.isFollowing||C.records.length>rt)return;this.isFollowing=!0;let e=await this.read(Math.max(C.records.length,zH)).catch(()=>C);this.isFollowing=!1,H===this.queries&&JSON.stringify(e)!==JSON.stringify(C)&&(this.page=e)}write(C){this.isSaved=!1,this.attempt(async()=>{this.isSaved=await C(),await this.follow()})}addDayNote(){let C=x0(this.hass,Date.now()/1e3),H=s`<label>${this.say(D.instrument)}
        <select name="device_id" required>
          <option></option>
          ${this.instrumentOptions().map(([e,r])=>s`<option value=${e} ?selected=${e===this.filters.device_id}>${r}</option>`)}
        </select>
      </label>
      <label>${this.say(D.day)}
        <input type="date" name="time" required value=${C} max=${C}>
      </label>`;return a3(this,{target:{},about:H,topic:"inspection"})}render(){let C=Mt.map(e=>[e,this.kindName(e)]);C.unshift([GH,this.say(D.withoutNote)]);let H=()=>this.attempt(()=>u5(this.hass,this.address("journal.csv")));return s`<section class="card" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow">${this.say(D.journal)}</h2>
        <button class="plain" title=${this.say(D.refresh)} aria-label=${this.say(D.refresh)}
          @click=${()=>this.load()}>${c1(P8)}</button>
        <button @click=${()=>this.write(()=>this.addDayNote())}>
          ${this.say(D.addDayNote)}
        </button>
        <button @click=${H}>${c1(r3)}${this.say(D.downloadCsv)}</button>
      </div>
      <div class="row fields">
        ${this.renderDate("start",D.from)} ${this.renderDate("end",D.to)}
        ${this.renderInstrumentChoice()}
        ${this.renderChoice("kind",D.kind,[["",this.say(D.allKinds)],...C])}
      </div>
      ${this.renderProblem()} ${this.isSaved?C1("info",this.say(D.noteSaved)):c}
      ${v0([this.page,this.busy,this.localize,this.hass.locale],()=>this.renderPage())}
    </section>`}renderPage(){let{page:C,busy:H}=this;if(!C)return H?s`<p role="status">${this.say(g1.loading)}</p>`:c;if(!C.records.length)return s`<p role="status">${this.say(D.none)}</p>`;let e=this.hass.config.time_zone;return s`<p class="zone muted">${this.say(D.time,{zone:e})}</p>
      <table aria-labelledby="title" aria-busy=${H}>
        <thead>
          <tr>${QH.map(r=>s`<th scope="col">${this.say(D[r],{zone:e})}</th>`)}</tr>
        </thead>
        <tbody>${C.records.map(r=>this.renderRecord(r))}</tbody>
      </table>
      <button class="more" ?hidden=${!C.next} @click=${()=>H||this.load(C)}>
        ${this.say(D.older)}
      </button>`}renderRecord(C){let{circumstance:H}=C,e=H&&H!=="held_off",r=this.renderNoteButton(C),t={time:this.exactTime(C.time),instrument:C.instrument,kind:this.kindName(C.kind),what:this.facts(C).map(M=>s`<span>${M}</span> `),who:e?this.say(D[H]):C.user??C.automation,note:(C.note||r)&&s`<span>${C.note}</span> ${r}`};return s`<tr class="is-${C.kind}">
      ${QH.map(M=>s`<td class=${t[M]?M:"blank"}>${t[M]}</td>`)}
    </tr>`}renderNoteButton(C){let{alarm_id:H}=C,e=(t,M)=>s`<button class="plain" @click=${()=>this.write(M)}>${this.say(t)}</button>`;if(qH(C))return e(D.correct,()=>p9(this,C));if(!H)return;let r=s`<p><b>${C.instrument}: ${C.name}</b></p>`;return e(D.addNote,()=>a3(this,{target:{alarm_id:H},about:r}))}facts(C){let{hass:H}=this,{until:e,error:r}=C;if(qH(C))return[this.say(o3[C.topic]??o3.other),C.name,C.corrects&&this.say(D.correction),this.say(D.written,{time:this.exactTime(C.written)})].filter(Boolean);let t=C.kind==="raised"?null:C.peak,M=n=>`${n} ${C.unit??""}`.trim(),o=[C.old,C.new].filter(n=>n!==null).join(" → ");return[C.name,C.reading,t!==null&&this.say(D.peak,{value:M(I2(H,t,4))}),o&&M(o),C.seconds!==void 0&&this.length(C.seconds,C.excursions??1),C.circumstance==="held_off"&&this.say(D.heldOff),e&&this.say(D.until,{time:this.exactTime(e)}),!e&&C.kind==="not_monitored"&&this.say(D.lasting),r&&(C.alarm_id?r:this.say(D.failed,{error:r}))].filter(Boolean)}length(C,H){let e=Math.round(C),r=M=>String(Math.floor(M)%60).padStart(2,"0"),t=`${Math.floor(e/3600)}:${r(e/60)}:${r(e)}`;return this.say(H>1?D.lastedInAll:D.lasted,{time:t,count:H})}exactTime(C){let H=this.hass.config.time_zone,e=o=>g2(this.hass,o,{dateStyle:"medium",timeStyle:"medium",timeZone:H}),r=$5(C),t=e(r);return[-3600,3600].some(o=>e(r+o)===t)?`${t} ${C.slice(-6)}`:t}kindName(C){return this.localize?.(`component.${a1}.selector.record_kind.options.${C}`)||C}};h([E()],S3.prototype,"page",2),h([E()],S3.prototype,"busy",2),h([E()],S3.prototype,"localize",2),h([E()],S3.prototype,"isSaved",2);X(M6,S3);var o6="panel-instruments-report",it=61,ot=366,KH=864e5,at=["calendarMonth","today","yesterday","week","thisYear","lastYear","otherDates"];function nt(V,L){let C=e=>new Date(Date.parse(L)-e*KH).toISOString().slice(0,10),H=Number(L.slice(0,4));return V==="today"?[L,L]:V==="yesterday"?[C(1),C(1)]:V==="thisYear"?[`${H}-01-01`,L]:V==="lastYear"?[`${H-1}-01-01`,`${H-1}-12-31`]:[C(6),L]}var i6=class extends s5{get today(){return x0(this.hass,Date.now()/1e3)}get isMonth(){return this.filters.period==="calendarMonth"}start(){super.start(),this.filters={period:"calendarMonth",month:this.today.slice(0,7),...this.filters}}choose(L){super.choose(L);let{name:C,value:H}=L.target;if(C==="start"||C==="end")this.filters={...this.filters,period:"otherDates"};else if(C==="period"&&(H!=="otherDates"||!this.filters.start)){let[e,r]=nt(H,this.today);this.filters={...this.filters,start:e,end:r}}}query(){let{period:L,month:C="",start:H="",end:e="",...r}=super.query();return this.isMonth?{month:C,...r}:{start:H,end:e,...r}}render(){let{hass:L,isMonth:C}=this,{month:H,start:e="",end:r=""}=this.filters,t=(Date.parse(r)-Date.parse(e))/KH+1,M=!C&&!(t>=1&&t<=ot),o=`panel-instruments-${C?H:`${e}_${r}`}.html`,n=()=>this.attempt(()=>m7(L,this.address("report"))),m=()=>this.attempt(()=>u5(L,this.address("report"),o)),l=()=>this.attempt(()=>u5(L,this.address("report.csv"))),p=at.map(Z=>[Z,this.say(D[Z])]);return s`<section class="card" aria-labelledby="title">
      <div>
        <h2 id="title">${this.say(D.report)}</h2>
        <p class="muted">${this.say(D.reportContents)}</p>
      </div>
      <div class="row fields">
        ${this.renderChoice("period",D.period,p)}
        ${C?s`${v0([L.locale],()=>this.renderChoice("month",D.month,this.months()))}`:s`${this.renderDate("start",D.from)} ${this.renderDate("end",D.to)}`}
        ${this.renderInstrumentChoice()}
      </div>
      <div class="row">
        <button class="primary" ?disabled=${M} @click=${n}>
          ${c1(g8)}${this.say(C?D.openMonthly:D.openReport)}
        </button>
        <button ?disabled=${M} @click=${m}>
          ${c1(r3)}${this.say(C?D.downloadMonthly:D.downloadReport)}
        </button>
        <button ?disabled=${M} @click=${l}>
          ${c1(r3)}${this.say(D.downloadFigures)}
        </button>
      </div>
      ${M?C1("problem",this.say(D.badPeriod)):this.renderProblem()}
    </section>`}months(){let L={year:"numeric",month:"long",timeZone:"UTC"},C=new Intl.DateTimeFormat(this.hass.locale.language,L),H=this.today.slice(0,7);return Array.from({length:it},(e,r)=>{let t=new Date(H);return t.setUTCMonth(t.getUTCMonth()-r),[t.toISOString().slice(0,7),C.format(t)]})}};X(o6,i6);var c4=[i1,E0,Q`
    /* The title and the buttons stay in view while the rest scrolls. */
    dialog { width: min(560px, 100vw - 16px); max-width: none; max-height: calc(100dvh - 16px); padding: 0; }
    dialog { font-size: 14px; line-height: 1.45; }
    dialog[open], .body, footer { display: flex; flex-direction: column; }
    h2 { padding: 20px 20px 8px; }
    .body { gap: 12px; padding: 4px 20px 16px; overflow-y: auto; }
    footer { gap: 8px; padding: 12px 20px; border-top: 1px solid var(--divider-color); }
    footer .row { justify-content: end; }
    ul { padding: 0; list-style: none; }
  `],h3=class extends t1{constructor(){super(...arguments);this.close=()=>this.dialog.close()}connectedCallback(){super.connectedCallback(),window.addEventListener("popstate",this.close)}disconnectedCallback(){super.disconnectedCallback(),window.removeEventListener("popstate",this.close)}willUpdate(){this.hass=document.querySelector("home-assistant")?.hass??this.hass}firstUpdated(){this.dialog.showModal()}focusTitle(){this.renderRoot.querySelector("#title")?.focus()}};h([A5("dialog")],h3.prototype,"dialog",2);function Z4(V,L,C){document.body.append(Object.assign(document.createElement(V),{hass:L,deviceId:C}))}var At=["schedule","input_boolean","binary_sensor","switch"],dt=["automation","update"];function YH(V,L){let{compare:C}=new Intl.Collator(V.locale.language,{numeric:!0});return L.sort((H,e)=>C(x5(V,H),x5(V,e)))}function XH(V){let L=Object.values(V.states).flatMap(({entity_id:H,state:e})=>{let r=H.split(".")[0]??"";return["on","off"].includes(e)&&!dt.includes(r)||At.includes(r)?H:[]}),C=H=>+(V.entities[H]?.platform===a1);return YH(V,L).sort((H,e)=>C(H)-C(e))}function JH(V,L,C){let H=M=>{let o=V.devices[V.entities[M]?.device_id??""];return V.devices[o?.parent_device_id??""]??o},e=M=>{let{device_class:o,unit_of_measurement:n}=V.states[M]?.attributes??{},m=L.kind==="number"?o||n:U3(V,M);return`${H(M)?.model} ${m}`},r=V.entities[L.entity_id]?.translation_key,t=Object.values(V.entities).filter(M=>r&&M.platform===a1&&M.translation_key===r).map(M=>M.entity_id).filter(M=>M!==L.entity_id&&e(M)===e(L.entity_id)).filter(M=>C.includes(H(M)?.id??""));return YH(V,t)}var F={title:{en:"Limits: {name}",ja:"しきい値: {name}"},none:{en:"No limit is set yet.",ja:"しきい値はまだ設定されていません。"},noReadings:{en:"Its line isn't running, so limits can't be added or changed now.",ja:"回線が動作していないため、今はしきい値を追加・変更できません。"},add:{en:"Add a limit",ja:"しきい値を追加"},close:{en:"Close",ja:"閉じる"},change:{en:"Change",ja:"変更"},delete:{en:"Delete",ja:"削除"},deleteOne:{en:"Delete this limit?",ja:"このしきい値を削除しますか？"},deleteEffect:{en:"It raises no more alarms. The journal keeps its records.",ja:"このしきい値の警報は出なくなります。これまでの記録は残ります。"},ownAlarms:{en:"The instrument's own alarms",ja:"機器本体の警報"},reset:{en:"Reset",ja:"元に戻す"},resetOne:{en:"Reset this alarm's settings?",ja:"この警報の設定を元に戻しますか？"},resetEffect:{en:"It is raised at once again, with high priority and its usual name.",ja:"遅延なし・優先度 高・元の名前の警報に戻ります。"},trend:{en:"The trend of {name}",ja:"{name}のトレンド"},limit:{en:"Limit",ja:"しきい値"},isAbove:{en:"above {value}",ja:"{value} 超"},isBelow:{en:"below {value}",ja:"{value} 未満"},isState:{en:"is {state}",ja:"状態が「{state}」"},lasts:{en:"for {time}",ja:"{time}継続"},heldOff:{en:"unless {name} is on",ja:"{name}がオンの間は除く"},isLow:{en:"low priority",ja:"優先度 低"},repeats:{en:"told again after {time}",ja:"{time}後に再通知"},no_reading:{en:"Not guarding: its reading is gone or disabled.",ja:"監視できません。対象の測定値が存在しないか、無効です。"},unit_changed:{en:"The instrument's unit has changed. Check the numbers, and save again.",ja:"機器の単位が変わりました。数値を確認して、保存し直してください。"},scale_changed:{en:"The instrument's scale has changed. Check the numbers, and save again.",ja:"機器のスケールが変わりました。数値を確認して、保存し直してください。"},reading:{en:"Reading",ja:"対象"},ownHelp:{en:"The instrument decides when {name} is on. Nothing here is written to it.",ja:"「{name}」の判定は機器本体が行います。ここでの設定は機器に書き込みません。"},presets:{en:"Start from",ja:"プリセット"},chiller:{en:"Chiller",ja:"冷蔵庫"},chillerName:{en:"Too warm or too cold",ja:"庫内温度異常"},freezer:{en:"Freezer",ja:"冷凍庫"},freezerName:{en:"Too warm",ja:"庫内温度上昇"},leakCaution:{en:"Leak caution",ja:"漏電注意"},name:{en:"Name",ja:"名前"},nameHelp:{en:"Optional. Messages use it.",ja:"任意。通知に表示されます。"},above:{en:"Above",ja:"上限"},below:{en:"Below",ja:"下限"},state:{en:"State",ja:"警報にする状態"},delay:{en:"Delay (minutes)",ja:"遅延（分）"},delayHelp:{en:"It must last this long to raise the alarm.",ja:"この時間続くと警報になります。"},deadband:{en:"Deadband",ja:"不感帯"},deadbandHelp:{en:"It must come back this far to clear.",ja:"この幅だけ戻ると復帰します。"},unless:{en:"Unless this is on",ja:"除外条件"},unlessHelp:{en:"Such as a defrost contact or a schedule helper.",ja:"オンの間は警報にしません。除霜の接点やスケジュールなど。"},nothing:{en:"Nothing",ja:"なし"},priority:{en:"Priority",ja:"優先度"},high:{en:"High",ja:"高"},highHelp:{en:"Reminds you until it is acknowledged.",ja:"確認するまで再通知します。"},low:{en:"Low",ja:"低"},lowHelp:{en:"Told once, and then daily.",ja:"最初に1回、その後は1日1回通知します。"},repeat_after:{en:"Tell again after",ja:"確認後の再通知"},repeatHelp:{en:"If it is acknowledged but stays on.",ja:"確認後も続いていれば通知します。"},never:{en:"Never",ja:"しない"},others:{en:"Also set on",ja:"ほかの機器にも設定"},all:{en:"All {count}",ja:"{count}件すべて"},save:{en:"Save",ja:"保存"},saveMany:{en:"Save on {count}",ja:"{count}件に保存"}};var a6=["name","delay","priority","unless"],S4={alarm:a6,state:[...a6,"repeat_after","state"],number:[...a6,"repeat_after","above","below","deadband"]},lt=String(4*3600),HV={name:"",above:"",below:"",deadband:"",state:"",delay:"",priority:"high",unless:"",repeat_after:lt},CV={"°C":[1,0],"°F":[1.8,32],K:[1,273.15]},st=[{label:F.chiller,name:F.chillerName,units:CV,above:8,below:0,deadband:1,rest:{delay:"30"}},{label:F.freezer,name:F.freezerName,units:CV,above:-15,deadband:1,rest:{delay:"45"}},{label:F.leakCaution,name:F.leakCaution,units:{mA:[1,0],A:[.001,0]},above:15,deadband:2,rest:{delay:"5",priority:"low",repeat_after:""}}];function VV(V,L){return st.flatMap(({label:C,name:H,units:e,above:r,below:t,deadband:M,rest:o})=>{let[n,m]=e[L??""]??[];if(!n)return[];let l=(Z,f=m??0)=>Z===void 0?"":String(Number((Z*n+f).toFixed(6))),p={above:l(r),below:l(t),deadband:l(M,0)};return{label:C,draft:{...HV,name:s1(V,H),...p,...o}}})}function n6(V){if(!V)return HV;let L=H0(V.delay);return{name:V.is_named?V.name:"",above:String(V.above??""),below:String(V.below??""),deadband:String(V.deadband||""),state:V.state??"",delay:L%60?`${L} s`:String(L/60||""),priority:V.priority,unless:V.unless??"",repeat_after:String(H0(V.repeat_after)||"")}}function A6(V){let L=V.normalize("NFKC").replace(/[−ー]/,"-").trim();return/^[+-]?(\d+\.?\d*|\.\d+)$/.test(L)?Number(L):void 0}function LV(V,L,C,H){let r=H.some(o=>J5(V,o)!==C.unit)?C.unit:null,t={above:r,below:r,deadband:r,delay:"min",repeat_after:"s"},M=o=>{let n=L[o].trim();return t[o]&&A6(n)!==void 0?`${n} ${t[o]}`:n};return Object.fromEntries(S4[C.kind].map(o=>[o,M(o)||null]))}function d6(V,L,C){let H=V.states[L??""];return H?V.formatEntityState(H,C):C}function eV(V,L){let{above:C,below:H,state:e,unless:r}=L,t=(m,l)=>s1(V.language,m,l),M=m=>`${I2(V,m,6)} ${L.unit??""}`.trim(),[o,n]=[H0(L.delay),H0(L.repeat_after)];return[C!==null&&t(F.isAbove,{value:M(C)}),H!==null&&t(F.isBelow,{value:M(H)}),e!==null&&t(F.isState,{state:d6(V,L.entity_id,e)}),o>0&&t(F.lasts,{time:i2(V,o)}),r&&t(F.heldOff,{name:x5(V,r)}),L.priority==="low"&&t(F.isLow),n>0&&t(F.repeats,{time:i2(V,n)})].filter(m=>!!m)}var h4=[c4,Q`
    form { display: contents; }

    li { display: flex; align-items: center; padding: 4px 0; border-top: 1px solid var(--divider-color); }
    b, summary { font-weight: 500; }
    summary { padding: 8px 0; color: var(--muted); cursor: pointer; }

    .field { display: flex; flex-direction: column; gap: 4px; min-width: 0; }
    .pair { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 1fr); gap: 12px; }
    small { font-size: 12px; }
    small:empty { display: none; }
    fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
    legend { padding: 0; color: var(--muted); font-size: 13px; }
    .tick { flex-direction: row; align-items: center; min-height: 32px; color: inherit; font-size: inherit; }
  `];var l6=3600,rV=300;async function pt(V,L){let C=async(r,t)=>{let M=new Date(Date.now()-r*l6*1e3).toISOString(),o={...t,start_time:M};return(await V.connection.sendMessagePromise(o))[L]??[]},H=await C(24,{type:"recorder/statistics_during_period",statistic_ids:[L],period:"5minute",types:["min","max"]});return H.length*rV>=l6?H.flatMap(({start:r,min:t,max:M},o)=>{let n=[r/1e3,t,M],m=n[0]+rV;return(H[o+1]?.start??0)/1e3>m?[n,[m,null,null]]:[n]}):(await C(1,{type:"history/history_during_period",entity_ids:[L]})).map(({s:r,lu:t,a:M})=>{let n=(M?.unit_of_measurement??null)===J5(V,L)?tV(r):null;return[t,n,n]})}function tV(V){let L=Number.parseFloat(V??"");return Number.isFinite(L)?L:null}var f3=class extends f5{constructor(){super(...arguments);this.entityId="";this.limits=[];this.rows=[];this.loaded=""}willUpdate(C){super.willUpdate(C);let H=`${this.entityId} ${this.unit}`;H!==this.loaded&&this.load(H);let e=Date.now()/1e3,r=tV(this.hass.states[this.entityId]?.state),t=this.rows.filter(([n])=>n<e),o=[...t.length?t:[[e-l6,null,null]],[e,r,r]];this.data=[0,1,2].map(n=>o.map(m=>m[n]))}async load(C){this.loaded=C,this.rows=[];let H=await pt(this.hass,this.entityId).catch(()=>[]);C===this.loaded&&(this.rows=H)}get unit(){return J5(this.hass,this.entityId)}render(){let{hass:C,entityId:H,limits:e}=this,r=U3(C,H),t=e.map(M=>`${I2(C,M,6)} ${this.unit??""}`);return s`<div id="plot" role="img" aria-label=${this.say(F.trend,{name:r})}></div>
      <div class="row legend">
        <span><i class="reading"></i>${r} <b>${z3(C,H)}</b></span>
        ${e.length?s`<span><i class="limit"></i>${this.say(F.limit)} <b>${t.join(" / ")}</b></span>`:c}
      </div>`}optionInputs(){return[this.unit,this.limits]}options(){let C={stroke:()=>this.colour("i.reading"),width:1.5,points:{show:!1}},H=(r,t,M)=>{let o=[t,M,...this.limits].filter(n=>n!==null);return o.length?j1.rangeNum(Math.min(...o),Math.max(...o),.15,!0):[0,1]},e=r=>g2(this.hass,r,{timeStyle:"short"});return{cursor:{show:!1},scales:{y:{range:H}},axes:this.axes({space:76,values:(r,t)=>t.map(e)},this.unit),series:[{},C,C],bands:[{series:[2,1],fill:C.stroke}],hooks:{draw:[r=>this.drawLimits(r)]}}}drawLimits(C){let{ctx:H,bbox:e}=C;H.save(),H.strokeStyle=this.colour("i.limit"),H.lineWidth=2*devicePixelRatio,H.setLineDash([7*devicePixelRatio,5*devicePixelRatio]),H.beginPath();for(let r of this.limits){let t=C.valToPos(r,"y",!0);H.moveTo(e.left,t),H.lineTo(e.left+e.width,t)}H.stroke(),H.restore()}};f3.styles=[A0,Q`
      :host { --chart-height: 150px; }
      i.reading { color: var(--accent); }
      i.limit { color: var(--danger); border-top-style: dashed; }
    `],h([J({attribute:!1})],f3.prototype,"entityId",2),h([J({attribute:!1})],f3.prototype,"limits",2),h([E()],f3.prototype,"rows",2);X("panel-instruments-trend",f3);var mt=[1,4,8,24],vt=new RegExp(` ?\\b(${S4.number.join("|")}|state)\\b ?`,"g"),z2=class extends t1{constructor(){super(...arguments);this.readings=[];this.others=[];this.controllable=[];this.busy=!1}willUpdate(C){if(super.willUpdate(C),this.hasUpdated){C.has("readings")&&this.followReading();return}this.draft=n6(this.limit),this.choose(this.readings[0]),!this.limit&&this.attempt(async()=>{let H=await v1(this.hass,{type:"instruments"});this.controllable=H.flatMap(e=>e.may_control?e.device_id:[])})}followReading(){let{entity_id:C,name:H,unit:e}=this.reading,r=this.readings.find(t=>t.entity_id===C)??this.readings.find(t=>t.name===H);r&&(this.reading={...r,unit:e})}choose(C){let{states:H}=C,e=H.includes("on")?"on":H[0]??"";this.reading=C,this.others=[],this.edit({state:H.includes(this.draft.state)?this.draft.state:e})}edit(C){this.draft={...this.draft,...C},this.refusal=void 0}render(){let{reading:C,refusal:H}=this,e=S4[C.kind].some(M=>M===H?.field),r=[["high",this.say(F.high)],["low",this.say(F.low)]],t=this.draft.priority==="low"?F.lowHelp:F.highHelp;return s`<form @submit=${this.save}>
      <div class="body">
        ${this.renderReading()} ${this.renderPresets()}
        ${this.renderText("name",F.name,F.nameHelp)}
        ${this.renderCondition()}
        <div class="pair">
          ${this.renderText("delay",F.delay,F.delayHelp)}
          ${C.kind==="number"?this.renderText("deadband",F.deadband,F.deadbandHelp):c}
        </div>
        ${this.renderChoice("unless",F.unless,()=>this.unlessOptions(),F.unlessHelp)}
        <div class="pair">
          ${this.renderChoice("priority",F.priority,()=>r,t)}
          ${C.kind==="alarm"?c:this.renderChoice("repeat_after",F.repeat_after,()=>this.repeatOptions(),F.repeatHelp)}
        </div>
        ${this.renderOthers()}
      </div>
      <footer>
        ${H&&!e?C1("problem",H.text):this.renderProblem()}
        <div class="row">
          <button type="button" @click=${this.finish}>${this.say(g1.cancel)}</button>
          <button class="primary" aria-busy=${this.busy}>
            ${this.say(this.others.length?F.saveMany:F.save,{count:this.others.length+1})}
          </button>
        </div>
      </footer>
    </form>`}renderReading(){let{reading:C}=this;if(C.kind==="alarm")return s`<p>${this.say(F.ownHelp,{name:C.name})}</p>`;let H=t=>t.entity_id===C.entity_id,e=this.readings.some(H)?this.readings:[C,...this.readings],r=t=>this.choose(e[t.target.selectedIndex]);return s`<label>${this.say(F.reading)}
      <select ?disabled=${e.length<2} @change=${r}>
        ${e.map(t=>s`<option .selected=${o2(H(t))}>${t.name}</option>`)}
      </select>
    </label>`}renderPresets(){let C=this.limit?[]:VV(this.hass.language,this.reading.unit);return s`<div class="row" role="group" aria-labelledby="presets" ?hidden=${!C.length}>
      <span id="presets" class="muted">${this.say(F.presets)}</span>
      ${C.map(({label:H,draft:e})=>s`<button type="button" @click=${()=>this.edit({...e,unless:this.draft.unless})}>${this.say(H)}</button>`)}
    </div>`}renderCondition(){let{kind:C,entity_id:H,states:e,unit:r}=this.reading;if(C==="alarm")return c;if(C==="state"){let o=()=>e.map(n=>[n,d6(this.hass,H,n)]);return this.renderChoice("state",F.state,o)}let M=(r===J5(this.hass,H)?[this.draft.above,this.draft.below]:[]).flatMap(o=>A6(o)??[]);return s`<div class="pair">
        ${this.renderText("above",F.above)} ${this.renderText("below",F.below)}
      </div>
      <panel-instruments-trend .hass=${this.hass} .entityId=${H} .limits=${M}>
      </panel-instruments-trend>`}renderField(C,H,e,r){let t=this.refusal?.field===C&&this.refusal.text,M=["above","below","deadband"].includes(C)&&this.reading.unit;return s`<div class="field">
      <label for=${C}>${this.say(H)}${M?` (${M})`:""}</label>
      ${e}
      <small id="${C}-note" class=${t?"error":"muted"}>${t||r&&this.say(r)}</small>
    </div>`}renderText(C,H,e){let r=s`<input id=${C} autocomplete="off" .value=${o2(this.draft[C])}
      aria-describedby="${C}-note" aria-invalid=${this.refusal?.field===C} @input=${this.keep}>`;return this.renderField(C,H,r,e)}renderChoice(C,H,e,r){let t=this.draft[C],M=()=>e().map(([n,m])=>s`<option value=${n} .selected=${o2(n===t)}>${m}</option>`),o=s`<select id=${C} aria-describedby="${C}-note"
      aria-invalid=${this.refusal?.field===C} @change=${this.keep}>
      ${v0([t,this.reading,this.hass.entities],M)}
    </select>`;return this.renderField(C,H,o,r)}keep(C){let{id:H,value:e}=C.target;this.edit({[H]:e})}unlessOptions(){let{hass:C}=this,H=XH(C).filter(t=>t!==this.reading.entity_id),r=[...new Set([...H,this.draft.unless])].filter(Boolean).map(t=>[t,x5(C,t)]);return[["",this.say(F.nothing)],...r]}repeatOptions(){let C=Number(n6(this.limit).repeat_after);return[...new Set([0,C,...mt.map(e=>e*3600)])].sort((e,r)=>e-r).map(e=>e?[String(e),i2(this.hass,e)]:["",this.say(F.never)])}renderOthers(){let{hass:C,others:H}=this,e=JH(C,this.reading,this.controllable),r=(t,M)=>{let o=M.every(m=>H.includes(m)),n=()=>{let m=H.filter(l=>!M.includes(l));this.others=o?m:[...m,...M]};return s`<label class="tick">
        <input type="checkbox" .checked=${o2(o)} @change=${n}>${t}
      </label>`};return s`<fieldset ?hidden=${!e.length}>
      <legend>${this.say(F.others)}</legend>
      ${e.length>1?r(this.say(F.all,{count:e.length}),e):c}
      ${e.map(t=>r(x5(C,t),[t]))}
    </fieldset>`}async save(C){if(C.preventDefault(),this.busy)return;let{hass:H,reading:e,limit:r}=this,t=[e.entity_id,...this.others],M=r?{limit_id:r.limit_id}:{entity_id:t},o=LV(H,this.draft,e,t);this.busy=!0;try{await X1(H,`${a1}.set_limit`,{...M,...o}),this.finish()}catch(n){let m=this.withLabels(await f2(this.hass,n));this.refusal={field:p7(n),text:m},await this.updateComplete,this.renderRoot.querySelector('[aria-invalid="true"]')?.focus()}finally{this.busy=!1}}withLabels(C){return l2(this.hass.language)==="en"?C:C.replace(vt,(H,e)=>this.say(F[e]))}finish(){this.dispatchEvent(new Event("done"))}};z2.styles=h4,h([J({attribute:!1})],z2.prototype,"readings",2),h([J({attribute:!1})],z2.prototype,"limit",2),h([E()],z2.prototype,"reading",2),h([E()],z2.prototype,"draft",2),h([E()],z2.prototype,"others",2),h([E()],z2.prototype,"controllable",2),h([E()],z2.prototype,"refusal",2),h([E()],z2.prototype,"busy",2);X("panel-instruments-limit-form",z2);var MV="panel-instruments-limits",xt=8,u0=class extends h3{constructor(){super();this.guardable=[];this.list=new a5(this,()=>({type:"limits/subscribe"}));this.loadedFor=[];new E5(this,1)}willUpdate(){super.willUpdate();let C=[this.list.value,this.hass.entities];!this.list.current||C.every((H,e)=>H===this.loadedFor[e])||(this.loadedFor=C,this.attempt(async()=>{let H={type:"limits/readings",device_id:this.deviceId},e=await v1(this.hass,H);this.readings=e.sort((r,t)=>Number(r.secondary)-Number(t.secondary)),this.guardable=this.readings.filter(r=>r.kind!=="alarm")}))}render(){let{hass:C,editing:H}=this;return s`<dialog aria-labelledby="title" @close=${()=>this.remove()}>
      <h2 id="title" tabindex="-1" autofocus>
        ${this.say(F.title,{name:E1(C,this.deviceId)})}
      </h2>
      ${H?s`<panel-instruments-limit-form .hass=${C} .readings=${H.only??this.guardable}
              .limit=${H.limit} @done=${()=>this.edit(void 0)}></panel-instruments-limit-form>`:this.renderOverview()}
    </dialog>`}renderOverview(){let C=this.list.value?.limits.filter(r=>r.device_id===this.deviceId),{readings:H,guardable:e}=this;return s`<div class="body">
        ${C&&H?[this.renderLimits(C,e),this.renderOwnAlarms(C,H)]:s`<p role="status">${this.say(g1.loading)}</p>`}
      </div>
      <footer>
        ${this.renderProblem(this.list)}
        ${H?.length===0?C1("warning",this.say(F.noReadings)):c}
        <div class="row">
          <button @click=${this.close}>${this.say(F.close)}</button>
          <button class="primary" ?disabled=${!e.length}
            @click=${()=>this.edit({})}>${this.say(F.add)}</button>
        </div>
      </footer>`}renderLimits(C,H){let e=C.filter(m=>!m.own_alarm),r=({entity_id:m})=>e.filter(l=>l.entity_id===m),t=H.filter(m=>m.kind==="number"),M=t.find(m=>r(m).length)??t[0],o=(M?r(M):[]).filter(m=>!m.problem).flatMap(({above:m,below:l})=>[m??[],l??[]].flat()),n=m=>H.find(l=>l.entity_id===m.entity_id);return s`${M?s`<panel-instruments-trend .hass=${this.hass} .entityId=${M.entity_id}
            .limits=${o}></panel-instruments-trend>`:c}
      ${e.length?s`<ul>${e.map(m=>this.renderRow(n(m),m))}</ul>`:C1("info",this.say(F.none))}`}renderOwnAlarms(C,H){let e=H.filter(o=>o.kind==="alarm"),r=({entity_id:o})=>C.find(n=>n.own_alarm&&n.entity_id===o),t=C.filter(o=>o.own_alarm&&!e.some(n=>n.entity_id===o.entity_id)),M=e.length+t.length;return s`<details ?open=${M<=xt} ?hidden=${!M}>
      <summary>${this.say(F.ownAlarms)}</summary>
      <ul>
        ${e.map(o=>this.renderRow(o,r(o)))}
        ${t.map(o=>this.renderRow(void 0,o))}
      </ul>
    </details>`}renderRow(C,H){let e=H?.limit_id??C?.entity_id,r=H?.name??C?.name,t=[C?.name!==r&&C?.name,...H?eV(this.hass,H):[]];return s`<li>
      <div class="grow">
        <b id=${e}>${r}</b>
        <p class="muted">${t.filter(Boolean).join(" · ")}</p>
        ${H?.problem?s`<p class="error">${this.say(F[H.problem])}</p>`:c}
      </div>
      <button class="plain" aria-describedby=${e} ?hidden=${!C}
        @click=${()=>C&&this.edit({only:[C],limit:H})}>${this.say(F.change)}</button>
      <button class="plain" aria-describedby=${e} ?hidden=${!H}
        @click=${()=>H&&this.delete(H)}>${this.say(H?.own_alarm?F.reset:F.delete)}</button>
    </li>`}edit(C){this.editing=C,this.focusTitle()}async delete({limit_id:C,name:H,own_alarm:e}){let[r,t,M]=e?[F.resetOne,F.resetEffect,F.reset]:[F.deleteOne,F.deleteEffect,F.delete],o=s`<p><b>${H}</b></p><p>${this.say(t)}</p>`,n={title:this.say(r),body:o,action:this.say(M),danger:!0};await w1(this,n)&&(await this.attempt(()=>X1(this.hass,`${a1}.delete_limit`,{limit_id:C})),this.focusTitle())}};u0.styles=h4,h([E()],u0.prototype,"readings",2),h([E()],u0.prototype,"editing",2);X(MV,u0);function f4(V,L){Z4(MV,V,L)}var s6="panel-instruments-board",ut="/config/integrations/integration/panel_instruments",ct=3,Zt=8,iV=Object.keys(I0),St=30,ht=Q`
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
    height: 100%;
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
  button.neutral { --tone: var(--muted); }
  .name { display: flex; white-space: pre; }
  .name > :first-child, .condition { overflow: hidden; text-overflow: ellipsis; }
  .line { display: flex; align-items: center; gap: 6px; }
  .line > svg.icon { width: 18px; height: 18px; color: var(--tone); }
  .value { font-variant-numeric: tabular-nums; }
  .condition { color: var(--tone); font-size: 13px; }
  ul:not(.crowded) .line { flex-wrap: wrap; row-gap: 0; }
  /* "OK" is left out where it doesn't fit. */
  .good .line { flex-wrap: wrap; height: 1lh; overflow: hidden; }

  ul.crowded { grid-template-columns: repeat(auto-fit, minmax(132px, 1fr)); gap: 4px; }
  .crowded button { padding: 3px 8px; border-radius: 8px; font-size: 13px; line-height: 18px; }
  .crowded .line { gap: 4px; }
  .crowded .condition { font-size: 12px; }
  @container (max-width: 600px) {
    ul.crowded { grid-template-columns: repeat(auto-fit, minmax(104px, 1fr)); }
  }
`;function ft(V){let L=[...V],C=L.splice(-ct);return s`<span>${L.join("")}</span><span>${C.join("")}</span>`}var V7=class extends t1{constructor(){super(...arguments);this.instruments=[];this.alarms=X3(this);this.ticker=new E5(this,St);this.leaks=new Map}setConfig(C){this.instruments=C.instruments??[],this.leaksTick=void 0}getGridOptions(){return{columns:"full"}}render(){if(!this.instruments.length)return this.renderEmpty();let C=this.instruments.length>Zt;return s`<ul class=${C?"crowded":""} aria-label=${this.say(O1.worstFirst)}>
      ${i3(this.sortedCells(),H=>H.vitals.device_id,H=>this.renderCell(H))}
    </ul>`}renderEmpty(){let C=s`<a href=${ut} @click=${G3}
      ?hidden=${!this.hass.user?.is_admin}>${this.say(O1.addInstrument)}</a>`;return C1("info",s`${this.say(O1.noInstruments)} ${C}`)}sortedCells(){let{hass:C}=this;this.leaksTick!==this.ticker.ticks&&(this.leaksTick=this.ticker.ticks,this.leaks=new Map(this.instruments.map(e=>[e.device_id,this.leakOf(e)])));let H=e=>this.leaks.get(e.vitals.device_id)??0;return this.instruments.map(e=>{let r=E1(C,e.device_id);return{vitals:e,name:r,condition:F7(C,e,this.alarms)}}).sort((e,r)=>iV.indexOf(e.condition)-iV.indexOf(r.condition)||H(r)-H(e))}leakOf({reading:C}){return $7(this.hass,C)&&Number(N0(this.hass,C))||0}renderCell({vitals:C,name:H,condition:e}){let{hass:r}=this,{icon:t,tone:M,text:o}=I0[e],n=D8(r,C,this.alarms),m=z3(r,n),l=m&&n&&n!==C.reading?U3(r,n):"",p=[H,m,this.say(o),l&&`(${l})`].filter(Boolean).join(" ");return s`<li>
      <button class=${M} title=${p} aria-label=${p} @click=${()=>e==="unguarded"&&C.may_control?f4(r,C.device_id):this.showHistory(n??C.connected)}>
        <span class="name">${ft(H)}</span>
        <span class="line">
          ${c1(t)}
          <span class="value" ?hidden=${!m}>${m}</span>
          <span class="condition">${this.say(o)}</span>
        </span>
      </button>
    </li>`}showHistory(C){let H={entityId:C};this.dispatchEvent(new CustomEvent("hass-more-info",{detail:H,bubbles:!0,composed:!0}))}};V7.styles=[i1,ht],h([E()],V7.prototype,"instruments",2);X(s6,V7);var G1={button:{en:"Check",ja:"点検"},buttonLabel:{en:"Check this instrument",ja:"この機器を点検"},title:{en:"Check of {name}",ja:"{name}の点検"},onlyReads:{en:"It only reads, and alarms go on working. It takes up to a minute.",ja:"読み出しのみを行い、その間も警報の監視は続きます。最長で1分ほどかかります。"},waiting:{en:"Waiting for another check on this line…",ja:"同じ回線の別の点検が終わるのを待っています…"},timing:{en:"Step 1 of 2: timing the replies ({done} of {all})…",ja:"手順1/2: 応答時間を測定しています（{done}/{all}）…"},comparing:{en:"Step 2 of 2: comparing with the manual ({count} findings so far)…",ja:"手順2/2: 取扱説明書の仕様と照合しています（現在{count}件）…"},allAgree:{en:"All that was tested agrees. Writing and the alarms themselves are not tested.",ja:"確認した項目はすべて一致しました。書き込みと警報の動作は確認していません。"},oneDiffers:{en:"One thing differs.",ja:"相違が1件あります。"},someDiffer:{en:"{count} things differ.",ja:"相違が{count}件あります。"},differs:{en:"What differs",ja:"相違点"},untrue:{en:"Not true: “{text}”",ja:"「{text}」に当てはまりません"},comparison:{en:"Expected {expected}, got {got}.",ja:"想定: {expected}、実際: {got}"},got:{en:"Got {got}.",ja:"実際: {got}"},scales:{en:"Compare with the unit's display",ja:"機器の表示と見比べる値"},scalesHelp:{en:"Their scale is assumed. If a number or a decimal point differs, don't rely on that value, and report it with the diagnostics.",ja:"これらの値のスケールは想定に基づいています。数値や小数点の位置が違う場合はその値を信用せず、診断情報を添えて報告してください。"},notTested:{en:"Not tested ({count})",ja:"未確認（{count}件）"},agrees:{en:"Agrees ({count})",ja:"一致（{count}件）"},diagnostics:{en:"Download diagnostics",ja:"診断情報をダウンロード"},again:{en:"Check again",ja:"再点検"},close:{en:"Close",ja:"閉じる"}};var oV="panel-instruments-check",gt={agrees:K3,differs:q3,not_tested:T7},L7=class extends h3{constructor(){super(...arguments);this.live=new a5(this,()=>this.result?void 0:{type:"check/subscribe",device_id:this.deviceId,language:l2(this.hass.language)})}willUpdate(){super.willUpdate(),this.live.value?.stage==="done"&&(this.result=this.live.value)}render(){let{hass:C,result:H}=this,e=(H??this.live.value)?.findings??[],r=e.filter(o=>o.check!=="scale"),t=o=>r.filter(n=>n.result===o),M=t("differs");return s`<dialog aria-labelledby="title" @close=${()=>this.remove()}>
      <h2 id="title" tabindex="-1" autofocus>
        ${this.say(G1.title,{name:E1(C,this.deviceId)})}
      </h2>
      <div class="body" tabindex="0" role="group" aria-labelledby="title">
        ${H?this.renderVerdict(M.length):this.renderProgress()}
        <section ?hidden=${!M.length}>
          <h3>${this.say(G1.differs)}</h3>
          ${this.renderList(M)}
        </section>
        ${this.renderScales(e.filter(({check:o,got:n})=>o==="scale"&&n))}
        ${this.renderFolded(G1.notTested,t("not_tested"))}
        ${this.renderFolded(G1.agrees,t("agrees"))}
      </div>
      <footer>
        ${this.renderProblem(this.live)}
        <div class="row">
          <button class="plain" ?hidden=${!C.user?.is_admin} ?disabled=${!H}
            @click=${this.downloadDiagnostics}>${this.say(G1.diagnostics)}</button>
          <button ?disabled=${!H} @click=${this.again}>${this.say(G1.again)}</button>
          <button class="primary" @click=${this.close}>${this.say(G1.close)}</button>
        </div>
      </footer>
    </dialog>`}renderProgress(){if(this.live.error)return c;let{stage:C="timing",knocks:H=[0,10],findings:e=[]}=this.live.value??{},r={done:H[0],all:H[1],count:e.length};return s`<section>
      <p id="stage" role="status">${C==="done"?"":this.say(G1[C],r)}</p>
      <progress aria-labelledby="stage"></progress>
      <p class="muted">${this.say(G1.onlyReads)}</p>
    </section>`}renderVerdict(C){return C?C1("warning",this.say(C>1?G1.someDiffer:G1.oneDiffers,{count:C})):C1("info",this.say(G1.allAgree))}renderScales(C){return s`<section ?hidden=${!C.length}>
      <h3 id="scales">${this.say(G1.scales)}</h3>
      <p class="muted">${this.say(G1.scalesHelp)}</p>
      <table aria-labelledby="scales">
        ${C.map(({about:H,got:e})=>s`<tr><th scope="row">${H}</th><td>${e}</td></tr>`)}
      </table>
    </section>`}renderFolded(C,H){return s`<details ?hidden=${!H.length}>
      <summary>${this.say(C,{count:H.length})}</summary>
      ${this.renderList(H)}
    </details>`}renderList(C){let H=({result:r,text:t})=>r==="differs"?this.say(G1.untrue,{text:t}):t,e=({expected:r,got:t,result:M})=>M==="differs"&&r?this.say(G1.comparison,{expected:r,got:t}):t&&t!==r?this.say(G1.got,{got:t}):"";return s`<ul>${C.map(r=>s`<li class=${r.result}>
        ${c1(gt[r.result])}
        <div class="grow">
          <p class="text">${H(r)}</p>
          <p class="muted">${e(r)}</p>
          <p>${r.advice}</p>
        </div>
      </li>`)}</ul>`}again(){this.result=void 0,this.focusTitle()}downloadDiagnostics(){let C=`/api/diagnostics/config_entry/${this.result?.line_id}`;this.attempt(()=>u5(this.hass,C))}};L7.styles=[c4,Q`
      section { display: flex; flex-direction: column; gap: 4px; }
      progress { width: 100%; accent-color: var(--accent); }
      li { display: flex; gap: 10px; padding: 6px 0; }
      .agrees > .icon { color: var(--good); }
      .differs > .icon { color: var(--caution); }
      .not_tested > .icon { color: var(--muted); }
      .differs .text, summary { font-weight: 500; }
      summary { cursor: pointer; }
      th, td { padding: 6px 0; }
      th { color: inherit; font: inherit; }
      td { padding-inline-start: 12px; text-align: end; }
    `],h([E()],L7.prototype,"result",2);X(oV,L7);function aV(V,L){Z4(oV,V,L)}var p6="panel-instruments-group",Ot=Q`
  :host { container-type: inline-size; }
  header { display: flex; flex-wrap: wrap; align-items: center; gap: 0 8px; min-height: 32px; padding: 0 4px 4px; }
  h3 { overflow-wrap: anywhere; }
  a, .flag, .links { display: flex; flex: none; align-items: center; gap: 4px; font-weight: 500; }
  .links { margin-inline-start: auto; }
  button { min-height: 28px; }
  a { min-height: 28px; gap: 0; text-decoration: none; }
  .flag.bad { color: var(--danger); }
  .flag.neutral { color: var(--muted); }
  .flag.doubtful { color: var(--caution); }
  .cards { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 8px; }
  .cards > div { display: grid; grid-template-columns: minmax(0, 1fr); min-height: 56px; }
  .full, .tall { grid-column: span 2; }
  .tall { grid-template-rows: 168px; }
  .stale { opacity: 0.35; filter: grayscale(1); }
  @container (min-width: 700px) {
    .cards { grid-template-columns: repeat(4, minmax(0, 1fr)); }
  }
`,c0=class extends t1{constructor(){super(...arguments);this.cards=[];this.alarms=X3(this)}setConfig(C){this.config=C,this.cards=[],this.createCards(C)}getGridOptions(){return{columns:12}}async createCards(C){let H=await window.loadCardHelpers(),e=r=>{let t=H.createCardElement(r);return t.addEventListener("ll-rebuild",M=>{M.stopPropagation(),this.cards=this.cards.map(o=>o===t?e(r):o)}),t};C===this.config&&(this.cards=C.cards.map(({card:r})=>e(r)))}willUpdate(C){super.willUpdate(C);for(let H of this.cards)H.hass=this.hass}render(){let{instrument:C,title:H,cards:e}=this.config,r=!this.hass.connected;return s`<header>
        <h3 id="name">${H??E1(this.hass,C.device_id)}</h3>
        ${this.renderFlag()}
        <div class="links">
          ${this.renderCheckButton()} ${this.renderLimitsButton()} ${this.renderLink()}
        </div>
      </header>
      <div class="cards ${r?"stale":""}" ?inert=${r} role="group" aria-labelledby="name">
        ${this.cards.map((t,M)=>s`<div class=${e[M]?.size??""}>${t}</div>`)}
      </div>`}renderFlag(){let C=F7(this.hass,this.config.instrument,this.alarms);if(C==="sound")return c;let{icon:H,tone:e,text:r}=I0[C],t=this.say(this.hass.connected?r:O1.outOfDate);return s`<span class="flag ${e}">${c1(H)}${t}</span>`}renderCheckButton(){let C=this.say(G1.buttonLabel);return s`<button class="plain" aria-label=${C} title=${C} aria-describedby="name"
      aria-haspopup="dialog" @click=${()=>aV(this.hass,this.config.instrument.device_id)}
      >${this.say(G1.button)}</button>`}renderLimitsButton(){let{device_id:C,may_control:H}=this.config.instrument;return H?s`<button class="plain" aria-describedby="name" aria-haspopup="dialog"
      @click=${()=>f4(this.hass,C)}>${this.say(O1.limits)}</button>`:c}renderLink(){let{view:C,instrument:H}=this.config;if(!C&&!this.hass.user?.is_admin)return c;let e=location.pathname.split("/")[1],r=C?`/${e}/${C}`:`/config/devices/device/${H.device_id}`;return s`<a href=${r} aria-describedby="name" @click=${G3}>
      ${this.say(C?O1.program:O1.details)}${c1(Z8)}
    </a>`}};c0.styles=[i1,Ot],h([E()],c0.prototype,"config",2),h([E()],c0.prototype,"cards",2);X(p6,c0);var g4=3;function r7(V,L=g4){return{type:"grid",column_span:L,cards:V}}function m6(V,L,C){return{...{type:"sections",max_columns:g4,dense_section_placement:!0},path:V,title:L,sections:C}}function nV({device_id:V,connected:L,any_alarm:C,reading:H,may_control:e}){return{device_id:V,connected:L,any_alarm:C,reading:H,may_control:e}}function AV(V){return`controller-${V.device_id}`}function e7(V,L,C,H){let e=V.entities[C]?.device_id!==L.device_id,r={type:"tile",entity:C,name:{type:"entity"},...e&&{state_content:["state","device_name"]},...H&&{features:[H],features_position:"inline"}};return{size:H||e?"full":"half",card:r}}function yt(V,L,C){if(!C.startsWith("number."))return e7(V,L,C);if(L.may_control)return e7(V,L,C,{type:"numeric-input",style:"buttons"});let H={tap_action:{action:"none"},icon_tap_action:{action:"none"}},{size:e,card:r}=e7(V,L,C);return{size:e,card:{...r,...H}}}function wt(V){let L=!0;return V.map((C,H)=>{let e=C.size==="half"&&L&&V[H+1]?.size!=="half";return L=C.size!=="half"||e||!L,e?{...C,size:"full"}:C})}function dV(V,L,C){let H=wt(L);return{type:`custom:${p6}`,instrument:nV(V),cards:H,...C}}function bt(V,L,C){let{reading:H,readings:e,setpoints:r,program:t}=L,M=C.get(H??"")?.card,n=[...(t?.state?[...e,t.state]:e).map(m=>e7(V,L,m,C.get(m)?.feature)),...M?[{size:"tall",card:M}]:[],...(t?[]:r).map(m=>yt(V,L,m))];return dV(L,n,t?{view:AV(L)}:{})}function kt(V,L,C){let H=({device_id:t})=>V.areas[V.devices[t]?.area_id??""],e=[...Object.values(V.areas),void 0].map(t=>({area:t,members:L.filter(M=>H(M)===t)})).filter(({members:t})=>t.length),r=e.length===1;return e.map(({area:t,members:M})=>{let o={type:"heading",heading:t?.name??s1(V.language,r?O1.instruments:O1.noArea),...t?.icon&&{icon:t.icon}},n=M.map(l=>bt(V,l,C)),m=r?g4:Math.min(g4,Math.ceil(M.length/3));return r7([o,...n],m)})}function lV(V,L,C){let H={type:`custom:${s6}`,instruments:L.map(nV)};return m6("overview",s1(V.language,O1.overview),[r7([{type:`custom:${j0}`},H]),...kt(V,L,C)])}function sV(V,L){let{device_id:C,readings:H}=L,e=H.filter(t=>V.states[t]?.attributes.device_class!=="temperature").map(t=>e7(V,L,t)),r=[{type:`custom:${j0}`,device_id:C},{type:`custom:${u4}`,device_id:C},dV(L,e,{title:s1(V.language,O1.readings)})];return m6(AV(L),E1(V,C),[r7(r.map(t=>({...t,grid_options:{columns:"full"}})))])}function pV(V){return m6("records",s1(V.language,O1.records),[r7([{type:`custom:${o6}`},{type:`custom:${M6}`}])])}function mV(V,L){return L?{...V,sections:[r7([{type:"heading",heading_style:"subtitle",heading:L,icon:"mdi:information-outline"}]),...V.sections]}:V}var xV="panel-instruments",v6=[],O4=!1;function vV(V){let L=Object.values(V.entities).filter(H=>H.platform===a1),C=new Set(L.map(H=>H.device_id??""));return JSON.stringify([V.language,L.map(H=>[H.entity_id,H.hidden]),[...C].map(H=>[E1(V,H),V.devices[H]?.area_id]),Object.values(V.areas).map(H=>[H.area_id,H.name,H.icon])])}var y4=class extends HTMLElement{static getCreateSuggestions(){return{title:O1.name.en,icon:"mdi:gauge"}}static shouldRegenerate(L,C,H){let e=["entities","devices","areas","language"];O4||=b0(H)&&!b0(C);let r=e.some(t=>C[t]!==H[t]);return O4||=r&&vV(C)!==vV(H),O4&&!p8()}static async generate(L,C){O4=!1,v6=await v1(C,{type:"instruments"}).catch(()=>v6);let H=E7(C,v6),e=H.filter(t=>t.program);return{views:[lV(C,H,await N8(C,H)),...e.map(t=>sV(C,t)),pV(C)].map(t=>mV(t,L.note))}}};y4.noEditor=!0;X(`ll-strategy-dashboard-${xV}`,y4);X4("customStrategies",xV,{name:O1.name,description:O1.description,strategyType:"dashboard"});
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
