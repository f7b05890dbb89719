// embed.html: one widget that fills an iframe, with its attributes in the query.

import { defineElement } from './element.ts';

const ATTRIBUTES = ['lesson', 'src', 'setup', 'theme', 'id'];
const EVENTS = ['dojo-ready', 'dojo-step', 'dojo-complete', 'dojo-error'] as const;

// Anyone can write this page's address, and it runs on the origin that holds the site's saved work.
defineElement({ load: () => import('../widget/mount.tsx'), untrusted: true });

const query = new URLSearchParams(location.search);
const element = document.createElement('vcs-dojo');
for (const [name, value] of query) if (ATTRIBUTES.includes(name)) element.setAttribute(name, value);
for (const type of EVENTS) element.addEventListener(type, ({ detail }) => parent.postMessage({ type, detail }, '*'));
document.body.append(element);
