export const nextFrame = () => new Promise(requestAnimationFrame);

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export async function frames(count = 3) {
  while (count--) await nextFrame();
}

/** Retries an assertion until it holds, for what the browser does in its own time. */
export async function eventually(assertion) {
  for (let attempt = 0; ; attempt++) {
    try {
      return await assertion();
    } catch (error) {
      if (attempt === 300) throw error;
      await sleep(20);
    }
  }
}
