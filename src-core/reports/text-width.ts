/** In Latin letters: a Korean or Chinese character is as wide as two. */
export const textWidth = (text: string): number => text.replace(/[\u2e80-\ud7af\uff01-\uff60]/g, '..').length;
