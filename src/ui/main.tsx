import { render } from 'preact';
import { MemoryStore } from './site/memory.ts';
import { Site } from './site/site.tsx';
import './styles/site.css';

render(<Site store={new MemoryStore(() => localStorage)} />, document.body);
