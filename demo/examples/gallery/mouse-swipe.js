// `swipe` listens to touches. So that a desktop can try it, this passes a mouse off as a finger.
let touched;

function sendTouch(type, { clientX, clientY }) {
  const touch = { identifier: 0, clientX, clientY };
  const event = new Event(type, { bubbles: true, cancelable: true });
  const isDown = type === 'touchstart' || type === 'touchmove';
  touched?.dispatchEvent(
    Object.assign(event, { touches: isDown ? [touch] : [], changedTouches: [touch] }),
  );
  if (!isDown) touched = undefined;
}

addEventListener('pointerdown', (event) => {
  if (event.pointerType !== 'mouse' || event.button !== 0) return;
  touched = event.target.closest('.pictures');
  touched?.setPointerCapture(event.pointerId);
  sendTouch('touchstart', event);
});
addEventListener('pointermove', (event) => sendTouch('touchmove', event));
addEventListener('pointerup', (event) => sendTouch('touchend', event));
addEventListener('pointercancel', (event) => sendTouch('touchcancel', event));
