// Counts a script's checks, and ends it with the line that `.ci/run` reads.
let [passed, failed] = [0, 0];

/** A check fails by throwing. Returns whether it passed. */
export async function check(name, run) {
  try {
    await run();
    passed++;
    return true;
  } catch (error) {
    failed++;
    console.log(`FAILED ${name}: ${error.message.trim().slice(0, 2000)}`);
    return false;
  }
}

export function reportChecks() {
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
}
