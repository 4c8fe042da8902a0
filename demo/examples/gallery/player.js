// The player is in `bar-accessory`, so no switch interrupts it.
const button = document.querySelector('.player button');
const time = document.querySelector('.player time');
let audio;
let clock;

/** Noise through a filter that drifts up and down. */
function createWind() {
  const context = new AudioContext();
  const { sampleRate } = context;
  const buffer = new AudioBuffer({ length: 4 * sampleRate, sampleRate });
  const samples = Float32Array.from({ length: buffer.length }, () => (Math.random() - 0.5) / 2);
  buffer.copyToChannel(samples, 0);
  const noise = new AudioBufferSourceNode(context, { buffer, loop: true });
  const filter = new BiquadFilterNode(context, { frequency: 420, Q: 4 });
  const gusts = new OscillatorNode(context, { frequency: 0.13 });
  gusts.connect(new GainNode(context, { gain: 220 })).connect(filter.frequency);
  noise.connect(filter).connect(context.destination);
  noise.start();
  gusts.start();
  return context;
}

function showTime() {
  const seconds = Math.floor(audio.currentTime);
  time.textContent = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

button.addEventListener('click', () => {
  audio ??= createWind();
  const isPlaying = button.classList.toggle('playing');
  button.ariaLabel = isPlaying ? 'Pause' : 'Play';
  clearInterval(clock);
  if (isPlaying) {
    audio.resume();
    clock = setInterval(showTime, 250);
  } else {
    audio.suspend();
  }
});
