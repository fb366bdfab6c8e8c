WELSPECS
 'P1' 'G' 4 3 1* 'OIL' /
 'I1' 'G' 1 1 1* 'WATER' /
/
COMPDAT
 '*' 2* 1 3 'OPEN' 2* 0.2 /
/
