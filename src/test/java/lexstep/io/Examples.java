package lexstep.io;

import java.util.stream.Stream;

/** Small files and what they mean. In a row, ¶ is a line break, ⇥ a tab, and ¦ parts the columns. */
final class Examples {
    /** File name, text, format, graph, and the other readings that are offered. */
    private static final String GOOD = """
            g.txt ¦ 10 2¶2 1 ¦ edgelist ¦ 1~2 2~10 ¦
            g.txt ¦ v10 v2¶v2 v1¶w ¦ edgelist ¦ v1~v2 v2~v10 w ¦
            g.txt ¦ c¶b¶a¶a b ¦ edgelist ¦ b~a c ¦
            g.txt ¦ -1 -2¶-2 3 ¦ edgelist ¦ -2~-1 -2~3 ¦
            g.txt ¦ 900000000 5¶5 12345678901 ¦ edgelist ¦ 5~900000000 5~12345678901 ¦
            g.txt ¦ # SNAP¶0⇥1¶0⇥2¶1 2 ¦ edgelist ¦ 0~1 0~2 1~2 ¦
            g.txt ¦ a b {'weight': 3, 'x': 1}¶a c {} ¦ edgelist ¦ a~b a~c ¦
            g.txt ¦ a b # first¶// aside¶b c ¦ edgelist ¦ a~b b~c ¦
            g.txt ¦ 1 2 0,5¶1 3 1,5 ¦ edgelist ¦ 1~2 1~3 ¦
            g.txt ¦ 1 2 5¶1 3 7¶2 3 1¶3 4 2 ¦ edgelist ¦ 1~2 1~3 2~3 3~4 ¦
            g.txt ¦ "New York" Oslo¶Oslo Riga ¦ edgelist ¦ New York~Oslo Oslo~Riga ¦
            g.txt ¦ a⇥⇥b¶bb⇥b ¦ edgelist ¦ a~b b~bb ¦
            g.txt ¦ GO:1 GO:2¶GO:2 GO:3 ¦ edgelist ¦ GO:1~GO:2 GO:2~GO:3 ¦
            g.txt ¦ CS-1 MA-2¶MA-2 PH-3 ¦ edgelist ¦ CS-1~MA-2 MA-2~PH-3 ¦ dashes
            g.txt ¦ Jean-Luc Ann¶Ann Bob¶Bob Cy ¦ edgelist ¦ Ann~Bob Ann~Jean-Luc Bob~Cy ¦
            g.txt ¦ source a¶a target¶source target ¦ edgelist ¦ a~source a~target source~target ¦
            g.txt ¦ 4 2¶0 1¶1 2 ¦ edgelist-header ¦ 0~1 1~2 3 ¦ edgelist-no-header
            g.txt ¦ 4 2¶1 2 9¶2 4 9 ¦ edgelist-header ¦ 1~2 2~4 3 ¦ edgelist-no-header
            g.txt ¦ 4 2¶0 1¶1 4 ¦ edgelist ¦ 0~1 1~4 2~4 ¦
            g.txt ¦ 4 3¶1 2¶2 3 ¦ edgelist ¦ 1~2 2~3 3~4 ¦
            g.txt ¦ 3 0 ¦ edgelist-header ¦ 1 2 3 ¦ edgelist-no-header
            g.txt ¦ 3 2¶a b¶b c ¦ edgelist-header ¦ a~b b~c ¦ edgelist-no-header
            g.txt ¦ 4¶2¶0 1¶1 2 ¦ edgelist-header ¦ 0~1 1~2 3 ¦ edgelist-no-header
            g.txt ¦ 3¶1 2¶1 3 ¦ edgelist-header ¦ 1~2 1~3 ¦ edgelist-no-header
            g.txt ¦ 2¶2 1¶1 2¶3 1¶1 3 ¦ edgelist-header ¦ 1~2 ¦ edgelist-no-header
            g.txt ¦ The house graph¶3 2¶1 2¶1 3 ¦ edgelist-header ¦ 1~2 1~3 ¦ edgelist-no-header
            g.txt ¦ from to¶a b ¦ edgelist-header ¦ a~b ¦
            g.txt ¦ "from" "to"¶"1" "a" "b"¶"2" "b" "c" ¦ edgelist-header ¦ a~b b~c ¦
            out.x ¦ % bip unweighted¶% 2 2 1¶1 1¶2 1 ¦ edgelist ¦ L1~R1 L2~R1 ¦
            g.csv ¦ a,b¶b,c ¦ csv ¦ a~b b~c ¦
            g.csv ¦ 1,2¶2,3¶3,4 ¦ csv ¦ 1~2 2~3 3~4 ¦
            g.csv ¦ Ann,Bob¶Cy,Di ¦ csv ¦ Ann~Bob Cy~Di ¦ edgelist-header
            g.csv ¦ node1,node2¶node2,node3 ¦ csv ¦ node1~node2 node2~node3 ¦
            g.csv ¦ Course A,Course B¶Art,Law ¦ csv ¦ Art~Law ¦ edgelist-no-header
            g.csv ¦ u,v¶1,2¶2,3 ¦ csv ¦ 1~2 2~3 ¦ edgelist-no-header
            g.csv ¦ Kurs;Partner;Anzahl¶Art;Law;2,5 ¦ csv ¦ Art~Law ¦ edgelist-no-header
            g.csv ¦ Weight,TARGET,SOURCE¶1,a,b¶2,"c, d",a ¦ csv ¦ a~b a~c, d ¦
            g.csv ¦ ,source,target¶0,a,b¶1,b,c ¦ csv ¦ a~b b~c ¦
            g.csv ¦ ,0,1¶0,5,6¶1,6,7¶2,7,8 ¦ csv ¦ 5~6 6~7 7~8 ¦
            g.csv ¦ sep=;¶From;To¶a,1;b ¦ csv ¦ a,1~b ¦
            g.csv ¦ Roads from A to B,,¶,,¶,From,To¶,a,b¶,c, ¦ csv ¦ a~b c ¦
            g.csv ¦ source,target¶#x,#y¶# done ¦ csv ¦ #x~#y ¦
            g.tsv ¦ New York⇥Los Angeles¶Oslo⇥New York ¦ csv ¦ Los Angeles~New York New York~Oslo ¦
            g.txt ¦ 0 1 2¶1 2¶2¶3 ¦ adjlist ¦ 0~1 0~2 1~2 3 ¦
            g.txt ¦ 1 2 4¶2 1 3¶3 2 4¶4 1 3 ¦ adjlist ¦ 1~2 1~4 2~3 3~4 ¦
            g.txt ¦ 1 2 4¶2 3 4 ¦ edgelist ¦ 1~2 2~3 ¦ adjlist
            g.txt ¦ a b c¶b c ¦ adjlist ¦ a~b a~c b~c ¦ edgelist
            g.adjlist ¦ 1 2 4¶2 3 4 ¦ adjlist ¦ 1~2 1~4 2~3 2~4 ¦
            g.txt ¦ b: a c¶a: b¶c: b¶d: ¦ adjlist ¦ b~a b~c d ¦
            g.txt ¦ Adjacency list:¶0: [1, 2]¶1: [0]¶2: [0] ¦ adjlist ¦ 0~1 0~2 ¦
            g.txt ¦ a: b(3), c(1); b: - ¦ adjlist ¦ a~b a~c ¦
            g.txt ¦ Vertex 1: 2 3¶Vertex 2: 1 ¦ adjlist ¦ 1~2 1~3 ¦
            g.txt ¦ New York: Oslo¶Oslo: New York ¦ adjlist ¦ New York~Oslo ¦
            g.txt ¦ a -> b, c¶b -> c ¦ adjlist ¦ a~b a~c b~c ¦
            g.txt ¦ 0 -> 1 -> 2¶1 -> 0¶2 -> 0 ¦ adjlist ¦ 0~1 0~2 ¦
            g.txt ¦ 0 1 0¶1 0 0¶0 0 0 ¦ matrix ¦ 0~1 2 ¦
            g.txt ¦ 3¶0 1 0¶1 0 1¶0 1 0 ¦ matrix ¦ 0~1 1~2 ¦
            g.txt ¦ 010¶101¶010 ¦ matrix ¦ 0~1 1~2 ¦
            g.txt ¦ 0 2 0¶2 0 7¶0 7 0 ¦ matrix ¦ 0~1 1~2 ¦ edgelist
            g.txt ¦ 0.0e+00 1.0e+00¶1.0e+00 0.0e+00 ¦ matrix ¦ 0~1 ¦
            g.txt ¦ a b c¶a 0 1 0¶b 1 0 1¶c 0 1 0 ¦ matrix ¦ a~b b~c ¦
            g.txt ¦ 1 2 3¶1 0 1 0¶2 1 0 1¶3 0 1 0 ¦ matrix ¦ 1~2 2~3 ¦
            g.txt ¦ a 0 1 0¶b 1 0 1¶c 0 1 0 ¦ matrix ¦ a~b b~c ¦
            g.csv ¦ a,b,c¶0,1,0¶1,0,1¶0,1,0 ¦ matrix ¦ a~b b~c ¦
            g.csv ¦ 0,1,2¶0,1,0¶1,0,1¶0,1,0 ¦ matrix ¦ 0~1 1~2 ¦
            g.csv ¦ ,0,1,2¶0,0,1,0¶1,1,0,1¶2,0,1,0 ¦ matrix ¦ 0~1 1~2 ¦
            g.csv ¦ Who;a;b;c¶c;0;0,5;0¶b;1;0;0,5¶a;0;1;0 ¦ matrix ¦ a~b b~c ¦
            g.csv ¦ ,a,b,c¶a,,x,¶b,x,,¶c,,, ¦ matrix ¦ a~b c ¦
            g.csv ¦ My matrix,,¶,a,b¶a,0,1¶b,1,0 ¦ matrix ¦ a~b ¦
            g.txt ¦ a-b, b-c ¦ dashes ¦ a~b b~c ¦
            g.txt ¦ 1-2 2-3 3-4 ¦ dashes ¦ 1~2 2~3 3~4 ¦
            g.txt ¦ a-b¶b-c-d¶e ¦ dashes ¦ a~b b~c c~d e ¦
            g.txt ¦ a-b, b-c¶c-d, d-a ¦ dashes ¦ a~b a~d b~c c~d ¦ edgelist
            g.txt ¦ 1 - 2¶2 - 3 ¦ dashes ¦ 1~2 2~3 ¦
            g.txt ¦ a-b 4¶b-c 5 ¦ dashes ¦ a~b b~c ¦
            g.txt ¦ Jean-Luc -- New York; New York – Oslo ¦ dashes ¦ Jean-Luc~New York New York~Oslo ¦
            g.txt ¦ a -> b, b -> c ¦ dashes ¦ a~b b~c ¦
            g.txt ¦ a -> b -> c ¦ dashes ¦ a~b b~c ¦ adjlist
            g.txt ¦ Edges: a-b, b-c. ¦ dashes ¦ a~b b~c ¦
            g.txt ¦ {1 <-> 2, 2 <-> 3} ¦ dashes ¦ 1~2 2~3 ¦
            g.txt ¦ 1 2, 2 3, 3 4 ¦ dashes ¦ 1~2 2~3 3~4 ¦
            g.txt ¦ [(0, 1), (1, 2)] ¦ brackets ¦ 0~1 1~2 ¦
            g.txt ¦ (a,b), (b,c) ¦ brackets ¦ a~b b~c ¦
            g.txt ¦ [(0, 1, None), (1, 2, {'w': 2})] ¦ brackets ¦ 0~1 1~2 ¦
            g.txt ¦ EdgeView([('a-1', 'b c')]) ¦ brackets ¦ a-1~b c ¦
            g.txt ¦ [((0, 0), (0, 1))] ¦ brackets ¦ (0, 0)~(0, 1) ¦
            g.txt ¦ G = Graph({0: [1, 2], 3: []}) ¦ brackets ¦ 0~1 0~2 3 ¦
            g.txt ¦ V = {c, b, a}¶E = {{a, b}} ¦ brackets ¦ b~a c ¦
            g.txt ¦ E = {ab, bc} ¦ brackets ¦ a~b b~c ¦
            g.txt ¦ [0 1 0 0]¶[1 0 1 0]¶[0 1 0 0]¶[0 0 0 0] ¦ brackets ¦ 0~1 1~2 3 ¦
            g.txt ¦ [[1, 2], [0], [0]] ¦ brackets ¦ 0~1 0~2 ¦
            g.json ¦ [[0, 1], [1, 2]] ¦ brackets ¦ 0~1 1~2 ¦
            g.json ¦ {"a": ["b"], "b": {"c": {}}} ¦ brackets ¦ a~b b~c ¦
            g.txt ¦ c note¶p edge 3 2¶n 1 5¶e 1 2¶e 2 1 ¦ dimacs ¦ 1~2 3 ¦
            g.gr ¦ p sp 2 1¶a 1 2 7 ¦ dimacs ¦ 1~2 ¦
            g.gr ¦ p tw 3 1¶c note¶1 2 ¦ pace ¦ 1~2 3 ¦
            g.graph ¦ 4 2¶2¶1 4¶¶2 ¦ metis ¦ 1~2 2~4 3 ¦
            g.txt ¦ 3 2 11¶7 2 1¶7 1 1 3 4¶7 2 4 ¦ metis ¦ 1~2 2~3 ¦
            g.graph ¦ 4 4¶2 4¶1 3¶2 4¶1 3 ¦ metis ¦ 1~2 1~4 2~3 3~4 ¦ edgelist-header
            g.graph ¦ 11 27¶11 2 ¦ edgelist ¦ 2~11 11~27 ¦
            g.txt ¦ Cl¶Bw ¦ graph6 ¦ 0~1 0~3 1~2 2~3 ¦
            g.s6 ¦ >>sparse6<<:Fa@x^ ¦ sparse6 ¦ 0~1 0~2 1~2 5~6 3 4 ¦
            g.txt ¦ %%MatrixMarket matrix coordinate real general¶3 3 2¶1 2 .5¶2 3 0 ¦ mtx ¦ 1~2 3 ¦
            g.mtx ¦ %%MatrixMarket matrix array real symmetric¶2 2¶0¶1D0¶0 ¦ mtx ¦ 1~2 ¦
            g.txt ¦ *Vertices 3¶1 "a b" 0.1 0.2¶*Arcslist¶1 2 -3 ¦ pajek ¦ a b~2 a b~3 ¦
            g.net ¦ *Vertices 3¶*Edges¶1 3¶*Properties¶Clustering: { {1, 2} } ¦ pajek ¦ 1~3 2 ¦
            g.net ¦ *Vertices 3 1¶*Matrix¶0 1¶*Partition p¶*Vertices 3¶1¶1¶2 ¦ pajek ¦ 1~3 2 ¦
            g.txt ¦ 1 New York¶2 Oslo¶#¶1 2 by air ¦ tgf ¦ New York~Oslo ¦
            g.txt ¦ DGS004¶g 0 0¶an a label="A" c=#F00¶an b¶an c¶ae e a > b w={1,2}¶ae f b c¶dn c ¦ dgs ¦ A~b ¦
            g.txt ¦ Creator "x" graph [ edge [ source 2 target 1 ] node [ id 2 label "&eacute;" ] node [ id 1 ] ] ¦ gml ¦ é~1 ¦
            g.gml ¦ graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] ] ¦ gml ¦ 1 2 ¦
            g.txt ¦ /* c */ strict graph G { a -- {b c} -- d; e, f -- g } ¦ dot ¦ a~b a~c b~d c~d e~g f~g ¦
            g.dot ¦ digraph { subgraph s { a } "b" + "c":p:n -> subgraph s { d } } ¦ dot ¦ a~bc bc~d ¦
            g.dot ¦ graph { 1 [label="two\\nlines"] 1 -- -2.5 [label=x] graph1 } ¦ dot ¦ two lines~-2.5 graph1 ¦
            g.dot ¦ graph { node [shape=record] a [label="x|y"] b [label=<<b>B</b>>] } ¦ dot ¦ a b ¦
            g.xml ¦ <graphml><graph><node id="a"><graph><node id="b"/></graph></node><edge source="b" target="a"/></graph></graphml> ¦ graphml ¦ a~b ¦
            g.xml ¦ <!DOCTYPE graphml SYSTEM "none.dtd">¶<graphml><graph><node id="a"/></graph></graphml> ¦ graphml ¦ a ¦
            g.xml ¦ <gexf><graph><nodes><node id="0" label="A"/><node id="1"/></nodes><edges><edge source="0" target="1"/></edges></graph></gexf> ¦ gexf ¦ A~1 ¦
            g.txt ¦ {"links": [{"source": 1, "target": 0}], "nodes": [{"name": "a"}, {"name": "b"}]} ¦ json ¦ a~b ¦
            g.json ¦ {"nodes": [{"id": 2}, {"id": 0}, {"id": 1}], "edges": [{"source": 0, "target": 1}]} ¦ json ¦ 0~1 2 ¦
            g.json ¦ {"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}], "edges": [{"data": {"source": "a", "target": "b"}}]}} ¦ json ¦ a~b ¦
            g.json ¦ {"graph": {"nodes": {"a": {"label": "A"}, "b": {}}, "edges": [["a", "b"]]}} ¦ json ¦ A~b ¦
            g.txt ¦ a pp b¶b pp c ¦ edgelist ¦ a~b b~c ¦ edgelist-no-header
            g.sif ¦ a pp b¶b pp c ¦ edgelist ¦ a~b b~c ¦
            g.edgelist ¦ v1-v2, v2-v3 ¦ dashes ¦ v1~v2 v2~v3 ¦
            g.txt ¦ edge 1 2¶edge 2 3 ¦ edgelist ¦ 1~2 2~3 ¦ edgelist-no-header
            g.csv ¦ 1,a,b¶2,b,c ¦ csv ¦ a~b b~c ¦ edgelist-no-header
            g.csv ¦ u,v¶a,b¶b,c ¦ csv ¦ a~b b~c ¦ edgelist-no-header
            g.txt ¦ a b¶c d¶d e ¦ edgelist ¦ a~b c~d d~e ¦ edgelist-header
            g.csv ¦ 0,1¶a,b¶b,c ¦ csv ¦ a~b b~c ¦
            g.csv ¦ a-b,3¶b-c,3¶c-a,4 ¦ dashes ¦ a~b a~c b~c ¦
            g.csv ¦ Edge,Colour¶a-b,red¶b-c,red ¦ dashes ¦ a~b b~c ¦
            g.csv ¦ Jean-Luc,Ann-Marie¶Jean-Luc,HLA-A ¦ csv ¦ Ann-Marie~Jean-Luc HLA-A~Jean-Luc ¦
            g.csv ¦ ,0,1¶0,a,b¶1,b,c ¦ csv ¦ a~b b~c ¦
            g.csv ¦ ,5,7,9¶5,0,1,0¶7,0,0,1¶9,0,0,0 ¦ matrix ¦ 5~7 7~9 ¦
            g.csv ¦ SUID,interaction,name¶1,pp,P (pp) Q¶2,pd,Q (pd) R ¦ csv ¦ P~Q Q~R ¦
            g.csv ¦ ,x,y,z,all¶x,0,1,0,0¶y,1,0,1,0¶z,0,1,0,1¶all,0,0,1,0 ¦ matrix ¦ x~y y~z z~all ¦
            g.csv ¦ Von;Nach¶a;b ¦ csv ¦ a~b ¦
            g.txt ¦ | From | To |¶|---|---|¶| x | y | ¦ csv ¦ x~y ¦
            g.txt ¦ 4 vertices 2 edges¶1 2¶2 3¶3 1 ¦ edgelist ¦ 1~2 1~3 2~3 ¦ edgelist-no-header
            g.txt ¦ 4 2 0¶0 1 7¶1 2 7 ¦ edgelist-header ¦ 0~1 1~2 3 ¦ edgelist-no-header
            g.txt ¦ 4 2¶9 9 70 8¶0 1¶1 2 ¦ edgelist-header ¦ 0~1 1~2 3 ¦ edgelist-no-header
            g.txt ¦ 1 2 1¶2 3 1¶3 4 1¶4 5 3¶5 1 1 ¦ edgelist ¦ 1~2 1~5 2~3 3~4 4~5 ¦ adjlist
            g.csv ¦ vertex,neighbours¶a,"b,c"¶b,a¶d, ¦ adjlist ¦ a~b a~c d ¦ edgelist
            g.txt ¦ a | b c¶b | a¶c | a ¦ adjlist ¦ a~b a~c ¦ edgelist
            g.txt ¦ Graph 1, order 3.¶ 0 : 1 2;¶ 1 : 0;¶ 2 : 0;¶¶Graph 2, order 2.¶ 0 : 1;¶ 1 : 0; ¦ adjlist ¦ 0~1 0~2 ¦
            g.txt ¦ 1: 2¶2: 1¶¶1: 3¶2:¶3: 1 ¦ adjlist ¦ 1~2 ¦
            g.txt ¦ N=3¶1: 2 3 0¶2: 1 0¶3: 1 0 ¦ adjlist ¦ 1~2 1~3 ¦
            g.txt ¦ 0 1 0¶1 0 0¶0 0 0¶¶0 1 1¶1 0 1¶1 1 0 ¦ matrix ¦ 0~1 2 ¦
            g.csv ¦ ;;a;b;c¶;0;5;5;5¶a;5;0;2;0¶b;5;2;0;0¶c;5;0;0;0 ¦ matrix ¦ a~b c ¦
            g.txt ¦ ab bc cd ¦ dashes ¦ a~b b~c c~d ¦ edgelist
            g.txt ¦ AB¶BC ¦ dashes ¦ A~B B~C ¦ edgelist
            g.txt ¦ NY LA¶LA AL ¦ edgelist ¦ AL~LA LA~NY ¦
            g.txt ¦ 1,2 2,3; 3,4 ¦ dashes ¦ 1~2 2~3 3~4 ¦
            g.txt ¦ Ann Bob, Bob Cy, Cy Di ¦ dashes ¦ Ann~Bob Bob~Cy Cy~Di ¦
            g.txt ¦ A-B: 4¶B-C: 5 ¦ dashes ¦ A~B B~C ¦
            g.txt ¦ [1] 1--2 2--3¶[3] 3--4 ¦ dashes ¦ 1~2 2~3 3~4 ¦
            g.txt ¦ edge(a,b).¶edge(b,c). ¦ brackets ¦ a~b b~c ¦
            g.txt ¦ n = 4, edges = [[0,1],[1,2]] ¦ brackets ¦ 0~1 1~2 3 ¦
            g.txt ¦ [0 1 0 0; 1 0 1 0; 0 1 0 0; 0 0 0 0] ¦ brackets ¦ 0~1 1~2 3 ¦
            g.json ¦ {"a": [{"w": 2, "to": "b"}]} ¦ brackets ¦ a~b ¦
            g.json ¦ {"n": 3, "edges": [[0, 1]]} ¦ json ¦ 0~1 2 ¦
            g.json ¦ {"Nodes": [{"Id": "a"}, {"Id": "b"}], "Edges": [{"Source": "a", "Target": "b"}]} ¦ json ¦ a~b ¦
            g.txt ¦ p 3 2¶e 1 2¶e 2 3 ¦ dimacs ¦ 1~2 2~3 ¦
            g.gr ¦ p ocr 2 1 1¶1 3 ¦ pace ¦ 1~3 2 ¦
            g.gr ¦ SECTION Graph¶Nodes 3¶Edges 1¶E 1 2 9¶END¶SECTION Terminals¶T 1¶END¶EOF ¦ pace ¦ 1~2 3 ¦
            g.graph ¦ 3 2 1¶2 0.5¶1 0.5 3 1.5¶2 1.5 ¦ metis ¦ 1~2 2~3 ¦
            g.g6 ¦ Cl 2¶Bw 2 ¦ graph6 ¦ 0~1 0~3 1~2 2~3 ¦
            g.edges ¦ %%MatrixMarket matrix coordinate pattern symmetric¶%4 4 2¶2 1¶3 2 ¦ mtx ¦ 1~2 2~3 4 ¦
            g.net ¦ A remark¶*Vertices 3¶*Arcslist¶-1 2¶*Edges¶7: 2 3 ¦ pajek ¦ 1~2 2~3 ¦
            g.gml ¦ graph [ node [ label "x" ] node [ id 2 LabelGraphics [ text "y" ] ] ] ¦ gml ¦ x y ¦
            g.dot ¦ graph { a [label="R&amp;D"] } ¦ dot ¦ R&D ¦
            g.txt ¦ ```dot¶graph { a -- b }¶``` ¦ dot ¦ a~b ¦
            g.csv ¦ ,A,B,C¶a,0,1,0¶b,1,0,1¶c,0,1,0 ¦ matrix ¦ A~B B~C ¦
            g.lgl ¦ # a:1¶b-2 0.5¶c¶# d ¦ adjlist ¦ a:1~b-2 a:1~c d ¦
            g.txt ¦ 4¶2 3¶1 3¶1 2 4¶3 ¦ adjlist ¦ 1~2 1~3 2~3 3~4 ¦
            g.json ¦ [{"from": "b", "to": "a"}] ¦ json ¦ a~b ¦
            """;

    /** File name, text, and the start of the message after the name. */
    private static final String BAD = """
            g.txt ¦ 1 2¶1 3¶3 ¦ line 3: an edge needs two ends
            g.txt ¦ 5 4¶1 2 7¶2 3 7 ¦ line 1: the header promises 4 edges, but 2 follow
            g.txt ¦ 6000000 1¶1 2 ¦ line 1: too many vertices
            g.csv ¦ # source,target ¦ line 1: the file ends without a graph
            g.txt ¦ # nothing ¦ line 1: the file ends without a graph
            g.txt ¦ % sym unweighted¶% 3 3 3¶1 2 ¦ line 2: the header promises 3 edges
            g.csv ¦ source,target¶a,b¶c ¦ line 3: 'c' has 1 field
            g.csv ¦ source,target¶a,"b¶c,d ¦ line 2: a quotation mark is never closed
            g.csv ¦ a,b,1¶a,,2 ¦ line 2: an end of this edge is missing
            g.csv ¦ Id,Label¶1,Ann ¦ line 1: this is a table of vertices
            g.txt ¦ 0 1 1 0¶1 0 1 0¶1 1 0 0 ¦ line 3: the matrix has 4 columns, but ends after 3 rows
            g.txt ¦ 0 1 1¶1 0¶1 1 0 ¦ line 2: this row of the matrix has 2 entries
            g.csv ¦ ,a,b,c¶a,0,1,0¶b,1,0,1 ¦ line 3: the matrix has 3 columns
            g.csv ¦ ,a,b,c¶x,0,1,0¶y,1,0,1¶z,1,0,1 ¦ line 2: the row 'x' has no column
            g.txt ¦ a-b, b- ¦ line 1: an end is missing
            g.txt ¦ [(0, 1),¶(1, 2 ¦ line 2: expected ')'
            g.txt ¦ [(0, 1), ...] ¦ line 1: '...' is not part of a graph
            g.txt ¦ p edge 3 3¶e 1 2¶e 2 3 ¦ line 1: the header promises 3 edges
            g.txt ¦ e 1 2¶e 2 3 ¦ line 1: expected the problem line
            g.col ¦ p edge 2000000000 1 ¦ line 1: too many vertices
            g.col ¦ p edge 5 200000000 ¦ line 1: too many edges
            g.graph ¦ 5 4¶2 3 4¶1¶1 ¦ line 4: the file ends after 3 of its 5 vertices
            g.g6 ¦ Cl¶1 2 ¦ line 2: character 1
            g.g6 ¦ ~~~~~~~~ ¦ line 1: too many vertices
            g.mtx ¦ %%MatrixMarket matrix coordinate pattern general¶2 3 0 ¦ line 2: an adjacency matrix is square
            g.net ¦ *Vertices 2¶*Edges¶1 3 ¦ line 3: vertex 3 is out of range
            g.tgf ¦ 1 a¶#¶1 2 ¦ line 3: an edge uses vertex '2'
            g.dgs ¦ DGS004¶g 0 0¶an a¶ae e a ¦ line 4: expected a vertex
            g.gml ¦ graph [¶node [ id 1 ]¶node [ id 1 ] ] ¦ line 3: vertex '1' is declared twice
            g.dot ¦ graph {¶a -> b } ¦ line 2: a graph's edges are written --
            g.dot ¦ 1 2¶2 3 ¦ line 1: expected 'graph' or 'digraph'
            g.graphml ¦ 1 2¶2 3 ¦ line 1: expected '<'
            g.graphml ¦ <!DOCTYPE graphml [<!ENTITY e "a">]>¶<graphml><graph><node id="&e;"/></graph></graphml> ¦ line 2: bad XML
            g.graphml ¦ <graphml><graph>¶<hyperedge/></graph></graphml> ¦ line 2: a hyperedge
            g.xml ¦ <?xml version="1.0"?><svg/> ¦ line 1: XML with the root <svg>
            g.json ¦ {"nodes": [{"id": 1}, {"id": 2}],¶"links": [{"source": 0, "target": 1}]} ¦ line 2: a link uses '0'
            g.json ¦ {"nodes": [{"id": 1}]} ¦ line 1: there are nodes, but no array
            g.json ¦ {"nodes": [1, 2], "links": [[1, 2]],¶"edges": []} ¦ line 2: "links" and "edges" differ
            g.json ¦ {"nodes": [¶{"id": 1} ¦ line 2: bad JSON: the file ends too soon
            g.gr ¦ SECTION Graph¶Nodes 3¶Edges 2¶E 1 2 9¶END ¦ line 3: the header promises 2 edges
            g.graph ¦ 3 2 1¶2 50¶1 50 3¶2 70 ¦ line 3: a weight that the header promises is missing
            g.json ¦ {"n": 2, "edges": [[0, 5]]} ¦ line 1: vertex 5 is out of range
            g.lgl ¦ b¶# a¶c ¦ line 1: expected # and the name of a vertex
            g.lgl ¦ # a¶b c ¦ line 2: expected one neighbour
            g.txt ¦ MARKOV¶3¶2 2 2¶2¶2 0 1¶2 1 2 ¦ line 1: this is a UAI model
            g.txt ¦ // asia¶network unknown {¶} ¦ line 2: this is a Bayesian network in BIF
            g.txt ¦ Figure 1 shows it.¶\\draw (a) -- (b); ¦ line 2: this is a TikZ drawing
            g.csv ¦ 0,1,0,1¶1,0,1,0¶0,1,n/a,1¶1,0,1,0 ¦ line 3: expected a number in the matrix
            g.td ¦ c width 2¶s td 2 3 4¶b 1 1 2 3¶b 2 1 3 4¶1 2 ¦ line 1: this is a tree decomposition
            g.nwk ¦ ((A,B),(C,D)); ¦ line 1: this is a tree in Newick's notation
            mine.cu ¦ KERNEL kernel3(int N) {¶    int x = THREAD;¶} ¦ line 1: this is CUDA source, which LexStep does not read as a graph; open it in the kernel lab
            g.ipynb ¦ {"cells": []} ¦ line 1: this is a Jupyter notebook
            g.txt ¦ (1, 2)¶(2, 3¶(3, 4)¶(4, 1) ¦ line 2: expected ')'
            g.txt ¦ DL n=3¶data: ¦ line 1: this is a UCINET DL file
            """;

    private Examples() {}

    static Stream<Object[]> good() {
        return rows(GOOD);
    }

    static Stream<Object[]> bad() {
        return rows(BAD);
    }

    private static Stream<Object[]> rows(String table) {
        return table.lines()
                .map(row -> Stream.of(row.split("¦", -1))
                        .map(cell -> cell.strip().replace('¶', '\n').replace('⇥', '\t'))
                        .toArray());
    }
}
