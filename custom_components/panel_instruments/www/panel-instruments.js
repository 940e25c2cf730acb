var eV=Object.defineProperty;var rV=Object.getOwnPropertyDescriptor;var k=(V,L,C,H)=>{for(var e=H>1?void 0:H?rV(L,C):L,r=V.length-1,M;r>=0;r--)(M=V[r])&&(e=(H?M(L,C,e):M(e))||e);return H&&e&&eV(L,C,e),e};var a1="panel_instruments";function j1(V,L){let C=V.devices[L];return C?.name_by_user??C?.name??""}function a5(V,L){return V.states[L]?.attributes.friendly_name??L}function b3(V,L){let C=V.states[L];return C&&V.formatEntityName(C,{type:"entity"})||a5(V,L)}function G5(V,L){return V.states[L]?.attributes.unit_of_measurement??null}function k3(V,L){let C=V.states[L??""];return C&&V.connected&&!["unknown","unavailable"].includes(C.state)?V.formatEntityState(C):""}function MV(V){history.pushState(null,"",V),window.dispatchEvent(new CustomEvent("location-changed",{detail:{replace:!1}}))}function T3(V){V.ctrlKey||V.metaKey||V.shiftKey||(V.preventDefault(),MV(V.currentTarget.href))}function l0(V){return V.connected&&V.config.components.includes(a1)}function A5(V){return V.startsWith("ja")?"ja":"en"}function D1(V,L,C={}){return L[A5(V)].replace(/\{(\w+)\}/g,(e,r)=>String(C[r]??e))}function O5(V){return D1(document.documentElement.lang,V)}var b1={cancel:{en:"Cancel",ja:"キャンセル"},loading:{en:"Loading…",ja:"読み込み中…"},disconnected:{en:"No connection to Home Assistant. What is shown may be out of date.",ja:"Home Assistant に接続できません。表示は最新でない可能性があります。"},notRunning:{en:"Panel Instruments is not running.",ja:"Panel Instruments が動作していません。"},unauthorized:{en:"You don't have permission to do that.",ja:"この操作を行う権限がありません。"},seconds:{en:"{s} s",ja:"{s}秒"},minutes:{en:"{m} min",ja:"{m}分"},hours:{en:"{h} h {m} min",ja:"{h}時間{m}分"},wholeHours:{en:"{h} h",ja:"{h}時間"},days:{en:"{d} d {h} h",ja:"{d}日{h}時間"}};var tV=3e3,d6=3;function l6(V){return{...V,type:`${a1}/${V.type}`}}function I1(V,L){return V.connection.sendMessagePromise(l6(L))}async function c2(V,L,C,H=!1){let[e,r]=L.split(".");return(await V.connection.sendMessagePromise({type:"call_service",domain:e,service:r,service_data:C,return_response:H})).response}function p6(V){return V?.error??V??{}}function m6(V){return p6(V).translation_placeholders?.field}async function n5(V,L){let C=p6(L);if(!V.connected||L===d6||C.code===d6)return D1(V.language,b1.disconnected);let{translation_domain:H,translation_key:e}=C;if(H&&e){let r=await V.loadBackendTranslation("exceptions",H).catch(()=>{}),M=`component.${H}.exceptions.${e}.message`,i=r?.(M,C.translation_placeholders);if(i)return i}return C.code==="unknown_command"?D1(V.language,b1.notRunning):C.code==="unauthorized"||C.message==="Unauthorized"?D1(V.language,b1.unauthorized):C.message??String(L)}async function s6(V,L){let C=await V.connection.sendMessagePromise({type:"auth/sign_path",path:L.startsWith("/")?L:`/api/${a1}/${L}`,expires:60});return V.hassUrl(C.path)}async function v6(V,L){let C=window.open();try{let H=await s6(V,L);C?C.location.href=H:location.href=H}catch(H){throw C?.close(),H}}async function y5(V,L,C=""){let H=document.createElement("a");H.href=await s6(V,L),H.download=C,H.click()}var L5=class{constructor(L,C,H=e=>e){this.host=L;this.command=C;this.merge=H;this.current=!1;this.attached=!1;L.addController(this)}hostConnected(){this.attached=!0,this.host.requestUpdate()}hostDisconnected(){this.attached=!1,this.close()}hostUpdate(){let{hass:L}=this.host,C=this.command(),H=JSON.stringify(C);H!==this.wanted&&(this.close(),this.wanted=H,this.value=this.error=void 0),this.attached&&L?.connected&&C&&!this.stop&&this.open(L,C)}open(L,C){let H=L.connection,e=!0,r,M,i=()=>{this.close(),this.host.requestUpdate()},a=()=>{r=void 0,this.current=!1,this.host.requestUpdate()},A=p=>{e&&(this.value=this.merge(p,this.current?this.value:void 0),this.current=!0,this.error=void 0,this.host.requestUpdate())};H.addEventListener("disconnected",a),H.addEventListener("ready",i),this.stop=()=>{e=!1,clearTimeout(M),queueMicrotask(()=>{H.removeEventListener("disconnected",a),H.removeEventListener("ready",i)}),r?.().catch(()=>{})},H.subscribeMessage(A,l6(C),{resubscribe:!1}).then(p=>{e?r=p:p().catch(()=>{})},async p=>{let l=await n5(L,p);e&&(this.error=l,M=window.setTimeout(i,tV),this.host.requestUpdate())})}close(){this.stop?.(),this.stop=void 0,this.current=!1}};var iV=document.querySelector("home-assistant")?customElements.whenDefined("home-assistant"):Promise.resolve();function o1(V,L){iV.then(()=>{customElements.get(V)||customElements.define(V,L)})}function h4(V,L,{name:C,description:H,...e}){let r=window[V]??[];if(window[V]=r,r.some(i=>i.type===L))return;let M={...e,type:L,get name(){return O5(C)},get description(){return O5(H)}};r.push(M)}function X0(V,L,C){o1(V,L),h4("customCards",V,{...C,preview:!0})}var P3="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z";var x6="M13,13H11V7H13M13,17H11V15H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var u6="M13 13H11V7H13M11 15H13V17H11M15.73 3H8.27L3 8.27V15.73L8.27 21H15.73L21 15.73V8.27L15.73 3Z";var c6="M17.75 21.16L15 18.16L16.16 17L17.75 18.59L21.34 15L22.5 16.41L17.75 21.16M3 20V19L5 17V11C5 7.9 7.03 5.18 10 4.29V4C10 2.9 10.9 2 12 2C13.11 2 14 2.9 14 4V4.29C16.97 5.18 19 7.9 19 11V12.08L18 12C14.69 12 12 14.69 12 18C12 18.7 12.12 19.37 12.34 20H3M12 23C10.9 23 10 22.11 10 21H12.8C13.04 21.41 13.33 21.79 13.65 22.13C13.29 22.66 12.69 23 12 23Z";var J0="M20.84,22.73L18.11,20H3V19L5,17V11C5,9.86 5.29,8.73 5.83,7.72L1.11,3L2.39,1.73L22.11,21.46L20.84,22.73M19,15.8V11C19,7.9 16.97,5.17 14,4.29C14,4.19 14,4.1 14,4A2,2 0 0,0 12,2A2,2 0 0,0 10,4C10,4.1 10,4.19 10,4.29C9.39,4.47 8.8,4.74 8.26,5.09L19,15.8M12,23A2,2 0 0,0 14,21H10A2,2 0 0,0 12,23Z";var Z6="M10,21H14A2,2 0 0,1 12,23A2,2 0 0,1 10,21M21,19V20H3V19L5,17V11C5,7.9 7.03,5.17 10,4.29C10,4.19 10,4.1 10,4A2,2 0 0,1 12,2A2,2 0 0,1 14,4C14,4.1 14,4.19 14,4.29C16.97,5.17 19,7.9 19,11V17L21,19M15,9H9V11H12.24L9,13.7V16H15V14H11.76L15,11.3V9Z";var S6="M9 3V18H12V3H9M12 5L16 18L19 17L15 4L12 5M5 5V18H8V5H5M3 19V21H21V19H3Z";var B3="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M10 17L5 12L6.41 10.59L10 14.17L17.59 6.58L19 8L10 17Z";var h6="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z";var f6="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z";var g6="M19,20H5V4H7V7H17V4H19M12,2A1,1 0 0,1 13,3A1,1 0 0,1 12,4A1,1 0 0,1 11,3A1,1 0 0,1 12,2M19,2H14.82C14.4,0.84 13.3,0 12,0C10.7,0 9.6,0.84 9.18,2H5A2,2 0 0,0 3,4V20A2,2 0 0,0 5,22H19A2,2 0 0,0 21,20V4A2,2 0 0,0 19,2Z";var O6="M19,4H15.5L14.5,3H9.5L8.5,4H5V6H19M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19Z";var R3="M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z";var f4="M11.83,9L15,12.16C15,12.11 15,12.05 15,12A3,3 0 0,0 12,9C11.94,9 11.89,9 11.83,9M7.53,9.8L9.08,11.35C9.03,11.56 9,11.77 9,12A3,3 0 0,0 12,15C12.22,15 12.44,14.97 12.65,14.92L14.2,16.47C13.53,16.8 12.79,17 12,17A5,5 0 0,1 7,12C7,11.21 7.2,10.47 7.53,9.8M2,4.27L4.28,6.55L4.73,7C3.08,8.3 1.78,10 1,12C2.73,16.39 7,19.5 12,19.5C13.55,19.5 15.03,19.2 16.38,18.66L16.81,19.08L19.73,22L21,20.73L3.27,3M12,7A5,5 0 0,1 17,12C17,12.64 16.87,13.26 16.64,13.82L19.57,16.75C21.07,15.5 22.27,13.86 23,12C21.27,7.61 17,4.5 12,4.5C10.6,4.5 9.26,4.75 8,5.2L10.17,7.35C10.74,7.13 11.35,7 12,7Z";var y6="M6,2A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2H6M6,4H13V9H18V20H6V4M8,12V14H16V12H8M8,16V18H13V16H8Z";var w6="M14,2H6A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2M13.5,16V19H10.5V16H8L12,12L16,16H13.5M13,9V3.5L18.5,9H13Z";var C7="M15.07,11.25L14.17,12.17C13.45,12.89 13,13.5 13,15H11V14.5C11,13.39 11.45,12.39 12.17,11.67L13.41,10.41C13.78,10.05 14,9.55 14,9C14,7.89 13.1,7 12,7A2,2 0 0,0 10,9H8A4,4 0 0,1 12,5A4,4 0 0,1 16,9C16,9.88 15.64,10.67 15.07,11.25M13,19H11V17H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12C22,6.47 17.5,2 12,2Z";var b6="M13.5,8H12V13L16.28,15.54L17,14.33L13.5,12.25V8M13,3A9,9 0 0,0 4,12H1L4.96,16.03L9,12H6A7,7 0 0,1 13,5A7,7 0 0,1 20,12A7,7 0 0,1 13,19C11.07,19 9.32,18.21 8.06,16.94L6.64,18.36C8.27,20 10.5,21 13,21A9,9 0 0,0 22,12A9,9 0 0,0 13,3";var k6="M13,9H11V7H13M13,17H11V11H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var p0="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z";var T6="M17,17H7V7H17M21,11V9H19V7C19,5.89 18.1,5 17,5H15V3H13V5H11V3H9V5H7C5.89,5 5,5.89 5,7V9H3V11H5V13H3V15H5V17A2,2 0 0,0 7,19H9V21H11V19H13V21H15V19H17A2,2 0 0,0 19,17V15H21V13H19V11M13,13H11V11H13M15,9H9V15H15V9Z";var P6="M14,19H18V5H14M6,19H10V5H6V19Z";var g4="M8,5.14V19.14L19,12.14L8,5.14Z";var O4="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z";var B6="M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z";var R6="M16,18H18V6H16M6,18L14.5,12L6,6V18Z";var F6="M18,18H6V6H18V18Z";var E6="M6,2H18V8H18V8L14,12L18,16V16H18V22H6V16H6V16L10,12L6,8V8H6V2M16,16.5L12,12.5L8,16.5V20H16V16.5M12,11.5L16,7.5V4H8V7.5L12,11.5M10,6H14V6.75L12,8.75L10,6.75V6Z";var z5={unacknowledged:u6,acknowledged:c6,returned:b6,shelved:Z6},m0=new Set,D6={addController(){},requestUpdate(){for(let V of m0)V.requestUpdate()}},H7=new L5(D6,()=>({type:"alarms/subscribe"}),V=>({...V,skew:V.now-Date.now()/1e3}));function F3(V){return V.addController({hostConnected(){m0.add(V),m0.size===1?H7.hostConnected():V.requestUpdate()},hostUpdate(){D6.hass=V.hass,H7.hostUpdate()},hostDisconnected(){m0.delete(V),m0.size||H7.hostDisconnected()}}),H7}function V7(V,L){let{parent_device_id:C,via_device_id:H}=V.devices[L]??{};return C?[L,...V7(V,C)]:H?[L,H]:[L]}function $6(V,L,C){return V7(V,C).includes(L)||V7(V,L).includes(C)}var y4=new WeakMap;function L7(V,L,C){let H=y4.get(L)??new Map;if(!y4.has(L)){for(let e of L)H.has(e.device_id)||H.set(e.device_id,[]),H.get(e.device_id)?.push(e);y4.set(L,H)}return V7(V,C).flatMap(e=>H.get(e)??[])}var u1={name:{en:"Panel Instruments",ja:"Panel Instruments"},description:{en:"Alarms, readings, firings and records of all your instruments.",ja:"すべての機器の警報、測定値、焼成、記録を表示します。"},overview:{en:"Overview",ja:"概要"},records:{en:"Records",ja:"記録"},instruments:{en:"Instruments",ja:"機器"},noArea:{en:"Other instruments",ja:"その他の機器"},readings:{en:"Readings and setpoints",ja:"測定値と設定値"},worstFirst:{en:"All instruments, worst first",ja:"すべての機器（状態の悪い順）"},noInstruments:{en:"There is no instrument to show.",ja:"表示できる機器がありません。"},addInstrument:{en:"Add an instrument",ja:"機器を追加"},program:{en:"Program",ja:"プログラム"},limits:{en:"Limits",ja:"しきい値"},details:{en:"Details",ja:"詳細"},alarm:{en:"Alarm",ja:"警報"},silent:{en:"Not answering",ja:"応答なし"},caution:{en:"Caution",ja:"注意"},acknowledged:{en:"Acknowledged",ja:"確認済み"},unknown:{en:"Unknown",ja:"不明"},shelved:{en:"Shelved",ja:"保留中"},returned:{en:"Cleared",ja:"復帰"},heldOff:{en:"Held off",ja:"警報抑制中"},unguarded:{en:"No limit set",ja:"しきい値未設定"},sound:{en:"OK",ja:"正常"},outOfDate:{en:"Out of date",ja:"更新停止"}};var v0={alarm:{icon:z5.unacknowledged,tone:"bad",text:u1.alarm},silent:{icon:p0,tone:"bad",text:u1.silent},caution:{icon:P3,tone:"doubtful",text:u1.caution},acknowledged:{icon:z5.acknowledged,tone:"doubtful",text:u1.acknowledged},unknown:{icon:C7,tone:"doubtful",text:u1.unknown},shelved:{icon:z5.shelved,tone:"doubtful",text:u1.shelved},returned:{icon:z5.returned,tone:"doubtful",text:u1.returned},heldOff:{icon:E6,tone:"doubtful",text:u1.heldOff},unguarded:{icon:J0,tone:"neutral",text:u1.unguarded},sound:{icon:B3,tone:"good",text:u1.sound}};function s0(V,L){return V.states[L??""]?.state}function oV(V,L){return!["unknown","unavailable",void 0].includes(s0(V,L))}function e7(V,L){return V.states[L??""]?.attributes.device_class==="current"}function _6(V,L,C){return C.current&&C.value?L7(V,C.value.alarms,L.device_id):void 0}function N6(V,L,C){let H=_6(V,L,C)?.filter(e=>e.active&&e.entity_id)??[];return(H.find(e=>e.priority!=="low")??H[0])?.entity_id??L.reading}function r7(V,L,C){if(!V.connected)return"unknown";if(s0(V,L.connected)==="off")return"silent";let e=_6(V,L,C),r=new Set(e?.map(A=>A.state)),M=e?.filter(A=>A.state==="unacknowledged")??[];if(M.length)return M.every(A=>A.priority==="low")?"caution":"alarm";if(r.has("acknowledged"))return"acknowledged";let i=s0(V,L.any_alarm)==="on";if(i&&!e)return"alarm";let a=[L.connected,L.any_alarm,L.reading].filter(Boolean);return!e||!a.length||!a.every(A=>oV(V,A))?"unknown":r.has("shelved")?"shelved":r.has("returned")?"returned":i?"heldOff":C.value?.unguarded?.includes(L.device_id)?"unguarded":"sound"}function M7(V,L){let{compare:C}=new Intl.Collator(V.locale.language,{numeric:!0}),H=e=>j1(V,e.device_id);return[...L].sort((e,r)=>C(H(e),H(r)))}var aV=12,AV=64,nV={type:"trend-graph",hours_to_show:2},dV=864e5;async function I6(V,L){let C=L.flatMap(e=>e.reading??[]);if(!C.length||C.length>AV)return new Map;if(C.length>aV)return new Map(C.map(e=>[e,{feature:nV}]));let H=await lV(V,C);return new Map(C.map(e=>[e,{card:pV(V,e,H.includes(e))}]))}async function lV(V,L){return V.config.components.includes("recorder")?V.connection.sendMessagePromise({type:"recorder/statistics_during_period",statistic_ids:L,start_time:new Date(Date.now()-dV).toISOString(),period:"hour",types:["mean"]}).then(Object.keys,()=>[]):[]}function pV(V,L,C){return{...C?{type:"statistics-graph",period:"5minute",days_to_show:1,stat_types:["min","mean","max"],hide_legend:!0}:{type:"history-graph",hours_to_show:1,show_names:!1},entities:[{entity:L,name:{type:"entity"}}],...e7(V,L)&&{min_y_axis:0},grid_options:{rows:3}}}var t7=globalThis,i7=t7.ShadowRoot&&(t7.ShadyCSS===void 0||t7.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,w4=Symbol(),W6=new WeakMap,x0=class{constructor(L,C,H){if(this._$cssResult$=!0,H!==w4)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=L,this.t=C}get styleSheet(){let L=this.o,C=this.t;if(i7&&L===void 0){let H=C!==void 0&&C.length===1;H&&(L=W6.get(C)),L===void 0&&((this.o=L=new CSSStyleSheet).replaceSync(this.cssText),H&&W6.set(C,L))}return L}toString(){return this.cssText}},o7=V=>new x0(typeof V=="string"?V:V+"",void 0,w4),J=(V,...L)=>{let C=V.length===1?V[0]:L.reduce((H,e,r)=>H+(M=>{if(M._$cssResult$===!0)return M.cssText;if(typeof M=="number")return M;throw Error("Value passed to 'css' function must be a 'css' function result: "+M+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(e)+V[r+1],V[0]);return new x0(C,V,w4)},j6=(V,L)=>{if(i7)V.adoptedStyleSheets=L.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of L){let H=document.createElement("style"),e=t7.litNonce;e!==void 0&&H.setAttribute("nonce",e),H.textContent=C.cssText,V.appendChild(H)}},b4=i7?V=>V:V=>V instanceof CSSStyleSheet?(L=>{let C="";for(let H of L.cssRules)C+=H.cssText;return o7(C)})(V):V;var{is:mV,defineProperty:sV,getOwnPropertyDescriptor:vV,getOwnPropertyNames:xV,getOwnPropertySymbols:uV,getPrototypeOf:cV}=Object,a7=globalThis,U6=a7.trustedTypes,ZV=U6?U6.emptyScript:"",SV=a7.reactiveElementPolyfillSupport,u0=(V,L)=>V,c0={toAttribute(V,L){switch(L){case Boolean:V=V?ZV:null;break;case Object:case Array:V=V==null?V:JSON.stringify(V)}return V},fromAttribute(V,L){let C=V;switch(L){case Boolean:C=V!==null;break;case Number:C=V===null?null:Number(V);break;case Object:case Array:try{C=JSON.parse(V)}catch{C=null}}return C}},A7=(V,L)=>!mV(V,L),G6={attribute:!0,type:String,converter:c0,reflect:!1,useDefault:!1,hasChanged:A7};Symbol.metadata??=Symbol("metadata"),a7.litPropertyMetadata??=new WeakMap;var d5=class extends HTMLElement{static addInitializer(L){this._$Ei(),(this.l??=[]).push(L)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(L,C=G6){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(L)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(L,C),!C.noAccessor){let H=Symbol(),e=this.getPropertyDescriptor(L,H,C);e!==void 0&&sV(this.prototype,L,e)}}static getPropertyDescriptor(L,C,H){let{get:e,set:r}=vV(this.prototype,L)??{get(){return this[C]},set(M){this[C]=M}};return{get:e,set(M){let i=e?.call(this);r?.call(this,M),this.requestUpdate(L,i,H)},configurable:!0,enumerable:!0}}static getPropertyOptions(L){return this.elementProperties.get(L)??G6}static _$Ei(){if(this.hasOwnProperty(u0("elementProperties")))return;let L=cV(this);L.finalize(),L.l!==void 0&&(this.l=[...L.l]),this.elementProperties=new Map(L.elementProperties)}static finalize(){if(this.hasOwnProperty(u0("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(u0("properties"))){let C=this.properties,H=[...xV(C),...uV(C)];for(let e of H)this.createProperty(e,C[e])}let L=this[Symbol.metadata];if(L!==null){let C=litPropertyMetadata.get(L);if(C!==void 0)for(let[H,e]of C)this.elementProperties.set(H,e)}this._$Eh=new Map;for(let[C,H]of this.elementProperties){let e=this._$Eu(C,H);e!==void 0&&this._$Eh.set(e,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(L){let C=[];if(Array.isArray(L)){let H=new Set(L.flat(1/0).reverse());for(let e of H)C.unshift(b4(e))}else L!==void 0&&C.push(b4(L));return C}static _$Eu(L,C){let H=C.attribute;return H===!1?void 0:typeof H=="string"?H:typeof L=="string"?L.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(L=>this.enableUpdating=L),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(L=>L(this))}addController(L){(this._$EO??=new Set).add(L),this.renderRoot!==void 0&&this.isConnected&&L.hostConnected?.()}removeController(L){this._$EO?.delete(L)}_$E_(){let L=new Map,C=this.constructor.elementProperties;for(let H of C.keys())this.hasOwnProperty(H)&&(L.set(H,this[H]),delete this[H]);L.size>0&&(this._$Ep=L)}createRenderRoot(){let L=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return j6(L,this.constructor.elementStyles),L}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(L=>L.hostConnected?.())}enableUpdating(L){}disconnectedCallback(){this._$EO?.forEach(L=>L.hostDisconnected?.())}attributeChangedCallback(L,C,H){this._$AK(L,H)}_$ET(L,C){let H=this.constructor.elementProperties.get(L),e=this.constructor._$Eu(L,H);if(e!==void 0&&H.reflect===!0){let r=(H.converter?.toAttribute!==void 0?H.converter:c0).toAttribute(C,H.type);this._$Em=L,r==null?this.removeAttribute(e):this.setAttribute(e,r),this._$Em=null}}_$AK(L,C){let H=this.constructor,e=H._$Eh.get(L);if(e!==void 0&&this._$Em!==e){let r=H.getPropertyOptions(e),M=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:c0;this._$Em=e;let i=M.fromAttribute(C,r.type);this[e]=i??this._$Ej?.get(e)??i,this._$Em=null}}requestUpdate(L,C,H,e=!1,r){if(L!==void 0){let M=this.constructor;if(e===!1&&(r=this[L]),H??=M.getPropertyOptions(L),!((H.hasChanged??A7)(r,C)||H.useDefault&&H.reflect&&r===this._$Ej?.get(L)&&!this.hasAttribute(M._$Eu(L,H))))return;this.C(L,C,H)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(L,C,{useDefault:H,reflect:e,wrapped:r},M){H&&!(this._$Ej??=new Map).has(L)&&(this._$Ej.set(L,M??C??this[L]),r!==!0||M!==void 0)||(this._$AL.has(L)||(this.hasUpdated||H||(C=void 0),this._$AL.set(L,C)),e===!0&&this._$Em!==L&&(this._$Eq??=new Set).add(L))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let L=this.scheduleUpdate();return L!=null&&await L,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[e,r]of this._$Ep)this[e]=r;this._$Ep=void 0}let H=this.constructor.elementProperties;if(H.size>0)for(let[e,r]of H){let{wrapped:M}=r,i=this[e];M!==!0||this._$AL.has(e)||i===void 0||this.C(e,void 0,r,i)}}let L=!1,C=this._$AL;try{L=this.shouldUpdate(C),L?(this.willUpdate(C),this._$EO?.forEach(H=>H.hostUpdate?.()),this.update(C)):this._$EM()}catch(H){throw L=!1,this._$EM(),H}L&&this._$AE(C)}willUpdate(L){}_$AE(L){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(L)),this.updated(L)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(L){return!0}update(L){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(L){}firstUpdated(L){}};d5.elementStyles=[],d5.shadowRootOptions={mode:"open"},d5[u0("elementProperties")]=new Map,d5[u0("finalized")]=new Map,SV?.({ReactiveElement:d5}),(a7.reactiveElementVersions??=[]).push("2.1.2");var T4=globalThis,z6=V=>V,n7=T4.trustedTypes,Q6=n7?n7.createPolicy("lit-html",{createHTML:V=>V}):void 0,P4="$lit$",l5=`lit$${Math.random().toFixed(9).slice(2)}$`,B4="?"+l5,hV=`<${B4}>`,q5=document,S0=()=>q5.createComment(""),h0=V=>V===null||typeof V!="object"&&typeof V!="function",R4=Array.isArray,C8=V=>R4(V)||typeof V?.[Symbol.iterator]=="function",k4=`[ 	
\f\r]`,Z0=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,K6=/-->/g,q6=/>/g,Q5=RegExp(`>|${k4}(?:([^\\s"'>=/]+)(${k4}*=${k4}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Y6=/'/g,X6=/"/g,H8=/^(?:script|style|textarea|title)$/i,F4=V=>(L,...C)=>({_$litType$:V,strings:L,values:C}),v=F4(1),Ir=F4(2),Wr=F4(3),i2=Symbol.for("lit-noChange"),S=Symbol.for("lit-nothing"),J6=new WeakMap,K5=q5.createTreeWalker(q5,129);function V8(V,L){if(!R4(V)||!V.hasOwnProperty("raw"))throw Error("invalid template strings array");return Q6!==void 0?Q6.createHTML(L):L}var L8=(V,L)=>{let C=V.length-1,H=[],e,r=L===2?"<svg>":L===3?"<math>":"",M=Z0;for(let i=0;i<C;i++){let a=V[i],A,p,l=-1,m=0;for(;m<a.length&&(M.lastIndex=m,p=M.exec(a),p!==null);)m=M.lastIndex,M===Z0?p[1]==="!--"?M=K6:p[1]!==void 0?M=q6:p[2]!==void 0?(H8.test(p[2])&&(e=RegExp("</"+p[2],"g")),M=Q5):p[3]!==void 0&&(M=Q5):M===Q5?p[0]===">"?(M=e??Z0,l=-1):p[1]===void 0?l=-2:(l=M.lastIndex-p[2].length,A=p[1],M=p[3]===void 0?Q5:p[3]==='"'?X6:Y6):M===X6||M===Y6?M=Q5:M===K6||M===q6?M=Z0:(M=Q5,e=void 0);let c=M===Q5&&V[i+1].startsWith("/>")?" ":"";r+=M===Z0?a+hV:l>=0?(H.push(A),a.slice(0,l)+P4+a.slice(l)+l5+c):a+l5+(l===-2?i:c)}return[V8(V,r+(V[C]||"<?>")+(L===2?"</svg>":L===3?"</math>":"")),H]},f0=class V{constructor({strings:L,_$litType$:C},H){let e;this.parts=[];let r=0,M=0,i=L.length-1,a=this.parts,[A,p]=L8(L,C);if(this.el=V.createElement(A,H),K5.currentNode=this.el.content,C===2||C===3){let l=this.el.content.firstChild;l.replaceWith(...l.childNodes)}for(;(e=K5.nextNode())!==null&&a.length<i;){if(e.nodeType===1){if(e.hasAttributes())for(let l of e.getAttributeNames())if(l.endsWith(P4)){let m=p[M++],c=e.getAttribute(l).split(l5),h=/([.?@])?(.*)/.exec(m);a.push({type:1,index:r,name:h[2],strings:c,ctor:h[1]==="."?l7:h[1]==="?"?p7:h[1]==="@"?m7:X5}),e.removeAttribute(l)}else l.startsWith(l5)&&(a.push({type:6,index:r}),e.removeAttribute(l));if(H8.test(e.tagName)){let l=e.textContent.split(l5),m=l.length-1;if(m>0){e.textContent=n7?n7.emptyScript:"";for(let c=0;c<m;c++)e.append(l[c],S0()),K5.nextNode(),a.push({type:2,index:++r});e.append(l[m],S0())}}}else if(e.nodeType===8)if(e.data===B4)a.push({type:2,index:r});else{let l=-1;for(;(l=e.data.indexOf(l5,l+1))!==-1;)a.push({type:7,index:r}),l+=l5.length-1}r++}}static createElement(L,C){let H=q5.createElement("template");return H.innerHTML=L,H}};function Y5(V,L,C=V,H){if(L===i2)return L;let e=H!==void 0?C._$Co?.[H]:C._$Cl,r=h0(L)?void 0:L._$litDirective$;return e?.constructor!==r&&(e?._$AO?.(!1),r===void 0?e=void 0:(e=new r(V),e._$AT(V,C,H)),H!==void 0?(C._$Co??=[])[H]=e:C._$Cl=e),e!==void 0&&(L=Y5(V,e._$AS(V,L.values),e,H)),L}var d7=class{constructor(L,C){this._$AV=[],this._$AN=void 0,this._$AD=L,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(L){let{el:{content:C},parts:H}=this._$AD,e=(L?.creationScope??q5).importNode(C,!0);K5.currentNode=e;let r=K5.nextNode(),M=0,i=0,a=H[0];for(;a!==void 0;){if(M===a.index){let A;a.type===2?A=new E3(r,r.nextSibling,this,L):a.type===1?A=new a.ctor(r,a.name,a.strings,this,L):a.type===6&&(A=new s7(r,this,L)),this._$AV.push(A),a=H[++i]}M!==a?.index&&(r=K5.nextNode(),M++)}return K5.currentNode=q5,e}p(L){let C=0;for(let H of this._$AV)H!==void 0&&(H.strings!==void 0?(H._$AI(L,H,C),C+=H.strings.length-2):H._$AI(L[C])),C++}},E3=class V{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(L,C,H,e){this.type=2,this._$AH=S,this._$AN=void 0,this._$AA=L,this._$AB=C,this._$AM=H,this.options=e,this._$Cv=e?.isConnected??!0}get parentNode(){let L=this._$AA.parentNode,C=this._$AM;return C!==void 0&&L?.nodeType===11&&(L=C.parentNode),L}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(L,C=this){L=Y5(this,L,C),h0(L)?L===S||L==null||L===""?(this._$AH!==S&&this._$AR(),this._$AH=S):L!==this._$AH&&L!==i2&&this._(L):L._$litType$!==void 0?this.$(L):L.nodeType!==void 0?this.T(L):C8(L)?this.k(L):this._(L)}O(L){return this._$AA.parentNode.insertBefore(L,this._$AB)}T(L){this._$AH!==L&&(this._$AR(),this._$AH=this.O(L))}_(L){this._$AH!==S&&h0(this._$AH)?this._$AA.nextSibling.data=L:this.T(q5.createTextNode(L)),this._$AH=L}$(L){let{values:C,_$litType$:H}=L,e=typeof H=="number"?this._$AC(L):(H.el===void 0&&(H.el=f0.createElement(V8(H.h,H.h[0]),this.options)),H);if(this._$AH?._$AD===e)this._$AH.p(C);else{let r=new d7(e,this),M=r.u(this.options);r.p(C),this.T(M),this._$AH=r}}_$AC(L){let C=J6.get(L.strings);return C===void 0&&J6.set(L.strings,C=new f0(L)),C}k(L){R4(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,H,e=0;for(let r of L)e===C.length?C.push(H=new V(this.O(S0()),this.O(S0()),this,this.options)):H=C[e],H._$AI(r),e++;e<C.length&&(this._$AR(H&&H._$AB.nextSibling,e),C.length=e)}_$AR(L=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);L!==this._$AB;){let H=z6(L).nextSibling;z6(L).remove(),L=H}}setConnected(L){this._$AM===void 0&&(this._$Cv=L,this._$AP?.(L))}},X5=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(L,C,H,e,r){this.type=1,this._$AH=S,this._$AN=void 0,this.element=L,this.name=C,this._$AM=e,this.options=r,H.length>2||H[0]!==""||H[1]!==""?(this._$AH=Array(H.length-1).fill(new String),this.strings=H):this._$AH=S}_$AI(L,C=this,H,e){let r=this.strings,M=!1;if(r===void 0)L=Y5(this,L,C,0),M=!h0(L)||L!==this._$AH&&L!==i2,M&&(this._$AH=L);else{let i=L,a,A;for(L=r[0],a=0;a<r.length-1;a++)A=Y5(this,i[H+a],C,a),A===i2&&(A=this._$AH[a]),M||=!h0(A)||A!==this._$AH[a],A===S?L=S:L!==S&&(L+=(A??"")+r[a+1]),this._$AH[a]=A}M&&!e&&this.j(L)}j(L){L===S?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,L??"")}},l7=class extends X5{constructor(){super(...arguments),this.type=3}j(L){this.element[this.name]=L===S?void 0:L}},p7=class extends X5{constructor(){super(...arguments),this.type=4}j(L){this.element.toggleAttribute(this.name,!!L&&L!==S)}},m7=class extends X5{constructor(L,C,H,e,r){super(L,C,H,e,r),this.type=5}_$AI(L,C=this){if((L=Y5(this,L,C,0)??S)===i2)return;let H=this._$AH,e=L===S&&H!==S||L.capture!==H.capture||L.once!==H.once||L.passive!==H.passive,r=L!==S&&(H===S||e);e&&this.element.removeEventListener(this.name,this,H),r&&this.element.addEventListener(this.name,this,L),this._$AH=L}handleEvent(L){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,L):this._$AH.handleEvent(L)}},s7=class{constructor(L,C,H){this.element=L,this.type=6,this._$AN=void 0,this._$AM=C,this.options=H}get _$AU(){return this._$AM._$AU}_$AI(L){Y5(this,L)}},e8={M:P4,P:l5,A:B4,C:1,L:L8,R:d7,D:C8,V:Y5,I:E3,H:X5,N:p7,U:m7,B:l7,F:s7},fV=T4.litHtmlPolyfillSupport;fV?.(f0,E3),(T4.litHtmlVersions??=[]).push("3.3.3");var r8=(V,L,C)=>{let H=C?.renderBefore??L,e=H._$litPart$;if(e===void 0){let r=C?.renderBefore??null;H._$litPart$=e=new E3(L.insertBefore(S0(),r),r,void 0,C??{})}return e._$AI(V),e};var E4=globalThis,e5=class extends d5{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let L=super.createRenderRoot();return this.renderOptions.renderBefore??=L.firstChild,L}update(L){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(L),this._$Do=r8(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return i2}};e5._$litElement$=!0,e5.finalized=!0,E4.litElementHydrateSupport?.({LitElement:e5});var gV=E4.litElementPolyfillSupport;gV?.({LitElement:e5});(E4.litElementVersions??=[]).push("4.2.2");var OV={attribute:!0,type:String,converter:c0,reflect:!1,hasChanged:A7},yV=(V=OV,L,C)=>{let{kind:H,metadata:e}=C,r=globalThis.litPropertyMetadata.get(e);if(r===void 0&&globalThis.litPropertyMetadata.set(e,r=new Map),H==="setter"&&((V=Object.create(V)).wrapped=!0),r.set(C.name,V),H==="accessor"){let{name:M}=C;return{set(i){let a=L.get.call(this);L.set.call(this,i),this.requestUpdate(M,a,V,!0,i)},init(i){return i!==void 0&&this.C(M,void 0,V,i),i}}}if(H==="setter"){let{name:M}=C;return function(i){let a=this[M];L.call(this,i),this.requestUpdate(M,a,V,!0,i)}}throw Error("Unsupported decorator location: "+H)};function l1(V){return(L,C)=>typeof C=="object"?yV(V,L,C):((H,e,r)=>{let M=e.hasOwnProperty(r);return e.constructor.createProperty(r,H),M?Object.getOwnPropertyDescriptor(e,r):void 0})(V,L,C)}function Q(V){return l1({...V,state:!0,attribute:!1})}var J5=(V,L,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof L!="object"&&Object.defineProperty(V,L,C),C);function D3(V,L){return(C,H,e)=>{let r=M=>M.renderRoot?.querySelector(V)??null;if(L){let{get:M,set:i}=typeof H=="object"?C:e??(()=>{let a=Symbol();return{get(){return this[a]},set(A){this[a]=A}}})();return J5(C,H,{get(){let a=M.call(this);return a===void 0&&(a=r(this),(a!==null||this.hasUpdated)&&i.call(this,a)),a}})}return J5(C,H,{get(){return r(this)}})}}var p5={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},w5=V=>(...L)=>({_$litDirective$:V,values:L}),r5=class{constructor(L){}get _$AU(){return this._$AM._$AU}_$AT(L,C,H){this._$Ct=L,this._$AM=C,this._$Ci=H}_$AS(L,C){return this.update(L,C)}update(L,C){return this.render(...C)}};var{I:wV}=e8,M8=V=>V;var i8=V=>V.strings===void 0,t8=()=>document.createComment(""),$3=(V,L,C)=>{let H=V._$AA.parentNode,e=L===void 0?V._$AB:L._$AA;if(C===void 0){let r=H.insertBefore(t8(),e),M=H.insertBefore(t8(),e);C=new wV(r,M,V,V.options)}else{let r=C._$AB.nextSibling,M=C._$AM,i=M!==V;if(i){let a;C._$AQ?.(V),C._$AM=V,C._$AP!==void 0&&(a=V._$AU)!==M._$AU&&C._$AP(a)}if(r!==e||i){let a=C._$AA;for(;a!==r;){let A=M8(a).nextSibling;M8(H).insertBefore(a,e),a=A}}}return C},b5=(V,L,C=V)=>(V._$AI(L,C),V),bV={},_3=(V,L=bV)=>V._$AH=L,o8=V=>V._$AH,v7=V=>{V._$AR(),V._$AA.remove()};var a8=(V,L,C)=>{let H=new Map;for(let e=L;e<=C;e++)H.set(V[e],e);return H},N3=w5(class extends r5{constructor(V){if(super(V),V.type!==p5.CHILD)throw Error("repeat() can only be used in text expressions")}dt(V,L,C){let H;C===void 0?C=L:L!==void 0&&(H=L);let e=[],r=[],M=0;for(let i of V)e[M]=H?H(i,M):M,r[M]=C(i,M),M++;return{values:r,keys:e}}render(V,L,C){return this.dt(V,L,C).values}update(V,[L,C,H]){let e=o8(V),{values:r,keys:M}=this.dt(L,C,H);if(!Array.isArray(e))return this.ut=M,r;let i=this.ut??=[],a=[],A,p,l=0,m=e.length-1,c=0,h=r.length-1;for(;l<=m&&c<=h;)if(e[l]===null)l++;else if(e[m]===null)m--;else if(i[l]===M[c])a[c]=b5(e[l],r[c]),l++,c++;else if(i[m]===M[h])a[h]=b5(e[m],r[h]),m--,h--;else if(i[l]===M[h])a[h]=b5(e[l],r[h]),$3(V,a[h+1],e[l]),l++,h--;else if(i[m]===M[c])a[c]=b5(e[m],r[c]),$3(V,e[l],e[m]),m--,c++;else if(A===void 0&&(A=a8(M,c,h),p=a8(i,l,m)),A.has(i[l]))if(A.has(i[m])){let b=p.get(M[c]),D=b!==void 0?e[b]:null;if(D===null){let G=$3(V,e[l]);b5(G,r[c]),a[c]=G}else a[c]=b5(D,r[c]),$3(V,e[l],D),e[b]=null;c++}else v7(e[m]),m--;else v7(e[l]),l++;for(;c<=h;){let b=$3(V,a[h+1]);b5(b,r[c]),a[c++]=b}for(;l<=m;){let b=e[l++];b!==null&&v7(b)}return this.ut=M,_3(V,a),i2}});var c1=J`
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
`;var D4=J`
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
`,x7=class extends e5{disconnectedCallback(){super.disconnectedCallback(),this.answer(void 0)}firstUpdated(){this.dialog?.showModal()}render(){let{title:L,body:C,action:H,danger:e}=this.question;return v`<dialog aria-labelledby="title" aria-describedby="body" @close=${()=>this.remove()}>
      <form method="dialog" @submit=${this.submit}>
        <h2 id="title">${L}</h2>
        <div id="body">${C}</div>
        <div class="row">
          <button type="button" @click=${()=>this.dialog?.close()}>${this.cancel}</button>
          <button class=${e?"danger":"primary"}>${H}</button>
        </div>
      </form>
    </dialog>`}get dialog(){return this.renderRoot.querySelector("dialog")}submit(L){this.answer(new FormData(L.target))}};x7.styles=[c1,D4,J`
      form, #body { display: flex; flex-direction: column; gap: 16px; }
      .row { justify-content: end; }
    `];o1("panel-instruments-dialog",x7);function q1(V,L){let C=D1(V.hass.language,b1.cancel);return new Promise(H=>{let e=document.createElement("panel-instruments-dialog");V.renderRoot.append(Object.assign(e,{question:L,cancel:C,answer:H}))})}var kV={info:k6,warning:P3,problem:x6};function f1(V){return v`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${V} /></svg>`}function s1(V,L){return v`<div class="notice ${V}" role=${V==="problem"?"alert":"status"}>
    ${f1(kV[V])}<div class="grow">${L}</div>
  </div>`}var A1=class extends e5{shouldUpdate(){return this.hass!==void 0}say(L,C){return D1(this.hass.language,L,C)}async attempt(L){this.failure=void 0;try{return await L(),!0}catch(C){return this.failure=await n5(this.hass,C),!1}}renderProblem(L){let C=this.hass.connected?L?.error??this.failure:this.say(b1.disconnected);return C?s1("problem",C):S}};A1.styles=c1,k([l1({attribute:!1})],A1.prototype,"hass",2),k([Q()],A1.prototype,"failure",2);var $4=new Map;function A8(V,L,C){let H=JSON.stringify([V.name,L.locale.language,C]);return $4.has(H)||$4.set(H,new V(L.locale.language,C)),$4.get(H)}function _4(V){return V.locale.time_zone==="server"?V.config.time_zone:void 0}function E2(V,L,C){let H={12:"h12",24:"h23"}[V.locale.time_format],e={timeZone:_4(V),hourCycle:H,...C};return A8(Intl.DateTimeFormat,V,e).format(L*1e3)}function g0(V,L){return E2(V,L,{dateStyle:"medium",timeStyle:"short"})}function r2(V,L){let C=Math.max(0,Math.floor(L)),[H,e,r]=[Math.floor(C/86400),Math.floor(C/3600)%24,Math.floor(C/60)%60],M=r?b1.hours:b1.wholeHours,i=H?b1.days:e?M:r?b1.minutes:b1.seconds;return D1(V.language,i,{d:H,h:e,m:r,s:C})}function D2(V,L,C=1){return A8(Intl.NumberFormat,V,{maximumFractionDigits:C}).format(L)}function I3(V){return(V??"").split(":").reduce((L,C)=>L*60+Number(C),0)}function W3(V){return Date.parse(V)/1e3}var k5=class{constructor(L,C){this.host=L;this.seconds=C;this.ticks=0;L.addController(this)}hostConnected(){this.timer=window.setInterval(()=>{this.ticks+=1,this.host.requestUpdate()},this.seconds*1e3)}hostDisconnected(){clearInterval(this.timer)}};var $={cardName:{en:"Panel Instruments alarms",ja:"Panel Instruments 警報"},cardDescription:{en:"The live alarm list. Acknowledge with a note, or shelve.",ja:"現在の警報の一覧です。メモを付けて確認したり、保留したりできます。"},titleField:{en:"Title",ja:"タイトル"},devicesField:{en:"Instruments (all if empty)",ja:"機器（空欄ならすべて）"},badDevices:{en:"device_id must be a device ID or a list of them.",ja:"device_id にはデバイス ID かそのリストを指定してください。"},title:{en:"Alarms",ja:"警報"},none:{en:"No alarms",ja:"警報はありません"},silent:{en:"Not answering: {names}",ja:"応答なし: {names}"},disabled:{en:"Not monitored (disabled): {names}",ja:"未監視（無効）: {names}"},notRunning:{en:"Not monitored (not running): {names}",ja:"未監視（停止中）: {names}"},unguarded:{en:"No limit set: {names}",ja:"しきい値未設定: {names}"},others:{en:"and {count} more",ja:"ほか{count}件"},gone:{en:"An instrument chosen for this card is deleted or disabled",ja:"このカードで選択した機器が、削除されたか無効になっています"},listed:{en:"Alarms listed: {count}",ja:"警報 {count}件"},nobodyTold:{en:"Nobody is being told: ",ja:"誰にも通知されていません。"},notAllTold:{en:"Not everyone is being told: ",ja:"通知が届いていない人がいます。"},no_automation:{en:"no automation passes these alarms on.",ja:"警報を知らせるオートメーションがありません。"},no_phone:{en:"a chosen phone is deleted or disabled.",ja:"通知先のスマートフォンが削除されたか、無効になっています。"},failing:{en:"messages to a phone are failing. They are sent again by themselves.",ja:"スマートフォンへの送信に失敗しています。自動で再送します。"},choosePhone:{en:"Choose the phones again",ja:"通知先を選び直す"},openBlueprint:{en:"Send alarms to a phone",ja:"スマートフォンへの通知を設定"},askAdministrator:{en:"Ask an administrator.",ja:"管理者に連絡してください。"},sendTest:{en:"Send a test",ja:"テスト送信"},sendTestOne:{en:"Send a test alarm?",ja:"テスト警報を送信しますか？"},sendTestEffect:{en:"It goes out like a real alarm, to phones and sirens alike, until someone acknowledges it. The journal keeps who did.",ja:"誰かが確認するまで、本物の警報と同じようにスマートフォンやサイレンへ通知します。確認した人は記録に残ります。"},send:{en:"Send",ja:"送信"},showAll:{en:"Show all {count}",ja:"{count}件すべてを表示"},showMore:{en:"Show {page} more of {count}",ja:"さらに{page}件を表示（全{count}件）"},moreOn:{en:"Also on: {count} more",ja:"ほかに{count}件が継続中"},showFewer:{en:"Show fewer",ja:"折りたたむ"},unacknowledged:{en:"Unacknowledged",ja:"未確認"},acknowledged:{en:"Acknowledged, still on",ja:"確認済み・継続中"},returned:{en:"Cleared, unacknowledged",ja:"復帰・未確認"},shelvedOn:{en:"Shelved until {time}, still on",ja:"{time} まで保留・継続中"},shelvedOff:{en:"Shelved until {time}, cleared",ja:"{time} まで保留・復帰済み"},low:{en:"Low priority",ja:"優先度 低"},now:{en:"now {value}",ja:"現在 {value}"},age:{en:"{age} ago",ja:"{age}前"},reading:{en:"raised at {value}",ja:"発生時 {value}"},peak:{en:"peak {value}",ja:"ピーク {value}"},first:{en:"{count} times, first {age} ago",ja:"{count}回・初回は{age}前"},last:{en:"last {age} ago",ja:"直近は{age}前"},acknowledge:{en:"Acknowledge",ja:"確認"},acknowledgeAll:{en:"Acknowledge all",ja:"すべて確認"},acknowledgeOne:{en:"Acknowledge this alarm?",ja:"この警報を確認済みにしますか？"},acknowledgeMany:{en:"Acknowledge {count} alarms?",ja:"{count}件の警報を確認済みにしますか？"},acknowledgeEffect:{en:"Reminders stop. Nothing is sent to the instrument.",ja:"再通知が止まります。機器には何も書き込みません。"},endsShelf:{en:"The shelf ends: people are told the next time that this alarm is raised.",ja:"保留は終了します。次にこの警報が発生したときは通知されます。"},toldAgain:{en:"If it is still on after {time}, people are told again.",ja:"{time}後も継続している場合は、もう一度通知されます。"},shelve:{en:"Shelve",ja:"保留"},shelveOne:{en:"Shelve this alarm?",ja:"この警報を保留しますか？"},shelveEffect:{en:"Nobody is told of it until the time is up. Then it comes back by itself.",ja:"期間中は通知されません。期間が過ぎると自動で戻ります。"},note:{en:"Note (optional)",ja:"メモ（任意）"},duration:{en:"Shelve for",ja:"保留する期間"},oneHour:{en:"1 hour",ja:"1時間"},eightHours:{en:"8 hours",ja:"8時間"},oneDay:{en:"1 day",ja:"1日"},threeDays:{en:"3 days",ja:"3日"},oneWeek:{en:"1 week",ja:"1週間"}};function n8(V,L,C){let H=(m,c)=>D1(V.language,m,c),e=(m,c)=>c?v`<span>${H(m,{value:c})}</span>`:S,r=(m,c)=>v`<time class="muted" datetime=${c} title=${g0(V,W3(c))}>
      ${H(m,{age:r2(V,C-W3(c)),count:L.count})}
    </time>`,M=L.active?$.shelvedOn:$.shelvedOff,i=H(L.state==="shelved"?M:$[L.state],{time:L.shelved_until?g0(V,W3(L.shelved_until)):""}),a=L.peak===null?"":`${D2(V,L.peak,4)} ${L.unit??""}`.trim(),A=L.count>1,p=A&&a?null:L.reading,l=m=>Number.parseFloat(m??"")===L.peak;return v`<div class="facts">
    <span class="state">${i}</span>
    ${L.priority==="low"?v`<span>${H($.low)}</span>`:S}
    ${e($.now,L.active?k3(V,L.entity_id):null)}
    ${e($.reading,p)} ${e($.peak,l(p)?null:a)}
    ${r(A?$.first:$.age,L.raised_at)}
    ${A?r($.last,L.last_raised_at):S}
  </div>`}var TV={connected:["on"],any_alarm:["on","off"]},d8=new WeakMap;function l8(V){let L=e=>TV[e.translation_key??""],C=d8.get(V.entities)??Object.values(V.entities).filter(e=>e.platform===a1&&L(e));d8.set(V.entities,C);let H=C.filter(e=>{let r=V.states[e.entity_id]?.state;return r&&!L(e)?.includes(r)});return[...new Set(H.flatMap(e=>e.device_id??[]))]}var p8=J`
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
`;var O0="panel-instruments-alarms",PV="/config/blueprint/dashboard",BV="/config/automation/dashboard",RV=3,u7=50,m8=5,FV=["silent","line_down"],s8=1e3,EV=500,DV=[[1,$.oneHour],[8,$.eightHours],[24,$.oneDay],[72,$.threeDays],[168,$.oneWeek]],N4=new Map,v8=V=>V.map(L=>L.id).join(),$V=V=>["unacknowledged","returned"].includes(V.state),C3=class extends A1{constructor(){super();this.deviceIds=[];this.moreRows=0;this.list=F3(this);new k5(this,1)}static getConfigForm(){return{schema:[{name:"title",selector:{text:{}}},{name:"device_id",selector:{device:{multiple:!0,filter:{integration:a1}}}}],computeLabel:({name:H})=>O5(H==="title"?$.titleField:$.devicesField)}}static getStubConfig(){return{}}setConfig(C){let H=[C.device_id??[]].flat();if(H.some(e=>typeof e!="string"))throw new Error(O5($.badDevices));this.heading=C.title,this.deviceIds=H}getCardSize(){return 3}getGridOptions(){return{columns:"full",min_columns:9}}render(){let{value:C,current:H}=this.list,e=(C?.alarms??[]).filter(i=>i.alarm==="test"||this.isChosen(i.device_id)),r=e.filter(i=>i.may_control&&$V(i)),M=H&&C?this.renderDoubts(C):[];return v`<section class="card ${H?"":"stale"}" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow" tabindex="-1">${this.heading||this.say($.title)}</h2>
        <span role="status">${this.renderSummary(e,M.length>0)}</span>
        ${H&&r.length>1?v`<button @click=${()=>this.acknowledge(r)}>
                ${this.say($.acknowledgeAll)}
              </button>`:S}
        ${H&&C?.may_test?v`<button class="plain" @click=${this.sendTest}>${this.say($.sendTest)}</button>`:S}
      </div>
      ${this.renderProblem(this.list)}
      ${H&&C?this.renderUntold(C):S}
      <div class="doubts" role="status" ?hidden=${!M.length}>${M}</div>
      ${C&&e.length?this.renderRows(e,C):S}
    </section>`}isChosen(C){return!this.deviceIds.length||this.deviceIds.some(H=>$6(this.hass,C,H))}renderSummary(C,H){return this.list.current?C.length?v`<span class="unseen">${this.say($.listed,{count:C.length})}</span>`:H?S:v`<span class="row calm">${f1(B3)}${this.say($.none)}</span>`:this.hass.connected&&!this.list.error?this.say(b1.loading):S}renderDoubts({alarms:C,unmonitored:H=[],unguarded:e=[]}){let{hass:r}=this,M=(l,m,c)=>v`<p class="row ${l}">${f1(m)}${c}</p>`,i=(l,m,c,h)=>{let b=h.filter(D=>this.isChosen(D)).map(D=>j1(r,D));return b.length?M(l,m,this.say(c,{names:this.firstFew(b).join(", ")})):[]},a=l=>H.flatMap(m=>m.cause===l?m.device_id:[]),A=this.deviceIds.some(l=>!r.devices[l]||r.devices[l].disabled_by),p=l8(r).filter(l=>!L7(r,C,l).some(m=>m.active&&FV.includes(m.alarm)));return[A?M("bad",p0,this.say($.gone)):[],i("bad",p0,$.silent,p),i("bad",f4,$.notRunning,a("not_running")),i("doubtful",f4,$.disabled,a("disabled")),i("muted",J0,$.unguarded,e)].flat()}firstFew(C){let H=C.length-m8;return H>1?[...C.slice(0,m8),this.say($.others,{count:H})]:C}renderUntold({is_anybody_told:C,untold_reason:H}){if(C&&!H)return S;let e=H??"no_automation",[r,M]=e==="no_phone"?[BV,$.choosePhone]:[PV,$.openBlueprint],i=this.hass.user?.is_admin?v`<a href=${r} @click=${T3}>${this.say(M)}</a>`:this.say($.askAdministrator),a=this.say(C?$.notAllTold:$.nobodyTold);return s1("warning",v`${a}${this.say($[e])} ${e==="failing"?S:i}`)}renderRows(C,H){let e=Date.now()/1e3+(H.skew??0),r=C.filter(m=>m.active),M=Math.min(Math.max(r.length,RV),u7),i=[...r,...C.filter(m=>!m.active)].slice(0,M+this.moreRows),[a,A]=[C.length-i.length,r.length-i.length],p=a>u7?$.showMore:$.showAll,l=()=>{this.moreRows=a?this.moreRows+u7:0};return v`<ul>
        ${N3(i,m=>m.id,m=>this.renderRow(m,e))}
      </ul>
      <div class="row" ?hidden=${C.length<=M}>
        ${A>0?v`<b class="error">${this.say($.moreOn,{count:A})}</b>`:S}
        <button class="plain" aria-expanded=${!a} @click=${l}>
          ${this.say(a?p:$.showFewer,{count:C.length,page:u7})}
        </button>
      </div>`}renderRow(C,H){let e=[C.user,C.note].filter(Boolean).join(": ");return v`<li class="${C.state} ${C.priority}">
      ${f1(z5[C.state])}
      <div>
        <div class="what" id="alarm-${C.id}">${this.describe(C)}</div>
        ${n8(this.hass,C,H)}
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
    </div>`}describe(C){return`${j1(this.hass,C.device_id)||C.instrument}: ${C.alarm_name}`}renderNoteField(C){let H=v8(C),e=r=>N4.set(H,r.target.value);return v`<label>${this.say($.note)}
      <input name="note" maxlength=${EV} autocomplete="off"
        .value=${N4.get(H)??""} @input=${e}>
    </label>`}async acknowledge(C){let H=C.length,e=this.firstFew(C.map(M=>this.describe(M))),r=await q1(this,{title:this.say(H>1?$.acknowledgeMany:$.acknowledgeOne,{count:H}),body:v`<div>${e.map(M=>v`<p><b>${M}</b></p>`)}</div>
        ${this.effects(C).map(M=>v`<p>${M}</p>`)}
        ${this.renderNoteField(C)}`,action:this.say($.acknowledge)});r&&await this.answer("acknowledge",C,r)}effects(C){let H=C.some(M=>M.state==="shelved"),e=C.flatMap(M=>M.active&&M.repeat_after||[]),r=r2(this.hass,Math.min(...e));return[this.say(H?$.endsShelf:$.acknowledgeEffect),...e.length?[this.say($.toldAgain,{time:r})]:[]]}async shelve(C){let H=await q1(this,{title:this.say($.shelveOne),body:v`<p><b>${this.describe(C)}</b></p>
        <p>${this.say($.shelveEffect)}</p>
        <label>${this.say($.duration)}
          <select name="hours">
            ${DV.map(([e,r])=>v`<option value=${e}>${this.say(r)}</option>`)}
          </select>
        </label>
        ${this.renderNoteField([C])}`,action:this.say($.shelve)});H&&await this.answer("shelve",[C],H,{hours:Number(H.get("hours"))})}async sendTest(){let C={title:this.say($.sendTestOne),body:this.say($.sendTestEffect),action:this.say($.send)};await q1(this,C)&&await this.attempt(()=>c2(this.hass,`${a1}.test_alarm`,{}))}async answer(C,H,e,r){let M=String(e.get("note")).trim();await this.attempt(async()=>{for(let a=0;a<H.length;a+=s8){let A=H.slice(a,a+s8).map(p=>p.id);await c2(this.hass,`${a1}.${C}`,{alarm_ids:A,note:M||void 0,duration:r})}})&&(N4.delete(v8(H)),this.renderRoot.querySelector("#title")?.focus({preventScroll:!0}))}};C3.styles=[c1,p8],k([Q()],C3.prototype,"heading",2),k([Q()],C3.prototype,"deviceIds",2),k([Q()],C3.prototype,"moreRows",2);X0(O0,C3,{name:$.cardName,description:$.cardDescription,getEntitySuggestion(V,L){let{platform:C,translation_key:H,device_id:e}=V.entities[L]??{};if(C!==a1||!H?.includes("alarm")||!e)return null;let r=H==="unacknowledged_alarms"?{}:{device_id:[e]};return{config:{type:`custom:${O0}`,...r}}}});var x8=w5(class extends r5{constructor(){super(...arguments),this.key=S}render(V,L){return this.key=V,L}update(V,[L,C]){return L!==this.key&&(_3(V),this.key=L),C}});var _V="uplot",NV="u-hz",IV="u-vt",WV="u-title",jV="u-wrap",UV="u-under",GV="u-over",zV="u-axis",L3="u-off",QV="u-select",KV="u-cursor-x",qV="u-cursor-y",YV="u-cursor-pt",XV="u-legend",JV="u-live",CL="u-inline",HL="u-series",VL="u-marker",u8="u-label",LL="u-value",w0="width",b0="height";var c8="bottom",j3="left",I4="right",r9="#000",Z8=r9+"0",W4="mousemove",S8="mousedown",j4="mouseup",h8="mouseenter",f8="mouseleave",g8="dblclick",eL="resize",rL="scroll",O8="change",f7="dppxchange",M9="--",Y3=typeof window<"u",K4=Y3?document:null,G3=Y3?window:null,ML=Y3?navigator:null,v1,c7;function q4(){let V=devicePixelRatio;v1!=V&&(v1=V,c7&&X4(O8,c7,q4),c7=matchMedia(`(min-resolution: ${v1-.001}dppx) and (max-resolution: ${v1+.001}dppx)`),e3(O8,c7,q4),G3.dispatchEvent(new CustomEvent(f7)))}function y2(V,L){if(L!=null){let C=V.classList;!C.contains(L)&&C.add(L)}}function Y4(V,L){let C=V.classList;C.contains(L)&&C.remove(L)}function B1(V,L,C){V.style[L]=C+"px"}function z2(V,L,C,H){let e=K4.createElement(V);return L!=null&&y2(e,L),C?.insertBefore(e,H),e}function $2(V,L){return z2("div",V,L)}var y8=new WeakMap;function M5(V,L,C,H,e){let r="translate("+L+"px,"+C+"px)",M=y8.get(V);r!=M&&(V.style.transform=r,y8.set(V,r),L<0||C<0||L>H||C>e?y2(V,L3):Y4(V,L3))}var w8=new WeakMap;function b8(V,L,C){let H=L+C,e=w8.get(V);H!=e&&(w8.set(V,H),V.style.background=L,V.style.borderColor=C)}var k8=new WeakMap;function T8(V,L,C,H){let e=L+""+C,r=k8.get(V);e!=r&&(k8.set(V,e),V.style.height=C+"px",V.style.width=L+"px",V.style.marginLeft=H?-L/2+"px":0,V.style.marginTop=H?-C/2+"px":0)}var t9={passive:!0},tL={...t9,capture:!0};function e3(V,L,C,H){L.addEventListener(V,C,H?tL:t9)}function X4(V,L,C,H){L.removeEventListener(V,C,t9)}Y3&&q4();function Q2(V,L,C,H){let e;C=C||0,H=H||L.length-1;let r=H<=2147483647;for(;H-C>1;)e=r?C+H>>1:w2((C+H)/2),L[e]<V?C=e:H=e;return V-L[C]<=L[H]-V?C:H}function MC(V){return(C,H,e)=>{let r=-1,M=-1;for(let i=H;i<=e;i++)if(V(C[i])){r=i;break}for(let i=e;i>=H;i--)if(V(C[i])){M=i;break}return[r,M]}}var tC=V=>V!=null,iC=V=>V!=null&&V>0,y7=MC(tC),iL=MC(iC);function oL(V,L,C,H=0,e=!1){let r=e?iL:y7,M=e?iC:tC;[L,C]=r(V,L,C);let i=V[L],a=V[L];if(L>-1)if(H==1)i=V[L],a=V[C];else if(H==-1)i=V[C],a=V[L];else for(let A=L;A<=C;A++){let p=V[A];M(p)&&(p<i?i=p:p>a&&(a=p))}return[i??g1,a??-g1]}function w7(V,L,C,H){let e=R8(V),r=R8(L);V==L&&(e==-1?(V*=C,L/=C):(V/=C,L*=C));let M=C==10?m5:oC,i=e==1?w2:_2,a=r==1?_2:w2,A=i(M(X1(V))),p=a(M(X1(L))),l=z3(C,A),m=z3(C,p);return C==10&&(A<0&&(l=O1(l,-A)),p<0&&(m=O1(m,-p))),H||C==2?(V=l*e,L=m*r):(V=dC(V,l),L=b7(L,m)),[V,L]}function i9(V,L,C,H){let e=w7(V,L,C,H);return V==0&&(e[0]=0),L==0&&(e[1]=0),e}var o9=.1,P8={mode:3,pad:o9},T0={pad:0,soft:null,mode:0},aL={min:T0,max:T0};function g7(V,L,C,H){return k7(C)?B8(V,L,C):(T0.pad=C,T0.soft=H?0:null,T0.mode=H?3:0,B8(V,L,aL))}function p1(V,L){return V??L}function AL(V,L,C){for(L=p1(L,0),C=p1(C,V.length-1);L<=C;){if(V[L]!=null)return!0;L++}return!1}function B8(V,L,C){let H=C.min,e=C.max,r=p1(H.pad,0),M=p1(e.pad,0),i=p1(H.hard,-g1),a=p1(e.hard,g1),A=p1(H.soft,g1),p=p1(e.soft,-g1),l=p1(H.mode,0),m=p1(e.mode,0),c=L-V,h=m5(c),b=m2(X1(V),X1(L)),D=m5(b),G=X1(D-h);(c<1e-24||G>10)&&(c=0,(V==0||L==0)&&(c=1e-24,l==2&&A!=g1&&(r=0),m==2&&p!=-g1&&(M=0)));let O=c||b||1e3,U=m5(O),y=z3(10,w2(U)),V1=O*(c==0?V==0?.1:1:r),F=O1(dC(V-V1,y/10),24),L1=V>=A&&(l==1||l==3&&F<=A||l==2&&F>=A)?A:g1,X=m2(i,F<L1&&V>=L1?L1:K2(L1,F)),M1=O*(c==0?L==0?.1:1:M),Y=O1(b7(L+M1,y/10),24),w=L<=p&&(m==1||m==3&&Y>=p||m==2&&Y<=p)?p:-g1,H1=K2(a,Y>w&&L<=w?w:m2(w,Y));return X==H1&&X==0&&(H1=100),[X,H1]}var nL=new Intl.NumberFormat(Y3?ML.language:"en-US"),a9=V=>nL.format(V),b2=Math,h7=b2.PI,X1=b2.abs,w2=b2.floor,Y1=b2.round,_2=b2.ceil,K2=b2.min,m2=b2.max,z3=b2.pow,R8=b2.sign,m5=b2.log10,oC=b2.log2,dL=(V,L=1)=>b2.sinh(V)*L,U4=(V,L=1)=>b2.asinh(V/L),g1=1/0;function F8(V){return(m5((V^V>>31)-(V>>31))|0)+1}function J4(V,L,C){return K2(m2(V,L),C)}function aC(V){return typeof V=="function"}function t1(V){return aC(V)?V:()=>V}var lL=()=>{},AC=V=>V,nC=(V,L)=>L,pL=V=>null,E8=V=>!0,D8=(V,L)=>V==L,mL=/\.\d*?(?=9{6,}|0{6,})/gm,r3=V=>{if(pC(V)||P5.has(V))return V;let L=`${V}`,C=L.match(mL);if(C==null)return V;let H=C[0].length-1;if(L.indexOf("e-")!=-1){let[e,r]=L.split("e");return+`${r3(e)}e${r}`}return O1(V,H)};function H3(V,L){return r3(O1(r3(V/L))*L)}function b7(V,L){return r3(_2(r3(V/L))*L)}function dC(V,L){return r3(w2(r3(V/L))*L)}function O1(V,L=0){if(pC(V))return V;let C=10**L,H=V*C*(1+Number.EPSILON);return Y1(H)/C}var P5=new Map;function lC(V){return((""+V).split(".")[1]||"").length}function B0(V,L,C,H){let e=[],r=H.map(lC);for(let M=L;M<C;M++){let i=X1(M),a=O1(z3(V,M),i);for(let A=0;A<H.length;A++){let p=V==10?+`${H[A]}e${M}`:H[A]*a,l=(M>=0?0:i)+(M>=r[A]?0:r[A]),m=V==10?p:O1(p,l);e.push(m),P5.set(m,l)}}return e}var P0={},A9=[],Q3=[null,null],T5=Array.isArray,pC=Number.isInteger,sL=V=>V===void 0;function $8(V){return typeof V=="string"}function k7(V){let L=!1;if(V!=null){let C=V.constructor;L=C==null||C==Object}return L}function vL(V){return V!=null&&typeof V=="object"}var xL=Object.getPrototypeOf(Uint8Array),mC="__proto__";function K3(V,L=k7){let C;if(T5(V)){let H=V.find(e=>e!=null);if(T5(H)||L(H)){C=Array(V.length);for(let e=0;e<V.length;e++)C[e]=K3(V[e],L)}else C=V.slice()}else if(V instanceof xL)C=V.slice();else if(L(V)){C={};for(let H in V)H!=mC&&(C[H]=K3(V[H],L))}else C=V;return C}function z1(V){let L=arguments;for(let C=1;C<L.length;C++){let H=L[C];for(let e in H)e!=mC&&(k7(V[e])?z1(V[e],K3(H[e])):V[e]=K3(H[e]))}return V}var uL=0,cL=1,ZL=2;function SL(V,L,C){for(let H=0,e,r=-1;H<L.length;H++){let M=L[H];if(M>r){for(e=M-1;e>=0&&V[e]==null;)V[e--]=null;for(e=M+1;e<C&&V[e]==null;)V[r=e++]=null}}}function hL(V,L){if(OL(V)){let M=V[0].slice();for(let i=1;i<V.length;i++)M.push(...V[i].slice(1));return yL(M[0])||(M=gL(M)),M}let C=new Set;for(let M=0;M<V.length;M++){let a=V[M][0],A=a.length;for(let p=0;p<A;p++)C.add(a[p])}let H=[Array.from(C).sort((M,i)=>M-i)],e=H[0].length,r=new Map;for(let M=0;M<e;M++)r.set(H[0][M],M);for(let M=0;M<V.length;M++){let i=V[M],a=i[0];for(let A=1;A<i.length;A++){let p=i[A],l=Array(e).fill(void 0),m=L?L[M][A]:cL,c=[];for(let h=0;h<p.length;h++){let b=p[h],D=r.get(a[h]);b===null?m!=uL&&(l[D]=b,m==ZL&&c.push(D)):l[D]=b}SL(l,c,e),H.push(l)}}return H}var fL=typeof queueMicrotask>"u"?V=>Promise.resolve().then(V):queueMicrotask;function gL(V){let L=V[0],C=L.length,H=Array(C);for(let r=0;r<H.length;r++)H[r]=r;H.sort((r,M)=>L[r]-L[M]);let e=[];for(let r=0;r<V.length;r++){let M=V[r],i=Array(C);for(let a=0;a<C;a++)i[a]=M[H[a]];e.push(i)}return e}function OL(V){let L=V[0][0],C=L.length;for(let H=1;H<V.length;H++){let e=V[H][0];if(e.length!=C)return!1;if(e!=L){for(let r=0;r<C;r++)if(e[r]!=L[r])return!1}}return!0}function yL(V,L=100){let C=V.length;if(C<=1)return!0;let H=0,e=C-1;for(;H<=e&&V[H]==null;)H++;for(;e>=H&&V[e]==null;)e--;if(e<=H)return!0;let r=m2(1,w2((e-H+1)/L));for(let M=V[H],i=H+r;i<=e;i+=r){let a=V[i];if(a!=null){if(a<=M)return!1;M=a}}return!0}var sC=["January","February","March","April","May","June","July","August","September","October","November","December"],vC=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];function xC(V){return V.slice(0,3)}var wL=vC.map(xC),bL=sC.map(xC),kL={MMMM:sC,MMM:bL,WWWW:vC,WWW:wL};function y0(V){return(V<10?"0":"")+V}function TL(V){return(V<10?"00":V<100?"0":"")+V}var PL={YYYY:V=>V.getFullYear(),YY:V=>(V.getFullYear()+"").slice(2),MMMM:(V,L)=>L.MMMM[V.getMonth()],MMM:(V,L)=>L.MMM[V.getMonth()],MM:V=>y0(V.getMonth()+1),M:V=>V.getMonth()+1,DD:V=>y0(V.getDate()),D:V=>V.getDate(),WWWW:(V,L)=>L.WWWW[V.getDay()],WWW:(V,L)=>L.WWW[V.getDay()],HH:V=>y0(V.getHours()),H:V=>V.getHours(),h:V=>{let L=V.getHours();return L==0?12:L>12?L-12:L},AA:V=>V.getHours()>=12?"PM":"AM",aa:V=>V.getHours()>=12?"pm":"am",a:V=>V.getHours()>=12?"p":"a",mm:V=>y0(V.getMinutes()),m:V=>V.getMinutes(),ss:V=>y0(V.getSeconds()),s:V=>V.getSeconds(),fff:V=>TL(V.getMilliseconds())};function n9(V,L){L=L||kL;let C=[],H=/\{([a-z]+)\}|[^{]+/gi,e;for(;e=H.exec(V);)C.push(e[0][0]=="{"?PL[e[1]]:e[0]);return r=>{let M="";for(let i=0;i<C.length;i++)M+=typeof C[i]=="string"?C[i]:C[i](r,L);return M}}var BL=new Intl.DateTimeFormat().resolvedOptions().timeZone;function RL(V,L){let C;return L=="UTC"||L=="Etc/UTC"?C=new Date(+V+V.getTimezoneOffset()*6e4):L==BL?C=V:(C=new Date(V.toLocaleString("en-US",{timeZone:L})),C.setMilliseconds(V.getMilliseconds())),C}var uC=V=>V%1==0,O7=[1,2,2.5,5],FL=B0(10,-32,0,O7),cC=B0(10,0,32,O7),EL=cC.filter(uC),V3=FL.concat(cC),d9=`
`,ZC="{YYYY}",_8=d9+ZC,SC="{M}/{D}",k0=d9+SC,Z7=k0+"/{YY}",hC="{aa}",DL="{h}:{mm}",U3=DL+hC,N8=d9+U3,I8=":{ss}",Z1=null;function fC(V){let L=V*1e3,C=L*60,H=C*60,e=H*24,r=e*30,M=e*365,a=(V==1?B0(10,0,3,O7).filter(uC):B0(10,-3,0,O7)).concat([L,L*5,L*10,L*15,L*30,C,C*5,C*10,C*15,C*30,H,H*2,H*3,H*4,H*6,H*8,H*12,e,e*2,e*3,e*4,e*5,e*6,e*7,e*8,e*9,e*10,e*15,r,r*2,r*3,r*4,r*6,M,M*2,M*5,M*10,M*25,M*50,M*100]),A=[[M,ZC,Z1,Z1,Z1,Z1,Z1,Z1,1],[e*28,"{MMM}",_8,Z1,Z1,Z1,Z1,Z1,1],[e,SC,_8,Z1,Z1,Z1,Z1,Z1,1],[H,"{h}"+hC,Z7,Z1,k0,Z1,Z1,Z1,1],[C,U3,Z7,Z1,k0,Z1,Z1,Z1,1],[L,I8,Z7+" "+U3,Z1,k0+" "+U3,Z1,N8,Z1,1],[V,I8+".{fff}",Z7+" "+U3,Z1,k0+" "+U3,Z1,N8,Z1,1]];function p(l){return(m,c,h,b,D,G)=>{let O=[],U=D>=M,y=D>=r&&D<M,V1=l(h),F=O1(V1*V,3),L1=G4(V1.getFullYear(),U?0:V1.getMonth(),y||U?1:V1.getDate()),X=O1(L1*V,3);if(y||U){let M1=y?D/r:0,Y=U?D/M:0,w=F==X?F:O1(G4(L1.getFullYear()+Y,L1.getMonth()+M1,1)*V,3),H1=new Date(Y1(w/V)),_=H1.getFullYear(),K=H1.getMonth();for(let j=0;w<=b;j++){let i1=G4(_+Y*j,K+M1*j,1),W=i1-l(O1(i1*V,3));w=O1((+i1+W)*V,3),w<=b&&O.push(w)}}else{let M1=D>=e?e:D,Y=w2(h)-w2(F),w=X+Y+b7(F-X,M1);O.push(w);let H1=l(w),_=H1.getHours()+H1.getMinutes()/C+H1.getSeconds()/H,K=D/H,j=m.axes[c]._space,i1=G/j;for(;w=O1(w+D,V==1?0:3),!(w>b);)if(K>1){let W=w2(O1(_+K,6))%24,n1=l(w).getHours()-W;n1>1&&(n1=-1),w-=n1*H,_=(_+K)%24;let S1=O[O.length-1];O1((w-S1)/D,3)*i1>=.7&&O.push(w)}else O.push(w)}return O}}return[a,A,p]}var[$L,_L,NL]=fC(1),[IL,WL,jL]=fC(.001);B0(2,-53,53,[1]);function W8(V,L){return V.map(C=>C.map((H,e)=>e==0||e==8||H==null?H:L(e==1||C[8]==0?H:C[1]+H)))}function j8(V,L){return(C,H,e,r,M)=>{let i=L.find(h=>M>=h[0])||L[L.length-1],a,A,p,l,m,c;return H.map(h=>{let b=V(h),D=b.getFullYear(),G=b.getMonth(),O=b.getDate(),U=b.getHours(),y=b.getMinutes(),V1=b.getSeconds(),F=D!=a&&i[2]||G!=A&&i[3]||O!=p&&i[4]||U!=l&&i[5]||y!=m&&i[6]||V1!=c&&i[7]||i[1];return a=D,A=G,p=O,l=U,m=y,c=V1,F(b)})}}function UL(V,L){let C=n9(L);return(H,e,r,M,i)=>e.map(a=>C(V(a)))}function G4(V,L,C){return new Date(V,L,C)}function U8(V,L){return L(V)}var GL="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";function G8(V,L){return(C,H,e,r)=>r==null?M9:L(V(H))}function zL(V,L){let C=V.series[L];return C.width?C.stroke(V,L):C.points.width?C.points.stroke(V,L):null}function QL(V,L){return V.series[L].fill(V,L)}var KL={show:!0,live:!0,isolate:!1,mount:lL,markers:{show:!0,width:2,stroke:zL,fill:QL,dash:"solid"},idx:null,idxs:null,values:[]};function qL(V,L){let C=V.cursor.points,H=$2(),e=C.size(V,L);B1(H,w0,e),B1(H,b0,e);let r=e/-2;B1(H,"marginLeft",r),B1(H,"marginTop",r);let M=C.width(V,L,e);return M&&B1(H,"borderWidth",M),H}function YL(V,L){let C=V.series[L].points;return C._fill||C._stroke}function XL(V,L){let C=V.series[L].points;return C._stroke||C._fill}function JL(V,L){return V.series[L].points.size}var z4=[0,0];function Ce(V,L,C){return z4[0]=L,z4[1]=C,z4}function S7(V,L,C,H=!0){return e=>{e.button==0&&(!H||e.target==L)&&C(e)}}function Q4(V,L,C,H=!0){return e=>{(!H||e.target==L)&&C(e)}}var He={show:!0,x:!0,y:!0,lock:!1,move:Ce,points:{one:!1,show:qL,size:JL,width:0,stroke:XL,fill:YL},bind:{mousedown:S7,mouseup:S7,click:S7,dblclick:S7,mousemove:Q4,mouseleave:Q4,mouseenter:Q4},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(V,L)=>{L.stopPropagation(),L.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(V,L,C,H,e)=>H-e,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},gC={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},l9=z1({},gC,{filter:nC}),OC=z1({},l9,{size:10}),yC=z1({},gC,{show:!1}),p9='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',wC="bold "+p9,bC=1.5,z8={show:!0,scale:"x",stroke:r9,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:wC,side:2,grid:l9,ticks:OC,border:yC,font:p9,lineGap:bC,rotate:0},Ve="Value",Le="Time",Q8={show:!0,scale:"x",auto:!1,sorted:1,min:g1,max:-g1,idxs:[]};function ee(V,L,C,H,e){return L.map(r=>r==null?"":a9(r))}function re(V,L,C,H,e,r,M){let i=[],a=P5.get(e)||0;C=M?C:O1(b7(C,e),a);for(let A=C;A<=H;A=O1(A+e,a))i.push(Object.is(A,-0)?0:A);return i}function C9(V,L,C,H,e,r,M){let i=[],a=V.scales[V.axes[L].scale].log,A=a==10?m5:oC,p=w2(A(C));e=z3(a,p),a==10&&(e=V3[Q2(e,V3)]);let l=C,m=e*a;a==10&&(m=V3[Q2(m,V3)]);do i.push(l),l=l+e,a==10&&!P5.has(l)&&(l=O1(l,P5.get(e))),l>=m&&(e=l,m=e*a,a==10&&(m=V3[Q2(m,V3)]));while(l<=H);return i}function Me(V,L,C,H,e,r,M){let a=V.scales[V.axes[L].scale].asinh,A=H>a?C9(V,L,m2(a,C),H,e):[a],p=H>=0&&C<=0?[0]:[];return(C<-a?C9(V,L,m2(a,-H),-C,e):[a]).reverse().map(m=>-m).concat(p,A)}var kC=/./,te=/[12357]/,ie=/[125]/,K8=/1/,H9=(V,L,C,H)=>V.map((e,r)=>L==4&&e==0||r%H==0&&C.test(e.toExponential()[e<0?1:0])?e:null);function oe(V,L,C,H,e){let r=V.axes[C],M=r.scale,i=V.scales[M],a=V.valToPos,A=r._space,p=a(10,M),l=a(9,M)-p>=A?kC:a(7,M)-p>=A?te:a(5,M)-p>=A?ie:K8;if(l==K8){let m=X1(a(1,M)-p);if(m<A)return H9(L.slice().reverse(),i.distr,l,_2(A/m)).reverse()}return H9(L,i.distr,l,1)}function ae(V,L,C,H,e){let r=V.axes[C],M=r.scale,i=r._space,a=V.valToPos,A=X1(a(1,M)-a(2,M));return A<i?H9(L.slice().reverse(),3,kC,_2(i/A)).reverse():L}function Ae(V,L,C,H){return H==null?M9:L==null?"":a9(L)}var q8={show:!0,scale:"y",stroke:r9,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:wC,side:3,grid:l9,ticks:OC,border:yC,font:p9,lineGap:bC,rotate:0};function ne(V,L){let C=3+(V||1)*2;return O1(C*L,3)}function de(V,L){let{scale:C,idxs:H}=V.series[0],e=V._data[0],r=V.valToPos(e[H[0]],C,!0),M=V.valToPos(e[H[1]],C,!0),i=X1(M-r),a=V.series[L],A=i/(a.points.space*v1);return H[1]-H[0]<=A}var Y8={scale:null,auto:!0,sorted:0,min:g1,max:-g1},TC=(V,L,C,H,e)=>e,X8={show:!0,auto:!0,sorted:0,gaps:TC,alpha:1,facets:[z1({},Y8,{scale:"x"}),z1({},Y8,{scale:"y"})]},J8={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:TC,alpha:1,points:{show:de,filter:null},values:null,min:g1,max:-g1,idxs:[],path:null,clip:null};function le(V,L,C,H,e){return C/10}var PC={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},pe=z1({},PC,{time:!1,ori:1}),CC={};function BC(V,L){let C=CC[V];return C||(C={key:V,plots:[],sub(H){C.plots.push(H)},unsub(H){C.plots=C.plots.filter(e=>e!=H)},pub(H,e,r,M,i,a,A){for(let p=0;p<C.plots.length;p++)C.plots[p]!=e&&C.plots[p].pub(H,e,r,M,i,a,A)}},V!=null&&(CC[V]=C)),C}var q3=1,V9=2;function M3(V,L,C){let H=V.mode,e=V.series[L],r=H==2?V._data[L]:V._data,M=V.scales,i=V.bbox,a=r[0],A=H==2?r[1]:r[L],p=H==2?M[e.facets[0].scale]:M[V.series[0].scale],l=H==2?M[e.facets[1].scale]:M[e.scale],m=i.left,c=i.top,h=i.width,b=i.height,D=V.valToPosH,G=V.valToPosV;return p.ori==0?C(e,a,A,p,l,D,G,m,c,h,b,P7,X3,R7,FC,DC):C(e,a,A,p,l,G,D,c,m,b,h,B7,J3,v9,EC,$C)}function m9(V,L){let C=0,H=0,e=p1(V.bands,A9);for(let r=0;r<e.length;r++){let M=e[r];M.series[0]==L?C=M.dir:M.series[1]==L&&(M.dir==1?H|=1:H|=2)}return[C,H==1?-1:H==2?1:H==3?2:0]}function me(V,L,C,H,e){let r=V.mode,M=V.series[L],i=r==2?M.facets[1].scale:M.scale,a=V.scales[i];return e==-1?a.min:e==1?a.max:a.distr==3?a.dir==1?a.min:a.max:0}function s5(V,L,C,H,e,r){return M3(V,L,(M,i,a,A,p,l,m,c,h,b,D)=>{let G=M.pxRound,O=A.dir*(A.ori==0?1:-1),U=A.ori==0?X3:J3,y,V1;O==1?(y=C,V1=H):(y=H,V1=C);let F=G(l(i[y],A,b,c)),L1=G(m(a[y],p,D,h)),X=G(l(i[V1],A,b,c)),M1=G(m(r==1?p.max:p.min,p,D,h)),Y=new Path2D(e);return U(Y,X,M1),U(Y,F,M1),U(Y,F,L1),Y})}function T7(V,L,C,H,e,r){let M=null;if(V.length>0){M=new Path2D;let i=L==0?R7:v9,a=C;for(let l=0;l<V.length;l++){let m=V[l];if(m[1]>m[0]){let c=m[0]-a;c>0&&i(M,a,H,c,H+r),a=m[1]}}let A=C+e-a,p=10;A>0&&i(M,a,H-p/2,A,H+r+p)}return M}function se(V,L,C){let H=V[V.length-1];H&&H[0]==L?H[1]=C:V.push([L,C])}function s9(V,L,C,H,e,r,M){let i=[],a=V.length;for(let A=e==1?C:H;A>=C&&A<=H;A+=e)if(L[A]===null){let l=A,m=A;if(e==1)for(;++A<=H&&L[A]===null;)m=A;else for(;--A>=C&&L[A]===null;)m=A;let c=r(V[l]),h=m==l?c:r(V[m]),b=l-e;c=M<=0&&b>=0&&b<a?r(V[b]):c;let G=m+e;h=M>=0&&G>=0&&G<a?r(V[G]):h,h>=c&&i.push([c,h])}return i}function HC(V){return V==0?AC:V==1?Y1:L=>H3(L,V)}function RC(V){let L=V==0?P7:B7,C=V==0?(e,r,M,i,a,A)=>{e.arcTo(r,M,i,a,A)}:(e,r,M,i,a,A)=>{e.arcTo(M,r,a,i,A)},H=V==0?(e,r,M,i,a)=>{e.rect(r,M,i,a)}:(e,r,M,i,a)=>{e.rect(M,r,a,i)};return(e,r,M,i,a,A=0,p=0)=>{A==0&&p==0?H(e,r,M,i,a):(A=K2(A,i/2,a/2),p=K2(p,i/2,a/2),L(e,r+A,M),C(e,r+i,M,r+i,M+a,A),C(e,r+i,M+a,r,M+a,p),C(e,r,M+a,r,M,p),C(e,r,M,r+i,M,A),e.closePath())}}var P7=(V,L,C)=>{V.moveTo(L,C)},B7=(V,L,C)=>{V.moveTo(C,L)},X3=(V,L,C)=>{V.lineTo(L,C)},J3=(V,L,C)=>{V.lineTo(C,L)},R7=RC(0),v9=RC(1),FC=(V,L,C,H,e,r)=>{V.arc(L,C,H,e,r)},EC=(V,L,C,H,e,r)=>{V.arc(C,L,H,e,r)},DC=(V,L,C,H,e,r,M)=>{V.bezierCurveTo(L,C,H,e,r,M)},$C=(V,L,C,H,e,r,M)=>{V.bezierCurveTo(C,L,e,H,M,r)};function _C(V){return(L,C,H,e,r)=>M3(L,C,(M,i,a,A,p,l,m,c,h,b,D)=>{let{pxRound:G,points:O}=M,U,y;A.ori==0?(U=P7,y=FC):(U=B7,y=EC);let V1=O1(O.width*v1,3),F=(O.size-O.width)/2*v1,L1=O1(F*2,3),X=new Path2D,M1=new Path2D,{left:Y,top:w,width:H1,height:_}=L.bbox;R7(M1,Y-L1,w-L1,H1+L1*2,_+L1*2);let K=j=>{if(a[j]!=null){let i1=G(l(i[j],A,b,c)),W=G(m(a[j],p,D,h));U(X,i1+F,W),y(X,i1,W,F,0,h7*2)}};if(r)r.forEach(K);else for(let j=H;j<=e;j++)K(j);return{stroke:V1>0?X:null,fill:X,clip:M1,flags:q3|V9}})}function NC(V){return(L,C,H,e,r,M)=>{H!=e&&(r!=H&&M!=H&&V(L,C,H),r!=e&&M!=e&&V(L,C,e),V(L,C,M))}}var ve=NC(X3),xe=NC(J3);function IC(V){let L=p1(V?.alignGaps,0);return(C,H,e,r)=>M3(C,H,(M,i,a,A,p,l,m,c,h,b,D)=>{[e,r]=y7(a,e,r);let G=M.pxRound,O=_=>G(l(_,A,b,c)),U=_=>G(m(_,p,D,h)),y,V1;A.ori==0?(y=X3,V1=ve):(y=J3,V1=xe);let F=A.dir*(A.ori==0?1:-1),L1={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:q3},X=L1.stroke,M1=!1;if(r-e>=b*4){let _=N=>C.posToVal(N,A.key,!0),K=null,j=null,i1,W,v2,R1=O(i[F==1?e:r]),n1=O(i[e]),S1=O(i[r]),e1=_(F==1?n1+1:S1-1);for(let N=F==1?e:r;N>=e&&N<=r;N+=F){let Q1=i[N],F1=(F==1?Q1<e1:Q1>e1)?R1:O(Q1),x1=a[N];F1==R1?x1!=null?(W=x1,K==null?(y(X,F1,U(W)),i1=K=j=W):W<K?K=W:W>j&&(j=W)):x1===null&&(M1=!0):(K!=null&&V1(X,R1,U(K),U(j),U(i1),U(W)),x1!=null?(W=x1,y(X,F1,U(W)),K=j=i1=W):(K=j=null,x1===null&&(M1=!0)),R1=F1,e1=_(R1+F))}K!=null&&K!=j&&v2!=R1&&V1(X,R1,U(K),U(j),U(i1),U(W))}else for(let _=F==1?e:r;_>=e&&_<=r;_+=F){let K=a[_];K===null?M1=!0:K!=null&&y(X,O(i[_]),U(K))}let[w,H1]=m9(C,H);if(M.fill!=null||w!=0){let _=L1.fill=new Path2D(X),K=M.fillTo(C,H,M.min,M.max,w),j=U(K),i1=O(i[e]),W=O(i[r]);F==-1&&([W,i1]=[i1,W]),y(_,W,j),y(_,i1,j)}if(!M.spanGaps){let _=[];M1&&_.push(...s9(i,a,e,r,F,O,L)),L1.gaps=_=M.gaps(C,H,e,r,_),L1.clip=T7(_,A.ori,c,h,b,D)}return H1!=0&&(L1.band=H1==2?[s5(C,H,e,r,X,-1),s5(C,H,e,r,X,1)]:s5(C,H,e,r,X,H1)),L1})}function ue(V){let L=p1(V.align,1),C=p1(V.ascDesc,!1),H=p1(V.alignGaps,0),e=p1(V.extend,!1);return(r,M,i,a)=>M3(r,M,(A,p,l,m,c,h,b,D,G,O,U)=>{[i,a]=y7(l,i,a);let y=A.pxRound,{left:V1,width:F}=r.bbox,L1=n1=>y(h(n1,m,O,D)),X=n1=>y(b(n1,c,U,G)),M1=m.ori==0?X3:J3,Y={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:q3},w=Y.stroke,H1=m.dir*(m.ori==0?1:-1),_=X(l[H1==1?i:a]),K=L1(p[H1==1?i:a]),j=K,i1=K;e&&L==-1&&(i1=V1,M1(w,i1,_)),M1(w,K,_);for(let n1=H1==1?i:a;n1>=i&&n1<=a;n1+=H1){let S1=l[n1];if(S1==null)continue;let e1=L1(p[n1]),N=X(S1);L==1?M1(w,e1,_):M1(w,j,N),M1(w,e1,N),_=N,j=e1}let W=j;e&&L==1&&(W=V1+F,M1(w,W,_));let[v2,R1]=m9(r,M);if(A.fill!=null||v2!=0){let n1=Y.fill=new Path2D(w),S1=A.fillTo(r,M,A.min,A.max,v2),e1=X(S1);M1(n1,W,e1),M1(n1,i1,e1)}if(!A.spanGaps){let n1=[];n1.push(...s9(p,l,i,a,H1,L1,H));let S1=A.width*v1/2,e1=C||L==1?S1:-S1,N=C||L==-1?-S1:S1;n1.forEach(Q1=>{Q1[0]+=e1,Q1[1]+=N}),Y.gaps=n1=A.gaps(r,M,i,a,n1),Y.clip=T7(n1,m.ori,D,G,O,U)}return R1!=0&&(Y.band=R1==2?[s5(r,M,i,a,w,-1),s5(r,M,i,a,w,1)]:s5(r,M,i,a,w,R1)),Y})}function VC(V,L,C,H,e,r,M=g1){if(V.length>1){let i=null;for(let a=0,A=1/0;a<V.length;a++)if(L[a]!==void 0){if(i!=null){let p=X1(V[a]-V[i]);p<A&&(A=p,M=X1(C(V[a],H,e,r)-C(V[i],H,e,r)))}i=a}}return M}function ce(V){V=V||P0;let L=p1(V.size,[.6,g1,1]),C=V.align||0,H=V.gap||0,e=V.radius;e=e==null?[0,0]:typeof e=="number"?[e,0]:e;let r=t1(e),M=1-L[0],i=p1(L[1],g1),a=p1(L[2],1),A=p1(V.disp,P0),p=p1(V.each,c=>{}),{fill:l,stroke:m}=A;return(c,h,b,D)=>M3(c,h,(G,O,U,y,V1,F,L1,X,M1,Y,w)=>{let H1=G.pxRound,_=C,K=H*v1,j=i*v1,i1=a*v1,W,v2;y.ori==0?[W,v2]=r(c,h):[v2,W]=r(c,h);let R1=y.dir*(y.ori==0?1:-1),n1=y.ori==0?R7:v9,S1=y.ori==0?p:(B,w1,K1,l3,D5,Y2,$5)=>{p(B,w1,K1,D5,l3,$5,Y2)},e1=p1(c.bands,A9).find(B=>B.series[0]==h),N=e1!=null?e1.dir:0,Q1=G.fillTo(c,h,G.min,G.max,N),A2=H1(L1(Q1,V1,w,M1)),F1,x1,I2,S2=Y,$1=H1(G.width*v1),q2=!1,t5=null,k2=null,c5=null,A3=null;l!=null&&($1==0||m!=null)&&(q2=!0,t5=l.values(c,h,b,D),k2=new Map,new Set(t5).forEach(B=>{B!=null&&k2.set(B,new Path2D)}),$1>0&&(c5=m.values(c,h,b,D),A3=new Map,new Set(c5).forEach(B=>{B!=null&&A3.set(B,new Path2D)})));let{x0:n3,size:M0}=A;if(n3!=null&&M0!=null){_=1,O=n3.values(c,h,b,D),n3.unit==2&&(O=O.map(K1=>c.posToVal(X+K1*Y,y.key,!0)));let B=M0.values(c,h,b,D);M0.unit==2?x1=B[0]*Y:x1=F(B[0],y,Y,X)-F(0,y,Y,X),S2=VC(O,U,F,y,Y,X,S2),I2=S2-x1+K}else S2=VC(O,U,F,y,Y,X,S2),I2=S2*M+K,x1=S2-I2;I2<1&&(I2=0),$1>=x1/2&&($1=0),I2<5&&(H1=AC);let I0=I2>0,F5=S2-I2-(I0?$1:0);x1=H1(J4(F5,i1,j)),F1=(_==0?x1/2:_==R1?0:x1)-_*R1*((_==0?K/2:0)+(I0?$1/2:0));let n2={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},d3=q2?null:new Path2D,i5=null;if(e1!=null)i5=c.data[e1.series[1]];else{let{y0:B,y1:w1}=A;B!=null&&w1!=null&&(U=w1.values(c,h,b,D),i5=B.values(c,h,b,D))}let E5=W*x1,C1=v2*x1;for(let B=R1==1?b:D;B>=b&&B<=D;B+=R1){let w1=U[B];if(w1==null)continue;if(i5!=null){let x2=i5[B]??0;if(w1-x2==0)continue;A2=L1(x2,V1,w,M1)}let K1=y.distr!=2||A!=null?O[B]:B,l3=F(K1,y,Y,X),D5=L1(p1(w1,Q1),V1,w,M1),Y2=H1(l3-F1),$5=H1(m2(D5,A2)),h2=H1(K2(D5,A2)),T2=$5-h2;if(w1!=null){let x2=w1<0?C1:E5,W2=w1<0?E5:C1;q2?($1>0&&c5[B]!=null&&n1(A3.get(c5[B]),Y2,h2+w2($1/2),x1,m2(0,T2-$1),x2,W2),t5[B]!=null&&n1(k2.get(t5[B]),Y2,h2+w2($1/2),x1,m2(0,T2-$1),x2,W2)):n1(d3,Y2,h2+w2($1/2),x1,m2(0,T2-$1),x2,W2),S1(c,h,B,Y2-$1/2,h2,x1+$1,T2)}}return $1>0?n2.stroke=q2?A3:d3:q2||(n2._fill=G.width==0?G._fill:G._stroke??G._fill,n2.width=0),n2.fill=q2?k2:d3,n2})}function Ze(V,L){let C=p1(L?.alignGaps,0);return(H,e,r,M)=>M3(H,e,(i,a,A,p,l,m,c,h,b,D,G)=>{[r,M]=y7(A,r,M);let O=i.pxRound,U=W=>O(m(W,p,D,h)),y=W=>O(c(W,l,G,b)),V1,F,L1;p.ori==0?(V1=P7,L1=X3,F=DC):(V1=B7,L1=J3,F=$C);let X=p.dir*(p.ori==0?1:-1),M1=U(a[X==1?r:M]),Y=M1,w=[],H1=[];for(let W=X==1?r:M;W>=r&&W<=M;W+=X)if(A[W]!=null){let R1=a[W],n1=U(R1);w.push(Y=n1),H1.push(y(A[W]))}let _={stroke:V(w,H1,V1,L1,F,O),fill:null,clip:null,band:null,gaps:null,flags:q3},K=_.stroke,[j,i1]=m9(H,e);if(i.fill!=null||j!=0){let W=_.fill=new Path2D(K),v2=i.fillTo(H,e,i.min,i.max,j),R1=y(v2);L1(W,Y,R1),L1(W,M1,R1)}if(!i.spanGaps){let W=[];W.push(...s9(a,A,r,M,X,U,C)),_.gaps=W=i.gaps(H,e,r,M,W),_.clip=T7(W,p.ori,h,b,D,G)}return i1!=0&&(_.band=i1==2?[s5(H,e,r,M,K,-1),s5(H,e,r,M,K,1)]:s5(H,e,r,M,K,i1)),_})}function Se(V){return Ze(he,V)}function he(V,L,C,H,e,r){let M=V.length;if(M<2)return null;let i=new Path2D;if(C(i,V[0],L[0]),M==2)H(i,V[1],L[1]);else{let a=Array(M),A=Array(M-1),p=Array(M-1),l=Array(M-1);for(let m=0;m<M-1;m++)p[m]=L[m+1]-L[m],l[m]=V[m+1]-V[m],A[m]=p[m]/l[m];a[0]=A[0];for(let m=1;m<M-1;m++)A[m]===0||A[m-1]===0||A[m-1]>0!=A[m]>0?a[m]=0:(a[m]=3*(l[m-1]+l[m])/((2*l[m]+l[m-1])/A[m-1]+(l[m]+2*l[m-1])/A[m]),isFinite(a[m])||(a[m]=0));a[M-1]=A[M-2];for(let m=0;m<M-1;m++)e(i,V[m]+l[m]/3,L[m]+a[m]*l[m]/3,V[m+1]-l[m]/3,L[m+1]-a[m+1]*l[m]/3,V[m+1],L[m+1])}return i}var L9=new Set;function LC(){for(let V of L9)V.syncRect(!0)}Y3&&(e3(eL,G3,LC),e3(rL,G3,LC,!0),e3(f7,G3,()=>{W1.pxRatio=v1}));var fe=IC(),ge=_C();function eC(V,L,C,H){return(H?[V[0],V[1]].concat(V.slice(2)):[V[0]].concat(V.slice(1))).map((r,M)=>e9(r,M,L,C))}function Oe(V,L){return V.map((C,H)=>H==0?{}:z1({},L,C))}function e9(V,L,C,H){return z1({},L==0?C:H,V)}function WC(V,L,C){return L==null?Q3:[L,C]}var ye=WC;function we(V,L,C){return L==null?Q3:g7(L,C,o9,!0)}function jC(V,L,C,H){return L==null?Q3:w7(L,C,V.scales[H].log,!1)}var be=jC;function UC(V,L,C,H){return L==null?Q3:i9(L,C,V.scales[H].log,!1)}var ke=UC;function Te(V,L,C,H,e){let r=m2(F8(V),F8(L)),M=L-V,i=Q2(e/H*M,C);do{let a=C[i],A=H*a/M;if(A>=e&&r+(a<5?P5.get(a):0)<=17)return[a,A]}while(++i<C.length);return[0,0]}function rC(V){let L,C;return V=V.replace(/(\d+)px/,(H,e)=>(L=Y1((C=+e)*v1))+"px"),[V,L,C]}function Pe(V){V.show&&[V.font,V.labelFont].forEach(L=>{let C=O1(L[2]*v1,1);L[0]=L[0].replace(/[0-9.]+px/,C+"px"),L[1]=C})}function W1(V,L,C){let H={mode:p1(V.mode,1)},e=H.mode;function r(t,o,n,d){let s=o.valToPct(t);return d+n*(o.dir==-1?1-s:s)}function M(t,o,n,d){let s=o.valToPct(t);return d+n*(o.dir==-1?s:1-s)}function i(t,o,n,d){return o.ori==0?r(t,o,n,d):M(t,o,n,d)}H.valToPosH=r,H.valToPosV=M;let a=!1;H.status=0;let A=H.root=$2(_V);if(V.id!=null&&(A.id=V.id),y2(A,V.class),V.title){let t=$2(WV,A);t.textContent=V.title}let p=z2("canvas"),l=H.ctx=p.getContext("2d"),m=$2(jV,A);e3("click",m,t=>{t.target===h&&(k1!=f3||E1!=g3)&&t2.click(H,t)},!0);let c=H.under=$2(UV,m);m.appendChild(p);let h=H.over=$2(GV,m);V=K3(V);let b=+p1(V.pxAlign,1),D=HC(b);(V.plugins||[]).forEach(t=>{t.opts&&(V=t.opts(H,V)||V)});let G=V.ms||.001,O=H.series=e==1?eC(V.series||[],Q8,J8,!1):Oe(V.series||[null],X8),U=H.axes=eC(V.axes||[],z8,q8,!0),y=H.scales={},V1=H.bands=V.bands||[];V1.forEach(t=>{t.fill=t1(t.fill||null),t.dir=p1(t.dir,-1)});let F=e==2?O[1].facets[0].scale:O[0].scale,L1={axes:WH,series:DH},X=(V.drawOrder||["axes","series"]).map(t=>L1[t]);function M1(t){let o=t.distr==3?n=>m5(n>0?n:t.clamp(H,n,t.min,t.max,t.key)):t.distr==4?n=>U4(n,t.asinh):t.distr==100?n=>t.fwd(n):n=>n;return n=>{let d=o(n),{_min:s,_max:x}=t,Z=x-s;return(d-s)/Z}}function Y(t){let o=y[t];if(o==null){let n=(V.scales||P0)[t]||P0;if(n.from!=null){Y(n.from);let d=z1({},y[n.from],n,{key:t});d.valToPct=M1(d),y[t]=d}else{o=y[t]=z1({},t==F?PC:pe,n),o.key=t;let d=o.time,s=o.range,x=T5(s);if((t!=F||e==2&&!d)&&(x&&(s[0]==null||s[1]==null)&&(s={min:s[0]==null?P8:{mode:1,hard:s[0],soft:s[0]},max:s[1]==null?P8:{mode:1,hard:s[1],soft:s[1]}},x=!1),!x&&k7(s))){let Z=s;s=(f,g,T)=>g==null?Q3:g7(g,T,Z)}o.range=t1(s||(d?ye:t==F?o.distr==3?be:o.distr==4?ke:WC:o.distr==3?jC:o.distr==4?UC:we)),o.auto=t1(x?!1:o.auto),o.clamp=t1(o.clamp||le),o._min=o._max=null,o.valToPct=M1(o)}}}Y("x"),Y("y"),e==1&&O.forEach(t=>{Y(t.scale)}),U.forEach(t=>{Y(t.scale)});for(let t in V.scales)Y(t);let w=y[F],H1=w.distr,_,K;w.ori==0?(y2(A,NV),_=r,K=M):(y2(A,IV),_=M,K=r);let j={};for(let t in y){let o=y[t];(o.min!=null||o.max!=null)&&(j[t]={min:o.min,max:o.max},o.min=o.max=null)}let i1=V.tzDate||(t=>new Date(Y1(t/G))),W=V.fmtDate||n9,v2=G==1?NL(i1):jL(i1),R1=j8(i1,W8(G==1?_L:WL,W)),n1=G8(i1,U8(GL,W)),S1=[],e1=H.legend=z1({},KL,V.legend),N=H.cursor=z1({},He,{drag:{y:e==2}},V.cursor),Q1=e1.show,A2=N.show,F1=e1.markers;e1.idxs=S1,F1.width=t1(F1.width),F1.dash=t1(F1.dash),F1.stroke=t1(F1.stroke),F1.fill=t1(F1.fill);let x1,I2,S2,$1=[],q2=[],t5,k2=!1,c5={};if(e1.live){let t=O[1]?O[1].values:null;k2=t!=null,t5=k2?t(H,1,0):{_:0};for(let o in t5)c5[o]=M9}if(Q1)if(x1=z2("table",XV,A),S2=z2("tbody",null,x1),e1.mount(H,x1),k2){I2=z2("thead",null,x1,S2);let t=z2("tr",null,I2);z2("th",null,t);for(var A3 in t5)z2("th",u8,t).textContent=A3}else y2(x1,CL),e1.live&&y2(x1,JV);let n3={show:!0},M0={show:!1};function I0(t,o){if(o==0&&(k2||!e1.live||e==2))return Q3;let n=[],d=z2("tr",HL,S2,S2.childNodes[o]);y2(d,t.class),t.show||y2(d,L3);let s=z2("th",null,d);if(F1.show){let f=$2(VL,s);if(o>0){let g=F1.width(H,o);g&&(f.style.border=g+"px "+F1.dash(H,o)+" "+F1.stroke(H,o)),f.style.background=F1.fill(H,o)}}let x=$2(u8,s);t.label instanceof HTMLElement?x.appendChild(t.label):x.textContent=t.label,o>0&&(F1.show||(x.style.color=t.width>0?F1.stroke(H,o):F1.fill(H,o)),n2("click",s,f=>{if(N._lock)return;N5(f);let g=O.indexOf(t);if((f.ctrlKey||f.metaKey)!=e1.isolate){let T=O.some((P,R)=>R>0&&R!=g&&P.show);O.forEach((P,R)=>{R>0&&J2(R,T?R==g?n3:M0:n3,!0,G1.setSeries)})}else J2(g,{show:!t.show},!0,G1.setSeries)},!1),m3&&n2(h8,s,f=>{N._lock||(N5(f),J2(O.indexOf(t),y3,!0,G1.setSeries))},!1));for(var Z in t5){let f=z2("td",LL,d);f.textContent="--",n.push(f)}return[d,n]}let F5=new Map;function n2(t,o,n,d=!0){let s=F5.get(o)||{},x=N.bind[t](H,o,n,d);x&&(e3(t,o,s[t]=x),F5.set(o,s))}function d3(t,o,n){let d=F5.get(o)||{};for(let s in d)(t==null||s==t)&&(X4(s,o,d[s]),delete d[s]);t==null&&F5.delete(o)}let i5=0,E5=0,C1=0,B=0,w1=0,K1=0,l3=w1,D5=K1,Y2=C1,$5=B,h2=0,T2=0,x2=0,W2=0;H.bbox={};let H4=!1,W0=!1,p3=!1,_5=!1,j0=!1,P2=!1;function V4(t,o,n){(n||t!=H.width||o!=H.height)&&E9(t,o),c3(!1),p3=!0,W0=!0,Z3()}function E9(t,o){H.width=i5=C1=t,H.height=E5=B=o,w1=K1=0,kH(),TH();let n=H.bbox;h2=n.left=H3(w1*v1,.5),T2=n.top=H3(K1*v1,.5),x2=n.width=H3(C1*v1,.5),W2=n.height=H3(B*v1,.5)}let yH=3;function wH(){let t=!1,o=0;for(;!t;){o++;let n=NH(o),d=IH(o);t=o==yH||n&&d,t||(E9(H.width,H.height),W0=!0)}}function bH({width:t,height:o}){V4(t,o)}H.setSize=bH;function kH(){let t=!1,o=!1,n=!1,d=!1;U.forEach((s,x)=>{if(s.show&&s._show){let{side:Z,_size:f}=s,g=Z%2,T=s.label!=null?s.labelSize:0,P=f+T;P>0&&(g?(C1-=P,Z==3?(w1+=P,d=!0):n=!0):(B-=P,Z==0?(K1+=P,t=!0):o=!0))}}),I5[0]=t,I5[1]=n,I5[2]=o,I5[3]=d,C1-=Z5[1]+Z5[3],w1+=Z5[3],B-=Z5[2]+Z5[0],K1+=Z5[0]}function TH(){let t=w1+C1,o=K1+B,n=w1,d=K1;function s(x,Z){switch(x){case 1:return t+=Z,t-Z;case 2:return o+=Z,o-Z;case 3:return n-=Z,n+Z;case 0:return d-=Z,d+Z}}U.forEach((x,Z)=>{if(x.show&&x._show){let f=x.side;x._pos=s(f,x._size),x.label!=null&&(x._lpos=s(f,x.labelSize))}})}if(N.dataIdx==null){let t=N.hover,o=t.skip=new Set(t.skip??[]);o.add(void 0);let n=t.prox=t1(t.prox),d=t.bias??=0;N.dataIdx=(s,x,Z,f)=>{if(x==0)return Z;let g=Z,T=n(s,x,Z,f)??g1,P=T>=0&&T<g1,R=w.ori==0?C1:B,q=N.left,m1=L[0],d1=L[x];if(o.has(d1[Z])){g=null;let r1=null,z=null,I;if(d==0||d==-1)for(I=Z;r1==null&&I-- >0;)o.has(d1[I])||(r1=I);if(d==0||d==1)for(I=Z;z==null&&I++<d1.length;)o.has(d1[I])||(z=I);if(r1!=null||z!=null)if(P){let P1=r1==null?-1/0:_(m1[r1],w,R,0),_1=z==null?1/0:_(m1[z],w,R,0),e2=q-P1,h1=_1-q;e2<=h1?e2<=T&&(g=r1):h1<=T&&(g=z)}else g=z==null?r1:r1==null?z:Z-r1<=z-Z?r1:z}else P&&X1(q-_(m1[Z],w,R,0))>T&&(g=null);return g}}let N5=t=>{N.event=t};N.idxs=S1,N._lock=!1;let a2=N.points;a2.show=t1(a2.show),a2.size=t1(a2.size),a2.stroke=t1(a2.stroke),a2.width=t1(a2.width),a2.fill=t1(a2.fill);let X2=H.focus=z1({},V.focus||{alpha:.3},N.focus),m3=X2.prox>=0,s3=m3&&a2.one,B2=[],v3=[],x3=[];function D9(t,o){let n=a2.show(H,o);if(n instanceof HTMLElement)return y2(n,YV),y2(n,t.class),M5(n,-10,-10,C1,B),h.insertBefore(n,B2[o]),n}function $9(t,o){if(e==1||o>0){let n=e==1&&y[t.scale].time,d=t.value;t.value=n?$8(d)?G8(i1,U8(d,W)):d||n1:d||Ae,t.label=t.label||(n?Le:Ve)}if(s3||o>0){t.width=t.width==null?1:t.width,t.paths=t.paths||fe||pL,t.fillTo=t1(t.fillTo||me),t.pxAlign=+p1(t.pxAlign,b),t.pxRound=HC(t.pxAlign),t.stroke=t1(t.stroke||null),t.fill=t1(t.fill||null),t._stroke=t._fill=t._paths=t._focus=null;let n=ne(m2(1,t.width),1),d=t.points=z1({},{size:n,width:m2(1,n*.2),stroke:t.stroke,space:n*2,paths:ge,_stroke:null,_fill:null},t.points);d.show=t1(d.show),d.filter=t1(d.filter),d.fill=t1(d.fill),d.stroke=t1(d.stroke),d.paths=t1(d.paths),d.pxAlign=t.pxAlign}if(Q1){let n=I0(t,o);$1.splice(o,0,n[0]),q2.splice(o,0,n[1]),e1.values.push(null)}if(A2){S1.splice(o,0,null);let n=null;s3?o==0&&(n=D9(t,o)):o>0&&(n=D9(t,o)),B2.splice(o,0,n),v3.splice(o,0,0),x3.splice(o,0,0)}L2("addSeries",o)}function PH(t,o){o=o??O.length,t=e==1?e9(t,o,Q8,J8):e9(t,o,{},X8),O.splice(o,0,t),$9(O[o],o)}H.addSeries=PH;function BH(t){if(O.splice(t,1),Q1){e1.values.splice(t,1),q2.splice(t,1);let o=$1.splice(t,1)[0];d3(null,o.firstChild),o.remove()}A2&&(S1.splice(t,1),B2.splice(t,1)[0].remove(),v3.splice(t,1),x3.splice(t,1)),L2("delSeries",t)}H.delSeries=BH;let I5=[!1,!1,!1,!1];function RH(t,o){if(t._show=t.show,t.show){let n=t.side%2,d=y[t.scale];d==null&&(t.scale=n?O[1].scale:F,d=y[t.scale]);let s=d.time;t.size=t1(t.size),t.space=t1(t.space),t.rotate=t1(t.rotate),T5(t.incrs)&&t.incrs.forEach(Z=>{!P5.has(Z)&&P5.set(Z,lC(Z))}),t.incrs=t1(t.incrs||(d.distr==2?EL:s?G==1?$L:IL:V3)),t.splits=t1(t.splits||(s&&d.distr==1?v2:d.distr==3?C9:d.distr==4?Me:re)),t.stroke=t1(t.stroke),t.grid.stroke=t1(t.grid.stroke),t.ticks.stroke=t1(t.ticks.stroke),t.border.stroke=t1(t.border.stroke);let x=t.values;t.values=T5(x)&&!T5(x[0])?t1(x):s?T5(x)?j8(i1,W8(x,W)):$8(x)?UL(i1,x):x||R1:x||ee,t.filter=t1(t.filter||(d.distr>=3&&d.log==10?oe:d.distr==3&&d.log==2?ae:nC)),t.font=rC(t.font),t.labelFont=rC(t.labelFont),t._size=t.size(H,null,o,0),t._space=t._rotate=t._incrs=t._found=t._splits=t._values=null,t._size>0&&(I5[o]=!0,t._el=$2(zV,m))}}function t0(t,o,n,d){let[s,x,Z,f]=n,g=o%2,T=0;return g==0&&(f||x)&&(T=o==0&&!s||o==2&&!Z?Y1(z8.size/3):0),g==1&&(s||Z)&&(T=o==1&&!x||o==3&&!f?Y1(q8.size/2):0),T}let _9=H.padding=(V.padding||[t0,t0,t0,t0]).map(t=>t1(p1(t,t0))),Z5=H._padding=_9.map((t,o)=>t(H,o,I5,0)),M2,J1=null,C2=null,U0=e==1?O[0].idxs:null,j2=null,i0=!1;function N9(t,o){if(L=t??[],H.data=H._data=L,e==2){M2=0;for(let n=1;n<O.length;n++)M2+=L[n][0].length}else{L.length==0&&(H.data=H._data=L=[[]]),j2=L[0],M2=j2.length;let n=L;if(H1==2){n=L.slice();let d=n[0]=Array(M2);for(let s=0;s<M2;s++)d[s]=s}H._data=L=n}if(c3(!0),L2("setData"),H1==2&&(p3=!0),o!==!1){let n=w;n.auto(H,i0)?L4():h5(F,n.min,n.max),_5=_5||N.left>=0,P2=!0,Z3()}}H.setData=N9;function L4(){i0=!0;let t,o;e==1&&(M2>0?(J1=U0[0]=0,C2=U0[1]=M2-1,t=L[0][J1],o=L[0][C2],H1==2?(t=J1,o=C2):t==o&&(H1==3?[t,o]=w7(t,t,w.log,!1):H1==4?[t,o]=i9(t,t,w.log,!1):w.time?o=t+Y1(86400/G):[t,o]=g7(t,o,o9,!0))):(J1=U0[0]=t=null,C2=U0[1]=o=null)),h5(F,t,o)}let G0,u3,e4,r4,M4,t4,i4,o4,a4,u2;function I9(t,o,n,d,s,x){t??=Z8,n??=A9,d??="butt",s??=Z8,x??="round",t!=G0&&(l.strokeStyle=G0=t),s!=u3&&(l.fillStyle=u3=s),o!=e4&&(l.lineWidth=e4=o),x!=M4&&(l.lineJoin=M4=x),d!=t4&&(l.lineCap=t4=d),n!=r4&&l.setLineDash(r4=n)}function W9(t,o,n,d){o!=u3&&(l.fillStyle=u3=o),t!=i4&&(l.font=i4=t),n!=o4&&(l.textAlign=o4=n),d!=a4&&(l.textBaseline=a4=d)}function A4(t,o,n,d,s=0){if(d.length>0&&t.auto(H,i0)&&(o==null||o.min==null)){let x=p1(J1,0),Z=p1(C2,d.length-1),f=n.min==null?oL(d,x,Z,s,t.distr==3):[n.min,n.max];t.min=K2(t.min,n.min=f[0]),t.max=m2(t.max,n.max=f[1])}}let j9={min:null,max:null};function FH(){for(let d in y){let s=y[d];j[d]==null&&(s.min==null||j[F]!=null&&s.auto(H,i0))&&(j[d]=j9)}for(let d in y){let s=y[d];j[d]==null&&s.from!=null&&j[s.from]!=null&&(j[d]=j9)}j[F]!=null&&c3(!0);let t={};for(let d in j){let s=j[d];if(s!=null){let x=t[d]=K3(y[d],vL);if(s.min!=null)z1(x,s);else if(d!=F||e==2)if(M2==0&&x.from==null){let Z=x.range(H,null,null,d);x.min=Z[0],x.max=Z[1]}else x.min=g1,x.max=-g1}}if(M2>0){O.forEach((d,s)=>{if(e==1){let x=d.scale,Z=j[x];if(Z==null)return;let f=t[x];if(s==0){let g=f.range(H,f.min,f.max,x);f.min=g[0],f.max=g[1],J1=Q2(f.min,L[0]),C2=Q2(f.max,L[0]),C2-J1>1&&(L[0][J1]<f.min&&J1++,L[0][C2]>f.max&&C2--),d.min=j2[J1],d.max=j2[C2]}else d.show&&d.auto&&A4(f,Z,d,L[s],d.sorted);d.idxs[0]=J1,d.idxs[1]=C2}else if(s>0&&d.show&&d.auto){let[x,Z]=d.facets,f=x.scale,g=Z.scale,[T,P]=L[s],R=t[f],q=t[g];R!=null&&A4(R,j[f],x,T,x.sorted),q!=null&&A4(q,j[g],Z,P,Z.sorted),d.min=Z.min,d.max=Z.max}});for(let d in t){let s=t[d],x=j[d];if(s.from==null&&(x==null||x.min==null)){let Z=s.range(H,s.min==g1?null:s.min,s.max==-g1?null:s.max,d);s.min=Z[0],s.max=Z[1]}}}for(let d in t){let s=t[d];if(s.from!=null){let x=t[s.from];if(x.min==null)s.min=s.max=null;else{let Z=s.range(H,x.min,x.max,d);s.min=Z[0],s.max=Z[1]}}}let o={},n=!1;for(let d in t){let s=t[d],x=y[d];if(x.min!=s.min||x.max!=s.max){x.min=s.min,x.max=s.max;let Z=x.distr;x._min=Z==3?m5(x.min):Z==4?U4(x.min,x.asinh):Z==100?x.fwd(x.min):x.min,x._max=Z==3?m5(x.max):Z==4?U4(x.max,x.asinh):Z==100?x.fwd(x.max):x.max,o[d]=n=!0}}if(n){O.forEach((d,s)=>{e==2?s>0&&o.y&&(d._paths=null):o[d.scale]&&(d._paths=null)});for(let d in o)p3=!0,L2("setScale",d);A2&&N.left>=0&&(_5=P2=!0)}for(let d in j)j[d]=null}function EH(t){let o=J4(J1-1,0,M2-1),n=J4(C2+1,0,M2-1);for(;t[o]==null&&o>0;)o--;for(;t[n]==null&&n<M2-1;)n++;return[o,n]}function DH(){if(M2>0){let t=O.some(o=>o._focus)&&u2!=X2.alpha;t&&(l.globalAlpha=u2=X2.alpha),O.forEach((o,n)=>{if(n>0&&o.show&&(U9(n,!1),U9(n,!0),o._paths==null)){let d=u2;u2!=o.alpha&&(l.globalAlpha=u2=o.alpha);let s=e==2?[0,L[n][0].length-1]:EH(L[n]);o._paths=o.paths(H,n,s[0],s[1]),u2!=d&&(l.globalAlpha=u2=d)}}),O.forEach((o,n)=>{if(n>0&&o.show){let d=u2;u2!=o.alpha&&(l.globalAlpha=u2=o.alpha),o._paths!=null&&G9(n,!1);{let s=o._paths!=null?o._paths.gaps:null,x=o.points.show(H,n,J1,C2,s),Z=o.points.filter(H,n,x,s);(x||Z)&&(o.points._paths=o.points.paths(H,n,J1,C2,Z),G9(n,!0))}u2!=d&&(l.globalAlpha=u2=d),L2("drawSeries",n)}}),t&&(l.globalAlpha=u2=1)}}function U9(t,o){let n=o?O[t].points:O[t];n._stroke=n.stroke(H,t),n._fill=n.fill(H,t)}function G9(t,o){let n=o?O[t].points:O[t],{stroke:d,fill:s,clip:x,flags:Z,_stroke:f=n._stroke,_fill:g=n._fill,_width:T=n.width}=n._paths;T=O1(T*v1,3);let P=null,R=T%2/2;o&&g==null&&(g=T>0?"#fff":f);let q=n.pxAlign==1&&R>0;if(q&&l.translate(R,R),!o){let m1=h2-T/2,d1=T2-T/2,r1=x2+T,z=W2+T;P=new Path2D,P.rect(m1,d1,r1,z)}o?n4(f,T,n.dash,n.cap,g,d,s,Z,x):$H(t,f,T,n.dash,n.cap,g,d,s,Z,P,x),q&&l.translate(-R,-R)}function $H(t,o,n,d,s,x,Z,f,g,T,P){let R=!1;g!=0&&V1.forEach((q,m1)=>{if(q.series[0]==t){let d1=O[q.series[1]],r1=L[q.series[1]],z=(d1._paths||P0).band;T5(z)&&(z=q.dir==1?z[0]:z[1]);let I,P1=null;d1.show&&z&&AL(r1,J1,C2)?(P1=q.fill(H,m1)||x,I=d1._paths.clip):z=null,n4(o,n,d,s,P1,Z,f,g,T,P,I,z),R=!0}}),R||n4(o,n,d,s,x,Z,f,g,T,P)}let z9=q3|V9;function n4(t,o,n,d,s,x,Z,f,g,T,P,R){I9(t,o,n,d,s),(g||T||R)&&(l.save(),g&&l.clip(g),T&&l.clip(T)),R?(f&z9)==z9?(l.clip(R),P&&l.clip(P),Q0(s,Z),z0(t,x,o)):f&V9?(Q0(s,Z),l.clip(R),z0(t,x,o)):f&q3&&(l.save(),l.clip(R),P&&l.clip(P),Q0(s,Z),l.restore(),z0(t,x,o)):(Q0(s,Z),z0(t,x,o)),(g||T||R)&&l.restore()}function z0(t,o,n){n>0&&(o instanceof Map?o.forEach((d,s)=>{l.strokeStyle=G0=s,l.stroke(d)}):o!=null&&t&&l.stroke(o))}function Q0(t,o){o instanceof Map?o.forEach((n,d)=>{l.fillStyle=u3=d,l.fill(n)}):o!=null&&t&&l.fill(o)}function _H(t,o,n,d){let s=U[t],x;if(d<=0)x=[0,0];else{let Z=s._space=s.space(H,t,o,n,d),f=s._incrs=s.incrs(H,t,o,n,d,Z);x=Te(o,n,f,d,Z)}return s._found=x}function d4(t,o,n,d,s,x,Z,f,g,T){let P=Z%2/2;b==1&&l.translate(P,P),I9(f,Z,g,T,f),l.beginPath();let R,q,m1,d1,r1=s+(d==0||d==3?-x:x);n==0?(q=s,d1=r1):(R=s,m1=r1);for(let z=0;z<t.length;z++)o[z]!=null&&(n==0?R=m1=t[z]:q=d1=t[z],l.moveTo(R,q),l.lineTo(m1,d1));l.stroke(),b==1&&l.translate(-P,-P)}function NH(t){let o=!0;return U.forEach((n,d)=>{if(!n.show)return;let s=y[n.scale];if(s.min==null){n._show&&(o=!1,n._show=!1,c3(!1));return}else n._show||(o=!1,n._show=!0,c3(!1));let x=n.side,Z=x%2,{min:f,max:g}=s,[T,P]=_H(d,f,g,Z==0?C1:B);if(P==0)return;let R=s.distr==2,q=n._splits=n.splits(H,d,f,g,T,P,R),m1=s.distr==2?q.map(I=>j2[I]):q,d1=s.distr==2?j2[q[1]]-j2[q[0]]:T,r1=n._values=n.values(H,n.filter(H,m1,d,P,d1),d,P,d1);n._rotate=x==2?n.rotate(H,r1,d,P):0;let z=n._size;n._size=_2(n.size(H,r1,d,t)),z!=null&&n._size!=z&&(o=!1)}),o}function IH(t){let o=!0;return _9.forEach((n,d)=>{let s=n(H,d,I5,t);s!=Z5[d]&&(o=!1),Z5[d]=s}),o}function WH(){for(let t=0;t<U.length;t++){let o=U[t];if(!o.show||!o._show)continue;let n=o.side,d=n%2,s,x,Z=o.stroke(H,t),f=n==0||n==3?-1:1,[g,T]=o._found;if(o.label!=null){let l2=o.labelGap*f,O2=Y1((o._lpos+l2)*v1);W9(o.labelFont[0],Z,"center",n==2?"top":c8),l.save(),d==1?(s=x=0,l.translate(O2,Y1(T2+W2/2)),l.rotate((n==3?-h7:h7)/2)):(s=Y1(h2+x2/2),x=O2);let U5=aC(o.label)?o.label(H,t,g,T):o.label;l.fillText(U5,s,x),l.restore()}if(T==0)continue;let P=y[o.scale],R=d==0?x2:W2,q=d==0?h2:T2,m1=o._splits,d1=P.distr==2?m1.map(l2=>j2[l2]):m1,r1=P.distr==2?j2[m1[1]]-j2[m1[0]]:g,z=o.ticks,I=o.border,P1=z.show?z.size:0,_1=Y1(P1*v1),e2=Y1((o.alignTo==2?o._size-P1-o.gap:o.gap)*v1),h1=o._rotate*-h7/180,N1=D(o._pos*v1),f2=(_1+e2)*f,d2=N1+f2;x=d==0?d2:0,s=d==1?d2:0;let R2=o.font[0],U2=o.align==1?j3:o.align==2?I4:h1>0?j3:h1<0?I4:d==0?"center":n==3?I4:j3,H5=h1||d==1?"middle":n==2?"top":c8;W9(R2,Z,U2,H5);let g2=o.font[1]*o.lineGap,F2=m1.map(l2=>D(i(l2,P,R,q))),G2=o._values;for(let l2=0;l2<G2.length;l2++){let O2=G2[l2];if(O2!=null){d==0?s=F2[l2]:x=F2[l2],O2=""+O2;let U5=O2.indexOf(`
`)==-1?[O2]:O2.split(/\n/gm);for(let p2=0;p2<U5.length;p2++){let n6=U5[p2];h1?(l.save(),l.translate(s,x+p2*g2),l.rotate(h1),l.fillText(n6,0,0),l.restore()):l.fillText(n6,s,x+p2*g2)}}}z.show&&d4(F2,z.filter(H,d1,t,T,r1),d,n,N1,_1,O1(z.width*v1,3),z.stroke(H,t),z.dash,z.cap);let V5=o.grid;V5.show&&d4(F2,V5.filter(H,d1,t,T,r1),d,d==0?2:1,d==0?T2:h2,d==0?W2:x2,O1(V5.width*v1,3),V5.stroke(H,t),V5.dash,V5.cap),I.show&&d4([N1],[1],d==0?1:0,d==0?1:2,d==1?T2:h2,d==1?W2:x2,O1(I.width*v1,3),I.stroke(H,t),I.dash,I.cap)}L2("drawAxes")}function c3(t){O.forEach((o,n)=>{n>0&&(o._paths=null,t&&(e==1?(o.min=null,o.max=null):o.facets.forEach(d=>{d.min=null,d.max=null})))})}let K0=!1,l4=!1,o0=[];function jH(){l4=!1;for(let t=0;t<o0.length;t++)L2(...o0[t]);o0.length=0}function Z3(){K0||(fL(Q9),K0=!0)}function UH(t,o=!1){K0=!0,l4=o,t(H),Q9(),o&&o0.length>0&&queueMicrotask(jH)}H.batch=UH;function Q9(){if(H4&&(FH(),H4=!1),p3&&(wH(),p3=!1),W0){if(B1(c,j3,w1),B1(c,"top",K1),B1(c,w0,C1),B1(c,b0,B),B1(h,j3,w1),B1(h,"top",K1),B1(h,w0,C1),B1(h,b0,B),B1(m,w0,i5),B1(m,b0,E5),p.width=Y1(i5*v1),p.height=Y1(E5*v1),U.forEach(({_el:t,_show:o,_size:n,_pos:d,side:s})=>{if(t!=null)if(o){let x=s===3||s===0?n:0,Z=s%2==1;B1(t,Z?"left":"top",d-x),B1(t,Z?"width":"height",n),B1(t,Z?"top":"left",Z?K1:w1),B1(t,Z?"height":"width",Z?B:C1),Y4(t,L3)}else y2(t,L3)}),G0=u3=e4=M4=t4=i4=o4=a4=r4=null,u2=1,n0(!0),w1!=l3||K1!=D5||C1!=Y2||B!=$5){c3(!1);let t=C1/Y2,o=B/$5;if(A2&&!_5&&N.left>=0){N.left*=t,N.top*=o,S3&&M5(S3,Y1(N.left),0,C1,B),h3&&M5(h3,0,Y1(N.top),C1,B);for(let n=0;n<B2.length;n++){let d=B2[n];d!=null&&(v3[n]*=t,x3[n]*=o,M5(d,_2(v3[n]),_2(x3[n]),C1,B))}}if(T1.show&&!j0&&T1.left>=0&&T1.width>0){T1.left*=t,T1.width*=t,T1.top*=o,T1.height*=o;for(let n in u4)B1(O3,n,T1[n])}l3=w1,D5=K1,Y2=C1,$5=B}L2("setSize"),W0=!1}i5>0&&E5>0&&(l.clearRect(0,0,p.width,p.height),L2("drawClear"),X.forEach(t=>t()),L2("draw")),T1.show&&j0&&(q0(T1),j0=!1),A2&&_5&&(j5(null,!0,!1),_5=!1),e1.show&&e1.live&&P2&&(v4(),P2=!1),a||(a=!0,H.status=1,L2("ready")),i0=!1,K0=!1}H.redraw=(t,o)=>{p3=o||!1,t!==!1?h5(F,w.min,w.max):Z3()};function p4(t,o){let n=y[t];if(n.from==null){if(M2==0){let d=n.range(H,o.min,o.max,t);o.min=d[0],o.max=d[1]}if(o.min>o.max){let d=o.min;o.min=o.max,o.max=d}if(M2>1&&o.min!=null&&o.max!=null&&o.max-o.min<1e-16)return;t==F&&n.distr==2&&M2>0&&(o.min=Q2(o.min,L[0]),o.max=Q2(o.max,L[0]),o.min==o.max&&o.max++),j[t]=o,H4=!0,Z3()}}H.setScale=p4;let m4,s4,S3,h3,K9,q9,f3,g3,Y9,X9,k1,E1,S5=!1,t2=N.drag,H2=t2.x,V2=t2.y;A2&&(N.x&&(m4=$2(KV,h)),N.y&&(s4=$2(qV,h)),w.ori==0?(S3=m4,h3=s4):(S3=s4,h3=m4),k1=N.left,E1=N.top);let T1=H.select=z1({show:!0,over:!0,left:0,width:0,top:0,height:0},V.select),O3=T1.show?$2(QV,T1.over?h:c):null;function q0(t,o){if(T1.show){for(let n in t)T1[n]=t[n],n in u4&&B1(O3,n,t[n]);o!==!1&&L2("setSelect")}}H.setSelect=q0;function GH(t){if(O[t].show)Q1&&Y4($1[t],L3);else if(Q1&&y2($1[t],L3),A2){let n=s3?B2[0]:B2[t];n!=null&&M5(n,-10,-10,C1,B)}}function h5(t,o,n){p4(t,{min:o,max:n})}function J2(t,o,n,d){o.focus!=null&&YH(t),o.show!=null&&O.forEach((s,x)=>{x>0&&(t==x||t==null)&&(s.show=o.show,GH(x),e==2?(h5(s.facets[0].scale,null,null),h5(s.facets[1].scale,null,null)):h5(s.scale,null,null),Z3())}),n!==!1&&L2("setSeries",t,o),d&&d0("setSeries",H,t,o)}H.setSeries=J2;function zH(t,o){z1(V1[t],o)}function QH(t,o){t.fill=t1(t.fill||null),t.dir=p1(t.dir,-1),o=o??V1.length,V1.splice(o,0,t)}function KH(t){t==null?V1.length=0:V1.splice(t,1)}H.addBand=QH,H.setBand=zH,H.delBand=KH;function qH(t,o){O[t].alpha=o,A2&&B2[t]!=null&&(B2[t].style.opacity=o),Q1&&$1[t]&&($1[t].style.opacity=o)}let o5,f5,W5,y3={focus:!0};function YH(t){if(t!=W5){let o=t==null,n=X2.alpha!=1;O.forEach((d,s)=>{if(e==1||s>0){let x=o||s==0||s==t;d._focus=o?null:x,n&&qH(s,x?1:X2.alpha)}}),W5=t,n&&Z3()}}Q1&&m3&&n2(f8,x1,t=>{N._lock||(N5(t),W5!=null&&J2(null,y3,!0,G1.setSeries))});function C5(t,o,n){let d=y[o];n&&(t=t/v1-(d.ori==1?K1:w1));let s=C1;d.ori==1&&(s=B,t=s-t),d.dir==-1&&(t=s-t);let x=d._min,Z=d._max,f=t/s,g=x+(Z-x)*f,T=d.distr;return T==3?z3(10,g):T==4?dL(g,d.asinh):T==100?d.bwd(g):g}function XH(t,o){let n=C5(t,F,o);return Q2(n,L[0],J1,C2)}H.valToIdx=t=>Q2(t,L[0]),H.posToIdx=XH,H.posToVal=C5,H.valToPos=(t,o,n)=>y[o].ori==0?r(t,y[o],n?x2:C1,n?h2:0):M(t,y[o],n?W2:B,n?T2:0),H.setCursor=(t,o,n)=>{k1=t.left,E1=t.top,j5(null,o,n)};function J9(t,o){B1(O3,j3,T1.left=t),B1(O3,w0,T1.width=o)}function C6(t,o){B1(O3,"top",T1.top=t),B1(O3,b0,T1.height=o)}let a0=w.ori==0?J9:C6,A0=w.ori==1?J9:C6;function JH(){if(Q1&&e1.live)for(let t=e==2?1:0;t<O.length;t++){if(t==0&&k2)continue;let o=e1.values[t],n=0;for(let d in o)q2[t][n++].firstChild.nodeValue=o[d]}}function v4(t,o){if(t!=null&&(t.idxs?t.idxs.forEach((n,d)=>{S1[d]=n}):sL(t.idx)||S1.fill(t.idx),e1.idx=S1[0]),Q1&&e1.live){for(let n=0;n<O.length;n++)(n>0||e==1&&!k2)&&CV(n,S1[n]);JH()}P2=!1,o!==!1&&L2("setLegend")}H.setLegend=v4;function CV(t,o){let n=O[t],d=t==0&&H1==2?j2:L[t],s;k2?s=n.values(H,t,o)??c5:(s=n.value(H,o==null?null:d[o],t,o),s=s==null?c5:{_:s}),e1.values[t]=s}function j5(t,o,n){Y9=k1,X9=E1,[k1,E1]=N.move(H,k1,E1),N.left=k1,N.top=E1,A2&&(S3&&M5(S3,Y1(k1),0,C1,B),h3&&M5(h3,0,Y1(E1),C1,B));let d,s=J1>C2;o5=g1,f5=null;let x=w.ori==0?C1:B,Z=w.ori==1?C1:B;if(k1<0||M2==0||s){d=N.idx=null;for(let f=0;f<O.length;f++){let g=B2[f];g!=null&&M5(g,-10,-10,C1,B)}m3&&J2(null,y3,!0,t==null&&G1.setSeries),e1.live&&(S1.fill(d),P2=!0)}else{let f,g,T;e==1&&(f=w.ori==0?k1:E1,g=C5(f,F),d=N.idx=Q2(g,L[0],J1,C2),T=_(L[0][d],w,x,0));let P=-10,R=-10,q=0,m1=0,d1=!0,r1="",z="";for(let I=e==2?1:0;I<O.length;I++){let P1=O[I],_1=S1[I],e2=_1==null?null:e==1?L[I][_1]:L[I][1][_1],h1=N.dataIdx(H,I,d,g),N1=h1==null?null:e==1?L[I][h1]:L[I][1][h1];if(P2=P2||N1!=e2||h1!=_1,S1[I]=h1,I>0&&P1.show){let f2=h1==null?-10:h1==d?T:_(e==1?L[0][h1]:L[I][0][h1],w,x,0),d2=N1==null?-10:K(N1,e==1?y[P1.scale]:y[P1.facets[1].scale],Z,0);if(m3&&N1!=null){let R2=w.ori==1?k1:E1,U2=X1(X2.dist(H,I,h1,d2,R2));if(U2<o5){let H5=X2.bias;if(H5!=0){let g2=C5(R2,P1.scale),F2=N1>=0?1:-1,G2=g2>=0?1:-1;G2==F2&&(G2==1?H5==1?N1>=g2:N1<=g2:H5==1?N1<=g2:N1>=g2)&&(o5=U2,f5=I)}else o5=U2,f5=I}}if(P2||s3){let R2,U2;w.ori==0?(R2=f2,U2=d2):(R2=d2,U2=f2);let H5,g2,F2,G2,V5,l2,O2=!0,U5=a2.bbox;if(U5!=null){O2=!1;let p2=U5(H,I);F2=p2.left,G2=p2.top,H5=p2.width,g2=p2.height}else F2=R2,G2=U2,H5=g2=a2.size(H,I);if(l2=a2.fill(H,I),V5=a2.stroke(H,I),s3)I==f5&&o5<=X2.prox&&(P=F2,R=G2,q=H5,m1=g2,d1=O2,r1=l2,z=V5);else{let p2=B2[I];p2!=null&&(v3[I]=F2,x3[I]=G2,T8(p2,H5,g2,O2),b8(p2,l2,V5),M5(p2,_2(F2),_2(G2),C1,B))}}}}if(s3){let I=X2.prox,P1=W5==null?o5<=I:o5>I||f5!=W5;if(P2||P1){let _1=B2[0];_1!=null&&(v3[0]=P,x3[0]=R,T8(_1,q,m1,d1),b8(_1,r1,z),M5(_1,_2(P),_2(R),C1,B))}}}if(T1.show&&S5)if(t!=null){let[f,g]=G1.scales,[T,P]=G1.match,[R,q]=t.cursor.sync.scales,m1=t.cursor.drag;if(H2=m1._x,V2=m1._y,H2||V2){let{left:d1,top:r1,width:z,height:I}=t.select,P1=t.scales[R].ori,_1=t.posToVal,e2,h1,N1,f2,d2,R2=f!=null&&T(f,R),U2=g!=null&&P(g,q);R2&&H2?(P1==0?(e2=d1,h1=z):(e2=r1,h1=I),N1=y[f],f2=_(_1(e2,R),N1,x,0),d2=_(_1(e2+h1,R),N1,x,0),a0(K2(f2,d2),X1(d2-f2))):a0(0,x),U2&&V2?(P1==1?(e2=d1,h1=z):(e2=r1,h1=I),N1=y[g],f2=K(_1(e2,q),N1,Z,0),d2=K(_1(e2+h1,q),N1,Z,0),A0(K2(f2,d2),X1(d2-f2))):A0(0,Z)}else c4()}else{let f=X1(Y9-K9),g=X1(X9-q9);if(w.ori==1){let q=f;f=g,g=q}H2=t2.x&&f>=t2.dist,V2=t2.y&&g>=t2.dist;let T=t2.uni;T!=null?H2&&V2&&(H2=f>=T,V2=g>=T,!H2&&!V2&&(g>f?V2=!0:H2=!0)):t2.x&&t2.y&&(H2||V2)&&(H2=V2=!0);let P,R;H2&&(w.ori==0?(P=f3,R=k1):(P=g3,R=E1),a0(K2(P,R),X1(R-P)),V2||A0(0,Z)),V2&&(w.ori==1?(P=f3,R=k1):(P=g3,R=E1),A0(K2(P,R),X1(R-P)),H2||a0(0,x)),!H2&&!V2&&(a0(0,0),A0(0,0))}if(t2._x=H2,t2._y=V2,t==null){if(n){if(A6!=null){let[f,g]=G1.scales;G1.values[0]=f!=null?C5(w.ori==0?k1:E1,f):null,G1.values[1]=g!=null?C5(w.ori==1?k1:E1,g):null}d0(W4,H,k1,E1,C1,B,d)}if(m3){let f=n&&G1.setSeries,g=X2.prox;W5==null?o5<=g&&J2(f5,y3,!0,f):o5>g?J2(null,y3,!0,f):f5!=W5&&J2(f5,y3,!0,f)}}P2&&(e1.idx=d,v4()),o!==!1&&L2("setCursor")}let g5=null;Object.defineProperty(H,"rect",{get(){return g5==null&&n0(!1),g5}});function n0(t=!1){t?g5=null:(g5=h.getBoundingClientRect(),L2("syncRect",g5))}function H6(t,o,n,d,s,x,Z){N._lock||S5&&t!=null&&t.movementX==0&&t.movementY==0||(x4(t,o,n,d,s,x,Z,!1,t!=null),t!=null?j5(null,!0,!0):j5(o,!0,!1))}function x4(t,o,n,d,s,x,Z,f,g){if(g5==null&&n0(!1),N5(t),t!=null)n=t.clientX-g5.left,d=t.clientY-g5.top;else{if(n<0||d<0){k1=-10,E1=-10;return}let[T,P]=G1.scales,R=o.cursor.sync,[q,m1]=R.values,[d1,r1]=R.scales,[z,I]=G1.match,P1=o.axes[0].side%2==1,_1=w.ori==0?C1:B,e2=w.ori==1?C1:B,h1=P1?x:s,N1=P1?s:x,f2=P1?d:n,d2=P1?n:d;if(d1!=null?n=z(T,d1)?i(q,y[T],_1,0):-10:n=_1*(f2/h1),r1!=null?d=I(P,r1)?i(m1,y[P],e2,0):-10:d=e2*(d2/N1),w.ori==1){let R2=n;n=d,d=R2}}g&&(o==null||o.cursor.event.type==W4)&&((n<=1||n>=C1-1)&&(n=H3(n,C1)),(d<=1||d>=B-1)&&(d=H3(d,B))),f?(K9=n,q9=d,[f3,g3]=N.move(H,n,d)):(k1=n,E1=d)}let u4={width:0,height:0,left:0,top:0};function c4(){q0(u4,!1)}let V6,L6,e6,r6;function M6(t,o,n,d,s,x,Z){S5=!0,H2=V2=t2._x=t2._y=!1,x4(t,o,n,d,s,x,Z,!0,!1),t!=null&&(n2(j4,K4,t6,!1),d0(S8,H,f3,g3,C1,B,null));let{left:f,top:g,width:T,height:P}=T1;V6=f,L6=g,e6=T,r6=P}function t6(t,o,n,d,s,x,Z){S5=t2._x=t2._y=!1,x4(t,o,n,d,s,x,Z,!1,!0);let{left:f,top:g,width:T,height:P}=T1,R=T>0||P>0,q=V6!=f||L6!=g||e6!=T||r6!=P;if(R&&q&&q0(T1),t2.setScale&&R&&q){let m1=f,d1=T,r1=g,z=P;if(w.ori==1&&(m1=g,d1=P,r1=f,z=T),H2&&h5(F,C5(m1,F),C5(m1+d1,F)),V2)for(let I in y){let P1=y[I];I!=F&&P1.from==null&&P1.min!=g1&&h5(I,C5(r1+z,I),C5(r1,I))}c4()}else N.lock&&(N._lock=!N._lock,j5(o,!0,t!=null));t!=null&&(d3(j4,K4),d0(j4,H,k1,E1,C1,B,null))}function HV(t,o,n,d,s,x,Z){if(N._lock)return;N5(t);let f=S5;if(S5){let g=!0,T=!0,P=10,R,q;w.ori==0?(R=H2,q=V2):(R=V2,q=H2),R&&q&&(g=k1<=P||k1>=C1-P,T=E1<=P||E1>=B-P),R&&g&&(k1=k1<f3?0:C1),q&&T&&(E1=E1<g3?0:B),j5(null,!0,!0),S5=!1}k1=-10,E1=-10,S1.fill(null),j5(null,!0,!0),f&&(S5=f)}function i6(t,o,n,d,s,x,Z){N._lock||(N5(t),L4(),c4(),t!=null&&d0(g8,H,k1,E1,C1,B,null))}function o6(){U.forEach(Pe),V4(H.width,H.height,!0)}e3(f7,G3,o6);let w3={};w3.mousedown=M6,w3.mousemove=H6,w3.mouseup=t6,w3.dblclick=i6,w3.setSeries=(t,o,n,d)=>{let s=G1.match[2];n=s(H,o,n),n!=-1&&J2(n,d,!0,!1)},A2&&(n2(S8,h,M6),n2(W4,h,H6),n2(h8,h,t=>{N5(t),n0(!1)}),n2(f8,h,HV),n2(g8,h,i6),L9.add(H),H.syncRect=n0);let Y0=H.hooks=V.hooks||{};function L2(t,o,n){l4?o0.push([t,o,n]):t in Y0&&Y0[t].forEach(d=>{d.call(null,H,o,n)})}(V.plugins||[]).forEach(t=>{for(let o in t.hooks)Y0[o]=(Y0[o]||[]).concat(t.hooks[o])});let a6=(t,o,n)=>n,G1=z1({key:null,setSeries:!1,filters:{pub:E8,sub:E8},scales:[F,O[1]?O[1].scale:null],match:[D8,D8,a6],values:[null,null]},N.sync);G1.match.length==2&&G1.match.push(a6),N.sync=G1;let A6=G1.key,Z4=BC(A6);function d0(t,o,n,d,s,x,Z){G1.filters.pub(t,o,n,d,s,x,Z)&&Z4.pub(t,o,n,d,s,x,Z)}Z4.sub(H);function VV(t,o,n,d,s,x,Z){G1.filters.sub(t,o,n,d,s,x,Z)&&w3[t](null,o,n,d,s,x,Z)}H.pub=VV;function LV(){Z4.unsub(H),L9.delete(H),F5.clear(),X4(f7,G3,o6),A.remove(),x1?.remove(),L2("destroy")}H.destroy=LV;function S4(){L2("init",V,L),N9(L||V.data,!1),j[F]?p4(F,j[F]):L4(),j0=T1.show&&(T1.width>0||T1.height>0),_5=P2=!0,V4(V.width,V.height)}return O.forEach($9),U.forEach(RH),C?C instanceof HTMLElement?(C.appendChild(A),S4()):C(H,S4):S4(),H}W1.assign=z1;W1.fmtNum=a9;W1.rangeNum=g7;W1.rangeLog=w7;W1.rangeAsinh=i9;W1.orient=M3;W1.pxRatio=v1;W1.join=hL;W1.fmtDate=n9,W1.tzDate=RL;W1.sync=BC;{W1.addGap=se,W1.clipGaps=T7;let V=W1.paths={points:_C};V.linear=IC,V.stepped=ue,V.bars=ce,V.spline=Se}var GC='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}';var F7=[c1,o7(GC),J`
    #plot { position: relative; height: var(--chart-height, 260px); color: var(--muted); }
    /* Out of the flow, so that the canvas never keeps the card from getting narrower. */
    .uplot { position: absolute; font-family: inherit; }
    .legend { gap: 2px 16px; min-height: 20px; font-size: 13px; font-variant-numeric: tabular-nums; }
    .legend span { display: inline-flex; align-items: center; gap: 6px; }
    i { width: 18px; border-top: 2px solid; }
  `],t3=class extends A1{constructor(){super(...arguments);this.data=[[]];this.look="";this.resizing=new ResizeObserver(()=>this.plot?.setSize(this.size))}connectedCallback(){super.connectedCallback(),this.resizing.observe(this),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect(),this.plot?.destroy(),this.plot=void 0}updated(){let{themes:C,locale:H}=this.hass,e=JSON.stringify([C.darkMode,H,this.optionInputs()]);if(this.isConnected)if(!this.plot||e!==this.look){let r=_4(this.hass),M={...this.size,padding:[10,24,0,0],legend:{show:!1},...r&&{tzDate:i=>W1.tzDate(new Date(i*1e3),r)},...this.options()};this.look=e,this.plot?.destroy(),this.plot=new W1(M,this.data,this.box)}else this.plot.data!==this.data&&this.plot.setData(this.data)}colour(C){return getComputedStyle(this.renderRoot.querySelector(C)??this).color}axes(C,H){let e={stroke:()=>this.colour("#plot"),font:`12px ${getComputedStyle(this).fontFamily}`,grid:{stroke:"rgb(128 128 128 / 20%)",width:1},ticks:{show:!1}},r=i=>`${D2(this.hass,i,3)} ${H??""}`,M=62+6*Math.max(0,(H?.length??0)-2);return[{...e,size:28,...C},{...e,size:M,values:(i,a)=>a.map(r)}]}get size(){return{width:Math.max(this.box.clientWidth,100),height:this.box.clientHeight||200}}};k([D3("#plot")],t3.prototype,"box",2);var u={cardName:{en:"Panel Instruments program",ja:"Panel Instruments プログラム"},cardDescription:{en:"Follow, run and edit a controller's firings.",ja:"コントローラの焼成を監視・運転・編集します。"},controller:{en:"Controller",ja:"コントローラ"},title:{en:"Title",ja:"タイトル"},hideEditor:{en:"Hide the editor",ja:"エディターを表示しない"},hideFirings:{en:"Hide past firings",ja:"焼成履歴を表示しない"},chooseController:{en:"Choose a program controller in this card's settings.",ja:"カードの設定でプログラムコントローラを選んでください。"},silent:{en:"Not answering",ja:"応答なし"},unknown:{en:"Unknown",ja:"不明"},temperature:{en:"Temperature",ja:"現在温度"},setpoint:{en:"Setpoint",ja:"設定温度"},rate:{en:"Rate",ja:"速度"},step:{en:"Step",ja:"ステップ"},left:{en:"{time} left",ja:"残り{time}"},finish:{en:"Finishes",ja:"終了予定"},pattern:{en:"Pattern",ja:"パターン"},patternNumber:{en:"Pattern {number}",ja:"パターン {number}"},name:{en:"Name",ja:"名前"},unnamed:{en:"Not in the library",ja:"ライブラリに未登録"},peak:{en:"Peak",ja:"最高温度"},length:{en:"Length",ja:"所要時間"},endless:{en:"Until it is stopped",ja:"停止するまで"},emptyPattern:{en:"This pattern has no steps.",ja:"このパターンにはステップがありません。"},askRun:{en:"Run pattern {number}?",ja:"パターン {number} を運転しますか？"},askAdvance:{en:"Skip the rest of step {step}?",ja:"ステップ {step} の残りを飛ばしますか？"},advanceBody:{en:"The program goes on with the next step at once. This can't be undone.",ja:"すぐに次のステップへ進みます。元には戻せません。"},askStop:{en:"Stop the firing?",ja:"焼成を停止しますか？"},stopBody:{en:"The controller goes to standby. The firing can't be resumed from here.",ja:"コントローラは待機状態になります。この位置から再開することはできません。"},planned:{en:"Planned",ja:"計画"},actual:{en:"Actual",ja:"実測"},original:{en:"Plan at the start",ja:"開始時の計画"},chart:{en:"Temperature over time, from {low} to {high}",ja:"温度の推移（{low}～{high}）"},editor:{en:"Schedule editor",ja:"スケジュールの編集"},loadFrom:{en:"Load from",ja:"読み込み元"},library:{en:"Library",ja:"ライブラリ"},file:{en:"File",ja:"ファイル"},clipboard:{en:"Clipboard",ja:"クリップボード"},load:{en:"Load",ja:"読み込む"},delete:{en:"Delete",ja:"削除"},deleteNamed:{en:"Delete {name}",ja:"{name} を削除"},askDelete:{en:"Delete from the library?",ja:"ライブラリから削除しますか？"},emptyLibrary:{en:"The library is empty. Save a schedule to see it here.",ja:"ライブラリは空です。スケジュールを保存すると、ここに表示されます。"},stepCount:{en:"Steps: {count}",ja:"{count} ステップ"},pasteTitle:{en:"Paste a schedule",ja:"スケジュールを貼り付け"},pasteHere:{en:"Rows from a spreadsheet with their headings, or a file's text",ja:"表計算ソフトの見出し付きの行、またはファイルの内容"},askUnit:{en:"Which unit is it in?",ja:"温度の単位はどちらですか？"},unitBody:{en:"This schedule doesn't say.",ja:"このスケジュールには単位が書かれていません。"},askDiscard:{en:"Replace your edit?",ja:"編集中の内容を置き換えますか？"},discardBody:{en:"It has not been saved or written.",ja:"編集中の内容は、保存も書き込みもされていません。"},replace:{en:"Replace",ja:"置き換える"},unit:{en:"Unit",ja:"単位"},target:{en:"Target",ja:"目標"},by:{en:"By",ja:"指定"},time:{en:"Time",ja:"時間"},forEver:{en:"For ever",ja:"無期限"},timeOrRate:{en:"Time or rate",ja:"時間・速度"},timeExample:{en:"h:mm",ja:"時:分"},wait:{en:"Wait",ja:"待ち"},waitHelp:{en:"Wait: the next step begins only when the temperature has caught up.",ja:"待ち：温度が追いつくまで、次のステップへ進みません。"},worksOutAs:{en:"Equals",ja:"換算"},ofStep:{en:"{what}, step {step}",ja:"ステップ {step} の{what}"},addStep:{en:"Add a step",ja:"ステップを追加"},insertStep:{en:"Insert a step before step {step}",ja:"ステップ {step} の前に挿入"},removeStep:{en:"Remove step {step}",ja:"ステップ {step} を削除"},arrange:{en:"Insert or remove",ja:"挿入・削除"},more:{en:"More settings",ja:"その他の設定"},start:{en:"Starts from",ja:"開始温度"},waitBand:{en:"Wait band",ja:"ウエイト値"},repeat:{en:"Repeats",ja:"繰り返し回数"},link:{en:"Go on with the next pattern",ja:"次のパターンへ続ける"},pidBlock:{en:"PID block",ja:"PIDブロック"},save:{en:"Save to library",ja:"ライブラリに保存"},saved:{en:"Saved as “{name}”.",ja:"「{name}」として保存しました。"},askOverwrite:{en:"Replace the schedule of this name?",ja:"同じ名前のスケジュールを置き換えますか？"},export:{en:"Export",ja:"エクスポート"},writeTo:{en:"Write to",ja:"書き込み先"},spill:{en:"Use the following patterns too",ja:"後続のパターンも使う"},review:{en:"Review and write",ja:"確認して書き込む"},comparing:{en:"Reading the controller…",ja:"コントローラを読み取っています…"},askWrite:{en:"Write to pattern {number}?",ja:"パターン {number} に書き込みますか？"},write:{en:"Write",ja:"書き込む"},writing:{en:"Writing to the controller…",ja:"コントローラに書き込んでいます…"},written:{en:"Written to pattern {number}.",ja:"パターン {number} に書き込みました。"},noDifferences:{en:"Pattern {number} already holds this schedule.",ja:"パターン {number} は、すでにこのスケジュールと同じです。"},differences:{en:"Differences",ja:"変更点"},rounded:{en:"Rounded to fit the controller",ja:"コントローラに合わせて丸めた値"},on:{en:"On",ja:"オン"},off:{en:"Off",ja:"オフ"},changeRunning:{en:"Change the firing that is running",ja:"運転中の焼成を変更する"},pastFirings:{en:"Past firings",ja:"焼成履歴"},noFirings:{en:"No firing has been logged yet.",ja:"焼成の記録はまだありません。"},showMore:{en:"Show more",ja:"さらに表示"},downloadCsv:{en:"Download CSV",ja:"CSVをダウンロード"}},R0={standby:{en:"Standby",ja:"待機中"},running:{en:"Running",ja:"運転中"},hold:{en:"On hold",ja:"ホールド中"},wait:{en:"Waiting",ja:"ウエイト中"},ended:{en:"Ended",ja:"終了"}},x9={run:{en:"Run",ja:"運転"},hold:{en:"Hold",ja:"ホールド"},resume:{en:"Resume",ja:"再開"},advance:{en:"Advance",ja:"アドバンス"},stop:{en:"Stop",ja:"停止"}},zC={running:R0.running,finished:{en:"Finished",ja:"完了"},stopped:{en:"Stopped",ja:"停止"},interrupted:{en:"Interrupted",ja:"中断"},unknown:{en:"End not seen",ja:"終了未確認"}},E7={hold:R0.hold,wait:R0.wait,gap:{en:"Not monitored",ja:"監視なし"},alarm:{en:"Alarm",ja:"警報"},edit:{en:"Pattern changed",ja:"パターン変更"}},QC={setpoint:u.target,time:u.time,wait:u.wait,pid_block:u.pidBlock,wait_band:u.waitBand,repeat:u.repeat,link:u.link};var D7="—";function o2(V,L,C,H=1){return L===null?D7:`${D2(V,L,H)} ${C??""}`}function $7(V,L){return L===null?D1(V.language,u.endless):r2(V,L)}function C0(V,L,C){return v`<div>
    <dt>${V}</dt>
    <dd>${L}${C?v`<small>${C}</small>`:""}</dd>
  </div>`}function _7(V,L){return V?.translation_key===L}var Z2=J`
  .stack { display: flex; flex-direction: column; gap: 12px; }
  .facts { display: flex; flex-wrap: wrap; gap: 12px 32px; margin: 0; }
  .facts dt, .facts small { display: block; color: var(--muted); font-size: 13px; }
  .facts dd { margin: 0; font-size: 20px; line-height: 28px; font-variant-numeric: tabular-nums; }
  .facts small { line-height: 18px; }
  label.check { flex-direction: row; align-items: center; gap: 6px; min-height: 36px; font-size: 14px; }
  input[type="checkbox"] { width: 18px; height: 18px; }
  summary { padding: 8px 0; font-weight: 500; cursor: pointer; }
  ul.plain { padding: 0; list-style: none; }
`;var Re=["original","planned","actual"],Fe={original:[2,4],planned:[7,5],actual:[]},KC=86400,Ee=[1,5,15,30,60,300,600,900,1800].concat([1,2,3,4,6,12].map(V=>V*3600)).concat([1,2,5,10,20,50,100,1e3].map(V=>V*KC));function qC(V,L){let C=Number.NEGATIVE_INFINITY;return[V.map(e=>(C=Math.max(e,C+.001),C)),L]}function u9(V,[L,C]=[[],[]]){return qC([...L,...V.map(([H])=>H)],[...C,...V.map(([,H])=>H)])}function De(V,L){let C=Math.round(V),H=[Math.floor(C/60)%60,...L?[C%60]:[]];return[Math.floor(C/3600),...H.map(e=>String(e).padStart(2,"0"))].join(":")}var B5=class extends t3{constructor(){super(...arguments);this.curve=[];this.unit=null;this.pointed=null;this.lines=[]}willUpdate(C){if(this.hasUpdated&&!C.has("firing")&&!C.has("curve"))return;let H=this.tables();this.lines=Re.filter(e=>H[e]),this.data=W1.join(this.lines.map(e=>H[e]))}render(){let[C,...H]=this.data,e=H.flat().filter(A=>typeof A=="number"),[r,M]=[Math.min,Math.max].map(A=>o2(this.hass,e.length?A(...e):null,this.unit)),i=C[this.pointed??-1],a=new Set(this.firing?.spans.map(A=>A.kind));return v`
      <div id="plot" role="img" aria-label=${this.say(u.chart,{low:r,high:M})}></div>
      <div class="row legend ${this.firing?"":"lone"}">
        ${this.lines.map((A,p)=>{let l=H[p]?.[this.pointed??-1];return v`<span>
            <i class=${A}></i>${this.say(u[A])}
            ${typeof l=="number"?v`<b>${o2(this.hass,l,this.unit)}</b>`:S}
          </span>`})}
        ${[...a].map(A=>v`<span><i class="span ${A}"></i>${this.say(E7[A])}</span>`)}
        ${i===void 0?S:v`<span class="muted">${this.timeLabel(i,1)}</span>`}
      </div>
    `}tables(){let{firing:C}=this;if(!C)return{planned:u9(this.curve)};let{time:H,planned:e,actual:r}=C.samples,M="ahead"in C;return{original:M?void 0:u9(C.plan),planned:u9(M?C.ahead:[],[H,e]),actual:qC(H,r)}}timeLabel(C,H){return this.firing?H>=KC?E2(this.hass,C,{month:"numeric",day:"numeric"}):E2(this.hass,C,{timeStyle:H<60?"medium":"short"}):De(C,H<60)}optionInputs(){return[this.lines,this.unit]}options(){let C={space:this.firing?76:56,...!this.firing&&{incrs:Ee},values:(H,e,r,M,i)=>e.map(a=>this.timeLabel(a,i))};return{cursor:{y:!1,drag:{x:!1,y:!1},points:{show:!1}},scales:{x:{time:!!this.firing}},axes:this.axes(C,this.unit),series:[{},...this.lines.map(H=>({stroke:()=>this.colour(`i.${H}`),width:H==="original"?1.5:2,dash:this.firing?Fe[H].map(e=>e*devicePixelRatio):[],points:{show:!1}}))],hooks:{drawAxes:[H=>this.shadeSpans(H)],setCursor:[H=>{this.pointed=H.cursor.idx??null}]}}}shadeSpans(C){let{ctx:H,bbox:e}=C,r=M=>Math.min(Math.max(C.valToPos(M,"x",!0),e.left),e.left+e.width);H.save(),H.globalAlpha=.2;for(let{kind:M,start:i,end:a}of this.firing?.spans??[]){let A=a??this.firing?.samples.time.at(-1)??i;H.fillStyle=this.colour(`i.${M}`),H.fillRect(r(i),e.top,Math.max(r(A)-r(i),3),e.height)}H.restore()}};B5.styles=[F7,J`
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
    `],k([l1({attribute:!1})],B5.prototype,"curve",2),k([l1({attribute:!1})],B5.prototype,"firing",2),k([l1({attribute:!1})],B5.prototype,"unit",2),k([Q()],B5.prototype,"pointed",2);o1("panel-instruments-chart",B5);var s2=w5(class extends r5{constructor(V){if(super(V),V.type!==p5.PROPERTY&&V.type!==p5.ATTRIBUTE&&V.type!==p5.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!i8(V))throw Error("`live` bindings can only contain a single expression")}render(V){return V}update(V,[L]){if(L===i2||L===S)return L;let C=V.element,H=V.name;if(V.type===p5.PROPERTY){if(L===C[H])return i2}else if(V.type===p5.BOOLEAN_ATTRIBUTE){if(!!L===C.hasAttribute(H))return i2}else if(V.type===p5.ATTRIBUTE&&C.getAttribute(H)===L+"")return i2;return _3(V),L}});var $e={run:g4,hold:P6,resume:g4,advance:R6,stop:F6},_e={run:"primary",resume:"primary",stop:"danger"},R5=class extends A1{constructor(){super(...arguments);this.busy=0}render(){let{commands:C,selectable:H,pattern:e}=this.status,r=this.choosing??e;return v`<div class="stack">
      <div class="row" aria-busy=${this.busy>0}>
        ${C.includes("run")?v`<select aria-label=${this.say(u.pattern)} @change=${this.choose}>
                ${H.map(M=>v`<option value=${M} .selected=${s2(M===r)}>
                    ${this.say(u.patternNumber,{number:M})}
                  </option>`)}
              </select>`:S}
        ${C.map(M=>v`<button class=${_e[M]??""} @click=${()=>this.press(M)}>
            ${f1($e[M])}${this.say(x9[M])}
          </button>`)}
      </div>
      ${this.failure?s1("problem",this.failure):S}
    </div>`}async choose(C){let H=Number(C.target.value);this.choosing=H,await this.work(()=>this.call("program/select",{pattern:H})),this.choosing===H&&(this.choosing=void 0)}async press(C){this.busy&&C!=="stop"||await this.work(async()=>{let H=await this.confirm(C);H&&await this.call("program/command",{command:C,...H})})}async confirm(C){let{pattern:H,step:e}=this.status,r=this.say(x9[C]);if(C==="run"){let M=await this.call("program/preview",{pattern:H}),i=this.say(u.askRun,{number:M.patterns.join(" → ")});return await q1(this,{title:i,body:this.renderPreview(M),action:r})&&{pattern:H,fingerprint:M.fingerprint}}if(C==="advance"){let M=this.say(u.askAdvance,{step:e??""});return await q1(this,{title:M,body:this.say(u.advanceBody),action:r})&&{pattern:H,step:e}}if(C==="stop"){let[M,i]=[this.say(u.askStop),this.say(u.stopBody)];return await q1(this,{title:M,body:i,action:r,danger:!0})&&{}}return{}}renderPreview({name:C,peak:H,unit:e,seconds:r}){if(H===null)return this.say(u.emptyPattern);let M=[[u.name,C??this.say(u.unnamed)],[u.peak,o2(this.hass,H,e)],[u.length,$7(this.hass,r)]];return v`<table>
      ${M.map(([i,a])=>v`<tr><th scope="row">${this.say(i)}</th><td>${a}</td></tr>`)}
    </table>`}async work(C){this.busy+=1,await this.attempt(C),this.busy-=1}call(C,H){return I1(this.hass,{type:C,device_id:this.deviceId,...H})}};R5.styles=[c1,Z2,J`
      @container (max-width: 480px) {
        :host { width: 100%; }
        .row > * { flex: 1 1 auto; }
        button { gap: 4px; padding: 0 8px; }
      }
    `],k([l1()],R5.prototype,"deviceId",2),k([l1({attribute:!1})],R5.prototype,"status",2),k([Q()],R5.prototype,"busy",2),k([Q()],R5.prototype,"choosing",2);o1("panel-instruments-controls",R5);var Ne=150,N7=class{constructor(L,C,H){this.host=L;this.command=C;this.occasion=H;L.addController(this)}hostUpdated(){let L=this.command(),C=JSON.stringify([L,this.occasion()]);C!==this.asked&&(this.asked=C,clearTimeout(this.timer),this.timer=window.setTimeout(()=>this.check(L,C),Ne))}async check(L,C){let{hass:H}=this.host,e=await I1(H,L).catch(r=>n5(H,r));C===this.asked&&(typeof e=="string"?this.error=e:(this.error=void 0,this.value=e,e.curve.length&&(this.drawable=e)),this.host.requestUpdate())}};function I7(V={}){return{setpoint:String(V.setpoint??""),pace:V.hold?"hold":V.rate===void 0?"time":"rate",time:V.time?.replace(/^(\d+:\d\d):00$/,"$1")??"",rate:String(V.rate??""),wait:V.wait??!1,pid_block:V.pid_block}}function h9(V,L){return{name:V.name??"",unit:V.unit,rows:V.steps.length?V.steps.map(C=>I7(C)):[I7()],start:String(V.start??""),wait_band:String(V.wait_band??""),repeat:String(V.repeat??""),link:V.link??!1,pattern:L,spill:!1,unsaved:!1}}function j7({name:V,unit:L,rows:C,start:H,wait_band:e,repeat:r,link:M}){let i=C.map(({setpoint:a,pace:A,wait:p,pid_block:l,...m})=>({setpoint:a,[A]:A==="hold"||m[A],wait:p,pid_block:l}));return{name:V,unit:L,steps:i,start:H,wait_band:e,repeat:r,link:M}}var c9=new Map,Z9=new Set,S9=V=>`${a1}.draft.1.${V}`;function Ie(V){try{let L=JSON.parse(sessionStorage.getItem(S9(V))??"");return j7(L),{draft:L}}catch{return{}}}function We(V,L){try{L.unsaved?sessionStorage.setItem(S9(V),JSON.stringify(L)):sessionStorage.removeItem(S9(V))}catch{}}var W7=class{constructor(L){this.host=L;L.addController(this)}hostConnected(){Z9.add(this.host),this.host.requestUpdate()}hostDisconnected(){Z9.delete(this.host)}get value(){let{deviceId:L}=this.host,C=c9.get(L)??Ie(L);return c9.set(L,C),C}update(L){c9.set(this.host.deviceId,{...this.value,...L}),L.draft&&We(this.host.deviceId,L.draft);for(let C of Z9)C.requestUpdate()}};var F0=class extends A1{render(){let{notes:L,patterns:C,differences:H,rounded:e}=this.review,r=e.map(({exact:M,written:i,...a})=>({...a,old:M,new:i}));return v`<div class="stack" tabindex="0" role="group" aria-label=${this.say(u.differences)}>
      ${L.length?s1("info",L.map(M=>v`<p>${M}</p>`)):S}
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
    </section>`}renderChange({field:L,old:C,new:H}){let e=QC[L];return v`<span class="muted">${e?this.say(e):L}</span>
      <span><span class="muted">${this.shown(L,C)} →</span> <b>${this.shown(L,H)}</b></span>`}shown(L,C){return typeof C=="boolean"?this.say(C?u.on:u.off):typeof C=="string"?C==="hold"?this.say(u.forEver):C:L==="setpoint"||L==="wait_band"?o2(this.hass,C,this.review.unit,3):String(C)}};F0.styles=[c1,Z2,J`
      .stack { max-height: calc(100dvh - 300px); min-height: 80px; overflow-y: auto; }
      th { width: 1%; white-space: nowrap; vertical-align: baseline; }
      th, td { padding: 6px 12px 6px 0; }
      td div { display: grid; grid-template-columns: minmax(4em, auto) 1fr; gap: 0 12px; }
      b { font-weight: 500; }
      p + p { margin-top: 6px; }
    `],k([l1({attribute:!1})],F0.prototype,"review",2);o1("panel-instruments-differences",F0);var je=2e6;function Ue(V){return new Promise((L,C)=>{let H=new FileReader;H.onload=()=>L(String(H.result).split(",")[1]??""),H.onerror=()=>C(H.error),H.readAsDataURL(V.slice(0,je))})}var v5=class extends A1{constructor(){super(...arguments);this.reading=!1}render(){let C=(H,e,r,M)=>v`<button aria-expanded=${M??S} @click=${()=>this.attempt(async()=>r())}>
        ${f1(e)}${this.say(H)}
      </button>`;return v`<div class="stack">
      <div class="row sources" role="group" aria-labelledby="label">
        <span id="label" class="muted">${this.say(u.loadFrom)}</span>
        ${C(u.library,S6,()=>this.toggleLibrary(),!!this.library)}
        ${C(u.file,w6,()=>this.picker.click())}
        ${C(u.clipboard,g6,()=>this.fromClipboard())}
        ${C(u.controller,T6,()=>this.fromController())}
        <input type="file" hidden @change=${()=>this.attempt(()=>this.fromFile())} />
      </div>
      ${this.renderLibrary()}
      ${this.reading?s1("info",this.say(u.comparing)):S}
      ${this.failure?s1("problem",this.failure):S}
    </div>`}renderLibrary(){return this.library?this.library.length?v`<ul class="plain">
      ${this.library.map(C=>{let H=C.name??"",e=this.say(u.deleteNamed,{name:H});return v`<li>
          <button class="plain grow" @click=${()=>this.deliver({schedule:C,notes:[]})}>
            ${H}<small class="muted">${this.say(u.stepCount,{count:C.steps.length})}</small>
          </button>
          ${this.status.may_save?v`<button class="plain" aria-label=${e} title=${e}
                  @click=${()=>this.attempt(()=>this.deleteSchedule(H))}>${f1(O6)}</button>`:S}
        </li>`})}
    </ul>`:s1("info",this.say(u.emptyLibrary)):S}async toggleLibrary(){this.library=this.library?void 0:await this.listSchedules()}async listSchedules(){let C=`${a1}.list_schedules`;return(await c2(this.hass,C,{},!0)).schedules}async deleteSchedule(C){let[H,e]=[this.say(u.askDelete),this.say(u.delete)];await q1(this,{title:H,body:C,action:e,danger:!0})&&(await c2(this.hass,`${a1}.delete_schedule`,{name:C}),this.library=await this.listSchedules())}async fromFile(){let C=this.picker.files?.[0];this.picker.value="",C&&await this.read(C,C.name.replace(/\.\w+$/,""))}async fromClipboard(){let C=await q1(this,{title:this.say(u.pasteTitle),body:v`<label>${this.say(u.pasteHere)}<textarea name="text" rows="8" wrap="off" required></textarea></label>`,action:this.say(u.load)});C&&await this.read(new Blob([String(C.get("text"))]))}async read(C,H){let e={type:"program/import",language:this.hass.language,file:await Ue(C)},r=await I1(this.hass,e).catch(async M=>{if(!_7(M,"schedule_needs_unit"))throw M;let i=await this.askUnit();return i?I1(this.hass,{...e,unit:i}):void 0});r&&(r.schedule.name??=H,this.deliver(r))}async askUnit(){return(await q1(this,{title:this.say(u.askUnit),body:v`<p>${this.say(u.unitBody)}</p>
        <div class="row" role="radiogroup" aria-label=${this.say(u.unit)}>
          ${["°C","°F"].map(H=>v`<label class="grow" style="flex-direction: row; font-size: 16px"><input type="radio" name="unit" value=${H} required />${H}</label>`)}
        </div>`,action:this.say(u.load)}))?.get("unit")}async fromController(){let C=await q1(this,{title:`${this.say(u.loadFrom)}: ${this.say(u.controller)}`,body:v`<label>${this.say(u.pattern)}<select name="pattern">
        ${this.status.patterns.map(e=>v`<option ?selected=${e===this.status.pattern}>${e}</option>`)}
      </select></label>`,action:this.say(u.load)});if(!C)return;let H=Number(C.get("pattern"));this.reading=!0;try{let e={type:"program/load",device_id:this.deviceId,pattern:H};this.deliver({...await I1(this.hass,e),pattern:H})}finally{this.reading=!1}}deliver(C){this.library&&this.renderRoot.querySelector("button")?.focus(),this.library=void 0,this.dispatchEvent(new CustomEvent("loaded",{detail:C}))}};v5.styles=[c1,Z2,J`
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
    `],k([l1()],v5.prototype,"deviceId",2),k([l1({attribute:!1})],v5.prototype,"status",2),k([Q()],v5.prototype,"library",2),k([Q()],v5.prototype,"reading",2),k([D3("input[type=file]")],v5.prototype,"picker",2);o1("panel-instruments-sources",v5);var YC={time:u.time,rate:u.rate,hold:u.forEver},i3=class extends A1{constructor(){super(...arguments);this.rows=[];this.unit=null}render(){return v`<div class="stack">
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
          ${f1(O4)}${this.say(u.addStep)}
        </button>
        <p class="muted">${this.say(u.waitHelp)}</p>
      </div>
    </div>`}renderRow(C,H){let e=H+1,r=m=>this.say(u.ofStep,{what:this.say(m),step:e}),M=this.problemOf(C,e),i=m=>this.change(this.rows.with(H,{...C,...m})),a=(m,c,h)=>{let b=M&&M.field==="setpoint"==(m==="setpoint");return v`<input
        type="text"
        autocomplete="off"
        aria-label=${r(c)}
        aria-invalid=${b?"true":"false"}
        aria-describedby=${b?`problem-${e}`:S}
        placeholder=${h}
        .value=${s2(C[m])}
        @input=${D=>i({[m]:D.target.value})}
      />`},A=`${this.unit??""}/h`,p=C.pace==="time"?this.say(u.timeExample):A,l=(m,c,h)=>{let b=this.say(m,{step:e});return v`<button class="plain" aria-label=${b} title=${b} @click=${h}>${f1(c)}</button>`};return v`
      <tr class="step">
        <th scope="row">${e}</th>
        <td>${a("setpoint",u.target,this.unit??"")}</td>
        <td>
          <select
            aria-label=${r(u.by)}
            @change=${m=>i({pace:m.target.value})}
          >
            ${Object.entries(YC).map(([m,c])=>v`<option value=${m} .selected=${s2(m===C.pace)}>${m==="rate"?A:this.say(c)}</option>`)}
          </select>
        </td>
        <td>${C.pace==="hold"?S:a(C.pace,YC[C.pace],p)}</td>
        <td class="result">${this.otherPace(C,H)}</td>
        <td class="wait">
          <input
            type="checkbox"
            aria-label=${r(u.wait)}
            .checked=${s2(C.wait)}
            @change=${()=>i({wait:!C.wait})}
          />
        </td>
        <td class="arrange">${l(u.insertStep,O4,()=>this.insert(H))}${l(u.removeStep,f6,()=>this.removeRow(H))}</td>
      </tr>
      ${M?v`<tr><td></td><td class="error" colspan="5" id="problem-${e}">${M.message}</td></tr>`:S}
    `}problemOf(C,H){if(C.setpoint||C.time||C.rate)return this.checked?.problems.find(e=>e.step===H)}otherPace(C,H){let{seconds:e=null,rate:r=null}=this.checked?.paces[H]??{};return C.pace==="rate"?e===null?"":r2(this.hass,e):r?o2(this.hass,r,`${this.unit}/h`,0):""}async insert(C){let H=this.rows[C-1]?.pace==="rate"?"rate":"time";this.change(this.rows.toSpliced(C,0,{...I7(),pace:H})),await this.updateComplete,this.renderRoot.querySelectorAll("tr.step")[C]?.querySelector("input")?.focus()}removeRow(C){this.change(this.rows.toSpliced(C,1)),C===this.rows.length&&this.renderRoot.querySelector("#add")?.focus()}change(C){this.rows=C,this.dispatchEvent(new CustomEvent("rows-changed",{detail:C}))}};i3.styles=[c1,Z2,J`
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
    `],k([l1({attribute:!1})],i3.prototype,"rows",2),k([l1({attribute:!1})],i3.prototype,"unit",2),k([l1({attribute:!1})],i3.prototype,"checked",2);o1("panel-instruments-steps",i3);var Ge={start:u.start,wait_band:u.waitBand,repeat:u.repeat},H0=class extends A1{constructor(){super(...arguments);this.kept=new W7(this);this.checker=new N7(this,()=>this.command("program/check"),()=>[this.hass.connected,this.status.online,this.status.unit])}get draft(){let{unit:C,pattern:H}=this.status;return this.kept.value.draft??h9({unit:C??"°C",steps:[]},H??1)}render(){let{draft:C,hass:H,status:e}=this,r=this.checker.value,M=r?.problems.filter(({step:i,field:a})=>!i&&!a)??[];return v`<div class="stack">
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
      ${M.map(({message:i})=>s1("warning",i))}
      ${this.checker.error&&H.connected?s1("problem",this.checker.error):S}
      ${this.renderActions()} ${this.renderActivity()}
    </div>`}renderPreview(){let C=this.checker.drawable;return C?v`<div class="stack preview">
      <dl class="facts">
        ${C0(this.say(u.peak),o2(this.hass,C.peak,C.unit))}
        ${C0(this.say(u.length),$7(this.hass,C.seconds))}
      </dl>
      <panel-instruments-chart .hass=${this.hass} .curve=${C.curve} .unit=${C.unit}></panel-instruments-chart>
    </div>`:S}renderMore(){let C=this.checker.value?.problems.find(({step:H,field:e})=>!H&&e);return v`<details ?open=${!!C||this.draft.link||this.isMoreOpen}>
      <summary class="muted">${this.say(u.more)}</summary>
      <div class="row fields more">
        ${Object.entries(Ge).map(([H,e])=>this.renderField(H,e,C?.field===H))}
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
      ${C.running?s1("warning",H):S}`}renderActivity(){let{activity:C}=this.kept.value;if(!C)return S;let{tone:H,text:e}=C;if(H!=="busy")return s1(H,e);let[r,M]=this.status.progress??[],i=v`<progress aria-label=${e} value=${r??S} max=${M||1}></progress>`;return s1("info",v`${e}${i}`)}renderField(C,H,e=!1){return v`<label class=${C==="name"?"grow":""}>${this.say(H)}<input
      type="text"
      autocomplete="off"
      aria-invalid=${e}
      aria-describedby=${e?"problem":S}
      .value=${s2(this.draft[C])}
      @input=${r=>this.edit({[C]:r.target.value})}
    /></label>`}renderSwitch(C,H){let e=this.draft[C];return v`<label class="check">
      <input type="checkbox" .checked=${s2(e)} @change=${()=>this.edit({[C]:!e})} />${this.say(H)}
    </label>`}renderChoice(C,H,e,r,M=String){return v`<label>${this.say(C)}<select
      aria-label=${this.say(C)}
      @change=${i=>r(i.target.value)}
    >
      ${[...H].map(i=>i===null?S:v`<option value=${i} .selected=${s2(i===e)}>${M(i)}</option>`)}
    </select></label>`}get isBusy(){return this.kept.value.activity?.tone==="busy"}edit(C){let H=this.isBusy?this.kept.value.activity:void 0;this.kept.update({draft:{...this.draft,...C,unsaved:!0},activity:H})}async load({schedule:C,notes:H,pattern:e}){let[r,M]=[this.say(u.askDiscard),this.say(u.discardBody)],i=this.say(u.replace);this.draft.unsaved&&!await q1(this,{title:r,body:M,action:i,danger:!0})||(this.checker.drawable=void 0,this.kept.update({draft:h9(C,e??this.draft.pattern)}),this.isBusy||this.report("info",H.join(" ")))}report(C,H){this.kept.update({activity:H?{tone:C,text:H}:void 0})}async run(C){if(!this.isBusy)try{this.report("info",await C())}catch(H){this.report("problem",await n5(this.hass,H))}}markSafe(C){C===this.draft&&this.kept.update({draft:{...C,unsaved:!1}})}async save(){let{draft:C}=this,H=e=>c2(this.hass,`${a1}.save_schedule`,{name:C.name,schedule:j7(C),overwrite:e});try{await H(!1)}catch(e){if(!_7(e,"schedule_exists"))throw e;let[r,M]=[this.say(u.askOverwrite),this.say(u.replace)];if(!await q1(this,{title:r,body:C.name,action:M,danger:!0}))return;await H(!0)}return this.markSafe(C),this.say(u.saved,{name:C.name})}async write(){let{draft:C,hass:H}=this,e=this.command("program/review");this.report("busy",this.say(u.comparing));let r=await I1(H,e),M=r.patterns.join(", "),i=A=>I1(H,{...e,type:"program/write",fingerprint:r.fingerprint,overwrite_running:A});if(!r.differences.length)return await i(!1),this.say(u.noDifferences,{number:M});this.report("info");let a=await q1(this,{title:this.say(u.askWrite,{number:M}),body:this.renderReview(r),action:this.say(u.write),danger:r.running});if(a)return this.report("busy",this.say(u.writing)),await i(a.has("overwrite_running")),this.markSafe(C),this.say(u.written,{number:M})}exportFile(){let C=JSON.stringify(this.checker.value?.schedule,null,2),H=document.createElement("a");H.href=`data:application/json;charset=utf-8,${encodeURIComponent(C)}`,H.download=`${this.draft.name||"schedule"}.json`,H.click()}command(C){let{pattern:H,spill:e}=this.draft,{language:r}=this.hass;return{type:C,device_id:this.deviceId,schedule:j7(this.draft),pattern:H,spill:e,language:r}}};H0.styles=[c1,Z2,J`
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
    `],k([l1()],H0.prototype,"deviceId",2),k([l1({attribute:!1})],H0.prototype,"status",2);o1("panel-instruments-editor",H0);var ze=10,x5=class extends A1{constructor(){super(...arguments);this.limit=ze;this.opened={}}willUpdate(C){(["deviceId","running","limit"].some(e=>C.has(e))||!this.hasUpdated)&&this.attempt(()=>this.readList())}render(){let{firings:C}=this,H=this.failure?S:v`<p class="muted">${this.say(b1.loading)}</p>`;return v`<div class="stack">
      ${this.failure?s1("problem",this.failure):S}
      ${C?v`<div>${N3(C,({id:e})=>e,this.renderFiring.bind(this))}</div>`:H}
      ${C?.length===0?v`<p class="muted">${this.say(u.noFirings)}</p>`:S}
      ${C?.length===this.limit?v`<div><button @click=${this.showMore}>${this.say(u.showMore)}</button></div>`:S}
    </div>`}renderFiring({id:C,name:H,pattern:e,started:r,duration:M,peak:i,unit:a,outcome:A}){let{hass:p}=this,l=this.opened[C],m=`firings/${C}.csv?language=${A5(p.language)}`,c=[g0(p,r),r2(p,M),o2(p,i,a)];return v`<details @toggle=${h=>h.newState==="open"&&this.attempt(()=>this.readOne(C))}>
      <summary><span>
        <b>${H??this.say(u.patternNumber,{number:e})}</b>
        <span class=${A==="interrupted"?"error":""}>${this.say(zC[A])}</span>
        <span class="muted">${c.join(" · ")}</span>
      </span></summary>
      ${l?v`<div class="stack">
              <panel-instruments-chart .hass=${p} .firing=${l} .unit=${a}></panel-instruments-chart>
              ${l.spans.length?v`<ul class="plain">${l.spans.map(h=>this.renderSpan(h))}</ul>`:S}
              <div>
                <button @click=${()=>this.attempt(()=>y5(p,m))}>
                  ${f1(R3)}${this.say(u.downloadCsv)}
                </button>
              </div>
            </div>`:S}
    </details>`}renderSpan({kind:C,start:H,end:e,text:r}){let M=e&&e>H?` (${r2(this.hass,e-H)})`:"";return v`<li>
      <span class="muted">${E2(this.hass,H,{timeStyle:"short"})}</span>
      ${this.say(E7[C])}${r?`: ${r}`:""}${M}
    </li>`}showMore(){this.limit*=2}async readList(){let C={type:"program/firings",device_id:this.deviceId,limit:this.limit};this.firings=await I1(this.hass,C)}async readOne(C){let H={type:"program/firing",device_id:this.deviceId,firing_id:C},e=await I1(this.hass,H);this.opened={...this.opened,[C]:e}}};x5.styles=[c1,Z2,J`
      :host { padding-inline-start: 12px; }
      details + details { border-top: 1px solid var(--divider-color); }
      summary { font-weight: 400; }
      summary > span { display: inline-flex; flex-wrap: wrap; gap: 0 16px; width: calc(100% - 24px); vertical-align: top; }
      summary b { flex: 1 1 160px; font-weight: 500; overflow-wrap: anywhere; }
      @container (min-width: 640px) { summary .muted { flex: 0 0 340px; } }
      details > .stack { padding-bottom: 12px; }
      li { font-size: 13px; overflow-wrap: anywhere; }
    `],k([l1()],x5.prototype,"deviceId",2),k([l1()],x5.prototype,"running",2),k([Q()],x5.prototype,"limit",2),k([Q()],x5.prototype,"firings",2),k([Q()],x5.prototype,"opened",2);o1("panel-instruments-past-firings",x5);var G7="panel-instruments-program",JC=["PCB1","PCD-33A"],XC={device_id:u.controller,title:u.title,hide_editor:u.hideEditor,hide_firings:u.hideFirings},U7=new Set;function CH(V,L){let{platform:C,device_id:H=""}=V.entities[L]??{};return C===a1&&JC.includes(V.devices[H]?.model??"")?H:void 0}var E0=class extends A1{constructor(){super(...arguments);this.config={};this.status=new L5(this,()=>{let{device_id:C}=this.config;return C?{type:"program/subscribe",device_id:C}:void 0},(C,H)=>({...H,...C}))}static getConfigForm(){return{schema:[{name:"device_id",required:!0,selector:{device:{filter:JC.map(H=>({integration:a1,model:H}))}}},{name:"title",selector:{text:{}}},{name:"hide_editor",selector:{boolean:{}}},{name:"hide_firings",selector:{boolean:{}}}],computeLabel:({name:H})=>XC[H]&&O5(XC[H])}}static getStubConfig(C){return{device_id:Object.keys(C.entities).map(e=>CH(C,e)).find(Boolean)}}setConfig(C){this.config=C}getCardSize(){return 10}getGridOptions(){return{columns:"full",min_columns:12}}render(){let{device_id:C,title:H}=this.config;if(!C)return v`<div class="card">${s1("info",this.say(u.chooseController))}</div>`;let e=this.status.value,r=!!(this.hass.connected&&this.status.current&&e?.online);return v`<div class="card">
      <header>
        <div class="grow">
          <h2>${H||j1(this.hass,C)}</h2>
          ${e?.pattern?v`<p class="muted">${this.patternTitle(e.pattern,e.name)}</p>`:S}
        </div>
        ${e?this.renderState(e,r):S}
      </header>
      ${this.renderProblem(this.status)}
      ${e?x8(C,this.renderBody(C,e,r)):S}
      ${e||this.status.error?S:v`<p class="muted">${this.say(b1.loading)}</p>`}
    </div>`}patternTitle(C,H){return[this.say(u.patternNumber,{number:C}),H].filter(Boolean).join(" · ")}renderState({state:C,online:H},e){let r=e?C:null,M=r?R0[r]:H?u.unknown:u.silent;return v`<span class="state ${r??"silent"}" role="status">${this.say(M)}</span>`}renderBody(C,H,e){let{hass:r,config:M}=this,{firing:i,curve:a,may_control:A}=H,p=v`<panel-instruments-controls .hass=${r} .deviceId=${C} .status=${H}></panel-instruments-controls>`,l=v`<panel-instruments-chart .hass=${r} .firing=${i} .curve=${a}
      .unit=${i?i.unit:H.unit}></panel-instruments-chart>`,m=v`<panel-instruments-editor .hass=${r} .deviceId=${C} .status=${H}></panel-instruments-editor>`,c=v`<panel-instruments-past-firings .hass=${r} .deviceId=${C} .running=${i&&`${i.id} ${i.name}`}></panel-instruments-past-firings>`;return v`
      <div class="now">${this.renderFacts(H,e)}${A&&e?p:S}</div>
      ${i||a.length?l:S}
      ${A&&!M.hide_editor?this.renderSection(C,u.editor,m):S}
      ${M.hide_firings?S:this.renderSection(C,u.pastFirings,c)}
    `}renderFacts(C,H){let{hass:e}=this,{unit:r,decimals:M,step:i,step_remaining:a,firing:A}=C,p=(h,b,D)=>H?C0(this.say(h),b,D):C0(this.say(h),D7),l=h=>h===null?void 0:this.say(u.left,{time:r2(e,h)}),m=A?.end??null,c=m&&E2(e,m,{weekday:"short",hour:"numeric",minute:"2-digit"});return v`<dl class="facts">
      ${p(u.temperature,o2(e,C.pv,r,M))}
      ${i||A?[p(u.setpoint,o2(e,C.setpoint,r,M)),p(u.rate,o2(e,A?.rate??null,`${r??""}/h`,0)),p(u.step,String(i??D7),l(a)),p(u.finish,c||this.say(u.unknown),l(m&&m-Date.now()/1e3))]:S}
    </dl>`}renderSection(C,H,e){let r=`${C} ${H.en}`,M=i=>{i.newState==="open"?U7.add(r):U7.delete(r),this.requestUpdate()};return v`<details ?open=${U7.has(r)} @toggle=${M}>
      <summary>${this.say(H)}</summary>
      ${U7.has(r)?e:S}
    </details>`}};E0.styles=[c1,Z2,J`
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
    `],k([Q()],E0.prototype,"config",2);X0(G7,E0,{name:u.cardName,description:u.cardDescription,getEntitySuggestion(V,L){let C=CH(V,L);return C?{config:{type:`custom:${G7}`,device_id:C}}:null}});var Qe={},V0=w5(class extends r5{constructor(){super(...arguments),this.ot=Qe}render(V,L){return L()}update(V,[L,C]){if(Array.isArray(L)){if(Array.isArray(this.ot)&&this.ot.length===L.length&&L.every((H,e)=>H===this.ot[e]))return i2}else if(this.ot===L)return i2;return this.ot=Array.isArray(L)?Array.from(L):L,this.render(L,C)}});var HH=J`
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
`;var y1={report:{en:"Monthly report",ja:"月報"},reportContents:{en:"Daily readings, alarms and their answers, and the hours not monitored. It prints on A4.",ja:"日ごとの測定値、警報とその対応、未監視の時間をまとめます。A4 で印刷できます。"},month:{en:"Month",ja:"対象月"},openReport:{en:"Open report",ja:"月報を開く"},downloadReport:{en:"Download report",ja:"月報をダウンロード"},journal:{en:"Journal",ja:"記録一覧"},from:{en:"From",ja:"開始日"},to:{en:"To",ja:"終了日"},allInstruments:{en:"All instruments",ja:"すべての機器"},allKinds:{en:"All kinds",ja:"すべての種別"},refresh:{en:"Refresh",ja:"更新"},downloadCsv:{en:"Download CSV",ja:"CSV をダウンロード"},none:{en:"No record matches.",ja:"該当する記録はありません。"},older:{en:"Show older records",ja:"さらに古い記録を表示"},time:{en:"Time",ja:"日時"},instrument:{en:"Instrument",ja:"機器"},kind:{en:"Kind",ja:"種別"},what:{en:"What",ja:"内容"},who:{en:"Who",ja:"対応者"},note:{en:"Note",ja:"メモ"},peak:{en:"peak {value}",ja:"ピーク {value}"},until:{en:"until {time}",ja:"{time} まで"},lasted:{en:"for {time}",ja:"継続 {time}"},lastedInAll:{en:"{count} times, for {time} in all",ja:"{count} 回、合計 {time}"},lasting:{en:"not over yet",ja:"継続中"},failed:{en:"Failed: {error}",ja:"失敗: {error}"}};function z7(V,L){return new Date(L*1e3).toLocaleDateString("sv",{timeZone:V.config.time_zone})}var u5=class extends A1{constructor(){super(...arguments);this.filters={};this.instruments=[];this.wasRunning=!1}setConfig(){}getGridOptions(){return{columns:"full"}}willUpdate(){let C=l0(this.hass);(!this.hasUpdated||C&&!this.wasRunning)&&this.start(),this.wasRunning=C}start(){this.attempt(async()=>{this.instruments=await I1(this.hass,{type:"instruments"})})}query(){let C=Object.entries(this.filters).filter(([,H])=>H);return{...Object.fromEntries(C),language:A5(this.hass.language)}}address(C){return`${C}?${new URLSearchParams(this.query())}`}choose(C){let H=C.target;H.checkValidity()&&(this.filters={...this.filters,[H.name]:H.value})}renderChoice(C,H,e){let r=this.filters[C]??"";return v`<label>${this.say(H)}
      <select name=${C} @change=${this.choose}>
        ${e.map(([M,i])=>v`<option value=${M} .selected=${M===r}>${i}</option>`)}
      </select>
    </label>`}renderInstrumentChoice(){let C=M7(this.hass,this.instruments).map(({device_id:e})=>[e,j1(this.hass,e)]),H=this.say(y1.allInstruments);return this.renderChoice("device_id",y1.instrument,[["",H],...C])}};u5.styles=[c1,HH],k([Q()],u5.prototype,"filters",2),k([Q()],u5.prototype,"instruments",2);var f9="panel-instruments-journal",Ke=50,qe=31,VH="1971-01-01",LH=["time","instrument","kind","what","who","note"],Ye=["raised","cleared","acknowledged","shelved","unshelved","withdrawn","excursion","setting","command","not_monitored"],L0=class extends u5{constructor(){super(...arguments);this.busy=!1;this.queries=0}start(){super.start();let C=z7(this.hass,Date.now()/1e3-qe*86400);this.filters={start:C,...this.filters},this.attempt(async()=>{this.localize=await this.hass.loadBackendTranslation("selector",a1)})}updated(C){C.has("filters")&&this.load()}async load(C){let H=++this.queries,e={limit:Ke,newest_first:!0,after:C?.next??void 0},r={start:VH,...this.query(),...e},M;if(this.busy=!0,await this.attempt(async()=>{M=await c2(this.hass,`${a1}.read_journal`,r,!0)}),H!==this.queries)return;this.busy=!1;let i=[...C?.records??[],...M?.records??[]];this.page=M?{records:i,next:M.next}:C}render(){let C=Ye.map(e=>[e,this.kindName(e)]),H=()=>this.attempt(()=>y5(this.hass,this.address("journal.csv")));return v`<section class="card" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow">${this.say(y1.journal)}</h2>
        <button class="plain" title=${this.say(y1.refresh)} aria-label=${this.say(y1.refresh)}
          @click=${()=>this.load()}>${f1(B6)}</button>
        <button @click=${H}>${f1(R3)}${this.say(y1.downloadCsv)}</button>
      </div>
      <div class="row fields">
        ${this.renderDate("start",y1.from)} ${this.renderDate("end",y1.to)}
        ${this.renderInstrumentChoice()}
        ${this.renderChoice("kind",y1.kind,[["",this.say(y1.allKinds)],...C])}
      </div>
      ${this.renderProblem()}
      ${V0([this.page,this.busy,this.localize,this.hass.locale],()=>this.renderPage())}
    </section>`}renderDate(C,H){return v`<label>${this.say(H)}
      <input type="date" name=${C} min=${VH} max="2999-12-31"
        .value=${this.filters[C]??""} @change=${this.choose}>
    </label>`}renderPage(){let{page:C,busy:H}=this;return C?C.records.length?v`<table aria-labelledby="title" aria-busy=${H}>
        <thead>
          <tr>${LH.map(e=>v`<th scope="col">${this.say(y1[e])}</th>`)}</tr>
        </thead>
        <tbody>${C.records.map(e=>this.renderRecord(e))}</tbody>
      </table>
      <button class="more" ?hidden=${!C.next} @click=${()=>H||this.load(C)}>
        ${this.say(y1.older)}
      </button>`:v`<p role="status">${this.say(y1.none)}</p>`:H?v`<p role="status">${this.say(b1.loading)}</p>`:S}renderRecord(C){let H={time:this.exactTime(C.time),instrument:C.instrument,kind:this.kindName(C.kind),what:this.facts(C).map(e=>v`<span>${e}</span> `),who:C.user??C.automation,note:C.note};return v`<tr class=${C.kind}>
      ${LH.map(e=>v`<td class=${H[e]?e:"blank"}>${H[e]}</td>`)}
    </tr>`}facts(C){let{hass:H}=this,{until:e,error:r}=C,M=C.kind==="raised"?null:C.peak,i=A=>`${A} ${C.unit??""}`.trim(),a=[C.old,C.new].filter(A=>A!==null).join(" → ");return[C.name,C.reading,M!==null&&this.say(y1.peak,{value:i(D2(H,M,4))}),a&&i(a),C.seconds!==void 0&&this.length(C.seconds,C.excursions??1),e&&this.say(y1.until,{time:this.exactTime(e)}),!e&&C.kind==="not_monitored"&&this.say(y1.lasting),r&&this.say(y1.failed,{error:r})].filter(Boolean)}length(C,H){let e=Math.round(C),r=i=>String(Math.floor(i)%60).padStart(2,"0"),M=`${Math.floor(e/3600)}:${r(e/60)}:${r(e)}`;return this.say(H>1?y1.lastedInAll:y1.lasted,{time:M,count:H})}exactTime(C){return E2(this.hass,W3(C),{dateStyle:"medium",timeStyle:"medium"})}kindName(C){return this.localize?.(`component.${a1}.selector.record_kind.options.${C}`)||C}};k([Q()],L0.prototype,"page",2),k([Q()],L0.prototype,"busy",2),k([Q()],L0.prototype,"localize",2);o1(f9,L0);var O9="panel-instruments-report",Xe=61,g9=class extends u5{get thisMonth(){return z7(this.hass,Date.now()/1e3).slice(0,7)}start(){super.start(),this.filters={month:this.thisMonth,...this.filters}}render(){let{hass:L}=this,C=`panel-instruments-${this.filters.month}.html`,H=()=>this.attempt(()=>v6(L,this.address("report"))),e=()=>this.attempt(()=>y5(L,this.address("report"),C));return v`<section class="card" aria-labelledby="title">
      <div>
        <h2 id="title">${this.say(y1.report)}</h2>
        <p class="muted">${this.say(y1.reportContents)}</p>
      </div>
      <div class="row fields">
        ${V0([L.locale],()=>this.renderChoice("month",y1.month,this.months()))}
        ${this.renderInstrumentChoice()}
        <button class="primary" @click=${H}>
          ${f1(y6)}${this.say(y1.openReport)}
        </button>
        <button @click=${e}>${f1(R3)}${this.say(y1.downloadReport)}</button>
      </div>
      ${this.renderProblem()}
    </section>`}months(){let L={year:"numeric",month:"long",timeZone:"UTC"},C=new Intl.DateTimeFormat(this.hass.locale.language,L),H=this.thisMonth;return Array.from({length:Xe},(e,r)=>{let M=new Date(H);return M.setUTCMonth(M.getUTCMonth()-r),[M.toISOString().slice(0,7),C.format(M)]})}};o1(O9,g9);var Q7=[c1,D4,J`
    /* The title and the buttons stay in view while the rest scrolls. */
    dialog { width: min(560px, 100vw - 16px); max-width: none; max-height: calc(100dvh - 16px); padding: 0; }
    dialog { font-size: 14px; line-height: 1.45; }
    dialog[open], .body, footer { display: flex; flex-direction: column; }
    h2 { padding: 20px 20px 8px; }
    .body { gap: 12px; padding: 4px 20px 16px; overflow-y: auto; }
    footer { gap: 8px; padding: 12px 20px; border-top: 1px solid var(--divider-color); }
    footer .row { justify-content: end; }
    ul { padding: 0; list-style: none; }
  `],o3=class extends A1{constructor(){super(...arguments);this.close=()=>this.dialog.close()}connectedCallback(){super.connectedCallback(),window.addEventListener("popstate",this.close)}disconnectedCallback(){super.disconnectedCallback(),window.removeEventListener("popstate",this.close)}willUpdate(){this.hass=document.querySelector("home-assistant")?.hass??this.hass}firstUpdated(){this.dialog.showModal()}focusTitle(){this.renderRoot.querySelector("#title")?.focus()}};k([D3("dialog")],o3.prototype,"dialog",2);function K7(V,L,C){document.body.append(Object.assign(document.createElement(V),{hass:L,deviceId:C}))}var Je=["schedule","input_boolean","binary_sensor","switch"],Cr=["automation","update"];function eH(V,L){let{compare:C}=new Intl.Collator(V.locale.language,{numeric:!0});return L.sort((H,e)=>C(a5(V,H),a5(V,e)))}function rH(V){let L=Object.values(V.states).flatMap(({entity_id:H,state:e})=>{let r=H.split(".")[0]??"";return["on","off"].includes(e)&&!Cr.includes(r)||Je.includes(r)?H:[]}),C=H=>+(V.entities[H]?.platform===a1);return eH(V,L).sort((H,e)=>C(H)-C(e))}function MH(V,L,C){let H=i=>{let a=V.devices[V.entities[i]?.device_id??""];return V.devices[a?.parent_device_id??""]??a},e=i=>{let{device_class:a,unit_of_measurement:A}=V.states[i]?.attributes??{},p=L.kind==="number"?a||A:b3(V,i);return`${H(i)?.model} ${p}`},r=V.entities[L.entity_id]?.translation_key,M=Object.values(V.entities).filter(i=>r&&i.platform===a1&&i.translation_key===r).map(i=>i.entity_id).filter(i=>i!==L.entity_id&&e(i)===e(L.entity_id)).filter(i=>C.includes(H(i)?.id??""));return eH(V,M)}var E={title:{en:"Limits: {name}",ja:"しきい値: {name}"},none:{en:"No limit is set yet.",ja:"しきい値はまだ設定されていません。"},noReadings:{en:"Its line isn't running, so limits can't be added or changed now.",ja:"回線が動作していないため、今はしきい値を追加・変更できません。"},add:{en:"Add a limit",ja:"しきい値を追加"},close:{en:"Close",ja:"閉じる"},change:{en:"Change",ja:"変更"},delete:{en:"Delete",ja:"削除"},deleteOne:{en:"Delete this limit?",ja:"このしきい値を削除しますか？"},deleteEffect:{en:"It raises no more alarms. The journal keeps its records.",ja:"このしきい値の警報は出なくなります。これまでの記録は残ります。"},ownAlarms:{en:"The instrument's own alarms",ja:"機器本体の警報"},reset:{en:"Reset",ja:"元に戻す"},resetOne:{en:"Reset this alarm's settings?",ja:"この警報の設定を元に戻しますか？"},resetEffect:{en:"It is raised at once again, with high priority and its usual name.",ja:"遅延なし・優先度 高・元の名前の警報に戻ります。"},trend:{en:"The trend of {name}",ja:"{name}のトレンド"},limit:{en:"Limit",ja:"しきい値"},isAbove:{en:"above {value}",ja:"{value} 超"},isBelow:{en:"below {value}",ja:"{value} 未満"},isState:{en:"is {state}",ja:"状態が「{state}」"},lasts:{en:"for {time}",ja:"{time}継続"},heldOff:{en:"unless {name} is on",ja:"{name}がオンの間は除く"},isLow:{en:"low priority",ja:"優先度 低"},repeats:{en:"told again after {time}",ja:"{time}後に再通知"},no_reading:{en:"Not guarding: its reading is gone or disabled.",ja:"監視できません。対象の測定値が存在しないか、無効です。"},unit_changed:{en:"The instrument's unit has changed. Check the numbers, and save again.",ja:"機器の単位が変わりました。数値を確認して、保存し直してください。"},scale_changed:{en:"The instrument's scale has changed. Check the numbers, and save again.",ja:"機器のスケールが変わりました。数値を確認して、保存し直してください。"},reading:{en:"Reading",ja:"対象"},ownHelp:{en:"The instrument decides when {name} is on. Nothing here is written to it.",ja:"「{name}」の判定は機器本体が行います。ここでの設定は機器に書き込みません。"},presets:{en:"Start from",ja:"プリセット"},chiller:{en:"Chiller",ja:"冷蔵庫"},chillerName:{en:"Too warm or too cold",ja:"庫内温度異常"},freezer:{en:"Freezer",ja:"冷凍庫"},freezerName:{en:"Too warm",ja:"庫内温度上昇"},leakCaution:{en:"Leak caution",ja:"漏電注意"},name:{en:"Name",ja:"名前"},nameHelp:{en:"Optional. Messages use it.",ja:"任意。通知に表示されます。"},above:{en:"Above",ja:"上限"},below:{en:"Below",ja:"下限"},state:{en:"State",ja:"警報にする状態"},delay:{en:"Delay (minutes)",ja:"遅延（分）"},delayHelp:{en:"It must last this long to raise the alarm.",ja:"この時間続くと警報になります。"},deadband:{en:"Deadband",ja:"不感帯"},deadbandHelp:{en:"It must come back this far to clear.",ja:"この幅だけ戻ると復帰します。"},unless:{en:"Unless this is on",ja:"除外条件"},unlessHelp:{en:"Such as a defrost contact or a schedule helper.",ja:"オンの間は警報にしません。除霜の接点やスケジュールなど。"},nothing:{en:"Nothing",ja:"なし"},priority:{en:"Priority",ja:"優先度"},high:{en:"High",ja:"高"},highHelp:{en:"Reminds you until it is acknowledged.",ja:"確認するまで再通知します。"},low:{en:"Low",ja:"低"},lowHelp:{en:"Told once, and then daily.",ja:"最初に1回、その後は1日1回通知します。"},repeat_after:{en:"Tell again after",ja:"確認後の再通知"},repeatHelp:{en:"If it is acknowledged but stays on.",ja:"確認後も続いていれば通知します。"},never:{en:"Never",ja:"しない"},others:{en:"Also set on",ja:"ほかの機器にも設定"},all:{en:"All {count}",ja:"{count}件すべて"},save:{en:"Save",ja:"保存"},saveMany:{en:"Save on {count}",ja:"{count}件に保存"}};var y9=["name","delay","priority","unless"],q7={alarm:y9,state:[...y9,"repeat_after","state"],number:[...y9,"repeat_after","above","below","deadband"]},Hr=String(4*3600),iH={name:"",above:"",below:"",deadband:"",state:"",delay:"",priority:"high",unless:"",repeat_after:Hr},tH={"°C":[1,0],"°F":[1.8,32],K:[1,273.15]},Vr=[{label:E.chiller,name:E.chillerName,units:tH,above:8,below:0,deadband:1,rest:{delay:"30"}},{label:E.freezer,name:E.freezerName,units:tH,above:-15,deadband:1,rest:{delay:"45"}},{label:E.leakCaution,name:E.leakCaution,units:{mA:[1,0],A:[.001,0]},above:15,deadband:2,rest:{delay:"5",priority:"low",repeat_after:""}}];function oH(V,L){return Vr.flatMap(({label:C,name:H,units:e,above:r,below:M,deadband:i,rest:a})=>{let[A,p]=e[L??""]??[];if(!A)return[];let l=(c,h=p??0)=>c===void 0?"":String(Number((c*A+h).toFixed(6))),m={above:l(r),below:l(M),deadband:l(i,0)};return{label:C,draft:{...iH,name:D1(V,H),...m,...a}}})}function w9(V){if(!V)return iH;let L=I3(V.delay);return{name:V.is_named?V.name:"",above:String(V.above??""),below:String(V.below??""),deadband:String(V.deadband||""),state:V.state??"",delay:L%60?`${L} s`:String(L/60||""),priority:V.priority,unless:V.unless??"",repeat_after:String(I3(V.repeat_after)||"")}}function b9(V){let L=V.normalize("NFKC").replace(/[−ー]/,"-").trim();return/^[+-]?(\d+\.?\d*|\.\d+)$/.test(L)?Number(L):void 0}function aH(V,L,C,H){let r=H.some(a=>G5(V,a)!==C.unit)?C.unit:null,M={above:r,below:r,deadband:r,delay:"min",repeat_after:"s"},i=a=>{let A=L[a].trim();return M[a]&&b9(A)!==void 0?`${A} ${M[a]}`:A};return Object.fromEntries(q7[C.kind].map(a=>[a,i(a)||null]))}function k9(V,L,C){let H=V.states[L??""];return H?V.formatEntityState(H,C):C}function AH(V,L){let{above:C,below:H,state:e,unless:r}=L,M=(p,l)=>D1(V.language,p,l),i=p=>`${D2(V,p,6)} ${L.unit??""}`.trim(),[a,A]=[I3(L.delay),I3(L.repeat_after)];return[C!==null&&M(E.isAbove,{value:i(C)}),H!==null&&M(E.isBelow,{value:i(H)}),e!==null&&M(E.isState,{state:k9(V,L.entity_id,e)}),a>0&&M(E.lasts,{time:r2(V,a)}),r&&M(E.heldOff,{name:a5(V,r)}),L.priority==="low"&&M(E.isLow),A>0&&M(E.repeats,{time:r2(V,A)})].filter(p=>!!p)}var Y7=[Q7,J`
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
  `];var T9=3600,nH=300;async function Lr(V,L){let C=async(r,M)=>{let i=new Date(Date.now()-r*T9*1e3).toISOString(),a={...M,start_time:i};return(await V.connection.sendMessagePromise(a))[L]??[]},H=await C(24,{type:"recorder/statistics_during_period",statistic_ids:[L],period:"5minute",types:["min","max"]});return H.length*nH>=T9?H.flatMap(({start:r,min:M,max:i},a)=>{let A=[r/1e3,M,i],p=A[0]+nH;return(H[a+1]?.start??0)/1e3>p?[A,[p,null,null]]:[A]}):(await C(1,{type:"history/history_during_period",entity_ids:[L]})).map(({s:r,lu:M,a:i})=>{let A=(i?.unit_of_measurement??null)===G5(V,L)?dH(r):null;return[M,A,A]})}function dH(V){let L=Number.parseFloat(V??"");return Number.isFinite(L)?L:null}var a3=class extends t3{constructor(){super(...arguments);this.entityId="";this.limits=[];this.rows=[];this.loaded=""}willUpdate(C){super.willUpdate(C);let H=`${this.entityId} ${this.unit}`;H!==this.loaded&&this.load(H);let e=Date.now()/1e3,r=dH(this.hass.states[this.entityId]?.state),M=this.rows.filter(([A])=>A<e),a=[...M.length?M:[[e-T9,null,null]],[e,r,r]];this.data=[0,1,2].map(A=>a.map(p=>p[A]))}async load(C){this.loaded=C,this.rows=[];let H=await Lr(this.hass,this.entityId).catch(()=>[]);C===this.loaded&&(this.rows=H)}get unit(){return G5(this.hass,this.entityId)}render(){let{hass:C,entityId:H,limits:e}=this,r=b3(C,H),M=e.map(i=>`${D2(C,i,6)} ${this.unit??""}`);return v`<div id="plot" role="img" aria-label=${this.say(E.trend,{name:r})}></div>
      <div class="row legend">
        <span><i class="reading"></i>${r} <b>${k3(C,H)}</b></span>
        ${e.length?v`<span><i class="limit"></i>${this.say(E.limit)} <b>${M.join(" / ")}</b></span>`:S}
      </div>`}optionInputs(){return[this.unit,this.limits]}options(){let C={stroke:()=>this.colour("i.reading"),width:1.5,points:{show:!1}},H=(r,M,i)=>{let a=[M,i,...this.limits].filter(A=>A!==null);return a.length?W1.rangeNum(Math.min(...a),Math.max(...a),.15,!0):[0,1]},e=r=>E2(this.hass,r,{timeStyle:"short"});return{cursor:{show:!1},scales:{y:{range:H}},axes:this.axes({space:76,values:(r,M)=>M.map(e)},this.unit),series:[{},C,C],bands:[{series:[2,1],fill:C.stroke}],hooks:{draw:[r=>this.drawLimits(r)]}}}drawLimits(C){let{ctx:H,bbox:e}=C;H.save(),H.strokeStyle=this.colour("i.limit"),H.lineWidth=2*devicePixelRatio,H.setLineDash([7*devicePixelRatio,5*devicePixelRatio]),H.beginPath();for(let r of this.limits){let M=C.valToPos(r,"y",!0);H.moveTo(e.left,M),H.lineTo(e.left+e.width,M)}H.stroke(),H.restore()}};a3.styles=[F7,J`
      :host { --chart-height: 150px; }
      i.reading { color: var(--accent); }
      i.limit { color: var(--danger); border-top-style: dashed; }
    `],k([l1({attribute:!1})],a3.prototype,"entityId",2),k([l1({attribute:!1})],a3.prototype,"limits",2),k([Q()],a3.prototype,"rows",2);o1("panel-instruments-trend",a3);var er=[1,4,8,24],rr=new RegExp(` ?\\b(${q7.number.join("|")}|state)\\b ?`,"g"),N2=class extends A1{constructor(){super(...arguments);this.readings=[];this.others=[];this.controllable=[];this.busy=!1}willUpdate(C){if(super.willUpdate(C),this.hasUpdated){C.has("readings")&&this.followReading();return}this.draft=w9(this.limit),this.choose(this.readings[0]),!this.limit&&this.attempt(async()=>{let H=await I1(this.hass,{type:"instruments"});this.controllable=H.flatMap(e=>e.may_control?e.device_id:[])})}followReading(){let{entity_id:C,name:H,unit:e}=this.reading,r=this.readings.find(M=>M.entity_id===C)??this.readings.find(M=>M.name===H);r&&(this.reading={...r,unit:e})}choose(C){let{states:H}=C,e=H.includes("on")?"on":H[0]??"";this.reading=C,this.others=[],this.edit({state:H.includes(this.draft.state)?this.draft.state:e})}edit(C){this.draft={...this.draft,...C},this.refusal=void 0}render(){let{reading:C,refusal:H}=this,e=q7[C.kind].some(i=>i===H?.field),r=[["high",this.say(E.high)],["low",this.say(E.low)]],M=this.draft.priority==="low"?E.lowHelp:E.highHelp;return v`<form @submit=${this.save}>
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
          ${C.kind==="alarm"?S:this.renderChoice("repeat_after",E.repeat_after,()=>this.repeatOptions(),E.repeatHelp)}
        </div>
        ${this.renderOthers()}
      </div>
      <footer>
        ${H&&!e?s1("problem",H.text):this.renderProblem()}
        <div class="row">
          <button type="button" @click=${this.finish}>${this.say(b1.cancel)}</button>
          <button class="primary" aria-busy=${this.busy}>
            ${this.say(this.others.length?E.saveMany:E.save,{count:this.others.length+1})}
          </button>
        </div>
      </footer>
    </form>`}renderReading(){let{reading:C}=this;if(C.kind==="alarm")return v`<p>${this.say(E.ownHelp,{name:C.name})}</p>`;let H=M=>M.entity_id===C.entity_id,e=this.readings.some(H)?this.readings:[C,...this.readings],r=M=>this.choose(e[M.target.selectedIndex]);return v`<label>${this.say(E.reading)}
      <select ?disabled=${e.length<2} @change=${r}>
        ${e.map(M=>v`<option .selected=${s2(H(M))}>${M.name}</option>`)}
      </select>
    </label>`}renderPresets(){let C=this.limit?[]:oH(this.hass.language,this.reading.unit);return v`<div class="row" role="group" aria-labelledby="presets" ?hidden=${!C.length}>
      <span id="presets" class="muted">${this.say(E.presets)}</span>
      ${C.map(({label:H,draft:e})=>v`<button type="button" @click=${()=>this.edit({...e,unless:this.draft.unless})}>${this.say(H)}</button>`)}
    </div>`}renderCondition(){let{kind:C,entity_id:H,states:e,unit:r}=this.reading;if(C==="alarm")return S;if(C==="state"){let a=()=>e.map(A=>[A,k9(this.hass,H,A)]);return this.renderChoice("state",E.state,a)}let i=(r===G5(this.hass,H)?[this.draft.above,this.draft.below]:[]).flatMap(a=>b9(a)??[]);return v`<div class="pair">
        ${this.renderText("above",E.above)} ${this.renderText("below",E.below)}
      </div>
      <panel-instruments-trend .hass=${this.hass} .entityId=${H} .limits=${i}>
      </panel-instruments-trend>`}renderField(C,H,e,r){let M=this.refusal?.field===C&&this.refusal.text,i=["above","below","deadband"].includes(C)&&this.reading.unit;return v`<div class="field">
      <label for=${C}>${this.say(H)}${i?` (${i})`:""}</label>
      ${e}
      <small id="${C}-note" class=${M?"error":"muted"}>${M||r&&this.say(r)}</small>
    </div>`}renderText(C,H,e){let r=v`<input id=${C} autocomplete="off" .value=${s2(this.draft[C])}
      aria-describedby="${C}-note" aria-invalid=${this.refusal?.field===C} @input=${this.keep}>`;return this.renderField(C,H,r,e)}renderChoice(C,H,e,r){let M=this.draft[C],i=()=>e().map(([A,p])=>v`<option value=${A} .selected=${s2(A===M)}>${p}</option>`),a=v`<select id=${C} aria-describedby="${C}-note"
      aria-invalid=${this.refusal?.field===C} @change=${this.keep}>
      ${V0([M,this.reading,this.hass.entities],i)}
    </select>`;return this.renderField(C,H,a,r)}keep(C){let{id:H,value:e}=C.target;this.edit({[H]:e})}unlessOptions(){let{hass:C}=this,H=rH(C).filter(M=>M!==this.reading.entity_id),r=[...new Set([...H,this.draft.unless])].filter(Boolean).map(M=>[M,a5(C,M)]);return[["",this.say(E.nothing)],...r]}repeatOptions(){let C=Number(w9(this.limit).repeat_after);return[...new Set([0,C,...er.map(e=>e*3600)])].sort((e,r)=>e-r).map(e=>e?[String(e),r2(this.hass,e)]:["",this.say(E.never)])}renderOthers(){let{hass:C,others:H}=this,e=MH(C,this.reading,this.controllable),r=(M,i)=>{let a=i.every(p=>H.includes(p)),A=()=>{let p=H.filter(l=>!i.includes(l));this.others=a?p:[...p,...i]};return v`<label class="tick">
        <input type="checkbox" .checked=${s2(a)} @change=${A}>${M}
      </label>`};return v`<fieldset ?hidden=${!e.length}>
      <legend>${this.say(E.others)}</legend>
      ${e.length>1?r(this.say(E.all,{count:e.length}),e):S}
      ${e.map(M=>r(a5(C,M),[M]))}
    </fieldset>`}async save(C){if(C.preventDefault(),this.busy)return;let{hass:H,reading:e,limit:r}=this,M=[e.entity_id,...this.others],i=r?{limit_id:r.limit_id}:{entity_id:M},a=aH(H,this.draft,e,M);this.busy=!0;try{await c2(H,`${a1}.set_limit`,{...i,...a}),this.finish()}catch(A){let p=this.withLabels(await n5(this.hass,A));this.refusal={field:m6(A),text:p},await this.updateComplete,this.renderRoot.querySelector('[aria-invalid="true"]')?.focus()}finally{this.busy=!1}}withLabels(C){return A5(this.hass.language)==="en"?C:C.replace(rr,(H,e)=>this.say(E[e]))}finish(){this.dispatchEvent(new Event("done"))}};N2.styles=Y7,k([l1({attribute:!1})],N2.prototype,"readings",2),k([l1({attribute:!1})],N2.prototype,"limit",2),k([Q()],N2.prototype,"reading",2),k([Q()],N2.prototype,"draft",2),k([Q()],N2.prototype,"others",2),k([Q()],N2.prototype,"controllable",2),k([Q()],N2.prototype,"refusal",2),k([Q()],N2.prototype,"busy",2);o1("panel-instruments-limit-form",N2);var lH="panel-instruments-limits",Mr=8,e0=class extends o3{constructor(){super();this.guardable=[];this.list=new L5(this,()=>({type:"limits/subscribe"}));this.loadedFor=[];new k5(this,1)}willUpdate(){super.willUpdate();let C=[this.list.value,this.hass.entities];!this.list.current||C.every((H,e)=>H===this.loadedFor[e])||(this.loadedFor=C,this.attempt(async()=>{let H={type:"limits/readings",device_id:this.deviceId},e=await I1(this.hass,H);this.readings=e.sort((r,M)=>Number(r.secondary)-Number(M.secondary)),this.guardable=this.readings.filter(r=>r.kind!=="alarm")}))}render(){let{hass:C,editing:H}=this;return v`<dialog aria-labelledby="title" @close=${()=>this.remove()}>
      <h2 id="title" tabindex="-1" autofocus>
        ${this.say(E.title,{name:j1(C,this.deviceId)})}
      </h2>
      ${H?v`<panel-instruments-limit-form .hass=${C} .readings=${H.only??this.guardable}
              .limit=${H.limit} @done=${()=>this.edit(void 0)}></panel-instruments-limit-form>`:this.renderOverview()}
    </dialog>`}renderOverview(){let C=this.list.value?.limits.filter(r=>r.device_id===this.deviceId),{readings:H,guardable:e}=this;return v`<div class="body">
        ${C&&H?[this.renderLimits(C,e),this.renderOwnAlarms(C,H)]:v`<p role="status">${this.say(b1.loading)}</p>`}
      </div>
      <footer>
        ${this.renderProblem(this.list)}
        ${H?.length===0?s1("warning",this.say(E.noReadings)):S}
        <div class="row">
          <button @click=${this.close}>${this.say(E.close)}</button>
          <button class="primary" ?disabled=${!e.length}
            @click=${()=>this.edit({})}>${this.say(E.add)}</button>
        </div>
      </footer>`}renderLimits(C,H){let e=C.filter(p=>!p.own_alarm),r=({entity_id:p})=>e.filter(l=>l.entity_id===p),M=H.filter(p=>p.kind==="number"),i=M.find(p=>r(p).length)??M[0],a=(i?r(i):[]).filter(p=>!p.problem).flatMap(({above:p,below:l})=>[p??[],l??[]].flat()),A=p=>H.find(l=>l.entity_id===p.entity_id);return v`${i?v`<panel-instruments-trend .hass=${this.hass} .entityId=${i.entity_id}
            .limits=${a}></panel-instruments-trend>`:S}
      ${e.length?v`<ul>${e.map(p=>this.renderRow(A(p),p))}</ul>`:s1("info",this.say(E.none))}`}renderOwnAlarms(C,H){let e=H.filter(a=>a.kind==="alarm"),r=({entity_id:a})=>C.find(A=>A.own_alarm&&A.entity_id===a),M=C.filter(a=>a.own_alarm&&!e.some(A=>A.entity_id===a.entity_id)),i=e.length+M.length;return v`<details ?open=${i<=Mr} ?hidden=${!i}>
      <summary>${this.say(E.ownAlarms)}</summary>
      <ul>
        ${e.map(a=>this.renderRow(a,r(a)))}
        ${M.map(a=>this.renderRow(void 0,a))}
      </ul>
    </details>`}renderRow(C,H){let e=H?.limit_id??C?.entity_id,r=H?.name??C?.name,M=[C?.name!==r&&C?.name,...H?AH(this.hass,H):[]];return v`<li>
      <div class="grow">
        <b id=${e}>${r}</b>
        <p class="muted">${M.filter(Boolean).join(" · ")}</p>
        ${H?.problem?v`<p class="error">${this.say(E[H.problem])}</p>`:S}
      </div>
      <button class="plain" aria-describedby=${e} ?hidden=${!C}
        @click=${()=>C&&this.edit({only:[C],limit:H})}>${this.say(E.change)}</button>
      <button class="plain" aria-describedby=${e} ?hidden=${!H}
        @click=${()=>H&&this.delete(H)}>${this.say(H?.own_alarm?E.reset:E.delete)}</button>
    </li>`}edit(C){this.editing=C,this.focusTitle()}async delete({limit_id:C,name:H,own_alarm:e}){let[r,M,i]=e?[E.resetOne,E.resetEffect,E.reset]:[E.deleteOne,E.deleteEffect,E.delete],a=v`<p><b>${H}</b></p><p>${this.say(M)}</p>`,A={title:this.say(r),body:a,action:this.say(i),danger:!0};await q1(this,A)&&(await this.attempt(()=>c2(this.hass,`${a1}.delete_limit`,{limit_id:C})),this.focusTitle())}};e0.styles=Y7,k([Q()],e0.prototype,"readings",2),k([Q()],e0.prototype,"editing",2);o1(lH,e0);function X7(V,L){K7(lH,V,L)}var P9="panel-instruments-board",tr="/config/integrations/integration/panel_instruments",ir=3,or=8,pH=Object.keys(v0),ar=30,Ar=J`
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
`;function nr(V){let L=[...V],C=L.splice(-ir);return v`<span>${L.join("")}</span><span>${C.join("")}</span>`}var D0=class extends A1{constructor(){super(...arguments);this.instruments=[];this.alarms=F3(this);this.ticker=new k5(this,ar);this.leaks=new Map}setConfig(C){this.instruments=C.instruments??[],this.leaksTick=void 0}getGridOptions(){return{columns:"full"}}render(){if(!this.instruments.length)return this.renderEmpty();let C=this.instruments.length>or;return v`<ul class=${C?"crowded":""} aria-label=${this.say(u1.worstFirst)}>
      ${N3(this.sortedCells(),H=>H.vitals.device_id,H=>this.renderCell(H))}
    </ul>`}renderEmpty(){let C=v`<a href=${tr} @click=${T3}
      ?hidden=${!this.hass.user?.is_admin}>${this.say(u1.addInstrument)}</a>`;return s1("info",v`${this.say(u1.noInstruments)} ${C}`)}sortedCells(){let{hass:C}=this;this.leaksTick!==this.ticker.ticks&&(this.leaksTick=this.ticker.ticks,this.leaks=new Map(this.instruments.map(e=>[e.device_id,this.leakOf(e)])));let H=e=>this.leaks.get(e.vitals.device_id)??0;return this.instruments.map(e=>{let r=j1(C,e.device_id);return{vitals:e,name:r,condition:r7(C,e,this.alarms)}}).sort((e,r)=>pH.indexOf(e.condition)-pH.indexOf(r.condition)||H(r)-H(e))}leakOf({reading:C}){return e7(this.hass,C)&&Number(s0(this.hass,C))||0}renderCell({vitals:C,name:H,condition:e}){let{hass:r}=this,{icon:M,tone:i,text:a}=v0[e],A=N6(r,C,this.alarms),p=k3(r,A),l=p&&A&&A!==C.reading?b3(r,A):"",m=[H,p,this.say(a),l&&`(${l})`].filter(Boolean).join(" ");return v`<li>
      <button class=${i} title=${m} aria-label=${m} @click=${()=>e==="unguarded"&&C.may_control?X7(r,C.device_id):this.showHistory(A??C.connected)}>
        <span class="name">${nr(H)}</span>
        <span class="line">
          ${f1(M)}
          <span class="value" ?hidden=${!p}>${p}</span>
          <span class="condition">${this.say(a)}</span>
        </span>
      </button>
    </li>`}showHistory(C){let H={entityId:C};this.dispatchEvent(new CustomEvent("hass-more-info",{detail:H,bubbles:!0,composed:!0}))}};D0.styles=[c1,Ar],k([Q()],D0.prototype,"instruments",2);o1(P9,D0);var U1={button:{en:"Check",ja:"点検"},buttonLabel:{en:"Check this instrument",ja:"この機器を点検"},title:{en:"Check of {name}",ja:"{name}の点検"},onlyReads:{en:"It only reads, and alarms go on working. It takes up to a minute.",ja:"読み出しのみを行い、その間も警報の監視は続きます。最長で1分ほどかかります。"},waiting:{en:"Waiting for another check on this line…",ja:"同じ回線の別の点検が終わるのを待っています…"},timing:{en:"Step 1 of 2: timing the replies ({done} of {all})…",ja:"手順1/2: 応答時間を測定しています（{done}/{all}）…"},comparing:{en:"Step 2 of 2: comparing with the manual ({count} findings so far)…",ja:"手順2/2: 取扱説明書の仕様と照合しています（現在{count}件）…"},allAgree:{en:"All that was tested agrees. Writing and the alarms themselves are not tested.",ja:"確認した項目はすべて一致しました。書き込みと警報の動作は確認していません。"},oneDiffers:{en:"One thing differs.",ja:"相違が1件あります。"},someDiffer:{en:"{count} things differ.",ja:"相違が{count}件あります。"},differs:{en:"What differs",ja:"相違点"},untrue:{en:"Not true: “{text}”",ja:"「{text}」に当てはまりません"},comparison:{en:"Expected {expected}, got {got}.",ja:"想定: {expected}、実際: {got}"},got:{en:"Got {got}.",ja:"実際: {got}"},scales:{en:"Compare with the unit's display",ja:"機器の表示と見比べる値"},scalesHelp:{en:"Their scale is assumed. If a number or a decimal point differs, don't rely on that value, and report it with the diagnostics.",ja:"これらの値のスケールは想定に基づいています。数値や小数点の位置が違う場合はその値を信用せず、診断情報を添えて報告してください。"},notTested:{en:"Not tested ({count})",ja:"未確認（{count}件）"},agrees:{en:"Agrees ({count})",ja:"一致（{count}件）"},diagnostics:{en:"Download diagnostics",ja:"診断情報をダウンロード"},again:{en:"Check again",ja:"再点検"},close:{en:"Close",ja:"閉じる"}};var mH="panel-instruments-check",dr={agrees:B3,differs:P3,not_tested:C7},$0=class extends o3{constructor(){super(...arguments);this.live=new L5(this,()=>this.result?void 0:{type:"check/subscribe",device_id:this.deviceId,language:A5(this.hass.language)})}willUpdate(){super.willUpdate(),this.live.value?.stage==="done"&&(this.result=this.live.value)}render(){let{hass:C,result:H}=this,e=(H??this.live.value)?.findings??[],r=e.filter(a=>a.check!=="scale"),M=a=>r.filter(A=>A.result===a),i=M("differs");return v`<dialog aria-labelledby="title" @close=${()=>this.remove()}>
      <h2 id="title" tabindex="-1" autofocus>
        ${this.say(U1.title,{name:j1(C,this.deviceId)})}
      </h2>
      <div class="body" tabindex="0" role="group" aria-labelledby="title">
        ${H?this.renderVerdict(i.length):this.renderProgress()}
        <section ?hidden=${!i.length}>
          <h3>${this.say(U1.differs)}</h3>
          ${this.renderList(i)}
        </section>
        ${this.renderScales(e.filter(({check:a,got:A})=>a==="scale"&&A))}
        ${this.renderFolded(U1.notTested,M("not_tested"))}
        ${this.renderFolded(U1.agrees,M("agrees"))}
      </div>
      <footer>
        ${this.renderProblem(this.live)}
        <div class="row">
          <button class="plain" ?hidden=${!C.user?.is_admin} ?disabled=${!H}
            @click=${this.downloadDiagnostics}>${this.say(U1.diagnostics)}</button>
          <button ?disabled=${!H} @click=${this.again}>${this.say(U1.again)}</button>
          <button class="primary" @click=${this.close}>${this.say(U1.close)}</button>
        </div>
      </footer>
    </dialog>`}renderProgress(){if(this.live.error)return S;let{stage:C="timing",knocks:H=[0,10],findings:e=[]}=this.live.value??{},r={done:H[0],all:H[1],count:e.length};return v`<section>
      <p id="stage" role="status">${C==="done"?"":this.say(U1[C],r)}</p>
      <progress aria-labelledby="stage"></progress>
      <p class="muted">${this.say(U1.onlyReads)}</p>
    </section>`}renderVerdict(C){return C?s1("warning",this.say(C>1?U1.someDiffer:U1.oneDiffers,{count:C})):s1("info",this.say(U1.allAgree))}renderScales(C){return v`<section ?hidden=${!C.length}>
      <h3 id="scales">${this.say(U1.scales)}</h3>
      <p class="muted">${this.say(U1.scalesHelp)}</p>
      <table aria-labelledby="scales">
        ${C.map(({about:H,got:e})=>v`<tr><th scope="row">${H}</th><td>${e}</td></tr>`)}
      </table>
    </section>`}renderFolded(C,H){return v`<details ?hidden=${!H.length}>
      <summary>${this.say(C,{count:H.length})}</summary>
      ${this.renderList(H)}
    </details>`}renderList(C){let H=({result:r,text:M})=>r==="differs"?this.say(U1.untrue,{text:M}):M,e=({expected:r,got:M,result:i})=>i==="differs"&&r?this.say(U1.comparison,{expected:r,got:M}):M&&M!==r?this.say(U1.got,{got:M}):"";return v`<ul>${C.map(r=>v`<li class=${r.result}>
        ${f1(dr[r.result])}
        <div class="grow">
          <p class="text">${H(r)}</p>
          <p class="muted">${e(r)}</p>
          <p>${r.advice}</p>
        </div>
      </li>`)}</ul>`}again(){this.result=void 0,this.focusTitle()}downloadDiagnostics(){let C=`/api/diagnostics/config_entry/${this.result?.line_id}`;this.attempt(()=>y5(this.hass,C))}};$0.styles=[Q7,J`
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
    `],k([Q()],$0.prototype,"result",2);o1(mH,$0);function sH(V,L){K7(mH,V,L)}var B9="panel-instruments-group",lr=J`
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
`,r0=class extends A1{constructor(){super(...arguments);this.cards=[];this.alarms=F3(this)}setConfig(C){this.config=C,this.cards=[],this.createCards(C)}getGridOptions(){return{columns:12}}async createCards(C){let H=await window.loadCardHelpers(),e=r=>{let M=H.createCardElement(r);return M.addEventListener("ll-rebuild",i=>{i.stopPropagation(),this.cards=this.cards.map(a=>a===M?e(r):a)}),M};C===this.config&&(this.cards=C.cards.map(({card:r})=>e(r)))}willUpdate(C){super.willUpdate(C);for(let H of this.cards)H.hass=this.hass}render(){let{instrument:C,title:H,cards:e}=this.config,r=!this.hass.connected;return v`<header>
        <h3 id="name">${H??j1(this.hass,C.device_id)}</h3>
        ${this.renderFlag()}
        <div class="links">
          ${this.renderCheckButton()} ${this.renderLimitsButton()} ${this.renderLink()}
        </div>
      </header>
      <div class="cards ${r?"stale":""}" ?inert=${r} role="group" aria-labelledby="name">
        ${this.cards.map((M,i)=>v`<div class=${e[i]?.size??""}>${M}</div>`)}
      </div>`}renderFlag(){let C=r7(this.hass,this.config.instrument,this.alarms);if(C==="sound")return S;let{icon:H,tone:e,text:r}=v0[C],M=this.say(this.hass.connected?r:u1.outOfDate);return v`<span class="flag ${e}">${f1(H)}${M}</span>`}renderCheckButton(){let C=this.say(U1.buttonLabel);return v`<button class="plain" aria-label=${C} title=${C} aria-describedby="name"
      aria-haspopup="dialog" @click=${()=>sH(this.hass,this.config.instrument.device_id)}
      >${this.say(U1.button)}</button>`}renderLimitsButton(){let{device_id:C,may_control:H}=this.config.instrument;return H?v`<button class="plain" aria-describedby="name" aria-haspopup="dialog"
      @click=${()=>X7(this.hass,C)}>${this.say(u1.limits)}</button>`:S}renderLink(){let{view:C,instrument:H}=this.config;if(!C&&!this.hass.user?.is_admin)return S;let e=location.pathname.split("/")[1],r=C?`/${e}/${C}`:`/config/devices/device/${H.device_id}`;return v`<a href=${r} aria-describedby="name" @click=${T3}>
      ${this.say(C?u1.program:u1.details)}${f1(h6)}
    </a>`}};r0.styles=[c1,lr],k([Q()],r0.prototype,"config",2),k([Q()],r0.prototype,"cards",2);o1(B9,r0);var J7=3;function N0(V,L=J7){return{type:"grid",column_span:L,cards:V}}function R9(V,L,C){return{...{type:"sections",max_columns:J7,dense_section_placement:!0},path:V,title:L,sections:C}}function vH({device_id:V,connected:L,any_alarm:C,reading:H,may_control:e}){return{device_id:V,connected:L,any_alarm:C,reading:H,may_control:e}}function xH(V){return`controller-${V.device_id}`}function _0(V,L,C,H){let e=V.entities[C]?.device_id!==L.device_id,r={type:"tile",entity:C,name:{type:"entity"},...e&&{state_content:["state","device_name"]},...H&&{features:[H],features_position:"inline"}};return{size:H||e?"full":"half",card:r}}function uH(V,L,C){if(!C.startsWith("number."))return _0(V,L,C);if(L.may_control)return _0(V,L,C,{type:"numeric-input",style:"buttons"});let H={tap_action:{action:"none"},icon_tap_action:{action:"none"}},{size:e,card:r}=_0(V,L,C);return{size:e,card:{...r,...H}}}function pr(V){let L=!0;return V.map((C,H)=>{let e=C.size==="half"&&L&&V[H+1]?.size!=="half";return L=C.size!=="half"||e||!L,e?{...C,size:"full"}:C})}function cH(V,L,C){let H=pr(L);return{type:`custom:${B9}`,instrument:vH(V),cards:H,...C}}function mr(V,L,C){let{reading:H,readings:e,setpoints:r,program:M}=L,i=C.get(H??"")?.card,A=[...(M?.state?[...e,M.state]:e).map(p=>_0(V,L,p,C.get(p)?.feature)),...i?[{size:"tall",card:i}]:[],...r.map(p=>uH(V,L,p))];return cH(L,A,M?{view:xH(L)}:{})}function sr(V,L,C){let H=({device_id:M})=>V.areas[V.devices[M]?.area_id??""],e=[...Object.values(V.areas),void 0].map(M=>({area:M,members:L.filter(i=>H(i)===M)})).filter(({members:M})=>M.length),r=e.length===1;return e.map(({area:M,members:i})=>{let a={type:"heading",heading:M?.name??D1(V.language,r?u1.instruments:u1.noArea),...M?.icon&&{icon:M.icon}},A=i.map(l=>mr(V,l,C)),p=r?J7:Math.min(J7,Math.ceil(i.length/3));return N0([a,...A],p)})}function ZH(V,L,C){let H={type:`custom:${P9}`,instruments:L.map(vH)};return R9("overview",D1(V.language,u1.overview),[N0([{type:`custom:${O0}`},H]),...sr(V,L,C)])}function SH(V,L){let{device_id:C,readings:H,setpoints:e,program:r}=L,M=r?.step_setpoint?[r.step_setpoint,...e]:e,i=[...H.map(A=>_0(V,L,A)),...M.map(A=>uH(V,L,A))],a=[{type:`custom:${O0}`,device_id:C},{type:`custom:${G7}`,device_id:C},cH(L,i,{title:D1(V.language,u1.readings)})];return R9(xH(L),j1(V,C),[N0(a.map(A=>({...A,grid_options:{columns:"full"}})))])}function hH(V){return R9("records",D1(V.language,u1.records),[N0([{type:`custom:${O9}`},{type:`custom:${f9}`}])])}function fH(V,L){return L?{...V,sections:[N0([{type:"heading",heading_style:"subtitle",heading:L,icon:"mdi:information-outline"}]),...V.sections]}:V}var OH="panel-instruments",F9=[];function gH(V){let L=Object.values(V.entities).filter(H=>H.platform===a1),C=new Set(L.map(H=>H.device_id??""));return JSON.stringify([V.language,L.map(H=>[H.entity_id,H.hidden]),[...C].map(H=>[j1(V,H),V.devices[H]?.area_id]),Object.values(V.areas).map(H=>[H.area_id,H.name,H.icon])])}var C4=class extends HTMLElement{static getCreateSuggestions(){return{title:u1.name.en,icon:"mdi:gauge"}}static shouldRegenerate(L,C,H){let e=["entities","devices","areas","language"];return l0(H)&&!l0(C)?!0:e.some(M=>C[M]!==H[M])&&gH(C)!==gH(H)}static async generate(L,C){F9=await I1(C,{type:"instruments"}).catch(()=>F9);let H=M7(C,F9),e=H.filter(M=>M.program);return{views:[ZH(C,H,await I6(C,H)),...e.map(M=>SH(C,M)),hH(C)].map(M=>fH(M,L.note))}}};C4.noEditor=!0;o1(`ll-strategy-dashboard-${OH}`,C4);h4("customStrategies",OH,{name:u1.name,description:u1.description,strategyType:"dashboard"});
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
