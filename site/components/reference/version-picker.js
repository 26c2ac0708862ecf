// Improves the version picker, which works without it: a link keeps the member that the reader is
// at, and the list closes on Escape or on a click elsewhere.

/** A member, or the line that explains its absence. Both have the same anchor in every version. */
const MEMBER = '.ref-member, .ref-absent > :not([id^="lt-"])';

// A link that has a fragment already leads to the explanation of an absent page.
const links = [...document.querySelectorAll('a[data-keeps-member]')].filter(
  (link) => link.hash === '',
);

function keepMember() {
  const target = document.getElementById(location.hash.slice(1));
  const hash = target?.matches(MEMBER) ? location.hash : '';
  for (const link of links) link.hash = hash;
}

addEventListener('hashchange', keepMember);
keepMember();

for (const picker of document.querySelectorAll('.ref-versions')) {
  addEventListener('click', ({ target }) => {
    if (!picker.contains(target)) picker.removeAttribute('open');
  });
  picker.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    picker.removeAttribute('open');
    picker.querySelector('summary').focus();
  });
}
