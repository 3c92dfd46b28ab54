export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** VS Code turns `[label](command:...)` in a notification into a link, and messages quote users' files. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}
