const env = { ...process.env };
export const ENV = (name: string, value: number): number => (env[name] === undefined ? value : +env[name]!);
