/** VS Code turns `[label](command:...)` in a notification into a link, and messages quote users' files. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}
