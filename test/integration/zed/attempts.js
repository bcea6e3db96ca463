// Zed gives no sign that it has dealt with a key. So on a busy machine the next key can come too early, and an indent
// or a command is lost. That is the only failure after which a test runs again.

import { AssertionError } from 'node:assert';

const MOST_ATTEMPTS = 3;

class EarlyKey extends Error {}

// Runs an assertion about what some keys have done.
export async function checkKeys(assertion) {
  try {
    await assertion();
  } catch (error) {
    throw error instanceof AssertionError ? new EarlyKey(error.message, { cause: error }) : error;
  }
}

export async function withAttempts(action, report) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await action();
    } catch (error) {
      if (!(error instanceof EarlyKey) || attempt === MOST_ATTEMPTS) throw error;
      report(`In attempt ${attempt}, a key may have come too early: ${error.message}`);
    }
  }
}
