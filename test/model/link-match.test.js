import { equal } from 'node:assert/strict';
import { test } from 'node:test';
import { bestLink } from '../../dist/modules/navigation/link-match.js';

const at = (address) => new URL(address, 'https://app.example');

/** Each row is an address, and the link that it selects. */
function expectMatches(hrefs, rows) {
  for (const order of [hrefs, hrefs.toReversed()]) {
    const links = order.map((href) => [href, at(href)]);
    for (const [address, href] of rows) equal(bestLink(links, at(address)), href, address);
  }
}

test('the longest match by whole segments wins', () => {
  expectMatches(
    ['/mail', '/mail/sent', '/mailbox'],
    [
      ['/mail', '/mail'],
      ['/mail/42', '/mail'],
      ['/mail/sent/42', '/mail/sent'],
      ['/mail/sentinel', '/mail'],
      ['/mailbox', '/mailbox'],
      ['/mails', undefined],
      ['/Mail', '/mail'],
      ['/old/mail', undefined],
    ],
  );
});

test('the root matches only itself', () => {
  expectMatches(
    ['/'],
    [
      ['/', '/'],
      ['/?from=ad#top', '/'],
      ['/mail', undefined],
    ],
  );
});

test('a trailing slash, an index page and percent-encoding make no difference', () => {
  expectMatches(
    ['/', '/docs/', '/blog/index.html', '/café', '/100%'],
    [
      ['/index.html', '/'],
      ['/docs', '/docs/'],
      ['/blog/first', '/blog/index.html'],
      ['/caf%c3%a9', '/café'],
      ['/100%', '/100%'],
      ['/docs%2Fintro', undefined],
    ],
  );
});

test('a query counts where the link has one, in any order and among other parameters', () => {
  expectMatches(
    ['/bugs', '/bugs?state=open', '/bugs?state=open&by=a+b'],
    [
      ['/bugs?page=2', '/bugs'],
      ['/bugs?state=opened', '/bugs'],
      ['/bugs?page=2&state=open', '/bugs?state=open'],
      ['/bugs?state=new&state=open', '/bugs?state=open'],
      ['/bugs?by=a%20b&state=open', '/bugs?state=open&by=a+b'],
    ],
  );
});

test('a longer path outranks any query', () => {
  expectMatches(['/bugs?a=1&b=2', '/bugs/new'], [['/bugs/new?a=1&b=2', '/bugs/new']]);
});

test('a hash counts where the link has one, by segments too', () => {
  expectMatches(
    ['/#/', '/#/mail', '/#/mail/sent', '/#/mail?box=spam', '/help', '/help#faq'],
    [
      ['/', '/#/'],
      ['/#/mail/42', '/#/mail'],
      ['/#/mail?page=2', '/#/mail'],
      ['/#/mail?page=2&box=spam', '/#/mail?box=spam'],
      ['/#/mail/sent', '/#/mail/sent'],
      ['/#/other', undefined],
      ['/help#faq', '/help#faq'],
      ['/help#contact', '/help'],
    ],
  );
});

test('a link to another origin never matches', () => {
  expectMatches(['https://other.example/mail', 'http://app.example/mail'], [['/mail', undefined]]);
});

test('of equal links, the first wins', () => {
  const links = ['first', 'second'].map((key) => [key, at('/mail')]);
  equal(bestLink(links, at('/mail')), 'first');
});

test("case, .html, and Angular's parameters and outlets are overlooked", () => {
  expectMatches(
    ['/', '/guide.html', '/inbox', '/inbox/42', '/wiki/Mars_(god)', '/bugs;state=open'],
    [
      ['/guide', '/guide.html'],
      ['/inbox.html', '/inbox'],
      ['/Inbox/7', '/inbox'],
      ['/inbox;x=1', '/inbox'],
      ['/inbox;x=1/42;y=2', '/inbox/42'],
      ['/inbox(aux:x/y)', '/inbox'],
      ['/inbox/(42//aux:x)', '/inbox/42'],
      ['/(aux:x)', '/'],
      ['/bugs;by=me;state=open', '/bugs;state=open'],
      ['/bugs;state=shut', undefined],
      ['/guide.pdf', undefined],
      ['/wiki/Mars_(planet)', undefined],
    ],
  );
});

test('an exact match beats a looser one', () => {
  const hrefs = ['/a', '/A', '/a.html', '/a;x=1', '/a(aux:x)', '/#/b', '/#/B'];
  expectMatches(hrefs, [...hrefs.map((href) => [href, href]), ['/A;y=2/1', '/A']]);
});
