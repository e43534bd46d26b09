'use client';
import Link from 'next/link';
import { Page } from './Page.jsx';

export function NextPage({ name, base = '' }) {
  const renderLink = (to) => <Link key={to} href={`${base}/${to}`} prefetch={false} />;
  return <Page name={name} renderLink={renderLink} />;
}
