// Another version's page has the same anchor for a member, or for the reason that it lacks it.
const links = [...document.querySelectorAll('a[data-keeps-member]')].filter(
  (link) => link.hash === '',
);

function keepMember() {
  const member = document
    .getElementById(location.hash.slice(1))
    ?.matches('.ref-member, .ref-absent > :not([id^="lt-"])');
  for (const link of links) link.hash = member ? location.hash : '';
}

addEventListener('hashchange', keepMember);
keepMember();

for (const picker of document.querySelectorAll('.ref-versions')) {
  addEventListener(
    'click',
    ({ target }) => picker.contains(target) || picker.removeAttribute('open'),
  );
  picker.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    picker.removeAttribute('open');
    picker.querySelector('summary').focus();
  });
}
