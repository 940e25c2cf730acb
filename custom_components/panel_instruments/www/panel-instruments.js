var cV=Object.defineProperty;var ZV=Object.getOwnPropertyDescriptor;var y=(V,L,C,H)=>{for(var e=H>1?void 0:H?ZV(L,C):L,r=V.length-1,M;r>=0;r--)(M=V[r])&&(e=(H?M(L,C,e):M(e))||e);return H&&e&&cV(L,C,e),e};var i1="panel_instruments";function U1(V,L){let C=V.devices[L];return C?.name_by_user??C?.name??""}function p5(V,L){return V.states[L]?.attributes.friendly_name??L}function T3(V,L){let C=V.states[L];return C&&V.formatEntityName(C,{type:"entity"})||p5(V,L)}function Q5(V,L){return V.states[L]?.attributes.unit_of_measurement??null}function P3(V,L){let C=V.states[L??""];return C&&V.connected&&!["unknown","unavailable"].includes(C.state)?V.formatEntityState(C):""}function SV(V){history.pushState(null,"",V),window.dispatchEvent(new CustomEvent("location-changed",{detail:{replace:!1}}))}function B3(V){V.ctrlKey||V.metaKey||V.shiftKey||(V.preventDefault(),SV(V.currentTarget.href))}function u0(V){return V.connected&&V.config.components.includes(i1)}function i5(V){return V.startsWith("ja")?"ja":"en"}function g1(V,L,C={}){return L[i5(V)].replace(/\{(\w+)\}/g,(e,r)=>String(C[r]??e))}function b5(V){return g1(document.documentElement.lang,V)}var T1={cancel:{en:"Cancel",ja:"キャンセル"},loading:{en:"Loading…",ja:"読み込み中…"},disconnected:{en:"No connection to Home Assistant. What is shown may be out of date.",ja:"Home Assistant に接続できません。表示は最新でない可能性があります。"},notRunning:{en:"Panel Instruments is not running.",ja:"Panel Instruments が動作していません。"},unauthorized:{en:"You don't have permission to do that.",ja:"この操作を行う権限がありません。"},seconds:{en:"{s} s",ja:"{s}秒"},minutes:{en:"{m} min",ja:"{m}分"},hours:{en:"{h} h {m} min",ja:"{h}時間{m}分"},wholeHours:{en:"{h} h",ja:"{h}時間"},days:{en:"{d} d {h} h",ja:"{d}日{h}時間"}};var hV=3e3,w6=3;function b6(V){return{...V,type:`${i1}/${V.type}`}}function F1(V,L){return V.connection.sendMessagePromise(b6(L))}async function o2(V,L,C,H=!1){let[e,r]=L.split(".");return(await V.connection.sendMessagePromise({type:"call_service",domain:e,service:r,service_data:C,return_response:H})).response}function k6(V){return V?.error??V??{}}function T6(V){return k6(V).translation_placeholders?.field}async function $2(V,L){let C=k6(L);if(!V.connected||L===w6||C.code===w6)return g1(V.language,T1.disconnected);let{translation_domain:H,translation_key:e}=C;if(H&&e){let r=await V.loadBackendTranslation("exceptions",H).catch(()=>{}),M=`component.${H}.exceptions.${e}.message`,i=r?.(M,C.translation_placeholders);if(i)return i}return C.code==="unknown_command"?g1(V.language,T1.notRunning):C.code==="unauthorized"||C.message==="Unauthorized"?g1(V.language,T1.unauthorized):C.message??String(L)}async function P6(V,L){let C=await V.connection.sendMessagePromise({type:"auth/sign_path",path:L.startsWith("/")?L:`/api/${i1}/${L}`,expires:60});return V.hassUrl(C.path)}async function r7(V,L){let C=window.open();try{let H=await P6(V,L);C?C.location.href=H:location.href=H}catch(H){throw C?.close(),H}}async function k5(V,L,C=""){let H=document.createElement("a");H.href=await P6(V,L),H.download=C,H.click()}var o5=class{constructor(L,C,H=e=>e){this.host=L;this.command=C;this.merge=H;this.current=!1;this.attached=!1;L.addController(this)}hostConnected(){this.attached=!0,this.host.requestUpdate()}hostDisconnected(){this.attached=!1,this.close()}hostUpdate(){let{hass:L}=this.host,C=this.command(),H=JSON.stringify(C);H!==this.wanted&&(this.close(),this.wanted=H,this.value=this.error=void 0),this.attached&&L?.connected&&C&&!this.stop&&this.open(L,C)}open(L,C){let H=L.connection,e=!0,r,M,i=()=>{this.close(),this.host.requestUpdate()},o=()=>{r=void 0,this.current=!1,this.host.requestUpdate()},A=m=>{e&&(this.value=this.merge(m,this.current?this.value:void 0),this.current=!0,this.error=void 0,this.host.requestUpdate())};H.addEventListener("disconnected",o),H.addEventListener("ready",i),this.stop=()=>{e=!1,clearTimeout(M),queueMicrotask(()=>{H.removeEventListener("disconnected",o),H.removeEventListener("ready",i)}),r?.().catch(()=>{})},H.subscribeMessage(A,b6(C),{resubscribe:!1}).then(m=>{e?r=m:m().catch(()=>{})},async m=>{let l=await $2(L,m);e&&(this.error=l,M=window.setTimeout(i,hV),this.host.requestUpdate())})}close(){this.stop?.(),this.stop=void 0,this.current=!1}};var fV=document.querySelector("home-assistant")?customElements.whenDefined("home-assistant"):Promise.resolve();function L1(V,L){fV.then(()=>{customElements.get(V)||customElements.define(V,L)})}function F4(V,L,{name:C,description:H,...e}){let r=window[V]??[];if(window[V]=r,r.some(i=>i.type===L))return;let M={...e,type:L,get name(){return b5(C)},get description(){return b5(H)}};r.push(M)}function M7(V,L,C){L1(V,L),F4("customCards",V,{...C,preview:!0})}var t7=globalThis,i7=t7.ShadowRoot&&(t7.ShadyCSS===void 0||t7.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,$4=Symbol(),B6=new WeakMap,c0=class{constructor(L,C,H){if(this._$cssResult$=!0,H!==$4)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=L,this.t=C}get styleSheet(){let L=this.o,C=this.t;if(i7&&L===void 0){let H=C!==void 0&&C.length===1;H&&(L=B6.get(C)),L===void 0&&((this.o=L=new CSSStyleSheet).replaceSync(this.cssText),H&&B6.set(C,L))}return L}toString(){return this.cssText}},o7=V=>new c0(typeof V=="string"?V:V+"",void 0,$4),K=(V,...L)=>{let C=V.length===1?V[0]:L.reduce((H,e,r)=>H+(M=>{if(M._$cssResult$===!0)return M.cssText;if(typeof M=="number")return M;throw Error("Value passed to 'css' function must be a 'css' function result: "+M+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(e)+V[r+1],V[0]);return new c0(C,V,$4)},R6=(V,L)=>{if(i7)V.adoptedStyleSheets=L.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of L){let H=document.createElement("style"),e=t7.litNonce;e!==void 0&&H.setAttribute("nonce",e),H.textContent=C.cssText,V.appendChild(H)}},E4=i7?V=>V:V=>V instanceof CSSStyleSheet?(L=>{let C="";for(let H of L.cssRules)C+=H.cssText;return o7(C)})(V):V;var{is:gV,defineProperty:OV,getOwnPropertyDescriptor:yV,getOwnPropertyNames:wV,getOwnPropertySymbols:bV,getPrototypeOf:kV}=Object,a7=globalThis,F6=a7.trustedTypes,TV=F6?F6.emptyScript:"",PV=a7.reactiveElementPolyfillSupport,Z0=(V,L)=>V,S0={toAttribute(V,L){switch(L){case Boolean:V=V?TV:null;break;case Object:case Array:V=V==null?V:JSON.stringify(V)}return V},fromAttribute(V,L){let C=V;switch(L){case Boolean:C=V!==null;break;case Number:C=V===null?null:Number(V);break;case Object:case Array:try{C=JSON.parse(V)}catch{C=null}}return C}},A7=(V,L)=>!gV(V,L),$6={attribute:!0,type:String,converter:S0,reflect:!1,useDefault:!1,hasChanged:A7};Symbol.metadata??=Symbol("metadata"),a7.litPropertyMetadata??=new WeakMap;var m5=class extends HTMLElement{static addInitializer(L){this._$Ei(),(this.l??=[]).push(L)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(L,C=$6){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(L)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(L,C),!C.noAccessor){let H=Symbol(),e=this.getPropertyDescriptor(L,H,C);e!==void 0&&OV(this.prototype,L,e)}}static getPropertyDescriptor(L,C,H){let{get:e,set:r}=yV(this.prototype,L)??{get(){return this[C]},set(M){this[C]=M}};return{get:e,set(M){let i=e?.call(this);r?.call(this,M),this.requestUpdate(L,i,H)},configurable:!0,enumerable:!0}}static getPropertyOptions(L){return this.elementProperties.get(L)??$6}static _$Ei(){if(this.hasOwnProperty(Z0("elementProperties")))return;let L=kV(this);L.finalize(),L.l!==void 0&&(this.l=[...L.l]),this.elementProperties=new Map(L.elementProperties)}static finalize(){if(this.hasOwnProperty(Z0("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(Z0("properties"))){let C=this.properties,H=[...wV(C),...bV(C)];for(let e of H)this.createProperty(e,C[e])}let L=this[Symbol.metadata];if(L!==null){let C=litPropertyMetadata.get(L);if(C!==void 0)for(let[H,e]of C)this.elementProperties.set(H,e)}this._$Eh=new Map;for(let[C,H]of this.elementProperties){let e=this._$Eu(C,H);e!==void 0&&this._$Eh.set(e,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(L){let C=[];if(Array.isArray(L)){let H=new Set(L.flat(1/0).reverse());for(let e of H)C.unshift(E4(e))}else L!==void 0&&C.push(E4(L));return C}static _$Eu(L,C){let H=C.attribute;return H===!1?void 0:typeof H=="string"?H:typeof L=="string"?L.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(L=>this.enableUpdating=L),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(L=>L(this))}addController(L){(this._$EO??=new Set).add(L),this.renderRoot!==void 0&&this.isConnected&&L.hostConnected?.()}removeController(L){this._$EO?.delete(L)}_$E_(){let L=new Map,C=this.constructor.elementProperties;for(let H of C.keys())this.hasOwnProperty(H)&&(L.set(H,this[H]),delete this[H]);L.size>0&&(this._$Ep=L)}createRenderRoot(){let L=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return R6(L,this.constructor.elementStyles),L}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(L=>L.hostConnected?.())}enableUpdating(L){}disconnectedCallback(){this._$EO?.forEach(L=>L.hostDisconnected?.())}attributeChangedCallback(L,C,H){this._$AK(L,H)}_$ET(L,C){let H=this.constructor.elementProperties.get(L),e=this.constructor._$Eu(L,H);if(e!==void 0&&H.reflect===!0){let r=(H.converter?.toAttribute!==void 0?H.converter:S0).toAttribute(C,H.type);this._$Em=L,r==null?this.removeAttribute(e):this.setAttribute(e,r),this._$Em=null}}_$AK(L,C){let H=this.constructor,e=H._$Eh.get(L);if(e!==void 0&&this._$Em!==e){let r=H.getPropertyOptions(e),M=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:S0;this._$Em=e;let i=M.fromAttribute(C,r.type);this[e]=i??this._$Ej?.get(e)??i,this._$Em=null}}requestUpdate(L,C,H,e=!1,r){if(L!==void 0){let M=this.constructor;if(e===!1&&(r=this[L]),H??=M.getPropertyOptions(L),!((H.hasChanged??A7)(r,C)||H.useDefault&&H.reflect&&r===this._$Ej?.get(L)&&!this.hasAttribute(M._$Eu(L,H))))return;this.C(L,C,H)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(L,C,{useDefault:H,reflect:e,wrapped:r},M){H&&!(this._$Ej??=new Map).has(L)&&(this._$Ej.set(L,M??C??this[L]),r!==!0||M!==void 0)||(this._$AL.has(L)||(this.hasUpdated||H||(C=void 0),this._$AL.set(L,C)),e===!0&&this._$Em!==L&&(this._$Eq??=new Set).add(L))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let L=this.scheduleUpdate();return L!=null&&await L,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[e,r]of this._$Ep)this[e]=r;this._$Ep=void 0}let H=this.constructor.elementProperties;if(H.size>0)for(let[e,r]of H){let{wrapped:M}=r,i=this[e];M!==!0||this._$AL.has(e)||i===void 0||this.C(e,void 0,r,i)}}let L=!1,C=this._$AL;try{L=this.shouldUpdate(C),L?(this.willUpdate(C),this._$EO?.forEach(H=>H.hostUpdate?.()),this.update(C)):this._$EM()}catch(H){throw L=!1,this._$EM(),H}L&&this._$AE(C)}willUpdate(L){}_$AE(L){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(L)),this.updated(L)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(L){return!0}update(L){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(L){}firstUpdated(L){}};m5.elementStyles=[],m5.shadowRootOptions={mode:"open"},m5[Z0("elementProperties")]=new Map,m5[Z0("finalized")]=new Map,PV?.({ReactiveElement:m5}),(a7.reactiveElementVersions??=[]).push("2.1.2");var _4=globalThis,E6=V=>V,n7=_4.trustedTypes,D6=n7?n7.createPolicy("lit-html",{createHTML:V=>V}):void 0,N4="$lit$",s5=`lit$${Math.random().toFixed(9).slice(2)}$`,I4="?"+s5,BV=`<${I4}>`,Y5=document,f0=()=>Y5.createComment(""),g0=V=>V===null||typeof V!="object"&&typeof V!="function",j4=Array.isArray,U6=V=>j4(V)||typeof V?.[Symbol.iterator]=="function",D4=`[ 	
\f\r]`,h0=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,_6=/-->/g,N6=/>/g,K5=RegExp(`>|${D4}(?:([^\\s"'>=/]+)(${D4}*=${D4}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),I6=/'/g,j6=/"/g,z6=/^(?:script|style|textarea|title)$/i,W4=V=>(L,...C)=>({_$litType$:V,strings:L,values:C}),v=W4(1),VM=W4(2),LM=W4(3),a2=Symbol.for("lit-noChange"),S=Symbol.for("lit-nothing"),W6=new WeakMap,q5=Y5.createTreeWalker(Y5,129);function G6(V,L){if(!j4(V)||!V.hasOwnProperty("raw"))throw Error("invalid template strings array");return D6!==void 0?D6.createHTML(L):L}var Q6=(V,L)=>{let C=V.length-1,H=[],e,r=L===2?"<svg>":L===3?"<math>":"",M=h0;for(let i=0;i<C;i++){let o=V[i],A,m,l=-1,p=0;for(;p<o.length&&(M.lastIndex=p,m=M.exec(o),m!==null);)p=M.lastIndex,M===h0?m[1]==="!--"?M=_6:m[1]!==void 0?M=N6:m[2]!==void 0?(z6.test(m[2])&&(e=RegExp("</"+m[2],"g")),M=K5):m[3]!==void 0&&(M=K5):M===K5?m[0]===">"?(M=e??h0,l=-1):m[1]===void 0?l=-2:(l=M.lastIndex-m[2].length,A=m[1],M=m[3]===void 0?K5:m[3]==='"'?j6:I6):M===j6||M===I6?M=K5:M===_6||M===N6?M=h0:(M=K5,e=void 0);let c=M===K5&&V[i+1].startsWith("/>")?" ":"";r+=M===h0?o+BV:l>=0?(H.push(A),o.slice(0,l)+N4+o.slice(l)+s5+c):o+s5+(l===-2?i:c)}return[G6(V,r+(V[C]||"<?>")+(L===2?"</svg>":L===3?"</math>":"")),H]},O0=class V{constructor({strings:L,_$litType$:C},H){let e;this.parts=[];let r=0,M=0,i=L.length-1,o=this.parts,[A,m]=Q6(L,C);if(this.el=V.createElement(A,H),q5.currentNode=this.el.content,C===2||C===3){let l=this.el.content.firstChild;l.replaceWith(...l.childNodes)}for(;(e=q5.nextNode())!==null&&o.length<i;){if(e.nodeType===1){if(e.hasAttributes())for(let l of e.getAttributeNames())if(l.endsWith(N4)){let p=m[M++],c=e.getAttribute(l).split(s5),h=/([.?@])?(.*)/.exec(p);o.push({type:1,index:r,name:h[2],strings:c,ctor:h[1]==="."?l7:h[1]==="?"?p7:h[1]==="@"?m7:J5}),e.removeAttribute(l)}else l.startsWith(s5)&&(o.push({type:6,index:r}),e.removeAttribute(l));if(z6.test(e.tagName)){let l=e.textContent.split(s5),p=l.length-1;if(p>0){e.textContent=n7?n7.emptyScript:"";for(let c=0;c<p;c++)e.append(l[c],f0()),q5.nextNode(),o.push({type:2,index:++r});e.append(l[p],f0())}}}else if(e.nodeType===8)if(e.data===I4)o.push({type:2,index:r});else{let l=-1;for(;(l=e.data.indexOf(s5,l+1))!==-1;)o.push({type:7,index:r}),l+=s5.length-1}r++}}static createElement(L,C){let H=Y5.createElement("template");return H.innerHTML=L,H}};function X5(V,L,C=V,H){if(L===a2)return L;let e=H!==void 0?C._$Co?.[H]:C._$Cl,r=g0(L)?void 0:L._$litDirective$;return e?.constructor!==r&&(e?._$AO?.(!1),r===void 0?e=void 0:(e=new r(V),e._$AT(V,C,H)),H!==void 0?(C._$Co??=[])[H]=e:C._$Cl=e),e!==void 0&&(L=X5(V,e._$AS(V,L.values),e,H)),L}var d7=class{constructor(L,C){this._$AV=[],this._$AN=void 0,this._$AD=L,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(L){let{el:{content:C},parts:H}=this._$AD,e=(L?.creationScope??Y5).importNode(C,!0);q5.currentNode=e;let r=q5.nextNode(),M=0,i=0,o=H[0];for(;o!==void 0;){if(M===o.index){let A;o.type===2?A=new R3(r,r.nextSibling,this,L):o.type===1?A=new o.ctor(r,o.name,o.strings,this,L):o.type===6&&(A=new s7(r,this,L)),this._$AV.push(A),o=H[++i]}M!==o?.index&&(r=q5.nextNode(),M++)}return q5.currentNode=Y5,e}p(L){let C=0;for(let H of this._$AV)H!==void 0&&(H.strings!==void 0?(H._$AI(L,H,C),C+=H.strings.length-2):H._$AI(L[C])),C++}},R3=class V{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(L,C,H,e){this.type=2,this._$AH=S,this._$AN=void 0,this._$AA=L,this._$AB=C,this._$AM=H,this.options=e,this._$Cv=e?.isConnected??!0}get parentNode(){let L=this._$AA.parentNode,C=this._$AM;return C!==void 0&&L?.nodeType===11&&(L=C.parentNode),L}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(L,C=this){L=X5(this,L,C),g0(L)?L===S||L==null||L===""?(this._$AH!==S&&this._$AR(),this._$AH=S):L!==this._$AH&&L!==a2&&this._(L):L._$litType$!==void 0?this.$(L):L.nodeType!==void 0?this.T(L):U6(L)?this.k(L):this._(L)}O(L){return this._$AA.parentNode.insertBefore(L,this._$AB)}T(L){this._$AH!==L&&(this._$AR(),this._$AH=this.O(L))}_(L){this._$AH!==S&&g0(this._$AH)?this._$AA.nextSibling.data=L:this.T(Y5.createTextNode(L)),this._$AH=L}$(L){let{values:C,_$litType$:H}=L,e=typeof H=="number"?this._$AC(L):(H.el===void 0&&(H.el=O0.createElement(G6(H.h,H.h[0]),this.options)),H);if(this._$AH?._$AD===e)this._$AH.p(C);else{let r=new d7(e,this),M=r.u(this.options);r.p(C),this.T(M),this._$AH=r}}_$AC(L){let C=W6.get(L.strings);return C===void 0&&W6.set(L.strings,C=new O0(L)),C}k(L){j4(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,H,e=0;for(let r of L)e===C.length?C.push(H=new V(this.O(f0()),this.O(f0()),this,this.options)):H=C[e],H._$AI(r),e++;e<C.length&&(this._$AR(H&&H._$AB.nextSibling,e),C.length=e)}_$AR(L=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);L!==this._$AB;){let H=E6(L).nextSibling;E6(L).remove(),L=H}}setConnected(L){this._$AM===void 0&&(this._$Cv=L,this._$AP?.(L))}},J5=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(L,C,H,e,r){this.type=1,this._$AH=S,this._$AN=void 0,this.element=L,this.name=C,this._$AM=e,this.options=r,H.length>2||H[0]!==""||H[1]!==""?(this._$AH=Array(H.length-1).fill(new String),this.strings=H):this._$AH=S}_$AI(L,C=this,H,e){let r=this.strings,M=!1;if(r===void 0)L=X5(this,L,C,0),M=!g0(L)||L!==this._$AH&&L!==a2,M&&(this._$AH=L);else{let i=L,o,A;for(L=r[0],o=0;o<r.length-1;o++)A=X5(this,i[H+o],C,o),A===a2&&(A=this._$AH[o]),M||=!g0(A)||A!==this._$AH[o],A===S?L=S:L!==S&&(L+=(A??"")+r[o+1]),this._$AH[o]=A}M&&!e&&this.j(L)}j(L){L===S?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,L??"")}},l7=class extends J5{constructor(){super(...arguments),this.type=3}j(L){this.element[this.name]=L===S?void 0:L}},p7=class extends J5{constructor(){super(...arguments),this.type=4}j(L){this.element.toggleAttribute(this.name,!!L&&L!==S)}},m7=class extends J5{constructor(L,C,H,e,r){super(L,C,H,e,r),this.type=5}_$AI(L,C=this){if((L=X5(this,L,C,0)??S)===a2)return;let H=this._$AH,e=L===S&&H!==S||L.capture!==H.capture||L.once!==H.once||L.passive!==H.passive,r=L!==S&&(H===S||e);e&&this.element.removeEventListener(this.name,this,H),r&&this.element.addEventListener(this.name,this,L),this._$AH=L}handleEvent(L){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,L):this._$AH.handleEvent(L)}},s7=class{constructor(L,C,H){this.element=L,this.type=6,this._$AN=void 0,this._$AM=C,this.options=H}get _$AU(){return this._$AM._$AU}_$AI(L){X5(this,L)}},K6={M:N4,P:s5,A:I4,C:1,L:Q6,R:d7,D:U6,V:X5,I:R3,H:J5,N:p7,U:m7,B:l7,F:s7},RV=_4.litHtmlPolyfillSupport;RV?.(O0,R3),(_4.litHtmlVersions??=[]).push("3.3.3");var q6=(V,L,C)=>{let H=C?.renderBefore??L,e=H._$litPart$;if(e===void 0){let r=C?.renderBefore??null;H._$litPart$=e=new R3(L.insertBefore(f0(),r),r,void 0,C??{})}return e._$AI(V),e};var U4=globalThis,a5=class extends m5{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let L=super.createRenderRoot();return this.renderOptions.renderBefore??=L.firstChild,L}update(L){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(L),this._$Do=q6(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return a2}};a5._$litElement$=!0,a5.finalized=!0,U4.litElementHydrateSupport?.({LitElement:a5});var FV=U4.litElementPolyfillSupport;FV?.({LitElement:a5});(U4.litElementVersions??=[]).push("4.2.2");var m1=K`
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
`;var G4=K`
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
`,z4=new Set,Y6=()=>z4.size>0,v7=class extends a5{disconnectedCallback(){super.disconnectedCallback(),z4.delete(this),this.answer(void 0)}firstUpdated(){z4.add(this),this.dialog?.showModal()}render(){let{title:L,body:C,action:H,danger:e,focusCancel:r}=this.question;return v`<dialog aria-labelledby="title" aria-describedby="body" @close=${()=>this.remove()}>
      <form method="dialog" @submit=${this.submit}>
        <h2 id="title">${L}</h2>
        <div id="body">${C}</div>
        <div class="row">
          <button type="button" ?autofocus=${r} @click=${()=>this.dialog?.close()}>${this.cancel}</button>
          <button class=${e?"danger":"primary"}>${H}</button>
        </div>
      </form>
    </dialog>`}get dialog(){return this.renderRoot.querySelector("dialog")}submit(L){this.answer(new FormData(L.target))}};v7.styles=[m1,G4,K`
      form, #body { display: flex; flex-direction: column; gap: 16px; }
      .row { justify-content: end; }
    `];L1("panel-instruments-dialog",v7);function O1(V,L){let C=g1(V.hass.language,T1.cancel);return new Promise(H=>{let e=document.createElement("panel-instruments-dialog");V.renderRoot.append(Object.assign(e,{question:L,cancel:C,answer:H}))})}var F3="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z";var X6="M13,13H11V7H13M13,17H11V15H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var J6="M13 13H11V7H13M11 15H13V17H11M15.73 3H8.27L3 8.27V15.73L8.27 21H15.73L21 15.73V8.27L15.73 3Z";var C8="M17.75 21.16L15 18.16L16.16 17L17.75 18.59L21.34 15L22.5 16.41L17.75 21.16M3 20V19L5 17V11C5 7.9 7.03 5.18 10 4.29V4C10 2.9 10.9 2 12 2C13.11 2 14 2.9 14 4V4.29C16.97 5.18 19 7.9 19 11V12.08L18 12C14.69 12 12 14.69 12 18C12 18.7 12.12 19.37 12.34 20H3M12 23C10.9 23 10 22.11 10 21H12.8C13.04 21.41 13.33 21.79 13.65 22.13C13.29 22.66 12.69 23 12 23Z";var x7="M20.84,22.73L18.11,20H3V19L5,17V11C5,9.86 5.29,8.73 5.83,7.72L1.11,3L2.39,1.73L22.11,21.46L20.84,22.73M19,15.8V11C19,7.9 16.97,5.17 14,4.29C14,4.19 14,4.1 14,4A2,2 0 0,0 12,2A2,2 0 0,0 10,4C10,4.1 10,4.19 10,4.29C9.39,4.47 8.8,4.74 8.26,5.09L19,15.8M12,23A2,2 0 0,0 14,21H10A2,2 0 0,0 12,23Z";var H8="M10,21H14A2,2 0 0,1 12,23A2,2 0 0,1 10,21M21,19V20H3V19L5,17V11C5,7.9 7.03,5.17 10,4.29C10,4.19 10,4.1 10,4A2,2 0 0,1 12,2A2,2 0 0,1 14,4C14,4.1 14,4.19 14,4.29C16.97,5.17 19,7.9 19,11V17L21,19M15,9H9V11H12.24L9,13.7V16H15V14H11.76L15,11.3V9Z";var V8="M9 3V18H12V3H9M12 5L16 18L19 17L15 4L12 5M5 5V18H8V5H5M3 19V21H21V19H3Z";var $3="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M10 17L5 12L6.41 10.59L10 14.17L17.59 6.58L19 8L10 17Z";var L8="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z";var e8="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z";var r8="M19,20H5V4H7V7H17V4H19M12,2A1,1 0 0,1 13,3A1,1 0 0,1 12,4A1,1 0 0,1 11,3A1,1 0 0,1 12,2M19,2H14.82C14.4,0.84 13.3,0 12,0C10.7,0 9.6,0.84 9.18,2H5A2,2 0 0,0 3,4V20A2,2 0 0,0 5,22H19A2,2 0 0,0 21,20V4A2,2 0 0,0 19,2Z";var M8="M19,4H15.5L14.5,3H9.5L8.5,4H5V6H19M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19Z";var E3="M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z";var Q4="M11.83,9L15,12.16C15,12.11 15,12.05 15,12A3,3 0 0,0 12,9C11.94,9 11.89,9 11.83,9M7.53,9.8L9.08,11.35C9.03,11.56 9,11.77 9,12A3,3 0 0,0 12,15C12.22,15 12.44,14.97 12.65,14.92L14.2,16.47C13.53,16.8 12.79,17 12,17A5,5 0 0,1 7,12C7,11.21 7.2,10.47 7.53,9.8M2,4.27L4.28,6.55L4.73,7C3.08,8.3 1.78,10 1,12C2.73,16.39 7,19.5 12,19.5C13.55,19.5 15.03,19.2 16.38,18.66L16.81,19.08L19.73,22L21,20.73L3.27,3M12,7A5,5 0 0,1 17,12C17,12.64 16.87,13.26 16.64,13.82L19.57,16.75C21.07,15.5 22.27,13.86 23,12C21.27,7.61 17,4.5 12,4.5C10.6,4.5 9.26,4.75 8,5.2L10.17,7.35C10.74,7.13 11.35,7 12,7Z";var t8="M6,2A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2H6M6,4H13V9H18V20H6V4M8,12V14H16V12H8M8,16V18H13V16H8Z";var i8="M14,2H6A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2M13.5,16V19H10.5V16H8L12,12L16,16H13.5M13,9V3.5L18.5,9H13Z";var u7="M15.07,11.25L14.17,12.17C13.45,12.89 13,13.5 13,15H11V14.5C11,13.39 11.45,12.39 12.17,11.67L13.41,10.41C13.78,10.05 14,9.55 14,9C14,7.89 13.1,7 12,7A2,2 0 0,0 10,9H8A4,4 0 0,1 12,5A4,4 0 0,1 16,9C16,9.88 15.64,10.67 15.07,11.25M13,19H11V17H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12C22,6.47 17.5,2 12,2Z";var o8="M13.5,8H12V13L16.28,15.54L17,14.33L13.5,12.25V8M13,3A9,9 0 0,0 4,12H1L4.96,16.03L9,12H6A7,7 0 0,1 13,5A7,7 0 0,1 20,12A7,7 0 0,1 13,19C11.07,19 9.32,18.21 8.06,16.94L6.64,18.36C8.27,20 10.5,21 13,21A9,9 0 0,0 22,12A9,9 0 0,0 13,3";var a8="M13,9H11V7H13M13,17H11V11H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var y0="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z";var A8="M17,17H7V7H17M21,11V9H19V7C19,5.89 18.1,5 17,5H15V3H13V5H11V3H9V5H7C5.89,5 5,5.89 5,7V9H3V11H5V13H3V15H5V17A2,2 0 0,0 7,19H9V21H11V19H13V21H15V19H17A2,2 0 0,0 19,17V15H21V13H19V11M13,13H11V11H13M15,9H9V15H15V9Z";var n8="M14,19H18V5H14M6,19H10V5H6V19Z";var D3="M20.71,7.04C21.1,6.65 21.1,6 20.71,5.63L18.37,3.29C18,2.9 17.35,2.9 16.96,3.29L15.12,5.12L18.87,8.87M3,17.25V21H6.75L17.81,9.93L14.06,6.18L3,17.25Z";var K4="M8,5.14V19.14L19,12.14L8,5.14Z";var q4="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z";var d8="M18,3H6V7H18M19,12A1,1 0 0,1 18,11A1,1 0 0,1 19,10A1,1 0 0,1 20,11A1,1 0 0,1 19,12M16,19H8V14H16M19,8H5A3,3 0 0,0 2,11V17H6V21H18V17H22V11A3,3 0 0,0 19,8Z";var l8="M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z";var p8="M16,18H18V6H16M6,18L14.5,12L6,6V18Z";var m8="M18,18H6V6H18V18Z";var s8="M6,2H18V8H18V8L14,12L18,16V16H18V22H6V16H6V16L10,12L6,8V8H6V2M16,16.5L12,12.5L8,16.5V20H16V16.5M12,11.5L16,7.5V4H8V7.5L12,11.5M10,6H14V6.75L12,8.75L10,6.75V6Z";var C3={unacknowledged:J6,acknowledged:C8,returned:o8,shelved:H8},w0=new Set,v8={addController(){},requestUpdate(){for(let V of w0)V.requestUpdate()}},c7=new o5(v8,()=>({type:"alarms/subscribe"}),V=>({...V,skew:V.now-Date.now()/1e3}));function _3(V){return V.addController({hostConnected(){w0.add(V),w0.size===1?c7.hostConnected():V.requestUpdate()},hostUpdate(){v8.hass=V.hass,c7.hostUpdate()},hostDisconnected(){w0.delete(V),w0.size||c7.hostDisconnected()}}),c7}function Z7(V,L){let{parent_device_id:C,via_device_id:H}=V.devices[L]??{};return C?[L,...Z7(V,C)]:H?[L,H]:[L]}function x8(V,L,C){return Z7(V,C).includes(L)||Z7(V,L).includes(C)}var Y4=new WeakMap;function S7(V,L,C){let H=Y4.get(L)??new Map;if(!Y4.has(L)){for(let e of L)H.has(e.device_id)||H.set(e.device_id,[]),H.get(e.device_id)?.push(e);Y4.set(L,H)}return Z7(V,C).flatMap(e=>H.get(e)??[])}var Z1={name:{en:"Panel Instruments",ja:"Panel Instruments"},description:{en:"Alarms, readings, firings and records of all your instruments.",ja:"すべての機器の警報、測定値、焼成、記録を表示します。"},overview:{en:"Overview",ja:"概要"},records:{en:"Records",ja:"記録"},instruments:{en:"Instruments",ja:"機器"},noArea:{en:"Other instruments",ja:"その他の機器"},readings:{en:"Readings and setpoints",ja:"測定値と設定値"},worstFirst:{en:"All instruments, worst first",ja:"すべての機器（状態の悪い順）"},noInstruments:{en:"There is no instrument to show.",ja:"表示できる機器がありません。"},addInstrument:{en:"Add an instrument",ja:"機器を追加"},program:{en:"Program",ja:"プログラム"},limits:{en:"Limits",ja:"しきい値"},details:{en:"Details",ja:"詳細"},alarm:{en:"Alarm",ja:"警報"},silent:{en:"Not answering",ja:"応答なし"},caution:{en:"Caution",ja:"注意"},acknowledged:{en:"Acknowledged",ja:"確認済み"},unknown:{en:"Unknown",ja:"不明"},shelved:{en:"Shelved",ja:"保留中"},returned:{en:"Cleared",ja:"復帰"},heldOff:{en:"Held off",ja:"警報抑制中"},unguarded:{en:"No limit set",ja:"しきい値未設定"},sound:{en:"OK",ja:"正常"},outOfDate:{en:"Out of date",ja:"更新停止"}};var k0={alarm:{icon:C3.unacknowledged,tone:"bad",text:Z1.alarm},silent:{icon:y0,tone:"bad",text:Z1.silent},caution:{icon:F3,tone:"doubtful",text:Z1.caution},acknowledged:{icon:C3.acknowledged,tone:"doubtful",text:Z1.acknowledged},unknown:{icon:u7,tone:"doubtful",text:Z1.unknown},shelved:{icon:C3.shelved,tone:"doubtful",text:Z1.shelved},returned:{icon:C3.returned,tone:"doubtful",text:Z1.returned},heldOff:{icon:s8,tone:"doubtful",text:Z1.heldOff},unguarded:{icon:x7,tone:"neutral",text:Z1.unguarded},sound:{icon:$3,tone:"good",text:Z1.sound}};function b0(V,L){return V.states[L??""]?.state}function $V(V,L){return!["unknown","unavailable",void 0].includes(b0(V,L))}function h7(V,L){return V.states[L??""]?.attributes.device_class==="current"}function u8(V,L,C){return C.current&&C.value?S7(V,C.value.alarms,L.device_id):void 0}function c8(V,L,C){let H=u8(V,L,C)?.filter(e=>e.active&&e.entity_id)??[];return(H.find(e=>e.priority!=="low")??H[0])?.entity_id??L.reading}function f7(V,L,C){if(!V.connected)return"unknown";if(b0(V,L.connected)==="off")return"silent";let e=u8(V,L,C),r=new Set(e?.map(A=>A.state)),M=e?.filter(A=>A.state==="unacknowledged")??[];if(M.length)return M.every(A=>A.priority==="low")?"caution":"alarm";if(r.has("acknowledged"))return"acknowledged";let i=b0(V,L.any_alarm)==="on";if(i&&!e)return"alarm";let o=[L.connected,L.any_alarm,L.reading].filter(Boolean);return!e||!o.length||!o.every(A=>$V(V,A))?"unknown":r.has("shelved")?"shelved":r.has("returned")?"returned":i?"heldOff":C.value?.unguarded?.includes(L.device_id)?"unguarded":"sound"}function g7(V,L){let{compare:C}=new Intl.Collator(V.locale.language,{numeric:!0}),H=e=>U1(V,e.device_id);return[...L].sort((e,r)=>C(H(e),H(r)))}var EV=12,DV=64,_V={type:"trend-graph",hours_to_show:2},NV=864e5;async function Z8(V,L){let C=L.flatMap(e=>e.reading??[]);if(!C.length||C.length>DV)return new Map;if(C.length>EV)return new Map(C.map(e=>[e,{feature:_V}]));let H=await IV(V,C);return new Map(C.map(e=>[e,{card:jV(V,e,H.includes(e))}]))}async function IV(V,L){return V.config.components.includes("recorder")?V.connection.sendMessagePromise({type:"recorder/statistics_during_period",statistic_ids:L,start_time:new Date(Date.now()-NV).toISOString(),period:"hour",types:["mean"]}).then(Object.keys,()=>[]):[]}function jV(V,L,C){return{...C?{type:"statistics-graph",period:"5minute",days_to_show:1,stat_types:["min","mean","max"],hide_legend:!0}:{type:"history-graph",hours_to_show:1,show_names:!1},entities:[{entity:L,name:{type:"entity"}}],...h7(V,L)&&{min_y_axis:0},grid_options:{rows:3}}}var WV={attribute:!0,type:String,converter:S0,reflect:!1,hasChanged:A7},UV=(V=WV,L,C)=>{let{kind:H,metadata:e}=C,r=globalThis.litPropertyMetadata.get(e);if(r===void 0&&globalThis.litPropertyMetadata.set(e,r=new Map),H==="setter"&&((V=Object.create(V)).wrapped=!0),r.set(C.name,V),H==="accessor"){let{name:M}=C;return{set(i){let o=L.get.call(this);L.set.call(this,i),this.requestUpdate(M,o,V,!0,i)},init(i){return i!==void 0&&this.C(M,void 0,V,i),i}}}if(H==="setter"){let{name:M}=C;return function(i){let o=this[M];L.call(this,i),this.requestUpdate(M,o,V,!0,i)}}throw Error("Unsupported decorator location: "+H)};function e1(V){return(L,C)=>typeof C=="object"?UV(V,L,C):((H,e,r)=>{let M=e.hasOwnProperty(r);return e.constructor.createProperty(r,H),M?Object.getOwnPropertyDescriptor(e,r):void 0})(V,L,C)}function Q(V){return e1({...V,state:!0,attribute:!1})}var H3=(V,L,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof L!="object"&&Object.defineProperty(V,L,C),C);function N3(V,L){return(C,H,e)=>{let r=M=>M.renderRoot?.querySelector(V)??null;if(L){let{get:M,set:i}=typeof H=="object"?C:e??(()=>{let o=Symbol();return{get(){return this[o]},set(A){this[o]=A}}})();return H3(C,H,{get(){let o=M.call(this);return o===void 0&&(o=r(this),(o!==null||this.hasUpdated)&&i.call(this,o)),o}})}return H3(C,H,{get(){return r(this)}})}}var q2={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},Y2=V=>(...L)=>({_$litDirective$:V,values:L}),E2=class{constructor(L){}get _$AU(){return this._$AM._$AU}_$AT(L,C,H){this._$Ct=L,this._$AM=C,this._$Ci=H}_$AS(L,C){return this.update(L,C)}update(L,C){return this.render(...C)}};var{I:zV}=K6,S8=V=>V;var O7=V=>V.strings===void 0,h8=()=>document.createComment(""),I3=(V,L,C)=>{let H=V._$AA.parentNode,e=L===void 0?V._$AB:L._$AA;if(C===void 0){let r=H.insertBefore(h8(),e),M=H.insertBefore(h8(),e);C=new zV(r,M,V,V.options)}else{let r=C._$AB.nextSibling,M=C._$AM,i=M!==V;if(i){let o;C._$AQ?.(V),C._$AM=V,C._$AP!==void 0&&(o=V._$AU)!==M._$AU&&C._$AP(o)}if(r!==e||i){let o=C._$AA;for(;o!==r;){let A=S8(o).nextSibling;S8(H).insertBefore(o,e),o=A}}}return C},T5=(V,L,C=V)=>(V._$AI(L,C),V),GV={},j3=(V,L=GV)=>V._$AH=L,f8=V=>V._$AH,y7=V=>{V._$AR(),V._$AA.remove()};var g8=(V,L,C)=>{let H=new Map;for(let e=L;e<=C;e++)H.set(V[e],e);return H},V3=Y2(class extends E2{constructor(V){if(super(V),V.type!==q2.CHILD)throw Error("repeat() can only be used in text expressions")}dt(V,L,C){let H;C===void 0?C=L:L!==void 0&&(H=L);let e=[],r=[],M=0;for(let i of V)e[M]=H?H(i,M):M,r[M]=C(i,M),M++;return{values:r,keys:e}}render(V,L,C){return this.dt(V,L,C).values}update(V,[L,C,H]){let e=f8(V),{values:r,keys:M}=this.dt(L,C,H);if(!Array.isArray(e))return this.ut=M,r;let i=this.ut??=[],o=[],A,m,l=0,p=e.length-1,c=0,h=r.length-1;for(;l<=p&&c<=h;)if(e[l]===null)l++;else if(e[p]===null)p--;else if(i[l]===M[c])o[c]=T5(e[l],r[c]),l++,c++;else if(i[p]===M[h])o[h]=T5(e[p],r[h]),p--,h--;else if(i[l]===M[h])o[h]=T5(e[l],r[h]),I3(V,o[h+1],e[l]),l++,h--;else if(i[p]===M[c])o[c]=T5(e[p],r[c]),I3(V,e[l],e[p]),p--,c++;else if(A===void 0&&(A=g8(M,c,h),m=g8(i,l,p)),A.has(i[l]))if(A.has(i[p])){let k=m.get(M[c]),E=k!==void 0?e[k]:null;if(E===null){let z=I3(V,e[l]);T5(z,r[c]),o[c]=z}else o[c]=T5(E,r[c]),I3(V,e[l],E),e[k]=null;c++}else y7(e[p]),p--;else y7(e[l]),l++;for(;c<=h;){let k=I3(V,o[h+1]);T5(k,r[c]),o[c++]=k}for(;l<=p;){let k=e[l++];k!==null&&y7(k)}return this.ut=M,j3(V,o),a2}});var QV={info:a8,warning:F3,problem:X6};function x1(V){return v`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${V} /></svg>`}function d1(V,L){return v`<div class="notice ${V}" role=${V==="problem"?"alert":"status"}>
    ${x1(QV[V])}<div class="grow">${L}</div>
  </div>`}var n1=class extends a5{shouldUpdate(){return this.hass!==void 0}say(L,C){return g1(this.hass.language,L,C)}async attempt(L){this.failure=void 0;try{return await L(),!0}catch(C){return this.failure=await $2(this.hass,C),!1}}renderProblem(L){let C=this.hass.connected?L?.error??this.failure:this.say(T1.disconnected);return C?d1("problem",C):S}};n1.styles=m1,y([e1({attribute:!1})],n1.prototype,"hass",2),y([Q()],n1.prototype,"failure",2);var X4=new Map;function O8(V,L,C){let H=JSON.stringify([V.name,L.locale.language,C]);return X4.has(H)||X4.set(H,new V(L.locale.language,C)),X4.get(H)}function J4(V){return V.locale.time_zone==="server"?V.config.time_zone:void 0}function D2(V,L,C){let H={12:"h12",24:"h23"}[V.locale.time_format],e={timeZone:J4(V),hourCycle:H,...C};return O8(Intl.DateTimeFormat,V,e).format(L*1e3)}function P5(V,L){return D2(V,L,{dateStyle:"medium",timeStyle:"short"})}function M2(V,L){let C=Math.max(0,Math.floor(L)),[H,e,r]=[Math.floor(C/86400),Math.floor(C/3600)%24,Math.floor(C/60)%60],M=r?T1.hours:T1.wholeHours,i=H?T1.days:e?M:r?T1.minutes:T1.seconds;return g1(V.language,i,{d:H,h:e,m:r,s:C})}function _2(V,L,C=1){return O8(Intl.NumberFormat,V,{maximumFractionDigits:C}).format(L)}function W3(V){return(V??"").split(":").reduce((L,C)=>L*60+Number(C),0)}function U3(V){return Date.parse(V)/1e3}var B5=class{constructor(L,C){this.host=L;this.seconds=C;this.ticks=0;L.addController(this)}hostConnected(){this.timer=window.setInterval(()=>{this.ticks+=1,this.host.requestUpdate()},this.seconds*1e3)}hostDisconnected(){clearInterval(this.timer)}};var D={cardName:{en:"Panel Instruments alarms",ja:"Panel Instruments 警報"},cardDescription:{en:"The live alarm list. Acknowledge with a note, or shelve.",ja:"現在の警報の一覧です。メモを付けて確認したり、保留したりできます。"},titleField:{en:"Title",ja:"タイトル"},devicesField:{en:"Instruments (all if empty)",ja:"機器（空欄ならすべて）"},badDevices:{en:"device_id must be a device ID or a list of them.",ja:"device_id にはデバイス ID かそのリストを指定してください。"},title:{en:"Alarms",ja:"警報"},none:{en:"No alarms",ja:"警報はありません"},silent:{en:"Not answering: {names}",ja:"応答なし: {names}"},disabled:{en:"Not monitored (disabled): {names}",ja:"未監視（無効）: {names}"},notRunning:{en:"Not monitored (not running): {names}",ja:"未監視（停止中）: {names}"},unguarded:{en:"No limit set: {names}",ja:"しきい値未設定: {names}"},others:{en:"and {count} more",ja:"ほか{count}件"},gone:{en:"An instrument chosen for this card is deleted or disabled",ja:"このカードで選択した機器が、削除されたか無効になっています"},listed:{en:"Alarms listed: {count}",ja:"警報 {count}件"},nobodyTold:{en:"Nobody is being told: ",ja:"誰にも通知されていません。"},notAllTold:{en:"Not everyone is being told: ",ja:"通知が届いていない人がいます。"},no_automation:{en:"no automation passes these alarms on.",ja:"警報を知らせるオートメーションがありません。"},no_phone:{en:"a chosen phone is deleted or disabled.",ja:"通知先のスマートフォンが削除されたか、無効になっています。"},failing:{en:"messages to a phone are failing. They are sent again by themselves.",ja:"スマートフォンへの送信に失敗しています。自動で再送します。"},choosePhone:{en:"Choose the phones again",ja:"通知先を選び直す"},openBlueprint:{en:"Send alarms to a phone",ja:"スマートフォンへの通知を設定"},askAdministrator:{en:"Ask an administrator.",ja:"管理者に連絡してください。"},sendTest:{en:"Send a test",ja:"テスト送信"},sendTestOne:{en:"Send a test alarm?",ja:"テスト警報を送信しますか？"},sendTestEffect:{en:"It goes out like a real alarm, to phones and sirens alike, until someone acknowledges it. The journal keeps who did.",ja:"誰かが確認するまで、本物の警報と同じようにスマートフォンやサイレンへ通知します。確認した人は記録に残ります。"},send:{en:"Send",ja:"送信"},showAll:{en:"Show all {count}",ja:"{count}件すべてを表示"},showMore:{en:"Show {page} more of {count}",ja:"さらに{page}件を表示（全{count}件）"},moreOn:{en:"Also on: {count} more",ja:"ほかに{count}件が継続中"},showFewer:{en:"Show fewer",ja:"折りたたむ"},unacknowledged:{en:"Unacknowledged",ja:"未確認"},acknowledged:{en:"Acknowledged, still on",ja:"確認済み・継続中"},returned:{en:"Cleared, unacknowledged",ja:"復帰・未確認"},shelvedOn:{en:"Shelved until {time}, still on",ja:"{time} まで保留・継続中"},shelvedOff:{en:"Shelved until {time}, cleared",ja:"{time} まで保留・復帰済み"},low:{en:"Low priority",ja:"優先度 低"},now:{en:"now {value}",ja:"現在 {value}"},age:{en:"{age} ago",ja:"{age}前"},reading:{en:"raised at {value}",ja:"発生時 {value}"},peak:{en:"peak {value}",ja:"ピーク {value}"},first:{en:"{count} times, first {age} ago",ja:"{count}回・初回は{age}前"},last:{en:"last {age} ago",ja:"直近は{age}前"},acknowledge:{en:"Acknowledge",ja:"確認"},acknowledgeAll:{en:"Acknowledge all",ja:"すべて確認"},acknowledgeOne:{en:"Acknowledge this alarm?",ja:"この警報を確認済みにしますか？"},acknowledgeMany:{en:"Acknowledge {count} alarms?",ja:"{count}件の警報を確認済みにしますか？"},acknowledgeEffect:{en:"Reminders stop. Nothing is sent to the instrument.",ja:"再通知が止まります。機器には何も書き込みません。"},endsShelf:{en:"The shelf ends: people are told the next time that this alarm is raised.",ja:"保留は終了します。次にこの警報が発生したときは通知されます。"},toldAgain:{en:"If it is still on after {time}, people are told again.",ja:"{time}後も継続している場合は、もう一度通知されます。"},shelve:{en:"Shelve",ja:"保留"},shelveOne:{en:"Shelve this alarm?",ja:"この警報を保留しますか？"},shelveEffect:{en:"Nobody is told of it until the time is up. Then it comes back by itself.",ja:"期間中は通知されません。期間が過ぎると自動で戻ります。"},note:{en:"Note (optional)",ja:"メモ（任意）"},duration:{en:"Shelve for",ja:"保留する期間"},oneHour:{en:"1 hour",ja:"1時間"},eightHours:{en:"8 hours",ja:"8時間"},oneDay:{en:"1 day",ja:"1日"},threeDays:{en:"3 days",ja:"3日"},oneWeek:{en:"1 week",ja:"1週間"}};function y8(V,L,C){let H=(p,c)=>g1(V.language,p,c),e=(p,c)=>c?v`<span>${H(p,{value:c})}</span>`:S,r=(p,c)=>v`<time class="muted" datetime=${c} title=${P5(V,U3(c))}>
      ${H(p,{age:M2(V,C-U3(c)),count:L.count})}
    </time>`,M=L.active?D.shelvedOn:D.shelvedOff,i=H(L.state==="shelved"?M:D[L.state],{time:L.shelved_until?P5(V,U3(L.shelved_until)):""}),o=L.peak===null?"":`${_2(V,L.peak,4)} ${L.unit??""}`.trim(),A=L.count>1,m=A&&o?null:L.reading,l=p=>Number.parseFloat(p??"")===L.peak;return v`<div class="facts">
    <span class="state">${i}</span>
    ${L.priority==="low"?v`<span>${H(D.low)}</span>`:S}
    ${e(D.now,L.active?P3(V,L.entity_id):null)}
    ${e(D.reading,m)} ${e(D.peak,l(m)?null:o)}
    ${r(A?D.first:D.age,L.raised_at)}
    ${A?r(D.last,L.last_raised_at):S}
  </div>`}var KV={connected:["on"],any_alarm:["on","off"]},w8=new WeakMap;function b8(V){let L=e=>KV[e.translation_key??""],C=w8.get(V.entities)??Object.values(V.entities).filter(e=>e.platform===i1&&L(e));w8.set(V.entities,C);let H=C.filter(e=>{let r=V.states[e.entity_id]?.state;return r&&!L(e)?.includes(r)});return[...new Set(H.flatMap(e=>e.device_id??[]))]}var k8=K`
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
`;var T0="panel-instruments-alarms",qV="/config/blueprint/dashboard",YV="/config/automation/dashboard",XV=3,w7=50,T8=5,JV=["silent","line_down"],P8=1e3,CL=500,HL=[[1,D.oneHour],[8,D.eightHours],[24,D.oneDay],[72,D.threeDays],[168,D.oneWeek]],C9=new Map,B8=V=>V.map(L=>L.id).join(),VL=V=>["unacknowledged","returned"].includes(V.state),L3=class extends n1{constructor(){super();this.deviceIds=[];this.moreRows=0;this.list=_3(this);new B5(this,1)}static getConfigForm(){return{schema:[{name:"title",selector:{text:{}}},{name:"device_id",selector:{device:{multiple:!0,filter:{integration:i1}}}}],computeLabel:({name:H})=>b5(H==="title"?D.titleField:D.devicesField)}}static getStubConfig(){return{}}setConfig(C){let H=[C.device_id??[]].flat();if(H.some(e=>typeof e!="string"))throw new Error(b5(D.badDevices));this.heading=C.title,this.deviceIds=H}getCardSize(){return 3}getGridOptions(){return{columns:"full",min_columns:9}}render(){let{value:C,current:H}=this.list,e=(C?.alarms??[]).filter(i=>i.alarm==="test"||this.isChosen(i.device_id)),r=e.filter(i=>i.may_control&&VL(i)),M=H&&C?this.renderDoubts(C):[];return v`<section class="card ${H?"":"stale"}" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow" tabindex="-1">${this.heading||this.say(D.title)}</h2>
        <span role="status">${this.renderSummary(e,M.length>0)}</span>
        ${H&&r.length>1?v`<button @click=${()=>this.acknowledge(r)}>
                ${this.say(D.acknowledgeAll)}
              </button>`:S}
        ${H&&C?.may_test?v`<button class="plain" @click=${this.sendTest}>${this.say(D.sendTest)}</button>`:S}
      </div>
      ${this.renderProblem(this.list)}
      ${H&&C?this.renderUntold(C):S}
      <div class="doubts" role="status" ?hidden=${!M.length}>${M}</div>
      ${C&&e.length?this.renderRows(e,C):S}
    </section>`}isChosen(C){return!this.deviceIds.length||this.deviceIds.some(H=>x8(this.hass,C,H))}renderSummary(C,H){return this.list.current?C.length?v`<span class="unseen">${this.say(D.listed,{count:C.length})}</span>`:H?S:v`<span class="row calm">${x1($3)}${this.say(D.none)}</span>`:this.hass.connected&&!this.list.error?this.say(T1.loading):S}renderDoubts({alarms:C,unmonitored:H=[],unguarded:e=[]}){let{hass:r}=this,M=(l,p,c)=>v`<p class="row ${l}">${x1(p)}${c}</p>`,i=(l,p,c,h)=>{let k=h.filter(E=>this.isChosen(E)).map(E=>U1(r,E));return k.length?M(l,p,this.say(c,{names:this.firstFew(k).join(", ")})):[]},o=l=>H.flatMap(p=>p.cause===l?p.device_id:[]),A=this.deviceIds.some(l=>!r.devices[l]||r.devices[l].disabled_by),m=b8(r).filter(l=>!S7(r,C,l).some(p=>p.active&&JV.includes(p.alarm)));return[A?M("bad",y0,this.say(D.gone)):[],i("bad",y0,D.silent,m),i("bad",Q4,D.notRunning,o("not_running")),i("doubtful",Q4,D.disabled,o("disabled")),i("muted",x7,D.unguarded,e)].flat()}firstFew(C){let H=C.length-T8;return H>1?[...C.slice(0,T8),this.say(D.others,{count:H})]:C}renderUntold({is_anybody_told:C,untold_reason:H}){if(C&&!H)return S;let e=H??"no_automation",[r,M]=e==="no_phone"?[YV,D.choosePhone]:[qV,D.openBlueprint],i=this.hass.user?.is_admin?v`<a href=${r} @click=${B3}>${this.say(M)}</a>`:this.say(D.askAdministrator),o=this.say(C?D.notAllTold:D.nobodyTold);return d1("warning",v`${o}${this.say(D[e])} ${e==="failing"?S:i}`)}renderRows(C,H){let e=Date.now()/1e3+(H.skew??0),r=C.filter(p=>p.active),M=Math.min(Math.max(r.length,XV),w7),i=[...r,...C.filter(p=>!p.active)].slice(0,M+this.moreRows),[o,A]=[C.length-i.length,r.length-i.length],m=o>w7?D.showMore:D.showAll,l=()=>{this.moreRows=o?this.moreRows+w7:0};return v`<ul>
        ${V3(i,p=>p.id,p=>this.renderRow(p,e))}
      </ul>
      <div class="row" ?hidden=${C.length<=M}>
        ${A>0?v`<b class="error">${this.say(D.moreOn,{count:A})}</b>`:S}
        <button class="plain" aria-expanded=${!o} @click=${l}>
          ${this.say(o?m:D.showFewer,{count:C.length,page:w7})}
        </button>
      </div>`}renderRow(C,H){let e=[C.user,C.note].filter(Boolean).join(": ");return v`<li class="${C.state} ${C.priority}">
      ${x1(C3[C.state])}
      <div>
        <div class="what" id="alarm-${C.id}">${this.describe(C)}</div>
        ${y8(this.hass,C,H)}
        ${e?v`<div class="muted">${e}</div>`:S}
      </div>
      ${C.may_control&&this.list.current?this.renderButtons(C):S}
    </li>`}renderButtons(C){return v`<div class="row">
      <button class=${C.state==="unacknowledged"?"primary":""}
        ?hidden=${C.state==="acknowledged"} aria-describedby="alarm-${C.id}"
        @click=${()=>this.acknowledge([C])}>${this.say(D.acknowledge)}</button>
      <button aria-describedby="alarm-${C.id}" @click=${()=>this.shelve(C)}>
        ${this.say(D.shelve)}
      </button>
    </div>`}describe(C){return`${U1(this.hass,C.device_id)||C.instrument}: ${C.alarm_name}`}renderNoteField(C){let H=B8(C),e=r=>C9.set(H,r.target.value);return v`<label>${this.say(D.note)}
      <input name="note" maxlength=${CL} autocomplete="off"
        .value=${C9.get(H)??""} @input=${e}>
    </label>`}async acknowledge(C){let H=C.length,e=this.firstFew(C.map(M=>this.describe(M))),r=await O1(this,{title:this.say(H>1?D.acknowledgeMany:D.acknowledgeOne,{count:H}),body:v`<div>${e.map(M=>v`<p><b>${M}</b></p>`)}</div>
        ${this.effects(C).map(M=>v`<p>${M}</p>`)}
        ${this.renderNoteField(C)}`,action:this.say(D.acknowledge)});r&&await this.answer("acknowledge",C,r)}effects(C){let H=C.some(M=>M.state==="shelved"),e=C.flatMap(M=>M.active&&M.repeat_after||[]),r=M2(this.hass,Math.min(...e));return[this.say(H?D.endsShelf:D.acknowledgeEffect),...e.length?[this.say(D.toldAgain,{time:r})]:[]]}async shelve(C){let H=await O1(this,{title:this.say(D.shelveOne),body:v`<p><b>${this.describe(C)}</b></p>
        <p>${this.say(D.shelveEffect)}</p>
        <label>${this.say(D.duration)}
          <select name="hours">
            ${HL.map(([e,r])=>v`<option value=${e}>${this.say(r)}</option>`)}
          </select>
        </label>
        ${this.renderNoteField([C])}`,action:this.say(D.shelve)});H&&await this.answer("shelve",[C],H,{hours:Number(H.get("hours"))})}async sendTest(){let C={title:this.say(D.sendTestOne),body:this.say(D.sendTestEffect),action:this.say(D.send)};await O1(this,C)&&await this.attempt(()=>o2(this.hass,`${i1}.test_alarm`,{}))}async answer(C,H,e,r){let M=String(e.get("note")).trim();await this.attempt(async()=>{for(let o=0;o<H.length;o+=P8){let A=H.slice(o,o+P8).map(m=>m.id);await o2(this.hass,`${i1}.${C}`,{alarm_ids:A,note:M||void 0,duration:r})}})&&(C9.delete(B8(H)),this.renderRoot.querySelector("#title")?.focus({preventScroll:!0}))}};L3.styles=[m1,k8],y([Q()],L3.prototype,"heading",2),y([Q()],L3.prototype,"deviceIds",2),y([Q()],L3.prototype,"moreRows",2);M7(T0,L3,{name:D.cardName,description:D.cardDescription,getEntitySuggestion(V,L){let{platform:C,translation_key:H,device_id:e}=V.entities[L]??{};if(C!==i1||!H?.includes("alarm")||!e)return null;let r=H==="unacknowledged_alarms"?{}:{device_id:[e]};return{config:{type:`custom:${T0}`,...r}}}});var R8=Y2(class extends E2{constructor(){super(...arguments),this.key=S}render(V,L){return this.key=V,L}update(V,[L,C]){return L!==this.key&&(j3(V),this.key=L),C}});var LL="uplot",eL="u-hz",rL="u-vt",ML="u-title",tL="u-wrap",iL="u-under",oL="u-over",aL="u-axis",M3="u-off",AL="u-select",nL="u-cursor-x",dL="u-cursor-y",lL="u-cursor-pt",pL="u-legend",mL="u-live",sL="u-inline",vL="u-series",xL="u-marker",F8="u-label",uL="u-value",B0="width",R0="height";var $8="bottom",z3="left",H9="right",v9="#000",E8=v9+"0",V9="mousemove",D8="mousedown",L9="mouseup",_8="mouseenter",N8="mouseleave",I8="dblclick",cL="resize",ZL="scroll",j8="change",B7="dppxchange",x9="--",J3=typeof window<"u",i9=J3?document:null,Q3=J3?window:null,SL=J3?navigator:null,u1,b7;function o9(){let V=devicePixelRatio;u1!=V&&(u1=V,b7&&A9(j8,b7,o9),b7=matchMedia(`(min-resolution: ${u1-.001}dppx) and (max-resolution: ${u1+.001}dppx)`),t3(j8,b7,o9),Q3.dispatchEvent(new CustomEvent(B7)))}function y2(V,L){if(L!=null){let C=V.classList;!C.contains(L)&&C.add(L)}}function a9(V,L){let C=V.classList;C.contains(L)&&C.remove(L)}function $1(V,L,C){V.style[L]=C+"px"}function X2(V,L,C,H){let e=i9.createElement(V);return L!=null&&y2(e,L),C?.insertBefore(e,H),e}function N2(V,L){return X2("div",V,L)}var W8=new WeakMap;function A5(V,L,C,H,e){let r="translate("+L+"px,"+C+"px)",M=W8.get(V);r!=M&&(V.style.transform=r,W8.set(V,r),L<0||C<0||L>H||C>e?y2(V,M3):a9(V,M3))}var U8=new WeakMap;function z8(V,L,C){let H=L+C,e=U8.get(V);H!=e&&(U8.set(V,H),V.style.background=L,V.style.borderColor=C)}var G8=new WeakMap;function Q8(V,L,C,H){let e=L+""+C,r=G8.get(V);e!=r&&(G8.set(V,e),V.style.height=C+"px",V.style.width=L+"px",V.style.marginLeft=H?-L/2+"px":0,V.style.marginTop=H?-C/2+"px":0)}var u9={passive:!0},hL={...u9,capture:!0};function t3(V,L,C,H){L.addEventListener(V,C,H?hL:u9)}function A9(V,L,C,H){L.removeEventListener(V,C,u9)}J3&&o9();function J2(V,L,C,H){let e;C=C||0,H=H||L.length-1;let r=H<=2147483647;for(;H-C>1;)e=r?C+H>>1:w2((C+H)/2),L[e]<V?C=e:H=e;return V-L[C]<=L[H]-V?C:H}function ZC(V){return(C,H,e)=>{let r=-1,M=-1;for(let i=H;i<=e;i++)if(V(C[i])){r=i;break}for(let i=e;i>=H;i--)if(V(C[i])){M=i;break}return[r,M]}}var SC=V=>V!=null,hC=V=>V!=null&&V>0,$7=ZC(SC),fL=ZC(hC);function gL(V,L,C,H=0,e=!1){let r=e?fL:$7,M=e?hC:SC;[L,C]=r(V,L,C);let i=V[L],o=V[L];if(L>-1)if(H==1)i=V[L],o=V[C];else if(H==-1)i=V[C],o=V[L];else for(let A=L;A<=C;A++){let m=V[A];M(m)&&(m<i?i=m:m>o&&(o=m))}return[i??y1,o??-y1]}function E7(V,L,C,H){let e=Y8(V),r=Y8(L);V==L&&(e==-1?(V*=C,L/=C):(V/=C,L*=C));let M=C==10?v5:fC,i=e==1?w2:I2,o=r==1?I2:w2,A=i(M(X1(V))),m=o(M(X1(L))),l=K3(C,A),p=K3(C,m);return C==10&&(A<0&&(l=w1(l,-A)),m<0&&(p=w1(p,-m))),H||C==2?(V=l*e,L=p*r):(V=wC(V,l),L=D7(L,p)),[V,L]}function c9(V,L,C,H){let e=E7(V,L,C,H);return V==0&&(e[0]=0),L==0&&(e[1]=0),e}var Z9=.1,K8={mode:3,pad:Z9},$0={pad:0,soft:null,mode:0},OL={min:$0,max:$0};function R7(V,L,C,H){return _7(C)?q8(V,L,C):($0.pad=C,$0.soft=H?0:null,$0.mode=H?3:0,q8(V,L,OL))}function s1(V,L){return V??L}function yL(V,L,C){for(L=s1(L,0),C=s1(C,V.length-1);L<=C;){if(V[L]!=null)return!0;L++}return!1}function q8(V,L,C){let H=C.min,e=C.max,r=s1(H.pad,0),M=s1(e.pad,0),i=s1(H.hard,-y1),o=s1(e.hard,y1),A=s1(H.soft,y1),m=s1(e.soft,-y1),l=s1(H.mode,0),p=s1(e.mode,0),c=L-V,h=v5(c),k=v2(X1(V),X1(L)),E=v5(k),z=X1(E-h);(c<1e-24||z>10)&&(c=0,(V==0||L==0)&&(c=1e-24,l==2&&A!=y1&&(r=0),p==2&&m!=-y1&&(M=0)));let O=c||k||1e3,U=v5(O),w=K3(10,w2(U)),V1=O*(c==0?V==0?.1:1:r),F=w1(wC(V-V1,w/10),24),r1=V>=A&&(l==1||l==3&&F<=A||l==2&&F>=A)?A:y1,J=v2(i,F<r1&&V>=r1?r1:C5(r1,F)),o1=O*(c==0?L==0?.1:1:M),X=w1(D7(L+o1,w/10),24),b=L<=m&&(p==1||p==3&&X>=m||p==2&&X<=m)?m:-y1,H1=C5(o,X>b&&L<=b?b:v2(b,X));return J==H1&&J==0&&(H1=100),[J,H1]}var wL=new Intl.NumberFormat(J3?SL.language:"en-US"),S9=V=>wL.format(V),b2=Math,P7=b2.PI,X1=b2.abs,w2=b2.floor,Y1=b2.round,I2=b2.ceil,C5=b2.min,v2=b2.max,K3=b2.pow,Y8=b2.sign,v5=b2.log10,fC=b2.log2,bL=(V,L=1)=>b2.sinh(V)*L,e9=(V,L=1)=>b2.asinh(V/L),y1=1/0;function X8(V){return(v5((V^V>>31)-(V>>31))|0)+1}function n9(V,L,C){return C5(v2(V,L),C)}function gC(V){return typeof V=="function"}function a1(V){return gC(V)?V:()=>V}var kL=()=>{},OC=V=>V,yC=(V,L)=>L,TL=V=>null,J8=V=>!0,CC=(V,L)=>V==L,PL=/\.\d*?(?=9{6,}|0{6,})/gm,i3=V=>{if(kC(V)||F5.has(V))return V;let L=`${V}`,C=L.match(PL);if(C==null)return V;let H=C[0].length-1;if(L.indexOf("e-")!=-1){let[e,r]=L.split("e");return+`${i3(e)}e${r}`}return w1(V,H)};function e3(V,L){return i3(w1(i3(V/L))*L)}function D7(V,L){return i3(I2(i3(V/L))*L)}function wC(V,L){return i3(w2(i3(V/L))*L)}function w1(V,L=0){if(kC(V))return V;let C=10**L,H=V*C*(1+Number.EPSILON);return Y1(H)/C}var F5=new Map;function bC(V){return((""+V).split(".")[1]||"").length}function D0(V,L,C,H){let e=[],r=H.map(bC);for(let M=L;M<C;M++){let i=X1(M),o=w1(K3(V,M),i);for(let A=0;A<H.length;A++){let m=V==10?+`${H[A]}e${M}`:H[A]*o,l=(M>=0?0:i)+(M>=r[A]?0:r[A]),p=V==10?m:w1(m,l);e.push(p),F5.set(p,l)}}return e}var E0={},h9=[],q3=[null,null],R5=Array.isArray,kC=Number.isInteger,BL=V=>V===void 0;function HC(V){return typeof V=="string"}function _7(V){let L=!1;if(V!=null){let C=V.constructor;L=C==null||C==Object}return L}function RL(V){return V!=null&&typeof V=="object"}var FL=Object.getPrototypeOf(Uint8Array),TC="__proto__";function Y3(V,L=_7){let C;if(R5(V)){let H=V.find(e=>e!=null);if(R5(H)||L(H)){C=Array(V.length);for(let e=0;e<V.length;e++)C[e]=Y3(V[e],L)}else C=V.slice()}else if(V instanceof FL)C=V.slice();else if(L(V)){C={};for(let H in V)H!=TC&&(C[H]=Y3(V[H],L))}else C=V;return C}function Q1(V){let L=arguments;for(let C=1;C<L.length;C++){let H=L[C];for(let e in H)e!=TC&&(_7(V[e])?Q1(V[e],Y3(H[e])):V[e]=Y3(H[e]))}return V}var $L=0,EL=1,DL=2;function _L(V,L,C){for(let H=0,e,r=-1;H<L.length;H++){let M=L[H];if(M>r){for(e=M-1;e>=0&&V[e]==null;)V[e--]=null;for(e=M+1;e<C&&V[e]==null;)V[r=e++]=null}}}function NL(V,L){if(WL(V)){let M=V[0].slice();for(let i=1;i<V.length;i++)M.push(...V[i].slice(1));return UL(M[0])||(M=jL(M)),M}let C=new Set;for(let M=0;M<V.length;M++){let o=V[M][0],A=o.length;for(let m=0;m<A;m++)C.add(o[m])}let H=[Array.from(C).sort((M,i)=>M-i)],e=H[0].length,r=new Map;for(let M=0;M<e;M++)r.set(H[0][M],M);for(let M=0;M<V.length;M++){let i=V[M],o=i[0];for(let A=1;A<i.length;A++){let m=i[A],l=Array(e).fill(void 0),p=L?L[M][A]:EL,c=[];for(let h=0;h<m.length;h++){let k=m[h],E=r.get(o[h]);k===null?p!=$L&&(l[E]=k,p==DL&&c.push(E)):l[E]=k}_L(l,c,e),H.push(l)}}return H}var IL=typeof queueMicrotask>"u"?V=>Promise.resolve().then(V):queueMicrotask;function jL(V){let L=V[0],C=L.length,H=Array(C);for(let r=0;r<H.length;r++)H[r]=r;H.sort((r,M)=>L[r]-L[M]);let e=[];for(let r=0;r<V.length;r++){let M=V[r],i=Array(C);for(let o=0;o<C;o++)i[o]=M[H[o]];e.push(i)}return e}function WL(V){let L=V[0][0],C=L.length;for(let H=1;H<V.length;H++){let e=V[H][0];if(e.length!=C)return!1;if(e!=L){for(let r=0;r<C;r++)if(e[r]!=L[r])return!1}}return!0}function UL(V,L=100){let C=V.length;if(C<=1)return!0;let H=0,e=C-1;for(;H<=e&&V[H]==null;)H++;for(;e>=H&&V[e]==null;)e--;if(e<=H)return!0;let r=v2(1,w2((e-H+1)/L));for(let M=V[H],i=H+r;i<=e;i+=r){let o=V[i];if(o!=null){if(o<=M)return!1;M=o}}return!0}var PC=["January","February","March","April","May","June","July","August","September","October","November","December"],BC=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];function RC(V){return V.slice(0,3)}var zL=BC.map(RC),GL=PC.map(RC),QL={MMMM:PC,MMM:GL,WWWW:BC,WWW:zL};function P0(V){return(V<10?"0":"")+V}function KL(V){return(V<10?"00":V<100?"0":"")+V}var qL={YYYY:V=>V.getFullYear(),YY:V=>(V.getFullYear()+"").slice(2),MMMM:(V,L)=>L.MMMM[V.getMonth()],MMM:(V,L)=>L.MMM[V.getMonth()],MM:V=>P0(V.getMonth()+1),M:V=>V.getMonth()+1,DD:V=>P0(V.getDate()),D:V=>V.getDate(),WWWW:(V,L)=>L.WWWW[V.getDay()],WWW:(V,L)=>L.WWW[V.getDay()],HH:V=>P0(V.getHours()),H:V=>V.getHours(),h:V=>{let L=V.getHours();return L==0?12:L>12?L-12:L},AA:V=>V.getHours()>=12?"PM":"AM",aa:V=>V.getHours()>=12?"pm":"am",a:V=>V.getHours()>=12?"p":"a",mm:V=>P0(V.getMinutes()),m:V=>V.getMinutes(),ss:V=>P0(V.getSeconds()),s:V=>V.getSeconds(),fff:V=>KL(V.getMilliseconds())};function f9(V,L){L=L||QL;let C=[],H=/\{([a-z]+)\}|[^{]+/gi,e;for(;e=H.exec(V);)C.push(e[0][0]=="{"?qL[e[1]]:e[0]);return r=>{let M="";for(let i=0;i<C.length;i++)M+=typeof C[i]=="string"?C[i]:C[i](r,L);return M}}var YL=new Intl.DateTimeFormat().resolvedOptions().timeZone;function XL(V,L){let C;return L=="UTC"||L=="Etc/UTC"?C=new Date(+V+V.getTimezoneOffset()*6e4):L==YL?C=V:(C=new Date(V.toLocaleString("en-US",{timeZone:L})),C.setMilliseconds(V.getMilliseconds())),C}var FC=V=>V%1==0,F7=[1,2,2.5,5],JL=D0(10,-32,0,F7),$C=D0(10,0,32,F7),Ce=$C.filter(FC),r3=JL.concat($C),g9=`
`,EC="{YYYY}",VC=g9+EC,DC="{M}/{D}",F0=g9+DC,k7=F0+"/{YY}",_C="{aa}",He="{h}:{mm}",G3=He+_C,LC=g9+G3,eC=":{ss}",S1=null;function NC(V){let L=V*1e3,C=L*60,H=C*60,e=H*24,r=e*30,M=e*365,o=(V==1?D0(10,0,3,F7).filter(FC):D0(10,-3,0,F7)).concat([L,L*5,L*10,L*15,L*30,C,C*5,C*10,C*15,C*30,H,H*2,H*3,H*4,H*6,H*8,H*12,e,e*2,e*3,e*4,e*5,e*6,e*7,e*8,e*9,e*10,e*15,r,r*2,r*3,r*4,r*6,M,M*2,M*5,M*10,M*25,M*50,M*100]),A=[[M,EC,S1,S1,S1,S1,S1,S1,1],[e*28,"{MMM}",VC,S1,S1,S1,S1,S1,1],[e,DC,VC,S1,S1,S1,S1,S1,1],[H,"{h}"+_C,k7,S1,F0,S1,S1,S1,1],[C,G3,k7,S1,F0,S1,S1,S1,1],[L,eC,k7+" "+G3,S1,F0+" "+G3,S1,LC,S1,1],[V,eC+".{fff}",k7+" "+G3,S1,F0+" "+G3,S1,LC,S1,1]];function m(l){return(p,c,h,k,E,z)=>{let O=[],U=E>=M,w=E>=r&&E<M,V1=l(h),F=w1(V1*V,3),r1=r9(V1.getFullYear(),U?0:V1.getMonth(),w||U?1:V1.getDate()),J=w1(r1*V,3);if(w||U){let o1=w?E/r:0,X=U?E/M:0,b=F==J?F:w1(r9(r1.getFullYear()+X,r1.getMonth()+o1,1)*V,3),H1=new Date(Y1(b/V)),_=H1.getFullYear(),q=H1.getMonth();for(let W=0;b<=k;W++){let A1=r9(_+X*W,q+o1*W,1),j=A1-l(w1(A1*V,3));b=w1((+A1+j)*V,3),b<=k&&O.push(b)}}else{let o1=E>=e?e:E,X=w2(h)-w2(F),b=J+X+D7(F-J,o1);O.push(b);let H1=l(b),_=H1.getHours()+H1.getMinutes()/C+H1.getSeconds()/H,q=E/H,W=p.axes[c]._space,A1=z/W;for(;b=w1(b+E,V==1?0:3),!(b>k);)if(q>1){let j=w2(w1(_+q,6))%24,l1=l(b).getHours()-j;l1>1&&(l1=-1),b-=l1*H,_=(_+q)%24;let h1=O[O.length-1];w1((b-h1)/E,3)*A1>=.7&&O.push(b)}else O.push(b)}return O}}return[o,A,m]}var[Ve,Le,ee]=NC(1),[re,Me,te]=NC(.001);D0(2,-53,53,[1]);function rC(V,L){return V.map(C=>C.map((H,e)=>e==0||e==8||H==null?H:L(e==1||C[8]==0?H:C[1]+H)))}function MC(V,L){return(C,H,e,r,M)=>{let i=L.find(h=>M>=h[0])||L[L.length-1],o,A,m,l,p,c;return H.map(h=>{let k=V(h),E=k.getFullYear(),z=k.getMonth(),O=k.getDate(),U=k.getHours(),w=k.getMinutes(),V1=k.getSeconds(),F=E!=o&&i[2]||z!=A&&i[3]||O!=m&&i[4]||U!=l&&i[5]||w!=p&&i[6]||V1!=c&&i[7]||i[1];return o=E,A=z,m=O,l=U,p=w,c=V1,F(k)})}}function ie(V,L){let C=f9(L);return(H,e,r,M,i)=>e.map(o=>C(V(o)))}function r9(V,L,C){return new Date(V,L,C)}function tC(V,L){return L(V)}var oe="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";function iC(V,L){return(C,H,e,r)=>r==null?x9:L(V(H))}function ae(V,L){let C=V.series[L];return C.width?C.stroke(V,L):C.points.width?C.points.stroke(V,L):null}function Ae(V,L){return V.series[L].fill(V,L)}var ne={show:!0,live:!0,isolate:!1,mount:kL,markers:{show:!0,width:2,stroke:ae,fill:Ae,dash:"solid"},idx:null,idxs:null,values:[]};function de(V,L){let C=V.cursor.points,H=N2(),e=C.size(V,L);$1(H,B0,e),$1(H,R0,e);let r=e/-2;$1(H,"marginLeft",r),$1(H,"marginTop",r);let M=C.width(V,L,e);return M&&$1(H,"borderWidth",M),H}function le(V,L){let C=V.series[L].points;return C._fill||C._stroke}function pe(V,L){let C=V.series[L].points;return C._stroke||C._fill}function me(V,L){return V.series[L].points.size}var M9=[0,0];function se(V,L,C){return M9[0]=L,M9[1]=C,M9}function T7(V,L,C,H=!0){return e=>{e.button==0&&(!H||e.target==L)&&C(e)}}function t9(V,L,C,H=!0){return e=>{(!H||e.target==L)&&C(e)}}var ve={show:!0,x:!0,y:!0,lock:!1,move:se,points:{one:!1,show:de,size:me,width:0,stroke:pe,fill:le},bind:{mousedown:T7,mouseup:T7,click:T7,dblclick:T7,mousemove:t9,mouseleave:t9,mouseenter:t9},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(V,L)=>{L.stopPropagation(),L.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(V,L,C,H,e)=>H-e,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},IC={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},O9=Q1({},IC,{filter:yC}),jC=Q1({},O9,{size:10}),WC=Q1({},IC,{show:!1}),y9='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',UC="bold "+y9,zC=1.5,oC={show:!0,scale:"x",stroke:v9,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:UC,side:2,grid:O9,ticks:jC,border:WC,font:y9,lineGap:zC,rotate:0},xe="Value",ue="Time",aC={show:!0,scale:"x",auto:!1,sorted:1,min:y1,max:-y1,idxs:[]};function ce(V,L,C,H,e){return L.map(r=>r==null?"":S9(r))}function Ze(V,L,C,H,e,r,M){let i=[],o=F5.get(e)||0;C=M?C:w1(D7(C,e),o);for(let A=C;A<=H;A=w1(A+e,o))i.push(Object.is(A,-0)?0:A);return i}function d9(V,L,C,H,e,r,M){let i=[],o=V.scales[V.axes[L].scale].log,A=o==10?v5:fC,m=w2(A(C));e=K3(o,m),o==10&&(e=r3[J2(e,r3)]);let l=C,p=e*o;o==10&&(p=r3[J2(p,r3)]);do i.push(l),l=l+e,o==10&&!F5.has(l)&&(l=w1(l,F5.get(e))),l>=p&&(e=l,p=e*o,o==10&&(p=r3[J2(p,r3)]));while(l<=H);return i}function Se(V,L,C,H,e,r,M){let o=V.scales[V.axes[L].scale].asinh,A=H>o?d9(V,L,v2(o,C),H,e):[o],m=H>=0&&C<=0?[0]:[];return(C<-o?d9(V,L,v2(o,-H),-C,e):[o]).reverse().map(p=>-p).concat(m,A)}var GC=/./,he=/[12357]/,fe=/[125]/,AC=/1/,l9=(V,L,C,H)=>V.map((e,r)=>L==4&&e==0||r%H==0&&C.test(e.toExponential()[e<0?1:0])?e:null);function ge(V,L,C,H,e){let r=V.axes[C],M=r.scale,i=V.scales[M],o=V.valToPos,A=r._space,m=o(10,M),l=o(9,M)-m>=A?GC:o(7,M)-m>=A?he:o(5,M)-m>=A?fe:AC;if(l==AC){let p=X1(o(1,M)-m);if(p<A)return l9(L.slice().reverse(),i.distr,l,I2(A/p)).reverse()}return l9(L,i.distr,l,1)}function Oe(V,L,C,H,e){let r=V.axes[C],M=r.scale,i=r._space,o=V.valToPos,A=X1(o(1,M)-o(2,M));return A<i?l9(L.slice().reverse(),3,GC,I2(i/A)).reverse():L}function ye(V,L,C,H){return H==null?x9:L==null?"":S9(L)}var nC={show:!0,scale:"y",stroke:v9,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:UC,side:3,grid:O9,ticks:jC,border:WC,font:y9,lineGap:zC,rotate:0};function we(V,L){let C=3+(V||1)*2;return w1(C*L,3)}function be(V,L){let{scale:C,idxs:H}=V.series[0],e=V._data[0],r=V.valToPos(e[H[0]],C,!0),M=V.valToPos(e[H[1]],C,!0),i=X1(M-r),o=V.series[L],A=i/(o.points.space*u1);return H[1]-H[0]<=A}var dC={scale:null,auto:!0,sorted:0,min:y1,max:-y1},QC=(V,L,C,H,e)=>e,lC={show:!0,auto:!0,sorted:0,gaps:QC,alpha:1,facets:[Q1({},dC,{scale:"x"}),Q1({},dC,{scale:"y"})]},pC={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:QC,alpha:1,points:{show:be,filter:null},values:null,min:y1,max:-y1,idxs:[],path:null,clip:null};function ke(V,L,C,H,e){return C/10}var KC={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},Te=Q1({},KC,{time:!1,ori:1}),mC={};function qC(V,L){let C=mC[V];return C||(C={key:V,plots:[],sub(H){C.plots.push(H)},unsub(H){C.plots=C.plots.filter(e=>e!=H)},pub(H,e,r,M,i,o,A){for(let m=0;m<C.plots.length;m++)C.plots[m]!=e&&C.plots[m].pub(H,e,r,M,i,o,A)}},V!=null&&(mC[V]=C)),C}var X3=1,p9=2;function o3(V,L,C){let H=V.mode,e=V.series[L],r=H==2?V._data[L]:V._data,M=V.scales,i=V.bbox,o=r[0],A=H==2?r[1]:r[L],m=H==2?M[e.facets[0].scale]:M[V.series[0].scale],l=H==2?M[e.facets[1].scale]:M[e.scale],p=i.left,c=i.top,h=i.width,k=i.height,E=V.valToPosH,z=V.valToPosV;return m.ori==0?C(e,o,A,m,l,E,z,p,c,h,k,I7,C0,W7,XC,CH):C(e,o,A,m,l,z,E,c,p,k,h,j7,H0,k9,JC,HH)}function w9(V,L){let C=0,H=0,e=s1(V.bands,h9);for(let r=0;r<e.length;r++){let M=e[r];M.series[0]==L?C=M.dir:M.series[1]==L&&(M.dir==1?H|=1:H|=2)}return[C,H==1?-1:H==2?1:H==3?2:0]}function Pe(V,L,C,H,e){let r=V.mode,M=V.series[L],i=r==2?M.facets[1].scale:M.scale,o=V.scales[i];return e==-1?o.min:e==1?o.max:o.distr==3?o.dir==1?o.min:o.max:0}function x5(V,L,C,H,e,r){return o3(V,L,(M,i,o,A,m,l,p,c,h,k,E)=>{let z=M.pxRound,O=A.dir*(A.ori==0?1:-1),U=A.ori==0?C0:H0,w,V1;O==1?(w=C,V1=H):(w=H,V1=C);let F=z(l(i[w],A,k,c)),r1=z(p(o[w],m,E,h)),J=z(l(i[V1],A,k,c)),o1=z(p(r==1?m.max:m.min,m,E,h)),X=new Path2D(e);return U(X,J,o1),U(X,F,o1),U(X,F,r1),X})}function N7(V,L,C,H,e,r){let M=null;if(V.length>0){M=new Path2D;let i=L==0?W7:k9,o=C;for(let l=0;l<V.length;l++){let p=V[l];if(p[1]>p[0]){let c=p[0]-o;c>0&&i(M,o,H,c,H+r),o=p[1]}}let A=C+e-o,m=10;A>0&&i(M,o,H-m/2,A,H+r+m)}return M}function Be(V,L,C){let H=V[V.length-1];H&&H[0]==L?H[1]=C:V.push([L,C])}function b9(V,L,C,H,e,r,M){let i=[],o=V.length;for(let A=e==1?C:H;A>=C&&A<=H;A+=e)if(L[A]===null){let l=A,p=A;if(e==1)for(;++A<=H&&L[A]===null;)p=A;else for(;--A>=C&&L[A]===null;)p=A;let c=r(V[l]),h=p==l?c:r(V[p]),k=l-e;c=M<=0&&k>=0&&k<o?r(V[k]):c;let z=p+e;h=M>=0&&z>=0&&z<o?r(V[z]):h,h>=c&&i.push([c,h])}return i}function sC(V){return V==0?OC:V==1?Y1:L=>e3(L,V)}function YC(V){let L=V==0?I7:j7,C=V==0?(e,r,M,i,o,A)=>{e.arcTo(r,M,i,o,A)}:(e,r,M,i,o,A)=>{e.arcTo(M,r,o,i,A)},H=V==0?(e,r,M,i,o)=>{e.rect(r,M,i,o)}:(e,r,M,i,o)=>{e.rect(M,r,o,i)};return(e,r,M,i,o,A=0,m=0)=>{A==0&&m==0?H(e,r,M,i,o):(A=C5(A,i/2,o/2),m=C5(m,i/2,o/2),L(e,r+A,M),C(e,r+i,M,r+i,M+o,A),C(e,r+i,M+o,r,M+o,m),C(e,r,M+o,r,M,m),C(e,r,M,r+i,M,A),e.closePath())}}var I7=(V,L,C)=>{V.moveTo(L,C)},j7=(V,L,C)=>{V.moveTo(C,L)},C0=(V,L,C)=>{V.lineTo(L,C)},H0=(V,L,C)=>{V.lineTo(C,L)},W7=YC(0),k9=YC(1),XC=(V,L,C,H,e,r)=>{V.arc(L,C,H,e,r)},JC=(V,L,C,H,e,r)=>{V.arc(C,L,H,e,r)},CH=(V,L,C,H,e,r,M)=>{V.bezierCurveTo(L,C,H,e,r,M)},HH=(V,L,C,H,e,r,M)=>{V.bezierCurveTo(C,L,e,H,M,r)};function VH(V){return(L,C,H,e,r)=>o3(L,C,(M,i,o,A,m,l,p,c,h,k,E)=>{let{pxRound:z,points:O}=M,U,w;A.ori==0?(U=I7,w=XC):(U=j7,w=JC);let V1=w1(O.width*u1,3),F=(O.size-O.width)/2*u1,r1=w1(F*2,3),J=new Path2D,o1=new Path2D,{left:X,top:b,width:H1,height:_}=L.bbox;W7(o1,X-r1,b-r1,H1+r1*2,_+r1*2);let q=W=>{if(o[W]!=null){let A1=z(l(i[W],A,k,c)),j=z(p(o[W],m,E,h));U(J,A1+F,j),w(J,A1,j,F,0,P7*2)}};if(r)r.forEach(q);else for(let W=H;W<=e;W++)q(W);return{stroke:V1>0?J:null,fill:J,clip:o1,flags:X3|p9}})}function LH(V){return(L,C,H,e,r,M)=>{H!=e&&(r!=H&&M!=H&&V(L,C,H),r!=e&&M!=e&&V(L,C,e),V(L,C,M))}}var Re=LH(C0),Fe=LH(H0);function eH(V){let L=s1(V?.alignGaps,0);return(C,H,e,r)=>o3(C,H,(M,i,o,A,m,l,p,c,h,k,E)=>{[e,r]=$7(o,e,r);let z=M.pxRound,O=_=>z(l(_,A,k,c)),U=_=>z(p(_,m,E,h)),w,V1;A.ori==0?(w=C0,V1=Re):(w=H0,V1=Fe);let F=A.dir*(A.ori==0?1:-1),r1={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:X3},J=r1.stroke,o1=!1;if(r-e>=k*4){let _=N=>C.posToVal(N,A.key,!0),q=null,W=null,A1,j,u2,E1=O(i[F==1?e:r]),l1=O(i[e]),h1=O(i[r]),M1=_(F==1?l1+1:h1-1);for(let N=F==1?e:r;N>=e&&N<=r;N+=F){let K1=i[N],D1=(F==1?K1<M1:K1>M1)?E1:O(K1),c1=o[N];D1==E1?c1!=null?(j=c1,q==null?(w(J,D1,U(j)),A1=q=W=j):j<q?q=j:j>W&&(W=j)):c1===null&&(o1=!0):(q!=null&&V1(J,E1,U(q),U(W),U(A1),U(j)),c1!=null?(j=c1,w(J,D1,U(j)),q=W=A1=j):(q=W=null,c1===null&&(o1=!0)),E1=D1,M1=_(E1+F))}q!=null&&q!=W&&u2!=E1&&V1(J,E1,U(q),U(W),U(A1),U(j))}else for(let _=F==1?e:r;_>=e&&_<=r;_+=F){let q=o[_];q===null?o1=!0:q!=null&&w(J,O(i[_]),U(q))}let[b,H1]=w9(C,H);if(M.fill!=null||b!=0){let _=r1.fill=new Path2D(J),q=M.fillTo(C,H,M.min,M.max,b),W=U(q),A1=O(i[e]),j=O(i[r]);F==-1&&([j,A1]=[A1,j]),w(_,j,W),w(_,A1,W)}if(!M.spanGaps){let _=[];o1&&_.push(...b9(i,o,e,r,F,O,L)),r1.gaps=_=M.gaps(C,H,e,r,_),r1.clip=N7(_,A.ori,c,h,k,E)}return H1!=0&&(r1.band=H1==2?[x5(C,H,e,r,J,-1),x5(C,H,e,r,J,1)]:x5(C,H,e,r,J,H1)),r1})}function $e(V){let L=s1(V.align,1),C=s1(V.ascDesc,!1),H=s1(V.alignGaps,0),e=s1(V.extend,!1);return(r,M,i,o)=>o3(r,M,(A,m,l,p,c,h,k,E,z,O,U)=>{[i,o]=$7(l,i,o);let w=A.pxRound,{left:V1,width:F}=r.bbox,r1=l1=>w(h(l1,p,O,E)),J=l1=>w(k(l1,c,U,z)),o1=p.ori==0?C0:H0,X={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:X3},b=X.stroke,H1=p.dir*(p.ori==0?1:-1),_=J(l[H1==1?i:o]),q=r1(m[H1==1?i:o]),W=q,A1=q;e&&L==-1&&(A1=V1,o1(b,A1,_)),o1(b,q,_);for(let l1=H1==1?i:o;l1>=i&&l1<=o;l1+=H1){let h1=l[l1];if(h1==null)continue;let M1=r1(m[l1]),N=J(h1);L==1?o1(b,M1,_):o1(b,W,N),o1(b,M1,N),_=N,W=M1}let j=W;e&&L==1&&(j=V1+F,o1(b,j,_));let[u2,E1]=w9(r,M);if(A.fill!=null||u2!=0){let l1=X.fill=new Path2D(b),h1=A.fillTo(r,M,A.min,A.max,u2),M1=J(h1);o1(l1,j,M1),o1(l1,A1,M1)}if(!A.spanGaps){let l1=[];l1.push(...b9(m,l,i,o,H1,r1,H));let h1=A.width*u1/2,M1=C||L==1?h1:-h1,N=C||L==-1?-h1:h1;l1.forEach(K1=>{K1[0]+=M1,K1[1]+=N}),X.gaps=l1=A.gaps(r,M,i,o,l1),X.clip=N7(l1,p.ori,E,z,O,U)}return E1!=0&&(X.band=E1==2?[x5(r,M,i,o,b,-1),x5(r,M,i,o,b,1)]:x5(r,M,i,o,b,E1)),X})}function vC(V,L,C,H,e,r,M=y1){if(V.length>1){let i=null;for(let o=0,A=1/0;o<V.length;o++)if(L[o]!==void 0){if(i!=null){let m=X1(V[o]-V[i]);m<A&&(A=m,M=X1(C(V[o],H,e,r)-C(V[i],H,e,r)))}i=o}}return M}function Ee(V){V=V||E0;let L=s1(V.size,[.6,y1,1]),C=V.align||0,H=V.gap||0,e=V.radius;e=e==null?[0,0]:typeof e=="number"?[e,0]:e;let r=a1(e),M=1-L[0],i=s1(L[1],y1),o=s1(L[2],1),A=s1(V.disp,E0),m=s1(V.each,c=>{}),{fill:l,stroke:p}=A;return(c,h,k,E)=>o3(c,h,(z,O,U,w,V1,F,r1,J,o1,X,b)=>{let H1=z.pxRound,_=C,q=H*u1,W=i*u1,A1=o*u1,j,u2;w.ori==0?[j,u2]=r(c,h):[u2,j]=r(c,h);let E1=w.dir*(w.ori==0?1:-1),l1=w.ori==0?W7:k9,h1=w.ori==0?m:(B,k1,q1,m3,_5,V5,N5)=>{m(B,k1,q1,_5,m3,N5,V5)},M1=s1(c.bands,h9).find(B=>B.series[0]==h),N=M1!=null?M1.dir:0,K1=z.fillTo(c,h,z.min,z.max,N),d2=H1(r1(K1,V1,b,o1)),D1,c1,U2,S2=X,I1=H1(z.width*u1),H5=!1,n5=null,k2=null,h5=null,d3=null;l!=null&&(I1==0||p!=null)&&(H5=!0,n5=l.values(c,h,k,E),k2=new Map,new Set(n5).forEach(B=>{B!=null&&k2.set(B,new Path2D)}),I1>0&&(h5=p.values(c,h,k,E),d3=new Map,new Set(h5).forEach(B=>{B!=null&&d3.set(B,new Path2D)})));let{x0:l3,size:n0}=A;if(l3!=null&&n0!=null){_=1,O=l3.values(c,h,k,E),l3.unit==2&&(O=O.map(q1=>c.posToVal(J+q1*X,w.key,!0)));let B=n0.values(c,h,k,E);n0.unit==2?c1=B[0]*X:c1=F(B[0],w,X,J)-F(0,w,X,J),S2=vC(O,U,F,w,X,J,S2),U2=S2-c1+q}else S2=vC(O,U,F,w,X,J,S2),U2=S2*M+q,c1=S2-U2;U2<1&&(U2=0),I1>=c1/2&&(I1=0),U2<5&&(H1=OC);let K0=U2>0,E5=S2-U2-(K0?I1:0);c1=H1(n9(E5,A1,W)),D1=(_==0?c1/2:_==E1?0:c1)-_*E1*((_==0?q/2:0)+(K0?I1/2:0));let l2={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},p3=H5?null:new Path2D,d5=null;if(M1!=null)d5=c.data[M1.series[1]];else{let{y0:B,y1:k1}=A;B!=null&&k1!=null&&(U=k1.values(c,h,k,E),d5=B.values(c,h,k,E))}let D5=j*c1,C1=u2*c1;for(let B=E1==1?k:E;B>=k&&B<=E;B+=E1){let k1=U[B];if(k1==null)continue;if(d5!=null){let c2=d5[B]??0;if(k1-c2==0)continue;d2=r1(c2,V1,b,o1)}let q1=w.distr!=2||A!=null?O[B]:B,m3=F(q1,w,X,J),_5=r1(s1(k1,K1),V1,b,o1),V5=H1(m3-D1),N5=H1(v2(_5,d2)),h2=H1(C5(_5,d2)),T2=N5-h2;if(k1!=null){let c2=k1<0?C1:D5,z2=k1<0?D5:C1;H5?(I1>0&&h5[B]!=null&&l1(d3.get(h5[B]),V5,h2+w2(I1/2),c1,v2(0,T2-I1),c2,z2),n5[B]!=null&&l1(k2.get(n5[B]),V5,h2+w2(I1/2),c1,v2(0,T2-I1),c2,z2)):l1(p3,V5,h2+w2(I1/2),c1,v2(0,T2-I1),c2,z2),h1(c,h,B,V5-I1/2,h2,c1+I1,T2)}}return I1>0?l2.stroke=H5?d3:p3:H5||(l2._fill=z.width==0?z._fill:z._stroke??z._fill,l2.width=0),l2.fill=H5?k2:p3,l2})}function De(V,L){let C=s1(L?.alignGaps,0);return(H,e,r,M)=>o3(H,e,(i,o,A,m,l,p,c,h,k,E,z)=>{[r,M]=$7(A,r,M);let O=i.pxRound,U=j=>O(p(j,m,E,h)),w=j=>O(c(j,l,z,k)),V1,F,r1;m.ori==0?(V1=I7,r1=C0,F=CH):(V1=j7,r1=H0,F=HH);let J=m.dir*(m.ori==0?1:-1),o1=U(o[J==1?r:M]),X=o1,b=[],H1=[];for(let j=J==1?r:M;j>=r&&j<=M;j+=J)if(A[j]!=null){let E1=o[j],l1=U(E1);b.push(X=l1),H1.push(w(A[j]))}let _={stroke:V(b,H1,V1,r1,F,O),fill:null,clip:null,band:null,gaps:null,flags:X3},q=_.stroke,[W,A1]=w9(H,e);if(i.fill!=null||W!=0){let j=_.fill=new Path2D(q),u2=i.fillTo(H,e,i.min,i.max,W),E1=w(u2);r1(j,X,E1),r1(j,o1,E1)}if(!i.spanGaps){let j=[];j.push(...b9(o,A,r,M,J,U,C)),_.gaps=j=i.gaps(H,e,r,M,j),_.clip=N7(j,m.ori,h,k,E,z)}return A1!=0&&(_.band=A1==2?[x5(H,e,r,M,q,-1),x5(H,e,r,M,q,1)]:x5(H,e,r,M,q,A1)),_})}function _e(V){return De(Ne,V)}function Ne(V,L,C,H,e,r){let M=V.length;if(M<2)return null;let i=new Path2D;if(C(i,V[0],L[0]),M==2)H(i,V[1],L[1]);else{let o=Array(M),A=Array(M-1),m=Array(M-1),l=Array(M-1);for(let p=0;p<M-1;p++)m[p]=L[p+1]-L[p],l[p]=V[p+1]-V[p],A[p]=m[p]/l[p];o[0]=A[0];for(let p=1;p<M-1;p++)A[p]===0||A[p-1]===0||A[p-1]>0!=A[p]>0?o[p]=0:(o[p]=3*(l[p-1]+l[p])/((2*l[p]+l[p-1])/A[p-1]+(l[p]+2*l[p-1])/A[p]),isFinite(o[p])||(o[p]=0));o[M-1]=A[M-2];for(let p=0;p<M-1;p++)e(i,V[p]+l[p]/3,L[p]+o[p]*l[p]/3,V[p+1]-l[p]/3,L[p+1]-o[p+1]*l[p]/3,V[p+1],L[p+1])}return i}var m9=new Set;function xC(){for(let V of m9)V.syncRect(!0)}J3&&(t3(cL,Q3,xC),t3(ZL,Q3,xC,!0),t3(B7,Q3,()=>{N1.pxRatio=u1}));var Ie=eH(),je=VH();function uC(V,L,C,H){return(H?[V[0],V[1]].concat(V.slice(2)):[V[0]].concat(V.slice(1))).map((r,M)=>s9(r,M,L,C))}function We(V,L){return V.map((C,H)=>H==0?{}:Q1({},L,C))}function s9(V,L,C,H){return Q1({},L==0?C:H,V)}function rH(V,L,C){return L==null?q3:[L,C]}var Ue=rH;function ze(V,L,C){return L==null?q3:R7(L,C,Z9,!0)}function MH(V,L,C,H){return L==null?q3:E7(L,C,V.scales[H].log,!1)}var Ge=MH;function tH(V,L,C,H){return L==null?q3:c9(L,C,V.scales[H].log,!1)}var Qe=tH;function Ke(V,L,C,H,e){let r=v2(X8(V),X8(L)),M=L-V,i=J2(e/H*M,C);do{let o=C[i],A=H*o/M;if(A>=e&&r+(o<5?F5.get(o):0)<=17)return[o,A]}while(++i<C.length);return[0,0]}function cC(V){let L,C;return V=V.replace(/(\d+)px/,(H,e)=>(L=Y1((C=+e)*u1))+"px"),[V,L,C]}function qe(V){V.show&&[V.font,V.labelFont].forEach(L=>{let C=w1(L[2]*u1,1);L[0]=L[0].replace(/[0-9.]+px/,C+"px"),L[1]=C})}function N1(V,L,C){let H={mode:s1(V.mode,1)},e=H.mode;function r(t,a,n,d){let s=a.valToPct(t);return d+n*(a.dir==-1?1-s:s)}function M(t,a,n,d){let s=a.valToPct(t);return d+n*(a.dir==-1?s:1-s)}function i(t,a,n,d){return a.ori==0?r(t,a,n,d):M(t,a,n,d)}H.valToPosH=r,H.valToPosV=M;let o=!1;H.status=0;let A=H.root=N2(LL);if(V.id!=null&&(A.id=V.id),y2(A,V.class),V.title){let t=N2(ML,A);t.textContent=V.title}let m=X2("canvas"),l=H.ctx=m.getContext("2d"),p=N2(tL,A);t3("click",p,t=>{t.target===h&&(P1!=O3||_1!=y3)&&i2.click(H,t)},!0);let c=H.under=N2(iL,p);p.appendChild(m);let h=H.over=N2(oL,p);V=Y3(V);let k=+s1(V.pxAlign,1),E=sC(k);(V.plugins||[]).forEach(t=>{t.opts&&(V=t.opts(H,V)||V)});let z=V.ms||.001,O=H.series=e==1?uC(V.series||[],aC,pC,!1):We(V.series||[null],lC),U=H.axes=uC(V.axes||[],oC,nC,!0),w=H.scales={},V1=H.bands=V.bands||[];V1.forEach(t=>{t.fill=a1(t.fill||null),t.dir=s1(t.dir,-1)});let F=e==2?O[1].facets[0].scale:O[0].scale,r1={axes:MV,series:HV},J=(V.drawOrder||["axes","series"]).map(t=>r1[t]);function o1(t){let a=t.distr==3?n=>v5(n>0?n:t.clamp(H,n,t.min,t.max,t.key)):t.distr==4?n=>e9(n,t.asinh):t.distr==100?n=>t.fwd(n):n=>n;return n=>{let d=a(n),{_min:s,_max:u}=t,Z=u-s;return(d-s)/Z}}function X(t){let a=w[t];if(a==null){let n=(V.scales||E0)[t]||E0;if(n.from!=null){X(n.from);let d=Q1({},w[n.from],n,{key:t});d.valToPct=o1(d),w[t]=d}else{a=w[t]=Q1({},t==F?KC:Te,n),a.key=t;let d=a.time,s=a.range,u=R5(s);if((t!=F||e==2&&!d)&&(u&&(s[0]==null||s[1]==null)&&(s={min:s[0]==null?K8:{mode:1,hard:s[0],soft:s[0]},max:s[1]==null?K8:{mode:1,hard:s[1],soft:s[1]}},u=!1),!u&&_7(s))){let Z=s;s=(f,g,T)=>g==null?q3:R7(g,T,Z)}a.range=a1(s||(d?Ue:t==F?a.distr==3?Ge:a.distr==4?Qe:rH:a.distr==3?MH:a.distr==4?tH:ze)),a.auto=a1(u?!1:a.auto),a.clamp=a1(a.clamp||ke),a._min=a._max=null,a.valToPct=o1(a)}}}X("x"),X("y"),e==1&&O.forEach(t=>{X(t.scale)}),U.forEach(t=>{X(t.scale)});for(let t in V.scales)X(t);let b=w[F],H1=b.distr,_,q;b.ori==0?(y2(A,eL),_=r,q=M):(y2(A,rL),_=M,q=r);let W={};for(let t in w){let a=w[t];(a.min!=null||a.max!=null)&&(W[t]={min:a.min,max:a.max},a.min=a.max=null)}let A1=V.tzDate||(t=>new Date(Y1(t/z))),j=V.fmtDate||f9,u2=z==1?ee(A1):te(A1),E1=MC(A1,rC(z==1?Le:Me,j)),l1=iC(A1,tC(oe,j)),h1=[],M1=H.legend=Q1({},ne,V.legend),N=H.cursor=Q1({},ve,{drag:{y:e==2}},V.cursor),K1=M1.show,d2=N.show,D1=M1.markers;M1.idxs=h1,D1.width=a1(D1.width),D1.dash=a1(D1.dash),D1.stroke=a1(D1.stroke),D1.fill=a1(D1.fill);let c1,U2,S2,I1=[],H5=[],n5,k2=!1,h5={};if(M1.live){let t=O[1]?O[1].values:null;k2=t!=null,n5=k2?t(H,1,0):{_:0};for(let a in n5)h5[a]=x9}if(K1)if(c1=X2("table",pL,A),S2=X2("tbody",null,c1),M1.mount(H,c1),k2){U2=X2("thead",null,c1,S2);let t=X2("tr",null,U2);X2("th",null,t);for(var d3 in n5)X2("th",F8,t).textContent=d3}else y2(c1,sL),M1.live&&y2(c1,mL);let l3={show:!0},n0={show:!1};function K0(t,a){if(a==0&&(k2||!M1.live||e==2))return q3;let n=[],d=X2("tr",vL,S2,S2.childNodes[a]);y2(d,t.class),t.show||y2(d,M3);let s=X2("th",null,d);if(D1.show){let f=N2(xL,s);if(a>0){let g=D1.width(H,a);g&&(f.style.border=g+"px "+D1.dash(H,a)+" "+D1.stroke(H,a)),f.style.background=D1.fill(H,a)}}let u=N2(F8,s);t.label instanceof HTMLElement?u.appendChild(t.label):u.textContent=t.label,a>0&&(D1.show||(u.style.color=t.width>0?D1.stroke(H,a):D1.fill(H,a)),l2("click",s,f=>{if(N._lock)return;j5(f);let g=O.indexOf(t);if((f.ctrlKey||f.metaKey)!=M1.isolate){let T=O.some((P,R)=>R>0&&R!=g&&P.show);O.forEach((P,R)=>{R>0&&e5(R,T?R==g?l3:n0:l3,!0,G1.setSeries)})}else e5(g,{show:!t.show},!0,G1.setSeries)},!1),v3&&l2(_8,s,f=>{N._lock||(j5(f),e5(O.indexOf(t),b3,!0,G1.setSeries))},!1));for(var Z in n5){let f=X2("td",uL,d);f.textContent="--",n.push(f)}return[d,n]}let E5=new Map;function l2(t,a,n,d=!0){let s=E5.get(a)||{},u=N.bind[t](H,a,n,d);u&&(t3(t,a,s[t]=u),E5.set(a,s))}function p3(t,a,n){let d=E5.get(a)||{};for(let s in d)(t==null||s==t)&&(A9(s,a,d[s]),delete d[s]);t==null&&E5.delete(a)}let d5=0,D5=0,C1=0,B=0,k1=0,q1=0,m3=k1,_5=q1,V5=C1,N5=B,h2=0,T2=0,c2=0,z2=0;H.bbox={};let d4=!1,q0=!1,s3=!1,I5=!1,Y0=!1,P2=!1;function l4(t,a,n){(n||t!=H.width||a!=H.height)&&J9(t,a),S3(!1),s3=!0,q0=!0,h3()}function J9(t,a){H.width=d5=C1=t,H.height=D5=B=a,k1=q1=0,QH(),KH();let n=H.bbox;h2=n.left=e3(k1*u1,.5),T2=n.top=e3(q1*u1,.5),c2=n.width=e3(C1*u1,.5),z2=n.height=e3(B*u1,.5)}let UH=3;function zH(){let t=!1,a=0;for(;!t;){a++;let n=eV(a),d=rV(a);t=a==UH||n&&d,t||(J9(H.width,H.height),q0=!0)}}function GH({width:t,height:a}){l4(t,a)}H.setSize=GH;function QH(){let t=!1,a=!1,n=!1,d=!1;U.forEach((s,u)=>{if(s.show&&s._show){let{side:Z,_size:f}=s,g=Z%2,T=s.label!=null?s.labelSize:0,P=f+T;P>0&&(g?(C1-=P,Z==3?(k1+=P,d=!0):n=!0):(B-=P,Z==0?(q1+=P,t=!0):a=!0))}}),W5[0]=t,W5[1]=n,W5[2]=a,W5[3]=d,C1-=f5[1]+f5[3],k1+=f5[3],B-=f5[2]+f5[0],q1+=f5[0]}function KH(){let t=k1+C1,a=q1+B,n=k1,d=q1;function s(u,Z){switch(u){case 1:return t+=Z,t-Z;case 2:return a+=Z,a-Z;case 3:return n-=Z,n+Z;case 0:return d-=Z,d+Z}}U.forEach((u,Z)=>{if(u.show&&u._show){let f=u.side;u._pos=s(f,u._size),u.label!=null&&(u._lpos=s(f,u.labelSize))}})}if(N.dataIdx==null){let t=N.hover,a=t.skip=new Set(t.skip??[]);a.add(void 0);let n=t.prox=a1(t.prox),d=t.bias??=0;N.dataIdx=(s,u,Z,f)=>{if(u==0)return Z;let g=Z,T=n(s,u,Z,f)??y1,P=T>=0&&T<y1,R=b.ori==0?C1:B,Y=N.left,v1=L[0],p1=L[u];if(a.has(p1[Z])){g=null;let t1=null,G=null,I;if(d==0||d==-1)for(I=Z;t1==null&&I-- >0;)a.has(p1[I])||(t1=I);if(d==0||d==1)for(I=Z;G==null&&I++<p1.length;)a.has(p1[I])||(G=I);if(t1!=null||G!=null)if(P){let R1=t1==null?-1/0:_(v1[t1],b,R,0),j1=G==null?1/0:_(v1[G],b,R,0),r2=Y-R1,f1=j1-Y;r2<=f1?r2<=T&&(g=t1):f1<=T&&(g=G)}else g=G==null?t1:t1==null?G:Z-t1<=G-Z?t1:G}else P&&X1(Y-_(v1[Z],b,R,0))>T&&(g=null);return g}}let j5=t=>{N.event=t};N.idxs=h1,N._lock=!1;let A2=N.points;A2.show=a1(A2.show),A2.size=a1(A2.size),A2.stroke=a1(A2.stroke),A2.width=a1(A2.width),A2.fill=a1(A2.fill);let L5=H.focus=Q1({},V.focus||{alpha:.3},N.focus),v3=L5.prox>=0,x3=v3&&A2.one,B2=[],u3=[],c3=[];function C6(t,a){let n=A2.show(H,a);if(n instanceof HTMLElement)return y2(n,lL),y2(n,t.class),A5(n,-10,-10,C1,B),h.insertBefore(n,B2[a]),n}function H6(t,a){if(e==1||a>0){let n=e==1&&w[t.scale].time,d=t.value;t.value=n?HC(d)?iC(A1,tC(d,j)):d||l1:d||ye,t.label=t.label||(n?ue:xe)}if(x3||a>0){t.width=t.width==null?1:t.width,t.paths=t.paths||Ie||TL,t.fillTo=a1(t.fillTo||Pe),t.pxAlign=+s1(t.pxAlign,k),t.pxRound=sC(t.pxAlign),t.stroke=a1(t.stroke||null),t.fill=a1(t.fill||null),t._stroke=t._fill=t._paths=t._focus=null;let n=we(v2(1,t.width),1),d=t.points=Q1({},{size:n,width:v2(1,n*.2),stroke:t.stroke,space:n*2,paths:je,_stroke:null,_fill:null},t.points);d.show=a1(d.show),d.filter=a1(d.filter),d.fill=a1(d.fill),d.stroke=a1(d.stroke),d.paths=a1(d.paths),d.pxAlign=t.pxAlign}if(K1){let n=K0(t,a);I1.splice(a,0,n[0]),H5.splice(a,0,n[1]),M1.values.push(null)}if(d2){h1.splice(a,0,null);let n=null;x3?a==0&&(n=C6(t,a)):a>0&&(n=C6(t,a)),B2.splice(a,0,n),u3.splice(a,0,0),c3.splice(a,0,0)}e2("addSeries",a)}function qH(t,a){a=a??O.length,t=e==1?s9(t,a,aC,pC):s9(t,a,{},lC),O.splice(a,0,t),H6(O[a],a)}H.addSeries=qH;function YH(t){if(O.splice(t,1),K1){M1.values.splice(t,1),H5.splice(t,1);let a=I1.splice(t,1)[0];p3(null,a.firstChild),a.remove()}d2&&(h1.splice(t,1),B2.splice(t,1)[0].remove(),u3.splice(t,1),c3.splice(t,1)),e2("delSeries",t)}H.delSeries=YH;let W5=[!1,!1,!1,!1];function XH(t,a){if(t._show=t.show,t.show){let n=t.side%2,d=w[t.scale];d==null&&(t.scale=n?O[1].scale:F,d=w[t.scale]);let s=d.time;t.size=a1(t.size),t.space=a1(t.space),t.rotate=a1(t.rotate),R5(t.incrs)&&t.incrs.forEach(Z=>{!F5.has(Z)&&F5.set(Z,bC(Z))}),t.incrs=a1(t.incrs||(d.distr==2?Ce:s?z==1?Ve:re:r3)),t.splits=a1(t.splits||(s&&d.distr==1?u2:d.distr==3?d9:d.distr==4?Se:Ze)),t.stroke=a1(t.stroke),t.grid.stroke=a1(t.grid.stroke),t.ticks.stroke=a1(t.ticks.stroke),t.border.stroke=a1(t.border.stroke);let u=t.values;t.values=R5(u)&&!R5(u[0])?a1(u):s?R5(u)?MC(A1,rC(u,j)):HC(u)?ie(A1,u):u||E1:u||ce,t.filter=a1(t.filter||(d.distr>=3&&d.log==10?ge:d.distr==3&&d.log==2?Oe:yC)),t.font=cC(t.font),t.labelFont=cC(t.labelFont),t._size=t.size(H,null,a,0),t._space=t._rotate=t._incrs=t._found=t._splits=t._values=null,t._size>0&&(W5[a]=!0,t._el=N2(aL,p))}}function d0(t,a,n,d){let[s,u,Z,f]=n,g=a%2,T=0;return g==0&&(f||u)&&(T=a==0&&!s||a==2&&!Z?Y1(oC.size/3):0),g==1&&(s||Z)&&(T=a==1&&!u||a==3&&!f?Y1(nC.size/2):0),T}let V6=H.padding=(V.padding||[d0,d0,d0,d0]).map(t=>a1(s1(t,d0))),f5=H._padding=V6.map((t,a)=>t(H,a,W5,0)),t2,C2=null,H2=null,X0=e==1?O[0].idxs:null,G2=null,l0=!1;function L6(t,a){if(L=t??[],H.data=H._data=L,e==2){t2=0;for(let n=1;n<O.length;n++)t2+=L[n][0].length}else{L.length==0&&(H.data=H._data=L=[[]]),G2=L[0],t2=G2.length;let n=L;if(H1==2){n=L.slice();let d=n[0]=Array(t2);for(let s=0;s<t2;s++)d[s]=s}H._data=L=n}if(S3(!0),e2("setData"),H1==2&&(s3=!0),a!==!1){let n=b;n.auto(H,l0)?p4():O5(F,n.min,n.max),I5=I5||N.left>=0,P2=!0,h3()}}H.setData=L6;function p4(){l0=!0;let t,a;e==1&&(t2>0?(C2=X0[0]=0,H2=X0[1]=t2-1,t=L[0][C2],a=L[0][H2],H1==2?(t=C2,a=H2):t==a&&(H1==3?[t,a]=E7(t,t,b.log,!1):H1==4?[t,a]=c9(t,t,b.log,!1):b.time?a=t+Y1(86400/z):[t,a]=R7(t,a,Z9,!0))):(C2=X0[0]=t=null,H2=X0[1]=a=null)),O5(F,t,a)}let J0,Z3,m4,s4,v4,x4,u4,c4,Z4,Z2;function e6(t,a,n,d,s,u){t??=E8,n??=h9,d??="butt",s??=E8,u??="round",t!=J0&&(l.strokeStyle=J0=t),s!=Z3&&(l.fillStyle=Z3=s),a!=m4&&(l.lineWidth=m4=a),u!=v4&&(l.lineJoin=v4=u),d!=x4&&(l.lineCap=x4=d),n!=s4&&l.setLineDash(s4=n)}function r6(t,a,n,d){a!=Z3&&(l.fillStyle=Z3=a),t!=u4&&(l.font=u4=t),n!=c4&&(l.textAlign=c4=n),d!=Z4&&(l.textBaseline=Z4=d)}function S4(t,a,n,d,s=0){if(d.length>0&&t.auto(H,l0)&&(a==null||a.min==null)){let u=s1(C2,0),Z=s1(H2,d.length-1),f=n.min==null?gL(d,u,Z,s,t.distr==3):[n.min,n.max];t.min=C5(t.min,n.min=f[0]),t.max=v2(t.max,n.max=f[1])}}let M6={min:null,max:null};function JH(){for(let d in w){let s=w[d];W[d]==null&&(s.min==null||W[F]!=null&&s.auto(H,l0))&&(W[d]=M6)}for(let d in w){let s=w[d];W[d]==null&&s.from!=null&&W[s.from]!=null&&(W[d]=M6)}W[F]!=null&&S3(!0);let t={};for(let d in W){let s=W[d];if(s!=null){let u=t[d]=Y3(w[d],RL);if(s.min!=null)Q1(u,s);else if(d!=F||e==2)if(t2==0&&u.from==null){let Z=u.range(H,null,null,d);u.min=Z[0],u.max=Z[1]}else u.min=y1,u.max=-y1}}if(t2>0){O.forEach((d,s)=>{if(e==1){let u=d.scale,Z=W[u];if(Z==null)return;let f=t[u];if(s==0){let g=f.range(H,f.min,f.max,u);f.min=g[0],f.max=g[1],C2=J2(f.min,L[0]),H2=J2(f.max,L[0]),H2-C2>1&&(L[0][C2]<f.min&&C2++,L[0][H2]>f.max&&H2--),d.min=G2[C2],d.max=G2[H2]}else d.show&&d.auto&&S4(f,Z,d,L[s],d.sorted);d.idxs[0]=C2,d.idxs[1]=H2}else if(s>0&&d.show&&d.auto){let[u,Z]=d.facets,f=u.scale,g=Z.scale,[T,P]=L[s],R=t[f],Y=t[g];R!=null&&S4(R,W[f],u,T,u.sorted),Y!=null&&S4(Y,W[g],Z,P,Z.sorted),d.min=Z.min,d.max=Z.max}});for(let d in t){let s=t[d],u=W[d];if(s.from==null&&(u==null||u.min==null)){let Z=s.range(H,s.min==y1?null:s.min,s.max==-y1?null:s.max,d);s.min=Z[0],s.max=Z[1]}}}for(let d in t){let s=t[d];if(s.from!=null){let u=t[s.from];if(u.min==null)s.min=s.max=null;else{let Z=s.range(H,u.min,u.max,d);s.min=Z[0],s.max=Z[1]}}}let a={},n=!1;for(let d in t){let s=t[d],u=w[d];if(u.min!=s.min||u.max!=s.max){u.min=s.min,u.max=s.max;let Z=u.distr;u._min=Z==3?v5(u.min):Z==4?e9(u.min,u.asinh):Z==100?u.fwd(u.min):u.min,u._max=Z==3?v5(u.max):Z==4?e9(u.max,u.asinh):Z==100?u.fwd(u.max):u.max,a[d]=n=!0}}if(n){O.forEach((d,s)=>{e==2?s>0&&a.y&&(d._paths=null):a[d.scale]&&(d._paths=null)});for(let d in a)s3=!0,e2("setScale",d);d2&&N.left>=0&&(I5=P2=!0)}for(let d in W)W[d]=null}function CV(t){let a=n9(C2-1,0,t2-1),n=n9(H2+1,0,t2-1);for(;t[a]==null&&a>0;)a--;for(;t[n]==null&&n<t2-1;)n++;return[a,n]}function HV(){if(t2>0){let t=O.some(a=>a._focus)&&Z2!=L5.alpha;t&&(l.globalAlpha=Z2=L5.alpha),O.forEach((a,n)=>{if(n>0&&a.show&&(t6(n,!1),t6(n,!0),a._paths==null)){let d=Z2;Z2!=a.alpha&&(l.globalAlpha=Z2=a.alpha);let s=e==2?[0,L[n][0].length-1]:CV(L[n]);a._paths=a.paths(H,n,s[0],s[1]),Z2!=d&&(l.globalAlpha=Z2=d)}}),O.forEach((a,n)=>{if(n>0&&a.show){let d=Z2;Z2!=a.alpha&&(l.globalAlpha=Z2=a.alpha),a._paths!=null&&i6(n,!1);{let s=a._paths!=null?a._paths.gaps:null,u=a.points.show(H,n,C2,H2,s),Z=a.points.filter(H,n,u,s);(u||Z)&&(a.points._paths=a.points.paths(H,n,C2,H2,Z),i6(n,!0))}Z2!=d&&(l.globalAlpha=Z2=d),e2("drawSeries",n)}}),t&&(l.globalAlpha=Z2=1)}}function t6(t,a){let n=a?O[t].points:O[t];n._stroke=n.stroke(H,t),n._fill=n.fill(H,t)}function i6(t,a){let n=a?O[t].points:O[t],{stroke:d,fill:s,clip:u,flags:Z,_stroke:f=n._stroke,_fill:g=n._fill,_width:T=n.width}=n._paths;T=w1(T*u1,3);let P=null,R=T%2/2;a&&g==null&&(g=T>0?"#fff":f);let Y=n.pxAlign==1&&R>0;if(Y&&l.translate(R,R),!a){let v1=h2-T/2,p1=T2-T/2,t1=c2+T,G=z2+T;P=new Path2D,P.rect(v1,p1,t1,G)}a?h4(f,T,n.dash,n.cap,g,d,s,Z,u):VV(t,f,T,n.dash,n.cap,g,d,s,Z,P,u),Y&&l.translate(-R,-R)}function VV(t,a,n,d,s,u,Z,f,g,T,P){let R=!1;g!=0&&V1.forEach((Y,v1)=>{if(Y.series[0]==t){let p1=O[Y.series[1]],t1=L[Y.series[1]],G=(p1._paths||E0).band;R5(G)&&(G=Y.dir==1?G[0]:G[1]);let I,R1=null;p1.show&&G&&yL(t1,C2,H2)?(R1=Y.fill(H,v1)||u,I=p1._paths.clip):G=null,h4(a,n,d,s,R1,Z,f,g,T,P,I,G),R=!0}}),R||h4(a,n,d,s,u,Z,f,g,T,P)}let o6=X3|p9;function h4(t,a,n,d,s,u,Z,f,g,T,P,R){e6(t,a,n,d,s),(g||T||R)&&(l.save(),g&&l.clip(g),T&&l.clip(T)),R?(f&o6)==o6?(l.clip(R),P&&l.clip(P),H7(s,Z),C7(t,u,a)):f&p9?(H7(s,Z),l.clip(R),C7(t,u,a)):f&X3&&(l.save(),l.clip(R),P&&l.clip(P),H7(s,Z),l.restore(),C7(t,u,a)):(H7(s,Z),C7(t,u,a)),(g||T||R)&&l.restore()}function C7(t,a,n){n>0&&(a instanceof Map?a.forEach((d,s)=>{l.strokeStyle=J0=s,l.stroke(d)}):a!=null&&t&&l.stroke(a))}function H7(t,a){a instanceof Map?a.forEach((n,d)=>{l.fillStyle=Z3=d,l.fill(n)}):a!=null&&t&&l.fill(a)}function LV(t,a,n,d){let s=U[t],u;if(d<=0)u=[0,0];else{let Z=s._space=s.space(H,t,a,n,d),f=s._incrs=s.incrs(H,t,a,n,d,Z);u=Ke(a,n,f,d,Z)}return s._found=u}function f4(t,a,n,d,s,u,Z,f,g,T){let P=Z%2/2;k==1&&l.translate(P,P),e6(f,Z,g,T,f),l.beginPath();let R,Y,v1,p1,t1=s+(d==0||d==3?-u:u);n==0?(Y=s,p1=t1):(R=s,v1=t1);for(let G=0;G<t.length;G++)a[G]!=null&&(n==0?R=v1=t[G]:Y=p1=t[G],l.moveTo(R,Y),l.lineTo(v1,p1));l.stroke(),k==1&&l.translate(-P,-P)}function eV(t){let a=!0;return U.forEach((n,d)=>{if(!n.show)return;let s=w[n.scale];if(s.min==null){n._show&&(a=!1,n._show=!1,S3(!1));return}else n._show||(a=!1,n._show=!0,S3(!1));let u=n.side,Z=u%2,{min:f,max:g}=s,[T,P]=LV(d,f,g,Z==0?C1:B);if(P==0)return;let R=s.distr==2,Y=n._splits=n.splits(H,d,f,g,T,P,R),v1=s.distr==2?Y.map(I=>G2[I]):Y,p1=s.distr==2?G2[Y[1]]-G2[Y[0]]:T,t1=n._values=n.values(H,n.filter(H,v1,d,P,p1),d,P,p1);n._rotate=u==2?n.rotate(H,t1,d,P):0;let G=n._size;n._size=I2(n.size(H,t1,d,t)),G!=null&&n._size!=G&&(a=!1)}),a}function rV(t){let a=!0;return V6.forEach((n,d)=>{let s=n(H,d,W5,t);s!=f5[d]&&(a=!1),f5[d]=s}),a}function MV(){for(let t=0;t<U.length;t++){let a=U[t];if(!a.show||!a._show)continue;let n=a.side,d=n%2,s,u,Z=a.stroke(H,t),f=n==0||n==3?-1:1,[g,T]=a._found;if(a.label!=null){let m2=a.labelGap*f,O2=Y1((a._lpos+m2)*u1);r6(a.labelFont[0],Z,"center",n==2?"top":$8),l.save(),d==1?(s=u=0,l.translate(O2,Y1(T2+z2/2)),l.rotate((n==3?-P7:P7)/2)):(s=Y1(h2+c2/2),u=O2);let G5=gC(a.label)?a.label(H,t,g,T):a.label;l.fillText(G5,s,u),l.restore()}if(T==0)continue;let P=w[a.scale],R=d==0?c2:z2,Y=d==0?h2:T2,v1=a._splits,p1=P.distr==2?v1.map(m2=>G2[m2]):v1,t1=P.distr==2?G2[v1[1]]-G2[v1[0]]:g,G=a.ticks,I=a.border,R1=G.show?G.size:0,j1=Y1(R1*u1),r2=Y1((a.alignTo==2?a._size-R1-a.gap:a.gap)*u1),f1=a._rotate*-P7/180,W1=E(a._pos*u1),f2=(j1+r2)*f,p2=W1+f2;u=d==0?p2:0,s=d==1?p2:0;let R2=a.font[0],Q2=a.align==1?z3:a.align==2?H9:f1>0?z3:f1<0?H9:d==0?"center":n==3?H9:z3,M5=f1||d==1?"middle":n==2?"top":$8;r6(R2,Z,Q2,M5);let g2=a.font[1]*a.lineGap,F2=v1.map(m2=>E(i(m2,P,R,Y))),K2=a._values;for(let m2=0;m2<K2.length;m2++){let O2=K2[m2];if(O2!=null){d==0?s=F2[m2]:u=F2[m2],O2=""+O2;let G5=O2.indexOf(`
`)==-1?[O2]:O2.split(/\n/gm);for(let s2=0;s2<G5.length;s2++){let y6=G5[s2];f1?(l.save(),l.translate(s,u+s2*g2),l.rotate(f1),l.fillText(y6,0,0),l.restore()):l.fillText(y6,s,u+s2*g2)}}}G.show&&f4(F2,G.filter(H,p1,t,T,t1),d,n,W1,j1,w1(G.width*u1,3),G.stroke(H,t),G.dash,G.cap);let t5=a.grid;t5.show&&f4(F2,t5.filter(H,p1,t,T,t1),d,d==0?2:1,d==0?T2:h2,d==0?z2:c2,w1(t5.width*u1,3),t5.stroke(H,t),t5.dash,t5.cap),I.show&&f4([W1],[1],d==0?1:0,d==0?1:2,d==1?T2:h2,d==1?z2:c2,w1(I.width*u1,3),I.stroke(H,t),I.dash,I.cap)}e2("drawAxes")}function S3(t){O.forEach((a,n)=>{n>0&&(a._paths=null,t&&(e==1?(a.min=null,a.max=null):a.facets.forEach(d=>{d.min=null,d.max=null})))})}let V7=!1,g4=!1,p0=[];function tV(){g4=!1;for(let t=0;t<p0.length;t++)e2(...p0[t]);p0.length=0}function h3(){V7||(IL(a6),V7=!0)}function iV(t,a=!1){V7=!0,g4=a,t(H),a6(),a&&p0.length>0&&queueMicrotask(tV)}H.batch=iV;function a6(){if(d4&&(JH(),d4=!1),s3&&(zH(),s3=!1),q0){if($1(c,z3,k1),$1(c,"top",q1),$1(c,B0,C1),$1(c,R0,B),$1(h,z3,k1),$1(h,"top",q1),$1(h,B0,C1),$1(h,R0,B),$1(p,B0,d5),$1(p,R0,D5),m.width=Y1(d5*u1),m.height=Y1(D5*u1),U.forEach(({_el:t,_show:a,_size:n,_pos:d,side:s})=>{if(t!=null)if(a){let u=s===3||s===0?n:0,Z=s%2==1;$1(t,Z?"left":"top",d-u),$1(t,Z?"width":"height",n),$1(t,Z?"top":"left",Z?q1:k1),$1(t,Z?"height":"width",Z?B:C1),a9(t,M3)}else y2(t,M3)}),J0=Z3=m4=v4=x4=u4=c4=Z4=s4=null,Z2=1,v0(!0),k1!=m3||q1!=_5||C1!=V5||B!=N5){S3(!1);let t=C1/V5,a=B/N5;if(d2&&!I5&&N.left>=0){N.left*=t,N.top*=a,f3&&A5(f3,Y1(N.left),0,C1,B),g3&&A5(g3,0,Y1(N.top),C1,B);for(let n=0;n<B2.length;n++){let d=B2[n];d!=null&&(u3[n]*=t,c3[n]*=a,A5(d,I2(u3[n]),I2(c3[n]),C1,B))}}if(B1.show&&!Y0&&B1.left>=0&&B1.width>0){B1.left*=t,B1.width*=t,B1.top*=a,B1.height*=a;for(let n in T4)$1(w3,n,B1[n])}m3=k1,_5=q1,V5=C1,N5=B}e2("setSize"),q0=!1}d5>0&&D5>0&&(l.clearRect(0,0,m.width,m.height),e2("drawClear"),J.forEach(t=>t()),e2("draw")),B1.show&&Y0&&(L7(B1),Y0=!1),d2&&I5&&(z5(null,!0,!1),I5=!1),M1.show&&M1.live&&P2&&(b4(),P2=!1),o||(o=!0,H.status=1,e2("ready")),l0=!1,V7=!1}H.redraw=(t,a)=>{s3=a||!1,t!==!1?O5(F,b.min,b.max):h3()};function O4(t,a){let n=w[t];if(n.from==null){if(t2==0){let d=n.range(H,a.min,a.max,t);a.min=d[0],a.max=d[1]}if(a.min>a.max){let d=a.min;a.min=a.max,a.max=d}if(t2>1&&a.min!=null&&a.max!=null&&a.max-a.min<1e-16)return;t==F&&n.distr==2&&t2>0&&(a.min=J2(a.min,L[0]),a.max=J2(a.max,L[0]),a.min==a.max&&a.max++),W[t]=a,d4=!0,h3()}}H.setScale=O4;let y4,w4,f3,g3,A6,n6,O3,y3,d6,l6,P1,_1,g5=!1,i2=N.drag,V2=i2.x,L2=i2.y;d2&&(N.x&&(y4=N2(nL,h)),N.y&&(w4=N2(dL,h)),b.ori==0?(f3=y4,g3=w4):(f3=w4,g3=y4),P1=N.left,_1=N.top);let B1=H.select=Q1({show:!0,over:!0,left:0,width:0,top:0,height:0},V.select),w3=B1.show?N2(AL,B1.over?h:c):null;function L7(t,a){if(B1.show){for(let n in t)B1[n]=t[n],n in T4&&$1(w3,n,t[n]);a!==!1&&e2("setSelect")}}H.setSelect=L7;function oV(t){if(O[t].show)K1&&a9(I1[t],M3);else if(K1&&y2(I1[t],M3),d2){let n=x3?B2[0]:B2[t];n!=null&&A5(n,-10,-10,C1,B)}}function O5(t,a,n){O4(t,{min:a,max:n})}function e5(t,a,n,d){a.focus!=null&&lV(t),a.show!=null&&O.forEach((s,u)=>{u>0&&(t==u||t==null)&&(s.show=a.show,oV(u),e==2?(O5(s.facets[0].scale,null,null),O5(s.facets[1].scale,null,null)):O5(s.scale,null,null),h3())}),n!==!1&&e2("setSeries",t,a),d&&x0("setSeries",H,t,a)}H.setSeries=e5;function aV(t,a){Q1(V1[t],a)}function AV(t,a){t.fill=a1(t.fill||null),t.dir=s1(t.dir,-1),a=a??V1.length,V1.splice(a,0,t)}function nV(t){t==null?V1.length=0:V1.splice(t,1)}H.addBand=AV,H.setBand=aV,H.delBand=nV;function dV(t,a){O[t].alpha=a,d2&&B2[t]!=null&&(B2[t].style.opacity=a),K1&&I1[t]&&(I1[t].style.opacity=a)}let l5,y5,U5,b3={focus:!0};function lV(t){if(t!=U5){let a=t==null,n=L5.alpha!=1;O.forEach((d,s)=>{if(e==1||s>0){let u=a||s==0||s==t;d._focus=a?null:u,n&&dV(s,u?1:L5.alpha)}}),U5=t,n&&h3()}}K1&&v3&&l2(N8,c1,t=>{N._lock||(j5(t),U5!=null&&e5(null,b3,!0,G1.setSeries))});function r5(t,a,n){let d=w[a];n&&(t=t/u1-(d.ori==1?q1:k1));let s=C1;d.ori==1&&(s=B,t=s-t),d.dir==-1&&(t=s-t);let u=d._min,Z=d._max,f=t/s,g=u+(Z-u)*f,T=d.distr;return T==3?K3(10,g):T==4?bL(g,d.asinh):T==100?d.bwd(g):g}function pV(t,a){let n=r5(t,F,a);return J2(n,L[0],C2,H2)}H.valToIdx=t=>J2(t,L[0]),H.posToIdx=pV,H.posToVal=r5,H.valToPos=(t,a,n)=>w[a].ori==0?r(t,w[a],n?c2:C1,n?h2:0):M(t,w[a],n?z2:B,n?T2:0),H.setCursor=(t,a,n)=>{P1=t.left,_1=t.top,z5(null,a,n)};function p6(t,a){$1(w3,z3,B1.left=t),$1(w3,B0,B1.width=a)}function m6(t,a){$1(w3,"top",B1.top=t),$1(w3,R0,B1.height=a)}let m0=b.ori==0?p6:m6,s0=b.ori==1?p6:m6;function mV(){if(K1&&M1.live)for(let t=e==2?1:0;t<O.length;t++){if(t==0&&k2)continue;let a=M1.values[t],n=0;for(let d in a)H5[t][n++].firstChild.nodeValue=a[d]}}function b4(t,a){if(t!=null&&(t.idxs?t.idxs.forEach((n,d)=>{h1[d]=n}):BL(t.idx)||h1.fill(t.idx),M1.idx=h1[0]),K1&&M1.live){for(let n=0;n<O.length;n++)(n>0||e==1&&!k2)&&sV(n,h1[n]);mV()}P2=!1,a!==!1&&e2("setLegend")}H.setLegend=b4;function sV(t,a){let n=O[t],d=t==0&&H1==2?G2:L[t],s;k2?s=n.values(H,t,a)??h5:(s=n.value(H,a==null?null:d[a],t,a),s=s==null?h5:{_:s}),M1.values[t]=s}function z5(t,a,n){d6=P1,l6=_1,[P1,_1]=N.move(H,P1,_1),N.left=P1,N.top=_1,d2&&(f3&&A5(f3,Y1(P1),0,C1,B),g3&&A5(g3,0,Y1(_1),C1,B));let d,s=C2>H2;l5=y1,y5=null;let u=b.ori==0?C1:B,Z=b.ori==1?C1:B;if(P1<0||t2==0||s){d=N.idx=null;for(let f=0;f<O.length;f++){let g=B2[f];g!=null&&A5(g,-10,-10,C1,B)}v3&&e5(null,b3,!0,t==null&&G1.setSeries),M1.live&&(h1.fill(d),P2=!0)}else{let f,g,T;e==1&&(f=b.ori==0?P1:_1,g=r5(f,F),d=N.idx=J2(g,L[0],C2,H2),T=_(L[0][d],b,u,0));let P=-10,R=-10,Y=0,v1=0,p1=!0,t1="",G="";for(let I=e==2?1:0;I<O.length;I++){let R1=O[I],j1=h1[I],r2=j1==null?null:e==1?L[I][j1]:L[I][1][j1],f1=N.dataIdx(H,I,d,g),W1=f1==null?null:e==1?L[I][f1]:L[I][1][f1];if(P2=P2||W1!=r2||f1!=j1,h1[I]=f1,I>0&&R1.show){let f2=f1==null?-10:f1==d?T:_(e==1?L[0][f1]:L[I][0][f1],b,u,0),p2=W1==null?-10:q(W1,e==1?w[R1.scale]:w[R1.facets[1].scale],Z,0);if(v3&&W1!=null){let R2=b.ori==1?P1:_1,Q2=X1(L5.dist(H,I,f1,p2,R2));if(Q2<l5){let M5=L5.bias;if(M5!=0){let g2=r5(R2,R1.scale),F2=W1>=0?1:-1,K2=g2>=0?1:-1;K2==F2&&(K2==1?M5==1?W1>=g2:W1<=g2:M5==1?W1<=g2:W1>=g2)&&(l5=Q2,y5=I)}else l5=Q2,y5=I}}if(P2||x3){let R2,Q2;b.ori==0?(R2=f2,Q2=p2):(R2=p2,Q2=f2);let M5,g2,F2,K2,t5,m2,O2=!0,G5=A2.bbox;if(G5!=null){O2=!1;let s2=G5(H,I);F2=s2.left,K2=s2.top,M5=s2.width,g2=s2.height}else F2=R2,K2=Q2,M5=g2=A2.size(H,I);if(m2=A2.fill(H,I),t5=A2.stroke(H,I),x3)I==y5&&l5<=L5.prox&&(P=F2,R=K2,Y=M5,v1=g2,p1=O2,t1=m2,G=t5);else{let s2=B2[I];s2!=null&&(u3[I]=F2,c3[I]=K2,Q8(s2,M5,g2,O2),z8(s2,m2,t5),A5(s2,I2(F2),I2(K2),C1,B))}}}}if(x3){let I=L5.prox,R1=U5==null?l5<=I:l5>I||y5!=U5;if(P2||R1){let j1=B2[0];j1!=null&&(u3[0]=P,c3[0]=R,Q8(j1,Y,v1,p1),z8(j1,t1,G),A5(j1,I2(P),I2(R),C1,B))}}}if(B1.show&&g5)if(t!=null){let[f,g]=G1.scales,[T,P]=G1.match,[R,Y]=t.cursor.sync.scales,v1=t.cursor.drag;if(V2=v1._x,L2=v1._y,V2||L2){let{left:p1,top:t1,width:G,height:I}=t.select,R1=t.scales[R].ori,j1=t.posToVal,r2,f1,W1,f2,p2,R2=f!=null&&T(f,R),Q2=g!=null&&P(g,Y);R2&&V2?(R1==0?(r2=p1,f1=G):(r2=t1,f1=I),W1=w[f],f2=_(j1(r2,R),W1,u,0),p2=_(j1(r2+f1,R),W1,u,0),m0(C5(f2,p2),X1(p2-f2))):m0(0,u),Q2&&L2?(R1==1?(r2=p1,f1=G):(r2=t1,f1=I),W1=w[g],f2=q(j1(r2,Y),W1,Z,0),p2=q(j1(r2+f1,Y),W1,Z,0),s0(C5(f2,p2),X1(p2-f2))):s0(0,Z)}else P4()}else{let f=X1(d6-A6),g=X1(l6-n6);if(b.ori==1){let Y=f;f=g,g=Y}V2=i2.x&&f>=i2.dist,L2=i2.y&&g>=i2.dist;let T=i2.uni;T!=null?V2&&L2&&(V2=f>=T,L2=g>=T,!V2&&!L2&&(g>f?L2=!0:V2=!0)):i2.x&&i2.y&&(V2||L2)&&(V2=L2=!0);let P,R;V2&&(b.ori==0?(P=O3,R=P1):(P=y3,R=_1),m0(C5(P,R),X1(R-P)),L2||s0(0,Z)),L2&&(b.ori==1?(P=O3,R=P1):(P=y3,R=_1),s0(C5(P,R),X1(R-P)),V2||m0(0,u)),!V2&&!L2&&(m0(0,0),s0(0,0))}if(i2._x=V2,i2._y=L2,t==null){if(n){if(O6!=null){let[f,g]=G1.scales;G1.values[0]=f!=null?r5(b.ori==0?P1:_1,f):null,G1.values[1]=g!=null?r5(b.ori==1?P1:_1,g):null}x0(V9,H,P1,_1,C1,B,d)}if(v3){let f=n&&G1.setSeries,g=L5.prox;U5==null?l5<=g&&e5(y5,b3,!0,f):l5>g?e5(null,b3,!0,f):y5!=U5&&e5(y5,b3,!0,f)}}P2&&(M1.idx=d,b4()),a!==!1&&e2("setCursor")}let w5=null;Object.defineProperty(H,"rect",{get(){return w5==null&&v0(!1),w5}});function v0(t=!1){t?w5=null:(w5=h.getBoundingClientRect(),e2("syncRect",w5))}function s6(t,a,n,d,s,u,Z){N._lock||g5&&t!=null&&t.movementX==0&&t.movementY==0||(k4(t,a,n,d,s,u,Z,!1,t!=null),t!=null?z5(null,!0,!0):z5(a,!0,!1))}function k4(t,a,n,d,s,u,Z,f,g){if(w5==null&&v0(!1),j5(t),t!=null)n=t.clientX-w5.left,d=t.clientY-w5.top;else{if(n<0||d<0){P1=-10,_1=-10;return}let[T,P]=G1.scales,R=a.cursor.sync,[Y,v1]=R.values,[p1,t1]=R.scales,[G,I]=G1.match,R1=a.axes[0].side%2==1,j1=b.ori==0?C1:B,r2=b.ori==1?C1:B,f1=R1?u:s,W1=R1?s:u,f2=R1?d:n,p2=R1?n:d;if(p1!=null?n=G(T,p1)?i(Y,w[T],j1,0):-10:n=j1*(f2/f1),t1!=null?d=I(P,t1)?i(v1,w[P],r2,0):-10:d=r2*(p2/W1),b.ori==1){let R2=n;n=d,d=R2}}g&&(a==null||a.cursor.event.type==V9)&&((n<=1||n>=C1-1)&&(n=e3(n,C1)),(d<=1||d>=B-1)&&(d=e3(d,B))),f?(A6=n,n6=d,[O3,y3]=N.move(H,n,d)):(P1=n,_1=d)}let T4={width:0,height:0,left:0,top:0};function P4(){L7(T4,!1)}let v6,x6,u6,c6;function Z6(t,a,n,d,s,u,Z){g5=!0,V2=L2=i2._x=i2._y=!1,k4(t,a,n,d,s,u,Z,!0,!1),t!=null&&(l2(L9,i9,S6,!1),x0(D8,H,O3,y3,C1,B,null));let{left:f,top:g,width:T,height:P}=B1;v6=f,x6=g,u6=T,c6=P}function S6(t,a,n,d,s,u,Z){g5=i2._x=i2._y=!1,k4(t,a,n,d,s,u,Z,!1,!0);let{left:f,top:g,width:T,height:P}=B1,R=T>0||P>0,Y=v6!=f||x6!=g||u6!=T||c6!=P;if(R&&Y&&L7(B1),i2.setScale&&R&&Y){let v1=f,p1=T,t1=g,G=P;if(b.ori==1&&(v1=g,p1=P,t1=f,G=T),V2&&O5(F,r5(v1,F),r5(v1+p1,F)),L2)for(let I in w){let R1=w[I];I!=F&&R1.from==null&&R1.min!=y1&&O5(I,r5(t1+G,I),r5(t1,I))}P4()}else N.lock&&(N._lock=!N._lock,z5(a,!0,t!=null));t!=null&&(p3(L9,i9),x0(L9,H,P1,_1,C1,B,null))}function vV(t,a,n,d,s,u,Z){if(N._lock)return;j5(t);let f=g5;if(g5){let g=!0,T=!0,P=10,R,Y;b.ori==0?(R=V2,Y=L2):(R=L2,Y=V2),R&&Y&&(g=P1<=P||P1>=C1-P,T=_1<=P||_1>=B-P),R&&g&&(P1=P1<O3?0:C1),Y&&T&&(_1=_1<y3?0:B),z5(null,!0,!0),g5=!1}P1=-10,_1=-10,h1.fill(null),z5(null,!0,!0),f&&(g5=f)}function h6(t,a,n,d,s,u,Z){N._lock||(j5(t),p4(),P4(),t!=null&&x0(I8,H,P1,_1,C1,B,null))}function f6(){U.forEach(qe),l4(H.width,H.height,!0)}t3(B7,Q3,f6);let k3={};k3.mousedown=Z6,k3.mousemove=s6,k3.mouseup=S6,k3.dblclick=h6,k3.setSeries=(t,a,n,d)=>{let s=G1.match[2];n=s(H,a,n),n!=-1&&e5(n,d,!0,!1)},d2&&(l2(D8,h,Z6),l2(V9,h,s6),l2(_8,h,t=>{j5(t),v0(!1)}),l2(N8,h,vV),l2(I8,h,h6),m9.add(H),H.syncRect=v0);let e7=H.hooks=V.hooks||{};function e2(t,a,n){g4?p0.push([t,a,n]):t in e7&&e7[t].forEach(d=>{d.call(null,H,a,n)})}(V.plugins||[]).forEach(t=>{for(let a in t.hooks)e7[a]=(e7[a]||[]).concat(t.hooks[a])});let g6=(t,a,n)=>n,G1=Q1({key:null,setSeries:!1,filters:{pub:J8,sub:J8},scales:[F,O[1]?O[1].scale:null],match:[CC,CC,g6],values:[null,null]},N.sync);G1.match.length==2&&G1.match.push(g6),N.sync=G1;let O6=G1.key,B4=qC(O6);function x0(t,a,n,d,s,u,Z){G1.filters.pub(t,a,n,d,s,u,Z)&&B4.pub(t,a,n,d,s,u,Z)}B4.sub(H);function xV(t,a,n,d,s,u,Z){G1.filters.sub(t,a,n,d,s,u,Z)&&k3[t](null,a,n,d,s,u,Z)}H.pub=xV;function uV(){B4.unsub(H),m9.delete(H),E5.clear(),A9(B7,Q3,f6),A.remove(),c1?.remove(),e2("destroy")}H.destroy=uV;function R4(){e2("init",V,L),L6(L||V.data,!1),W[F]?O4(F,W[F]):p4(),Y0=B1.show&&(B1.width>0||B1.height>0),I5=P2=!0,l4(V.width,V.height)}return O.forEach(H6),U.forEach(XH),C?C instanceof HTMLElement?(C.appendChild(A),R4()):C(H,R4):R4(),H}N1.assign=Q1;N1.fmtNum=S9;N1.rangeNum=R7;N1.rangeLog=E7;N1.rangeAsinh=c9;N1.orient=o3;N1.pxRatio=u1;N1.join=NL;N1.fmtDate=f9,N1.tzDate=XL;N1.sync=qC;{N1.addGap=Be,N1.clipGaps=N7;let V=N1.paths={points:VH};V.linear=eH,V.stepped=$e,V.bars=Ee,V.spline=_e}var iH='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}';var V0=[m1,o7(iH),K`
    #plot { position: relative; height: var(--chart-height, 260px); color: var(--muted); }
    /* Out of the flow, so that the canvas never keeps the card from getting narrower. */
    .uplot { position: absolute; font-family: inherit; }
    .legend { gap: 2px 16px; min-height: 20px; font-size: 13px; font-variant-numeric: tabular-nums; }
    .legend span { display: inline-flex; align-items: center; gap: 6px; }
    i { width: 18px; border-top: 2px solid; }
  `],u5=class extends n1{constructor(){super(...arguments);this.data=[[]];this.look="";this.resizing=new ResizeObserver(()=>this.plot?.setSize(this.size))}connectedCallback(){super.connectedCallback(),this.resizing.observe(this),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect(),this.plot?.destroy(),this.plot=void 0}updated(){let{themes:C,locale:H}=this.hass,e=JSON.stringify([C.darkMode,H,this.optionInputs()]);if(this.isConnected)if(!this.plot||e!==this.look){let r=J4(this.hass),M={...this.size,padding:[10,24,0,0],legend:{show:!1},...r&&{tzDate:i=>N1.tzDate(new Date(i*1e3),r)},...this.options()};this.look=e,this.plot?.destroy(),this.plot=new N1(M,this.data,this.box)}else this.plot.data!==this.data&&this.plot.setData(this.data)}colour(C){return getComputedStyle(this.renderRoot.querySelector(C)??this).color}axes(C,H){let e={stroke:()=>this.colour("#plot"),font:`12px ${getComputedStyle(this).fontFamily}`,grid:{stroke:"rgb(128 128 128 / 20%)",width:1},ticks:{show:!1}},r=i=>`${_2(this.hass,i,3)} ${H??""}`,M=62+6*Math.max(0,(H?.length??0)-2);return[{...e,size:28,...C},{...e,size:M,values:(i,o)=>o.map(r)}]}get size(){return{width:Math.max(this.box.clientWidth,100),height:this.box.clientHeight||200}}};y([N3("#plot")],u5.prototype,"box",2);var x={cardName:{en:"Panel Instruments program",ja:"Panel Instruments プログラム"},cardDescription:{en:"Follow, run and edit a controller's firings.",ja:"コントローラの焼成を監視・運転・編集します。"},controller:{en:"Controller",ja:"コントローラ"},title:{en:"Title",ja:"タイトル"},hideEditor:{en:"Hide the editor",ja:"エディターを表示しない"},hideFirings:{en:"Hide past firings",ja:"焼成履歴を表示しない"},chooseController:{en:"Choose a program controller in this card's settings.",ja:"カードの設定でプログラムコントローラを選んでください。"},silent:{en:"Not answering",ja:"応答なし"},unknown:{en:"Unknown",ja:"不明"},temperature:{en:"Temperature",ja:"現在温度"},setpoint:{en:"Setpoint",ja:"設定温度"},rate:{en:"Rate",ja:"速度"},step:{en:"Step",ja:"ステップ"},left:{en:"{time} left",ja:"残り{time}"},finish:{en:"Finishes",ja:"終了予定"},pattern:{en:"Pattern",ja:"パターン"},patternNumber:{en:"Pattern {number}",ja:"パターン {number}"},name:{en:"Name",ja:"名前"},unnamed:{en:"Not in the library",ja:"ライブラリに未登録"},peak:{en:"Peak",ja:"最高温度"},length:{en:"Length",ja:"所要時間"},endless:{en:"Until it is stopped",ja:"停止するまで"},emptyPattern:{en:"This pattern has no steps.",ja:"このパターンにはステップがありません。"},askRun:{en:"Run pattern {number}?",ja:"パターン {number} を運転しますか？"},askAdvance:{en:"Skip the rest of step {step}?",ja:"ステップ {step} の残りを飛ばしますか？"},advanceBody:{en:"The program goes on with the next step at once. This can't be undone.",ja:"すぐに次のステップへ進みます。元には戻せません。"},advanceEnds:{en:"This is the last step, so the firing ends at once. This can't be undone.",ja:"最後のステップのため、すぐに焼成が終了します。元には戻せません。"},atTheEarliest:{en:"at the earliest",ja:"最短の場合"},lot:{en:"Lot",ja:"ロット"},operator:{en:"Operator",ja:"作業者"},note:{en:"Note",ja:"メモ"},labels:{en:"Lot and operator",ja:"ロットと作業者"},saveLabels:{en:"Save",ja:"保存"},search:{en:"Search by lot, operator, name or note",ja:"ロット・作業者・名前・メモで検索"},nothingFound:{en:"No firing matches.",ja:"該当する焼成はありません。"},sheet:{en:"Print sheet",ja:"焼成記録票"},askBand:{en:"A soak counts as in band within ± ({unit})",ja:"保持中の許容幅 ±（{unit}）"},open:{en:"Open",ja:"開く"},compare:{en:"Compare with",ja:"比較する焼成"},output:{en:"Output",ja:"出力"},comparison:{en:"Two firings' temperatures and outputs",ja:"2つの焼成の温度と出力"},zoomHint:{en:"Double-tap or drag to zoom",ja:"ダブルタップかドラッグで拡大"},ofPattern:{en:"{name} of pattern {number}",ja:"パターン {number} の{name}"},change:{en:"Change",ja:"変更"},changesRunning:{en:"This changes the firing now, and the stored pattern for later firings too.",ja:"運転中の焼成にすぐ反映され、保存されたパターンも変わります。"},changesStored:{en:"This changes the stored pattern.",ja:"保存されたパターンが変わります。"},rename:{en:"Rename",ja:"名前を変更"},renameNamed:{en:"Rename {name}",ja:"「{name}」の名前を変更"},saving:{en:"Saving…",ja:"保存しています…"},askColumns:{en:"What is in each column?",ja:"それぞれの列は何ですか？"},column:{en:"Column {number}",ja:"{number} 列目"},unused:{en:"Not used",ja:"使わない"},zoomOut:{en:"Show all",ja:"全体を表示"},askStop:{en:"Stop the firing?",ja:"焼成を停止しますか？"},stopBody:{en:"The controller goes to standby. The firing can't be resumed from here.",ja:"コントローラは待機状態になります。この位置から再開することはできません。"},planned:{en:"Planned",ja:"計画"},actual:{en:"Actual",ja:"実測"},original:{en:"Plan at the start",ja:"開始時の計画"},chart:{en:"Temperature over time, from {low} to {high}",ja:"温度の推移（{low}～{high}）"},editor:{en:"Schedule editor",ja:"スケジュールの編集"},loadFrom:{en:"Load from",ja:"読み込み元"},library:{en:"Library",ja:"ライブラリ"},file:{en:"File",ja:"ファイル"},clipboard:{en:"Clipboard",ja:"クリップボード"},load:{en:"Load",ja:"読み込む"},delete:{en:"Delete",ja:"削除"},deleteNamed:{en:"Delete {name}",ja:"{name} を削除"},askDelete:{en:"Delete from the library?",ja:"ライブラリから削除しますか？"},emptyLibrary:{en:"The library is empty. Save a schedule to see it here.",ja:"ライブラリは空です。スケジュールを保存すると、ここに表示されます。"},stepCount:{en:"Steps: {count}",ja:"{count} ステップ"},pasteTitle:{en:"Paste a schedule",ja:"スケジュールを貼り付け"},pasteHere:{en:"Rows from a spreadsheet with their headings, or a file's text",ja:"表計算ソフトの見出し付きの行、またはファイルの内容"},askUnit:{en:"Which unit is it in?",ja:"温度の単位はどちらですか？"},unitBody:{en:"This schedule doesn't say.",ja:"このスケジュールには単位が書かれていません。"},askDiscard:{en:"Replace your edit?",ja:"編集中の内容を置き換えますか？"},discardBody:{en:"It has not been saved or written.",ja:"編集中の内容は、保存も書き込みもされていません。"},replace:{en:"Replace",ja:"置き換える"},unit:{en:"Unit",ja:"単位"},target:{en:"Target",ja:"目標"},by:{en:"By",ja:"指定"},time:{en:"Time",ja:"時間"},forEver:{en:"For ever",ja:"無期限"},timeOrRate:{en:"Time or rate",ja:"時間・速度"},timeExample:{en:"h:mm",ja:"時:分"},wait:{en:"Wait",ja:"待ち"},waitHelp:{en:"Wait: the next step begins only when the temperature has caught up.",ja:"待ち：温度が追いつくまで、次のステップへ進みません。"},worksOutAs:{en:"Equals",ja:"換算"},ofStep:{en:"{what}, step {step}",ja:"ステップ {step} の{what}"},addStep:{en:"Add a step",ja:"ステップを追加"},insertStep:{en:"Insert a step before step {step}",ja:"ステップ {step} の前に挿入"},removeStep:{en:"Remove step {step}",ja:"ステップ {step} を削除"},arrange:{en:"Insert or remove",ja:"挿入・削除"},more:{en:"More settings",ja:"その他の設定"},start:{en:"Starts from",ja:"開始温度"},waitBand:{en:"Wait band",ja:"ウエイト値"},repeat:{en:"Repeats",ja:"繰り返し回数"},link:{en:"Go on with the next pattern",ja:"次のパターンへ続ける"},pidBlock:{en:"PID block",ja:"PIDブロック"},save:{en:"Save to library",ja:"ライブラリに保存"},saved:{en:"Saved as “{name}”.",ja:"「{name}」として保存しました。"},askOverwrite:{en:"Replace the schedule of this name?",ja:"同じ名前のスケジュールを置き換えますか？"},export:{en:"Export",ja:"エクスポート"},writeTo:{en:"Write to",ja:"書き込み先"},spill:{en:"Use the following patterns too",ja:"後続のパターンも使う"},review:{en:"Review and write",ja:"確認して書き込む"},comparing:{en:"Reading the controller…",ja:"コントローラを読み取っています…"},askWrite:{en:"Write to pattern {number}?",ja:"パターン {number} に書き込みますか？"},write:{en:"Write",ja:"書き込む"},writing:{en:"Writing to the controller…",ja:"コントローラに書き込んでいます…"},written:{en:"Written to pattern {number}.",ja:"パターン {number} に書き込みました。"},noDifferences:{en:"Pattern {number} already holds this schedule.",ja:"パターン {number} は、すでにこのスケジュールと同じです。"},differences:{en:"Differences",ja:"変更点"},rounded:{en:"Rounded to fit the controller",ja:"コントローラに合わせて丸めた値"},on:{en:"On",ja:"オン"},off:{en:"Off",ja:"オフ"},changeRunning:{en:"Change the firing that is running",ja:"運転中の焼成を変更する"},pastFirings:{en:"Past firings",ja:"焼成履歴"},noFirings:{en:"No firing has been logged yet.",ja:"焼成の記録はまだありません。"},showMore:{en:"Show more",ja:"さらに表示"},downloadCsv:{en:"Download CSV",ja:"CSVをダウンロード"}},_0={standby:{en:"Standby",ja:"待機中"},running:{en:"Running",ja:"運転中"},hold:{en:"On hold",ja:"ホールド中"},wait:{en:"Waiting",ja:"ウエイト中"},ended:{en:"Ended",ja:"終了"}},T9={run:{en:"Run",ja:"運転"},hold:{en:"Hold",ja:"ホールド"},resume:{en:"Resume",ja:"再開"},advance:{en:"Advance",ja:"アドバンス"},stop:{en:"Stop",ja:"停止"}},P9={running:_0.running,finished:{en:"Finished",ja:"完了"},stopped:{en:"Stopped",ja:"停止"},interrupted:{en:"Interrupted",ja:"中断"},unknown:{en:"End not seen",ja:"終了未確認"}},U7={hold:_0.hold,wait:_0.wait,gap:{en:"Not monitored",ja:"監視なし"},alarm:{en:"Alarm",ja:"警報"},edit:{en:"Pattern changed",ja:"パターン変更"},advance:{en:"Advanced",ja:"アドバンス"},interruption:P9.interrupted},oH={setpoint:x.target,time:x.time,wait:x.wait,pid_block:x.pidBlock,wait_band:x.waitBand,repeat:x.repeat,link:x.link};var z7="—";function J1(V,L,C,H=1){return L===null?z7:`${_2(V,L,H)} ${C??""}`}function G7(V,L,C=!1){if(L===null)return g1(V.language,x.endless);let H=M2(V,L);return C?`${H} (${g1(V.language,x.atTheEarliest)})`:H}function Q7(V,L){return["lot","operator"].map(C=>v`<label>${g1(V.language,x[C])}<input
      type="text" name=${C} maxlength="64" value=${L?.[C]??""} /></label>`)}function L0(V,L,C){return v`<div>
    <dt>${V}</dt>
    <dd>${L}${C?v`<small>${C}</small>`:""}</dd>
  </div>`}function e0(V,...L){return L.includes(V?.translation_key??"")}var n2=K`
  .stack { display: flex; flex-direction: column; gap: 12px; }
  .facts { display: flex; flex-wrap: wrap; gap: 12px 32px; margin: 0; }
  .facts dt, .facts small { display: block; color: var(--muted); font-size: 13px; }
  .facts dd { margin: 0; font-size: 20px; line-height: 28px; font-variant-numeric: tabular-nums; }
  .facts small { line-height: 18px; }
  label.check { flex-direction: row; align-items: center; gap: 6px; min-height: 36px; font-size: 14px; }
  input[type="checkbox"] { width: 18px; height: 18px; }
  summary { padding: 8px 0; font-weight: 500; cursor: pointer; }
  ul.plain { padding: 0; list-style: none; }
`;var Xe=["original","planned","actual"],Je={original:[2,4],planned:[7,5],actual:[]},aH=86400,Cr=30,R9=[1,5,15,30,60,300,600,900,1800].concat([1,2,3,4,6,12].map(V=>V*3600)).concat([1,2,5,10,20,50,100,1e3].map(V=>V*aH));function K7(V,L){let C=Number.NEGATIVE_INFINITY;return[V.map(e=>(C=Math.max(e,C+.001),C)),L]}function B9(V,[L,C]=[[],[]]){return K7([...L,...V.map(([H])=>H)],[...C,...V.map(([,H])=>H)])}function F9(V,L){let C=Math.round(V),H=[Math.floor(C/60)%60,...L?[C%60]:[]];return[Math.floor(C/3600),...H.map(e=>String(e).padStart(2,"0"))].join(":")}var c5=class extends u5{constructor(){super(...arguments);this.curve=[];this.unit=null;this.pointed=null;this.lines=[]}willUpdate(C){if(this.hasUpdated&&!C.has("firing")&&!C.has("curve"))return;C.has("firing")&&C.get("firing")?.id!==this.firing?.id&&(this.zoom=void 0);let H=this.tables();this.lines=Xe.filter(e=>H[e]),this.data=N1.join(this.lines.map(e=>H[e]))}render(){let[C,...H]=this.data,e=H.flat().filter(A=>typeof A=="number"),[r,M]=[Math.min,Math.max].map(A=>J1(this.hass,e.length?A(...e):null,this.unit)),i=C[this.pointed??-1],o=new Set(this.firing?.spans.map(A=>A.kind));return v`
      <div id="plot" role="img" aria-label=${this.say(x.chart,{low:r,high:M})}></div>
      <div class="row legend ${this.firing?"":"lone"}">
        ${this.lines.map((A,m)=>{let l=H[m]?.[this.pointed??-1];return v`<span>
            <i class=${A}></i>${this.say(x[A])}
            ${typeof l=="number"?v`<b>${J1(this.hass,l,this.unit)}</b>`:S}
          </span>`})}
        ${[...o].map(A=>v`<span><i class="span ${A}"></i>${this.say(U7[A])}</span>`)}
        ${i===void 0?S:v`<span class="muted">${this.timeLabel(i,1)}</span>`}
        ${this.firing?this.renderZoom():S}
      </div>
    `}renderZoom(){return this.zoom?v`<button class="plain zoom" @click=${()=>{this.zoom=void 0}}>${this.say(x.zoomOut)}</button>`:v`<span class="muted zoom">${this.say(x.zoomHint)}</span>`}zoomTo(C,H,e){let r=[Math.max(H,0),Math.min(e,C.over.clientWidth)],[M,i]=r.map(o=>C.posToVal(o,"x"));this.firing&&i-M>=Cr&&(this.zoom=[M,i])}tables(){let{firing:C}=this;if(!C)return{planned:B9(this.curve)};let{time:H,planned:e,actual:r}=C.samples,M="ahead"in C;return{original:M?void 0:B9(C.plan),planned:B9(M?C.ahead:[],[H,e]),actual:K7(H,r)}}timeLabel(C,H){return this.firing?H>=aH?D2(this.hass,C,{month:"numeric",day:"numeric"}):D2(this.hass,C,{timeStyle:H<60?"medium":"short"}):F9(C,H<60)}optionInputs(){return[this.lines,this.unit,this.zoom]}options(){let C={space:this.firing?76:56,...!this.firing&&{incrs:R9},values:(H,e,r,M,i)=>e.map(o=>this.timeLabel(o,i))};return{cursor:{y:!1,drag:{x:!!this.firing,y:!1,setScale:!1,dist:8},points:{show:!1}},scales:{x:{time:!!this.firing,...this.zoom&&{range:this.zoom}}},axes:this.axes(C,this.unit),series:[{},...this.lines.map(H=>({stroke:()=>this.colour(`i.${H}`),width:H==="original"?1.5:2,dash:this.firing?Je[H].map(e=>e*devicePixelRatio):[],points:{show:!1}}))],hooks:{drawAxes:[H=>this.shadeSpans(H)],setSelect:[H=>this.zoomTo(H,H.select.left,H.select.left+H.select.width)],ready:[H=>H.over.addEventListener("dblclick",({offsetX:e})=>{let r=H.over.clientWidth/6;this.zoomTo(H,e-r,e+r)})],setCursor:[H=>{this.pointed=H.cursor.idx??null}]}}}shadeSpans(C){let{ctx:H,bbox:e}=C,r=M=>Math.min(Math.max(C.valToPos(M,"x",!0),e.left),e.left+e.width);H.save(),H.globalAlpha=.2;for(let{kind:M,start:i,end:o}of this.firing?.spans??[]){let A=o??this.firing?.samples.time.at(-1)??i;H.fillStyle=this.colour(`i.${M}`),H.fillRect(r(i),e.top,Math.max(r(A)-r(i),3),e.height)}H.restore()}};c5.styles=[V0,K`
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
    `],y([e1({attribute:!1})],c5.prototype,"curve",2),y([e1({attribute:!1})],c5.prototype,"firing",2),y([e1({attribute:!1})],c5.prototype,"unit",2),y([Q()],c5.prototype,"pointed",2),y([Q()],c5.prototype,"zoom",2);L1("panel-instruments-chart",c5);var x2=Y2(class extends E2{constructor(V){if(super(V),V.type!==q2.PROPERTY&&V.type!==q2.ATTRIBUTE&&V.type!==q2.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!O7(V))throw Error("`live` bindings can only contain a single expression")}render(V){return V}update(V,[L]){if(L===a2||L===S)return L;let C=V.element,H=V.name;if(V.type===q2.PROPERTY){if(L===C[H])return a2}else if(V.type===q2.BOOLEAN_ATTRIBUTE){if(!!L===C.hasAttribute(H))return a2}else if(V.type===q2.ATTRIBUTE&&C.getAttribute(H)===L+"")return a2;return j3(V),L}});var Hr={run:K4,hold:n8,resume:K4,advance:p8,stop:m8},Vr={run:"primary",resume:"primary",stop:"danger"},$5=class extends n1{constructor(){super(...arguments);this.busy=0}render(){let{commands:C,selectable:H,pattern:e}=this.status,r=this.choosing??e;return v`<div class="stack">
      <div class="row" aria-busy=${this.busy>0}>
        ${C.includes("run")?v`<select aria-label=${this.say(x.pattern)} @change=${this.choose}>
                ${H.map(M=>v`<option value=${M} .selected=${x2(M===r)}>
                    ${this.say(x.patternNumber,{number:M})}
                  </option>`)}
              </select>`:S}
        ${C.map(M=>v`<button class=${Vr[M]??""} @click=${()=>this.press(M)}>
            ${x1(Hr[M])}${this.say(T9[M])}
          </button>`)}
      </div>
      ${this.failure?d1("problem",this.failure):S}
    </div>`}async choose(C){let H=Number(C.target.value);this.choosing=H;let e=this.work(()=>this.call("program/select",{pattern:H}));this.choice=e.then(r=>r?H:void 0),await e,this.choosing===H&&(this.choosing=this.choice=void 0)}async press(C){let H=C==="run"&&this.choice?await this.choice:this.status.pattern;H===void 0||this.busy&&C!=="stop"||await this.work(async()=>{let e=await this.confirm(C,H);e&&await this.call("program/command",{command:C,...e})})}async confirm(C,H){let{step:e}=this.status,r=this.say(T9[C]);if(C==="run"){let M=await this.call("program/preview",{pattern:H}),i=this.say(x.askRun,{number:M.patterns.join(" → ")}),o=v`${this.renderPreview(M)}${Q7(this.hass)}
        <label>${this.say(x.note)}<input type="text" name="note" maxlength="500" /></label>`,A=await O1(this,{title:i,body:o,action:r,focusCancel:!0});return A&&{...Object.fromEntries(A),pattern:H,fingerprint:M.fingerprint}}if(C==="advance"){let M=this.say(x.askAdvance,{step:e??""}),i=this.status.firing?.is_last_step,o=this.say(i?x.advanceEnds:x.advanceBody);return await O1(this,{title:M,body:o,action:r,danger:i})&&{pattern:H,step:e}}if(C==="stop"){let[M,i]=[this.say(x.askStop),this.say(x.stopBody)];return await O1(this,{title:M,body:i,action:r,danger:!0})&&{}}return{}}renderPreview({name:C,peak:H,unit:e,seconds:r,waits:M}){if(H===null)return this.say(x.emptyPattern);let i=[[x.name,C??this.say(x.unnamed)],[x.peak,J1(this.hass,H,e)],[x.length,G7(this.hass,r,M)]];return v`<table>
      ${i.map(([o,A])=>v`<tr><th scope="row">${this.say(o)}</th><td>${A}</td></tr>`)}
    </table>`}async work(C){this.busy+=1;let H=await this.attempt(C);return this.busy-=1,H}call(C,H){return F1(this.hass,{type:C,device_id:this.deviceId,...H})}};$5.styles=[m1,n2,K`
      @container (max-width: 480px) {
        :host { width: 100%; }
        .row > * { flex: 1 1 auto; }
        button { gap: 4px; padding: 0 8px; }
      }
    `],y([e1()],$5.prototype,"deviceId",2),y([e1({attribute:!1})],$5.prototype,"status",2),y([Q()],$5.prototype,"busy",2),y([Q()],$5.prototype,"choosing",2);L1("panel-instruments-controls",$5);var Lr=150,q7=class{constructor(L,C,H){this.host=L;this.command=C;this.occasion=H;L.addController(this)}hostUpdated(){let L=this.command(),C=JSON.stringify([L,this.occasion()]);C!==this.asked&&(this.asked=C,clearTimeout(this.timer),this.timer=window.setTimeout(()=>this.check(L,C),Lr))}async check(L,C){let{hass:H}=this.host,e=await F1(H,L).catch(r=>$2(H,r));C===this.asked&&(typeof e=="string"?this.error=e:(this.error=void 0,this.value=e,e.curve.length&&(this.drawable=e)),this.host.requestUpdate())}};function Y7(V={}){return{setpoint:String(V.setpoint??""),pace:V.hold?"hold":V.rate===void 0?"time":"rate",time:V.time?.replace(/^(\d+:\d\d):00$/,"$1")??"",rate:String(V.rate??""),wait:V.wait??!1,pid_block:V.pid_block}}function J7(V,L){return{name:V.name??"",unit:V.unit,rows:V.steps.length?V.steps.map(C=>Y7(C)):[Y7()],start:String(V.start??""),wait_band:String(V.wait_band??""),repeat:String(V.repeat??""),link:V.link??!1,pattern:L,spill:!1,unsaved:!1}}function N0({name:V,unit:L,rows:C,start:H,wait_band:e,repeat:r,link:M}){let i=C.map(({setpoint:o,pace:A,wait:m,pid_block:l,...p})=>({setpoint:o,[A]:A==="hold"||p[A],wait:m,pid_block:l}));return{name:V,unit:L,steps:i,start:H,wait_band:e,repeat:r,link:M}}var $9=new Map,E9=new Set,AH=V=>`${i1}.draft.1.${V}`;function er(V){try{let L=JSON.parse(sessionStorage.getItem(AH(V))??"");return N0(L),{draft:L}}catch{return{}}}function rr(V,L){try{sessionStorage.setItem(AH(V),JSON.stringify(L))}catch{}}var X7=class{constructor(L){this.host=L;L.addController(this)}hostConnected(){E9.add(this.host),this.host.requestUpdate()}hostDisconnected(){E9.delete(this.host)}get value(){let{deviceId:L}=this.host,C=$9.get(L)??er(L);return $9.set(L,C),C}update(L){$9.set(this.host.deviceId,{...this.value,...L}),L.draft&&rr(this.host.deviceId,L.draft);for(let C of E9)C.requestUpdate()}};var I0=class extends n1{render(){let{notes:L,patterns:C,differences:H,rounded:e}=this.review,r=e.map(({exact:M,written:i,...o})=>({...o,old:M,new:i}));return v`<div class="stack" tabindex="0" role="group" aria-label=${this.say(x.differences)}>
      ${L.length?d1("info",L.map(M=>v`<p>${M}</p>`)):S}
      ${C.map(M=>this.renderTable(this.say(x.patternNumber,{number:M}),H.filter(({pattern:i})=>i===M)))}
      ${this.renderTable(this.say(x.rounded),r)}
    </div>`}renderTable(L,C){if(!C.length)return S;let H=new Set(C.map(({step:e})=>e));return v`<section>
      <h3>${L}</h3>
      <table>
        ${[...H].map(e=>v`<tr>
            <th scope="row">${e?`${this.say(x.step)} ${e}`:this.say(x.pattern)}</th>
            <td><div>${C.filter(r=>r.step===e).map(r=>this.renderChange(r))}</div></td>
          </tr>`)}
      </table>
    </section>`}renderChange({field:L,old:C,new:H}){let e=oH[L];return v`<span class="muted">${e?this.say(e):L}</span>
      <span><span class="muted">${this.shown(L,C)} →</span> <b>${this.shown(L,H)}</b></span>`}shown(L,C){return typeof C=="boolean"?this.say(C?x.on:x.off):typeof C=="string"?C==="hold"?this.say(x.forEver):C:L==="setpoint"||L==="wait_band"?J1(this.hass,C,this.review.unit,3):String(C)}};I0.styles=[m1,n2,K`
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
    `],y([e1({attribute:!1})],I0.prototype,"review",2);L1("panel-instruments-differences",I0);var j0=(V,L)=>{let C=V._$AN;if(C===void 0)return!1;for(let H of C)H._$AO?.(L,!1),j0(H,L);return!0},C4=V=>{let L,C;do{if((L=V._$AM)===void 0)break;C=L._$AN,C.delete(V),V=L}while(C?.size===0)},nH=V=>{for(let L;L=V._$AM;V=L){let C=L._$AN;if(C===void 0)L._$AN=C=new Set;else if(C.has(V))break;C.add(V),ir(L)}};function Mr(V){this._$AN!==void 0?(C4(this),this._$AM=V,nH(this)):this._$AM=V}function tr(V,L=!1,C=0){let H=this._$AH,e=this._$AN;if(e!==void 0&&e.size!==0)if(L)if(Array.isArray(H))for(let r=C;r<H.length;r++)j0(H[r],!1),C4(H[r]);else H!=null&&(j0(H,!1),C4(H));else j0(this,V)}var ir=V=>{V.type==q2.CHILD&&(V._$AP??=tr,V._$AQ??=Mr)},H4=class extends E2{constructor(){super(...arguments),this._$AN=void 0}_$AT(L,C,H){super._$AT(L,C,H),nH(this),this.isConnected=L._$AU}_$AO(L,C=!0){L!==this.isConnected&&(this.isConnected=L,L?this.reconnected?.():this.disconnected?.()),C&&(j0(this,L),C4(this))}setValue(L){if(O7(this._$Ct))this._$Ct._$AI(L,this);else{let C=[...this._$Ct._$AH];C[this._$Ci]=L,this._$Ct._$AI(C,this,0)}}disconnected(){}reconnected(){}};var D9=new WeakMap,dH=Y2(class extends H4{render(V){return S}update(V,[L]){let C=L!==this.G;return C&&this.rt(void 0),(C||this.lt!==this.ct)&&(this.G=L,this.ht=V.options?.host,this.rt(this.ct=V.element)),S}rt(V){if(this.G!==void 0)if(this.isConnected||(V=void 0),typeof this.G=="function"){let L=this.ht??globalThis,C=D9.get(L);C===void 0&&(C=new WeakMap,D9.set(L,C)),C.get(this.G)!==void 0&&this.G.call(this.ht,void 0),C.set(this.G,V),V!==void 0&&this.G.call(this.ht,V)}else this.G.value=V}get lt(){return typeof this.G=="function"?D9.get(this.ht??globalThis)?.get(this.G):this.G?.value}disconnected(){this.lt===this.ct&&this.rt(void 0)}reconnected(){this.rt(this.ct)}});var or=[{en:"Rate (per hour)",ja:"速度（毎時）"},{en:"Rate (per minute)",ja:"速度（毎分）"},{en:"Target",ja:"目標温度"},{en:"Start temperature",ja:"開始温度"},...[{en:"Ramp time",ja:"昇温時間"},{en:"Hold",ja:"保持時間"},{en:"Total time",ja:"累計時間"}].flatMap(({en:V,ja:L})=>[{en:`${V} (min)`,ja:`${L}（分）`},{en:`${V} (hours)`,ja:`${L}（時間）`},{en:`${V} (hh.mm)`,ja:`${L}（時.分）`}])],ar=6,Ar=V=>V.map(L=>`"${L.replaceAll('"','""')}"`).join("	");async function lH(V,L,C){let H=(p,c)=>g1(V.hass.language,p,c),e=[...Array(Math.max(...L.map(p=>p.length))).keys()],r=Math.max(0,L.findIndex(p=>p.filter(c=>/^\W?\p{N}/u.test(c)).length>1)),M=L[r-1]?.length===e.length?L[r-1]:void 0,i=L.slice(r),o=await O1(V,{title:H(x.askColumns),body:v`<p>${C}</p>
      <table>${e.map(p=>v`<tr>
          <td>${M?.[p]}<br /><span class="muted">${i.slice(0,ar).map(c=>c[p]||"–").join(" | ")}</span></td>
          <td><select name="heading" aria-label=${H(x.column,{number:p+1})}>
            <option value="">${H(x.unused)}</option>
            ${or.map(c=>v`<option>${H(c)}</option>`)}
          </select></td>
        </tr>`)}</table>`,action:H(x.load)});if(!o)return;let m=o.getAll("heading").map(String).map((p,c)=>{let h=/°\s?[CF]|[℃℉]/i.exec(M?.[c]??"")?.[0];return p&&h?`${p} ${h}`:p});return[...L.slice(0,M?r-1:r),m,...i].map(Ar).join(`
`)}var nr=2e6,dr=["unreadable","two_columns","unclear_column","running_total"].map(V=>`schedule_${V}`);function lr(V,L){let C=Number(L.translation_placeholders?.line);if(!C)return;let H=V.value.split(`
`).slice(0,C).join(`
`).length;V.focus(),V.setSelectionRange(V.value.lastIndexOf(`
`,H-1)+1,H)}function pr(V){return new Promise((L,C)=>{let H=new FileReader;H.onload=()=>L(String(H.result).split(",")[1]??""),H.onerror=()=>C(H.error),H.readAsDataURL(V.slice(0,nr))})}var Z5=class extends n1{constructor(){super(...arguments);this.reading=!1}willUpdate(C){let H=C.get("status");this.library&&H&&H.library_changed!==this.status.library_changed&&this.attempt(async()=>{let e=await this.listSchedules();this.library&&=e})}render(){let C=(H,e,r,M)=>v`<button aria-expanded=${M??S} @click=${()=>this.attempt(async()=>r())}>
        ${x1(e)}${this.say(H)}
      </button>`;return v`<div class="stack">
      <div class="row sources" role="group" aria-labelledby="label">
        <span id="label" class="muted">${this.say(x.loadFrom)}</span>
        ${C(x.library,V8,()=>this.toggleLibrary(),!!this.library)}
        ${C(x.file,i8,()=>this.picker.click())}
        ${C(x.clipboard,r8,()=>this.fromClipboard())}
        ${C(x.controller,A8,()=>this.fromController())}
        <input type="file" hidden @change=${()=>this.attempt(()=>this.fromFile())} />
      </div>
      ${this.renderLibrary()}
      ${this.reading?d1("info",this.say(x.comparing)):S}
      ${this.failure?d1("problem",this.failure):S}
    </div>`}renderLibrary(){return this.library?this.library.length?v`<ul class="plain">
      ${this.library.map(C=>{let H=C.name??"",e=this.say(x.deleteNamed,{name:H}),r=this.say(x.renameNamed,{name:H});return v`<li>
          <button class="plain grow" @click=${()=>this.deliver({schedule:C,notes:[]})}>
            ${H}<small class="muted">${this.say(x.stepCount,{count:C.steps.length})}</small>
          </button>
          ${this.status.may_save?v`<button class="plain" aria-label=${r} title=${r}
                  @click=${()=>this.attempt(()=>this.renameSchedule(H))}>${x1(D3)}</button>
                <button class="plain" aria-label=${e} title=${e}
                  @click=${()=>this.attempt(()=>this.deleteSchedule(H))}>${x1(M8)}</button>`:S}
        </li>`})}
    </ul>`:d1("info",this.say(x.emptyLibrary)):S}async toggleLibrary(){this.library=this.library?void 0:await this.listSchedules()}async listSchedules(){let C=`${i1}.list_schedules`;return(await o2(this.hass,C,{},!0)).schedules}async deleteSchedule(C){let[H,e]=[this.say(x.askDelete),this.say(x.delete)];await O1(this,{title:H,body:C,action:e,danger:!0})&&await o2(this.hass,`${i1}.delete_schedule`,{name:C})}async renameSchedule(C){let H=await O1(this,{title:this.say(x.renameNamed,{name:C}),body:v`<label>${this.say(x.name)}<input type="text" name="name" maxlength="64" value=${C} required /></label>`,action:this.say(x.rename)});H&&await o2(this.hass,`${i1}.rename_schedule`,{name:C,new_name:H.get("name")})}async fromFile(){let C=this.picker.files?.[0];this.picker.value="",C&&await this.read(C,C.name.replace(/\.\w+$/,""))}async fromClipboard(C="",H){let e=H?d1("problem",await $2(this.hass,H)):S,r=o=>o&&H&&setTimeout(lr,0,o,H),M=await O1(this,{title:this.say(x.pasteTitle),body:v`${e}<label>${this.say(x.pasteHere)}<textarea
        name="text" rows="8" wrap="off" required .value=${C} ${dH(r)}></textarea></label>`,action:this.say(x.load)});if(!M)return;let i=String(M.get("text"));await this.read(new Blob([i])).catch(o=>this.fromClipboard(i,o))}async read(C,H,e){let r={language:this.hass.language,file:await pr(C)};try{let M=await F1(this.hass,{type:"program/import",...r,unit:e});M.schedule.name??=H,this.deliver(M)}catch(M){if(e0(M,"schedule_needs_unit")){let i=await this.askUnit();i&&await this.read(C,H,i)}else if(e0(M,...dr)){let i=await F1(this.hass,{type:"program/cells",...r}),o=e0(M,"schedule_unreadable")?"":await $2(this.hass,M),A=await lH(this,i,o);if(!A)throw M;await this.read(new Blob([A]),H,e)}else throw M}}async askUnit(){return(await O1(this,{title:this.say(x.askUnit),body:v`<p>${this.say(x.unitBody)}</p>
        <div class="row" role="radiogroup" aria-label=${this.say(x.unit)}>
          ${["°C","°F"].map(H=>v`<label class="grow" style="flex-direction: row; font-size: 16px"><input type="radio" name="unit" value=${H} required />${H}</label>`)}
        </div>`,action:this.say(x.load)}))?.get("unit")}async fromController(){let C=await O1(this,{title:`${this.say(x.loadFrom)}: ${this.say(x.controller)}`,body:v`<label>${this.say(x.pattern)}<select name="pattern">
        ${this.status.patterns.map(e=>v`<option ?selected=${e===this.status.pattern}>${e}</option>`)}
      </select></label>`,action:this.say(x.load)});if(!C)return;let H=Number(C.get("pattern"));this.reading=!0;try{let e={type:"program/load",device_id:this.deviceId,pattern:H,language:this.hass.language};this.deliver({...await F1(this.hass,e),pattern:H})}finally{this.reading=!1}}deliver(C){this.library&&this.renderRoot.querySelector("button")?.focus(),this.library=void 0,this.dispatchEvent(new CustomEvent("loaded",{detail:C}))}};Z5.styles=[m1,n2,K`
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
    `],y([e1()],Z5.prototype,"deviceId",2),y([e1({attribute:!1})],Z5.prototype,"status",2),y([Q()],Z5.prototype,"library",2),y([Q()],Z5.prototype,"reading",2),y([N3("input[type=file]")],Z5.prototype,"picker",2);L1("panel-instruments-sources",Z5);var pH={time:x.time,rate:x.rate,hold:x.forEver},a3=class extends n1{constructor(){super(...arguments);this.rows=[];this.unit=null}render(){return v`<div class="stack">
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
          ${x1(q4)}${this.say(x.addStep)}
        </button>
        <p class="muted">${this.say(x.waitHelp)}</p>
      </div>
    </div>`}renderRow(C,H){let e=H+1,r=p=>this.say(x.ofStep,{what:this.say(p),step:e}),M=this.problemOf(C,e),i=p=>this.change(this.rows.with(H,{...C,...p})),o=(p,c,h)=>{let k=M&&M.field==="setpoint"==(p==="setpoint");return v`<input
        type="text"
        autocomplete="off"
        aria-label=${r(c)}
        aria-invalid=${k?"true":"false"}
        aria-describedby=${k?`problem-${e}`:S}
        placeholder=${h}
        .value=${x2(C[p])}
        @input=${E=>i({[p]:E.target.value})}
      />`},A=`${this.unit??""}/h`,m=C.pace==="time"?this.say(x.timeExample):A,l=(p,c,h)=>{let k=this.say(p,{step:e});return v`<button class="plain" aria-label=${k} title=${k} @click=${h}>${x1(c)}</button>`};return v`
      <tr class="step">
        <th scope="row">${e}</th>
        <td>${o("setpoint",x.target,this.unit??"")}</td>
        <td>
          <select
            aria-label=${r(x.by)}
            @change=${p=>i({pace:p.target.value})}
          >
            ${Object.entries(pH).map(([p,c])=>v`<option value=${p} .selected=${x2(p===C.pace)}>${p==="rate"?A:this.say(c)}</option>`)}
          </select>
        </td>
        <td>${C.pace==="hold"?S:o(C.pace,pH[C.pace],m)}</td>
        <td class="result">${this.otherPace(C,H)}</td>
        <td class="wait">
          <input
            type="checkbox"
            aria-label=${r(x.wait)}
            .checked=${x2(C.wait)}
            @change=${()=>i({wait:!C.wait})}
          />
        </td>
        <td class="arrange">${l(x.insertStep,q4,()=>this.insert(H))}${l(x.removeStep,e8,()=>this.removeRow(H))}</td>
      </tr>
      ${M?v`<tr><td></td><td class="error" colspan="5" id="problem-${e}">${M.message}</td></tr>`:S}
    `}problemOf(C,H){if(C.setpoint||C.time||C.rate)return this.checked?.problems.find(e=>e.step===H)}otherPace(C,H){let{seconds:e=null,rate:r=null}=this.checked?.paces[H]??{};return C.pace==="rate"?e===null?"":M2(this.hass,e):r?J1(this.hass,r,`${this.unit}/h`,0):""}async insert(C){let H=this.rows[C-1]?.pace==="rate"?"rate":"time";this.change(this.rows.toSpliced(C,0,{...Y7(),pace:H})),await this.updateComplete,this.renderRoot.querySelectorAll("tr.step")[C]?.querySelector("input")?.focus()}removeRow(C){this.change(this.rows.toSpliced(C,1)),C===this.rows.length&&this.renderRoot.querySelector("#add")?.focus()}change(C){this.rows=C,this.dispatchEvent(new CustomEvent("rows-changed",{detail:C}))}};a3.styles=[m1,n2,K`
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
    `],y([e1({attribute:!1})],a3.prototype,"rows",2),y([e1({attribute:!1})],a3.prototype,"unit",2),y([e1({attribute:!1})],a3.prototype,"checked",2);L1("panel-instruments-steps",a3);var mr=1e3,sr={start:x.start,wait_band:x.waitBand,repeat:x.repeat},r0=class extends n1{constructor(){super(...arguments);this.kept=new X7(this);this.checker=new q7(this,()=>this.command("program/check"),()=>[this.hass.connected,this.status.online,this.status.unit])}get draft(){let{unit:C,pattern:H}=this.status;return this.kept.value.draft??J7({unit:C??"°C",steps:[]},H??1)}render(){let{draft:C,hass:H,status:e}=this,r=this.checker.value,M=r?.problems.filter(({step:i,field:o})=>!i&&!o)??[];return v`<div class="stack">
      <panel-instruments-sources .hass=${H} .deviceId=${this.deviceId} .status=${e}
        @loaded=${i=>this.load(i.detail)}></panel-instruments-sources>
      <div class="panes">
        <div class="stack">
          <div class="row fields">
            ${this.renderField("name",x.name)}
            ${this.renderChoice(x.unit,new Set(["°C","°F",C.unit,e.unit]),C.unit,i=>this.run(()=>this.convert(i)))}
          </div>
          <panel-instruments-steps .hass=${H} .rows=${C.rows} .unit=${C.unit} .checked=${r}
            @rows-changed=${i=>this.edit({rows:i.detail})}></panel-instruments-steps>
          ${this.renderMore()}
        </div>
        ${this.renderPreview()}
      </div>
      ${M.map(({message:i})=>d1("warning",i))}
      ${this.checker.error&&H.connected?d1("problem",this.checker.error):S}
      ${this.renderActions()} ${this.renderActivity()}
    </div>`}renderPreview(){let C=this.checker.drawable;return C?v`<div class="stack preview">
      <dl class="facts">
        ${L0(this.say(x.peak),J1(this.hass,C.peak,C.unit))}
        ${L0(this.say(x.length),G7(this.hass,C.seconds,C.schedule?.steps.some(H=>H.wait)))}
      </dl>
      <panel-instruments-chart .hass=${this.hass} .curve=${C.curve} .unit=${C.unit}></panel-instruments-chart>
    </div>`:S}renderMore(){let C=this.checker.value?.problems.find(({step:H,field:e})=>!H&&e);return v`<details ?open=${!!C||this.draft.link||this.isMoreOpen}>
      <summary class="muted">${this.say(x.more)}</summary>
      <div class="row fields more">
        ${Object.entries(sr).map(([H,e])=>this.renderField(H,e,C?.field===H))}
        ${this.renderSwitch("link",x.link)}
      </div>
      <p id="problem" class="error">${C?.message}</p>
    </details>`}get isMoreOpen(){return this.renderRoot.querySelector("details")?.open??!1}renderActions(){let{draft:C,status:H}=this,e=this.checker.value,r=C.spill||(e?.patterns??1)>1;return v`<div class="row fields">
      ${H.may_save?v`<button @click=${()=>this.run(()=>this.save())}>${this.say(x.save)}</button>`:S}
      <button ?disabled=${!e?.schedule} @click=${this.exportFile}>${this.say(x.export)}</button>
      <div class="row fields write">
        ${r?this.renderSwitch("spill",x.spill):S}
        ${this.renderChoice(x.writeTo,H.patterns,C.pattern,M=>this.kept.update({draft:{...C,pattern:Number(M)}}),M=>this.say(x.patternNumber,{number:M}))}
        <button class="primary" @click=${()=>this.run(()=>this.write())}>${this.say(x.review)}</button>
      </div>
    </div>`}renderReview(C){let H=v`<label style="flex-direction: row; color: inherit; font: inherit">
      <input type="checkbox" name="overwrite_running" required />${this.say(x.changeRunning)}
    </label>`;return v`<panel-instruments-differences .hass=${this.hass} .review=${C}></panel-instruments-differences>
      ${C.running?d1("warning",H):S}`}renderActivity(){let{activity:C}=this.kept.value;if(!C)return S;let{tone:H,text:e}=C;if(H!=="busy")return d1(H,e);let[r,M]=this.status.progress??[],i=v`<progress aria-label=${e} value=${r??S} max=${M||1}></progress>`;return d1("info",v`${e}${i}`)}renderField(C,H,e=!1){return v`<label class=${C==="name"?"grow":""}>${this.say(H)}<input
      type="text"
      autocomplete="off"
      aria-invalid=${e}
      aria-describedby=${e?"problem":S}
      .value=${x2(this.draft[C])}
      @input=${r=>this.edit({[C]:r.target.value})}
    /></label>`}renderSwitch(C,H){let e=this.draft[C];return v`<label class="check">
      <input type="checkbox" .checked=${x2(e)} @change=${()=>this.edit({[C]:!e})} />${this.say(H)}
    </label>`}renderChoice(C,H,e,r,M=String){return v`<label>${this.say(C)}<select
      aria-label=${this.say(C)}
      @change=${i=>r(i.target.value)}
    >
      ${[...H].map(i=>i===null?S:v`<option value=${i} .selected=${x2(i===e)}>${M(i)}</option>`)}
    </select></label>`}get isBusy(){return this.kept.value.activity?.tone==="busy"}edit(C){let H=this.isBusy?this.kept.value.activity:void 0;this.kept.update({draft:{...this.draft,...C,unsaved:!0},activity:H})}async load({schedule:C,notes:H,pattern:e}){let[r,M]=[this.say(x.askDiscard),this.say(x.discardBody)],i=this.say(x.replace);this.draft.unsaved&&!await O1(this,{title:r,body:M,action:i,danger:!0})||(this.checker.drawable=void 0,this.kept.update({draft:J7(C,e??this.draft.pattern)}),this.isBusy||this.report("info",H.join(" ")))}async convert(C){let{draft:H}=this;if(![C,H.unit].every(o=>o==="°C"||o==="°F")){this.edit({unit:C});return}let e={type:"program/convert",schedule:N0(H),unit:C,language:this.hass.language},{rows:r,start:M,wait_band:i}=J7(await F1(this.hass,e),0);H===this.draft&&this.edit({unit:C,rows:r,start:M,wait_band:i})}report(C,H){this.kept.update({activity:H?{tone:C,text:H}:void 0})}async run(C){if(!this.isBusy)try{this.report("info",await C())}catch(H){this.report("problem",await $2(this.hass,H))}}markSafe(C){C===this.draft&&this.kept.update({draft:{...C,unsaved:!1}})}async save(){let{draft:C}=this;if(C===this.saved)return this.say(x.saved,{name:C.name});let H=r=>o2(this.hass,`${i1}.save_schedule`,{name:C.name,schedule:N0(C),overwrite:r});this.report("busy",this.say(x.saving));try{await H(!1)}catch(r){if(!e0(r,"schedule_exists"))throw r;let[M,i]=[this.say(x.askOverwrite),this.say(x.replace)];if(!await O1(this,{title:M,body:C.name,action:i,danger:!0}))return;await H(!0)}let e=C===this.draft;return this.markSafe(C),this.saved=e?this.draft:void 0,setTimeout(()=>{this.saved=void 0},mr),this.say(x.saved,{name:C.name})}async write(){let{draft:C,hass:H}=this,e=this.command("program/review");this.report("busy",this.say(x.comparing));let r=await F1(H,e),M=r.patterns.join(", "),i=A=>F1(H,{...e,type:"program/write",fingerprint:r.fingerprint,overwrite_running:A});if(!r.differences.length)return await i(!1),this.say(x.noDifferences,{number:M});this.report("info");let o=await O1(this,{title:this.say(x.askWrite,{number:M}),body:this.renderReview(r),action:this.say(x.write),danger:r.running});if(o)return this.report("busy",this.say(x.writing)),await i(o.has("overwrite_running")),this.markSafe(C),this.say(x.written,{number:M})}exportFile(){let C=JSON.stringify(this.checker.value?.schedule,null,2),H=document.createElement("a");H.href=`data:application/json;charset=utf-8,${encodeURIComponent(C)}`,H.download=`${this.draft.name||"schedule"}.json`,H.click()}command(C){let{pattern:H,spill:e}=this.draft,{language:r}=this.hass;return{type:C,device_id:this.deviceId,schedule:N0(this.draft),pattern:H,spill:e,language:r}}};r0.styles=[m1,n2,K`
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
    `],y([e1()],r0.prototype,"deviceId",2),y([e1({attribute:!1})],r0.prototype,"status",2);L1("panel-instruments-editor",r0);var _9=["first","second"].flatMap(V=>["actual","output"].map(L=>({which:V,column:L}))),M0=class extends u5{willUpdate(L){if(this.hasUpdated&&!L.has("first")&&!L.has("second"))return;let C=_9.map(({which:H,column:e})=>{let{samples:r,started:M}=this[H],i=r.time.map(o=>Math.max(o-M,0));return K7(i,r[e])});this.data=N1.join(C)}render(){return v`<div id="plot" role="img" aria-label=${this.say(x.comparison)}></div>
      <div class="row legend">
        ${_9.map(({which:L,column:C})=>v`<span><i class="${L} ${C}"></i>
            ${this.say(x[C])} ${P5(this.hass,this[L].started)}</span>`)}
      </div>`}optionInputs(){return this.first.unit}options(){let L={space:56,incrs:R9,values:(H,e,r,M,i)=>e.map(o=>F9(o,i<60))},[,C]=this.axes(L,"%");return{padding:[10,0,0,0],cursor:{y:!1,points:{show:!1}},scales:{x:{time:!1},output:{range:[0,100]}},axes:[...this.axes(L,this.first.unit),{...C,scale:"output",side:1,size:48,grid:{show:!1}}],series:[{},..._9.map(({which:H,column:e})=>({stroke:()=>this.colour(`i.${H}`),points:{show:!1},...e==="output"?{scale:"output",width:1,dash:[2,3]}:{width:2}}))]}}};M0.styles=[V0,K`
      i.first { color: color-mix(in srgb, #f4511e 85%, var(--primary-text-color)); }
      i.second { color: var(--accent); }
      i.output { border-top-style: dotted; }
    `],y([e1({attribute:!1})],M0.prototype,"first",2),y([e1({attribute:!1})],M0.prototype,"second",2);L1("panel-instruments-comparison",M0);var vr=10,j2=class extends n1{constructor(){super(...arguments);this.mayLabel=!1;this.search="";this.compared={};this.limit=vr;this.opened={}}willUpdate(C){let H=C.has("live")?C.get("live"):this.live,e=H?.id!==this.live?.id||H?.name!==this.live?.name;(e||["deviceId","search","limit"].some(M=>C.has(M))||!this.hasUpdated)&&this.attempt(()=>this.readList()),e&&H&&this.opened[H.id]&&this.attempt(()=>this.readOne(H.id))}render(){let{firings:C}=this,H=this.failure?S:v`<p class="muted">${this.say(T1.loading)}</p>`;return v`<div class="stack">
      <input type="search" maxlength="64" aria-label=${this.say(x.search)} placeholder=${this.say(x.search)}
        @input=${e=>{this.search=e.target.value}} />
      ${this.failure?d1("problem",this.failure):S}
      ${C?v`<div>${V3(C,({id:e})=>e,this.renderFiring.bind(this))}</div>`:H}
      ${C?.length===0?v`<p class="muted">${this.say(this.search?x.nothingFound:x.noFirings)}</p>`:S}
      ${C?.length===this.limit?v`<div><button @click=${this.showMore}>${this.say(x.showMore)}</button></div>`:S}
    </div>`}renderFiring(C){let{hass:H,live:e}=this,{id:r,started:M,unit:i,outcome:o,lot:A,operator:m}=C,{duration:l,peak:p}=e?.id===r?e:C,c=this.opened[r]&&(e?.id===r?e:this.opened[r]),h=[P5(H,M),M2(H,l),J1(H,p,i)];return v`<details @toggle=${k=>k.newState==="open"&&this.attempt(()=>this.readOne(r))}>
      <summary><span>
        <b>${[this.nameOf(C),A,m].filter(Boolean).join(" · ")}</b>
        <span class=${o==="interrupted"?"error":""}>${this.say(P9[o])}</span>
        <span class="muted">${h.join(" · ")}</span>
      </span></summary>
      ${c?this.renderDetail(C,c):S}
    </details>`}nameOf({name:C,pattern:H}){return C??this.say(x.patternNumber,{number:H})}renderDetail(C,H){let{hass:e}=this,{id:r,unit:M}=H,i=this.opened[this.compared[r]??""],o=[...H.spans,...H.events].sort((l,p)=>l.start-p.start),A=`firings/${r}.csv?language=${i5(e.language)}`,m=(l,p,c)=>v`<button @click=${()=>this.attempt(c)}>${x1(l)}${p}</button>`;return v`<div class="stack">
      ${i?v`<panel-instruments-comparison .hass=${e} .first=${H} .second=${i}></panel-instruments-comparison>`:v`<panel-instruments-chart .hass=${e} .firing=${H} .unit=${M}></panel-instruments-chart>`}
      ${o.length?v`<ul class="plain">${o.map(l=>this.renderSpan(l))}</ul>`:S}
      <div class="row fields">
        ${m(d8,this.say(x.sheet),()=>this.openSheet(H))}
        ${m(E3,this.say(x.downloadCsv),()=>k5(e,A))}
        ${this.mayLabel?m(D3,this.say(x.labels),()=>this.label(C)):S}
        ${this.renderOthers(H)}
      </div>
    </div>`}renderOthers({id:C,unit:H}){let e=this.firings?.filter(M=>M.id!==C&&M.unit===H)??[];if(!e.length)return S;let r=M=>{let i=M.target.value;this.compared={...this.compared,[C]:i},i&&this.attempt(()=>this.readOne(i))};return v`<label>${this.say(x.compare)}<select @change=${r}>
      <option value="">—</option>
      ${V3(e,M=>M.id,M=>v`<option value=${M.id}>${P5(this.hass,M.started)} ${this.nameOf(M)}</option>`)}
    </select></label>`}async label(C){let[H,e]=[this.say(x.labels),this.say(x.saveLabels)],r=await O1(this,{title:H,body:Q7(this.hass,C),action:e});if(!r)return;let M={firing_id:C.id,...Object.fromEntries(r)};await o2(this.hass,`${i1}.label_firing`,M),await this.readList()}async openSheet({id:C,unit:H}){let e=await O1(this,{title:this.say(x.sheet),body:v`<label>${this.say(x.askBand,{unit:H??""})}<input
        type="number" name="band" min="0" max="1000" step="0.1" value=${H==="°F"?9:5} required /></label>`,action:this.say(x.open)}),r=`band=${e?.get("band")}&language=${i5(this.hass.language)}`;e&&await r7(this.hass,`firings/${C}.html?${r}`)}renderSpan({kind:C,start:H,end:e,text:r}){let M=e&&e>H?` (${M2(this.hass,e-H)})`:"";return v`<li>
      <span class="muted">${D2(this.hass,H,{timeStyle:"short"})}</span>
      ${this.say(U7[C])}${r?`: ${r}`:""}${M}
    </li>`}showMore(){this.limit*=2}async readList(){let{search:C,limit:H}=this,e={type:"program/firings",device_id:this.deviceId,limit:H,search:C},r=await F1(this.hass,e);C===this.search&&(this.firings=r)}async readOne(C){let H={type:"program/firing",device_id:this.deviceId,firing_id:C},e=await F1(this.hass,H);this.opened={...this.opened,[C]:e}}};j2.styles=[m1,n2,K`
      :host { padding-inline-start: 12px; }
      details + details { border-top: 1px solid var(--divider-color); }
      summary { font-weight: 400; }
      summary > span { display: inline-flex; flex-wrap: wrap; gap: 0 16px; width: calc(100% - 24px); vertical-align: top; }
      summary b { flex: 1 1 160px; font-weight: 500; overflow-wrap: anywhere; }
      @container (min-width: 640px) { summary .muted { flex: 0 0 340px; } }
      details > .stack { padding-bottom: 12px; }
      select { max-width: 240px; }
      li { font-size: 13px; overflow-wrap: anywhere; }
    `],y([e1()],j2.prototype,"deviceId",2),y([e1({attribute:!1})],j2.prototype,"live",2),y([e1({attribute:!1})],j2.prototype,"mayLabel",2),y([Q()],j2.prototype,"search",2),y([Q()],j2.prototype,"compared",2),y([Q()],j2.prototype,"limit",2),y([Q()],j2.prototype,"firings",2),y([Q()],j2.prototype,"opened",2);L1("panel-instruments-past-firings",j2);var t0=class extends n1{render(){let{setpoints:L,unit:C,may_control:H}=this.status;return v`<ul class="plain">
        ${L.map(e=>{let r=this.nameOf(e),M=`${this.say(x.change)}: ${r}`,i=()=>this.attempt(()=>this.change(e));return v`<li>
            <span class="muted">${r}</span>${J1(this.hass,e.value,C,3)}
            ${H?v`<button class="plain" aria-label=${M} title=${M} @click=${i}>${x1(D3)}</button>`:S}
          </li>`})}
      </ul>
      ${this.failure?d1("problem",this.failure):S}`}nameOf({name:L}){return this.say(x.ofPattern,{name:L,number:this.status.pattern??""})}async change(L){let{pattern:C,step:H,unit:e}=this.status,r=await O1(this,{title:this.nameOf(L),body:v`<label>${H?`${this.say(x.step)} ${H}, `:""}${e}<input
          type="text" name="value" inputmode="decimal" value=${L.value} required /></label>
        <p>${this.say(H?x.changesRunning:x.changesStored)}</p>`,action:this.say(x.change),danger:!!H});if(!r)return;let M={key:L.key,value:r.get("value"),pattern:C,step:H};await F1(this.hass,{type:"program/set",device_id:this.deviceId,...M})}};t0.styles=[m1,n2,K`
      ul { display: flex; flex-wrap: wrap; gap: 0 24px; font-size: 14px; }
      li { display: flex; align-items: center; gap: 8px; min-height: 36px; }
    `],y([e1()],t0.prototype,"deviceId",2),y([e1({attribute:!1})],t0.prototype,"status",2);L1("panel-instruments-setpoints",t0);var L4="panel-instruments-program",sH=["PCB1","PCD-33A"],mH={device_id:x.controller,title:x.title,hide_editor:x.hideEditor,hide_firings:x.hideFirings},V4=new Set;function vH(V,L){let{platform:C,device_id:H=""}=V.entities[L]??{};return C===i1&&sH.includes(V.devices[H]?.model??"")?H:void 0}var W0=class extends n1{constructor(){super(...arguments);this.config={};this.status=new o5(this,()=>{let{device_id:C}=this.config;return C?{type:"program/subscribe",device_id:C}:void 0},(C,H)=>({...H,...C}))}static getConfigForm(){return{schema:[{name:"device_id",required:!0,selector:{device:{filter:sH.map(H=>({integration:i1,model:H}))}}},{name:"title",selector:{text:{}}},{name:"hide_editor",selector:{boolean:{}}},{name:"hide_firings",selector:{boolean:{}}}],computeLabel:({name:H})=>mH[H]&&b5(mH[H])}}static getStubConfig(C){return{device_id:Object.keys(C.entities).map(e=>vH(C,e)).find(Boolean)}}setConfig(C){this.config=C}getCardSize(){return 10}getGridOptions(){return{columns:"full",min_columns:12}}render(){let{device_id:C,title:H}=this.config;if(!C)return v`<div class="card">${d1("info",this.say(x.chooseController))}</div>`;let e=this.status.value,r=!!(this.hass.connected&&this.status.current&&e?.online);return v`<div class="card">
      <header>
        <div class="grow">
          <h2>${H||U1(this.hass,C)}</h2>
          ${e?.pattern?v`<p class="muted">${this.patternTitle(e.pattern,e.name)}</p>`:S}
        </div>
        ${e?this.renderState(e,r):S}
      </header>
      ${this.renderProblem(this.status)}
      ${e?R8(C,this.renderBody(C,e,r)):S}
      ${e||this.status.error?S:v`<p class="muted">${this.say(T1.loading)}</p>`}
    </div>`}patternTitle(C,H){return[this.say(x.patternNumber,{number:C}),H].filter(Boolean).join(" · ")}renderState({state:C,online:H},e){let r=e?C:null,M=r?_0[r]:H?x.unknown:x.silent;return v`<span class="state ${r??"silent"}" role="status">${this.say(M)}</span>`}renderBody(C,H,e){let{hass:r,config:M}=this,{firing:i,curve:o,may_control:A}=H,m=v`<panel-instruments-controls .hass=${r} .deviceId=${C} .status=${H}></panel-instruments-controls>`,l=v`<panel-instruments-chart .hass=${r} .firing=${i} .curve=${o}
      .unit=${i?i.unit:H.unit}></panel-instruments-chart>`,p=v`<panel-instruments-editor .hass=${r} .deviceId=${C} .status=${H}></panel-instruments-editor>`,c=v`<panel-instruments-past-firings .hass=${r} .deviceId=${C} .live=${i} .mayLabel=${A}></panel-instruments-past-firings>`;return v`
      <div class="now">${this.renderFacts(H,e)}${A&&e?m:S}</div>
      ${i||o.length?l:S}
      ${e&&H.setpoints.length?v`<panel-instruments-setpoints .hass=${r} .deviceId=${C} .status=${H}></panel-instruments-setpoints>`:S}
      ${A&&!M.hide_editor?this.renderSection(C,x.editor,p):S}
      ${M.hide_firings?S:this.renderSection(C,x.pastFirings,c)}
    `}renderFacts(C,H){let{hass:e}=this,{unit:r,decimals:M,step:i,step_remaining:o,firing:A}=C,m=(h,k,E)=>H?L0(this.say(h),k,E):L0(this.say(h),z7),l=h=>h===null?void 0:this.say(x.left,{time:M2(e,h)}),p=A?.end??null,c=p&&D2(e,p,{weekday:"short",hour:"numeric",minute:"2-digit"});return v`<dl class="facts">
      ${m(x.temperature,J1(e,C.pv,r,M))}
      ${i||A?[m(x.setpoint,J1(e,C.setpoint,r,M)),m(x.rate,J1(e,A?.rate??null,`${r??""}/h`,0)),m(x.step,String(i??z7),l(o)),m(x.finish,c||this.say(x.unknown),A?.waits&&p?this.say(x.atTheEarliest):l(p&&p-Date.now()/1e3))]:S}
    </dl>`}renderSection(C,H,e){let r=`${C} ${H.en}`,M=i=>{i.newState==="open"?V4.add(r):V4.delete(r),this.requestUpdate()};return v`<details ?open=${V4.has(r)} @toggle=${M}>
      <summary>${this.say(H)}</summary>
      ${V4.has(r)?e:S}
    </details>`}};W0.styles=[m1,n2,K`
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
    `],y([Q()],W0.prototype,"config",2);M7(L4,W0,{name:x.cardName,description:x.cardDescription,getEntitySuggestion(V,L){let C=vH(V,L);return C?{config:{type:`custom:${L4}`,device_id:C}}:null}});var xr={},i0=Y2(class extends E2{constructor(){super(...arguments),this.ot=xr}render(V,L){return L()}update(V,[L,C]){if(Array.isArray(L)){if(Array.isArray(this.ot)&&this.ot.length===L.length&&L.every((H,e)=>H===this.ot[e]))return a2}else if(this.ot===L)return a2;return this.ot=Array.isArray(L)?Array.from(L):L,this.render(L,C)}});var xH=K`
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
`;var b1={report:{en:"Monthly report",ja:"月報"},reportContents:{en:"Daily readings, alarms and their answers, and the hours not monitored. It prints on A4.",ja:"日ごとの測定値、警報とその対応、未監視の時間をまとめます。A4 で印刷できます。"},month:{en:"Month",ja:"対象月"},openReport:{en:"Open report",ja:"月報を開く"},downloadReport:{en:"Download report",ja:"月報をダウンロード"},journal:{en:"Journal",ja:"記録一覧"},from:{en:"From",ja:"開始日"},to:{en:"To",ja:"終了日"},allInstruments:{en:"All instruments",ja:"すべての機器"},allKinds:{en:"All kinds",ja:"すべての種別"},refresh:{en:"Refresh",ja:"更新"},downloadCsv:{en:"Download CSV",ja:"CSV をダウンロード"},none:{en:"No record matches.",ja:"該当する記録はありません。"},older:{en:"Show older records",ja:"さらに古い記録を表示"},time:{en:"Time",ja:"日時"},instrument:{en:"Instrument",ja:"機器"},kind:{en:"Kind",ja:"種別"},what:{en:"What",ja:"内容"},who:{en:"Who",ja:"対応者"},note:{en:"Note",ja:"メモ"},peak:{en:"peak {value}",ja:"ピーク {value}"},until:{en:"until {time}",ja:"{time} まで"},lasted:{en:"for {time}",ja:"継続 {time}"},lastedInAll:{en:"{count} times, for {time} in all",ja:"{count} 回、合計 {time}"},lasting:{en:"not over yet",ja:"継続中"},failed:{en:"Failed: {error}",ja:"失敗: {error}"}};function e4(V,L){return new Date(L*1e3).toLocaleDateString("sv",{timeZone:V.config.time_zone})}var S5=class extends n1{constructor(){super(...arguments);this.filters={};this.instruments=[];this.wasRunning=!1}setConfig(){}getGridOptions(){return{columns:"full"}}willUpdate(){let C=u0(this.hass);(!this.hasUpdated||C&&!this.wasRunning)&&this.start(),this.wasRunning=C}start(){this.attempt(async()=>{this.instruments=await F1(this.hass,{type:"instruments"})})}query(){let C=Object.entries(this.filters).filter(([,H])=>H);return{...Object.fromEntries(C),language:i5(this.hass.language)}}address(C){return`${C}?${new URLSearchParams(this.query())}`}choose(C){let H=C.target;H.checkValidity()&&(this.filters={...this.filters,[H.name]:H.value})}renderChoice(C,H,e){let r=this.filters[C]??"";return v`<label>${this.say(H)}
      <select name=${C} @change=${this.choose}>
        ${e.map(([M,i])=>v`<option value=${M} .selected=${M===r}>${i}</option>`)}
      </select>
    </label>`}renderInstrumentChoice(){let C=g7(this.hass,this.instruments).map(({device_id:e})=>[e,U1(this.hass,e)]),H=this.say(b1.allInstruments);return this.renderChoice("device_id",b1.instrument,[["",H],...C])}};S5.styles=[m1,xH],y([Q()],S5.prototype,"filters",2),y([Q()],S5.prototype,"instruments",2);var N9="panel-instruments-journal",ur=50,cr=31,uH="1971-01-01",cH=["time","instrument","kind","what","who","note"],Zr=["raised","cleared","acknowledged","shelved","unshelved","withdrawn","excursion","setting","command","not_monitored"],o0=class extends S5{constructor(){super(...arguments);this.busy=!1;this.queries=0}start(){super.start();let C=e4(this.hass,Date.now()/1e3-cr*86400);this.filters={start:C,...this.filters},this.attempt(async()=>{this.localize=await this.hass.loadBackendTranslation("selector",i1)})}updated(C){C.has("filters")&&this.load()}async load(C){let H=++this.queries,e={limit:ur,newest_first:!0,after:C?.next??void 0},r={start:uH,...this.query(),...e},M;if(this.busy=!0,await this.attempt(async()=>{M=await o2(this.hass,`${i1}.read_journal`,r,!0)}),H!==this.queries)return;this.busy=!1;let i=[...C?.records??[],...M?.records??[]];this.page=M?{records:i,next:M.next}:C}render(){let C=Zr.map(e=>[e,this.kindName(e)]),H=()=>this.attempt(()=>k5(this.hass,this.address("journal.csv")));return v`<section class="card" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow">${this.say(b1.journal)}</h2>
        <button class="plain" title=${this.say(b1.refresh)} aria-label=${this.say(b1.refresh)}
          @click=${()=>this.load()}>${x1(l8)}</button>
        <button @click=${H}>${x1(E3)}${this.say(b1.downloadCsv)}</button>
      </div>
      <div class="row fields">
        ${this.renderDate("start",b1.from)} ${this.renderDate("end",b1.to)}
        ${this.renderInstrumentChoice()}
        ${this.renderChoice("kind",b1.kind,[["",this.say(b1.allKinds)],...C])}
      </div>
      ${this.renderProblem()}
      ${i0([this.page,this.busy,this.localize,this.hass.locale],()=>this.renderPage())}
    </section>`}renderDate(C,H){return v`<label>${this.say(H)}
      <input type="date" name=${C} min=${uH} max="2999-12-31"
        .value=${this.filters[C]??""} @change=${this.choose}>
    </label>`}renderPage(){let{page:C,busy:H}=this;return C?C.records.length?v`<table aria-labelledby="title" aria-busy=${H}>
        <thead>
          <tr>${cH.map(e=>v`<th scope="col">${this.say(b1[e])}</th>`)}</tr>
        </thead>
        <tbody>${C.records.map(e=>this.renderRecord(e))}</tbody>
      </table>
      <button class="more" ?hidden=${!C.next} @click=${()=>H||this.load(C)}>
        ${this.say(b1.older)}
      </button>`:v`<p role="status">${this.say(b1.none)}</p>`:H?v`<p role="status">${this.say(T1.loading)}</p>`:S}renderRecord(C){let H={time:this.exactTime(C.time),instrument:C.instrument,kind:this.kindName(C.kind),what:this.facts(C).map(e=>v`<span>${e}</span> `),who:C.user??C.automation,note:C.note};return v`<tr class=${C.kind}>
      ${cH.map(e=>v`<td class=${H[e]?e:"blank"}>${H[e]}</td>`)}
    </tr>`}facts(C){let{hass:H}=this,{until:e,error:r}=C,M=C.kind==="raised"?null:C.peak,i=A=>`${A} ${C.unit??""}`.trim(),o=[C.old,C.new].filter(A=>A!==null).join(" → ");return[C.name,C.reading,M!==null&&this.say(b1.peak,{value:i(_2(H,M,4))}),o&&i(o),C.seconds!==void 0&&this.length(C.seconds,C.excursions??1),e&&this.say(b1.until,{time:this.exactTime(e)}),!e&&C.kind==="not_monitored"&&this.say(b1.lasting),r&&this.say(b1.failed,{error:r})].filter(Boolean)}length(C,H){let e=Math.round(C),r=i=>String(Math.floor(i)%60).padStart(2,"0"),M=`${Math.floor(e/3600)}:${r(e/60)}:${r(e)}`;return this.say(H>1?b1.lastedInAll:b1.lasted,{time:M,count:H})}exactTime(C){return D2(this.hass,U3(C),{dateStyle:"medium",timeStyle:"medium"})}kindName(C){return this.localize?.(`component.${i1}.selector.record_kind.options.${C}`)||C}};y([Q()],o0.prototype,"page",2),y([Q()],o0.prototype,"busy",2),y([Q()],o0.prototype,"localize",2);L1(N9,o0);var j9="panel-instruments-report",Sr=61,I9=class extends S5{get thisMonth(){return e4(this.hass,Date.now()/1e3).slice(0,7)}start(){super.start(),this.filters={month:this.thisMonth,...this.filters}}render(){let{hass:L}=this,C=`panel-instruments-${this.filters.month}.html`,H=()=>this.attempt(()=>r7(L,this.address("report"))),e=()=>this.attempt(()=>k5(L,this.address("report"),C));return v`<section class="card" aria-labelledby="title">
      <div>
        <h2 id="title">${this.say(b1.report)}</h2>
        <p class="muted">${this.say(b1.reportContents)}</p>
      </div>
      <div class="row fields">
        ${i0([L.locale],()=>this.renderChoice("month",b1.month,this.months()))}
        ${this.renderInstrumentChoice()}
        <button class="primary" @click=${H}>
          ${x1(t8)}${this.say(b1.openReport)}
        </button>
        <button @click=${e}>${x1(E3)}${this.say(b1.downloadReport)}</button>
      </div>
      ${this.renderProblem()}
    </section>`}months(){let L={year:"numeric",month:"long",timeZone:"UTC"},C=new Intl.DateTimeFormat(this.hass.locale.language,L),H=this.thisMonth;return Array.from({length:Sr},(e,r)=>{let M=new Date(H);return M.setUTCMonth(M.getUTCMonth()-r),[M.toISOString().slice(0,7),C.format(M)]})}};L1(j9,I9);var r4=[m1,G4,K`
    /* The title and the buttons stay in view while the rest scrolls. */
    dialog { width: min(560px, 100vw - 16px); max-width: none; max-height: calc(100dvh - 16px); padding: 0; }
    dialog { font-size: 14px; line-height: 1.45; }
    dialog[open], .body, footer { display: flex; flex-direction: column; }
    h2 { padding: 20px 20px 8px; }
    .body { gap: 12px; padding: 4px 20px 16px; overflow-y: auto; }
    footer { gap: 8px; padding: 12px 20px; border-top: 1px solid var(--divider-color); }
    footer .row { justify-content: end; }
    ul { padding: 0; list-style: none; }
  `],A3=class extends n1{constructor(){super(...arguments);this.close=()=>this.dialog.close()}connectedCallback(){super.connectedCallback(),window.addEventListener("popstate",this.close)}disconnectedCallback(){super.disconnectedCallback(),window.removeEventListener("popstate",this.close)}willUpdate(){this.hass=document.querySelector("home-assistant")?.hass??this.hass}firstUpdated(){this.dialog.showModal()}focusTitle(){this.renderRoot.querySelector("#title")?.focus()}};y([N3("dialog")],A3.prototype,"dialog",2);function M4(V,L,C){document.body.append(Object.assign(document.createElement(V),{hass:L,deviceId:C}))}var hr=["schedule","input_boolean","binary_sensor","switch"],fr=["automation","update"];function ZH(V,L){let{compare:C}=new Intl.Collator(V.locale.language,{numeric:!0});return L.sort((H,e)=>C(p5(V,H),p5(V,e)))}function SH(V){let L=Object.values(V.states).flatMap(({entity_id:H,state:e})=>{let r=H.split(".")[0]??"";return["on","off"].includes(e)&&!fr.includes(r)||hr.includes(r)?H:[]}),C=H=>+(V.entities[H]?.platform===i1);return ZH(V,L).sort((H,e)=>C(H)-C(e))}function hH(V,L,C){let H=i=>{let o=V.devices[V.entities[i]?.device_id??""];return V.devices[o?.parent_device_id??""]??o},e=i=>{let{device_class:o,unit_of_measurement:A}=V.states[i]?.attributes??{},m=L.kind==="number"?o||A:T3(V,i);return`${H(i)?.model} ${m}`},r=V.entities[L.entity_id]?.translation_key,M=Object.values(V.entities).filter(i=>r&&i.platform===i1&&i.translation_key===r).map(i=>i.entity_id).filter(i=>i!==L.entity_id&&e(i)===e(L.entity_id)).filter(i=>C.includes(H(i)?.id??""));return ZH(V,M)}var $={title:{en:"Limits: {name}",ja:"しきい値: {name}"},none:{en:"No limit is set yet.",ja:"しきい値はまだ設定されていません。"},noReadings:{en:"Its line isn't running, so limits can't be added or changed now.",ja:"回線が動作していないため、今はしきい値を追加・変更できません。"},add:{en:"Add a limit",ja:"しきい値を追加"},close:{en:"Close",ja:"閉じる"},change:{en:"Change",ja:"変更"},delete:{en:"Delete",ja:"削除"},deleteOne:{en:"Delete this limit?",ja:"このしきい値を削除しますか？"},deleteEffect:{en:"It raises no more alarms. The journal keeps its records.",ja:"このしきい値の警報は出なくなります。これまでの記録は残ります。"},ownAlarms:{en:"The instrument's own alarms",ja:"機器本体の警報"},reset:{en:"Reset",ja:"元に戻す"},resetOne:{en:"Reset this alarm's settings?",ja:"この警報の設定を元に戻しますか？"},resetEffect:{en:"It is raised at once again, with high priority and its usual name.",ja:"遅延なし・優先度 高・元の名前の警報に戻ります。"},trend:{en:"The trend of {name}",ja:"{name}のトレンド"},limit:{en:"Limit",ja:"しきい値"},isAbove:{en:"above {value}",ja:"{value} 超"},isBelow:{en:"below {value}",ja:"{value} 未満"},isState:{en:"is {state}",ja:"状態が「{state}」"},lasts:{en:"for {time}",ja:"{time}継続"},heldOff:{en:"unless {name} is on",ja:"{name}がオンの間は除く"},isLow:{en:"low priority",ja:"優先度 低"},repeats:{en:"told again after {time}",ja:"{time}後に再通知"},no_reading:{en:"Not guarding: its reading is gone or disabled.",ja:"監視できません。対象の測定値が存在しないか、無効です。"},unit_changed:{en:"The instrument's unit has changed. Check the numbers, and save again.",ja:"機器の単位が変わりました。数値を確認して、保存し直してください。"},scale_changed:{en:"The instrument's scale has changed. Check the numbers, and save again.",ja:"機器のスケールが変わりました。数値を確認して、保存し直してください。"},reading:{en:"Reading",ja:"対象"},ownHelp:{en:"The instrument decides when {name} is on. Nothing here is written to it.",ja:"「{name}」の判定は機器本体が行います。ここでの設定は機器に書き込みません。"},presets:{en:"Start from",ja:"プリセット"},chiller:{en:"Chiller",ja:"冷蔵庫"},chillerName:{en:"Too warm or too cold",ja:"庫内温度異常"},freezer:{en:"Freezer",ja:"冷凍庫"},freezerName:{en:"Too warm",ja:"庫内温度上昇"},leakCaution:{en:"Leak caution",ja:"漏電注意"},name:{en:"Name",ja:"名前"},nameHelp:{en:"Optional. Messages use it.",ja:"任意。通知に表示されます。"},above:{en:"Above",ja:"上限"},below:{en:"Below",ja:"下限"},state:{en:"State",ja:"警報にする状態"},delay:{en:"Delay (minutes)",ja:"遅延（分）"},delayHelp:{en:"It must last this long to raise the alarm.",ja:"この時間続くと警報になります。"},deadband:{en:"Deadband",ja:"不感帯"},deadbandHelp:{en:"It must come back this far to clear.",ja:"この幅だけ戻ると復帰します。"},unless:{en:"Unless this is on",ja:"除外条件"},unlessHelp:{en:"Such as a defrost contact or a schedule helper.",ja:"オンの間は警報にしません。除霜の接点やスケジュールなど。"},nothing:{en:"Nothing",ja:"なし"},priority:{en:"Priority",ja:"優先度"},high:{en:"High",ja:"高"},highHelp:{en:"Reminds you until it is acknowledged.",ja:"確認するまで再通知します。"},low:{en:"Low",ja:"低"},lowHelp:{en:"Told once, and then daily.",ja:"最初に1回、その後は1日1回通知します。"},repeat_after:{en:"Tell again after",ja:"確認後の再通知"},repeatHelp:{en:"If it is acknowledged but stays on.",ja:"確認後も続いていれば通知します。"},never:{en:"Never",ja:"しない"},others:{en:"Also set on",ja:"ほかの機器にも設定"},all:{en:"All {count}",ja:"{count}件すべて"},save:{en:"Save",ja:"保存"},saveMany:{en:"Save on {count}",ja:"{count}件に保存"}};var W9=["name","delay","priority","unless"],t4={alarm:W9,state:[...W9,"repeat_after","state"],number:[...W9,"repeat_after","above","below","deadband"]},gr=String(4*3600),gH={name:"",above:"",below:"",deadband:"",state:"",delay:"",priority:"high",unless:"",repeat_after:gr},fH={"°C":[1,0],"°F":[1.8,32],K:[1,273.15]},Or=[{label:$.chiller,name:$.chillerName,units:fH,above:8,below:0,deadband:1,rest:{delay:"30"}},{label:$.freezer,name:$.freezerName,units:fH,above:-15,deadband:1,rest:{delay:"45"}},{label:$.leakCaution,name:$.leakCaution,units:{mA:[1,0],A:[.001,0]},above:15,deadband:2,rest:{delay:"5",priority:"low",repeat_after:""}}];function OH(V,L){return Or.flatMap(({label:C,name:H,units:e,above:r,below:M,deadband:i,rest:o})=>{let[A,m]=e[L??""]??[];if(!A)return[];let l=(c,h=m??0)=>c===void 0?"":String(Number((c*A+h).toFixed(6))),p={above:l(r),below:l(M),deadband:l(i,0)};return{label:C,draft:{...gH,name:g1(V,H),...p,...o}}})}function U9(V){if(!V)return gH;let L=W3(V.delay);return{name:V.is_named?V.name:"",above:String(V.above??""),below:String(V.below??""),deadband:String(V.deadband||""),state:V.state??"",delay:L%60?`${L} s`:String(L/60||""),priority:V.priority,unless:V.unless??"",repeat_after:String(W3(V.repeat_after)||"")}}function z9(V){let L=V.normalize("NFKC").replace(/[−ー]/,"-").trim();return/^[+-]?(\d+\.?\d*|\.\d+)$/.test(L)?Number(L):void 0}function yH(V,L,C,H){let r=H.some(o=>Q5(V,o)!==C.unit)?C.unit:null,M={above:r,below:r,deadband:r,delay:"min",repeat_after:"s"},i=o=>{let A=L[o].trim();return M[o]&&z9(A)!==void 0?`${A} ${M[o]}`:A};return Object.fromEntries(t4[C.kind].map(o=>[o,i(o)||null]))}function G9(V,L,C){let H=V.states[L??""];return H?V.formatEntityState(H,C):C}function wH(V,L){let{above:C,below:H,state:e,unless:r}=L,M=(m,l)=>g1(V.language,m,l),i=m=>`${_2(V,m,6)} ${L.unit??""}`.trim(),[o,A]=[W3(L.delay),W3(L.repeat_after)];return[C!==null&&M($.isAbove,{value:i(C)}),H!==null&&M($.isBelow,{value:i(H)}),e!==null&&M($.isState,{state:G9(V,L.entity_id,e)}),o>0&&M($.lasts,{time:M2(V,o)}),r&&M($.heldOff,{name:p5(V,r)}),L.priority==="low"&&M($.isLow),A>0&&M($.repeats,{time:M2(V,A)})].filter(m=>!!m)}var i4=[r4,K`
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
  `];var Q9=3600,bH=300;async function yr(V,L){let C=async(r,M)=>{let i=new Date(Date.now()-r*Q9*1e3).toISOString(),o={...M,start_time:i};return(await V.connection.sendMessagePromise(o))[L]??[]},H=await C(24,{type:"recorder/statistics_during_period",statistic_ids:[L],period:"5minute",types:["min","max"]});return H.length*bH>=Q9?H.flatMap(({start:r,min:M,max:i},o)=>{let A=[r/1e3,M,i],m=A[0]+bH;return(H[o+1]?.start??0)/1e3>m?[A,[m,null,null]]:[A]}):(await C(1,{type:"history/history_during_period",entity_ids:[L]})).map(({s:r,lu:M,a:i})=>{let A=(i?.unit_of_measurement??null)===Q5(V,L)?kH(r):null;return[M,A,A]})}function kH(V){let L=Number.parseFloat(V??"");return Number.isFinite(L)?L:null}var n3=class extends u5{constructor(){super(...arguments);this.entityId="";this.limits=[];this.rows=[];this.loaded=""}willUpdate(C){super.willUpdate(C);let H=`${this.entityId} ${this.unit}`;H!==this.loaded&&this.load(H);let e=Date.now()/1e3,r=kH(this.hass.states[this.entityId]?.state),M=this.rows.filter(([A])=>A<e),o=[...M.length?M:[[e-Q9,null,null]],[e,r,r]];this.data=[0,1,2].map(A=>o.map(m=>m[A]))}async load(C){this.loaded=C,this.rows=[];let H=await yr(this.hass,this.entityId).catch(()=>[]);C===this.loaded&&(this.rows=H)}get unit(){return Q5(this.hass,this.entityId)}render(){let{hass:C,entityId:H,limits:e}=this,r=T3(C,H),M=e.map(i=>`${_2(C,i,6)} ${this.unit??""}`);return v`<div id="plot" role="img" aria-label=${this.say($.trend,{name:r})}></div>
      <div class="row legend">
        <span><i class="reading"></i>${r} <b>${P3(C,H)}</b></span>
        ${e.length?v`<span><i class="limit"></i>${this.say($.limit)} <b>${M.join(" / ")}</b></span>`:S}
      </div>`}optionInputs(){return[this.unit,this.limits]}options(){let C={stroke:()=>this.colour("i.reading"),width:1.5,points:{show:!1}},H=(r,M,i)=>{let o=[M,i,...this.limits].filter(A=>A!==null);return o.length?N1.rangeNum(Math.min(...o),Math.max(...o),.15,!0):[0,1]},e=r=>D2(this.hass,r,{timeStyle:"short"});return{cursor:{show:!1},scales:{y:{range:H}},axes:this.axes({space:76,values:(r,M)=>M.map(e)},this.unit),series:[{},C,C],bands:[{series:[2,1],fill:C.stroke}],hooks:{draw:[r=>this.drawLimits(r)]}}}drawLimits(C){let{ctx:H,bbox:e}=C;H.save(),H.strokeStyle=this.colour("i.limit"),H.lineWidth=2*devicePixelRatio,H.setLineDash([7*devicePixelRatio,5*devicePixelRatio]),H.beginPath();for(let r of this.limits){let M=C.valToPos(r,"y",!0);H.moveTo(e.left,M),H.lineTo(e.left+e.width,M)}H.stroke(),H.restore()}};n3.styles=[V0,K`
      :host { --chart-height: 150px; }
      i.reading { color: var(--accent); }
      i.limit { color: var(--danger); border-top-style: dashed; }
    `],y([e1({attribute:!1})],n3.prototype,"entityId",2),y([e1({attribute:!1})],n3.prototype,"limits",2),y([Q()],n3.prototype,"rows",2);L1("panel-instruments-trend",n3);var wr=[1,4,8,24],br=new RegExp(` ?\\b(${t4.number.join("|")}|state)\\b ?`,"g"),W2=class extends n1{constructor(){super(...arguments);this.readings=[];this.others=[];this.controllable=[];this.busy=!1}willUpdate(C){if(super.willUpdate(C),this.hasUpdated){C.has("readings")&&this.followReading();return}this.draft=U9(this.limit),this.choose(this.readings[0]),!this.limit&&this.attempt(async()=>{let H=await F1(this.hass,{type:"instruments"});this.controllable=H.flatMap(e=>e.may_control?e.device_id:[])})}followReading(){let{entity_id:C,name:H,unit:e}=this.reading,r=this.readings.find(M=>M.entity_id===C)??this.readings.find(M=>M.name===H);r&&(this.reading={...r,unit:e})}choose(C){let{states:H}=C,e=H.includes("on")?"on":H[0]??"";this.reading=C,this.others=[],this.edit({state:H.includes(this.draft.state)?this.draft.state:e})}edit(C){this.draft={...this.draft,...C},this.refusal=void 0}render(){let{reading:C,refusal:H}=this,e=t4[C.kind].some(i=>i===H?.field),r=[["high",this.say($.high)],["low",this.say($.low)]],M=this.draft.priority==="low"?$.lowHelp:$.highHelp;return v`<form @submit=${this.save}>
      <div class="body">
        ${this.renderReading()} ${this.renderPresets()}
        ${this.renderText("name",$.name,$.nameHelp)}
        ${this.renderCondition()}
        <div class="pair">
          ${this.renderText("delay",$.delay,$.delayHelp)}
          ${C.kind==="number"?this.renderText("deadband",$.deadband,$.deadbandHelp):S}
        </div>
        ${this.renderChoice("unless",$.unless,()=>this.unlessOptions(),$.unlessHelp)}
        <div class="pair">
          ${this.renderChoice("priority",$.priority,()=>r,M)}
          ${C.kind==="alarm"?S:this.renderChoice("repeat_after",$.repeat_after,()=>this.repeatOptions(),$.repeatHelp)}
        </div>
        ${this.renderOthers()}
      </div>
      <footer>
        ${H&&!e?d1("problem",H.text):this.renderProblem()}
        <div class="row">
          <button type="button" @click=${this.finish}>${this.say(T1.cancel)}</button>
          <button class="primary" aria-busy=${this.busy}>
            ${this.say(this.others.length?$.saveMany:$.save,{count:this.others.length+1})}
          </button>
        </div>
      </footer>
    </form>`}renderReading(){let{reading:C}=this;if(C.kind==="alarm")return v`<p>${this.say($.ownHelp,{name:C.name})}</p>`;let H=M=>M.entity_id===C.entity_id,e=this.readings.some(H)?this.readings:[C,...this.readings],r=M=>this.choose(e[M.target.selectedIndex]);return v`<label>${this.say($.reading)}
      <select ?disabled=${e.length<2} @change=${r}>
        ${e.map(M=>v`<option .selected=${x2(H(M))}>${M.name}</option>`)}
      </select>
    </label>`}renderPresets(){let C=this.limit?[]:OH(this.hass.language,this.reading.unit);return v`<div class="row" role="group" aria-labelledby="presets" ?hidden=${!C.length}>
      <span id="presets" class="muted">${this.say($.presets)}</span>
      ${C.map(({label:H,draft:e})=>v`<button type="button" @click=${()=>this.edit({...e,unless:this.draft.unless})}>${this.say(H)}</button>`)}
    </div>`}renderCondition(){let{kind:C,entity_id:H,states:e,unit:r}=this.reading;if(C==="alarm")return S;if(C==="state"){let o=()=>e.map(A=>[A,G9(this.hass,H,A)]);return this.renderChoice("state",$.state,o)}let i=(r===Q5(this.hass,H)?[this.draft.above,this.draft.below]:[]).flatMap(o=>z9(o)??[]);return v`<div class="pair">
        ${this.renderText("above",$.above)} ${this.renderText("below",$.below)}
      </div>
      <panel-instruments-trend .hass=${this.hass} .entityId=${H} .limits=${i}>
      </panel-instruments-trend>`}renderField(C,H,e,r){let M=this.refusal?.field===C&&this.refusal.text,i=["above","below","deadband"].includes(C)&&this.reading.unit;return v`<div class="field">
      <label for=${C}>${this.say(H)}${i?` (${i})`:""}</label>
      ${e}
      <small id="${C}-note" class=${M?"error":"muted"}>${M||r&&this.say(r)}</small>
    </div>`}renderText(C,H,e){let r=v`<input id=${C} autocomplete="off" .value=${x2(this.draft[C])}
      aria-describedby="${C}-note" aria-invalid=${this.refusal?.field===C} @input=${this.keep}>`;return this.renderField(C,H,r,e)}renderChoice(C,H,e,r){let M=this.draft[C],i=()=>e().map(([A,m])=>v`<option value=${A} .selected=${x2(A===M)}>${m}</option>`),o=v`<select id=${C} aria-describedby="${C}-note"
      aria-invalid=${this.refusal?.field===C} @change=${this.keep}>
      ${i0([M,this.reading,this.hass.entities],i)}
    </select>`;return this.renderField(C,H,o,r)}keep(C){let{id:H,value:e}=C.target;this.edit({[H]:e})}unlessOptions(){let{hass:C}=this,H=SH(C).filter(M=>M!==this.reading.entity_id),r=[...new Set([...H,this.draft.unless])].filter(Boolean).map(M=>[M,p5(C,M)]);return[["",this.say($.nothing)],...r]}repeatOptions(){let C=Number(U9(this.limit).repeat_after);return[...new Set([0,C,...wr.map(e=>e*3600)])].sort((e,r)=>e-r).map(e=>e?[String(e),M2(this.hass,e)]:["",this.say($.never)])}renderOthers(){let{hass:C,others:H}=this,e=hH(C,this.reading,this.controllable),r=(M,i)=>{let o=i.every(m=>H.includes(m)),A=()=>{let m=H.filter(l=>!i.includes(l));this.others=o?m:[...m,...i]};return v`<label class="tick">
        <input type="checkbox" .checked=${x2(o)} @change=${A}>${M}
      </label>`};return v`<fieldset ?hidden=${!e.length}>
      <legend>${this.say($.others)}</legend>
      ${e.length>1?r(this.say($.all,{count:e.length}),e):S}
      ${e.map(M=>r(p5(C,M),[M]))}
    </fieldset>`}async save(C){if(C.preventDefault(),this.busy)return;let{hass:H,reading:e,limit:r}=this,M=[e.entity_id,...this.others],i=r?{limit_id:r.limit_id}:{entity_id:M},o=yH(H,this.draft,e,M);this.busy=!0;try{await o2(H,`${i1}.set_limit`,{...i,...o}),this.finish()}catch(A){let m=this.withLabels(await $2(this.hass,A));this.refusal={field:T6(A),text:m},await this.updateComplete,this.renderRoot.querySelector('[aria-invalid="true"]')?.focus()}finally{this.busy=!1}}withLabels(C){return i5(this.hass.language)==="en"?C:C.replace(br,(H,e)=>this.say($[e]))}finish(){this.dispatchEvent(new Event("done"))}};W2.styles=i4,y([e1({attribute:!1})],W2.prototype,"readings",2),y([e1({attribute:!1})],W2.prototype,"limit",2),y([Q()],W2.prototype,"reading",2),y([Q()],W2.prototype,"draft",2),y([Q()],W2.prototype,"others",2),y([Q()],W2.prototype,"controllable",2),y([Q()],W2.prototype,"refusal",2),y([Q()],W2.prototype,"busy",2);L1("panel-instruments-limit-form",W2);var TH="panel-instruments-limits",kr=8,a0=class extends A3{constructor(){super();this.guardable=[];this.list=new o5(this,()=>({type:"limits/subscribe"}));this.loadedFor=[];new B5(this,1)}willUpdate(){super.willUpdate();let C=[this.list.value,this.hass.entities];!this.list.current||C.every((H,e)=>H===this.loadedFor[e])||(this.loadedFor=C,this.attempt(async()=>{let H={type:"limits/readings",device_id:this.deviceId},e=await F1(this.hass,H);this.readings=e.sort((r,M)=>Number(r.secondary)-Number(M.secondary)),this.guardable=this.readings.filter(r=>r.kind!=="alarm")}))}render(){let{hass:C,editing:H}=this;return v`<dialog aria-labelledby="title" @close=${()=>this.remove()}>
      <h2 id="title" tabindex="-1" autofocus>
        ${this.say($.title,{name:U1(C,this.deviceId)})}
      </h2>
      ${H?v`<panel-instruments-limit-form .hass=${C} .readings=${H.only??this.guardable}
              .limit=${H.limit} @done=${()=>this.edit(void 0)}></panel-instruments-limit-form>`:this.renderOverview()}
    </dialog>`}renderOverview(){let C=this.list.value?.limits.filter(r=>r.device_id===this.deviceId),{readings:H,guardable:e}=this;return v`<div class="body">
        ${C&&H?[this.renderLimits(C,e),this.renderOwnAlarms(C,H)]:v`<p role="status">${this.say(T1.loading)}</p>`}
      </div>
      <footer>
        ${this.renderProblem(this.list)}
        ${H?.length===0?d1("warning",this.say($.noReadings)):S}
        <div class="row">
          <button @click=${this.close}>${this.say($.close)}</button>
          <button class="primary" ?disabled=${!e.length}
            @click=${()=>this.edit({})}>${this.say($.add)}</button>
        </div>
      </footer>`}renderLimits(C,H){let e=C.filter(m=>!m.own_alarm),r=({entity_id:m})=>e.filter(l=>l.entity_id===m),M=H.filter(m=>m.kind==="number"),i=M.find(m=>r(m).length)??M[0],o=(i?r(i):[]).filter(m=>!m.problem).flatMap(({above:m,below:l})=>[m??[],l??[]].flat()),A=m=>H.find(l=>l.entity_id===m.entity_id);return v`${i?v`<panel-instruments-trend .hass=${this.hass} .entityId=${i.entity_id}
            .limits=${o}></panel-instruments-trend>`:S}
      ${e.length?v`<ul>${e.map(m=>this.renderRow(A(m),m))}</ul>`:d1("info",this.say($.none))}`}renderOwnAlarms(C,H){let e=H.filter(o=>o.kind==="alarm"),r=({entity_id:o})=>C.find(A=>A.own_alarm&&A.entity_id===o),M=C.filter(o=>o.own_alarm&&!e.some(A=>A.entity_id===o.entity_id)),i=e.length+M.length;return v`<details ?open=${i<=kr} ?hidden=${!i}>
      <summary>${this.say($.ownAlarms)}</summary>
      <ul>
        ${e.map(o=>this.renderRow(o,r(o)))}
        ${M.map(o=>this.renderRow(void 0,o))}
      </ul>
    </details>`}renderRow(C,H){let e=H?.limit_id??C?.entity_id,r=H?.name??C?.name,M=[C?.name!==r&&C?.name,...H?wH(this.hass,H):[]];return v`<li>
      <div class="grow">
        <b id=${e}>${r}</b>
        <p class="muted">${M.filter(Boolean).join(" · ")}</p>
        ${H?.problem?v`<p class="error">${this.say($[H.problem])}</p>`:S}
      </div>
      <button class="plain" aria-describedby=${e} ?hidden=${!C}
        @click=${()=>C&&this.edit({only:[C],limit:H})}>${this.say($.change)}</button>
      <button class="plain" aria-describedby=${e} ?hidden=${!H}
        @click=${()=>H&&this.delete(H)}>${this.say(H?.own_alarm?$.reset:$.delete)}</button>
    </li>`}edit(C){this.editing=C,this.focusTitle()}async delete({limit_id:C,name:H,own_alarm:e}){let[r,M,i]=e?[$.resetOne,$.resetEffect,$.reset]:[$.deleteOne,$.deleteEffect,$.delete],o=v`<p><b>${H}</b></p><p>${this.say(M)}</p>`,A={title:this.say(r),body:o,action:this.say(i),danger:!0};await O1(this,A)&&(await this.attempt(()=>o2(this.hass,`${i1}.delete_limit`,{limit_id:C})),this.focusTitle())}};a0.styles=i4,y([Q()],a0.prototype,"readings",2),y([Q()],a0.prototype,"editing",2);L1(TH,a0);function o4(V,L){M4(TH,V,L)}var K9="panel-instruments-board",Tr="/config/integrations/integration/panel_instruments",Pr=3,Br=8,PH=Object.keys(k0),Rr=30,Fr=K`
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
`;function $r(V){let L=[...V],C=L.splice(-Pr);return v`<span>${L.join("")}</span><span>${C.join("")}</span>`}var U0=class extends n1{constructor(){super(...arguments);this.instruments=[];this.alarms=_3(this);this.ticker=new B5(this,Rr);this.leaks=new Map}setConfig(C){this.instruments=C.instruments??[],this.leaksTick=void 0}getGridOptions(){return{columns:"full"}}render(){if(!this.instruments.length)return this.renderEmpty();let C=this.instruments.length>Br;return v`<ul class=${C?"crowded":""} aria-label=${this.say(Z1.worstFirst)}>
      ${V3(this.sortedCells(),H=>H.vitals.device_id,H=>this.renderCell(H))}
    </ul>`}renderEmpty(){let C=v`<a href=${Tr} @click=${B3}
      ?hidden=${!this.hass.user?.is_admin}>${this.say(Z1.addInstrument)}</a>`;return d1("info",v`${this.say(Z1.noInstruments)} ${C}`)}sortedCells(){let{hass:C}=this;this.leaksTick!==this.ticker.ticks&&(this.leaksTick=this.ticker.ticks,this.leaks=new Map(this.instruments.map(e=>[e.device_id,this.leakOf(e)])));let H=e=>this.leaks.get(e.vitals.device_id)??0;return this.instruments.map(e=>{let r=U1(C,e.device_id);return{vitals:e,name:r,condition:f7(C,e,this.alarms)}}).sort((e,r)=>PH.indexOf(e.condition)-PH.indexOf(r.condition)||H(r)-H(e))}leakOf({reading:C}){return h7(this.hass,C)&&Number(b0(this.hass,C))||0}renderCell({vitals:C,name:H,condition:e}){let{hass:r}=this,{icon:M,tone:i,text:o}=k0[e],A=c8(r,C,this.alarms),m=P3(r,A),l=m&&A&&A!==C.reading?T3(r,A):"",p=[H,m,this.say(o),l&&`(${l})`].filter(Boolean).join(" ");return v`<li>
      <button class=${i} title=${p} aria-label=${p} @click=${()=>e==="unguarded"&&C.may_control?o4(r,C.device_id):this.showHistory(A??C.connected)}>
        <span class="name">${$r(H)}</span>
        <span class="line">
          ${x1(M)}
          <span class="value" ?hidden=${!m}>${m}</span>
          <span class="condition">${this.say(o)}</span>
        </span>
      </button>
    </li>`}showHistory(C){let H={entityId:C};this.dispatchEvent(new CustomEvent("hass-more-info",{detail:H,bubbles:!0,composed:!0}))}};U0.styles=[m1,Fr],y([Q()],U0.prototype,"instruments",2);L1(K9,U0);var z1={button:{en:"Check",ja:"点検"},buttonLabel:{en:"Check this instrument",ja:"この機器を点検"},title:{en:"Check of {name}",ja:"{name}の点検"},onlyReads:{en:"It only reads, and alarms go on working. It takes up to a minute.",ja:"読み出しのみを行い、その間も警報の監視は続きます。最長で1分ほどかかります。"},waiting:{en:"Waiting for another check on this line…",ja:"同じ回線の別の点検が終わるのを待っています…"},timing:{en:"Step 1 of 2: timing the replies ({done} of {all})…",ja:"手順1/2: 応答時間を測定しています（{done}/{all}）…"},comparing:{en:"Step 2 of 2: comparing with the manual ({count} findings so far)…",ja:"手順2/2: 取扱説明書の仕様と照合しています（現在{count}件）…"},allAgree:{en:"All that was tested agrees. Writing and the alarms themselves are not tested.",ja:"確認した項目はすべて一致しました。書き込みと警報の動作は確認していません。"},oneDiffers:{en:"One thing differs.",ja:"相違が1件あります。"},someDiffer:{en:"{count} things differ.",ja:"相違が{count}件あります。"},differs:{en:"What differs",ja:"相違点"},untrue:{en:"Not true: “{text}”",ja:"「{text}」に当てはまりません"},comparison:{en:"Expected {expected}, got {got}.",ja:"想定: {expected}、実際: {got}"},got:{en:"Got {got}.",ja:"実際: {got}"},scales:{en:"Compare with the unit's display",ja:"機器の表示と見比べる値"},scalesHelp:{en:"Their scale is assumed. If a number or a decimal point differs, don't rely on that value, and report it with the diagnostics.",ja:"これらの値のスケールは想定に基づいています。数値や小数点の位置が違う場合はその値を信用せず、診断情報を添えて報告してください。"},notTested:{en:"Not tested ({count})",ja:"未確認（{count}件）"},agrees:{en:"Agrees ({count})",ja:"一致（{count}件）"},diagnostics:{en:"Download diagnostics",ja:"診断情報をダウンロード"},again:{en:"Check again",ja:"再点検"},close:{en:"Close",ja:"閉じる"}};var BH="panel-instruments-check",Er={agrees:$3,differs:F3,not_tested:u7},z0=class extends A3{constructor(){super(...arguments);this.live=new o5(this,()=>this.result?void 0:{type:"check/subscribe",device_id:this.deviceId,language:i5(this.hass.language)})}willUpdate(){super.willUpdate(),this.live.value?.stage==="done"&&(this.result=this.live.value)}render(){let{hass:C,result:H}=this,e=(H??this.live.value)?.findings??[],r=e.filter(o=>o.check!=="scale"),M=o=>r.filter(A=>A.result===o),i=M("differs");return v`<dialog aria-labelledby="title" @close=${()=>this.remove()}>
      <h2 id="title" tabindex="-1" autofocus>
        ${this.say(z1.title,{name:U1(C,this.deviceId)})}
      </h2>
      <div class="body" tabindex="0" role="group" aria-labelledby="title">
        ${H?this.renderVerdict(i.length):this.renderProgress()}
        <section ?hidden=${!i.length}>
          <h3>${this.say(z1.differs)}</h3>
          ${this.renderList(i)}
        </section>
        ${this.renderScales(e.filter(({check:o,got:A})=>o==="scale"&&A))}
        ${this.renderFolded(z1.notTested,M("not_tested"))}
        ${this.renderFolded(z1.agrees,M("agrees"))}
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
    </dialog>`}renderProgress(){if(this.live.error)return S;let{stage:C="timing",knocks:H=[0,10],findings:e=[]}=this.live.value??{},r={done:H[0],all:H[1],count:e.length};return v`<section>
      <p id="stage" role="status">${C==="done"?"":this.say(z1[C],r)}</p>
      <progress aria-labelledby="stage"></progress>
      <p class="muted">${this.say(z1.onlyReads)}</p>
    </section>`}renderVerdict(C){return C?d1("warning",this.say(C>1?z1.someDiffer:z1.oneDiffers,{count:C})):d1("info",this.say(z1.allAgree))}renderScales(C){return v`<section ?hidden=${!C.length}>
      <h3 id="scales">${this.say(z1.scales)}</h3>
      <p class="muted">${this.say(z1.scalesHelp)}</p>
      <table aria-labelledby="scales">
        ${C.map(({about:H,got:e})=>v`<tr><th scope="row">${H}</th><td>${e}</td></tr>`)}
      </table>
    </section>`}renderFolded(C,H){return v`<details ?hidden=${!H.length}>
      <summary>${this.say(C,{count:H.length})}</summary>
      ${this.renderList(H)}
    </details>`}renderList(C){let H=({result:r,text:M})=>r==="differs"?this.say(z1.untrue,{text:M}):M,e=({expected:r,got:M,result:i})=>i==="differs"&&r?this.say(z1.comparison,{expected:r,got:M}):M&&M!==r?this.say(z1.got,{got:M}):"";return v`<ul>${C.map(r=>v`<li class=${r.result}>
        ${x1(Er[r.result])}
        <div class="grow">
          <p class="text">${H(r)}</p>
          <p class="muted">${e(r)}</p>
          <p>${r.advice}</p>
        </div>
      </li>`)}</ul>`}again(){this.result=void 0,this.focusTitle()}downloadDiagnostics(){let C=`/api/diagnostics/config_entry/${this.result?.line_id}`;this.attempt(()=>k5(this.hass,C))}};z0.styles=[r4,K`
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
    `],y([Q()],z0.prototype,"result",2);L1(BH,z0);function RH(V,L){M4(BH,V,L)}var q9="panel-instruments-group",Dr=K`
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
`,A0=class extends n1{constructor(){super(...arguments);this.cards=[];this.alarms=_3(this)}setConfig(C){this.config=C,this.cards=[],this.createCards(C)}getGridOptions(){return{columns:12}}async createCards(C){let H=await window.loadCardHelpers(),e=r=>{let M=H.createCardElement(r);return M.addEventListener("ll-rebuild",i=>{i.stopPropagation(),this.cards=this.cards.map(o=>o===M?e(r):o)}),M};C===this.config&&(this.cards=C.cards.map(({card:r})=>e(r)))}willUpdate(C){super.willUpdate(C);for(let H of this.cards)H.hass=this.hass}render(){let{instrument:C,title:H,cards:e}=this.config,r=!this.hass.connected;return v`<header>
        <h3 id="name">${H??U1(this.hass,C.device_id)}</h3>
        ${this.renderFlag()}
        <div class="links">
          ${this.renderCheckButton()} ${this.renderLimitsButton()} ${this.renderLink()}
        </div>
      </header>
      <div class="cards ${r?"stale":""}" ?inert=${r} role="group" aria-labelledby="name">
        ${this.cards.map((M,i)=>v`<div class=${e[i]?.size??""}>${M}</div>`)}
      </div>`}renderFlag(){let C=f7(this.hass,this.config.instrument,this.alarms);if(C==="sound")return S;let{icon:H,tone:e,text:r}=k0[C],M=this.say(this.hass.connected?r:Z1.outOfDate);return v`<span class="flag ${e}">${x1(H)}${M}</span>`}renderCheckButton(){let C=this.say(z1.buttonLabel);return v`<button class="plain" aria-label=${C} title=${C} aria-describedby="name"
      aria-haspopup="dialog" @click=${()=>RH(this.hass,this.config.instrument.device_id)}
      >${this.say(z1.button)}</button>`}renderLimitsButton(){let{device_id:C,may_control:H}=this.config.instrument;return H?v`<button class="plain" aria-describedby="name" aria-haspopup="dialog"
      @click=${()=>o4(this.hass,C)}>${this.say(Z1.limits)}</button>`:S}renderLink(){let{view:C,instrument:H}=this.config;if(!C&&!this.hass.user?.is_admin)return S;let e=location.pathname.split("/")[1],r=C?`/${e}/${C}`:`/config/devices/device/${H.device_id}`;return v`<a href=${r} aria-describedby="name" @click=${B3}>
      ${this.say(C?Z1.program:Z1.details)}${x1(L8)}
    </a>`}};A0.styles=[m1,Dr],y([Q()],A0.prototype,"config",2),y([Q()],A0.prototype,"cards",2);L1(q9,A0);var a4=3;function Q0(V,L=a4){return{type:"grid",column_span:L,cards:V}}function Y9(V,L,C){return{...{type:"sections",max_columns:a4,dense_section_placement:!0},path:V,title:L,sections:C}}function FH({device_id:V,connected:L,any_alarm:C,reading:H,may_control:e}){return{device_id:V,connected:L,any_alarm:C,reading:H,may_control:e}}function $H(V){return`controller-${V.device_id}`}function G0(V,L,C,H){let e=V.entities[C]?.device_id!==L.device_id,r={type:"tile",entity:C,name:{type:"entity"},...e&&{state_content:["state","device_name"]},...H&&{features:[H],features_position:"inline"}};return{size:H||e?"full":"half",card:r}}function _r(V,L,C){if(!C.startsWith("number."))return G0(V,L,C);if(L.may_control)return G0(V,L,C,{type:"numeric-input",style:"buttons"});let H={tap_action:{action:"none"},icon_tap_action:{action:"none"}},{size:e,card:r}=G0(V,L,C);return{size:e,card:{...r,...H}}}function Nr(V){let L=!0;return V.map((C,H)=>{let e=C.size==="half"&&L&&V[H+1]?.size!=="half";return L=C.size!=="half"||e||!L,e?{...C,size:"full"}:C})}function EH(V,L,C){let H=Nr(L);return{type:`custom:${q9}`,instrument:FH(V),cards:H,...C}}function Ir(V,L,C){let{reading:H,readings:e,setpoints:r,program:M}=L,i=C.get(H??"")?.card,A=[...(M?.state?[...e,M.state]:e).map(m=>G0(V,L,m,C.get(m)?.feature)),...i?[{size:"tall",card:i}]:[],...(M?[]:r).map(m=>_r(V,L,m))];return EH(L,A,M?{view:$H(L)}:{})}function jr(V,L,C){let H=({device_id:M})=>V.areas[V.devices[M]?.area_id??""],e=[...Object.values(V.areas),void 0].map(M=>({area:M,members:L.filter(i=>H(i)===M)})).filter(({members:M})=>M.length),r=e.length===1;return e.map(({area:M,members:i})=>{let o={type:"heading",heading:M?.name??g1(V.language,r?Z1.instruments:Z1.noArea),...M?.icon&&{icon:M.icon}},A=i.map(l=>Ir(V,l,C)),m=r?a4:Math.min(a4,Math.ceil(i.length/3));return Q0([o,...A],m)})}function DH(V,L,C){let H={type:`custom:${K9}`,instruments:L.map(FH)};return Y9("overview",g1(V.language,Z1.overview),[Q0([{type:`custom:${T0}`},H]),...jr(V,L,C)])}function _H(V,L){let{device_id:C,readings:H}=L,e=H.filter(M=>V.states[M]?.attributes.device_class!=="temperature").map(M=>G0(V,L,M)),r=[{type:`custom:${T0}`,device_id:C},{type:`custom:${L4}`,device_id:C},EH(L,e,{title:g1(V.language,Z1.readings)})];return Y9($H(L),U1(V,C),[Q0(r.map(M=>({...M,grid_options:{columns:"full"}})))])}function NH(V){return Y9("records",g1(V.language,Z1.records),[Q0([{type:`custom:${j9}`},{type:`custom:${N9}`}])])}function IH(V,L){return L?{...V,sections:[Q0([{type:"heading",heading_style:"subtitle",heading:L,icon:"mdi:information-outline"}]),...V.sections]}:V}var WH="panel-instruments",X9=[],A4=!1;function jH(V){let L=Object.values(V.entities).filter(H=>H.platform===i1),C=new Set(L.map(H=>H.device_id??""));return JSON.stringify([V.language,L.map(H=>[H.entity_id,H.hidden]),[...C].map(H=>[U1(V,H),V.devices[H]?.area_id]),Object.values(V.areas).map(H=>[H.area_id,H.name,H.icon])])}var n4=class extends HTMLElement{static getCreateSuggestions(){return{title:Z1.name.en,icon:"mdi:gauge"}}static shouldRegenerate(L,C,H){let e=["entities","devices","areas","language"];A4||=u0(H)&&!u0(C);let r=e.some(M=>C[M]!==H[M]);return A4||=r&&jH(C)!==jH(H),A4&&!Y6()}static async generate(L,C){A4=!1,X9=await F1(C,{type:"instruments"}).catch(()=>X9);let H=g7(C,X9),e=H.filter(M=>M.program);return{views:[DH(C,H,await Z8(C,H)),...e.map(M=>_H(C,M)),NH(C)].map(M=>IH(M,L.note))}}};n4.noEditor=!0;L1(`ll-strategy-dashboard-${WH}`,n4);F4("customStrategies",WH,{name:Z1.name,description:Z1.description,strategyType:"dashboard"});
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
