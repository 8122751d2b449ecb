#include "job.hpp"

int main(int argc, char** argv) {
  const cli::Failure outcome = cli::run(argc, argv, {});
  cli::show(outcome);
  cli::end_if_interrupted();
  return outcome.status;
}
