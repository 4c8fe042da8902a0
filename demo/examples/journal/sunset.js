const [WIDTH, HEIGHT] = [640, 360];
const FRAMES = 600;

function paint(pen, frame) {
  const time = (frame % FRAMES) / FRAMES;
  const sky = pen.createLinearGradient(0, 0, 0, HEIGHT);
  sky.addColorStop(0, `hsl(250 47% ${40 - 25 * time}%)`);
  sky.addColorStop(0.7, `hsl(${20 - 40 * time} 100% ${76 - 25 * time}%)`);
  pen.fillStyle = sky;
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  pen.fillStyle = '#ffe2ad';
  pen.beginPath();
  pen.arc(380 + 90 * time, 110 + 180 * time, 38, 0, 2 * Math.PI);
  pen.fill();
  ['#b05f9b', '#63397a', '#1f1746'].forEach((color, depth) => {
    pen.fillStyle = color;
    pen.beginPath();
    for (let x = 0; x <= WIDTH; x += 8) {
      pen.lineTo(x, 210 + 48 * depth + 22 * Math.sin((x + frame * depth * 0.4) / 70 + 2 * depth));
    }
    pen.lineTo(WIDTH, HEIGHT);
    pen.lineTo(0, HEIGHT);
    pen.fill();
  });
}

/** Gives `video` a film that needs no download, and is drawn only while it plays. */
export function filmSunset(video) {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const pen = canvas.getContext('2d');
  let frame = 0;
  let request;
  const draw = () => {
    paint(pen, frame++);
    if (!video.paused) request = requestAnimationFrame(draw);
  };
  video.srcObject = canvas.captureStream();
  video.addEventListener('play', draw);
  video.addEventListener('pause', () => cancelAnimationFrame(request));
  draw();
  video.poster = canvas.toDataURL();
}
