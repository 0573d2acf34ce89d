// A slider under a finger. It moves only when its thumb is dragged sideways, so that a swipe over it scrolls.
const GRIP = 28, SLOP = 5;

/** Where there is a touch screen, the slider itself takes no pointer, and its track does this instead. */
function track(slider) {
  const node = el('.track', {}, slider);
  let held = null;
  const span = () => {
    const {left, width} = slider.getBoundingClientRect(), thumb = parseFloat(getComputedStyle(slider).getPropertyValue('--thumb')) * 16;
    return {start: left + thumb / 2, length: width - thumb, range: slider.max - slider.min};
  };
  const move = x => {
    const {start, length, range} = span(), before = slider.value;
    slider.value = Number(slider.min) + range * (x - held.offset - start) / length;
    if (slider.value !== before) slider.dispatchEvent(new Event('input', {bubbles: true}));
  };
  on(node, 'pointerdown', event => {
    if (event.target !== node || slider.disabled || event.button) return;
    const {start, length, range} = span(), offset = event.clientX - start - length * (slider.value - slider.min) / (range || 1);
    const mouse = event.pointerType === 'mouse';
    if (!mouse && Math.abs(offset) > GRIP) return;
    held = {x: event.clientX, y: event.clientY, offset: mouse ? 0 : offset, moving: mouse};
    node.setPointerCapture(event.pointerId);
    if (mouse) move(event.clientX);
  });
  on(node, 'pointermove', event => {
    if (!held) return;
    const across = Math.abs(event.clientX - held.x), down = Math.abs(event.clientY - held.y);
    if (!held.moving && down > SLOP && down >= across) held = null;
    else if (held.moving ||= across > SLOP) move(event.clientX);
  });
  for (const type of ['pointerup', 'pointercancel']) {
    on(node, type, () => {
      if (held?.moving) slider.dispatchEvent(new Event('change', {bubbles: true}));
      held = null;
    });
  }
  return node;
}
