/* One list of things to do with the library, which each test in this folder runs under its own kind of trouble. */
#pragma once

#include "steps.h"

typedef enum {
  /* A long computation on handles that have nothing left to build. */
  COMPUTATION,
  /* The same, on one thread and on two. */
  THREADED,
  /* Quick, and may be the first call to a handle, which builds an index. */
  QUESTION
} scenario_kind;

typedef struct {
  const char* name;
  step* run;
  scenario_kind kind;
  const char* recipe; /* of the input's graph, or its text if it has a space, or null */
  const char* settings;
  const char* argument;
  cuttree_status status; /* when nothing is in its way */
  const char* threads;   /* set by for_each_scenario() */
} scenario;

/* Gives the number of scenarios. */
int for_each_scenario(void (*visit)(const scenario*));

step_input open_input(const scenario* chosen);
/* Fails the test if a file was left behind. */
void close_input(step_input* input);

/* The answer when nothing is in the way, from inputs of its own. */
digest undisturbed_answer(const scenario* chosen);

/* Fails the test, naming the scenario, the status that it gave and the turn. */
void fail_scenario(const scenario* chosen, const char* complaint, cuttree_status status, int64_t turn);
