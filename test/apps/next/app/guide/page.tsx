import Link from 'next/link';
import { GuideTabs } from './guide-tabs';

export default function Guide() {
  return (
    <>
      <Link href="/guide?tab=Use">How to use it</Link>
      <Link href="/guide#licence">The licence</Link>
      <Link href="/guide/print">Print</Link>
      <GuideTabs />
    </>
  );
}
