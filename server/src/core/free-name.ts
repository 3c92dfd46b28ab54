/** `wanted`, or else the first of `wanted2`, `wanted3` and so on that is not taken. */
export function firstFreeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${wanted}${number}`;
  return name;
}
