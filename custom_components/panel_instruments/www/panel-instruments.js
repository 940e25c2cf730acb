var QH=Object.defineProperty;var KH=Object.getOwnPropertyDescriptor;var T=(V,L,C,H)=>{for(var e=H>1?void 0:H?KH(L,C):L,r=V.length-1,M;r>=0;r--)(M=V[r])&&(e=(H?M(L,C,e):M(e))||e);return H&&e&&QH(L,C,e),e};var o1="panel_instruments";function Q1(V,L){let C=V.devices[L];return C?.name_by_user??C?.name??""}function i5(V,L){return V.states[L]?.attributes.friendly_name??L}function O3(V,L){let C=V.states[L];return C&&V.formatEntityName(C,{type:"entity"})||i5(V,L)}function i0(V,L){return V.states[L]?.attributes.unit_of_measurement??null}function y3(V,L){let C=V.states[L??""];return C&&V.connected&&!["unknown","unavailable"].includes(C.state)?V.formatEntityState(C):""}function qH(V){history.pushState(null,"",V),window.dispatchEvent(new CustomEvent("location-changed",{detail:{replace:!1}}))}function w3(V){V.ctrlKey||V.metaKey||V.shiftKey||(V.preventDefault(),qH(V.currentTarget.href))}function o0(V){return V.connected&&V.config.components.includes(o1)}function a0(V){return V.startsWith("ja")?"ja":"en"}function D1(V,L,C={}){return L[a0(V)].replace(/\{(\w+)\}/g,(e,r)=>String(C[r]??e))}function h5(V){return D1(document.documentElement.lang,V)}var w1={cancel:{en:"Cancel",ja:"キャンセル"},loading:{en:"Loading…",ja:"読み込み中…"},disconnected:{en:"No connection to Home Assistant. What is shown may be out of date.",ja:"Home Assistant に接続できません。表示は最新でない可能性があります。"},notRunning:{en:"Panel Instruments is not running.",ja:"Panel Instruments が動作していません。"},unauthorized:{en:"You don't have permission to do that.",ja:"この操作を行う権限がありません。"},seconds:{en:"{s} s",ja:"{s}秒"},minutes:{en:"{m} min",ja:"{m}分"},hours:{en:"{h} h {m} min",ja:"{h}時間{m}分"},wholeHours:{en:"{h} h",ja:"{h}時間"},days:{en:"{d} d {h} h",ja:"{d}日{h}時間"}};var YH=3e3,M6=3;function t6(V){return{...V,type:`${o1}/${V.type}`}}function I1(V,L){return V.connection.sendMessagePromise(t6(L))}async function x2(V,L,C,H=!1){let[e,r]=L.split(".");return(await V.connection.sendMessagePromise({type:"call_service",domain:e,service:r,service_data:C,return_response:H})).response}function i6(V){return V?.error??V??{}}function o6(V){return i6(V).translation_placeholders?.field}async function o5(V,L){let C=i6(L);if(!V.connected||L===M6||C.code===M6)return D1(V.language,w1.disconnected);let{translation_domain:H,translation_key:e}=C;if(H&&e){let r=await V.loadBackendTranslation("exceptions",H).catch(()=>{}),M=`component.${H}.exceptions.${e}.message`,i=r?.(M,C.translation_placeholders);if(i)return i}return C.code==="unknown_command"?D1(V.language,w1.notRunning):C.code==="unauthorized"||C.message==="Unauthorized"?D1(V.language,w1.unauthorized):C.message??String(L)}async function a6(V,L){let C=await V.connection.sendMessagePromise({type:"auth/sign_path",path:`/api/${o1}/${L}`,expires:60});return V.hassUrl(C.path)}async function A6(V,L){let C=window.open();try{let H=await a6(V,L);C?C.location.href=H:location.href=H}catch(H){throw C?.close(),H}}async function k3(V,L,C=""){let H=document.createElement("a");H.href=await a6(V,L),H.download=C,H.click()}var f5=class{constructor(L,C,H=e=>e){this.host=L;this.command=C;this.merge=H;this.current=!1;this.attached=!1;L.addController(this)}hostConnected(){this.attached=!0,this.host.requestUpdate()}hostDisconnected(){this.attached=!1,this.close()}hostUpdate(){let{hass:L}=this.host,C=this.command(),H=JSON.stringify(C);H!==this.wanted&&(this.close(),this.wanted=H,this.value=this.error=void 0),this.attached&&L?.connected&&C&&!this.stop&&this.open(L,C)}open(L,C){let H=L.connection,e=!0,r,M,i=()=>{this.close(),this.host.requestUpdate()},a=()=>{r=void 0,this.current=!1,this.host.requestUpdate()},n=m=>{e&&(this.value=this.merge(m,this.current?this.value:void 0),this.current=!0,this.error=void 0,this.host.requestUpdate())};H.addEventListener("disconnected",a),H.addEventListener("ready",i),this.stop=()=>{e=!1,clearTimeout(M),queueMicrotask(()=>{H.removeEventListener("disconnected",a),H.removeEventListener("ready",i)}),r?.().catch(()=>{})},H.subscribeMessage(n,t6(C),{resubscribe:!1}).then(m=>{e?r=m:m().catch(()=>{})},async m=>{let l=await o5(L,m);e&&(this.error=l,M=window.setTimeout(i,YH),this.host.requestUpdate())})}close(){this.stop?.(),this.stop=void 0,this.current=!1}};var XH=document.querySelector("home-assistant")?customElements.whenDefined("home-assistant"):Promise.resolve();function a1(V,L){XH.then(()=>{customElements.get(V)||customElements.define(V,L)})}function s4(V,L,{name:C,description:H,...e}){let r=window[V]??[];if(window[V]=r,r.some(i=>i.type===L))return;let M={...e,type:L,get name(){return h5(C)},get description(){return h5(H)}};r.push(M)}function z0(V,L,C){a1(V,L),s4("customCards",V,{...C,preview:!0})}var Q0="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z";var n6="M13,13H11V7H13M13,17H11V15H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var d6="M13 13H11V7H13M11 15H13V17H11M15.73 3H8.27L3 8.27V15.73L8.27 21H15.73L21 15.73V8.27L15.73 3Z";var l6="M17.75 21.16L15 18.16L16.16 17L17.75 18.59L21.34 15L22.5 16.41L17.75 21.16M3 20V19L5 17V11C5 7.9 7.03 5.18 10 4.29V4C10 2.9 10.9 2 12 2C13.11 2 14 2.9 14 4V4.29C16.97 5.18 19 7.9 19 11V12.08L18 12C14.69 12 12 14.69 12 18C12 18.7 12.12 19.37 12.34 20H3M12 23C10.9 23 10 22.11 10 21H12.8C13.04 21.41 13.33 21.79 13.65 22.13C13.29 22.66 12.69 23 12 23Z";var K0="M20.84,22.73L18.11,20H3V19L5,17V11C5,9.86 5.29,8.73 5.83,7.72L1.11,3L2.39,1.73L22.11,21.46L20.84,22.73M19,15.8V11C19,7.9 16.97,5.17 14,4.29C14,4.19 14,4.1 14,4A2,2 0 0,0 12,2A2,2 0 0,0 10,4C10,4.1 10,4.19 10,4.29C9.39,4.47 8.8,4.74 8.26,5.09L19,15.8M12,23A2,2 0 0,0 14,21H10A2,2 0 0,0 12,23Z";var p6="M10,21H14A2,2 0 0,1 12,23A2,2 0 0,1 10,21M21,19V20H3V19L5,17V11C5,7.9 7.03,5.17 10,4.29C10,4.19 10,4.1 10,4A2,2 0 0,1 12,2A2,2 0 0,1 14,4C14,4.1 14,4.19 14,4.29C16.97,5.17 19,7.9 19,11V17L21,19M15,9H9V11H12.24L9,13.7V16H15V14H11.76L15,11.3V9Z";var m6="M9 3V18H12V3H9M12 5L16 18L19 17L15 4L12 5M5 5V18H8V5H5M3 19V21H21V19H3Z";var q0="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M10 17L5 12L6.41 10.59L10 14.17L17.59 6.58L19 8L10 17Z";var s6="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z";var v6="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z";var x6="M19,20H5V4H7V7H17V4H19M12,2A1,1 0 0,1 13,3A1,1 0 0,1 12,4A1,1 0 0,1 11,3A1,1 0 0,1 12,2M19,2H14.82C14.4,0.84 13.3,0 12,0C10.7,0 9.6,0.84 9.18,2H5A2,2 0 0,0 3,4V20A2,2 0 0,0 5,22H19A2,2 0 0,0 21,20V4A2,2 0 0,0 19,2Z";var u6="M19,4H15.5L14.5,3H9.5L8.5,4H5V6H19M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19Z";var b3="M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z";var v4="M11.83,9L15,12.16C15,12.11 15,12.05 15,12A3,3 0 0,0 12,9C11.94,9 11.89,9 11.83,9M7.53,9.8L9.08,11.35C9.03,11.56 9,11.77 9,12A3,3 0 0,0 12,15C12.22,15 12.44,14.97 12.65,14.92L14.2,16.47C13.53,16.8 12.79,17 12,17A5,5 0 0,1 7,12C7,11.21 7.2,10.47 7.53,9.8M2,4.27L4.28,6.55L4.73,7C3.08,8.3 1.78,10 1,12C2.73,16.39 7,19.5 12,19.5C13.55,19.5 15.03,19.2 16.38,18.66L16.81,19.08L19.73,22L21,20.73L3.27,3M12,7A5,5 0 0,1 17,12C17,12.64 16.87,13.26 16.64,13.82L19.57,16.75C21.07,15.5 22.27,13.86 23,12C21.27,7.61 17,4.5 12,4.5C10.6,4.5 9.26,4.75 8,5.2L10.17,7.35C10.74,7.13 11.35,7 12,7Z";var c6="M6,2A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2H6M6,4H13V9H18V20H6V4M8,12V14H16V12H8M8,16V18H13V16H8Z";var Z6="M14,2H6A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2M13.5,16V19H10.5V16H8L12,12L16,16H13.5M13,9V3.5L18.5,9H13Z";var S6="M15.07,11.25L14.17,12.17C13.45,12.89 13,13.5 13,15H11V14.5C11,13.39 11.45,12.39 12.17,11.67L13.41,10.41C13.78,10.05 14,9.55 14,9C14,7.89 13.1,7 12,7A2,2 0 0,0 10,9H8A4,4 0 0,1 12,5A4,4 0 0,1 16,9C16,9.88 15.64,10.67 15.07,11.25M13,19H11V17H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12C22,6.47 17.5,2 12,2Z";var h6="M13.5,8H12V13L16.28,15.54L17,14.33L13.5,12.25V8M13,3A9,9 0 0,0 4,12H1L4.96,16.03L9,12H6A7,7 0 0,1 13,5A7,7 0 0,1 20,12A7,7 0 0,1 13,19C11.07,19 9.32,18.21 8.06,16.94L6.64,18.36C8.27,20 10.5,21 13,21A9,9 0 0,0 22,12A9,9 0 0,0 13,3";var f6="M13,9H11V7H13M13,17H11V11H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var A0="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z";var g6="M17,17H7V7H17M21,11V9H19V7C19,5.89 18.1,5 17,5H15V3H13V5H11V3H9V5H7C5.89,5 5,5.89 5,7V9H3V11H5V13H3V15H5V17A2,2 0 0,0 7,19H9V21H11V19H13V21H15V19H17A2,2 0 0,0 19,17V15H21V13H19V11M13,13H11V11H13M15,9H9V15H15V9Z";var O6="M14,19H18V5H14M6,19H10V5H6V19Z";var x4="M8,5.14V19.14L19,12.14L8,5.14Z";var u4="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z";var y6="M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z";var w6="M16,18H18V6H16M6,18L14.5,12L6,6V18Z";var k6="M18,18H6V6H18V18Z";var W5={unacknowledged:d6,acknowledged:l6,returned:h6,shelved:p6},n0=new Set,b6={addController(){},requestUpdate(){for(let V of n0)V.requestUpdate()}},Y0=new f5(b6,()=>({type:"alarms/subscribe"}),V=>({...V,skew:V.now-Date.now()/1e3}));function T3(V){return V.addController({hostConnected(){n0.add(V),n0.size===1?Y0.hostConnected():V.requestUpdate()},hostUpdate(){b6.hass=V.hass,Y0.hostUpdate()},hostDisconnected(){n0.delete(V),n0.size||Y0.hostDisconnected()}}),Y0}function X0(V,L){let{parent_device_id:C,via_device_id:H}=V.devices[L]??{};return C?[L,...X0(V,C)]:H?[L,H]:[L]}function T6(V,L,C){return X0(V,C).includes(L)||X0(V,L).includes(C)}var c4=new WeakMap;function J0(V,L,C){let H=c4.get(L)??new Map;if(!c4.has(L)){for(let e of L)H.set(e.device_id,[...H.get(e.device_id)??[],e]);c4.set(L,H)}return X0(V,C).flatMap(e=>H.get(e)??[])}var c1={name:{en:"Panel Instruments",ja:"Panel Instruments"},description:{en:"Alarms, readings, firings and records of all your instruments.",ja:"すべての機器の警報、測定値、焼成、記録を表示します。"},overview:{en:"Overview",ja:"概要"},records:{en:"Records",ja:"記録"},instruments:{en:"Instruments",ja:"機器"},noArea:{en:"Other instruments",ja:"その他の機器"},readings:{en:"Readings and setpoints",ja:"測定値と設定値"},worstFirst:{en:"All instruments, worst first",ja:"すべての機器（状態の悪い順）"},noInstruments:{en:"There is no instrument to show.",ja:"表示できる機器がありません。"},addInstrument:{en:"Add an instrument",ja:"機器を追加"},program:{en:"Program",ja:"プログラム"},limits:{en:"Limits",ja:"しきい値"},details:{en:"Details",ja:"詳細"},alarm:{en:"Alarm",ja:"警報"},silent:{en:"Not answering",ja:"応答なし"},caution:{en:"Caution",ja:"注意"},acknowledged:{en:"Acknowledged",ja:"確認済み"},unknown:{en:"Unknown",ja:"不明"},shelved:{en:"Shelved",ja:"保留中"},returned:{en:"Cleared",ja:"復帰"},unguarded:{en:"No limit set",ja:"しきい値未設定"},sound:{en:"OK",ja:"正常"},outOfDate:{en:"Out of date",ja:"更新停止"}};var l0={alarm:{icon:W5.unacknowledged,tone:"bad",text:c1.alarm},silent:{icon:A0,tone:"bad",text:c1.silent},caution:{icon:Q0,tone:"doubtful",text:c1.caution},acknowledged:{icon:W5.acknowledged,tone:"doubtful",text:c1.acknowledged},unknown:{icon:S6,tone:"doubtful",text:c1.unknown},shelved:{icon:W5.shelved,tone:"doubtful",text:c1.shelved},returned:{icon:W5.returned,tone:"doubtful",text:c1.returned},unguarded:{icon:K0,tone:"neutral",text:c1.unguarded},sound:{icon:q0,tone:"good",text:c1.sound}};function d0(V,L){return V.states[L??""]?.state}function JH(V,L){return!["unknown","unavailable",void 0].includes(d0(V,L))}function C7(V,L){return V.states[L??""]?.attributes.device_class==="current"}function P6(V,L,C){return C.current&&C.value?J0(V,C.value.alarms,L.device_id):void 0}function B6(V,L,C){let H=P6(V,L,C)?.filter(e=>e.active&&e.entity_id)??[];return(H.find(e=>e.priority!=="low")??H[0])?.entity_id??L.reading}function H7(V,L,C){if(!V.connected)return"unknown";if(d0(V,L.connected)==="off")return"silent";let e=P6(V,L,C),r=new Set(e?.map(a=>a.state)),M=e?.filter(a=>a.state==="unacknowledged")??[];if(M.length)return M.every(a=>a.priority==="low")?"caution":"alarm";if(r.has("acknowledged"))return"acknowledged";if(d0(V,L.any_alarm)==="on"&&!r.has("shelved"))return"alarm";let i=[L.connected,L.any_alarm,L.reading].filter(Boolean);return!e||!i.length||!i.every(a=>JH(V,a))?"unknown":r.has("shelved")?"shelved":r.has("returned")?"returned":C.value?.unguarded?.includes(L.device_id)?"unguarded":"sound"}function V7(V,L){let{compare:C}=new Intl.Collator(V.locale.language,{numeric:!0}),H=e=>Q1(V,e.device_id);return[...L].sort((e,r)=>C(H(e),H(r)))}var CV=12,HV=64,VV={type:"trend-graph",hours_to_show:2},LV=864e5;async function R6(V,L){let C=L.flatMap(e=>e.reading??[]);if(!C.length||C.length>HV)return new Map;if(C.length>CV)return new Map(C.map(e=>[e,{feature:VV}]));let H=await eV(V,C);return new Map(C.map(e=>[e,{card:rV(V,e,H.includes(e))}]))}async function eV(V,L){return V.config.components.includes("recorder")?V.connection.sendMessagePromise({type:"recorder/statistics_during_period",statistic_ids:L,start_time:new Date(Date.now()-LV).toISOString(),period:"hour",types:["mean"]}).then(Object.keys,()=>[]):[]}function rV(V,L,C){return{...C?{type:"statistics-graph",period:"5minute",days_to_show:1,stat_types:["min","mean","max"],hide_legend:!0}:{type:"history-graph",hours_to_show:1,show_names:!1},entities:[{entity:L,name:{type:"entity"}}],...C7(V,L)&&{min_y_axis:0},grid_options:{rows:3}}}var L7=globalThis,e7=L7.ShadowRoot&&(L7.ShadyCSS===void 0||L7.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,Z4=Symbol(),F6=new WeakMap,p0=class{constructor(L,C,H){if(this._$cssResult$=!0,H!==Z4)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=L,this.t=C}get styleSheet(){let L=this.o,C=this.t;if(e7&&L===void 0){let H=C!==void 0&&C.length===1;H&&(L=F6.get(C)),L===void 0&&((this.o=L=new CSSStyleSheet).replaceSync(this.cssText),H&&F6.set(C,L))}return L}toString(){return this.cssText}},r7=V=>new p0(typeof V=="string"?V:V+"",void 0,Z4),e1=(V,...L)=>{let C=V.length===1?V[0]:L.reduce((H,e,r)=>H+(M=>{if(M._$cssResult$===!0)return M.cssText;if(typeof M=="number")return M;throw Error("Value passed to 'css' function must be a 'css' function result: "+M+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(e)+V[r+1],V[0]);return new p0(C,V,Z4)},E6=(V,L)=>{if(e7)V.adoptedStyleSheets=L.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of L){let H=document.createElement("style"),e=L7.litNonce;e!==void 0&&H.setAttribute("nonce",e),H.textContent=C.cssText,V.appendChild(H)}},S4=e7?V=>V:V=>V instanceof CSSStyleSheet?(L=>{let C="";for(let H of L.cssRules)C+=H.cssText;return r7(C)})(V):V;var{is:MV,defineProperty:tV,getOwnPropertyDescriptor:iV,getOwnPropertyNames:oV,getOwnPropertySymbols:aV,getPrototypeOf:AV}=Object,M7=globalThis,D6=M7.trustedTypes,nV=D6?D6.emptyScript:"",dV=M7.reactiveElementPolyfillSupport,m0=(V,L)=>V,s0={toAttribute(V,L){switch(L){case Boolean:V=V?nV:null;break;case Object:case Array:V=V==null?V:JSON.stringify(V)}return V},fromAttribute(V,L){let C=V;switch(L){case Boolean:C=V!==null;break;case Number:C=V===null?null:Number(V);break;case Object:case Array:try{C=JSON.parse(V)}catch{C=null}}return C}},t7=(V,L)=>!MV(V,L),$6={attribute:!0,type:String,converter:s0,reflect:!1,useDefault:!1,hasChanged:t7};Symbol.metadata??=Symbol("metadata"),M7.litPropertyMetadata??=new WeakMap;var a5=class extends HTMLElement{static addInitializer(L){this._$Ei(),(this.l??=[]).push(L)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(L,C=$6){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(L)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(L,C),!C.noAccessor){let H=Symbol(),e=this.getPropertyDescriptor(L,H,C);e!==void 0&&tV(this.prototype,L,e)}}static getPropertyDescriptor(L,C,H){let{get:e,set:r}=iV(this.prototype,L)??{get(){return this[C]},set(M){this[C]=M}};return{get:e,set(M){let i=e?.call(this);r?.call(this,M),this.requestUpdate(L,i,H)},configurable:!0,enumerable:!0}}static getPropertyOptions(L){return this.elementProperties.get(L)??$6}static _$Ei(){if(this.hasOwnProperty(m0("elementProperties")))return;let L=AV(this);L.finalize(),L.l!==void 0&&(this.l=[...L.l]),this.elementProperties=new Map(L.elementProperties)}static finalize(){if(this.hasOwnProperty(m0("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(m0("properties"))){let C=this.properties,H=[...oV(C),...aV(C)];for(let e of H)this.createProperty(e,C[e])}let L=this[Symbol.metadata];if(L!==null){let C=litPropertyMetadata.get(L);if(C!==void 0)for(let[H,e]of C)this.elementProperties.set(H,e)}this._$Eh=new Map;for(let[C,H]of this.elementProperties){let e=this._$Eu(C,H);e!==void 0&&this._$Eh.set(e,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(L){let C=[];if(Array.isArray(L)){let H=new Set(L.flat(1/0).reverse());for(let e of H)C.unshift(S4(e))}else L!==void 0&&C.push(S4(L));return C}static _$Eu(L,C){let H=C.attribute;return H===!1?void 0:typeof H=="string"?H:typeof L=="string"?L.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(L=>this.enableUpdating=L),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(L=>L(this))}addController(L){(this._$EO??=new Set).add(L),this.renderRoot!==void 0&&this.isConnected&&L.hostConnected?.()}removeController(L){this._$EO?.delete(L)}_$E_(){let L=new Map,C=this.constructor.elementProperties;for(let H of C.keys())this.hasOwnProperty(H)&&(L.set(H,this[H]),delete this[H]);L.size>0&&(this._$Ep=L)}createRenderRoot(){let L=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return E6(L,this.constructor.elementStyles),L}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(L=>L.hostConnected?.())}enableUpdating(L){}disconnectedCallback(){this._$EO?.forEach(L=>L.hostDisconnected?.())}attributeChangedCallback(L,C,H){this._$AK(L,H)}_$ET(L,C){let H=this.constructor.elementProperties.get(L),e=this.constructor._$Eu(L,H);if(e!==void 0&&H.reflect===!0){let r=(H.converter?.toAttribute!==void 0?H.converter:s0).toAttribute(C,H.type);this._$Em=L,r==null?this.removeAttribute(e):this.setAttribute(e,r),this._$Em=null}}_$AK(L,C){let H=this.constructor,e=H._$Eh.get(L);if(e!==void 0&&this._$Em!==e){let r=H.getPropertyOptions(e),M=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:s0;this._$Em=e;let i=M.fromAttribute(C,r.type);this[e]=i??this._$Ej?.get(e)??i,this._$Em=null}}requestUpdate(L,C,H,e=!1,r){if(L!==void 0){let M=this.constructor;if(e===!1&&(r=this[L]),H??=M.getPropertyOptions(L),!((H.hasChanged??t7)(r,C)||H.useDefault&&H.reflect&&r===this._$Ej?.get(L)&&!this.hasAttribute(M._$Eu(L,H))))return;this.C(L,C,H)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(L,C,{useDefault:H,reflect:e,wrapped:r},M){H&&!(this._$Ej??=new Map).has(L)&&(this._$Ej.set(L,M??C??this[L]),r!==!0||M!==void 0)||(this._$AL.has(L)||(this.hasUpdated||H||(C=void 0),this._$AL.set(L,C)),e===!0&&this._$Em!==L&&(this._$Eq??=new Set).add(L))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let L=this.scheduleUpdate();return L!=null&&await L,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[e,r]of this._$Ep)this[e]=r;this._$Ep=void 0}let H=this.constructor.elementProperties;if(H.size>0)for(let[e,r]of H){let{wrapped:M}=r,i=this[e];M!==!0||this._$AL.has(e)||i===void 0||this.C(e,void 0,r,i)}}let L=!1,C=this._$AL;try{L=this.shouldUpdate(C),L?(this.willUpdate(C),this._$EO?.forEach(H=>H.hostUpdate?.()),this.update(C)):this._$EM()}catch(H){throw L=!1,this._$EM(),H}L&&this._$AE(C)}willUpdate(L){}_$AE(L){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(L)),this.updated(L)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(L){return!0}update(L){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(L){}firstUpdated(L){}};a5.elementStyles=[],a5.shadowRootOptions={mode:"open"},a5[m0("elementProperties")]=new Map,a5[m0("finalized")]=new Map,dV?.({ReactiveElement:a5}),(M7.reactiveElementVersions??=[]).push("2.1.2");var f4=globalThis,_6=V=>V,i7=f4.trustedTypes,N6=i7?i7.createPolicy("lit-html",{createHTML:V=>V}):void 0,g4="$lit$",A5=`lit$${Math.random().toFixed(9).slice(2)}$`,O4="?"+A5,lV=`<${O4}>`,G5=document,x0=()=>G5.createComment(""),u0=V=>V===null||typeof V!="object"&&typeof V!="function",y4=Array.isArray,z6=V=>y4(V)||typeof V?.[Symbol.iterator]=="function",h4=`[ 	
\f\r]`,v0=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,I6=/-->/g,W6=/>/g,j5=RegExp(`>|${h4}(?:([^\\s"'>=/]+)(${h4}*=${h4}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),j6=/'/g,U6=/"/g,Q6=/^(?:script|style|textarea|title)$/i,w4=V=>(L,...C)=>({_$litType$:V,strings:L,values:C}),v=w4(1),kr=w4(2),br=w4(3),t2=Symbol.for("lit-noChange"),S=Symbol.for("lit-nothing"),G6=new WeakMap,U5=G5.createTreeWalker(G5,129);function K6(V,L){if(!y4(V)||!V.hasOwnProperty("raw"))throw Error("invalid template strings array");return N6!==void 0?N6.createHTML(L):L}var q6=(V,L)=>{let C=V.length-1,H=[],e,r=L===2?"<svg>":L===3?"<math>":"",M=v0;for(let i=0;i<C;i++){let a=V[i],n,m,l=-1,p=0;for(;p<a.length&&(M.lastIndex=p,m=M.exec(a),m!==null);)p=M.lastIndex,M===v0?m[1]==="!--"?M=I6:m[1]!==void 0?M=W6:m[2]!==void 0?(Q6.test(m[2])&&(e=RegExp("</"+m[2],"g")),M=j5):m[3]!==void 0&&(M=j5):M===j5?m[0]===">"?(M=e??v0,l=-1):m[1]===void 0?l=-2:(l=M.lastIndex-m[2].length,n=m[1],M=m[3]===void 0?j5:m[3]==='"'?U6:j6):M===U6||M===j6?M=j5:M===I6||M===W6?M=v0:(M=j5,e=void 0);let c=M===j5&&V[i+1].startsWith("/>")?" ":"";r+=M===v0?a+lV:l>=0?(H.push(n),a.slice(0,l)+g4+a.slice(l)+A5+c):a+A5+(l===-2?i:c)}return[K6(V,r+(V[C]||"<?>")+(L===2?"</svg>":L===3?"</math>":"")),H]},c0=class V{constructor({strings:L,_$litType$:C},H){let e;this.parts=[];let r=0,M=0,i=L.length-1,a=this.parts,[n,m]=q6(L,C);if(this.el=V.createElement(n,H),U5.currentNode=this.el.content,C===2||C===3){let l=this.el.content.firstChild;l.replaceWith(...l.childNodes)}for(;(e=U5.nextNode())!==null&&a.length<i;){if(e.nodeType===1){if(e.hasAttributes())for(let l of e.getAttributeNames())if(l.endsWith(g4)){let p=m[M++],c=e.getAttribute(l).split(A5),h=/([.?@])?(.*)/.exec(p);a.push({type:1,index:r,name:h[2],strings:c,ctor:h[1]==="."?a7:h[1]==="?"?A7:h[1]==="@"?n7:Q5}),e.removeAttribute(l)}else l.startsWith(A5)&&(a.push({type:6,index:r}),e.removeAttribute(l));if(Q6.test(e.tagName)){let l=e.textContent.split(A5),p=l.length-1;if(p>0){e.textContent=i7?i7.emptyScript:"";for(let c=0;c<p;c++)e.append(l[c],x0()),U5.nextNode(),a.push({type:2,index:++r});e.append(l[p],x0())}}}else if(e.nodeType===8)if(e.data===O4)a.push({type:2,index:r});else{let l=-1;for(;(l=e.data.indexOf(A5,l+1))!==-1;)a.push({type:7,index:r}),l+=A5.length-1}r++}}static createElement(L,C){let H=G5.createElement("template");return H.innerHTML=L,H}};function z5(V,L,C=V,H){if(L===t2)return L;let e=H!==void 0?C._$Co?.[H]:C._$Cl,r=u0(L)?void 0:L._$litDirective$;return e?.constructor!==r&&(e?._$AO?.(!1),r===void 0?e=void 0:(e=new r(V),e._$AT(V,C,H)),H!==void 0?(C._$Co??=[])[H]=e:C._$Cl=e),e!==void 0&&(L=z5(V,e._$AS(V,L.values),e,H)),L}var o7=class{constructor(L,C){this._$AV=[],this._$AN=void 0,this._$AD=L,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(L){let{el:{content:C},parts:H}=this._$AD,e=(L?.creationScope??G5).importNode(C,!0);U5.currentNode=e;let r=U5.nextNode(),M=0,i=0,a=H[0];for(;a!==void 0;){if(M===a.index){let n;a.type===2?n=new P3(r,r.nextSibling,this,L):a.type===1?n=new a.ctor(r,a.name,a.strings,this,L):a.type===6&&(n=new d7(r,this,L)),this._$AV.push(n),a=H[++i]}M!==a?.index&&(r=U5.nextNode(),M++)}return U5.currentNode=G5,e}p(L){let C=0;for(let H of this._$AV)H!==void 0&&(H.strings!==void 0?(H._$AI(L,H,C),C+=H.strings.length-2):H._$AI(L[C])),C++}},P3=class V{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(L,C,H,e){this.type=2,this._$AH=S,this._$AN=void 0,this._$AA=L,this._$AB=C,this._$AM=H,this.options=e,this._$Cv=e?.isConnected??!0}get parentNode(){let L=this._$AA.parentNode,C=this._$AM;return C!==void 0&&L?.nodeType===11&&(L=C.parentNode),L}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(L,C=this){L=z5(this,L,C),u0(L)?L===S||L==null||L===""?(this._$AH!==S&&this._$AR(),this._$AH=S):L!==this._$AH&&L!==t2&&this._(L):L._$litType$!==void 0?this.$(L):L.nodeType!==void 0?this.T(L):z6(L)?this.k(L):this._(L)}O(L){return this._$AA.parentNode.insertBefore(L,this._$AB)}T(L){this._$AH!==L&&(this._$AR(),this._$AH=this.O(L))}_(L){this._$AH!==S&&u0(this._$AH)?this._$AA.nextSibling.data=L:this.T(G5.createTextNode(L)),this._$AH=L}$(L){let{values:C,_$litType$:H}=L,e=typeof H=="number"?this._$AC(L):(H.el===void 0&&(H.el=c0.createElement(K6(H.h,H.h[0]),this.options)),H);if(this._$AH?._$AD===e)this._$AH.p(C);else{let r=new o7(e,this),M=r.u(this.options);r.p(C),this.T(M),this._$AH=r}}_$AC(L){let C=G6.get(L.strings);return C===void 0&&G6.set(L.strings,C=new c0(L)),C}k(L){y4(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,H,e=0;for(let r of L)e===C.length?C.push(H=new V(this.O(x0()),this.O(x0()),this,this.options)):H=C[e],H._$AI(r),e++;e<C.length&&(this._$AR(H&&H._$AB.nextSibling,e),C.length=e)}_$AR(L=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);L!==this._$AB;){let H=_6(L).nextSibling;_6(L).remove(),L=H}}setConnected(L){this._$AM===void 0&&(this._$Cv=L,this._$AP?.(L))}},Q5=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(L,C,H,e,r){this.type=1,this._$AH=S,this._$AN=void 0,this.element=L,this.name=C,this._$AM=e,this.options=r,H.length>2||H[0]!==""||H[1]!==""?(this._$AH=Array(H.length-1).fill(new String),this.strings=H):this._$AH=S}_$AI(L,C=this,H,e){let r=this.strings,M=!1;if(r===void 0)L=z5(this,L,C,0),M=!u0(L)||L!==this._$AH&&L!==t2,M&&(this._$AH=L);else{let i=L,a,n;for(L=r[0],a=0;a<r.length-1;a++)n=z5(this,i[H+a],C,a),n===t2&&(n=this._$AH[a]),M||=!u0(n)||n!==this._$AH[a],n===S?L=S:L!==S&&(L+=(n??"")+r[a+1]),this._$AH[a]=n}M&&!e&&this.j(L)}j(L){L===S?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,L??"")}},a7=class extends Q5{constructor(){super(...arguments),this.type=3}j(L){this.element[this.name]=L===S?void 0:L}},A7=class extends Q5{constructor(){super(...arguments),this.type=4}j(L){this.element.toggleAttribute(this.name,!!L&&L!==S)}},n7=class extends Q5{constructor(L,C,H,e,r){super(L,C,H,e,r),this.type=5}_$AI(L,C=this){if((L=z5(this,L,C,0)??S)===t2)return;let H=this._$AH,e=L===S&&H!==S||L.capture!==H.capture||L.once!==H.once||L.passive!==H.passive,r=L!==S&&(H===S||e);e&&this.element.removeEventListener(this.name,this,H),r&&this.element.addEventListener(this.name,this,L),this._$AH=L}handleEvent(L){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,L):this._$AH.handleEvent(L)}},d7=class{constructor(L,C,H){this.element=L,this.type=6,this._$AN=void 0,this._$AM=C,this.options=H}get _$AU(){return this._$AM._$AU}_$AI(L){z5(this,L)}},Y6={M:g4,P:A5,A:O4,C:1,L:q6,R:o7,D:z6,V:z5,I:P3,H:Q5,N:A7,U:n7,B:a7,F:d7},pV=f4.litHtmlPolyfillSupport;pV?.(c0,P3),(f4.litHtmlVersions??=[]).push("3.3.3");var X6=(V,L,C)=>{let H=C?.renderBefore??L,e=H._$litPart$;if(e===void 0){let r=C?.renderBefore??null;H._$litPart$=e=new P3(L.insertBefore(x0(),r),r,void 0,C??{})}return e._$AI(V),e};var k4=globalThis,V5=class extends a5{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let L=super.createRenderRoot();return this.renderOptions.renderBefore??=L.firstChild,L}update(L){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(L),this._$Do=X6(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return t2}};V5._$litElement$=!0,V5.finalized=!0,k4.litElementHydrateSupport?.({LitElement:V5});var mV=k4.litElementPolyfillSupport;mV?.({LitElement:V5});(k4.litElementVersions??=[]).push("4.2.2");var sV={attribute:!0,type:String,converter:s0,reflect:!1,hasChanged:t7},vV=(V=sV,L,C)=>{let{kind:H,metadata:e}=C,r=globalThis.litPropertyMetadata.get(e);if(r===void 0&&globalThis.litPropertyMetadata.set(e,r=new Map),H==="setter"&&((V=Object.create(V)).wrapped=!0),r.set(C.name,V),H==="accessor"){let{name:M}=C;return{set(i){let a=L.get.call(this);L.set.call(this,i),this.requestUpdate(M,a,V,!0,i)},init(i){return i!==void 0&&this.C(M,void 0,V,i),i}}}if(H==="setter"){let{name:M}=C;return function(i){let a=this[M];L.call(this,i),this.requestUpdate(M,a,V,!0,i)}}throw Error("Unsupported decorator location: "+H)};function l1(V){return(L,C)=>typeof C=="object"?vV(V,L,C):((H,e,r)=>{let M=e.hasOwnProperty(r);return e.constructor.createProperty(r,H),M?Object.getOwnPropertyDescriptor(e,r):void 0})(V,L,C)}function q(V){return l1({...V,state:!0,attribute:!1})}var K5=(V,L,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof L!="object"&&Object.defineProperty(V,L,C),C);function B3(V,L){return(C,H,e)=>{let r=M=>M.renderRoot?.querySelector(V)??null;if(L){let{get:M,set:i}=typeof H=="object"?C:e??(()=>{let a=Symbol();return{get(){return this[a]},set(n){this[a]=n}}})();return K5(C,H,{get(){let a=M.call(this);return a===void 0&&(a=r(this),(a!==null||this.hasUpdated)&&i.call(this,a)),a}})}return K5(C,H,{get(){return r(this)}})}}var n5={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},g5=V=>(...L)=>({_$litDirective$:V,values:L}),L5=class{constructor(L){}get _$AU(){return this._$AM._$AU}_$AT(L,C,H){this._$Ct=L,this._$AM=C,this._$Ci=H}_$AS(L,C){return this.update(L,C)}update(L,C){return this.render(...C)}};var{I:xV}=Y6,J6=V=>V;var H8=V=>V.strings===void 0,C8=()=>document.createComment(""),R3=(V,L,C)=>{let H=V._$AA.parentNode,e=L===void 0?V._$AB:L._$AA;if(C===void 0){let r=H.insertBefore(C8(),e),M=H.insertBefore(C8(),e);C=new xV(r,M,V,V.options)}else{let r=C._$AB.nextSibling,M=C._$AM,i=M!==V;if(i){let a;C._$AQ?.(V),C._$AM=V,C._$AP!==void 0&&(a=V._$AU)!==M._$AU&&C._$AP(a)}if(r!==e||i){let a=C._$AA;for(;a!==r;){let n=J6(a).nextSibling;J6(H).insertBefore(a,e),a=n}}}return C},O5=(V,L,C=V)=>(V._$AI(L,C),V),uV={},F3=(V,L=uV)=>V._$AH=L,V8=V=>V._$AH,l7=V=>{V._$AR(),V._$AA.remove()};var L8=(V,L,C)=>{let H=new Map;for(let e=L;e<=C;e++)H.set(V[e],e);return H},E3=g5(class extends L5{constructor(V){if(super(V),V.type!==n5.CHILD)throw Error("repeat() can only be used in text expressions")}dt(V,L,C){let H;C===void 0?C=L:L!==void 0&&(H=L);let e=[],r=[],M=0;for(let i of V)e[M]=H?H(i,M):M,r[M]=C(i,M),M++;return{values:r,keys:e}}render(V,L,C){return this.dt(V,L,C).values}update(V,[L,C,H]){let e=V8(V),{values:r,keys:M}=this.dt(L,C,H);if(!Array.isArray(e))return this.ut=M,r;let i=this.ut??=[],a=[],n,m,l=0,p=e.length-1,c=0,h=r.length-1;for(;l<=p&&c<=h;)if(e[l]===null)l++;else if(e[p]===null)p--;else if(i[l]===M[c])a[c]=O5(e[l],r[c]),l++,c++;else if(i[p]===M[h])a[h]=O5(e[p],r[h]),p--,h--;else if(i[l]===M[h])a[h]=O5(e[l],r[h]),R3(V,a[h+1],e[l]),l++,h--;else if(i[p]===M[c])a[c]=O5(e[p],r[c]),R3(V,e[l],e[p]),p--,c++;else if(n===void 0&&(n=L8(M,c,h),m=L8(i,l,p)),n.has(i[l]))if(n.has(i[p])){let k=m.get(M[c]),D=k!==void 0?e[k]:null;if(D===null){let G=R3(V,e[l]);O5(G,r[c]),a[c]=G}else a[c]=O5(D,r[c]),R3(V,e[l],D),e[k]=null;c++}else l7(e[p]),p--;else l7(e[l]),l++;for(;c<=h;){let k=R3(V,a[h+1]);O5(k,r[c]),a[c++]=k}for(;l<=p;){let k=e[l++];k!==null&&l7(k)}return this.ut=M,F3(V,a),t2}});var x1=e1`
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
`;var b4=e1`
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
`,p7=class extends V5{disconnectedCallback(){super.disconnectedCallback(),this.answer(void 0)}firstUpdated(){this.dialog?.showModal()}render(){let{title:L,body:C,action:H,danger:e}=this.question;return v`<dialog aria-labelledby="title" aria-describedby="body" @close=${()=>this.remove()}>
      <form method="dialog" @submit=${this.submit}>
        <h2 id="title">${L}</h2>
        <div id="body">${C}</div>
        <div class="row">
          <button type="button" @click=${()=>this.dialog?.close()}>${this.cancel}</button>
          <button class=${e?"danger":"primary"}>${H}</button>
        </div>
      </form>
    </dialog>`}get dialog(){return this.renderRoot.querySelector("dialog")}submit(L){this.answer(new FormData(L.target))}};p7.styles=[x1,b4,e1`
      form, #body { display: flex; flex-direction: column; gap: 16px; }
      .row { justify-content: end; }
    `];a1("panel-instruments-dialog",p7);function K1(V,L){let C=D1(V.hass.language,w1.cancel);return new Promise(H=>{let e=document.createElement("panel-instruments-dialog");V.renderRoot.append(Object.assign(e,{question:L,cancel:C,answer:H}))})}var cV={info:f6,warning:Q0,problem:n6};function k1(V){return v`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${V} /></svg>`}function h1(V,L){return v`<div class="notice ${V}" role=${V==="problem"?"alert":"status"}>
    ${k1(cV[V])}<div class="grow">${L}</div>
  </div>`}var A1=class extends V5{shouldUpdate(){return this.hass!==void 0}say(L,C){return D1(this.hass.language,L,C)}async attempt(L){this.failure=void 0;try{return await L(),!0}catch(C){return this.failure=await o5(this.hass,C),!1}}renderProblem(L){let C=this.hass.connected?L?.error??this.failure:this.say(w1.disconnected);return C?h1("problem",C):S}};A1.styles=x1,T([l1({attribute:!1})],A1.prototype,"hass",2),T([q()],A1.prototype,"failure",2);function T4(V){return V.locale.time_zone==="server"?V.config.time_zone:void 0}function F2(V,L,C){let H={12:"h12",24:"h23"}[V.locale.time_format],e={timeZone:T4(V),hourCycle:H,...C};return new Date(L*1e3).toLocaleString(V.locale.language,e)}function Z0(V,L){return F2(V,L,{dateStyle:"medium",timeStyle:"short"})}function e2(V,L){let C=Math.max(0,Math.floor(L)),[H,e,r]=[Math.floor(C/86400),Math.floor(C/3600)%24,Math.floor(C/60)%60],M=r?w1.hours:w1.wholeHours,i=H?w1.days:e?M:r?w1.minutes:w1.seconds;return D1(V.language,i,{d:H,h:e,m:r,s:C})}function E2(V,L,C=1){return L.toLocaleString(V.locale.language,{maximumFractionDigits:C})}function D3(V){return(V??"").split(":").reduce((L,C)=>L*60+Number(C),0)}function $3(V){return Date.parse(V)/1e3}var y5=class{constructor(L,C){this.host=L;this.seconds=C;this.ticks=0;L.addController(this)}hostConnected(){this.timer=window.setInterval(()=>{this.ticks+=1,this.host.requestUpdate()},this.seconds*1e3)}hostDisconnected(){clearInterval(this.timer)}};var $={cardName:{en:"Panel Instruments alarms",ja:"Panel Instruments 警報"},cardDescription:{en:"The live alarm list. Acknowledge with a note, or shelve.",ja:"現在の警報の一覧です。メモを付けて確認したり、保留したりできます。"},titleField:{en:"Title",ja:"タイトル"},devicesField:{en:"Instruments (all if empty)",ja:"機器（空欄ならすべて）"},badDevices:{en:"device_id must be a device ID or a list of them.",ja:"device_id にはデバイス ID かそのリストを指定してください。"},title:{en:"Alarms",ja:"警報"},none:{en:"No alarms",ja:"警報はありません"},silent:{en:"Not answering: {names}",ja:"応答なし: {names}"},disabled:{en:"Not monitored (disabled): {names}",ja:"未監視（無効）: {names}"},notRunning:{en:"Not monitored (not running): {names}",ja:"未監視（停止中）: {names}"},unguarded:{en:"No limit set: {names}",ja:"しきい値未設定: {names}"},others:{en:"and {count} more",ja:"ほか{count}件"},gone:{en:"An instrument chosen for this card is deleted or disabled",ja:"このカードで選択した機器が、削除されたか無効になっています"},listed:{en:"Alarms listed: {count}",ja:"警報 {count}件"},nobodyTold:{en:"Nobody is being told: ",ja:"誰にも通知されていません。"},notAllTold:{en:"Not everyone is being told: ",ja:"通知が届いていない人がいます。"},no_automation:{en:"no automation passes these alarms on.",ja:"警報を知らせるオートメーションがありません。"},no_phone:{en:"a chosen phone is deleted or disabled.",ja:"通知先のスマートフォンが削除されたか、無効になっています。"},failing:{en:"messages to a phone are failing. They are sent again by themselves.",ja:"スマートフォンへの送信に失敗しています。自動で再送します。"},choosePhone:{en:"Choose the phones again",ja:"通知先を選び直す"},openBlueprint:{en:"Send alarms to a phone",ja:"スマートフォンへの通知を設定"},askAdministrator:{en:"Ask an administrator.",ja:"管理者に連絡してください。"},sendTest:{en:"Send a test",ja:"テスト送信"},sendTestOne:{en:"Send a test alarm?",ja:"テスト警報を送信しますか？"},sendTestEffect:{en:"It goes out like a real alarm, to phones and sirens alike, until someone acknowledges it. The journal keeps who did.",ja:"誰かが確認するまで、本物の警報と同じようにスマートフォンやサイレンへ通知します。確認した人は記録に残ります。"},send:{en:"Send",ja:"送信"},showAll:{en:"Show all {count}",ja:"{count}件すべてを表示"},showMore:{en:"Show {page} more of {count}",ja:"さらに{page}件を表示（全{count}件）"},moreOn:{en:"Also on: {count} more",ja:"ほかに{count}件が継続中"},showFewer:{en:"Show fewer",ja:"折りたたむ"},unacknowledged:{en:"Unacknowledged",ja:"未確認"},acknowledged:{en:"Acknowledged, still on",ja:"確認済み・継続中"},returned:{en:"Cleared, unacknowledged",ja:"復帰・未確認"},shelvedOn:{en:"Shelved until {time}, still on",ja:"{time} まで保留・継続中"},shelvedOff:{en:"Shelved until {time}, cleared",ja:"{time} まで保留・復帰済み"},low:{en:"Low priority",ja:"優先度 低"},now:{en:"now {value}",ja:"現在 {value}"},age:{en:"{age} ago",ja:"{age}前"},reading:{en:"raised at {value}",ja:"発生時 {value}"},peak:{en:"peak {value}",ja:"ピーク {value}"},first:{en:"{count} times, first {age} ago",ja:"{count}回・初回は{age}前"},last:{en:"last {age} ago",ja:"直近は{age}前"},acknowledge:{en:"Acknowledge",ja:"確認"},acknowledgeAll:{en:"Acknowledge all",ja:"すべて確認"},acknowledgeOne:{en:"Acknowledge this alarm?",ja:"この警報を確認済みにしますか？"},acknowledgeMany:{en:"Acknowledge {count} alarms?",ja:"{count}件の警報を確認済みにしますか？"},acknowledgeEffect:{en:"Reminders stop. Nothing is sent to the instrument.",ja:"再通知が止まります。機器には何も書き込みません。"},endsShelf:{en:"The shelf ends: people are told the next time that this alarm is raised.",ja:"保留は終了します。次にこの警報が発生したときは通知されます。"},toldAgain:{en:"If it is still on after {time}, people are told again.",ja:"{time}後も継続している場合は、もう一度通知されます。"},shelve:{en:"Shelve",ja:"保留"},shelveOne:{en:"Shelve this alarm?",ja:"この警報を保留しますか？"},shelveEffect:{en:"Nobody is told of it until the time is up. Then it comes back by itself.",ja:"期間中は通知されません。期間が過ぎると自動で戻ります。"},note:{en:"Note (optional)",ja:"メモ（任意）"},duration:{en:"Shelve for",ja:"保留する期間"},oneHour:{en:"1 hour",ja:"1時間"},eightHours:{en:"8 hours",ja:"8時間"},oneDay:{en:"1 day",ja:"1日"},threeDays:{en:"3 days",ja:"3日"},oneWeek:{en:"1 week",ja:"1週間"}};function e8(V,L,C){let H=(p,c)=>D1(V.language,p,c),e=(p,c)=>c?v`<span>${H(p,{value:c})}</span>`:S,r=(p,c)=>v`<time class="muted" datetime=${c} title=${Z0(V,$3(c))}>
      ${H(p,{age:e2(V,C-$3(c)),count:L.count})}
    </time>`,M=L.active?$.shelvedOn:$.shelvedOff,i=H(L.state==="shelved"?M:$[L.state],{time:L.shelved_until?Z0(V,$3(L.shelved_until)):""}),a=L.peak===null?"":`${E2(V,L.peak,4)} ${L.unit??""}`.trim(),n=L.count>1,m=n&&a?null:L.reading,l=p=>Number.parseFloat(p??"")===L.peak;return v`<div class="facts">
    <span class="state">${i}</span>
    ${L.priority==="low"?v`<span>${H($.low)}</span>`:S}
    ${e($.now,L.active?y3(V,L.entity_id):null)}
    ${e($.reading,m)} ${e($.peak,l(m)?null:a)}
    ${r(n?$.first:$.age,L.raised_at)}
    ${n?r($.last,L.last_raised_at):S}
  </div>`}var ZV={connected:["on"],any_alarm:["on","off"]},r8=new WeakMap;function M8(V){let L=e=>ZV[e.translation_key??""],C=r8.get(V.entities)??Object.values(V.entities).filter(e=>e.platform===o1&&L(e));r8.set(V.entities,C);let H=C.filter(e=>{let r=V.states[e.entity_id]?.state;return r&&!L(e)?.includes(r)});return[...new Set(H.flatMap(e=>e.device_id??[]))]}var t8=e1`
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
`;var S0="panel-instruments-alarms",SV="/config/blueprint/dashboard",hV="/config/automation/dashboard",fV=3,m7=50,i8=5,gV=["silent","line_down"],o8=1e3,OV=500,yV=[[1,$.oneHour],[8,$.eightHours],[24,$.oneDay],[72,$.threeDays],[168,$.oneWeek]],P4=new Map,a8=V=>V.map(L=>L.id).join(),wV=V=>["unacknowledged","returned"].includes(V.state),q5=class extends A1{constructor(){super();this.deviceIds=[];this.moreRows=0;this.list=T3(this);new y5(this,1)}static getConfigForm(){return{schema:[{name:"title",selector:{text:{}}},{name:"device_id",selector:{device:{multiple:!0,filter:{integration:o1}}}}],computeLabel:({name:H})=>h5(H==="title"?$.titleField:$.devicesField)}}static getStubConfig(){return{}}setConfig(C){let H=[C.device_id??[]].flat();if(H.some(e=>typeof e!="string"))throw new Error(h5($.badDevices));this.heading=C.title,this.deviceIds=H}getCardSize(){return 3}getGridOptions(){return{columns:"full",min_columns:9}}render(){let{value:C,current:H}=this.list,e=(C?.alarms??[]).filter(i=>i.alarm==="test"||this.isChosen(i.device_id)),r=e.filter(i=>i.may_control&&wV(i)),M=H&&C?this.renderDoubts(C):[];return v`<section class="card ${H?"":"stale"}" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow" tabindex="-1">${this.heading||this.say($.title)}</h2>
        <span role="status">${this.renderSummary(e,M.length>0)}</span>
        ${H&&r.length>1?v`<button @click=${()=>this.acknowledge(r)}>
                ${this.say($.acknowledgeAll)}
              </button>`:S}
        ${H&&C?.may_test?v`<button class="plain" @click=${this.sendTest}>${this.say($.sendTest)}</button>`:S}
      </div>
      ${this.renderProblem(this.list)}
      <div class="doubts" role="status" ?hidden=${!M.length}>${M}</div>
      ${C&&e.length?this.renderRows(e,C):S}
      ${H&&C?this.renderUntold(C):S}
    </section>`}isChosen(C){return!this.deviceIds.length||this.deviceIds.some(H=>T6(this.hass,C,H))}renderSummary(C,H){return this.list.current?C.length?v`<span class="unseen">${this.say($.listed,{count:C.length})}</span>`:H?S:v`<span class="row calm">${k1(q0)}${this.say($.none)}</span>`:this.hass.connected&&!this.list.error?this.say(w1.loading):S}renderDoubts({alarms:C,unmonitored:H=[],unguarded:e=[]}){let{hass:r}=this,M=(l,p,c)=>v`<p class="row ${l}">${k1(p)}${c}</p>`,i=(l,p,c,h)=>{let k=h.filter(D=>this.isChosen(D)).map(D=>Q1(r,D));return k.length?M(l,p,this.say(c,{names:this.firstFew(k).join(", ")})):[]},a=l=>H.flatMap(p=>p.cause===l?p.device_id:[]),n=this.deviceIds.some(l=>!r.devices[l]||r.devices[l].disabled_by),m=M8(r).filter(l=>!J0(r,C,l).some(p=>p.active&&gV.includes(p.alarm)));return[n?M("bad",A0,this.say($.gone)):[],i("bad",A0,$.silent,m),i("bad",v4,$.notRunning,a("not_running")),i("doubtful",v4,$.disabled,a("disabled")),i("muted",K0,$.unguarded,e)].flat()}firstFew(C){let H=C.length-i8;return H>1?[...C.slice(0,i8),this.say($.others,{count:H})]:C}renderUntold({is_anybody_told:C,untold_reason:H}){if(C&&!H)return S;let e=H??"no_automation",[r,M]=e==="no_phone"?[hV,$.choosePhone]:[SV,$.openBlueprint],i=this.hass.user?.is_admin?v`<a href=${r} @click=${w3}>${this.say(M)}</a>`:this.say($.askAdministrator),a=this.say(C?$.notAllTold:$.nobodyTold);return h1("warning",v`${a}${this.say($[e])} ${e==="failing"?S:i}`)}renderRows(C,H){let e=Date.now()/1e3+(H.skew??0),r=C.filter(p=>p.active),M=Math.min(Math.max(r.length,fV),m7),i=[...r,...C.filter(p=>!p.active)].slice(0,M+this.moreRows),[a,n]=[C.length-i.length,r.length-i.length],m=a>m7?$.showMore:$.showAll,l=()=>{this.moreRows=a?this.moreRows+m7:0};return v`<ul>
        ${E3(i,p=>p.id,p=>this.renderRow(p,e))}
      </ul>
      <div class="row" ?hidden=${C.length<=M}>
        ${n>0?v`<b class="error">${this.say($.moreOn,{count:n})}</b>`:S}
        <button class="plain" aria-expanded=${!a} @click=${l}>
          ${this.say(a?m:$.showFewer,{count:C.length,page:m7})}
        </button>
      </div>`}renderRow(C,H){let e=[C.user,C.note].filter(Boolean).join(": ");return v`<li class="${C.state} ${C.priority}">
      ${k1(W5[C.state])}
      <div>
        <div class="what" id="alarm-${C.id}">${this.describe(C)}</div>
        ${e8(this.hass,C,H)}
        ${e?v`<div class="muted">${e}</div>`:S}
      </div>
      ${C.may_control&&this.list.current?this.renderButtons(C):S}
    </li>`}renderButtons(C){return v`<div class="row">
      <button class=${C.state==="unacknowledged"?"primary":""}
        ?hidden=${C.state==="acknowledged"} aria-describedby="alarm-${C.id}"
        @click=${()=>this.acknowledge([C])}>${this.say($.acknowledge)}</button>
      <button aria-describedby="alarm-${C.id}" @click=${()=>this.shelve(C)}>
        ${this.say($.shelve)}
      </button>
    </div>`}describe(C){return`${Q1(this.hass,C.device_id)||C.instrument}: ${C.alarm_name}`}renderNoteField(C){let H=a8(C),e=r=>P4.set(H,r.target.value);return v`<label>${this.say($.note)}
      <input name="note" maxlength=${OV} autocomplete="off"
        .value=${P4.get(H)??""} @input=${e}>
    </label>`}async acknowledge(C){let H=C.length,e=this.firstFew(C.map(M=>this.describe(M))),r=await K1(this,{title:this.say(H>1?$.acknowledgeMany:$.acknowledgeOne,{count:H}),body:v`<div>${e.map(M=>v`<p><b>${M}</b></p>`)}</div>
        ${this.effects(C).map(M=>v`<p>${M}</p>`)}
        ${this.renderNoteField(C)}`,action:this.say($.acknowledge)});r&&await this.answer("acknowledge",C,r)}effects(C){let H=C.some(M=>M.state==="shelved"),e=C.flatMap(M=>M.active&&M.repeat_after||[]),r=e2(this.hass,Math.min(...e));return[this.say(H?$.endsShelf:$.acknowledgeEffect),...e.length?[this.say($.toldAgain,{time:r})]:[]]}async shelve(C){let H=await K1(this,{title:this.say($.shelveOne),body:v`<p><b>${this.describe(C)}</b></p>
        <p>${this.say($.shelveEffect)}</p>
        <label>${this.say($.duration)}
          <select name="hours">
            ${yV.map(([e,r])=>v`<option value=${e}>${this.say(r)}</option>`)}
          </select>
        </label>
        ${this.renderNoteField([C])}`,action:this.say($.shelve)});H&&await this.answer("shelve",[C],H,{hours:Number(H.get("hours"))})}async sendTest(){let C={title:this.say($.sendTestOne),body:this.say($.sendTestEffect),action:this.say($.send)};await K1(this,C)&&await this.attempt(()=>x2(this.hass,`${o1}.test_alarm`,{}))}async answer(C,H,e,r){let M=String(e.get("note")).trim();await this.attempt(async()=>{for(let a=0;a<H.length;a+=o8){let n=H.slice(a,a+o8).map(m=>m.id);await x2(this.hass,`${o1}.${C}`,{alarm_ids:n,note:M||void 0,duration:r})}})&&(P4.delete(a8(H)),this.renderRoot.querySelector("#title")?.focus({preventScroll:!0}))}};q5.styles=[x1,t8],T([q()],q5.prototype,"heading",2),T([q()],q5.prototype,"deviceIds",2),T([q()],q5.prototype,"moreRows",2);z0(S0,q5,{name:$.cardName,description:$.cardDescription,getEntitySuggestion(V,L){let{platform:C,translation_key:H,device_id:e}=V.entities[L]??{};if(C!==o1||!H?.includes("alarm")||!e)return null;let r=H==="unacknowledged_alarms"?{}:{device_id:[e]};return{config:{type:`custom:${S0}`,...r}}}});var A8=g5(class extends L5{constructor(){super(...arguments),this.key=S}render(V,L){return this.key=V,L}update(V,[L,C]){return L!==this.key&&(F3(V),this.key=L),C}});var kV="uplot",bV="u-hz",TV="u-vt",PV="u-title",BV="u-wrap",RV="u-under",FV="u-over",EV="u-axis",J5="u-off",DV="u-select",$V="u-cursor-x",_V="u-cursor-y",NV="u-cursor-pt",IV="u-legend",WV="u-live",jV="u-inline",UV="u-series",GV="u-marker",n8="u-label",zV="u-value",f0="width",g0="height";var d8="bottom",_3="left",B4="right",Y4="#000",l8=Y4+"0",R4="mousemove",p8="mousedown",F4="mouseup",m8="mouseenter",s8="mouseleave",v8="dblclick",QV="resize",KV="scroll",x8="change",c7="dppxchange",X4="--",z3=typeof window<"u",N4=z3?document:null,I3=z3?window:null,qV=z3?navigator:null,s1,s7;function I4(){let V=devicePixelRatio;s1!=V&&(s1=V,s7&&j4(x8,s7,I4),s7=matchMedia(`(min-resolution: ${s1-.001}dppx) and (max-resolution: ${s1+.001}dppx)`),C3(x8,s7,I4),I3.dispatchEvent(new CustomEvent(c7)))}function O2(V,L){if(L!=null){let C=V.classList;!C.contains(L)&&C.add(L)}}function W4(V,L){let C=V.classList;C.contains(L)&&C.remove(L)}function B1(V,L,C){V.style[L]=C+"px"}function G2(V,L,C,H){let e=N4.createElement(V);return L!=null&&O2(e,L),C?.insertBefore(e,H),e}function D2(V,L){return G2("div",V,L)}var u8=new WeakMap;function e5(V,L,C,H,e){let r="translate("+L+"px,"+C+"px)",M=u8.get(V);r!=M&&(V.style.transform=r,u8.set(V,r),L<0||C<0||L>H||C>e?O2(V,J5):W4(V,J5))}var c8=new WeakMap;function Z8(V,L,C){let H=L+C,e=c8.get(V);H!=e&&(c8.set(V,H),V.style.background=L,V.style.borderColor=C)}var S8=new WeakMap;function h8(V,L,C,H){let e=L+""+C,r=S8.get(V);e!=r&&(S8.set(V,e),V.style.height=C+"px",V.style.width=L+"px",V.style.marginLeft=H?-L/2+"px":0,V.style.marginTop=H?-C/2+"px":0)}var J4={passive:!0},YV={...J4,capture:!0};function C3(V,L,C,H){L.addEventListener(V,C,H?YV:J4)}function j4(V,L,C,H){L.removeEventListener(V,C,J4)}z3&&I4();function z2(V,L,C,H){let e;C=C||0,H=H||L.length-1;let r=H<=2147483647;for(;H-C>1;)e=r?C+H>>1:y2((C+H)/2),L[e]<V?C=e:H=e;return V-L[C]<=L[H]-V?C:H}function X8(V){return(C,H,e)=>{let r=-1,M=-1;for(let i=H;i<=e;i++)if(V(C[i])){r=i;break}for(let i=e;i>=H;i--)if(V(C[i])){M=i;break}return[r,M]}}var J8=V=>V!=null,CC=V=>V!=null&&V>0,h7=X8(J8),XV=X8(CC);function JV(V,L,C,H=0,e=!1){let r=e?XV:h7,M=e?CC:J8;[L,C]=r(V,L,C);let i=V[L],a=V[L];if(L>-1)if(H==1)i=V[L],a=V[C];else if(H==-1)i=V[C],a=V[L];else for(let n=L;n<=C;n++){let m=V[n];M(m)&&(m<i?i=m:m>a&&(a=m))}return[i??f1,a??-f1]}function f7(V,L,C,H){let e=O8(V),r=O8(L);V==L&&(e==-1?(V*=C,L/=C):(V/=C,L*=C));let M=C==10?d5:HC,i=e==1?y2:$2,a=r==1?$2:y2,n=i(M(Y1(V))),m=a(M(Y1(L))),l=W3(C,n),p=W3(C,m);return C==10&&(n<0&&(l=g1(l,-n)),m<0&&(p=g1(p,-m))),H||C==2?(V=l*e,L=p*r):(V=rC(V,l),L=g7(L,p)),[V,L]}function C9(V,L,C,H){let e=f7(V,L,C,H);return V==0&&(e[0]=0),L==0&&(e[1]=0),e}var H9=.1,f8={mode:3,pad:H9},y0={pad:0,soft:null,mode:0},CL={min:y0,max:y0};function Z7(V,L,C,H){return O7(C)?g8(V,L,C):(y0.pad=C,y0.soft=H?0:null,y0.mode=H?3:0,g8(V,L,CL))}function p1(V,L){return V??L}function HL(V,L,C){for(L=p1(L,0),C=p1(C,V.length-1);L<=C;){if(V[L]!=null)return!0;L++}return!1}function g8(V,L,C){let H=C.min,e=C.max,r=p1(H.pad,0),M=p1(e.pad,0),i=p1(H.hard,-f1),a=p1(e.hard,f1),n=p1(H.soft,f1),m=p1(e.soft,-f1),l=p1(H.mode,0),p=p1(e.mode,0),c=L-V,h=d5(c),k=p2(Y1(V),Y1(L)),D=d5(k),G=Y1(D-h);(c<1e-24||G>10)&&(c=0,(V==0||L==0)&&(c=1e-24,l==2&&n!=f1&&(r=0),p==2&&m!=-f1&&(M=0)));let O=c||k||1e3,U=d5(O),y=W3(10,y2(U)),H1=O*(c==0?V==0?.1:1:r),F=g1(rC(V-H1,y/10),24),V1=V>=n&&(l==1||l==3&&F<=n||l==2&&F>=n)?n:f1,X=p2(i,F<V1&&V>=V1?V1:Q2(V1,F)),M1=O*(c==0?L==0?.1:1:M),Y=g1(g7(L+M1,y/10),24),w=L<=m&&(p==1||p==3&&Y>=m||p==2&&Y<=m)?m:-f1,C1=Q2(a,Y>w&&L<=w?w:p2(w,Y));return X==C1&&X==0&&(C1=100),[X,C1]}var VL=new Intl.NumberFormat(z3?qV.language:"en-US"),V9=V=>VL.format(V),w2=Math,u7=w2.PI,Y1=w2.abs,y2=w2.floor,q1=w2.round,$2=w2.ceil,Q2=w2.min,p2=w2.max,W3=w2.pow,O8=w2.sign,d5=w2.log10,HC=w2.log2,LL=(V,L=1)=>w2.sinh(V)*L,E4=(V,L=1)=>w2.asinh(V/L),f1=1/0;function y8(V){return(d5((V^V>>31)-(V>>31))|0)+1}function U4(V,L,C){return Q2(p2(V,L),C)}function VC(V){return typeof V=="function"}function t1(V){return VC(V)?V:()=>V}var eL=()=>{},LC=V=>V,eC=(V,L)=>L,rL=V=>null,w8=V=>!0,k8=(V,L)=>V==L,ML=/\.\d*?(?=9{6,}|0{6,})/gm,H3=V=>{if(tC(V)||k5.has(V))return V;let L=`${V}`,C=L.match(ML);if(C==null)return V;let H=C[0].length-1;if(L.indexOf("e-")!=-1){let[e,r]=L.split("e");return+`${H3(e)}e${r}`}return g1(V,H)};function Y5(V,L){return H3(g1(H3(V/L))*L)}function g7(V,L){return H3($2(H3(V/L))*L)}function rC(V,L){return H3(y2(H3(V/L))*L)}function g1(V,L=0){if(tC(V))return V;let C=10**L,H=V*C*(1+Number.EPSILON);return q1(H)/C}var k5=new Map;function MC(V){return((""+V).split(".")[1]||"").length}function k0(V,L,C,H){let e=[],r=H.map(MC);for(let M=L;M<C;M++){let i=Y1(M),a=g1(W3(V,M),i);for(let n=0;n<H.length;n++){let m=V==10?+`${H[n]}e${M}`:H[n]*a,l=(M>=0?0:i)+(M>=r[n]?0:r[n]),p=V==10?m:g1(m,l);e.push(p),k5.set(p,l)}}return e}var w0={},L9=[],j3=[null,null],w5=Array.isArray,tC=Number.isInteger,tL=V=>V===void 0;function b8(V){return typeof V=="string"}function O7(V){let L=!1;if(V!=null){let C=V.constructor;L=C==null||C==Object}return L}function iL(V){return V!=null&&typeof V=="object"}var oL=Object.getPrototypeOf(Uint8Array),iC="__proto__";function U3(V,L=O7){let C;if(w5(V)){let H=V.find(e=>e!=null);if(w5(H)||L(H)){C=Array(V.length);for(let e=0;e<V.length;e++)C[e]=U3(V[e],L)}else C=V.slice()}else if(V instanceof oL)C=V.slice();else if(L(V)){C={};for(let H in V)H!=iC&&(C[H]=U3(V[H],L))}else C=V;return C}function U1(V){let L=arguments;for(let C=1;C<L.length;C++){let H=L[C];for(let e in H)e!=iC&&(O7(V[e])?U1(V[e],U3(H[e])):V[e]=U3(H[e]))}return V}var aL=0,AL=1,nL=2;function dL(V,L,C){for(let H=0,e,r=-1;H<L.length;H++){let M=L[H];if(M>r){for(e=M-1;e>=0&&V[e]==null;)V[e--]=null;for(e=M+1;e<C&&V[e]==null;)V[r=e++]=null}}}function lL(V,L){if(sL(V)){let M=V[0].slice();for(let i=1;i<V.length;i++)M.push(...V[i].slice(1));return vL(M[0])||(M=mL(M)),M}let C=new Set;for(let M=0;M<V.length;M++){let a=V[M][0],n=a.length;for(let m=0;m<n;m++)C.add(a[m])}let H=[Array.from(C).sort((M,i)=>M-i)],e=H[0].length,r=new Map;for(let M=0;M<e;M++)r.set(H[0][M],M);for(let M=0;M<V.length;M++){let i=V[M],a=i[0];for(let n=1;n<i.length;n++){let m=i[n],l=Array(e).fill(void 0),p=L?L[M][n]:AL,c=[];for(let h=0;h<m.length;h++){let k=m[h],D=r.get(a[h]);k===null?p!=aL&&(l[D]=k,p==nL&&c.push(D)):l[D]=k}dL(l,c,e),H.push(l)}}return H}var pL=typeof queueMicrotask>"u"?V=>Promise.resolve().then(V):queueMicrotask;function mL(V){let L=V[0],C=L.length,H=Array(C);for(let r=0;r<H.length;r++)H[r]=r;H.sort((r,M)=>L[r]-L[M]);let e=[];for(let r=0;r<V.length;r++){let M=V[r],i=Array(C);for(let a=0;a<C;a++)i[a]=M[H[a]];e.push(i)}return e}function sL(V){let L=V[0][0],C=L.length;for(let H=1;H<V.length;H++){let e=V[H][0];if(e.length!=C)return!1;if(e!=L){for(let r=0;r<C;r++)if(e[r]!=L[r])return!1}}return!0}function vL(V,L=100){let C=V.length;if(C<=1)return!0;let H=0,e=C-1;for(;H<=e&&V[H]==null;)H++;for(;e>=H&&V[e]==null;)e--;if(e<=H)return!0;let r=p2(1,y2((e-H+1)/L));for(let M=V[H],i=H+r;i<=e;i+=r){let a=V[i];if(a!=null){if(a<=M)return!1;M=a}}return!0}var oC=["January","February","March","April","May","June","July","August","September","October","November","December"],aC=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];function AC(V){return V.slice(0,3)}var xL=aC.map(AC),uL=oC.map(AC),cL={MMMM:oC,MMM:uL,WWWW:aC,WWW:xL};function h0(V){return(V<10?"0":"")+V}function ZL(V){return(V<10?"00":V<100?"0":"")+V}var SL={YYYY:V=>V.getFullYear(),YY:V=>(V.getFullYear()+"").slice(2),MMMM:(V,L)=>L.MMMM[V.getMonth()],MMM:(V,L)=>L.MMM[V.getMonth()],MM:V=>h0(V.getMonth()+1),M:V=>V.getMonth()+1,DD:V=>h0(V.getDate()),D:V=>V.getDate(),WWWW:(V,L)=>L.WWWW[V.getDay()],WWW:(V,L)=>L.WWW[V.getDay()],HH:V=>h0(V.getHours()),H:V=>V.getHours(),h:V=>{let L=V.getHours();return L==0?12:L>12?L-12:L},AA:V=>V.getHours()>=12?"PM":"AM",aa:V=>V.getHours()>=12?"pm":"am",a:V=>V.getHours()>=12?"p":"a",mm:V=>h0(V.getMinutes()),m:V=>V.getMinutes(),ss:V=>h0(V.getSeconds()),s:V=>V.getSeconds(),fff:V=>ZL(V.getMilliseconds())};function e9(V,L){L=L||cL;let C=[],H=/\{([a-z]+)\}|[^{]+/gi,e;for(;e=H.exec(V);)C.push(e[0][0]=="{"?SL[e[1]]:e[0]);return r=>{let M="";for(let i=0;i<C.length;i++)M+=typeof C[i]=="string"?C[i]:C[i](r,L);return M}}var hL=new Intl.DateTimeFormat().resolvedOptions().timeZone;function fL(V,L){let C;return L=="UTC"||L=="Etc/UTC"?C=new Date(+V+V.getTimezoneOffset()*6e4):L==hL?C=V:(C=new Date(V.toLocaleString("en-US",{timeZone:L})),C.setMilliseconds(V.getMilliseconds())),C}var nC=V=>V%1==0,S7=[1,2,2.5,5],gL=k0(10,-32,0,S7),dC=k0(10,0,32,S7),OL=dC.filter(nC),X5=gL.concat(dC),r9=`
`,lC="{YYYY}",T8=r9+lC,pC="{M}/{D}",O0=r9+pC,v7=O0+"/{YY}",mC="{aa}",yL="{h}:{mm}",N3=yL+mC,P8=r9+N3,B8=":{ss}",u1=null;function sC(V){let L=V*1e3,C=L*60,H=C*60,e=H*24,r=e*30,M=e*365,a=(V==1?k0(10,0,3,S7).filter(nC):k0(10,-3,0,S7)).concat([L,L*5,L*10,L*15,L*30,C,C*5,C*10,C*15,C*30,H,H*2,H*3,H*4,H*6,H*8,H*12,e,e*2,e*3,e*4,e*5,e*6,e*7,e*8,e*9,e*10,e*15,r,r*2,r*3,r*4,r*6,M,M*2,M*5,M*10,M*25,M*50,M*100]),n=[[M,lC,u1,u1,u1,u1,u1,u1,1],[e*28,"{MMM}",T8,u1,u1,u1,u1,u1,1],[e,pC,T8,u1,u1,u1,u1,u1,1],[H,"{h}"+mC,v7,u1,O0,u1,u1,u1,1],[C,N3,v7,u1,O0,u1,u1,u1,1],[L,B8,v7+" "+N3,u1,O0+" "+N3,u1,P8,u1,1],[V,B8+".{fff}",v7+" "+N3,u1,O0+" "+N3,u1,P8,u1,1]];function m(l){return(p,c,h,k,D,G)=>{let O=[],U=D>=M,y=D>=r&&D<M,H1=l(h),F=g1(H1*V,3),V1=D4(H1.getFullYear(),U?0:H1.getMonth(),y||U?1:H1.getDate()),X=g1(V1*V,3);if(y||U){let M1=y?D/r:0,Y=U?D/M:0,w=F==X?F:g1(D4(V1.getFullYear()+Y,V1.getMonth()+M1,1)*V,3),C1=new Date(q1(w/V)),_=C1.getFullYear(),Q=C1.getMonth();for(let j=0;w<=k;j++){let i1=D4(_+Y*j,Q+M1*j,1),W=i1-l(g1(i1*V,3));w=g1((+i1+W)*V,3),w<=k&&O.push(w)}}else{let M1=D>=e?e:D,Y=y2(h)-y2(F),w=X+Y+g7(F-X,M1);O.push(w);let C1=l(w),_=C1.getHours()+C1.getMinutes()/C+C1.getSeconds()/H,Q=D/H,j=p.axes[c]._space,i1=G/j;for(;w=g1(w+D,V==1?0:3),!(w>k);)if(Q>1){let W=y2(g1(_+Q,6))%24,n1=l(w).getHours()-W;n1>1&&(n1=-1),w-=n1*H,_=(_+Q)%24;let Z1=O[O.length-1];g1((w-Z1)/D,3)*i1>=.7&&O.push(w)}else O.push(w)}return O}}return[a,n,m]}var[wL,kL,bL]=sC(1),[TL,PL,BL]=sC(.001);k0(2,-53,53,[1]);function R8(V,L){return V.map(C=>C.map((H,e)=>e==0||e==8||H==null?H:L(e==1||C[8]==0?H:C[1]+H)))}function F8(V,L){return(C,H,e,r,M)=>{let i=L.find(h=>M>=h[0])||L[L.length-1],a,n,m,l,p,c;return H.map(h=>{let k=V(h),D=k.getFullYear(),G=k.getMonth(),O=k.getDate(),U=k.getHours(),y=k.getMinutes(),H1=k.getSeconds(),F=D!=a&&i[2]||G!=n&&i[3]||O!=m&&i[4]||U!=l&&i[5]||y!=p&&i[6]||H1!=c&&i[7]||i[1];return a=D,n=G,m=O,l=U,p=y,c=H1,F(k)})}}function RL(V,L){let C=e9(L);return(H,e,r,M,i)=>e.map(a=>C(V(a)))}function D4(V,L,C){return new Date(V,L,C)}function E8(V,L){return L(V)}var FL="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";function D8(V,L){return(C,H,e,r)=>r==null?X4:L(V(H))}function EL(V,L){let C=V.series[L];return C.width?C.stroke(V,L):C.points.width?C.points.stroke(V,L):null}function DL(V,L){return V.series[L].fill(V,L)}var $L={show:!0,live:!0,isolate:!1,mount:eL,markers:{show:!0,width:2,stroke:EL,fill:DL,dash:"solid"},idx:null,idxs:null,values:[]};function _L(V,L){let C=V.cursor.points,H=D2(),e=C.size(V,L);B1(H,f0,e),B1(H,g0,e);let r=e/-2;B1(H,"marginLeft",r),B1(H,"marginTop",r);let M=C.width(V,L,e);return M&&B1(H,"borderWidth",M),H}function NL(V,L){let C=V.series[L].points;return C._fill||C._stroke}function IL(V,L){let C=V.series[L].points;return C._stroke||C._fill}function WL(V,L){return V.series[L].points.size}var $4=[0,0];function jL(V,L,C){return $4[0]=L,$4[1]=C,$4}function x7(V,L,C,H=!0){return e=>{e.button==0&&(!H||e.target==L)&&C(e)}}function _4(V,L,C,H=!0){return e=>{(!H||e.target==L)&&C(e)}}var UL={show:!0,x:!0,y:!0,lock:!1,move:jL,points:{one:!1,show:_L,size:WL,width:0,stroke:IL,fill:NL},bind:{mousedown:x7,mouseup:x7,click:x7,dblclick:x7,mousemove:_4,mouseleave:_4,mouseenter:_4},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(V,L)=>{L.stopPropagation(),L.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(V,L,C,H,e)=>H-e,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},vC={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},M9=U1({},vC,{filter:eC}),xC=U1({},M9,{size:10}),uC=U1({},vC,{show:!1}),t9='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',cC="bold "+t9,ZC=1.5,$8={show:!0,scale:"x",stroke:Y4,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:cC,side:2,grid:M9,ticks:xC,border:uC,font:t9,lineGap:ZC,rotate:0},GL="Value",zL="Time",_8={show:!0,scale:"x",auto:!1,sorted:1,min:f1,max:-f1,idxs:[]};function QL(V,L,C,H,e){return L.map(r=>r==null?"":V9(r))}function KL(V,L,C,H,e,r,M){let i=[],a=k5.get(e)||0;C=M?C:g1(g7(C,e),a);for(let n=C;n<=H;n=g1(n+e,a))i.push(Object.is(n,-0)?0:n);return i}function G4(V,L,C,H,e,r,M){let i=[],a=V.scales[V.axes[L].scale].log,n=a==10?d5:HC,m=y2(n(C));e=W3(a,m),a==10&&(e=X5[z2(e,X5)]);let l=C,p=e*a;a==10&&(p=X5[z2(p,X5)]);do i.push(l),l=l+e,a==10&&!k5.has(l)&&(l=g1(l,k5.get(e))),l>=p&&(e=l,p=e*a,a==10&&(p=X5[z2(p,X5)]));while(l<=H);return i}function qL(V,L,C,H,e,r,M){let a=V.scales[V.axes[L].scale].asinh,n=H>a?G4(V,L,p2(a,C),H,e):[a],m=H>=0&&C<=0?[0]:[];return(C<-a?G4(V,L,p2(a,-H),-C,e):[a]).reverse().map(p=>-p).concat(m,n)}var SC=/./,YL=/[12357]/,XL=/[125]/,N8=/1/,z4=(V,L,C,H)=>V.map((e,r)=>L==4&&e==0||r%H==0&&C.test(e.toExponential()[e<0?1:0])?e:null);function JL(V,L,C,H,e){let r=V.axes[C],M=r.scale,i=V.scales[M],a=V.valToPos,n=r._space,m=a(10,M),l=a(9,M)-m>=n?SC:a(7,M)-m>=n?YL:a(5,M)-m>=n?XL:N8;if(l==N8){let p=Y1(a(1,M)-m);if(p<n)return z4(L.slice().reverse(),i.distr,l,$2(n/p)).reverse()}return z4(L,i.distr,l,1)}function Ce(V,L,C,H,e){let r=V.axes[C],M=r.scale,i=r._space,a=V.valToPos,n=Y1(a(1,M)-a(2,M));return n<i?z4(L.slice().reverse(),3,SC,$2(i/n)).reverse():L}function He(V,L,C,H){return H==null?X4:L==null?"":V9(L)}var I8={show:!0,scale:"y",stroke:Y4,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:cC,side:3,grid:M9,ticks:xC,border:uC,font:t9,lineGap:ZC,rotate:0};function Ve(V,L){let C=3+(V||1)*2;return g1(C*L,3)}function Le(V,L){let{scale:C,idxs:H}=V.series[0],e=V._data[0],r=V.valToPos(e[H[0]],C,!0),M=V.valToPos(e[H[1]],C,!0),i=Y1(M-r),a=V.series[L],n=i/(a.points.space*s1);return H[1]-H[0]<=n}var W8={scale:null,auto:!0,sorted:0,min:f1,max:-f1},hC=(V,L,C,H,e)=>e,j8={show:!0,auto:!0,sorted:0,gaps:hC,alpha:1,facets:[U1({},W8,{scale:"x"}),U1({},W8,{scale:"y"})]},U8={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:hC,alpha:1,points:{show:Le,filter:null},values:null,min:f1,max:-f1,idxs:[],path:null,clip:null};function ee(V,L,C,H,e){return C/10}var fC={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},re=U1({},fC,{time:!1,ori:1}),G8={};function gC(V,L){let C=G8[V];return C||(C={key:V,plots:[],sub(H){C.plots.push(H)},unsub(H){C.plots=C.plots.filter(e=>e!=H)},pub(H,e,r,M,i,a,n){for(let m=0;m<C.plots.length;m++)C.plots[m]!=e&&C.plots[m].pub(H,e,r,M,i,a,n)}},V!=null&&(G8[V]=C)),C}var G3=1,Q4=2;function V3(V,L,C){let H=V.mode,e=V.series[L],r=H==2?V._data[L]:V._data,M=V.scales,i=V.bbox,a=r[0],n=H==2?r[1]:r[L],m=H==2?M[e.facets[0].scale]:M[V.series[0].scale],l=H==2?M[e.facets[1].scale]:M[e.scale],p=i.left,c=i.top,h=i.width,k=i.height,D=V.valToPosH,G=V.valToPosV;return m.ori==0?C(e,a,n,m,l,D,G,p,c,h,k,w7,Q3,b7,yC,kC):C(e,a,n,m,l,G,D,c,p,k,h,k7,K3,a9,wC,bC)}function i9(V,L){let C=0,H=0,e=p1(V.bands,L9);for(let r=0;r<e.length;r++){let M=e[r];M.series[0]==L?C=M.dir:M.series[1]==L&&(M.dir==1?H|=1:H|=2)}return[C,H==1?-1:H==2?1:H==3?2:0]}function Me(V,L,C,H,e){let r=V.mode,M=V.series[L],i=r==2?M.facets[1].scale:M.scale,a=V.scales[i];return e==-1?a.min:e==1?a.max:a.distr==3?a.dir==1?a.min:a.max:0}function l5(V,L,C,H,e,r){return V3(V,L,(M,i,a,n,m,l,p,c,h,k,D)=>{let G=M.pxRound,O=n.dir*(n.ori==0?1:-1),U=n.ori==0?Q3:K3,y,H1;O==1?(y=C,H1=H):(y=H,H1=C);let F=G(l(i[y],n,k,c)),V1=G(p(a[y],m,D,h)),X=G(l(i[H1],n,k,c)),M1=G(p(r==1?m.max:m.min,m,D,h)),Y=new Path2D(e);return U(Y,X,M1),U(Y,F,M1),U(Y,F,V1),Y})}function y7(V,L,C,H,e,r){let M=null;if(V.length>0){M=new Path2D;let i=L==0?b7:a9,a=C;for(let l=0;l<V.length;l++){let p=V[l];if(p[1]>p[0]){let c=p[0]-a;c>0&&i(M,a,H,c,H+r),a=p[1]}}let n=C+e-a,m=10;n>0&&i(M,a,H-m/2,n,H+r+m)}return M}function te(V,L,C){let H=V[V.length-1];H&&H[0]==L?H[1]=C:V.push([L,C])}function o9(V,L,C,H,e,r,M){let i=[],a=V.length;for(let n=e==1?C:H;n>=C&&n<=H;n+=e)if(L[n]===null){let l=n,p=n;if(e==1)for(;++n<=H&&L[n]===null;)p=n;else for(;--n>=C&&L[n]===null;)p=n;let c=r(V[l]),h=p==l?c:r(V[p]),k=l-e;c=M<=0&&k>=0&&k<a?r(V[k]):c;let G=p+e;h=M>=0&&G>=0&&G<a?r(V[G]):h,h>=c&&i.push([c,h])}return i}function z8(V){return V==0?LC:V==1?q1:L=>Y5(L,V)}function OC(V){let L=V==0?w7:k7,C=V==0?(e,r,M,i,a,n)=>{e.arcTo(r,M,i,a,n)}:(e,r,M,i,a,n)=>{e.arcTo(M,r,a,i,n)},H=V==0?(e,r,M,i,a)=>{e.rect(r,M,i,a)}:(e,r,M,i,a)=>{e.rect(M,r,a,i)};return(e,r,M,i,a,n=0,m=0)=>{n==0&&m==0?H(e,r,M,i,a):(n=Q2(n,i/2,a/2),m=Q2(m,i/2,a/2),L(e,r+n,M),C(e,r+i,M,r+i,M+a,n),C(e,r+i,M+a,r,M+a,m),C(e,r,M+a,r,M,m),C(e,r,M,r+i,M,n),e.closePath())}}var w7=(V,L,C)=>{V.moveTo(L,C)},k7=(V,L,C)=>{V.moveTo(C,L)},Q3=(V,L,C)=>{V.lineTo(L,C)},K3=(V,L,C)=>{V.lineTo(C,L)},b7=OC(0),a9=OC(1),yC=(V,L,C,H,e,r)=>{V.arc(L,C,H,e,r)},wC=(V,L,C,H,e,r)=>{V.arc(C,L,H,e,r)},kC=(V,L,C,H,e,r,M)=>{V.bezierCurveTo(L,C,H,e,r,M)},bC=(V,L,C,H,e,r,M)=>{V.bezierCurveTo(C,L,e,H,M,r)};function TC(V){return(L,C,H,e,r)=>V3(L,C,(M,i,a,n,m,l,p,c,h,k,D)=>{let{pxRound:G,points:O}=M,U,y;n.ori==0?(U=w7,y=yC):(U=k7,y=wC);let H1=g1(O.width*s1,3),F=(O.size-O.width)/2*s1,V1=g1(F*2,3),X=new Path2D,M1=new Path2D,{left:Y,top:w,width:C1,height:_}=L.bbox;b7(M1,Y-V1,w-V1,C1+V1*2,_+V1*2);let Q=j=>{if(a[j]!=null){let i1=G(l(i[j],n,k,c)),W=G(p(a[j],m,D,h));U(X,i1+F,W),y(X,i1,W,F,0,u7*2)}};if(r)r.forEach(Q);else for(let j=H;j<=e;j++)Q(j);return{stroke:H1>0?X:null,fill:X,clip:M1,flags:G3|Q4}})}function PC(V){return(L,C,H,e,r,M)=>{H!=e&&(r!=H&&M!=H&&V(L,C,H),r!=e&&M!=e&&V(L,C,e),V(L,C,M))}}var ie=PC(Q3),oe=PC(K3);function BC(V){let L=p1(V?.alignGaps,0);return(C,H,e,r)=>V3(C,H,(M,i,a,n,m,l,p,c,h,k,D)=>{[e,r]=h7(a,e,r);let G=M.pxRound,O=_=>G(l(_,n,k,c)),U=_=>G(p(_,m,D,h)),y,H1;n.ori==0?(y=Q3,H1=ie):(y=K3,H1=oe);let F=n.dir*(n.ori==0?1:-1),V1={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:G3},X=V1.stroke,M1=!1;if(r-e>=k*4){let _=N=>C.posToVal(N,n.key,!0),Q=null,j=null,i1,W,m2,R1=O(i[F==1?e:r]),n1=O(i[e]),Z1=O(i[r]),L1=_(F==1?n1+1:Z1-1);for(let N=F==1?e:r;N>=e&&N<=r;N+=F){let G1=i[N],F1=(F==1?G1<L1:G1>L1)?R1:O(G1),v1=a[N];F1==R1?v1!=null?(W=v1,Q==null?(y(X,F1,U(W)),i1=Q=j=W):W<Q?Q=W:W>j&&(j=W)):v1===null&&(M1=!0):(Q!=null&&H1(X,R1,U(Q),U(j),U(i1),U(W)),v1!=null?(W=v1,y(X,F1,U(W)),Q=j=i1=W):(Q=j=null,v1===null&&(M1=!0)),R1=F1,L1=_(R1+F))}Q!=null&&Q!=j&&m2!=R1&&H1(X,R1,U(Q),U(j),U(i1),U(W))}else for(let _=F==1?e:r;_>=e&&_<=r;_+=F){let Q=a[_];Q===null?M1=!0:Q!=null&&y(X,O(i[_]),U(Q))}let[w,C1]=i9(C,H);if(M.fill!=null||w!=0){let _=V1.fill=new Path2D(X),Q=M.fillTo(C,H,M.min,M.max,w),j=U(Q),i1=O(i[e]),W=O(i[r]);F==-1&&([W,i1]=[i1,W]),y(_,W,j),y(_,i1,j)}if(!M.spanGaps){let _=[];M1&&_.push(...o9(i,a,e,r,F,O,L)),V1.gaps=_=M.gaps(C,H,e,r,_),V1.clip=y7(_,n.ori,c,h,k,D)}return C1!=0&&(V1.band=C1==2?[l5(C,H,e,r,X,-1),l5(C,H,e,r,X,1)]:l5(C,H,e,r,X,C1)),V1})}function ae(V){let L=p1(V.align,1),C=p1(V.ascDesc,!1),H=p1(V.alignGaps,0),e=p1(V.extend,!1);return(r,M,i,a)=>V3(r,M,(n,m,l,p,c,h,k,D,G,O,U)=>{[i,a]=h7(l,i,a);let y=n.pxRound,{left:H1,width:F}=r.bbox,V1=n1=>y(h(n1,p,O,D)),X=n1=>y(k(n1,c,U,G)),M1=p.ori==0?Q3:K3,Y={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:G3},w=Y.stroke,C1=p.dir*(p.ori==0?1:-1),_=X(l[C1==1?i:a]),Q=V1(m[C1==1?i:a]),j=Q,i1=Q;e&&L==-1&&(i1=H1,M1(w,i1,_)),M1(w,Q,_);for(let n1=C1==1?i:a;n1>=i&&n1<=a;n1+=C1){let Z1=l[n1];if(Z1==null)continue;let L1=V1(m[n1]),N=X(Z1);L==1?M1(w,L1,_):M1(w,j,N),M1(w,L1,N),_=N,j=L1}let W=j;e&&L==1&&(W=H1+F,M1(w,W,_));let[m2,R1]=i9(r,M);if(n.fill!=null||m2!=0){let n1=Y.fill=new Path2D(w),Z1=n.fillTo(r,M,n.min,n.max,m2),L1=X(Z1);M1(n1,W,L1),M1(n1,i1,L1)}if(!n.spanGaps){let n1=[];n1.push(...o9(m,l,i,a,C1,V1,H));let Z1=n.width*s1/2,L1=C||L==1?Z1:-Z1,N=C||L==-1?-Z1:Z1;n1.forEach(G1=>{G1[0]+=L1,G1[1]+=N}),Y.gaps=n1=n.gaps(r,M,i,a,n1),Y.clip=y7(n1,p.ori,D,G,O,U)}return R1!=0&&(Y.band=R1==2?[l5(r,M,i,a,w,-1),l5(r,M,i,a,w,1)]:l5(r,M,i,a,w,R1)),Y})}function Q8(V,L,C,H,e,r,M=f1){if(V.length>1){let i=null;for(let a=0,n=1/0;a<V.length;a++)if(L[a]!==void 0){if(i!=null){let m=Y1(V[a]-V[i]);m<n&&(n=m,M=Y1(C(V[a],H,e,r)-C(V[i],H,e,r)))}i=a}}return M}function Ae(V){V=V||w0;let L=p1(V.size,[.6,f1,1]),C=V.align||0,H=V.gap||0,e=V.radius;e=e==null?[0,0]:typeof e=="number"?[e,0]:e;let r=t1(e),M=1-L[0],i=p1(L[1],f1),a=p1(L[2],1),n=p1(V.disp,w0),m=p1(V.each,c=>{}),{fill:l,stroke:p}=n;return(c,h,k,D)=>V3(c,h,(G,O,U,y,H1,F,V1,X,M1,Y,w)=>{let C1=G.pxRound,_=C,Q=H*s1,j=i*s1,i1=a*s1,W,m2;y.ori==0?[W,m2]=r(c,h):[m2,W]=r(c,h);let R1=y.dir*(y.ori==0?1:-1),n1=y.ori==0?b7:a9,Z1=y.ori==0?m:(B,y1,z1,A3,R5,q2,F5)=>{m(B,y1,z1,R5,A3,F5,q2)},L1=p1(c.bands,L9).find(B=>B.series[0]==h),N=L1!=null?L1.dir:0,G1=G.fillTo(c,h,G.min,G.max,N),a2=C1(V1(G1,H1,w,M1)),F1,v1,N2,Z2=Y,$1=C1(G.width*s1),K2=!1,r5=null,k2=null,v5=null,i3=null;l!=null&&($1==0||p!=null)&&(K2=!0,r5=l.values(c,h,k,D),k2=new Map,new Set(r5).forEach(B=>{B!=null&&k2.set(B,new Path2D)}),$1>0&&(v5=p.values(c,h,k,D),i3=new Map,new Set(v5).forEach(B=>{B!=null&&i3.set(B,new Path2D)})));let{x0:o3,size:C0}=n;if(o3!=null&&C0!=null){_=1,O=o3.values(c,h,k,D),o3.unit==2&&(O=O.map(z1=>c.posToVal(X+z1*Y,y.key,!0)));let B=C0.values(c,h,k,D);C0.unit==2?v1=B[0]*Y:v1=F(B[0],y,Y,X)-F(0,y,Y,X),Z2=Q8(O,U,F,y,Y,X,Z2),N2=Z2-v1+Q}else Z2=Q8(O,U,F,y,Y,X,Z2),N2=Z2*M+Q,v1=Z2-N2;N2<1&&(N2=0),$1>=v1/2&&($1=0),N2<5&&(C1=LC);let E0=N2>0,P5=Z2-N2-(E0?$1:0);v1=C1(U4(P5,i1,j)),F1=(_==0?v1/2:_==R1?0:v1)-_*R1*((_==0?Q/2:0)+(E0?$1/2:0));let A2={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},a3=K2?null:new Path2D,M5=null;if(L1!=null)M5=c.data[L1.series[1]];else{let{y0:B,y1}=n;B!=null&&y1!=null&&(U=y1.values(c,h,k,D),M5=B.values(c,h,k,D))}let B5=W*v1,J=m2*v1;for(let B=R1==1?k:D;B>=k&&B<=D;B+=R1){let y1=U[B];if(y1==null)continue;if(M5!=null){let s2=M5[B]??0;if(y1-s2==0)continue;a2=V1(s2,H1,w,M1)}let z1=y.distr!=2||n!=null?O[B]:B,A3=F(z1,y,Y,X),R5=V1(p1(y1,G1),H1,w,M1),q2=C1(A3-F1),F5=C1(p2(R5,a2)),S2=C1(Q2(R5,a2)),b2=F5-S2;if(y1!=null){let s2=y1<0?J:B5,I2=y1<0?B5:J;K2?($1>0&&v5[B]!=null&&n1(i3.get(v5[B]),q2,S2+y2($1/2),v1,p2(0,b2-$1),s2,I2),r5[B]!=null&&n1(k2.get(r5[B]),q2,S2+y2($1/2),v1,p2(0,b2-$1),s2,I2)):n1(a3,q2,S2+y2($1/2),v1,p2(0,b2-$1),s2,I2),Z1(c,h,B,q2-$1/2,S2,v1+$1,b2)}}return $1>0?A2.stroke=K2?i3:a3:K2||(A2._fill=G.width==0?G._fill:G._stroke??G._fill,A2.width=0),A2.fill=K2?k2:a3,A2})}function ne(V,L){let C=p1(L?.alignGaps,0);return(H,e,r,M)=>V3(H,e,(i,a,n,m,l,p,c,h,k,D,G)=>{[r,M]=h7(n,r,M);let O=i.pxRound,U=W=>O(p(W,m,D,h)),y=W=>O(c(W,l,G,k)),H1,F,V1;m.ori==0?(H1=w7,V1=Q3,F=kC):(H1=k7,V1=K3,F=bC);let X=m.dir*(m.ori==0?1:-1),M1=U(a[X==1?r:M]),Y=M1,w=[],C1=[];for(let W=X==1?r:M;W>=r&&W<=M;W+=X)if(n[W]!=null){let R1=a[W],n1=U(R1);w.push(Y=n1),C1.push(y(n[W]))}let _={stroke:V(w,C1,H1,V1,F,O),fill:null,clip:null,band:null,gaps:null,flags:G3},Q=_.stroke,[j,i1]=i9(H,e);if(i.fill!=null||j!=0){let W=_.fill=new Path2D(Q),m2=i.fillTo(H,e,i.min,i.max,j),R1=y(m2);V1(W,Y,R1),V1(W,M1,R1)}if(!i.spanGaps){let W=[];W.push(...o9(a,n,r,M,X,U,C)),_.gaps=W=i.gaps(H,e,r,M,W),_.clip=y7(W,m.ori,h,k,D,G)}return i1!=0&&(_.band=i1==2?[l5(H,e,r,M,Q,-1),l5(H,e,r,M,Q,1)]:l5(H,e,r,M,Q,i1)),_})}function de(V){return ne(le,V)}function le(V,L,C,H,e,r){let M=V.length;if(M<2)return null;let i=new Path2D;if(C(i,V[0],L[0]),M==2)H(i,V[1],L[1]);else{let a=Array(M),n=Array(M-1),m=Array(M-1),l=Array(M-1);for(let p=0;p<M-1;p++)m[p]=L[p+1]-L[p],l[p]=V[p+1]-V[p],n[p]=m[p]/l[p];a[0]=n[0];for(let p=1;p<M-1;p++)n[p]===0||n[p-1]===0||n[p-1]>0!=n[p]>0?a[p]=0:(a[p]=3*(l[p-1]+l[p])/((2*l[p]+l[p-1])/n[p-1]+(l[p]+2*l[p-1])/n[p]),isFinite(a[p])||(a[p]=0));a[M-1]=n[M-2];for(let p=0;p<M-1;p++)e(i,V[p]+l[p]/3,L[p]+a[p]*l[p]/3,V[p+1]-l[p]/3,L[p+1]-a[p+1]*l[p]/3,V[p+1],L[p+1])}return i}var K4=new Set;function K8(){for(let V of K4)V.syncRect(!0)}z3&&(C3(QV,I3,K8),C3(KV,I3,K8,!0),C3(c7,I3,()=>{W1.pxRatio=s1}));var pe=BC(),me=TC();function q8(V,L,C,H){return(H?[V[0],V[1]].concat(V.slice(2)):[V[0]].concat(V.slice(1))).map((r,M)=>q4(r,M,L,C))}function se(V,L){return V.map((C,H)=>H==0?{}:U1({},L,C))}function q4(V,L,C,H){return U1({},L==0?C:H,V)}function RC(V,L,C){return L==null?j3:[L,C]}var ve=RC;function xe(V,L,C){return L==null?j3:Z7(L,C,H9,!0)}function FC(V,L,C,H){return L==null?j3:f7(L,C,V.scales[H].log,!1)}var ue=FC;function EC(V,L,C,H){return L==null?j3:C9(L,C,V.scales[H].log,!1)}var ce=EC;function Ze(V,L,C,H,e){let r=p2(y8(V),y8(L)),M=L-V,i=z2(e/H*M,C);do{let a=C[i],n=H*a/M;if(n>=e&&r+(a<5?k5.get(a):0)<=17)return[a,n]}while(++i<C.length);return[0,0]}function Y8(V){let L,C;return V=V.replace(/(\d+)px/,(H,e)=>(L=q1((C=+e)*s1))+"px"),[V,L,C]}function Se(V){V.show&&[V.font,V.labelFont].forEach(L=>{let C=g1(L[2]*s1,1);L[0]=L[0].replace(/[0-9.]+px/,C+"px"),L[1]=C})}function W1(V,L,C){let H={mode:p1(V.mode,1)},e=H.mode;function r(t,o,A,d){let s=o.valToPct(t);return d+A*(o.dir==-1?1-s:s)}function M(t,o,A,d){let s=o.valToPct(t);return d+A*(o.dir==-1?s:1-s)}function i(t,o,A,d){return o.ori==0?r(t,o,A,d):M(t,o,A,d)}H.valToPosH=r,H.valToPosV=M;let a=!1;H.status=0;let n=H.root=D2(kV);if(V.id!=null&&(n.id=V.id),O2(n,V.class),V.title){let t=D2(PV,n);t.textContent=V.title}let m=G2("canvas"),l=H.ctx=m.getContext("2d"),p=D2(BV,n);C3("click",p,t=>{t.target===h&&(b1!=Z3||E1!=S3)&&M2.click(H,t)},!0);let c=H.under=D2(RV,p);p.appendChild(m);let h=H.over=D2(FV,p);V=U3(V);let k=+p1(V.pxAlign,1),D=z8(k);(V.plugins||[]).forEach(t=>{t.opts&&(V=t.opts(H,V)||V)});let G=V.ms||.001,O=H.series=e==1?q8(V.series||[],_8,U8,!1):se(V.series||[null],j8),U=H.axes=q8(V.axes||[],$8,I8,!0),y=H.scales={},H1=H.bands=V.bands||[];H1.forEach(t=>{t.fill=t1(t.fill||null),t.dir=p1(t.dir,-1)});let F=e==2?O[1].facets[0].scale:O[0].scale,V1={axes:PH,series:yH},X=(V.drawOrder||["axes","series"]).map(t=>V1[t]);function M1(t){let o=t.distr==3?A=>d5(A>0?A:t.clamp(H,A,t.min,t.max,t.key)):t.distr==4?A=>E4(A,t.asinh):t.distr==100?A=>t.fwd(A):A=>A;return A=>{let d=o(A),{_min:s,_max:x}=t,Z=x-s;return(d-s)/Z}}function Y(t){let o=y[t];if(o==null){let A=(V.scales||w0)[t]||w0;if(A.from!=null){Y(A.from);let d=U1({},y[A.from],A,{key:t});d.valToPct=M1(d),y[t]=d}else{o=y[t]=U1({},t==F?fC:re,A),o.key=t;let d=o.time,s=o.range,x=w5(s);if((t!=F||e==2&&!d)&&(x&&(s[0]==null||s[1]==null)&&(s={min:s[0]==null?f8:{mode:1,hard:s[0],soft:s[0]},max:s[1]==null?f8:{mode:1,hard:s[1],soft:s[1]}},x=!1),!x&&O7(s))){let Z=s;s=(f,g,b)=>g==null?j3:Z7(g,b,Z)}o.range=t1(s||(d?ve:t==F?o.distr==3?ue:o.distr==4?ce:RC:o.distr==3?FC:o.distr==4?EC:xe)),o.auto=t1(x?!1:o.auto),o.clamp=t1(o.clamp||ee),o._min=o._max=null,o.valToPct=M1(o)}}}Y("x"),Y("y"),e==1&&O.forEach(t=>{Y(t.scale)}),U.forEach(t=>{Y(t.scale)});for(let t in V.scales)Y(t);let w=y[F],C1=w.distr,_,Q;w.ori==0?(O2(n,bV),_=r,Q=M):(O2(n,TV),_=M,Q=r);let j={};for(let t in y){let o=y[t];(o.min!=null||o.max!=null)&&(j[t]={min:o.min,max:o.max},o.min=o.max=null)}let i1=V.tzDate||(t=>new Date(q1(t/G))),W=V.fmtDate||e9,m2=G==1?bL(i1):BL(i1),R1=F8(i1,R8(G==1?kL:PL,W)),n1=D8(i1,E8(FL,W)),Z1=[],L1=H.legend=U1({},$L,V.legend),N=H.cursor=U1({},UL,{drag:{y:e==2}},V.cursor),G1=L1.show,a2=N.show,F1=L1.markers;L1.idxs=Z1,F1.width=t1(F1.width),F1.dash=t1(F1.dash),F1.stroke=t1(F1.stroke),F1.fill=t1(F1.fill);let v1,N2,Z2,$1=[],K2=[],r5,k2=!1,v5={};if(L1.live){let t=O[1]?O[1].values:null;k2=t!=null,r5=k2?t(H,1,0):{_:0};for(let o in r5)v5[o]=X4}if(G1)if(v1=G2("table",IV,n),Z2=G2("tbody",null,v1),L1.mount(H,v1),k2){N2=G2("thead",null,v1,Z2);let t=G2("tr",null,N2);G2("th",null,t);for(var i3 in r5)G2("th",n8,t).textContent=i3}else O2(v1,jV),L1.live&&O2(v1,WV);let o3={show:!0},C0={show:!1};function E0(t,o){if(o==0&&(k2||!L1.live||e==2))return j3;let A=[],d=G2("tr",UV,Z2,Z2.childNodes[o]);O2(d,t.class),t.show||O2(d,J5);let s=G2("th",null,d);if(F1.show){let f=D2(GV,s);if(o>0){let g=F1.width(H,o);g&&(f.style.border=g+"px "+F1.dash(H,o)+" "+F1.stroke(H,o)),f.style.background=F1.fill(H,o)}}let x=D2(n8,s);t.label instanceof HTMLElement?x.appendChild(t.label):x.textContent=t.label,o>0&&(F1.show||(x.style.color=t.width>0?F1.stroke(H,o):F1.fill(H,o)),A2("click",s,f=>{if(N._lock)return;D5(f);let g=O.indexOf(t);if((f.ctrlKey||f.metaKey)!=L1.isolate){let b=O.some((P,R)=>R>0&&R!=g&&P.show);O.forEach((P,R)=>{R>0&&X2(R,b?R==g?o3:C0:o3,!0,j1.setSeries)})}else X2(g,{show:!t.show},!0,j1.setSeries)},!1),d3&&A2(m8,s,f=>{N._lock||(D5(f),X2(O.indexOf(t),f3,!0,j1.setSeries))},!1));for(var Z in r5){let f=G2("td",zV,d);f.textContent="--",A.push(f)}return[d,A]}let P5=new Map;function A2(t,o,A,d=!0){let s=P5.get(o)||{},x=N.bind[t](H,o,A,d);x&&(C3(t,o,s[t]=x),P5.set(o,s))}function a3(t,o,A){let d=P5.get(o)||{};for(let s in d)(t==null||s==t)&&(j4(s,o,d[s]),delete d[s]);t==null&&P5.delete(o)}let M5=0,B5=0,J=0,B=0,y1=0,z1=0,A3=y1,R5=z1,q2=J,F5=B,S2=0,b2=0,s2=0,I2=0;H.bbox={};let Q7=!1,D0=!1,n3=!1,E5=!1,$0=!1,T2=!1;function K7(t,o,A){(A||t!=H.width||o!=H.height)&&k9(t,o),v3(!1),n3=!0,D0=!0,x3()}function k9(t,o){H.width=M5=J=t,H.height=B5=B=o,y1=z1=0,cH(),ZH();let A=H.bbox;S2=A.left=Y5(y1*s1,.5),b2=A.top=Y5(z1*s1,.5),s2=A.width=Y5(J*s1,.5),I2=A.height=Y5(B*s1,.5)}let vH=3;function xH(){let t=!1,o=0;for(;!t;){o++;let A=bH(o),d=TH(o);t=o==vH||A&&d,t||(k9(H.width,H.height),D0=!0)}}function uH({width:t,height:o}){K7(t,o)}H.setSize=uH;function cH(){let t=!1,o=!1,A=!1,d=!1;U.forEach((s,x)=>{if(s.show&&s._show){let{side:Z,_size:f}=s,g=Z%2,b=s.label!=null?s.labelSize:0,P=f+b;P>0&&(g?(J-=P,Z==3?(y1+=P,d=!0):A=!0):(B-=P,Z==0?(z1+=P,t=!0):o=!0))}}),$5[0]=t,$5[1]=A,$5[2]=o,$5[3]=d,J-=x5[1]+x5[3],y1+=x5[3],B-=x5[2]+x5[0],z1+=x5[0]}function ZH(){let t=y1+J,o=z1+B,A=y1,d=z1;function s(x,Z){switch(x){case 1:return t+=Z,t-Z;case 2:return o+=Z,o-Z;case 3:return A-=Z,A+Z;case 0:return d-=Z,d+Z}}U.forEach((x,Z)=>{if(x.show&&x._show){let f=x.side;x._pos=s(f,x._size),x.label!=null&&(x._lpos=s(f,x.labelSize))}})}if(N.dataIdx==null){let t=N.hover,o=t.skip=new Set(t.skip??[]);o.add(void 0);let A=t.prox=t1(t.prox),d=t.bias??=0;N.dataIdx=(s,x,Z,f)=>{if(x==0)return Z;let g=Z,b=A(s,x,Z,f)??f1,P=b>=0&&b<f1,R=w.ori==0?J:B,K=N.left,m1=L[0],d1=L[x];if(o.has(d1[Z])){g=null;let r1=null,z=null,I;if(d==0||d==-1)for(I=Z;r1==null&&I-- >0;)o.has(d1[I])||(r1=I);if(d==0||d==1)for(I=Z;z==null&&I++<d1.length;)o.has(d1[I])||(z=I);if(r1!=null||z!=null)if(P){let P1=r1==null?-1/0:_(m1[r1],w,R,0),_1=z==null?1/0:_(m1[z],w,R,0),L2=K-P1,S1=_1-K;L2<=S1?L2<=b&&(g=r1):S1<=b&&(g=z)}else g=z==null?r1:r1==null?z:Z-r1<=z-Z?r1:z}else P&&Y1(K-_(m1[Z],w,R,0))>b&&(g=null);return g}}let D5=t=>{N.event=t};N.idxs=Z1,N._lock=!1;let o2=N.points;o2.show=t1(o2.show),o2.size=t1(o2.size),o2.stroke=t1(o2.stroke),o2.width=t1(o2.width),o2.fill=t1(o2.fill);let Y2=H.focus=U1({},V.focus||{alpha:.3},N.focus),d3=Y2.prox>=0,l3=d3&&o2.one,P2=[],p3=[],m3=[];function b9(t,o){let A=o2.show(H,o);if(A instanceof HTMLElement)return O2(A,NV),O2(A,t.class),e5(A,-10,-10,J,B),h.insertBefore(A,P2[o]),A}function T9(t,o){if(e==1||o>0){let A=e==1&&y[t.scale].time,d=t.value;t.value=A?b8(d)?D8(i1,E8(d,W)):d||n1:d||He,t.label=t.label||(A?zL:GL)}if(l3||o>0){t.width=t.width==null?1:t.width,t.paths=t.paths||pe||rL,t.fillTo=t1(t.fillTo||Me),t.pxAlign=+p1(t.pxAlign,k),t.pxRound=z8(t.pxAlign),t.stroke=t1(t.stroke||null),t.fill=t1(t.fill||null),t._stroke=t._fill=t._paths=t._focus=null;let A=Ve(p2(1,t.width),1),d=t.points=U1({},{size:A,width:p2(1,A*.2),stroke:t.stroke,space:A*2,paths:me,_stroke:null,_fill:null},t.points);d.show=t1(d.show),d.filter=t1(d.filter),d.fill=t1(d.fill),d.stroke=t1(d.stroke),d.paths=t1(d.paths),d.pxAlign=t.pxAlign}if(G1){let A=E0(t,o);$1.splice(o,0,A[0]),K2.splice(o,0,A[1]),L1.values.push(null)}if(a2){Z1.splice(o,0,null);let A=null;l3?o==0&&(A=b9(t,o)):o>0&&(A=b9(t,o)),P2.splice(o,0,A),p3.splice(o,0,0),m3.splice(o,0,0)}V2("addSeries",o)}function SH(t,o){o=o??O.length,t=e==1?q4(t,o,_8,U8):q4(t,o,{},j8),O.splice(o,0,t),T9(O[o],o)}H.addSeries=SH;function hH(t){if(O.splice(t,1),G1){L1.values.splice(t,1),K2.splice(t,1);let o=$1.splice(t,1)[0];a3(null,o.firstChild),o.remove()}a2&&(Z1.splice(t,1),P2.splice(t,1)[0].remove(),p3.splice(t,1),m3.splice(t,1)),V2("delSeries",t)}H.delSeries=hH;let $5=[!1,!1,!1,!1];function fH(t,o){if(t._show=t.show,t.show){let A=t.side%2,d=y[t.scale];d==null&&(t.scale=A?O[1].scale:F,d=y[t.scale]);let s=d.time;t.size=t1(t.size),t.space=t1(t.space),t.rotate=t1(t.rotate),w5(t.incrs)&&t.incrs.forEach(Z=>{!k5.has(Z)&&k5.set(Z,MC(Z))}),t.incrs=t1(t.incrs||(d.distr==2?OL:s?G==1?wL:TL:X5)),t.splits=t1(t.splits||(s&&d.distr==1?m2:d.distr==3?G4:d.distr==4?qL:KL)),t.stroke=t1(t.stroke),t.grid.stroke=t1(t.grid.stroke),t.ticks.stroke=t1(t.ticks.stroke),t.border.stroke=t1(t.border.stroke);let x=t.values;t.values=w5(x)&&!w5(x[0])?t1(x):s?w5(x)?F8(i1,R8(x,W)):b8(x)?RL(i1,x):x||R1:x||QL,t.filter=t1(t.filter||(d.distr>=3&&d.log==10?JL:d.distr==3&&d.log==2?Ce:eC)),t.font=Y8(t.font),t.labelFont=Y8(t.labelFont),t._size=t.size(H,null,o,0),t._space=t._rotate=t._incrs=t._found=t._splits=t._values=null,t._size>0&&($5[o]=!0,t._el=D2(EV,p))}}function H0(t,o,A,d){let[s,x,Z,f]=A,g=o%2,b=0;return g==0&&(f||x)&&(b=o==0&&!s||o==2&&!Z?q1($8.size/3):0),g==1&&(s||Z)&&(b=o==1&&!x||o==3&&!f?q1(I8.size/2):0),b}let P9=H.padding=(V.padding||[H0,H0,H0,H0]).map(t=>t1(p1(t,H0))),x5=H._padding=P9.map((t,o)=>t(H,o,$5,0)),r2,X1=null,J1=null,_0=e==1?O[0].idxs:null,W2=null,V0=!1;function B9(t,o){if(L=t??[],H.data=H._data=L,e==2){r2=0;for(let A=1;A<O.length;A++)r2+=L[A][0].length}else{L.length==0&&(H.data=H._data=L=[[]]),W2=L[0],r2=W2.length;let A=L;if(C1==2){A=L.slice();let d=A[0]=Array(r2);for(let s=0;s<r2;s++)d[s]=s}H._data=L=A}if(v3(!0),V2("setData"),C1==2&&(n3=!0),o!==!1){let A=w;A.auto(H,V0)?q7():c5(F,A.min,A.max),E5=E5||N.left>=0,T2=!0,x3()}}H.setData=B9;function q7(){V0=!0;let t,o;e==1&&(r2>0?(X1=_0[0]=0,J1=_0[1]=r2-1,t=L[0][X1],o=L[0][J1],C1==2?(t=X1,o=J1):t==o&&(C1==3?[t,o]=f7(t,t,w.log,!1):C1==4?[t,o]=C9(t,t,w.log,!1):w.time?o=t+q1(86400/G):[t,o]=Z7(t,o,H9,!0))):(X1=_0[0]=t=null,J1=_0[1]=o=null)),c5(F,t,o)}let N0,s3,Y7,X7,J7,C4,H4,V4,L4,v2;function R9(t,o,A,d,s,x){t??=l8,A??=L9,d??="butt",s??=l8,x??="round",t!=N0&&(l.strokeStyle=N0=t),s!=s3&&(l.fillStyle=s3=s),o!=Y7&&(l.lineWidth=Y7=o),x!=J7&&(l.lineJoin=J7=x),d!=C4&&(l.lineCap=C4=d),A!=X7&&l.setLineDash(X7=A)}function F9(t,o,A,d){o!=s3&&(l.fillStyle=s3=o),t!=H4&&(l.font=H4=t),A!=V4&&(l.textAlign=V4=A),d!=L4&&(l.textBaseline=L4=d)}function e4(t,o,A,d,s=0){if(d.length>0&&t.auto(H,V0)&&(o==null||o.min==null)){let x=p1(X1,0),Z=p1(J1,d.length-1),f=A.min==null?JV(d,x,Z,s,t.distr==3):[A.min,A.max];t.min=Q2(t.min,A.min=f[0]),t.max=p2(t.max,A.max=f[1])}}let E9={min:null,max:null};function gH(){for(let d in y){let s=y[d];j[d]==null&&(s.min==null||j[F]!=null&&s.auto(H,V0))&&(j[d]=E9)}for(let d in y){let s=y[d];j[d]==null&&s.from!=null&&j[s.from]!=null&&(j[d]=E9)}j[F]!=null&&v3(!0);let t={};for(let d in j){let s=j[d];if(s!=null){let x=t[d]=U3(y[d],iL);if(s.min!=null)U1(x,s);else if(d!=F||e==2)if(r2==0&&x.from==null){let Z=x.range(H,null,null,d);x.min=Z[0],x.max=Z[1]}else x.min=f1,x.max=-f1}}if(r2>0){O.forEach((d,s)=>{if(e==1){let x=d.scale,Z=j[x];if(Z==null)return;let f=t[x];if(s==0){let g=f.range(H,f.min,f.max,x);f.min=g[0],f.max=g[1],X1=z2(f.min,L[0]),J1=z2(f.max,L[0]),J1-X1>1&&(L[0][X1]<f.min&&X1++,L[0][J1]>f.max&&J1--),d.min=W2[X1],d.max=W2[J1]}else d.show&&d.auto&&e4(f,Z,d,L[s],d.sorted);d.idxs[0]=X1,d.idxs[1]=J1}else if(s>0&&d.show&&d.auto){let[x,Z]=d.facets,f=x.scale,g=Z.scale,[b,P]=L[s],R=t[f],K=t[g];R!=null&&e4(R,j[f],x,b,x.sorted),K!=null&&e4(K,j[g],Z,P,Z.sorted),d.min=Z.min,d.max=Z.max}});for(let d in t){let s=t[d],x=j[d];if(s.from==null&&(x==null||x.min==null)){let Z=s.range(H,s.min==f1?null:s.min,s.max==-f1?null:s.max,d);s.min=Z[0],s.max=Z[1]}}}for(let d in t){let s=t[d];if(s.from!=null){let x=t[s.from];if(x.min==null)s.min=s.max=null;else{let Z=s.range(H,x.min,x.max,d);s.min=Z[0],s.max=Z[1]}}}let o={},A=!1;for(let d in t){let s=t[d],x=y[d];if(x.min!=s.min||x.max!=s.max){x.min=s.min,x.max=s.max;let Z=x.distr;x._min=Z==3?d5(x.min):Z==4?E4(x.min,x.asinh):Z==100?x.fwd(x.min):x.min,x._max=Z==3?d5(x.max):Z==4?E4(x.max,x.asinh):Z==100?x.fwd(x.max):x.max,o[d]=A=!0}}if(A){O.forEach((d,s)=>{e==2?s>0&&o.y&&(d._paths=null):o[d.scale]&&(d._paths=null)});for(let d in o)n3=!0,V2("setScale",d);a2&&N.left>=0&&(E5=T2=!0)}for(let d in j)j[d]=null}function OH(t){let o=U4(X1-1,0,r2-1),A=U4(J1+1,0,r2-1);for(;t[o]==null&&o>0;)o--;for(;t[A]==null&&A<r2-1;)A++;return[o,A]}function yH(){if(r2>0){let t=O.some(o=>o._focus)&&v2!=Y2.alpha;t&&(l.globalAlpha=v2=Y2.alpha),O.forEach((o,A)=>{if(A>0&&o.show&&(D9(A,!1),D9(A,!0),o._paths==null)){let d=v2;v2!=o.alpha&&(l.globalAlpha=v2=o.alpha);let s=e==2?[0,L[A][0].length-1]:OH(L[A]);o._paths=o.paths(H,A,s[0],s[1]),v2!=d&&(l.globalAlpha=v2=d)}}),O.forEach((o,A)=>{if(A>0&&o.show){let d=v2;v2!=o.alpha&&(l.globalAlpha=v2=o.alpha),o._paths!=null&&$9(A,!1);{let s=o._paths!=null?o._paths.gaps:null,x=o.points.show(H,A,X1,J1,s),Z=o.points.filter(H,A,x,s);(x||Z)&&(o.points._paths=o.points.paths(H,A,X1,J1,Z),$9(A,!0))}v2!=d&&(l.globalAlpha=v2=d),V2("drawSeries",A)}}),t&&(l.globalAlpha=v2=1)}}function D9(t,o){let A=o?O[t].points:O[t];A._stroke=A.stroke(H,t),A._fill=A.fill(H,t)}function $9(t,o){let A=o?O[t].points:O[t],{stroke:d,fill:s,clip:x,flags:Z,_stroke:f=A._stroke,_fill:g=A._fill,_width:b=A.width}=A._paths;b=g1(b*s1,3);let P=null,R=b%2/2;o&&g==null&&(g=b>0?"#fff":f);let K=A.pxAlign==1&&R>0;if(K&&l.translate(R,R),!o){let m1=S2-b/2,d1=b2-b/2,r1=s2+b,z=I2+b;P=new Path2D,P.rect(m1,d1,r1,z)}o?r4(f,b,A.dash,A.cap,g,d,s,Z,x):wH(t,f,b,A.dash,A.cap,g,d,s,Z,P,x),K&&l.translate(-R,-R)}function wH(t,o,A,d,s,x,Z,f,g,b,P){let R=!1;g!=0&&H1.forEach((K,m1)=>{if(K.series[0]==t){let d1=O[K.series[1]],r1=L[K.series[1]],z=(d1._paths||w0).band;w5(z)&&(z=K.dir==1?z[0]:z[1]);let I,P1=null;d1.show&&z&&HL(r1,X1,J1)?(P1=K.fill(H,m1)||x,I=d1._paths.clip):z=null,r4(o,A,d,s,P1,Z,f,g,b,P,I,z),R=!0}}),R||r4(o,A,d,s,x,Z,f,g,b,P)}let _9=G3|Q4;function r4(t,o,A,d,s,x,Z,f,g,b,P,R){R9(t,o,A,d,s),(g||b||R)&&(l.save(),g&&l.clip(g),b&&l.clip(b)),R?(f&_9)==_9?(l.clip(R),P&&l.clip(P),W0(s,Z),I0(t,x,o)):f&Q4?(W0(s,Z),l.clip(R),I0(t,x,o)):f&G3&&(l.save(),l.clip(R),P&&l.clip(P),W0(s,Z),l.restore(),I0(t,x,o)):(W0(s,Z),I0(t,x,o)),(g||b||R)&&l.restore()}function I0(t,o,A){A>0&&(o instanceof Map?o.forEach((d,s)=>{l.strokeStyle=N0=s,l.stroke(d)}):o!=null&&t&&l.stroke(o))}function W0(t,o){o instanceof Map?o.forEach((A,d)=>{l.fillStyle=s3=d,l.fill(A)}):o!=null&&t&&l.fill(o)}function kH(t,o,A,d){let s=U[t],x;if(d<=0)x=[0,0];else{let Z=s._space=s.space(H,t,o,A,d),f=s._incrs=s.incrs(H,t,o,A,d,Z);x=Ze(o,A,f,d,Z)}return s._found=x}function M4(t,o,A,d,s,x,Z,f,g,b){let P=Z%2/2;k==1&&l.translate(P,P),R9(f,Z,g,b,f),l.beginPath();let R,K,m1,d1,r1=s+(d==0||d==3?-x:x);A==0?(K=s,d1=r1):(R=s,m1=r1);for(let z=0;z<t.length;z++)o[z]!=null&&(A==0?R=m1=t[z]:K=d1=t[z],l.moveTo(R,K),l.lineTo(m1,d1));l.stroke(),k==1&&l.translate(-P,-P)}function bH(t){let o=!0;return U.forEach((A,d)=>{if(!A.show)return;let s=y[A.scale];if(s.min==null){A._show&&(o=!1,A._show=!1,v3(!1));return}else A._show||(o=!1,A._show=!0,v3(!1));let x=A.side,Z=x%2,{min:f,max:g}=s,[b,P]=kH(d,f,g,Z==0?J:B);if(P==0)return;let R=s.distr==2,K=A._splits=A.splits(H,d,f,g,b,P,R),m1=s.distr==2?K.map(I=>W2[I]):K,d1=s.distr==2?W2[K[1]]-W2[K[0]]:b,r1=A._values=A.values(H,A.filter(H,m1,d,P,d1),d,P,d1);A._rotate=x==2?A.rotate(H,r1,d,P):0;let z=A._size;A._size=$2(A.size(H,r1,d,t)),z!=null&&A._size!=z&&(o=!1)}),o}function TH(t){let o=!0;return P9.forEach((A,d)=>{let s=A(H,d,$5,t);s!=x5[d]&&(o=!1),x5[d]=s}),o}function PH(){for(let t=0;t<U.length;t++){let o=U[t];if(!o.show||!o._show)continue;let A=o.side,d=A%2,s,x,Z=o.stroke(H,t),f=A==0||A==3?-1:1,[g,b]=o._found;if(o.label!=null){let d2=o.labelGap*f,g2=q1((o._lpos+d2)*s1);F9(o.labelFont[0],Z,"center",A==2?"top":d8),l.save(),d==1?(s=x=0,l.translate(g2,q1(b2+I2/2)),l.rotate((A==3?-u7:u7)/2)):(s=q1(S2+s2/2),x=g2);let I5=VC(o.label)?o.label(H,t,g,b):o.label;l.fillText(I5,s,x),l.restore()}if(b==0)continue;let P=y[o.scale],R=d==0?s2:I2,K=d==0?S2:b2,m1=o._splits,d1=P.distr==2?m1.map(d2=>W2[d2]):m1,r1=P.distr==2?W2[m1[1]]-W2[m1[0]]:g,z=o.ticks,I=o.border,P1=z.show?z.size:0,_1=q1(P1*s1),L2=q1((o.alignTo==2?o._size-P1-o.gap:o.gap)*s1),S1=o._rotate*-u7/180,N1=D(o._pos*s1),h2=(_1+L2)*f,n2=N1+h2;x=d==0?n2:0,s=d==1?n2:0;let B2=o.font[0],j2=o.align==1?_3:o.align==2?B4:S1>0?_3:S1<0?B4:d==0?"center":A==3?B4:_3,C5=S1||d==1?"middle":A==2?"top":d8;F9(B2,Z,j2,C5);let f2=o.font[1]*o.lineGap,R2=m1.map(d2=>D(i(d2,P,R,K))),U2=o._values;for(let d2=0;d2<U2.length;d2++){let g2=U2[d2];if(g2!=null){d==0?s=R2[d2]:x=R2[d2],g2=""+g2;let I5=g2.indexOf(`
`)==-1?[g2]:g2.split(/\n/gm);for(let l2=0;l2<I5.length;l2++){let r6=I5[l2];S1?(l.save(),l.translate(s,x+l2*f2),l.rotate(S1),l.fillText(r6,0,0),l.restore()):l.fillText(r6,s,x+l2*f2)}}}z.show&&M4(R2,z.filter(H,d1,t,b,r1),d,A,N1,_1,g1(z.width*s1,3),z.stroke(H,t),z.dash,z.cap);let H5=o.grid;H5.show&&M4(R2,H5.filter(H,d1,t,b,r1),d,d==0?2:1,d==0?b2:S2,d==0?I2:s2,g1(H5.width*s1,3),H5.stroke(H,t),H5.dash,H5.cap),I.show&&M4([N1],[1],d==0?1:0,d==0?1:2,d==1?b2:S2,d==1?I2:s2,g1(I.width*s1,3),I.stroke(H,t),I.dash,I.cap)}V2("drawAxes")}function v3(t){O.forEach((o,A)=>{A>0&&(o._paths=null,t&&(e==1?(o.min=null,o.max=null):o.facets.forEach(d=>{d.min=null,d.max=null})))})}let j0=!1,t4=!1,L0=[];function BH(){t4=!1;for(let t=0;t<L0.length;t++)V2(...L0[t]);L0.length=0}function x3(){j0||(pL(N9),j0=!0)}function RH(t,o=!1){j0=!0,t4=o,t(H),N9(),o&&L0.length>0&&queueMicrotask(BH)}H.batch=RH;function N9(){if(Q7&&(gH(),Q7=!1),n3&&(xH(),n3=!1),D0){if(B1(c,_3,y1),B1(c,"top",z1),B1(c,f0,J),B1(c,g0,B),B1(h,_3,y1),B1(h,"top",z1),B1(h,f0,J),B1(h,g0,B),B1(p,f0,M5),B1(p,g0,B5),m.width=q1(M5*s1),m.height=q1(B5*s1),U.forEach(({_el:t,_show:o,_size:A,_pos:d,side:s})=>{if(t!=null)if(o){let x=s===3||s===0?A:0,Z=s%2==1;B1(t,Z?"left":"top",d-x),B1(t,Z?"width":"height",A),B1(t,Z?"top":"left",Z?z1:y1),B1(t,Z?"height":"width",Z?B:J),W4(t,J5)}else O2(t,J5)}),N0=s3=Y7=J7=C4=H4=V4=L4=X7=null,v2=1,M0(!0),y1!=A3||z1!=R5||J!=q2||B!=F5){v3(!1);let t=J/q2,o=B/F5;if(a2&&!E5&&N.left>=0){N.left*=t,N.top*=o,u3&&e5(u3,q1(N.left),0,J,B),c3&&e5(c3,0,q1(N.top),J,B);for(let A=0;A<P2.length;A++){let d=P2[A];d!=null&&(p3[A]*=t,m3[A]*=o,e5(d,$2(p3[A]),$2(m3[A]),J,B))}}if(T1.show&&!$0&&T1.left>=0&&T1.width>0){T1.left*=t,T1.width*=t,T1.top*=o,T1.height*=o;for(let A in d4)B1(h3,A,T1[A])}A3=y1,R5=z1,q2=J,F5=B}V2("setSize"),D0=!1}M5>0&&B5>0&&(l.clearRect(0,0,m.width,m.height),V2("drawClear"),X.forEach(t=>t()),V2("draw")),T1.show&&$0&&(U0(T1),$0=!1),a2&&E5&&(N5(null,!0,!1),E5=!1),L1.show&&L1.live&&T2&&(A4(),T2=!1),a||(a=!0,H.status=1,V2("ready")),V0=!1,j0=!1}H.redraw=(t,o)=>{n3=o||!1,t!==!1?c5(F,w.min,w.max):x3()};function i4(t,o){let A=y[t];if(A.from==null){if(r2==0){let d=A.range(H,o.min,o.max,t);o.min=d[0],o.max=d[1]}if(o.min>o.max){let d=o.min;o.min=o.max,o.max=d}if(r2>1&&o.min!=null&&o.max!=null&&o.max-o.min<1e-16)return;t==F&&A.distr==2&&r2>0&&(o.min=z2(o.min,L[0]),o.max=z2(o.max,L[0]),o.min==o.max&&o.max++),j[t]=o,Q7=!0,x3()}}H.setScale=i4;let o4,a4,u3,c3,I9,W9,Z3,S3,j9,U9,b1,E1,u5=!1,M2=N.drag,C2=M2.x,H2=M2.y;a2&&(N.x&&(o4=D2($V,h)),N.y&&(a4=D2(_V,h)),w.ori==0?(u3=o4,c3=a4):(u3=a4,c3=o4),b1=N.left,E1=N.top);let T1=H.select=U1({show:!0,over:!0,left:0,width:0,top:0,height:0},V.select),h3=T1.show?D2(DV,T1.over?h:c):null;function U0(t,o){if(T1.show){for(let A in t)T1[A]=t[A],A in d4&&B1(h3,A,t[A]);o!==!1&&V2("setSelect")}}H.setSelect=U0;function FH(t){if(O[t].show)G1&&W4($1[t],J5);else if(G1&&O2($1[t],J5),a2){let A=l3?P2[0]:P2[t];A!=null&&e5(A,-10,-10,J,B)}}function c5(t,o,A){i4(t,{min:o,max:A})}function X2(t,o,A,d){o.focus!=null&&NH(t),o.show!=null&&O.forEach((s,x)=>{x>0&&(t==x||t==null)&&(s.show=o.show,FH(x),e==2?(c5(s.facets[0].scale,null,null),c5(s.facets[1].scale,null,null)):c5(s.scale,null,null),x3())}),A!==!1&&V2("setSeries",t,o),d&&t0("setSeries",H,t,o)}H.setSeries=X2;function EH(t,o){U1(H1[t],o)}function DH(t,o){t.fill=t1(t.fill||null),t.dir=p1(t.dir,-1),o=o??H1.length,H1.splice(o,0,t)}function $H(t){t==null?H1.length=0:H1.splice(t,1)}H.addBand=DH,H.setBand=EH,H.delBand=$H;function _H(t,o){O[t].alpha=o,a2&&P2[t]!=null&&(P2[t].style.opacity=o),G1&&$1[t]&&($1[t].style.opacity=o)}let t5,Z5,_5,f3={focus:!0};function NH(t){if(t!=_5){let o=t==null,A=Y2.alpha!=1;O.forEach((d,s)=>{if(e==1||s>0){let x=o||s==0||s==t;d._focus=o?null:x,A&&_H(s,x?1:Y2.alpha)}}),_5=t,A&&x3()}}G1&&d3&&A2(s8,v1,t=>{N._lock||(D5(t),_5!=null&&X2(null,f3,!0,j1.setSeries))});function J2(t,o,A){let d=y[o];A&&(t=t/s1-(d.ori==1?z1:y1));let s=J;d.ori==1&&(s=B,t=s-t),d.dir==-1&&(t=s-t);let x=d._min,Z=d._max,f=t/s,g=x+(Z-x)*f,b=d.distr;return b==3?W3(10,g):b==4?LL(g,d.asinh):b==100?d.bwd(g):g}function IH(t,o){let A=J2(t,F,o);return z2(A,L[0],X1,J1)}H.valToIdx=t=>z2(t,L[0]),H.posToIdx=IH,H.posToVal=J2,H.valToPos=(t,o,A)=>y[o].ori==0?r(t,y[o],A?s2:J,A?S2:0):M(t,y[o],A?I2:B,A?b2:0),H.setCursor=(t,o,A)=>{b1=t.left,E1=t.top,N5(null,o,A)};function G9(t,o){B1(h3,_3,T1.left=t),B1(h3,f0,T1.width=o)}function z9(t,o){B1(h3,"top",T1.top=t),B1(h3,g0,T1.height=o)}let e0=w.ori==0?G9:z9,r0=w.ori==1?G9:z9;function WH(){if(G1&&L1.live)for(let t=e==2?1:0;t<O.length;t++){if(t==0&&k2)continue;let o=L1.values[t],A=0;for(let d in o)K2[t][A++].firstChild.nodeValue=o[d]}}function A4(t,o){if(t!=null&&(t.idxs?t.idxs.forEach((A,d)=>{Z1[d]=A}):tL(t.idx)||Z1.fill(t.idx),L1.idx=Z1[0]),G1&&L1.live){for(let A=0;A<O.length;A++)(A>0||e==1&&!k2)&&jH(A,Z1[A]);WH()}T2=!1,o!==!1&&V2("setLegend")}H.setLegend=A4;function jH(t,o){let A=O[t],d=t==0&&C1==2?W2:L[t],s;k2?s=A.values(H,t,o)??v5:(s=A.value(H,o==null?null:d[o],t,o),s=s==null?v5:{_:s}),L1.values[t]=s}function N5(t,o,A){j9=b1,U9=E1,[b1,E1]=N.move(H,b1,E1),N.left=b1,N.top=E1,a2&&(u3&&e5(u3,q1(b1),0,J,B),c3&&e5(c3,0,q1(E1),J,B));let d,s=X1>J1;t5=f1,Z5=null;let x=w.ori==0?J:B,Z=w.ori==1?J:B;if(b1<0||r2==0||s){d=N.idx=null;for(let f=0;f<O.length;f++){let g=P2[f];g!=null&&e5(g,-10,-10,J,B)}d3&&X2(null,f3,!0,t==null&&j1.setSeries),L1.live&&(Z1.fill(d),T2=!0)}else{let f,g,b;e==1&&(f=w.ori==0?b1:E1,g=J2(f,F),d=N.idx=z2(g,L[0],X1,J1),b=_(L[0][d],w,x,0));let P=-10,R=-10,K=0,m1=0,d1=!0,r1="",z="";for(let I=e==2?1:0;I<O.length;I++){let P1=O[I],_1=Z1[I],L2=_1==null?null:e==1?L[I][_1]:L[I][1][_1],S1=N.dataIdx(H,I,d,g),N1=S1==null?null:e==1?L[I][S1]:L[I][1][S1];if(T2=T2||N1!=L2||S1!=_1,Z1[I]=S1,I>0&&P1.show){let h2=S1==null?-10:S1==d?b:_(e==1?L[0][S1]:L[I][0][S1],w,x,0),n2=N1==null?-10:Q(N1,e==1?y[P1.scale]:y[P1.facets[1].scale],Z,0);if(d3&&N1!=null){let B2=w.ori==1?b1:E1,j2=Y1(Y2.dist(H,I,S1,n2,B2));if(j2<t5){let C5=Y2.bias;if(C5!=0){let f2=J2(B2,P1.scale),R2=N1>=0?1:-1,U2=f2>=0?1:-1;U2==R2&&(U2==1?C5==1?N1>=f2:N1<=f2:C5==1?N1<=f2:N1>=f2)&&(t5=j2,Z5=I)}else t5=j2,Z5=I}}if(T2||l3){let B2,j2;w.ori==0?(B2=h2,j2=n2):(B2=n2,j2=h2);let C5,f2,R2,U2,H5,d2,g2=!0,I5=o2.bbox;if(I5!=null){g2=!1;let l2=I5(H,I);R2=l2.left,U2=l2.top,C5=l2.width,f2=l2.height}else R2=B2,U2=j2,C5=f2=o2.size(H,I);if(d2=o2.fill(H,I),H5=o2.stroke(H,I),l3)I==Z5&&t5<=Y2.prox&&(P=R2,R=U2,K=C5,m1=f2,d1=g2,r1=d2,z=H5);else{let l2=P2[I];l2!=null&&(p3[I]=R2,m3[I]=U2,h8(l2,C5,f2,g2),Z8(l2,d2,H5),e5(l2,$2(R2),$2(U2),J,B))}}}}if(l3){let I=Y2.prox,P1=_5==null?t5<=I:t5>I||Z5!=_5;if(T2||P1){let _1=P2[0];_1!=null&&(p3[0]=P,m3[0]=R,h8(_1,K,m1,d1),Z8(_1,r1,z),e5(_1,$2(P),$2(R),J,B))}}}if(T1.show&&u5)if(t!=null){let[f,g]=j1.scales,[b,P]=j1.match,[R,K]=t.cursor.sync.scales,m1=t.cursor.drag;if(C2=m1._x,H2=m1._y,C2||H2){let{left:d1,top:r1,width:z,height:I}=t.select,P1=t.scales[R].ori,_1=t.posToVal,L2,S1,N1,h2,n2,B2=f!=null&&b(f,R),j2=g!=null&&P(g,K);B2&&C2?(P1==0?(L2=d1,S1=z):(L2=r1,S1=I),N1=y[f],h2=_(_1(L2,R),N1,x,0),n2=_(_1(L2+S1,R),N1,x,0),e0(Q2(h2,n2),Y1(n2-h2))):e0(0,x),j2&&H2?(P1==1?(L2=d1,S1=z):(L2=r1,S1=I),N1=y[g],h2=Q(_1(L2,K),N1,Z,0),n2=Q(_1(L2+S1,K),N1,Z,0),r0(Q2(h2,n2),Y1(n2-h2))):r0(0,Z)}else l4()}else{let f=Y1(j9-I9),g=Y1(U9-W9);if(w.ori==1){let K=f;f=g,g=K}C2=M2.x&&f>=M2.dist,H2=M2.y&&g>=M2.dist;let b=M2.uni;b!=null?C2&&H2&&(C2=f>=b,H2=g>=b,!C2&&!H2&&(g>f?H2=!0:C2=!0)):M2.x&&M2.y&&(C2||H2)&&(C2=H2=!0);let P,R;C2&&(w.ori==0?(P=Z3,R=b1):(P=S3,R=E1),e0(Q2(P,R),Y1(R-P)),H2||r0(0,Z)),H2&&(w.ori==1?(P=Z3,R=b1):(P=S3,R=E1),r0(Q2(P,R),Y1(R-P)),C2||e0(0,x)),!C2&&!H2&&(e0(0,0),r0(0,0))}if(M2._x=C2,M2._y=H2,t==null){if(A){if(e6!=null){let[f,g]=j1.scales;j1.values[0]=f!=null?J2(w.ori==0?b1:E1,f):null,j1.values[1]=g!=null?J2(w.ori==1?b1:E1,g):null}t0(R4,H,b1,E1,J,B,d)}if(d3){let f=A&&j1.setSeries,g=Y2.prox;_5==null?t5<=g&&X2(Z5,f3,!0,f):t5>g?X2(null,f3,!0,f):Z5!=_5&&X2(Z5,f3,!0,f)}}T2&&(L1.idx=d,A4()),o!==!1&&V2("setCursor")}let S5=null;Object.defineProperty(H,"rect",{get(){return S5==null&&M0(!1),S5}});function M0(t=!1){t?S5=null:(S5=h.getBoundingClientRect(),V2("syncRect",S5))}function Q9(t,o,A,d,s,x,Z){N._lock||u5&&t!=null&&t.movementX==0&&t.movementY==0||(n4(t,o,A,d,s,x,Z,!1,t!=null),t!=null?N5(null,!0,!0):N5(o,!0,!1))}function n4(t,o,A,d,s,x,Z,f,g){if(S5==null&&M0(!1),D5(t),t!=null)A=t.clientX-S5.left,d=t.clientY-S5.top;else{if(A<0||d<0){b1=-10,E1=-10;return}let[b,P]=j1.scales,R=o.cursor.sync,[K,m1]=R.values,[d1,r1]=R.scales,[z,I]=j1.match,P1=o.axes[0].side%2==1,_1=w.ori==0?J:B,L2=w.ori==1?J:B,S1=P1?x:s,N1=P1?s:x,h2=P1?d:A,n2=P1?A:d;if(d1!=null?A=z(b,d1)?i(K,y[b],_1,0):-10:A=_1*(h2/S1),r1!=null?d=I(P,r1)?i(m1,y[P],L2,0):-10:d=L2*(n2/N1),w.ori==1){let B2=A;A=d,d=B2}}g&&(o==null||o.cursor.event.type==R4)&&((A<=1||A>=J-1)&&(A=Y5(A,J)),(d<=1||d>=B-1)&&(d=Y5(d,B))),f?(I9=A,W9=d,[Z3,S3]=N.move(H,A,d)):(b1=A,E1=d)}let d4={width:0,height:0,left:0,top:0};function l4(){U0(d4,!1)}let K9,q9,Y9,X9;function J9(t,o,A,d,s,x,Z){u5=!0,C2=H2=M2._x=M2._y=!1,n4(t,o,A,d,s,x,Z,!0,!1),t!=null&&(A2(F4,N4,C6,!1),t0(p8,H,Z3,S3,J,B,null));let{left:f,top:g,width:b,height:P}=T1;K9=f,q9=g,Y9=b,X9=P}function C6(t,o,A,d,s,x,Z){u5=M2._x=M2._y=!1,n4(t,o,A,d,s,x,Z,!1,!0);let{left:f,top:g,width:b,height:P}=T1,R=b>0||P>0,K=K9!=f||q9!=g||Y9!=b||X9!=P;if(R&&K&&U0(T1),M2.setScale&&R&&K){let m1=f,d1=b,r1=g,z=P;if(w.ori==1&&(m1=g,d1=P,r1=f,z=b),C2&&c5(F,J2(m1,F),J2(m1+d1,F)),H2)for(let I in y){let P1=y[I];I!=F&&P1.from==null&&P1.min!=f1&&c5(I,J2(r1+z,I),J2(r1,I))}l4()}else N.lock&&(N._lock=!N._lock,N5(o,!0,t!=null));t!=null&&(a3(F4,N4),t0(F4,H,b1,E1,J,B,null))}function UH(t,o,A,d,s,x,Z){if(N._lock)return;D5(t);let f=u5;if(u5){let g=!0,b=!0,P=10,R,K;w.ori==0?(R=C2,K=H2):(R=H2,K=C2),R&&K&&(g=b1<=P||b1>=J-P,b=E1<=P||E1>=B-P),R&&g&&(b1=b1<Z3?0:J),K&&b&&(E1=E1<S3?0:B),N5(null,!0,!0),u5=!1}b1=-10,E1=-10,Z1.fill(null),N5(null,!0,!0),f&&(u5=f)}function H6(t,o,A,d,s,x,Z){N._lock||(D5(t),q7(),l4(),t!=null&&t0(v8,H,b1,E1,J,B,null))}function V6(){U.forEach(Se),K7(H.width,H.height,!0)}C3(c7,I3,V6);let g3={};g3.mousedown=J9,g3.mousemove=Q9,g3.mouseup=C6,g3.dblclick=H6,g3.setSeries=(t,o,A,d)=>{let s=j1.match[2];A=s(H,o,A),A!=-1&&X2(A,d,!0,!1)},a2&&(A2(p8,h,J9),A2(R4,h,Q9),A2(m8,h,t=>{D5(t),M0(!1)}),A2(s8,h,UH),A2(v8,h,H6),K4.add(H),H.syncRect=M0);let G0=H.hooks=V.hooks||{};function V2(t,o,A){t4?L0.push([t,o,A]):t in G0&&G0[t].forEach(d=>{d.call(null,H,o,A)})}(V.plugins||[]).forEach(t=>{for(let o in t.hooks)G0[o]=(G0[o]||[]).concat(t.hooks[o])});let L6=(t,o,A)=>A,j1=U1({key:null,setSeries:!1,filters:{pub:w8,sub:w8},scales:[F,O[1]?O[1].scale:null],match:[k8,k8,L6],values:[null,null]},N.sync);j1.match.length==2&&j1.match.push(L6),N.sync=j1;let e6=j1.key,p4=gC(e6);function t0(t,o,A,d,s,x,Z){j1.filters.pub(t,o,A,d,s,x,Z)&&p4.pub(t,o,A,d,s,x,Z)}p4.sub(H);function GH(t,o,A,d,s,x,Z){j1.filters.sub(t,o,A,d,s,x,Z)&&g3[t](null,o,A,d,s,x,Z)}H.pub=GH;function zH(){p4.unsub(H),K4.delete(H),P5.clear(),j4(c7,I3,V6),n.remove(),v1?.remove(),V2("destroy")}H.destroy=zH;function m4(){V2("init",V,L),B9(L||V.data,!1),j[F]?i4(F,j[F]):q7(),$0=T1.show&&(T1.width>0||T1.height>0),E5=T2=!0,K7(V.width,V.height)}return O.forEach(T9),U.forEach(fH),C?C instanceof HTMLElement?(C.appendChild(n),m4()):C(H,m4):m4(),H}W1.assign=U1;W1.fmtNum=V9;W1.rangeNum=Z7;W1.rangeLog=f7;W1.rangeAsinh=C9;W1.orient=V3;W1.pxRatio=s1;W1.join=lL;W1.fmtDate=e9,W1.tzDate=fL;W1.sync=gC;{W1.addGap=te,W1.clipGaps=y7;let V=W1.paths={points:TC};V.linear=BC,V.stepped=ae,V.bars=Ae,V.spline=de}var DC='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}';var T7=[x1,r7(DC),e1`
    #plot { position: relative; height: var(--chart-height, 260px); color: var(--muted); }
    /* Out of the flow, so that the canvas never keeps the card from getting narrower. */
    .uplot { position: absolute; font-family: inherit; }
    .legend { gap: 2px 16px; min-height: 20px; font-size: 13px; font-variant-numeric: tabular-nums; }
    .legend span { display: inline-flex; align-items: center; gap: 6px; }
    i { width: 18px; border-top: 2px solid; }
  `],L3=class extends A1{constructor(){super(...arguments);this.data=[[]];this.look="";this.resizing=new ResizeObserver(()=>this.plot?.setSize(this.size))}connectedCallback(){super.connectedCallback(),this.resizing.observe(this),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect(),this.plot?.destroy(),this.plot=void 0}updated(){let{themes:C,locale:H}=this.hass,e=JSON.stringify([C.darkMode,H,this.optionInputs()]);if(this.isConnected)if(!this.plot||e!==this.look){let r=T4(this.hass),M={...this.size,padding:[10,24,0,0],legend:{show:!1},...r&&{tzDate:i=>W1.tzDate(new Date(i*1e3),r)},...this.options()};this.look=e,this.plot?.destroy(),this.plot=new W1(M,this.data,this.box)}else this.plot.data!==this.data&&this.plot.setData(this.data)}colour(C){return getComputedStyle(this.renderRoot.querySelector(C)??this).color}axes(C,H){let e={stroke:()=>this.colour("#plot"),font:`12px ${getComputedStyle(this).fontFamily}`,grid:{stroke:"rgb(128 128 128 / 20%)",width:1},ticks:{show:!1}},r=i=>`${E2(this.hass,i,3)} ${H??""}`,M=62+6*Math.max(0,(H?.length??0)-2);return[{...e,size:28,...C},{...e,size:M,values:(i,a)=>a.map(r)}]}get size(){return{width:Math.max(this.box.clientWidth,100),height:this.box.clientHeight||200}}};T([B3("#plot")],L3.prototype,"box",2);var u={cardName:{en:"Panel Instruments program",ja:"Panel Instruments プログラム"},cardDescription:{en:"Follow, run and edit a controller's firings.",ja:"コントローラの焼成を監視・運転・編集します。"},controller:{en:"Controller",ja:"コントローラ"},title:{en:"Title",ja:"タイトル"},hideEditor:{en:"Hide the editor",ja:"エディターを表示しない"},hideFirings:{en:"Hide past firings",ja:"焼成履歴を表示しない"},chooseController:{en:"Choose a program controller in this card's settings.",ja:"カードの設定でプログラムコントローラを選んでください。"},silent:{en:"Not answering",ja:"応答なし"},unknown:{en:"Unknown",ja:"不明"},temperature:{en:"Temperature",ja:"現在温度"},setpoint:{en:"Setpoint",ja:"設定温度"},rate:{en:"Rate",ja:"速度"},step:{en:"Step",ja:"ステップ"},left:{en:"{time} left",ja:"残り{time}"},finish:{en:"Finishes",ja:"終了予定"},pattern:{en:"Pattern",ja:"パターン"},patternNumber:{en:"Pattern {number}",ja:"パターン {number}"},name:{en:"Name",ja:"名前"},unnamed:{en:"Not in the library",ja:"ライブラリに未登録"},peak:{en:"Peak",ja:"最高温度"},length:{en:"Length",ja:"所要時間"},endless:{en:"Until it is stopped",ja:"停止するまで"},emptyPattern:{en:"This pattern has no steps.",ja:"このパターンにはステップがありません。"},askRun:{en:"Run pattern {number}?",ja:"パターン {number} を運転しますか？"},askAdvance:{en:"Skip the rest of step {step}?",ja:"ステップ {step} の残りを飛ばしますか？"},advanceBody:{en:"The program goes on with the next step at once. This can't be undone.",ja:"すぐに次のステップへ進みます。元には戻せません。"},askStop:{en:"Stop the firing?",ja:"焼成を停止しますか？"},stopBody:{en:"The controller goes to standby. The firing can't be resumed from here.",ja:"コントローラは待機状態になります。この位置から再開することはできません。"},planned:{en:"Planned",ja:"計画"},actual:{en:"Actual",ja:"実測"},original:{en:"Plan at the start",ja:"開始時の計画"},chart:{en:"Temperature over time, from {low} to {high}",ja:"温度の推移（{low}～{high}）"},editor:{en:"Schedule editor",ja:"スケジュールの編集"},loadFrom:{en:"Load from",ja:"読み込み元"},library:{en:"Library",ja:"ライブラリ"},file:{en:"File",ja:"ファイル"},clipboard:{en:"Clipboard",ja:"クリップボード"},load:{en:"Load",ja:"読み込む"},delete:{en:"Delete",ja:"削除"},deleteNamed:{en:"Delete {name}",ja:"{name} を削除"},askDelete:{en:"Delete from the library?",ja:"ライブラリから削除しますか？"},emptyLibrary:{en:"The library is empty. Save a schedule to see it here.",ja:"ライブラリは空です。スケジュールを保存すると、ここに表示されます。"},stepCount:{en:"Steps: {count}",ja:"{count} ステップ"},pasteTitle:{en:"Paste a schedule",ja:"スケジュールを貼り付け"},pasteHere:{en:"Rows from a spreadsheet with their headings, or a file's text",ja:"表計算ソフトの見出し付きの行、またはファイルの内容"},askUnit:{en:"Which unit is it in?",ja:"温度の単位はどちらですか？"},unitBody:{en:"This schedule doesn't say.",ja:"このスケジュールには単位が書かれていません。"},askDiscard:{en:"Replace your edit?",ja:"編集中の内容を置き換えますか？"},discardBody:{en:"It has not been saved or written.",ja:"編集中の内容は、保存も書き込みもされていません。"},replace:{en:"Replace",ja:"置き換える"},unit:{en:"Unit",ja:"単位"},target:{en:"Target",ja:"目標"},by:{en:"By",ja:"指定"},time:{en:"Time",ja:"時間"},forEver:{en:"For ever",ja:"無期限"},timeOrRate:{en:"Time or rate",ja:"時間・速度"},timeExample:{en:"h:mm",ja:"時:分"},wait:{en:"Wait",ja:"待ち"},waitHelp:{en:"Wait: the next step begins only when the temperature has caught up.",ja:"待ち：温度が追いつくまで、次のステップへ進みません。"},worksOutAs:{en:"Equals",ja:"換算"},ofStep:{en:"{what}, step {step}",ja:"ステップ {step} の{what}"},addStep:{en:"Add a step",ja:"ステップを追加"},insertStep:{en:"Insert a step before step {step}",ja:"ステップ {step} の前に挿入"},removeStep:{en:"Remove step {step}",ja:"ステップ {step} を削除"},arrange:{en:"Insert or remove",ja:"挿入・削除"},more:{en:"More settings",ja:"その他の設定"},start:{en:"Starts from",ja:"開始温度"},waitBand:{en:"Wait band",ja:"ウエイト値"},repeat:{en:"Repeats",ja:"繰り返し回数"},link:{en:"Go on with the next pattern",ja:"次のパターンへ続ける"},pidBlock:{en:"PID block",ja:"PIDブロック"},save:{en:"Save to library",ja:"ライブラリに保存"},saved:{en:"Saved as “{name}”.",ja:"「{name}」として保存しました。"},askOverwrite:{en:"Replace the schedule of this name?",ja:"同じ名前のスケジュールを置き換えますか？"},export:{en:"Export",ja:"エクスポート"},writeTo:{en:"Write to",ja:"書き込み先"},spill:{en:"Use the following patterns too",ja:"後続のパターンも使う"},review:{en:"Review and write",ja:"確認して書き込む"},comparing:{en:"Reading the controller…",ja:"コントローラを読み取っています…"},askWrite:{en:"Write to pattern {number}?",ja:"パターン {number} に書き込みますか？"},write:{en:"Write",ja:"書き込む"},writing:{en:"Writing to the controller…",ja:"コントローラに書き込んでいます…"},written:{en:"Written to pattern {number}.",ja:"パターン {number} に書き込みました。"},noDifferences:{en:"Pattern {number} already holds this schedule.",ja:"パターン {number} は、すでにこのスケジュールと同じです。"},differences:{en:"Differences",ja:"変更点"},rounded:{en:"Rounded to fit the controller",ja:"コントローラに合わせて丸めた値"},on:{en:"On",ja:"オン"},off:{en:"Off",ja:"オフ"},changeRunning:{en:"Change the firing that is running",ja:"運転中の焼成を変更する"},pastFirings:{en:"Past firings",ja:"焼成履歴"},noFirings:{en:"No firing has been logged yet.",ja:"焼成の記録はまだありません。"},showMore:{en:"Show more",ja:"さらに表示"},downloadCsv:{en:"Download CSV",ja:"CSVをダウンロード"}},b0={standby:{en:"Standby",ja:"待機中"},running:{en:"Running",ja:"運転中"},hold:{en:"On hold",ja:"ホールド中"},wait:{en:"Waiting",ja:"ウエイト中"},ended:{en:"Ended",ja:"終了"}},A9={run:{en:"Run",ja:"運転"},hold:{en:"Hold",ja:"ホールド"},resume:{en:"Resume",ja:"再開"},advance:{en:"Advance",ja:"アドバンス"},stop:{en:"Stop",ja:"停止"}},$C={running:b0.running,finished:{en:"Finished",ja:"完了"},stopped:{en:"Stopped",ja:"停止"},interrupted:{en:"Interrupted",ja:"中断"},unknown:{en:"End not seen",ja:"終了未確認"}},P7={hold:b0.hold,wait:b0.wait,gap:{en:"Not monitored",ja:"監視なし"},alarm:{en:"Alarm",ja:"警報"},edit:{en:"Pattern changed",ja:"パターン変更"}},_C={setpoint:u.target,time:u.time,wait:u.wait,pid_block:u.pidBlock,wait_band:u.waitBand,repeat:u.repeat,link:u.link};var B7="—";function i2(V,L,C,H=1){return L===null?B7:`${E2(V,L,H)} ${C??""}`}function R7(V,L){return L===null?D1(V.language,u.endless):e2(V,L)}function q3(V,L,C){return v`<div>
    <dt>${V}</dt>
    <dd>${L}${C?v`<small>${C}</small>`:""}</dd>
  </div>`}function F7(V,L){return V?.translation_key===L}var u2=e1`
  .stack { display: flex; flex-direction: column; gap: 12px; }
  .facts { display: flex; flex-wrap: wrap; gap: 12px 32px; margin: 0; }
  .facts dt, .facts small { display: block; color: var(--muted); font-size: 13px; }
  .facts dd { margin: 0; font-size: 20px; line-height: 28px; font-variant-numeric: tabular-nums; }
  .facts small { line-height: 18px; }
  label.check { flex-direction: row; align-items: center; gap: 6px; min-height: 36px; font-size: 14px; }
  input[type="checkbox"] { width: 18px; height: 18px; }
  summary { padding: 8px 0; font-weight: 500; cursor: pointer; }
  ul.plain { padding: 0; list-style: none; }
`;var fe=["original","planned","actual"],ge={original:[2,4],planned:[7,5],actual:[]},NC=86400,Oe=[1,5,15,30,60,300,600,900,1800].concat([1,2,3,4,6,12].map(V=>V*3600)).concat([1,2,5,10,20,50,100,1e3].map(V=>V*NC));function IC(V,L){let C=Number.NEGATIVE_INFINITY;return[V.map(e=>(C=Math.max(e,C+.001),C)),L]}function n9(V,[L,C]=[[],[]]){return IC([...L,...V.map(([H])=>H)],[...C,...V.map(([,H])=>H)])}function ye(V,L){let C=Math.round(V),H=[Math.floor(C/60)%60,...L?[C%60]:[]];return[Math.floor(C/3600),...H.map(e=>String(e).padStart(2,"0"))].join(":")}var b5=class extends L3{constructor(){super(...arguments);this.curve=[];this.unit=null;this.pointed=null;this.lines=[]}willUpdate(C){if(this.hasUpdated&&!C.has("firing")&&!C.has("curve"))return;let H=this.tables();this.lines=fe.filter(e=>H[e]),this.data=W1.join(this.lines.map(e=>H[e]))}render(){let[C,...H]=this.data,e=H.flat().filter(n=>typeof n=="number"),[r,M]=[Math.min,Math.max].map(n=>i2(this.hass,e.length?n(...e):null,this.unit)),i=C[this.pointed??-1],a=new Set(this.firing?.spans.map(n=>n.kind));return v`
      <div id="plot" role="img" aria-label=${this.say(u.chart,{low:r,high:M})}></div>
      <div class="row legend ${this.firing?"":"lone"}">
        ${this.lines.map((n,m)=>{let l=H[m]?.[this.pointed??-1];return v`<span>
            <i class=${n}></i>${this.say(u[n])}
            ${typeof l=="number"?v`<b>${i2(this.hass,l,this.unit)}</b>`:S}
          </span>`})}
        ${[...a].map(n=>v`<span><i class="span ${n}"></i>${this.say(P7[n])}</span>`)}
        ${i===void 0?S:v`<span class="muted">${this.timeLabel(i,1)}</span>`}
      </div>
    `}tables(){let{firing:C}=this;if(!C)return{planned:n9(this.curve)};let{time:H,planned:e,actual:r}=C.samples,M="ahead"in C;return{original:M?void 0:n9(C.plan),planned:n9(M?C.ahead:[],[H,e]),actual:IC(H,r)}}timeLabel(C,H){return this.firing?H>=NC?F2(this.hass,C,{month:"numeric",day:"numeric"}):F2(this.hass,C,{timeStyle:H<60?"medium":"short"}):ye(C,H<60)}optionInputs(){return[this.lines,this.unit]}options(){let C={space:this.firing?76:56,...!this.firing&&{incrs:Oe},values:(H,e,r,M,i)=>e.map(a=>this.timeLabel(a,i))};return{cursor:{y:!1,drag:{x:!1,y:!1},points:{show:!1}},scales:{x:{time:!!this.firing}},axes:this.axes(C,this.unit),series:[{},...this.lines.map(H=>({stroke:()=>this.colour(`i.${H}`),width:H==="original"?1.5:2,dash:this.firing?ge[H].map(e=>e*devicePixelRatio):[],points:{show:!1}}))],hooks:{drawAxes:[H=>this.shadeSpans(H)],setCursor:[H=>{this.pointed=H.cursor.idx??null}]}}}shadeSpans(C){let{ctx:H,bbox:e}=C,r=M=>Math.min(Math.max(C.valToPos(M,"x",!0),e.left),e.left+e.width);H.save(),H.globalAlpha=.2;for(let{kind:M,start:i,end:a}of this.firing?.spans??[]){let n=a??this.firing?.samples.time.at(-1)??i;H.fillStyle=this.colour(`i.${M}`),H.fillRect(r(i),e.top,Math.max(r(n)-r(i),3),e.height)}H.restore()}};b5.styles=[T7,e1`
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
    `],T([l1({attribute:!1})],b5.prototype,"curve",2),T([l1({attribute:!1})],b5.prototype,"firing",2),T([l1({attribute:!1})],b5.prototype,"unit",2),T([q()],b5.prototype,"pointed",2);a1("panel-instruments-chart",b5);var c2=g5(class extends L5{constructor(V){if(super(V),V.type!==n5.PROPERTY&&V.type!==n5.ATTRIBUTE&&V.type!==n5.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!H8(V))throw Error("`live` bindings can only contain a single expression")}render(V){return V}update(V,[L]){if(L===t2||L===S)return L;let C=V.element,H=V.name;if(V.type===n5.PROPERTY){if(L===C[H])return t2}else if(V.type===n5.BOOLEAN_ATTRIBUTE){if(!!L===C.hasAttribute(H))return t2}else if(V.type===n5.ATTRIBUTE&&C.getAttribute(H)===L+"")return t2;return F3(V),L}});var we={run:x4,hold:O6,resume:x4,advance:w6,stop:k6},ke={run:"primary",resume:"primary",stop:"danger"},T5=class extends A1{constructor(){super(...arguments);this.busy=0}render(){let{commands:C,selectable:H,pattern:e}=this.status,r=this.choosing??e;return v`<div class="stack">
      <div class="row" aria-busy=${this.busy>0}>
        ${C.includes("run")?v`<select aria-label=${this.say(u.pattern)} @change=${this.choose}>
                ${H.map(M=>v`<option value=${M} .selected=${c2(M===r)}>
                    ${this.say(u.patternNumber,{number:M})}
                  </option>`)}
              </select>`:S}
        ${C.map(M=>v`<button class=${ke[M]??""} @click=${()=>this.press(M)}>
            ${k1(we[M])}${this.say(A9[M])}
          </button>`)}
      </div>
      ${this.failure?h1("problem",this.failure):S}
    </div>`}async choose(C){let H=Number(C.target.value);this.choosing=H,await this.work(()=>this.call("program/select",{pattern:H})),this.choosing===H&&(this.choosing=void 0)}async press(C){this.busy&&C!=="stop"||await this.work(async()=>{let H=await this.confirm(C);H&&await this.call("program/command",{command:C,...H})})}async confirm(C){let{pattern:H,step:e}=this.status,r=this.say(A9[C]);if(C==="run"){let M=await this.call("program/preview",{pattern:H}),i=this.say(u.askRun,{number:M.patterns.join(" → ")});return await K1(this,{title:i,body:this.renderPreview(M),action:r})&&{pattern:H,fingerprint:M.fingerprint}}if(C==="advance"){let M=this.say(u.askAdvance,{step:e??""});return await K1(this,{title:M,body:this.say(u.advanceBody),action:r})&&{pattern:H,step:e}}if(C==="stop"){let[M,i]=[this.say(u.askStop),this.say(u.stopBody)];return await K1(this,{title:M,body:i,action:r,danger:!0})&&{}}return{}}renderPreview({name:C,peak:H,unit:e,seconds:r}){if(H===null)return this.say(u.emptyPattern);let M=[[u.name,C??this.say(u.unnamed)],[u.peak,i2(this.hass,H,e)],[u.length,R7(this.hass,r)]];return v`<table>
      ${M.map(([i,a])=>v`<tr><th scope="row">${this.say(i)}</th><td>${a}</td></tr>`)}
    </table>`}async work(C){this.busy+=1,await this.attempt(C),this.busy-=1}call(C,H){return I1(this.hass,{type:C,device_id:this.deviceId,...H})}};T5.styles=[x1,u2,e1`
      @container (max-width: 480px) {
        :host { width: 100%; }
        .row > * { flex: 1 1 auto; }
        button { gap: 4px; padding: 0 8px; }
      }
    `],T([l1()],T5.prototype,"deviceId",2),T([l1({attribute:!1})],T5.prototype,"status",2),T([q()],T5.prototype,"busy",2),T([q()],T5.prototype,"choosing",2);a1("panel-instruments-controls",T5);var be=150,E7=class{constructor(L,C,H){this.host=L;this.command=C;this.occasion=H;L.addController(this)}hostUpdated(){let L=this.command(),C=JSON.stringify([L,this.occasion()]);C!==this.asked&&(this.asked=C,clearTimeout(this.timer),this.timer=window.setTimeout(()=>this.check(L,C),be))}async check(L,C){let{hass:H}=this.host,e=await I1(H,L).catch(r=>o5(H,r));C===this.asked&&(typeof e=="string"?this.error=e:(this.error=void 0,this.value=e,e.curve.length&&(this.drawable=e)),this.host.requestUpdate())}};function D7(V={}){return{setpoint:String(V.setpoint??""),pace:V.hold?"hold":V.rate===void 0?"time":"rate",time:V.time?.replace(/^(\d+:\d\d):00$/,"$1")??"",rate:String(V.rate??""),wait:V.wait??!1,pid_block:V.pid_block}}function m9(V,L){return{name:V.name??"",unit:V.unit,rows:V.steps.length?V.steps.map(C=>D7(C)):[D7()],start:String(V.start??""),wait_band:String(V.wait_band??""),repeat:String(V.repeat??""),link:V.link??!1,pattern:L,spill:!1,unsaved:!1}}function _7({name:V,unit:L,rows:C,start:H,wait_band:e,repeat:r,link:M}){let i=C.map(({setpoint:a,pace:n,wait:m,pid_block:l,...p})=>({setpoint:a,[n]:n==="hold"||p[n],wait:m,pid_block:l}));return{name:V,unit:L,steps:i,start:H,wait_band:e,repeat:r,link:M}}var d9=new Map,l9=new Set,p9=V=>`${o1}.draft.1.${V}`;function Te(V){try{let L=JSON.parse(sessionStorage.getItem(p9(V))??"");return _7(L),{draft:L}}catch{return{}}}function Pe(V,L){try{L.unsaved?sessionStorage.setItem(p9(V),JSON.stringify(L)):sessionStorage.removeItem(p9(V))}catch{}}var $7=class{constructor(L){this.host=L;L.addController(this)}hostConnected(){l9.add(this.host),this.host.requestUpdate()}hostDisconnected(){l9.delete(this.host)}get value(){let{deviceId:L}=this.host,C=d9.get(L)??Te(L);return d9.set(L,C),C}update(L){d9.set(this.host.deviceId,{...this.value,...L}),L.draft&&Pe(this.host.deviceId,L.draft);for(let C of l9)C.requestUpdate()}};var T0=class extends A1{render(){let{notes:L,patterns:C,differences:H,rounded:e}=this.review,r=e.map(({exact:M,written:i,...a})=>({...a,old:M,new:i}));return v`<div class="stack" tabindex="0" role="group" aria-label=${this.say(u.differences)}>
      ${L.length?h1("info",L.map(M=>v`<p>${M}</p>`)):S}
      ${C.map(M=>this.renderTable(this.say(u.patternNumber,{number:M}),H.filter(({pattern:i})=>i===M)))}
      ${this.renderTable(this.say(u.rounded),r)}
    </div>`}renderTable(L,C){if(!C.length)return S;let H=new Set(C.map(({step:e})=>e));return v`<section>
      <h3>${L}</h3>
      <table>
        ${[...H].map(e=>v`<tr>
            <th scope="row">${e?`${this.say(u.step)} ${e}`:this.say(u.pattern)}</th>
            <td><div>${C.filter(r=>r.step===e).map(r=>this.renderChange(r))}</div></td>
          </tr>`)}
      </table>
    </section>`}renderChange({field:L,old:C,new:H}){let e=_C[L];return v`<span class="muted">${e?this.say(e):L}</span>
      <span><span class="muted">${this.shown(L,C)} →</span> <b>${this.shown(L,H)}</b></span>`}shown(L,C){return typeof C=="boolean"?this.say(C?u.on:u.off):typeof C=="string"?C==="hold"?this.say(u.forEver):C:L==="setpoint"||L==="wait_band"?i2(this.hass,C,this.review.unit,3):String(C)}};T0.styles=[x1,u2,e1`
      .stack { max-height: calc(100dvh - 300px); min-height: 80px; overflow-y: auto; }
      th { width: 1%; white-space: nowrap; vertical-align: baseline; }
      th, td { padding: 6px 12px 6px 0; }
      td div { display: grid; grid-template-columns: minmax(4em, auto) 1fr; gap: 0 12px; }
      b { font-weight: 500; }
      p + p { margin-top: 6px; }
    `],T([l1({attribute:!1})],T0.prototype,"review",2);a1("panel-instruments-differences",T0);var Be=2e6;function Re(V){return new Promise((L,C)=>{let H=new FileReader;H.onload=()=>L(String(H.result).split(",")[1]??""),H.onerror=()=>C(H.error),H.readAsDataURL(V.slice(0,Be))})}var p5=class extends A1{constructor(){super(...arguments);this.reading=!1}render(){let C=(H,e,r,M)=>v`<button aria-expanded=${M??S} @click=${()=>this.attempt(async()=>r())}>
        ${k1(e)}${this.say(H)}
      </button>`;return v`<div class="stack">
      <div class="row sources" role="group" aria-labelledby="label">
        <span id="label" class="muted">${this.say(u.loadFrom)}</span>
        ${C(u.library,m6,()=>this.toggleLibrary(),!!this.library)}
        ${C(u.file,Z6,()=>this.picker.click())}
        ${C(u.clipboard,x6,()=>this.fromClipboard())}
        ${C(u.controller,g6,()=>this.fromController())}
        <input type="file" hidden @change=${()=>this.attempt(()=>this.fromFile())} />
      </div>
      ${this.renderLibrary()}
      ${this.reading?h1("info",this.say(u.comparing)):S}
      ${this.failure?h1("problem",this.failure):S}
    </div>`}renderLibrary(){return this.library?this.library.length?v`<ul class="plain">
      ${this.library.map(C=>{let H=C.name??"",e=this.say(u.deleteNamed,{name:H});return v`<li>
          <button class="plain grow" @click=${()=>this.deliver({schedule:C,notes:[]})}>
            ${H}<small class="muted">${this.say(u.stepCount,{count:C.steps.length})}</small>
          </button>
          ${this.status.may_save?v`<button class="plain" aria-label=${e} title=${e}
                  @click=${()=>this.attempt(()=>this.deleteSchedule(H))}>${k1(u6)}</button>`:S}
        </li>`})}
    </ul>`:h1("info",this.say(u.emptyLibrary)):S}async toggleLibrary(){this.library=this.library?void 0:await this.listSchedules()}async listSchedules(){let C=`${o1}.list_schedules`;return(await x2(this.hass,C,{},!0)).schedules}async deleteSchedule(C){let[H,e]=[this.say(u.askDelete),this.say(u.delete)];await K1(this,{title:H,body:C,action:e,danger:!0})&&(await x2(this.hass,`${o1}.delete_schedule`,{name:C}),this.library=await this.listSchedules())}async fromFile(){let C=this.picker.files?.[0];this.picker.value="",C&&await this.read(C,C.name.replace(/\.\w+$/,""))}async fromClipboard(){let C=await K1(this,{title:this.say(u.pasteTitle),body:v`<label>${this.say(u.pasteHere)}<textarea name="text" rows="8" wrap="off" required></textarea></label>`,action:this.say(u.load)});C&&await this.read(new Blob([String(C.get("text"))]))}async read(C,H){let e={type:"program/import",language:this.hass.language,file:await Re(C)},r=await I1(this.hass,e).catch(async M=>{if(!F7(M,"schedule_needs_unit"))throw M;let i=await this.askUnit();return i?I1(this.hass,{...e,unit:i}):void 0});r&&(r.schedule.name??=H,this.deliver(r))}async askUnit(){return(await K1(this,{title:this.say(u.askUnit),body:v`<p>${this.say(u.unitBody)}</p>
        <div class="row" role="radiogroup" aria-label=${this.say(u.unit)}>
          ${["°C","°F"].map(H=>v`<label class="grow" style="flex-direction: row; font-size: 16px"><input type="radio" name="unit" value=${H} required />${H}</label>`)}
        </div>`,action:this.say(u.load)}))?.get("unit")}async fromController(){let C=await K1(this,{title:`${this.say(u.loadFrom)}: ${this.say(u.controller)}`,body:v`<label>${this.say(u.pattern)}<select name="pattern">
        ${this.status.patterns.map(e=>v`<option ?selected=${e===this.status.pattern}>${e}</option>`)}
      </select></label>`,action:this.say(u.load)});if(!C)return;let H=Number(C.get("pattern"));this.reading=!0;try{let e={type:"program/load",device_id:this.deviceId,pattern:H};this.deliver({...await I1(this.hass,e),pattern:H})}finally{this.reading=!1}}deliver(C){this.library&&this.renderRoot.querySelector("button")?.focus(),this.library=void 0,this.dispatchEvent(new CustomEvent("loaded",{detail:C}))}};p5.styles=[x1,u2,e1`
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
    `],T([l1()],p5.prototype,"deviceId",2),T([l1({attribute:!1})],p5.prototype,"status",2),T([q()],p5.prototype,"library",2),T([q()],p5.prototype,"reading",2),T([B3("input[type=file]")],p5.prototype,"picker",2);a1("panel-instruments-sources",p5);var WC={time:u.time,rate:u.rate,hold:u.forEver},e3=class extends A1{constructor(){super(...arguments);this.rows=[];this.unit=null}render(){return v`<div class="stack">
      <table>
        <thead>
          <tr>
            <th class="number"><span class="unseen">${this.say(u.step)}</span></th>
            <th>${this.say(u.target)} ${this.unit}</th>
            <th class="pace">${this.say(u.by)}</th>
            <th>${this.say(u.timeOrRate)}</th>
            <th class="result">${this.say(u.worksOutAs)}</th>
            <th class="wait">${this.say(u.wait)}</th>
            <th class="arrange"><span class="unseen">${this.say(u.arrange)}</span></th>
          </tr>
        </thead>
        <tbody>${this.rows.map((C,H)=>this.renderRow(C,H))}</tbody>
      </table>
      <div class="row">
        <button id="add" @click=${()=>this.insert(this.rows.length)}>
          ${k1(u4)}${this.say(u.addStep)}
        </button>
        <p class="muted">${this.say(u.waitHelp)}</p>
      </div>
    </div>`}renderRow(C,H){let e=H+1,r=p=>this.say(u.ofStep,{what:this.say(p),step:e}),M=this.problemOf(C,e),i=p=>this.change(this.rows.with(H,{...C,...p})),a=(p,c,h)=>{let k=M&&M.field==="setpoint"==(p==="setpoint");return v`<input
        type="text"
        autocomplete="off"
        aria-label=${r(c)}
        aria-invalid=${k?"true":"false"}
        aria-describedby=${k?`problem-${e}`:S}
        placeholder=${h}
        .value=${c2(C[p])}
        @input=${D=>i({[p]:D.target.value})}
      />`},n=`${this.unit??""}/h`,m=C.pace==="time"?this.say(u.timeExample):n,l=(p,c,h)=>{let k=this.say(p,{step:e});return v`<button class="plain" aria-label=${k} title=${k} @click=${h}>${k1(c)}</button>`};return v`
      <tr class="step">
        <th scope="row">${e}</th>
        <td>${a("setpoint",u.target,this.unit??"")}</td>
        <td>
          <select
            aria-label=${r(u.by)}
            @change=${p=>i({pace:p.target.value})}
          >
            ${Object.entries(WC).map(([p,c])=>v`<option value=${p} .selected=${c2(p===C.pace)}>${p==="rate"?n:this.say(c)}</option>`)}
          </select>
        </td>
        <td>${C.pace==="hold"?S:a(C.pace,WC[C.pace],m)}</td>
        <td class="result">${this.otherPace(C,H)}</td>
        <td class="wait">
          <input
            type="checkbox"
            aria-label=${r(u.wait)}
            .checked=${c2(C.wait)}
            @change=${()=>i({wait:!C.wait})}
          />
        </td>
        <td class="arrange">${l(u.insertStep,u4,()=>this.insert(H))}${l(u.removeStep,v6,()=>this.removeRow(H))}</td>
      </tr>
      ${M?v`<tr><td></td><td class="error" colspan="5" id="problem-${e}">${M.message}</td></tr>`:S}
    `}problemOf(C,H){if(C.setpoint||C.time||C.rate)return this.checked?.problems.find(e=>e.step===H)}otherPace(C,H){let{seconds:e=null,rate:r=null}=this.checked?.paces[H]??{};return C.pace==="rate"?e===null?"":e2(this.hass,e):r?i2(this.hass,r,`${this.unit}/h`,0):""}async insert(C){let H=this.rows[C-1]?.pace==="rate"?"rate":"time";this.change(this.rows.toSpliced(C,0,{...D7(),pace:H})),await this.updateComplete,this.renderRoot.querySelectorAll("tr.step")[C]?.querySelector("input")?.focus()}removeRow(C){this.change(this.rows.toSpliced(C,1)),C===this.rows.length&&this.renderRoot.querySelector("#add")?.focus()}change(C){this.rows=C,this.dispatchEvent(new CustomEvent("rows-changed",{detail:C}))}};e3.styles=[x1,u2,e1`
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
    `],T([l1({attribute:!1})],e3.prototype,"rows",2),T([l1({attribute:!1})],e3.prototype,"unit",2),T([l1({attribute:!1})],e3.prototype,"checked",2);a1("panel-instruments-steps",e3);var Fe={start:u.start,wait_band:u.waitBand,repeat:u.repeat},Y3=class extends A1{constructor(){super(...arguments);this.kept=new $7(this);this.checker=new E7(this,()=>this.command("program/check"),()=>[this.hass.connected,this.status.online,this.status.unit])}get draft(){let{unit:C,pattern:H}=this.status;return this.kept.value.draft??m9({unit:C??"°C",steps:[]},H??1)}render(){let{draft:C,hass:H,status:e}=this,r=this.checker.value,M=r?.problems.filter(({step:i,field:a})=>!i&&!a)??[];return v`<div class="stack">
      <panel-instruments-sources .hass=${H} .deviceId=${this.deviceId} .status=${e}
        @loaded=${i=>this.load(i.detail)}></panel-instruments-sources>
      <div class="panes">
        <div class="stack">
          <div class="row fields">
            ${this.renderField("name",u.name)}
            ${this.renderChoice(u.unit,new Set(["°C","°F",C.unit,e.unit]),C.unit,i=>this.edit({unit:i}))}
          </div>
          <panel-instruments-steps .hass=${H} .rows=${C.rows} .unit=${C.unit} .checked=${r}
            @rows-changed=${i=>this.edit({rows:i.detail})}></panel-instruments-steps>
          ${this.renderMore()}
        </div>
        ${this.renderPreview()}
      </div>
      ${M.map(({message:i})=>h1("warning",i))}
      ${this.checker.error&&H.connected?h1("problem",this.checker.error):S}
      ${this.renderActions()} ${this.renderActivity()}
    </div>`}renderPreview(){let C=this.checker.drawable;return C?v`<div class="stack preview">
      <dl class="facts">
        ${q3(this.say(u.peak),i2(this.hass,C.peak,C.unit))}
        ${q3(this.say(u.length),R7(this.hass,C.seconds))}
      </dl>
      <panel-instruments-chart .hass=${this.hass} .curve=${C.curve} .unit=${C.unit}></panel-instruments-chart>
    </div>`:S}renderMore(){let C=this.checker.value?.problems.find(({step:H,field:e})=>!H&&e);return v`<details ?open=${!!C||this.draft.link||this.isMoreOpen}>
      <summary class="muted">${this.say(u.more)}</summary>
      <div class="row fields more">
        ${Object.entries(Fe).map(([H,e])=>this.renderField(H,e,C?.field===H))}
        ${this.renderSwitch("link",u.link)}
      </div>
      <p id="problem" class="error">${C?.message}</p>
    </details>`}get isMoreOpen(){return this.renderRoot.querySelector("details")?.open??!1}renderActions(){let{draft:C,status:H}=this,e=this.checker.value,r=C.spill||(e?.patterns??1)>1;return v`<div class="row fields">
      ${H.may_save?v`<button @click=${()=>this.run(()=>this.save())}>${this.say(u.save)}</button>`:S}
      <button ?disabled=${!e?.schedule} @click=${this.exportFile}>${this.say(u.export)}</button>
      <div class="row fields write">
        ${r?this.renderSwitch("spill",u.spill):S}
        ${this.renderChoice(u.writeTo,H.patterns,C.pattern,M=>this.kept.update({draft:{...C,pattern:Number(M)}}),M=>this.say(u.patternNumber,{number:M}))}
        <button class="primary" @click=${()=>this.run(()=>this.write())}>${this.say(u.review)}</button>
      </div>
    </div>`}renderReview(C){let H=v`<label style="flex-direction: row; color: inherit; font: inherit">
      <input type="checkbox" name="overwrite_running" required />${this.say(u.changeRunning)}
    </label>`;return v`<panel-instruments-differences .hass=${this.hass} .review=${C}></panel-instruments-differences>
      ${C.running?h1("warning",H):S}`}renderActivity(){let{activity:C}=this.kept.value;if(!C)return S;let{tone:H,text:e}=C;if(H!=="busy")return h1(H,e);let[r,M]=this.status.progress??[],i=v`<progress aria-label=${e} value=${r??S} max=${M||1}></progress>`;return h1("info",v`${e}${i}`)}renderField(C,H,e=!1){return v`<label class=${C==="name"?"grow":""}>${this.say(H)}<input
      type="text"
      autocomplete="off"
      aria-invalid=${e}
      aria-describedby=${e?"problem":S}
      .value=${c2(this.draft[C])}
      @input=${r=>this.edit({[C]:r.target.value})}
    /></label>`}renderSwitch(C,H){let e=this.draft[C];return v`<label class="check">
      <input type="checkbox" .checked=${c2(e)} @change=${()=>this.edit({[C]:!e})} />${this.say(H)}
    </label>`}renderChoice(C,H,e,r,M=String){return v`<label>${this.say(C)}<select
      aria-label=${this.say(C)}
      @change=${i=>r(i.target.value)}
    >
      ${[...H].map(i=>i===null?S:v`<option value=${i} .selected=${c2(i===e)}>${M(i)}</option>`)}
    </select></label>`}get isBusy(){return this.kept.value.activity?.tone==="busy"}edit(C){let H=this.isBusy?this.kept.value.activity:void 0;this.kept.update({draft:{...this.draft,...C,unsaved:!0},activity:H})}async load({schedule:C,notes:H,pattern:e}){let[r,M]=[this.say(u.askDiscard),this.say(u.discardBody)],i=this.say(u.replace);this.draft.unsaved&&!await K1(this,{title:r,body:M,action:i,danger:!0})||(this.checker.drawable=void 0,this.kept.update({draft:m9(C,e??this.draft.pattern)}),this.isBusy||this.report("info",H.join(" ")))}report(C,H){this.kept.update({activity:H?{tone:C,text:H}:void 0})}async run(C){if(!this.isBusy)try{this.report("info",await C())}catch(H){this.report("problem",await o5(this.hass,H))}}markSafe(C){C===this.draft&&this.kept.update({draft:{...C,unsaved:!1}})}async save(){let{draft:C}=this,H=e=>x2(this.hass,`${o1}.save_schedule`,{name:C.name,schedule:_7(C),overwrite:e});try{await H(!1)}catch(e){if(!F7(e,"schedule_exists"))throw e;let[r,M]=[this.say(u.askOverwrite),this.say(u.replace)];if(!await K1(this,{title:r,body:C.name,action:M,danger:!0}))return;await H(!0)}return this.markSafe(C),this.say(u.saved,{name:C.name})}async write(){let{draft:C,hass:H}=this,e=this.command("program/review");this.report("busy",this.say(u.comparing));let r=await I1(H,e),M=r.patterns.join(", "),i=n=>I1(H,{...e,type:"program/write",fingerprint:r.fingerprint,overwrite_running:n});if(!r.differences.length)return await i(!1),this.say(u.noDifferences,{number:M});this.report("info");let a=await K1(this,{title:this.say(u.askWrite,{number:M}),body:this.renderReview(r),action:this.say(u.write),danger:r.running});if(a)return this.report("busy",this.say(u.writing)),await i(a.has("overwrite_running")),this.markSafe(C),this.say(u.written,{number:M})}exportFile(){let C=JSON.stringify(this.checker.value?.schedule,null,2),H=document.createElement("a");H.href=`data:application/json;charset=utf-8,${encodeURIComponent(C)}`,H.download=`${this.draft.name||"schedule"}.json`,H.click()}command(C){let{pattern:H,spill:e}=this.draft,{language:r}=this.hass;return{type:C,device_id:this.deviceId,schedule:_7(this.draft),pattern:H,spill:e,language:r}}};Y3.styles=[x1,u2,e1`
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
    `],T([l1()],Y3.prototype,"deviceId",2),T([l1({attribute:!1})],Y3.prototype,"status",2);a1("panel-instruments-editor",Y3);var Ee=10,m5=class extends A1{constructor(){super(...arguments);this.limit=Ee;this.opened={}}willUpdate(C){(["deviceId","running","limit"].some(e=>C.has(e))||!this.hasUpdated)&&this.attempt(()=>this.readList())}render(){let{firings:C}=this,H=this.failure?S:v`<p class="muted">${this.say(w1.loading)}</p>`;return v`<div class="stack">
      ${this.failure?h1("problem",this.failure):S}
      ${C?v`<div>${E3(C,({id:e})=>e,this.renderFiring.bind(this))}</div>`:H}
      ${C?.length===0?v`<p class="muted">${this.say(u.noFirings)}</p>`:S}
      ${C?.length===this.limit?v`<div><button @click=${this.showMore}>${this.say(u.showMore)}</button></div>`:S}
    </div>`}renderFiring({id:C,name:H,pattern:e,started:r,duration:M,peak:i,unit:a,outcome:n}){let{hass:m}=this,l=this.opened[C],p=`firings/${C}.csv?language=${a0(m.language)}`,c=[Z0(m,r),e2(m,M),i2(m,i,a)];return v`<details @toggle=${h=>h.newState==="open"&&this.attempt(()=>this.readOne(C))}>
      <summary><span>
        <b>${H??this.say(u.patternNumber,{number:e})}</b>
        <span class=${n==="interrupted"?"error":""}>${this.say($C[n])}</span>
        <span class="muted">${c.join(" · ")}</span>
      </span></summary>
      ${l?v`<div class="stack">
              <panel-instruments-chart .hass=${m} .firing=${l} .unit=${a}></panel-instruments-chart>
              ${l.spans.length?v`<ul class="plain">${l.spans.map(h=>this.renderSpan(h))}</ul>`:S}
              <div>
                <button @click=${()=>this.attempt(()=>k3(m,p))}>
                  ${k1(b3)}${this.say(u.downloadCsv)}
                </button>
              </div>
            </div>`:S}
    </details>`}renderSpan({kind:C,start:H,end:e,text:r}){let M=e&&e>H?` (${e2(this.hass,e-H)})`:"";return v`<li>
      <span class="muted">${F2(this.hass,H,{timeStyle:"short"})}</span>
      ${this.say(P7[C])}${r?`: ${r}`:""}${M}
    </li>`}showMore(){this.limit*=2}async readList(){let C={type:"program/firings",device_id:this.deviceId,limit:this.limit};this.firings=await I1(this.hass,C)}async readOne(C){let H={type:"program/firing",device_id:this.deviceId,firing_id:C},e=await I1(this.hass,H);this.opened={...this.opened,[C]:e}}};m5.styles=[x1,u2,e1`
      :host { padding-inline-start: 12px; }
      details + details { border-top: 1px solid var(--divider-color); }
      summary { font-weight: 400; }
      summary > span { display: inline-flex; flex-wrap: wrap; gap: 0 16px; width: calc(100% - 24px); vertical-align: top; }
      summary b { flex: 1 1 160px; font-weight: 500; overflow-wrap: anywhere; }
      @container (min-width: 640px) { summary .muted { flex: 0 0 340px; } }
      details > .stack { padding-bottom: 12px; }
      li { font-size: 13px; overflow-wrap: anywhere; }
    `],T([l1()],m5.prototype,"deviceId",2),T([l1()],m5.prototype,"running",2),T([q()],m5.prototype,"limit",2),T([q()],m5.prototype,"firings",2),T([q()],m5.prototype,"opened",2);a1("panel-instruments-past-firings",m5);var I7="panel-instruments-program",UC=["PCB1","PCD-33A"],jC={device_id:u.controller,title:u.title,hide_editor:u.hideEditor,hide_firings:u.hideFirings},N7=new Set;function GC(V,L){let{platform:C,device_id:H=""}=V.entities[L]??{};return C===o1&&UC.includes(V.devices[H]?.model??"")?H:void 0}var P0=class extends A1{constructor(){super(...arguments);this.config={};this.status=new f5(this,()=>{let{device_id:C}=this.config;return C?{type:"program/subscribe",device_id:C}:void 0},(C,H)=>({...H,...C}))}static getConfigForm(){return{schema:[{name:"device_id",required:!0,selector:{device:{filter:UC.map(H=>({integration:o1,model:H}))}}},{name:"title",selector:{text:{}}},{name:"hide_editor",selector:{boolean:{}}},{name:"hide_firings",selector:{boolean:{}}}],computeLabel:({name:H})=>jC[H]&&h5(jC[H])}}static getStubConfig(C){return{device_id:Object.keys(C.entities).map(e=>GC(C,e)).find(Boolean)}}setConfig(C){this.config=C}getCardSize(){return 10}getGridOptions(){return{columns:"full",min_columns:12}}render(){let{device_id:C,title:H}=this.config;if(!C)return v`<div class="card">${h1("info",this.say(u.chooseController))}</div>`;let e=this.status.value,r=!!(this.hass.connected&&this.status.current&&e?.online);return v`<div class="card">
      <header>
        <div class="grow">
          <h2>${H||Q1(this.hass,C)}</h2>
          ${e?.pattern?v`<p class="muted">${this.patternTitle(e.pattern,e.name)}</p>`:S}
        </div>
        ${e?this.renderState(e,r):S}
      </header>
      ${this.renderProblem(this.status)}
      ${e?A8(C,this.renderBody(C,e,r)):S}
      ${e||this.status.error?S:v`<p class="muted">${this.say(w1.loading)}</p>`}
    </div>`}patternTitle(C,H){return[this.say(u.patternNumber,{number:C}),H].filter(Boolean).join(" · ")}renderState({state:C,online:H},e){let r=e?C:null,M=r?b0[r]:H?u.unknown:u.silent;return v`<span class="state ${r??"silent"}" role="status">${this.say(M)}</span>`}renderBody(C,H,e){let{hass:r,config:M}=this,{firing:i,curve:a,may_control:n}=H,m=v`<panel-instruments-controls .hass=${r} .deviceId=${C} .status=${H}></panel-instruments-controls>`,l=v`<panel-instruments-chart .hass=${r} .firing=${i} .curve=${a}
      .unit=${i?i.unit:H.unit}></panel-instruments-chart>`,p=v`<panel-instruments-editor .hass=${r} .deviceId=${C} .status=${H}></panel-instruments-editor>`,c=v`<panel-instruments-past-firings .hass=${r} .deviceId=${C} .running=${i&&`${i.id} ${i.name}`}></panel-instruments-past-firings>`;return v`
      <div class="now">${this.renderFacts(H,e)}${n&&e?m:S}</div>
      ${i||a.length?l:S}
      ${n&&!M.hide_editor?this.renderSection(C,u.editor,p):S}
      ${M.hide_firings?S:this.renderSection(C,u.pastFirings,c)}
    `}renderFacts(C,H){let{hass:e}=this,{unit:r,decimals:M,step:i,step_remaining:a,firing:n}=C,m=(h,k,D)=>H?q3(this.say(h),k,D):q3(this.say(h),B7),l=h=>h===null?void 0:this.say(u.left,{time:e2(e,h)}),p=n?.end??null,c=p&&F2(e,p,{weekday:"short",hour:"numeric",minute:"2-digit"});return v`<dl class="facts">
      ${m(u.temperature,i2(e,C.pv,r,M))}
      ${i||n?[m(u.setpoint,i2(e,C.setpoint,r,M)),m(u.rate,i2(e,n?.rate??null,`${r??""}/h`,0)),m(u.step,String(i??B7),l(a)),m(u.finish,c||this.say(u.unknown),l(p&&p-Date.now()/1e3))]:S}
    </dl>`}renderSection(C,H,e){let r=`${C} ${H.en}`,M=i=>{i.newState==="open"?N7.add(r):N7.delete(r),this.requestUpdate()};return v`<details ?open=${N7.has(r)} @toggle=${M}>
      <summary>${this.say(H)}</summary>
      ${N7.has(r)?e:S}
    </details>`}};P0.styles=[x1,u2,e1`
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
    `],T([q()],P0.prototype,"config",2);z0(I7,P0,{name:u.cardName,description:u.cardDescription,getEntitySuggestion(V,L){let C=GC(V,L);return C?{config:{type:`custom:${I7}`,device_id:C}}:null}});var De={},r3=g5(class extends L5{constructor(){super(...arguments),this.ot=De}render(V,L){return L()}update(V,[L,C]){if(Array.isArray(L)){if(Array.isArray(this.ot)&&this.ot.length===L.length&&L.every((H,e)=>H===this.ot[e]))return t2}else if(this.ot===L)return t2;return this.ot=Array.isArray(L)?Array.from(L):L,this.render(L,C)}});var zC=e1`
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
`;var O1={report:{en:"Monthly report",ja:"月報"},reportContents:{en:"Daily readings, alarms and their answers, and the hours not monitored. It prints on A4.",ja:"日ごとの測定値、警報とその対応、未監視の時間をまとめます。A4 で印刷できます。"},month:{en:"Month",ja:"対象月"},openReport:{en:"Open report",ja:"月報を開く"},downloadReport:{en:"Download report",ja:"月報をダウンロード"},journal:{en:"Journal",ja:"記録一覧"},from:{en:"From",ja:"開始日"},to:{en:"To",ja:"終了日"},allInstruments:{en:"All instruments",ja:"すべての機器"},allKinds:{en:"All kinds",ja:"すべての種別"},refresh:{en:"Refresh",ja:"更新"},downloadCsv:{en:"Download CSV",ja:"CSV をダウンロード"},none:{en:"No record matches.",ja:"該当する記録はありません。"},older:{en:"Show older records",ja:"さらに古い記録を表示"},time:{en:"Time",ja:"日時"},instrument:{en:"Instrument",ja:"機器"},kind:{en:"Kind",ja:"種別"},what:{en:"What",ja:"内容"},who:{en:"Who",ja:"対応者"},note:{en:"Note",ja:"メモ"},peak:{en:"peak {value}",ja:"ピーク {value}"},until:{en:"until {time}",ja:"{time} まで"},lasted:{en:"for {time}",ja:"継続 {time}"},lastedInAll:{en:"{count} times, for {time} in all",ja:"{count} 回、合計 {time}"},lasting:{en:"not over yet",ja:"継続中"},failed:{en:"Failed: {error}",ja:"失敗: {error}"}};function W7(V,L){return new Date(L*1e3).toLocaleDateString("sv",{timeZone:V.config.time_zone})}var s5=class extends A1{constructor(){super(...arguments);this.filters={};this.instruments=[];this.wasRunning=!1}setConfig(){}getGridOptions(){return{columns:"full"}}willUpdate(){let C=o0(this.hass);(!this.hasUpdated||C&&!this.wasRunning)&&this.start(),this.wasRunning=C}start(){this.attempt(async()=>{this.instruments=await I1(this.hass,{type:"instruments"})})}query(){let C=Object.entries(this.filters).filter(([,H])=>H);return{...Object.fromEntries(C),language:a0(this.hass.language)}}address(C){return`${C}?${new URLSearchParams(this.query())}`}choose(C){let H=C.target;H.checkValidity()&&(this.filters={...this.filters,[H.name]:H.value})}renderChoice(C,H,e){let r=this.filters[C]??"";return v`<label>${this.say(H)}
      <select name=${C} @change=${this.choose}>
        ${e.map(([M,i])=>v`<option value=${M} .selected=${M===r}>${i}</option>`)}
      </select>
    </label>`}renderInstrumentChoice(){let C=V7(this.hass,this.instruments).map(({device_id:e})=>[e,Q1(this.hass,e)]),H=this.say(O1.allInstruments);return this.renderChoice("device_id",O1.instrument,[["",H],...C])}};s5.styles=[x1,zC],T([q()],s5.prototype,"filters",2),T([q()],s5.prototype,"instruments",2);var s9="panel-instruments-journal",$e=50,_e=31,QC="1971-01-01",KC=["time","instrument","kind","what","who","note"],Ne=["raised","cleared","acknowledged","shelved","unshelved","withdrawn","excursion","setting","command","not_monitored"],X3=class extends s5{constructor(){super(...arguments);this.busy=!1;this.queries=0}start(){super.start();let C=W7(this.hass,Date.now()/1e3-_e*86400);this.filters={start:C,...this.filters},this.attempt(async()=>{this.localize=await this.hass.loadBackendTranslation("selector",o1)})}updated(C){C.has("filters")&&this.load()}async load(C){let H=++this.queries,e={limit:$e,newest_first:!0,after:C?.next??void 0},r={start:QC,...this.query(),...e},M;if(this.busy=!0,await this.attempt(async()=>{M=await x2(this.hass,`${o1}.read_journal`,r,!0)}),H!==this.queries)return;this.busy=!1;let i=[...C?.records??[],...M?.records??[]];this.page=M?{records:i,next:M.next}:C}render(){let C=Ne.map(e=>[e,this.kindName(e)]),H=()=>this.attempt(()=>k3(this.hass,this.address("journal.csv")));return v`<section class="card" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow">${this.say(O1.journal)}</h2>
        <button class="plain" title=${this.say(O1.refresh)} aria-label=${this.say(O1.refresh)}
          @click=${()=>this.load()}>${k1(y6)}</button>
        <button @click=${H}>${k1(b3)}${this.say(O1.downloadCsv)}</button>
      </div>
      <div class="row fields">
        ${this.renderDate("start",O1.from)} ${this.renderDate("end",O1.to)}
        ${this.renderInstrumentChoice()}
        ${this.renderChoice("kind",O1.kind,[["",this.say(O1.allKinds)],...C])}
      </div>
      ${this.renderProblem()}
      ${r3([this.page,this.busy,this.localize,this.hass.locale],()=>this.renderPage())}
    </section>`}renderDate(C,H){return v`<label>${this.say(H)}
      <input type="date" name=${C} min=${QC} max="2999-12-31"
        .value=${this.filters[C]??""} @change=${this.choose}>
    </label>`}renderPage(){let{page:C,busy:H}=this;return C?C.records.length?v`<table aria-labelledby="title" aria-busy=${H}>
        <thead>
          <tr>${KC.map(e=>v`<th scope="col">${this.say(O1[e])}</th>`)}</tr>
        </thead>
        <tbody>${C.records.map(e=>this.renderRecord(e))}</tbody>
      </table>
      <button class="more" ?hidden=${!C.next} @click=${()=>H||this.load(C)}>
        ${this.say(O1.older)}
      </button>`:v`<p role="status">${this.say(O1.none)}</p>`:H?v`<p role="status">${this.say(w1.loading)}</p>`:S}renderRecord(C){let H={time:this.exactTime(C.time),instrument:C.instrument,kind:this.kindName(C.kind),what:this.facts(C).map(e=>v`<span>${e}</span> `),who:C.user??C.automation,note:C.note};return v`<tr class=${C.kind}>
      ${KC.map(e=>v`<td class=${H[e]?e:"blank"}>${H[e]}</td>`)}
    </tr>`}facts(C){let{hass:H}=this,{until:e,error:r}=C,M=C.kind==="raised"?null:C.peak,i=n=>`${n} ${C.unit??""}`.trim(),a=[C.old,C.new].filter(n=>n!==null).join(" → ");return[C.name,C.reading,M!==null&&this.say(O1.peak,{value:i(E2(H,M,4))}),a&&i(a),C.seconds!==void 0&&this.length(C.seconds,C.excursions??1),e&&this.say(O1.until,{time:this.exactTime(e)}),!e&&C.kind==="not_monitored"&&this.say(O1.lasting),r&&this.say(O1.failed,{error:r})].filter(Boolean)}length(C,H){let e=Math.round(C),r=i=>String(Math.floor(i)%60).padStart(2,"0"),M=`${Math.floor(e/3600)}:${r(e/60)}:${r(e)}`;return this.say(H>1?O1.lastedInAll:O1.lasted,{time:M,count:H})}exactTime(C){return F2(this.hass,$3(C),{dateStyle:"medium",timeStyle:"medium"})}kindName(C){return this.localize?.(`component.${o1}.selector.record_kind.options.${C}`)||C}};T([q()],X3.prototype,"page",2),T([q()],X3.prototype,"busy",2),T([q()],X3.prototype,"localize",2);a1(s9,X3);var x9="panel-instruments-report",Ie=61,v9=class extends s5{get thisMonth(){return W7(this.hass,Date.now()/1e3).slice(0,7)}start(){super.start(),this.filters={month:this.thisMonth,...this.filters}}render(){let{hass:L}=this,C=`panel-instruments-${this.filters.month}.html`,H=()=>this.attempt(()=>A6(L,this.address("report"))),e=()=>this.attempt(()=>k3(L,this.address("report"),C));return v`<section class="card" aria-labelledby="title">
      <div>
        <h2 id="title">${this.say(O1.report)}</h2>
        <p class="muted">${this.say(O1.reportContents)}</p>
      </div>
      <div class="row fields">
        ${r3([L.locale],()=>this.renderChoice("month",O1.month,this.months()))}
        ${this.renderInstrumentChoice()}
        <button class="primary" @click=${H}>
          ${k1(c6)}${this.say(O1.openReport)}
        </button>
        <button @click=${e}>${k1(b3)}${this.say(O1.downloadReport)}</button>
      </div>
      ${this.renderProblem()}
    </section>`}months(){let L={year:"numeric",month:"long",timeZone:"UTC"},C=new Intl.DateTimeFormat(this.hass.locale.language,L),H=this.thisMonth;return Array.from({length:Ie},(e,r)=>{let M=new Date(H);return M.setUTCMonth(M.getUTCMonth()-r),[M.toISOString().slice(0,7),C.format(M)]})}};a1(x9,v9);var We=["schedule","input_boolean","binary_sensor","switch"],je=["automation","update"];function qC(V,L){let{compare:C}=new Intl.Collator(V.locale.language,{numeric:!0});return L.sort((H,e)=>C(i5(V,H),i5(V,e)))}function YC(V){let L=Object.values(V.states).flatMap(({entity_id:H,state:e})=>{let r=H.split(".")[0]??"";return["on","off"].includes(e)&&!je.includes(r)||We.includes(r)?H:[]}),C=H=>+(V.entities[H]?.platform===o1);return qC(V,L).sort((H,e)=>C(H)-C(e))}function XC(V,L,C){let H=i=>{let a=V.devices[V.entities[i]?.device_id??""];return V.devices[a?.parent_device_id??""]??a},e=i=>{let{device_class:a,unit_of_measurement:n}=V.states[i]?.attributes??{},m=L.kind==="number"?a||n:O3(V,i);return`${H(i)?.model} ${m}`},r=V.entities[L.entity_id]?.translation_key,M=Object.values(V.entities).filter(i=>r&&i.platform===o1&&i.translation_key===r).map(i=>i.entity_id).filter(i=>i!==L.entity_id&&e(i)===e(L.entity_id)).filter(i=>C.includes(H(i)?.id??""));return qC(V,M)}var E={title:{en:"Limits: {name}",ja:"しきい値: {name}"},none:{en:"No limit is set yet.",ja:"しきい値はまだ設定されていません。"},add:{en:"Add a limit",ja:"しきい値を追加"},close:{en:"Close",ja:"閉じる"},change:{en:"Change",ja:"変更"},delete:{en:"Delete",ja:"削除"},deleteOne:{en:"Delete this limit?",ja:"このしきい値を削除しますか？"},deleteEffect:{en:"It raises no more alarms. The journal keeps its records.",ja:"このしきい値の警報は出なくなります。これまでの記録は残ります。"},ownAlarms:{en:"The instrument's own alarms",ja:"機器本体の警報"},reset:{en:"Reset",ja:"元に戻す"},resetOne:{en:"Reset this alarm's settings?",ja:"この警報の設定を元に戻しますか？"},resetEffect:{en:"It is raised at once again, with high priority and its usual name.",ja:"遅延なし・優先度 高・元の名前の警報に戻ります。"},trend:{en:"The trend of {name}",ja:"{name}のトレンド"},limit:{en:"Limit",ja:"しきい値"},isAbove:{en:"above {value}",ja:"{value} 超"},isBelow:{en:"below {value}",ja:"{value} 未満"},isState:{en:"is {state}",ja:"状態が「{state}」"},lasts:{en:"for {time}",ja:"{time}継続"},heldOff:{en:"unless {name} is on",ja:"{name}がオンの間は除く"},isLow:{en:"low priority",ja:"優先度 低"},repeats:{en:"told again after {time}",ja:"{time}後に再通知"},no_reading:{en:"Not guarding: its reading is gone or disabled.",ja:"監視できません。対象の測定値が存在しないか、無効です。"},unit_changed:{en:"The instrument's unit has changed. Check the numbers, and save again.",ja:"機器の単位が変わりました。数値を確認して、保存し直してください。"},scale_changed:{en:"The instrument's scale has changed. Check the numbers, and save again.",ja:"機器のスケールが変わりました。数値を確認して、保存し直してください。"},reading:{en:"Reading",ja:"対象"},ownHelp:{en:"The instrument decides when {name} is on. Nothing here is written to it.",ja:"「{name}」の判定は機器本体が行います。ここでの設定は機器に書き込みません。"},presets:{en:"Start from",ja:"プリセット"},chiller:{en:"Chiller",ja:"冷蔵庫"},chillerName:{en:"Too warm or too cold",ja:"庫内温度異常"},freezer:{en:"Freezer",ja:"冷凍庫"},freezerName:{en:"Too warm",ja:"庫内温度上昇"},leakCaution:{en:"Leak caution",ja:"漏電注意"},name:{en:"Name",ja:"名前"},nameHelp:{en:"Optional. Messages use it.",ja:"任意。通知に表示されます。"},above:{en:"Above",ja:"上限"},below:{en:"Below",ja:"下限"},state:{en:"State",ja:"警報にする状態"},delay:{en:"Delay (minutes)",ja:"遅延（分）"},delayHelp:{en:"It must last this long to raise the alarm.",ja:"この時間続くと警報になります。"},deadband:{en:"Deadband",ja:"不感帯"},deadbandHelp:{en:"It must come back this far to clear.",ja:"この幅だけ戻ると復帰します。"},unless:{en:"Unless this is on",ja:"除外条件"},unlessHelp:{en:"Such as a defrost contact or a schedule helper.",ja:"オンの間は警報にしません。除霜の接点やスケジュールなど。"},nothing:{en:"Nothing",ja:"なし"},priority:{en:"Priority",ja:"優先度"},high:{en:"High",ja:"高"},highHelp:{en:"Reminds you until it is acknowledged.",ja:"確認するまで再通知します。"},low:{en:"Low",ja:"低"},lowHelp:{en:"Told once, and then daily.",ja:"最初に1回、その後は1日1回通知します。"},repeat:{en:"Tell again after",ja:"確認後の再通知"},repeatHelp:{en:"If it is acknowledged but stays on.",ja:"確認後も続いていれば通知します。"},never:{en:"Never",ja:"しない"},others:{en:"Also set on",ja:"ほかの機器にも設定"},all:{en:"All {count}",ja:"{count}件すべて"},save:{en:"Save",ja:"保存"},saveMany:{en:"Save on {count}",ja:"{count}件に保存"}};var u9=["name","delay","priority","unless"],c9={alarm:u9,state:[...u9,"repeat_after","state"],number:[...u9,"repeat_after","above","below","deadband"]},Ue=String(4*3600),CH={name:"",above:"",below:"",deadband:"",state:"",delay:"",priority:"high",unless:"",repeat_after:Ue},JC={"°C":[1,0],"°F":[1.8,32],K:[1,273.15]},Ge=[{label:E.chiller,name:E.chillerName,units:JC,above:8,below:0,deadband:1,rest:{delay:"30"}},{label:E.freezer,name:E.freezerName,units:JC,above:-15,deadband:1,rest:{delay:"45"}},{label:E.leakCaution,name:E.leakCaution,units:{mA:[1,0],A:[.001,0]},above:15,deadband:2,rest:{delay:"5",priority:"low",repeat_after:""}}];function HH(V,L){return Ge.flatMap(({label:C,name:H,units:e,above:r,below:M,deadband:i,rest:a})=>{let[n,m]=e[L??""]??[];if(!n)return[];let l=(c,h=m??0)=>c===void 0?"":String(Number((c*n+h).toFixed(6))),p={above:l(r),below:l(M),deadband:l(i,0)};return{label:C,draft:{...CH,name:D1(V,H),...p,...a}}})}function Z9(V){if(!V)return CH;let L=D3(V.delay);return{name:V.is_named?V.name:"",above:String(V.above??""),below:String(V.below??""),deadband:String(V.deadband||""),state:V.state??"",delay:L%60?`${L} s`:String(L/60||""),priority:V.priority,unless:V.unless??"",repeat_after:String(D3(V.repeat_after)||"")}}function S9(V){let L=V.normalize("NFKC").replace(/[−ー]/,"-").trim();return/^[+-]?(\d+\.?\d*|\.\d+)$/.test(L)?Number(L):void 0}function VH(V,L,C,H){let r=H.some(a=>i0(V,a)!==C.unit)?C.unit:null,M={above:r,below:r,deadband:r,delay:"min",repeat_after:"s"},i=a=>{let n=L[a].trim();return M[a]&&S9(n)!==void 0?`${n} ${M[a]}`:n};return Object.fromEntries(c9[C.kind].map(a=>[a,i(a)||null]))}function h9(V,L,C){let H=V.states[L??""];return H?V.formatEntityState(H,C):C}function LH(V,L){let{above:C,below:H,state:e,unless:r}=L,M=(m,l)=>D1(V.language,m,l),i=m=>`${E2(V,m,6)} ${L.unit??""}`.trim(),[a,n]=[D3(L.delay),D3(L.repeat_after)];return[C!==null&&M(E.isAbove,{value:i(C)}),H!==null&&M(E.isBelow,{value:i(H)}),e!==null&&M(E.isState,{state:h9(V,L.entity_id,e)}),a>0&&M(E.lasts,{time:e2(V,a)}),r&&M(E.heldOff,{name:i5(V,r)}),L.priority==="low"&&M(E.isLow),n>0&&M(E.repeats,{time:e2(V,n)})].filter(m=>!!m)}var j7=[x1,b4,e1`
    /* The title and the buttons stay in view while the rest scrolls. */
    dialog { width: min(560px, 100vw - 16px); max-width: none; max-height: calc(100dvh - 16px); padding: 0; }
    dialog { font-size: 14px; line-height: 1.45; }
    dialog[open], .body, footer { display: flex; flex-direction: column; }
    form { display: contents; }
    h2 { padding: 20px 20px 8px; }
    .body { gap: 12px; padding: 4px 20px 16px; overflow-y: auto; }
    footer { gap: 8px; padding: 12px 20px; border-top: 1px solid var(--divider-color); }
    footer .row { justify-content: end; }

    ul { padding: 0; list-style: none; }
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
  `];var f9=3600,eH=300;async function ze(V,L){let C=async(r,M)=>{let i=new Date(Date.now()-r*f9*1e3).toISOString(),a={...M,start_time:i};return(await V.connection.sendMessagePromise(a))[L]??[]},H=await C(24,{type:"recorder/statistics_during_period",statistic_ids:[L],period:"5minute",types:["min","max"]});return H.length*eH>=f9?H.flatMap(({start:r,min:M,max:i},a)=>{let n=[r/1e3,M,i],m=n[0]+eH;return(H[a+1]?.start??0)/1e3>m?[n,[m,null,null]]:[n]}):(await C(1,{type:"history/history_during_period",entity_ids:[L]})).map(({s:r,lu:M,a:i})=>{let n=(i?.unit_of_measurement??null)===i0(V,L)?rH(r):null;return[M,n,n]})}function rH(V){let L=Number.parseFloat(V??"");return Number.isFinite(L)?L:null}var M3=class extends L3{constructor(){super(...arguments);this.entityId="";this.limits=[];this.rows=[];this.loaded=""}willUpdate(C){super.willUpdate(C);let H=`${this.entityId} ${this.unit}`;H!==this.loaded&&this.load(H);let e=Date.now()/1e3,r=rH(this.hass.states[this.entityId]?.state),M=this.rows.filter(([n])=>n<e),a=[...M.length?M:[[e-f9,null,null]],[e,r,r]];this.data=[0,1,2].map(n=>a.map(m=>m[n]))}async load(C){this.loaded=C,this.rows=[];let H=await ze(this.hass,this.entityId).catch(()=>[]);C===this.loaded&&(this.rows=H)}get unit(){return i0(this.hass,this.entityId)}render(){let{hass:C,entityId:H,limits:e}=this,r=O3(C,H),M=e.map(i=>`${E2(C,i,6)} ${this.unit??""}`);return v`<div id="plot" role="img" aria-label=${this.say(E.trend,{name:r})}></div>
      <div class="row legend">
        <span><i class="reading"></i>${r} <b>${y3(C,H)}</b></span>
        ${e.length?v`<span><i class="limit"></i>${this.say(E.limit)} <b>${M.join(" / ")}</b></span>`:S}
      </div>`}optionInputs(){return[this.unit,this.limits]}options(){let C={stroke:()=>this.colour("i.reading"),width:1.5,points:{show:!1}},H=(r,M,i)=>{let a=[M,i,...this.limits].filter(n=>n!==null);return a.length?W1.rangeNum(Math.min(...a),Math.max(...a),.15,!0):[0,1]},e=r=>F2(this.hass,r,{timeStyle:"short"});return{cursor:{show:!1},scales:{y:{range:H}},axes:this.axes({space:76,values:(r,M)=>M.map(e)},this.unit),series:[{},C,C],bands:[{series:[2,1],fill:C.stroke}],hooks:{draw:[r=>this.drawLimits(r)]}}}drawLimits(C){let{ctx:H,bbox:e}=C;H.save(),H.strokeStyle=this.colour("i.limit"),H.lineWidth=2*devicePixelRatio,H.setLineDash([7*devicePixelRatio,5*devicePixelRatio]),H.beginPath();for(let r of this.limits){let M=C.valToPos(r,"y",!0);H.moveTo(e.left,M),H.lineTo(e.left+e.width,M)}H.stroke(),H.restore()}};M3.styles=[T7,e1`
      :host { --chart-height: 150px; }
      i.reading { color: var(--accent); }
      i.limit { color: var(--danger); border-top-style: dashed; }
    `],T([l1({attribute:!1})],M3.prototype,"entityId",2),T([l1({attribute:!1})],M3.prototype,"limits",2),T([q()],M3.prototype,"rows",2);a1("panel-instruments-trend",M3);var Qe=[1,4,8,24],_2=class extends A1{constructor(){super(...arguments);this.readings=[];this.others=[];this.controllable=[];this.busy=!1}willUpdate(C){super.willUpdate(C),!this.hasUpdated&&(this.draft=Z9(this.limit),this.choose(this.readings[0]),!this.limit&&this.attempt(async()=>{let H=await I1(this.hass,{type:"instruments"});this.controllable=H.flatMap(e=>e.may_control?e.device_id:[])}))}choose(C){let{states:H}=C,e=H.includes("on")?"on":H[0]??"";this.reading=C,this.others=[],this.edit({state:H.includes(this.draft.state)?this.draft.state:e})}edit(C){this.draft={...this.draft,...C},this.refusal=void 0}render(){let{reading:C,refusal:H}=this,e=c9[C.kind].some(i=>i===H?.field),r=[["high",this.say(E.high)],["low",this.say(E.low)]],M=this.draft.priority==="low"?E.lowHelp:E.highHelp;return v`<form @submit=${this.save}>
      <div class="body">
        ${this.renderReading()} ${this.renderPresets()}
        ${this.renderText("name",E.name,E.nameHelp)}
        ${this.renderCondition()}
        <div class="pair">
          ${this.renderText("delay",E.delay,E.delayHelp)}
          ${C.kind==="number"?this.renderText("deadband",E.deadband,E.deadbandHelp):S}
        </div>
        ${this.renderChoice("unless",E.unless,()=>this.unlessOptions(),E.unlessHelp)}
        <div class="pair">
          ${this.renderChoice("priority",E.priority,()=>r,M)}
          ${C.kind==="alarm"?S:this.renderChoice("repeat_after",E.repeat,()=>this.repeatOptions(),E.repeatHelp)}
        </div>
        ${r3([C,this.controllable,this.others,this.hass.entities],()=>this.renderOthers())}
      </div>
      <footer>
        ${H&&!e?h1("problem",H.text):this.renderProblem()}
        <div class="row">
          <button type="button" @click=${this.finish}>${this.say(w1.cancel)}</button>
          <button class="primary" aria-busy=${this.busy}>
            ${this.say(this.others.length?E.saveMany:E.save,{count:this.others.length+1})}
          </button>
        </div>
      </footer>
    </form>`}renderReading(){let{readings:C,reading:H}=this;if(H.kind==="alarm")return v`<p>${this.say(E.ownHelp,{name:H.name})}</p>`;let e=r=>this.choose(C[r.target.selectedIndex]);return v`<label>${this.say(E.reading)}
      <select ?disabled=${C.length<2} @change=${e}>
        ${C.map(({name:r})=>v`<option>${r}</option>`)}
      </select>
    </label>`}renderPresets(){let C=this.limit?[]:HH(this.hass.language,this.reading.unit);return v`<div class="row" role="group" aria-labelledby="presets" ?hidden=${!C.length}>
      <span id="presets" class="muted">${this.say(E.presets)}</span>
      ${C.map(({label:H,draft:e})=>v`<button type="button" @click=${()=>this.edit({...e,unless:this.draft.unless})}>${this.say(H)}</button>`)}
    </div>`}renderCondition(){let{kind:C,entity_id:H,states:e}=this.reading;if(C==="alarm")return S;if(C==="state"){let M=()=>e.map(i=>[i,h9(this.hass,H,i)]);return this.renderChoice("state",E.state,M)}let r=[this.draft.above,this.draft.below].flatMap(M=>S9(M)??[]);return v`<div class="pair">
        ${this.renderText("above",E.above)} ${this.renderText("below",E.below)}
      </div>
      <panel-instruments-trend .hass=${this.hass} .entityId=${H} .limits=${r}>
      </panel-instruments-trend>`}renderField(C,H,e,r){let M=this.refusal?.field===C&&this.refusal.text,i=["above","below","deadband"].includes(C)&&this.reading.unit;return v`<div class="field">
      <label for=${C}>${this.say(H)}${i?` (${i})`:""}</label>
      ${e}
      <small id="${C}-note" class=${M?"error":"muted"}>${M||r&&this.say(r)}</small>
    </div>`}renderText(C,H,e){let r=v`<input id=${C} autocomplete="off" .value=${c2(this.draft[C])}
      aria-describedby="${C}-note" aria-invalid=${this.refusal?.field===C} @input=${this.keep}>`;return this.renderField(C,H,r,e)}renderChoice(C,H,e,r){let M=this.draft[C],i=()=>e().map(([n,m])=>v`<option value=${n} .selected=${c2(n===M)}>${m}</option>`),a=v`<select id=${C} aria-describedby="${C}-note"
      aria-invalid=${this.refusal?.field===C} @change=${this.keep}>
      ${r3([M,this.reading,this.hass.entities],i)}
    </select>`;return this.renderField(C,H,a,r)}keep(C){let{id:H,value:e}=C.target;this.edit({[H]:e})}unlessOptions(){let{hass:C}=this,H=YC(C).filter(M=>M!==this.reading.entity_id),r=[...new Set([...H,this.draft.unless])].filter(Boolean).map(M=>[M,i5(C,M)]);return[["",this.say(E.nothing)],...r]}repeatOptions(){let C=Number(Z9(this.limit).repeat_after);return[...new Set([0,C,...Qe.map(e=>e*3600)])].sort((e,r)=>e-r).map(e=>e?[String(e),e2(this.hass,e)]:["",this.say(E.never)])}renderOthers(){let{hass:C,others:H}=this,e=XC(C,this.reading,this.controllable),r=(M,i)=>{let a=i.every(m=>H.includes(m)),n=()=>{let m=H.filter(l=>!i.includes(l));this.others=a?m:[...m,...i]};return v`<label class="tick">
        <input type="checkbox" .checked=${c2(a)} @change=${n}>${M}
      </label>`};return v`<fieldset ?hidden=${!e.length}>
      <legend>${this.say(E.others)}</legend>
      ${e.length>1?r(this.say(E.all,{count:e.length}),e):S}
      ${e.map(M=>r(i5(C,M),[M]))}
    </fieldset>`}async save(C){if(C.preventDefault(),this.busy)return;let{hass:H,reading:e,limit:r}=this,M=[e.entity_id,...this.others],i=r?{limit_id:r.limit_id}:{entity_id:M},a=VH(H,this.draft,e,M);this.busy=!0;try{await x2(H,`${o1}.set_limit`,{...i,...a}),this.finish()}catch(n){this.refusal={field:o6(n),text:await o5(this.hass,n)},await this.updateComplete,this.renderRoot.querySelector('[aria-invalid="true"]')?.focus()}finally{this.busy=!1}}finish(){this.dispatchEvent(new Event("done"))}};_2.styles=j7,T([l1({attribute:!1})],_2.prototype,"readings",2),T([l1({attribute:!1})],_2.prototype,"limit",2),T([q()],_2.prototype,"reading",2),T([q()],_2.prototype,"draft",2),T([q()],_2.prototype,"others",2),T([q()],_2.prototype,"controllable",2),T([q()],_2.prototype,"refusal",2),T([q()],_2.prototype,"busy",2);a1("panel-instruments-limit-form",_2);var MH="panel-instruments-limits",Ke=8,t3=class extends A1{constructor(){super();this.list=new f5(this,()=>({type:"limits/subscribe"}));this.close=()=>this.dialog.close();this.loadedFor=[];new y5(this,1)}connectedCallback(){super.connectedCallback(),window.addEventListener("popstate",this.close)}disconnectedCallback(){super.disconnectedCallback(),window.removeEventListener("popstate",this.close)}willUpdate(){this.hass=document.querySelector("home-assistant")?.hass??this.hass;let C=[this.list.value,this.hass.entities];!this.list.current||C.every((H,e)=>H===this.loadedFor[e])||(this.loadedFor=C,this.attempt(async()=>{this.readings=await I1(this.hass,{type:"limits/readings",device_id:this.deviceId})}))}firstUpdated(){this.dialog.showModal()}render(){let{hass:C,editing:H}=this;return v`<dialog aria-labelledby="title" @close=${()=>this.remove()}>
      <h2 id="title" tabindex="-1" autofocus>
        ${this.say(E.title,{name:Q1(C,this.deviceId)})}
      </h2>
      ${H?v`<panel-instruments-limit-form .hass=${C} .readings=${H.readings}
              .limit=${H.limit} @done=${()=>this.edit(void 0)}></panel-instruments-limit-form>`:this.renderOverview()}
    </dialog>`}renderOverview(){let C=this.list.value?.limits.filter(r=>r.device_id===this.deviceId),{readings:H}=this,e=H?.filter(r=>r.kind!=="alarm")??[];return v`<div class="body">
        ${C&&H?[this.renderLimits(C,e),this.renderOwnAlarms(C,H)]:v`<p role="status">${this.say(w1.loading)}</p>`}
      </div>
      <footer>
        ${this.renderProblem(this.list)}
        <div class="row">
          <button @click=${this.close}>${this.say(E.close)}</button>
          <button class="primary" ?disabled=${!e.length}
            @click=${()=>this.edit({readings:e})}>${this.say(E.add)}</button>
        </div>
      </footer>`}renderLimits(C,H){let e=C.filter(m=>!m.own_alarm),r=({entity_id:m})=>e.filter(l=>l.entity_id===m),M=H.filter(m=>m.kind==="number"),i=M.find(m=>r(m).length)??M[0],a=(i?r(i):[]).filter(m=>!m.problem).flatMap(({above:m,below:l})=>[m??[],l??[]].flat()),n=m=>H.find(l=>l.entity_id===m.entity_id);return v`${i?v`<panel-instruments-trend .hass=${this.hass} .entityId=${i.entity_id}
            .limits=${a}></panel-instruments-trend>`:S}
      ${e.length?v`<ul>${e.map(m=>this.renderRow(n(m),m))}</ul>`:h1("info",this.say(E.none))}`}renderOwnAlarms(C,H){let e=H.filter(a=>a.kind==="alarm"),r=({entity_id:a})=>C.find(n=>n.own_alarm&&n.entity_id===a),M=C.filter(a=>a.own_alarm&&!e.some(n=>n.entity_id===a.entity_id)),i=e.length+M.length;return v`<details ?open=${i<=Ke} ?hidden=${!i}>
      <summary>${this.say(E.ownAlarms)}</summary>
      <ul>
        ${e.map(a=>this.renderRow(a,r(a)))}
        ${M.map(a=>this.renderRow(void 0,a))}
      </ul>
    </details>`}renderRow(C,H){let e=H?.limit_id??C?.entity_id,r=H?.name??C?.name,M=[C?.name!==r&&C?.name,...H?LH(this.hass,H):[]];return v`<li>
      <div class="grow">
        <b id=${e}>${r}</b>
        <p class="muted">${M.filter(Boolean).join(" · ")}</p>
        ${H?.problem?v`<p class="error">${this.say(E[H.problem])}</p>`:S}
      </div>
      <button class="plain" aria-describedby=${e} ?hidden=${!C}
        @click=${()=>C&&this.edit({readings:[C],limit:H})}>${this.say(E.change)}</button>
      <button class="plain" aria-describedby=${e} ?hidden=${!H}
        @click=${()=>H&&this.delete(H)}>${this.say(H?.own_alarm?E.reset:E.delete)}</button>
    </li>`}edit(C){this.editing=C,this.focusTitle()}async delete({limit_id:C,name:H,own_alarm:e}){let[r,M,i]=e?[E.resetOne,E.resetEffect,E.reset]:[E.deleteOne,E.deleteEffect,E.delete],a=v`<p><b>${H}</b></p><p>${this.say(M)}</p>`,n={title:this.say(r),body:a,action:this.say(i),danger:!0};await K1(this,n)&&(await this.attempt(()=>x2(this.hass,`${o1}.delete_limit`,{limit_id:C})),this.focusTitle())}focusTitle(){this.renderRoot.querySelector("#title")?.focus()}};t3.styles=j7,T([q()],t3.prototype,"readings",2),T([q()],t3.prototype,"editing",2),T([B3("dialog")],t3.prototype,"dialog",2);a1(MH,t3);function U7(V,L){document.body.append(Object.assign(document.createElement(MH),{hass:V,deviceId:L}))}var g9="panel-instruments-board",qe="/config/integrations/integration/panel_instruments",Ye=3,Xe=8,tH=Object.keys(l0),Je=30,Cr=e1`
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
  button.neutral { --tone: var(--muted); }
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
`;function Hr(V){let L=[...V],C=L.splice(-Ye);return v`<span>${L.join("")}</span><span>${C.join("")}</span>`}var B0=class extends A1{constructor(){super(...arguments);this.instruments=[];this.alarms=T3(this);this.ticker=new y5(this,Je);this.leaks=new Map}setConfig(C){this.instruments=C.instruments??[],this.leaksTick=void 0}getGridOptions(){return{columns:"full"}}render(){if(!this.instruments.length)return this.renderEmpty();let C=this.instruments.length>Xe;return v`<ul class=${C?"crowded":""} aria-label=${this.say(c1.worstFirst)}>
      ${E3(this.sortedCells(),H=>H.vitals.device_id,H=>this.renderCell(H))}
    </ul>`}renderEmpty(){let C=v`<a href=${qe} @click=${w3}
      ?hidden=${!this.hass.user?.is_admin}>${this.say(c1.addInstrument)}</a>`;return h1("info",v`${this.say(c1.noInstruments)} ${C}`)}sortedCells(){let{hass:C}=this;this.leaksTick!==this.ticker.ticks&&(this.leaksTick=this.ticker.ticks,this.leaks=new Map(this.instruments.map(e=>[e.device_id,this.leakOf(e)])));let H=e=>this.leaks.get(e.vitals.device_id)??0;return this.instruments.map(e=>{let r=Q1(C,e.device_id);return{vitals:e,name:r,condition:H7(C,e,this.alarms)}}).sort((e,r)=>tH.indexOf(e.condition)-tH.indexOf(r.condition)||H(r)-H(e))}leakOf({reading:C}){return C7(this.hass,C)&&Number(d0(this.hass,C))||0}renderCell({vitals:C,name:H,condition:e}){let{hass:r}=this,{icon:M,tone:i,text:a}=l0[e],n=B6(r,C,this.alarms),m=y3(r,n),l=m&&n&&n!==C.reading?O3(r,n):"",p=[H,l,m,this.say(a)].filter(Boolean).join(" ");return v`<li>
      <button class=${i} title=${p} aria-label=${p} @click=${()=>e==="unguarded"&&C.may_control?U7(r,C.device_id):this.showHistory(n??C.connected)}>
        <span class="name">${Hr(H)}</span>
        <span class="line">
          ${k1(M)}
          <span class="value" ?hidden=${!m}>${m}</span>
          <span class="condition">${this.say(a)}</span>
        </span>
      </button>
    </li>`}showHistory(C){let H={entityId:C};this.dispatchEvent(new CustomEvent("hass-more-info",{detail:H,bubbles:!0,composed:!0}))}};B0.styles=[x1,Cr],T([q()],B0.prototype,"instruments",2);a1(g9,B0);var O9="panel-instruments-group",Vr=e1`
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
`,J3=class extends A1{constructor(){super(...arguments);this.cards=[];this.alarms=T3(this)}setConfig(C){this.config=C,this.cards=[],this.createCards(C)}getGridOptions(){return{columns:12}}async createCards(C){let H=await window.loadCardHelpers(),e=r=>{let M=H.createCardElement(r);return M.addEventListener("ll-rebuild",i=>{i.stopPropagation(),this.cards=this.cards.map(a=>a===M?e(r):a)}),M};C===this.config&&(this.cards=C.cards.map(({card:r})=>e(r)))}willUpdate(C){super.willUpdate(C);for(let H of this.cards)H.hass=this.hass}render(){let{instrument:C,title:H,cards:e}=this.config,r=!this.hass.connected;return v`<header>
        <h3 id="name">${H??Q1(this.hass,C.device_id)}</h3>
        ${this.renderFlag()}
        <div class="links">${this.renderLimitsButton()} ${this.renderLink()}</div>
      </header>
      <div class="cards ${r?"stale":""}" ?inert=${r} role="group" aria-labelledby="name">
        ${this.cards.map((M,i)=>v`<div class=${e[i]?.size??""}>${M}</div>`)}
      </div>`}renderFlag(){let C=H7(this.hass,this.config.instrument,this.alarms);if(C==="sound")return S;let{icon:H,tone:e,text:r}=l0[C],M=this.say(this.hass.connected?r:c1.outOfDate);return v`<span class="flag ${e}">${k1(H)}${M}</span>`}renderLimitsButton(){let{device_id:C,may_control:H}=this.config.instrument;return H?v`<button class="plain" aria-describedby="name" aria-haspopup="dialog"
      @click=${()=>U7(this.hass,C)}>${this.say(c1.limits)}</button>`:S}renderLink(){let{view:C,instrument:H}=this.config;if(!C&&!this.hass.user?.is_admin)return S;let e=location.pathname.split("/")[1],r=C?`/${e}/${C}`:`/config/devices/device/${H.device_id}`;return v`<a href=${r} aria-describedby="name" @click=${w3}>
      ${this.say(C?c1.program:c1.details)}${k1(s6)}
    </a>`}};J3.styles=[x1,Vr],T([q()],J3.prototype,"config",2),T([q()],J3.prototype,"cards",2);a1(O9,J3);var G7=3;function F0(V,L=G7){return{type:"grid",column_span:L,cards:V}}function y9(V,L,C){return{...{type:"sections",max_columns:G7,dense_section_placement:!0},path:V,title:L,sections:C}}function iH({device_id:V,connected:L,any_alarm:C,reading:H,may_control:e}){return{device_id:V,connected:L,any_alarm:C,reading:H,may_control:e}}function oH(V){return`controller-${V.device_id}`}function R0(V,L,C,H){let e=V.entities[C]?.device_id!==L.device_id,r={type:"tile",entity:C,name:{type:"entity"},...e&&{state_content:["state","device_name"]},...H&&{features:[H],features_position:"inline"}};return{size:H||e?"full":"half",card:r}}function aH(V,L,C){if(!C.startsWith("number."))return R0(V,L,C);if(L.may_control)return R0(V,L,C,{type:"numeric-input",style:"buttons"});let H={tap_action:{action:"none"},icon_tap_action:{action:"none"}},{size:e,card:r}=R0(V,L,C);return{size:e,card:{...r,...H}}}function Lr(V){let L=!0;return V.map((C,H)=>{let e=C.size==="half"&&L&&V[H+1]?.size!=="half";return L=C.size!=="half"||e||!L,e?{...C,size:"full"}:C})}function AH(V,L,C){let H=Lr(L);return{type:`custom:${O9}`,instrument:iH(V),cards:H,...C}}function er(V,L,C){let{reading:H,readings:e,setpoints:r,program:M}=L,i=C.get(H??"")?.card,n=[...(M?.state?[...e,M.state]:e).map(m=>R0(V,L,m,C.get(m)?.feature)),...i?[{size:"tall",card:i}]:[],...r.map(m=>aH(V,L,m))];return AH(L,n,M?{view:oH(L)}:{})}function rr(V,L,C){let H=({device_id:M})=>V.areas[V.devices[M]?.area_id??""],e=[...Object.values(V.areas),void 0].map(M=>({area:M,members:L.filter(i=>H(i)===M)})).filter(({members:M})=>M.length),r=e.length===1;return e.map(({area:M,members:i})=>{let a={type:"heading",heading:M?.name??D1(V.language,r?c1.instruments:c1.noArea),...M?.icon&&{icon:M.icon}},n=i.map(l=>er(V,l,C)),m=r?G7:Math.min(G7,Math.ceil(i.length/3));return F0([a,...n],m)})}function nH(V,L,C){let H={type:`custom:${g9}`,instruments:L.map(iH)};return y9("overview",D1(V.language,c1.overview),[F0([{type:`custom:${S0}`},H]),...rr(V,L,C)])}function dH(V,L){let{device_id:C,readings:H,setpoints:e,program:r}=L,M=r?.step_setpoint?[r.step_setpoint,...e]:e,i=[...H.map(n=>R0(V,L,n)),...M.map(n=>aH(V,L,n))],a=[{type:`custom:${S0}`,device_id:C},{type:`custom:${I7}`,device_id:C},AH(L,i,{title:D1(V.language,c1.readings)})];return y9(oH(L),Q1(V,C),[F0(a.map(n=>({...n,grid_options:{columns:"full"}})))])}function lH(V){return y9("records",D1(V.language,c1.records),[F0([{type:`custom:${x9}`},{type:`custom:${s9}`}])])}function pH(V,L){return L?{...V,sections:[F0([{type:"heading",heading_style:"subtitle",heading:L,icon:"mdi:information-outline"}]),...V.sections]}:V}var sH="panel-instruments",w9=[];function mH(V){let L=Object.values(V.entities).filter(H=>H.platform===o1),C=new Set(L.map(H=>H.device_id??""));return JSON.stringify([V.language,L.map(H=>[H.entity_id,H.hidden]),[...C].map(H=>[Q1(V,H),V.devices[H]?.area_id]),Object.values(V.areas).map(H=>[H.area_id,H.name,H.icon])])}var z7=class extends HTMLElement{static getCreateSuggestions(){return{title:c1.name.en,icon:"mdi:gauge"}}static shouldRegenerate(L,C,H){let e=["entities","devices","areas","language"];return o0(H)&&!o0(C)?!0:e.some(M=>C[M]!==H[M])&&mH(C)!==mH(H)}static async generate(L,C){w9=await I1(C,{type:"instruments"}).catch(()=>w9);let H=V7(C,w9),e=H.filter(M=>M.program);return{views:[nH(C,H,await R6(C,H)),...e.map(M=>dH(C,M)),lH(C)].map(M=>pH(M,L.note))}}};z7.noEditor=!0;a1(`ll-strategy-dashboard-${sH}`,z7);s4("customStrategies",sH,{name:c1.name,description:c1.description,strategyType:"dashboard"});
/*! Bundled libraries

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
