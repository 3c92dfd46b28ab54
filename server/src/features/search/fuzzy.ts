/** Matches names that hold the typed letters in order, in any case, with the first at the start of a word. */
export function fuzzyMatcher(typed: string): (name: string) => boolean {
  if (typed === '') return () => true;
  const letters = typed.toLowerCase();
  return (name) => {
    const lowered = name.toLowerCase();
    let at = lowered.indexOf(letters[0]);
    while (at > 0 && !startsWord(name, at)) at = lowered.indexOf(letters[0], at + 1);
    for (let i = 1; i < letters.length && at >= 0; i++) at = lowered.indexOf(letters[i], at + 1);
    return at >= 0;
  };
}

function startsWord(name: string, at: number): boolean {
  return /[A-Z]/.test(name.charAt(at)) || /[^a-z]/i.test(name.charAt(at - 1));
}
