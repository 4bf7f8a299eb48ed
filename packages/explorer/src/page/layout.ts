export const LAYOUT = `
<header>
  <h1>Wheel set explorer</h1>
  <p>Drag <i>w</i> or move it with the arrow keys; hold Shift for fine steps. Every count is exact.</p>
</header>
<div class="columns">
  <section class="picture" aria-label="The polygon and w">
    <div class="stage">
      <div class="cells"></div>
      <div class="overlay"></div>
      <div class="handle" tabindex="0" role="application"
        aria-label="The point w. Move it with the arrow keys.">w</div>
    </div>
    <ul class="legend" aria-label="The counts that the colours stand for"></ul>
    <p class="legend-note"></p>
  </section>
  <div class="panel">
    <section class="status" role="status"></section>
    <section class="controls" aria-label="Settings">
      <label class="wide"><span>Corners, <i>n</i> = <span class="size-shown"></span></span>
        <input class="size" type="range" min="3"></label>
      <label class="wide"><span>Set</span>
        <select class="set">
          <option value="symmetric">Symmetric</option>
          <option value="barely-in">Barely in</option>
          <option value="convex">Convex position</option>
          <option value="given">As given</option>
          <option value="moved" hidden>w moved</option>
        </select></label>
      <label class="wide"><span>Colour the cells by</span><select class="family"></select></label>
      <label><span><i>x</i> of <i>w</i></span>
        <input class="x" autocomplete="off" spellcheck="false"></label>
      <label><span><i>y</i> of <i>w</i></span>
        <input class="y" autocomplete="off" spellcheck="false"></label>
      <button class="download-points" type="button">Download points</button>
      <button class="download-svg" type="button">Download SVG</button>
    </section>
    <section class="order-type" aria-label="Order type">
      <div><h2>Necklace</h2><div class="ring"></div><p class="necklace"></p></div>
      <div><h2>Frequency vector</h2><div class="bars"></div><p class="frequency-vector"></p></div>
    </section>
  </div>
  <section class="table" aria-label="Counts">
    <table>
      <thead><tr>
        <th scope="col">Family</th><th scope="col">Count</th><th scope="col" class="delta-heading"></th>
      </tr></thead>
      <tbody class="counts"></tbody>
    </table>
    <p>δ(<i>i</i>, <i>j</i>) is the change in a count as <i>w</i> crosses a chord from the side with
      <i>i</i> corners to the side with <i>j</i> (Pilz, Welzl and Wettstein, 2019).</p>
  </section>
</div>`;
