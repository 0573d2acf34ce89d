// A lesson: the scene and a prediction, then the sliders, then the explanation; at last the recap.
const DOUBLE_TAP = 400;

const lesson = {
  key: '',

  show(now) {
    const key = now ? String(now.turns) : '';
    if (key !== this.key) {
      this.key = key;
      this.figures = null;
      for (const id of ['lesson', 'lesson-after', 'lesson-foot']) fill($(id));
      if (now) this.build(now);
      else jobs.errands.drop(job => job.topic);
    }
    if (now) $('lesson-again').style.visibility = now.begun && !course.api ? '' : 'hidden';
    if (!now || now.phase === 'finished') return;
    Object.assign($('lesson-missing'), {textContent: now.missing, hidden: !now.missing});
    $('lesson-lost').hidden = !now.lost;
    if (this.figures && this.figures.count !== now.figures) this.listFigures(now.figures);
  },

  build(now) {
    const heading = el('h2', {html: now.heading, tabIndex: -1});
    const finished = now.phase === 'finished';
    const doing = kind => () => app.obey({kind});
    fill($('lesson'), el('.row.lesson-head', {}, now.closes && el('p.eyebrow', {html: now.title}),
      button('Start again', doing('again'), {id: 'lesson-again', className: 'flat link'})),
      heading, now.revised && el('p.warning', {}, now.revised),
      !finished && button('Back to this step’s charts', doing('return'), {id: 'lesson-lost', hidden: true}),
      finished ? recap(now) : this[now.phase](now));
    const built = performance.now();
    // The second half of a double tap on Try it would show the answer.
    const next = () => {
      if (now.phase === 'try' && performance.now() - built < DOUBLE_TAP) return;
      app.obey({kind: 'next'});
      if (app.view.lesson.missing) [...$('lesson').querySelectorAll('.field, textarea')].find(field => !field.value)?.scrollIntoView({block: 'center'});
    };
    fill($('lesson-foot'), el('p.warning', {id: 'lesson-missing', role: 'alert', hidden: true}),
      button('Back', doing('back'), {id: 'lesson-back', disabled: now.step === 0}),
      el('span.muted', {}, now.position),
      now.phase === 'try' && now.goal && button('Show me', doing('goal'), {id: 'lesson-show'}),
      now.closes && button('Leave', doing('leave'), {id: 'lesson-close', className: 'flat'}),
      !finished && button(now.next, next, {id: 'lesson-next', className: 'accent'}));
    $('side-scroll').scrollTop = $('body').scrollTop = 0;
    // A page in a frame must not take the focus from the page around it.
    if (document.hasFocus() && navigator.userActivation?.hasBeenActive) heading.focus({preventScroll: true});
    if (!finished) this.compute(now);
  },

  /** The figures in the scene and the explanation need the model. */
  compute(now) {
    const key = this.key, step = `${now.title}\n${now.step}`;
    const put = (id, html) => key === this.key && $(id) && setHtml($(id), html);
    jobs.errands.ask({kind: 'tell', workbook: app.ask({kind: 'workbook'})},
      {topic: 'lesson', step, stops: job => job.step !== step, hear: ({scene}) => put('lesson-scene', scene)})
      .then(told => {
        if (!told) return;
        put('lesson-verdict', told.verdict);
        put('lesson-explanation', [told.explanation, ...told.failures].map(each => `<p>${each}</p>`).join(''));
      }, error => key === this.key && complain(error));
  },

  paragraph: (style, html, id = '') => html && el(`p${style}`, {html, ...id && {id}}),

  predict(now) {
    const choices = now.choices.map((html, i) => el('input', {type: 'radio', name: 'lesson-choice', checked: i === now.choice, onchange: () => app.obey({kind: 'choose', index: i})}));
    const number = el('input.field', {id: 'lesson-number', type: 'text', autocomplete: 'off', value: now.number, oninput: () => app.obey({kind: 'estimate', text: number.value})});
    const reason = el('textarea', {id: 'lesson-reason', rows: 2, value: now.reason, oninput: () => app.obey({kind: 'reason', text: reason.value})});
    return [this.paragraph('', now.scene, 'lesson-scene'), this.paragraph('.question', now.question, 'lesson-question'),
      choices.length && el('', {role: 'radiogroup', 'aria-labelledby': 'lesson-question'},
        choices.map((choice, i) => el('label.tick.choice', {}, choice, el('strong.letter', {}, 'ABCDEFGH'[i]), el('span', {html: now.choices[i]})))),
      now.measure && el('.row', {}, el('label', {htmlFor: number.id, html: now.measure}), number),
      now.why && el('', {}, el('label', {htmlFor: reason.id, html: now.why}), reason)];
  },

  recall(now) {
    return [this.paragraph('.muted', now.question), this.paragraph('.muted', now.prediction && `Your prediction: ${now.prediction}`)];
  },

  try(now) {
    // The task and its sliders come first, since a phone shows only a few lines.
    fill($('lesson-after'), now.question && [this.paragraph('.muted', now.scene, 'lesson-scene'), ...this.recall(now)]);
    return [!now.question && this.paragraph('', now.scene, 'lesson-scene'), this.paragraph('.question', now.task || now.question, 'lesson-task')];
  },

  explained(now) {
    const notes = el('textarea', {id: 'lesson-notes', rows: 2, value: now.notes, oninput: () => app.obey({kind: 'note', text: notes.value})});
    this.figures = el('.row.wrap');
    fill($('lesson-after'), el('', {}, el('label', {htmlFor: notes.id}, 'Your notes, to hand in'), notes), this.figures);
    return [this.recall(now)[1], now.reason.trim() && el('p.muted', {id: 'lesson-said'}, `Your reason: ${now.reason}`), el('.explanation', {'aria-live': 'polite'},
      el('p.question', {id: 'lesson-verdict'}), el('', {id: 'lesson-explanation'}, 'Computing…'))];
  },

  listFigures(count) {
    const hadFocus = this.figures.contains(document.activeElement);
    this.figures.count = count;
    fill(this.figures, Array.from({length: count}, (_, index) => el('span', {},
      button(`Figure ${index + 1}`, () => app.obey({kind: 'recall', index}), {className: 'flat'}),
      button('×', () => app.obey({kind: 'drop', index}), {className: 'flat small', 'aria-label': `Remove figure ${index + 1}`}))),
    button('Keep this figure', () => app.obey({kind: 'keep'}), {id: 'lesson-keep'}));
    if (hadFocus) $('lesson-keep').focus();
  },
};
