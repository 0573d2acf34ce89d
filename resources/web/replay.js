// Draws on a canvas what the module's Recording noted.
const colourOf = argb => `#${((argb << 8 | argb >>> 24) >>> 0).toString(16).padStart(8, '0')}`;

/** In the order of Recording.Step. Each reads its arguments from the tape. */
const STEPS = [
  g => g.save(),
  g => g.restore(),
  (g, tape) => {
    const x = tape.length(), y = tape.length(), zoom = tape.length();
    g.transform(zoom, 0, 0, zoom, x, y);
  },
  (g, tape) => g.transform(0, -1, 1, 0, tape.length(), tape.length()),
  (g, tape) => {
    g.rect(...tape.lengths(4));
    g.clip();
    g.beginPath();
  },
  (g, tape) => g.rect(...tape.lengths(4)),
  (g, tape) => g.roundRect(...tape.lengths(4), Math.max(0, tape.length())),
  (g, tape) => {
    const [x, y, width, height] = tape.lengths(4);
    g.ellipse(x + width / 2, y + height / 2, Math.max(0, width / 2), Math.max(0, height / 2), 0, 0, 2 * Math.PI);
  },
  (g, tape) => g.moveTo(tape.length(), tape.length()),
  (g, tape) => g.lineTo(tape.length(), tape.length()),
  (g, tape) => g.quadraticCurveTo(...tape.lengths(4)),
  (g, tape) => g.bezierCurveTo(...tape.lengths(6)),
  g => g.closePath(),
  (g, tape) => {
    g.fillStyle = colourOf(tape.whole());
    g.fill();
    g.beginPath();
  },
  (g, tape) => {
    g.strokeStyle = colourOf(tape.whole());
    g.lineWidth = tape.length();
    g.lineCap = tape.whole() ? 'round' : 'square';
    g.setLineDash(tape.lengths(tape.whole()));
    g.stroke();
    g.beginPath();
  },
  (g, tape) => {
    const place = tape.lengths(4);
    const image = new ImageData(tape.whole(), tape.whole());
    const pixels = new DataView(image.data.buffer);
    for (let at = 0; at < pixels.byteLength; at += 4) {
      const argb = tape.whole();
      pixels.setInt32(at, argb << 8 | argb >>> 24);
    }
    const small = el('canvas', {width: image.width, height: image.height});
    small.getContext('2d').putImageData(image, 0, 0);
    g.drawImage(small, ...place);
  },
  (g, tape) => {
    g.fillStyle = colourOf(tape.whole());
    const size = tape.whole();
    g.font = `${tape.whole() ? 700 : 400} ${size}px Inter, sans-serif`;
    // The width is a limit for scripts that Inter lacks.
    g.fillText(tape.text(), tape.length(), tape.length(), tape.length() + 1);
  },
];

function replay(canvas, {numbers, texts, width, height}, resolution = 1) {
  const floats = new Float32Array(numbers.buffer);
  let at = 0;
  const tape = {
    whole: () => numbers[at++],
    length: () => floats[at++],
    lengths: count => [...floats.subarray(at, at += count)],
    text: () => texts[numbers[at++]],
  };
  const across = Math.round(width * resolution), down = Math.round(height * resolution);
  // Setting its size clears it, in browsers that have no reset() too.
  const g = canvas.getContext('2d');
  if (canvas.width === across && canvas.height === down && g.reset) g.reset();
  else Object.assign(canvas, {width: across, height: down});
  g.scale(resolution, resolution);
  Object.assign(g, {lineJoin: 'round', fontKerning: 'none', textRendering: 'geometricPrecision', imageSmoothingEnabled: false});
  while (at < numbers.length) STEPS[numbers[at++]](g, tape);
  return canvas;
}
