#include "checking/reports/page_assets.h"

namespace ufort::checking {

const char* const pageStyle = R"css(
:root {
  color-scheme: light dark;
  --ink: #1c2330; --faint: #5f6b7c; --paper: #f6f7f9; --card: #fff; --rule: #d9dee5; --link: #1558b0;
  --known: #0b6b58; --unknown: #a34b00; --mark: #ffe08a; --row: #fff8e1; --bad: #b3261e;
  --mono: 13px/1.5 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --ink: #e2e6ec; --faint: #98a3b3; --paper: #14171c; --card: #1c2128; --rule: #343c48; --link: #7fb4ff;
    --known: #62d0b5; --unknown: #ffb066; --mark: #5c4a0d; --row: #2a2718; --bad: #ff8a80;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--paper); color: var(--ink); font: 15px/1.45 system-ui, sans-serif; }
header, main { padding: 0 max(16px, 50vw - 600px); }
header { background: var(--card); border-bottom: 1px solid var(--rule); padding-top: 18px; }
main { padding-block: 16px 48px; }
h1 { margin: 0; font-size: 22px; }
header p { margin: 2px 0 10px; color: var(--faint); }
.scripted h2 { display: none; }
a { color: var(--link); text-decoration: none; overflow-wrap: anywhere; }
a:hover { text-decoration: underline; }
nav { display: flex; flex-wrap: wrap; gap: 0 24px; align-items: center; }
nav a { padding: 8px 0; color: var(--faint); border-bottom: 3px solid transparent; }
nav a[aria-current] { color: var(--ink); border-color: var(--link); }
input, button { font: inherit; color: inherit; background: var(--card); }
#filter { margin: 4px 0 4px auto; padding: 4px 10px; border: 1px solid var(--rule); border-radius: 6px; }
button { cursor: pointer; }
.kinds { margin: 0; display: flex; flex-wrap: wrap; gap: 8px; }
.kinds button, #next { padding: 2px 12px; border: 1px solid var(--rule); border-radius: 14px; }
.kinds [aria-pressed=true] { background: var(--link); color: var(--card); }
article {
  margin: 14px 0; padding: 10px 0; background: var(--card); border: 1px solid var(--rule); border-radius: 8px;
  content-visibility: auto; contain-intrinsic-size: auto 220px;
}
article > :not(ol) { margin: 0 14px; }
h3 { font: var(--mono); }
.message { font-weight: 600; overflow-wrap: anywhere; }
.name { color: var(--faint); font-size: 13px; font-weight: 400; margin-left: 6px; white-space: nowrap; }
.notes { padding: 0; list-style: none; font-size: 14px; overflow-wrap: anywhere; }
.notes a, #gaps a, code, del, ins { font: var(--mono); }
del { color: var(--bad); }
ins { color: var(--known); text-decoration: none; font-weight: 600; }
.code { margin: 8px 0; padding: 4px 0 4px 9ch; font: var(--mono); overflow-x: auto; border-block: 1px solid var(--rule); }
.code > li { white-space: pre; min-height: 1.5em; scroll-margin-top: 35vh; }
.code > li::marker { content: counter(list-item) "  "; color: var(--faint); }
.code > .at { background: var(--row); }
.code i, #tip i { color: var(--faint); font-style: normal; }
var { font-style: normal; color: var(--known); }
var.q { color: var(--unknown); text-decoration: underline dotted; }
.code var:hover { cursor: pointer; text-decoration: underline; }
mark { background: var(--mark); color: inherit; border-radius: 2px; }
aside {
  margin: 4px 12px 8px 0; padding: 6px 12px; max-width: 110ch; white-space: normal; font: 14px/1.45 system-ui, sans-serif;
  background: var(--row); border-left: 3px solid var(--unknown);
}
aside > * { margin: 0; }
#source .code { margin: 0; background: var(--card); border: 1px solid var(--rule); border-top: 0; }
#place {
  position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 4px 16px; align-items: center;
  padding: 8px 14px; background: var(--card); border: 1px solid var(--rule);
}
#place b { margin-right: auto; font: var(--mono); font-weight: 600; overflow-wrap: anywhere; }
#files { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; background: var(--card); border: 1px solid var(--rule); }
th, td { padding: 4px 12px; text-align: right; white-space: nowrap; border-bottom: 1px solid var(--rule); }
td { font-variant-numeric: tabular-nums; }
:is(th, td):first-child { text-align: left; white-space: normal; min-width: 24ch; }
th button { border: 0; padding: 0; font-weight: 600; }
[aria-sort=ascending] button::after { content: " \2191"; }
[aria-sort=descending] button::after { content: " \2193"; }
.zero { color: var(--faint); }
.bar { display: inline-block; width: 90px; height: 8px; margin-left: 6px; background: var(--rule); }
.bar span { display: block; height: 100%; background: var(--known); }
#gaps ul { padding: 0; list-style: none; }
#gaps li { padding: 4px 0; border-bottom: 1px solid var(--rule); overflow-wrap: anywhere; }
#tip {
  position: fixed; z-index: 2; max-width: min(720px, 96vw); padding: 8px 12px; pointer-events: none;
  background: var(--card); border: 1px solid var(--rule); border-radius: 6px; box-shadow: 0 4px 16px #0003;
}
#tip > * { display: block; overflow-wrap: anywhere; }
#tip small { color: var(--faint); }
)css";

const char* const pageScript = R"js(
'use strict';
const byId = id => document.getElementById(id);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const make = (tag, text) => Object.assign(document.createElement(tag), {textContent: text});
const source = byId('source'), tip = byId('tip'), filter = byId('filter');
const listings = new Map(), scrolls = new Map();
let units, shownFile, kind = '';
document.body.classList.add('scripted');

function linesOf(file) {
  if (!listings.has(file)) listings.set(file, byId('s' + file).textContent.split('\n').slice(0, -1));
  return listings.get(file);
}

function openFile(file) {
  shownFile = file;
  source.innerHTML = '<div id=place><a href=#findings>Findings</a><a href=#files>Coverage</a><b></b>' +
    '<span><var>known unit</var> &nbsp; <var class=q>unknown</var></span>' +
    '<button id=next>Next finding</button></div><ol class=code>' +
    linesOf(file).map(line => '<li>' + line).join('') + '</ol>';
  source.querySelector('b').textContent = byId('s' + file).dataset.path;
  const found = all('aside', source);
  byId('next').hidden = !found.length;
  byId('next').onclick = () => {
    const rows = found.map(finding => finding.parentNode), current = source.querySelector('.at');
    const from = current && current.getBoundingClientRect().top > 0 ? current.getBoundingClientRect().top : 0;
    goTo(rows.find(row => row.getBoundingClientRect().top > from) || rows[0]);
  };
}

function goTo(row) {
  source.querySelector('.at')?.classList.remove('at');
  row?.classList.add('at');
  row?.scrollIntoView();
}

function route() {
  const [, file, line] = location.hash.match(/^#f(\d+)(?:-(\d+))?$/) || [];
  const isFile = file !== undefined && byId('s' + file);
  const view = isFile ? 'source' : ['#files', '#gaps'].includes(location.hash) ? location.hash.slice(1) : 'findings';
  for (const section of all('section')) section.hidden = section.id !== view;
  for (const tab of all('nav a'))
    tab.hash === '#' + view ? tab.setAttribute('aria-current', 'page') : tab.removeAttribute('aria-current');
  filter.hidden = isFile;
  tip.hidden = true;
  if (isFile && file !== shownFile) openFile(file);
  const row = isFile && line ? source.querySelector('ol').children[line - 1] : undefined;
  goTo(row);
  if (!row) scrollTo(0, scrolls.get(view + file) || 0);
}

function applyFilter() {
  const wanted = filter.value.toLowerCase();
  for (const item of all('.item')) {
    item.words ??= item.textContent.toLowerCase();
    item.hidden = !item.words.includes(wanted) || Boolean(kind && item.dataset.kind && item.dataset.kind !== kind);
  }
}

function unitAt(target) {
  const name = target.closest?.('var[u]');
  if (!name) return [];
  name.removeAttribute('title');
  units ??= JSON.parse(byId('units').textContent);
  return [name, ...units[name.getAttribute('u')]];
}

function showTip(event) {
  const [name, spelling, unit, origin, file, line] = unitAt(event.target);
  tip.hidden = !name;
  if (!name) return;
  const place = line ? ' at ' + byId('s' + file).dataset.path.split('/').pop() + ':' + line : '';
  const reason = document.createElement('code');
  reason.innerHTML = line ? (linesOf(String(file))[line - 1] || '').split('<aside>')[0] : '';
  tip.replaceChildren(make('b', spelling + ': ' + unit), make('small', origin + place), reason);
  const box = name.getBoundingClientRect();
  tip.style.left = '0';
  tip.style.left = Math.max(4, Math.min(box.left, innerWidth - tip.offsetWidth - 20)) + 'px';
  const below = box.bottom + 6;
  tip.style.top = (below + tip.offsetHeight > innerHeight ? box.top - tip.offsetHeight - 6 : below) + 'px';
}

function sortBy(heading) {
  const column = heading.cellIndex, old = heading.getAttribute('aria-sort');
  const isAscending = old ? old === 'descending' : column === 0 || column === 5;
  for (const other of all('th')) other.removeAttribute('aria-sort');
  heading.setAttribute('aria-sort', isAscending ? 'ascending' : 'descending');
  const key = row => {
    const text = row.cells[column].textContent.trim();
    return column === 0 ? text : text ? parseInt(text.replaceAll(',', '')) : 101;
  };
  const rows = all('tbody tr').map(row => [key(row), row]);
  rows.sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0) * (isAscending ? 1 : -1));
  document.querySelector('tbody').append(...rows.map(([, row]) => row));
}

for (const heading of all('th')) heading.onclick = () => sortBy(heading);
for (const button of all('.kinds button'))
  button.onclick = () => {
    kind = kind === button.value ? '' : button.value;
    for (const other of all('.kinds button')) other.setAttribute('aria-pressed', other.value === kind);
    applyFilter();
  };
filter.oninput = applyFilter;
addEventListener('mouseover', showTip);
addEventListener('click', event => {
  const view = all('section').find(section => !section.hidden).id;
  scrolls.set(view + (view === 'source' ? shownFile : undefined), scrollY);
  const [, , , , file, line] = unitAt(event.target);
  if (line && getSelection().isCollapsed && event.pointerType !== 'touch') location.hash = `#f${file}-${line}`;
});
addEventListener('scroll', () => tip.hidden = true);
addEventListener('hashchange', route);
history.scrollRestoration = 'manual';
route();
)js";

} // namespace ufort::checking
