// On the 404 page: other generators serve at `/a.html` the page that is at `/a/` here. It is served
// as written.
{
  const { origin, pathname, search, hash } = location;
  const folder = pathname.replace(/(?:\/(?:index|README))?\.html$/, '/');
  if (folder !== pathname && !pathname.endsWith('/404.html')) {
    const page = origin + folder;
    fetch(page, { method: 'HEAD' }).then(
      ({ ok }) => ok && location.replace(page + search + hash),
      () => undefined,
    );
  }
}
