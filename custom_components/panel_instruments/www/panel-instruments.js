var YH=Object.defineProperty;var JH=Object.getOwnPropertyDescriptor;var T=(V,L,C,H)=>{for(var e=H>1?void 0:H?JH(L,C):L,r=V.length-1,M;r>=0;r--)(M=V[r])&&(e=(H?M(L,C,e):M(e))||e);return H&&e&&YH(L,C,e),e};var o1="panel_instruments";function Q1(V,L){let C=V.devices[L];return C?.name_by_user??C?.name??""}function i5(V,L){return V.states[L]?.attributes.friendly_name??L}function y3(V,L){let C=V.states[L];return C&&V.formatEntityName(C,{type:"entity"})||i5(V,L)}function W5(V,L){return V.states[L]?.attributes.unit_of_measurement??null}function w3(V,L){let C=V.states[L??""];return C&&V.connected&&!["unknown","unavailable"].includes(C.state)?V.formatEntityState(C):""}function XH(V){history.pushState(null,"",V),window.dispatchEvent(new CustomEvent("location-changed",{detail:{replace:!1}}))}function b3(V){V.ctrlKey||V.metaKey||V.shiftKey||(V.preventDefault(),XH(V.currentTarget.href))}function a0(V){return V.connected&&V.config.components.includes(o1)}function j5(V){return V.startsWith("ja")?"ja":"en"}function D1(V,L,C={}){return L[j5(V)].replace(/\{(\w+)\}/g,(e,r)=>String(C[r]??e))}function h5(V){return D1(document.documentElement.lang,V)}var w1={cancel:{en:"Cancel",ja:"キャンセル"},loading:{en:"Loading…",ja:"読み込み中…"},disconnected:{en:"No connection to Home Assistant. What is shown may be out of date.",ja:"Home Assistant に接続できません。表示は最新でない可能性があります。"},notRunning:{en:"Panel Instruments is not running.",ja:"Panel Instruments が動作していません。"},unauthorized:{en:"You don't have permission to do that.",ja:"この操作を行う権限がありません。"},seconds:{en:"{s} s",ja:"{s}秒"},minutes:{en:"{m} min",ja:"{m}分"},hours:{en:"{h} h {m} min",ja:"{h}時間{m}分"},wholeHours:{en:"{h} h",ja:"{h}時間"},days:{en:"{d} d {h} h",ja:"{d}日{h}時間"}};var CV=3e3,t6=3;function i6(V){return{...V,type:`${o1}/${V.type}`}}function I1(V,L){return V.connection.sendMessagePromise(i6(L))}async function u2(V,L,C,H=!1){let[e,r]=L.split(".");return(await V.connection.sendMessagePromise({type:"call_service",domain:e,service:r,service_data:C,return_response:H})).response}function o6(V){return V?.error??V??{}}function a6(V){return o6(V).translation_placeholders?.field}async function o5(V,L){let C=o6(L);if(!V.connected||L===t6||C.code===t6)return D1(V.language,w1.disconnected);let{translation_domain:H,translation_key:e}=C;if(H&&e){let r=await V.loadBackendTranslation("exceptions",H).catch(()=>{}),M=`component.${H}.exceptions.${e}.message`,i=r?.(M,C.translation_placeholders);if(i)return i}return C.code==="unknown_command"?D1(V.language,w1.notRunning):C.code==="unauthorized"||C.message==="Unauthorized"?D1(V.language,w1.unauthorized):C.message??String(L)}async function A6(V,L){let C=await V.connection.sendMessagePromise({type:"auth/sign_path",path:`/api/${o1}/${L}`,expires:60});return V.hassUrl(C.path)}async function n6(V,L){let C=window.open();try{let H=await A6(V,L);C?C.location.href=H:location.href=H}catch(H){throw C?.close(),H}}async function k3(V,L,C=""){let H=document.createElement("a");H.href=await A6(V,L),H.download=C,H.click()}var f5=class{constructor(L,C,H=e=>e){this.host=L;this.command=C;this.merge=H;this.current=!1;this.attached=!1;L.addController(this)}hostConnected(){this.attached=!0,this.host.requestUpdate()}hostDisconnected(){this.attached=!1,this.close()}hostUpdate(){let{hass:L}=this.host,C=this.command(),H=JSON.stringify(C);H!==this.wanted&&(this.close(),this.wanted=H,this.value=this.error=void 0),this.attached&&L?.connected&&C&&!this.stop&&this.open(L,C)}open(L,C){let H=L.connection,e=!0,r,M,i=()=>{this.close(),this.host.requestUpdate()},a=()=>{r=void 0,this.current=!1,this.host.requestUpdate()},A=p=>{e&&(this.value=this.merge(p,this.current?this.value:void 0),this.current=!0,this.error=void 0,this.host.requestUpdate())};H.addEventListener("disconnected",a),H.addEventListener("ready",i),this.stop=()=>{e=!1,clearTimeout(M),queueMicrotask(()=>{H.removeEventListener("disconnected",a),H.removeEventListener("ready",i)}),r?.().catch(()=>{})},H.subscribeMessage(A,i6(C),{resubscribe:!1}).then(p=>{e?r=p:p().catch(()=>{})},async p=>{let l=await o5(L,p);e&&(this.error=l,M=window.setTimeout(i,CV),this.host.requestUpdate())})}close(){this.stop?.(),this.stop=void 0,this.current=!1}};var HV=document.querySelector("home-assistant")?customElements.whenDefined("home-assistant"):Promise.resolve();function a1(V,L){HV.then(()=>{customElements.get(V)||customElements.define(V,L)})}function v4(V,L,{name:C,description:H,...e}){let r=window[V]??[];if(window[V]=r,r.some(i=>i.type===L))return;let M={...e,type:L,get name(){return h5(C)},get description(){return h5(H)}};r.push(M)}function z0(V,L,C){a1(V,L),v4("customCards",V,{...C,preview:!0})}var Q0="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z";var d6="M13,13H11V7H13M13,17H11V15H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var l6="M13 13H11V7H13M11 15H13V17H11M15.73 3H8.27L3 8.27V15.73L8.27 21H15.73L21 15.73V8.27L15.73 3Z";var p6="M17.75 21.16L15 18.16L16.16 17L17.75 18.59L21.34 15L22.5 16.41L17.75 21.16M3 20V19L5 17V11C5 7.9 7.03 5.18 10 4.29V4C10 2.9 10.9 2 12 2C13.11 2 14 2.9 14 4V4.29C16.97 5.18 19 7.9 19 11V12.08L18 12C14.69 12 12 14.69 12 18C12 18.7 12.12 19.37 12.34 20H3M12 23C10.9 23 10 22.11 10 21H12.8C13.04 21.41 13.33 21.79 13.65 22.13C13.29 22.66 12.69 23 12 23Z";var K0="M20.84,22.73L18.11,20H3V19L5,17V11C5,9.86 5.29,8.73 5.83,7.72L1.11,3L2.39,1.73L22.11,21.46L20.84,22.73M19,15.8V11C19,7.9 16.97,5.17 14,4.29C14,4.19 14,4.1 14,4A2,2 0 0,0 12,2A2,2 0 0,0 10,4C10,4.1 10,4.19 10,4.29C9.39,4.47 8.8,4.74 8.26,5.09L19,15.8M12,23A2,2 0 0,0 14,21H10A2,2 0 0,0 12,23Z";var m6="M10,21H14A2,2 0 0,1 12,23A2,2 0 0,1 10,21M21,19V20H3V19L5,17V11C5,7.9 7.03,5.17 10,4.29C10,4.19 10,4.1 10,4A2,2 0 0,1 12,2A2,2 0 0,1 14,4C14,4.1 14,4.19 14,4.29C16.97,5.17 19,7.9 19,11V17L21,19M15,9H9V11H12.24L9,13.7V16H15V14H11.76L15,11.3V9Z";var s6="M9 3V18H12V3H9M12 5L16 18L19 17L15 4L12 5M5 5V18H8V5H5M3 19V21H21V19H3Z";var q0="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M10 17L5 12L6.41 10.59L10 14.17L17.59 6.58L19 8L10 17Z";var v6="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z";var x6="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z";var u6="M19,20H5V4H7V7H17V4H19M12,2A1,1 0 0,1 13,3A1,1 0 0,1 12,4A1,1 0 0,1 11,3A1,1 0 0,1 12,2M19,2H14.82C14.4,0.84 13.3,0 12,0C10.7,0 9.6,0.84 9.18,2H5A2,2 0 0,0 3,4V20A2,2 0 0,0 5,22H19A2,2 0 0,0 21,20V4A2,2 0 0,0 19,2Z";var c6="M19,4H15.5L14.5,3H9.5L8.5,4H5V6H19M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19Z";var T3="M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z";var x4="M11.83,9L15,12.16C15,12.11 15,12.05 15,12A3,3 0 0,0 12,9C11.94,9 11.89,9 11.83,9M7.53,9.8L9.08,11.35C9.03,11.56 9,11.77 9,12A3,3 0 0,0 12,15C12.22,15 12.44,14.97 12.65,14.92L14.2,16.47C13.53,16.8 12.79,17 12,17A5,5 0 0,1 7,12C7,11.21 7.2,10.47 7.53,9.8M2,4.27L4.28,6.55L4.73,7C3.08,8.3 1.78,10 1,12C2.73,16.39 7,19.5 12,19.5C13.55,19.5 15.03,19.2 16.38,18.66L16.81,19.08L19.73,22L21,20.73L3.27,3M12,7A5,5 0 0,1 17,12C17,12.64 16.87,13.26 16.64,13.82L19.57,16.75C21.07,15.5 22.27,13.86 23,12C21.27,7.61 17,4.5 12,4.5C10.6,4.5 9.26,4.75 8,5.2L10.17,7.35C10.74,7.13 11.35,7 12,7Z";var Z6="M6,2A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2H6M6,4H13V9H18V20H6V4M8,12V14H16V12H8M8,16V18H13V16H8Z";var S6="M14,2H6A2,2 0 0,0 4,4V20A2,2 0 0,0 6,22H18A2,2 0 0,0 20,20V8L14,2M13.5,16V19H10.5V16H8L12,12L16,16H13.5M13,9V3.5L18.5,9H13Z";var h6="M15.07,11.25L14.17,12.17C13.45,12.89 13,13.5 13,15H11V14.5C11,13.39 11.45,12.39 12.17,11.67L13.41,10.41C13.78,10.05 14,9.55 14,9C14,7.89 13.1,7 12,7A2,2 0 0,0 10,9H8A4,4 0 0,1 12,5A4,4 0 0,1 16,9C16,9.88 15.64,10.67 15.07,11.25M13,19H11V17H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12C22,6.47 17.5,2 12,2Z";var f6="M13.5,8H12V13L16.28,15.54L17,14.33L13.5,12.25V8M13,3A9,9 0 0,0 4,12H1L4.96,16.03L9,12H6A7,7 0 0,1 13,5A7,7 0 0,1 20,12A7,7 0 0,1 13,19C11.07,19 9.32,18.21 8.06,16.94L6.64,18.36C8.27,20 10.5,21 13,21A9,9 0 0,0 22,12A9,9 0 0,0 13,3";var g6="M13,9H11V7H13M13,17H11V11H13M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2Z";var A0="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z";var O6="M17,17H7V7H17M21,11V9H19V7C19,5.89 18.1,5 17,5H15V3H13V5H11V3H9V5H7C5.89,5 5,5.89 5,7V9H3V11H5V13H3V15H5V17A2,2 0 0,0 7,19H9V21H11V19H13V21H15V19H17A2,2 0 0,0 19,17V15H21V13H19V11M13,13H11V11H13M15,9H9V15H15V9Z";var y6="M14,19H18V5H14M6,19H10V5H6V19Z";var u4="M8,5.14V19.14L19,12.14L8,5.14Z";var c4="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z";var w6="M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z";var b6="M16,18H18V6H16M6,18L14.5,12L6,6V18Z";var k6="M18,18H6V6H18V18Z";var T6="M6,2H18V8H18V8L14,12L18,16V16H18V22H6V16H6V16L10,12L6,8V8H6V2M16,16.5L12,12.5L8,16.5V20H16V16.5M12,11.5L16,7.5V4H8V7.5L12,11.5M10,6H14V6.75L12,8.75L10,6.75V6Z";var U5={unacknowledged:l6,acknowledged:p6,returned:f6,shelved:m6},n0=new Set,P6={addController(){},requestUpdate(){for(let V of n0)V.requestUpdate()}},Y0=new f5(P6,()=>({type:"alarms/subscribe"}),V=>({...V,skew:V.now-Date.now()/1e3}));function P3(V){return V.addController({hostConnected(){n0.add(V),n0.size===1?Y0.hostConnected():V.requestUpdate()},hostUpdate(){P6.hass=V.hass,Y0.hostUpdate()},hostDisconnected(){n0.delete(V),n0.size||Y0.hostDisconnected()}}),Y0}function J0(V,L){let{parent_device_id:C,via_device_id:H}=V.devices[L]??{};return C?[L,...J0(V,C)]:H?[L,H]:[L]}function B6(V,L,C){return J0(V,C).includes(L)||J0(V,L).includes(C)}var Z4=new WeakMap;function X0(V,L,C){let H=Z4.get(L)??new Map;if(!Z4.has(L)){for(let e of L)H.has(e.device_id)||H.set(e.device_id,[]),H.get(e.device_id)?.push(e);Z4.set(L,H)}return J0(V,C).flatMap(e=>H.get(e)??[])}var x1={name:{en:"Panel Instruments",ja:"Panel Instruments"},description:{en:"Alarms, readings, firings and records of all your instruments.",ja:"すべての機器の警報、測定値、焼成、記録を表示します。"},overview:{en:"Overview",ja:"概要"},records:{en:"Records",ja:"記録"},instruments:{en:"Instruments",ja:"機器"},noArea:{en:"Other instruments",ja:"その他の機器"},readings:{en:"Readings and setpoints",ja:"測定値と設定値"},worstFirst:{en:"All instruments, worst first",ja:"すべての機器（状態の悪い順）"},noInstruments:{en:"There is no instrument to show.",ja:"表示できる機器がありません。"},addInstrument:{en:"Add an instrument",ja:"機器を追加"},program:{en:"Program",ja:"プログラム"},limits:{en:"Limits",ja:"しきい値"},details:{en:"Details",ja:"詳細"},alarm:{en:"Alarm",ja:"警報"},silent:{en:"Not answering",ja:"応答なし"},caution:{en:"Caution",ja:"注意"},acknowledged:{en:"Acknowledged",ja:"確認済み"},unknown:{en:"Unknown",ja:"不明"},shelved:{en:"Shelved",ja:"保留中"},returned:{en:"Cleared",ja:"復帰"},heldOff:{en:"Held off",ja:"警報抑制中"},unguarded:{en:"No limit set",ja:"しきい値未設定"},sound:{en:"OK",ja:"正常"},outOfDate:{en:"Out of date",ja:"更新停止"}};var l0={alarm:{icon:U5.unacknowledged,tone:"bad",text:x1.alarm},silent:{icon:A0,tone:"bad",text:x1.silent},caution:{icon:Q0,tone:"doubtful",text:x1.caution},acknowledged:{icon:U5.acknowledged,tone:"doubtful",text:x1.acknowledged},unknown:{icon:h6,tone:"doubtful",text:x1.unknown},shelved:{icon:U5.shelved,tone:"doubtful",text:x1.shelved},returned:{icon:U5.returned,tone:"doubtful",text:x1.returned},heldOff:{icon:T6,tone:"doubtful",text:x1.heldOff},unguarded:{icon:K0,tone:"neutral",text:x1.unguarded},sound:{icon:q0,tone:"good",text:x1.sound}};function d0(V,L){return V.states[L??""]?.state}function VV(V,L){return!["unknown","unavailable",void 0].includes(d0(V,L))}function C7(V,L){return V.states[L??""]?.attributes.device_class==="current"}function R6(V,L,C){return C.current&&C.value?X0(V,C.value.alarms,L.device_id):void 0}function F6(V,L,C){let H=R6(V,L,C)?.filter(e=>e.active&&e.entity_id)??[];return(H.find(e=>e.priority!=="low")??H[0])?.entity_id??L.reading}function H7(V,L,C){if(!V.connected)return"unknown";if(d0(V,L.connected)==="off")return"silent";let e=R6(V,L,C),r=new Set(e?.map(A=>A.state)),M=e?.filter(A=>A.state==="unacknowledged")??[];if(M.length)return M.every(A=>A.priority==="low")?"caution":"alarm";if(r.has("acknowledged"))return"acknowledged";let i=d0(V,L.any_alarm)==="on";if(i&&!e)return"alarm";let a=[L.connected,L.any_alarm,L.reading].filter(Boolean);return!e||!a.length||!a.every(A=>VV(V,A))?"unknown":r.has("shelved")?"shelved":r.has("returned")?"returned":i?"heldOff":C.value?.unguarded?.includes(L.device_id)?"unguarded":"sound"}function V7(V,L){let{compare:C}=new Intl.Collator(V.locale.language,{numeric:!0}),H=e=>Q1(V,e.device_id);return[...L].sort((e,r)=>C(H(e),H(r)))}var LV=12,eV=64,rV={type:"trend-graph",hours_to_show:2},MV=864e5;async function E6(V,L){let C=L.flatMap(e=>e.reading??[]);if(!C.length||C.length>eV)return new Map;if(C.length>LV)return new Map(C.map(e=>[e,{feature:rV}]));let H=await tV(V,C);return new Map(C.map(e=>[e,{card:iV(V,e,H.includes(e))}]))}async function tV(V,L){return V.config.components.includes("recorder")?V.connection.sendMessagePromise({type:"recorder/statistics_during_period",statistic_ids:L,start_time:new Date(Date.now()-MV).toISOString(),period:"hour",types:["mean"]}).then(Object.keys,()=>[]):[]}function iV(V,L,C){return{...C?{type:"statistics-graph",period:"5minute",days_to_show:1,stat_types:["min","mean","max"],hide_legend:!0}:{type:"history-graph",hours_to_show:1,show_names:!1},entities:[{entity:L,name:{type:"entity"}}],...C7(V,L)&&{min_y_axis:0},grid_options:{rows:3}}}var L7=globalThis,e7=L7.ShadowRoot&&(L7.ShadyCSS===void 0||L7.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,S4=Symbol(),D6=new WeakMap,p0=class{constructor(L,C,H){if(this._$cssResult$=!0,H!==S4)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=L,this.t=C}get styleSheet(){let L=this.o,C=this.t;if(e7&&L===void 0){let H=C!==void 0&&C.length===1;H&&(L=D6.get(C)),L===void 0&&((this.o=L=new CSSStyleSheet).replaceSync(this.cssText),H&&D6.set(C,L))}return L}toString(){return this.cssText}},r7=V=>new p0(typeof V=="string"?V:V+"",void 0,S4),e1=(V,...L)=>{let C=V.length===1?V[0]:L.reduce((H,e,r)=>H+(M=>{if(M._$cssResult$===!0)return M.cssText;if(typeof M=="number")return M;throw Error("Value passed to 'css' function must be a 'css' function result: "+M+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(e)+V[r+1],V[0]);return new p0(C,V,S4)},$6=(V,L)=>{if(e7)V.adoptedStyleSheets=L.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of L){let H=document.createElement("style"),e=L7.litNonce;e!==void 0&&H.setAttribute("nonce",e),H.textContent=C.cssText,V.appendChild(H)}},h4=e7?V=>V:V=>V instanceof CSSStyleSheet?(L=>{let C="";for(let H of L.cssRules)C+=H.cssText;return r7(C)})(V):V;var{is:oV,defineProperty:aV,getOwnPropertyDescriptor:AV,getOwnPropertyNames:nV,getOwnPropertySymbols:dV,getPrototypeOf:lV}=Object,M7=globalThis,_6=M7.trustedTypes,pV=_6?_6.emptyScript:"",mV=M7.reactiveElementPolyfillSupport,m0=(V,L)=>V,s0={toAttribute(V,L){switch(L){case Boolean:V=V?pV:null;break;case Object:case Array:V=V==null?V:JSON.stringify(V)}return V},fromAttribute(V,L){let C=V;switch(L){case Boolean:C=V!==null;break;case Number:C=V===null?null:Number(V);break;case Object:case Array:try{C=JSON.parse(V)}catch{C=null}}return C}},t7=(V,L)=>!oV(V,L),N6={attribute:!0,type:String,converter:s0,reflect:!1,useDefault:!1,hasChanged:t7};Symbol.metadata??=Symbol("metadata"),M7.litPropertyMetadata??=new WeakMap;var a5=class extends HTMLElement{static addInitializer(L){this._$Ei(),(this.l??=[]).push(L)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(L,C=N6){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(L)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(L,C),!C.noAccessor){let H=Symbol(),e=this.getPropertyDescriptor(L,H,C);e!==void 0&&aV(this.prototype,L,e)}}static getPropertyDescriptor(L,C,H){let{get:e,set:r}=AV(this.prototype,L)??{get(){return this[C]},set(M){this[C]=M}};return{get:e,set(M){let i=e?.call(this);r?.call(this,M),this.requestUpdate(L,i,H)},configurable:!0,enumerable:!0}}static getPropertyOptions(L){return this.elementProperties.get(L)??N6}static _$Ei(){if(this.hasOwnProperty(m0("elementProperties")))return;let L=lV(this);L.finalize(),L.l!==void 0&&(this.l=[...L.l]),this.elementProperties=new Map(L.elementProperties)}static finalize(){if(this.hasOwnProperty(m0("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(m0("properties"))){let C=this.properties,H=[...nV(C),...dV(C)];for(let e of H)this.createProperty(e,C[e])}let L=this[Symbol.metadata];if(L!==null){let C=litPropertyMetadata.get(L);if(C!==void 0)for(let[H,e]of C)this.elementProperties.set(H,e)}this._$Eh=new Map;for(let[C,H]of this.elementProperties){let e=this._$Eu(C,H);e!==void 0&&this._$Eh.set(e,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(L){let C=[];if(Array.isArray(L)){let H=new Set(L.flat(1/0).reverse());for(let e of H)C.unshift(h4(e))}else L!==void 0&&C.push(h4(L));return C}static _$Eu(L,C){let H=C.attribute;return H===!1?void 0:typeof H=="string"?H:typeof L=="string"?L.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(L=>this.enableUpdating=L),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(L=>L(this))}addController(L){(this._$EO??=new Set).add(L),this.renderRoot!==void 0&&this.isConnected&&L.hostConnected?.()}removeController(L){this._$EO?.delete(L)}_$E_(){let L=new Map,C=this.constructor.elementProperties;for(let H of C.keys())this.hasOwnProperty(H)&&(L.set(H,this[H]),delete this[H]);L.size>0&&(this._$Ep=L)}createRenderRoot(){let L=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return $6(L,this.constructor.elementStyles),L}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(L=>L.hostConnected?.())}enableUpdating(L){}disconnectedCallback(){this._$EO?.forEach(L=>L.hostDisconnected?.())}attributeChangedCallback(L,C,H){this._$AK(L,H)}_$ET(L,C){let H=this.constructor.elementProperties.get(L),e=this.constructor._$Eu(L,H);if(e!==void 0&&H.reflect===!0){let r=(H.converter?.toAttribute!==void 0?H.converter:s0).toAttribute(C,H.type);this._$Em=L,r==null?this.removeAttribute(e):this.setAttribute(e,r),this._$Em=null}}_$AK(L,C){let H=this.constructor,e=H._$Eh.get(L);if(e!==void 0&&this._$Em!==e){let r=H.getPropertyOptions(e),M=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:s0;this._$Em=e;let i=M.fromAttribute(C,r.type);this[e]=i??this._$Ej?.get(e)??i,this._$Em=null}}requestUpdate(L,C,H,e=!1,r){if(L!==void 0){let M=this.constructor;if(e===!1&&(r=this[L]),H??=M.getPropertyOptions(L),!((H.hasChanged??t7)(r,C)||H.useDefault&&H.reflect&&r===this._$Ej?.get(L)&&!this.hasAttribute(M._$Eu(L,H))))return;this.C(L,C,H)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(L,C,{useDefault:H,reflect:e,wrapped:r},M){H&&!(this._$Ej??=new Map).has(L)&&(this._$Ej.set(L,M??C??this[L]),r!==!0||M!==void 0)||(this._$AL.has(L)||(this.hasUpdated||H||(C=void 0),this._$AL.set(L,C)),e===!0&&this._$Em!==L&&(this._$Eq??=new Set).add(L))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let L=this.scheduleUpdate();return L!=null&&await L,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[e,r]of this._$Ep)this[e]=r;this._$Ep=void 0}let H=this.constructor.elementProperties;if(H.size>0)for(let[e,r]of H){let{wrapped:M}=r,i=this[e];M!==!0||this._$AL.has(e)||i===void 0||this.C(e,void 0,r,i)}}let L=!1,C=this._$AL;try{L=this.shouldUpdate(C),L?(this.willUpdate(C),this._$EO?.forEach(H=>H.hostUpdate?.()),this.update(C)):this._$EM()}catch(H){throw L=!1,this._$EM(),H}L&&this._$AE(C)}willUpdate(L){}_$AE(L){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(L)),this.updated(L)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(L){return!0}update(L){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(L){}firstUpdated(L){}};a5.elementStyles=[],a5.shadowRootOptions={mode:"open"},a5[m0("elementProperties")]=new Map,a5[m0("finalized")]=new Map,mV?.({ReactiveElement:a5}),(M7.reactiveElementVersions??=[]).push("2.1.2");var g4=globalThis,I6=V=>V,i7=g4.trustedTypes,W6=i7?i7.createPolicy("lit-html",{createHTML:V=>V}):void 0,O4="$lit$",A5=`lit$${Math.random().toFixed(9).slice(2)}$`,y4="?"+A5,sV=`<${y4}>`,Q5=document,x0=()=>Q5.createComment(""),u0=V=>V===null||typeof V!="object"&&typeof V!="function",w4=Array.isArray,K6=V=>w4(V)||typeof V?.[Symbol.iterator]=="function",f4=`[ 	
\f\r]`,v0=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,j6=/-->/g,U6=/>/g,G5=RegExp(`>|${f4}(?:([^\\s"'>=/]+)(${f4}*=${f4}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),G6=/'/g,z6=/"/g,q6=/^(?:script|style|textarea|title)$/i,b4=V=>(L,...C)=>({_$litType$:V,strings:L,values:C}),v=b4(1),Br=b4(2),Rr=b4(3),t2=Symbol.for("lit-noChange"),S=Symbol.for("lit-nothing"),Q6=new WeakMap,z5=Q5.createTreeWalker(Q5,129);function Y6(V,L){if(!w4(V)||!V.hasOwnProperty("raw"))throw Error("invalid template strings array");return W6!==void 0?W6.createHTML(L):L}var J6=(V,L)=>{let C=V.length-1,H=[],e,r=L===2?"<svg>":L===3?"<math>":"",M=v0;for(let i=0;i<C;i++){let a=V[i],A,p,l=-1,m=0;for(;m<a.length&&(M.lastIndex=m,p=M.exec(a),p!==null);)m=M.lastIndex,M===v0?p[1]==="!--"?M=j6:p[1]!==void 0?M=U6:p[2]!==void 0?(q6.test(p[2])&&(e=RegExp("</"+p[2],"g")),M=G5):p[3]!==void 0&&(M=G5):M===G5?p[0]===">"?(M=e??v0,l=-1):p[1]===void 0?l=-2:(l=M.lastIndex-p[2].length,A=p[1],M=p[3]===void 0?G5:p[3]==='"'?z6:G6):M===z6||M===G6?M=G5:M===j6||M===U6?M=v0:(M=G5,e=void 0);let c=M===G5&&V[i+1].startsWith("/>")?" ":"";r+=M===v0?a+sV:l>=0?(H.push(A),a.slice(0,l)+O4+a.slice(l)+A5+c):a+A5+(l===-2?i:c)}return[Y6(V,r+(V[C]||"<?>")+(L===2?"</svg>":L===3?"</math>":"")),H]},c0=class V{constructor({strings:L,_$litType$:C},H){let e;this.parts=[];let r=0,M=0,i=L.length-1,a=this.parts,[A,p]=J6(L,C);if(this.el=V.createElement(A,H),z5.currentNode=this.el.content,C===2||C===3){let l=this.el.content.firstChild;l.replaceWith(...l.childNodes)}for(;(e=z5.nextNode())!==null&&a.length<i;){if(e.nodeType===1){if(e.hasAttributes())for(let l of e.getAttributeNames())if(l.endsWith(O4)){let m=p[M++],c=e.getAttribute(l).split(A5),h=/([.?@])?(.*)/.exec(m);a.push({type:1,index:r,name:h[2],strings:c,ctor:h[1]==="."?a7:h[1]==="?"?A7:h[1]==="@"?n7:q5}),e.removeAttribute(l)}else l.startsWith(A5)&&(a.push({type:6,index:r}),e.removeAttribute(l));if(q6.test(e.tagName)){let l=e.textContent.split(A5),m=l.length-1;if(m>0){e.textContent=i7?i7.emptyScript:"";for(let c=0;c<m;c++)e.append(l[c],x0()),z5.nextNode(),a.push({type:2,index:++r});e.append(l[m],x0())}}}else if(e.nodeType===8)if(e.data===y4)a.push({type:2,index:r});else{let l=-1;for(;(l=e.data.indexOf(A5,l+1))!==-1;)a.push({type:7,index:r}),l+=A5.length-1}r++}}static createElement(L,C){let H=Q5.createElement("template");return H.innerHTML=L,H}};function K5(V,L,C=V,H){if(L===t2)return L;let e=H!==void 0?C._$Co?.[H]:C._$Cl,r=u0(L)?void 0:L._$litDirective$;return e?.constructor!==r&&(e?._$AO?.(!1),r===void 0?e=void 0:(e=new r(V),e._$AT(V,C,H)),H!==void 0?(C._$Co??=[])[H]=e:C._$Cl=e),e!==void 0&&(L=K5(V,e._$AS(V,L.values),e,H)),L}var o7=class{constructor(L,C){this._$AV=[],this._$AN=void 0,this._$AD=L,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(L){let{el:{content:C},parts:H}=this._$AD,e=(L?.creationScope??Q5).importNode(C,!0);z5.currentNode=e;let r=z5.nextNode(),M=0,i=0,a=H[0];for(;a!==void 0;){if(M===a.index){let A;a.type===2?A=new B3(r,r.nextSibling,this,L):a.type===1?A=new a.ctor(r,a.name,a.strings,this,L):a.type===6&&(A=new d7(r,this,L)),this._$AV.push(A),a=H[++i]}M!==a?.index&&(r=z5.nextNode(),M++)}return z5.currentNode=Q5,e}p(L){let C=0;for(let H of this._$AV)H!==void 0&&(H.strings!==void 0?(H._$AI(L,H,C),C+=H.strings.length-2):H._$AI(L[C])),C++}},B3=class V{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(L,C,H,e){this.type=2,this._$AH=S,this._$AN=void 0,this._$AA=L,this._$AB=C,this._$AM=H,this.options=e,this._$Cv=e?.isConnected??!0}get parentNode(){let L=this._$AA.parentNode,C=this._$AM;return C!==void 0&&L?.nodeType===11&&(L=C.parentNode),L}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(L,C=this){L=K5(this,L,C),u0(L)?L===S||L==null||L===""?(this._$AH!==S&&this._$AR(),this._$AH=S):L!==this._$AH&&L!==t2&&this._(L):L._$litType$!==void 0?this.$(L):L.nodeType!==void 0?this.T(L):K6(L)?this.k(L):this._(L)}O(L){return this._$AA.parentNode.insertBefore(L,this._$AB)}T(L){this._$AH!==L&&(this._$AR(),this._$AH=this.O(L))}_(L){this._$AH!==S&&u0(this._$AH)?this._$AA.nextSibling.data=L:this.T(Q5.createTextNode(L)),this._$AH=L}$(L){let{values:C,_$litType$:H}=L,e=typeof H=="number"?this._$AC(L):(H.el===void 0&&(H.el=c0.createElement(Y6(H.h,H.h[0]),this.options)),H);if(this._$AH?._$AD===e)this._$AH.p(C);else{let r=new o7(e,this),M=r.u(this.options);r.p(C),this.T(M),this._$AH=r}}_$AC(L){let C=Q6.get(L.strings);return C===void 0&&Q6.set(L.strings,C=new c0(L)),C}k(L){w4(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,H,e=0;for(let r of L)e===C.length?C.push(H=new V(this.O(x0()),this.O(x0()),this,this.options)):H=C[e],H._$AI(r),e++;e<C.length&&(this._$AR(H&&H._$AB.nextSibling,e),C.length=e)}_$AR(L=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);L!==this._$AB;){let H=I6(L).nextSibling;I6(L).remove(),L=H}}setConnected(L){this._$AM===void 0&&(this._$Cv=L,this._$AP?.(L))}},q5=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(L,C,H,e,r){this.type=1,this._$AH=S,this._$AN=void 0,this.element=L,this.name=C,this._$AM=e,this.options=r,H.length>2||H[0]!==""||H[1]!==""?(this._$AH=Array(H.length-1).fill(new String),this.strings=H):this._$AH=S}_$AI(L,C=this,H,e){let r=this.strings,M=!1;if(r===void 0)L=K5(this,L,C,0),M=!u0(L)||L!==this._$AH&&L!==t2,M&&(this._$AH=L);else{let i=L,a,A;for(L=r[0],a=0;a<r.length-1;a++)A=K5(this,i[H+a],C,a),A===t2&&(A=this._$AH[a]),M||=!u0(A)||A!==this._$AH[a],A===S?L=S:L!==S&&(L+=(A??"")+r[a+1]),this._$AH[a]=A}M&&!e&&this.j(L)}j(L){L===S?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,L??"")}},a7=class extends q5{constructor(){super(...arguments),this.type=3}j(L){this.element[this.name]=L===S?void 0:L}},A7=class extends q5{constructor(){super(...arguments),this.type=4}j(L){this.element.toggleAttribute(this.name,!!L&&L!==S)}},n7=class extends q5{constructor(L,C,H,e,r){super(L,C,H,e,r),this.type=5}_$AI(L,C=this){if((L=K5(this,L,C,0)??S)===t2)return;let H=this._$AH,e=L===S&&H!==S||L.capture!==H.capture||L.once!==H.once||L.passive!==H.passive,r=L!==S&&(H===S||e);e&&this.element.removeEventListener(this.name,this,H),r&&this.element.addEventListener(this.name,this,L),this._$AH=L}handleEvent(L){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,L):this._$AH.handleEvent(L)}},d7=class{constructor(L,C,H){this.element=L,this.type=6,this._$AN=void 0,this._$AM=C,this.options=H}get _$AU(){return this._$AM._$AU}_$AI(L){K5(this,L)}},X6={M:O4,P:A5,A:y4,C:1,L:J6,R:o7,D:K6,V:K5,I:B3,H:q5,N:A7,U:n7,B:a7,F:d7},vV=g4.litHtmlPolyfillSupport;vV?.(c0,B3),(g4.litHtmlVersions??=[]).push("3.3.3");var C8=(V,L,C)=>{let H=C?.renderBefore??L,e=H._$litPart$;if(e===void 0){let r=C?.renderBefore??null;H._$litPart$=e=new B3(L.insertBefore(x0(),r),r,void 0,C??{})}return e._$AI(V),e};var k4=globalThis,V5=class extends a5{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let L=super.createRenderRoot();return this.renderOptions.renderBefore??=L.firstChild,L}update(L){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(L),this._$Do=C8(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return t2}};V5._$litElement$=!0,V5.finalized=!0,k4.litElementHydrateSupport?.({LitElement:V5});var xV=k4.litElementPolyfillSupport;xV?.({LitElement:V5});(k4.litElementVersions??=[]).push("4.2.2");var uV={attribute:!0,type:String,converter:s0,reflect:!1,hasChanged:t7},cV=(V=uV,L,C)=>{let{kind:H,metadata:e}=C,r=globalThis.litPropertyMetadata.get(e);if(r===void 0&&globalThis.litPropertyMetadata.set(e,r=new Map),H==="setter"&&((V=Object.create(V)).wrapped=!0),r.set(C.name,V),H==="accessor"){let{name:M}=C;return{set(i){let a=L.get.call(this);L.set.call(this,i),this.requestUpdate(M,a,V,!0,i)},init(i){return i!==void 0&&this.C(M,void 0,V,i),i}}}if(H==="setter"){let{name:M}=C;return function(i){let a=this[M];L.call(this,i),this.requestUpdate(M,a,V,!0,i)}}throw Error("Unsupported decorator location: "+H)};function l1(V){return(L,C)=>typeof C=="object"?cV(V,L,C):((H,e,r)=>{let M=e.hasOwnProperty(r);return e.constructor.createProperty(r,H),M?Object.getOwnPropertyDescriptor(e,r):void 0})(V,L,C)}function q(V){return l1({...V,state:!0,attribute:!1})}var Y5=(V,L,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof L!="object"&&Object.defineProperty(V,L,C),C);function R3(V,L){return(C,H,e)=>{let r=M=>M.renderRoot?.querySelector(V)??null;if(L){let{get:M,set:i}=typeof H=="object"?C:e??(()=>{let a=Symbol();return{get(){return this[a]},set(A){this[a]=A}}})();return Y5(C,H,{get(){let a=M.call(this);return a===void 0&&(a=r(this),(a!==null||this.hasUpdated)&&i.call(this,a)),a}})}return Y5(C,H,{get(){return r(this)}})}}var n5={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},g5=V=>(...L)=>({_$litDirective$:V,values:L}),L5=class{constructor(L){}get _$AU(){return this._$AM._$AU}_$AT(L,C,H){this._$Ct=L,this._$AM=C,this._$Ci=H}_$AS(L,C){return this.update(L,C)}update(L,C){return this.render(...C)}};var{I:ZV}=X6,H8=V=>V;var L8=V=>V.strings===void 0,V8=()=>document.createComment(""),F3=(V,L,C)=>{let H=V._$AA.parentNode,e=L===void 0?V._$AB:L._$AA;if(C===void 0){let r=H.insertBefore(V8(),e),M=H.insertBefore(V8(),e);C=new ZV(r,M,V,V.options)}else{let r=C._$AB.nextSibling,M=C._$AM,i=M!==V;if(i){let a;C._$AQ?.(V),C._$AM=V,C._$AP!==void 0&&(a=V._$AU)!==M._$AU&&C._$AP(a)}if(r!==e||i){let a=C._$AA;for(;a!==r;){let A=H8(a).nextSibling;H8(H).insertBefore(a,e),a=A}}}return C},O5=(V,L,C=V)=>(V._$AI(L,C),V),SV={},E3=(V,L=SV)=>V._$AH=L,e8=V=>V._$AH,l7=V=>{V._$AR(),V._$AA.remove()};var r8=(V,L,C)=>{let H=new Map;for(let e=L;e<=C;e++)H.set(V[e],e);return H},D3=g5(class extends L5{constructor(V){if(super(V),V.type!==n5.CHILD)throw Error("repeat() can only be used in text expressions")}dt(V,L,C){let H;C===void 0?C=L:L!==void 0&&(H=L);let e=[],r=[],M=0;for(let i of V)e[M]=H?H(i,M):M,r[M]=C(i,M),M++;return{values:r,keys:e}}render(V,L,C){return this.dt(V,L,C).values}update(V,[L,C,H]){let e=e8(V),{values:r,keys:M}=this.dt(L,C,H);if(!Array.isArray(e))return this.ut=M,r;let i=this.ut??=[],a=[],A,p,l=0,m=e.length-1,c=0,h=r.length-1;for(;l<=m&&c<=h;)if(e[l]===null)l++;else if(e[m]===null)m--;else if(i[l]===M[c])a[c]=O5(e[l],r[c]),l++,c++;else if(i[m]===M[h])a[h]=O5(e[m],r[h]),m--,h--;else if(i[l]===M[h])a[h]=O5(e[l],r[h]),F3(V,a[h+1],e[l]),l++,h--;else if(i[m]===M[c])a[c]=O5(e[m],r[c]),F3(V,e[l],e[m]),m--,c++;else if(A===void 0&&(A=r8(M,c,h),p=r8(i,l,m)),A.has(i[l]))if(A.has(i[m])){let b=p.get(M[c]),D=b!==void 0?e[b]:null;if(D===null){let G=F3(V,e[l]);O5(G,r[c]),a[c]=G}else a[c]=O5(D,r[c]),F3(V,e[l],D),e[b]=null;c++}else l7(e[m]),m--;else l7(e[l]),l++;for(;c<=h;){let b=F3(V,a[h+1]);O5(b,r[c]),a[c++]=b}for(;l<=m;){let b=e[l++];b!==null&&l7(b)}return this.ut=M,E3(V,a),t2}});var u1=e1`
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
`;var T4=e1`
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
    </dialog>`}get dialog(){return this.renderRoot.querySelector("dialog")}submit(L){this.answer(new FormData(L.target))}};p7.styles=[u1,T4,e1`
      form, #body { display: flex; flex-direction: column; gap: 16px; }
      .row { justify-content: end; }
    `];a1("panel-instruments-dialog",p7);function K1(V,L){let C=D1(V.hass.language,w1.cancel);return new Promise(H=>{let e=document.createElement("panel-instruments-dialog");V.renderRoot.append(Object.assign(e,{question:L,cancel:C,answer:H}))})}var hV={info:g6,warning:Q0,problem:d6};function b1(V){return v`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${V} /></svg>`}function h1(V,L){return v`<div class="notice ${V}" role=${V==="problem"?"alert":"status"}>
    ${b1(hV[V])}<div class="grow">${L}</div>
  </div>`}var A1=class extends V5{shouldUpdate(){return this.hass!==void 0}say(L,C){return D1(this.hass.language,L,C)}async attempt(L){this.failure=void 0;try{return await L(),!0}catch(C){return this.failure=await o5(this.hass,C),!1}}renderProblem(L){let C=this.hass.connected?L?.error??this.failure:this.say(w1.disconnected);return C?h1("problem",C):S}};A1.styles=u1,T([l1({attribute:!1})],A1.prototype,"hass",2),T([q()],A1.prototype,"failure",2);var P4=new Map;function M8(V,L,C){let H=JSON.stringify([V.name,L.locale.language,C]);return P4.has(H)||P4.set(H,new V(L.locale.language,C)),P4.get(H)}function B4(V){return V.locale.time_zone==="server"?V.config.time_zone:void 0}function F2(V,L,C){let H={12:"h12",24:"h23"}[V.locale.time_format],e={timeZone:B4(V),hourCycle:H,...C};return M8(Intl.DateTimeFormat,V,e).format(L*1e3)}function Z0(V,L){return F2(V,L,{dateStyle:"medium",timeStyle:"short"})}function e2(V,L){let C=Math.max(0,Math.floor(L)),[H,e,r]=[Math.floor(C/86400),Math.floor(C/3600)%24,Math.floor(C/60)%60],M=r?w1.hours:w1.wholeHours,i=H?w1.days:e?M:r?w1.minutes:w1.seconds;return D1(V.language,i,{d:H,h:e,m:r,s:C})}function E2(V,L,C=1){return M8(Intl.NumberFormat,V,{maximumFractionDigits:C}).format(L)}function $3(V){return(V??"").split(":").reduce((L,C)=>L*60+Number(C),0)}function _3(V){return Date.parse(V)/1e3}var y5=class{constructor(L,C){this.host=L;this.seconds=C;this.ticks=0;L.addController(this)}hostConnected(){this.timer=window.setInterval(()=>{this.ticks+=1,this.host.requestUpdate()},this.seconds*1e3)}hostDisconnected(){clearInterval(this.timer)}};var $={cardName:{en:"Panel Instruments alarms",ja:"Panel Instruments 警報"},cardDescription:{en:"The live alarm list. Acknowledge with a note, or shelve.",ja:"現在の警報の一覧です。メモを付けて確認したり、保留したりできます。"},titleField:{en:"Title",ja:"タイトル"},devicesField:{en:"Instruments (all if empty)",ja:"機器（空欄ならすべて）"},badDevices:{en:"device_id must be a device ID or a list of them.",ja:"device_id にはデバイス ID かそのリストを指定してください。"},title:{en:"Alarms",ja:"警報"},none:{en:"No alarms",ja:"警報はありません"},silent:{en:"Not answering: {names}",ja:"応答なし: {names}"},disabled:{en:"Not monitored (disabled): {names}",ja:"未監視（無効）: {names}"},notRunning:{en:"Not monitored (not running): {names}",ja:"未監視（停止中）: {names}"},unguarded:{en:"No limit set: {names}",ja:"しきい値未設定: {names}"},others:{en:"and {count} more",ja:"ほか{count}件"},gone:{en:"An instrument chosen for this card is deleted or disabled",ja:"このカードで選択した機器が、削除されたか無効になっています"},listed:{en:"Alarms listed: {count}",ja:"警報 {count}件"},nobodyTold:{en:"Nobody is being told: ",ja:"誰にも通知されていません。"},notAllTold:{en:"Not everyone is being told: ",ja:"通知が届いていない人がいます。"},no_automation:{en:"no automation passes these alarms on.",ja:"警報を知らせるオートメーションがありません。"},no_phone:{en:"a chosen phone is deleted or disabled.",ja:"通知先のスマートフォンが削除されたか、無効になっています。"},failing:{en:"messages to a phone are failing. They are sent again by themselves.",ja:"スマートフォンへの送信に失敗しています。自動で再送します。"},choosePhone:{en:"Choose the phones again",ja:"通知先を選び直す"},openBlueprint:{en:"Send alarms to a phone",ja:"スマートフォンへの通知を設定"},askAdministrator:{en:"Ask an administrator.",ja:"管理者に連絡してください。"},sendTest:{en:"Send a test",ja:"テスト送信"},sendTestOne:{en:"Send a test alarm?",ja:"テスト警報を送信しますか？"},sendTestEffect:{en:"It goes out like a real alarm, to phones and sirens alike, until someone acknowledges it. The journal keeps who did.",ja:"誰かが確認するまで、本物の警報と同じようにスマートフォンやサイレンへ通知します。確認した人は記録に残ります。"},send:{en:"Send",ja:"送信"},showAll:{en:"Show all {count}",ja:"{count}件すべてを表示"},showMore:{en:"Show {page} more of {count}",ja:"さらに{page}件を表示（全{count}件）"},moreOn:{en:"Also on: {count} more",ja:"ほかに{count}件が継続中"},showFewer:{en:"Show fewer",ja:"折りたたむ"},unacknowledged:{en:"Unacknowledged",ja:"未確認"},acknowledged:{en:"Acknowledged, still on",ja:"確認済み・継続中"},returned:{en:"Cleared, unacknowledged",ja:"復帰・未確認"},shelvedOn:{en:"Shelved until {time}, still on",ja:"{time} まで保留・継続中"},shelvedOff:{en:"Shelved until {time}, cleared",ja:"{time} まで保留・復帰済み"},low:{en:"Low priority",ja:"優先度 低"},now:{en:"now {value}",ja:"現在 {value}"},age:{en:"{age} ago",ja:"{age}前"},reading:{en:"raised at {value}",ja:"発生時 {value}"},peak:{en:"peak {value}",ja:"ピーク {value}"},first:{en:"{count} times, first {age} ago",ja:"{count}回・初回は{age}前"},last:{en:"last {age} ago",ja:"直近は{age}前"},acknowledge:{en:"Acknowledge",ja:"確認"},acknowledgeAll:{en:"Acknowledge all",ja:"すべて確認"},acknowledgeOne:{en:"Acknowledge this alarm?",ja:"この警報を確認済みにしますか？"},acknowledgeMany:{en:"Acknowledge {count} alarms?",ja:"{count}件の警報を確認済みにしますか？"},acknowledgeEffect:{en:"Reminders stop. Nothing is sent to the instrument.",ja:"再通知が止まります。機器には何も書き込みません。"},endsShelf:{en:"The shelf ends: people are told the next time that this alarm is raised.",ja:"保留は終了します。次にこの警報が発生したときは通知されます。"},toldAgain:{en:"If it is still on after {time}, people are told again.",ja:"{time}後も継続している場合は、もう一度通知されます。"},shelve:{en:"Shelve",ja:"保留"},shelveOne:{en:"Shelve this alarm?",ja:"この警報を保留しますか？"},shelveEffect:{en:"Nobody is told of it until the time is up. Then it comes back by itself.",ja:"期間中は通知されません。期間が過ぎると自動で戻ります。"},note:{en:"Note (optional)",ja:"メモ（任意）"},duration:{en:"Shelve for",ja:"保留する期間"},oneHour:{en:"1 hour",ja:"1時間"},eightHours:{en:"8 hours",ja:"8時間"},oneDay:{en:"1 day",ja:"1日"},threeDays:{en:"3 days",ja:"3日"},oneWeek:{en:"1 week",ja:"1週間"}};function t8(V,L,C){let H=(m,c)=>D1(V.language,m,c),e=(m,c)=>c?v`<span>${H(m,{value:c})}</span>`:S,r=(m,c)=>v`<time class="muted" datetime=${c} title=${Z0(V,_3(c))}>
      ${H(m,{age:e2(V,C-_3(c)),count:L.count})}
    </time>`,M=L.active?$.shelvedOn:$.shelvedOff,i=H(L.state==="shelved"?M:$[L.state],{time:L.shelved_until?Z0(V,_3(L.shelved_until)):""}),a=L.peak===null?"":`${E2(V,L.peak,4)} ${L.unit??""}`.trim(),A=L.count>1,p=A&&a?null:L.reading,l=m=>Number.parseFloat(m??"")===L.peak;return v`<div class="facts">
    <span class="state">${i}</span>
    ${L.priority==="low"?v`<span>${H($.low)}</span>`:S}
    ${e($.now,L.active?w3(V,L.entity_id):null)}
    ${e($.reading,p)} ${e($.peak,l(p)?null:a)}
    ${r(A?$.first:$.age,L.raised_at)}
    ${A?r($.last,L.last_raised_at):S}
  </div>`}var fV={connected:["on"],any_alarm:["on","off"]},i8=new WeakMap;function o8(V){let L=e=>fV[e.translation_key??""],C=i8.get(V.entities)??Object.values(V.entities).filter(e=>e.platform===o1&&L(e));i8.set(V.entities,C);let H=C.filter(e=>{let r=V.states[e.entity_id]?.state;return r&&!L(e)?.includes(r)});return[...new Set(H.flatMap(e=>e.device_id??[]))]}var a8=e1`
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
`;var S0="panel-instruments-alarms",gV="/config/blueprint/dashboard",OV="/config/automation/dashboard",yV=3,m7=50,A8=5,wV=["silent","line_down"],n8=1e3,bV=500,kV=[[1,$.oneHour],[8,$.eightHours],[24,$.oneDay],[72,$.threeDays],[168,$.oneWeek]],R4=new Map,d8=V=>V.map(L=>L.id).join(),TV=V=>["unacknowledged","returned"].includes(V.state),J5=class extends A1{constructor(){super();this.deviceIds=[];this.moreRows=0;this.list=P3(this);new y5(this,1)}static getConfigForm(){return{schema:[{name:"title",selector:{text:{}}},{name:"device_id",selector:{device:{multiple:!0,filter:{integration:o1}}}}],computeLabel:({name:H})=>h5(H==="title"?$.titleField:$.devicesField)}}static getStubConfig(){return{}}setConfig(C){let H=[C.device_id??[]].flat();if(H.some(e=>typeof e!="string"))throw new Error(h5($.badDevices));this.heading=C.title,this.deviceIds=H}getCardSize(){return 3}getGridOptions(){return{columns:"full",min_columns:9}}render(){let{value:C,current:H}=this.list,e=(C?.alarms??[]).filter(i=>i.alarm==="test"||this.isChosen(i.device_id)),r=e.filter(i=>i.may_control&&TV(i)),M=H&&C?this.renderDoubts(C):[];return v`<section class="card ${H?"":"stale"}" aria-labelledby="title">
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
    </section>`}isChosen(C){return!this.deviceIds.length||this.deviceIds.some(H=>B6(this.hass,C,H))}renderSummary(C,H){return this.list.current?C.length?v`<span class="unseen">${this.say($.listed,{count:C.length})}</span>`:H?S:v`<span class="row calm">${b1(q0)}${this.say($.none)}</span>`:this.hass.connected&&!this.list.error?this.say(w1.loading):S}renderDoubts({alarms:C,unmonitored:H=[],unguarded:e=[]}){let{hass:r}=this,M=(l,m,c)=>v`<p class="row ${l}">${b1(m)}${c}</p>`,i=(l,m,c,h)=>{let b=h.filter(D=>this.isChosen(D)).map(D=>Q1(r,D));return b.length?M(l,m,this.say(c,{names:this.firstFew(b).join(", ")})):[]},a=l=>H.flatMap(m=>m.cause===l?m.device_id:[]),A=this.deviceIds.some(l=>!r.devices[l]||r.devices[l].disabled_by),p=o8(r).filter(l=>!X0(r,C,l).some(m=>m.active&&wV.includes(m.alarm)));return[A?M("bad",A0,this.say($.gone)):[],i("bad",A0,$.silent,p),i("bad",x4,$.notRunning,a("not_running")),i("doubtful",x4,$.disabled,a("disabled")),i("muted",K0,$.unguarded,e)].flat()}firstFew(C){let H=C.length-A8;return H>1?[...C.slice(0,A8),this.say($.others,{count:H})]:C}renderUntold({is_anybody_told:C,untold_reason:H}){if(C&&!H)return S;let e=H??"no_automation",[r,M]=e==="no_phone"?[OV,$.choosePhone]:[gV,$.openBlueprint],i=this.hass.user?.is_admin?v`<a href=${r} @click=${b3}>${this.say(M)}</a>`:this.say($.askAdministrator),a=this.say(C?$.notAllTold:$.nobodyTold);return h1("warning",v`${a}${this.say($[e])} ${e==="failing"?S:i}`)}renderRows(C,H){let e=Date.now()/1e3+(H.skew??0),r=C.filter(m=>m.active),M=Math.min(Math.max(r.length,yV),m7),i=[...r,...C.filter(m=>!m.active)].slice(0,M+this.moreRows),[a,A]=[C.length-i.length,r.length-i.length],p=a>m7?$.showMore:$.showAll,l=()=>{this.moreRows=a?this.moreRows+m7:0};return v`<ul>
        ${D3(i,m=>m.id,m=>this.renderRow(m,e))}
      </ul>
      <div class="row" ?hidden=${C.length<=M}>
        ${A>0?v`<b class="error">${this.say($.moreOn,{count:A})}</b>`:S}
        <button class="plain" aria-expanded=${!a} @click=${l}>
          ${this.say(a?p:$.showFewer,{count:C.length,page:m7})}
        </button>
      </div>`}renderRow(C,H){let e=[C.user,C.note].filter(Boolean).join(": ");return v`<li class="${C.state} ${C.priority}">
      ${b1(U5[C.state])}
      <div>
        <div class="what" id="alarm-${C.id}">${this.describe(C)}</div>
        ${t8(this.hass,C,H)}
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
    </div>`}describe(C){return`${Q1(this.hass,C.device_id)||C.instrument}: ${C.alarm_name}`}renderNoteField(C){let H=d8(C),e=r=>R4.set(H,r.target.value);return v`<label>${this.say($.note)}
      <input name="note" maxlength=${bV} autocomplete="off"
        .value=${R4.get(H)??""} @input=${e}>
    </label>`}async acknowledge(C){let H=C.length,e=this.firstFew(C.map(M=>this.describe(M))),r=await K1(this,{title:this.say(H>1?$.acknowledgeMany:$.acknowledgeOne,{count:H}),body:v`<div>${e.map(M=>v`<p><b>${M}</b></p>`)}</div>
        ${this.effects(C).map(M=>v`<p>${M}</p>`)}
        ${this.renderNoteField(C)}`,action:this.say($.acknowledge)});r&&await this.answer("acknowledge",C,r)}effects(C){let H=C.some(M=>M.state==="shelved"),e=C.flatMap(M=>M.active&&M.repeat_after||[]),r=e2(this.hass,Math.min(...e));return[this.say(H?$.endsShelf:$.acknowledgeEffect),...e.length?[this.say($.toldAgain,{time:r})]:[]]}async shelve(C){let H=await K1(this,{title:this.say($.shelveOne),body:v`<p><b>${this.describe(C)}</b></p>
        <p>${this.say($.shelveEffect)}</p>
        <label>${this.say($.duration)}
          <select name="hours">
            ${kV.map(([e,r])=>v`<option value=${e}>${this.say(r)}</option>`)}
          </select>
        </label>
        ${this.renderNoteField([C])}`,action:this.say($.shelve)});H&&await this.answer("shelve",[C],H,{hours:Number(H.get("hours"))})}async sendTest(){let C={title:this.say($.sendTestOne),body:this.say($.sendTestEffect),action:this.say($.send)};await K1(this,C)&&await this.attempt(()=>u2(this.hass,`${o1}.test_alarm`,{}))}async answer(C,H,e,r){let M=String(e.get("note")).trim();await this.attempt(async()=>{for(let a=0;a<H.length;a+=n8){let A=H.slice(a,a+n8).map(p=>p.id);await u2(this.hass,`${o1}.${C}`,{alarm_ids:A,note:M||void 0,duration:r})}})&&(R4.delete(d8(H)),this.renderRoot.querySelector("#title")?.focus({preventScroll:!0}))}};J5.styles=[u1,a8],T([q()],J5.prototype,"heading",2),T([q()],J5.prototype,"deviceIds",2),T([q()],J5.prototype,"moreRows",2);z0(S0,J5,{name:$.cardName,description:$.cardDescription,getEntitySuggestion(V,L){let{platform:C,translation_key:H,device_id:e}=V.entities[L]??{};if(C!==o1||!H?.includes("alarm")||!e)return null;let r=H==="unacknowledged_alarms"?{}:{device_id:[e]};return{config:{type:`custom:${S0}`,...r}}}});var l8=g5(class extends L5{constructor(){super(...arguments),this.key=S}render(V,L){return this.key=V,L}update(V,[L,C]){return L!==this.key&&(E3(V),this.key=L),C}});var PV="uplot",BV="u-hz",RV="u-vt",FV="u-title",EV="u-wrap",DV="u-under",$V="u-over",_V="u-axis",H3="u-off",NV="u-select",IV="u-cursor-x",WV="u-cursor-y",jV="u-cursor-pt",UV="u-legend",GV="u-live",zV="u-inline",QV="u-series",KV="u-marker",p8="u-label",qV="u-value",f0="width",g0="height";var m8="bottom",N3="left",F4="right",X4="#000",s8=X4+"0",E4="mousemove",v8="mousedown",D4="mouseup",x8="mouseenter",u8="mouseleave",c8="dblclick",YV="resize",JV="scroll",Z8="change",c7="dppxchange",C9="--",Q3=typeof window<"u",W4=Q3?document:null,W3=Q3?window:null,XV=Q3?navigator:null,s1,s7;function j4(){let V=devicePixelRatio;s1!=V&&(s1=V,s7&&G4(Z8,s7,j4),s7=matchMedia(`(min-resolution: ${s1-.001}dppx) and (max-resolution: ${s1+.001}dppx)`),V3(Z8,s7,j4),W3.dispatchEvent(new CustomEvent(c7)))}function O2(V,L){if(L!=null){let C=V.classList;!C.contains(L)&&C.add(L)}}function U4(V,L){let C=V.classList;C.contains(L)&&C.remove(L)}function B1(V,L,C){V.style[L]=C+"px"}function G2(V,L,C,H){let e=W4.createElement(V);return L!=null&&O2(e,L),C?.insertBefore(e,H),e}function D2(V,L){return G2("div",V,L)}var S8=new WeakMap;function e5(V,L,C,H,e){let r="translate("+L+"px,"+C+"px)",M=S8.get(V);r!=M&&(V.style.transform=r,S8.set(V,r),L<0||C<0||L>H||C>e?O2(V,H3):U4(V,H3))}var h8=new WeakMap;function f8(V,L,C){let H=L+C,e=h8.get(V);H!=e&&(h8.set(V,H),V.style.background=L,V.style.borderColor=C)}var g8=new WeakMap;function O8(V,L,C,H){let e=L+""+C,r=g8.get(V);e!=r&&(g8.set(V,e),V.style.height=C+"px",V.style.width=L+"px",V.style.marginLeft=H?-L/2+"px":0,V.style.marginTop=H?-C/2+"px":0)}var H9={passive:!0},CL={...H9,capture:!0};function V3(V,L,C,H){L.addEventListener(V,C,H?CL:H9)}function G4(V,L,C,H){L.removeEventListener(V,C,H9)}Q3&&j4();function z2(V,L,C,H){let e;C=C||0,H=H||L.length-1;let r=H<=2147483647;for(;H-C>1;)e=r?C+H>>1:y2((C+H)/2),L[e]<V?C=e:H=e;return V-L[C]<=L[H]-V?C:H}function HC(V){return(C,H,e)=>{let r=-1,M=-1;for(let i=H;i<=e;i++)if(V(C[i])){r=i;break}for(let i=e;i>=H;i--)if(V(C[i])){M=i;break}return[r,M]}}var VC=V=>V!=null,LC=V=>V!=null&&V>0,h7=HC(VC),HL=HC(LC);function VL(V,L,C,H=0,e=!1){let r=e?HL:h7,M=e?LC:VC;[L,C]=r(V,L,C);let i=V[L],a=V[L];if(L>-1)if(H==1)i=V[L],a=V[C];else if(H==-1)i=V[C],a=V[L];else for(let A=L;A<=C;A++){let p=V[A];M(p)&&(p<i?i=p:p>a&&(a=p))}return[i??f1,a??-f1]}function f7(V,L,C,H){let e=b8(V),r=b8(L);V==L&&(e==-1?(V*=C,L/=C):(V/=C,L*=C));let M=C==10?d5:eC,i=e==1?y2:$2,a=r==1?$2:y2,A=i(M(Y1(V))),p=a(M(Y1(L))),l=j3(C,A),m=j3(C,p);return C==10&&(A<0&&(l=g1(l,-A)),p<0&&(m=g1(m,-p))),H||C==2?(V=l*e,L=m*r):(V=iC(V,l),L=g7(L,m)),[V,L]}function V9(V,L,C,H){let e=f7(V,L,C,H);return V==0&&(e[0]=0),L==0&&(e[1]=0),e}var L9=.1,y8={mode:3,pad:L9},y0={pad:0,soft:null,mode:0},LL={min:y0,max:y0};function Z7(V,L,C,H){return O7(C)?w8(V,L,C):(y0.pad=C,y0.soft=H?0:null,y0.mode=H?3:0,w8(V,L,LL))}function p1(V,L){return V??L}function eL(V,L,C){for(L=p1(L,0),C=p1(C,V.length-1);L<=C;){if(V[L]!=null)return!0;L++}return!1}function w8(V,L,C){let H=C.min,e=C.max,r=p1(H.pad,0),M=p1(e.pad,0),i=p1(H.hard,-f1),a=p1(e.hard,f1),A=p1(H.soft,f1),p=p1(e.soft,-f1),l=p1(H.mode,0),m=p1(e.mode,0),c=L-V,h=d5(c),b=p2(Y1(V),Y1(L)),D=d5(b),G=Y1(D-h);(c<1e-24||G>10)&&(c=0,(V==0||L==0)&&(c=1e-24,l==2&&A!=f1&&(r=0),m==2&&p!=-f1&&(M=0)));let O=c||b||1e3,U=d5(O),y=j3(10,y2(U)),H1=O*(c==0?V==0?.1:1:r),F=g1(iC(V-H1,y/10),24),V1=V>=A&&(l==1||l==3&&F<=A||l==2&&F>=A)?A:f1,J=p2(i,F<V1&&V>=V1?V1:Q2(V1,F)),M1=O*(c==0?L==0?.1:1:M),Y=g1(g7(L+M1,y/10),24),w=L<=p&&(m==1||m==3&&Y>=p||m==2&&Y<=p)?p:-f1,C1=Q2(a,Y>w&&L<=w?w:p2(w,Y));return J==C1&&J==0&&(C1=100),[J,C1]}var rL=new Intl.NumberFormat(Q3?XV.language:"en-US"),e9=V=>rL.format(V),w2=Math,u7=w2.PI,Y1=w2.abs,y2=w2.floor,q1=w2.round,$2=w2.ceil,Q2=w2.min,p2=w2.max,j3=w2.pow,b8=w2.sign,d5=w2.log10,eC=w2.log2,ML=(V,L=1)=>w2.sinh(V)*L,$4=(V,L=1)=>w2.asinh(V/L),f1=1/0;function k8(V){return(d5((V^V>>31)-(V>>31))|0)+1}function z4(V,L,C){return Q2(p2(V,L),C)}function rC(V){return typeof V=="function"}function t1(V){return rC(V)?V:()=>V}var tL=()=>{},MC=V=>V,tC=(V,L)=>L,iL=V=>null,T8=V=>!0,P8=(V,L)=>V==L,oL=/\.\d*?(?=9{6,}|0{6,})/gm,L3=V=>{if(aC(V)||b5.has(V))return V;let L=`${V}`,C=L.match(oL);if(C==null)return V;let H=C[0].length-1;if(L.indexOf("e-")!=-1){let[e,r]=L.split("e");return+`${L3(e)}e${r}`}return g1(V,H)};function X5(V,L){return L3(g1(L3(V/L))*L)}function g7(V,L){return L3($2(L3(V/L))*L)}function iC(V,L){return L3(y2(L3(V/L))*L)}function g1(V,L=0){if(aC(V))return V;let C=10**L,H=V*C*(1+Number.EPSILON);return q1(H)/C}var b5=new Map;function oC(V){return((""+V).split(".")[1]||"").length}function b0(V,L,C,H){let e=[],r=H.map(oC);for(let M=L;M<C;M++){let i=Y1(M),a=g1(j3(V,M),i);for(let A=0;A<H.length;A++){let p=V==10?+`${H[A]}e${M}`:H[A]*a,l=(M>=0?0:i)+(M>=r[A]?0:r[A]),m=V==10?p:g1(p,l);e.push(m),b5.set(m,l)}}return e}var w0={},r9=[],U3=[null,null],w5=Array.isArray,aC=Number.isInteger,aL=V=>V===void 0;function B8(V){return typeof V=="string"}function O7(V){let L=!1;if(V!=null){let C=V.constructor;L=C==null||C==Object}return L}function AL(V){return V!=null&&typeof V=="object"}var nL=Object.getPrototypeOf(Uint8Array),AC="__proto__";function G3(V,L=O7){let C;if(w5(V)){let H=V.find(e=>e!=null);if(w5(H)||L(H)){C=Array(V.length);for(let e=0;e<V.length;e++)C[e]=G3(V[e],L)}else C=V.slice()}else if(V instanceof nL)C=V.slice();else if(L(V)){C={};for(let H in V)H!=AC&&(C[H]=G3(V[H],L))}else C=V;return C}function U1(V){let L=arguments;for(let C=1;C<L.length;C++){let H=L[C];for(let e in H)e!=AC&&(O7(V[e])?U1(V[e],G3(H[e])):V[e]=G3(H[e]))}return V}var dL=0,lL=1,pL=2;function mL(V,L,C){for(let H=0,e,r=-1;H<L.length;H++){let M=L[H];if(M>r){for(e=M-1;e>=0&&V[e]==null;)V[e--]=null;for(e=M+1;e<C&&V[e]==null;)V[r=e++]=null}}}function sL(V,L){if(uL(V)){let M=V[0].slice();for(let i=1;i<V.length;i++)M.push(...V[i].slice(1));return cL(M[0])||(M=xL(M)),M}let C=new Set;for(let M=0;M<V.length;M++){let a=V[M][0],A=a.length;for(let p=0;p<A;p++)C.add(a[p])}let H=[Array.from(C).sort((M,i)=>M-i)],e=H[0].length,r=new Map;for(let M=0;M<e;M++)r.set(H[0][M],M);for(let M=0;M<V.length;M++){let i=V[M],a=i[0];for(let A=1;A<i.length;A++){let p=i[A],l=Array(e).fill(void 0),m=L?L[M][A]:lL,c=[];for(let h=0;h<p.length;h++){let b=p[h],D=r.get(a[h]);b===null?m!=dL&&(l[D]=b,m==pL&&c.push(D)):l[D]=b}mL(l,c,e),H.push(l)}}return H}var vL=typeof queueMicrotask>"u"?V=>Promise.resolve().then(V):queueMicrotask;function xL(V){let L=V[0],C=L.length,H=Array(C);for(let r=0;r<H.length;r++)H[r]=r;H.sort((r,M)=>L[r]-L[M]);let e=[];for(let r=0;r<V.length;r++){let M=V[r],i=Array(C);for(let a=0;a<C;a++)i[a]=M[H[a]];e.push(i)}return e}function uL(V){let L=V[0][0],C=L.length;for(let H=1;H<V.length;H++){let e=V[H][0];if(e.length!=C)return!1;if(e!=L){for(let r=0;r<C;r++)if(e[r]!=L[r])return!1}}return!0}function cL(V,L=100){let C=V.length;if(C<=1)return!0;let H=0,e=C-1;for(;H<=e&&V[H]==null;)H++;for(;e>=H&&V[e]==null;)e--;if(e<=H)return!0;let r=p2(1,y2((e-H+1)/L));for(let M=V[H],i=H+r;i<=e;i+=r){let a=V[i];if(a!=null){if(a<=M)return!1;M=a}}return!0}var nC=["January","February","March","April","May","June","July","August","September","October","November","December"],dC=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];function lC(V){return V.slice(0,3)}var ZL=dC.map(lC),SL=nC.map(lC),hL={MMMM:nC,MMM:SL,WWWW:dC,WWW:ZL};function h0(V){return(V<10?"0":"")+V}function fL(V){return(V<10?"00":V<100?"0":"")+V}var gL={YYYY:V=>V.getFullYear(),YY:V=>(V.getFullYear()+"").slice(2),MMMM:(V,L)=>L.MMMM[V.getMonth()],MMM:(V,L)=>L.MMM[V.getMonth()],MM:V=>h0(V.getMonth()+1),M:V=>V.getMonth()+1,DD:V=>h0(V.getDate()),D:V=>V.getDate(),WWWW:(V,L)=>L.WWWW[V.getDay()],WWW:(V,L)=>L.WWW[V.getDay()],HH:V=>h0(V.getHours()),H:V=>V.getHours(),h:V=>{let L=V.getHours();return L==0?12:L>12?L-12:L},AA:V=>V.getHours()>=12?"PM":"AM",aa:V=>V.getHours()>=12?"pm":"am",a:V=>V.getHours()>=12?"p":"a",mm:V=>h0(V.getMinutes()),m:V=>V.getMinutes(),ss:V=>h0(V.getSeconds()),s:V=>V.getSeconds(),fff:V=>fL(V.getMilliseconds())};function M9(V,L){L=L||hL;let C=[],H=/\{([a-z]+)\}|[^{]+/gi,e;for(;e=H.exec(V);)C.push(e[0][0]=="{"?gL[e[1]]:e[0]);return r=>{let M="";for(let i=0;i<C.length;i++)M+=typeof C[i]=="string"?C[i]:C[i](r,L);return M}}var OL=new Intl.DateTimeFormat().resolvedOptions().timeZone;function yL(V,L){let C;return L=="UTC"||L=="Etc/UTC"?C=new Date(+V+V.getTimezoneOffset()*6e4):L==OL?C=V:(C=new Date(V.toLocaleString("en-US",{timeZone:L})),C.setMilliseconds(V.getMilliseconds())),C}var pC=V=>V%1==0,S7=[1,2,2.5,5],wL=b0(10,-32,0,S7),mC=b0(10,0,32,S7),bL=mC.filter(pC),C3=wL.concat(mC),t9=`
`,sC="{YYYY}",R8=t9+sC,vC="{M}/{D}",O0=t9+vC,v7=O0+"/{YY}",xC="{aa}",kL="{h}:{mm}",I3=kL+xC,F8=t9+I3,E8=":{ss}",c1=null;function uC(V){let L=V*1e3,C=L*60,H=C*60,e=H*24,r=e*30,M=e*365,a=(V==1?b0(10,0,3,S7).filter(pC):b0(10,-3,0,S7)).concat([L,L*5,L*10,L*15,L*30,C,C*5,C*10,C*15,C*30,H,H*2,H*3,H*4,H*6,H*8,H*12,e,e*2,e*3,e*4,e*5,e*6,e*7,e*8,e*9,e*10,e*15,r,r*2,r*3,r*4,r*6,M,M*2,M*5,M*10,M*25,M*50,M*100]),A=[[M,sC,c1,c1,c1,c1,c1,c1,1],[e*28,"{MMM}",R8,c1,c1,c1,c1,c1,1],[e,vC,R8,c1,c1,c1,c1,c1,1],[H,"{h}"+xC,v7,c1,O0,c1,c1,c1,1],[C,I3,v7,c1,O0,c1,c1,c1,1],[L,E8,v7+" "+I3,c1,O0+" "+I3,c1,F8,c1,1],[V,E8+".{fff}",v7+" "+I3,c1,O0+" "+I3,c1,F8,c1,1]];function p(l){return(m,c,h,b,D,G)=>{let O=[],U=D>=M,y=D>=r&&D<M,H1=l(h),F=g1(H1*V,3),V1=_4(H1.getFullYear(),U?0:H1.getMonth(),y||U?1:H1.getDate()),J=g1(V1*V,3);if(y||U){let M1=y?D/r:0,Y=U?D/M:0,w=F==J?F:g1(_4(V1.getFullYear()+Y,V1.getMonth()+M1,1)*V,3),C1=new Date(q1(w/V)),_=C1.getFullYear(),Q=C1.getMonth();for(let j=0;w<=b;j++){let i1=_4(_+Y*j,Q+M1*j,1),W=i1-l(g1(i1*V,3));w=g1((+i1+W)*V,3),w<=b&&O.push(w)}}else{let M1=D>=e?e:D,Y=y2(h)-y2(F),w=J+Y+g7(F-J,M1);O.push(w);let C1=l(w),_=C1.getHours()+C1.getMinutes()/C+C1.getSeconds()/H,Q=D/H,j=m.axes[c]._space,i1=G/j;for(;w=g1(w+D,V==1?0:3),!(w>b);)if(Q>1){let W=y2(g1(_+Q,6))%24,n1=l(w).getHours()-W;n1>1&&(n1=-1),w-=n1*H,_=(_+Q)%24;let Z1=O[O.length-1];g1((w-Z1)/D,3)*i1>=.7&&O.push(w)}else O.push(w)}return O}}return[a,A,p]}var[TL,PL,BL]=uC(1),[RL,FL,EL]=uC(.001);b0(2,-53,53,[1]);function D8(V,L){return V.map(C=>C.map((H,e)=>e==0||e==8||H==null?H:L(e==1||C[8]==0?H:C[1]+H)))}function $8(V,L){return(C,H,e,r,M)=>{let i=L.find(h=>M>=h[0])||L[L.length-1],a,A,p,l,m,c;return H.map(h=>{let b=V(h),D=b.getFullYear(),G=b.getMonth(),O=b.getDate(),U=b.getHours(),y=b.getMinutes(),H1=b.getSeconds(),F=D!=a&&i[2]||G!=A&&i[3]||O!=p&&i[4]||U!=l&&i[5]||y!=m&&i[6]||H1!=c&&i[7]||i[1];return a=D,A=G,p=O,l=U,m=y,c=H1,F(b)})}}function DL(V,L){let C=M9(L);return(H,e,r,M,i)=>e.map(a=>C(V(a)))}function _4(V,L,C){return new Date(V,L,C)}function _8(V,L){return L(V)}var $L="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";function N8(V,L){return(C,H,e,r)=>r==null?C9:L(V(H))}function _L(V,L){let C=V.series[L];return C.width?C.stroke(V,L):C.points.width?C.points.stroke(V,L):null}function NL(V,L){return V.series[L].fill(V,L)}var IL={show:!0,live:!0,isolate:!1,mount:tL,markers:{show:!0,width:2,stroke:_L,fill:NL,dash:"solid"},idx:null,idxs:null,values:[]};function WL(V,L){let C=V.cursor.points,H=D2(),e=C.size(V,L);B1(H,f0,e),B1(H,g0,e);let r=e/-2;B1(H,"marginLeft",r),B1(H,"marginTop",r);let M=C.width(V,L,e);return M&&B1(H,"borderWidth",M),H}function jL(V,L){let C=V.series[L].points;return C._fill||C._stroke}function UL(V,L){let C=V.series[L].points;return C._stroke||C._fill}function GL(V,L){return V.series[L].points.size}var N4=[0,0];function zL(V,L,C){return N4[0]=L,N4[1]=C,N4}function x7(V,L,C,H=!0){return e=>{e.button==0&&(!H||e.target==L)&&C(e)}}function I4(V,L,C,H=!0){return e=>{(!H||e.target==L)&&C(e)}}var QL={show:!0,x:!0,y:!0,lock:!1,move:zL,points:{one:!1,show:WL,size:GL,width:0,stroke:UL,fill:jL},bind:{mousedown:x7,mouseup:x7,click:x7,dblclick:x7,mousemove:I4,mouseleave:I4,mouseenter:I4},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(V,L)=>{L.stopPropagation(),L.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(V,L,C,H,e)=>H-e,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},cC={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},i9=U1({},cC,{filter:tC}),ZC=U1({},i9,{size:10}),SC=U1({},cC,{show:!1}),o9='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',hC="bold "+o9,fC=1.5,I8={show:!0,scale:"x",stroke:X4,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:hC,side:2,grid:i9,ticks:ZC,border:SC,font:o9,lineGap:fC,rotate:0},KL="Value",qL="Time",W8={show:!0,scale:"x",auto:!1,sorted:1,min:f1,max:-f1,idxs:[]};function YL(V,L,C,H,e){return L.map(r=>r==null?"":e9(r))}function JL(V,L,C,H,e,r,M){let i=[],a=b5.get(e)||0;C=M?C:g1(g7(C,e),a);for(let A=C;A<=H;A=g1(A+e,a))i.push(Object.is(A,-0)?0:A);return i}function Q4(V,L,C,H,e,r,M){let i=[],a=V.scales[V.axes[L].scale].log,A=a==10?d5:eC,p=y2(A(C));e=j3(a,p),a==10&&(e=C3[z2(e,C3)]);let l=C,m=e*a;a==10&&(m=C3[z2(m,C3)]);do i.push(l),l=l+e,a==10&&!b5.has(l)&&(l=g1(l,b5.get(e))),l>=m&&(e=l,m=e*a,a==10&&(m=C3[z2(m,C3)]));while(l<=H);return i}function XL(V,L,C,H,e,r,M){let a=V.scales[V.axes[L].scale].asinh,A=H>a?Q4(V,L,p2(a,C),H,e):[a],p=H>=0&&C<=0?[0]:[];return(C<-a?Q4(V,L,p2(a,-H),-C,e):[a]).reverse().map(m=>-m).concat(p,A)}var gC=/./,Ce=/[12357]/,He=/[125]/,j8=/1/,K4=(V,L,C,H)=>V.map((e,r)=>L==4&&e==0||r%H==0&&C.test(e.toExponential()[e<0?1:0])?e:null);function Ve(V,L,C,H,e){let r=V.axes[C],M=r.scale,i=V.scales[M],a=V.valToPos,A=r._space,p=a(10,M),l=a(9,M)-p>=A?gC:a(7,M)-p>=A?Ce:a(5,M)-p>=A?He:j8;if(l==j8){let m=Y1(a(1,M)-p);if(m<A)return K4(L.slice().reverse(),i.distr,l,$2(A/m)).reverse()}return K4(L,i.distr,l,1)}function Le(V,L,C,H,e){let r=V.axes[C],M=r.scale,i=r._space,a=V.valToPos,A=Y1(a(1,M)-a(2,M));return A<i?K4(L.slice().reverse(),3,gC,$2(i/A)).reverse():L}function ee(V,L,C,H){return H==null?C9:L==null?"":e9(L)}var U8={show:!0,scale:"y",stroke:X4,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:hC,side:3,grid:i9,ticks:ZC,border:SC,font:o9,lineGap:fC,rotate:0};function re(V,L){let C=3+(V||1)*2;return g1(C*L,3)}function Me(V,L){let{scale:C,idxs:H}=V.series[0],e=V._data[0],r=V.valToPos(e[H[0]],C,!0),M=V.valToPos(e[H[1]],C,!0),i=Y1(M-r),a=V.series[L],A=i/(a.points.space*s1);return H[1]-H[0]<=A}var G8={scale:null,auto:!0,sorted:0,min:f1,max:-f1},OC=(V,L,C,H,e)=>e,z8={show:!0,auto:!0,sorted:0,gaps:OC,alpha:1,facets:[U1({},G8,{scale:"x"}),U1({},G8,{scale:"y"})]},Q8={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:OC,alpha:1,points:{show:Me,filter:null},values:null,min:f1,max:-f1,idxs:[],path:null,clip:null};function te(V,L,C,H,e){return C/10}var yC={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},ie=U1({},yC,{time:!1,ori:1}),K8={};function wC(V,L){let C=K8[V];return C||(C={key:V,plots:[],sub(H){C.plots.push(H)},unsub(H){C.plots=C.plots.filter(e=>e!=H)},pub(H,e,r,M,i,a,A){for(let p=0;p<C.plots.length;p++)C.plots[p]!=e&&C.plots[p].pub(H,e,r,M,i,a,A)}},V!=null&&(K8[V]=C)),C}var z3=1,q4=2;function e3(V,L,C){let H=V.mode,e=V.series[L],r=H==2?V._data[L]:V._data,M=V.scales,i=V.bbox,a=r[0],A=H==2?r[1]:r[L],p=H==2?M[e.facets[0].scale]:M[V.series[0].scale],l=H==2?M[e.facets[1].scale]:M[e.scale],m=i.left,c=i.top,h=i.width,b=i.height,D=V.valToPosH,G=V.valToPosV;return p.ori==0?C(e,a,A,p,l,D,G,m,c,h,b,w7,K3,k7,kC,PC):C(e,a,A,p,l,G,D,c,m,b,h,b7,q3,n9,TC,BC)}function a9(V,L){let C=0,H=0,e=p1(V.bands,r9);for(let r=0;r<e.length;r++){let M=e[r];M.series[0]==L?C=M.dir:M.series[1]==L&&(M.dir==1?H|=1:H|=2)}return[C,H==1?-1:H==2?1:H==3?2:0]}function oe(V,L,C,H,e){let r=V.mode,M=V.series[L],i=r==2?M.facets[1].scale:M.scale,a=V.scales[i];return e==-1?a.min:e==1?a.max:a.distr==3?a.dir==1?a.min:a.max:0}function l5(V,L,C,H,e,r){return e3(V,L,(M,i,a,A,p,l,m,c,h,b,D)=>{let G=M.pxRound,O=A.dir*(A.ori==0?1:-1),U=A.ori==0?K3:q3,y,H1;O==1?(y=C,H1=H):(y=H,H1=C);let F=G(l(i[y],A,b,c)),V1=G(m(a[y],p,D,h)),J=G(l(i[H1],A,b,c)),M1=G(m(r==1?p.max:p.min,p,D,h)),Y=new Path2D(e);return U(Y,J,M1),U(Y,F,M1),U(Y,F,V1),Y})}function y7(V,L,C,H,e,r){let M=null;if(V.length>0){M=new Path2D;let i=L==0?k7:n9,a=C;for(let l=0;l<V.length;l++){let m=V[l];if(m[1]>m[0]){let c=m[0]-a;c>0&&i(M,a,H,c,H+r),a=m[1]}}let A=C+e-a,p=10;A>0&&i(M,a,H-p/2,A,H+r+p)}return M}function ae(V,L,C){let H=V[V.length-1];H&&H[0]==L?H[1]=C:V.push([L,C])}function A9(V,L,C,H,e,r,M){let i=[],a=V.length;for(let A=e==1?C:H;A>=C&&A<=H;A+=e)if(L[A]===null){let l=A,m=A;if(e==1)for(;++A<=H&&L[A]===null;)m=A;else for(;--A>=C&&L[A]===null;)m=A;let c=r(V[l]),h=m==l?c:r(V[m]),b=l-e;c=M<=0&&b>=0&&b<a?r(V[b]):c;let G=m+e;h=M>=0&&G>=0&&G<a?r(V[G]):h,h>=c&&i.push([c,h])}return i}function q8(V){return V==0?MC:V==1?q1:L=>X5(L,V)}function bC(V){let L=V==0?w7:b7,C=V==0?(e,r,M,i,a,A)=>{e.arcTo(r,M,i,a,A)}:(e,r,M,i,a,A)=>{e.arcTo(M,r,a,i,A)},H=V==0?(e,r,M,i,a)=>{e.rect(r,M,i,a)}:(e,r,M,i,a)=>{e.rect(M,r,a,i)};return(e,r,M,i,a,A=0,p=0)=>{A==0&&p==0?H(e,r,M,i,a):(A=Q2(A,i/2,a/2),p=Q2(p,i/2,a/2),L(e,r+A,M),C(e,r+i,M,r+i,M+a,A),C(e,r+i,M+a,r,M+a,p),C(e,r,M+a,r,M,p),C(e,r,M,r+i,M,A),e.closePath())}}var w7=(V,L,C)=>{V.moveTo(L,C)},b7=(V,L,C)=>{V.moveTo(C,L)},K3=(V,L,C)=>{V.lineTo(L,C)},q3=(V,L,C)=>{V.lineTo(C,L)},k7=bC(0),n9=bC(1),kC=(V,L,C,H,e,r)=>{V.arc(L,C,H,e,r)},TC=(V,L,C,H,e,r)=>{V.arc(C,L,H,e,r)},PC=(V,L,C,H,e,r,M)=>{V.bezierCurveTo(L,C,H,e,r,M)},BC=(V,L,C,H,e,r,M)=>{V.bezierCurveTo(C,L,e,H,M,r)};function RC(V){return(L,C,H,e,r)=>e3(L,C,(M,i,a,A,p,l,m,c,h,b,D)=>{let{pxRound:G,points:O}=M,U,y;A.ori==0?(U=w7,y=kC):(U=b7,y=TC);let H1=g1(O.width*s1,3),F=(O.size-O.width)/2*s1,V1=g1(F*2,3),J=new Path2D,M1=new Path2D,{left:Y,top:w,width:C1,height:_}=L.bbox;k7(M1,Y-V1,w-V1,C1+V1*2,_+V1*2);let Q=j=>{if(a[j]!=null){let i1=G(l(i[j],A,b,c)),W=G(m(a[j],p,D,h));U(J,i1+F,W),y(J,i1,W,F,0,u7*2)}};if(r)r.forEach(Q);else for(let j=H;j<=e;j++)Q(j);return{stroke:H1>0?J:null,fill:J,clip:M1,flags:z3|q4}})}function FC(V){return(L,C,H,e,r,M)=>{H!=e&&(r!=H&&M!=H&&V(L,C,H),r!=e&&M!=e&&V(L,C,e),V(L,C,M))}}var Ae=FC(K3),ne=FC(q3);function EC(V){let L=p1(V?.alignGaps,0);return(C,H,e,r)=>e3(C,H,(M,i,a,A,p,l,m,c,h,b,D)=>{[e,r]=h7(a,e,r);let G=M.pxRound,O=_=>G(l(_,A,b,c)),U=_=>G(m(_,p,D,h)),y,H1;A.ori==0?(y=K3,H1=Ae):(y=q3,H1=ne);let F=A.dir*(A.ori==0?1:-1),V1={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:z3},J=V1.stroke,M1=!1;if(r-e>=b*4){let _=N=>C.posToVal(N,A.key,!0),Q=null,j=null,i1,W,s2,R1=O(i[F==1?e:r]),n1=O(i[e]),Z1=O(i[r]),L1=_(F==1?n1+1:Z1-1);for(let N=F==1?e:r;N>=e&&N<=r;N+=F){let G1=i[N],F1=(F==1?G1<L1:G1>L1)?R1:O(G1),v1=a[N];F1==R1?v1!=null?(W=v1,Q==null?(y(J,F1,U(W)),i1=Q=j=W):W<Q?Q=W:W>j&&(j=W)):v1===null&&(M1=!0):(Q!=null&&H1(J,R1,U(Q),U(j),U(i1),U(W)),v1!=null?(W=v1,y(J,F1,U(W)),Q=j=i1=W):(Q=j=null,v1===null&&(M1=!0)),R1=F1,L1=_(R1+F))}Q!=null&&Q!=j&&s2!=R1&&H1(J,R1,U(Q),U(j),U(i1),U(W))}else for(let _=F==1?e:r;_>=e&&_<=r;_+=F){let Q=a[_];Q===null?M1=!0:Q!=null&&y(J,O(i[_]),U(Q))}let[w,C1]=a9(C,H);if(M.fill!=null||w!=0){let _=V1.fill=new Path2D(J),Q=M.fillTo(C,H,M.min,M.max,w),j=U(Q),i1=O(i[e]),W=O(i[r]);F==-1&&([W,i1]=[i1,W]),y(_,W,j),y(_,i1,j)}if(!M.spanGaps){let _=[];M1&&_.push(...A9(i,a,e,r,F,O,L)),V1.gaps=_=M.gaps(C,H,e,r,_),V1.clip=y7(_,A.ori,c,h,b,D)}return C1!=0&&(V1.band=C1==2?[l5(C,H,e,r,J,-1),l5(C,H,e,r,J,1)]:l5(C,H,e,r,J,C1)),V1})}function de(V){let L=p1(V.align,1),C=p1(V.ascDesc,!1),H=p1(V.alignGaps,0),e=p1(V.extend,!1);return(r,M,i,a)=>e3(r,M,(A,p,l,m,c,h,b,D,G,O,U)=>{[i,a]=h7(l,i,a);let y=A.pxRound,{left:H1,width:F}=r.bbox,V1=n1=>y(h(n1,m,O,D)),J=n1=>y(b(n1,c,U,G)),M1=m.ori==0?K3:q3,Y={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:z3},w=Y.stroke,C1=m.dir*(m.ori==0?1:-1),_=J(l[C1==1?i:a]),Q=V1(p[C1==1?i:a]),j=Q,i1=Q;e&&L==-1&&(i1=H1,M1(w,i1,_)),M1(w,Q,_);for(let n1=C1==1?i:a;n1>=i&&n1<=a;n1+=C1){let Z1=l[n1];if(Z1==null)continue;let L1=V1(p[n1]),N=J(Z1);L==1?M1(w,L1,_):M1(w,j,N),M1(w,L1,N),_=N,j=L1}let W=j;e&&L==1&&(W=H1+F,M1(w,W,_));let[s2,R1]=a9(r,M);if(A.fill!=null||s2!=0){let n1=Y.fill=new Path2D(w),Z1=A.fillTo(r,M,A.min,A.max,s2),L1=J(Z1);M1(n1,W,L1),M1(n1,i1,L1)}if(!A.spanGaps){let n1=[];n1.push(...A9(p,l,i,a,C1,V1,H));let Z1=A.width*s1/2,L1=C||L==1?Z1:-Z1,N=C||L==-1?-Z1:Z1;n1.forEach(G1=>{G1[0]+=L1,G1[1]+=N}),Y.gaps=n1=A.gaps(r,M,i,a,n1),Y.clip=y7(n1,m.ori,D,G,O,U)}return R1!=0&&(Y.band=R1==2?[l5(r,M,i,a,w,-1),l5(r,M,i,a,w,1)]:l5(r,M,i,a,w,R1)),Y})}function Y8(V,L,C,H,e,r,M=f1){if(V.length>1){let i=null;for(let a=0,A=1/0;a<V.length;a++)if(L[a]!==void 0){if(i!=null){let p=Y1(V[a]-V[i]);p<A&&(A=p,M=Y1(C(V[a],H,e,r)-C(V[i],H,e,r)))}i=a}}return M}function le(V){V=V||w0;let L=p1(V.size,[.6,f1,1]),C=V.align||0,H=V.gap||0,e=V.radius;e=e==null?[0,0]:typeof e=="number"?[e,0]:e;let r=t1(e),M=1-L[0],i=p1(L[1],f1),a=p1(L[2],1),A=p1(V.disp,w0),p=p1(V.each,c=>{}),{fill:l,stroke:m}=A;return(c,h,b,D)=>e3(c,h,(G,O,U,y,H1,F,V1,J,M1,Y,w)=>{let C1=G.pxRound,_=C,Q=H*s1,j=i*s1,i1=a*s1,W,s2;y.ori==0?[W,s2]=r(c,h):[s2,W]=r(c,h);let R1=y.dir*(y.ori==0?1:-1),n1=y.ori==0?k7:n9,Z1=y.ori==0?p:(B,y1,z1,n3,R5,q2,F5)=>{p(B,y1,z1,R5,n3,F5,q2)},L1=p1(c.bands,r9).find(B=>B.series[0]==h),N=L1!=null?L1.dir:0,G1=G.fillTo(c,h,G.min,G.max,N),a2=C1(V1(G1,H1,w,M1)),F1,v1,N2,Z2=Y,$1=C1(G.width*s1),K2=!1,r5=null,b2=null,v5=null,o3=null;l!=null&&($1==0||m!=null)&&(K2=!0,r5=l.values(c,h,b,D),b2=new Map,new Set(r5).forEach(B=>{B!=null&&b2.set(B,new Path2D)}),$1>0&&(v5=m.values(c,h,b,D),o3=new Map,new Set(v5).forEach(B=>{B!=null&&o3.set(B,new Path2D)})));let{x0:a3,size:V0}=A;if(a3!=null&&V0!=null){_=1,O=a3.values(c,h,b,D),a3.unit==2&&(O=O.map(z1=>c.posToVal(J+z1*Y,y.key,!0)));let B=V0.values(c,h,b,D);V0.unit==2?v1=B[0]*Y:v1=F(B[0],y,Y,J)-F(0,y,Y,J),Z2=Y8(O,U,F,y,Y,J,Z2),N2=Z2-v1+Q}else Z2=Y8(O,U,F,y,Y,J,Z2),N2=Z2*M+Q,v1=Z2-N2;N2<1&&(N2=0),$1>=v1/2&&($1=0),N2<5&&(C1=MC);let E0=N2>0,P5=Z2-N2-(E0?$1:0);v1=C1(z4(P5,i1,j)),F1=(_==0?v1/2:_==R1?0:v1)-_*R1*((_==0?Q/2:0)+(E0?$1/2:0));let A2={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},A3=K2?null:new Path2D,M5=null;if(L1!=null)M5=c.data[L1.series[1]];else{let{y0:B,y1}=A;B!=null&&y1!=null&&(U=y1.values(c,h,b,D),M5=B.values(c,h,b,D))}let B5=W*v1,X=s2*v1;for(let B=R1==1?b:D;B>=b&&B<=D;B+=R1){let y1=U[B];if(y1==null)continue;if(M5!=null){let v2=M5[B]??0;if(y1-v2==0)continue;a2=V1(v2,H1,w,M1)}let z1=y.distr!=2||A!=null?O[B]:B,n3=F(z1,y,Y,J),R5=V1(p1(y1,G1),H1,w,M1),q2=C1(n3-F1),F5=C1(p2(R5,a2)),S2=C1(Q2(R5,a2)),k2=F5-S2;if(y1!=null){let v2=y1<0?X:B5,I2=y1<0?B5:X;K2?($1>0&&v5[B]!=null&&n1(o3.get(v5[B]),q2,S2+y2($1/2),v1,p2(0,k2-$1),v2,I2),r5[B]!=null&&n1(b2.get(r5[B]),q2,S2+y2($1/2),v1,p2(0,k2-$1),v2,I2)):n1(A3,q2,S2+y2($1/2),v1,p2(0,k2-$1),v2,I2),Z1(c,h,B,q2-$1/2,S2,v1+$1,k2)}}return $1>0?A2.stroke=K2?o3:A3:K2||(A2._fill=G.width==0?G._fill:G._stroke??G._fill,A2.width=0),A2.fill=K2?b2:A3,A2})}function pe(V,L){let C=p1(L?.alignGaps,0);return(H,e,r,M)=>e3(H,e,(i,a,A,p,l,m,c,h,b,D,G)=>{[r,M]=h7(A,r,M);let O=i.pxRound,U=W=>O(m(W,p,D,h)),y=W=>O(c(W,l,G,b)),H1,F,V1;p.ori==0?(H1=w7,V1=K3,F=PC):(H1=b7,V1=q3,F=BC);let J=p.dir*(p.ori==0?1:-1),M1=U(a[J==1?r:M]),Y=M1,w=[],C1=[];for(let W=J==1?r:M;W>=r&&W<=M;W+=J)if(A[W]!=null){let R1=a[W],n1=U(R1);w.push(Y=n1),C1.push(y(A[W]))}let _={stroke:V(w,C1,H1,V1,F,O),fill:null,clip:null,band:null,gaps:null,flags:z3},Q=_.stroke,[j,i1]=a9(H,e);if(i.fill!=null||j!=0){let W=_.fill=new Path2D(Q),s2=i.fillTo(H,e,i.min,i.max,j),R1=y(s2);V1(W,Y,R1),V1(W,M1,R1)}if(!i.spanGaps){let W=[];W.push(...A9(a,A,r,M,J,U,C)),_.gaps=W=i.gaps(H,e,r,M,W),_.clip=y7(W,p.ori,h,b,D,G)}return i1!=0&&(_.band=i1==2?[l5(H,e,r,M,Q,-1),l5(H,e,r,M,Q,1)]:l5(H,e,r,M,Q,i1)),_})}function me(V){return pe(se,V)}function se(V,L,C,H,e,r){let M=V.length;if(M<2)return null;let i=new Path2D;if(C(i,V[0],L[0]),M==2)H(i,V[1],L[1]);else{let a=Array(M),A=Array(M-1),p=Array(M-1),l=Array(M-1);for(let m=0;m<M-1;m++)p[m]=L[m+1]-L[m],l[m]=V[m+1]-V[m],A[m]=p[m]/l[m];a[0]=A[0];for(let m=1;m<M-1;m++)A[m]===0||A[m-1]===0||A[m-1]>0!=A[m]>0?a[m]=0:(a[m]=3*(l[m-1]+l[m])/((2*l[m]+l[m-1])/A[m-1]+(l[m]+2*l[m-1])/A[m]),isFinite(a[m])||(a[m]=0));a[M-1]=A[M-2];for(let m=0;m<M-1;m++)e(i,V[m]+l[m]/3,L[m]+a[m]*l[m]/3,V[m+1]-l[m]/3,L[m+1]-a[m+1]*l[m]/3,V[m+1],L[m+1])}return i}var Y4=new Set;function J8(){for(let V of Y4)V.syncRect(!0)}Q3&&(V3(YV,W3,J8),V3(JV,W3,J8,!0),V3(c7,W3,()=>{W1.pxRatio=s1}));var ve=EC(),xe=RC();function X8(V,L,C,H){return(H?[V[0],V[1]].concat(V.slice(2)):[V[0]].concat(V.slice(1))).map((r,M)=>J4(r,M,L,C))}function ue(V,L){return V.map((C,H)=>H==0?{}:U1({},L,C))}function J4(V,L,C,H){return U1({},L==0?C:H,V)}function DC(V,L,C){return L==null?U3:[L,C]}var ce=DC;function Ze(V,L,C){return L==null?U3:Z7(L,C,L9,!0)}function $C(V,L,C,H){return L==null?U3:f7(L,C,V.scales[H].log,!1)}var Se=$C;function _C(V,L,C,H){return L==null?U3:V9(L,C,V.scales[H].log,!1)}var he=_C;function fe(V,L,C,H,e){let r=p2(k8(V),k8(L)),M=L-V,i=z2(e/H*M,C);do{let a=C[i],A=H*a/M;if(A>=e&&r+(a<5?b5.get(a):0)<=17)return[a,A]}while(++i<C.length);return[0,0]}function CC(V){let L,C;return V=V.replace(/(\d+)px/,(H,e)=>(L=q1((C=+e)*s1))+"px"),[V,L,C]}function ge(V){V.show&&[V.font,V.labelFont].forEach(L=>{let C=g1(L[2]*s1,1);L[0]=L[0].replace(/[0-9.]+px/,C+"px"),L[1]=C})}function W1(V,L,C){let H={mode:p1(V.mode,1)},e=H.mode;function r(t,o,n,d){let s=o.valToPct(t);return d+n*(o.dir==-1?1-s:s)}function M(t,o,n,d){let s=o.valToPct(t);return d+n*(o.dir==-1?s:1-s)}function i(t,o,n,d){return o.ori==0?r(t,o,n,d):M(t,o,n,d)}H.valToPosH=r,H.valToPosV=M;let a=!1;H.status=0;let A=H.root=D2(PV);if(V.id!=null&&(A.id=V.id),O2(A,V.class),V.title){let t=D2(FV,A);t.textContent=V.title}let p=G2("canvas"),l=H.ctx=p.getContext("2d"),m=D2(EV,A);V3("click",m,t=>{t.target===h&&(k1!=S3||E1!=h3)&&M2.click(H,t)},!0);let c=H.under=D2(DV,m);m.appendChild(p);let h=H.over=D2($V,m);V=G3(V);let b=+p1(V.pxAlign,1),D=q8(b);(V.plugins||[]).forEach(t=>{t.opts&&(V=t.opts(H,V)||V)});let G=V.ms||.001,O=H.series=e==1?X8(V.series||[],W8,Q8,!1):ue(V.series||[null],z8),U=H.axes=X8(V.axes||[],I8,U8,!0),y=H.scales={},H1=H.bands=V.bands||[];H1.forEach(t=>{t.fill=t1(t.fill||null),t.dir=p1(t.dir,-1)});let F=e==2?O[1].facets[0].scale:O[0].scale,V1={axes:FH,series:kH},J=(V.drawOrder||["axes","series"]).map(t=>V1[t]);function M1(t){let o=t.distr==3?n=>d5(n>0?n:t.clamp(H,n,t.min,t.max,t.key)):t.distr==4?n=>$4(n,t.asinh):t.distr==100?n=>t.fwd(n):n=>n;return n=>{let d=o(n),{_min:s,_max:x}=t,Z=x-s;return(d-s)/Z}}function Y(t){let o=y[t];if(o==null){let n=(V.scales||w0)[t]||w0;if(n.from!=null){Y(n.from);let d=U1({},y[n.from],n,{key:t});d.valToPct=M1(d),y[t]=d}else{o=y[t]=U1({},t==F?yC:ie,n),o.key=t;let d=o.time,s=o.range,x=w5(s);if((t!=F||e==2&&!d)&&(x&&(s[0]==null||s[1]==null)&&(s={min:s[0]==null?y8:{mode:1,hard:s[0],soft:s[0]},max:s[1]==null?y8:{mode:1,hard:s[1],soft:s[1]}},x=!1),!x&&O7(s))){let Z=s;s=(f,g,k)=>g==null?U3:Z7(g,k,Z)}o.range=t1(s||(d?ce:t==F?o.distr==3?Se:o.distr==4?he:DC:o.distr==3?$C:o.distr==4?_C:Ze)),o.auto=t1(x?!1:o.auto),o.clamp=t1(o.clamp||te),o._min=o._max=null,o.valToPct=M1(o)}}}Y("x"),Y("y"),e==1&&O.forEach(t=>{Y(t.scale)}),U.forEach(t=>{Y(t.scale)});for(let t in V.scales)Y(t);let w=y[F],C1=w.distr,_,Q;w.ori==0?(O2(A,BV),_=r,Q=M):(O2(A,RV),_=M,Q=r);let j={};for(let t in y){let o=y[t];(o.min!=null||o.max!=null)&&(j[t]={min:o.min,max:o.max},o.min=o.max=null)}let i1=V.tzDate||(t=>new Date(q1(t/G))),W=V.fmtDate||M9,s2=G==1?BL(i1):EL(i1),R1=$8(i1,D8(G==1?PL:FL,W)),n1=N8(i1,_8($L,W)),Z1=[],L1=H.legend=U1({},IL,V.legend),N=H.cursor=U1({},QL,{drag:{y:e==2}},V.cursor),G1=L1.show,a2=N.show,F1=L1.markers;L1.idxs=Z1,F1.width=t1(F1.width),F1.dash=t1(F1.dash),F1.stroke=t1(F1.stroke),F1.fill=t1(F1.fill);let v1,N2,Z2,$1=[],K2=[],r5,b2=!1,v5={};if(L1.live){let t=O[1]?O[1].values:null;b2=t!=null,r5=b2?t(H,1,0):{_:0};for(let o in r5)v5[o]=C9}if(G1)if(v1=G2("table",UV,A),Z2=G2("tbody",null,v1),L1.mount(H,v1),b2){N2=G2("thead",null,v1,Z2);let t=G2("tr",null,N2);G2("th",null,t);for(var o3 in r5)G2("th",p8,t).textContent=o3}else O2(v1,zV),L1.live&&O2(v1,GV);let a3={show:!0},V0={show:!1};function E0(t,o){if(o==0&&(b2||!L1.live||e==2))return U3;let n=[],d=G2("tr",QV,Z2,Z2.childNodes[o]);O2(d,t.class),t.show||O2(d,H3);let s=G2("th",null,d);if(F1.show){let f=D2(KV,s);if(o>0){let g=F1.width(H,o);g&&(f.style.border=g+"px "+F1.dash(H,o)+" "+F1.stroke(H,o)),f.style.background=F1.fill(H,o)}}let x=D2(p8,s);t.label instanceof HTMLElement?x.appendChild(t.label):x.textContent=t.label,o>0&&(F1.show||(x.style.color=t.width>0?F1.stroke(H,o):F1.fill(H,o)),A2("click",s,f=>{if(N._lock)return;D5(f);let g=O.indexOf(t);if((f.ctrlKey||f.metaKey)!=L1.isolate){let k=O.some((P,R)=>R>0&&R!=g&&P.show);O.forEach((P,R)=>{R>0&&J2(R,k?R==g?a3:V0:a3,!0,j1.setSeries)})}else J2(g,{show:!t.show},!0,j1.setSeries)},!1),l3&&A2(x8,s,f=>{N._lock||(D5(f),J2(O.indexOf(t),g3,!0,j1.setSeries))},!1));for(var Z in r5){let f=G2("td",qV,d);f.textContent="--",n.push(f)}return[d,n]}let P5=new Map;function A2(t,o,n,d=!0){let s=P5.get(o)||{},x=N.bind[t](H,o,n,d);x&&(V3(t,o,s[t]=x),P5.set(o,s))}function A3(t,o,n){let d=P5.get(o)||{};for(let s in d)(t==null||s==t)&&(G4(s,o,d[s]),delete d[s]);t==null&&P5.delete(o)}let M5=0,B5=0,X=0,B=0,y1=0,z1=0,n3=y1,R5=z1,q2=X,F5=B,S2=0,k2=0,v2=0,I2=0;H.bbox={};let K7=!1,D0=!1,d3=!1,E5=!1,$0=!1,T2=!1;function q7(t,o,n){(n||t!=H.width||o!=H.height)&&k9(t,o),x3(!1),d3=!0,D0=!0,u3()}function k9(t,o){H.width=M5=X=t,H.height=B5=B=o,y1=z1=0,hH(),fH();let n=H.bbox;S2=n.left=X5(y1*s1,.5),k2=n.top=X5(z1*s1,.5),v2=n.width=X5(X*s1,.5),I2=n.height=X5(B*s1,.5)}let cH=3;function ZH(){let t=!1,o=0;for(;!t;){o++;let n=BH(o),d=RH(o);t=o==cH||n&&d,t||(k9(H.width,H.height),D0=!0)}}function SH({width:t,height:o}){q7(t,o)}H.setSize=SH;function hH(){let t=!1,o=!1,n=!1,d=!1;U.forEach((s,x)=>{if(s.show&&s._show){let{side:Z,_size:f}=s,g=Z%2,k=s.label!=null?s.labelSize:0,P=f+k;P>0&&(g?(X-=P,Z==3?(y1+=P,d=!0):n=!0):(B-=P,Z==0?(z1+=P,t=!0):o=!0))}}),$5[0]=t,$5[1]=n,$5[2]=o,$5[3]=d,X-=x5[1]+x5[3],y1+=x5[3],B-=x5[2]+x5[0],z1+=x5[0]}function fH(){let t=y1+X,o=z1+B,n=y1,d=z1;function s(x,Z){switch(x){case 1:return t+=Z,t-Z;case 2:return o+=Z,o-Z;case 3:return n-=Z,n+Z;case 0:return d-=Z,d+Z}}U.forEach((x,Z)=>{if(x.show&&x._show){let f=x.side;x._pos=s(f,x._size),x.label!=null&&(x._lpos=s(f,x.labelSize))}})}if(N.dataIdx==null){let t=N.hover,o=t.skip=new Set(t.skip??[]);o.add(void 0);let n=t.prox=t1(t.prox),d=t.bias??=0;N.dataIdx=(s,x,Z,f)=>{if(x==0)return Z;let g=Z,k=n(s,x,Z,f)??f1,P=k>=0&&k<f1,R=w.ori==0?X:B,K=N.left,m1=L[0],d1=L[x];if(o.has(d1[Z])){g=null;let r1=null,z=null,I;if(d==0||d==-1)for(I=Z;r1==null&&I-- >0;)o.has(d1[I])||(r1=I);if(d==0||d==1)for(I=Z;z==null&&I++<d1.length;)o.has(d1[I])||(z=I);if(r1!=null||z!=null)if(P){let P1=r1==null?-1/0:_(m1[r1],w,R,0),_1=z==null?1/0:_(m1[z],w,R,0),L2=K-P1,S1=_1-K;L2<=S1?L2<=k&&(g=r1):S1<=k&&(g=z)}else g=z==null?r1:r1==null?z:Z-r1<=z-Z?r1:z}else P&&Y1(K-_(m1[Z],w,R,0))>k&&(g=null);return g}}let D5=t=>{N.event=t};N.idxs=Z1,N._lock=!1;let o2=N.points;o2.show=t1(o2.show),o2.size=t1(o2.size),o2.stroke=t1(o2.stroke),o2.width=t1(o2.width),o2.fill=t1(o2.fill);let Y2=H.focus=U1({},V.focus||{alpha:.3},N.focus),l3=Y2.prox>=0,p3=l3&&o2.one,P2=[],m3=[],s3=[];function T9(t,o){let n=o2.show(H,o);if(n instanceof HTMLElement)return O2(n,jV),O2(n,t.class),e5(n,-10,-10,X,B),h.insertBefore(n,P2[o]),n}function P9(t,o){if(e==1||o>0){let n=e==1&&y[t.scale].time,d=t.value;t.value=n?B8(d)?N8(i1,_8(d,W)):d||n1:d||ee,t.label=t.label||(n?qL:KL)}if(p3||o>0){t.width=t.width==null?1:t.width,t.paths=t.paths||ve||iL,t.fillTo=t1(t.fillTo||oe),t.pxAlign=+p1(t.pxAlign,b),t.pxRound=q8(t.pxAlign),t.stroke=t1(t.stroke||null),t.fill=t1(t.fill||null),t._stroke=t._fill=t._paths=t._focus=null;let n=re(p2(1,t.width),1),d=t.points=U1({},{size:n,width:p2(1,n*.2),stroke:t.stroke,space:n*2,paths:xe,_stroke:null,_fill:null},t.points);d.show=t1(d.show),d.filter=t1(d.filter),d.fill=t1(d.fill),d.stroke=t1(d.stroke),d.paths=t1(d.paths),d.pxAlign=t.pxAlign}if(G1){let n=E0(t,o);$1.splice(o,0,n[0]),K2.splice(o,0,n[1]),L1.values.push(null)}if(a2){Z1.splice(o,0,null);let n=null;p3?o==0&&(n=T9(t,o)):o>0&&(n=T9(t,o)),P2.splice(o,0,n),m3.splice(o,0,0),s3.splice(o,0,0)}V2("addSeries",o)}function gH(t,o){o=o??O.length,t=e==1?J4(t,o,W8,Q8):J4(t,o,{},z8),O.splice(o,0,t),P9(O[o],o)}H.addSeries=gH;function OH(t){if(O.splice(t,1),G1){L1.values.splice(t,1),K2.splice(t,1);let o=$1.splice(t,1)[0];A3(null,o.firstChild),o.remove()}a2&&(Z1.splice(t,1),P2.splice(t,1)[0].remove(),m3.splice(t,1),s3.splice(t,1)),V2("delSeries",t)}H.delSeries=OH;let $5=[!1,!1,!1,!1];function yH(t,o){if(t._show=t.show,t.show){let n=t.side%2,d=y[t.scale];d==null&&(t.scale=n?O[1].scale:F,d=y[t.scale]);let s=d.time;t.size=t1(t.size),t.space=t1(t.space),t.rotate=t1(t.rotate),w5(t.incrs)&&t.incrs.forEach(Z=>{!b5.has(Z)&&b5.set(Z,oC(Z))}),t.incrs=t1(t.incrs||(d.distr==2?bL:s?G==1?TL:RL:C3)),t.splits=t1(t.splits||(s&&d.distr==1?s2:d.distr==3?Q4:d.distr==4?XL:JL)),t.stroke=t1(t.stroke),t.grid.stroke=t1(t.grid.stroke),t.ticks.stroke=t1(t.ticks.stroke),t.border.stroke=t1(t.border.stroke);let x=t.values;t.values=w5(x)&&!w5(x[0])?t1(x):s?w5(x)?$8(i1,D8(x,W)):B8(x)?DL(i1,x):x||R1:x||YL,t.filter=t1(t.filter||(d.distr>=3&&d.log==10?Ve:d.distr==3&&d.log==2?Le:tC)),t.font=CC(t.font),t.labelFont=CC(t.labelFont),t._size=t.size(H,null,o,0),t._space=t._rotate=t._incrs=t._found=t._splits=t._values=null,t._size>0&&($5[o]=!0,t._el=D2(_V,m))}}function L0(t,o,n,d){let[s,x,Z,f]=n,g=o%2,k=0;return g==0&&(f||x)&&(k=o==0&&!s||o==2&&!Z?q1(I8.size/3):0),g==1&&(s||Z)&&(k=o==1&&!x||o==3&&!f?q1(U8.size/2):0),k}let B9=H.padding=(V.padding||[L0,L0,L0,L0]).map(t=>t1(p1(t,L0))),x5=H._padding=B9.map((t,o)=>t(H,o,$5,0)),r2,J1=null,X1=null,_0=e==1?O[0].idxs:null,W2=null,e0=!1;function R9(t,o){if(L=t??[],H.data=H._data=L,e==2){r2=0;for(let n=1;n<O.length;n++)r2+=L[n][0].length}else{L.length==0&&(H.data=H._data=L=[[]]),W2=L[0],r2=W2.length;let n=L;if(C1==2){n=L.slice();let d=n[0]=Array(r2);for(let s=0;s<r2;s++)d[s]=s}H._data=L=n}if(x3(!0),V2("setData"),C1==2&&(d3=!0),o!==!1){let n=w;n.auto(H,e0)?Y7():c5(F,n.min,n.max),E5=E5||N.left>=0,T2=!0,u3()}}H.setData=R9;function Y7(){e0=!0;let t,o;e==1&&(r2>0?(J1=_0[0]=0,X1=_0[1]=r2-1,t=L[0][J1],o=L[0][X1],C1==2?(t=J1,o=X1):t==o&&(C1==3?[t,o]=f7(t,t,w.log,!1):C1==4?[t,o]=V9(t,t,w.log,!1):w.time?o=t+q1(86400/G):[t,o]=Z7(t,o,L9,!0))):(J1=_0[0]=t=null,X1=_0[1]=o=null)),c5(F,t,o)}let N0,v3,J7,X7,C4,H4,V4,L4,e4,x2;function F9(t,o,n,d,s,x){t??=s8,n??=r9,d??="butt",s??=s8,x??="round",t!=N0&&(l.strokeStyle=N0=t),s!=v3&&(l.fillStyle=v3=s),o!=J7&&(l.lineWidth=J7=o),x!=C4&&(l.lineJoin=C4=x),d!=H4&&(l.lineCap=H4=d),n!=X7&&l.setLineDash(X7=n)}function E9(t,o,n,d){o!=v3&&(l.fillStyle=v3=o),t!=V4&&(l.font=V4=t),n!=L4&&(l.textAlign=L4=n),d!=e4&&(l.textBaseline=e4=d)}function r4(t,o,n,d,s=0){if(d.length>0&&t.auto(H,e0)&&(o==null||o.min==null)){let x=p1(J1,0),Z=p1(X1,d.length-1),f=n.min==null?VL(d,x,Z,s,t.distr==3):[n.min,n.max];t.min=Q2(t.min,n.min=f[0]),t.max=p2(t.max,n.max=f[1])}}let D9={min:null,max:null};function wH(){for(let d in y){let s=y[d];j[d]==null&&(s.min==null||j[F]!=null&&s.auto(H,e0))&&(j[d]=D9)}for(let d in y){let s=y[d];j[d]==null&&s.from!=null&&j[s.from]!=null&&(j[d]=D9)}j[F]!=null&&x3(!0);let t={};for(let d in j){let s=j[d];if(s!=null){let x=t[d]=G3(y[d],AL);if(s.min!=null)U1(x,s);else if(d!=F||e==2)if(r2==0&&x.from==null){let Z=x.range(H,null,null,d);x.min=Z[0],x.max=Z[1]}else x.min=f1,x.max=-f1}}if(r2>0){O.forEach((d,s)=>{if(e==1){let x=d.scale,Z=j[x];if(Z==null)return;let f=t[x];if(s==0){let g=f.range(H,f.min,f.max,x);f.min=g[0],f.max=g[1],J1=z2(f.min,L[0]),X1=z2(f.max,L[0]),X1-J1>1&&(L[0][J1]<f.min&&J1++,L[0][X1]>f.max&&X1--),d.min=W2[J1],d.max=W2[X1]}else d.show&&d.auto&&r4(f,Z,d,L[s],d.sorted);d.idxs[0]=J1,d.idxs[1]=X1}else if(s>0&&d.show&&d.auto){let[x,Z]=d.facets,f=x.scale,g=Z.scale,[k,P]=L[s],R=t[f],K=t[g];R!=null&&r4(R,j[f],x,k,x.sorted),K!=null&&r4(K,j[g],Z,P,Z.sorted),d.min=Z.min,d.max=Z.max}});for(let d in t){let s=t[d],x=j[d];if(s.from==null&&(x==null||x.min==null)){let Z=s.range(H,s.min==f1?null:s.min,s.max==-f1?null:s.max,d);s.min=Z[0],s.max=Z[1]}}}for(let d in t){let s=t[d];if(s.from!=null){let x=t[s.from];if(x.min==null)s.min=s.max=null;else{let Z=s.range(H,x.min,x.max,d);s.min=Z[0],s.max=Z[1]}}}let o={},n=!1;for(let d in t){let s=t[d],x=y[d];if(x.min!=s.min||x.max!=s.max){x.min=s.min,x.max=s.max;let Z=x.distr;x._min=Z==3?d5(x.min):Z==4?$4(x.min,x.asinh):Z==100?x.fwd(x.min):x.min,x._max=Z==3?d5(x.max):Z==4?$4(x.max,x.asinh):Z==100?x.fwd(x.max):x.max,o[d]=n=!0}}if(n){O.forEach((d,s)=>{e==2?s>0&&o.y&&(d._paths=null):o[d.scale]&&(d._paths=null)});for(let d in o)d3=!0,V2("setScale",d);a2&&N.left>=0&&(E5=T2=!0)}for(let d in j)j[d]=null}function bH(t){let o=z4(J1-1,0,r2-1),n=z4(X1+1,0,r2-1);for(;t[o]==null&&o>0;)o--;for(;t[n]==null&&n<r2-1;)n++;return[o,n]}function kH(){if(r2>0){let t=O.some(o=>o._focus)&&x2!=Y2.alpha;t&&(l.globalAlpha=x2=Y2.alpha),O.forEach((o,n)=>{if(n>0&&o.show&&($9(n,!1),$9(n,!0),o._paths==null)){let d=x2;x2!=o.alpha&&(l.globalAlpha=x2=o.alpha);let s=e==2?[0,L[n][0].length-1]:bH(L[n]);o._paths=o.paths(H,n,s[0],s[1]),x2!=d&&(l.globalAlpha=x2=d)}}),O.forEach((o,n)=>{if(n>0&&o.show){let d=x2;x2!=o.alpha&&(l.globalAlpha=x2=o.alpha),o._paths!=null&&_9(n,!1);{let s=o._paths!=null?o._paths.gaps:null,x=o.points.show(H,n,J1,X1,s),Z=o.points.filter(H,n,x,s);(x||Z)&&(o.points._paths=o.points.paths(H,n,J1,X1,Z),_9(n,!0))}x2!=d&&(l.globalAlpha=x2=d),V2("drawSeries",n)}}),t&&(l.globalAlpha=x2=1)}}function $9(t,o){let n=o?O[t].points:O[t];n._stroke=n.stroke(H,t),n._fill=n.fill(H,t)}function _9(t,o){let n=o?O[t].points:O[t],{stroke:d,fill:s,clip:x,flags:Z,_stroke:f=n._stroke,_fill:g=n._fill,_width:k=n.width}=n._paths;k=g1(k*s1,3);let P=null,R=k%2/2;o&&g==null&&(g=k>0?"#fff":f);let K=n.pxAlign==1&&R>0;if(K&&l.translate(R,R),!o){let m1=S2-k/2,d1=k2-k/2,r1=v2+k,z=I2+k;P=new Path2D,P.rect(m1,d1,r1,z)}o?M4(f,k,n.dash,n.cap,g,d,s,Z,x):TH(t,f,k,n.dash,n.cap,g,d,s,Z,P,x),K&&l.translate(-R,-R)}function TH(t,o,n,d,s,x,Z,f,g,k,P){let R=!1;g!=0&&H1.forEach((K,m1)=>{if(K.series[0]==t){let d1=O[K.series[1]],r1=L[K.series[1]],z=(d1._paths||w0).band;w5(z)&&(z=K.dir==1?z[0]:z[1]);let I,P1=null;d1.show&&z&&eL(r1,J1,X1)?(P1=K.fill(H,m1)||x,I=d1._paths.clip):z=null,M4(o,n,d,s,P1,Z,f,g,k,P,I,z),R=!0}}),R||M4(o,n,d,s,x,Z,f,g,k,P)}let N9=z3|q4;function M4(t,o,n,d,s,x,Z,f,g,k,P,R){F9(t,o,n,d,s),(g||k||R)&&(l.save(),g&&l.clip(g),k&&l.clip(k)),R?(f&N9)==N9?(l.clip(R),P&&l.clip(P),W0(s,Z),I0(t,x,o)):f&q4?(W0(s,Z),l.clip(R),I0(t,x,o)):f&z3&&(l.save(),l.clip(R),P&&l.clip(P),W0(s,Z),l.restore(),I0(t,x,o)):(W0(s,Z),I0(t,x,o)),(g||k||R)&&l.restore()}function I0(t,o,n){n>0&&(o instanceof Map?o.forEach((d,s)=>{l.strokeStyle=N0=s,l.stroke(d)}):o!=null&&t&&l.stroke(o))}function W0(t,o){o instanceof Map?o.forEach((n,d)=>{l.fillStyle=v3=d,l.fill(n)}):o!=null&&t&&l.fill(o)}function PH(t,o,n,d){let s=U[t],x;if(d<=0)x=[0,0];else{let Z=s._space=s.space(H,t,o,n,d),f=s._incrs=s.incrs(H,t,o,n,d,Z);x=fe(o,n,f,d,Z)}return s._found=x}function t4(t,o,n,d,s,x,Z,f,g,k){let P=Z%2/2;b==1&&l.translate(P,P),F9(f,Z,g,k,f),l.beginPath();let R,K,m1,d1,r1=s+(d==0||d==3?-x:x);n==0?(K=s,d1=r1):(R=s,m1=r1);for(let z=0;z<t.length;z++)o[z]!=null&&(n==0?R=m1=t[z]:K=d1=t[z],l.moveTo(R,K),l.lineTo(m1,d1));l.stroke(),b==1&&l.translate(-P,-P)}function BH(t){let o=!0;return U.forEach((n,d)=>{if(!n.show)return;let s=y[n.scale];if(s.min==null){n._show&&(o=!1,n._show=!1,x3(!1));return}else n._show||(o=!1,n._show=!0,x3(!1));let x=n.side,Z=x%2,{min:f,max:g}=s,[k,P]=PH(d,f,g,Z==0?X:B);if(P==0)return;let R=s.distr==2,K=n._splits=n.splits(H,d,f,g,k,P,R),m1=s.distr==2?K.map(I=>W2[I]):K,d1=s.distr==2?W2[K[1]]-W2[K[0]]:k,r1=n._values=n.values(H,n.filter(H,m1,d,P,d1),d,P,d1);n._rotate=x==2?n.rotate(H,r1,d,P):0;let z=n._size;n._size=$2(n.size(H,r1,d,t)),z!=null&&n._size!=z&&(o=!1)}),o}function RH(t){let o=!0;return B9.forEach((n,d)=>{let s=n(H,d,$5,t);s!=x5[d]&&(o=!1),x5[d]=s}),o}function FH(){for(let t=0;t<U.length;t++){let o=U[t];if(!o.show||!o._show)continue;let n=o.side,d=n%2,s,x,Z=o.stroke(H,t),f=n==0||n==3?-1:1,[g,k]=o._found;if(o.label!=null){let d2=o.labelGap*f,g2=q1((o._lpos+d2)*s1);E9(o.labelFont[0],Z,"center",n==2?"top":m8),l.save(),d==1?(s=x=0,l.translate(g2,q1(k2+I2/2)),l.rotate((n==3?-u7:u7)/2)):(s=q1(S2+v2/2),x=g2);let I5=rC(o.label)?o.label(H,t,g,k):o.label;l.fillText(I5,s,x),l.restore()}if(k==0)continue;let P=y[o.scale],R=d==0?v2:I2,K=d==0?S2:k2,m1=o._splits,d1=P.distr==2?m1.map(d2=>W2[d2]):m1,r1=P.distr==2?W2[m1[1]]-W2[m1[0]]:g,z=o.ticks,I=o.border,P1=z.show?z.size:0,_1=q1(P1*s1),L2=q1((o.alignTo==2?o._size-P1-o.gap:o.gap)*s1),S1=o._rotate*-u7/180,N1=D(o._pos*s1),h2=(_1+L2)*f,n2=N1+h2;x=d==0?n2:0,s=d==1?n2:0;let B2=o.font[0],j2=o.align==1?N3:o.align==2?F4:S1>0?N3:S1<0?F4:d==0?"center":n==3?F4:N3,C5=S1||d==1?"middle":n==2?"top":m8;E9(B2,Z,j2,C5);let f2=o.font[1]*o.lineGap,R2=m1.map(d2=>D(i(d2,P,R,K))),U2=o._values;for(let d2=0;d2<U2.length;d2++){let g2=U2[d2];if(g2!=null){d==0?s=R2[d2]:x=R2[d2],g2=""+g2;let I5=g2.indexOf(`
`)==-1?[g2]:g2.split(/\n/gm);for(let l2=0;l2<I5.length;l2++){let M6=I5[l2];S1?(l.save(),l.translate(s,x+l2*f2),l.rotate(S1),l.fillText(M6,0,0),l.restore()):l.fillText(M6,s,x+l2*f2)}}}z.show&&t4(R2,z.filter(H,d1,t,k,r1),d,n,N1,_1,g1(z.width*s1,3),z.stroke(H,t),z.dash,z.cap);let H5=o.grid;H5.show&&t4(R2,H5.filter(H,d1,t,k,r1),d,d==0?2:1,d==0?k2:S2,d==0?I2:v2,g1(H5.width*s1,3),H5.stroke(H,t),H5.dash,H5.cap),I.show&&t4([N1],[1],d==0?1:0,d==0?1:2,d==1?k2:S2,d==1?I2:v2,g1(I.width*s1,3),I.stroke(H,t),I.dash,I.cap)}V2("drawAxes")}function x3(t){O.forEach((o,n)=>{n>0&&(o._paths=null,t&&(e==1?(o.min=null,o.max=null):o.facets.forEach(d=>{d.min=null,d.max=null})))})}let j0=!1,i4=!1,r0=[];function EH(){i4=!1;for(let t=0;t<r0.length;t++)V2(...r0[t]);r0.length=0}function u3(){j0||(vL(I9),j0=!0)}function DH(t,o=!1){j0=!0,i4=o,t(H),I9(),o&&r0.length>0&&queueMicrotask(EH)}H.batch=DH;function I9(){if(K7&&(wH(),K7=!1),d3&&(ZH(),d3=!1),D0){if(B1(c,N3,y1),B1(c,"top",z1),B1(c,f0,X),B1(c,g0,B),B1(h,N3,y1),B1(h,"top",z1),B1(h,f0,X),B1(h,g0,B),B1(m,f0,M5),B1(m,g0,B5),p.width=q1(M5*s1),p.height=q1(B5*s1),U.forEach(({_el:t,_show:o,_size:n,_pos:d,side:s})=>{if(t!=null)if(o){let x=s===3||s===0?n:0,Z=s%2==1;B1(t,Z?"left":"top",d-x),B1(t,Z?"width":"height",n),B1(t,Z?"top":"left",Z?z1:y1),B1(t,Z?"height":"width",Z?B:X),U4(t,H3)}else O2(t,H3)}),N0=v3=J7=C4=H4=V4=L4=e4=X7=null,x2=1,i0(!0),y1!=n3||z1!=R5||X!=q2||B!=F5){x3(!1);let t=X/q2,o=B/F5;if(a2&&!E5&&N.left>=0){N.left*=t,N.top*=o,c3&&e5(c3,q1(N.left),0,X,B),Z3&&e5(Z3,0,q1(N.top),X,B);for(let n=0;n<P2.length;n++){let d=P2[n];d!=null&&(m3[n]*=t,s3[n]*=o,e5(d,$2(m3[n]),$2(s3[n]),X,B))}}if(T1.show&&!$0&&T1.left>=0&&T1.width>0){T1.left*=t,T1.width*=t,T1.top*=o,T1.height*=o;for(let n in l4)B1(f3,n,T1[n])}n3=y1,R5=z1,q2=X,F5=B}V2("setSize"),D0=!1}M5>0&&B5>0&&(l.clearRect(0,0,p.width,p.height),V2("drawClear"),J.forEach(t=>t()),V2("draw")),T1.show&&$0&&(U0(T1),$0=!1),a2&&E5&&(N5(null,!0,!1),E5=!1),L1.show&&L1.live&&T2&&(n4(),T2=!1),a||(a=!0,H.status=1,V2("ready")),e0=!1,j0=!1}H.redraw=(t,o)=>{d3=o||!1,t!==!1?c5(F,w.min,w.max):u3()};function o4(t,o){let n=y[t];if(n.from==null){if(r2==0){let d=n.range(H,o.min,o.max,t);o.min=d[0],o.max=d[1]}if(o.min>o.max){let d=o.min;o.min=o.max,o.max=d}if(r2>1&&o.min!=null&&o.max!=null&&o.max-o.min<1e-16)return;t==F&&n.distr==2&&r2>0&&(o.min=z2(o.min,L[0]),o.max=z2(o.max,L[0]),o.min==o.max&&o.max++),j[t]=o,K7=!0,u3()}}H.setScale=o4;let a4,A4,c3,Z3,W9,j9,S3,h3,U9,G9,k1,E1,u5=!1,M2=N.drag,C2=M2.x,H2=M2.y;a2&&(N.x&&(a4=D2(IV,h)),N.y&&(A4=D2(WV,h)),w.ori==0?(c3=a4,Z3=A4):(c3=A4,Z3=a4),k1=N.left,E1=N.top);let T1=H.select=U1({show:!0,over:!0,left:0,width:0,top:0,height:0},V.select),f3=T1.show?D2(NV,T1.over?h:c):null;function U0(t,o){if(T1.show){for(let n in t)T1[n]=t[n],n in l4&&B1(f3,n,t[n]);o!==!1&&V2("setSelect")}}H.setSelect=U0;function $H(t){if(O[t].show)G1&&U4($1[t],H3);else if(G1&&O2($1[t],H3),a2){let n=p3?P2[0]:P2[t];n!=null&&e5(n,-10,-10,X,B)}}function c5(t,o,n){o4(t,{min:o,max:n})}function J2(t,o,n,d){o.focus!=null&&jH(t),o.show!=null&&O.forEach((s,x)=>{x>0&&(t==x||t==null)&&(s.show=o.show,$H(x),e==2?(c5(s.facets[0].scale,null,null),c5(s.facets[1].scale,null,null)):c5(s.scale,null,null),u3())}),n!==!1&&V2("setSeries",t,o),d&&o0("setSeries",H,t,o)}H.setSeries=J2;function _H(t,o){U1(H1[t],o)}function NH(t,o){t.fill=t1(t.fill||null),t.dir=p1(t.dir,-1),o=o??H1.length,H1.splice(o,0,t)}function IH(t){t==null?H1.length=0:H1.splice(t,1)}H.addBand=NH,H.setBand=_H,H.delBand=IH;function WH(t,o){O[t].alpha=o,a2&&P2[t]!=null&&(P2[t].style.opacity=o),G1&&$1[t]&&($1[t].style.opacity=o)}let t5,Z5,_5,g3={focus:!0};function jH(t){if(t!=_5){let o=t==null,n=Y2.alpha!=1;O.forEach((d,s)=>{if(e==1||s>0){let x=o||s==0||s==t;d._focus=o?null:x,n&&WH(s,x?1:Y2.alpha)}}),_5=t,n&&u3()}}G1&&l3&&A2(u8,v1,t=>{N._lock||(D5(t),_5!=null&&J2(null,g3,!0,j1.setSeries))});function X2(t,o,n){let d=y[o];n&&(t=t/s1-(d.ori==1?z1:y1));let s=X;d.ori==1&&(s=B,t=s-t),d.dir==-1&&(t=s-t);let x=d._min,Z=d._max,f=t/s,g=x+(Z-x)*f,k=d.distr;return k==3?j3(10,g):k==4?ML(g,d.asinh):k==100?d.bwd(g):g}function UH(t,o){let n=X2(t,F,o);return z2(n,L[0],J1,X1)}H.valToIdx=t=>z2(t,L[0]),H.posToIdx=UH,H.posToVal=X2,H.valToPos=(t,o,n)=>y[o].ori==0?r(t,y[o],n?v2:X,n?S2:0):M(t,y[o],n?I2:B,n?k2:0),H.setCursor=(t,o,n)=>{k1=t.left,E1=t.top,N5(null,o,n)};function z9(t,o){B1(f3,N3,T1.left=t),B1(f3,f0,T1.width=o)}function Q9(t,o){B1(f3,"top",T1.top=t),B1(f3,g0,T1.height=o)}let M0=w.ori==0?z9:Q9,t0=w.ori==1?z9:Q9;function GH(){if(G1&&L1.live)for(let t=e==2?1:0;t<O.length;t++){if(t==0&&b2)continue;let o=L1.values[t],n=0;for(let d in o)K2[t][n++].firstChild.nodeValue=o[d]}}function n4(t,o){if(t!=null&&(t.idxs?t.idxs.forEach((n,d)=>{Z1[d]=n}):aL(t.idx)||Z1.fill(t.idx),L1.idx=Z1[0]),G1&&L1.live){for(let n=0;n<O.length;n++)(n>0||e==1&&!b2)&&zH(n,Z1[n]);GH()}T2=!1,o!==!1&&V2("setLegend")}H.setLegend=n4;function zH(t,o){let n=O[t],d=t==0&&C1==2?W2:L[t],s;b2?s=n.values(H,t,o)??v5:(s=n.value(H,o==null?null:d[o],t,o),s=s==null?v5:{_:s}),L1.values[t]=s}function N5(t,o,n){U9=k1,G9=E1,[k1,E1]=N.move(H,k1,E1),N.left=k1,N.top=E1,a2&&(c3&&e5(c3,q1(k1),0,X,B),Z3&&e5(Z3,0,q1(E1),X,B));let d,s=J1>X1;t5=f1,Z5=null;let x=w.ori==0?X:B,Z=w.ori==1?X:B;if(k1<0||r2==0||s){d=N.idx=null;for(let f=0;f<O.length;f++){let g=P2[f];g!=null&&e5(g,-10,-10,X,B)}l3&&J2(null,g3,!0,t==null&&j1.setSeries),L1.live&&(Z1.fill(d),T2=!0)}else{let f,g,k;e==1&&(f=w.ori==0?k1:E1,g=X2(f,F),d=N.idx=z2(g,L[0],J1,X1),k=_(L[0][d],w,x,0));let P=-10,R=-10,K=0,m1=0,d1=!0,r1="",z="";for(let I=e==2?1:0;I<O.length;I++){let P1=O[I],_1=Z1[I],L2=_1==null?null:e==1?L[I][_1]:L[I][1][_1],S1=N.dataIdx(H,I,d,g),N1=S1==null?null:e==1?L[I][S1]:L[I][1][S1];if(T2=T2||N1!=L2||S1!=_1,Z1[I]=S1,I>0&&P1.show){let h2=S1==null?-10:S1==d?k:_(e==1?L[0][S1]:L[I][0][S1],w,x,0),n2=N1==null?-10:Q(N1,e==1?y[P1.scale]:y[P1.facets[1].scale],Z,0);if(l3&&N1!=null){let B2=w.ori==1?k1:E1,j2=Y1(Y2.dist(H,I,S1,n2,B2));if(j2<t5){let C5=Y2.bias;if(C5!=0){let f2=X2(B2,P1.scale),R2=N1>=0?1:-1,U2=f2>=0?1:-1;U2==R2&&(U2==1?C5==1?N1>=f2:N1<=f2:C5==1?N1<=f2:N1>=f2)&&(t5=j2,Z5=I)}else t5=j2,Z5=I}}if(T2||p3){let B2,j2;w.ori==0?(B2=h2,j2=n2):(B2=n2,j2=h2);let C5,f2,R2,U2,H5,d2,g2=!0,I5=o2.bbox;if(I5!=null){g2=!1;let l2=I5(H,I);R2=l2.left,U2=l2.top,C5=l2.width,f2=l2.height}else R2=B2,U2=j2,C5=f2=o2.size(H,I);if(d2=o2.fill(H,I),H5=o2.stroke(H,I),p3)I==Z5&&t5<=Y2.prox&&(P=R2,R=U2,K=C5,m1=f2,d1=g2,r1=d2,z=H5);else{let l2=P2[I];l2!=null&&(m3[I]=R2,s3[I]=U2,O8(l2,C5,f2,g2),f8(l2,d2,H5),e5(l2,$2(R2),$2(U2),X,B))}}}}if(p3){let I=Y2.prox,P1=_5==null?t5<=I:t5>I||Z5!=_5;if(T2||P1){let _1=P2[0];_1!=null&&(m3[0]=P,s3[0]=R,O8(_1,K,m1,d1),f8(_1,r1,z),e5(_1,$2(P),$2(R),X,B))}}}if(T1.show&&u5)if(t!=null){let[f,g]=j1.scales,[k,P]=j1.match,[R,K]=t.cursor.sync.scales,m1=t.cursor.drag;if(C2=m1._x,H2=m1._y,C2||H2){let{left:d1,top:r1,width:z,height:I}=t.select,P1=t.scales[R].ori,_1=t.posToVal,L2,S1,N1,h2,n2,B2=f!=null&&k(f,R),j2=g!=null&&P(g,K);B2&&C2?(P1==0?(L2=d1,S1=z):(L2=r1,S1=I),N1=y[f],h2=_(_1(L2,R),N1,x,0),n2=_(_1(L2+S1,R),N1,x,0),M0(Q2(h2,n2),Y1(n2-h2))):M0(0,x),j2&&H2?(P1==1?(L2=d1,S1=z):(L2=r1,S1=I),N1=y[g],h2=Q(_1(L2,K),N1,Z,0),n2=Q(_1(L2+S1,K),N1,Z,0),t0(Q2(h2,n2),Y1(n2-h2))):t0(0,Z)}else p4()}else{let f=Y1(U9-W9),g=Y1(G9-j9);if(w.ori==1){let K=f;f=g,g=K}C2=M2.x&&f>=M2.dist,H2=M2.y&&g>=M2.dist;let k=M2.uni;k!=null?C2&&H2&&(C2=f>=k,H2=g>=k,!C2&&!H2&&(g>f?H2=!0:C2=!0)):M2.x&&M2.y&&(C2||H2)&&(C2=H2=!0);let P,R;C2&&(w.ori==0?(P=S3,R=k1):(P=h3,R=E1),M0(Q2(P,R),Y1(R-P)),H2||t0(0,Z)),H2&&(w.ori==1?(P=S3,R=k1):(P=h3,R=E1),t0(Q2(P,R),Y1(R-P)),C2||M0(0,x)),!C2&&!H2&&(M0(0,0),t0(0,0))}if(M2._x=C2,M2._y=H2,t==null){if(n){if(r6!=null){let[f,g]=j1.scales;j1.values[0]=f!=null?X2(w.ori==0?k1:E1,f):null,j1.values[1]=g!=null?X2(w.ori==1?k1:E1,g):null}o0(E4,H,k1,E1,X,B,d)}if(l3){let f=n&&j1.setSeries,g=Y2.prox;_5==null?t5<=g&&J2(Z5,g3,!0,f):t5>g?J2(null,g3,!0,f):Z5!=_5&&J2(Z5,g3,!0,f)}}T2&&(L1.idx=d,n4()),o!==!1&&V2("setCursor")}let S5=null;Object.defineProperty(H,"rect",{get(){return S5==null&&i0(!1),S5}});function i0(t=!1){t?S5=null:(S5=h.getBoundingClientRect(),V2("syncRect",S5))}function K9(t,o,n,d,s,x,Z){N._lock||u5&&t!=null&&t.movementX==0&&t.movementY==0||(d4(t,o,n,d,s,x,Z,!1,t!=null),t!=null?N5(null,!0,!0):N5(o,!0,!1))}function d4(t,o,n,d,s,x,Z,f,g){if(S5==null&&i0(!1),D5(t),t!=null)n=t.clientX-S5.left,d=t.clientY-S5.top;else{if(n<0||d<0){k1=-10,E1=-10;return}let[k,P]=j1.scales,R=o.cursor.sync,[K,m1]=R.values,[d1,r1]=R.scales,[z,I]=j1.match,P1=o.axes[0].side%2==1,_1=w.ori==0?X:B,L2=w.ori==1?X:B,S1=P1?x:s,N1=P1?s:x,h2=P1?d:n,n2=P1?n:d;if(d1!=null?n=z(k,d1)?i(K,y[k],_1,0):-10:n=_1*(h2/S1),r1!=null?d=I(P,r1)?i(m1,y[P],L2,0):-10:d=L2*(n2/N1),w.ori==1){let B2=n;n=d,d=B2}}g&&(o==null||o.cursor.event.type==E4)&&((n<=1||n>=X-1)&&(n=X5(n,X)),(d<=1||d>=B-1)&&(d=X5(d,B))),f?(W9=n,j9=d,[S3,h3]=N.move(H,n,d)):(k1=n,E1=d)}let l4={width:0,height:0,left:0,top:0};function p4(){U0(l4,!1)}let q9,Y9,J9,X9;function C6(t,o,n,d,s,x,Z){u5=!0,C2=H2=M2._x=M2._y=!1,d4(t,o,n,d,s,x,Z,!0,!1),t!=null&&(A2(D4,W4,H6,!1),o0(v8,H,S3,h3,X,B,null));let{left:f,top:g,width:k,height:P}=T1;q9=f,Y9=g,J9=k,X9=P}function H6(t,o,n,d,s,x,Z){u5=M2._x=M2._y=!1,d4(t,o,n,d,s,x,Z,!1,!0);let{left:f,top:g,width:k,height:P}=T1,R=k>0||P>0,K=q9!=f||Y9!=g||J9!=k||X9!=P;if(R&&K&&U0(T1),M2.setScale&&R&&K){let m1=f,d1=k,r1=g,z=P;if(w.ori==1&&(m1=g,d1=P,r1=f,z=k),C2&&c5(F,X2(m1,F),X2(m1+d1,F)),H2)for(let I in y){let P1=y[I];I!=F&&P1.from==null&&P1.min!=f1&&c5(I,X2(r1+z,I),X2(r1,I))}p4()}else N.lock&&(N._lock=!N._lock,N5(o,!0,t!=null));t!=null&&(A3(D4,W4),o0(D4,H,k1,E1,X,B,null))}function QH(t,o,n,d,s,x,Z){if(N._lock)return;D5(t);let f=u5;if(u5){let g=!0,k=!0,P=10,R,K;w.ori==0?(R=C2,K=H2):(R=H2,K=C2),R&&K&&(g=k1<=P||k1>=X-P,k=E1<=P||E1>=B-P),R&&g&&(k1=k1<S3?0:X),K&&k&&(E1=E1<h3?0:B),N5(null,!0,!0),u5=!1}k1=-10,E1=-10,Z1.fill(null),N5(null,!0,!0),f&&(u5=f)}function V6(t,o,n,d,s,x,Z){N._lock||(D5(t),Y7(),p4(),t!=null&&o0(c8,H,k1,E1,X,B,null))}function L6(){U.forEach(ge),q7(H.width,H.height,!0)}V3(c7,W3,L6);let O3={};O3.mousedown=C6,O3.mousemove=K9,O3.mouseup=H6,O3.dblclick=V6,O3.setSeries=(t,o,n,d)=>{let s=j1.match[2];n=s(H,o,n),n!=-1&&J2(n,d,!0,!1)},a2&&(A2(v8,h,C6),A2(E4,h,K9),A2(x8,h,t=>{D5(t),i0(!1)}),A2(u8,h,QH),A2(c8,h,V6),Y4.add(H),H.syncRect=i0);let G0=H.hooks=V.hooks||{};function V2(t,o,n){i4?r0.push([t,o,n]):t in G0&&G0[t].forEach(d=>{d.call(null,H,o,n)})}(V.plugins||[]).forEach(t=>{for(let o in t.hooks)G0[o]=(G0[o]||[]).concat(t.hooks[o])});let e6=(t,o,n)=>n,j1=U1({key:null,setSeries:!1,filters:{pub:T8,sub:T8},scales:[F,O[1]?O[1].scale:null],match:[P8,P8,e6],values:[null,null]},N.sync);j1.match.length==2&&j1.match.push(e6),N.sync=j1;let r6=j1.key,m4=wC(r6);function o0(t,o,n,d,s,x,Z){j1.filters.pub(t,o,n,d,s,x,Z)&&m4.pub(t,o,n,d,s,x,Z)}m4.sub(H);function KH(t,o,n,d,s,x,Z){j1.filters.sub(t,o,n,d,s,x,Z)&&O3[t](null,o,n,d,s,x,Z)}H.pub=KH;function qH(){m4.unsub(H),Y4.delete(H),P5.clear(),G4(c7,W3,L6),A.remove(),v1?.remove(),V2("destroy")}H.destroy=qH;function s4(){V2("init",V,L),R9(L||V.data,!1),j[F]?o4(F,j[F]):Y7(),$0=T1.show&&(T1.width>0||T1.height>0),E5=T2=!0,q7(V.width,V.height)}return O.forEach(P9),U.forEach(yH),C?C instanceof HTMLElement?(C.appendChild(A),s4()):C(H,s4):s4(),H}W1.assign=U1;W1.fmtNum=e9;W1.rangeNum=Z7;W1.rangeLog=f7;W1.rangeAsinh=V9;W1.orient=e3;W1.pxRatio=s1;W1.join=sL;W1.fmtDate=M9,W1.tzDate=yL;W1.sync=wC;{W1.addGap=ae,W1.clipGaps=y7;let V=W1.paths={points:RC};V.linear=EC,V.stepped=de,V.bars=le,V.spline=me}var NC='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}';var T7=[u1,r7(NC),e1`
    #plot { position: relative; height: var(--chart-height, 260px); color: var(--muted); }
    /* Out of the flow, so that the canvas never keeps the card from getting narrower. */
    .uplot { position: absolute; font-family: inherit; }
    .legend { gap: 2px 16px; min-height: 20px; font-size: 13px; font-variant-numeric: tabular-nums; }
    .legend span { display: inline-flex; align-items: center; gap: 6px; }
    i { width: 18px; border-top: 2px solid; }
  `],r3=class extends A1{constructor(){super(...arguments);this.data=[[]];this.look="";this.resizing=new ResizeObserver(()=>this.plot?.setSize(this.size))}connectedCallback(){super.connectedCallback(),this.resizing.observe(this),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect(),this.plot?.destroy(),this.plot=void 0}updated(){let{themes:C,locale:H}=this.hass,e=JSON.stringify([C.darkMode,H,this.optionInputs()]);if(this.isConnected)if(!this.plot||e!==this.look){let r=B4(this.hass),M={...this.size,padding:[10,24,0,0],legend:{show:!1},...r&&{tzDate:i=>W1.tzDate(new Date(i*1e3),r)},...this.options()};this.look=e,this.plot?.destroy(),this.plot=new W1(M,this.data,this.box)}else this.plot.data!==this.data&&this.plot.setData(this.data)}colour(C){return getComputedStyle(this.renderRoot.querySelector(C)??this).color}axes(C,H){let e={stroke:()=>this.colour("#plot"),font:`12px ${getComputedStyle(this).fontFamily}`,grid:{stroke:"rgb(128 128 128 / 20%)",width:1},ticks:{show:!1}},r=i=>`${E2(this.hass,i,3)} ${H??""}`,M=62+6*Math.max(0,(H?.length??0)-2);return[{...e,size:28,...C},{...e,size:M,values:(i,a)=>a.map(r)}]}get size(){return{width:Math.max(this.box.clientWidth,100),height:this.box.clientHeight||200}}};T([R3("#plot")],r3.prototype,"box",2);var u={cardName:{en:"Panel Instruments program",ja:"Panel Instruments プログラム"},cardDescription:{en:"Follow, run and edit a controller's firings.",ja:"コントローラの焼成を監視・運転・編集します。"},controller:{en:"Controller",ja:"コントローラ"},title:{en:"Title",ja:"タイトル"},hideEditor:{en:"Hide the editor",ja:"エディターを表示しない"},hideFirings:{en:"Hide past firings",ja:"焼成履歴を表示しない"},chooseController:{en:"Choose a program controller in this card's settings.",ja:"カードの設定でプログラムコントローラを選んでください。"},silent:{en:"Not answering",ja:"応答なし"},unknown:{en:"Unknown",ja:"不明"},temperature:{en:"Temperature",ja:"現在温度"},setpoint:{en:"Setpoint",ja:"設定温度"},rate:{en:"Rate",ja:"速度"},step:{en:"Step",ja:"ステップ"},left:{en:"{time} left",ja:"残り{time}"},finish:{en:"Finishes",ja:"終了予定"},pattern:{en:"Pattern",ja:"パターン"},patternNumber:{en:"Pattern {number}",ja:"パターン {number}"},name:{en:"Name",ja:"名前"},unnamed:{en:"Not in the library",ja:"ライブラリに未登録"},peak:{en:"Peak",ja:"最高温度"},length:{en:"Length",ja:"所要時間"},endless:{en:"Until it is stopped",ja:"停止するまで"},emptyPattern:{en:"This pattern has no steps.",ja:"このパターンにはステップがありません。"},askRun:{en:"Run pattern {number}?",ja:"パターン {number} を運転しますか？"},askAdvance:{en:"Skip the rest of step {step}?",ja:"ステップ {step} の残りを飛ばしますか？"},advanceBody:{en:"The program goes on with the next step at once. This can't be undone.",ja:"すぐに次のステップへ進みます。元には戻せません。"},askStop:{en:"Stop the firing?",ja:"焼成を停止しますか？"},stopBody:{en:"The controller goes to standby. The firing can't be resumed from here.",ja:"コントローラは待機状態になります。この位置から再開することはできません。"},planned:{en:"Planned",ja:"計画"},actual:{en:"Actual",ja:"実測"},original:{en:"Plan at the start",ja:"開始時の計画"},chart:{en:"Temperature over time, from {low} to {high}",ja:"温度の推移（{low}～{high}）"},editor:{en:"Schedule editor",ja:"スケジュールの編集"},loadFrom:{en:"Load from",ja:"読み込み元"},library:{en:"Library",ja:"ライブラリ"},file:{en:"File",ja:"ファイル"},clipboard:{en:"Clipboard",ja:"クリップボード"},load:{en:"Load",ja:"読み込む"},delete:{en:"Delete",ja:"削除"},deleteNamed:{en:"Delete {name}",ja:"{name} を削除"},askDelete:{en:"Delete from the library?",ja:"ライブラリから削除しますか？"},emptyLibrary:{en:"The library is empty. Save a schedule to see it here.",ja:"ライブラリは空です。スケジュールを保存すると、ここに表示されます。"},stepCount:{en:"Steps: {count}",ja:"{count} ステップ"},pasteTitle:{en:"Paste a schedule",ja:"スケジュールを貼り付け"},pasteHere:{en:"Rows from a spreadsheet with their headings, or a file's text",ja:"表計算ソフトの見出し付きの行、またはファイルの内容"},askUnit:{en:"Which unit is it in?",ja:"温度の単位はどちらですか？"},unitBody:{en:"This schedule doesn't say.",ja:"このスケジュールには単位が書かれていません。"},askDiscard:{en:"Replace your edit?",ja:"編集中の内容を置き換えますか？"},discardBody:{en:"It has not been saved or written.",ja:"編集中の内容は、保存も書き込みもされていません。"},replace:{en:"Replace",ja:"置き換える"},unit:{en:"Unit",ja:"単位"},target:{en:"Target",ja:"目標"},by:{en:"By",ja:"指定"},time:{en:"Time",ja:"時間"},forEver:{en:"For ever",ja:"無期限"},timeOrRate:{en:"Time or rate",ja:"時間・速度"},timeExample:{en:"h:mm",ja:"時:分"},wait:{en:"Wait",ja:"待ち"},waitHelp:{en:"Wait: the next step begins only when the temperature has caught up.",ja:"待ち：温度が追いつくまで、次のステップへ進みません。"},worksOutAs:{en:"Equals",ja:"換算"},ofStep:{en:"{what}, step {step}",ja:"ステップ {step} の{what}"},addStep:{en:"Add a step",ja:"ステップを追加"},insertStep:{en:"Insert a step before step {step}",ja:"ステップ {step} の前に挿入"},removeStep:{en:"Remove step {step}",ja:"ステップ {step} を削除"},arrange:{en:"Insert or remove",ja:"挿入・削除"},more:{en:"More settings",ja:"その他の設定"},start:{en:"Starts from",ja:"開始温度"},waitBand:{en:"Wait band",ja:"ウエイト値"},repeat:{en:"Repeats",ja:"繰り返し回数"},link:{en:"Go on with the next pattern",ja:"次のパターンへ続ける"},pidBlock:{en:"PID block",ja:"PIDブロック"},save:{en:"Save to library",ja:"ライブラリに保存"},saved:{en:"Saved as “{name}”.",ja:"「{name}」として保存しました。"},askOverwrite:{en:"Replace the schedule of this name?",ja:"同じ名前のスケジュールを置き換えますか？"},export:{en:"Export",ja:"エクスポート"},writeTo:{en:"Write to",ja:"書き込み先"},spill:{en:"Use the following patterns too",ja:"後続のパターンも使う"},review:{en:"Review and write",ja:"確認して書き込む"},comparing:{en:"Reading the controller…",ja:"コントローラを読み取っています…"},askWrite:{en:"Write to pattern {number}?",ja:"パターン {number} に書き込みますか？"},write:{en:"Write",ja:"書き込む"},writing:{en:"Writing to the controller…",ja:"コントローラに書き込んでいます…"},written:{en:"Written to pattern {number}.",ja:"パターン {number} に書き込みました。"},noDifferences:{en:"Pattern {number} already holds this schedule.",ja:"パターン {number} は、すでにこのスケジュールと同じです。"},differences:{en:"Differences",ja:"変更点"},rounded:{en:"Rounded to fit the controller",ja:"コントローラに合わせて丸めた値"},on:{en:"On",ja:"オン"},off:{en:"Off",ja:"オフ"},changeRunning:{en:"Change the firing that is running",ja:"運転中の焼成を変更する"},pastFirings:{en:"Past firings",ja:"焼成履歴"},noFirings:{en:"No firing has been logged yet.",ja:"焼成の記録はまだありません。"},showMore:{en:"Show more",ja:"さらに表示"},downloadCsv:{en:"Download CSV",ja:"CSVをダウンロード"}},k0={standby:{en:"Standby",ja:"待機中"},running:{en:"Running",ja:"運転中"},hold:{en:"On hold",ja:"ホールド中"},wait:{en:"Waiting",ja:"ウエイト中"},ended:{en:"Ended",ja:"終了"}},d9={run:{en:"Run",ja:"運転"},hold:{en:"Hold",ja:"ホールド"},resume:{en:"Resume",ja:"再開"},advance:{en:"Advance",ja:"アドバンス"},stop:{en:"Stop",ja:"停止"}},IC={running:k0.running,finished:{en:"Finished",ja:"完了"},stopped:{en:"Stopped",ja:"停止"},interrupted:{en:"Interrupted",ja:"中断"},unknown:{en:"End not seen",ja:"終了未確認"}},P7={hold:k0.hold,wait:k0.wait,gap:{en:"Not monitored",ja:"監視なし"},alarm:{en:"Alarm",ja:"警報"},edit:{en:"Pattern changed",ja:"パターン変更"}},WC={setpoint:u.target,time:u.time,wait:u.wait,pid_block:u.pidBlock,wait_band:u.waitBand,repeat:u.repeat,link:u.link};var B7="—";function i2(V,L,C,H=1){return L===null?B7:`${E2(V,L,H)} ${C??""}`}function R7(V,L){return L===null?D1(V.language,u.endless):e2(V,L)}function Y3(V,L,C){return v`<div>
    <dt>${V}</dt>
    <dd>${L}${C?v`<small>${C}</small>`:""}</dd>
  </div>`}function F7(V,L){return V?.translation_key===L}var c2=e1`
  .stack { display: flex; flex-direction: column; gap: 12px; }
  .facts { display: flex; flex-wrap: wrap; gap: 12px 32px; margin: 0; }
  .facts dt, .facts small { display: block; color: var(--muted); font-size: 13px; }
  .facts dd { margin: 0; font-size: 20px; line-height: 28px; font-variant-numeric: tabular-nums; }
  .facts small { line-height: 18px; }
  label.check { flex-direction: row; align-items: center; gap: 6px; min-height: 36px; font-size: 14px; }
  input[type="checkbox"] { width: 18px; height: 18px; }
  summary { padding: 8px 0; font-weight: 500; cursor: pointer; }
  ul.plain { padding: 0; list-style: none; }
`;var ye=["original","planned","actual"],we={original:[2,4],planned:[7,5],actual:[]},jC=86400,be=[1,5,15,30,60,300,600,900,1800].concat([1,2,3,4,6,12].map(V=>V*3600)).concat([1,2,5,10,20,50,100,1e3].map(V=>V*jC));function UC(V,L){let C=Number.NEGATIVE_INFINITY;return[V.map(e=>(C=Math.max(e,C+.001),C)),L]}function l9(V,[L,C]=[[],[]]){return UC([...L,...V.map(([H])=>H)],[...C,...V.map(([,H])=>H)])}function ke(V,L){let C=Math.round(V),H=[Math.floor(C/60)%60,...L?[C%60]:[]];return[Math.floor(C/3600),...H.map(e=>String(e).padStart(2,"0"))].join(":")}var k5=class extends r3{constructor(){super(...arguments);this.curve=[];this.unit=null;this.pointed=null;this.lines=[]}willUpdate(C){if(this.hasUpdated&&!C.has("firing")&&!C.has("curve"))return;let H=this.tables();this.lines=ye.filter(e=>H[e]),this.data=W1.join(this.lines.map(e=>H[e]))}render(){let[C,...H]=this.data,e=H.flat().filter(A=>typeof A=="number"),[r,M]=[Math.min,Math.max].map(A=>i2(this.hass,e.length?A(...e):null,this.unit)),i=C[this.pointed??-1],a=new Set(this.firing?.spans.map(A=>A.kind));return v`
      <div id="plot" role="img" aria-label=${this.say(u.chart,{low:r,high:M})}></div>
      <div class="row legend ${this.firing?"":"lone"}">
        ${this.lines.map((A,p)=>{let l=H[p]?.[this.pointed??-1];return v`<span>
            <i class=${A}></i>${this.say(u[A])}
            ${typeof l=="number"?v`<b>${i2(this.hass,l,this.unit)}</b>`:S}
          </span>`})}
        ${[...a].map(A=>v`<span><i class="span ${A}"></i>${this.say(P7[A])}</span>`)}
        ${i===void 0?S:v`<span class="muted">${this.timeLabel(i,1)}</span>`}
      </div>
    `}tables(){let{firing:C}=this;if(!C)return{planned:l9(this.curve)};let{time:H,planned:e,actual:r}=C.samples,M="ahead"in C;return{original:M?void 0:l9(C.plan),planned:l9(M?C.ahead:[],[H,e]),actual:UC(H,r)}}timeLabel(C,H){return this.firing?H>=jC?F2(this.hass,C,{month:"numeric",day:"numeric"}):F2(this.hass,C,{timeStyle:H<60?"medium":"short"}):ke(C,H<60)}optionInputs(){return[this.lines,this.unit]}options(){let C={space:this.firing?76:56,...!this.firing&&{incrs:be},values:(H,e,r,M,i)=>e.map(a=>this.timeLabel(a,i))};return{cursor:{y:!1,drag:{x:!1,y:!1},points:{show:!1}},scales:{x:{time:!!this.firing}},axes:this.axes(C,this.unit),series:[{},...this.lines.map(H=>({stroke:()=>this.colour(`i.${H}`),width:H==="original"?1.5:2,dash:this.firing?we[H].map(e=>e*devicePixelRatio):[],points:{show:!1}}))],hooks:{drawAxes:[H=>this.shadeSpans(H)],setCursor:[H=>{this.pointed=H.cursor.idx??null}]}}}shadeSpans(C){let{ctx:H,bbox:e}=C,r=M=>Math.min(Math.max(C.valToPos(M,"x",!0),e.left),e.left+e.width);H.save(),H.globalAlpha=.2;for(let{kind:M,start:i,end:a}of this.firing?.spans??[]){let A=a??this.firing?.samples.time.at(-1)??i;H.fillStyle=this.colour(`i.${M}`),H.fillRect(r(i),e.top,Math.max(r(A)-r(i),3),e.height)}H.restore()}};k5.styles=[T7,e1`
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
    `],T([l1({attribute:!1})],k5.prototype,"curve",2),T([l1({attribute:!1})],k5.prototype,"firing",2),T([l1({attribute:!1})],k5.prototype,"unit",2),T([q()],k5.prototype,"pointed",2);a1("panel-instruments-chart",k5);var m2=g5(class extends L5{constructor(V){if(super(V),V.type!==n5.PROPERTY&&V.type!==n5.ATTRIBUTE&&V.type!==n5.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!L8(V))throw Error("`live` bindings can only contain a single expression")}render(V){return V}update(V,[L]){if(L===t2||L===S)return L;let C=V.element,H=V.name;if(V.type===n5.PROPERTY){if(L===C[H])return t2}else if(V.type===n5.BOOLEAN_ATTRIBUTE){if(!!L===C.hasAttribute(H))return t2}else if(V.type===n5.ATTRIBUTE&&C.getAttribute(H)===L+"")return t2;return E3(V),L}});var Te={run:u4,hold:y6,resume:u4,advance:b6,stop:k6},Pe={run:"primary",resume:"primary",stop:"danger"},T5=class extends A1{constructor(){super(...arguments);this.busy=0}render(){let{commands:C,selectable:H,pattern:e}=this.status,r=this.choosing??e;return v`<div class="stack">
      <div class="row" aria-busy=${this.busy>0}>
        ${C.includes("run")?v`<select aria-label=${this.say(u.pattern)} @change=${this.choose}>
                ${H.map(M=>v`<option value=${M} .selected=${m2(M===r)}>
                    ${this.say(u.patternNumber,{number:M})}
                  </option>`)}
              </select>`:S}
        ${C.map(M=>v`<button class=${Pe[M]??""} @click=${()=>this.press(M)}>
            ${b1(Te[M])}${this.say(d9[M])}
          </button>`)}
      </div>
      ${this.failure?h1("problem",this.failure):S}
    </div>`}async choose(C){let H=Number(C.target.value);this.choosing=H,await this.work(()=>this.call("program/select",{pattern:H})),this.choosing===H&&(this.choosing=void 0)}async press(C){this.busy&&C!=="stop"||await this.work(async()=>{let H=await this.confirm(C);H&&await this.call("program/command",{command:C,...H})})}async confirm(C){let{pattern:H,step:e}=this.status,r=this.say(d9[C]);if(C==="run"){let M=await this.call("program/preview",{pattern:H}),i=this.say(u.askRun,{number:M.patterns.join(" → ")});return await K1(this,{title:i,body:this.renderPreview(M),action:r})&&{pattern:H,fingerprint:M.fingerprint}}if(C==="advance"){let M=this.say(u.askAdvance,{step:e??""});return await K1(this,{title:M,body:this.say(u.advanceBody),action:r})&&{pattern:H,step:e}}if(C==="stop"){let[M,i]=[this.say(u.askStop),this.say(u.stopBody)];return await K1(this,{title:M,body:i,action:r,danger:!0})&&{}}return{}}renderPreview({name:C,peak:H,unit:e,seconds:r}){if(H===null)return this.say(u.emptyPattern);let M=[[u.name,C??this.say(u.unnamed)],[u.peak,i2(this.hass,H,e)],[u.length,R7(this.hass,r)]];return v`<table>
      ${M.map(([i,a])=>v`<tr><th scope="row">${this.say(i)}</th><td>${a}</td></tr>`)}
    </table>`}async work(C){this.busy+=1,await this.attempt(C),this.busy-=1}call(C,H){return I1(this.hass,{type:C,device_id:this.deviceId,...H})}};T5.styles=[u1,c2,e1`
      @container (max-width: 480px) {
        :host { width: 100%; }
        .row > * { flex: 1 1 auto; }
        button { gap: 4px; padding: 0 8px; }
      }
    `],T([l1()],T5.prototype,"deviceId",2),T([l1({attribute:!1})],T5.prototype,"status",2),T([q()],T5.prototype,"busy",2),T([q()],T5.prototype,"choosing",2);a1("panel-instruments-controls",T5);var Be=150,E7=class{constructor(L,C,H){this.host=L;this.command=C;this.occasion=H;L.addController(this)}hostUpdated(){let L=this.command(),C=JSON.stringify([L,this.occasion()]);C!==this.asked&&(this.asked=C,clearTimeout(this.timer),this.timer=window.setTimeout(()=>this.check(L,C),Be))}async check(L,C){let{hass:H}=this.host,e=await I1(H,L).catch(r=>o5(H,r));C===this.asked&&(typeof e=="string"?this.error=e:(this.error=void 0,this.value=e,e.curve.length&&(this.drawable=e)),this.host.requestUpdate())}};function D7(V={}){return{setpoint:String(V.setpoint??""),pace:V.hold?"hold":V.rate===void 0?"time":"rate",time:V.time?.replace(/^(\d+:\d\d):00$/,"$1")??"",rate:String(V.rate??""),wait:V.wait??!1,pid_block:V.pid_block}}function v9(V,L){return{name:V.name??"",unit:V.unit,rows:V.steps.length?V.steps.map(C=>D7(C)):[D7()],start:String(V.start??""),wait_band:String(V.wait_band??""),repeat:String(V.repeat??""),link:V.link??!1,pattern:L,spill:!1,unsaved:!1}}function _7({name:V,unit:L,rows:C,start:H,wait_band:e,repeat:r,link:M}){let i=C.map(({setpoint:a,pace:A,wait:p,pid_block:l,...m})=>({setpoint:a,[A]:A==="hold"||m[A],wait:p,pid_block:l}));return{name:V,unit:L,steps:i,start:H,wait_band:e,repeat:r,link:M}}var p9=new Map,m9=new Set,s9=V=>`${o1}.draft.1.${V}`;function Re(V){try{let L=JSON.parse(sessionStorage.getItem(s9(V))??"");return _7(L),{draft:L}}catch{return{}}}function Fe(V,L){try{L.unsaved?sessionStorage.setItem(s9(V),JSON.stringify(L)):sessionStorage.removeItem(s9(V))}catch{}}var $7=class{constructor(L){this.host=L;L.addController(this)}hostConnected(){m9.add(this.host),this.host.requestUpdate()}hostDisconnected(){m9.delete(this.host)}get value(){let{deviceId:L}=this.host,C=p9.get(L)??Re(L);return p9.set(L,C),C}update(L){p9.set(this.host.deviceId,{...this.value,...L}),L.draft&&Fe(this.host.deviceId,L.draft);for(let C of m9)C.requestUpdate()}};var T0=class extends A1{render(){let{notes:L,patterns:C,differences:H,rounded:e}=this.review,r=e.map(({exact:M,written:i,...a})=>({...a,old:M,new:i}));return v`<div class="stack" tabindex="0" role="group" aria-label=${this.say(u.differences)}>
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
    </section>`}renderChange({field:L,old:C,new:H}){let e=WC[L];return v`<span class="muted">${e?this.say(e):L}</span>
      <span><span class="muted">${this.shown(L,C)} →</span> <b>${this.shown(L,H)}</b></span>`}shown(L,C){return typeof C=="boolean"?this.say(C?u.on:u.off):typeof C=="string"?C==="hold"?this.say(u.forEver):C:L==="setpoint"||L==="wait_band"?i2(this.hass,C,this.review.unit,3):String(C)}};T0.styles=[u1,c2,e1`
      .stack { max-height: calc(100dvh - 300px); min-height: 80px; overflow-y: auto; }
      th { width: 1%; white-space: nowrap; vertical-align: baseline; }
      th, td { padding: 6px 12px 6px 0; }
      td div { display: grid; grid-template-columns: minmax(4em, auto) 1fr; gap: 0 12px; }
      b { font-weight: 500; }
      p + p { margin-top: 6px; }
    `],T([l1({attribute:!1})],T0.prototype,"review",2);a1("panel-instruments-differences",T0);var Ee=2e6;function De(V){return new Promise((L,C)=>{let H=new FileReader;H.onload=()=>L(String(H.result).split(",")[1]??""),H.onerror=()=>C(H.error),H.readAsDataURL(V.slice(0,Ee))})}var p5=class extends A1{constructor(){super(...arguments);this.reading=!1}render(){let C=(H,e,r,M)=>v`<button aria-expanded=${M??S} @click=${()=>this.attempt(async()=>r())}>
        ${b1(e)}${this.say(H)}
      </button>`;return v`<div class="stack">
      <div class="row sources" role="group" aria-labelledby="label">
        <span id="label" class="muted">${this.say(u.loadFrom)}</span>
        ${C(u.library,s6,()=>this.toggleLibrary(),!!this.library)}
        ${C(u.file,S6,()=>this.picker.click())}
        ${C(u.clipboard,u6,()=>this.fromClipboard())}
        ${C(u.controller,O6,()=>this.fromController())}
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
                  @click=${()=>this.attempt(()=>this.deleteSchedule(H))}>${b1(c6)}</button>`:S}
        </li>`})}
    </ul>`:h1("info",this.say(u.emptyLibrary)):S}async toggleLibrary(){this.library=this.library?void 0:await this.listSchedules()}async listSchedules(){let C=`${o1}.list_schedules`;return(await u2(this.hass,C,{},!0)).schedules}async deleteSchedule(C){let[H,e]=[this.say(u.askDelete),this.say(u.delete)];await K1(this,{title:H,body:C,action:e,danger:!0})&&(await u2(this.hass,`${o1}.delete_schedule`,{name:C}),this.library=await this.listSchedules())}async fromFile(){let C=this.picker.files?.[0];this.picker.value="",C&&await this.read(C,C.name.replace(/\.\w+$/,""))}async fromClipboard(){let C=await K1(this,{title:this.say(u.pasteTitle),body:v`<label>${this.say(u.pasteHere)}<textarea name="text" rows="8" wrap="off" required></textarea></label>`,action:this.say(u.load)});C&&await this.read(new Blob([String(C.get("text"))]))}async read(C,H){let e={type:"program/import",language:this.hass.language,file:await De(C)},r=await I1(this.hass,e).catch(async M=>{if(!F7(M,"schedule_needs_unit"))throw M;let i=await this.askUnit();return i?I1(this.hass,{...e,unit:i}):void 0});r&&(r.schedule.name??=H,this.deliver(r))}async askUnit(){return(await K1(this,{title:this.say(u.askUnit),body:v`<p>${this.say(u.unitBody)}</p>
        <div class="row" role="radiogroup" aria-label=${this.say(u.unit)}>
          ${["°C","°F"].map(H=>v`<label class="grow" style="flex-direction: row; font-size: 16px"><input type="radio" name="unit" value=${H} required />${H}</label>`)}
        </div>`,action:this.say(u.load)}))?.get("unit")}async fromController(){let C=await K1(this,{title:`${this.say(u.loadFrom)}: ${this.say(u.controller)}`,body:v`<label>${this.say(u.pattern)}<select name="pattern">
        ${this.status.patterns.map(e=>v`<option ?selected=${e===this.status.pattern}>${e}</option>`)}
      </select></label>`,action:this.say(u.load)});if(!C)return;let H=Number(C.get("pattern"));this.reading=!0;try{let e={type:"program/load",device_id:this.deviceId,pattern:H};this.deliver({...await I1(this.hass,e),pattern:H})}finally{this.reading=!1}}deliver(C){this.library&&this.renderRoot.querySelector("button")?.focus(),this.library=void 0,this.dispatchEvent(new CustomEvent("loaded",{detail:C}))}};p5.styles=[u1,c2,e1`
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
    `],T([l1()],p5.prototype,"deviceId",2),T([l1({attribute:!1})],p5.prototype,"status",2),T([q()],p5.prototype,"library",2),T([q()],p5.prototype,"reading",2),T([R3("input[type=file]")],p5.prototype,"picker",2);a1("panel-instruments-sources",p5);var GC={time:u.time,rate:u.rate,hold:u.forEver},M3=class extends A1{constructor(){super(...arguments);this.rows=[];this.unit=null}render(){return v`<div class="stack">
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
          ${b1(c4)}${this.say(u.addStep)}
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
        .value=${m2(C[m])}
        @input=${D=>i({[m]:D.target.value})}
      />`},A=`${this.unit??""}/h`,p=C.pace==="time"?this.say(u.timeExample):A,l=(m,c,h)=>{let b=this.say(m,{step:e});return v`<button class="plain" aria-label=${b} title=${b} @click=${h}>${b1(c)}</button>`};return v`
      <tr class="step">
        <th scope="row">${e}</th>
        <td>${a("setpoint",u.target,this.unit??"")}</td>
        <td>
          <select
            aria-label=${r(u.by)}
            @change=${m=>i({pace:m.target.value})}
          >
            ${Object.entries(GC).map(([m,c])=>v`<option value=${m} .selected=${m2(m===C.pace)}>${m==="rate"?A:this.say(c)}</option>`)}
          </select>
        </td>
        <td>${C.pace==="hold"?S:a(C.pace,GC[C.pace],p)}</td>
        <td class="result">${this.otherPace(C,H)}</td>
        <td class="wait">
          <input
            type="checkbox"
            aria-label=${r(u.wait)}
            .checked=${m2(C.wait)}
            @change=${()=>i({wait:!C.wait})}
          />
        </td>
        <td class="arrange">${l(u.insertStep,c4,()=>this.insert(H))}${l(u.removeStep,x6,()=>this.removeRow(H))}</td>
      </tr>
      ${M?v`<tr><td></td><td class="error" colspan="5" id="problem-${e}">${M.message}</td></tr>`:S}
    `}problemOf(C,H){if(C.setpoint||C.time||C.rate)return this.checked?.problems.find(e=>e.step===H)}otherPace(C,H){let{seconds:e=null,rate:r=null}=this.checked?.paces[H]??{};return C.pace==="rate"?e===null?"":e2(this.hass,e):r?i2(this.hass,r,`${this.unit}/h`,0):""}async insert(C){let H=this.rows[C-1]?.pace==="rate"?"rate":"time";this.change(this.rows.toSpliced(C,0,{...D7(),pace:H})),await this.updateComplete,this.renderRoot.querySelectorAll("tr.step")[C]?.querySelector("input")?.focus()}removeRow(C){this.change(this.rows.toSpliced(C,1)),C===this.rows.length&&this.renderRoot.querySelector("#add")?.focus()}change(C){this.rows=C,this.dispatchEvent(new CustomEvent("rows-changed",{detail:C}))}};M3.styles=[u1,c2,e1`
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
    `],T([l1({attribute:!1})],M3.prototype,"rows",2),T([l1({attribute:!1})],M3.prototype,"unit",2),T([l1({attribute:!1})],M3.prototype,"checked",2);a1("panel-instruments-steps",M3);var $e={start:u.start,wait_band:u.waitBand,repeat:u.repeat},J3=class extends A1{constructor(){super(...arguments);this.kept=new $7(this);this.checker=new E7(this,()=>this.command("program/check"),()=>[this.hass.connected,this.status.online,this.status.unit])}get draft(){let{unit:C,pattern:H}=this.status;return this.kept.value.draft??v9({unit:C??"°C",steps:[]},H??1)}render(){let{draft:C,hass:H,status:e}=this,r=this.checker.value,M=r?.problems.filter(({step:i,field:a})=>!i&&!a)??[];return v`<div class="stack">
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
        ${Y3(this.say(u.peak),i2(this.hass,C.peak,C.unit))}
        ${Y3(this.say(u.length),R7(this.hass,C.seconds))}
      </dl>
      <panel-instruments-chart .hass=${this.hass} .curve=${C.curve} .unit=${C.unit}></panel-instruments-chart>
    </div>`:S}renderMore(){let C=this.checker.value?.problems.find(({step:H,field:e})=>!H&&e);return v`<details ?open=${!!C||this.draft.link||this.isMoreOpen}>
      <summary class="muted">${this.say(u.more)}</summary>
      <div class="row fields more">
        ${Object.entries($e).map(([H,e])=>this.renderField(H,e,C?.field===H))}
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
      .value=${m2(this.draft[C])}
      @input=${r=>this.edit({[C]:r.target.value})}
    /></label>`}renderSwitch(C,H){let e=this.draft[C];return v`<label class="check">
      <input type="checkbox" .checked=${m2(e)} @change=${()=>this.edit({[C]:!e})} />${this.say(H)}
    </label>`}renderChoice(C,H,e,r,M=String){return v`<label>${this.say(C)}<select
      aria-label=${this.say(C)}
      @change=${i=>r(i.target.value)}
    >
      ${[...H].map(i=>i===null?S:v`<option value=${i} .selected=${m2(i===e)}>${M(i)}</option>`)}
    </select></label>`}get isBusy(){return this.kept.value.activity?.tone==="busy"}edit(C){let H=this.isBusy?this.kept.value.activity:void 0;this.kept.update({draft:{...this.draft,...C,unsaved:!0},activity:H})}async load({schedule:C,notes:H,pattern:e}){let[r,M]=[this.say(u.askDiscard),this.say(u.discardBody)],i=this.say(u.replace);this.draft.unsaved&&!await K1(this,{title:r,body:M,action:i,danger:!0})||(this.checker.drawable=void 0,this.kept.update({draft:v9(C,e??this.draft.pattern)}),this.isBusy||this.report("info",H.join(" ")))}report(C,H){this.kept.update({activity:H?{tone:C,text:H}:void 0})}async run(C){if(!this.isBusy)try{this.report("info",await C())}catch(H){this.report("problem",await o5(this.hass,H))}}markSafe(C){C===this.draft&&this.kept.update({draft:{...C,unsaved:!1}})}async save(){let{draft:C}=this,H=e=>u2(this.hass,`${o1}.save_schedule`,{name:C.name,schedule:_7(C),overwrite:e});try{await H(!1)}catch(e){if(!F7(e,"schedule_exists"))throw e;let[r,M]=[this.say(u.askOverwrite),this.say(u.replace)];if(!await K1(this,{title:r,body:C.name,action:M,danger:!0}))return;await H(!0)}return this.markSafe(C),this.say(u.saved,{name:C.name})}async write(){let{draft:C,hass:H}=this,e=this.command("program/review");this.report("busy",this.say(u.comparing));let r=await I1(H,e),M=r.patterns.join(", "),i=A=>I1(H,{...e,type:"program/write",fingerprint:r.fingerprint,overwrite_running:A});if(!r.differences.length)return await i(!1),this.say(u.noDifferences,{number:M});this.report("info");let a=await K1(this,{title:this.say(u.askWrite,{number:M}),body:this.renderReview(r),action:this.say(u.write),danger:r.running});if(a)return this.report("busy",this.say(u.writing)),await i(a.has("overwrite_running")),this.markSafe(C),this.say(u.written,{number:M})}exportFile(){let C=JSON.stringify(this.checker.value?.schedule,null,2),H=document.createElement("a");H.href=`data:application/json;charset=utf-8,${encodeURIComponent(C)}`,H.download=`${this.draft.name||"schedule"}.json`,H.click()}command(C){let{pattern:H,spill:e}=this.draft,{language:r}=this.hass;return{type:C,device_id:this.deviceId,schedule:_7(this.draft),pattern:H,spill:e,language:r}}};J3.styles=[u1,c2,e1`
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
    `],T([l1()],J3.prototype,"deviceId",2),T([l1({attribute:!1})],J3.prototype,"status",2);a1("panel-instruments-editor",J3);var _e=10,m5=class extends A1{constructor(){super(...arguments);this.limit=_e;this.opened={}}willUpdate(C){(["deviceId","running","limit"].some(e=>C.has(e))||!this.hasUpdated)&&this.attempt(()=>this.readList())}render(){let{firings:C}=this,H=this.failure?S:v`<p class="muted">${this.say(w1.loading)}</p>`;return v`<div class="stack">
      ${this.failure?h1("problem",this.failure):S}
      ${C?v`<div>${D3(C,({id:e})=>e,this.renderFiring.bind(this))}</div>`:H}
      ${C?.length===0?v`<p class="muted">${this.say(u.noFirings)}</p>`:S}
      ${C?.length===this.limit?v`<div><button @click=${this.showMore}>${this.say(u.showMore)}</button></div>`:S}
    </div>`}renderFiring({id:C,name:H,pattern:e,started:r,duration:M,peak:i,unit:a,outcome:A}){let{hass:p}=this,l=this.opened[C],m=`firings/${C}.csv?language=${j5(p.language)}`,c=[Z0(p,r),e2(p,M),i2(p,i,a)];return v`<details @toggle=${h=>h.newState==="open"&&this.attempt(()=>this.readOne(C))}>
      <summary><span>
        <b>${H??this.say(u.patternNumber,{number:e})}</b>
        <span class=${A==="interrupted"?"error":""}>${this.say(IC[A])}</span>
        <span class="muted">${c.join(" · ")}</span>
      </span></summary>
      ${l?v`<div class="stack">
              <panel-instruments-chart .hass=${p} .firing=${l} .unit=${a}></panel-instruments-chart>
              ${l.spans.length?v`<ul class="plain">${l.spans.map(h=>this.renderSpan(h))}</ul>`:S}
              <div>
                <button @click=${()=>this.attempt(()=>k3(p,m))}>
                  ${b1(T3)}${this.say(u.downloadCsv)}
                </button>
              </div>
            </div>`:S}
    </details>`}renderSpan({kind:C,start:H,end:e,text:r}){let M=e&&e>H?` (${e2(this.hass,e-H)})`:"";return v`<li>
      <span class="muted">${F2(this.hass,H,{timeStyle:"short"})}</span>
      ${this.say(P7[C])}${r?`: ${r}`:""}${M}
    </li>`}showMore(){this.limit*=2}async readList(){let C={type:"program/firings",device_id:this.deviceId,limit:this.limit};this.firings=await I1(this.hass,C)}async readOne(C){let H={type:"program/firing",device_id:this.deviceId,firing_id:C},e=await I1(this.hass,H);this.opened={...this.opened,[C]:e}}};m5.styles=[u1,c2,e1`
      :host { padding-inline-start: 12px; }
      details + details { border-top: 1px solid var(--divider-color); }
      summary { font-weight: 400; }
      summary > span { display: inline-flex; flex-wrap: wrap; gap: 0 16px; width: calc(100% - 24px); vertical-align: top; }
      summary b { flex: 1 1 160px; font-weight: 500; overflow-wrap: anywhere; }
      @container (min-width: 640px) { summary .muted { flex: 0 0 340px; } }
      details > .stack { padding-bottom: 12px; }
      li { font-size: 13px; overflow-wrap: anywhere; }
    `],T([l1()],m5.prototype,"deviceId",2),T([l1()],m5.prototype,"running",2),T([q()],m5.prototype,"limit",2),T([q()],m5.prototype,"firings",2),T([q()],m5.prototype,"opened",2);a1("panel-instruments-past-firings",m5);var I7="panel-instruments-program",QC=["PCB1","PCD-33A"],zC={device_id:u.controller,title:u.title,hide_editor:u.hideEditor,hide_firings:u.hideFirings},N7=new Set;function KC(V,L){let{platform:C,device_id:H=""}=V.entities[L]??{};return C===o1&&QC.includes(V.devices[H]?.model??"")?H:void 0}var P0=class extends A1{constructor(){super(...arguments);this.config={};this.status=new f5(this,()=>{let{device_id:C}=this.config;return C?{type:"program/subscribe",device_id:C}:void 0},(C,H)=>({...H,...C}))}static getConfigForm(){return{schema:[{name:"device_id",required:!0,selector:{device:{filter:QC.map(H=>({integration:o1,model:H}))}}},{name:"title",selector:{text:{}}},{name:"hide_editor",selector:{boolean:{}}},{name:"hide_firings",selector:{boolean:{}}}],computeLabel:({name:H})=>zC[H]&&h5(zC[H])}}static getStubConfig(C){return{device_id:Object.keys(C.entities).map(e=>KC(C,e)).find(Boolean)}}setConfig(C){this.config=C}getCardSize(){return 10}getGridOptions(){return{columns:"full",min_columns:12}}render(){let{device_id:C,title:H}=this.config;if(!C)return v`<div class="card">${h1("info",this.say(u.chooseController))}</div>`;let e=this.status.value,r=!!(this.hass.connected&&this.status.current&&e?.online);return v`<div class="card">
      <header>
        <div class="grow">
          <h2>${H||Q1(this.hass,C)}</h2>
          ${e?.pattern?v`<p class="muted">${this.patternTitle(e.pattern,e.name)}</p>`:S}
        </div>
        ${e?this.renderState(e,r):S}
      </header>
      ${this.renderProblem(this.status)}
      ${e?l8(C,this.renderBody(C,e,r)):S}
      ${e||this.status.error?S:v`<p class="muted">${this.say(w1.loading)}</p>`}
    </div>`}patternTitle(C,H){return[this.say(u.patternNumber,{number:C}),H].filter(Boolean).join(" · ")}renderState({state:C,online:H},e){let r=e?C:null,M=r?k0[r]:H?u.unknown:u.silent;return v`<span class="state ${r??"silent"}" role="status">${this.say(M)}</span>`}renderBody(C,H,e){let{hass:r,config:M}=this,{firing:i,curve:a,may_control:A}=H,p=v`<panel-instruments-controls .hass=${r} .deviceId=${C} .status=${H}></panel-instruments-controls>`,l=v`<panel-instruments-chart .hass=${r} .firing=${i} .curve=${a}
      .unit=${i?i.unit:H.unit}></panel-instruments-chart>`,m=v`<panel-instruments-editor .hass=${r} .deviceId=${C} .status=${H}></panel-instruments-editor>`,c=v`<panel-instruments-past-firings .hass=${r} .deviceId=${C} .running=${i&&`${i.id} ${i.name}`}></panel-instruments-past-firings>`;return v`
      <div class="now">${this.renderFacts(H,e)}${A&&e?p:S}</div>
      ${i||a.length?l:S}
      ${A&&!M.hide_editor?this.renderSection(C,u.editor,m):S}
      ${M.hide_firings?S:this.renderSection(C,u.pastFirings,c)}
    `}renderFacts(C,H){let{hass:e}=this,{unit:r,decimals:M,step:i,step_remaining:a,firing:A}=C,p=(h,b,D)=>H?Y3(this.say(h),b,D):Y3(this.say(h),B7),l=h=>h===null?void 0:this.say(u.left,{time:e2(e,h)}),m=A?.end??null,c=m&&F2(e,m,{weekday:"short",hour:"numeric",minute:"2-digit"});return v`<dl class="facts">
      ${p(u.temperature,i2(e,C.pv,r,M))}
      ${i||A?[p(u.setpoint,i2(e,C.setpoint,r,M)),p(u.rate,i2(e,A?.rate??null,`${r??""}/h`,0)),p(u.step,String(i??B7),l(a)),p(u.finish,c||this.say(u.unknown),l(m&&m-Date.now()/1e3))]:S}
    </dl>`}renderSection(C,H,e){let r=`${C} ${H.en}`,M=i=>{i.newState==="open"?N7.add(r):N7.delete(r),this.requestUpdate()};return v`<details ?open=${N7.has(r)} @toggle=${M}>
      <summary>${this.say(H)}</summary>
      ${N7.has(r)?e:S}
    </details>`}};P0.styles=[u1,c2,e1`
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
    `],T([q()],P0.prototype,"config",2);z0(I7,P0,{name:u.cardName,description:u.cardDescription,getEntitySuggestion(V,L){let C=KC(V,L);return C?{config:{type:`custom:${I7}`,device_id:C}}:null}});var Ne={},X3=g5(class extends L5{constructor(){super(...arguments),this.ot=Ne}render(V,L){return L()}update(V,[L,C]){if(Array.isArray(L)){if(Array.isArray(this.ot)&&this.ot.length===L.length&&L.every((H,e)=>H===this.ot[e]))return t2}else if(this.ot===L)return t2;return this.ot=Array.isArray(L)?Array.from(L):L,this.render(L,C)}});var qC=e1`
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
`;var O1={report:{en:"Monthly report",ja:"月報"},reportContents:{en:"Daily readings, alarms and their answers, and the hours not monitored. It prints on A4.",ja:"日ごとの測定値、警報とその対応、未監視の時間をまとめます。A4 で印刷できます。"},month:{en:"Month",ja:"対象月"},openReport:{en:"Open report",ja:"月報を開く"},downloadReport:{en:"Download report",ja:"月報をダウンロード"},journal:{en:"Journal",ja:"記録一覧"},from:{en:"From",ja:"開始日"},to:{en:"To",ja:"終了日"},allInstruments:{en:"All instruments",ja:"すべての機器"},allKinds:{en:"All kinds",ja:"すべての種別"},refresh:{en:"Refresh",ja:"更新"},downloadCsv:{en:"Download CSV",ja:"CSV をダウンロード"},none:{en:"No record matches.",ja:"該当する記録はありません。"},older:{en:"Show older records",ja:"さらに古い記録を表示"},time:{en:"Time",ja:"日時"},instrument:{en:"Instrument",ja:"機器"},kind:{en:"Kind",ja:"種別"},what:{en:"What",ja:"内容"},who:{en:"Who",ja:"対応者"},note:{en:"Note",ja:"メモ"},peak:{en:"peak {value}",ja:"ピーク {value}"},until:{en:"until {time}",ja:"{time} まで"},lasted:{en:"for {time}",ja:"継続 {time}"},lastedInAll:{en:"{count} times, for {time} in all",ja:"{count} 回、合計 {time}"},lasting:{en:"not over yet",ja:"継続中"},failed:{en:"Failed: {error}",ja:"失敗: {error}"}};function W7(V,L){return new Date(L*1e3).toLocaleDateString("sv",{timeZone:V.config.time_zone})}var s5=class extends A1{constructor(){super(...arguments);this.filters={};this.instruments=[];this.wasRunning=!1}setConfig(){}getGridOptions(){return{columns:"full"}}willUpdate(){let C=a0(this.hass);(!this.hasUpdated||C&&!this.wasRunning)&&this.start(),this.wasRunning=C}start(){this.attempt(async()=>{this.instruments=await I1(this.hass,{type:"instruments"})})}query(){let C=Object.entries(this.filters).filter(([,H])=>H);return{...Object.fromEntries(C),language:j5(this.hass.language)}}address(C){return`${C}?${new URLSearchParams(this.query())}`}choose(C){let H=C.target;H.checkValidity()&&(this.filters={...this.filters,[H.name]:H.value})}renderChoice(C,H,e){let r=this.filters[C]??"";return v`<label>${this.say(H)}
      <select name=${C} @change=${this.choose}>
        ${e.map(([M,i])=>v`<option value=${M} .selected=${M===r}>${i}</option>`)}
      </select>
    </label>`}renderInstrumentChoice(){let C=V7(this.hass,this.instruments).map(({device_id:e})=>[e,Q1(this.hass,e)]),H=this.say(O1.allInstruments);return this.renderChoice("device_id",O1.instrument,[["",H],...C])}};s5.styles=[u1,qC],T([q()],s5.prototype,"filters",2),T([q()],s5.prototype,"instruments",2);var x9="panel-instruments-journal",Ie=50,We=31,YC="1971-01-01",JC=["time","instrument","kind","what","who","note"],je=["raised","cleared","acknowledged","shelved","unshelved","withdrawn","excursion","setting","command","not_monitored"],C0=class extends s5{constructor(){super(...arguments);this.busy=!1;this.queries=0}start(){super.start();let C=W7(this.hass,Date.now()/1e3-We*86400);this.filters={start:C,...this.filters},this.attempt(async()=>{this.localize=await this.hass.loadBackendTranslation("selector",o1)})}updated(C){C.has("filters")&&this.load()}async load(C){let H=++this.queries,e={limit:Ie,newest_first:!0,after:C?.next??void 0},r={start:YC,...this.query(),...e},M;if(this.busy=!0,await this.attempt(async()=>{M=await u2(this.hass,`${o1}.read_journal`,r,!0)}),H!==this.queries)return;this.busy=!1;let i=[...C?.records??[],...M?.records??[]];this.page=M?{records:i,next:M.next}:C}render(){let C=je.map(e=>[e,this.kindName(e)]),H=()=>this.attempt(()=>k3(this.hass,this.address("journal.csv")));return v`<section class="card" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow">${this.say(O1.journal)}</h2>
        <button class="plain" title=${this.say(O1.refresh)} aria-label=${this.say(O1.refresh)}
          @click=${()=>this.load()}>${b1(w6)}</button>
        <button @click=${H}>${b1(T3)}${this.say(O1.downloadCsv)}</button>
      </div>
      <div class="row fields">
        ${this.renderDate("start",O1.from)} ${this.renderDate("end",O1.to)}
        ${this.renderInstrumentChoice()}
        ${this.renderChoice("kind",O1.kind,[["",this.say(O1.allKinds)],...C])}
      </div>
      ${this.renderProblem()}
      ${X3([this.page,this.busy,this.localize,this.hass.locale],()=>this.renderPage())}
    </section>`}renderDate(C,H){return v`<label>${this.say(H)}
      <input type="date" name=${C} min=${YC} max="2999-12-31"
        .value=${this.filters[C]??""} @change=${this.choose}>
    </label>`}renderPage(){let{page:C,busy:H}=this;return C?C.records.length?v`<table aria-labelledby="title" aria-busy=${H}>
        <thead>
          <tr>${JC.map(e=>v`<th scope="col">${this.say(O1[e])}</th>`)}</tr>
        </thead>
        <tbody>${C.records.map(e=>this.renderRecord(e))}</tbody>
      </table>
      <button class="more" ?hidden=${!C.next} @click=${()=>H||this.load(C)}>
        ${this.say(O1.older)}
      </button>`:v`<p role="status">${this.say(O1.none)}</p>`:H?v`<p role="status">${this.say(w1.loading)}</p>`:S}renderRecord(C){let H={time:this.exactTime(C.time),instrument:C.instrument,kind:this.kindName(C.kind),what:this.facts(C).map(e=>v`<span>${e}</span> `),who:C.user??C.automation,note:C.note};return v`<tr class=${C.kind}>
      ${JC.map(e=>v`<td class=${H[e]?e:"blank"}>${H[e]}</td>`)}
    </tr>`}facts(C){let{hass:H}=this,{until:e,error:r}=C,M=C.kind==="raised"?null:C.peak,i=A=>`${A} ${C.unit??""}`.trim(),a=[C.old,C.new].filter(A=>A!==null).join(" → ");return[C.name,C.reading,M!==null&&this.say(O1.peak,{value:i(E2(H,M,4))}),a&&i(a),C.seconds!==void 0&&this.length(C.seconds,C.excursions??1),e&&this.say(O1.until,{time:this.exactTime(e)}),!e&&C.kind==="not_monitored"&&this.say(O1.lasting),r&&this.say(O1.failed,{error:r})].filter(Boolean)}length(C,H){let e=Math.round(C),r=i=>String(Math.floor(i)%60).padStart(2,"0"),M=`${Math.floor(e/3600)}:${r(e/60)}:${r(e)}`;return this.say(H>1?O1.lastedInAll:O1.lasted,{time:M,count:H})}exactTime(C){return F2(this.hass,_3(C),{dateStyle:"medium",timeStyle:"medium"})}kindName(C){return this.localize?.(`component.${o1}.selector.record_kind.options.${C}`)||C}};T([q()],C0.prototype,"page",2),T([q()],C0.prototype,"busy",2),T([q()],C0.prototype,"localize",2);a1(x9,C0);var c9="panel-instruments-report",Ue=61,u9=class extends s5{get thisMonth(){return W7(this.hass,Date.now()/1e3).slice(0,7)}start(){super.start(),this.filters={month:this.thisMonth,...this.filters}}render(){let{hass:L}=this,C=`panel-instruments-${this.filters.month}.html`,H=()=>this.attempt(()=>n6(L,this.address("report"))),e=()=>this.attempt(()=>k3(L,this.address("report"),C));return v`<section class="card" aria-labelledby="title">
      <div>
        <h2 id="title">${this.say(O1.report)}</h2>
        <p class="muted">${this.say(O1.reportContents)}</p>
      </div>
      <div class="row fields">
        ${X3([L.locale],()=>this.renderChoice("month",O1.month,this.months()))}
        ${this.renderInstrumentChoice()}
        <button class="primary" @click=${H}>
          ${b1(Z6)}${this.say(O1.openReport)}
        </button>
        <button @click=${e}>${b1(T3)}${this.say(O1.downloadReport)}</button>
      </div>
      ${this.renderProblem()}
    </section>`}months(){let L={year:"numeric",month:"long",timeZone:"UTC"},C=new Intl.DateTimeFormat(this.hass.locale.language,L),H=this.thisMonth;return Array.from({length:Ue},(e,r)=>{let M=new Date(H);return M.setUTCMonth(M.getUTCMonth()-r),[M.toISOString().slice(0,7),C.format(M)]})}};a1(c9,u9);var Ge=["schedule","input_boolean","binary_sensor","switch"],ze=["automation","update"];function XC(V,L){let{compare:C}=new Intl.Collator(V.locale.language,{numeric:!0});return L.sort((H,e)=>C(i5(V,H),i5(V,e)))}function CH(V){let L=Object.values(V.states).flatMap(({entity_id:H,state:e})=>{let r=H.split(".")[0]??"";return["on","off"].includes(e)&&!ze.includes(r)||Ge.includes(r)?H:[]}),C=H=>+(V.entities[H]?.platform===o1);return XC(V,L).sort((H,e)=>C(H)-C(e))}function HH(V,L,C){let H=i=>{let a=V.devices[V.entities[i]?.device_id??""];return V.devices[a?.parent_device_id??""]??a},e=i=>{let{device_class:a,unit_of_measurement:A}=V.states[i]?.attributes??{},p=L.kind==="number"?a||A:y3(V,i);return`${H(i)?.model} ${p}`},r=V.entities[L.entity_id]?.translation_key,M=Object.values(V.entities).filter(i=>r&&i.platform===o1&&i.translation_key===r).map(i=>i.entity_id).filter(i=>i!==L.entity_id&&e(i)===e(L.entity_id)).filter(i=>C.includes(H(i)?.id??""));return XC(V,M)}var E={title:{en:"Limits: {name}",ja:"しきい値: {name}"},none:{en:"No limit is set yet.",ja:"しきい値はまだ設定されていません。"},noReadings:{en:"Its line isn't running, so limits can't be added or changed now.",ja:"回線が動作していないため、今はしきい値を追加・変更できません。"},add:{en:"Add a limit",ja:"しきい値を追加"},close:{en:"Close",ja:"閉じる"},change:{en:"Change",ja:"変更"},delete:{en:"Delete",ja:"削除"},deleteOne:{en:"Delete this limit?",ja:"このしきい値を削除しますか？"},deleteEffect:{en:"It raises no more alarms. The journal keeps its records.",ja:"このしきい値の警報は出なくなります。これまでの記録は残ります。"},ownAlarms:{en:"The instrument's own alarms",ja:"機器本体の警報"},reset:{en:"Reset",ja:"元に戻す"},resetOne:{en:"Reset this alarm's settings?",ja:"この警報の設定を元に戻しますか？"},resetEffect:{en:"It is raised at once again, with high priority and its usual name.",ja:"遅延なし・優先度 高・元の名前の警報に戻ります。"},trend:{en:"The trend of {name}",ja:"{name}のトレンド"},limit:{en:"Limit",ja:"しきい値"},isAbove:{en:"above {value}",ja:"{value} 超"},isBelow:{en:"below {value}",ja:"{value} 未満"},isState:{en:"is {state}",ja:"状態が「{state}」"},lasts:{en:"for {time}",ja:"{time}継続"},heldOff:{en:"unless {name} is on",ja:"{name}がオンの間は除く"},isLow:{en:"low priority",ja:"優先度 低"},repeats:{en:"told again after {time}",ja:"{time}後に再通知"},no_reading:{en:"Not guarding: its reading is gone or disabled.",ja:"監視できません。対象の測定値が存在しないか、無効です。"},unit_changed:{en:"The instrument's unit has changed. Check the numbers, and save again.",ja:"機器の単位が変わりました。数値を確認して、保存し直してください。"},scale_changed:{en:"The instrument's scale has changed. Check the numbers, and save again.",ja:"機器のスケールが変わりました。数値を確認して、保存し直してください。"},reading:{en:"Reading",ja:"対象"},ownHelp:{en:"The instrument decides when {name} is on. Nothing here is written to it.",ja:"「{name}」の判定は機器本体が行います。ここでの設定は機器に書き込みません。"},presets:{en:"Start from",ja:"プリセット"},chiller:{en:"Chiller",ja:"冷蔵庫"},chillerName:{en:"Too warm or too cold",ja:"庫内温度異常"},freezer:{en:"Freezer",ja:"冷凍庫"},freezerName:{en:"Too warm",ja:"庫内温度上昇"},leakCaution:{en:"Leak caution",ja:"漏電注意"},name:{en:"Name",ja:"名前"},nameHelp:{en:"Optional. Messages use it.",ja:"任意。通知に表示されます。"},above:{en:"Above",ja:"上限"},below:{en:"Below",ja:"下限"},state:{en:"State",ja:"警報にする状態"},delay:{en:"Delay (minutes)",ja:"遅延（分）"},delayHelp:{en:"It must last this long to raise the alarm.",ja:"この時間続くと警報になります。"},deadband:{en:"Deadband",ja:"不感帯"},deadbandHelp:{en:"It must come back this far to clear.",ja:"この幅だけ戻ると復帰します。"},unless:{en:"Unless this is on",ja:"除外条件"},unlessHelp:{en:"Such as a defrost contact or a schedule helper.",ja:"オンの間は警報にしません。除霜の接点やスケジュールなど。"},nothing:{en:"Nothing",ja:"なし"},priority:{en:"Priority",ja:"優先度"},high:{en:"High",ja:"高"},highHelp:{en:"Reminds you until it is acknowledged.",ja:"確認するまで再通知します。"},low:{en:"Low",ja:"低"},lowHelp:{en:"Told once, and then daily.",ja:"最初に1回、その後は1日1回通知します。"},repeat_after:{en:"Tell again after",ja:"確認後の再通知"},repeatHelp:{en:"If it is acknowledged but stays on.",ja:"確認後も続いていれば通知します。"},never:{en:"Never",ja:"しない"},others:{en:"Also set on",ja:"ほかの機器にも設定"},all:{en:"All {count}",ja:"{count}件すべて"},save:{en:"Save",ja:"保存"},saveMany:{en:"Save on {count}",ja:"{count}件に保存"}};var Z9=["name","delay","priority","unless"],j7={alarm:Z9,state:[...Z9,"repeat_after","state"],number:[...Z9,"repeat_after","above","below","deadband"]},Qe=String(4*3600),LH={name:"",above:"",below:"",deadband:"",state:"",delay:"",priority:"high",unless:"",repeat_after:Qe},VH={"°C":[1,0],"°F":[1.8,32],K:[1,273.15]},Ke=[{label:E.chiller,name:E.chillerName,units:VH,above:8,below:0,deadband:1,rest:{delay:"30"}},{label:E.freezer,name:E.freezerName,units:VH,above:-15,deadband:1,rest:{delay:"45"}},{label:E.leakCaution,name:E.leakCaution,units:{mA:[1,0],A:[.001,0]},above:15,deadband:2,rest:{delay:"5",priority:"low",repeat_after:""}}];function eH(V,L){return Ke.flatMap(({label:C,name:H,units:e,above:r,below:M,deadband:i,rest:a})=>{let[A,p]=e[L??""]??[];if(!A)return[];let l=(c,h=p??0)=>c===void 0?"":String(Number((c*A+h).toFixed(6))),m={above:l(r),below:l(M),deadband:l(i,0)};return{label:C,draft:{...LH,name:D1(V,H),...m,...a}}})}function S9(V){if(!V)return LH;let L=$3(V.delay);return{name:V.is_named?V.name:"",above:String(V.above??""),below:String(V.below??""),deadband:String(V.deadband||""),state:V.state??"",delay:L%60?`${L} s`:String(L/60||""),priority:V.priority,unless:V.unless??"",repeat_after:String($3(V.repeat_after)||"")}}function h9(V){let L=V.normalize("NFKC").replace(/[−ー]/,"-").trim();return/^[+-]?(\d+\.?\d*|\.\d+)$/.test(L)?Number(L):void 0}function rH(V,L,C,H){let r=H.some(a=>W5(V,a)!==C.unit)?C.unit:null,M={above:r,below:r,deadband:r,delay:"min",repeat_after:"s"},i=a=>{let A=L[a].trim();return M[a]&&h9(A)!==void 0?`${A} ${M[a]}`:A};return Object.fromEntries(j7[C.kind].map(a=>[a,i(a)||null]))}function f9(V,L,C){let H=V.states[L??""];return H?V.formatEntityState(H,C):C}function MH(V,L){let{above:C,below:H,state:e,unless:r}=L,M=(p,l)=>D1(V.language,p,l),i=p=>`${E2(V,p,6)} ${L.unit??""}`.trim(),[a,A]=[$3(L.delay),$3(L.repeat_after)];return[C!==null&&M(E.isAbove,{value:i(C)}),H!==null&&M(E.isBelow,{value:i(H)}),e!==null&&M(E.isState,{state:f9(V,L.entity_id,e)}),a>0&&M(E.lasts,{time:e2(V,a)}),r&&M(E.heldOff,{name:i5(V,r)}),L.priority==="low"&&M(E.isLow),A>0&&M(E.repeats,{time:e2(V,A)})].filter(p=>!!p)}var U7=[u1,T4,e1`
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
  `];var g9=3600,tH=300;async function qe(V,L){let C=async(r,M)=>{let i=new Date(Date.now()-r*g9*1e3).toISOString(),a={...M,start_time:i};return(await V.connection.sendMessagePromise(a))[L]??[]},H=await C(24,{type:"recorder/statistics_during_period",statistic_ids:[L],period:"5minute",types:["min","max"]});return H.length*tH>=g9?H.flatMap(({start:r,min:M,max:i},a)=>{let A=[r/1e3,M,i],p=A[0]+tH;return(H[a+1]?.start??0)/1e3>p?[A,[p,null,null]]:[A]}):(await C(1,{type:"history/history_during_period",entity_ids:[L]})).map(({s:r,lu:M,a:i})=>{let A=(i?.unit_of_measurement??null)===W5(V,L)?iH(r):null;return[M,A,A]})}function iH(V){let L=Number.parseFloat(V??"");return Number.isFinite(L)?L:null}var t3=class extends r3{constructor(){super(...arguments);this.entityId="";this.limits=[];this.rows=[];this.loaded=""}willUpdate(C){super.willUpdate(C);let H=`${this.entityId} ${this.unit}`;H!==this.loaded&&this.load(H);let e=Date.now()/1e3,r=iH(this.hass.states[this.entityId]?.state),M=this.rows.filter(([A])=>A<e),a=[...M.length?M:[[e-g9,null,null]],[e,r,r]];this.data=[0,1,2].map(A=>a.map(p=>p[A]))}async load(C){this.loaded=C,this.rows=[];let H=await qe(this.hass,this.entityId).catch(()=>[]);C===this.loaded&&(this.rows=H)}get unit(){return W5(this.hass,this.entityId)}render(){let{hass:C,entityId:H,limits:e}=this,r=y3(C,H),M=e.map(i=>`${E2(C,i,6)} ${this.unit??""}`);return v`<div id="plot" role="img" aria-label=${this.say(E.trend,{name:r})}></div>
      <div class="row legend">
        <span><i class="reading"></i>${r} <b>${w3(C,H)}</b></span>
        ${e.length?v`<span><i class="limit"></i>${this.say(E.limit)} <b>${M.join(" / ")}</b></span>`:S}
      </div>`}optionInputs(){return[this.unit,this.limits]}options(){let C={stroke:()=>this.colour("i.reading"),width:1.5,points:{show:!1}},H=(r,M,i)=>{let a=[M,i,...this.limits].filter(A=>A!==null);return a.length?W1.rangeNum(Math.min(...a),Math.max(...a),.15,!0):[0,1]},e=r=>F2(this.hass,r,{timeStyle:"short"});return{cursor:{show:!1},scales:{y:{range:H}},axes:this.axes({space:76,values:(r,M)=>M.map(e)},this.unit),series:[{},C,C],bands:[{series:[2,1],fill:C.stroke}],hooks:{draw:[r=>this.drawLimits(r)]}}}drawLimits(C){let{ctx:H,bbox:e}=C;H.save(),H.strokeStyle=this.colour("i.limit"),H.lineWidth=2*devicePixelRatio,H.setLineDash([7*devicePixelRatio,5*devicePixelRatio]),H.beginPath();for(let r of this.limits){let M=C.valToPos(r,"y",!0);H.moveTo(e.left,M),H.lineTo(e.left+e.width,M)}H.stroke(),H.restore()}};t3.styles=[T7,e1`
      :host { --chart-height: 150px; }
      i.reading { color: var(--accent); }
      i.limit { color: var(--danger); border-top-style: dashed; }
    `],T([l1({attribute:!1})],t3.prototype,"entityId",2),T([l1({attribute:!1})],t3.prototype,"limits",2),T([q()],t3.prototype,"rows",2);a1("panel-instruments-trend",t3);var Ye=[1,4,8,24],Je=new RegExp(` ?\\b(${j7.number.join("|")}|state)\\b ?`,"g"),_2=class extends A1{constructor(){super(...arguments);this.readings=[];this.others=[];this.controllable=[];this.busy=!1}willUpdate(C){if(super.willUpdate(C),this.hasUpdated){C.has("readings")&&this.followReading();return}this.draft=S9(this.limit),this.choose(this.readings[0]),!this.limit&&this.attempt(async()=>{let H=await I1(this.hass,{type:"instruments"});this.controllable=H.flatMap(e=>e.may_control?e.device_id:[])})}followReading(){let{entity_id:C,name:H,unit:e}=this.reading,r=this.readings.find(M=>M.entity_id===C)??this.readings.find(M=>M.name===H);r&&(this.reading={...r,unit:e})}choose(C){let{states:H}=C,e=H.includes("on")?"on":H[0]??"";this.reading=C,this.others=[],this.edit({state:H.includes(this.draft.state)?this.draft.state:e})}edit(C){this.draft={...this.draft,...C},this.refusal=void 0}render(){let{reading:C,refusal:H}=this,e=j7[C.kind].some(i=>i===H?.field),r=[["high",this.say(E.high)],["low",this.say(E.low)]],M=this.draft.priority==="low"?E.lowHelp:E.highHelp;return v`<form @submit=${this.save}>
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
        ${H&&!e?h1("problem",H.text):this.renderProblem()}
        <div class="row">
          <button type="button" @click=${this.finish}>${this.say(w1.cancel)}</button>
          <button class="primary" aria-busy=${this.busy}>
            ${this.say(this.others.length?E.saveMany:E.save,{count:this.others.length+1})}
          </button>
        </div>
      </footer>
    </form>`}renderReading(){let{reading:C}=this;if(C.kind==="alarm")return v`<p>${this.say(E.ownHelp,{name:C.name})}</p>`;let H=M=>M.entity_id===C.entity_id,e=this.readings.some(H)?this.readings:[C,...this.readings],r=M=>this.choose(e[M.target.selectedIndex]);return v`<label>${this.say(E.reading)}
      <select ?disabled=${e.length<2} @change=${r}>
        ${e.map(M=>v`<option .selected=${m2(H(M))}>${M.name}</option>`)}
      </select>
    </label>`}renderPresets(){let C=this.limit?[]:eH(this.hass.language,this.reading.unit);return v`<div class="row" role="group" aria-labelledby="presets" ?hidden=${!C.length}>
      <span id="presets" class="muted">${this.say(E.presets)}</span>
      ${C.map(({label:H,draft:e})=>v`<button type="button" @click=${()=>this.edit({...e,unless:this.draft.unless})}>${this.say(H)}</button>`)}
    </div>`}renderCondition(){let{kind:C,entity_id:H,states:e,unit:r}=this.reading;if(C==="alarm")return S;if(C==="state"){let a=()=>e.map(A=>[A,f9(this.hass,H,A)]);return this.renderChoice("state",E.state,a)}let i=(r===W5(this.hass,H)?[this.draft.above,this.draft.below]:[]).flatMap(a=>h9(a)??[]);return v`<div class="pair">
        ${this.renderText("above",E.above)} ${this.renderText("below",E.below)}
      </div>
      <panel-instruments-trend .hass=${this.hass} .entityId=${H} .limits=${i}>
      </panel-instruments-trend>`}renderField(C,H,e,r){let M=this.refusal?.field===C&&this.refusal.text,i=["above","below","deadband"].includes(C)&&this.reading.unit;return v`<div class="field">
      <label for=${C}>${this.say(H)}${i?` (${i})`:""}</label>
      ${e}
      <small id="${C}-note" class=${M?"error":"muted"}>${M||r&&this.say(r)}</small>
    </div>`}renderText(C,H,e){let r=v`<input id=${C} autocomplete="off" .value=${m2(this.draft[C])}
      aria-describedby="${C}-note" aria-invalid=${this.refusal?.field===C} @input=${this.keep}>`;return this.renderField(C,H,r,e)}renderChoice(C,H,e,r){let M=this.draft[C],i=()=>e().map(([A,p])=>v`<option value=${A} .selected=${m2(A===M)}>${p}</option>`),a=v`<select id=${C} aria-describedby="${C}-note"
      aria-invalid=${this.refusal?.field===C} @change=${this.keep}>
      ${X3([M,this.reading,this.hass.entities],i)}
    </select>`;return this.renderField(C,H,a,r)}keep(C){let{id:H,value:e}=C.target;this.edit({[H]:e})}unlessOptions(){let{hass:C}=this,H=CH(C).filter(M=>M!==this.reading.entity_id),r=[...new Set([...H,this.draft.unless])].filter(Boolean).map(M=>[M,i5(C,M)]);return[["",this.say(E.nothing)],...r]}repeatOptions(){let C=Number(S9(this.limit).repeat_after);return[...new Set([0,C,...Ye.map(e=>e*3600)])].sort((e,r)=>e-r).map(e=>e?[String(e),e2(this.hass,e)]:["",this.say(E.never)])}renderOthers(){let{hass:C,others:H}=this,e=HH(C,this.reading,this.controllable),r=(M,i)=>{let a=i.every(p=>H.includes(p)),A=()=>{let p=H.filter(l=>!i.includes(l));this.others=a?p:[...p,...i]};return v`<label class="tick">
        <input type="checkbox" .checked=${m2(a)} @change=${A}>${M}
      </label>`};return v`<fieldset ?hidden=${!e.length}>
      <legend>${this.say(E.others)}</legend>
      ${e.length>1?r(this.say(E.all,{count:e.length}),e):S}
      ${e.map(M=>r(i5(C,M),[M]))}
    </fieldset>`}async save(C){if(C.preventDefault(),this.busy)return;let{hass:H,reading:e,limit:r}=this,M=[e.entity_id,...this.others],i=r?{limit_id:r.limit_id}:{entity_id:M},a=rH(H,this.draft,e,M);this.busy=!0;try{await u2(H,`${o1}.set_limit`,{...i,...a}),this.finish()}catch(A){let p=this.withLabels(await o5(this.hass,A));this.refusal={field:a6(A),text:p},await this.updateComplete,this.renderRoot.querySelector('[aria-invalid="true"]')?.focus()}finally{this.busy=!1}}withLabels(C){return j5(this.hass.language)==="en"?C:C.replace(Je,(H,e)=>this.say(E[e]))}finish(){this.dispatchEvent(new Event("done"))}};_2.styles=U7,T([l1({attribute:!1})],_2.prototype,"readings",2),T([l1({attribute:!1})],_2.prototype,"limit",2),T([q()],_2.prototype,"reading",2),T([q()],_2.prototype,"draft",2),T([q()],_2.prototype,"others",2),T([q()],_2.prototype,"controllable",2),T([q()],_2.prototype,"refusal",2),T([q()],_2.prototype,"busy",2);a1("panel-instruments-limit-form",_2);var oH="panel-instruments-limits",Xe=8,i3=class extends A1{constructor(){super();this.guardable=[];this.list=new f5(this,()=>({type:"limits/subscribe"}));this.close=()=>this.dialog.close();this.loadedFor=[];new y5(this,1)}connectedCallback(){super.connectedCallback(),window.addEventListener("popstate",this.close)}disconnectedCallback(){super.disconnectedCallback(),window.removeEventListener("popstate",this.close)}willUpdate(){this.hass=document.querySelector("home-assistant")?.hass??this.hass;let C=[this.list.value,this.hass.entities];!this.list.current||C.every((H,e)=>H===this.loadedFor[e])||(this.loadedFor=C,this.attempt(async()=>{let H={type:"limits/readings",device_id:this.deviceId},e=await I1(this.hass,H);this.readings=e.sort((r,M)=>Number(r.secondary)-Number(M.secondary)),this.guardable=this.readings.filter(r=>r.kind!=="alarm")}))}firstUpdated(){this.dialog.showModal()}render(){let{hass:C,editing:H}=this;return v`<dialog aria-labelledby="title" @close=${()=>this.remove()}>
      <h2 id="title" tabindex="-1" autofocus>
        ${this.say(E.title,{name:Q1(C,this.deviceId)})}
      </h2>
      ${H?v`<panel-instruments-limit-form .hass=${C} .readings=${H.only??this.guardable}
              .limit=${H.limit} @done=${()=>this.edit(void 0)}></panel-instruments-limit-form>`:this.renderOverview()}
    </dialog>`}renderOverview(){let C=this.list.value?.limits.filter(r=>r.device_id===this.deviceId),{readings:H,guardable:e}=this;return v`<div class="body">
        ${C&&H?[this.renderLimits(C,e),this.renderOwnAlarms(C,H)]:v`<p role="status">${this.say(w1.loading)}</p>`}
      </div>
      <footer>
        ${this.renderProblem(this.list)}
        ${H?.length===0?h1("warning",this.say(E.noReadings)):S}
        <div class="row">
          <button @click=${this.close}>${this.say(E.close)}</button>
          <button class="primary" ?disabled=${!e.length}
            @click=${()=>this.edit({})}>${this.say(E.add)}</button>
        </div>
      </footer>`}renderLimits(C,H){let e=C.filter(p=>!p.own_alarm),r=({entity_id:p})=>e.filter(l=>l.entity_id===p),M=H.filter(p=>p.kind==="number"),i=M.find(p=>r(p).length)??M[0],a=(i?r(i):[]).filter(p=>!p.problem).flatMap(({above:p,below:l})=>[p??[],l??[]].flat()),A=p=>H.find(l=>l.entity_id===p.entity_id);return v`${i?v`<panel-instruments-trend .hass=${this.hass} .entityId=${i.entity_id}
            .limits=${a}></panel-instruments-trend>`:S}
      ${e.length?v`<ul>${e.map(p=>this.renderRow(A(p),p))}</ul>`:h1("info",this.say(E.none))}`}renderOwnAlarms(C,H){let e=H.filter(a=>a.kind==="alarm"),r=({entity_id:a})=>C.find(A=>A.own_alarm&&A.entity_id===a),M=C.filter(a=>a.own_alarm&&!e.some(A=>A.entity_id===a.entity_id)),i=e.length+M.length;return v`<details ?open=${i<=Xe} ?hidden=${!i}>
      <summary>${this.say(E.ownAlarms)}</summary>
      <ul>
        ${e.map(a=>this.renderRow(a,r(a)))}
        ${M.map(a=>this.renderRow(void 0,a))}
      </ul>
    </details>`}renderRow(C,H){let e=H?.limit_id??C?.entity_id,r=H?.name??C?.name,M=[C?.name!==r&&C?.name,...H?MH(this.hass,H):[]];return v`<li>
      <div class="grow">
        <b id=${e}>${r}</b>
        <p class="muted">${M.filter(Boolean).join(" · ")}</p>
        ${H?.problem?v`<p class="error">${this.say(E[H.problem])}</p>`:S}
      </div>
      <button class="plain" aria-describedby=${e} ?hidden=${!C}
        @click=${()=>C&&this.edit({only:[C],limit:H})}>${this.say(E.change)}</button>
      <button class="plain" aria-describedby=${e} ?hidden=${!H}
        @click=${()=>H&&this.delete(H)}>${this.say(H?.own_alarm?E.reset:E.delete)}</button>
    </li>`}edit(C){this.editing=C,this.focusTitle()}async delete({limit_id:C,name:H,own_alarm:e}){let[r,M,i]=e?[E.resetOne,E.resetEffect,E.reset]:[E.deleteOne,E.deleteEffect,E.delete],a=v`<p><b>${H}</b></p><p>${this.say(M)}</p>`,A={title:this.say(r),body:a,action:this.say(i),danger:!0};await K1(this,A)&&(await this.attempt(()=>u2(this.hass,`${o1}.delete_limit`,{limit_id:C})),this.focusTitle())}focusTitle(){this.renderRoot.querySelector("#title")?.focus()}};i3.styles=U7,T([q()],i3.prototype,"readings",2),T([q()],i3.prototype,"editing",2),T([R3("dialog")],i3.prototype,"dialog",2);a1(oH,i3);function G7(V,L){document.body.append(Object.assign(document.createElement(oH),{hass:V,deviceId:L}))}var O9="panel-instruments-board",Cr="/config/integrations/integration/panel_instruments",Hr=3,Vr=8,aH=Object.keys(l0),Lr=30,er=e1`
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
`;function rr(V){let L=[...V],C=L.splice(-Hr);return v`<span>${L.join("")}</span><span>${C.join("")}</span>`}var B0=class extends A1{constructor(){super(...arguments);this.instruments=[];this.alarms=P3(this);this.ticker=new y5(this,Lr);this.leaks=new Map}setConfig(C){this.instruments=C.instruments??[],this.leaksTick=void 0}getGridOptions(){return{columns:"full"}}render(){if(!this.instruments.length)return this.renderEmpty();let C=this.instruments.length>Vr;return v`<ul class=${C?"crowded":""} aria-label=${this.say(x1.worstFirst)}>
      ${D3(this.sortedCells(),H=>H.vitals.device_id,H=>this.renderCell(H))}
    </ul>`}renderEmpty(){let C=v`<a href=${Cr} @click=${b3}
      ?hidden=${!this.hass.user?.is_admin}>${this.say(x1.addInstrument)}</a>`;return h1("info",v`${this.say(x1.noInstruments)} ${C}`)}sortedCells(){let{hass:C}=this;this.leaksTick!==this.ticker.ticks&&(this.leaksTick=this.ticker.ticks,this.leaks=new Map(this.instruments.map(e=>[e.device_id,this.leakOf(e)])));let H=e=>this.leaks.get(e.vitals.device_id)??0;return this.instruments.map(e=>{let r=Q1(C,e.device_id);return{vitals:e,name:r,condition:H7(C,e,this.alarms)}}).sort((e,r)=>aH.indexOf(e.condition)-aH.indexOf(r.condition)||H(r)-H(e))}leakOf({reading:C}){return C7(this.hass,C)&&Number(d0(this.hass,C))||0}renderCell({vitals:C,name:H,condition:e}){let{hass:r}=this,{icon:M,tone:i,text:a}=l0[e],A=F6(r,C,this.alarms),p=w3(r,A),l=p&&A&&A!==C.reading?y3(r,A):"",m=[H,l,p,this.say(a)].filter(Boolean).join(" ");return v`<li>
      <button class=${i} title=${m} aria-label=${m} @click=${()=>e==="unguarded"&&C.may_control?G7(r,C.device_id):this.showHistory(A??C.connected)}>
        <span class="name">${rr(H)}</span>
        <span class="line">
          ${b1(M)}
          <span class="value" ?hidden=${!p}>${p}</span>
          <span class="condition">${this.say(a)}</span>
        </span>
      </button>
    </li>`}showHistory(C){let H={entityId:C};this.dispatchEvent(new CustomEvent("hass-more-info",{detail:H,bubbles:!0,composed:!0}))}};B0.styles=[u1,er],T([q()],B0.prototype,"instruments",2);a1(O9,B0);var y9="panel-instruments-group",Mr=e1`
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
`,H0=class extends A1{constructor(){super(...arguments);this.cards=[];this.alarms=P3(this)}setConfig(C){this.config=C,this.cards=[],this.createCards(C)}getGridOptions(){return{columns:12}}async createCards(C){let H=await window.loadCardHelpers(),e=r=>{let M=H.createCardElement(r);return M.addEventListener("ll-rebuild",i=>{i.stopPropagation(),this.cards=this.cards.map(a=>a===M?e(r):a)}),M};C===this.config&&(this.cards=C.cards.map(({card:r})=>e(r)))}willUpdate(C){super.willUpdate(C);for(let H of this.cards)H.hass=this.hass}render(){let{instrument:C,title:H,cards:e}=this.config,r=!this.hass.connected;return v`<header>
        <h3 id="name">${H??Q1(this.hass,C.device_id)}</h3>
        ${this.renderFlag()}
        <div class="links">${this.renderLimitsButton()} ${this.renderLink()}</div>
      </header>
      <div class="cards ${r?"stale":""}" ?inert=${r} role="group" aria-labelledby="name">
        ${this.cards.map((M,i)=>v`<div class=${e[i]?.size??""}>${M}</div>`)}
      </div>`}renderFlag(){let C=H7(this.hass,this.config.instrument,this.alarms);if(C==="sound")return S;let{icon:H,tone:e,text:r}=l0[C],M=this.say(this.hass.connected?r:x1.outOfDate);return v`<span class="flag ${e}">${b1(H)}${M}</span>`}renderLimitsButton(){let{device_id:C,may_control:H}=this.config.instrument;return H?v`<button class="plain" aria-describedby="name" aria-haspopup="dialog"
      @click=${()=>G7(this.hass,C)}>${this.say(x1.limits)}</button>`:S}renderLink(){let{view:C,instrument:H}=this.config;if(!C&&!this.hass.user?.is_admin)return S;let e=location.pathname.split("/")[1],r=C?`/${e}/${C}`:`/config/devices/device/${H.device_id}`;return v`<a href=${r} aria-describedby="name" @click=${b3}>
      ${this.say(C?x1.program:x1.details)}${b1(v6)}
    </a>`}};H0.styles=[u1,Mr],T([q()],H0.prototype,"config",2),T([q()],H0.prototype,"cards",2);a1(y9,H0);var z7=3;function F0(V,L=z7){return{type:"grid",column_span:L,cards:V}}function w9(V,L,C){return{...{type:"sections",max_columns:z7,dense_section_placement:!0},path:V,title:L,sections:C}}function AH({device_id:V,connected:L,any_alarm:C,reading:H,may_control:e}){return{device_id:V,connected:L,any_alarm:C,reading:H,may_control:e}}function nH(V){return`controller-${V.device_id}`}function R0(V,L,C,H){let e=V.entities[C]?.device_id!==L.device_id,r={type:"tile",entity:C,name:{type:"entity"},...e&&{state_content:["state","device_name"]},...H&&{features:[H],features_position:"inline"}};return{size:H||e?"full":"half",card:r}}function dH(V,L,C){if(!C.startsWith("number."))return R0(V,L,C);if(L.may_control)return R0(V,L,C,{type:"numeric-input",style:"buttons"});let H={tap_action:{action:"none"},icon_tap_action:{action:"none"}},{size:e,card:r}=R0(V,L,C);return{size:e,card:{...r,...H}}}function tr(V){let L=!0;return V.map((C,H)=>{let e=C.size==="half"&&L&&V[H+1]?.size!=="half";return L=C.size!=="half"||e||!L,e?{...C,size:"full"}:C})}function lH(V,L,C){let H=tr(L);return{type:`custom:${y9}`,instrument:AH(V),cards:H,...C}}function ir(V,L,C){let{reading:H,readings:e,setpoints:r,program:M}=L,i=C.get(H??"")?.card,A=[...(M?.state?[...e,M.state]:e).map(p=>R0(V,L,p,C.get(p)?.feature)),...i?[{size:"tall",card:i}]:[],...r.map(p=>dH(V,L,p))];return lH(L,A,M?{view:nH(L)}:{})}function or(V,L,C){let H=({device_id:M})=>V.areas[V.devices[M]?.area_id??""],e=[...Object.values(V.areas),void 0].map(M=>({area:M,members:L.filter(i=>H(i)===M)})).filter(({members:M})=>M.length),r=e.length===1;return e.map(({area:M,members:i})=>{let a={type:"heading",heading:M?.name??D1(V.language,r?x1.instruments:x1.noArea),...M?.icon&&{icon:M.icon}},A=i.map(l=>ir(V,l,C)),p=r?z7:Math.min(z7,Math.ceil(i.length/3));return F0([a,...A],p)})}function pH(V,L,C){let H={type:`custom:${O9}`,instruments:L.map(AH)};return w9("overview",D1(V.language,x1.overview),[F0([{type:`custom:${S0}`},H]),...or(V,L,C)])}function mH(V,L){let{device_id:C,readings:H,setpoints:e,program:r}=L,M=r?.step_setpoint?[r.step_setpoint,...e]:e,i=[...H.map(A=>R0(V,L,A)),...M.map(A=>dH(V,L,A))],a=[{type:`custom:${S0}`,device_id:C},{type:`custom:${I7}`,device_id:C},lH(L,i,{title:D1(V.language,x1.readings)})];return w9(nH(L),Q1(V,C),[F0(a.map(A=>({...A,grid_options:{columns:"full"}})))])}function sH(V){return w9("records",D1(V.language,x1.records),[F0([{type:`custom:${c9}`},{type:`custom:${x9}`}])])}function vH(V,L){return L?{...V,sections:[F0([{type:"heading",heading_style:"subtitle",heading:L,icon:"mdi:information-outline"}]),...V.sections]}:V}var uH="panel-instruments",b9=[];function xH(V){let L=Object.values(V.entities).filter(H=>H.platform===o1),C=new Set(L.map(H=>H.device_id??""));return JSON.stringify([V.language,L.map(H=>[H.entity_id,H.hidden]),[...C].map(H=>[Q1(V,H),V.devices[H]?.area_id]),Object.values(V.areas).map(H=>[H.area_id,H.name,H.icon])])}var Q7=class extends HTMLElement{static getCreateSuggestions(){return{title:x1.name.en,icon:"mdi:gauge"}}static shouldRegenerate(L,C,H){let e=["entities","devices","areas","language"];return a0(H)&&!a0(C)?!0:e.some(M=>C[M]!==H[M])&&xH(C)!==xH(H)}static async generate(L,C){b9=await I1(C,{type:"instruments"}).catch(()=>b9);let H=V7(C,b9),e=H.filter(M=>M.program);return{views:[pH(C,H,await E6(C,H)),...e.map(M=>mH(C,M)),sH(C)].map(M=>vH(M,L.note))}}};Q7.noEditor=!0;a1(`ll-strategy-dashboard-${uH}`,Q7);v4("customStrategies",uH,{name:x1.name,description:x1.description,strategyType:"dashboard"});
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
