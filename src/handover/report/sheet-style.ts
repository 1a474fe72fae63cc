export const SHEET_STYLE = `
@page {
  size: A4;
  margin: 16mm 15mm 18mm;
  @bottom-center { content: counter(page) " / " counter(pages); direction: ltr; font: 8pt sans-serif; color: #555; }
}
* { box-sizing: border-box; }
body {
  max-width: 180mm; margin: 12mm auto; padding: 0 4mm; color: #1b1b1b; background: #fff;
  font: 9.5pt/1.45 Vazirmatn, "Segoe UI", "Helvetica Neue", Arial, sans-serif;
}
@media print { body { margin: 0 auto; padding: 0; } }
h1 { margin: 0 0 3mm; padding-bottom: 2mm; border-bottom: 1.5pt solid #107c41; font-size: 16pt; }
h2 { margin: 7mm 0 2mm; font-size: 12pt; color: #0c5f32; break-after: avoid; }
h3 { margin: 0; font-size: 10pt; }
p { margin: 1mm 0; }
h2 + p { break-after: avoid; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.5mm 6mm; margin: 0; }
dt, .quiet { color: #555; }
dd { margin: 0; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 1mm 1.5mm; border-bottom: 0.5pt solid #d4d4d4; text-align: start; overflow-wrap: break-word; }
th { border-bottom: 0.75pt solid #1b1b1b; font-size: 8.5pt; vertical-align: bottom; }
tr { break-inside: avoid; }
.number { direction: ltr; text-align: right; font-variant-numeric: tabular-nums; }
td.number, .findings td:nth-child(2) { white-space: nowrap; }
.findings td:first-child { width: 22%; }
.figures { margin-top: 3mm; font-size: 8pt; line-height: 1.3; }
.figures td, .figures th { padding: 0.45mm 1mm; }
.figures th { font-size: 8pt; }
.figures small { display: block; font-size: 7pt; font-weight: normal; color: #555; }
.figures tr.across { break-after: avoid; font-weight: bold; color: #0c5f32; }
.figures:has(.band) { break-inside: avoid; }
.figures:has(th:nth-child(17)) { font-size: 7.2pt; }
.figures:has(th:nth-child(17)) :is(td, th):not(.band) { padding-inline: 0.8mm; }
.figures:has(th:nth-child(17)) small { font-size: 6pt; }
sub { line-height: 0; }
.legend { grid-template-columns: repeat(2, max-content 1fr); gap: 0.3mm 3mm; font-size: 8pt; line-height: 1.3; break-after: avoid; }
.legend dt { color: inherit; font-weight: bold; }
[data-pad]::after { content: attr(data-pad); visibility: hidden; }
[dir=ltr] .number + :not(.number), [dir=rtl] :not(.number):has(+ .number) { padding-left: 3mm; }
.maths .quiet { margin-left: 1mm; }
.findings td { vertical-align: top; }
.fault { color: #a4262c; }
.member { margin-top: 4mm; }
.notice { margin: 0 0 4mm; padding: 2mm 3mm; border: 1.5pt solid; color: #a4262c; font-weight: bold; }
.band, .figures .band { padding: 1mm 1.5mm; font-size: 9pt; border-top: 0.75pt solid #1b1b1b; background: #f3f5f4; print-color-adjust: exact; }
.member header, .member tr:first-child { break-inside: avoid; break-after: avoid; }
.member tr:last-child { break-before: avoid; }
.member table { table-layout: fixed; font-size: 9pt; }
.member .title { width: 24%; }
.member .clause { width: 16%; text-align: end; color: #555; font-size: 8.5pt; }
.member tr:last-child td { border-bottom: 0; }
.maths { direction: ltr; text-align: left; }
math { margin: 0.5mm -0.4mm; font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "Noto Sans Math", math, serif; font-size: 9.5pt; }
.reading, .warning { color: #7a4100; }
.signatures { break-inside: avoid; }
.signatures div { display: grid; grid-template-columns: 1fr 1fr; gap: 12mm; }
.signatures p { margin: 8mm 0 0; border-bottom: 0.5pt solid #1b1b1b; color: #555; }
`;
