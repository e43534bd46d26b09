import { NextPage } from '../../NextPage.jsx';
import { NAMES } from '../../site.js';

export const getStaticPaths = () => ({ paths: NAMES.map((it) => `/old/${it}`), fallback: false });
export const getStaticProps = ({ params }) => ({ props: { name: params.name, base: '/old' } });

export default NextPage;
