import written from '../../ui/styles/base.css?raw';
import built from './widget.css?inline';

// The build rewrites light-dark() for older browsers, in a way that cannot follow a color-scheme set by the page.
const palette = written.match(/--[\w-]+: light-dark\(.*\);/g) ?? [];

export const STYLES = `${built}@supports (color: light-dark(red, red)) { :host { ${palette.join('')} } }`;
