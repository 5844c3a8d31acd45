/* How many processors this process may keep busy. */
#ifndef HS_SYSTEM_PROCESSORS_H
#define HS_SYSTEM_PROCESSORS_H

/* By the affinity mask and the cgroup's quota; at least 1. */
int hs_processor_count(void);

/* The tightest quota, rounded up, of the cgroup that `membership` names and of its ancestors; or
 * INT_MAX. `membership` is a file like /proc/self/cgroup, and `root` is where cgroups are mounted.
 */
int hs_cgroup_processors(const char *membership, const char *root);

#endif
