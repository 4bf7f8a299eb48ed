import { runProgram, type Peer } from './peer.js';
import { toCsv } from './samples.js';

export const DDALPHA: Peer = {
  name: 'ddalpha',
  debianPackage: 'r-cran-ddalpha',
  probe: ['Rscript', '-e', 'library(ddalpha)'],
};

const SCRIPT = `
suppressMessages(library(ddalpha))
sizes <- as.integer(commandArgs(TRUE))
rows <- as.matrix(read.csv(file('stdin'), header = FALSE))
asked <- seq_len(sizes[1])
run <- function() depth.simplicial(rows[asked, , drop = FALSE], rows[-asked, ], exact = TRUE)
seconds <- numeric(sizes[2])
for (at in seq_along(seconds)) seconds[at] <- system.time(depths <- run())[['elapsed']]
cat(sprintf('%.17g', c(median(seconds), depths)))
`;

/** ddalpha's depths and its median seconds for a query, timed inside R. */
export function ddalphaDepths(
  rows: readonly number[][],
  queries: readonly number[][],
  runs = 1,
): { seconds: number; depths: number[] } {
  const args = ['-e', SCRIPT.trim().replaceAll('\n', '; '), String(queries.length), String(runs)];
  const output = runProgram('Rscript', args, toCsv([...queries, ...rows]));
  const [seconds, ...depths] = output.split(' ').map(Number);
  return { seconds: seconds / queries.length, depths };
}
