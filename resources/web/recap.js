// The end of a lesson: each prediction and how it fared, the file to hand in, and the next lesson.
function recap(now) {
  const verdicts = now.recap.map(() => el('p'));
  const name = el('input', {id: 'lesson-student', type: 'text', autocomplete: 'name', value: now.student,
    oninput: () => app.obey({kind: 'sign', text: name.value})});
  const save = button('Save to hand in', () => handIn(`${now.name} ${name.value}`, save), {id: 'lesson-hand-in', className: 'accent'});
  jobs.errands.ask({kind: 'recap', workbook: app.ask({kind: 'workbook'})}, {topic: 'lesson'})
    .then(marks => marks?.forEach((mark, i) => verdicts[i].innerHTML = mark.verdict), complain);
  return [el('label', {htmlFor: name.id}, 'Your name'), el('.row', {}, name, save),
    button('No file was saved? Hand in another way', () => otherWays(`${now.name} ${name.value}`), {id: 'lesson-other', className: 'flat link'}),
    el('ol.recap', {}, now.recap.map((step, i) => el('li', {}, el('strong', {html: step.title}),
      step.prediction && el('p.muted', {html: `You said: ${step.prediction}`}), verdicts[i]))),
    el('.row.wrap', {}, now.following && button('Next lesson', () => app.obey({kind: 'lesson', id: now.following}), {id: 'lesson-following'}))];
}

/** A browser inside an app may save no file. */
function otherWays(name) {
  const text = el('textarea', {id: 'work-text', rows: 5, readOnly: true, value: app.ask({kind: 'hand-in'}), 'aria-label': 'Your work, as text'});
  const files = [new File([text.value], fileName(name, 'txt'), {type: 'text/plain'})];
  openSheet('Hand in another way', el('p', {}, 'This text holds all your work. Paste the whole of it into your course’s form, or into a message to your teacher.'), text,
    el('.row.wrap', {}, button('Copy', ({target}) => copyFrom(text, target), {id: 'copy-work', className: 'accent'}),
      navigator.canShare?.({files}) && button('Share as a file', () => share({files}), {id: 'share-work'})));
}

async function handIn(name, save) {
  const pictures = [];
  // Not disabled, which would lose the focus.
  if (save.drawing) return;
  Object.assign(save, {drawing: true, textContent: 'Drawing…'});
  try {
    const asked = jobs.errands.ask({kind: 'hand-in', workbook: app.ask({kind: 'workbook'})},
      {hear: figure => pictures.push(replay(el('canvas'), figure, 1.5).toDataURL())});
    jobs.report();
    // No text can hold this pattern, since its quotation marks would be escaped.
    download(name, 'html', (await asked).replace(/ src="figure:(\d+)"/g, (all, i) => ` src="${pictures[i]}"`), 'text/html');
  } catch (error) {
    complain(error);
  }
  Object.assign(save, {drawing: false, textContent: 'Save to hand in'});
}
