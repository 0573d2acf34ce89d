// The end of a lesson: each prediction and how it fared, the file to hand in, and the next lesson.
function recap(now) {
  const verdicts = now.recap.map(() => el('p'));
  const field = (id, kind, value, more) => el('input', {id, type: 'text', value, readOnly: Boolean(course.api && value), ...more,
    oninput: ({target}) => app.obey({kind, text: target.value})});
  const name = field('lesson-student', 'sign', now.student, {autocomplete: 'name', required: true});
  const number = field('lesson-student-id', 'sign-number', now.studentId, {autocomplete: 'off'});
  const unsigned = el('p.warning', {id: 'lesson-unsigned', role: 'alert', hidden: true});
  const signed = action => () => {
    Object.assign(unsigned, {textContent: app.view.lesson.unsigned, hidden: !app.view.lesson.unsigned});
    if (unsigned.hidden) action(`${now.name} ${name.value}`);
    else name.focus();
  };
  const save = button('Save to hand in', signed(file => handIn(file, save)), {id: 'lesson-hand-in', className: course.api ? '' : 'accent'});
  jobs.errands.ask({kind: 'recap', workbook: app.ask({kind: 'workbook'})}, {topic: 'lesson'})
    .then(marks => marks?.forEach((mark, i) => verdicts[i].innerHTML = mark.verdict), complain);
  return [course.api && el('p', {id: 'lesson-sent'}, 'Your answers go to the course system by themselves. The file below has your figures too.'),
    el('label', {htmlFor: name.id}, 'Your name'), el('.row', {}, name),
    el('label', {htmlFor: number.id}, 'Your student number, if you have one'), el('.row', {}, number, save), unsigned,
    button('No file was saved? Hand in another way', signed(otherWays), {id: 'lesson-other', className: 'flat link'}),
    el('ol.recap', {}, now.recap.map((step, i) => el('li', {}, el('strong', {html: step.title}),
      step.prediction && el('p.muted', {html: `You said: ${step.prediction}`}),
      step.reason && el('p.muted.typed', {}, `Your reason: ${step.reason}`), verdicts[i]))),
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
