import { NextPage } from '../../../NextPage.jsx';
import { NAMES } from '../../../site.js';

export const generateStaticParams = () => NAMES.map((name) => ({ name }));

export default async function Route({ params }) {
  return <NextPage name={(await params).name} />;
}
