const FRAME_MS = 40;
const QUALITY = 53;

/** Moves each animation on by `ms`, and says whether there was any. Runs in the page. */
async function advance(ms) {
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  const roots = [document, ...[...document.querySelectorAll('*')].map((each) => each.shadowRoot)];
  const animations = roots.flatMap((root) => root?.getAnimations() ?? []);
  const running = animations.filter(({ playState }) => playState === 'running');
  for (const animation of running) {
    const time = animation.currentTime + ms;
    if (time < animation.effect.getComputedTiming().endTime) animation.currentTime = time;
    else animation.finish();
  }
  return running.length > 0;
}

/** Films `app` inside `clip`. Time stands still between frames, so a slow machine films as well. */
export async function createCamera(app, clip) {
  const session = await app.page().context().newCDPSession(app.page());
  await session.send('Animation.setPlaybackRate', { playbackRate: 0 });
  await session.send('Emulation.setDefaultBackgroundColorOverride', {
    color: { r: 0, g: 0, b: 0, a: 0 },
  });
  const frames = [];

  async function shoot() {
    const isMoving = await app.evaluate(advance, FRAME_MS);
    const options = { format: 'webp', quality: QUALITY, clip };
    const { data } = await session.send('Page.captureScreenshot', options);
    frames.push({ picture: Buffer.from(data, 'base64'), ms: FRAME_MS });
    return isMoving;
  }

  /** Films until all is at rest, and holds that for `ms`. The last, slow frames are left out. */
  async function rest(ms, mostFrames = 8) {
    for (let count = 0; count < mostFrames && (await shoot()); count++);
    while (await app.evaluate(advance, 1000));
    await shoot();
    frames.at(-1).ms = ms;
  }

  return { frames, shoot, rest };
}
