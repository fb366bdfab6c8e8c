INCLUDE
 'common/water.inc' /
PVCDO
 200 1.1 1E-4 2 0 /
