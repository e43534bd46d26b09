import { NextPage } from '../../../../NextPage.jsx';

export default function Route() {
  return <NextPage name="apple" />;
}
