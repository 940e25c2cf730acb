var NV=Object.defineProperty;var IV=Object.getOwnPropertyDescriptor;var g=(V,L,C,H)=>{for(var e=H>1?void 0:H?IV(L,C):L,r=V.length-1,t;r>=0;r--)(t=V[r])&&(e=(H?t(L,C,e):t(e))||e);return H&&e&&NV(L,C,e),e};var A1="panel_instruments";function E1(V,L){let C=V.devices[L];return C?.name_by_user??C?.name??""}function m5(V,L){return V.states[L]?.attributes.friendly_name??L}function _3(V,L){let C=V.states[L];return C&&V.formatEntityName(C,{type:"entity"})||m5(V,L)}function q5(V,L){return V.states[L]?.attributes.unit_of_measurement??null}function D3(V,L){let C=V.states[L??""];return C&&V.connected&&!["unknown","unavailable"].includes(C.state)?V.formatEntityState(C):""}function jV(V){history.pushState(null,"",V),window.dispatchEvent(new CustomEvent("location-changed",{detail:{replace:!1}}))}function N3(V){V.ctrlKey||V.metaKey||V.shiftKey||(V.preventDefault(),jV(V.currentTarget.href))}function g0(V){return V.connected&&V.config.components.includes(A1)}function h2(V){return V.startsWith("ja")?"ja":"en"}function s1(V,L,C={}){return L[h2(V)].replace(/\{(\w+)\}/g,(e,r)=>String(C[r]??e))}function T5(V){return s1(document.documentElement.lang,V)}var f1={cancel:{en:"Cancel",ja:"キャンセル"},loading:{en:"Loading…",ja:"読み込み中…"},disconnected:{en:"No connection to Home Assistant. What is shown may be out of date.",ja:"Home Assistant に接続できません。表示は最新でない可能性があります。"},notRunning:{en:"Panel Instruments is not running.",ja:"Panel Instruments が動作していません。"},unauthorized:{en:"You don't have permission to do that.",ja:"この操作を行う権限がありません。"},seconds:{en:"{s} s",ja:"{s}秒"},minutes:{en:"{m} min",ja:"{m}分"},hours:{en:"{h} h {m} min",ja:"{h}時間{m}分"},wholeHours:{en:"{h} h",ja:"{h}時間"},days:{en:"{d} d {h} h",ja:"{d}日{h}時間"}};var WV=3e3,j6=3;function W6(V){return{...V,type:`${A1}/${V.type}`}}function x1(V,L){return V.connection.sendMessagePromise(W6(L))}async function n2(V,L,C,H=!1){let[e,r]=L.split(".");return(await V.connection.sendMessagePromise({type:"call_service",domain:e,service:r,service_data:C,return_response:H})).response}function U6(V){return V?.error??V??{}}function A7(V){return U6(V).translation_placeholders?.field}async function D2(V,L){let C=U6(L);if(!V.connected||L===j6||C.code===j6)return s1(V.language,f1.disconnected);let{translation_domain:H,translation_key:e}=C;if(H&&e){let r=await V.loadBackendTranslation("exceptions",H).catch(()=>{}),t=`component.${H}.exceptions.${e}.message`,M=r?.(t,C.translation_placeholders);if(M)return M}return C.code==="unknown_command"?s1(V.language,f1.notRunning):C.code==="unauthorized"||C.message==="Unauthorized"?s1(V.language,f1.unauthorized):C.message??String(L)}async function G6(V,L){let C=await V.connection.sendMessagePromise({type:"auth/sign_path",path:L.startsWith("/")?L:`/api/${A1}/${L}`,expires:60});return V.hassUrl(C.path)}async function d7(V,L){let C=window.open();try{let H=await G6(V,L);C?C.location.href=H:location.href=H}catch(H){throw C?.close(),H}}async function P5(V,L,C=""){let H=document.createElement("a");H.href=await G6(V,L),H.download=C,H.click()}var a5=class{constructor(L,C,H=e=>e){this.host=L;this.command=C;this.merge=H;this.current=!1;this.attached=!1;L.addController(this)}hostConnected(){this.attached=!0,this.host.requestUpdate()}hostDisconnected(){this.attached=!1,this.close()}hostUpdate(){let{hass:L}=this.host,C=this.command(),H=JSON.stringify(C);H!==this.wanted&&(this.close(),this.wanted=H,this.value=this.error=void 0),this.attached&&L?.connected&&C&&!this.stop&&this.open(L,C)}open(L,C){let H=L.connection,e=!0,r,t,M=()=>{this.close(),this.host.requestUpdate()},o=()=>{r=void 0,this.current=!1,this.host.requestUpdate()},n=m=>{e&&(this.value=this.merge(m,this.current?this.value:void 0),this.current=!0,this.error=void 0,this.host.requestUpdate())};H.addEventListener("disconnected",o),H.addEventListener("ready",M),this.stop=()=>{e=!1,clearTimeout(t),queueMicrotask(()=>{H.removeEventListener("disconnected",o),H.removeEventListener("ready",M)}),r?.().catch(()=>{})},H.subscribeMessage(n,W6(C),{resubscribe:!1}).then(m=>{e?r=m:m().catch(()=>{})},async m=>{let l=await D2(L,m);e&&(this.error=l,t=window.setTimeout(M,WV),this.host.requestUpdate())})}close(){this.stop?.(),this.stop=void 0,this.current=!1}};var UV=document.querySelector("home-assistant")?customElements.whenDefined("home-assistant"):Promise.resolve();function J(V,L){UV.then(()=>{customElements.get(V)||customElements.define(V,L)})}function K4(V,L,{name:C,description:H,...e}){let r=window[V]??[];if(window[V]=r,r.some(M=>M.type===L))return;let t={...e,type:L,get name(){return T5(C)},get description(){return T5(H)}};r.push(t)}function l7(V,L,C){J(V,L),K4("customCards",V,{...C,preview:!0})}var p7=globalThis,s7=p7.ShadowRoot&&(p7.ShadyCSS===void 0||p7.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,q4=Symbol(),z6=new WeakMap,O0=class{constructor(L,C,H){if(this._$cssResult$=!0,H!==q4)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=L,this.t=C}get styleSheet(){let L=this.o,C=this.t;if(s7&&L===void 0){let H=C!==void 0&&C.length===1;H&&(L=z6.get(C)),L===void 0&&((this.o=L=new CSSStyleSheet).replaceSync(this.cssText),H&&z6.set(C,L))}return L}toString(){return this.cssText}},m7=V=>new O0(typeof V=="string"?V:V+"",void 0,q4),Q=(V,...L)=>{let C=V.length===1?V[0]:L.reduce((H,e,r)=>H+(t=>{if(t._$cssResult$===!0)return t.cssText;if(typeof t=="number")return t;throw Error("Value passed to 'css' function must be a 'css' function result: "+t+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(e)+V[r+1],V[0]);return new O0(C,V,q4)},Q6=(V,L)=>{if(s7)V.adoptedStyleSheets=L.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of L){let H=document.createElement("style"),e=p7.litNonce;e!==void 0&&H.setAttribute("nonce",e),H.textContent=C.cssText,V.appendChild(H)}},Y4=s7?V=>V:V=>V instanceof CSSStyleSheet?(L=>{let C="";for(let H of L.cssRules)C+=H.cssText;return m7(C)})(V):V;var{is:GV,defineProperty:zV,getOwnPropertyDescriptor:QV,getOwnPropertyNames:KV,getOwnPropertySymbols:qV,getPrototypeOf:YV}=Object,v7=globalThis,K6=v7.trustedTypes,XV=K6?K6.emptyScript:"",JV=v7.reactiveElementPolyfillSupport,y0=(V,L)=>V,w0={toAttribute(V,L){switch(L){case Boolean:V=V?XV:null;break;case Object:case Array:V=V==null?V:JSON.stringify(V)}return V},fromAttribute(V,L){let C=V;switch(L){case Boolean:C=V!==null;break;case Number:C=V===null?null:Number(V);break;case Object:case Array:try{C=JSON.parse(V)}catch{C=null}}return C}},x7=(V,L)=>!GV(V,L),q6={attribute:!0,type:String,converter:w0,reflect:!1,useDefault:!1,hasChanged:x7};Symbol.metadata??=Symbol("metadata"),v7.litPropertyMetadata??=new WeakMap;var v5=class extends HTMLElement{static addInitializer(L){this._$Ei(),(this.l??=[]).push(L)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(L,C=q6){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(L)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(L,C),!C.noAccessor){let H=Symbol(),e=this.getPropertyDescriptor(L,H,C);e!==void 0&&zV(this.prototype,L,e)}}static getPropertyDescriptor(L,C,H){let{get:e,set:r}=QV(this.prototype,L)??{get(){return this[C]},set(t){this[C]=t}};return{get:e,set(t){let M=e?.call(this);r?.call(this,t),this.requestUpdate(L,M,H)},configurable:!0,enumerable:!0}}static getPropertyOptions(L){return this.elementProperties.get(L)??q6}static _$Ei(){if(this.hasOwnProperty(y0("elementProperties")))return;let L=YV(this);L.finalize(),L.l!==void 0&&(this.l=[...L.l]),this.elementProperties=new Map(L.elementProperties)}static finalize(){if(this.hasOwnProperty(y0("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(y0("properties"))){let C=this.properties,H=[...KV(C),...qV(C)];for(let e of H)this.createProperty(e,C[e])}let L=this[Symbol.metadata];if(L!==null){let C=litPropertyMetadata.get(L);if(C!==void 0)for(let[H,e]of C)this.elementProperties.set(H,e)}this._$Eh=new Map;for(let[C,H]of this.elementProperties){let e=this._$Eu(C,H);e!==void 0&&this._$Eh.set(e,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(L){let C=[];if(Array.isArray(L)){let H=new Set(L.flat(1/0).reverse());for(let e of H)C.unshift(Y4(e))}else L!==void 0&&C.push(Y4(L));return C}static _$Eu(L,C){let H=C.attribute;return H===!1?void 0:typeof H=="string"?H:typeof L=="string"?L.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(L=>this.enableUpdating=L),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(L=>L(this))}addController(L){(this._$EO??=new Set).add(L),this.renderRoot!==void 0&&this.isConnected&&L.hostConnected?.()}removeController(L){this._$EO?.delete(L)}_$E_(){let L=new Map,C=this.constructor.elementProperties;for(let H of C.keys())this.hasOwnProperty(H)&&(L.set(H,this[H]),delete this[H]);L.size>0&&(this._$Ep=L)}createRenderRoot(){let L=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return Q6(L,this.constructor.elementStyles),L}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(L=>L.hostConnected?.())}enableUpdating(L){}disconnectedCallback(){this._$EO?.forEach(L=>L.hostDisconnected?.())}attributeChangedCallback(L,C,H){this._$AK(L,H)}_$ET(L,C){let H=this.constructor.elementProperties.get(L),e=this.constructor._$Eu(L,H);if(e!==void 0&&H.reflect===!0){let r=(H.converter?.toAttribute!==void 0?H.converter:w0).toAttribute(C,H.type);this._$Em=L,r==null?this.removeAttribute(e):this.setAttribute(e,r),this._$Em=null}}_$AK(L,C){let H=this.constructor,e=H._$Eh.get(L);if(e!==void 0&&this._$Em!==e){let r=H.getPropertyOptions(e),t=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:w0;this._$Em=e;let M=t.fromAttribute(C,r.type);this[e]=M??this._$Ej?.get(e)??M,this._$Em=null}}requestUpdate(L,C,H,e=!1,r){if(L!==void 0){let t=this.constructor;if(e===!1&&(r=this[L]),H??=t.getPropertyOptions(L),!((H.hasChanged??x7)(r,C)||H.useDefault&&H.reflect&&r===this._$Ej?.get(L)&&!this.hasAttribute(t._$Eu(L,H))))return;this.C(L,C,H)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(L,C,{useDefault:H,reflect:e,wrapped:r},t){H&&!(this._$Ej??=new Map).has(L)&&(this._$Ej.set(L,t??C??this[L]),r!==!0||t!==void 0)||(this._$AL.has(L)||(this.hasUpdated||H||(C=void 0),this._$AL.set(L,C)),e===!0&&this._$Em!==L&&(this._$Eq??=new Set).add(L))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let L=this.scheduleUpdate();return L!=null&&await L,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[e,r]of this._$Ep)this[e]=r;this._$Ep=void 0}let H=this.constructor.elementProperties;if(H.size>0)for(let[e,r]of H){let{wrapped:t}=r,M=this[e];t!==!0||this._$AL.has(e)||M===void 0||this.C(e,void 0,r,M)}}let L=!1,C=this._$AL;try{L=this.shouldUpdate(C),L?(this.willUpdate(C),this._$EO?.forEach(H=>H.hostUpdate?.()),this.update(C)):this._$EM()}catch(H){throw L=!1,this._$EM(),H}L&&this._$AE(C)}willUpdate(L){}_$AE(L){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(L)),this.updated(L)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(L){return!0}update(L){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(L){}firstUpdated(L){}};v5.elementStyles=[],v5.shadowRootOptions={mode:"open"},v5[y0("elementProperties")]=new Map,v5[y0("finalized")]=new Map,JV?.({ReactiveElement:v5}),(v7.reactiveElementVersions??=[]).push("2.1.2");var J4=globalThis,Y6=V=>V,u7=J4.trustedTypes,X6=u7?u7.createPolicy("lit-html",{createHTML:V=>V}):void 0,C9="$lit$",x5=`lit$${Math.random().toFixed(9).slice(2)}$`,H9="?"+x5,CL=`<${H9}>`,J5=document,k0=()=>J5.createComment(""),T0=V=>V===null||typeof V!="object"&&typeof V!="function",V9=Array.isArray,e8=V=>V9(V)||typeof V?.[Symbol.iterator]=="function",X4=`[ 	
\f\r]`,b0=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,J6=/-->/g,C8=/>/g,Y5=RegExp(`>|${X4}(?:([^\\s"'>=/]+)(${X4}*=${X4}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),H8=/'/g,V8=/"/g,r8=/^(?:script|style|textarea|title)$/i,L9=V=>(L,...C)=>({_$litType$:V,strings:L,values:C}),p=L9(1),wt=L9(2),bt=L9(3),A2=Symbol.for("lit-noChange"),c=Symbol.for("lit-nothing"),L8=new WeakMap,X5=J5.createTreeWalker(J5,129);function t8(V,L){if(!V9(V)||!V.hasOwnProperty("raw"))throw Error("invalid template strings array");return X6!==void 0?X6.createHTML(L):L}var M8=(V,L)=>{let C=V.length-1,H=[],e,r=L===2?"<svg>":L===3?"<math>":"",t=b0;for(let M=0;M<C;M++){let o=V[M],n,m,l=-1,s=0;for(;s<o.length&&(t.lastIndex=s,m=t.exec(o),m!==null);)s=t.lastIndex,t===b0?m[1]==="!--"?t=J6:m[1]!==void 0?t=C8:m[2]!==void 0?(r8.test(m[2])&&(e=RegExp("</"+m[2],"g")),t=Y5):m[3]!==void 0&&(t=Y5):t===Y5?m[0]===">"?(t=e??b0,l=-1):m[1]===void 0?l=-2:(l=t.lastIndex-m[2].length,n=m[1],t=m[3]===void 0?Y5:m[3]==='"'?V8:H8):t===V8||t===H8?t=Y5:t===J6||t===C8?t=b0:(t=Y5,e=void 0);let Z=t===Y5&&V[M+1].startsWith("/>")?" ":"";r+=t===b0?o+CL:l>=0?(H.push(n),o.slice(0,l)+C9+o.slice(l)+x5+Z):o+x5+(l===-2?M:Z)}return[t8(V,r+(V[C]||"<?>")+(L===2?"</svg>":L===3?"</math>":"")),H]},P0=class V{constructor({strings:L,_$litType$:C},H){let e;this.parts=[];let r=0,t=0,M=L.length-1,o=this.parts,[n,m]=M8(L,C);if(this.el=V.createElement(n,H),X5.currentNode=this.el.content,C===2||C===3){let l=this.el.content.firstChild;l.replaceWith(...l.childNodes)}for(;(e=X5.nextNode())!==null&&o.length<M;){if(e.nodeType===1){if(e.hasAttributes())for(let l of e.getAttributeNames())if(l.endsWith(C9)){let s=m[t++],Z=e.getAttribute(l).split(x5),h=/([.?@])?(.*)/.exec(s);o.push({type:1,index:r,name:h[2],strings:Z,ctor:h[1]==="."?Z7:h[1]==="?"?S7:h[1]==="@"?h7:H3}),e.removeAttribute(l)}else l.startsWith(x5)&&(o.push({type:6,index:r}),e.removeAttribute(l));if(r8.test(e.tagName)){let l=e.textContent.split(x5),s=l.length-1;if(s>0){e.textContent=u7?u7.emptyScript:"";for(let Z=0;Z<s;Z++)e.append(l[Z],k0()),X5.nextNode(),o.push({type:2,index:++r});e.append(l[s],k0())}}}else if(e.nodeType===8)if(e.data===H9)o.push({type:2,index:r});else{let l=-1;for(;(l=e.data.indexOf(x5,l+1))!==-1;)o.push({type:7,index:r}),l+=x5.length-1}r++}}static createElement(L,C){let H=J5.createElement("template");return H.innerHTML=L,H}};function C3(V,L,C=V,H){if(L===A2)return L;let e=H!==void 0?C._$Co?.[H]:C._$Cl,r=T0(L)?void 0:L._$litDirective$;return e?.constructor!==r&&(e?._$AO?.(!1),r===void 0?e=void 0:(e=new r(V),e._$AT(V,C,H)),H!==void 0?(C._$Co??=[])[H]=e:C._$Cl=e),e!==void 0&&(L=C3(V,e._$AS(V,L.values),e,H)),L}var c7=class{constructor(L,C){this._$AV=[],this._$AN=void 0,this._$AD=L,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(L){let{el:{content:C},parts:H}=this._$AD,e=(L?.creationScope??J5).importNode(C,!0);X5.currentNode=e;let r=X5.nextNode(),t=0,M=0,o=H[0];for(;o!==void 0;){if(t===o.index){let n;o.type===2?n=new I3(r,r.nextSibling,this,L):o.type===1?n=new o.ctor(r,o.name,o.strings,this,L):o.type===6&&(n=new f7(r,this,L)),this._$AV.push(n),o=H[++M]}t!==o?.index&&(r=X5.nextNode(),t++)}return X5.currentNode=J5,e}p(L){let C=0;for(let H of this._$AV)H!==void 0&&(H.strings!==void 0?(H._$AI(L,H,C),C+=H.strings.length-2):H._$AI(L[C])),C++}},I3=class V{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(L,C,H,e){this.type=2,this._$AH=c,this._$AN=void 0,this._$AA=L,this._$AB=C,this._$AM=H,this.options=e,this._$Cv=e?.isConnected??!0}get parentNode(){let L=this._$AA.parentNode,C=this._$AM;return C!==void 0&&L?.nodeType===11&&(L=C.parentNode),L}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(L,C=this){L=C3(this,L,C),T0(L)?L===c||L==null||L===""?(this._$AH!==c&&this._$AR(),this._$AH=c):L!==this._$AH&&L!==A2&&this._(L):L._$litType$!==void 0?this.$(L):L.nodeType!==void 0?this.T(L):e8(L)?this.k(L):this._(L)}O(L){return this._$AA.parentNode.insertBefore(L,this._$AB)}T(L){this._$AH!==L&&(this._$AR(),this._$AH=this.O(L))}_(L){this._$AH!==c&&T0(this._$AH)?this._$AA.nextSibling.data=L:this.T(J5.createTextNode(L)),this._$AH=L}$(L){let{values:C,_$litType$:H}=L,e=typeof H=="number"?this._$AC(L):(H.el===void 0&&(H.el=P0.createElement(t8(H.h,H.h[0]),this.options)),H);if(this._$AH?._$AD===e)this._$AH.p(C);else{let r=new c7(e,this),t=r.u(this.options);r.p(C),this.T(t),this._$AH=r}}_$AC(L){let C=L8.get(L.strings);return C===void 0&&L8.set(L.strings,C=new P0(L)),C}k(L){V9(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,H,e=0;for(let r of L)e===C.length?C.push(H=new V(this.O(k0()),this.O(k0()),this,this.options)):H=C[e],H._$AI(r),e++;e<C.length&&(this._$AR(H&&H._$AB.nextSibling,e),C.length=e)}_$AR(L=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);L!==this._$AB;){let H=Y6(L).nextSibling;Y6(L).remove(),L=H}}setConnected(L){this._$AM===void 0&&(this._$Cv=L,this._$AP?.(L))}},H3=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(L,C,H,e,r){this.type=1,this._$AH=c,this._$AN=void 0,this.element=L,this.name=C,this._$AM=e,this.options=r,H.length>2||H[0]!==""||H[1]!==""?(this._$AH=Array(H.length-1).fill(new String),this.strings=H):this._$AH=c}_$AI(L,C=this,H,e){let r=this.strings,t=!1;if(r===void 0)L=C3(this,L,C,0),t=!T0(L)||L!==this._$AH&&L!==A2,t&&(this._$AH=L);else{let M=L,o,n;for(L=r[0],o=0;o<r.length-1;o++)n=C3(this,M[H+o],C,o),n===A2&&(n=this._$AH[o]),t||=!T0(n)||n!==this._$AH[o],n===c?L=c:L!==c&&(L+=(n??"")+r[o+1]),this._$AH[o]=n}t&&!e&&this.j(L)}j(L){L===c?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,L??"")}},Z7=class extends H3{constructor(){super(...arguments),this.type=3}j(L){this.element[this.name]=L===c?void 0:L}},S7=class extends H3{constructor(){super(...arguments),this.type=4}j(L){this.element.toggleAttribute(this.name,!!L&&L!==c)}},h7=class extends H3{constructor(L,C,H,e,r){super(L,C,H,e,r),this.type=5}_$AI(L,C=this){if((L=C3(this,L,C,0)??c)===A2)return;let H=this._$AH,e=L===c&&H!==c||L.capture!==H.capture||L.once!==H.once||L.passive!==H.passive,r=L!==c&&(H===c||e);e&&this.element.removeEventListener(this.name,this,H),r&&this.element.addEventListener(this.name,this,L),this._$AH=L}handleEvent(L){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,L):this._$AH.handleEvent(L)}},f7=class{constructor(L,C,H){this.element=L,this.type=6,this._$AN=void 0,this._$AM=C,this.options=H}get _$AU(){return this._$AM._$AU}_$AI(L){C3(this,L)}},i8={M:C9,P:x5,A:H9,C:1,L:M8,R:c7,D:e8,V:C3,I:I3,H:H3,N:S7,U:h7,B:Z7,F:f7},HL=J4.litHtmlPolyfillSupport;HL?.(P0,I3),(J4.litHtmlVersions??=[]).push("3.3.3");var o8=(V,L,C)=>{let H=C?.renderBefore??L,e=H._$litPart$;if(e===void 0){let r=C?.renderBefore??null;H._$litPart$=e=new I3(L.insertBefore(k0(),r),r,void 0,C??{})}return e._$AI(V),e};var e9=globalThis,n5=class extends v5{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let L=super.createRenderRoot();return this.renderOptions.renderBefore??=L.firstChild,L}update(L){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(L),this._$Do=o8(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return A2}};n5._$litElement$=!0,n5.finalized=!0,e9.litElementHydrateSupport?.({LitElement:n5});var VL=e9.litElementPolyfillSupport;VL?.({LitElement:n5});(e9.litElementVersions??=[]).push("4.2.2");var a1=Q`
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
`;var B0=Q`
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
`,r9=new Set,a8=()=>r9.size>0,g7=class extends n5{disconnectedCallback(){super.disconnectedCallback(),r9.delete(this),this.answer(void 0)}firstUpdated(){r9.add(this),this.dialog?.showModal()}render(){let{title:L,body:C,action:H,danger:e,focusCancel:r}=this.question;return p`<dialog aria-labelledby="title" aria-describedby="body" @close=${()=>this.remove()}>
      <form method="dialog" @submit=${this.submit}>
        <h2 id="title">${L}</h2>
        <div id="body">${C}</div>
        <div class="row">
          <button type="button" ?autofocus=${r} @click=${()=>this.dialog?.close()}>${this.cancel}</button>
          <button class=${e?"danger":"primary"}>${H}</button>
        </div>
      </form>
    </dialog>`}get dialog(){return this.renderRoot.querySelector("dialog")}submit(L){this.answer(new FormData(L.target))}};g7.styles=[a1,B0,Q`
      form, #body { display: flex; flex-direction: column; gap: 16px; }
      .row { justify-content: end; }
    `];J("panel-instruments-dialog",g7);function b1(V,L){let C=s1(V.hass.language,f1.cancel);return new Promise(H=>{let e=document.createElement("panel-instruments-dialog");V.renderRoot.append(Object.assign(e,{question:L,cancel:C,answer:H}))})}var j3="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z";var n8="M13,13H11V7H13M13,17H11V15H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var A8="M13 13H11V7H13M11 15H13V17H11M15.73 3H8.27L3 8.27V15.73L8.27 21H15.73L21 15.73V8.27L15.73 3Z";var d8="M17.75 21.16L15 18.16L16.16 17L17.75 18.59L21.34 15L22.5 16.41L17.75 21.16M3 20V19L5 17V11C5 7.9 7.03 5.18 10 4.29V4C10 2.9 10.9 2 12 2C13.11 2 14 2.9 14 4V4.29C16.97 5.18 19 7.9 19 11V12.08L18 12C14.69 12 12 14.69 12 18C12 18.7 12.12 19.37 12.34 20H3M12 23C10.9 23 10 22.11 10 21H12.8C13.04 21.41 13.33 21.79 13.65 22.13C13.29 22.66 12.69 23 12 23Z";var O7="M20.84,22.73L18.11,20H3V19L5,17V11C5,9.86 5.29,8.73 5.83,7.72L1.11,3L2.39,1.73L22.11,21.46L20.84,22.73M19,15.8V11C19,7.9 16.97,5.17 14,4.29C14,4.19 14,4.1 14,4A2,2 0 0,0 12,2A2,2 0 0,0 10,4C10,4.1 10,4.19 10,4.29C9.39,4.47 8.8,4.74 8.26,5.09L19,15.8M12,23A2,2 0 0,0 14,21H10A2,2 0 0,0 12,23Z";var l8="M10,21H14A2,2 0 0,1 12,23A2,2 0 0,1 10,21M21,19V20H3V19L5,17V11C5,7.9 7.03,5.17 10,4.29C10,4.19 10,4.1 10,4A2,2 0 0,1 12,2A2,2 0 0,1 14,4C14,4.1 14,4.19 14,4.29C16.97,5.17 19,7.9 19,11V17L21,19M15,9H9V11H12.24L9,13.7V16H15V14H11.76L15,11.3V9Z";var p8="M9 3V18H12V3H9M12 5L16 18L19 17L15 4L12 5M5 5V18H8V5H5M3 19V21H21V19H3Z";var W3="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M10 17L5 12L6.41 10.59L10 14.17L17.59 6.58L19 8L10 17Z";var s8="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z";var m8="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z";var v8="M19,20H5V4H7V7H17V4H19M12,2A1,1 0 0,1 13,3A1,1 0 0,1 12,4A1,1 0 0,1 11,3A1,1 0 0,1 12,2M19,2H14.82C14.4,0.84 13.3,0 12,0C10.7,0 9.6,0.84 9.18,2H5A2,2 0 0,0 3,4V20A2,2 0 0,0 5,22H19A2,2 0 0,0 21,20V4A2,2 0 0,0 19,2Z";var x8="M19,4H15.5L14.5,3H9.5L8.5,4H5V6H19M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19Z";var U3="M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z";var t9="M11.83,9L15,12.16C15,12.11 15,12.05 15,12A3,3 0 0,0 12,9C11.94,9 11.89,9 11.83,9M7.53,9.8L9.08,11.35C9.03,11.56 9,11.77 9,12A3,3 0 0,0 12,15C12.22,15 12.44,14.97 12.65,14.92L14.2,16.47C13.53,16.8 12.79,17 12,17A5,5 0 0,1 7,12C7,11.21 7.2,10.47 7.53,9.8M2,4.27L4.28,6.55L4.73,7C3.08,8.3 1.78,10 1,12C2.73,16.39 7,19.5 12,19.5C13.55,19.5 15.03,19.2 16.38,18.66L16.81,19.08L19.73,22L21,20.73L3.27,3M12,7A5,5 0 0,1 17,12C17,12.64 16.87,13.26 16.64,13.82L19.57,16.75C21.07,15.5 22.27,13.86 23,12C21.27,7.61 17,4.5 12,4.5C10.6,4.5 9.26,4.75 8,5.2L10.17,7.35C10.74,7.13 11.35,7 12,7Z";var u8="M6,2A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2H6M6,4H13V9H18V20H6V4M8,12V14H16V12H8M8,16V18H13V16H8Z";var c8="M14,2H6A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2M13.5,16V19H10.5V16H8L12,12L16,16H13.5M13,9V3.5L18.5,9H13Z";var y7="M15.07,11.25L14.17,12.17C13.45,12.89 13,13.5 13,15H11V14.5C11,13.39 11.45,12.39 12.17,11.67L13.41,10.41C13.78,10.05 14,9.55 14,9C14,7.89 13.1,7 12,7A2,2 0 0,0 10,9H8A4,4 0 0,1 12,5A4,4 0 0,1 16,9C16,9.88 15.64,10.67 15.07,11.25M13,19H11V17H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12C22,6.47 17.5,2 12,2Z";var Z8="M13.5,8H12V13L16.28,15.54L17,14.33L13.5,12.25V8M13,3A9,9 0 0,0 4,12H1L4.96,16.03L9,12H6A7,7 0 0,1 13,5A7,7 0 0,1 20,12A7,7 0 0,1 13,19C11.07,19 9.32,18.21 8.06,16.94L6.64,18.36C8.27,20 10.5,21 13,21A9,9 0 0,0 22,12A9,9 0 0,0 13,3";var S8="M13,9H11V7H13M13,17H11V11H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var R0="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z";var h8="M17,17H7V7H17M21,11V9H19V7C19,5.89 18.1,5 17,5H15V3H13V5H11V3H9V5H7C5.89,5 5,5.89 5,7V9H3V11H5V13H3V15H5V17A2,2 0 0,0 7,19H9V21H11V19H13V21H15V19H17A2,2 0 0,0 19,17V15H21V13H19V11M13,13H11V11H13M15,9H9V15H15V9Z";var f8="M14,19H18V5H14M6,19H10V5H6V19Z";var G3="M20.71,7.04C21.1,6.65 21.1,6 20.71,5.63L18.37,3.29C18,2.9 17.35,2.9 16.96,3.29L15.12,5.12L18.87,8.87M3,17.25V21H6.75L17.81,9.93L14.06,6.18L3,17.25Z";var M9="M8,5.14V19.14L19,12.14L8,5.14Z";var i9="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z";var g8="M18,3H6V7H18M19,12A1,1 0 0,1 18,11A1,1 0 0,1 19,10A1,1 0 0,1 20,11A1,1 0 0,1 19,12M16,19H8V14H16M19,8H5A3,3 0 0,0 2,11V17H6V21H18V17H22V11A3,3 0 0,0 19,8Z";var O8="M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z";var y8="M16,18H18V6H16M6,18L14.5,12L6,6V18Z";var w8="M18,18H6V6H18V18Z";var b8="M6,2H18V8H18V8L14,12L18,16V16H18V22H6V16H6V16L10,12L6,8V8H6V2M16,16.5L12,12.5L8,16.5V20H16V16.5M12,11.5L16,7.5V4H8V7.5L12,11.5M10,6H14V6.75L12,8.75L10,6.75V6Z";var V3={unacknowledged:A8,acknowledged:d8,returned:Z8,shelved:l8},$0=new Set,k8={addController(){},requestUpdate(){for(let V of $0)V.requestUpdate()}},w7=new a5(k8,()=>({type:"alarms/subscribe"}),V=>({...V,skew:V.now-Date.now()/1e3}));function z3(V){return V.addController({hostConnected(){$0.add(V),$0.size===1?w7.hostConnected():V.requestUpdate()},hostUpdate(){k8.hass=V.hass,w7.hostUpdate()},hostDisconnected(){$0.delete(V),$0.size||w7.hostDisconnected()}}),w7}function b7(V,L){let{parent_device_id:C,via_device_id:H}=V.devices[L]??{};return C?[L,...b7(V,C)]:H?[L,H]:[L]}function T8(V,L,C){return b7(V,C).includes(L)||b7(V,L).includes(C)}var o9=new WeakMap;function k7(V,L,C){let H=o9.get(L)??new Map;if(!o9.has(L)){for(let e of L)H.has(e.device_id)||H.set(e.device_id,[]),H.get(e.device_id)?.push(e);o9.set(L,H)}return b7(V,C).flatMap(e=>H.get(e)??[])}var g1={name:{en:"Panel Instruments",ja:"Panel Instruments"},description:{en:"Alarms, readings, firings and records of all your instruments.",ja:"すべての機器の警報、測定値、焼成、記録を表示します。"},overview:{en:"Overview",ja:"概要"},records:{en:"Records",ja:"記録"},instruments:{en:"Instruments",ja:"機器"},noArea:{en:"Other instruments",ja:"その他の機器"},readings:{en:"Readings and setpoints",ja:"測定値と設定値"},worstFirst:{en:"All instruments, worst first",ja:"すべての機器（状態の悪い順）"},noInstruments:{en:"There is no instrument to show.",ja:"表示できる機器がありません。"},addInstrument:{en:"Add an instrument",ja:"機器を追加"},program:{en:"Program",ja:"プログラム"},limits:{en:"Limits",ja:"しきい値"},details:{en:"Details",ja:"詳細"},alarm:{en:"Alarm",ja:"警報"},silent:{en:"Not answering",ja:"応答なし"},caution:{en:"Caution",ja:"注意"},acknowledged:{en:"Acknowledged",ja:"確認済み"},unknown:{en:"Unknown",ja:"不明"},shelved:{en:"Shelved",ja:"保留中"},returned:{en:"Cleared",ja:"復帰"},heldOff:{en:"Held off",ja:"警報抑制中"},unguarded:{en:"No limit set",ja:"しきい値未設定"},sound:{en:"OK",ja:"正常"},outOfDate:{en:"Out of date",ja:"更新停止"}};var E0={alarm:{icon:V3.unacknowledged,tone:"bad",text:g1.alarm},silent:{icon:R0,tone:"bad",text:g1.silent},caution:{icon:j3,tone:"doubtful",text:g1.caution},acknowledged:{icon:V3.acknowledged,tone:"doubtful",text:g1.acknowledged},unknown:{icon:y7,tone:"doubtful",text:g1.unknown},shelved:{icon:V3.shelved,tone:"doubtful",text:g1.shelved},returned:{icon:V3.returned,tone:"doubtful",text:g1.returned},heldOff:{icon:b8,tone:"doubtful",text:g1.heldOff},unguarded:{icon:O7,tone:"neutral",text:g1.unguarded},sound:{icon:W3,tone:"good",text:g1.sound}};function F0(V,L){return V.states[L??""]?.state}function LL(V,L){return!["unknown","unavailable",void 0].includes(F0(V,L))}function T7(V,L){return V.states[L??""]?.attributes.device_class==="current"}function P8(V,L,C){return C.current&&C.value?k7(V,C.value.alarms,L.device_id):void 0}function B8(V,L,C){let H=P8(V,L,C)?.filter(e=>e.active&&e.entity_id)??[];return(H.find(e=>e.priority!=="low")??H[0])?.entity_id??L.reading}function P7(V,L,C){if(!V.connected)return"unknown";if(F0(V,L.connected)==="off")return"silent";let e=P8(V,L,C),r=new Set(e?.map(n=>n.state)),t=e?.filter(n=>n.state==="unacknowledged")??[];if(t.length)return t.every(n=>n.priority==="low")?"caution":"alarm";if(r.has("acknowledged"))return"acknowledged";let M=F0(V,L.any_alarm)==="on";if(M&&!e)return"alarm";let o=[L.connected,L.any_alarm,L.reading].filter(Boolean);return!e||!o.length||!o.every(n=>LL(V,n))?"unknown":r.has("shelved")?"shelved":r.has("returned")?"returned":M?"heldOff":C.value?.unguarded?.includes(L.device_id)?"unguarded":"sound"}function B7(V,L){let{compare:C}=new Intl.Collator(V.locale.language,{numeric:!0}),H=e=>E1(V,e.device_id);return[...L].sort((e,r)=>C(H(e),H(r)))}var eL=12,rL=64,tL={type:"trend-graph",hours_to_show:2},ML=864e5;async function R8(V,L){let C=L.flatMap(e=>e.reading??[]);if(!C.length||C.length>rL)return new Map;if(C.length>eL)return new Map(C.map(e=>[e,{feature:tL}]));let H=await iL(V,C);return new Map(C.map(e=>[e,{card:oL(V,e,H.includes(e))}]))}async function iL(V,L){return V.config.components.includes("recorder")?V.connection.sendMessagePromise({type:"recorder/statistics_during_period",statistic_ids:L,start_time:new Date(Date.now()-ML).toISOString(),period:"hour",types:["mean"]}).then(Object.keys,()=>[]):[]}function oL(V,L,C){return{...C?{type:"statistics-graph",period:"5minute",days_to_show:1,stat_types:["min","mean","max"],hide_legend:!0}:{type:"history-graph",hours_to_show:1,show_names:!1},entities:[{entity:L,name:{type:"entity"}}],...T7(V,L)&&{min_y_axis:0},grid_options:{rows:3}}}var aL={attribute:!0,type:String,converter:w0,reflect:!1,hasChanged:x7},nL=(V=aL,L,C)=>{let{kind:H,metadata:e}=C,r=globalThis.litPropertyMetadata.get(e);if(r===void 0&&globalThis.litPropertyMetadata.set(e,r=new Map),H==="setter"&&((V=Object.create(V)).wrapped=!0),r.set(C.name,V),H==="accessor"){let{name:t}=C;return{set(M){let o=L.get.call(this);L.set.call(this,M),this.requestUpdate(t,o,V,!0,M)},init(M){return M!==void 0&&this.C(t,void 0,V,M),M}}}if(H==="setter"){let{name:t}=C;return function(M){let o=this[t];L.call(this,M),this.requestUpdate(t,o,V,!0,M)}}throw Error("Unsupported decorator location: "+H)};function H1(V){return(L,C)=>typeof C=="object"?nL(V,L,C):((H,e,r)=>{let t=e.hasOwnProperty(r);return e.constructor.createProperty(r,H),t?Object.getOwnPropertyDescriptor(e,r):void 0})(V,L,C)}function D(V){return H1({...V,state:!0,attribute:!1})}var L3=(V,L,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof L!="object"&&Object.defineProperty(V,L,C),C);function A5(V,L){return(C,H,e)=>{let r=t=>t.renderRoot?.querySelector(V)??null;if(L){let{get:t,set:M}=typeof H=="object"?C:e??(()=>{let o=Symbol();return{get(){return this[o]},set(n){this[o]=n}}})();return L3(C,H,{get(){let o=t.call(this);return o===void 0&&(o=r(this),(o!==null||this.hasUpdated)&&M.call(this,o)),o}})}return L3(C,H,{get(){return r(this)}})}}var X2={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},J2=V=>(...L)=>({_$litDirective$:V,values:L}),N2=class{constructor(L){}get _$AU(){return this._$AM._$AU}_$AT(L,C,H){this._$Ct=L,this._$AM=C,this._$Ci=H}_$AS(L,C){return this.update(L,C)}update(L,C){return this.render(...C)}};var{I:AL}=i8,$8=V=>V;var R7=V=>V.strings===void 0,F8=()=>document.createComment(""),Q3=(V,L,C)=>{let H=V._$AA.parentNode,e=L===void 0?V._$AB:L._$AA;if(C===void 0){let r=H.insertBefore(F8(),e),t=H.insertBefore(F8(),e);C=new AL(r,t,V,V.options)}else{let r=C._$AB.nextSibling,t=C._$AM,M=t!==V;if(M){let o;C._$AQ?.(V),C._$AM=V,C._$AP!==void 0&&(o=V._$AU)!==t._$AU&&C._$AP(o)}if(r!==e||M){let o=C._$AA;for(;o!==r;){let n=$8(o).nextSibling;$8(H).insertBefore(o,e),o=n}}}return C},B5=(V,L,C=V)=>(V._$AI(L,C),V),dL={},K3=(V,L=dL)=>V._$AH=L,E8=V=>V._$AH,$7=V=>{V._$AR(),V._$AA.remove()};var _8=(V,L,C)=>{let H=new Map;for(let e=L;e<=C;e++)H.set(V[e],e);return H},e3=J2(class extends N2{constructor(V){if(super(V),V.type!==X2.CHILD)throw Error("repeat() can only be used in text expressions")}dt(V,L,C){let H;C===void 0?C=L:L!==void 0&&(H=L);let e=[],r=[],t=0;for(let M of V)e[t]=H?H(M,t):t,r[t]=C(M,t),t++;return{values:r,keys:e}}render(V,L,C){return this.dt(V,L,C).values}update(V,[L,C,H]){let e=E8(V),{values:r,keys:t}=this.dt(L,C,H);if(!Array.isArray(e))return this.ut=t,r;let M=this.ut??=[],o=[],n,m,l=0,s=e.length-1,Z=0,h=r.length-1;for(;l<=s&&Z<=h;)if(e[l]===null)l++;else if(e[s]===null)s--;else if(M[l]===t[Z])o[Z]=B5(e[l],r[Z]),l++,Z++;else if(M[s]===t[h])o[h]=B5(e[s],r[h]),s--,h--;else if(M[l]===t[h])o[h]=B5(e[l],r[h]),Q3(V,o[h+1],e[l]),l++,h--;else if(M[s]===t[Z])o[Z]=B5(e[s],r[Z]),Q3(V,e[l],e[s]),s--,Z++;else if(n===void 0&&(n=_8(t,Z,h),m=_8(M,l,s)),n.has(M[l]))if(n.has(M[s])){let w=m.get(t[Z]),E=w!==void 0?e[w]:null;if(E===null){let K=Q3(V,e[l]);B5(K,r[Z]),o[Z]=K}else o[Z]=B5(E,r[Z]),Q3(V,e[l],E),e[w]=null;Z++}else $7(e[s]),s--;else $7(e[l]),l++;for(;Z<=h;){let w=Q3(V,o[h+1]);B5(w,r[Z]),o[Z++]=w}for(;l<=s;){let w=e[l++];w!==null&&$7(w)}return this.ut=t,K3(V,o),A2}});var lL={info:S8,warning:j3,problem:n8};function Z1(V){return p`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${V} /></svg>`}function V1(V,L){return p`<div class="notice ${V}" role=${V==="problem"?"alert":"status"}>
    ${Z1(lL[V])}<div class="grow">${L}</div>
  </div>`}var M1=class extends n5{shouldUpdate(){return this.hass!==void 0}say(L,C){return s1(this.hass.language,L,C)}async attempt(L){this.failure=void 0;try{return await L(),!0}catch(C){return this.failure=await D2(this.hass,C),!1}}renderProblem(L){let C=this.hass.connected?L?.error??this.failure:this.say(f1.disconnected);return C?V1("problem",C):c}};M1.styles=a1,g([H1({attribute:!1})],M1.prototype,"hass",2),g([D()],M1.prototype,"failure",2);var a9=new Map;function D8(V,L,C){let H=JSON.stringify([V.name,L.locale.language,C]);return a9.has(H)||a9.set(H,new V(L.locale.language,C)),a9.get(H)}function n9(V){return V.locale.time_zone==="server"?V.config.time_zone:void 0}function f2(V,L,C){let H={12:"h12",24:"h23"}[V.locale.time_format],e={timeZone:n9(V),hourCycle:H,...C};return D8(Intl.DateTimeFormat,V,e).format(L*1e3)}function R5(V,L){return f2(V,L,{dateStyle:"medium",timeStyle:"short"})}function M2(V,L){let C=Math.max(0,Math.floor(L)),[H,e,r]=[Math.floor(C/86400),Math.floor(C/3600)%24,Math.floor(C/60)%60],t=r?f1.hours:f1.wholeHours,M=H?f1.days:e?t:r?f1.minutes:f1.seconds;return s1(V.language,M,{d:H,h:e,m:r,s:C})}function I2(V,L,C=1){return D8(Intl.NumberFormat,V,{maximumFractionDigits:C}).format(L)}function q3(V){return(V??"").split(":").reduce((L,C)=>L*60+Number(C),0)}function Y3(V){return Date.parse(V)/1e3}var $5=class{constructor(L,C){this.host=L;this.seconds=C;this.ticks=0;L.addController(this)}hostConnected(){this.timer=window.setInterval(()=>{this.ticks+=1,this.host.requestUpdate()},this.seconds*1e3)}hostDisconnected(){clearInterval(this.timer)}};var _={cardName:{en:"Panel Instruments alarms",ja:"Panel Instruments 警報"},cardDescription:{en:"The live alarm list. Acknowledge with a note, or shelve.",ja:"現在の警報の一覧です。メモを付けて確認したり、保留したりできます。"},titleField:{en:"Title",ja:"タイトル"},devicesField:{en:"Instruments (all if empty)",ja:"機器（空欄ならすべて）"},badDevices:{en:"device_id must be a device ID or a list of them.",ja:"device_id にはデバイス ID かそのリストを指定してください。"},title:{en:"Alarms",ja:"警報"},none:{en:"No alarms",ja:"警報はありません"},silent:{en:"Not answering: {names}",ja:"応答なし: {names}"},disabled:{en:"Not monitored (disabled): {names}",ja:"未監視（無効）: {names}"},notRunning:{en:"Not monitored (not running): {names}",ja:"未監視（停止中）: {names}"},unguarded:{en:"No limit set: {names}",ja:"しきい値未設定: {names}"},others:{en:"and {count} more",ja:"ほか{count}件"},gone:{en:"An instrument chosen for this card is deleted or disabled",ja:"このカードで選択した機器が、削除されたか無効になっています"},listed:{en:"Alarms listed: {count}",ja:"警報 {count}件"},nobodyTold:{en:"Nobody is being told: ",ja:"誰にも通知されていません。"},notAllTold:{en:"Not everyone is being told: ",ja:"通知が届いていない人がいます。"},no_automation:{en:"no automation passes these alarms on.",ja:"警報を知らせるオートメーションがありません。"},no_phone:{en:"a chosen phone is deleted or disabled.",ja:"通知先のスマートフォンが削除されたか、無効になっています。"},failing:{en:"messages to a phone are failing. They are sent again by themselves.",ja:"スマートフォンへの送信に失敗しています。自動で再送します。"},choosePhone:{en:"Choose the phones again",ja:"通知先を選び直す"},openBlueprint:{en:"Send alarms to a phone",ja:"スマートフォンへの通知を設定"},askAdministrator:{en:"Ask an administrator.",ja:"管理者に連絡してください。"},sendTest:{en:"Send a test",ja:"テスト送信"},sendTestOne:{en:"Send a test alarm?",ja:"テスト警報を送信しますか？"},sendTestEffect:{en:"It goes out like a real alarm, to phones and sirens alike, until someone acknowledges it. The journal keeps who did.",ja:"誰かが確認するまで、本物の警報と同じようにスマートフォンやサイレンへ通知します。確認した人は記録に残ります。"},send:{en:"Send",ja:"送信"},showAll:{en:"Show all {count}",ja:"{count}件すべてを表示"},showMore:{en:"Show {page} more of {count}",ja:"さらに{page}件を表示（全{count}件）"},moreOn:{en:"Also on: {count} more",ja:"ほかに{count}件が継続中"},showFewer:{en:"Show fewer",ja:"折りたたむ"},unacknowledged:{en:"Unacknowledged",ja:"未確認"},acknowledged:{en:"Acknowledged, still on",ja:"確認済み・継続中"},returned:{en:"Cleared, unacknowledged",ja:"復帰・未確認"},shelvedOn:{en:"Shelved until {time}, still on",ja:"{time} まで保留・継続中"},shelvedOff:{en:"Shelved until {time}, cleared",ja:"{time} まで保留・復帰済み"},low:{en:"Low priority",ja:"優先度 低"},now:{en:"now {value}",ja:"現在 {value}"},age:{en:"{age} ago",ja:"{age}前"},reading:{en:"raised at {value}",ja:"発生時 {value}"},peak:{en:"peak {value}",ja:"ピーク {value}"},first:{en:"{count} times, first {age} ago",ja:"{count}回・初回は{age}前"},last:{en:"last {age} ago",ja:"直近は{age}前"},acknowledge:{en:"Acknowledge",ja:"確認"},acknowledgeAll:{en:"Acknowledge all",ja:"すべて確認"},acknowledgeOne:{en:"Acknowledge this alarm?",ja:"この警報を確認済みにしますか？"},acknowledgeMany:{en:"Acknowledge {count} alarms?",ja:"{count}件の警報を確認済みにしますか？"},acknowledgeEffect:{en:"Reminders stop. Nothing is sent to the instrument.",ja:"再通知が止まります。機器には何も書き込みません。"},endsShelf:{en:"The shelf ends: people are told the next time that this alarm is raised.",ja:"保留は終了します。次にこの警報が発生したときは通知されます。"},toldAgain:{en:"If it is still on after {time}, people are told again.",ja:"{time}後も継続している場合は、もう一度通知されます。"},shelve:{en:"Shelve",ja:"保留"},shelveOne:{en:"Shelve this alarm?",ja:"この警報を保留しますか？"},shelveEffect:{en:"Nobody is told of it until the time is up. Then it comes back by itself.",ja:"期間中は通知されません。期間が過ぎると自動で戻ります。"},note:{en:"Note (optional)",ja:"メモ（任意）"},duration:{en:"Shelve for",ja:"保留する期間"},oneHour:{en:"1 hour",ja:"1時間"},eightHours:{en:"8 hours",ja:"8時間"},oneDay:{en:"1 day",ja:"1日"},threeDays:{en:"3 days",ja:"3日"},oneWeek:{en:"1 week",ja:"1週間"}};function N8(V,L,C){let H=(s,Z)=>s1(V.language,s,Z),e=(s,Z)=>Z?p`<span>${H(s,{value:Z})}</span>`:c,r=(s,Z)=>p`<time class="muted" datetime=${Z} title=${R5(V,Y3(Z))}>
      ${H(s,{age:M2(V,C-Y3(Z)),count:L.count})}
    </time>`,t=L.active?_.shelvedOn:_.shelvedOff,M=H(L.state==="shelved"?t:_[L.state],{time:L.shelved_until?R5(V,Y3(L.shelved_until)):""}),o=L.peak===null?"":`${I2(V,L.peak,4)} ${L.unit??""}`.trim(),n=L.count>1,m=n&&o?null:L.reading,l=s=>Number.parseFloat(s??"")===L.peak;return p`<div class="facts">
    <span class="state">${M}</span>
    ${L.priority==="low"?p`<span>${H(_.low)}</span>`:c}
    ${e(_.now,L.active?D3(V,L.entity_id):null)}
    ${e(_.reading,m)} ${e(_.peak,l(m)?null:o)}
    ${r(n?_.first:_.age,L.raised_at)}
    ${n?r(_.last,L.last_raised_at):c}
  </div>`}var pL={connected:["on"],any_alarm:["on","off"]},I8=new WeakMap;function j8(V){let L=e=>pL[e.translation_key??""],C=I8.get(V.entities)??Object.values(V.entities).filter(e=>e.platform===A1&&L(e));I8.set(V.entities,C);let H=C.filter(e=>{let r=V.states[e.entity_id]?.state;return r&&!L(e)?.includes(r)});return[...new Set(H.flatMap(e=>e.device_id??[]))]}var W8=Q`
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
`;var _0="panel-instruments-alarms",sL="/config/blueprint/dashboard",mL="/config/automation/dashboard",vL=3,F7=50,U8=5,xL=["silent","line_down"],G8=1e3,uL=500,cL=[[1,_.oneHour],[8,_.eightHours],[24,_.oneDay],[72,_.threeDays],[168,_.oneWeek]],A9=new Map,z8=V=>V.map(L=>L.id).join(),ZL=V=>["unacknowledged","returned"].includes(V.state),r3=class extends M1{constructor(){super();this.deviceIds=[];this.moreRows=0;this.list=z3(this);new $5(this,1)}static getConfigForm(){return{schema:[{name:"title",selector:{text:{}}},{name:"device_id",selector:{device:{multiple:!0,filter:{integration:A1}}}}],computeLabel:({name:H})=>T5(H==="title"?_.titleField:_.devicesField)}}static getStubConfig(){return{}}setConfig(C){let H=[C.device_id??[]].flat();if(H.some(e=>typeof e!="string"))throw new Error(T5(_.badDevices));this.heading=C.title,this.deviceIds=H}getCardSize(){return 3}getGridOptions(){return{columns:"full",min_columns:9}}render(){let{value:C,current:H}=this.list,e=(C?.alarms??[]).filter(M=>M.alarm==="test"||this.isChosen(M.device_id)),r=e.filter(M=>M.may_control&&ZL(M)),t=H&&C?this.renderDoubts(C):[];return p`<section class="card ${H?"":"stale"}" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow" tabindex="-1">${this.heading||this.say(_.title)}</h2>
        <span role="status">${this.renderSummary(e,t.length>0)}</span>
        ${H&&r.length>1?p`<button @click=${()=>this.acknowledge(r)}>
                ${this.say(_.acknowledgeAll)}
              </button>`:c}
        ${H&&C?.may_test?p`<button class="plain" @click=${this.sendTest}>${this.say(_.sendTest)}</button>`:c}
      </div>
      ${this.renderProblem(this.list)}
      ${H&&C?this.renderUntold(C):c}
      <div class="doubts" role="status" ?hidden=${!t.length}>${t}</div>
      ${C&&e.length?this.renderRows(e,C):c}
    </section>`}isChosen(C){return!this.deviceIds.length||this.deviceIds.some(H=>T8(this.hass,C,H))}renderSummary(C,H){return this.list.current?C.length?p`<span class="unseen">${this.say(_.listed,{count:C.length})}</span>`:H?c:p`<span class="row calm">${Z1(W3)}${this.say(_.none)}</span>`:this.hass.connected&&!this.list.error?this.say(f1.loading):c}renderDoubts({alarms:C,unmonitored:H=[],unguarded:e=[]}){let{hass:r}=this,t=(l,s,Z)=>p`<p class="row ${l}">${Z1(s)}${Z}</p>`,M=(l,s,Z,h)=>{let w=h.filter(E=>this.isChosen(E)).map(E=>E1(r,E));return w.length?t(l,s,this.say(Z,{names:this.firstFew(w).join(", ")})):[]},o=l=>H.flatMap(s=>s.cause===l?s.device_id:[]),n=this.deviceIds.some(l=>!r.devices[l]||r.devices[l].disabled_by),m=j8(r).filter(l=>!k7(r,C,l).some(s=>s.active&&xL.includes(s.alarm)));return[n?t("bad",R0,this.say(_.gone)):[],M("bad",R0,_.silent,m),M("bad",t9,_.notRunning,o("not_running")),M("doubtful",t9,_.disabled,o("disabled")),M("muted",O7,_.unguarded,e)].flat()}firstFew(C){let H=C.length-U8;return H>1?[...C.slice(0,U8),this.say(_.others,{count:H})]:C}renderUntold({is_anybody_told:C,untold_reason:H}){if(C&&!H)return c;let e=H??"no_automation",[r,t]=e==="no_phone"?[mL,_.choosePhone]:[sL,_.openBlueprint],M=this.hass.user?.is_admin?p`<a href=${r} @click=${N3}>${this.say(t)}</a>`:this.say(_.askAdministrator),o=this.say(C?_.notAllTold:_.nobodyTold);return V1("warning",p`${o}${this.say(_[e])} ${e==="failing"?c:M}`)}renderRows(C,H){let e=Date.now()/1e3+(H.skew??0),r=C.filter(s=>s.active),t=Math.min(Math.max(r.length,vL),F7),M=[...r,...C.filter(s=>!s.active)].slice(0,t+this.moreRows),[o,n]=[C.length-M.length,r.length-M.length],m=o>F7?_.showMore:_.showAll,l=()=>{this.moreRows=o?this.moreRows+F7:0};return p`<ul>
        ${e3(M,s=>s.id,s=>this.renderRow(s,e))}
      </ul>
      <div class="row" ?hidden=${C.length<=t}>
        ${n>0?p`<b class="error">${this.say(_.moreOn,{count:n})}</b>`:c}
        <button class="plain" aria-expanded=${!o} @click=${l}>
          ${this.say(o?m:_.showFewer,{count:C.length,page:F7})}
        </button>
      </div>`}renderRow(C,H){let e=[C.user,C.note].filter(Boolean).join(": ");return p`<li class="${C.state} ${C.priority}">
      ${Z1(V3[C.state])}
      <div>
        <div class="what" id="alarm-${C.id}">${this.describe(C)}</div>
        ${N8(this.hass,C,H)}
        ${e?p`<div class="muted">${e}</div>`:c}
      </div>
      ${C.may_control&&this.list.current?this.renderButtons(C):c}
    </li>`}renderButtons(C){return p`<div class="row">
      <button class=${C.state==="unacknowledged"?"primary":""}
        ?hidden=${C.state==="acknowledged"} aria-describedby="alarm-${C.id}"
        @click=${()=>this.acknowledge([C])}>${this.say(_.acknowledge)}</button>
      <button aria-describedby="alarm-${C.id}" @click=${()=>this.shelve(C)}>
        ${this.say(_.shelve)}
      </button>
    </div>`}describe(C){return`${E1(this.hass,C.device_id)||C.instrument}: ${C.alarm_name}`}renderNoteField(C){let H=z8(C),e=r=>A9.set(H,r.target.value);return p`<label>${this.say(_.note)}
      <input name="note" maxlength=${uL} autocomplete="off"
        .value=${A9.get(H)??""} @input=${e}>
    </label>`}async acknowledge(C){let H=C.length,e=this.firstFew(C.map(t=>this.describe(t))),r=await b1(this,{title:this.say(H>1?_.acknowledgeMany:_.acknowledgeOne,{count:H}),body:p`<div>${e.map(t=>p`<p><b>${t}</b></p>`)}</div>
        ${this.effects(C).map(t=>p`<p>${t}</p>`)}
        ${this.renderNoteField(C)}`,action:this.say(_.acknowledge)});r&&await this.answer("acknowledge",C,r)}effects(C){let H=C.some(t=>t.state==="shelved"),e=C.flatMap(t=>t.active&&t.repeat_after||[]),r=M2(this.hass,Math.min(...e));return[this.say(H?_.endsShelf:_.acknowledgeEffect),...e.length?[this.say(_.toldAgain,{time:r})]:[]]}async shelve(C){let H=await b1(this,{title:this.say(_.shelveOne),body:p`<p><b>${this.describe(C)}</b></p>
        <p>${this.say(_.shelveEffect)}</p>
        <label>${this.say(_.duration)}
          <select name="hours">
            ${cL.map(([e,r])=>p`<option value=${e}>${this.say(r)}</option>`)}
          </select>
        </label>
        ${this.renderNoteField([C])}`,action:this.say(_.shelve)});H&&await this.answer("shelve",[C],H,{hours:Number(H.get("hours"))})}async sendTest(){let C={title:this.say(_.sendTestOne),body:this.say(_.sendTestEffect),action:this.say(_.send)};await b1(this,C)&&await this.attempt(()=>n2(this.hass,`${A1}.test_alarm`,{}))}async answer(C,H,e,r){let t=String(e.get("note")).trim();await this.attempt(async()=>{for(let o=0;o<H.length;o+=G8){let n=H.slice(o,o+G8).map(m=>m.id);await n2(this.hass,`${A1}.${C}`,{alarm_ids:n,note:t||void 0,duration:r})}})&&(A9.delete(z8(H)),this.renderRoot.querySelector("#title")?.focus({preventScroll:!0}))}};r3.styles=[a1,W8],g([D()],r3.prototype,"heading",2),g([D()],r3.prototype,"deviceIds",2),g([D()],r3.prototype,"moreRows",2);l7(_0,r3,{name:_.cardName,description:_.cardDescription,getEntitySuggestion(V,L){let{platform:C,translation_key:H,device_id:e}=V.entities[L]??{};if(C!==A1||!H?.includes("alarm")||!e)return null;let r=H==="unacknowledged_alarms"?{}:{device_id:[e]};return{config:{type:`custom:${_0}`,...r}}}});var Q8=J2(class extends N2{constructor(){super(...arguments),this.key=c}render(V,L){return this.key=V,L}update(V,[L,C]){return L!==this.key&&(K3(V),this.key=L),C}});var i2=J2(class extends N2{constructor(V){if(super(V),V.type!==X2.PROPERTY&&V.type!==X2.ATTRIBUTE&&V.type!==X2.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!R7(V))throw Error("`live` bindings can only contain a single expression")}render(V){return V}update(V,[L]){if(L===A2||L===c)return L;let C=V.element,H=V.name;if(V.type===X2.PROPERTY){if(L===C[H])return A2}else if(V.type===X2.BOOLEAN_ATTRIBUTE){if(!!L===C.hasAttribute(H))return A2}else if(V.type===X2.ATTRIBUTE&&C.getAttribute(H)===L+"")return A2;return K3(V),L}});var U={title:{en:"Settings and backups",ja:"設定とバックアップ"},hide:{en:"Hide settings and backups",ja:"設定とバックアップを隠す"},settings:{en:"Settings",ja:"設定"},pid:{en:"PID block {number}",ja:"PIDブロック{number}"},pattern:{en:"Pattern {number}",ja:"パターン{number}"},pids:{en:"PID blocks",ja:"PIDブロック"},patterns:{en:"Patterns",ja:"パターン"},assumed:{en:"scale assumed",ja:"単位は推定"},assumedHelp:{en:"Where the scale is assumed, compare the value with the controller's display before you first change it.",ja:"「単位は推定」の設定は、初めて変更する前に本体の表示と見比べてください。"},missing:{en:"Not given by this controller",ja:"このコントローラからは読めません"},was:{en:"Now {value}",ja:"現在値: {value}"},readAgain:{en:"Read again",ja:"再読み込み"},discard:{en:"Discard",ja:"破棄"},review:{en:"Review changes ({count})",ja:"変更を確認 ({count})"},writeTitle:{en:"Change the settings of {name}",ja:"{name}の設定を変更"},write:{en:"Write",ja:"書き込む"},written:{en:"Written, and read back from the controller.",ja:"書き込み、コントローラから読み戻して確認しました。"},comparing:{en:"Reading the controller…",ja:"コントローラを読み取り中…"},writing:{en:"Writing… It goes on if you close this.",ja:"書き込み中… 閉じても書き込みは続きます。"},same:{en:"The controller already holds these values.",ja:"コントローラはすでにこの値になっています。"},changes:{en:"Changes ({count})",ja:"変更 ({count})"},resets:{en:"These go back to their factory values",ja:"次の設定は工場出荷時の値に戻ります"},rescales:{en:"Stored patterns are not converted: their temperatures or times will mean something else. Check them before the next firing.",ja:"保存済みのパターンは換算されず、温度や時間の意味が変わります。次の焼成の前に確認してください。"},backsUp:{en:"The present settings are backed up first.",ja:"先に現在の設定をバックアップします。"},needsStandby:{en:"A program is under way. This can only be written in standby.",ja:"プログラムを運転中です。この書き込みは待機中にのみ行えます。"},mayStart:{en:"A digital input that is set to Run starts the program at once if its contact is closed.",ja:"「運転」に設定したイベント入力の接点が閉じていると、すぐに運転が始まります。"},isRunning:{en:"A program is running now.",ja:"現在、プログラムを運転中です。"},leftAlone:{en:"Left as they are, since the controller or the backup lacks them: {names}",ja:"コントローラまたはバックアップにないため、変更しません: {names}"},compareAgain:{en:"Compare again",ja:"もう一度比較"},close:{en:"Close",ja:"閉じる"},backups:{en:"Backups",ja:"バックアップ"},backup:{en:"Backup",ja:"バックアップ"},noBackups:{en:"There is no backup yet.",ja:"バックアップはまだありません。"},backUp:{en:"Back up now",ja:"今すぐバックアップ"},upload:{en:"Upload",ja:"アップロード"},download:{en:"Download",ja:"ダウンロード"},compare:{en:"Compare or restore",ja:"比較・復元"},undo:{en:"Undo the restore",ja:"復元を元に戻す"},replace:{en:"Replace the controller",ja:"コントローラを交換"},restoreTitle:{en:"Restore {name}",ja:"{name}を復元"},restore:{en:"Restore",ja:"復元する"},restored:{en:"Restored, and read back from the controller.",ja:"復元し、コントローラから読み戻して確認しました。"},replaceHelp:{en:"Wire the new controller in the old one's place. At its keypad, set {protocol}, instrument number {address}, and the line's speed and framing. Its entities and history carry on.",ja:"新しいコントローラを元の位置に配線し、本体のキーで{protocol}、機器番号{address}、回線の通信速度とデータ形式を設定してください。エンティティと履歴は引き継がれます。"},otherController:{en:"This backup is of another controller, “{name}”. Its sensor and tuning may not suit this one.",ja:"これは別のコントローラ「{name}」のバックアップです。センサや制御の設定が合わない可能性があります。"},unnamed:{en:"This backup doesn't say which controller it is of.",ja:"このバックアップには、どのコントローラのものかの記録がありません。"},notSaved:{en:"Not on the disk yet, so a restart would lose it. Download it.",ja:"まだディスクに保存できていないため、再起動すると失われます。ダウンロードしてください。"},lacks:{en:"Settings that it lacks: {count}",ja:"含まれない設定: {count}件"},undated:{en:"No date",ja:"日付なし"},tooLarge:{en:"That file is too large to be a backup.",ja:"ファイルが大きすぎます。バックアップではありません。"}},K8={first:{en:"First backup",ja:"最初のバックアップ"},requested:{en:"On request",ja:"手動"},uploaded:{en:"Uploaded",ja:"アップロード"},before_restore:{en:"Before a restore",ja:"復元の前"},before_change:{en:"Before a change",ja:"変更の前"}};var E7=[{title:{en:"Programs",ja:"プログラム"},settings:{after_power_cut:["After a power cut","停電復帰後の動作","What a program that was running does when the power returns.","運転中に停電したプログラムの、復電後の動作です。"],start_method:["Start from","スタート方式","Whether a program begins at the measured temperature or at the start setpoint.","プログラムを現在の温度から始めるか、スタート時の目標値から始めるかを選びます。"],start_setpoint:["Start setpoint","スタート時の目標値","Where the first ramp begins, if programs start from it.","SVスタートのとき、最初の昇温を始める値です。"],time_unit:["Step time unit","ステップ時間単位","Whether step times count minutes or seconds. Stored times are not converted.","ステップ時間を分で数えるか秒で数えるかを選びます。保存済みの時間は換算されません。"],selected_pattern:["Selected pattern","選択中のパターン","The pattern that Run starts.","運転で開始するパターンです。"],pattern_end_time:["End signal time","パターンエンド出力時間","How long the end signal stays on after a program.","プログラム終了後に終了信号を出し続ける時間です。"]}},{title:{en:"Sensor",ja:"入力"},settings:{input_type:["Input type","入力種類","The sensor that is wired, with its unit and decimals. A change resets other settings.","接続したセンサと、その単位・小数点です。変更すると他の設定が初期化されます。"],scale_high:["Scale high","スケーリング上限","The highest setpoint, or the reading at the top of a DC input.","目標値の上限です。直流入力では入力上限での指示値です。"],scale_low:["Scale low","スケーリング下限","The lowest setpoint, or the reading at the bottom of a DC input.","目標値の下限です。直流入力では入力下限での指示値です。"],decimals:["Decimals","小数点位置","The digits after the point, for a DC input.","直流入力の小数点以下の桁数です。"],sensor_correction:["Sensor correction","センサ補正","Added to the reading.","測定値に加える値です。"],sensor_gain:["Sensor gain","センサ補正係数","The reading is multiplied by this.","測定値に掛ける係数です。"],pv_filter:["Filter time","PVフィルタ時定数","Steadies a noisy reading, and slows it.","測定値のふらつきを抑えます。応答は遅くなります。"]}},{title:{en:"Control outputs",ja:"制御出力"},settings:{control_action:["Control action","正/逆動作","Whether output 1 heats or cools.","OUT1で加熱するか冷却するかを選びます。"],cycle_N:["Output {0} cycle","OUT{0}比例周期","The time of one on and off. A short one wears a relay out sooner.","オン・オフ1回の時間です。短いほどリレーの消耗が早まります。"],hysteresis_N:["Output {0} hysteresis","OUT{0}動作すきま","The gap between switching on and off, in on/off control.","ON/OFF制御での、オンとオフの差です。"],output_high_N:["Output {0} high limit","OUT{0}上限","The most that the output gives.","出力の最大値です。"],output_low_N:["Output {0} low limit","OUT{0}下限","The least that the output gives.","出力の最小値です。"],output_rate_limit_N:["Output {0} rate limit","OUT{0}変化率","The most that the output changes in a second.","1秒あたりの出力変化の上限です。"],cooling:["Cooling method","冷却方式","The kind of cooling on output 2.","OUT2の冷却の種類です。"],dead_band:["Overlap or dead band","オーバラップ/デッドバンド","The overlap or the gap between heating and cooling.","加熱と冷却の重なり、または間隔です。"],output_on_input_fault:["Output on a sensor fault","入力異常時の出力","Whether the output may stay on while the input is faulty.","入力異常の間も出力を許すかを選びます。"],auto_tune_bias:["Auto-tuning bias","ATバイアス","How far short of the setpoint auto-tuning works.","オートチューニングを目標値のどれだけ手前で行うかです。"]}},{title:{en:"Alarms and events",ja:"警報とイベント"},settings:{event_N_function:["Event {0} function","EV{0}の機能","What switches this output. A change resets the event's other settings.","この出力が働く条件です。変更すると、このイベントの他の設定が初期化されます。"],event_N_allow_zero:["Event {0} alarm point of 0","EV{0}警報動作点0の有効化","Whether 0 counts as an alarm point. If not, it turns the alarm off.","0を警報動作点として扱うかを選びます。扱わない場合、0で警報は働きません。"],event_N_hysteresis:["Event {0} hysteresis","EV{0}動作すきま","How far the reading must come back for the alarm to clear.","警報が解除されるまでに測定値が戻る幅です。"],event_N_delay:["Event {0} delay","EV{0}動作遅延","How long the condition must last before the output acts.","条件が続いてから出力が働くまでの時間です。"],event_N_relay:["Event {0} relay","EV{0}励磁/非励磁","The relay's state during an alarm.","警報中のリレーの状態です。"],heater_alarm_N:["Heater {0} burnout current","ヒータ断線警報{0}","A heater current below this is a burnout.","ヒータ電流がこの値を下回ると断線と判断します。"],loop_alarm_time:["Loop break time","ループ異常警報時間","The time that full output has to move the reading.","最大出力で測定値が動くべき時間です。"],loop_alarm_band:["Loop break band","ループ異常警報動作幅","How far the reading must move in that time.","その時間内に測定値が動くべき幅です。"]}},{title:{en:"Digital inputs and retransmission",ja:"イベント入力と伝送出力"},settings:{digital_input_N:["Digital input {0}","イベント入力DI{0}","What its contact does. Set to Run, a closed contact starts the program at once.","接点の働きです。「運転」にすると、接点が閉じていればすぐに運転が始まります。"],retransmission:["Retransmitted value","伝送出力","What the analog output carries. A change resets its limits.","アナログ出力に出す値です。変更すると上下限が初期化されます。"],retransmission_high:["Retransmission high","伝送出力上限","The value at the top of the analog output.","アナログ出力の上限に対応する値です。"],retransmission_low:["Retransmission low","伝送出力下限","The value at the bottom of the analog output.","アナログ出力の下限に対応する値です。"]}},{title:{en:"Keypad, display and communication",ja:"キー・表示・通信"},settings:{key_lock:["Key lock","設定値ロック","Limits what the keypad can change. The controller's manual lists the levels.","キーで変更できる設定を制限します。各レベルは取扱説明書を参照してください。"],key_lock_allows:["Allowed while locked","ロック時の変更可能項目","What the keypad can still change under a lock.","ロック中でもキーで変更できる項目です。"],keypad_pid_block:["PID block at the keypad","キー設定のPIDブロック","The block that the keypad's PID settings show.","キー操作のPID設定で表示するブロックです。"],display_time:["Display time","表示時間","How long the display stays lit after a key is pressed.","キー操作の後に表示が点灯している時間です。"],show_errors:["Show errors","エラー表示","Whether the display shows an input's error codes.","入力異常のエラーコードを表示するかを選びます。"],svtc_bias:["Received setpoint bias","SVTCバイアス","Added to a setpoint that another controller sends.","他のコントローラから受け取る目標値に加える値です。"],reply_delay:["Reply delay","応答遅延時間","The wait before each reply. It can only be changed at the keypad.","応答までの待ち時間です。本体のキーでのみ変更できます。"]}}],q8={proportional_band:["Proportional band","比例帯","A wider band reacts more gently. 0 is on/off control.","広いほど穏やかに反応します。0はON/OFF制御です。"],proportional_band_N:["Output {0} proportional band","OUT{0}比例帯","The same, for cooling.","冷却側の比例帯です。"],integral_time:["Integral time","積分時間","A shorter time removes a lasting error sooner.","短いほど定常偏差を早くなくします。"],derivative_time:["Derivative time","微分時間","A longer time brakes a fast change harder.","長いほど急な変化を強く抑えます。"],arw:["ARW","ARW","Limits the integral action, against overshoot.","積分動作を制限し、オーバシュートを抑えます。"],step_N_setpoint:["Step {0} setpoint","ステップ{0}の目標値","Where the step ends.","ステップの到達値です。"],step_N_time:["Step {0} time","ステップ{0}の時間","Its length, as H:MM:SS, or “hold” for no end.","長さをH:MM:SSで指定します。「hold」は無期限です。"],step_N_pid_block:["Step {0} PID block","ステップ{0}のPIDブロック","The PID settings that it uses.","このステップで使うPID設定です。"],step_N_wait:["Step {0} wait","ステップ{0}のウエイト","Whether the next step waits for the temperature.","温度が追いつくまで次のステップを待たせるかを選びます。"],wait_band:["Wait band","ウエイト値","How near the setpoint a wait ends.","ウエイトを終える、目標値との差です。"],repeat:["Repeats","繰り返し回数","How often the pattern runs again.","パターンを繰り返す回数です。"],link:["Link","パターンリンク","Whether the next pattern follows.","次のパターンへ続けるかを選びます。"],alarm_setpoint_N:["Event {0} alarm point","EV{0}警報動作点","Where the alarm acts in this pattern.","このパターンで警報が働く値です。"],alarm_setpoint_high_N:["Event {0} upper alarm point","EV{0}上限警報動作点","The upper one, for an alarm with separate limits.","上下限独立の警報の上限側です。"],time_signal_off_N:["Time signal {0} off time","タイムシグナル{0}のOFF時間","How long after the start the signal turns on.","開始から信号がオンになるまでの時間です。"],time_signal_on_N:["Time signal {0} on time","タイムシグナル{0}のON時間","How long it then stays on.","その後オンを続ける時間です。"]},Y8={true:["Yes","はい"],false:["No","いいえ"],none:["None","なし"],stop:["Stop","停止"],continue:["Continue","続行"],hold:["Hold","ホールド"],run:["Run","運転"],advance:["Advance","アドバンス"],select_pattern:["Select a pattern","パターン選択"],direct_action:["Direct action","正動作"],pv:["Measured value (PV)","測定値 (PV)"],pvr:["Measured value (PVR)","測定値 (PVR)"],setpoint:["Setpoint (SV)","目標値 (SV)"],output:["Output (MV)","操作量 (MV)"],minutes:["Hours and minutes","時:分"],seconds:["Minutes and seconds","分:秒"],reverse:["Heating (reverse)","加熱 (逆動作)"],direct:["Cooling (direct)","冷却 (正動作)"],air:["Air","空冷"],oil:["Oil","油冷"],water:["Water","水冷"],energized:["Energized","励磁"],de_energized:["De-energized","非励磁"],unlocked:["Unlocked","ロックなし"],lock_N:["Lock {0}","ロック{0}"],steps:["Steps","ステップ"],steps_and_alarms:["Steps and alarm points","ステップと警報動作点"],high:["Above the setpoint","上限警報"],low:["Below the setpoint","下限警報"],high_low:["Off the setpoint","上下限警報"],high_low_separate:["Off the setpoint, separate limits","上下限独立警報"],in_band:["Near the setpoint","上下限範囲警報"],in_band_separate:["Near the setpoint, separate limits","上下限範囲独立警報"],absolute_high:["Above a fixed value","絶対値上限警報"],absolute_low:["Below a fixed value","絶対値下限警報"],high_standby:["Above the setpoint, with standby","待機付き上限警報"],low_standby:["Below the setpoint, with standby","待機付き下限警報"],high_low_standby:["Off the setpoint, with standby","待機付き上下限警報"],high_low_separate_standby:["Off the setpoint, separate limits, with standby","待機付き上下限独立警報"],heater_burnout:["Heater burnout","ヒータ断線警報"],loop_break:["Loop break","ループ異常警報"],time_signal:["Time signal","タイムシグナル"],auto_tuning:["During auto-tuning","AT中出力"],pattern_end:["Pattern end","パターンエンド"],communication:["Switched from Home Assistant","通信による出力"],running:["While running","RUN出力"],heat_cool:["Cooling output","加熱冷却制御出力"]};var SL=Object.assign({},q8,...E7.map(V=>V.settings)),X8=/^(pid|pattern)_(\d+)_(.+)/,hL=/^(\w+?)_(celsius|fahrenheit)(_tenths)?$/,fL=/^dc_(\d+)_(\d+)_(ma|v)$/,gL={pl2:"PL-II",pt100:"Pt100",jpt100:"JPt100"};function d9(V){return V.replace(/\d+/,"N")}function J8(V,L,C){let[H=C,e=C,r="",t=""]=L[d9(C)]??[],M={0:/\d+/.exec(C)?.[0]??""};return{label:s1(V.language,{en:H,ja:e},M),help:s1(V.language,{en:r,ja:t})}}function l9(V,L){return J8(V,SL,X8.exec(L)?.[3]??L)}function _7(V,L){let[,C,H=""]=X8.exec(L)??[];return[C&&s1(V.language,C==="pid"?U.pid:U.pattern,{number:H}),l9(V,L).label].filter(Boolean).join(" · ")}function t3(V,L,C=null){let H=String(L??"?"),[,e,r,t]=hL.exec(H)??[];if(e){let m=`${t?"0.1 ":""}${r==="celsius"?"°C":"°F"}`;return`${gL[e]??e.toUpperCase()}, ${m}`}let[,M,o,n]=fL.exec(H)??[];return n?`DC ${M}–${o} ${n==="ma"?"mA":"V"}`:typeof L=="number"?C?`${H} ${C}`:H:J8(V,Y8,H).label}function D7(V,L){let C=Date.parse(L.created)/1e3,H=C?f2(V,C,{dateStyle:"medium",timeStyle:"short"}):s1(V.language,U.undated),e=s1(V.language,K8[L.reason]);return[L.other_controller,H,e].filter(Boolean).join(" · ")}var CC="panel-instruments-settings-review",N7="panel-instruments-settings-written",M3=class extends M1{constructor(){super(...arguments);this.stage="comparing";this.close=()=>this.dialog.close()}connectedCallback(){super.connectedCallback(),window.addEventListener("popstate",this.close),this.hasUpdated||this.compare()}disconnectedCallback(){super.disconnectedCallback(),window.removeEventListener("popstate",this.close)}willUpdate(){this.hass=document.querySelector("home-assistant")?.hass??this.hass}firstUpdated(){this.dialog.showModal()}render(){let{hass:C,review:H,stage:e,task:r}=this,t=e==="comparing"||e==="writing",M=H?.needs_standby&&H.running,o=e==="compared"&&H?.differences.length&&!M,n=E1(C,this.deviceId);return p`<dialog aria-labelledby="title" @close=${()=>this.remove()}>
      <h2 id="title" tabindex="-1" autofocus>
        ${this.say(r.edits?U.writeTitle:U.restoreTitle,{name:n})}
      </h2>
      <div class="body" tabindex="0" role="group" aria-labelledby="title">
        ${r.intro?p`<p>${r.intro}</p>`:c}
        ${r.backups?this.renderChoice(r.backups,t):c}
        ${H?this.renderReview(H):c}
      </div>
      <footer>
        ${t?p`<p id="stage" role="status">${this.say(U[e])}</p><progress aria-labelledby="stage"></progress>`:c}
        ${this.refused?p`<h3>${_7(C,this.refused)}</h3>`:c}
        ${this.renderProblem()}
        ${e==="written"?V1("info",this.say(r.edits?U.written:U.restored)):c}
        ${M?V1("warning",this.say(e==="written"?U.isRunning:U.needsStandby)):c}
        <div class="row">
          <button ?hidden=${e!=="compared"||!!o} @click=${this.compare}>${this.say(U.compareAgain)}</button>
          <button @click=${this.close}>${this.say(o?f1.cancel:U.close)}</button>
          <button class="danger" ?hidden=${!o||!r.mayWrite} @click=${this.write}>
            ${this.say(r.edits?U.write:U.restore)}
          </button>
        </div>
      </footer>
    </dialog>`}renderChoice(C,H){let e=C.find(M=>M.backup_id===this.task.backupId),r=M=>{this.task.backupId=M.target.value,this.compare()},t=e?.other_controller;return p`<label>${this.say(U.backup)}
        <select ?disabled=${H} @change=${r}>
          ${C.map(M=>p`<option value=${M.backup_id} ?selected=${M===e}>${D7(this.hass,M)}</option>`)}
        </select>
      </label>
      ${t?V1("warning",this.say(U.otherController,{name:t})):c}
      ${e?.controller?c:V1("warning",this.say(U.unnamed))}`}renderReview({differences:C,resets:H=[],missing:e=[],rescales_patterns:r}){let t=e.map(n=>_7(this.hass,n)).join(", "),M=C.some(n=>n.new==="run"),o=C.length&&(!this.task.edits||H.length||r);return p`
      ${C.length?c:V1("info",this.say(U.same))}
      ${r?V1("warning",this.say(U.rescales)):c}
      ${M?V1("warning",this.say(U.mayStart)):c}
      ${t?V1("warning",this.say(U.leftAlone,{names:t})):c}
      ${this.renderTable(U.changes,C)}
      ${this.renderTable(U.resets,H)}
      <p class="muted" ?hidden=${!o||this.stage==="written"}>${this.say(U.backsUp)}</p>`}renderTable(C,H){let{hass:e}=this,r=this.say(C,{count:H.length}),t=M=>p`<tr>
      <th scope="row">${_7(e,M.name)}</th>
      <td>${t3(e,M.old,M.unit)}
        ${M.new===void 0?c:p`→ <b>${t3(e,M.new,M.unit)}</b>`}</td>
    </tr>`;return p`<section ?hidden=${!H.length}>
      <h3>${r}</h3>
      <table aria-label=${r}>${H.map(t)}</table>
    </section>`}get command(){let{edits:C,backupId:H}=this.task,e={device_id:this.deviceId,language:h2(this.hass.language)};return C?{type:"settings/write",settings:Object.fromEntries(C),...e}:{type:"settings/restore",backup_id:H,...e}}async compare(){this.stage="comparing",this.review=this.refused=void 0,await this.attempt(async()=>{this.review=await x1(this.hass,this.command).catch(C=>{let H=A7(C)??"";throw this.task.edits?.has(H)&&(this.refused=H),C})}),this.stage="compared"}async write(){let C={...this.command,fingerprint:this.review?.fingerprint};this.stage="writing",this.renderRoot.querySelector("#title")?.focus();let H=await this.attempt(async()=>{this.review=await x1(this.hass,C)});H?this.task.edits?.clear():this.review=void 0,this.stage=H?"written":"compared",window.dispatchEvent(new CustomEvent(N7,{detail:this.deviceId})),!H&&!this.isConnected&&this.reopen()}reopen(){document.body.append(this),this.dialog.showModal()}};M3.styles=[a1,B0,Q`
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
    `],g([D()],M3.prototype,"stage",2),g([D()],M3.prototype,"review",2),g([A5("dialog")],M3.prototype,"dialog",2);J(CC,M3);function I7(V,L,C){document.body.append(Object.assign(document.createElement(CC),{hass:V,deviceId:L,task:C}))}var i3=class extends M1{constructor(){super(...arguments);this.reload=C=>{C.detail===this.deviceId&&this.load()}}connectedCallback(){super.connectedCallback(),window.addEventListener(N7,this.reload)}disconnectedCallback(){super.disconnectedCallback(),window.removeEventListener(N7,this.reload)}firstUpdated(){this.load()}request(C,H={}){let e={device_id:this.deviceId,language:h2(this.hass.language)};return x1(this.hass,{type:`settings/${C}`,...e,...H})}};g([H1({attribute:!1})],i3.prototype,"deviceId",2);var OL=[1,2,3,4,5,6,7,8,9,10],HC=new Map,o3=class extends i3{constructor(){super(...arguments);this.mayWrite=!1;this.read={};this.shown={}}get edits(){let C=HC.get(this.deviceId)??new Map;return HC.set(this.deviceId,C),C}load(){this.read={};for(let C of["general",...Object.values(this.shown)])this.readGroup(C)}readGroup(C){this.attempt(async()=>{let H=await this.request("read",{group:C});this.read={...this.read,[C]:H}})}render(){let{edits:C}=this,H=()=>I7(this.hass,this.deviceId,{edits:C,mayWrite:this.mayWrite}),e=()=>{C.clear(),this.requestUpdate()};return p`<div class="row">
        <h3 class="grow">${this.say(U.settings)}</h3>
        <button class="plain" @click=${this.load}>${this.say(U.readAgain)}</button>
      </div>
      <p class="muted">${this.say(U.assumedHelp)}</p>
      ${this.renderProblem()}
      ${E7.map(({title:r,settings:t})=>this.renderGroup(r,t))}
      ${this.renderNumbered("pid",U.pids)}
      ${this.renderNumbered("pattern",U.patterns)}
      <div class="row pending" ?hidden=${!C.size}>
        <button @click=${e}>${this.say(U.discard)}</button>
        <button class="primary" @click=${H}>${this.say(U.review,{count:C.size})}</button>
      </div>`}renderGroup(C,H){let e=Object.keys(H),r=({name:o})=>e.indexOf(d9(o)),t=({name:o})=>Number(/\d/.exec(o)?.[0]??9),M=this.read.general?.filter(o=>r(o)>=0).sort((o,n)=>t(o)-t(n)||r(o)-r(n));return p`<details ?hidden=${M?.length===0}>
      <summary>${this.say(C)}</summary>${this.renderSettings(M)}
    </details>`}renderNumbered(C,H){let e=this.shown[C],r=t=>{this.shown={...this.shown,[C]:t},this.readGroup(t)};return p`<details @toggle=${()=>e??r(`${C}_1`)}>
      <summary>${this.say(H)}</summary>
      <select aria-label=${this.say(H)} @change=${t=>r(t.target.value)}>
        ${OL.map(t=>p`<option value="${C}_${t}">${this.say(U[C],{number:t})}</option>`)}
      </select>
      ${this.renderSettings(this.read[e??""])}
    </details>`}renderSettings(C){return C?C.map(H=>this.renderSetting(H)):this.failure?c:p`<p class="muted">${this.say(f1.loading)}</p>`}renderSetting(C){let{name:H,value:e,unit:r}=C,{label:t,help:M}=l9(this.hass,H),o=this.edits.has(H);return p`<div class="setting ${o?"edited":""}">
      <div class="about">
        <label for=${H}>${t}</label>
        ${C.assumed?p`<span class="assumed">${this.say(U.assumed)}</span>`:c}
        <p class="muted" id="${H}-help">${M}</p>
        <p ?hidden=${!o}>${this.say(U.was,{value:t3(this.hass,e,r)})}</p>
      </div>
      <div class="value">${e===null?this.say(U.missing):this.renderField(C,e)}</div>
    </div>`}renderField({name:C,unit:H,choices:e,fixed:r},t){if(r||!this.mayWrite)return p`<output id=${C}>${t3(this.hass,t,H)}</output>`;let M=String(this.edits.get(C)??t),o=l=>{let{value:s}=l.target;s===String(t)?this.edits.delete(C):this.edits.set(C,s),this.requestUpdate()},n=typeof t=="boolean"?["false","true"]:e;if(!n)return p`<input id=${C} aria-describedby="${C}-help" autocomplete="off" .value=${i2(M)} @input=${o} />${H}`;let m=[...new Set([...n,String(t)])];return p`<select id=${C} aria-describedby="${C}-help" @change=${o}>
      ${m.map(l=>p`<option value=${l} .selected=${i2(l===M)}>${t3(this.hass,l)}</option>`)}
    </select>`}};o3.styles=[a1,Q`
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
    `],g([H1({attribute:!1})],o3.prototype,"mayWrite",2),g([D()],o3.prototype,"read",2),g([D()],o3.prototype,"shown",2);J("panel-instruments-settings-form",o3);var yL=4e5,wL={shinko:"Shinko",modbus_ascii:"Modbus ASCII",modbus_rtu:"Modbus RTU"},a3=class extends i3{constructor(){super(...arguments);this.isBusy=!1}load(){return this.attempt(async()=>{this.list=await this.request("backups")})}render(){let{hass:C,list:H,isBusy:e}=this,r=H?.backups.filter(M=>M.own)??[],t=!!H?.may_write;return p`
      <panel-instruments-settings-form .hass=${C} .deviceId=${this.deviceId} .mayWrite=${t}></panel-instruments-settings-form>
      <h3>${this.say(U.backups)}</h3>
      <div class="row">
        <button ?disabled=${e} @click=${()=>this.add("back_up")}>${this.say(U.backUp)}</button>
        <button ?hidden=${!C.user?.is_admin} ?disabled=${e} @click=${()=>this.picker.click()}>${this.say(U.upload)}</button>
        <button ?hidden=${!t||!H?.backups.length} @click=${this.replaceController}>${this.say(U.replace)}</button>
        <input type="file" hidden @change=${this.upload} />
      </div>
      <progress ?hidden=${!e} aria-label=${this.say(U.comparing)}></progress>
      ${this.renderProblem()}
      <p class="muted" ?hidden=${!H||r.length>0}>${this.say(U.noBackups)}</p>
      <ul>${r.map((M,o)=>this.renderBackup(M,o===0))}</ul>`}renderBackup(C,H){let e=H&&C.reason==="before_restore",r=C.missing.length;return p`<li class="row">
      <div class="grow">
        <p>${D7(this.hass,C)}</p>
        ${r?p`<p class="muted">${this.say(U.lacks,{count:r})}</p>`:c}
        ${C.saved?c:p`<p class="error">${this.say(U.notSaved)}</p>`}
      </div>
      <button class="plain" @click=${()=>this.download(C)}>${this.say(U.download)}</button>
      <button class="plain" ?hidden=${!this.hass.user?.is_admin} @click=${()=>this.compare(C.backup_id)}>
        ${this.say(e?U.undo:U.compare)}
      </button>
    </li>`}compare(C,H){let{backups:e,may_write:r=!1}=this.list??{};I7(this.hass,this.deviceId,{backups:e,backupId:C,intro:H,mayWrite:r})}replaceController(){if(!this.list)return;let{backups:C,protocol:H,address:e}=this.list,r=C.find(({own:M,reason:o})=>M&&o!=="before_restore"),t=this.say(U.replaceHelp,{protocol:wL[H]??H,address:e});this.compare((r??C[0])?.backup_id,t)}async add(C,H){let e;return this.isBusy=!0,await this.attempt(async()=>{e=await this.request(C,H)})&&await this.load(),this.isBusy=!1,e?.backup_id}async upload(){let C=this.picker.files?.[0];if(C){if(C.size>yL)this.failure=this.say(U.tooLarge);else{let H=new Uint8Array(await C.arrayBuffer()),e=new TextDecoder(H[0]===255?"utf-16le":"utf-8").decode(H),r=await this.add("upload",{file:e});r&&this.compare(r)}this.picker.value=""}}download({backup_id:C,controller:H,created:e}){this.attempt(async()=>{let r=await x1(this.hass,{type:"settings/download",backup_id:C}),t=new Blob([JSON.stringify(r,null,2)],{type:"application/json"}),M=H??E1(this.hass,this.deviceId),o=document.createElement("a");o.href=URL.createObjectURL(t),o.download=`${`${M} ${e.slice(0,10)}`.trim()}.json`,o.click(),setTimeout(()=>URL.revokeObjectURL(o.href),6e4)})}};a3.styles=[a1,Q`
      :host { display: flex; flex-direction: column; gap: 12px; }
      ul { padding: 0; list-style: none; }
      li { padding: 6px 0; border-top: 1px solid var(--divider-color); }
      li .grow { flex-basis: 240px; overflow-wrap: anywhere; }
      progress { width: 100%; accent-color: var(--accent); }
    `],g([D()],a3.prototype,"list",2),g([D()],a3.prototype,"isBusy",2),g([A5("input")],a3.prototype,"picker",2);J("panel-instruments-settings",a3);var bL="uplot",kL="u-hz",TL="u-vt",PL="u-title",BL="u-wrap",RL="u-under",$L="u-over",FL="u-axis",d3="u-off",EL="u-select",_L="u-cursor-x",DL="u-cursor-y",NL="u-cursor-pt",IL="u-legend",jL="u-live",WL="u-inline",UL="u-series",GL="u-marker",VC="u-label",zL="u-value",N0="width",I0="height";var LC="bottom",X3="left",p9="right",T9="#000",eC=T9+"0",s9="mousemove",rC="mousedown",m9="mouseup",tC="mouseenter",MC="mouseleave",iC="dblclick",QL="resize",KL="scroll",oC="change",z7="dppxchange",P9="--",r0=typeof window<"u",Z9=r0?document:null,C0=r0?window:null,qL=r0?navigator:null,S1,j7;function S9(){let V=devicePixelRatio;S1!=V&&(S1=V,j7&&f9(oC,j7,S9),j7=matchMedia(`(min-resolution: ${S1-.001}dppx) and (max-resolution: ${S1+.001}dppx)`),l3(oC,j7,S9),C0.dispatchEvent(new CustomEvent(z7)))}function k2(V,L){if(L!=null){let C=V.classList;!C.contains(L)&&C.add(L)}}function h9(V,L){let C=V.classList;C.contains(L)&&C.remove(L)}function _1(V,L,C){V.style[L]=C+"px"}function C5(V,L,C,H){let e=Z9.createElement(V);return L!=null&&k2(e,L),C?.insertBefore(e,H),e}function j2(V,L){return C5("div",V,L)}var aC=new WeakMap;function d5(V,L,C,H,e){let r="translate("+L+"px,"+C+"px)",t=aC.get(V);r!=t&&(V.style.transform=r,aC.set(V,r),L<0||C<0||L>H||C>e?k2(V,d3):h9(V,d3))}var nC=new WeakMap;function AC(V,L,C){let H=L+C,e=nC.get(V);H!=e&&(nC.set(V,H),V.style.background=L,V.style.borderColor=C)}var dC=new WeakMap;function lC(V,L,C,H){let e=L+""+C,r=dC.get(V);e!=r&&(dC.set(V,e),V.style.height=C+"px",V.style.width=L+"px",V.style.marginLeft=H?-L/2+"px":0,V.style.marginTop=H?-C/2+"px":0)}var B9={passive:!0},YL={...B9,capture:!0};function l3(V,L,C,H){L.addEventListener(V,C,H?YL:B9)}function f9(V,L,C,H){L.removeEventListener(V,C,B9)}r0&&S9();function H5(V,L,C,H){let e;C=C||0,H=H||L.length-1;let r=H<=2147483647;for(;H-C>1;)e=r?C+H>>1:T2((C+H)/2),L[e]<V?C=e:H=e;return V-L[C]<=L[H]-V?C:H}function IC(V){return(C,H,e)=>{let r=-1,t=-1;for(let M=H;M<=e;M++)if(V(C[M])){r=M;break}for(let M=e;M>=H;M--)if(V(C[M])){t=M;break}return[r,t]}}var jC=V=>V!=null,WC=V=>V!=null&&V>0,q7=IC(jC),XL=IC(WC);function JL(V,L,C,H=0,e=!1){let r=e?XL:q7,t=e?WC:jC;[L,C]=r(V,L,C);let M=V[L],o=V[L];if(L>-1)if(H==1)M=V[L],o=V[C];else if(H==-1)M=V[C],o=V[L];else for(let n=L;n<=C;n++){let m=V[n];t(m)&&(m<M?M=m:m>o&&(o=m))}return[M??k1,o??-k1]}function Y7(V,L,C,H){let e=mC(V),r=mC(L);V==L&&(e==-1?(V*=C,L/=C):(V/=C,L*=C));let t=C==10?u5:UC,M=e==1?T2:W2,o=r==1?W2:T2,n=M(t(J1(V))),m=o(t(J1(L))),l=H0(C,n),s=H0(C,m);return C==10&&(n<0&&(l=T1(l,-n)),m<0&&(s=T1(s,-m))),H||C==2?(V=l*e,L=s*r):(V=KC(V,l),L=X7(L,s)),[V,L]}function R9(V,L,C,H){let e=Y7(V,L,C,H);return V==0&&(e[0]=0),L==0&&(e[1]=0),e}var $9=.1,pC={mode:3,pad:$9},W0={pad:0,soft:null,mode:0},Ce={min:W0,max:W0};function Q7(V,L,C,H){return J7(C)?sC(V,L,C):(W0.pad=C,W0.soft=H?0:null,W0.mode=H?3:0,sC(V,L,Ce))}function u1(V,L){return V??L}function He(V,L,C){for(L=u1(L,0),C=u1(C,V.length-1);L<=C;){if(V[L]!=null)return!0;L++}return!1}function sC(V,L,C){let H=C.min,e=C.max,r=u1(H.pad,0),t=u1(e.pad,0),M=u1(H.hard,-k1),o=u1(e.hard,k1),n=u1(H.soft,k1),m=u1(e.soft,-k1),l=u1(H.mode,0),s=u1(e.mode,0),Z=L-V,h=u5(Z),w=u2(J1(V),J1(L)),E=u5(w),K=J1(E-h);(Z<1e-24||K>10)&&(Z=0,(V==0||L==0)&&(Z=1e-24,l==2&&n!=k1&&(r=0),s==2&&m!=-k1&&(t=0)));let y=Z||w||1e3,z=u5(y),b=H0(10,T2(z)),t1=y*(Z==0?V==0?.1:1:r),$=T1(KC(V-t1,b/10),24),i1=V>=n&&(l==1||l==3&&$<=n||l==2&&$>=n)?n:k1,L1=u2(M,$<i1&&V>=i1?i1:V5(i1,$)),d1=y*(Z==0?L==0?.1:1:t),C1=T1(X7(L+d1,b/10),24),k=L<=m&&(s==1||s==3&&C1>=m||s==2&&C1<=m)?m:-k1,r1=V5(o,C1>k&&L<=k?k:u2(k,C1));return L1==r1&&L1==0&&(r1=100),[L1,r1]}var Ve=new Intl.NumberFormat(r0?qL.language:"en-US"),F9=V=>Ve.format(V),P2=Math,G7=P2.PI,J1=P2.abs,T2=P2.floor,X1=P2.round,W2=P2.ceil,V5=P2.min,u2=P2.max,H0=P2.pow,mC=P2.sign,u5=P2.log10,UC=P2.log2,Le=(V,L=1)=>P2.sinh(V)*L,v9=(V,L=1)=>P2.asinh(V/L),k1=1/0;function vC(V){return(u5((V^V>>31)-(V>>31))|0)+1}function g9(V,L,C){return V5(u2(V,L),C)}function GC(V){return typeof V=="function"}function l1(V){return GC(V)?V:()=>V}var ee=()=>{},zC=V=>V,QC=(V,L)=>L,re=V=>null,xC=V=>!0,uC=(V,L)=>V==L,te=/\.\d*?(?=9{6,}|0{6,})/gm,p3=V=>{if(YC(V)||E5.has(V))return V;let L=`${V}`,C=L.match(te);if(C==null)return V;let H=C[0].length-1;if(L.indexOf("e-")!=-1){let[e,r]=L.split("e");return+`${p3(e)}e${r}`}return T1(V,H)};function n3(V,L){return p3(T1(p3(V/L))*L)}function X7(V,L){return p3(W2(p3(V/L))*L)}function KC(V,L){return p3(T2(p3(V/L))*L)}function T1(V,L=0){if(YC(V))return V;let C=10**L,H=V*C*(1+Number.EPSILON);return X1(H)/C}var E5=new Map;function qC(V){return((""+V).split(".")[1]||"").length}function G0(V,L,C,H){let e=[],r=H.map(qC);for(let t=L;t<C;t++){let M=J1(t),o=T1(H0(V,t),M);for(let n=0;n<H.length;n++){let m=V==10?+`${H[n]}e${t}`:H[n]*o,l=(t>=0?0:M)+(t>=r[n]?0:r[n]),s=V==10?m:T1(m,l);e.push(s),E5.set(s,l)}}return e}var U0={},E9=[],V0=[null,null],F5=Array.isArray,YC=Number.isInteger,Me=V=>V===void 0;function cC(V){return typeof V=="string"}function J7(V){let L=!1;if(V!=null){let C=V.constructor;L=C==null||C==Object}return L}function ie(V){return V!=null&&typeof V=="object"}var oe=Object.getPrototypeOf(Uint8Array),XC="__proto__";function L0(V,L=J7){let C;if(F5(V)){let H=V.find(e=>e!=null);if(F5(H)||L(H)){C=Array(V.length);for(let e=0;e<V.length;e++)C[e]=L0(V[e],L)}else C=V.slice()}else if(V instanceof oe)C=V.slice();else if(L(V)){C={};for(let H in V)H!=XC&&(C[H]=L0(V[H],L))}else C=V;return C}function K1(V){let L=arguments;for(let C=1;C<L.length;C++){let H=L[C];for(let e in H)e!=XC&&(J7(V[e])?K1(V[e],L0(H[e])):V[e]=L0(H[e]))}return V}var ae=0,ne=1,Ae=2;function de(V,L,C){for(let H=0,e,r=-1;H<L.length;H++){let t=L[H];if(t>r){for(e=t-1;e>=0&&V[e]==null;)V[e--]=null;for(e=t+1;e<C&&V[e]==null;)V[r=e++]=null}}}function le(V,L){if(me(V)){let t=V[0].slice();for(let M=1;M<V.length;M++)t.push(...V[M].slice(1));return ve(t[0])||(t=se(t)),t}let C=new Set;for(let t=0;t<V.length;t++){let o=V[t][0],n=o.length;for(let m=0;m<n;m++)C.add(o[m])}let H=[Array.from(C).sort((t,M)=>t-M)],e=H[0].length,r=new Map;for(let t=0;t<e;t++)r.set(H[0][t],t);for(let t=0;t<V.length;t++){let M=V[t],o=M[0];for(let n=1;n<M.length;n++){let m=M[n],l=Array(e).fill(void 0),s=L?L[t][n]:ne,Z=[];for(let h=0;h<m.length;h++){let w=m[h],E=r.get(o[h]);w===null?s!=ae&&(l[E]=w,s==Ae&&Z.push(E)):l[E]=w}de(l,Z,e),H.push(l)}}return H}var pe=typeof queueMicrotask>"u"?V=>Promise.resolve().then(V):queueMicrotask;function se(V){let L=V[0],C=L.length,H=Array(C);for(let r=0;r<H.length;r++)H[r]=r;H.sort((r,t)=>L[r]-L[t]);let e=[];for(let r=0;r<V.length;r++){let t=V[r],M=Array(C);for(let o=0;o<C;o++)M[o]=t[H[o]];e.push(M)}return e}function me(V){let L=V[0][0],C=L.length;for(let H=1;H<V.length;H++){let e=V[H][0];if(e.length!=C)return!1;if(e!=L){for(let r=0;r<C;r++)if(e[r]!=L[r])return!1}}return!0}function ve(V,L=100){let C=V.length;if(C<=1)return!0;let H=0,e=C-1;for(;H<=e&&V[H]==null;)H++;for(;e>=H&&V[e]==null;)e--;if(e<=H)return!0;let r=u2(1,T2((e-H+1)/L));for(let t=V[H],M=H+r;M<=e;M+=r){let o=V[M];if(o!=null){if(o<=t)return!1;t=o}}return!0}var JC=["January","February","March","April","May","June","July","August","September","October","November","December"],CH=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];function HH(V){return V.slice(0,3)}var xe=CH.map(HH),ue=JC.map(HH),ce={MMMM:JC,MMM:ue,WWWW:CH,WWW:xe};function D0(V){return(V<10?"0":"")+V}function Ze(V){return(V<10?"00":V<100?"0":"")+V}var Se={YYYY:V=>V.getFullYear(),YY:V=>(V.getFullYear()+"").slice(2),MMMM:(V,L)=>L.MMMM[V.getMonth()],MMM:(V,L)=>L.MMM[V.getMonth()],MM:V=>D0(V.getMonth()+1),M:V=>V.getMonth()+1,DD:V=>D0(V.getDate()),D:V=>V.getDate(),WWWW:(V,L)=>L.WWWW[V.getDay()],WWW:(V,L)=>L.WWW[V.getDay()],HH:V=>D0(V.getHours()),H:V=>V.getHours(),h:V=>{let L=V.getHours();return L==0?12:L>12?L-12:L},AA:V=>V.getHours()>=12?"PM":"AM",aa:V=>V.getHours()>=12?"pm":"am",a:V=>V.getHours()>=12?"p":"a",mm:V=>D0(V.getMinutes()),m:V=>V.getMinutes(),ss:V=>D0(V.getSeconds()),s:V=>V.getSeconds(),fff:V=>Ze(V.getMilliseconds())};function _9(V,L){L=L||ce;let C=[],H=/\{([a-z]+)\}|[^{]+/gi,e;for(;e=H.exec(V);)C.push(e[0][0]=="{"?Se[e[1]]:e[0]);return r=>{let t="";for(let M=0;M<C.length;M++)t+=typeof C[M]=="string"?C[M]:C[M](r,L);return t}}var he=new Intl.DateTimeFormat().resolvedOptions().timeZone;function fe(V,L){let C;return L=="UTC"||L=="Etc/UTC"?C=new Date(+V+V.getTimezoneOffset()*6e4):L==he?C=V:(C=new Date(V.toLocaleString("en-US",{timeZone:L})),C.setMilliseconds(V.getMilliseconds())),C}var VH=V=>V%1==0,K7=[1,2,2.5,5],ge=G0(10,-32,0,K7),LH=G0(10,0,32,K7),Oe=LH.filter(VH),A3=ge.concat(LH),D9=`
`,eH="{YYYY}",ZC=D9+eH,rH="{M}/{D}",j0=D9+rH,W7=j0+"/{YY}",tH="{aa}",ye="{h}:{mm}",J3=ye+tH,SC=D9+J3,hC=":{ss}",O1=null;function MH(V){let L=V*1e3,C=L*60,H=C*60,e=H*24,r=e*30,t=e*365,o=(V==1?G0(10,0,3,K7).filter(VH):G0(10,-3,0,K7)).concat([L,L*5,L*10,L*15,L*30,C,C*5,C*10,C*15,C*30,H,H*2,H*3,H*4,H*6,H*8,H*12,e,e*2,e*3,e*4,e*5,e*6,e*7,e*8,e*9,e*10,e*15,r,r*2,r*3,r*4,r*6,t,t*2,t*5,t*10,t*25,t*50,t*100]),n=[[t,eH,O1,O1,O1,O1,O1,O1,1],[e*28,"{MMM}",ZC,O1,O1,O1,O1,O1,1],[e,rH,ZC,O1,O1,O1,O1,O1,1],[H,"{h}"+tH,W7,O1,j0,O1,O1,O1,1],[C,J3,W7,O1,j0,O1,O1,O1,1],[L,hC,W7+" "+J3,O1,j0+" "+J3,O1,SC,O1,1],[V,hC+".{fff}",W7+" "+J3,O1,j0+" "+J3,O1,SC,O1,1]];function m(l){return(s,Z,h,w,E,K)=>{let y=[],z=E>=t,b=E>=r&&E<t,t1=l(h),$=T1(t1*V,3),i1=x9(t1.getFullYear(),z?0:t1.getMonth(),b||z?1:t1.getDate()),L1=T1(i1*V,3);if(b||z){let d1=b?E/r:0,C1=z?E/t:0,k=$==L1?$:T1(x9(i1.getFullYear()+C1,i1.getMonth()+d1,1)*V,3),r1=new Date(X1(k/V)),N=r1.getFullYear(),Y=r1.getMonth();for(let G=0;k<=w;G++){let p1=x9(N+C1*G,Y+d1*G,1),W=p1-l(T1(p1*V,3));k=T1((+p1+W)*V,3),k<=w&&y.push(k)}}else{let d1=E>=e?e:E,C1=T2(h)-T2($),k=L1+C1+X7($-L1,d1);y.push(k);let r1=l(k),N=r1.getHours()+r1.getMinutes()/C+r1.getSeconds()/H,Y=E/H,G=s.axes[Z]._space,p1=K/G;for(;k=T1(k+E,V==1?0:3),!(k>w);)if(Y>1){let W=T2(T1(N+Y,6))%24,m1=l(k).getHours()-W;m1>1&&(m1=-1),k-=m1*H,N=(N+Y)%24;let y1=y[y.length-1];T1((k-y1)/E,3)*p1>=.7&&y.push(k)}else y.push(k)}return y}}return[o,n,m]}var[we,be,ke]=MH(1),[Te,Pe,Be]=MH(.001);G0(2,-53,53,[1]);function fC(V,L){return V.map(C=>C.map((H,e)=>e==0||e==8||H==null?H:L(e==1||C[8]==0?H:C[1]+H)))}function gC(V,L){return(C,H,e,r,t)=>{let M=L.find(h=>t>=h[0])||L[L.length-1],o,n,m,l,s,Z;return H.map(h=>{let w=V(h),E=w.getFullYear(),K=w.getMonth(),y=w.getDate(),z=w.getHours(),b=w.getMinutes(),t1=w.getSeconds(),$=E!=o&&M[2]||K!=n&&M[3]||y!=m&&M[4]||z!=l&&M[5]||b!=s&&M[6]||t1!=Z&&M[7]||M[1];return o=E,n=K,m=y,l=z,s=b,Z=t1,$(w)})}}function Re(V,L){let C=_9(L);return(H,e,r,t,M)=>e.map(o=>C(V(o)))}function x9(V,L,C){return new Date(V,L,C)}function OC(V,L){return L(V)}var $e="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";function yC(V,L){return(C,H,e,r)=>r==null?P9:L(V(H))}function Fe(V,L){let C=V.series[L];return C.width?C.stroke(V,L):C.points.width?C.points.stroke(V,L):null}function Ee(V,L){return V.series[L].fill(V,L)}var _e={show:!0,live:!0,isolate:!1,mount:ee,markers:{show:!0,width:2,stroke:Fe,fill:Ee,dash:"solid"},idx:null,idxs:null,values:[]};function De(V,L){let C=V.cursor.points,H=j2(),e=C.size(V,L);_1(H,N0,e),_1(H,I0,e);let r=e/-2;_1(H,"marginLeft",r),_1(H,"marginTop",r);let t=C.width(V,L,e);return t&&_1(H,"borderWidth",t),H}function Ne(V,L){let C=V.series[L].points;return C._fill||C._stroke}function Ie(V,L){let C=V.series[L].points;return C._stroke||C._fill}function je(V,L){return V.series[L].points.size}var u9=[0,0];function We(V,L,C){return u9[0]=L,u9[1]=C,u9}function U7(V,L,C,H=!0){return e=>{e.button==0&&(!H||e.target==L)&&C(e)}}function c9(V,L,C,H=!0){return e=>{(!H||e.target==L)&&C(e)}}var Ue={show:!0,x:!0,y:!0,lock:!1,move:We,points:{one:!1,show:De,size:je,width:0,stroke:Ie,fill:Ne},bind:{mousedown:U7,mouseup:U7,click:U7,dblclick:U7,mousemove:c9,mouseleave:c9,mouseenter:c9},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(V,L)=>{L.stopPropagation(),L.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(V,L,C,H,e)=>H-e,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},iH={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},N9=K1({},iH,{filter:QC}),oH=K1({},N9,{size:10}),aH=K1({},iH,{show:!1}),I9='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',nH="bold "+I9,AH=1.5,wC={show:!0,scale:"x",stroke:T9,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:nH,side:2,grid:N9,ticks:oH,border:aH,font:I9,lineGap:AH,rotate:0},Ge="Value",ze="Time",bC={show:!0,scale:"x",auto:!1,sorted:1,min:k1,max:-k1,idxs:[]};function Qe(V,L,C,H,e){return L.map(r=>r==null?"":F9(r))}function Ke(V,L,C,H,e,r,t){let M=[],o=E5.get(e)||0;C=t?C:T1(X7(C,e),o);for(let n=C;n<=H;n=T1(n+e,o))M.push(Object.is(n,-0)?0:n);return M}function O9(V,L,C,H,e,r,t){let M=[],o=V.scales[V.axes[L].scale].log,n=o==10?u5:UC,m=T2(n(C));e=H0(o,m),o==10&&(e=A3[H5(e,A3)]);let l=C,s=e*o;o==10&&(s=A3[H5(s,A3)]);do M.push(l),l=l+e,o==10&&!E5.has(l)&&(l=T1(l,E5.get(e))),l>=s&&(e=l,s=e*o,o==10&&(s=A3[H5(s,A3)]));while(l<=H);return M}function qe(V,L,C,H,e,r,t){let o=V.scales[V.axes[L].scale].asinh,n=H>o?O9(V,L,u2(o,C),H,e):[o],m=H>=0&&C<=0?[0]:[];return(C<-o?O9(V,L,u2(o,-H),-C,e):[o]).reverse().map(s=>-s).concat(m,n)}var dH=/./,Ye=/[12357]/,Xe=/[125]/,kC=/1/,y9=(V,L,C,H)=>V.map((e,r)=>L==4&&e==0||r%H==0&&C.test(e.toExponential()[e<0?1:0])?e:null);function Je(V,L,C,H,e){let r=V.axes[C],t=r.scale,M=V.scales[t],o=V.valToPos,n=r._space,m=o(10,t),l=o(9,t)-m>=n?dH:o(7,t)-m>=n?Ye:o(5,t)-m>=n?Xe:kC;if(l==kC){let s=J1(o(1,t)-m);if(s<n)return y9(L.slice().reverse(),M.distr,l,W2(n/s)).reverse()}return y9(L,M.distr,l,1)}function Cr(V,L,C,H,e){let r=V.axes[C],t=r.scale,M=r._space,o=V.valToPos,n=J1(o(1,t)-o(2,t));return n<M?y9(L.slice().reverse(),3,dH,W2(M/n)).reverse():L}function Hr(V,L,C,H){return H==null?P9:L==null?"":F9(L)}var TC={show:!0,scale:"y",stroke:T9,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:nH,side:3,grid:N9,ticks:oH,border:aH,font:I9,lineGap:AH,rotate:0};function Vr(V,L){let C=3+(V||1)*2;return T1(C*L,3)}function Lr(V,L){let{scale:C,idxs:H}=V.series[0],e=V._data[0],r=V.valToPos(e[H[0]],C,!0),t=V.valToPos(e[H[1]],C,!0),M=J1(t-r),o=V.series[L],n=M/(o.points.space*S1);return H[1]-H[0]<=n}var PC={scale:null,auto:!0,sorted:0,min:k1,max:-k1},lH=(V,L,C,H,e)=>e,BC={show:!0,auto:!0,sorted:0,gaps:lH,alpha:1,facets:[K1({},PC,{scale:"x"}),K1({},PC,{scale:"y"})]},RC={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:lH,alpha:1,points:{show:Lr,filter:null},values:null,min:k1,max:-k1,idxs:[],path:null,clip:null};function er(V,L,C,H,e){return C/10}var pH={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},rr=K1({},pH,{time:!1,ori:1}),$C={};function sH(V,L){let C=$C[V];return C||(C={key:V,plots:[],sub(H){C.plots.push(H)},unsub(H){C.plots=C.plots.filter(e=>e!=H)},pub(H,e,r,t,M,o,n){for(let m=0;m<C.plots.length;m++)C.plots[m]!=e&&C.plots[m].pub(H,e,r,t,M,o,n)}},V!=null&&($C[V]=C)),C}var e0=1,w9=2;function s3(V,L,C){let H=V.mode,e=V.series[L],r=H==2?V._data[L]:V._data,t=V.scales,M=V.bbox,o=r[0],n=H==2?r[1]:r[L],m=H==2?t[e.facets[0].scale]:t[V.series[0].scale],l=H==2?t[e.facets[1].scale]:t[e.scale],s=M.left,Z=M.top,h=M.width,w=M.height,E=V.valToPosH,K=V.valToPosV;return m.ori==0?C(e,o,n,m,l,E,K,s,Z,h,w,H4,t0,L4,vH,uH):C(e,o,n,m,l,K,E,Z,s,w,h,V4,M0,U9,xH,cH)}function j9(V,L){let C=0,H=0,e=u1(V.bands,E9);for(let r=0;r<e.length;r++){let t=e[r];t.series[0]==L?C=t.dir:t.series[1]==L&&(t.dir==1?H|=1:H|=2)}return[C,H==1?-1:H==2?1:H==3?2:0]}function tr(V,L,C,H,e){let r=V.mode,t=V.series[L],M=r==2?t.facets[1].scale:t.scale,o=V.scales[M];return e==-1?o.min:e==1?o.max:o.distr==3?o.dir==1?o.min:o.max:0}function c5(V,L,C,H,e,r){return s3(V,L,(t,M,o,n,m,l,s,Z,h,w,E)=>{let K=t.pxRound,y=n.dir*(n.ori==0?1:-1),z=n.ori==0?t0:M0,b,t1;y==1?(b=C,t1=H):(b=H,t1=C);let $=K(l(M[b],n,w,Z)),i1=K(s(o[b],m,E,h)),L1=K(l(M[t1],n,w,Z)),d1=K(s(r==1?m.max:m.min,m,E,h)),C1=new Path2D(e);return z(C1,L1,d1),z(C1,$,d1),z(C1,$,i1),C1})}function C4(V,L,C,H,e,r){let t=null;if(V.length>0){t=new Path2D;let M=L==0?L4:U9,o=C;for(let l=0;l<V.length;l++){let s=V[l];if(s[1]>s[0]){let Z=s[0]-o;Z>0&&M(t,o,H,Z,H+r),o=s[1]}}let n=C+e-o,m=10;n>0&&M(t,o,H-m/2,n,H+r+m)}return t}function Mr(V,L,C){let H=V[V.length-1];H&&H[0]==L?H[1]=C:V.push([L,C])}function W9(V,L,C,H,e,r,t){let M=[],o=V.length;for(let n=e==1?C:H;n>=C&&n<=H;n+=e)if(L[n]===null){let l=n,s=n;if(e==1)for(;++n<=H&&L[n]===null;)s=n;else for(;--n>=C&&L[n]===null;)s=n;let Z=r(V[l]),h=s==l?Z:r(V[s]),w=l-e;Z=t<=0&&w>=0&&w<o?r(V[w]):Z;let K=s+e;h=t>=0&&K>=0&&K<o?r(V[K]):h,h>=Z&&M.push([Z,h])}return M}function FC(V){return V==0?zC:V==1?X1:L=>n3(L,V)}function mH(V){let L=V==0?H4:V4,C=V==0?(e,r,t,M,o,n)=>{e.arcTo(r,t,M,o,n)}:(e,r,t,M,o,n)=>{e.arcTo(t,r,o,M,n)},H=V==0?(e,r,t,M,o)=>{e.rect(r,t,M,o)}:(e,r,t,M,o)=>{e.rect(t,r,o,M)};return(e,r,t,M,o,n=0,m=0)=>{n==0&&m==0?H(e,r,t,M,o):(n=V5(n,M/2,o/2),m=V5(m,M/2,o/2),L(e,r+n,t),C(e,r+M,t,r+M,t+o,n),C(e,r+M,t+o,r,t+o,m),C(e,r,t+o,r,t,m),C(e,r,t,r+M,t,n),e.closePath())}}var H4=(V,L,C)=>{V.moveTo(L,C)},V4=(V,L,C)=>{V.moveTo(C,L)},t0=(V,L,C)=>{V.lineTo(L,C)},M0=(V,L,C)=>{V.lineTo(C,L)},L4=mH(0),U9=mH(1),vH=(V,L,C,H,e,r)=>{V.arc(L,C,H,e,r)},xH=(V,L,C,H,e,r)=>{V.arc(C,L,H,e,r)},uH=(V,L,C,H,e,r,t)=>{V.bezierCurveTo(L,C,H,e,r,t)},cH=(V,L,C,H,e,r,t)=>{V.bezierCurveTo(C,L,e,H,t,r)};function ZH(V){return(L,C,H,e,r)=>s3(L,C,(t,M,o,n,m,l,s,Z,h,w,E)=>{let{pxRound:K,points:y}=t,z,b;n.ori==0?(z=H4,b=vH):(z=V4,b=xH);let t1=T1(y.width*S1,3),$=(y.size-y.width)/2*S1,i1=T1($*2,3),L1=new Path2D,d1=new Path2D,{left:C1,top:k,width:r1,height:N}=L.bbox;L4(d1,C1-i1,k-i1,r1+i1*2,N+i1*2);let Y=G=>{if(o[G]!=null){let p1=K(l(M[G],n,w,Z)),W=K(s(o[G],m,E,h));z(L1,p1+$,W),b(L1,p1,W,$,0,G7*2)}};if(r)r.forEach(Y);else for(let G=H;G<=e;G++)Y(G);return{stroke:t1>0?L1:null,fill:L1,clip:d1,flags:e0|w9}})}function SH(V){return(L,C,H,e,r,t)=>{H!=e&&(r!=H&&t!=H&&V(L,C,H),r!=e&&t!=e&&V(L,C,e),V(L,C,t))}}var ir=SH(t0),or=SH(M0);function hH(V){let L=u1(V?.alignGaps,0);return(C,H,e,r)=>s3(C,H,(t,M,o,n,m,l,s,Z,h,w,E)=>{[e,r]=q7(o,e,r);let K=t.pxRound,y=N=>K(l(N,n,w,Z)),z=N=>K(s(N,m,E,h)),b,t1;n.ori==0?(b=t0,t1=ir):(b=M0,t1=or);let $=n.dir*(n.ori==0?1:-1),i1={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:e0},L1=i1.stroke,d1=!1;if(r-e>=w*4){let N=I=>C.posToVal(I,n.key,!0),Y=null,G=null,p1,W,c2,D1=y(M[$==1?e:r]),m1=y(M[e]),y1=y(M[r]),o1=N($==1?m1+1:y1-1);for(let I=$==1?e:r;I>=e&&I<=r;I+=$){let q1=M[I],N1=($==1?q1<o1:q1>o1)?D1:y(q1),h1=o[I];N1==D1?h1!=null?(W=h1,Y==null?(b(L1,N1,z(W)),p1=Y=G=W):W<Y?Y=W:W>G&&(G=W)):h1===null&&(d1=!0):(Y!=null&&t1(L1,D1,z(Y),z(G),z(p1),z(W)),h1!=null?(W=h1,b(L1,N1,z(W)),Y=G=p1=W):(Y=G=null,h1===null&&(d1=!0)),D1=N1,o1=N(D1+$))}Y!=null&&Y!=G&&c2!=D1&&t1(L1,D1,z(Y),z(G),z(p1),z(W))}else for(let N=$==1?e:r;N>=e&&N<=r;N+=$){let Y=o[N];Y===null?d1=!0:Y!=null&&b(L1,y(M[N]),z(Y))}let[k,r1]=j9(C,H);if(t.fill!=null||k!=0){let N=i1.fill=new Path2D(L1),Y=t.fillTo(C,H,t.min,t.max,k),G=z(Y),p1=y(M[e]),W=y(M[r]);$==-1&&([W,p1]=[p1,W]),b(N,W,G),b(N,p1,G)}if(!t.spanGaps){let N=[];d1&&N.push(...W9(M,o,e,r,$,y,L)),i1.gaps=N=t.gaps(C,H,e,r,N),i1.clip=C4(N,n.ori,Z,h,w,E)}return r1!=0&&(i1.band=r1==2?[c5(C,H,e,r,L1,-1),c5(C,H,e,r,L1,1)]:c5(C,H,e,r,L1,r1)),i1})}function ar(V){let L=u1(V.align,1),C=u1(V.ascDesc,!1),H=u1(V.alignGaps,0),e=u1(V.extend,!1);return(r,t,M,o)=>s3(r,t,(n,m,l,s,Z,h,w,E,K,y,z)=>{[M,o]=q7(l,M,o);let b=n.pxRound,{left:t1,width:$}=r.bbox,i1=m1=>b(h(m1,s,y,E)),L1=m1=>b(w(m1,Z,z,K)),d1=s.ori==0?t0:M0,C1={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:e0},k=C1.stroke,r1=s.dir*(s.ori==0?1:-1),N=L1(l[r1==1?M:o]),Y=i1(m[r1==1?M:o]),G=Y,p1=Y;e&&L==-1&&(p1=t1,d1(k,p1,N)),d1(k,Y,N);for(let m1=r1==1?M:o;m1>=M&&m1<=o;m1+=r1){let y1=l[m1];if(y1==null)continue;let o1=i1(m[m1]),I=L1(y1);L==1?d1(k,o1,N):d1(k,G,I),d1(k,o1,I),N=I,G=o1}let W=G;e&&L==1&&(W=t1+$,d1(k,W,N));let[c2,D1]=j9(r,t);if(n.fill!=null||c2!=0){let m1=C1.fill=new Path2D(k),y1=n.fillTo(r,t,n.min,n.max,c2),o1=L1(y1);d1(m1,W,o1),d1(m1,p1,o1)}if(!n.spanGaps){let m1=[];m1.push(...W9(m,l,M,o,r1,i1,H));let y1=n.width*S1/2,o1=C||L==1?y1:-y1,I=C||L==-1?-y1:y1;m1.forEach(q1=>{q1[0]+=o1,q1[1]+=I}),C1.gaps=m1=n.gaps(r,t,M,o,m1),C1.clip=C4(m1,s.ori,E,K,y,z)}return D1!=0&&(C1.band=D1==2?[c5(r,t,M,o,k,-1),c5(r,t,M,o,k,1)]:c5(r,t,M,o,k,D1)),C1})}function EC(V,L,C,H,e,r,t=k1){if(V.length>1){let M=null;for(let o=0,n=1/0;o<V.length;o++)if(L[o]!==void 0){if(M!=null){let m=J1(V[o]-V[M]);m<n&&(n=m,t=J1(C(V[o],H,e,r)-C(V[M],H,e,r)))}M=o}}return t}function nr(V){V=V||U0;let L=u1(V.size,[.6,k1,1]),C=V.align||0,H=V.gap||0,e=V.radius;e=e==null?[0,0]:typeof e=="number"?[e,0]:e;let r=l1(e),t=1-L[0],M=u1(L[1],k1),o=u1(L[2],1),n=u1(V.disp,U0),m=u1(V.each,Z=>{}),{fill:l,stroke:s}=n;return(Z,h,w,E)=>s3(Z,h,(K,y,z,b,t1,$,i1,L1,d1,C1,k)=>{let r1=K.pxRound,N=C,Y=H*S1,G=M*S1,p1=o*S1,W,c2;b.ori==0?[W,c2]=r(Z,h):[c2,W]=r(Z,h);let D1=b.dir*(b.ori==0?1:-1),m1=b.ori==0?L4:U9,y1=b.ori==0?m:(B,B1,Y1,S3,I5,e5,j5)=>{m(B,B1,Y1,I5,S3,j5,e5)},o1=u1(Z.bands,E9).find(B=>B.series[0]==h),I=o1!=null?o1.dir:0,q1=K.fillTo(Z,h,K.min,K.max,I),p2=r1(i1(q1,t1,k,d1)),N1,h1,z2,g2=C1,W1=r1(K.width*S1),L5=!1,l5=null,B2=null,g5=null,u3=null;l!=null&&(W1==0||s!=null)&&(L5=!0,l5=l.values(Z,h,w,E),B2=new Map,new Set(l5).forEach(B=>{B!=null&&B2.set(B,new Path2D)}),W1>0&&(g5=s.values(Z,h,w,E),u3=new Map,new Set(g5).forEach(B=>{B!=null&&u3.set(B,new Path2D)})));let{x0:c3,size:v0}=n;if(c3!=null&&v0!=null){N=1,y=c3.values(Z,h,w,E),c3.unit==2&&(y=y.map(Y1=>Z.posToVal(L1+Y1*C1,b.key,!0)));let B=v0.values(Z,h,w,E);v0.unit==2?h1=B[0]*C1:h1=$(B[0],b,C1,L1)-$(0,b,C1,L1),g2=EC(y,z,$,b,C1,L1,g2),z2=g2-h1+Y}else g2=EC(y,z,$,b,C1,L1,g2),z2=g2*t+Y,h1=g2-z2;z2<1&&(z2=0),W1>=h1/2&&(W1=0),z2<5&&(r1=zC);let V7=z2>0,D5=g2-z2-(V7?W1:0);h1=r1(g9(D5,p1,G)),N1=(N==0?h1/2:N==D1?0:h1)-N*D1*((N==0?Y/2:0)+(V7?W1/2:0));let s2={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},Z3=L5?null:new Path2D,p5=null;if(o1!=null)p5=Z.data[o1.series[1]];else{let{y0:B,y1:B1}=n;B!=null&&B1!=null&&(z=B1.values(Z,h,w,E),p5=B.values(Z,h,w,E))}let N5=W*h1,e1=c2*h1;for(let B=D1==1?w:E;B>=w&&B<=E;B+=D1){let B1=z[B];if(B1==null)continue;if(p5!=null){let Z2=p5[B]??0;if(B1-Z2==0)continue;p2=i1(Z2,t1,k,d1)}let Y1=b.distr!=2||n!=null?y[B]:B,S3=$(Y1,b,C1,L1),I5=i1(u1(B1,q1),t1,k,d1),e5=r1(S3-N1),j5=r1(u2(I5,p2)),O2=r1(V5(I5,p2)),R2=j5-O2;if(B1!=null){let Z2=B1<0?e1:N5,Q2=B1<0?N5:e1;L5?(W1>0&&g5[B]!=null&&m1(u3.get(g5[B]),e5,O2+T2(W1/2),h1,u2(0,R2-W1),Z2,Q2),l5[B]!=null&&m1(B2.get(l5[B]),e5,O2+T2(W1/2),h1,u2(0,R2-W1),Z2,Q2)):m1(Z3,e5,O2+T2(W1/2),h1,u2(0,R2-W1),Z2,Q2),y1(Z,h,B,e5-W1/2,O2,h1+W1,R2)}}return W1>0?s2.stroke=L5?u3:Z3:L5||(s2._fill=K.width==0?K._fill:K._stroke??K._fill,s2.width=0),s2.fill=L5?B2:Z3,s2})}function Ar(V,L){let C=u1(L?.alignGaps,0);return(H,e,r,t)=>s3(H,e,(M,o,n,m,l,s,Z,h,w,E,K)=>{[r,t]=q7(n,r,t);let y=M.pxRound,z=W=>y(s(W,m,E,h)),b=W=>y(Z(W,l,K,w)),t1,$,i1;m.ori==0?(t1=H4,i1=t0,$=uH):(t1=V4,i1=M0,$=cH);let L1=m.dir*(m.ori==0?1:-1),d1=z(o[L1==1?r:t]),C1=d1,k=[],r1=[];for(let W=L1==1?r:t;W>=r&&W<=t;W+=L1)if(n[W]!=null){let D1=o[W],m1=z(D1);k.push(C1=m1),r1.push(b(n[W]))}let N={stroke:V(k,r1,t1,i1,$,y),fill:null,clip:null,band:null,gaps:null,flags:e0},Y=N.stroke,[G,p1]=j9(H,e);if(M.fill!=null||G!=0){let W=N.fill=new Path2D(Y),c2=M.fillTo(H,e,M.min,M.max,G),D1=b(c2);i1(W,C1,D1),i1(W,d1,D1)}if(!M.spanGaps){let W=[];W.push(...W9(o,n,r,t,L1,z,C)),N.gaps=W=M.gaps(H,e,r,t,W),N.clip=C4(W,m.ori,h,w,E,K)}return p1!=0&&(N.band=p1==2?[c5(H,e,r,t,Y,-1),c5(H,e,r,t,Y,1)]:c5(H,e,r,t,Y,p1)),N})}function dr(V){return Ar(lr,V)}function lr(V,L,C,H,e,r){let t=V.length;if(t<2)return null;let M=new Path2D;if(C(M,V[0],L[0]),t==2)H(M,V[1],L[1]);else{let o=Array(t),n=Array(t-1),m=Array(t-1),l=Array(t-1);for(let s=0;s<t-1;s++)m[s]=L[s+1]-L[s],l[s]=V[s+1]-V[s],n[s]=m[s]/l[s];o[0]=n[0];for(let s=1;s<t-1;s++)n[s]===0||n[s-1]===0||n[s-1]>0!=n[s]>0?o[s]=0:(o[s]=3*(l[s-1]+l[s])/((2*l[s]+l[s-1])/n[s-1]+(l[s]+2*l[s-1])/n[s]),isFinite(o[s])||(o[s]=0));o[t-1]=n[t-2];for(let s=0;s<t-1;s++)e(M,V[s]+l[s]/3,L[s]+o[s]*l[s]/3,V[s+1]-l[s]/3,L[s+1]-o[s+1]*l[s]/3,V[s+1],L[s+1])}return M}var b9=new Set;function _C(){for(let V of b9)V.syncRect(!0)}r0&&(l3(QL,C0,_C),l3(KL,C0,_C,!0),l3(z7,C0,()=>{j1.pxRatio=S1}));var pr=hH(),sr=ZH();function DC(V,L,C,H){return(H?[V[0],V[1]].concat(V.slice(2)):[V[0]].concat(V.slice(1))).map((r,t)=>k9(r,t,L,C))}function mr(V,L){return V.map((C,H)=>H==0?{}:K1({},L,C))}function k9(V,L,C,H){return K1({},L==0?C:H,V)}function fH(V,L,C){return L==null?V0:[L,C]}var vr=fH;function xr(V,L,C){return L==null?V0:Q7(L,C,$9,!0)}function gH(V,L,C,H){return L==null?V0:Y7(L,C,V.scales[H].log,!1)}var ur=gH;function OH(V,L,C,H){return L==null?V0:R9(L,C,V.scales[H].log,!1)}var cr=OH;function Zr(V,L,C,H,e){let r=u2(vC(V),vC(L)),t=L-V,M=H5(e/H*t,C);do{let o=C[M],n=H*o/t;if(n>=e&&r+(o<5?E5.get(o):0)<=17)return[o,n]}while(++M<C.length);return[0,0]}function NC(V){let L,C;return V=V.replace(/(\d+)px/,(H,e)=>(L=X1((C=+e)*S1))+"px"),[V,L,C]}function Sr(V){V.show&&[V.font,V.labelFont].forEach(L=>{let C=T1(L[2]*S1,1);L[0]=L[0].replace(/[0-9.]+px/,C+"px"),L[1]=C})}function j1(V,L,C){let H={mode:u1(V.mode,1)},e=H.mode;function r(i,a,A,d){let v=a.valToPct(i);return d+A*(a.dir==-1?1-v:v)}function t(i,a,A,d){let v=a.valToPct(i);return d+A*(a.dir==-1?v:1-v)}function M(i,a,A,d){return a.ori==0?r(i,a,A,d):t(i,a,A,d)}H.valToPosH=r,H.valToPosV=t;let o=!1;H.status=0;let n=H.root=j2(bL);if(V.id!=null&&(n.id=V.id),k2(n,V.class),V.title){let i=j2(PL,n);i.textContent=V.title}let m=C5("canvas"),l=H.ctx=m.getContext("2d"),s=j2(BL,n);l3("click",s,i=>{i.target===h&&(R1!=B3||I1!=R3)&&a2.click(H,i)},!0);let Z=H.under=j2(RL,s);s.appendChild(m);let h=H.over=j2($L,s);V=L0(V);let w=+u1(V.pxAlign,1),E=FC(w);(V.plugins||[]).forEach(i=>{i.opts&&(V=i.opts(H,V)||V)});let K=V.ms||.001,y=H.series=e==1?DC(V.series||[],bC,RC,!1):mr(V.series||[null],BC),z=H.axes=DC(V.axes||[],wC,TC,!0),b=H.scales={},t1=H.bands=V.bands||[];t1.forEach(i=>{i.fill=l1(i.fill||null),i.dir=u1(i.dir,-1)});let $=e==2?y[1].facets[0].scale:y[0].scale,i1={axes:gV,series:cV},L1=(V.drawOrder||["axes","series"]).map(i=>i1[i]);function d1(i){let a=i.distr==3?A=>u5(A>0?A:i.clamp(H,A,i.min,i.max,i.key)):i.distr==4?A=>v9(A,i.asinh):i.distr==100?A=>i.fwd(A):A=>A;return A=>{let d=a(A),{_min:v,_max:u}=i,S=u-v;return(d-v)/S}}function C1(i){let a=b[i];if(a==null){let A=(V.scales||U0)[i]||U0;if(A.from!=null){C1(A.from);let d=K1({},b[A.from],A,{key:i});d.valToPct=d1(d),b[i]=d}else{a=b[i]=K1({},i==$?pH:rr,A),a.key=i;let d=a.time,v=a.range,u=F5(v);if((i!=$||e==2&&!d)&&(u&&(v[0]==null||v[1]==null)&&(v={min:v[0]==null?pC:{mode:1,hard:v[0],soft:v[0]},max:v[1]==null?pC:{mode:1,hard:v[1],soft:v[1]}},u=!1),!u&&J7(v))){let S=v;v=(f,O,T)=>O==null?V0:Q7(O,T,S)}a.range=l1(v||(d?vr:i==$?a.distr==3?ur:a.distr==4?cr:fH:a.distr==3?gH:a.distr==4?OH:xr)),a.auto=l1(u?!1:a.auto),a.clamp=l1(a.clamp||er),a._min=a._max=null,a.valToPct=d1(a)}}}C1("x"),C1("y"),e==1&&y.forEach(i=>{C1(i.scale)}),z.forEach(i=>{C1(i.scale)});for(let i in V.scales)C1(i);let k=b[$],r1=k.distr,N,Y;k.ori==0?(k2(n,kL),N=r,Y=t):(k2(n,TL),N=t,Y=r);let G={};for(let i in b){let a=b[i];(a.min!=null||a.max!=null)&&(G[i]={min:a.min,max:a.max},a.min=a.max=null)}let p1=V.tzDate||(i=>new Date(X1(i/K))),W=V.fmtDate||_9,c2=K==1?ke(p1):Be(p1),D1=gC(p1,fC(K==1?be:Pe,W)),m1=yC(p1,OC($e,W)),y1=[],o1=H.legend=K1({},_e,V.legend),I=H.cursor=K1({},Ue,{drag:{y:e==2}},V.cursor),q1=o1.show,p2=I.show,N1=o1.markers;o1.idxs=y1,N1.width=l1(N1.width),N1.dash=l1(N1.dash),N1.stroke=l1(N1.stroke),N1.fill=l1(N1.fill);let h1,z2,g2,W1=[],L5=[],l5,B2=!1,g5={};if(o1.live){let i=y[1]?y[1].values:null;B2=i!=null,l5=B2?i(H,1,0):{_:0};for(let a in l5)g5[a]=P9}if(q1)if(h1=C5("table",IL,n),g2=C5("tbody",null,h1),o1.mount(H,h1),B2){z2=C5("thead",null,h1,g2);let i=C5("tr",null,z2);C5("th",null,i);for(var u3 in l5)C5("th",VC,i).textContent=u3}else k2(h1,WL),o1.live&&k2(h1,jL);let c3={show:!0},v0={show:!1};function V7(i,a){if(a==0&&(B2||!o1.live||e==2))return V0;let A=[],d=C5("tr",UL,g2,g2.childNodes[a]);k2(d,i.class),i.show||k2(d,d3);let v=C5("th",null,d);if(N1.show){let f=j2(GL,v);if(a>0){let O=N1.width(H,a);O&&(f.style.border=O+"px "+N1.dash(H,a)+" "+N1.stroke(H,a)),f.style.background=N1.fill(H,a)}}let u=j2(VC,v);i.label instanceof HTMLElement?u.appendChild(i.label):u.textContent=i.label,a>0&&(N1.show||(u.style.color=i.width>0?N1.stroke(H,a):N1.fill(H,a)),s2("click",v,f=>{if(I._lock)return;U5(f);let O=y.indexOf(i);if((f.ctrlKey||f.metaKey)!=o1.isolate){let T=y.some((P,R)=>R>0&&R!=O&&P.show);y.forEach((P,R)=>{R>0&&t5(R,T?R==O?c3:v0:c3,!0,Q1.setSeries)})}else t5(O,{show:!i.show},!0,Q1.setSeries)},!1),f3&&s2(tC,v,f=>{I._lock||(U5(f),t5(y.indexOf(i),F3,!0,Q1.setSeries))},!1));for(var S in l5){let f=C5("td",zL,d);f.textContent="--",A.push(f)}return[d,A]}let D5=new Map;function s2(i,a,A,d=!0){let v=D5.get(a)||{},u=I.bind[i](H,a,A,d);u&&(l3(i,a,v[i]=u),D5.set(a,v))}function Z3(i,a,A){let d=D5.get(a)||{};for(let v in d)(i==null||v==i)&&(f9(v,a,d[v]),delete d[v]);i==null&&D5.delete(a)}let p5=0,N5=0,e1=0,B=0,B1=0,Y1=0,S3=B1,I5=Y1,e5=e1,j5=B,O2=0,R2=0,Z2=0,Q2=0;H.bbox={};let g4=!1,L7=!1,h3=!1,W5=!1,e7=!1,$2=!1;function O4(i,a,A){(A||i!=H.width||a!=H.height)&&d6(i,a),b3(!1),h3=!0,L7=!0,k3()}function d6(i,a){H.width=p5=e1=i,H.height=N5=B=a,B1=Y1=0,lV(),pV();let A=H.bbox;O2=A.left=n3(B1*S1,.5),R2=A.top=n3(Y1*S1,.5),Z2=A.width=n3(e1*S1,.5),Q2=A.height=n3(B*S1,.5)}let nV=3;function AV(){let i=!1,a=0;for(;!i;){a++;let A=hV(a),d=fV(a);i=a==nV||A&&d,i||(d6(H.width,H.height),L7=!0)}}function dV({width:i,height:a}){O4(i,a)}H.setSize=dV;function lV(){let i=!1,a=!1,A=!1,d=!1;z.forEach((v,u)=>{if(v.show&&v._show){let{side:S,_size:f}=v,O=S%2,T=v.label!=null?v.labelSize:0,P=f+T;P>0&&(O?(e1-=P,S==3?(B1+=P,d=!0):A=!0):(B-=P,S==0?(Y1+=P,i=!0):a=!0))}}),G5[0]=i,G5[1]=A,G5[2]=a,G5[3]=d,e1-=O5[1]+O5[3],B1+=O5[3],B-=O5[2]+O5[0],Y1+=O5[0]}function pV(){let i=B1+e1,a=Y1+B,A=B1,d=Y1;function v(u,S){switch(u){case 1:return i+=S,i-S;case 2:return a+=S,a-S;case 3:return A-=S,A+S;case 0:return d-=S,d+S}}z.forEach((u,S)=>{if(u.show&&u._show){let f=u.side;u._pos=v(f,u._size),u.label!=null&&(u._lpos=v(f,u.labelSize))}})}if(I.dataIdx==null){let i=I.hover,a=i.skip=new Set(i.skip??[]);a.add(void 0);let A=i.prox=l1(i.prox),d=i.bias??=0;I.dataIdx=(v,u,S,f)=>{if(u==0)return S;let O=S,T=A(v,u,S,f)??k1,P=T>=0&&T<k1,R=k.ori==0?e1:B,X=I.left,c1=L[0],v1=L[u];if(a.has(v1[S])){O=null;let n1=null,q=null,j;if(d==0||d==-1)for(j=S;n1==null&&j-- >0;)a.has(v1[j])||(n1=j);if(d==0||d==1)for(j=S;q==null&&j++<v1.length;)a.has(v1[j])||(q=j);if(n1!=null||q!=null)if(P){let F1=n1==null?-1/0:N(c1[n1],k,R,0),U1=q==null?1/0:N(c1[q],k,R,0),t2=X-F1,w1=U1-X;t2<=w1?t2<=T&&(O=n1):w1<=T&&(O=q)}else O=q==null?n1:n1==null?q:S-n1<=q-S?n1:q}else P&&J1(X-N(c1[S],k,R,0))>T&&(O=null);return O}}let U5=i=>{I.event=i};I.idxs=y1,I._lock=!1;let d2=I.points;d2.show=l1(d2.show),d2.size=l1(d2.size),d2.stroke=l1(d2.stroke),d2.width=l1(d2.width),d2.fill=l1(d2.fill);let r5=H.focus=K1({},V.focus||{alpha:.3},I.focus),f3=r5.prox>=0,g3=f3&&d2.one,F2=[],O3=[],y3=[];function l6(i,a){let A=d2.show(H,a);if(A instanceof HTMLElement)return k2(A,NL),k2(A,i.class),d5(A,-10,-10,e1,B),h.insertBefore(A,F2[a]),A}function p6(i,a){if(e==1||a>0){let A=e==1&&b[i.scale].time,d=i.value;i.value=A?cC(d)?yC(p1,OC(d,W)):d||m1:d||Hr,i.label=i.label||(A?ze:Ge)}if(g3||a>0){i.width=i.width==null?1:i.width,i.paths=i.paths||pr||re,i.fillTo=l1(i.fillTo||tr),i.pxAlign=+u1(i.pxAlign,w),i.pxRound=FC(i.pxAlign),i.stroke=l1(i.stroke||null),i.fill=l1(i.fill||null),i._stroke=i._fill=i._paths=i._focus=null;let A=Vr(u2(1,i.width),1),d=i.points=K1({},{size:A,width:u2(1,A*.2),stroke:i.stroke,space:A*2,paths:sr,_stroke:null,_fill:null},i.points);d.show=l1(d.show),d.filter=l1(d.filter),d.fill=l1(d.fill),d.stroke=l1(d.stroke),d.paths=l1(d.paths),d.pxAlign=i.pxAlign}if(q1){let A=V7(i,a);W1.splice(a,0,A[0]),L5.splice(a,0,A[1]),o1.values.push(null)}if(p2){y1.splice(a,0,null);let A=null;g3?a==0&&(A=l6(i,a)):a>0&&(A=l6(i,a)),F2.splice(a,0,A),O3.splice(a,0,0),y3.splice(a,0,0)}r2("addSeries",a)}function sV(i,a){a=a??y.length,i=e==1?k9(i,a,bC,RC):k9(i,a,{},BC),y.splice(a,0,i),p6(y[a],a)}H.addSeries=sV;function mV(i){if(y.splice(i,1),q1){o1.values.splice(i,1),L5.splice(i,1);let a=W1.splice(i,1)[0];Z3(null,a.firstChild),a.remove()}p2&&(y1.splice(i,1),F2.splice(i,1)[0].remove(),O3.splice(i,1),y3.splice(i,1)),r2("delSeries",i)}H.delSeries=mV;let G5=[!1,!1,!1,!1];function vV(i,a){if(i._show=i.show,i.show){let A=i.side%2,d=b[i.scale];d==null&&(i.scale=A?y[1].scale:$,d=b[i.scale]);let v=d.time;i.size=l1(i.size),i.space=l1(i.space),i.rotate=l1(i.rotate),F5(i.incrs)&&i.incrs.forEach(S=>{!E5.has(S)&&E5.set(S,qC(S))}),i.incrs=l1(i.incrs||(d.distr==2?Oe:v?K==1?we:Te:A3)),i.splits=l1(i.splits||(v&&d.distr==1?c2:d.distr==3?O9:d.distr==4?qe:Ke)),i.stroke=l1(i.stroke),i.grid.stroke=l1(i.grid.stroke),i.ticks.stroke=l1(i.ticks.stroke),i.border.stroke=l1(i.border.stroke);let u=i.values;i.values=F5(u)&&!F5(u[0])?l1(u):v?F5(u)?gC(p1,fC(u,W)):cC(u)?Re(p1,u):u||D1:u||Qe,i.filter=l1(i.filter||(d.distr>=3&&d.log==10?Je:d.distr==3&&d.log==2?Cr:QC)),i.font=NC(i.font),i.labelFont=NC(i.labelFont),i._size=i.size(H,null,a,0),i._space=i._rotate=i._incrs=i._found=i._splits=i._values=null,i._size>0&&(G5[a]=!0,i._el=j2(FL,s))}}function x0(i,a,A,d){let[v,u,S,f]=A,O=a%2,T=0;return O==0&&(f||u)&&(T=a==0&&!v||a==2&&!S?X1(wC.size/3):0),O==1&&(v||S)&&(T=a==1&&!u||a==3&&!f?X1(TC.size/2):0),T}let s6=H.padding=(V.padding||[x0,x0,x0,x0]).map(i=>l1(u1(i,x0))),O5=H._padding=s6.map((i,a)=>i(H,a,G5,0)),o2,H2=null,V2=null,r7=e==1?y[0].idxs:null,K2=null,u0=!1;function m6(i,a){if(L=i??[],H.data=H._data=L,e==2){o2=0;for(let A=1;A<y.length;A++)o2+=L[A][0].length}else{L.length==0&&(H.data=H._data=L=[[]]),K2=L[0],o2=K2.length;let A=L;if(r1==2){A=L.slice();let d=A[0]=Array(o2);for(let v=0;v<o2;v++)d[v]=v}H._data=L=A}if(b3(!0),r2("setData"),r1==2&&(h3=!0),a!==!1){let A=k;A.auto(H,u0)?y4():w5($,A.min,A.max),W5=W5||I.left>=0,$2=!0,k3()}}H.setData=m6;function y4(){u0=!0;let i,a;e==1&&(o2>0?(H2=r7[0]=0,V2=r7[1]=o2-1,i=L[0][H2],a=L[0][V2],r1==2?(i=H2,a=V2):i==a&&(r1==3?[i,a]=Y7(i,i,k.log,!1):r1==4?[i,a]=R9(i,i,k.log,!1):k.time?a=i+X1(86400/K):[i,a]=Q7(i,a,$9,!0))):(H2=r7[0]=i=null,V2=r7[1]=a=null)),w5($,i,a)}let t7,w3,w4,b4,k4,T4,P4,B4,R4,S2;function v6(i,a,A,d,v,u){i??=eC,A??=E9,d??="butt",v??=eC,u??="round",i!=t7&&(l.strokeStyle=t7=i),v!=w3&&(l.fillStyle=w3=v),a!=w4&&(l.lineWidth=w4=a),u!=k4&&(l.lineJoin=k4=u),d!=T4&&(l.lineCap=T4=d),A!=b4&&l.setLineDash(b4=A)}function x6(i,a,A,d){a!=w3&&(l.fillStyle=w3=a),i!=P4&&(l.font=P4=i),A!=B4&&(l.textAlign=B4=A),d!=R4&&(l.textBaseline=R4=d)}function $4(i,a,A,d,v=0){if(d.length>0&&i.auto(H,u0)&&(a==null||a.min==null)){let u=u1(H2,0),S=u1(V2,d.length-1),f=A.min==null?JL(d,u,S,v,i.distr==3):[A.min,A.max];i.min=V5(i.min,A.min=f[0]),i.max=u2(i.max,A.max=f[1])}}let u6={min:null,max:null};function xV(){for(let d in b){let v=b[d];G[d]==null&&(v.min==null||G[$]!=null&&v.auto(H,u0))&&(G[d]=u6)}for(let d in b){let v=b[d];G[d]==null&&v.from!=null&&G[v.from]!=null&&(G[d]=u6)}G[$]!=null&&b3(!0);let i={};for(let d in G){let v=G[d];if(v!=null){let u=i[d]=L0(b[d],ie);if(v.min!=null)K1(u,v);else if(d!=$||e==2)if(o2==0&&u.from==null){let S=u.range(H,null,null,d);u.min=S[0],u.max=S[1]}else u.min=k1,u.max=-k1}}if(o2>0){y.forEach((d,v)=>{if(e==1){let u=d.scale,S=G[u];if(S==null)return;let f=i[u];if(v==0){let O=f.range(H,f.min,f.max,u);f.min=O[0],f.max=O[1],H2=H5(f.min,L[0]),V2=H5(f.max,L[0]),V2-H2>1&&(L[0][H2]<f.min&&H2++,L[0][V2]>f.max&&V2--),d.min=K2[H2],d.max=K2[V2]}else d.show&&d.auto&&$4(f,S,d,L[v],d.sorted);d.idxs[0]=H2,d.idxs[1]=V2}else if(v>0&&d.show&&d.auto){let[u,S]=d.facets,f=u.scale,O=S.scale,[T,P]=L[v],R=i[f],X=i[O];R!=null&&$4(R,G[f],u,T,u.sorted),X!=null&&$4(X,G[O],S,P,S.sorted),d.min=S.min,d.max=S.max}});for(let d in i){let v=i[d],u=G[d];if(v.from==null&&(u==null||u.min==null)){let S=v.range(H,v.min==k1?null:v.min,v.max==-k1?null:v.max,d);v.min=S[0],v.max=S[1]}}}for(let d in i){let v=i[d];if(v.from!=null){let u=i[v.from];if(u.min==null)v.min=v.max=null;else{let S=v.range(H,u.min,u.max,d);v.min=S[0],v.max=S[1]}}}let a={},A=!1;for(let d in i){let v=i[d],u=b[d];if(u.min!=v.min||u.max!=v.max){u.min=v.min,u.max=v.max;let S=u.distr;u._min=S==3?u5(u.min):S==4?v9(u.min,u.asinh):S==100?u.fwd(u.min):u.min,u._max=S==3?u5(u.max):S==4?v9(u.max,u.asinh):S==100?u.fwd(u.max):u.max,a[d]=A=!0}}if(A){y.forEach((d,v)=>{e==2?v>0&&a.y&&(d._paths=null):a[d.scale]&&(d._paths=null)});for(let d in a)h3=!0,r2("setScale",d);p2&&I.left>=0&&(W5=$2=!0)}for(let d in G)G[d]=null}function uV(i){let a=g9(H2-1,0,o2-1),A=g9(V2+1,0,o2-1);for(;i[a]==null&&a>0;)a--;for(;i[A]==null&&A<o2-1;)A++;return[a,A]}function cV(){if(o2>0){let i=y.some(a=>a._focus)&&S2!=r5.alpha;i&&(l.globalAlpha=S2=r5.alpha),y.forEach((a,A)=>{if(A>0&&a.show&&(c6(A,!1),c6(A,!0),a._paths==null)){let d=S2;S2!=a.alpha&&(l.globalAlpha=S2=a.alpha);let v=e==2?[0,L[A][0].length-1]:uV(L[A]);a._paths=a.paths(H,A,v[0],v[1]),S2!=d&&(l.globalAlpha=S2=d)}}),y.forEach((a,A)=>{if(A>0&&a.show){let d=S2;S2!=a.alpha&&(l.globalAlpha=S2=a.alpha),a._paths!=null&&Z6(A,!1);{let v=a._paths!=null?a._paths.gaps:null,u=a.points.show(H,A,H2,V2,v),S=a.points.filter(H,A,u,v);(u||S)&&(a.points._paths=a.points.paths(H,A,H2,V2,S),Z6(A,!0))}S2!=d&&(l.globalAlpha=S2=d),r2("drawSeries",A)}}),i&&(l.globalAlpha=S2=1)}}function c6(i,a){let A=a?y[i].points:y[i];A._stroke=A.stroke(H,i),A._fill=A.fill(H,i)}function Z6(i,a){let A=a?y[i].points:y[i],{stroke:d,fill:v,clip:u,flags:S,_stroke:f=A._stroke,_fill:O=A._fill,_width:T=A.width}=A._paths;T=T1(T*S1,3);let P=null,R=T%2/2;a&&O==null&&(O=T>0?"#fff":f);let X=A.pxAlign==1&&R>0;if(X&&l.translate(R,R),!a){let c1=O2-T/2,v1=R2-T/2,n1=Z2+T,q=Q2+T;P=new Path2D,P.rect(c1,v1,n1,q)}a?F4(f,T,A.dash,A.cap,O,d,v,S,u):ZV(i,f,T,A.dash,A.cap,O,d,v,S,P,u),X&&l.translate(-R,-R)}function ZV(i,a,A,d,v,u,S,f,O,T,P){let R=!1;O!=0&&t1.forEach((X,c1)=>{if(X.series[0]==i){let v1=y[X.series[1]],n1=L[X.series[1]],q=(v1._paths||U0).band;F5(q)&&(q=X.dir==1?q[0]:q[1]);let j,F1=null;v1.show&&q&&He(n1,H2,V2)?(F1=X.fill(H,c1)||u,j=v1._paths.clip):q=null,F4(a,A,d,v,F1,S,f,O,T,P,j,q),R=!0}}),R||F4(a,A,d,v,u,S,f,O,T,P)}let S6=e0|w9;function F4(i,a,A,d,v,u,S,f,O,T,P,R){v6(i,a,A,d,v),(O||T||R)&&(l.save(),O&&l.clip(O),T&&l.clip(T)),R?(f&S6)==S6?(l.clip(R),P&&l.clip(P),i7(v,S),M7(i,u,a)):f&w9?(i7(v,S),l.clip(R),M7(i,u,a)):f&e0&&(l.save(),l.clip(R),P&&l.clip(P),i7(v,S),l.restore(),M7(i,u,a)):(i7(v,S),M7(i,u,a)),(O||T||R)&&l.restore()}function M7(i,a,A){A>0&&(a instanceof Map?a.forEach((d,v)=>{l.strokeStyle=t7=v,l.stroke(d)}):a!=null&&i&&l.stroke(a))}function i7(i,a){a instanceof Map?a.forEach((A,d)=>{l.fillStyle=w3=d,l.fill(A)}):a!=null&&i&&l.fill(a)}function SV(i,a,A,d){let v=z[i],u;if(d<=0)u=[0,0];else{let S=v._space=v.space(H,i,a,A,d),f=v._incrs=v.incrs(H,i,a,A,d,S);u=Zr(a,A,f,d,S)}return v._found=u}function E4(i,a,A,d,v,u,S,f,O,T){let P=S%2/2;w==1&&l.translate(P,P),v6(f,S,O,T,f),l.beginPath();let R,X,c1,v1,n1=v+(d==0||d==3?-u:u);A==0?(X=v,v1=n1):(R=v,c1=n1);for(let q=0;q<i.length;q++)a[q]!=null&&(A==0?R=c1=i[q]:X=v1=i[q],l.moveTo(R,X),l.lineTo(c1,v1));l.stroke(),w==1&&l.translate(-P,-P)}function hV(i){let a=!0;return z.forEach((A,d)=>{if(!A.show)return;let v=b[A.scale];if(v.min==null){A._show&&(a=!1,A._show=!1,b3(!1));return}else A._show||(a=!1,A._show=!0,b3(!1));let u=A.side,S=u%2,{min:f,max:O}=v,[T,P]=SV(d,f,O,S==0?e1:B);if(P==0)return;let R=v.distr==2,X=A._splits=A.splits(H,d,f,O,T,P,R),c1=v.distr==2?X.map(j=>K2[j]):X,v1=v.distr==2?K2[X[1]]-K2[X[0]]:T,n1=A._values=A.values(H,A.filter(H,c1,d,P,v1),d,P,v1);A._rotate=u==2?A.rotate(H,n1,d,P):0;let q=A._size;A._size=W2(A.size(H,n1,d,i)),q!=null&&A._size!=q&&(a=!1)}),a}function fV(i){let a=!0;return s6.forEach((A,d)=>{let v=A(H,d,G5,i);v!=O5[d]&&(a=!1),O5[d]=v}),a}function gV(){for(let i=0;i<z.length;i++){let a=z[i];if(!a.show||!a._show)continue;let A=a.side,d=A%2,v,u,S=a.stroke(H,i),f=A==0||A==3?-1:1,[O,T]=a._found;if(a.label!=null){let v2=a.labelGap*f,b2=X1((a._lpos+v2)*S1);x6(a.labelFont[0],S,"center",A==2?"top":LC),l.save(),d==1?(v=u=0,l.translate(b2,X1(R2+Q2/2)),l.rotate((A==3?-G7:G7)/2)):(v=X1(O2+Z2/2),u=b2);let K5=GC(a.label)?a.label(H,i,O,T):a.label;l.fillText(K5,v,u),l.restore()}if(T==0)continue;let P=b[a.scale],R=d==0?Z2:Q2,X=d==0?O2:R2,c1=a._splits,v1=P.distr==2?c1.map(v2=>K2[v2]):c1,n1=P.distr==2?K2[c1[1]]-K2[c1[0]]:O,q=a.ticks,j=a.border,F1=q.show?q.size:0,U1=X1(F1*S1),t2=X1((a.alignTo==2?a._size-F1-a.gap:a.gap)*S1),w1=a._rotate*-G7/180,G1=E(a._pos*S1),y2=(U1+t2)*f,m2=G1+y2;u=d==0?m2:0,v=d==1?m2:0;let E2=a.font[0],q2=a.align==1?X3:a.align==2?p9:w1>0?X3:w1<0?p9:d==0?"center":A==3?p9:X3,i5=w1||d==1?"middle":A==2?"top":LC;x6(E2,S,q2,i5);let w2=a.font[1]*a.lineGap,_2=c1.map(v2=>E(M(v2,P,R,X))),Y2=a._values;for(let v2=0;v2<Y2.length;v2++){let b2=Y2[v2];if(b2!=null){d==0?v=_2[v2]:u=_2[v2],b2=""+b2;let K5=b2.indexOf(`
`)==-1?[b2]:b2.split(/\n/gm);for(let x2=0;x2<K5.length;x2++){let I6=K5[x2];w1?(l.save(),l.translate(v,u+x2*w2),l.rotate(w1),l.fillText(I6,0,0),l.restore()):l.fillText(I6,v,u+x2*w2)}}}q.show&&E4(_2,q.filter(H,v1,i,T,n1),d,A,G1,U1,T1(q.width*S1,3),q.stroke(H,i),q.dash,q.cap);let o5=a.grid;o5.show&&E4(_2,o5.filter(H,v1,i,T,n1),d,d==0?2:1,d==0?R2:O2,d==0?Q2:Z2,T1(o5.width*S1,3),o5.stroke(H,i),o5.dash,o5.cap),j.show&&E4([G1],[1],d==0?1:0,d==0?1:2,d==1?R2:O2,d==1?Q2:Z2,T1(j.width*S1,3),j.stroke(H,i),j.dash,j.cap)}r2("drawAxes")}function b3(i){y.forEach((a,A)=>{A>0&&(a._paths=null,i&&(e==1?(a.min=null,a.max=null):a.facets.forEach(d=>{d.min=null,d.max=null})))})}let o7=!1,_4=!1,c0=[];function OV(){_4=!1;for(let i=0;i<c0.length;i++)r2(...c0[i]);c0.length=0}function k3(){o7||(pe(h6),o7=!0)}function yV(i,a=!1){o7=!0,_4=a,i(H),h6(),a&&c0.length>0&&queueMicrotask(OV)}H.batch=yV;function h6(){if(g4&&(xV(),g4=!1),h3&&(AV(),h3=!1),L7){if(_1(Z,X3,B1),_1(Z,"top",Y1),_1(Z,N0,e1),_1(Z,I0,B),_1(h,X3,B1),_1(h,"top",Y1),_1(h,N0,e1),_1(h,I0,B),_1(s,N0,p5),_1(s,I0,N5),m.width=X1(p5*S1),m.height=X1(N5*S1),z.forEach(({_el:i,_show:a,_size:A,_pos:d,side:v})=>{if(i!=null)if(a){let u=v===3||v===0?A:0,S=v%2==1;_1(i,S?"left":"top",d-u),_1(i,S?"width":"height",A),_1(i,S?"top":"left",S?Y1:B1),_1(i,S?"height":"width",S?B:e1),h9(i,d3)}else k2(i,d3)}),t7=w3=w4=k4=T4=P4=B4=R4=b4=null,S2=1,h0(!0),B1!=S3||Y1!=I5||e1!=e5||B!=j5){b3(!1);let i=e1/e5,a=B/j5;if(p2&&!W5&&I.left>=0){I.left*=i,I.top*=a,T3&&d5(T3,X1(I.left),0,e1,B),P3&&d5(P3,0,X1(I.top),e1,B);for(let A=0;A<F2.length;A++){let d=F2[A];d!=null&&(O3[A]*=i,y3[A]*=a,d5(d,W2(O3[A]),W2(y3[A]),e1,B))}}if($1.show&&!e7&&$1.left>=0&&$1.width>0){$1.left*=i,$1.width*=i,$1.top*=a,$1.height*=a;for(let A in U4)_1($3,A,$1[A])}S3=B1,I5=Y1,e5=e1,j5=B}r2("setSize"),L7=!1}p5>0&&N5>0&&(l.clearRect(0,0,m.width,m.height),r2("drawClear"),L1.forEach(i=>i()),r2("draw")),$1.show&&e7&&(a7($1),e7=!1),p2&&W5&&(Q5(null,!0,!1),W5=!1),o1.show&&o1.live&&$2&&(j4(),$2=!1),o||(o=!0,H.status=1,r2("ready")),u0=!1,o7=!1}H.redraw=(i,a)=>{h3=a||!1,i!==!1?w5($,k.min,k.max):k3()};function D4(i,a){let A=b[i];if(A.from==null){if(o2==0){let d=A.range(H,a.min,a.max,i);a.min=d[0],a.max=d[1]}if(a.min>a.max){let d=a.min;a.min=a.max,a.max=d}if(o2>1&&a.min!=null&&a.max!=null&&a.max-a.min<1e-16)return;i==$&&A.distr==2&&o2>0&&(a.min=H5(a.min,L[0]),a.max=H5(a.max,L[0]),a.min==a.max&&a.max++),G[i]=a,g4=!0,k3()}}H.setScale=D4;let N4,I4,T3,P3,f6,g6,B3,R3,O6,y6,R1,I1,y5=!1,a2=I.drag,L2=a2.x,e2=a2.y;p2&&(I.x&&(N4=j2(_L,h)),I.y&&(I4=j2(DL,h)),k.ori==0?(T3=N4,P3=I4):(T3=I4,P3=N4),R1=I.left,I1=I.top);let $1=H.select=K1({show:!0,over:!0,left:0,width:0,top:0,height:0},V.select),$3=$1.show?j2(EL,$1.over?h:Z):null;function a7(i,a){if($1.show){for(let A in i)$1[A]=i[A],A in U4&&_1($3,A,i[A]);a!==!1&&r2("setSelect")}}H.setSelect=a7;function wV(i){if(y[i].show)q1&&h9(W1[i],d3);else if(q1&&k2(W1[i],d3),p2){let A=g3?F2[0]:F2[i];A!=null&&d5(A,-10,-10,e1,B)}}function w5(i,a,A){D4(i,{min:a,max:A})}function t5(i,a,A,d){a.focus!=null&&BV(i),a.show!=null&&y.forEach((v,u)=>{u>0&&(i==u||i==null)&&(v.show=a.show,wV(u),e==2?(w5(v.facets[0].scale,null,null),w5(v.facets[1].scale,null,null)):w5(v.scale,null,null),k3())}),A!==!1&&r2("setSeries",i,a),d&&f0("setSeries",H,i,a)}H.setSeries=t5;function bV(i,a){K1(t1[i],a)}function kV(i,a){i.fill=l1(i.fill||null),i.dir=u1(i.dir,-1),a=a??t1.length,t1.splice(a,0,i)}function TV(i){i==null?t1.length=0:t1.splice(i,1)}H.addBand=kV,H.setBand=bV,H.delBand=TV;function PV(i,a){y[i].alpha=a,p2&&F2[i]!=null&&(F2[i].style.opacity=a),q1&&W1[i]&&(W1[i].style.opacity=a)}let s5,b5,z5,F3={focus:!0};function BV(i){if(i!=z5){let a=i==null,A=r5.alpha!=1;y.forEach((d,v)=>{if(e==1||v>0){let u=a||v==0||v==i;d._focus=a?null:u,A&&PV(v,u?1:r5.alpha)}}),z5=i,A&&k3()}}q1&&f3&&s2(MC,h1,i=>{I._lock||(U5(i),z5!=null&&t5(null,F3,!0,Q1.setSeries))});function M5(i,a,A){let d=b[a];A&&(i=i/S1-(d.ori==1?Y1:B1));let v=e1;d.ori==1&&(v=B,i=v-i),d.dir==-1&&(i=v-i);let u=d._min,S=d._max,f=i/v,O=u+(S-u)*f,T=d.distr;return T==3?H0(10,O):T==4?Le(O,d.asinh):T==100?d.bwd(O):O}function RV(i,a){let A=M5(i,$,a);return H5(A,L[0],H2,V2)}H.valToIdx=i=>H5(i,L[0]),H.posToIdx=RV,H.posToVal=M5,H.valToPos=(i,a,A)=>b[a].ori==0?r(i,b[a],A?Z2:e1,A?O2:0):t(i,b[a],A?Q2:B,A?R2:0),H.setCursor=(i,a,A)=>{R1=i.left,I1=i.top,Q5(null,a,A)};function w6(i,a){_1($3,X3,$1.left=i),_1($3,N0,$1.width=a)}function b6(i,a){_1($3,"top",$1.top=i),_1($3,I0,$1.height=a)}let Z0=k.ori==0?w6:b6,S0=k.ori==1?w6:b6;function $V(){if(q1&&o1.live)for(let i=e==2?1:0;i<y.length;i++){if(i==0&&B2)continue;let a=o1.values[i],A=0;for(let d in a)L5[i][A++].firstChild.nodeValue=a[d]}}function j4(i,a){if(i!=null&&(i.idxs?i.idxs.forEach((A,d)=>{y1[d]=A}):Me(i.idx)||y1.fill(i.idx),o1.idx=y1[0]),q1&&o1.live){for(let A=0;A<y.length;A++)(A>0||e==1&&!B2)&&FV(A,y1[A]);$V()}$2=!1,a!==!1&&r2("setLegend")}H.setLegend=j4;function FV(i,a){let A=y[i],d=i==0&&r1==2?K2:L[i],v;B2?v=A.values(H,i,a)??g5:(v=A.value(H,a==null?null:d[a],i,a),v=v==null?g5:{_:v}),o1.values[i]=v}function Q5(i,a,A){O6=R1,y6=I1,[R1,I1]=I.move(H,R1,I1),I.left=R1,I.top=I1,p2&&(T3&&d5(T3,X1(R1),0,e1,B),P3&&d5(P3,0,X1(I1),e1,B));let d,v=H2>V2;s5=k1,b5=null;let u=k.ori==0?e1:B,S=k.ori==1?e1:B;if(R1<0||o2==0||v){d=I.idx=null;for(let f=0;f<y.length;f++){let O=F2[f];O!=null&&d5(O,-10,-10,e1,B)}f3&&t5(null,F3,!0,i==null&&Q1.setSeries),o1.live&&(y1.fill(d),$2=!0)}else{let f,O,T;e==1&&(f=k.ori==0?R1:I1,O=M5(f,$),d=I.idx=H5(O,L[0],H2,V2),T=N(L[0][d],k,u,0));let P=-10,R=-10,X=0,c1=0,v1=!0,n1="",q="";for(let j=e==2?1:0;j<y.length;j++){let F1=y[j],U1=y1[j],t2=U1==null?null:e==1?L[j][U1]:L[j][1][U1],w1=I.dataIdx(H,j,d,O),G1=w1==null?null:e==1?L[j][w1]:L[j][1][w1];if($2=$2||G1!=t2||w1!=U1,y1[j]=w1,j>0&&F1.show){let y2=w1==null?-10:w1==d?T:N(e==1?L[0][w1]:L[j][0][w1],k,u,0),m2=G1==null?-10:Y(G1,e==1?b[F1.scale]:b[F1.facets[1].scale],S,0);if(f3&&G1!=null){let E2=k.ori==1?R1:I1,q2=J1(r5.dist(H,j,w1,m2,E2));if(q2<s5){let i5=r5.bias;if(i5!=0){let w2=M5(E2,F1.scale),_2=G1>=0?1:-1,Y2=w2>=0?1:-1;Y2==_2&&(Y2==1?i5==1?G1>=w2:G1<=w2:i5==1?G1<=w2:G1>=w2)&&(s5=q2,b5=j)}else s5=q2,b5=j}}if($2||g3){let E2,q2;k.ori==0?(E2=y2,q2=m2):(E2=m2,q2=y2);let i5,w2,_2,Y2,o5,v2,b2=!0,K5=d2.bbox;if(K5!=null){b2=!1;let x2=K5(H,j);_2=x2.left,Y2=x2.top,i5=x2.width,w2=x2.height}else _2=E2,Y2=q2,i5=w2=d2.size(H,j);if(v2=d2.fill(H,j),o5=d2.stroke(H,j),g3)j==b5&&s5<=r5.prox&&(P=_2,R=Y2,X=i5,c1=w2,v1=b2,n1=v2,q=o5);else{let x2=F2[j];x2!=null&&(O3[j]=_2,y3[j]=Y2,lC(x2,i5,w2,b2),AC(x2,v2,o5),d5(x2,W2(_2),W2(Y2),e1,B))}}}}if(g3){let j=r5.prox,F1=z5==null?s5<=j:s5>j||b5!=z5;if($2||F1){let U1=F2[0];U1!=null&&(O3[0]=P,y3[0]=R,lC(U1,X,c1,v1),AC(U1,n1,q),d5(U1,W2(P),W2(R),e1,B))}}}if($1.show&&y5)if(i!=null){let[f,O]=Q1.scales,[T,P]=Q1.match,[R,X]=i.cursor.sync.scales,c1=i.cursor.drag;if(L2=c1._x,e2=c1._y,L2||e2){let{left:v1,top:n1,width:q,height:j}=i.select,F1=i.scales[R].ori,U1=i.posToVal,t2,w1,G1,y2,m2,E2=f!=null&&T(f,R),q2=O!=null&&P(O,X);E2&&L2?(F1==0?(t2=v1,w1=q):(t2=n1,w1=j),G1=b[f],y2=N(U1(t2,R),G1,u,0),m2=N(U1(t2+w1,R),G1,u,0),Z0(V5(y2,m2),J1(m2-y2))):Z0(0,u),q2&&e2?(F1==1?(t2=v1,w1=q):(t2=n1,w1=j),G1=b[O],y2=Y(U1(t2,X),G1,S,0),m2=Y(U1(t2+w1,X),G1,S,0),S0(V5(y2,m2),J1(m2-y2))):S0(0,S)}else G4()}else{let f=J1(O6-f6),O=J1(y6-g6);if(k.ori==1){let X=f;f=O,O=X}L2=a2.x&&f>=a2.dist,e2=a2.y&&O>=a2.dist;let T=a2.uni;T!=null?L2&&e2&&(L2=f>=T,e2=O>=T,!L2&&!e2&&(O>f?e2=!0:L2=!0)):a2.x&&a2.y&&(L2||e2)&&(L2=e2=!0);let P,R;L2&&(k.ori==0?(P=B3,R=R1):(P=R3,R=I1),Z0(V5(P,R),J1(R-P)),e2||S0(0,S)),e2&&(k.ori==1?(P=B3,R=R1):(P=R3,R=I1),S0(V5(P,R),J1(R-P)),L2||Z0(0,u)),!L2&&!e2&&(Z0(0,0),S0(0,0))}if(a2._x=L2,a2._y=e2,i==null){if(A){if(N6!=null){let[f,O]=Q1.scales;Q1.values[0]=f!=null?M5(k.ori==0?R1:I1,f):null,Q1.values[1]=O!=null?M5(k.ori==1?R1:I1,O):null}f0(s9,H,R1,I1,e1,B,d)}if(f3){let f=A&&Q1.setSeries,O=r5.prox;z5==null?s5<=O&&t5(b5,F3,!0,f):s5>O?t5(null,F3,!0,f):b5!=z5&&t5(b5,F3,!0,f)}}$2&&(o1.idx=d,j4()),a!==!1&&r2("setCursor")}let k5=null;Object.defineProperty(H,"rect",{get(){return k5==null&&h0(!1),k5}});function h0(i=!1){i?k5=null:(k5=h.getBoundingClientRect(),r2("syncRect",k5))}function k6(i,a,A,d,v,u,S){I._lock||y5&&i!=null&&i.movementX==0&&i.movementY==0||(W4(i,a,A,d,v,u,S,!1,i!=null),i!=null?Q5(null,!0,!0):Q5(a,!0,!1))}function W4(i,a,A,d,v,u,S,f,O){if(k5==null&&h0(!1),U5(i),i!=null)A=i.clientX-k5.left,d=i.clientY-k5.top;else{if(A<0||d<0){R1=-10,I1=-10;return}let[T,P]=Q1.scales,R=a.cursor.sync,[X,c1]=R.values,[v1,n1]=R.scales,[q,j]=Q1.match,F1=a.axes[0].side%2==1,U1=k.ori==0?e1:B,t2=k.ori==1?e1:B,w1=F1?u:v,G1=F1?v:u,y2=F1?d:A,m2=F1?A:d;if(v1!=null?A=q(T,v1)?M(X,b[T],U1,0):-10:A=U1*(y2/w1),n1!=null?d=j(P,n1)?M(c1,b[P],t2,0):-10:d=t2*(m2/G1),k.ori==1){let E2=A;A=d,d=E2}}O&&(a==null||a.cursor.event.type==s9)&&((A<=1||A>=e1-1)&&(A=n3(A,e1)),(d<=1||d>=B-1)&&(d=n3(d,B))),f?(f6=A,g6=d,[B3,R3]=I.move(H,A,d)):(R1=A,I1=d)}let U4={width:0,height:0,left:0,top:0};function G4(){a7(U4,!1)}let T6,P6,B6,R6;function $6(i,a,A,d,v,u,S){y5=!0,L2=e2=a2._x=a2._y=!1,W4(i,a,A,d,v,u,S,!0,!1),i!=null&&(s2(m9,Z9,F6,!1),f0(rC,H,B3,R3,e1,B,null));let{left:f,top:O,width:T,height:P}=$1;T6=f,P6=O,B6=T,R6=P}function F6(i,a,A,d,v,u,S){y5=a2._x=a2._y=!1,W4(i,a,A,d,v,u,S,!1,!0);let{left:f,top:O,width:T,height:P}=$1,R=T>0||P>0,X=T6!=f||P6!=O||B6!=T||R6!=P;if(R&&X&&a7($1),a2.setScale&&R&&X){let c1=f,v1=T,n1=O,q=P;if(k.ori==1&&(c1=O,v1=P,n1=f,q=T),L2&&w5($,M5(c1,$),M5(c1+v1,$)),e2)for(let j in b){let F1=b[j];j!=$&&F1.from==null&&F1.min!=k1&&w5(j,M5(n1+q,j),M5(n1,j))}G4()}else I.lock&&(I._lock=!I._lock,Q5(a,!0,i!=null));i!=null&&(Z3(m9,Z9),f0(m9,H,R1,I1,e1,B,null))}function EV(i,a,A,d,v,u,S){if(I._lock)return;U5(i);let f=y5;if(y5){let O=!0,T=!0,P=10,R,X;k.ori==0?(R=L2,X=e2):(R=e2,X=L2),R&&X&&(O=R1<=P||R1>=e1-P,T=I1<=P||I1>=B-P),R&&O&&(R1=R1<B3?0:e1),X&&T&&(I1=I1<R3?0:B),Q5(null,!0,!0),y5=!1}R1=-10,I1=-10,y1.fill(null),Q5(null,!0,!0),f&&(y5=f)}function E6(i,a,A,d,v,u,S){I._lock||(U5(i),y4(),G4(),i!=null&&f0(iC,H,R1,I1,e1,B,null))}function _6(){z.forEach(Sr),O4(H.width,H.height,!0)}l3(z7,C0,_6);let E3={};E3.mousedown=$6,E3.mousemove=k6,E3.mouseup=F6,E3.dblclick=E6,E3.setSeries=(i,a,A,d)=>{let v=Q1.match[2];A=v(H,a,A),A!=-1&&t5(A,d,!0,!1)},p2&&(s2(rC,h,$6),s2(s9,h,k6),s2(tC,h,i=>{U5(i),h0(!1)}),s2(MC,h,EV),s2(iC,h,E6),b9.add(H),H.syncRect=h0);let n7=H.hooks=V.hooks||{};function r2(i,a,A){_4?c0.push([i,a,A]):i in n7&&n7[i].forEach(d=>{d.call(null,H,a,A)})}(V.plugins||[]).forEach(i=>{for(let a in i.hooks)n7[a]=(n7[a]||[]).concat(i.hooks[a])});let D6=(i,a,A)=>A,Q1=K1({key:null,setSeries:!1,filters:{pub:xC,sub:xC},scales:[$,y[1]?y[1].scale:null],match:[uC,uC,D6],values:[null,null]},I.sync);Q1.match.length==2&&Q1.match.push(D6),I.sync=Q1;let N6=Q1.key,z4=sH(N6);function f0(i,a,A,d,v,u,S){Q1.filters.pub(i,a,A,d,v,u,S)&&z4.pub(i,a,A,d,v,u,S)}z4.sub(H);function _V(i,a,A,d,v,u,S){Q1.filters.sub(i,a,A,d,v,u,S)&&E3[i](null,a,A,d,v,u,S)}H.pub=_V;function DV(){z4.unsub(H),b9.delete(H),D5.clear(),f9(z7,C0,_6),n.remove(),h1?.remove(),r2("destroy")}H.destroy=DV;function Q4(){r2("init",V,L),m6(L||V.data,!1),G[$]?D4($,G[$]):y4(),e7=$1.show&&($1.width>0||$1.height>0),W5=$2=!0,O4(V.width,V.height)}return y.forEach(p6),z.forEach(vV),C?C instanceof HTMLElement?(C.appendChild(n),Q4()):C(H,Q4):Q4(),H}j1.assign=K1;j1.fmtNum=F9;j1.rangeNum=Q7;j1.rangeLog=Y7;j1.rangeAsinh=R9;j1.orient=s3;j1.pxRatio=S1;j1.join=le;j1.fmtDate=_9,j1.tzDate=fe;j1.sync=sH;{j1.addGap=Mr,j1.clipGaps=C4;let V=j1.paths={points:ZH};V.linear=hH,V.stepped=ar,V.bars=nr,V.spline=dr}var yH='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}';var i0=[a1,m7(yH),Q`
    #plot { position: relative; height: var(--chart-height, 260px); color: var(--muted); }
    /* Out of the flow, so that the canvas never keeps the card from getting narrower. */
    .uplot { position: absolute; font-family: inherit; }
    .legend { gap: 2px 16px; min-height: 20px; font-size: 13px; font-variant-numeric: tabular-nums; }
    .legend span { display: inline-flex; align-items: center; gap: 6px; }
    i { width: 18px; border-top: 2px solid; }
  `],Z5=class extends M1{constructor(){super(...arguments);this.data=[[]];this.look="";this.resizing=new ResizeObserver(()=>this.plot?.setSize(this.size))}connectedCallback(){super.connectedCallback(),this.resizing.observe(this),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect(),this.plot?.destroy(),this.plot=void 0}updated(){let{themes:C,locale:H}=this.hass,e=JSON.stringify([C.darkMode,H,this.optionInputs()]);if(this.isConnected)if(!this.plot||e!==this.look){let r=n9(this.hass),t={...this.size,padding:[10,24,0,0],legend:{show:!1},...r&&{tzDate:M=>j1.tzDate(new Date(M*1e3),r)},...this.options()};this.look=e,this.plot?.destroy(),this.plot=new j1(t,this.data,this.box)}else this.plot.data!==this.data&&this.plot.setData(this.data)}colour(C){return getComputedStyle(this.renderRoot.querySelector(C)??this).color}axes(C,H){let e={stroke:()=>this.colour("#plot"),font:`12px ${getComputedStyle(this).fontFamily}`,grid:{stroke:"rgb(128 128 128 / 20%)",width:1},ticks:{show:!1}},r=M=>`${I2(this.hass,M,3)} ${H??""}`,t=62+6*Math.max(0,(H?.length??0)-2);return[{...e,size:28,...C},{...e,size:t,values:(M,o)=>o.map(r)}]}get size(){return{width:Math.max(this.box.clientWidth,100),height:this.box.clientHeight||200}}};g([A5("#plot")],Z5.prototype,"box",2);var x={cardName:{en:"Panel Instruments program",ja:"Panel Instruments プログラム"},cardDescription:{en:"Follow, run and edit a controller's firings.",ja:"コントローラの焼成を監視・運転・編集します。"},controller:{en:"Controller",ja:"コントローラ"},title:{en:"Title",ja:"タイトル"},hideEditor:{en:"Hide the editor",ja:"エディターを表示しない"},hideFirings:{en:"Hide past firings",ja:"焼成履歴を表示しない"},chooseController:{en:"Choose a program controller in this card's settings.",ja:"カードの設定でプログラムコントローラを選んでください。"},silent:{en:"Not answering",ja:"応答なし"},unknown:{en:"Unknown",ja:"不明"},temperature:{en:"Temperature",ja:"現在温度"},setpoint:{en:"Setpoint",ja:"設定温度"},rate:{en:"Rate",ja:"速度"},step:{en:"Step",ja:"ステップ"},left:{en:"{time} left",ja:"残り{time}"},finish:{en:"Finishes",ja:"終了予定"},pattern:{en:"Pattern",ja:"パターン"},patternNumber:{en:"Pattern {number}",ja:"パターン {number}"},name:{en:"Name",ja:"名前"},unnamed:{en:"Not in the library",ja:"ライブラリに未登録"},peak:{en:"Peak",ja:"最高温度"},length:{en:"Length",ja:"所要時間"},endless:{en:"Until it is stopped",ja:"停止するまで"},emptyPattern:{en:"This pattern has no steps.",ja:"このパターンにはステップがありません。"},askRun:{en:"Run pattern {number}?",ja:"パターン {number} を運転しますか？"},askAdvance:{en:"Skip the rest of step {step}?",ja:"ステップ {step} の残りを飛ばしますか？"},advanceBody:{en:"The program goes on with the next step at once. This can't be undone.",ja:"すぐに次のステップへ進みます。元には戻せません。"},advanceEnds:{en:"This is the last step, so the firing ends at once. This can't be undone.",ja:"最後のステップのため、すぐに焼成が終了します。元には戻せません。"},atTheEarliest:{en:"at the earliest",ja:"最短の場合"},lot:{en:"Lot",ja:"ロット"},operator:{en:"Operator",ja:"作業者"},note:{en:"Note",ja:"メモ"},labels:{en:"Lot and operator",ja:"ロットと作業者"},saveLabels:{en:"Save",ja:"保存"},search:{en:"Search by lot, operator, name or note",ja:"ロット・作業者・名前・メモで検索"},nothingFound:{en:"No firing matches.",ja:"該当する焼成はありません。"},sheet:{en:"Print sheet",ja:"焼成記録票"},askBand:{en:"A soak counts as in band within ± ({unit})",ja:"保持中の許容幅 ±（{unit}）"},open:{en:"Open",ja:"開く"},compare:{en:"Compare with",ja:"比較する焼成"},output:{en:"Output",ja:"出力"},comparison:{en:"Two firings' temperatures and outputs",ja:"2つの焼成の温度と出力"},zoomHint:{en:"Double-tap or drag to zoom",ja:"ダブルタップかドラッグで拡大"},ofPattern:{en:"{name} of pattern {number}",ja:"パターン {number} の{name}"},change:{en:"Change",ja:"変更"},changesRunning:{en:"This changes the firing now, and the stored pattern for later firings too.",ja:"運転中の焼成にすぐ反映され、保存されたパターンも変わります。"},changesStored:{en:"This changes the stored pattern.",ja:"保存されたパターンが変わります。"},rename:{en:"Rename",ja:"名前を変更"},renameNamed:{en:"Rename {name}",ja:"「{name}」の名前を変更"},saving:{en:"Saving…",ja:"保存しています…"},askColumns:{en:"What is in each column?",ja:"それぞれの列は何ですか？"},column:{en:"Column {number}",ja:"{number} 列目"},unused:{en:"Not used",ja:"使わない"},zoomOut:{en:"Show all",ja:"全体を表示"},askStop:{en:"Stop the firing?",ja:"焼成を停止しますか？"},stopBody:{en:"The controller goes to standby. The firing can't be resumed from here.",ja:"コントローラは待機状態になります。この位置から再開することはできません。"},planned:{en:"Planned",ja:"計画"},actual:{en:"Actual",ja:"実測"},original:{en:"Plan at the start",ja:"開始時の計画"},chart:{en:"Temperature over time, from {low} to {high}",ja:"温度の推移（{low}～{high}）"},editor:{en:"Schedule editor",ja:"スケジュールの編集"},loadFrom:{en:"Load from",ja:"読み込み元"},library:{en:"Library",ja:"ライブラリ"},file:{en:"File",ja:"ファイル"},clipboard:{en:"Clipboard",ja:"クリップボード"},load:{en:"Load",ja:"読み込む"},delete:{en:"Delete",ja:"削除"},deleteNamed:{en:"Delete {name}",ja:"{name} を削除"},askDelete:{en:"Delete from the library?",ja:"ライブラリから削除しますか？"},emptyLibrary:{en:"The library is empty. Save a schedule to see it here.",ja:"ライブラリは空です。スケジュールを保存すると、ここに表示されます。"},stepCount:{en:"Steps: {count}",ja:"{count} ステップ"},pasteTitle:{en:"Paste a schedule",ja:"スケジュールを貼り付け"},pasteHere:{en:"Rows from a spreadsheet with their headings, or a file's text",ja:"表計算ソフトの見出し付きの行、またはファイルの内容"},askUnit:{en:"Which unit is it in?",ja:"温度の単位はどちらですか？"},unitBody:{en:"This schedule doesn't say.",ja:"このスケジュールには単位が書かれていません。"},askDiscard:{en:"Replace your edit?",ja:"編集中の内容を置き換えますか？"},discardBody:{en:"It has not been saved or written.",ja:"編集中の内容は、保存も書き込みもされていません。"},replace:{en:"Replace",ja:"置き換える"},unit:{en:"Unit",ja:"単位"},target:{en:"Target",ja:"目標"},by:{en:"By",ja:"指定"},time:{en:"Time",ja:"時間"},forEver:{en:"For ever",ja:"無期限"},timeOrRate:{en:"Time or rate",ja:"時間・速度"},timeExample:{en:"h:mm",ja:"時:分"},wait:{en:"Wait",ja:"待ち"},waitHelp:{en:"Wait: the next step begins only when the temperature has caught up.",ja:"待ち：温度が追いつくまで、次のステップへ進みません。"},worksOutAs:{en:"Equals",ja:"換算"},ofStep:{en:"{what}, step {step}",ja:"ステップ {step} の{what}"},addStep:{en:"Add a step",ja:"ステップを追加"},insertStep:{en:"Insert a step before step {step}",ja:"ステップ {step} の前に挿入"},removeStep:{en:"Remove step {step}",ja:"ステップ {step} を削除"},arrange:{en:"Insert or remove",ja:"挿入・削除"},more:{en:"More settings",ja:"その他の設定"},start:{en:"Starts from",ja:"開始温度"},waitBand:{en:"Wait band",ja:"ウエイト値"},repeat:{en:"Repeats",ja:"繰り返し回数"},link:{en:"Go on with the next pattern",ja:"次のパターンへ続ける"},pidBlock:{en:"PID block",ja:"PIDブロック"},save:{en:"Save to library",ja:"ライブラリに保存"},saved:{en:"Saved as “{name}”.",ja:"「{name}」として保存しました。"},askOverwrite:{en:"Replace the schedule of this name?",ja:"同じ名前のスケジュールを置き換えますか？"},export:{en:"Export",ja:"エクスポート"},writeTo:{en:"Write to",ja:"書き込み先"},spill:{en:"Use the following patterns too",ja:"後続のパターンも使う"},review:{en:"Review and write",ja:"確認して書き込む"},comparing:{en:"Reading the controller…",ja:"コントローラを読み取っています…"},askWrite:{en:"Write to pattern {number}?",ja:"パターン {number} に書き込みますか？"},write:{en:"Write",ja:"書き込む"},writing:{en:"Writing to the controller…",ja:"コントローラに書き込んでいます…"},written:{en:"Written to pattern {number}.",ja:"パターン {number} に書き込みました。"},noDifferences:{en:"Pattern {number} already holds this schedule.",ja:"パターン {number} は、すでにこのスケジュールと同じです。"},differences:{en:"Differences",ja:"変更点"},rounded:{en:"Rounded to fit the controller",ja:"コントローラに合わせて丸めた値"},on:{en:"On",ja:"オン"},off:{en:"Off",ja:"オフ"},changeRunning:{en:"Change the firing that is running",ja:"運転中の焼成を変更する"},pastFirings:{en:"Past firings",ja:"焼成履歴"},noFirings:{en:"No firing has been logged yet.",ja:"焼成の記録はまだありません。"},showMore:{en:"Show more",ja:"さらに表示"},downloadCsv:{en:"Download CSV",ja:"CSVをダウンロード"}},z0={standby:{en:"Standby",ja:"待機中"},running:{en:"Running",ja:"運転中"},hold:{en:"On hold",ja:"ホールド中"},wait:{en:"Waiting",ja:"ウエイト中"},ended:{en:"Ended",ja:"終了"}},G9={run:{en:"Run",ja:"運転"},hold:{en:"Hold",ja:"ホールド"},resume:{en:"Resume",ja:"再開"},advance:{en:"Advance",ja:"アドバンス"},stop:{en:"Stop",ja:"停止"}},z9={running:z0.running,finished:{en:"Finished",ja:"完了"},stopped:{en:"Stopped",ja:"停止"},interrupted:{en:"Interrupted",ja:"中断"},unknown:{en:"End not seen",ja:"終了未確認"}},e4={hold:z0.hold,wait:z0.wait,gap:{en:"Not monitored",ja:"監視なし"},alarm:{en:"Alarm",ja:"警報"},edit:{en:"Pattern changed",ja:"パターン変更"},advance:{en:"Advanced",ja:"アドバンス"},interruption:z9.interrupted},wH={setpoint:x.target,time:x.time,wait:x.wait,pid_block:x.pidBlock,wait_band:x.waitBand,repeat:x.repeat,link:x.link};var r4="—";function C2(V,L,C,H=1){return L===null?r4:`${I2(V,L,H)} ${C??""}`}function t4(V,L,C=!1){if(L===null)return s1(V.language,x.endless);let H=M2(V,L);return C?`${H} (${s1(V.language,x.atTheEarliest)})`:H}function M4(V,L){return["lot","operator"].map(C=>p`<label>${s1(V.language,x[C])}<input
      type="text" name=${C} maxlength="64" value=${L?.[C]??""} /></label>`)}function o0(V,L,C){return p`<div>
    <dt>${V}</dt>
    <dd>${L}${C?p`<small>${C}</small>`:""}</dd>
  </div>`}function a0(V,...L){return L.includes(V?.translation_key??"")}var l2=Q`
  .stack { display: flex; flex-direction: column; gap: 12px; }
  .facts { display: flex; flex-wrap: wrap; gap: 12px 32px; margin: 0; }
  .facts dt, .facts small { display: block; color: var(--muted); font-size: 13px; }
  .facts dd { margin: 0; font-size: 20px; line-height: 28px; font-variant-numeric: tabular-nums; }
  .facts small { line-height: 18px; }
  label.check { flex-direction: row; align-items: center; gap: 6px; min-height: 36px; font-size: 14px; }
  input[type="checkbox"] { width: 18px; height: 18px; }
  summary { padding: 8px 0; font-weight: 500; cursor: pointer; }
  ul.plain { padding: 0; list-style: none; }
`;var fr=["original","planned","actual"],gr={original:[2,4],planned:[7,5],actual:[]},bH=86400,Or=30,K9=[1,5,15,30,60,300,600,900,1800].concat([1,2,3,4,6,12].map(V=>V*3600)).concat([1,2,5,10,20,50,100,1e3].map(V=>V*bH));function i4(V,L){let C=Number.NEGATIVE_INFINITY;return[V.map(e=>(C=Math.max(e,C+.001),C)),L]}function Q9(V,[L,C]=[[],[]]){return i4([...L,...V.map(([H])=>H)],[...C,...V.map(([,H])=>H)])}function q9(V,L){let C=Math.round(V),H=[Math.floor(C/60)%60,...L?[C%60]:[]];return[Math.floor(C/3600),...H.map(e=>String(e).padStart(2,"0"))].join(":")}var S5=class extends Z5{constructor(){super(...arguments);this.curve=[];this.unit=null;this.pointed=null;this.lines=[]}willUpdate(C){if(this.hasUpdated&&!C.has("firing")&&!C.has("curve"))return;C.has("firing")&&C.get("firing")?.id!==this.firing?.id&&(this.zoom=void 0);let H=this.tables();this.lines=fr.filter(e=>H[e]),this.data=j1.join(this.lines.map(e=>H[e]))}render(){let[C,...H]=this.data,e=H.flat().filter(n=>typeof n=="number"),[r,t]=[Math.min,Math.max].map(n=>C2(this.hass,e.length?n(...e):null,this.unit)),M=C[this.pointed??-1],o=new Set(this.firing?.spans.map(n=>n.kind));return p`
      <div id="plot" role="img" aria-label=${this.say(x.chart,{low:r,high:t})}></div>
      <div class="row legend ${this.firing?"":"lone"}">
        ${this.lines.map((n,m)=>{let l=H[m]?.[this.pointed??-1];return p`<span>
            <i class=${n}></i>${this.say(x[n])}
            ${typeof l=="number"?p`<b>${C2(this.hass,l,this.unit)}</b>`:c}
          </span>`})}
        ${[...o].map(n=>p`<span><i class="span ${n}"></i>${this.say(e4[n])}</span>`)}
        ${M===void 0?c:p`<span class="muted">${this.timeLabel(M,1)}</span>`}
        ${this.firing?this.renderZoom():c}
      </div>
    `}renderZoom(){return this.zoom?p`<button class="plain zoom" @click=${()=>{this.zoom=void 0}}>${this.say(x.zoomOut)}</button>`:p`<span class="muted zoom">${this.say(x.zoomHint)}</span>`}zoomTo(C,H,e){let r=[Math.max(H,0),Math.min(e,C.over.clientWidth)],[t,M]=r.map(o=>C.posToVal(o,"x"));this.firing&&M-t>=Or&&(this.zoom=[t,M])}tables(){let{firing:C}=this;if(!C)return{planned:Q9(this.curve)};let{time:H,planned:e,actual:r}=C.samples,t="ahead"in C;return{original:t?void 0:Q9(C.plan),planned:Q9(t?C.ahead:[],[H,e]),actual:i4(H,r)}}timeLabel(C,H){return this.firing?H>=bH?f2(this.hass,C,{month:"numeric",day:"numeric"}):f2(this.hass,C,{timeStyle:H<60?"medium":"short"}):q9(C,H<60)}optionInputs(){return[this.lines,this.unit,this.zoom]}options(){let C={space:this.firing?76:56,...!this.firing&&{incrs:K9},values:(H,e,r,t,M)=>e.map(o=>this.timeLabel(o,M))};return{cursor:{y:!1,drag:{x:!!this.firing,y:!1,setScale:!1,dist:8},points:{show:!1}},scales:{x:{time:!!this.firing,...this.zoom&&{range:this.zoom}}},axes:this.axes(C,this.unit),series:[{},...this.lines.map(H=>({stroke:()=>this.colour(`i.${H}`),width:H==="original"?1.5:2,dash:this.firing?gr[H].map(e=>e*devicePixelRatio):[],points:{show:!1}}))],hooks:{drawAxes:[H=>this.shadeSpans(H)],setSelect:[H=>this.zoomTo(H,H.select.left,H.select.left+H.select.width)],ready:[H=>H.over.addEventListener("dblclick",({offsetX:e})=>{let r=H.over.clientWidth/6;this.zoomTo(H,e-r,e+r)})],setCursor:[H=>{this.pointed=H.cursor.idx??null}]}}}shadeSpans(C){let{ctx:H,bbox:e}=C,r=t=>Math.min(Math.max(C.valToPos(t,"x",!0),e.left),e.left+e.width);H.save(),H.globalAlpha=.2;for(let{kind:t,start:M,end:o}of this.firing?.spans??[]){let n=o??this.firing?.samples.time.at(-1)??M;H.fillStyle=this.colour(`i.${t}`),H.fillRect(r(M),e.top,Math.max(r(n)-r(M),3),e.height)}H.restore()}};S5.styles=[i0,Q`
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
    `],g([H1({attribute:!1})],S5.prototype,"curve",2),g([H1({attribute:!1})],S5.prototype,"firing",2),g([H1({attribute:!1})],S5.prototype,"unit",2),g([D()],S5.prototype,"pointed",2),g([D()],S5.prototype,"zoom",2);J("panel-instruments-chart",S5);var yr={run:M9,hold:f8,resume:M9,advance:y8,stop:w8},wr={run:"primary",resume:"primary",stop:"danger"},_5=class extends M1{constructor(){super(...arguments);this.busy=0}render(){let{commands:C,selectable:H,pattern:e}=this.status,r=this.choosing??e;return p`<div class="stack">
      <div class="row" aria-busy=${this.busy>0}>
        ${C.includes("run")?p`<select aria-label=${this.say(x.pattern)} @change=${this.choose}>
                ${H.map(t=>p`<option value=${t} .selected=${i2(t===r)}>
                    ${this.say(x.patternNumber,{number:t})}
                  </option>`)}
              </select>`:c}
        ${C.map(t=>p`<button class=${wr[t]??""} @click=${()=>this.press(t)}>
            ${Z1(yr[t])}${this.say(G9[t])}
          </button>`)}
      </div>
      ${this.failure?V1("problem",this.failure):c}
    </div>`}async choose(C){let H=Number(C.target.value);this.choosing=H;let e=this.work(()=>this.call("program/select",{pattern:H}));this.choice=e.then(r=>r?H:void 0),await e,this.choosing===H&&(this.choosing=this.choice=void 0)}async press(C){let H=C==="run"&&this.choice?await this.choice:this.status.pattern;H===void 0||this.busy&&C!=="stop"||await this.work(async()=>{let e=await this.confirm(C,H);e&&await this.call("program/command",{command:C,...e})})}async confirm(C,H){let{step:e}=this.status,r=this.say(G9[C]);if(C==="run"){let t=await this.call("program/preview",{pattern:H}),M=this.say(x.askRun,{number:t.patterns.join(" → ")}),o=p`${this.renderPreview(t)}${M4(this.hass)}
        <label>${this.say(x.note)}<input type="text" name="note" maxlength="500" /></label>`,n=await b1(this,{title:M,body:o,action:r,focusCancel:!0});return n&&{...Object.fromEntries(n),pattern:H,fingerprint:t.fingerprint}}if(C==="advance"){let t=this.say(x.askAdvance,{step:e??""}),M=this.status.firing?.is_last_step,o=this.say(M?x.advanceEnds:x.advanceBody);return await b1(this,{title:t,body:o,action:r,danger:M})&&{pattern:H,step:e}}if(C==="stop"){let[t,M]=[this.say(x.askStop),this.say(x.stopBody)];return await b1(this,{title:t,body:M,action:r,danger:!0})&&{}}return{}}renderPreview({name:C,peak:H,unit:e,seconds:r,waits:t}){if(H===null)return this.say(x.emptyPattern);let M=[[x.name,C??this.say(x.unnamed)],[x.peak,C2(this.hass,H,e)],[x.length,t4(this.hass,r,t)]];return p`<table>
      ${M.map(([o,n])=>p`<tr><th scope="row">${this.say(o)}</th><td>${n}</td></tr>`)}
    </table>`}async work(C){this.busy+=1;let H=await this.attempt(C);return this.busy-=1,H}call(C,H){return x1(this.hass,{type:C,device_id:this.deviceId,...H})}};_5.styles=[a1,l2,Q`
      @container (max-width: 480px) {
        :host { width: 100%; }
        .row > * { flex: 1 1 auto; }
        button { gap: 4px; padding: 0 8px; }
      }
    `],g([H1()],_5.prototype,"deviceId",2),g([H1({attribute:!1})],_5.prototype,"status",2),g([D()],_5.prototype,"busy",2),g([D()],_5.prototype,"choosing",2);J("panel-instruments-controls",_5);var br=150,o4=class{constructor(L,C,H){this.host=L;this.command=C;this.occasion=H;L.addController(this)}hostUpdated(){let L=this.command(),C=JSON.stringify([L,this.occasion()]);C!==this.asked&&(this.asked=C,clearTimeout(this.timer),this.timer=window.setTimeout(()=>this.check(L,C),br))}async check(L,C){let{hass:H}=this.host,e=await x1(H,L).catch(r=>D2(H,r));C===this.asked&&(typeof e=="string"?this.error=e:(this.error=void 0,this.value=e,e.curve.length&&(this.drawable=e)),this.host.requestUpdate())}};function a4(V={}){return{setpoint:String(V.setpoint??""),pace:V.hold?"hold":V.rate===void 0?"time":"rate",time:V.time?.replace(/^(\d+:\d\d):00$/,"$1")??"",rate:String(V.rate??""),wait:V.wait??!1,pid_block:V.pid_block}}function A4(V,L){return{name:V.name??"",unit:V.unit,rows:V.steps.length?V.steps.map(C=>a4(C)):[a4()],start:String(V.start??""),wait_band:String(V.wait_band??""),repeat:String(V.repeat??""),link:V.link??!1,pattern:L,spill:!1,unsaved:!1}}function Q0({name:V,unit:L,rows:C,start:H,wait_band:e,repeat:r,link:t}){let M=C.map(({setpoint:o,pace:n,wait:m,pid_block:l,...s})=>({setpoint:o,[n]:n==="hold"||s[n],wait:m,pid_block:l}));return{name:V,unit:L,steps:M,start:H,wait_band:e,repeat:r,link:t}}var Y9=new Map,X9=new Set,kH=V=>`${A1}.draft.1.${V}`;function kr(V){try{let L=JSON.parse(sessionStorage.getItem(kH(V))??"");return Q0(L),{draft:L}}catch{return{}}}function Tr(V,L){try{sessionStorage.setItem(kH(V),JSON.stringify(L))}catch{}}var n4=class{constructor(L){this.host=L;L.addController(this)}hostConnected(){X9.add(this.host),this.host.requestUpdate()}hostDisconnected(){X9.delete(this.host)}get value(){let{deviceId:L}=this.host,C=Y9.get(L)??kr(L);return Y9.set(L,C),C}update(L){Y9.set(this.host.deviceId,{...this.value,...L}),L.draft&&Tr(this.host.deviceId,L.draft);for(let C of X9)C.requestUpdate()}};var K0=class extends M1{render(){let{notes:L,patterns:C,differences:H,rounded:e}=this.review,r=e.map(({exact:t,written:M,...o})=>({...o,old:t,new:M}));return p`<div class="stack" tabindex="0" role="group" aria-label=${this.say(x.differences)}>
      ${L.length?V1("info",L.map(t=>p`<p>${t}</p>`)):c}
      ${C.map(t=>this.renderTable(this.say(x.patternNumber,{number:t}),H.filter(({pattern:M})=>M===t)))}
      ${this.renderTable(this.say(x.rounded),r)}
    </div>`}renderTable(L,C){if(!C.length)return c;let H=new Set(C.map(({step:e})=>e));return p`<section>
      <h3>${L}</h3>
      <table>
        ${[...H].map(e=>p`<tr>
            <th scope="row">${e?`${this.say(x.step)} ${e}`:this.say(x.pattern)}</th>
            <td><div>${C.filter(r=>r.step===e).map(r=>this.renderChange(r))}</div></td>
          </tr>`)}
      </table>
    </section>`}renderChange({field:L,old:C,new:H}){let e=wH[L];return p`<span class="muted">${e?this.say(e):L}</span>
      <span><span class="muted">${this.shown(L,C)} →</span> <b>${this.shown(L,H)}</b></span>`}shown(L,C){return typeof C=="boolean"?this.say(C?x.on:x.off):typeof C=="string"?C==="hold"?this.say(x.forEver):C:L==="setpoint"||L==="wait_band"?C2(this.hass,C,this.review.unit,3):String(C)}};K0.styles=[a1,l2,Q`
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
    `],g([H1({attribute:!1})],K0.prototype,"review",2);J("panel-instruments-differences",K0);var q0=(V,L)=>{let C=V._$AN;if(C===void 0)return!1;for(let H of C)H._$AO?.(L,!1),q0(H,L);return!0},d4=V=>{let L,C;do{if((L=V._$AM)===void 0)break;C=L._$AN,C.delete(V),V=L}while(C?.size===0)},TH=V=>{for(let L;L=V._$AM;V=L){let C=L._$AN;if(C===void 0)L._$AN=C=new Set;else if(C.has(V))break;C.add(V),Rr(L)}};function Pr(V){this._$AN!==void 0?(d4(this),this._$AM=V,TH(this)):this._$AM=V}function Br(V,L=!1,C=0){let H=this._$AH,e=this._$AN;if(e!==void 0&&e.size!==0)if(L)if(Array.isArray(H))for(let r=C;r<H.length;r++)q0(H[r],!1),d4(H[r]);else H!=null&&(q0(H,!1),d4(H));else q0(this,V)}var Rr=V=>{V.type==X2.CHILD&&(V._$AP??=Br,V._$AQ??=Pr)},l4=class extends N2{constructor(){super(...arguments),this._$AN=void 0}_$AT(L,C,H){super._$AT(L,C,H),TH(this),this.isConnected=L._$AU}_$AO(L,C=!0){L!==this.isConnected&&(this.isConnected=L,L?this.reconnected?.():this.disconnected?.()),C&&(q0(this,L),d4(this))}setValue(L){if(R7(this._$Ct))this._$Ct._$AI(L,this);else{let C=[...this._$Ct._$AH];C[this._$Ci]=L,this._$Ct._$AI(C,this,0)}}disconnected(){}reconnected(){}};var J9=new WeakMap,PH=J2(class extends l4{render(V){return c}update(V,[L]){let C=L!==this.G;return C&&this.rt(void 0),(C||this.lt!==this.ct)&&(this.G=L,this.ht=V.options?.host,this.rt(this.ct=V.element)),c}rt(V){if(this.G!==void 0)if(this.isConnected||(V=void 0),typeof this.G=="function"){let L=this.ht??globalThis,C=J9.get(L);C===void 0&&(C=new WeakMap,J9.set(L,C)),C.get(this.G)!==void 0&&this.G.call(this.ht,void 0),C.set(this.G,V),V!==void 0&&this.G.call(this.ht,V)}else this.G.value=V}get lt(){return typeof this.G=="function"?J9.get(this.ht??globalThis)?.get(this.G):this.G?.value}disconnected(){this.lt===this.ct&&this.rt(void 0)}reconnected(){this.rt(this.ct)}});var $r=[{en:"Rate (per hour)",ja:"速度（毎時）"},{en:"Rate (per minute)",ja:"速度（毎分）"},{en:"Target",ja:"目標温度"},{en:"Start temperature",ja:"開始温度"},...[{en:"Ramp time",ja:"昇温時間"},{en:"Hold",ja:"保持時間"},{en:"Total time",ja:"累計時間"}].flatMap(({en:V,ja:L})=>[{en:`${V} (min)`,ja:`${L}（分）`},{en:`${V} (hours)`,ja:`${L}（時間）`},{en:`${V} (hh.mm)`,ja:`${L}（時.分）`}])],Fr=6,Er=V=>V.map(L=>`"${L.replaceAll('"','""')}"`).join("	");async function BH(V,L,C){let H=(s,Z)=>s1(V.hass.language,s,Z),e=[...Array(Math.max(...L.map(s=>s.length))).keys()],r=Math.max(0,L.findIndex(s=>s.filter(Z=>/^\W?\p{N}/u.test(Z)).length>1)),t=L[r-1]?.length===e.length?L[r-1]:void 0,M=L.slice(r),o=await b1(V,{title:H(x.askColumns),body:p`<p>${C}</p>
      <table>${e.map(s=>p`<tr>
          <td>${t?.[s]}<br /><span class="muted">${M.slice(0,Fr).map(Z=>Z[s]||"–").join(" | ")}</span></td>
          <td><select name="heading" aria-label=${H(x.column,{number:s+1})}>
            <option value="">${H(x.unused)}</option>
            ${$r.map(Z=>p`<option>${H(Z)}</option>`)}
          </select></td>
        </tr>`)}</table>`,action:H(x.load)});if(!o)return;let m=o.getAll("heading").map(String).map((s,Z)=>{let h=/°\s?[CF]|[℃℉]/i.exec(t?.[Z]??"")?.[0];return s&&h?`${s} ${h}`:s});return[...L.slice(0,t?r-1:r),m,...M].map(Er).join(`
`)}var _r=2e6,Dr=["unreadable","two_columns","unclear_column","running_total"].map(V=>`schedule_${V}`);function Nr(V,L){let C=Number(L.translation_placeholders?.line);if(!C)return;let H=V.value.split(`
`).slice(0,C).join(`
`).length;V.focus(),V.setSelectionRange(V.value.lastIndexOf(`
`,H-1)+1,H)}function Ir(V){return new Promise((L,C)=>{let H=new FileReader;H.onload=()=>L(String(H.result).split(",")[1]??""),H.onerror=()=>C(H.error),H.readAsDataURL(V.slice(0,_r))})}var h5=class extends M1{constructor(){super(...arguments);this.reading=!1}willUpdate(C){let H=C.get("status");this.library&&H&&H.library_changed!==this.status.library_changed&&this.attempt(async()=>{let e=await this.listSchedules();this.library&&=e})}render(){let C=(H,e,r,t)=>p`<button aria-expanded=${t??c} @click=${()=>this.attempt(async()=>r())}>
        ${Z1(e)}${this.say(H)}
      </button>`;return p`<div class="stack">
      <div class="row sources" role="group" aria-labelledby="label">
        <span id="label" class="muted">${this.say(x.loadFrom)}</span>
        ${C(x.library,p8,()=>this.toggleLibrary(),!!this.library)}
        ${C(x.file,c8,()=>this.picker.click())}
        ${C(x.clipboard,v8,()=>this.fromClipboard())}
        ${C(x.controller,h8,()=>this.fromController())}
        <input type="file" hidden @change=${()=>this.attempt(()=>this.fromFile())} />
      </div>
      ${this.renderLibrary()}
      ${this.reading?V1("info",this.say(x.comparing)):c}
      ${this.failure?V1("problem",this.failure):c}
    </div>`}renderLibrary(){return this.library?this.library.length?p`<ul class="plain">
      ${this.library.map(C=>{let H=C.name??"",e=this.say(x.deleteNamed,{name:H}),r=this.say(x.renameNamed,{name:H});return p`<li>
          <button class="plain grow" @click=${()=>this.deliver({schedule:C,notes:[]})}>
            ${H}<small class="muted">${this.say(x.stepCount,{count:C.steps.length})}</small>
          </button>
          ${this.status.may_save?p`<button class="plain" aria-label=${r} title=${r}
                  @click=${()=>this.attempt(()=>this.renameSchedule(H))}>${Z1(G3)}</button>
                <button class="plain" aria-label=${e} title=${e}
                  @click=${()=>this.attempt(()=>this.deleteSchedule(H))}>${Z1(x8)}</button>`:c}
        </li>`})}
    </ul>`:V1("info",this.say(x.emptyLibrary)):c}async toggleLibrary(){this.library=this.library?void 0:await this.listSchedules()}async listSchedules(){let C=`${A1}.list_schedules`;return(await n2(this.hass,C,{},!0)).schedules}async deleteSchedule(C){let[H,e]=[this.say(x.askDelete),this.say(x.delete)];await b1(this,{title:H,body:C,action:e,danger:!0})&&await n2(this.hass,`${A1}.delete_schedule`,{name:C})}async renameSchedule(C){let H=await b1(this,{title:this.say(x.renameNamed,{name:C}),body:p`<label>${this.say(x.name)}<input type="text" name="name" maxlength="64" value=${C} required /></label>`,action:this.say(x.rename)});H&&await n2(this.hass,`${A1}.rename_schedule`,{name:C,new_name:H.get("name")})}async fromFile(){let C=this.picker.files?.[0];this.picker.value="",C&&await this.read(C,C.name.replace(/\.\w+$/,""))}async fromClipboard(C="",H){let e=H?V1("problem",await D2(this.hass,H)):c,r=o=>o&&H&&setTimeout(Nr,0,o,H),t=await b1(this,{title:this.say(x.pasteTitle),body:p`${e}<label>${this.say(x.pasteHere)}<textarea
        name="text" rows="8" wrap="off" required .value=${C} ${PH(r)}></textarea></label>`,action:this.say(x.load)});if(!t)return;let M=String(t.get("text"));await this.read(new Blob([M])).catch(o=>this.fromClipboard(M,o))}async read(C,H,e){let r={language:this.hass.language,file:await Ir(C)};try{let t=await x1(this.hass,{type:"program/import",...r,unit:e});t.schedule.name??=H,this.deliver(t)}catch(t){if(a0(t,"schedule_needs_unit")){let M=await this.askUnit();M&&await this.read(C,H,M)}else if(a0(t,...Dr)){let M=await x1(this.hass,{type:"program/cells",...r}),o=a0(t,"schedule_unreadable")?"":await D2(this.hass,t),n=await BH(this,M,o);if(!n)throw t;await this.read(new Blob([n]),H,e)}else throw t}}async askUnit(){return(await b1(this,{title:this.say(x.askUnit),body:p`<p>${this.say(x.unitBody)}</p>
        <div class="row" role="radiogroup" aria-label=${this.say(x.unit)}>
          ${["°C","°F"].map(H=>p`<label class="grow" style="flex-direction: row; font-size: 16px"><input type="radio" name="unit" value=${H} required />${H}</label>`)}
        </div>`,action:this.say(x.load)}))?.get("unit")}async fromController(){let C=await b1(this,{title:`${this.say(x.loadFrom)}: ${this.say(x.controller)}`,body:p`<label>${this.say(x.pattern)}<select name="pattern">
        ${this.status.patterns.map(e=>p`<option ?selected=${e===this.status.pattern}>${e}</option>`)}
      </select></label>`,action:this.say(x.load)});if(!C)return;let H=Number(C.get("pattern"));this.reading=!0;try{let e={type:"program/load",device_id:this.deviceId,pattern:H,language:this.hass.language};this.deliver({...await x1(this.hass,e),pattern:H})}finally{this.reading=!1}}deliver(C){this.library&&this.renderRoot.querySelector("button")?.focus(),this.library=void 0,this.dispatchEvent(new CustomEvent("loaded",{detail:C}))}};h5.styles=[a1,l2,Q`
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
    `],g([H1()],h5.prototype,"deviceId",2),g([H1({attribute:!1})],h5.prototype,"status",2),g([D()],h5.prototype,"library",2),g([D()],h5.prototype,"reading",2),g([A5("input[type=file]")],h5.prototype,"picker",2);J("panel-instruments-sources",h5);var RH={time:x.time,rate:x.rate,hold:x.forEver},m3=class extends M1{constructor(){super(...arguments);this.rows=[];this.unit=null}render(){return p`<div class="stack">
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
          ${Z1(i9)}${this.say(x.addStep)}
        </button>
        <p class="muted">${this.say(x.waitHelp)}</p>
      </div>
    </div>`}renderRow(C,H){let e=H+1,r=s=>this.say(x.ofStep,{what:this.say(s),step:e}),t=this.problemOf(C,e),M=s=>this.change(this.rows.with(H,{...C,...s})),o=(s,Z,h)=>{let w=t&&t.field==="setpoint"==(s==="setpoint");return p`<input
        type="text"
        autocomplete="off"
        aria-label=${r(Z)}
        aria-invalid=${w?"true":"false"}
        aria-describedby=${w?`problem-${e}`:c}
        placeholder=${h}
        .value=${i2(C[s])}
        @input=${E=>M({[s]:E.target.value})}
      />`},n=`${this.unit??""}/h`,m=C.pace==="time"?this.say(x.timeExample):n,l=(s,Z,h)=>{let w=this.say(s,{step:e});return p`<button class="plain" aria-label=${w} title=${w} @click=${h}>${Z1(Z)}</button>`};return p`
      <tr class="step">
        <th scope="row">${e}</th>
        <td>${o("setpoint",x.target,this.unit??"")}</td>
        <td>
          <select
            aria-label=${r(x.by)}
            @change=${s=>M({pace:s.target.value})}
          >
            ${Object.entries(RH).map(([s,Z])=>p`<option value=${s} .selected=${i2(s===C.pace)}>${s==="rate"?n:this.say(Z)}</option>`)}
          </select>
        </td>
        <td>${C.pace==="hold"?c:o(C.pace,RH[C.pace],m)}</td>
        <td class="result">${this.otherPace(C,H)}</td>
        <td class="wait">
          <input
            type="checkbox"
            aria-label=${r(x.wait)}
            .checked=${i2(C.wait)}
            @change=${()=>M({wait:!C.wait})}
          />
        </td>
        <td class="arrange">${l(x.insertStep,i9,()=>this.insert(H))}${l(x.removeStep,m8,()=>this.removeRow(H))}</td>
      </tr>
      ${t?p`<tr><td></td><td class="error" colspan="5" id="problem-${e}">${t.message}</td></tr>`:c}
    `}problemOf(C,H){if(C.setpoint||C.time||C.rate)return this.checked?.problems.find(e=>e.step===H)}otherPace(C,H){let{seconds:e=null,rate:r=null}=this.checked?.paces[H]??{};return C.pace==="rate"?e===null?"":M2(this.hass,e):r?C2(this.hass,r,`${this.unit}/h`,0):""}async insert(C){let H=this.rows[C-1]?.pace==="rate"?"rate":"time";this.change(this.rows.toSpliced(C,0,{...a4(),pace:H})),await this.updateComplete,this.renderRoot.querySelectorAll("tr.step")[C]?.querySelector("input")?.focus()}removeRow(C){this.change(this.rows.toSpliced(C,1)),C===this.rows.length&&this.renderRoot.querySelector("#add")?.focus()}change(C){this.rows=C,this.dispatchEvent(new CustomEvent("rows-changed",{detail:C}))}};m3.styles=[a1,l2,Q`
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
    `],g([H1({attribute:!1})],m3.prototype,"rows",2),g([H1({attribute:!1})],m3.prototype,"unit",2),g([H1({attribute:!1})],m3.prototype,"checked",2);J("panel-instruments-steps",m3);var jr=1e3,Wr={start:x.start,wait_band:x.waitBand,repeat:x.repeat},n0=class extends M1{constructor(){super(...arguments);this.kept=new n4(this);this.checker=new o4(this,()=>this.command("program/check"),()=>[this.hass.connected,this.status.online,this.status.unit])}get draft(){let{unit:C,pattern:H}=this.status;return this.kept.value.draft??A4({unit:C??"°C",steps:[]},H??1)}render(){let{draft:C,hass:H,status:e}=this,r=this.checker.value,t=r?.problems.filter(({step:M,field:o})=>!M&&!o)??[];return p`<div class="stack">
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
      ${t.map(({message:M})=>V1("warning",M))}
      ${this.checker.error&&H.connected?V1("problem",this.checker.error):c}
      ${this.renderActions()} ${this.renderActivity()}
    </div>`}renderPreview(){let C=this.checker.drawable;return C?p`<div class="stack preview">
      <dl class="facts">
        ${o0(this.say(x.peak),C2(this.hass,C.peak,C.unit))}
        ${o0(this.say(x.length),t4(this.hass,C.seconds,C.schedule?.steps.some(H=>H.wait)))}
      </dl>
      <panel-instruments-chart .hass=${this.hass} .curve=${C.curve} .unit=${C.unit}></panel-instruments-chart>
    </div>`:c}renderMore(){let C=this.checker.value?.problems.find(({step:H,field:e})=>!H&&e);return p`<details ?open=${!!C||this.draft.link||this.isMoreOpen}>
      <summary class="muted">${this.say(x.more)}</summary>
      <div class="row fields more">
        ${Object.entries(Wr).map(([H,e])=>this.renderField(H,e,C?.field===H))}
        ${this.renderSwitch("link",x.link)}
      </div>
      <p id="problem" class="error">${C?.message}</p>
    </details>`}get isMoreOpen(){return this.renderRoot.querySelector("details")?.open??!1}renderActions(){let{draft:C,status:H}=this,e=this.checker.value,r=C.spill||(e?.patterns??1)>1;return p`<div class="row fields">
      ${H.may_save?p`<button @click=${()=>this.run(()=>this.save())}>${this.say(x.save)}</button>`:c}
      <button ?disabled=${!e?.schedule} @click=${this.exportFile}>${this.say(x.export)}</button>
      <div class="row fields write">
        ${r?this.renderSwitch("spill",x.spill):c}
        ${this.renderChoice(x.writeTo,H.patterns,C.pattern,t=>this.kept.update({draft:{...C,pattern:Number(t)}}),t=>this.say(x.patternNumber,{number:t}))}
        <button class="primary" @click=${()=>this.run(()=>this.write())}>${this.say(x.review)}</button>
      </div>
    </div>`}renderReview(C){let H=p`<label style="flex-direction: row; color: inherit; font: inherit">
      <input type="checkbox" name="overwrite_running" required />${this.say(x.changeRunning)}
    </label>`;return p`<panel-instruments-differences .hass=${this.hass} .review=${C}></panel-instruments-differences>
      ${C.running?V1("warning",H):c}`}renderActivity(){let{activity:C}=this.kept.value;if(!C)return c;let{tone:H,text:e}=C;if(H!=="busy")return V1(H,e);let[r,t]=this.status.progress??[],M=p`<progress aria-label=${e} value=${r??c} max=${t||1}></progress>`;return V1("info",p`${e}${M}`)}renderField(C,H,e=!1){return p`<label class=${C==="name"?"grow":""}>${this.say(H)}<input
      type="text"
      autocomplete="off"
      aria-invalid=${e}
      aria-describedby=${e?"problem":c}
      .value=${i2(this.draft[C])}
      @input=${r=>this.edit({[C]:r.target.value})}
    /></label>`}renderSwitch(C,H){let e=this.draft[C];return p`<label class="check">
      <input type="checkbox" .checked=${i2(e)} @change=${()=>this.edit({[C]:!e})} />${this.say(H)}
    </label>`}renderChoice(C,H,e,r,t=String){return p`<label>${this.say(C)}<select
      aria-label=${this.say(C)}
      @change=${M=>r(M.target.value)}
    >
      ${[...H].map(M=>M===null?c:p`<option value=${M} .selected=${i2(M===e)}>${t(M)}</option>`)}
    </select></label>`}get isBusy(){return this.kept.value.activity?.tone==="busy"}edit(C){let H=this.isBusy?this.kept.value.activity:void 0;this.kept.update({draft:{...this.draft,...C,unsaved:!0},activity:H})}async load({schedule:C,notes:H,pattern:e}){let[r,t]=[this.say(x.askDiscard),this.say(x.discardBody)],M=this.say(x.replace);this.draft.unsaved&&!await b1(this,{title:r,body:t,action:M,danger:!0})||(this.checker.drawable=void 0,this.kept.update({draft:A4(C,e??this.draft.pattern)}),this.isBusy||this.report("info",H.join(" ")))}async convert(C){let{draft:H}=this;if(![C,H.unit].every(o=>o==="°C"||o==="°F")){this.edit({unit:C});return}let e={type:"program/convert",schedule:Q0(H),unit:C,language:this.hass.language},{rows:r,start:t,wait_band:M}=A4(await x1(this.hass,e),0);H===this.draft&&this.edit({unit:C,rows:r,start:t,wait_band:M})}report(C,H){this.kept.update({activity:H?{tone:C,text:H}:void 0})}async run(C){if(!this.isBusy)try{this.report("info",await C())}catch(H){this.report("problem",await D2(this.hass,H))}}markSafe(C){C===this.draft&&this.kept.update({draft:{...C,unsaved:!1}})}async save(){let{draft:C}=this;if(C===this.saved)return this.say(x.saved,{name:C.name});let H=r=>n2(this.hass,`${A1}.save_schedule`,{name:C.name,schedule:Q0(C),overwrite:r});this.report("busy",this.say(x.saving));try{await H(!1)}catch(r){if(!a0(r,"schedule_exists"))throw r;let[t,M]=[this.say(x.askOverwrite),this.say(x.replace)];if(!await b1(this,{title:t,body:C.name,action:M,danger:!0}))return;await H(!0)}let e=C===this.draft;return this.markSafe(C),this.saved=e?this.draft:void 0,setTimeout(()=>{this.saved=void 0},jr),this.say(x.saved,{name:C.name})}async write(){let{draft:C,hass:H}=this,e=this.command("program/review");this.report("busy",this.say(x.comparing));let r=await x1(H,e),t=r.patterns.join(", "),M=n=>x1(H,{...e,type:"program/write",fingerprint:r.fingerprint,overwrite_running:n});if(!r.differences.length)return await M(!1),this.say(x.noDifferences,{number:t});this.report("info");let o=await b1(this,{title:this.say(x.askWrite,{number:t}),body:this.renderReview(r),action:this.say(x.write),danger:r.running});if(o)return this.report("busy",this.say(x.writing)),await M(o.has("overwrite_running")),this.markSafe(C),this.say(x.written,{number:t})}exportFile(){let C=JSON.stringify(this.checker.value?.schedule,null,2),H=document.createElement("a");H.href=`data:application/json;charset=utf-8,${encodeURIComponent(C)}`,H.download=`${this.draft.name||"schedule"}.json`,H.click()}command(C){let{pattern:H,spill:e}=this.draft,{language:r}=this.hass;return{type:C,device_id:this.deviceId,schedule:Q0(this.draft),pattern:H,spill:e,language:r}}};n0.styles=[a1,l2,Q`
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
    `],g([H1()],n0.prototype,"deviceId",2),g([H1({attribute:!1})],n0.prototype,"status",2);J("panel-instruments-editor",n0);var C6=["first","second"].flatMap(V=>["actual","output"].map(L=>({which:V,column:L}))),A0=class extends Z5{willUpdate(L){if(this.hasUpdated&&!L.has("first")&&!L.has("second"))return;let C=C6.map(({which:H,column:e})=>{let{samples:r,started:t}=this[H],M=r.time.map(o=>Math.max(o-t,0));return i4(M,r[e])});this.data=j1.join(C)}render(){return p`<div id="plot" role="img" aria-label=${this.say(x.comparison)}></div>
      <div class="row legend">
        ${C6.map(({which:L,column:C})=>p`<span><i class="${L} ${C}"></i>
            ${this.say(x[C])} ${R5(this.hass,this[L].started)}</span>`)}
      </div>`}optionInputs(){return this.first.unit}options(){let L={space:56,incrs:K9,values:(H,e,r,t,M)=>e.map(o=>q9(o,M<60))},[,C]=this.axes(L,"%");return{padding:[10,0,0,0],cursor:{y:!1,points:{show:!1}},scales:{x:{time:!1},output:{range:[0,100]}},axes:[...this.axes(L,this.first.unit),{...C,scale:"output",side:1,size:48,grid:{show:!1}}],series:[{},...C6.map(({which:H,column:e})=>({stroke:()=>this.colour(`i.${H}`),points:{show:!1},...e==="output"?{scale:"output",width:1,dash:[2,3]}:{width:2}}))]}}};A0.styles=[i0,Q`
      i.first { color: color-mix(in srgb, #f4511e 85%, var(--primary-text-color)); }
      i.second { color: var(--accent); }
      i.output { border-top-style: dotted; }
    `],g([H1({attribute:!1})],A0.prototype,"first",2),g([H1({attribute:!1})],A0.prototype,"second",2);J("panel-instruments-comparison",A0);var Ur=10,U2=class extends M1{constructor(){super(...arguments);this.mayLabel=!1;this.search="";this.compared={};this.limit=Ur;this.opened={}}willUpdate(C){let H=C.has("live")?C.get("live"):this.live,e=H?.id!==this.live?.id||H?.name!==this.live?.name;(e||["deviceId","search","limit"].some(t=>C.has(t))||!this.hasUpdated)&&this.attempt(()=>this.readList()),e&&H&&this.opened[H.id]&&this.attempt(()=>this.readOne(H.id))}render(){let{firings:C}=this,H=this.failure?c:p`<p class="muted">${this.say(f1.loading)}</p>`;return p`<div class="stack">
      <input type="search" maxlength="64" aria-label=${this.say(x.search)} placeholder=${this.say(x.search)}
        @input=${e=>{this.search=e.target.value}} />
      ${this.failure?V1("problem",this.failure):c}
      ${C?p`<div>${e3(C,({id:e})=>e,this.renderFiring.bind(this))}</div>`:H}
      ${C?.length===0?p`<p class="muted">${this.say(this.search?x.nothingFound:x.noFirings)}</p>`:c}
      ${C?.length===this.limit?p`<div><button @click=${this.showMore}>${this.say(x.showMore)}</button></div>`:c}
    </div>`}renderFiring(C){let{hass:H,live:e}=this,{id:r,started:t,unit:M,outcome:o,lot:n,operator:m}=C,{duration:l,peak:s}=e?.id===r?e:C,Z=this.opened[r]&&(e?.id===r?e:this.opened[r]),h=[R5(H,t),M2(H,l),C2(H,s,M)];return p`<details @toggle=${w=>w.newState==="open"&&this.attempt(()=>this.readOne(r))}>
      <summary><span>
        <b>${[this.nameOf(C),n,m].filter(Boolean).join(" · ")}</b>
        <span class=${o==="interrupted"?"error":""}>${this.say(z9[o])}</span>
        <span class="muted">${h.join(" · ")}</span>
      </span></summary>
      ${Z?this.renderDetail(C,Z):c}
    </details>`}nameOf({name:C,pattern:H}){return C??this.say(x.patternNumber,{number:H})}renderDetail(C,H){let{hass:e}=this,{id:r,unit:t}=H,M=this.opened[this.compared[r]??""],o=[...H.spans,...H.events].sort((l,s)=>l.start-s.start),n=`firings/${r}.csv?language=${h2(e.language)}`,m=(l,s,Z)=>p`<button @click=${()=>this.attempt(Z)}>${Z1(l)}${s}</button>`;return p`<div class="stack">
      ${M?p`<panel-instruments-comparison .hass=${e} .first=${H} .second=${M}></panel-instruments-comparison>`:p`<panel-instruments-chart .hass=${e} .firing=${H} .unit=${t}></panel-instruments-chart>`}
      ${o.length?p`<ul class="plain">${o.map(l=>this.renderSpan(l))}</ul>`:c}
      <div class="row fields">
        ${m(g8,this.say(x.sheet),()=>this.openSheet(H))}
        ${m(U3,this.say(x.downloadCsv),()=>P5(e,n))}
        ${this.mayLabel?m(G3,this.say(x.labels),()=>this.label(C)):c}
        ${this.renderOthers(H)}
      </div>
    </div>`}renderOthers({id:C,unit:H}){let e=this.firings?.filter(t=>t.id!==C&&t.unit===H)??[];if(!e.length)return c;let r=t=>{let M=t.target.value;this.compared={...this.compared,[C]:M},M&&this.attempt(()=>this.readOne(M))};return p`<label>${this.say(x.compare)}<select @change=${r}>
      <option value="">—</option>
      ${e3(e,t=>t.id,t=>p`<option value=${t.id}>${R5(this.hass,t.started)} ${this.nameOf(t)}</option>`)}
    </select></label>`}async label(C){let[H,e]=[this.say(x.labels),this.say(x.saveLabels)],r=await b1(this,{title:H,body:M4(this.hass,C),action:e});if(!r)return;let t={firing_id:C.id,...Object.fromEntries(r)};await n2(this.hass,`${A1}.label_firing`,t),await this.readList()}async openSheet({id:C,unit:H}){let e=await b1(this,{title:this.say(x.sheet),body:p`<label>${this.say(x.askBand,{unit:H??""})}<input
        type="number" name="band" min="0" max="1000" step="0.1" value=${H==="°F"?9:5} required /></label>`,action:this.say(x.open)}),r=`band=${e?.get("band")}&language=${h2(this.hass.language)}`;e&&await d7(this.hass,`firings/${C}.html?${r}`)}renderSpan({kind:C,start:H,end:e,text:r}){let t=e&&e>H?` (${M2(this.hass,e-H)})`:"";return p`<li>
      <span class="muted">${f2(this.hass,H,{timeStyle:"short"})}</span>
      ${this.say(e4[C])}${r?`: ${r}`:""}${t}
    </li>`}showMore(){this.limit*=2}async readList(){let{search:C,limit:H}=this,e={type:"program/firings",device_id:this.deviceId,limit:H,search:C},r=await x1(this.hass,e);C===this.search&&(this.firings=r)}async readOne(C){let H={type:"program/firing",device_id:this.deviceId,firing_id:C},e=await x1(this.hass,H);this.opened={...this.opened,[C]:e}}};U2.styles=[a1,l2,Q`
      :host { padding-inline-start: 12px; }
      details + details { border-top: 1px solid var(--divider-color); }
      summary { font-weight: 400; }
      summary > span { display: inline-flex; flex-wrap: wrap; gap: 0 16px; width: calc(100% - 24px); vertical-align: top; }
      summary b { flex: 1 1 160px; font-weight: 500; overflow-wrap: anywhere; }
      @container (min-width: 640px) { summary .muted { flex: 0 0 340px; } }
      details > .stack { padding-bottom: 12px; }
      select { max-width: 240px; }
      li { font-size: 13px; overflow-wrap: anywhere; }
    `],g([H1()],U2.prototype,"deviceId",2),g([H1({attribute:!1})],U2.prototype,"live",2),g([H1({attribute:!1})],U2.prototype,"mayLabel",2),g([D()],U2.prototype,"search",2),g([D()],U2.prototype,"compared",2),g([D()],U2.prototype,"limit",2),g([D()],U2.prototype,"firings",2),g([D()],U2.prototype,"opened",2);J("panel-instruments-past-firings",U2);var d0=class extends M1{render(){let{setpoints:L,unit:C,may_control:H}=this.status;return p`<ul class="plain">
        ${L.map(e=>{let r=this.nameOf(e),t=`${this.say(x.change)}: ${r}`,M=()=>this.attempt(()=>this.change(e));return p`<li>
            <span class="muted">${r}</span>${C2(this.hass,e.value,C,3)}
            ${H?p`<button class="plain" aria-label=${t} title=${t} @click=${M}>${Z1(G3)}</button>`:c}
          </li>`})}
      </ul>
      ${this.failure?V1("problem",this.failure):c}`}nameOf({name:L}){return this.say(x.ofPattern,{name:L,number:this.status.pattern??""})}async change(L){let{pattern:C,step:H,unit:e}=this.status,r=await b1(this,{title:this.nameOf(L),body:p`<label>${H?`${this.say(x.step)} ${H}, `:""}${e}<input
          type="text" name="value" inputmode="decimal" value=${L.value} required /></label>
        <p>${this.say(H?x.changesRunning:x.changesStored)}</p>`,action:this.say(x.change),danger:!!H});if(!r)return;let t={key:L.key,value:r.get("value"),pattern:C,step:H};await x1(this.hass,{type:"program/set",device_id:this.deviceId,...t})}};d0.styles=[a1,l2,Q`
      ul { display: flex; flex-wrap: wrap; gap: 0 24px; font-size: 14px; }
      li { display: flex; align-items: center; gap: 8px; min-height: 36px; }
    `],g([H1()],d0.prototype,"deviceId",2),g([H1({attribute:!1})],d0.prototype,"status",2);J("panel-instruments-setpoints",d0);var s4="panel-instruments-program",FH=["PCB1","PCD-33A"],$H={device_id:x.controller,title:x.title,hide_editor:x.hideEditor,hide_firings:x.hideFirings,hide_settings:U.hide},p4=new Set;function EH(V,L){let{platform:C,device_id:H=""}=V.entities[L]??{};return C===A1&&FH.includes(V.devices[H]?.model??"")?H:void 0}var Y0=class extends M1{constructor(){super(...arguments);this.config={};this.status=new a5(this,()=>{let{device_id:C}=this.config;return C?{type:"program/subscribe",device_id:C}:void 0},(C,H)=>({...H,...C}))}static getConfigForm(){return{schema:[{name:"device_id",required:!0,selector:{device:{filter:FH.map(H=>({integration:A1,model:H}))}}},{name:"title",selector:{text:{}}},{name:"hide_editor",selector:{boolean:{}}},{name:"hide_firings",selector:{boolean:{}}},{name:"hide_settings",selector:{boolean:{}}}],computeLabel:({name:H})=>$H[H]&&T5($H[H])}}static getStubConfig(C){return{device_id:Object.keys(C.entities).map(e=>EH(C,e)).find(Boolean)}}setConfig(C){this.config=C}getCardSize(){return 10}getGridOptions(){return{columns:"full",min_columns:12}}render(){let{device_id:C,title:H}=this.config;if(!C)return p`<div class="card">${V1("info",this.say(x.chooseController))}</div>`;let e=this.status.value,r=!!(this.hass.connected&&this.status.current&&e?.online);return p`<div class="card">
      <header>
        <div class="grow">
          <h2>${H||E1(this.hass,C)}</h2>
          ${e?.pattern?p`<p class="muted">${this.patternTitle(e.pattern,e.name)}</p>`:c}
        </div>
        ${e?this.renderState(e,r):c}
      </header>
      ${this.renderProblem(this.status)}
      ${e?Q8(C,this.renderBody(C,e,r)):c}
      ${e||this.status.error?c:p`<p class="muted">${this.say(f1.loading)}</p>`}
    </div>`}patternTitle(C,H){return[this.say(x.patternNumber,{number:C}),H].filter(Boolean).join(" · ")}renderState({state:C,online:H},e){let r=e?C:null,t=r?z0[r]:H?x.unknown:x.silent;return p`<span class="state ${r??"silent"}" role="status">${this.say(t)}</span>`}renderBody(C,H,e){let{hass:r,config:t}=this,{firing:M,curve:o,may_control:n}=H,m=p`<panel-instruments-controls .hass=${r} .deviceId=${C} .status=${H}></panel-instruments-controls>`,l=p`<panel-instruments-chart .hass=${r} .firing=${M} .curve=${o}
      .unit=${M?M.unit:H.unit}></panel-instruments-chart>`,s=p`<panel-instruments-editor .hass=${r} .deviceId=${C} .status=${H}></panel-instruments-editor>`,Z=p`<panel-instruments-past-firings .hass=${r} .deviceId=${C} .live=${M} .mayLabel=${n}></panel-instruments-past-firings>`,h=p`<panel-instruments-settings .hass=${r} .deviceId=${C}></panel-instruments-settings>`,w=(n||r.user?.is_admin)&&!t.hide_settings;return p`
      <div class="now">${this.renderFacts(H,e)}${n&&e?m:c}</div>
      ${M||o.length?l:c}
      ${e&&H.setpoints.length?p`<panel-instruments-setpoints .hass=${r} .deviceId=${C} .status=${H}></panel-instruments-setpoints>`:c}
      ${n&&!t.hide_editor?this.renderSection(C,x.editor,s):c}
      ${t.hide_firings?c:this.renderSection(C,x.pastFirings,Z)}
      ${w?this.renderSection(C,U.title,h):c}
    `}renderFacts(C,H){let{hass:e}=this,{unit:r,decimals:t,step:M,step_remaining:o,firing:n}=C,m=(h,w,E)=>H?o0(this.say(h),w,E):o0(this.say(h),r4),l=h=>h===null?void 0:this.say(x.left,{time:M2(e,h)}),s=n?.end??null,Z=s&&f2(e,s,{weekday:"short",hour:"numeric",minute:"2-digit"});return p`<dl class="facts">
      ${m(x.temperature,C2(e,C.pv,r,t))}
      ${M||n?[m(x.setpoint,C2(e,C.setpoint,r,t)),m(x.rate,C2(e,n?.rate??null,`${r??""}/h`,0)),m(x.step,String(M??r4),l(o)),m(x.finish,Z||this.say(x.unknown),n?.waits&&s?this.say(x.atTheEarliest):l(s&&s-Date.now()/1e3))]:c}
    </dl>`}renderSection(C,H,e){let r=`${C} ${H.en}`,t=M=>{M.newState==="open"?p4.add(r):p4.delete(r),this.requestUpdate()};return p`<details ?open=${p4.has(r)} @toggle=${t}>
      <summary>${this.say(H)}</summary>
      ${p4.has(r)?e:c}
    </details>`}};Y0.styles=[a1,l2,Q`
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
    `],g([D()],Y0.prototype,"config",2);l7(s4,Y0,{name:x.cardName,description:x.cardDescription,getEntitySuggestion(V,L){let C=EH(V,L);return C?{config:{type:`custom:${s4}`,device_id:C}}:null}});var Gr={},l0=J2(class extends N2{constructor(){super(...arguments),this.ot=Gr}render(V,L){return L()}update(V,[L,C]){if(Array.isArray(L)){if(Array.isArray(this.ot)&&this.ot.length===L.length&&L.every((H,e)=>H===this.ot[e]))return A2}else if(this.ot===L)return A2;return this.ot=Array.isArray(L)?Array.from(L):L,this.render(L,C)}});var _H=Q`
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
`;var P1={report:{en:"Monthly report",ja:"月報"},reportContents:{en:"Daily readings, alarms and their answers, and the hours not monitored. It prints on A4.",ja:"日ごとの測定値、警報とその対応、未監視の時間をまとめます。A4 で印刷できます。"},month:{en:"Month",ja:"対象月"},openReport:{en:"Open report",ja:"月報を開く"},downloadReport:{en:"Download report",ja:"月報をダウンロード"},journal:{en:"Journal",ja:"記録一覧"},from:{en:"From",ja:"開始日"},to:{en:"To",ja:"終了日"},allInstruments:{en:"All instruments",ja:"すべての機器"},allKinds:{en:"All kinds",ja:"すべての種別"},refresh:{en:"Refresh",ja:"更新"},downloadCsv:{en:"Download CSV",ja:"CSV をダウンロード"},none:{en:"No record matches.",ja:"該当する記録はありません。"},older:{en:"Show older records",ja:"さらに古い記録を表示"},time:{en:"Time",ja:"日時"},instrument:{en:"Instrument",ja:"機器"},kind:{en:"Kind",ja:"種別"},what:{en:"What",ja:"内容"},who:{en:"Who",ja:"対応者"},note:{en:"Note",ja:"メモ"},peak:{en:"peak {value}",ja:"ピーク {value}"},until:{en:"until {time}",ja:"{time} まで"},lasted:{en:"for {time}",ja:"継続 {time}"},lastedInAll:{en:"{count} times, for {time} in all",ja:"{count} 回、合計 {time}"},lasting:{en:"not over yet",ja:"継続中"},failed:{en:"Failed: {error}",ja:"失敗: {error}"}};function m4(V,L){return new Date(L*1e3).toLocaleDateString("sv",{timeZone:V.config.time_zone})}var f5=class extends M1{constructor(){super(...arguments);this.filters={};this.instruments=[];this.wasRunning=!1}setConfig(){}getGridOptions(){return{columns:"full"}}willUpdate(){let C=g0(this.hass);(!this.hasUpdated||C&&!this.wasRunning)&&this.start(),this.wasRunning=C}start(){this.attempt(async()=>{this.instruments=await x1(this.hass,{type:"instruments"})})}query(){let C=Object.entries(this.filters).filter(([,H])=>H);return{...Object.fromEntries(C),language:h2(this.hass.language)}}address(C){return`${C}?${new URLSearchParams(this.query())}`}choose(C){let H=C.target;H.checkValidity()&&(this.filters={...this.filters,[H.name]:H.value})}renderChoice(C,H,e){let r=this.filters[C]??"";return p`<label>${this.say(H)}
      <select name=${C} @change=${this.choose}>
        ${e.map(([t,M])=>p`<option value=${t} .selected=${t===r}>${M}</option>`)}
      </select>
    </label>`}renderInstrumentChoice(){let C=B7(this.hass,this.instruments).map(({device_id:e})=>[e,E1(this.hass,e)]),H=this.say(P1.allInstruments);return this.renderChoice("device_id",P1.instrument,[["",H],...C])}};f5.styles=[a1,_H],g([D()],f5.prototype,"filters",2),g([D()],f5.prototype,"instruments",2);var H6="panel-instruments-journal",zr=50,Qr=31,DH="1971-01-01",NH=["time","instrument","kind","what","who","note"],Kr=["raised","cleared","acknowledged","shelved","unshelved","withdrawn","excursion","setting","command","not_monitored"],p0=class extends f5{constructor(){super(...arguments);this.busy=!1;this.queries=0}start(){super.start();let C=m4(this.hass,Date.now()/1e3-Qr*86400);this.filters={start:C,...this.filters},this.attempt(async()=>{this.localize=await this.hass.loadBackendTranslation("selector",A1)})}updated(C){C.has("filters")&&this.load()}async load(C){let H=++this.queries,e={limit:zr,newest_first:!0,after:C?.next??void 0},r={start:DH,...this.query(),...e},t;if(this.busy=!0,await this.attempt(async()=>{t=await n2(this.hass,`${A1}.read_journal`,r,!0)}),H!==this.queries)return;this.busy=!1;let M=[...C?.records??[],...t?.records??[]];this.page=t?{records:M,next:t.next}:C}render(){let C=Kr.map(e=>[e,this.kindName(e)]),H=()=>this.attempt(()=>P5(this.hass,this.address("journal.csv")));return p`<section class="card" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow">${this.say(P1.journal)}</h2>
        <button class="plain" title=${this.say(P1.refresh)} aria-label=${this.say(P1.refresh)}
          @click=${()=>this.load()}>${Z1(O8)}</button>
        <button @click=${H}>${Z1(U3)}${this.say(P1.downloadCsv)}</button>
      </div>
      <div class="row fields">
        ${this.renderDate("start",P1.from)} ${this.renderDate("end",P1.to)}
        ${this.renderInstrumentChoice()}
        ${this.renderChoice("kind",P1.kind,[["",this.say(P1.allKinds)],...C])}
      </div>
      ${this.renderProblem()}
      ${l0([this.page,this.busy,this.localize,this.hass.locale],()=>this.renderPage())}
    </section>`}renderDate(C,H){return p`<label>${this.say(H)}
      <input type="date" name=${C} min=${DH} max="2999-12-31"
        .value=${this.filters[C]??""} @change=${this.choose}>
    </label>`}renderPage(){let{page:C,busy:H}=this;return C?C.records.length?p`<table aria-labelledby="title" aria-busy=${H}>
        <thead>
          <tr>${NH.map(e=>p`<th scope="col">${this.say(P1[e])}</th>`)}</tr>
        </thead>
        <tbody>${C.records.map(e=>this.renderRecord(e))}</tbody>
      </table>
      <button class="more" ?hidden=${!C.next} @click=${()=>H||this.load(C)}>
        ${this.say(P1.older)}
      </button>`:p`<p role="status">${this.say(P1.none)}</p>`:H?p`<p role="status">${this.say(f1.loading)}</p>`:c}renderRecord(C){let H={time:this.exactTime(C.time),instrument:C.instrument,kind:this.kindName(C.kind),what:this.facts(C).map(e=>p`<span>${e}</span> `),who:C.user??C.automation,note:C.note};return p`<tr class=${C.kind}>
      ${NH.map(e=>p`<td class=${H[e]?e:"blank"}>${H[e]}</td>`)}
    </tr>`}facts(C){let{hass:H}=this,{until:e,error:r}=C,t=C.kind==="raised"?null:C.peak,M=n=>`${n} ${C.unit??""}`.trim(),o=[C.old,C.new].filter(n=>n!==null).join(" → ");return[C.name,C.reading,t!==null&&this.say(P1.peak,{value:M(I2(H,t,4))}),o&&M(o),C.seconds!==void 0&&this.length(C.seconds,C.excursions??1),e&&this.say(P1.until,{time:this.exactTime(e)}),!e&&C.kind==="not_monitored"&&this.say(P1.lasting),r&&this.say(P1.failed,{error:r})].filter(Boolean)}length(C,H){let e=Math.round(C),r=M=>String(Math.floor(M)%60).padStart(2,"0"),t=`${Math.floor(e/3600)}:${r(e/60)}:${r(e)}`;return this.say(H>1?P1.lastedInAll:P1.lasted,{time:t,count:H})}exactTime(C){return f2(this.hass,Y3(C),{dateStyle:"medium",timeStyle:"medium"})}kindName(C){return this.localize?.(`component.${A1}.selector.record_kind.options.${C}`)||C}};g([D()],p0.prototype,"page",2),g([D()],p0.prototype,"busy",2),g([D()],p0.prototype,"localize",2);J(H6,p0);var L6="panel-instruments-report",qr=61,V6=class extends f5{get thisMonth(){return m4(this.hass,Date.now()/1e3).slice(0,7)}start(){super.start(),this.filters={month:this.thisMonth,...this.filters}}render(){let{hass:L}=this,C=`panel-instruments-${this.filters.month}.html`,H=()=>this.attempt(()=>d7(L,this.address("report"))),e=()=>this.attempt(()=>P5(L,this.address("report"),C));return p`<section class="card" aria-labelledby="title">
      <div>
        <h2 id="title">${this.say(P1.report)}</h2>
        <p class="muted">${this.say(P1.reportContents)}</p>
      </div>
      <div class="row fields">
        ${l0([L.locale],()=>this.renderChoice("month",P1.month,this.months()))}
        ${this.renderInstrumentChoice()}
        <button class="primary" @click=${H}>
          ${Z1(u8)}${this.say(P1.openReport)}
        </button>
        <button @click=${e}>${Z1(U3)}${this.say(P1.downloadReport)}</button>
      </div>
      ${this.renderProblem()}
    </section>`}months(){let L={year:"numeric",month:"long",timeZone:"UTC"},C=new Intl.DateTimeFormat(this.hass.locale.language,L),H=this.thisMonth;return Array.from({length:qr},(e,r)=>{let t=new Date(H);return t.setUTCMonth(t.getUTCMonth()-r),[t.toISOString().slice(0,7),C.format(t)]})}};J(L6,V6);var v4=[a1,B0,Q`
    /* The title and the buttons stay in view while the rest scrolls. */
    dialog { width: min(560px, 100vw - 16px); max-width: none; max-height: calc(100dvh - 16px); padding: 0; }
    dialog { font-size: 14px; line-height: 1.45; }
    dialog[open], .body, footer { display: flex; flex-direction: column; }
    h2 { padding: 20px 20px 8px; }
    .body { gap: 12px; padding: 4px 20px 16px; overflow-y: auto; }
    footer { gap: 8px; padding: 12px 20px; border-top: 1px solid var(--divider-color); }
    footer .row { justify-content: end; }
    ul { padding: 0; list-style: none; }
  `],v3=class extends M1{constructor(){super(...arguments);this.close=()=>this.dialog.close()}connectedCallback(){super.connectedCallback(),window.addEventListener("popstate",this.close)}disconnectedCallback(){super.disconnectedCallback(),window.removeEventListener("popstate",this.close)}willUpdate(){this.hass=document.querySelector("home-assistant")?.hass??this.hass}firstUpdated(){this.dialog.showModal()}focusTitle(){this.renderRoot.querySelector("#title")?.focus()}};g([A5("dialog")],v3.prototype,"dialog",2);function x4(V,L,C){document.body.append(Object.assign(document.createElement(V),{hass:L,deviceId:C}))}var Yr=["schedule","input_boolean","binary_sensor","switch"],Xr=["automation","update"];function IH(V,L){let{compare:C}=new Intl.Collator(V.locale.language,{numeric:!0});return L.sort((H,e)=>C(m5(V,H),m5(V,e)))}function jH(V){let L=Object.values(V.states).flatMap(({entity_id:H,state:e})=>{let r=H.split(".")[0]??"";return["on","off"].includes(e)&&!Xr.includes(r)||Yr.includes(r)?H:[]}),C=H=>+(V.entities[H]?.platform===A1);return IH(V,L).sort((H,e)=>C(H)-C(e))}function WH(V,L,C){let H=M=>{let o=V.devices[V.entities[M]?.device_id??""];return V.devices[o?.parent_device_id??""]??o},e=M=>{let{device_class:o,unit_of_measurement:n}=V.states[M]?.attributes??{},m=L.kind==="number"?o||n:_3(V,M);return`${H(M)?.model} ${m}`},r=V.entities[L.entity_id]?.translation_key,t=Object.values(V.entities).filter(M=>r&&M.platform===A1&&M.translation_key===r).map(M=>M.entity_id).filter(M=>M!==L.entity_id&&e(M)===e(L.entity_id)).filter(M=>C.includes(H(M)?.id??""));return IH(V,t)}var F={title:{en:"Limits: {name}",ja:"しきい値: {name}"},none:{en:"No limit is set yet.",ja:"しきい値はまだ設定されていません。"},noReadings:{en:"Its line isn't running, so limits can't be added or changed now.",ja:"回線が動作していないため、今はしきい値を追加・変更できません。"},add:{en:"Add a limit",ja:"しきい値を追加"},close:{en:"Close",ja:"閉じる"},change:{en:"Change",ja:"変更"},delete:{en:"Delete",ja:"削除"},deleteOne:{en:"Delete this limit?",ja:"このしきい値を削除しますか？"},deleteEffect:{en:"It raises no more alarms. The journal keeps its records.",ja:"このしきい値の警報は出なくなります。これまでの記録は残ります。"},ownAlarms:{en:"The instrument's own alarms",ja:"機器本体の警報"},reset:{en:"Reset",ja:"元に戻す"},resetOne:{en:"Reset this alarm's settings?",ja:"この警報の設定を元に戻しますか？"},resetEffect:{en:"It is raised at once again, with high priority and its usual name.",ja:"遅延なし・優先度 高・元の名前の警報に戻ります。"},trend:{en:"The trend of {name}",ja:"{name}のトレンド"},limit:{en:"Limit",ja:"しきい値"},isAbove:{en:"above {value}",ja:"{value} 超"},isBelow:{en:"below {value}",ja:"{value} 未満"},isState:{en:"is {state}",ja:"状態が「{state}」"},lasts:{en:"for {time}",ja:"{time}継続"},heldOff:{en:"unless {name} is on",ja:"{name}がオンの間は除く"},isLow:{en:"low priority",ja:"優先度 低"},repeats:{en:"told again after {time}",ja:"{time}後に再通知"},no_reading:{en:"Not guarding: its reading is gone or disabled.",ja:"監視できません。対象の測定値が存在しないか、無効です。"},unit_changed:{en:"The instrument's unit has changed. Check the numbers, and save again.",ja:"機器の単位が変わりました。数値を確認して、保存し直してください。"},scale_changed:{en:"The instrument's scale has changed. Check the numbers, and save again.",ja:"機器のスケールが変わりました。数値を確認して、保存し直してください。"},reading:{en:"Reading",ja:"対象"},ownHelp:{en:"The instrument decides when {name} is on. Nothing here is written to it.",ja:"「{name}」の判定は機器本体が行います。ここでの設定は機器に書き込みません。"},presets:{en:"Start from",ja:"プリセット"},chiller:{en:"Chiller",ja:"冷蔵庫"},chillerName:{en:"Too warm or too cold",ja:"庫内温度異常"},freezer:{en:"Freezer",ja:"冷凍庫"},freezerName:{en:"Too warm",ja:"庫内温度上昇"},leakCaution:{en:"Leak caution",ja:"漏電注意"},name:{en:"Name",ja:"名前"},nameHelp:{en:"Optional. Messages use it.",ja:"任意。通知に表示されます。"},above:{en:"Above",ja:"上限"},below:{en:"Below",ja:"下限"},state:{en:"State",ja:"警報にする状態"},delay:{en:"Delay (minutes)",ja:"遅延（分）"},delayHelp:{en:"It must last this long to raise the alarm.",ja:"この時間続くと警報になります。"},deadband:{en:"Deadband",ja:"不感帯"},deadbandHelp:{en:"It must come back this far to clear.",ja:"この幅だけ戻ると復帰します。"},unless:{en:"Unless this is on",ja:"除外条件"},unlessHelp:{en:"Such as a defrost contact or a schedule helper.",ja:"オンの間は警報にしません。除霜の接点やスケジュールなど。"},nothing:{en:"Nothing",ja:"なし"},priority:{en:"Priority",ja:"優先度"},high:{en:"High",ja:"高"},highHelp:{en:"Reminds you until it is acknowledged.",ja:"確認するまで再通知します。"},low:{en:"Low",ja:"低"},lowHelp:{en:"Told once, and then daily.",ja:"最初に1回、その後は1日1回通知します。"},repeat_after:{en:"Tell again after",ja:"確認後の再通知"},repeatHelp:{en:"If it is acknowledged but stays on.",ja:"確認後も続いていれば通知します。"},never:{en:"Never",ja:"しない"},others:{en:"Also set on",ja:"ほかの機器にも設定"},all:{en:"All {count}",ja:"{count}件すべて"},save:{en:"Save",ja:"保存"},saveMany:{en:"Save on {count}",ja:"{count}件に保存"}};var e6=["name","delay","priority","unless"],u4={alarm:e6,state:[...e6,"repeat_after","state"],number:[...e6,"repeat_after","above","below","deadband"]},Jr=String(4*3600),GH={name:"",above:"",below:"",deadband:"",state:"",delay:"",priority:"high",unless:"",repeat_after:Jr},UH={"°C":[1,0],"°F":[1.8,32],K:[1,273.15]},Ct=[{label:F.chiller,name:F.chillerName,units:UH,above:8,below:0,deadband:1,rest:{delay:"30"}},{label:F.freezer,name:F.freezerName,units:UH,above:-15,deadband:1,rest:{delay:"45"}},{label:F.leakCaution,name:F.leakCaution,units:{mA:[1,0],A:[.001,0]},above:15,deadband:2,rest:{delay:"5",priority:"low",repeat_after:""}}];function zH(V,L){return Ct.flatMap(({label:C,name:H,units:e,above:r,below:t,deadband:M,rest:o})=>{let[n,m]=e[L??""]??[];if(!n)return[];let l=(Z,h=m??0)=>Z===void 0?"":String(Number((Z*n+h).toFixed(6))),s={above:l(r),below:l(t),deadband:l(M,0)};return{label:C,draft:{...GH,name:s1(V,H),...s,...o}}})}function r6(V){if(!V)return GH;let L=q3(V.delay);return{name:V.is_named?V.name:"",above:String(V.above??""),below:String(V.below??""),deadband:String(V.deadband||""),state:V.state??"",delay:L%60?`${L} s`:String(L/60||""),priority:V.priority,unless:V.unless??"",repeat_after:String(q3(V.repeat_after)||"")}}function t6(V){let L=V.normalize("NFKC").replace(/[−ー]/,"-").trim();return/^[+-]?(\d+\.?\d*|\.\d+)$/.test(L)?Number(L):void 0}function QH(V,L,C,H){let r=H.some(o=>q5(V,o)!==C.unit)?C.unit:null,t={above:r,below:r,deadband:r,delay:"min",repeat_after:"s"},M=o=>{let n=L[o].trim();return t[o]&&t6(n)!==void 0?`${n} ${t[o]}`:n};return Object.fromEntries(u4[C.kind].map(o=>[o,M(o)||null]))}function M6(V,L,C){let H=V.states[L??""];return H?V.formatEntityState(H,C):C}function KH(V,L){let{above:C,below:H,state:e,unless:r}=L,t=(m,l)=>s1(V.language,m,l),M=m=>`${I2(V,m,6)} ${L.unit??""}`.trim(),[o,n]=[q3(L.delay),q3(L.repeat_after)];return[C!==null&&t(F.isAbove,{value:M(C)}),H!==null&&t(F.isBelow,{value:M(H)}),e!==null&&t(F.isState,{state:M6(V,L.entity_id,e)}),o>0&&t(F.lasts,{time:M2(V,o)}),r&&t(F.heldOff,{name:m5(V,r)}),L.priority==="low"&&t(F.isLow),n>0&&t(F.repeats,{time:M2(V,n)})].filter(m=>!!m)}var c4=[v4,Q`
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
  `];var i6=3600,qH=300;async function Ht(V,L){let C=async(r,t)=>{let M=new Date(Date.now()-r*i6*1e3).toISOString(),o={...t,start_time:M};return(await V.connection.sendMessagePromise(o))[L]??[]},H=await C(24,{type:"recorder/statistics_during_period",statistic_ids:[L],period:"5minute",types:["min","max"]});return H.length*qH>=i6?H.flatMap(({start:r,min:t,max:M},o)=>{let n=[r/1e3,t,M],m=n[0]+qH;return(H[o+1]?.start??0)/1e3>m?[n,[m,null,null]]:[n]}):(await C(1,{type:"history/history_during_period",entity_ids:[L]})).map(({s:r,lu:t,a:M})=>{let n=(M?.unit_of_measurement??null)===q5(V,L)?YH(r):null;return[t,n,n]})}function YH(V){let L=Number.parseFloat(V??"");return Number.isFinite(L)?L:null}var x3=class extends Z5{constructor(){super(...arguments);this.entityId="";this.limits=[];this.rows=[];this.loaded=""}willUpdate(C){super.willUpdate(C);let H=`${this.entityId} ${this.unit}`;H!==this.loaded&&this.load(H);let e=Date.now()/1e3,r=YH(this.hass.states[this.entityId]?.state),t=this.rows.filter(([n])=>n<e),o=[...t.length?t:[[e-i6,null,null]],[e,r,r]];this.data=[0,1,2].map(n=>o.map(m=>m[n]))}async load(C){this.loaded=C,this.rows=[];let H=await Ht(this.hass,this.entityId).catch(()=>[]);C===this.loaded&&(this.rows=H)}get unit(){return q5(this.hass,this.entityId)}render(){let{hass:C,entityId:H,limits:e}=this,r=_3(C,H),t=e.map(M=>`${I2(C,M,6)} ${this.unit??""}`);return p`<div id="plot" role="img" aria-label=${this.say(F.trend,{name:r})}></div>
      <div class="row legend">
        <span><i class="reading"></i>${r} <b>${D3(C,H)}</b></span>
        ${e.length?p`<span><i class="limit"></i>${this.say(F.limit)} <b>${t.join(" / ")}</b></span>`:c}
      </div>`}optionInputs(){return[this.unit,this.limits]}options(){let C={stroke:()=>this.colour("i.reading"),width:1.5,points:{show:!1}},H=(r,t,M)=>{let o=[t,M,...this.limits].filter(n=>n!==null);return o.length?j1.rangeNum(Math.min(...o),Math.max(...o),.15,!0):[0,1]},e=r=>f2(this.hass,r,{timeStyle:"short"});return{cursor:{show:!1},scales:{y:{range:H}},axes:this.axes({space:76,values:(r,t)=>t.map(e)},this.unit),series:[{},C,C],bands:[{series:[2,1],fill:C.stroke}],hooks:{draw:[r=>this.drawLimits(r)]}}}drawLimits(C){let{ctx:H,bbox:e}=C;H.save(),H.strokeStyle=this.colour("i.limit"),H.lineWidth=2*devicePixelRatio,H.setLineDash([7*devicePixelRatio,5*devicePixelRatio]),H.beginPath();for(let r of this.limits){let t=C.valToPos(r,"y",!0);H.moveTo(e.left,t),H.lineTo(e.left+e.width,t)}H.stroke(),H.restore()}};x3.styles=[i0,Q`
      :host { --chart-height: 150px; }
      i.reading { color: var(--accent); }
      i.limit { color: var(--danger); border-top-style: dashed; }
    `],g([H1({attribute:!1})],x3.prototype,"entityId",2),g([H1({attribute:!1})],x3.prototype,"limits",2),g([D()],x3.prototype,"rows",2);J("panel-instruments-trend",x3);var Vt=[1,4,8,24],Lt=new RegExp(` ?\\b(${u4.number.join("|")}|state)\\b ?`,"g"),G2=class extends M1{constructor(){super(...arguments);this.readings=[];this.others=[];this.controllable=[];this.busy=!1}willUpdate(C){if(super.willUpdate(C),this.hasUpdated){C.has("readings")&&this.followReading();return}this.draft=r6(this.limit),this.choose(this.readings[0]),!this.limit&&this.attempt(async()=>{let H=await x1(this.hass,{type:"instruments"});this.controllable=H.flatMap(e=>e.may_control?e.device_id:[])})}followReading(){let{entity_id:C,name:H,unit:e}=this.reading,r=this.readings.find(t=>t.entity_id===C)??this.readings.find(t=>t.name===H);r&&(this.reading={...r,unit:e})}choose(C){let{states:H}=C,e=H.includes("on")?"on":H[0]??"";this.reading=C,this.others=[],this.edit({state:H.includes(this.draft.state)?this.draft.state:e})}edit(C){this.draft={...this.draft,...C},this.refusal=void 0}render(){let{reading:C,refusal:H}=this,e=u4[C.kind].some(M=>M===H?.field),r=[["high",this.say(F.high)],["low",this.say(F.low)]],t=this.draft.priority==="low"?F.lowHelp:F.highHelp;return p`<form @submit=${this.save}>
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
        ${H&&!e?V1("problem",H.text):this.renderProblem()}
        <div class="row">
          <button type="button" @click=${this.finish}>${this.say(f1.cancel)}</button>
          <button class="primary" aria-busy=${this.busy}>
            ${this.say(this.others.length?F.saveMany:F.save,{count:this.others.length+1})}
          </button>
        </div>
      </footer>
    </form>`}renderReading(){let{reading:C}=this;if(C.kind==="alarm")return p`<p>${this.say(F.ownHelp,{name:C.name})}</p>`;let H=t=>t.entity_id===C.entity_id,e=this.readings.some(H)?this.readings:[C,...this.readings],r=t=>this.choose(e[t.target.selectedIndex]);return p`<label>${this.say(F.reading)}
      <select ?disabled=${e.length<2} @change=${r}>
        ${e.map(t=>p`<option .selected=${i2(H(t))}>${t.name}</option>`)}
      </select>
    </label>`}renderPresets(){let C=this.limit?[]:zH(this.hass.language,this.reading.unit);return p`<div class="row" role="group" aria-labelledby="presets" ?hidden=${!C.length}>
      <span id="presets" class="muted">${this.say(F.presets)}</span>
      ${C.map(({label:H,draft:e})=>p`<button type="button" @click=${()=>this.edit({...e,unless:this.draft.unless})}>${this.say(H)}</button>`)}
    </div>`}renderCondition(){let{kind:C,entity_id:H,states:e,unit:r}=this.reading;if(C==="alarm")return c;if(C==="state"){let o=()=>e.map(n=>[n,M6(this.hass,H,n)]);return this.renderChoice("state",F.state,o)}let M=(r===q5(this.hass,H)?[this.draft.above,this.draft.below]:[]).flatMap(o=>t6(o)??[]);return p`<div class="pair">
        ${this.renderText("above",F.above)} ${this.renderText("below",F.below)}
      </div>
      <panel-instruments-trend .hass=${this.hass} .entityId=${H} .limits=${M}>
      </panel-instruments-trend>`}renderField(C,H,e,r){let t=this.refusal?.field===C&&this.refusal.text,M=["above","below","deadband"].includes(C)&&this.reading.unit;return p`<div class="field">
      <label for=${C}>${this.say(H)}${M?` (${M})`:""}</label>
      ${e}
      <small id="${C}-note" class=${t?"error":"muted"}>${t||r&&this.say(r)}</small>
    </div>`}renderText(C,H,e){let r=p`<input id=${C} autocomplete="off" .value=${i2(this.draft[C])}
      aria-describedby="${C}-note" aria-invalid=${this.refusal?.field===C} @input=${this.keep}>`;return this.renderField(C,H,r,e)}renderChoice(C,H,e,r){let t=this.draft[C],M=()=>e().map(([n,m])=>p`<option value=${n} .selected=${i2(n===t)}>${m}</option>`),o=p`<select id=${C} aria-describedby="${C}-note"
      aria-invalid=${this.refusal?.field===C} @change=${this.keep}>
      ${l0([t,this.reading,this.hass.entities],M)}
    </select>`;return this.renderField(C,H,o,r)}keep(C){let{id:H,value:e}=C.target;this.edit({[H]:e})}unlessOptions(){let{hass:C}=this,H=jH(C).filter(t=>t!==this.reading.entity_id),r=[...new Set([...H,this.draft.unless])].filter(Boolean).map(t=>[t,m5(C,t)]);return[["",this.say(F.nothing)],...r]}repeatOptions(){let C=Number(r6(this.limit).repeat_after);return[...new Set([0,C,...Vt.map(e=>e*3600)])].sort((e,r)=>e-r).map(e=>e?[String(e),M2(this.hass,e)]:["",this.say(F.never)])}renderOthers(){let{hass:C,others:H}=this,e=WH(C,this.reading,this.controllable),r=(t,M)=>{let o=M.every(m=>H.includes(m)),n=()=>{let m=H.filter(l=>!M.includes(l));this.others=o?m:[...m,...M]};return p`<label class="tick">
        <input type="checkbox" .checked=${i2(o)} @change=${n}>${t}
      </label>`};return p`<fieldset ?hidden=${!e.length}>
      <legend>${this.say(F.others)}</legend>
      ${e.length>1?r(this.say(F.all,{count:e.length}),e):c}
      ${e.map(t=>r(m5(C,t),[t]))}
    </fieldset>`}async save(C){if(C.preventDefault(),this.busy)return;let{hass:H,reading:e,limit:r}=this,t=[e.entity_id,...this.others],M=r?{limit_id:r.limit_id}:{entity_id:t},o=QH(H,this.draft,e,t);this.busy=!0;try{await n2(H,`${A1}.set_limit`,{...M,...o}),this.finish()}catch(n){let m=this.withLabels(await D2(this.hass,n));this.refusal={field:A7(n),text:m},await this.updateComplete,this.renderRoot.querySelector('[aria-invalid="true"]')?.focus()}finally{this.busy=!1}}withLabels(C){return h2(this.hass.language)==="en"?C:C.replace(Lt,(H,e)=>this.say(F[e]))}finish(){this.dispatchEvent(new Event("done"))}};G2.styles=c4,g([H1({attribute:!1})],G2.prototype,"readings",2),g([H1({attribute:!1})],G2.prototype,"limit",2),g([D()],G2.prototype,"reading",2),g([D()],G2.prototype,"draft",2),g([D()],G2.prototype,"others",2),g([D()],G2.prototype,"controllable",2),g([D()],G2.prototype,"refusal",2),g([D()],G2.prototype,"busy",2);J("panel-instruments-limit-form",G2);var XH="panel-instruments-limits",et=8,s0=class extends v3{constructor(){super();this.guardable=[];this.list=new a5(this,()=>({type:"limits/subscribe"}));this.loadedFor=[];new $5(this,1)}willUpdate(){super.willUpdate();let C=[this.list.value,this.hass.entities];!this.list.current||C.every((H,e)=>H===this.loadedFor[e])||(this.loadedFor=C,this.attempt(async()=>{let H={type:"limits/readings",device_id:this.deviceId},e=await x1(this.hass,H);this.readings=e.sort((r,t)=>Number(r.secondary)-Number(t.secondary)),this.guardable=this.readings.filter(r=>r.kind!=="alarm")}))}render(){let{hass:C,editing:H}=this;return p`<dialog aria-labelledby="title" @close=${()=>this.remove()}>
      <h2 id="title" tabindex="-1" autofocus>
        ${this.say(F.title,{name:E1(C,this.deviceId)})}
      </h2>
      ${H?p`<panel-instruments-limit-form .hass=${C} .readings=${H.only??this.guardable}
              .limit=${H.limit} @done=${()=>this.edit(void 0)}></panel-instruments-limit-form>`:this.renderOverview()}
    </dialog>`}renderOverview(){let C=this.list.value?.limits.filter(r=>r.device_id===this.deviceId),{readings:H,guardable:e}=this;return p`<div class="body">
        ${C&&H?[this.renderLimits(C,e),this.renderOwnAlarms(C,H)]:p`<p role="status">${this.say(f1.loading)}</p>`}
      </div>
      <footer>
        ${this.renderProblem(this.list)}
        ${H?.length===0?V1("warning",this.say(F.noReadings)):c}
        <div class="row">
          <button @click=${this.close}>${this.say(F.close)}</button>
          <button class="primary" ?disabled=${!e.length}
            @click=${()=>this.edit({})}>${this.say(F.add)}</button>
        </div>
      </footer>`}renderLimits(C,H){let e=C.filter(m=>!m.own_alarm),r=({entity_id:m})=>e.filter(l=>l.entity_id===m),t=H.filter(m=>m.kind==="number"),M=t.find(m=>r(m).length)??t[0],o=(M?r(M):[]).filter(m=>!m.problem).flatMap(({above:m,below:l})=>[m??[],l??[]].flat()),n=m=>H.find(l=>l.entity_id===m.entity_id);return p`${M?p`<panel-instruments-trend .hass=${this.hass} .entityId=${M.entity_id}
            .limits=${o}></panel-instruments-trend>`:c}
      ${e.length?p`<ul>${e.map(m=>this.renderRow(n(m),m))}</ul>`:V1("info",this.say(F.none))}`}renderOwnAlarms(C,H){let e=H.filter(o=>o.kind==="alarm"),r=({entity_id:o})=>C.find(n=>n.own_alarm&&n.entity_id===o),t=C.filter(o=>o.own_alarm&&!e.some(n=>n.entity_id===o.entity_id)),M=e.length+t.length;return p`<details ?open=${M<=et} ?hidden=${!M}>
      <summary>${this.say(F.ownAlarms)}</summary>
      <ul>
        ${e.map(o=>this.renderRow(o,r(o)))}
        ${t.map(o=>this.renderRow(void 0,o))}
      </ul>
    </details>`}renderRow(C,H){let e=H?.limit_id??C?.entity_id,r=H?.name??C?.name,t=[C?.name!==r&&C?.name,...H?KH(this.hass,H):[]];return p`<li>
      <div class="grow">
        <b id=${e}>${r}</b>
        <p class="muted">${t.filter(Boolean).join(" · ")}</p>
        ${H?.problem?p`<p class="error">${this.say(F[H.problem])}</p>`:c}
      </div>
      <button class="plain" aria-describedby=${e} ?hidden=${!C}
        @click=${()=>C&&this.edit({only:[C],limit:H})}>${this.say(F.change)}</button>
      <button class="plain" aria-describedby=${e} ?hidden=${!H}
        @click=${()=>H&&this.delete(H)}>${this.say(H?.own_alarm?F.reset:F.delete)}</button>
    </li>`}edit(C){this.editing=C,this.focusTitle()}async delete({limit_id:C,name:H,own_alarm:e}){let[r,t,M]=e?[F.resetOne,F.resetEffect,F.reset]:[F.deleteOne,F.deleteEffect,F.delete],o=p`<p><b>${H}</b></p><p>${this.say(t)}</p>`,n={title:this.say(r),body:o,action:this.say(M),danger:!0};await b1(this,n)&&(await this.attempt(()=>n2(this.hass,`${A1}.delete_limit`,{limit_id:C})),this.focusTitle())}};s0.styles=c4,g([D()],s0.prototype,"readings",2),g([D()],s0.prototype,"editing",2);J(XH,s0);function Z4(V,L){x4(XH,V,L)}var o6="panel-instruments-board",rt="/config/integrations/integration/panel_instruments",tt=3,Mt=8,JH=Object.keys(E0),it=30,ot=Q`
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
`;function at(V){let L=[...V],C=L.splice(-tt);return p`<span>${L.join("")}</span><span>${C.join("")}</span>`}var X0=class extends M1{constructor(){super(...arguments);this.instruments=[];this.alarms=z3(this);this.ticker=new $5(this,it);this.leaks=new Map}setConfig(C){this.instruments=C.instruments??[],this.leaksTick=void 0}getGridOptions(){return{columns:"full"}}render(){if(!this.instruments.length)return this.renderEmpty();let C=this.instruments.length>Mt;return p`<ul class=${C?"crowded":""} aria-label=${this.say(g1.worstFirst)}>
      ${e3(this.sortedCells(),H=>H.vitals.device_id,H=>this.renderCell(H))}
    </ul>`}renderEmpty(){let C=p`<a href=${rt} @click=${N3}
      ?hidden=${!this.hass.user?.is_admin}>${this.say(g1.addInstrument)}</a>`;return V1("info",p`${this.say(g1.noInstruments)} ${C}`)}sortedCells(){let{hass:C}=this;this.leaksTick!==this.ticker.ticks&&(this.leaksTick=this.ticker.ticks,this.leaks=new Map(this.instruments.map(e=>[e.device_id,this.leakOf(e)])));let H=e=>this.leaks.get(e.vitals.device_id)??0;return this.instruments.map(e=>{let r=E1(C,e.device_id);return{vitals:e,name:r,condition:P7(C,e,this.alarms)}}).sort((e,r)=>JH.indexOf(e.condition)-JH.indexOf(r.condition)||H(r)-H(e))}leakOf({reading:C}){return T7(this.hass,C)&&Number(F0(this.hass,C))||0}renderCell({vitals:C,name:H,condition:e}){let{hass:r}=this,{icon:t,tone:M,text:o}=E0[e],n=B8(r,C,this.alarms),m=D3(r,n),l=m&&n&&n!==C.reading?_3(r,n):"",s=[H,m,this.say(o),l&&`(${l})`].filter(Boolean).join(" ");return p`<li>
      <button class=${M} title=${s} aria-label=${s} @click=${()=>e==="unguarded"&&C.may_control?Z4(r,C.device_id):this.showHistory(n??C.connected)}>
        <span class="name">${at(H)}</span>
        <span class="line">
          ${Z1(t)}
          <span class="value" ?hidden=${!m}>${m}</span>
          <span class="condition">${this.say(o)}</span>
        </span>
      </button>
    </li>`}showHistory(C){let H={entityId:C};this.dispatchEvent(new CustomEvent("hass-more-info",{detail:H,bubbles:!0,composed:!0}))}};X0.styles=[a1,ot],g([D()],X0.prototype,"instruments",2);J(o6,X0);var z1={button:{en:"Check",ja:"点検"},buttonLabel:{en:"Check this instrument",ja:"この機器を点検"},title:{en:"Check of {name}",ja:"{name}の点検"},onlyReads:{en:"It only reads, and alarms go on working. It takes up to a minute.",ja:"読み出しのみを行い、その間も警報の監視は続きます。最長で1分ほどかかります。"},waiting:{en:"Waiting for another check on this line…",ja:"同じ回線の別の点検が終わるのを待っています…"},timing:{en:"Step 1 of 2: timing the replies ({done} of {all})…",ja:"手順1/2: 応答時間を測定しています（{done}/{all}）…"},comparing:{en:"Step 2 of 2: comparing with the manual ({count} findings so far)…",ja:"手順2/2: 取扱説明書の仕様と照合しています（現在{count}件）…"},allAgree:{en:"All that was tested agrees. Writing and the alarms themselves are not tested.",ja:"確認した項目はすべて一致しました。書き込みと警報の動作は確認していません。"},oneDiffers:{en:"One thing differs.",ja:"相違が1件あります。"},someDiffer:{en:"{count} things differ.",ja:"相違が{count}件あります。"},differs:{en:"What differs",ja:"相違点"},untrue:{en:"Not true: “{text}”",ja:"「{text}」に当てはまりません"},comparison:{en:"Expected {expected}, got {got}.",ja:"想定: {expected}、実際: {got}"},got:{en:"Got {got}.",ja:"実際: {got}"},scales:{en:"Compare with the unit's display",ja:"機器の表示と見比べる値"},scalesHelp:{en:"Their scale is assumed. If a number or a decimal point differs, don't rely on that value, and report it with the diagnostics.",ja:"これらの値のスケールは想定に基づいています。数値や小数点の位置が違う場合はその値を信用せず、診断情報を添えて報告してください。"},notTested:{en:"Not tested ({count})",ja:"未確認（{count}件）"},agrees:{en:"Agrees ({count})",ja:"一致（{count}件）"},diagnostics:{en:"Download diagnostics",ja:"診断情報をダウンロード"},again:{en:"Check again",ja:"再点検"},close:{en:"Close",ja:"閉じる"}};var CV="panel-instruments-check",nt={agrees:W3,differs:j3,not_tested:y7},J0=class extends v3{constructor(){super(...arguments);this.live=new a5(this,()=>this.result?void 0:{type:"check/subscribe",device_id:this.deviceId,language:h2(this.hass.language)})}willUpdate(){super.willUpdate(),this.live.value?.stage==="done"&&(this.result=this.live.value)}render(){let{hass:C,result:H}=this,e=(H??this.live.value)?.findings??[],r=e.filter(o=>o.check!=="scale"),t=o=>r.filter(n=>n.result===o),M=t("differs");return p`<dialog aria-labelledby="title" @close=${()=>this.remove()}>
      <h2 id="title" tabindex="-1" autofocus>
        ${this.say(z1.title,{name:E1(C,this.deviceId)})}
      </h2>
      <div class="body" tabindex="0" role="group" aria-labelledby="title">
        ${H?this.renderVerdict(M.length):this.renderProgress()}
        <section ?hidden=${!M.length}>
          <h3>${this.say(z1.differs)}</h3>
          ${this.renderList(M)}
        </section>
        ${this.renderScales(e.filter(({check:o,got:n})=>o==="scale"&&n))}
        ${this.renderFolded(z1.notTested,t("not_tested"))}
        ${this.renderFolded(z1.agrees,t("agrees"))}
      </div>
      <footer>
        ${this.renderProblem(this.live)}
        <div class="row">
          <button class="plain" ?hidden=${!C.user?.is_admin} ?disabled=${!H}
            @click=${this.downloadDiagnostics}>${this.say(z1.diagnostics)}</button>
          <button ?disabled=${!H} @click=${this.again}>${this.say(z1.again)}</button>
          <button class="primary" @click=${this.close}>${this.say(z1.close)}</button>
        </div>
      </footer>
    </dialog>`}renderProgress(){if(this.live.error)return c;let{stage:C="timing",knocks:H=[0,10],findings:e=[]}=this.live.value??{},r={done:H[0],all:H[1],count:e.length};return p`<section>
      <p id="stage" role="status">${C==="done"?"":this.say(z1[C],r)}</p>
      <progress aria-labelledby="stage"></progress>
      <p class="muted">${this.say(z1.onlyReads)}</p>
    </section>`}renderVerdict(C){return C?V1("warning",this.say(C>1?z1.someDiffer:z1.oneDiffers,{count:C})):V1("info",this.say(z1.allAgree))}renderScales(C){return p`<section ?hidden=${!C.length}>
      <h3 id="scales">${this.say(z1.scales)}</h3>
      <p class="muted">${this.say(z1.scalesHelp)}</p>
      <table aria-labelledby="scales">
        ${C.map(({about:H,got:e})=>p`<tr><th scope="row">${H}</th><td>${e}</td></tr>`)}
      </table>
    </section>`}renderFolded(C,H){return p`<details ?hidden=${!H.length}>
      <summary>${this.say(C,{count:H.length})}</summary>
      ${this.renderList(H)}
    </details>`}renderList(C){let H=({result:r,text:t})=>r==="differs"?this.say(z1.untrue,{text:t}):t,e=({expected:r,got:t,result:M})=>M==="differs"&&r?this.say(z1.comparison,{expected:r,got:t}):t&&t!==r?this.say(z1.got,{got:t}):"";return p`<ul>${C.map(r=>p`<li class=${r.result}>
        ${Z1(nt[r.result])}
        <div class="grow">
          <p class="text">${H(r)}</p>
          <p class="muted">${e(r)}</p>
          <p>${r.advice}</p>
        </div>
      </li>`)}</ul>`}again(){this.result=void 0,this.focusTitle()}downloadDiagnostics(){let C=`/api/diagnostics/config_entry/${this.result?.line_id}`;this.attempt(()=>P5(this.hass,C))}};J0.styles=[v4,Q`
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
    `],g([D()],J0.prototype,"result",2);J(CV,J0);function HV(V,L){x4(CV,V,L)}var a6="panel-instruments-group",At=Q`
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
`,m0=class extends M1{constructor(){super(...arguments);this.cards=[];this.alarms=z3(this)}setConfig(C){this.config=C,this.cards=[],this.createCards(C)}getGridOptions(){return{columns:12}}async createCards(C){let H=await window.loadCardHelpers(),e=r=>{let t=H.createCardElement(r);return t.addEventListener("ll-rebuild",M=>{M.stopPropagation(),this.cards=this.cards.map(o=>o===t?e(r):o)}),t};C===this.config&&(this.cards=C.cards.map(({card:r})=>e(r)))}willUpdate(C){super.willUpdate(C);for(let H of this.cards)H.hass=this.hass}render(){let{instrument:C,title:H,cards:e}=this.config,r=!this.hass.connected;return p`<header>
        <h3 id="name">${H??E1(this.hass,C.device_id)}</h3>
        ${this.renderFlag()}
        <div class="links">
          ${this.renderCheckButton()} ${this.renderLimitsButton()} ${this.renderLink()}
        </div>
      </header>
      <div class="cards ${r?"stale":""}" ?inert=${r} role="group" aria-labelledby="name">
        ${this.cards.map((t,M)=>p`<div class=${e[M]?.size??""}>${t}</div>`)}
      </div>`}renderFlag(){let C=P7(this.hass,this.config.instrument,this.alarms);if(C==="sound")return c;let{icon:H,tone:e,text:r}=E0[C],t=this.say(this.hass.connected?r:g1.outOfDate);return p`<span class="flag ${e}">${Z1(H)}${t}</span>`}renderCheckButton(){let C=this.say(z1.buttonLabel);return p`<button class="plain" aria-label=${C} title=${C} aria-describedby="name"
      aria-haspopup="dialog" @click=${()=>HV(this.hass,this.config.instrument.device_id)}
      >${this.say(z1.button)}</button>`}renderLimitsButton(){let{device_id:C,may_control:H}=this.config.instrument;return H?p`<button class="plain" aria-describedby="name" aria-haspopup="dialog"
      @click=${()=>Z4(this.hass,C)}>${this.say(g1.limits)}</button>`:c}renderLink(){let{view:C,instrument:H}=this.config;if(!C&&!this.hass.user?.is_admin)return c;let e=location.pathname.split("/")[1],r=C?`/${e}/${C}`:`/config/devices/device/${H.device_id}`;return p`<a href=${r} aria-describedby="name" @click=${N3}>
      ${this.say(C?g1.program:g1.details)}${Z1(s8)}
    </a>`}};m0.styles=[a1,At],g([D()],m0.prototype,"config",2),g([D()],m0.prototype,"cards",2);J(a6,m0);var S4=3;function H7(V,L=S4){return{type:"grid",column_span:L,cards:V}}function n6(V,L,C){return{...{type:"sections",max_columns:S4,dense_section_placement:!0},path:V,title:L,sections:C}}function VV({device_id:V,connected:L,any_alarm:C,reading:H,may_control:e}){return{device_id:V,connected:L,any_alarm:C,reading:H,may_control:e}}function LV(V){return`controller-${V.device_id}`}function C7(V,L,C,H){let e=V.entities[C]?.device_id!==L.device_id,r={type:"tile",entity:C,name:{type:"entity"},...e&&{state_content:["state","device_name"]},...H&&{features:[H],features_position:"inline"}};return{size:H||e?"full":"half",card:r}}function dt(V,L,C){if(!C.startsWith("number."))return C7(V,L,C);if(L.may_control)return C7(V,L,C,{type:"numeric-input",style:"buttons"});let H={tap_action:{action:"none"},icon_tap_action:{action:"none"}},{size:e,card:r}=C7(V,L,C);return{size:e,card:{...r,...H}}}function lt(V){let L=!0;return V.map((C,H)=>{let e=C.size==="half"&&L&&V[H+1]?.size!=="half";return L=C.size!=="half"||e||!L,e?{...C,size:"full"}:C})}function eV(V,L,C){let H=lt(L);return{type:`custom:${a6}`,instrument:VV(V),cards:H,...C}}function pt(V,L,C){let{reading:H,readings:e,setpoints:r,program:t}=L,M=C.get(H??"")?.card,n=[...(t?.state?[...e,t.state]:e).map(m=>C7(V,L,m,C.get(m)?.feature)),...M?[{size:"tall",card:M}]:[],...(t?[]:r).map(m=>dt(V,L,m))];return eV(L,n,t?{view:LV(L)}:{})}function st(V,L,C){let H=({device_id:t})=>V.areas[V.devices[t]?.area_id??""],e=[...Object.values(V.areas),void 0].map(t=>({area:t,members:L.filter(M=>H(M)===t)})).filter(({members:t})=>t.length),r=e.length===1;return e.map(({area:t,members:M})=>{let o={type:"heading",heading:t?.name??s1(V.language,r?g1.instruments:g1.noArea),...t?.icon&&{icon:t.icon}},n=M.map(l=>pt(V,l,C)),m=r?S4:Math.min(S4,Math.ceil(M.length/3));return H7([o,...n],m)})}function rV(V,L,C){let H={type:`custom:${o6}`,instruments:L.map(VV)};return n6("overview",s1(V.language,g1.overview),[H7([{type:`custom:${_0}`},H]),...st(V,L,C)])}function tV(V,L){let{device_id:C,readings:H}=L,e=H.filter(t=>V.states[t]?.attributes.device_class!=="temperature").map(t=>C7(V,L,t)),r=[{type:`custom:${_0}`,device_id:C},{type:`custom:${s4}`,device_id:C},eV(L,e,{title:s1(V.language,g1.readings)})];return n6(LV(L),E1(V,C),[H7(r.map(t=>({...t,grid_options:{columns:"full"}})))])}function MV(V){return n6("records",s1(V.language,g1.records),[H7([{type:`custom:${L6}`},{type:`custom:${H6}`}])])}function iV(V,L){return L?{...V,sections:[H7([{type:"heading",heading_style:"subtitle",heading:L,icon:"mdi:information-outline"}]),...V.sections]}:V}var aV="panel-instruments",A6=[],h4=!1;function oV(V){let L=Object.values(V.entities).filter(H=>H.platform===A1),C=new Set(L.map(H=>H.device_id??""));return JSON.stringify([V.language,L.map(H=>[H.entity_id,H.hidden]),[...C].map(H=>[E1(V,H),V.devices[H]?.area_id]),Object.values(V.areas).map(H=>[H.area_id,H.name,H.icon])])}var f4=class extends HTMLElement{static getCreateSuggestions(){return{title:g1.name.en,icon:"mdi:gauge"}}static shouldRegenerate(L,C,H){let e=["entities","devices","areas","language"];h4||=g0(H)&&!g0(C);let r=e.some(t=>C[t]!==H[t]);return h4||=r&&oV(C)!==oV(H),h4&&!a8()}static async generate(L,C){h4=!1,A6=await x1(C,{type:"instruments"}).catch(()=>A6);let H=B7(C,A6),e=H.filter(t=>t.program);return{views:[rV(C,H,await R8(C,H)),...e.map(t=>tV(C,t)),MV(C)].map(t=>iV(t,L.note))}}};f4.noEditor=!0;J(`ll-strategy-dashboard-${aV}`,f4);K4("customStrategies",aV,{name:g1.name,description:g1.description,strategyType:"dashboard"});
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
