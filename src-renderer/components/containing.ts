/** Whether a code has what is typed in a filter, in any case. */
export function containing(typed: string): (code: string) => boolean {
  const wanted = typed.trim().toLowerCase();
  return (code) => code.toLowerCase().includes(wanted);
}
