import { NAMES } from '../../../site.js';

export const prerender = true;
export const entries = () => NAMES.map((name) => ({ name }));
export const load = ({ params }) => ({ name: params.name });
