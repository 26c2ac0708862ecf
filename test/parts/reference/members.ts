/** Returns the HTML of a reference page from the member with that anchor up to the next member. */
export function memberHtml(pageHtml: string, id: string): string {
  const members = pageHtml.split('<div class="ref-member" ');
  const member = members.find((part) => part.startsWith(`id="${id}"`));
  if (member === undefined) throw new Error(`The page has no member #${id}.`);
  return member;
}
